"""Matplotlib as the exports use it: no screen, no user's settings, and its own font."""

import contextlib
import functools
import threading
import warnings
from collections.abc import Iterator

import matplotlib.style
from matplotlib.font_manager import FontProperties
from matplotlib.ft2font import FT2Font, LoadFlags

_SETTINGS = {
    "font.family": "DejaVu Sans",
    "font.size": 8,
    "text.parse_math": False,  # a dollar sign in a name is a dollar sign
    "pdf.fonttype": 42,  # text that can be searched and copied
    "agg.path.chunksize": 10_000,
}
_ONE_AT_A_TIME = threading.RLock()  # matplotlib's settings and fonts are global


@contextlib.contextmanager
def drawing() -> Iterator[None]:
    with (
        _ONE_AT_A_TIME,
        matplotlib.style.context(["default", _SETTINGS]),
        warnings.catch_warnings(),
    ):
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


@functools.cache
def font(size_pt: float, bold: bool = False) -> FontProperties:
    return FontProperties(fname=_font_file(bold), size=size_pt)


def width_pt(text: str, size_pt: float, bold: bool = False) -> float:
    return size_pt * sum(_advance_em(letter, bold) for letter in text)


def _font_file(bold: bool) -> str:
    return f"{matplotlib.get_data_path()}/fonts/ttf/DejaVuSans{'-Bold' if bold else ''}.ttf"


@functools.cache
def _advance_em(letter: str, bold: bool) -> float:
    face = FT2Font(_font_file(bold))
    face.set_size(100, 72)
    glyph = face.load_glyph(face.get_char_index(ord(letter)), LoadFlags.NO_HINTING)
    return glyph.linearHoriAdvance / 65_536 / 100

"""Matplotlib as the exports use it: no screen, no user's settings, and its own font."""

import abc
import contextlib
import functools
import io
import threading
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, BinaryIO

import matplotlib.style
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.ft2font import FT2Font, LoadFlags
from matplotlib.image import imread
from matplotlib.ticker import FuncFormatter, NullFormatter
from PIL import Image

from app.state.language import decimal_mark
from core.base.progress import Progress

WIDTH_PT = 493.0  # of the text on an A4 page
DPI = 300
_TALLEST_PHOTO_PT = 260.0
_SETTINGS = {
    "font.family": "DejaVu Sans",
    "font.size": 8,
    "axes.linewidth": 0.6,
    "xtick.labelsize": 7,
    "ytick.labelsize": 7,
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


class Sheet(abc.ABC):
    """A figure as wide as the text of a page."""

    @property
    @abc.abstractmethod
    def height_pt(self) -> float: ...

    @abc.abstractmethod
    def draw(self, figure: Figure, left_pt: float, top_pt: float, progress: Progress) -> None:
        """Draw with the top left corner at a place measured from the figure's bottom left."""

    def save(self, stream: BinaryIO, format: str, progress: Progress) -> None:
        with drawing():
            figure = Figure((WIDTH_PT / 72, self.height_pt / 72))
            self.draw(figure, 0, self.height_pt, progress.part(0, 0.6))
            progress.report(0.6)
            figure.savefig(stream, format=format, dpi=DPI)


@dataclass(frozen=True)
class Pile(Sheet):
    """Sheets one under another, over a note."""

    sheets: Sequence[Sheet]
    note: str = ""

    @property
    def height_pt(self) -> float:
        return sum(each.height_pt for each in self.sheets) + 10 * len(self._lines)

    def draw(self, figure: Figure, left_pt: float, top_pt: float, progress: Progress) -> None:
        for sheet, share in zip(self.sheets, progress.shares(len(self.sheets)), strict=True):
            sheet.draw(figure, left_pt, top_pt, share)
            top_pt -= sheet.height_pt
        x, y = (left_pt + WIDTH_PT / 2, top_pt) / (figure.get_size_inches() * 72)
        figure.text(x, y, "\n".join(self._lines), ha="center", va="top", fontsize=7.5)

    @property
    def _lines(self) -> list[str]:
        return wrapped(self.note, WIDTH_PT - 16, 7.5) if self.note else []


@dataclass(frozen=True)
class Photo(Sheet):
    """A PNG, as large as suits a page."""

    png: bytes

    @property
    def height_pt(self) -> float:
        with Image.open(io.BytesIO(self.png)) as image:
            return min(WIDTH_PT * image.height / image.width, _TALLEST_PHOTO_PT)

    def draw(self, figure: Figure, left_pt: float, top_pt: float, progress: Progress) -> None:
        axes = axes_at(figure, left_pt, top_pt - self.height_pt, WIDTH_PT, self.height_pt)
        axes.imshow(imread(io.BytesIO(self.png)))
        axes.set_axis_off()


def axes_at(figure: Figure, x_pt: float, y_pt: float, wide_pt: float, high_pt: float) -> Any:
    across_pt, up_pt = figure.get_size_inches() * 72
    return figure.add_axes((x_pt / across_pt, y_pt / up_pt, wide_pt / across_pt, high_pt / up_pt))


def tick_formatter() -> FuncFormatter:
    mark = decimal_mark()
    return FuncFormatter(lambda value, _: f"{value:z.9g}".replace(".", mark).replace("-", "−"))


def colour_bar(axes: Any, scale: Any, label: str, orientation: str = "horizontal") -> Any:
    bar = axes.figure.colorbar(scale, axes, orientation=orientation, format=tick_formatter())
    bar.long_axis.set_minor_formatter(NullFormatter())
    bar.set_label(label, fontsize=7.5, labelpad=2)
    axes.tick_params(labelsize=6.5, length=2, pad=2)
    return bar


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


def wrapped(text: str, room_pt: float, size_pt: float, bold: bool = False) -> list[str]:
    """The lines of a text, broken at spaces, or anywhere in a word that is too long."""
    lines = []
    for paragraph in text.replace("\t", " ").split("\n"):
        line = ""
        for word in paragraph.split(" "):
            if line and width_pt(f"{line} {word}", size_pt, bold) <= room_pt + 0.01:
                line += f" {word}"
                continue
            lines += [line] if line else []
            line = word
            if width_pt(word, size_pt, bold) > room_pt + 0.01:
                line = ""
                for letter in word:
                    if line and width_pt(line + letter, size_pt, bold) > room_pt:
                        lines.append(line)
                        line = ""
                    line += letter
        lines.append(line)
    return lines

"""Bold type is kept for the window's own words, so a renamed control shows up in the check."""

import functools
import re
from collections.abc import Iterator
from pathlib import Path

from translations import read_catalogue

from manual.links import prose_of

_KEY = re.compile(r"((Ctrl|Alt|Shift)\+)*(\S|F\d+|Esc|Enter|Del|Home|End|Tab|Space|Pg\w+)")
_FIELD = re.compile(r"\{[^}]*\}")


def control_faults(page: Path, language: str) -> Iterator[str]:
    for bold in re.findall(r"\*\*(.+?)\*\*", " ".join(prose_of(page).split())):
        for name in bold.split("›"):
            if not is_in_window(_bare(name), language):
                yield f"the window has no text “{name.strip()}”"


def is_in_window(name: str, language: str) -> bool:
    """Signs and abbreviations, such as ⌂ and UTC, are not translated and so cannot be checked."""
    texts, templates = _window_texts(language)
    if name in texts or _KEY.fullmatch(name) or not any(map(str.islower, name)):
        return True
    label, _, unit = name.rpartition(", ")
    is_heading = label in texts and is_in_window(unit, language)
    return is_heading or any(each.fullmatch(name) for each in templates)


def _bare(text: str) -> str:
    return " ".join(text.replace("&", "").split()).rstrip("…:")


@functools.cache
def _window_texts(language: str) -> tuple[set[str], list[re.Pattern[str]]]:
    catalogue = read_catalogue()
    texts = set(map(_bare, catalogue if language == "en" else catalogue.values()))
    # One that is little more than its fields, such as "{name}: {layer}", would match anything.
    wordy = (each for each in texts if "{" in each and re.search(r"\w{4}", _FIELD.sub(" ", each)))
    short = (each for each in wordy if len(each) < 80)
    return texts, [re.compile(".+".join(map(re.escape, _FIELD.split(each)))) for each in short]

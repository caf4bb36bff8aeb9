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
    return is_heading or any(_fits(name, each) for each in templates)


def _bare(text: str) -> str:
    return " ".join(text.replace("&", "").split()).rstrip("…:")


def _fits(name: str, template: list[str]) -> bool:
    return all(each in name for each in template) and bool(
        re.fullmatch(".+".join(map(re.escape, template)), name)
    )


@functools.cache
def _window_texts(language: str) -> tuple[set[str], list[list[str]]]:
    """And those with fields, as the parts between them."""
    catalogue = read_catalogue()
    texts = set(map(_bare, catalogue if language == "en" else catalogue.values()))
    templates = (_FIELD.split(each) for each in texts if "{" in each)
    # One that is little more than its fields, such as "{name}: {layer}", would match anything.
    return texts, [each for each in templates if re.search(r"\w{4}", " ".join(each))]

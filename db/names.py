"""The names that users give to things. Any printable text will do, and it stays text."""

import unicodedata
from collections.abc import Iterable

from core.base.errors import InputError
from core.base.text import msg

MAX_NAME = 100


def folded(name: str) -> str:
    """Names that differ only in case or spacing are one name. SQLite folds Latin letters alone."""
    return tidy(name).casefold()


def tidy(name: str) -> str:
    """One line, with no control characters."""
    kept = (" " if unicodedata.category(each) in ("Cc", "Cs") else each for each in name)
    return " ".join(unicodedata.normalize("NFC", "".join(kept)).split())


def new_name(name: str, taken: Iterable[str] = ()) -> str:
    """The tidied name, or an error if it is empty, too long or taken."""
    name = tidy(name)
    if not name:
        raise InputError(msg("A name is needed."), "name")
    if len(name) > MAX_NAME:
        raise InputError(msg("Too long: at most {limit}.", limit=MAX_NAME), "name")
    if folded(name) in map(folded, taken):
        raise InputError(msg("The name “{name}” is taken.", name=name), "name")
    return name


def free_name(wanted: str, taken: Iterable[str]) -> str:
    """The wanted name, shortened and numbered as far as need be."""
    used, wanted = set(map(folded, taken)), tidy(wanted) or "?"
    name, count = wanted[:MAX_NAME].strip(), 1
    while folded(name) in used:
        count += 1
        name = f"{wanted[: MAX_NAME - 8].strip()} ({count})"
    return name

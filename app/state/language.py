"""Translation of the program's strings. It needs no Qt until a language is set."""

from collections.abc import Callable
from typing import Any

from core.base.text import Text, render

_lookup: Callable[[str], str] = str


def tr(template: str, /, **values: Any) -> str:
    """A literal in the user's language, filled in by `str.format`."""
    return render(Text(template, values), _lookup)


def shown(text: str) -> str:
    """A message or label from the core in the user's language; the user's own text unchanged."""
    return render(text, _lookup)


def decimal_mark() -> str:
    """That of the language: the catalogue holds a number as it is written there."""
    return tr("0.5")[1]


def language() -> str:
    """`en` or `ru`."""
    return tr("en_US")[:2]


def set_lookup(lookup: Callable[[str], str]) -> None:
    global _lookup
    _lookup = lookup

"""What generated pages are made of, in the language that is set."""

import contextlib
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import Any

import numpy as np

from app.state.language import decimal_mark, language
from app.state.translation import set_language


@contextlib.contextmanager
def speaking(code: str) -> Iterator[None]:
    before = language()
    set_language(code)
    try:
        yield
    finally:
        set_language(before)


def say(english: str, russian: str) -> str:
    """The pages' own words are no part of the program, so they are not in its catalogue."""
    return russian if language() == "ru" else english


def page(title: str, *paragraphs: str) -> str:
    mark = "<!-- Written by `packaging/manual reference`. Do not edit. -->"
    foot = say("", "---\n\n*Перевод выполнен языковой моделью.*")
    return "\n\n".join(filter(None, (f"# {title}", mark, *paragraphs, foot))) + "\n"


def grid(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A Markdown table, without the columns that are empty."""
    kept = [each for each in zip(headings, *rows, strict=True) if any(each[1:])]
    lines = [
        "| " + " | ".join(" ".join(cell.replace("|", r"\|").split()) for cell in line) + " |"
        for line in zip(*kept, strict=True)
    ]
    return "\n".join([lines[0], "|---" * len(kept) + "|", *lines[1:]])


def escaped(text: str) -> str:
    """A text of the window, which is never markup."""
    return re.sub(r"[*<]|(?<!\w)_", r"\\\g<0>", text)


def sentences(*parts: str) -> str:
    return " ".join(each if each.endswith((".", "…")) else f"{each}." for each in parts if each)


def number(value: float) -> str:
    text = np.format_float_positional(value, 10, trim="-")
    return text.replace("-", "−").replace(".", decimal_mark())


def code(value: Any) -> str:
    """Plain data as a scenario file has it."""
    return f"`{_toml(value)}`"


def _toml(value: Any) -> str:
    match value:
        case bool():
            return str(value).lower()
        case str():
            return f'"{value}"'
        case datetime():
            return f"{value:%Y-%m-%dT%H:%M:%SZ}"
        case dict():
            inner = ", ".join(f"{key} = {_toml(each)}" for key, each in value.items())
            return f"{{ {inner} }}" if inner else "{}"
        case list() | tuple():
            return f"[{', '.join(map(_toml, value))}]"
    return f"{value:.10g}"

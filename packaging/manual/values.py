"""The values that a key takes, in words, from its annotation and its limits."""

import types
import typing
from collections.abc import Iterable, Mapping
from datetime import datetime
from pathlib import Path
from typing import Any

from pydantic.fields import FieldInfo

from app.state.language import shown
from core.base.model import bare_type
from manual.wording import code, escaped, number, say

_LIMITS = ("ge", "gt", "le", "lt", "min_length", "max_length")


def values_text(annotation: Any, constraints: Iterable[Any], choices: Mapping[str, str]) -> str:
    kind, limits = bare_type(annotation), _limits([*constraints, *_constraints_in(annotation)])
    origin, arguments = typing.get_origin(kind), typing.get_args(kind)
    if origin is typing.Literal:
        labelled = (f"{code(each)} {escaped(shown(choices.get(each, '')))}" for each in arguments)
        return "; ".join(map(str.strip, labelled))
    if origin in (typing.Union, types.UnionType):
        return say(", or ", " или ").join(
            values_text(each, (), choices) for each in arguments if each is not type(None)
        )
    if origin is tuple:
        each = values_text(arguments[0], (), choices)
        if arguments[-1] is not ...:
            each = " / ".join(dict.fromkeys(values_text(one, (), {}) for one in arguments))
            limits = {"min_length": len(arguments), "max_length": len(arguments)}
        return f"{say('list', 'список')}{_length(limits)}: {each}"
    if kind in (int, float):
        span = _span(limits)
        return f"{say('whole number', 'целое')} {span}".strip() if kind is int else span or _any()
    words = {
        bool: "`true`, `false`",
        str: say("text", "текст"),
        datetime: say("time", "время"),
        Path: say("file", "файл"),
    }
    return words.get(kind, say("table", "таблица"))


def _any() -> str:
    return say("number", "число")


def _constraints_in(annotation: Any) -> list[Any]:
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin is typing.Annotated:
        inner = (each.metadata if isinstance(each, FieldInfo) else [each] for each in arguments[1:])
        return [each for group in inner for each in group]
    if origin in (typing.Union, types.UnionType):
        return [each for option in arguments for each in _constraints_in(option)]
    return []


def _limits(constraints: list[Any]) -> dict[str, float]:
    return {end: getattr(e, end) for e in constraints for end in _LIMITS if hasattr(e, end)}


def _span(limits: Mapping[str, float]) -> str:
    if limits.keys() == {"ge", "le"}:
        return say("{} to {}", "от {} до {}").format(number(limits["ge"]), number(limits["le"]))
    signs = {"ge": "≥", "gt": "\\>", "le": "≤", "lt": "\\<"}
    return ", ".join(f"{sign} {number(limits[e])}" for e, sign in signs.items() if e in limits)


def _length(limits: Mapping[str, float]) -> str:
    least, most = limits.get("min_length"), limits.get("max_length")
    if least and most:
        return f" ({least})" if least == most else f" ({least}–{most})"
    return f" (≥ {least})" if least else f" (≤ {most})" if most else ""

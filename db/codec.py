"""Plain data as JSON. What JSON lacks is an object whose key `$` names its type."""

import json
from collections.abc import Callable, Mapping
from datetime import date, datetime, time
from pathlib import PurePath
from typing import Any

import numpy as np

from core.base.text import Text

TAG = "$"
_MOMENTS: dict[str, Any] = {"datetime": datetime, "date": date, "time": time}


class Unreadable(ValueError):
    """A stored value is not as this program writes it."""


def _no_other(value: Any) -> Any:
    raise TypeError(f"the stored format has no place for {value!r}")


def dumps(value: Any, other: Callable[[Any], Any] = _no_other) -> str:
    """`other` turns a value of any further type into a tagged object."""
    return json.dumps(tagged(value, other), separators=(",", ":"))


def tagged(value: Any, other: Callable[[Any], Any]) -> Any:
    if isinstance(value, Text):
        return {TAG: "text", "template": value.template, "values": tagged(value.values, other)}
    if value is None or isinstance(value, str | int | float):
        return value
    if isinstance(value, Mapping):
        if TAG in value or not all(type(key) is str for key in value):
            return {TAG: "pairs", "items": tagged([list(pair) for pair in value.items()], other)}
        return {key: tagged(each, other) for key, each in value.items()}
    if isinstance(value, list):
        return [tagged(each, other) for each in value]
    if isinstance(value, tuple):
        return {TAG: "tuple", "items": tagged(list(value), other)}
    if isinstance(value, np.generic):
        return tagged(value.item(), other)
    if isinstance(value, PurePath):
        return str(value)
    for name, kind in _MOMENTS.items():
        if isinstance(value, kind):
            return {TAG: name, "iso": value.isoformat()}
    return other(value)


def loads(text: str, other: Callable[[dict[str, Any]], Any] = _no_other) -> Any:
    """`other` turns an object with any further tag back into its value."""

    def untagged(node: dict[str, Any]) -> Any:
        match node.get(TAG):
            case None:
                return node
            case "text":
                return Text(node["template"], node["values"])
            case "pairs":
                return dict(node["items"])
            case "tuple":
                return tuple(node["items"])
            case name if name in _MOMENTS:
                return _MOMENTS[name].fromisoformat(node["iso"])
        return other(node)

    try:
        return json.loads(text, object_hook=untagged)
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError) as error:
        raise Unreadable(str(error)) from error

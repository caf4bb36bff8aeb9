"""A choice that a scenario file may leave out, because its other keys show what is meant."""

from collections.abc import Mapping
from typing import Any

from core.base.errors import InputError
from core.base.text import msg


def with_implied(data: Any, choices: Mapping[str, Mapping[str, str]]) -> Any:
    """Fill in each absent choice. `choices[choice][key]` is the value that `key` implies."""
    if not isinstance(data, dict):
        return data
    for choice, implied in choices.items():
        given = [value for key, value in implied.items() if key in data]
        if choice not in data and given:
            if len(given) > 1:
                text = msg("Say which to use: {options}.", options=", ".join(given))
                raise InputError(text, choice)
            data = {**data, choice: given[0]}
    return data

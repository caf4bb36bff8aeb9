"""Values as text on the screen, in the user's zone and number format."""

import math
import re
import string
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from app.state.language import shown, tr
from app.state.preferences import Preferences
from core.base.table import Column, number_format
from core.base.text import Text, msg
from core.earth.time import as_datetime
from core.formats.cells import parse_number

_DAYS_OF_MONTHS = (
    msg("{day} January"),
    msg("{day} February"),
    msg("{day} March"),
    msg("{day} April"),
    msg("{day} May"),
    msg("{day} June"),
    msg("{day} July"),
    msg("{day} August"),
    msg("{day} September"),
    msg("{day} October"),
    msg("{day} November"),
    msg("{day} December"),
)


def number_text(value: float, preferences: Preferences, decimals: int | None = None) -> str:
    """With no `decimals`, the shortest text that reads back as the same number."""
    if decimals is not None:
        text = f"{value:z{number_format(decimals)}}"
    else:
        text = (
            np.format_float_positional(value, trim="-")
            if 1e-9 < abs(value) < 1e12
            else f"{value:.17g}"
        )
    return text.replace(".", preferences.mark)


def angle_text(value_deg: float, preferences: Preferences, decimals: int) -> str:
    if preferences.angles == "decimal":
        return number_text(value_deg, preferences, decimals)
    minutes, seconds = divmod(round(abs(value_deg) * 3600), 60)
    sign = "-" if value_deg < 0 else ""
    return f"{sign}{minutes // 60}°{minutes % 60:02}′{seconds:02}″"


def time_text(utc: datetime, preferences: Preferences, decimals: int | None = 0) -> str:
    """With `decimals=None`, a fraction of a second is shown only if there is one."""
    if decimals is not None:
        utc += timedelta(seconds=0.5 * 10**-decimals)
    local = utc.astimezone(preferences.zone)
    fraction = f"{local:%f}".rstrip("0") if decimals is None else f"{local:%f}"[:decimals]
    return f"{local:%Y-%m-%d %H:%M:%S}" + (preferences.mark + fraction if fraction else "")


def typed_time_text(value: object, preferences: Preferences) -> str:
    """What a form shows for a time, or for whatever was typed in its place."""
    if isinstance(value, datetime) and value.tzinfo and 1 < value.year < 9999:
        return time_text(value, preferences, None)
    return str(value)


def cell_text(column: Column, row: int, preferences: Preferences) -> str:
    if column.reason(row):
        return "—"
    value = column.values[row]
    match column.kind:
        case "time":
            return time_text(as_datetime(value), preferences, min(column.decimals, 6))
        case "number" if column.unit == "°":
            return angle_text(value, preferences, column.decimals)
        case "number":
            return number_text(value, preferences, column.decimals)
        case "flag":
            return tr("yes") if value else tr("no")
        case "choice":
            return shown(list(column.choices.values())[int(value)])
    return shown(value) if isinstance(value, str) else str(value)


def heading(column: Column, preferences: Preferences) -> str:
    unit = preferences.zone_name if column.kind == "time" else shown(column.unit)
    return f"{shown(column.label)}, {unit}" if unit else shown(column.label)


def sentence_text(text: str, preferences: Preferences) -> str:
    """A message in the user's language, with its numbers and times as the user wants them."""
    if not isinstance(text, Text) or not text.values:
        return shown(text)
    said = _Sentence(preferences).format(shown(Text(text.template, {})), **text.values)
    return re.sub(r"(?<=\w\.)\.$", "", said)  # an abbreviation's stop ends the sentence too


class _Sentence(string.Formatter):
    def __init__(self, preferences: Preferences) -> None:
        self._preferences = preferences

    def format_field(self, value: Any, format_spec: str) -> str:
        preferences = self._preferences
        if isinstance(value, str):
            return format(sentence_text(value, preferences), format_spec)
        if isinstance(value, datetime):
            local = value.astimezone(preferences.zone)
            # `strftime` would name the month in the system's language.
            day = shown(_DAYS_OF_MONTHS[local.month - 1]).format(day=local.day)
            own = {"%d %B": day, "%Z": preferences.zone_name}
            parts = re.split("(%d %B|%Z)", format_spec)
            return "".join(own.get(part) or local.strftime(part) for part in parts)
        # A narrow space parts the thousands: a comma would be a decimal mark to many.
        return format(value, format_spec).replace(",", "\u202f").replace(".", preferences.mark)


PLAIN_NUMBER = re.compile(r"[-+]?(\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?")


def typed_number(text: str) -> float | int:
    """In a form a lone comma is always a decimal mark."""
    value = float(text.replace(",", ".")) if PLAIN_NUMBER.fullmatch(text) else parse_number(text)
    return (
        int(value)
        if math.isfinite(value) and text.lstrip("-").isdecimal() and abs(value) < 1e15
        else value
    )

"""The phrases of which studies build their answers.

Numbers and times stay values of their messages, so that a view can show them as its user likes.
"""

from collections.abc import Iterable

import numpy as np

from core.base.arrays import Floats, wrap_deg
from core.base.table import Column, Table, number_format
from core.base.text import Text, msg
from core.earth.time import as_datetime
from core.results.result import Result


def sentences(*texts: str) -> str:
    """One after another, without the empty ones."""
    return _joined(" ", filter(None, texts))


def listed(texts: Iterable[str]) -> str:
    return _joined("; ", texts)


def _joined(separator: str, texts: Iterable[str]) -> str:
    values = {f"text_{index}": text for index, text in enumerate(texts)}
    return Text(separator.join(f"{{{name}}}" for name in values), values)


def region_of(result: Result) -> str | None:
    """The name of the region to which the events were limited."""
    sections = (result.scenario.settings, *result.scenario.borrowed.values())
    return next(filter(None, (getattr(each, "region", None) for each in sections)), None)


def in_its_region(result: Result, answer: str) -> str:
    region = region_of(result)
    return msg("{region}: {answer}", region=region, answer=answer) if region else answer


def in_all(events: str, duration_min: Floats) -> str:
    """`events` counts them in words."""
    return msg("{events}, {time} in all.", events=events, time=lasting(60 * duration_min.sum()))


def moment(utc: np.datetime64) -> str:
    return Text("{time:%d %B %Y, %H:%M %Z}", {"time": as_datetime(utc)})


def lasting(seconds: float) -> str:
    seconds = float(seconds)
    if seconds < 100:
        return amount(seconds, msg("s"))
    if seconds < 100 * 60:
        return amount(seconds / 60, msg("min"))
    if seconds < 100 * 3600:
        return amount(seconds / 3600, msg("h"))
    return amount(seconds / 86_400, msg("days"))


def length(metres: float) -> str:
    return amount(metres, msg("m")) if abs(metres) < 1000 else amount(metres / 1000, msg("km"))


def amount(value: float, unit: str, decimals: int | None = None) -> str:
    """With no `decimals`, a whole number from 10 up, and two figures below that."""
    if decimals is None:
        decimals = int(np.clip(1 - np.floor(np.log10(abs(value) or 10)), 0, 6))
    space = "" if unit in ("", "°") else "\u00a0"
    return Text(
        f"{{value:z,{number_format(decimals)}}}{space}{{unit}}",
        {"value": float(value), "unit": unit},
    )


def place(lat_deg: float, lon_deg: float, decimals: int = 0) -> str:
    lon_deg = float(wrap_deg(lon_deg)) if lon_deg > 180 else lon_deg
    lat, lon = (amount(abs(each), "°", decimals) for each in (lat_deg, lon_deg))
    return msg(
        "{lat}, {lon}",
        lat=msg("{angle}\u00a0S", angle=lat) if lat_deg < 0 else msg("{angle}\u00a0N", angle=lat),
        lon=msg("{angle}\u00a0W", angle=lon) if lon_deg < 0 else msg("{angle}\u00a0E", angle=lon),
    )


def value_text(column: Column, row: int) -> str:
    value = column.values[row]
    if column.reason(row):
        return "—"
    if column.kind == "time":
        return moment(value)
    if column.choices:
        return list(column.choices.values())[value]
    return amount(value, column.unit, 0 if column.kind == "integer" else column.decimals)


def named_value(column: Column, row: int) -> str:
    """Such as “Inclination: 98.1°”."""
    return msg("{name}: {value}", name=column.label, value=value_text(column, row))


def first_range(rows: Table, ids: Iterable[str]) -> str:
    """The least and the greatest of the first of these columns that has numbers."""
    for column in map(rows.column, ids):
        if column.kind == "number" and len(rows) and not column.missing.all():
            low, high = np.nanmin(column.values), np.nanmax(column.values)
            return msg(
                "{name} runs from {low} to {high}.",
                name=column.label,
                low=amount(low, "°" * (column.unit == "°"), column.decimals),
                high=amount(high, column.unit, column.decimals),
            )
    return ""


def present(rows: Table, *ids: str) -> tuple[str, ...]:
    return tuple(id for id in ids if id in rows)

"""Headings and cells for people to read, in their language."""

import re
from dataclasses import replace
from datetime import UTC

import numpy as np

from app.state.formatting import sentence_text
from app.state.language import decimal_mark, shown, tr
from app.state.preferences import Preferences
from core.base.arrays import Bools, Instants
from core.base.table import Column, number_format
from core.earth.time import as_datetime
from core.formats.tables.csv_out import blanked

_UNPRINTABLE = re.compile("[\0-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """In the user's language, without the control characters that XML cannot hold."""
    return _UNPRINTABLE.sub("", shown(text))


def with_unit(label: str, unit: str) -> str:
    return f"{printable(label)}, {shown(unit)}" if unit else printable(label)


def heading(column: Column) -> str:
    return with_unit(column.label, column.unit or ("UTC" if column.kind == "time" else ""))


def sentence(text: str, zone: str = "") -> str:
    """A message in the user's language, with its times in a zone."""
    return _UNPRINTABLE.sub("", sentence_text(text, clock_of(zone)))


def clock_of(zone: str) -> Preferences:
    return Preferences(time_zone=zone or "UTC")


def in_zone(column: Column, zone: str) -> Column:
    """Times as a zone's clocks show them, with its name for a unit. Any other column as it is."""
    clock = clock_of(zone)
    if column.kind != "time" or clock.zone is UTC:
        return column
    # Clocks change on a quarter of an hour, so a long column needs few look-ups.
    known = ~column.missing
    quarters, places = np.unique(column.values[known].astype("M8[15m]"), return_inverse=True)
    offsets = [as_datetime(each).astimezone(clock.zone).utcoffset() for each in quarters]
    local = column.values.copy()
    local[known] += np.array(offsets, "m8[us]")[places]
    return replace(column, values=local, unit=clock.zone_name)


def only_passing(column: Column, passing: Bools) -> Column:
    """With no value in the other rows, so that a curve has gaps there."""
    return replace(
        column, values=np.where(passing, column.values, -1 if column.choices else np.nan)
    )


def is_numeric(column: Column) -> bool:
    return column.kind in ("number", "integer")


def yes_or_no(value: bool) -> str:
    return tr("yes") if value else tr("no")


def readable_cells(column: Column) -> list[str]:
    """Values rounded to the column's precision, and labels in place of ids."""
    match column.kind:
        case "number":
            style = "z" + number_format(column.decimals)
            cells = [format(value, style) for value in column.values.tolist()]
        case "time":
            cells = _times(column)
        case "flag":
            words = yes_or_no(False), yes_or_no(True)
            cells = [words[value] for value in column.values.tolist()]
        case "choice":
            labels = [printable(label) for label in column.choices.values()]
            cells = [labels[index] for index in column.values.tolist()]
        case "integer":
            cells = list(map(str, column.values.tolist()))
        case _:
            cells = [printable(v if isinstance(v, str) else str(v)) for v in column.values.tolist()]
    return blanked(cells, column)


def marked_cells(column: Column, mark: str | None = None) -> list[str]:
    """Readable cells with this decimal mark, or else with that of the language."""
    cells, mark = readable_cells(column), mark or decimal_mark()
    if column.kind in ("number", "time") and mark != ".":
        return [text.replace(".", mark) for text in cells]
    return cells


def time_decimals(column: Column) -> int:
    """The column's digits of a second, or none if all its times are whole seconds."""
    fractions_us = column.values[~column.missing].astype(np.int64) % 10**6
    return min(column.decimals, 6) if fractions_us.any() else 0


def _times(column: Column) -> list[str]:
    decimals = time_decimals(column)
    times: Instants = column.values
    rounded = times + np.timedelta64(10 ** (6 - decimals) // 2, "us")
    length = 20 + decimals if decimals else 19
    return [text[:length].replace("T", " ") for text in np.datetime_as_string(rounded).tolist()]

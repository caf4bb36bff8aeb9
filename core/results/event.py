"""One event, with all that an operator's sheet tells of it."""

from dataclasses import dataclass

import numpy as np

from core.base.arrays import Floats
from core.base.table import Column, Table, column, table
from core.base.text import msg
from core.earth.time import utc_from_tt
from core.results.result import Result


@dataclass(frozen=True, eq=False)
class Event:
    """Times are UTC. `peak` is NaT if the event has none, and its place is NaN if it has none.

    `facts` is one row, to be read downwards. `curve` has the column `time` and one of values, and
    may run past the event. `tables` are small: the pointing, the stations, the Moon and the oval.
    `notes` say what could not be told, and why.
    """

    title: str
    start: np.datetime64
    peak: np.datetime64
    end: np.datetime64
    lat_deg: float
    lon_deg: float
    facts: Table
    curve: Table | None = None
    tables: tuple[Table, ...] = ()
    notes: tuple[str, ...] = ()


def curve_table(tt_s: Floats, values: Column) -> Table:
    return table("curve", values.label, [column("time", msg("Time"), utc_from_tt(tt_s), 1), values])


def track_times(result: Result, row: int) -> Floats:
    """The `tt_s` of the vertices of an event's tracks, in a study that keeps them."""
    return result.arrays["track_tt_s"][result.arrays["track_row"] == row]


def track_values(result: Result, row: int) -> Floats:
    """The event's curve at those times."""
    return result.arrays["track_value"][result.arrays["track_row"] == row].astype(float)

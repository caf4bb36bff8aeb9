"""One event, with all that an operator's sheet tells of it."""

from dataclasses import dataclass

import numpy as np

from core.base.table import Table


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

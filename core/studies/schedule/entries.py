"""From the rows of any study's table to entries of the schedule, as plain scenario data."""

from collections.abc import Hashable, Mapping
from typing import Any

import numpy as np

from core.base.arrays import Instants
from core.base.table import Table
from core.base.text import msg
from core.earth.time import as_datetime
from core.results.names import names_in
from core.results.result import Result
from core.studies.registry import STUDIES


def can_be_scheduled(result: Result, table: Table) -> bool:
    return result.scenario.study != "schedule" and "start_time" in table and "end_time" in table


def to_the_second(utc: Instants) -> Instants:
    return (utc + np.timedelta64(500, "ms")).astype("datetime64[s]")


def entry_of(result: Result, table: Table, row: int) -> dict[str, Any] | None:
    """None if the row lacks a start or an end. The name is a message, for the caller to render."""
    start, end = (to_the_second(table[id][row]) for id in ("start_time", "end_time"))
    if np.isnat(start) or np.isnat(end):
        return None
    scenario = result.scenario
    satellites = names_in(table, row, "satellite", [each.name for each in scenario.satellites])
    stations = names_in(table, row, "station", [each.name for each in scenario.stations])
    satellites = satellites or satellites_of(result)
    title = STUDIES[scenario.study].title
    if "number" in table:
        title = msg("{study} No. {number}", study=title, number=int(table["number"][row]))
    names = ", ".join(satellites + (stations if "station" in table else []))
    entry = {
        "name": msg("{study}: {names}", study=title, names=names) if names else title,
        "start": as_datetime(start),
        "end": as_datetime(end),
        "satellites": satellites,
        "stations": stations,
        "study": scenario.study,
    }
    place = {id: float(table[id][row]) for id in ("lat_deg", "lon_deg") if id in table}
    if len(place) == 2 and np.isfinite(list(place.values())).all():
        entry |= {id: round(value, 4) for id, value in place.items()}
    return entry


def identity(entry: Any) -> Hashable:
    """What tells one event from another, whatever it has been renamed to. Drafts may be wrong."""
    if not isinstance(entry, Mapping):
        return None
    names = (repr(entry.get(key) or []) for key in ("satellites", "stations"))
    return (*(str(entry.get(key)) for key in ("study", "start", "end")), *names)


def satellites_of(result: Result) -> list[str]:
    scenario = result.scenario
    settings = next(iter(scenario.borrowed.values()), scenario.settings)
    if name := getattr(settings, "satellite", None):
        return [str(name)]
    ticked = [each.name for each in scenario.satellites if each.enabled]
    names = [*getattr(settings, "satellites", ())] or ticked
    return names[: STUDIES[scenario.study].most_satellites]

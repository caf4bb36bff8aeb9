"""An event's sheet in the making."""

import contextlib
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from core.base.arrays import Floats, floats
from core.base.errors import InputError
from core.base.intervals import Intervals
from core.base.progress import Progress
from core.base.table import Column, Table, column, table
from core.base.text import msg
from core.earth.time import tt_from_utc
from core.results.columns import place_columns
from core.results.event import Event, track_times
from core.results.names import names_in
from core.results.result import Result
from core.scenario.channels import Outlook
from core.scenario.fingerprints import check_files
from core.scenario.model import ticked_stations
from core.scenario.sections import Station
from core.scenario.trajectories import common_span, trajectories_of
from core.search.platform import Platform
from core.search.sheets.pointing import Look, sight_table
from core.search.sheets.surroundings import Place, moon_table, oval_table, station_table

_AT_THE_PLACE_KM = 1.0
_ROUNDING_S = 1e-3  # of a table's times, by which an end could lie outside an orbit file


class Draft:
    """A study adds its curve and its tables, and `event` then adds what all sheets have.

    `tt_s` are the start, the peak and the end. With no peak, the middle stands for it.
    """

    def __init__(self, result: Result, row: int, progress: Progress, peak_id: str = "peak_time"):
        self.result, self.scenario, self.progress = result, result.scenario, progress
        self.index, self.row = row, result.table().take([row])
        self.curve: Table | None = None
        self.tables: list[Table] = []
        self.notes: list[str] = []
        start, end = self.row["start_time"][0], self.row["end_time"][0]
        self._has_peak = peak_id in self.row
        peak = self.row[peak_id][0] if self._has_peak else start + (end - start) / 2
        self._utc = np.array([start, peak, end])
        self.tt_s = tt_from_utc(self._utc)

    def __getitem__(self, id: str) -> Any:
        return self.row[id][0]

    @property
    def moments(self) -> Column:
        names = {"start": msg("Start"), "peak": msg("Peak"), "end": msg("End")}
        if not self._has_peak:
            names["peak"] = msg("Middle")
        return column("moment", msg("Moment"), np.arange(3), choices=names)

    def names(self, kind: str) -> list[str]:
        """Of the event's satellites or stations."""
        known = self.scenario.satellites if kind == "satellite" else self.scenario.stations
        return names_in(self.row, 0, kind, [each.name for each in known])

    def title(self, what: str, names: Sequence[str]) -> str:
        return msg(
            "{what} No. {number}: {names}",
            what=what,
            number=int(self["number"]),
            names=", ".join(names),
        )

    @contextlib.contextmanager
    def attempt(self, part: str) -> Iterator[None]:
        """A part that cannot be had, as when a file is gone, leaves a note in its place."""
        try:
            yield
        except InputError as error:
            cause = error.problems[0].text
            self.notes.append(msg("Not on this sheet: {part}. {cause}", part=part, cause=cause))

    def platforms(self, outlooks: Sequence[Outlook], lead_s: float = 0.0) -> list[Platform]:
        """Flown anew through the event, and for `lead_s` on either side."""
        satellites = [each.satellite for each in outlooks]
        self.notes += check_files(satellites, self.result.provenance, "orbit_files")
        self.notes += check_files(satellites, self.result.provenance, "attitude_files")
        span_tt_s = self.tt_s[0] - lead_s - _ROUNDING_S, self.tt_s[-1] + lead_s + _ROUNDING_S
        flights = trajectories_of(satellites, self.scenario.forces, span_tt_s, self.progress)
        common_span(flights, Intervals.between(*span_tt_s))
        return [Platform.of(*each) for each in zip(outlooks, flights, strict=True)]

    def times_of(self, platform: Platform, lag_s: float = 0.0) -> Floats:
        """The three moments, each within the orbit if only rounding puts it outside."""
        tt_s, orbit = self.tt_s + lag_s, platform.trajectory
        inside_s = np.clip(tt_s, orbit.first_tt_s, orbit.last_tt_s)
        return np.where(np.abs(inside_s - tt_s) < _ROUNDING_S, inside_s, tt_s)

    def track_of(self, satellite: str) -> tuple[Floats, Floats, Floats] | None:
        """The times, latitudes and longitudes of the line that the map has for a satellite."""
        for layer in self.result.layers:
            parts = np.flatnonzero(layer.rows == self.index)
            if layer.id.startswith("tracks_") and layer.satellite in (satellite, "") and len(parts):
                return track_times(self.result, self.index), *layer.part(int(parts[0]))
        return None

    def add_sight(self, station: Station, looks: Sequence[Look]) -> None:
        """Unless the station sees none of them."""
        sight = sight_table(station, looks, self.moments)
        if (sight["elevation_deg"] > 0).any():
            self.tables.append(sight)
        else:
            self.notes.append(
                msg("No satellite of the event is above the horizon of {name}.", name=station.name)
            )

    def event(self, title: str, place: Place | None, facts: Sequence[str | Column]) -> Event:
        """`facts` are columns of one row, or ids of the main table's; it need not have them all."""
        own = (
            self.row.column(each) if isinstance(each, str) else each
            for each in facts
            if not isinstance(each, str) or each in self.row
        )
        columns = [each for each in own if not each.missing[0] and str(each.values[0])]
        if place:
            self._add_surroundings(place)
            columns += place_columns(floats(place.lat_deg), floats(place.lon_deg))
        else:
            self.notes.append(msg("This event has no place."))
        start, peak, end = self._utc
        return Event(
            title,
            start,
            peak if self._has_peak else np.datetime64("NaT", "us"),
            end,
            *(place[:2] if place else (np.nan, np.nan)),
            table("facts", msg("Event"), columns),
            self.curve,
            tuple(each for each in self.tables if len(each)),
            tuple(dict.fromkeys(self.notes)),
        )

    def _add_surroundings(self, place: Place) -> None:
        tt_s, named = float(self.tt_s[1]), self.names("station")
        stations = ticked_stations(self.scenario, *named)
        near = station_table(place, tt_s, stations, named, self.notes)
        if (near["distance_km"] > _AT_THE_PLACE_KM).any():  # or else the Moon's table tells it all
            self.tables.append(near)
        self.tables.append(moon_table(place, tt_s))
        with self.attempt(msg("the auroral oval")):
            self.tables.append(oval_table(place, tt_s, self.scenario.magnetic, self.notes))

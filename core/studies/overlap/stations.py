"""When an overlap comes within a radius of the point over a station."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from core.base.arrays import Floats, Ints, floats, unit
from core.base.finder import find_in_pieces
from core.base.intervals import Intervals
from core.base.progress import Progress
from core.earth.constants import ROTATION_RAD_S, WGS84_B_KM
from core.earth.ellipsoid import itrs_from_geodetic
from core.orbit.trajectory import Envelope
from core.scenario.sections import Station
from core.studies.overlap.method import Geometry


@dataclass(frozen=True)
class StationWatch:
    orbits: Sequence[Envelope]
    stations: Sequence[Station]
    radius_km: float
    step_s: float

    def any_near(self, geometry: Geometry, overlaps: Intervals, progress: Progress) -> Intervals:
        """The parts of `overlaps` in which some station is near."""
        return Intervals.merged(*self._visits(geometry, overlaps, progress)[:2])

    def names_under(
        self, geometry: Geometry, events: Intervals, progress: Progress
    ) -> list[list[str]]:
        """For each event, the stations that it comes near, in the order in which it does."""
        start_s, _, stations = self._visits(geometry, events, progress)
        names = [self.stations[each].name for each in stations]
        visited: list[dict[str, None]] = [{} for _ in range(len(events))]
        for _, name, event in sorted(zip(start_s, names, events.index_at(start_s), strict=True)):
            visited[event][name] = None
        return list(map(list, visited))

    def _visits(
        self, geometry: Geometry, overlaps: Intervals, progress: Progress
    ) -> tuple[Floats, Floats, Ints]:
        """Their starts, their ends and their stations."""
        lat_deg, lon_deg = floats([(e.lat_deg, e.lon_deg) for e in self.stations]).reshape(-1, 2).T
        places_km = itrs_from_geodetic(lat_deg, lon_deg, geometry.layer_km)
        close = [overlaps[:0], *self._close(geometry, overlaps, places_km)]
        stations = np.repeat(np.arange(len(close)) - 1, list(map(len, close)))

        def margin_km(tt_s: Floats, pieces: Ints) -> Floats:
            own_km = places_km[stations[pieces]]
            return self.radius_km - geometry.distance_km(tt_s, own_km, self.radius_km)

        first_s, last_s = np.hstack([(each.start_s, each.end_s) for each in close])
        start_s, end_s, pieces = find_in_pieces(
            margin_km, first_s, last_s, step_s=self.step_s, progress=progress
        )
        return start_s, end_s, stations[pieces]

    def _close(
        self, geometry: Geometry, overlaps: Intervals, places_itrs_km: Floats
    ) -> Iterator[Intervals]:
        """For each place, the parts of the overlaps that may be near it."""
        # The overlap lies in both footprints, so the one that reaches least far bounds it.
        reaches_rad = list(map(geometry.farthest_rad, geometry.platforms, self.orbits))
        which = int(np.argmin(reaches_rad))
        drift_rad = (self.orbits[which].max_rate_rad_s + ROTATION_RAD_S) * self.step_s / 2
        reach_rad = reaches_rad[which] + self.radius_km / WGS84_B_KM + drift_rad + 0.01
        tt_s, _ = overlaps.sample(self.step_s)
        ups = unit(geometry.platforms[which].trajectory.position_itrs_km(tt_s))
        for place_km in places_itrs_km:
            close_s = tt_s[ups @ unit(place_km) >= math.cos(min(reach_rad, math.pi))]
            spare_s = 0.6 * self.step_s
            yield overlaps & Intervals.merged(close_s - spare_s, close_s + spare_s)

"""Finding the events: unbroken intervals of overlap under all conditions."""

from dataclasses import dataclass

import numpy as np

from core.base.arrays import Floats, angle_rad
from core.base.finder import find_intervals, find_peaks
from core.base.intervals import Intervals
from core.base.progress import Progress
from core.base.text import msg
from core.earth.bodies import moon_gcrs_km, sun_gcrs_km
from core.earth.constants import DAY_S
from core.earth.ellipsoid import geodetic_from_itrs
from core.magnetic.settings import Magnetic
from core.optics.footprint import Overlap
from core.optics.shadow import shadow_depth_rad
from core.studies.overlap.aurora import Aurora
from core.studies.overlap.geometry import Geometry, Platform
from core.studies.overlap.settings import Darkness, Moon, Settings
from core.studies.sieve import Sieve

# Steps are the time in which the faster satellite turns by these angles: 60 s and 30 s in a low
# orbit. Shorter events are found all the same, from the peaks between samples.
_SMOOTH_STEP_RAD, _OVERLAP_STEP_RAD = 1 / 16, 1 / 32
_LONGEST_STEP_S = 900.0
_MOON_RATE_DEG_S = 16 / DAY_S


@dataclass(frozen=True, eq=False)
class Events:
    """Intervals, each with the state of the overlap at its peak."""

    intervals: Intervals
    peak_tt_s: Floats
    overlap: Overlap
    lat_deg: Floats
    lon_deg: Floats


class Search:
    """The search of one pair of platforms over a span in which both exist.

    The oval condition needs the scenario's `magnetic`.
    """

    def __init__(
        self,
        geometry: Geometry,
        settings: Settings,
        span: Intervals,
        magnetic: Magnetic | None = None,
    ) -> None:
        self.geometry, self.settings, self.span = geometry, settings, span
        self.aurora = None
        if settings.oval != "none":
            if magnetic is None:
                raise ValueError("the oval condition needs the magnetic settings")
            self.aurora = Aurora(settings, magnetic)
        self.orbits = [each.trajectory.envelope(span) for each in geometry.platforms]
        fastest_rad_s = max(orbit.max_rate_rad_s for orbit in self.orbits)
        self.smooth_step_s = min(_SMOOTH_STEP_RAD / fastest_rad_s, _LONGEST_STEP_S)
        self.overlap_step_s = min(_OVERLAP_STEP_RAD / fastest_rad_s, _LONGEST_STEP_S)

    def without_moon(self, progress: Progress) -> Sieve:
        """The overlaps under every condition but the Moon's."""
        sieve = Sieve(self.span)
        self._keep_near(sieve, progress.part(0, 0.15))
        for platform in self.geometry.platforms:
            if platform.max_tilt_rad:
                self._keep_in_sight(sieve, platform, progress.part(0.15, 0.3))
        if self.settings.darkness.of != "none":
            sieve.keep(
                msg("darkness"),
                lambda tt_s: darkness_rad(self.geometry, self.settings.darkness, tt_s),
                step_s=self.smooth_step_s,
                progress=progress.part(0.3, 0.55),
            )
        sieve.keep(
            msg("the footprints overlap"),
            self.geometry.margin_km,
            step_s=self.overlap_step_s,
            progress=progress.part(0.55, 0.9),
        )
        if aurora := self.aurora:
            sieve.keep(
                msg("the overlap lies in the aurora"),
                lambda tt_s: aurora.margin_deg(self.geometry.overlap(tt_s).centre_itrs_km, tt_s),
                step_s=self.overlap_step_s,
                progress=progress.part(0.9, 1),
            )
        return sieve

    def measure(self, intervals: Intervals, progress: Progress) -> Events:
        peak_tt_s, _ = find_peaks(
            lambda tt_s: self.geometry.overlap(tt_s).pct,
            intervals,
            step_s=self.overlap_step_s,
            progress=progress,
        )
        overlap = self.geometry.overlap(peak_tt_s)
        lat_deg, lon_deg, _ = geodetic_from_itrs(overlap.centre_itrs_km)
        return Events(intervals, peak_tt_s, overlap, lat_deg, lon_deg)

    def _keep_near(self, sieve: Sieve, progress: Progress) -> None:
        first, second = self.geometry.platforms
        reach_rad = 0.01 + sum(
            platform.reach_rad(orbit.max_radius_km, self.geometry.layer_km)
            for platform, orbit in zip(self.geometry.platforms, self.orbits, strict=True)
        )
        if self.settings.method == "vector-m":
            reach_rad *= np.sqrt(2)  # to the corners of its squares

        def margin_rad(tt_s: Floats) -> Floats:
            positions_km = (each.trajectory.position_gcrs_km(tt_s) for each in (first, second))
            return reach_rad - angle_rad(*positions_km)

        sieve.keep(
            msg("the satellites are near enough to see one place"),
            margin_rad,
            step_s=4 * self.smooth_step_s,
            max_rate=sum(orbit.max_rate_rad_s for orbit in self.orbits),
            progress=progress,
        )

    def _keep_in_sight(self, sieve: Sieve, platform: Platform, progress: Progress) -> None:
        sieve.keep(
            msg("the imager of {name} sees the layer", name=platform.name),
            lambda tt_s: self.geometry.sight_and_centre(platform, tt_s)[0],
            step_s=self.smooth_step_s,
            progress=progress,
        )


def darkness_rad(geometry: Geometry, darkness: Darkness, tt_s: Floats) -> Floats:
    """How deep in the shadow the least dark of the chosen points lies."""
    points_km = []
    for platform in geometry.platforms:
        if darkness.of != "footprints":
            points_km.append(platform.trajectory.position_gcrs_km(tt_s))
        if darkness.of != "spacecraft":
            points_km.append(geometry.sight_and_centre(platform, tt_s)[1])
    depth_rad = shadow_depth_rad(
        np.array(points_km), sun_gcrs_km(tt_s), darkness.edge, darkness.earth_radius_km
    )
    return depth_rad.min(axis=0)


def moon_sun_angle_deg(tt_s: Floats) -> Floats:
    return np.degrees(angle_rad(moon_gcrs_km(tt_s), sun_gcrs_km(tt_s)))


def with_moon(moon: Moon, within: Intervals) -> Intervals:
    return find_intervals(
        lambda tt_s: moon.max_angle_deg - moon_sun_angle_deg(tt_s),
        within,
        step_s=3600.0,
        max_rate=_MOON_RATE_DEG_S,
    )

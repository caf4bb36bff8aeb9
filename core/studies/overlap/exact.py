"""The exact method: true footprints on the layer over WGS84."""

from collections.abc import Sequence

import numpy as np

from core.base.arrays import Floats, dot, norm, unrotate
from core.base.parallel import slices
from core.earth.constants import WGS84_A_KM, WGS84_B_KM
from core.earth.frames import itrs_from_gcrs
from core.optics.footprints.exact import Footprints, Overlap
from core.optics.footprints.nearness import edge_distance_km
from core.orbit.trajectory import Envelope
from core.search.platform import Platform, central_rad
from core.studies.overlap.method import Geometry, nan_past_limb

_WHOLE_RIM = 384  # points: both ends of every segment of two outlines


class Exact(Geometry):
    def __init__(self, platforms: Sequence[Platform], layer_km: float) -> None:
        super().__init__(platforms, layer_km)
        self._centres: list[Floats] = []  # rows of a time and a centre, as `pct` came by them

    def sight_and_centre(self, platform: Platform, tt_s: Floats) -> tuple[Floats, Floats]:
        to_itrs = itrs_from_gcrs(tt_s)
        sight_km, centre_km = self._footprints(platform, tt_s, to_itrs).sight_and_centre()
        return sight_km, unrotate(to_itrs, centre_km)

    def margin_km(self, tt_s: Floats) -> Floats:
        first, second = self._both(tt_s)
        return first.margin_km(second)

    def overlap(self, tt_s: Floats, rim_points: int = 0) -> Overlap:
        first, second = self._both(tt_s)
        return first.overlap(second, rim_points)

    def pct(self, tt_s: Floats) -> Floats:
        overlap = self.overlap(tt_s)
        self._centres.append(np.column_stack([tt_s, overlap.centre_itrs_km]))
        return overlap.pct

    def centres_itrs_km(self, tt_s: Floats) -> Floats:
        """The search for the peaks has passed through most points of the events' tracks."""
        known = np.vstack([np.full(4, np.inf), *self._centres])
        known = known[known[:, 0].argsort()]
        found = known[known[:, 0].searchsorted(tt_s)]
        is_new = found[:, 0] != tt_s
        found[is_new, 1:] = super().centres_itrs_km(tt_s[is_new])
        return found[:, 1:]

    def place_itrs_km(self, tt_s: Floats, rim_points: int = 0) -> tuple[Floats, Floats]:
        first, second = self._both(tt_s)
        return first.shared_place(second, rim_points)

    def outlines_itrs_km(self, tt_s: Floats) -> list[Floats]:
        return [footprints.outlines_itrs_km() for footprints in self._both(tt_s)]

    def distance_km(self, tt_s: Floats, place_itrs_km: Floats, matters_km: float) -> Floats:
        # The farther footprint gives the answer, unless a corner of the overlap is nearest.
        places_km = np.broadcast_to(place_itrs_km, (len(tt_s), 3))[:, None]
        first, second = self._both(tt_s)
        each_km = [edge_distance_km(each, places_km)[:, 0] for each in (first, second)]
        distance_km = np.maximum(np.maximum(*each_km), 0)
        outside = np.flatnonzero((distance_km > 0) & (distance_km < 1.2 * matters_km + 50))
        for part in slices(len(outside), 256):
            rows = outside[part]
            rim_km = first.take(rows).shared_place(second.take(rows), _WHOLE_RIM)[1]
            distance_km[rows] = _arc_to_polygon_km(rim_km, places_km[rows])
        return distance_km

    def ring_rad(
        self, platform: Platform, orbit: Envelope, least_tilt_rad: Floats, most_tilt_rad: Floats
    ) -> tuple[Floats, Floats]:
        lowest = orbit.min_radius_km / (WGS84_A_KM + self.layer_km)
        highest = orbit.max_radius_km / (WGS84_B_KM + self.layer_km)
        nearest_rad = np.maximum(least_tilt_rad - platform.half_field_rad, 0)
        return (
            central_rad(nearest_rad, lowest) + nan_past_limb(nearest_rad, lowest),
            central_rad(most_tilt_rad + platform.half_field_rad, highest),
        )

    def _both(self, tt_s: Floats) -> list[Footprints]:
        to_itrs = itrs_from_gcrs(tt_s)
        return [self._footprints(platform, tt_s, to_itrs) for platform in self.platforms]

    def _footprints(self, platform: Platform, tt_s: Floats, to_itrs: Floats) -> Footprints:
        return Footprints.from_gcrs(
            platform.imager, self.layer_km, to_itrs, platform.pose_gcrs(tt_s)
        )


def _arc_to_polygon_km(vertices_km: Floats, place_km: Floats) -> Floats:
    """Along the layer from places `[n, 1, 3]` to the nearest side of polygons `[n, k, 3]`."""
    starts_km, sides_km = vertices_km - place_km, np.roll(vertices_km, -1, axis=1) - vertices_km
    share = np.clip(-dot(starts_km, sides_km) / np.maximum(dot(sides_km, sides_km), 1e-18), 0, 1)
    chord_km = norm(starts_km + share[..., None] * sides_km).min(axis=1)
    diameter_km = 2 * norm(place_km[:, 0])
    return diameter_km * np.arcsin(np.minimum(chord_km / diameter_km, 1))

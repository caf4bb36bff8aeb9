"""What a method of the overlap study provides."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from typing import Self

import numpy as np

from core.base.arrays import Floats
from core.base.parallel import map_threads
from core.optics.footprints.exact import Overlap
from core.orbit.trajectory import Envelope, Trajectory
from core.search.platform import Platform


class Geometry(ABC):
    """Two platforms over one layer. Each method takes an array of times."""

    notes: tuple[str, ...] = ()

    def __init__(self, platforms: Sequence[Platform], layer_km: float) -> None:
        self.platforms, self.layer_km = platforms, layer_km

    def along(self, trajectories: Sequence[Trajectory]) -> Self:
        """The same imagers and layer on other trajectories."""
        pairs = zip(self.platforms, trajectories, strict=True)
        return type(self)([replace(each, trajectory=new) for each, new in pairs], self.layer_km)

    @abstractmethod
    def sight_and_centre(self, platform: Platform, tt_s: Floats) -> tuple[Floats, Floats]:
        """A margin that is positive while there is a footprint, and its centre in GCRS km."""

    @abstractmethod
    def margin_km(self, tt_s: Floats) -> Floats:
        """Positive while the footprints overlap."""

    @abstractmethod
    def overlap(self, tt_s: Floats, rim_points: int = 0) -> Overlap: ...

    @abstractmethod
    def outlines_itrs_km(self, tt_s: Floats) -> list[Floats]:
        """Each footprint as rings `[n, k, 3]`, anticlockwise; NaN where it does not exist."""

    @abstractmethod
    def distance_km(self, tt_s: Floats, place_itrs_km: Floats, matters_km: float) -> Floats:
        """Along the layer from a place on it to the overlap, which must exist; 0 within it.

        There is one place, or one for each time. Well beyond `matters_km` the answer may be too
        small.
        """

    @abstractmethod
    def ring_rad(
        self, platform: Platform, orbit: Envelope, least_tilt_rad: Floats, most_tilt_rad: Floats
    ) -> tuple[Floats, Floats]:
        """Central angles from the satellite between which its footprint lies; NaN if it has none.

        They hold all along the orbit, for an axis whose angle from the nadir is in the range.
        """

    def farthest_rad(self, platform: Platform, orbit: Envelope) -> float:
        """A bound on the central angle from the satellite to any point of an overlap."""
        return platform.reach_rad(orbit.max_radius_km, self.layer_km)

    def place_itrs_km(self, tt_s: Floats, rim_points: int = 0) -> tuple[Floats, Floats]:
        """The overlap's centre and rim."""
        return self.overlap(tt_s, rim_points)[2:]

    def centres_itrs_km(self, tt_s: Floats) -> Floats:
        """The overlap's centre at a great many times."""
        parts = np.array_split(tt_s, 1 + len(tt_s) // 2048)
        return np.concatenate(map_threads(lambda part: self.place_itrs_km(part)[0], parts))

    def pct(self, tt_s: Floats) -> Floats:
        return self.overlap(tt_s).pct


def nan_past_limb(off_nadir_rad: Floats, ratio: float) -> Floats:
    return np.where(off_nadir_rad > math.asin(1 / max(ratio, 1.0)), np.nan, 0.0)

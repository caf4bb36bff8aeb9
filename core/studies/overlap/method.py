"""What a method of the overlap study provides."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from core.base.arrays import Floats
from core.earth.constants import WGS84_B_KM
from core.optics.footprint import Overlap
from core.optics.imager import Imager
from core.optics.pointing import Attitude
from core.orbit.trajectory import Envelope, Trajectory


@dataclass(frozen=True)
class Platform:
    """A satellite with its imager, in motion."""

    name: str
    imager: Imager
    trajectory: Trajectory
    attitude: Attitude

    def pose_gcrs(self, tt_s: Floats) -> tuple[Floats, Floats]:
        """The position in km and the imager's axes."""
        position_km, velocity_km_s = self.trajectory.states_gcrs(tt_s)
        return position_km, self.attitude(tt_s, position_km, velocity_km_s)

    @property
    def max_tilt_rad(self) -> float:
        """A bound on the angle between the imager's axis and the nadir."""
        pointing = self.imager.pointing
        if pointing.law != "nadir":
            return math.pi
        return math.radians(abs(pointing.roll_deg) + abs(pointing.pitch_deg))

    @property
    def half_field_rad(self) -> float:
        """The half-angle of the cone that holds the whole field."""
        halves_rad = np.radians([self.imager.half_angle_deg, self.imager.cross_half_angle_deg or 0])
        return math.atan(math.hypot(*np.tan(halves_rad)))

    def reach_rad(self, radius_km: float, layer_km: float) -> float:
        """A bound on the central angle from the satellite to any point of its footprint."""
        off_nadir_rad = np.array(self.max_tilt_rad + self.half_field_rad)
        return float(central_rad(off_nadir_rad, radius_km / (WGS84_B_KM + layer_km)))


class Geometry(ABC):
    """Two platforms over one layer. Each method takes an array of times."""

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

        Well beyond `matters_km` the answer may be too small.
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

    def pct(self, tt_s: Floats) -> Floats:
        return self.overlap(tt_s).pct


def central_rad(off_nadir_rad: Floats, ratio: float) -> Floats:
    """From a satellite at `ratio` radii to where a ray meets the sphere, or else to the limb."""
    ratio = max(ratio, 1.0)
    off_nadir_rad = np.minimum(off_nadir_rad, math.asin(1 / ratio))
    return np.arcsin(np.minimum(ratio * np.sin(off_nadir_rad), 1)) - off_nadir_rad


def nan_past_limb(off_nadir_rad: Floats, ratio: float) -> Floats:
    return np.where(off_nadir_rad > math.asin(1 / max(ratio, 1.0)), np.nan, 0.0)

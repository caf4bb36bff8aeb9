"""The two methods of the overlap study, behind one interface."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from core.base.arrays import Floats, dot, norm, rotate, unit, unrotate
from core.base.errors import InputError
from core.base.text import msg
from core.earth.constants import WGS84_A_KM, WGS84_B_KM
from core.earth.frames import itrs_from_gcrs
from core.optics.footprint import Footprints, Overlap
from core.optics.imager import Imager
from core.optics.pointing import Attitude
from core.orbit.trajectory import Trajectory
from core.studies.orbits import attitude_of
from core.studies.overlap.settings import Settings
from core.studies.sections import Satellite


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

    def reach_rad(self, radius_km: float, layer_km: float) -> float:
        """A bound on the central angle from the satellite to any point of its footprint."""
        halves_rad = np.radians([self.imager.half_angle_deg, self.imager.cross_half_angle_deg or 0])
        off_nadir_rad = self.max_tilt_rad + math.atan(math.hypot(*np.tan(halves_rad)))
        ratio = max(radius_km / (WGS84_B_KM + layer_km), 1.0)
        if off_nadir_rad < math.asin(1 / ratio):
            return math.asin(ratio * math.sin(off_nadir_rad)) - off_nadir_rad
        return math.acos(1 / ratio)


class Geometry(ABC):
    """Two platforms over one layer. Each method takes an array of times."""

    def __init__(self, platforms: Sequence[Platform], layer_km: float) -> None:
        self.platforms, self.layer_km = platforms, layer_km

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


def geometry_of(
    satellites: Sequence[Satellite], trajectories: Sequence[Trajectory], settings: Settings
) -> Geometry:
    platforms = [
        Platform(satellite.name, satellite.imager, trajectory, attitude_of(satellite))
        for satellite, trajectory in zip(satellites, trajectories, strict=True)
    ]
    method = Exact if settings.method == "exact" else VectorM
    return method(platforms, settings.layer_km)


class Exact(Geometry):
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

    def outlines_itrs_km(self, tt_s: Floats) -> list[Floats]:
        return [footprints.outlines_itrs_km() for footprints in self._both(tt_s)]

    def _both(self, tt_s: Floats) -> list[Footprints]:
        to_itrs = itrs_from_gcrs(tt_s)
        return [self._footprints(platform, tt_s, to_itrs) for platform in self.platforms]

    def _footprints(self, platform: Platform, tt_s: Floats, to_itrs: Floats) -> Footprints:
        position_km, axes = platform.pose_gcrs(tt_s)
        axes_itrs = axes @ to_itrs.transpose(0, 2, 1)
        return Footprints(platform.imager, self.layer_km, rotate(to_itrs, position_km), axes_itrs)


class _Plan(NamedTuple):
    """The published construction, in the plane that touches the layer at the second footprint."""

    origin_km: Floats
    axes: Floats  # [n, 2, 3]: along the ellipse's a and b
    semi_axes_km: Floats  # [n, 2]
    offset_km: Floats  # [n, 2]: the first footprint's centre
    radius_km: Floats  # [n, 1]: the first footprint's radius
    distance_km: Floats


class VectorM(Geometry):
    """Banshchikova, Avdyushev and Kuzmin (2020): a square against a rectangle, on a sphere."""

    def __init__(self, platforms: Sequence[Platform], layer_km: float) -> None:
        super().__init__(platforms, layer_km)
        if platforms[0].max_tilt_rad or any(each.imager.cross_half_angle_deg for each in platforms):
            text = msg(
                "The Vector-M method needs two conical imagers, the first looking straight at the "
                "nadir. The exact method has no such limit."
            )
            raise InputError(text, "overlap", "method")
        self._sphere_km = WGS84_A_KM + layer_km

    def sight_and_centre(self, platform: Platform, tt_s: Floats) -> tuple[Floats, Floats]:
        position_km, axes = platform.pose_gcrs(tt_s)
        return self._aim(position_km, axes[:, 2])

    def margin_km(self, tt_s: Floats) -> Floats:
        plan = self._plan(tt_s)
        reach_km = plan.semi_axes_km + plan.radius_km
        within_km = (reach_km - np.abs(plan.offset_km)).min(axis=1)
        return np.minimum(within_km, reach_km[:, 0] - plan.distance_km)

    def overlap(self, tt_s: Floats, rim_points: int = 0) -> Overlap:
        plan = self._plan(tt_s)
        low = np.maximum(-plan.semi_axes_km, plan.offset_km - plan.radius_km)
        high = np.minimum(plan.semi_axes_km, plan.offset_km + plan.radius_km)
        near = plan.distance_km < plan.semi_axes_km[:, 0] + plan.radius_km[:, 0]
        half_km = np.maximum(high - low, 0) / 2 * near[:, None]
        area_km2 = 4 * half_km.prod(axis=1)
        # Rounding keeps the top flat while the whole square is inside, so it peaks in its middle.
        pct = np.round(100 * area_km2 / (np.pi * plan.radius_km[:, 0] ** 2), 9)
        shape = np.vstack([[0.0, 0.0], _square(rim_points)])
        points_km = self._on_layer(tt_s, plan, (low + high) / 2, half_km, shape)
        return Overlap(area_km2, pct, points_km[:, 0], points_km[:, 1:])

    def outlines_itrs_km(self, tt_s: Floats) -> list[Floats]:
        plan, shape = self._plan(tt_s), _square(32)
        return [
            self._on_layer(tt_s, plan, plan.offset_km, plan.radius_km, shape),
            self._on_layer(tt_s, plan, 0 * plan.offset_km, plan.semi_axes_km, shape),
        ]

    def _aim(self, position_km: Floats, sight: Floats) -> tuple[Floats, Floats]:
        ahead_km = -dot(position_km, sight)
        with np.errstate(invalid="ignore"):
            tangent_km = np.sqrt(dot(position_km, position_km) - self._sphere_km**2)
            range_km = ahead_km - np.sqrt(ahead_km**2 - tangent_km**2)
        range_km[~(ahead_km > tangent_km)] = np.nan
        return ahead_km - tangent_km, position_km + range_km[:, None] * sight

    def _plan(self, tt_s: Floats) -> _Plan:
        first, second = self.platforms
        first_tan, second_tan = (
            math.tan(math.radians(each.imager.half_angle_deg)) for each in self.platforms
        )
        position_km, axes = second.pose_gcrs(tt_s)
        origin_km = self._aim(position_km, axes[:, 2])[1]
        up, to_satellite = origin_km / self._sphere_km, -axes[:, 2]
        across = np.cross(up, to_satellite)
        overhead = norm(across) < 1e-9  # a circle: any direction serves
        across[overhead] = axes[overhead, 1]
        across = unit(across)
        plane = np.stack([np.cross(across, up), across], axis=1)
        b_km = norm(position_km - origin_km) * second_tan
        first_km = first.trajectory.position_gcrs_km(tt_s)
        apart_km = self._sphere_km * unit(first_km) - origin_km
        return _Plan(
            origin_km,
            plane,
            np.column_stack([b_km / dot(up, to_satellite), b_km]),
            rotate(plane, apart_km),
            ((norm(first_km) - self._sphere_km) * first_tan)[:, None],
            norm(apart_km),
        )

    def _on_layer(
        self,
        tt_s: Floats,
        plan: _Plan,
        middle_km: Floats,
        half_km: Floats,
        shape: Floats,
    ) -> Floats:
        """A shape of the plane, dropped on to the layer along the plane's normal, in ITRS."""
        flat_km = middle_km[:, None] + half_km[:, None] * shape
        height = np.sqrt(np.maximum(1 - dot(flat_km, flat_km) / self._sphere_km**2, 0))
        points_km = flat_km @ plan.axes + height[..., None] * plan.origin_km[:, None]
        return rotate(itrs_from_gcrs(tt_s)[:, None], self._sphere_km * unit(points_km))


def _square(count: int) -> Floats:
    """Points anticlockwise around the square from -1 to 1."""
    angle = np.linspace(0, math.tau, count, endpoint=False)
    points = np.column_stack([np.cos(angle), np.sin(angle)])
    return points / np.abs(points).max(axis=1, keepdims=True)

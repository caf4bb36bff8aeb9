"""One satellite's watch over a route, on any orbit: when it sees the route, and what it sees."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from core.base.arrays import Floats, dot, norm, rotate, unit
from core.base.finder import find_intervals, find_peaks
from core.base.intervals import Intervals
from core.base.parallel import slices
from core.base.progress import Progress
from core.earth.bodies import sun_gcrs_km
from core.earth.constants import ROTATION_RAD_S
from core.earth.frames import itrs_from_gcrs
from core.optics.routes import kernels
from core.optics.routes.route import Chain, Ground
from core.optics.routes.sensor import Sensor, central_angle_rad
from core.orbit.circular import Circle
from core.orbit.hermite import interpolate
from core.orbit.trajectory import Envelope, Trajectory

CHORD_KM = 10.0  # sinks 2 m under the surface
JOINED_S = 300.0
_NEAR_STEP_RAD = 0.04
_NODE_STEP_RAD = 0.15
_TOUCH_RAD = 5e-4
_STRAIGHT_RAD = 0.005


@dataclass(frozen=True)
class Flight:
    """`place(tt_s)` gives Earth-fixed positions in km, and unit normals of the orbit."""

    place: Callable[[Floats], tuple[Floats, Floats]]
    envelope: Envelope

    @classmethod
    def along(cls, trajectory: Trajectory, span: Intervals) -> Self:
        """Tabulated once in Earth-fixed axes, to a metre or so: the search asks in small batches,
        for which turning the axes each time would cost most."""
        envelope = trajectory.envelope(span)
        tt_s = span.sample(_NODE_STEP_RAD / (envelope.max_rate_rad_s + ROTATION_RAD_S), 4)[0]
        nodes = np.empty((len(tt_s), 7))
        for part in slices(len(tt_s), 100_000):
            to_itrs = itrs_from_gcrs(tt_s[part])
            position_km, velocity_km_s = (
                rotate(to_itrs, each) for each in trajectory.states_gcrs(tt_s[part])
            )
            velocity_km_s -= np.cross([0, 0, ROTATION_RAD_S], position_km)
            nodes[part] = np.column_stack([tt_s[part], position_km, velocity_km_s])

        def place(tt_s: Floats) -> tuple[Floats, Floats]:
            position_km, velocity_km_s = interpolate(nodes, tt_s)
            return position_km, kernels.orbit_normals(position_km, velocity_km_s)

        return cls(place, envelope)

    @classmethod
    def round(cls, circle: Circle) -> Self:
        radius_km, speed_km_s = circle.radius_km, circle.radius_km * circle.rate_rad_s
        return cls(circle.place, Envelope(radius_km, radius_km, speed_km_s, circle.period_s))

    @property
    def max_rate_rad_s(self) -> float:
        """Of the point below, over the ground."""
        return self.envelope.max_rate_rad_s + ROTATION_RAD_S


class Crossings(NamedTuple):
    """For each pass, when the swath's axis first crosses the route, or else comes nearest."""

    tt_s: Floats
    distance_km: Floats
    roll_deg: Floats
    off_nadir_deg: Floats
    northbound: Floats  # positive if it is


def to_sun_itrs(tt_s: Floats) -> Floats:
    return rotate(itrs_from_gcrs(tt_s), unit(sun_gcrs_km(tt_s)))


def as_passes(views: Intervals) -> Intervals:
    """Views of one overflight, which a winding route can break into many, make one pass."""
    opens = np.ones(len(views), bool)
    opens[1:] = views.start_s[1:] - views.end_s[:-1] > JOINED_S
    return Intervals(views.start_s[opens], views.end_s[np.roll(opens, -1)])


def node_step_km(sensor: Sensor, height_km: float) -> float:
    """A spacing of nodes that the cone cannot slip through, flown over in half a second."""
    return min(max(height_km, 100) * math.tan(sensor.half_angle_rad) / 2, 3.0)


@dataclass(frozen=True, eq=False)
class Watch:
    """With `min_sun_deg`, a point counts only while the Sun stands higher than that over it."""

    flight: Flight
    sensor: Sensor
    ground: Ground
    chain: Chain
    min_sun_deg: float | None = None

    def views(self, span: Intervals, progress: Progress) -> Intervals:
        """When some point of the route is in the sensor's reach."""
        rate, highest_km = self.flight.max_rate_rad_s, self.flight.envelope.max_radius_km
        # With half a step of room, the samples alone find every approach.
        reach_rad = _NEAR_STEP_RAD / 2 + central_angle_rad(
            self.sensor.reach_rad, highest_km, self.ground.pole_km
        )
        near = find_intervals(
            lambda tt_s: reach_rad - kernels.distance_rad(self.chain, self.flight.place(tt_s)[0]),
            span,
            step_s=_NEAR_STEP_RAD / rate,
            max_rate=rate,
            progress=progress.part(0, 0.5),
        )
        return self._inside(
            lambda tt_s: kernels.off_fan_rad(self.chain, self._poses(tt_s), self._fan)[0],
            near,
            progress.part(0.5, 1),
        )

    def views_of_traveller(
        self, distance_km: Callable[[Floats], Floats], within: Intervals, progress: Progress
    ) -> Intervals:
        """When a point that moves along the route is in the sensor's reach."""

        def off_fan_rad(tt_s: Floats) -> Floats:
            point_km, up = self.chain.at(distance_km(tt_s))
            return kernels.point_off_fan_rad(point_km, up, self._poses(tt_s), self._fan)

        return self._inside(off_fan_rad, within, progress)

    def crossings(self, passes: Intervals, progress: Progress) -> Crossings:
        middle_rad = sum(self.sensor.rolls_rad) / 2
        axis = kernels.fan_between(middle_rad, middle_rad)
        tt_s = self._first_or_nearest(
            lambda tt_s: kernels.off_fan_rad(self.chain, self._poses(tt_s), axis)[0],
            passes,
            progress,
        )
        poses = self._poses(tt_s)
        distance_km = kernels.off_fan_rad(self.chain, poses, axis)[1]
        sight, up = unit(self.chain.at(distance_km)[0] - poses.position_km), unit(poses.position_km)
        right, down = -dot(sight, poses.normal), -dot(sight, up)
        roll_rad = np.clip(np.arctan2(right, down), *self.sensor.rolls_rad)
        off_nadir_deg = np.degrees(np.arccos(np.minimum(down, 1)))
        northbound = np.cross(poses.normal, up)[:, 2]
        return Crossings(tt_s, distance_km, np.degrees(roll_rad), off_nadir_deg, northbound)

    def stretches_km(self, passes: Intervals, nodes: Chain) -> Floats:
        """`[n, 3]`: the first and last distance along the route that is seen, and the length.

        `nodes` is the route at `node_step_km`. A pass that only grazes it has infinite ends.
        """
        tt_s, owner = passes.sample(_STRAIGHT_RAD / self.flight.max_rate_rad_s)
        offsets = np.searchsorted(owner, np.arange(len(passes) + 1))
        half_rad = self.sensor.half_angle_rad
        return kernels.stretches_km(nodes, self._poses(tt_s), offsets, self._fan, half_rad)

    def swath_edges(self, tt_s: Floats) -> list[Floats]:
        """The directions from the Earth's centre to the swath's left and right edges."""
        position_km, normal = self.flight.place(tt_s)
        up = unit(position_km)
        radii_km = norm(position_km), self.ground.radius_km(up)
        angles = (central_angle_rad(edge, *radii_km)[:, None] for edge in self.sensor.edges_rad)
        return [np.cos(angle) * up - np.sin(angle) * normal for angle in angles]

    @property
    def footprint_s(self) -> float:
        """The least time in which the cone's footprint moves by its own radius."""
        lowest_km, ground_km = self.flight.envelope.min_radius_km, self.ground.pole_km
        radius_rad = central_angle_rad(self.sensor.half_angle_rad, lowest_km, ground_km)
        return float(radius_rad) / self.flight.max_rate_rad_s

    @property
    def _step_s(self) -> float:
        rate = self.flight.max_rate_rad_s
        return min(max(self.footprint_s, 0.001 / rate), 0.01 / rate)

    @property
    def _fan(self) -> kernels.Fan:
        return kernels.fan_between(*self.sensor.rolls_rad)

    def _first_or_nearest(
        self, off_rad: Callable[[Floats], Floats], passes: Intervals, progress: Progress
    ) -> Floats:
        """When an angle first comes to zero in each pass or, if it does not, when it is least."""
        step_s = self._step_s / 4
        touches = find_intervals(
            lambda tt_s: _TOUCH_RAD - off_rad(tt_s), passes, step_s=step_s, progress=progress
        )
        touched, first = np.unique(passes.index_at(touches.start_s), return_index=True)
        start_s, end_s = passes.start_s.copy(), passes.end_s.copy()
        start_s[touched], end_s[touched] = touches.start_s[first], touches.end_s[first]
        # A track that runs along the route is equally near all the time: a slight pull to the
        # middle settles that.
        middle_s, pull_rad_s = (start_s + end_s) / 2, np.minimum(2e-6, 4e-3 / (end_s - start_s))

        def nearness(tt_s: Floats) -> Floats:
            index = np.searchsorted(start_s, tt_s, "right") - 1
            return -off_rad(tt_s) - pull_rad_s[index] * np.abs(tt_s - middle_s[index])

        return find_peaks(nearness, Intervals(start_s, end_s), step_s=step_s, progress=progress)[0]

    def _inside(
        self, off_fan_rad: Callable[[Floats], Floats], within: Intervals, progress: Progress
    ) -> Intervals:
        half_rad = self.sensor.half_angle_rad
        return find_intervals(
            lambda tt_s: half_rad - off_fan_rad(tt_s),
            within,
            step_s=self._step_s,
            progress=progress,
        )

    def _poses(self, tt_s: Floats) -> kernels.Poses:
        position_km, normal = self.flight.place(tt_s)
        if self.min_sun_deg is None:
            return kernels.Poses(position_km, normal, normal, -2.0)
        min_sun = math.sin(math.radians(self.min_sun_deg))
        return kernels.Poses(position_km, normal, to_sun_itrs(tt_s), min_sun)

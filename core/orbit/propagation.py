"""Numerical propagation, forwards and backwards from an epoch, in bounded memory."""

import math
import threading
from collections import OrderedDict
from collections.abc import Callable

import numpy as np

from core.base.arrays import Floats
from core.base.progress import Progress
from core.base.text import msg
from core.earth.almanac import almanac_between
from core.earth.constants import DAY_S, GRAVITY_RADIUS_KM
from core.earth.time import utc_text
from core.orbit.dynamics import Dynamics
from core.orbit.elements import elements_from_state, period_s
from core.orbit.everhart import MAX_STEP_S, Everhart
from core.orbit.forces import Forces
from core.orbit.gravity import harmonic_table
from core.orbit.hermite import interpolate
from core.orbit.multistep import START_STEPS, Multistep
from core.orbit.spacecraft import Spacecraft
from core.orbit.trajectory import TabulatedTrajectory, Trajectory

Integrator = Everhart | Multistep
DynamicsBetween = Callable[[float, float], Dynamics]

_KEPT_BYTES = 96 * 2**20
_LONGEST_CHUNK_S = 16 * DAY_S
_HERMITE_POINTS = 4
_NEAR_CIRCULAR_E = 0.05
_MULTISTEP_MAX_RADIUS_KM = 50_000.0  # higher up the Moon soon makes any orbit eccentric


def propagate(
    spacecraft: Spacecraft,
    forces: Forces,
    start_tt_s: float,
    end_tt_s: float,
    progress: Progress | None = None,
) -> Trajectory:
    """Integrate an orbit over a span. Times beyond it are integrated when they are asked for."""
    trajectory = NumericalTrajectory(spacecraft, forces)
    trajectory.cover(start_tt_s, end_tt_s, progress or Progress())
    return trajectory


def short_arc(
    tt_s: float, position_km: Floats, velocity_km_s: Floats, until_tt_s: float
) -> Trajectory:
    """The motion from a GCRS state for up to a day, either way, under the standard forces."""
    almanac = almanac_between(min(tt_s, until_tt_s) - DAY_S, max(tt_s, until_tt_s) + DAY_S)
    model = Dynamics(tt_s, almanac, 20, harmonic_table(20, 20), True, True)
    way = 1 if until_tt_s > tt_s else -1
    nodes = Everhart.start(position_km, velocity_km_s, way).advance(model, until_tt_s - tt_s)[0]
    return TabulatedTrajectory(tt_s + nodes[::way, 0], nodes[::way, 1:4], nodes[::way, 4:])


class NumericalTrajectory(Trajectory):
    def __init__(self, spacecraft: Spacecraft, forces: Forces) -> None:
        self._name, self._forces = spacecraft.name, forces
        self._epoch_tt_s = spacecraft.epoch_tt_s
        self._state = spacecraft.state_gcrs()
        self._legs: dict[int, _Leg] = {}
        self._lock = threading.RLock()

    def cover(self, start_tt_s: float, end_tt_s: float, progress: Progress) -> None:
        """Integrate from the epoch to both ends of a span."""
        before_s = max(self._epoch_tt_s - start_tt_s, 0.0)
        after_s = max(end_tt_s - self._epoch_tt_s, 0.0)
        share = before_s / (before_s + after_s or 1.0)
        almanac_between(self._epoch_tt_s - before_s, self._epoch_tt_s + after_s)  # in one go
        with self._lock:
            if before_s:
                self._reach(-1, before_s, progress.part(0, share))
            self._reach(1, after_s, progress.part(share, 1))

    def _states(self, tt_s: Floats) -> tuple[Floats, Floats]:
        time_s = tt_s - self._epoch_tt_s
        position_km, velocity_km_s = np.full((2, len(tt_s), 3), np.nan)
        for direction, side in ((-1, time_s < 0), (1, time_s >= 0)):
            rows = np.flatnonzero(side)
            if not len(rows):
                continue
            away_s = np.abs(time_s[rows])
            with self._lock:
                leg = self._reach(direction, away_s.max(), Progress())
                chunks = np.minimum(np.searchsorted(leg.ends_s, away_s), len(leg.ends_s) - 1)
            order = np.argsort(chunks, kind="stable")
            for part in np.split(order, np.flatnonzero(np.diff(chunks[order])) + 1):
                with self._lock:
                    nodes = leg.nodes(int(chunks[part[0]]))
                asked = rows[part]
                states = interpolate(nodes, time_s[asked], _HERMITE_POINTS)
                position_km[asked], velocity_km_s[asked] = states
        return position_km, velocity_km_s

    def _reach(self, direction: int, away_s: float, progress: Progress) -> "_Leg":
        if direction not in self._legs:
            self._legs[direction] = _Leg(self._start(direction), self._dynamics)
        leg = self._legs[direction]
        while leg.onward and (not leg.ends_s or leg.ends_s[-1] < away_s):
            leg.extend()
            progress.report(leg.ends_s[-1] / (away_s or 1.0))
            if not leg.onward:
                self._came_down(self._epoch_tt_s + direction * leg.ends_s[-1], direction)
        return leg

    def _came_down(self, tt_s: float, direction: int) -> None:
        if direction > 0:
            self.last_tt_s = tt_s
            note = msg("{name} re-enters on {time}.", name=self._name, time=utc_text(tt_s))
        else:
            self.first_tt_s = tt_s
            note = msg("{name} has no orbit before {time}.", name=self._name, time=utc_text(tt_s))
        self.notes = (*self.notes, note)

    def _dynamics(self, one_s: float, other_s: float) -> Dynamics:
        forces, epoch_tt_s = self._forces, self._epoch_tt_s
        degree = forces.gravity_degree
        order = degree if forces.gravity_order is None else min(forces.gravity_order, degree)
        first_s, last_s = min(one_s, other_s) - MAX_STEP_S, max(one_s, other_s) + MAX_STEP_S
        return Dynamics(
            epoch_tt_s,
            almanac_between(epoch_tt_s + first_s, epoch_tt_s + last_s),
            degree,
            harmonic_table(degree, order),
            "sun" in forces.include,
            "moon" in forces.include,
        )

    def _start(self, direction: int) -> Integrator:
        a_km, e, *_ = map(float, elements_from_state(*self._state))
        suits_multistep = e < _NEAR_CIRCULAR_E and a_km < _MULTISTEP_MAX_RADIUS_KM
        choice = self._forces.integrator
        if choice == "everhart" or (choice == "auto" and not suits_multistep):
            return Everhart.start(*self._state, direction)
        step_s = direction * _multistep_s(a_km, e, self._forces.gravity_degree)
        time_s = np.arange(-START_STEPS, START_STEPS + 1, dtype=float) * step_s
        model = self._dynamics(time_s[0], time_s[-1])
        (before, from_before), (after, from_after) = (
            Everhart.start(*self._state, way).advance(model, way * abs(time_s[0] - step_s))
            for way in (-1, 1)
        )
        if not (from_before and from_after):  # it comes down within the first steps
            return Everhart.start(*self._state, direction)
        nodes = np.vstack([before[:0:-1], after])
        return Multistep.start(model, step_s, *interpolate(nodes, time_s, _HERMITE_POINTS))


def _multistep_s(a_km: float, e: float, degree: int) -> float:
    """A step that resolves the turn at perigee, and the shortest gravity wave that is felt there.

    With fewer steps a revolution than that wave's degree, it would alias into a resonance.
    """
    perigee_km = a_km * (1 - e)
    felt_degree = min(degree, 16 / math.log(perigee_km / GRAVITY_RADIUS_KM))
    steps = max(80 + 1200 * min(e, 0.1), 1.6 * felt_degree + 20)
    step_s = period_s(perigee_km) / math.sqrt(1 + e) / steps
    return math.floor(step_s * 16) / 16  # a binary fraction keeps the nodes' times exact


class _Leg:
    """One direction of time, in chunks. A chunk that was dropped is integrated again, exactly."""

    def __init__(self, start: Integrator, dynamics: DynamicsBetween) -> None:
        self.onward: Integrator | None = start
        self.ends_s: list[float] = []
        self._dynamics = dynamics
        self._starts: list[Integrator] = []
        self._kept: OrderedDict[int, Floats] = OrderedDict()

    def extend(self) -> None:
        assert self.onward
        nodes, onward = self._integrate(len(self._starts), self.onward)
        self._starts.append(self.onward)
        self.ends_s.append(float(np.abs(nodes[[0, -1], 0]).max()))
        self.onward = onward

    def nodes(self, chunk: int) -> Floats:
        if chunk not in self._kept:
            self._integrate(chunk, self._starts[chunk])
        self._kept.move_to_end(chunk)
        return self._kept[chunk]

    def _integrate(self, chunk: int, start: Integrator) -> tuple[Floats, Integrator | None]:
        # Chunks grow with the distance from the epoch, so that a short span stays cheap.
        length_s = min(max(abs(start.time_s), DAY_S), _LONGEST_CHUNK_S)
        until_s = start.time_s + math.copysign(length_s, start.step_s)
        nodes, onward = start.advance(self._dynamics(start.time_s, until_s), until_s)
        self._kept[chunk] = nodes if start.step_s > 0 else nodes[::-1].copy()
        while sum(each.nbytes for each in self._kept.values()) > _KEPT_BYTES:
            self._kept.popitem(last=False)
        return self._kept[chunk], onward

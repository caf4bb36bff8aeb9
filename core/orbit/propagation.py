"""Numerical propagation, forwards and backwards from an epoch, in bounded memory."""

import math
import threading

import numpy as np

from core.base.arrays import Floats, Ints
from core.base.progress import Progress
from core.base.text import msg
from core.earth.almanac import almanac_between
from core.earth.constants import DAY_S, GRAVITY_RADIUS_KM
from core.earth.space_weather import space_weather_notes
from core.earth.time import utc_text
from core.orbit.chunks import ChunkStore
from core.orbit.elements import period_s, size_and_shape
from core.orbit.everhart import MAX_STEP_S, TOLERANCE, Everhart
from core.orbit.force_model import ForceModel, for_fixed_step
from core.orbit.forces import Forces
from core.orbit.hermite import interpolate
from core.orbit.multistep import START_STEPS, Multistep
from core.orbit.spacecraft import TYPICAL_AREA_M2, TYPICAL_MASS_KG, Spacecraft
from core.orbit.trajectory import TabulatedTrajectory, Trajectory, rows_by_value

Integrator = Everhart | Multistep

_LONGEST_CHUNK_S = 16 * DAY_S
_LONGEST_DRAG_CHUNK_S = 4 * DAY_S  # the table of air must stay in the orbit's plane
_HERMITE_POINTS = 4
_NEAR_CIRCULAR_E = 0.05
_MULTISTEP_MAX_RADIUS_KM = 50_000.0  # higher up the Moon soon makes any orbit eccentric
_OUTGROWN_STEP = 1.3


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
    way = 1 if until_tt_s > tt_s else -1
    start = Everhart.start(position_km, velocity_km_s, way)
    nodes = _advance(ForceModel(Forces(), tt_s), start, until_tt_s - tt_s)[0][::way]
    return TabulatedTrajectory(tt_s + nodes[:, 0], nodes[:, 1:4], nodes[:, 4:])


class NumericalTrajectory(Trajectory):
    """`without_degrees` leaves a band of harmonics out; `tolerance` is Gauss-Everhart's."""

    def __init__(
        self,
        spacecraft: Spacecraft,
        forces: Forces,
        *,
        without_degrees: range = range(0),
        tolerance: float = TOLERANCE,
    ) -> None:
        self._name, self._epoch_tt_s = spacecraft.name, spacecraft.epoch_tt_s
        areas_m2_kg = spacecraft.drag_m2_kg, spacecraft.radiation_m2_kg
        self._model = ForceModel(forces, self._epoch_tt_s, *areas_m2_kg, without_degrees)
        self._state = spacecraft.state_gcrs()
        self._tolerance = tolerance
        self._legs: dict[int, _Leg] = {}
        self._lock = threading.RLock()
        is_guessed = spacecraft.mass_kg is None or spacecraft.area_m2 is None
        if is_guessed and {"drag", "radiation"} & set(forces.include):
            note = msg(
                "{name} has no mass or no cross-section. Drag and radiation pressure assume "
                "{mass_kg:g} kg and {area_m2:g} m².",
                name=self._name,
                mass_kg=spacecraft.mass_kg or TYPICAL_MASS_KG,
                area_m2=TYPICAL_AREA_M2 if spacecraft.area_m2 is None else spacecraft.area_m2,
            )
            self.notes = (note,)

    @property
    def has_fixed_step(self) -> bool:
        """Whether it starts with Gauss-Jackson."""
        return isinstance(self._start(1), Multistep)

    def cover(self, start_tt_s: float, end_tt_s: float, progress: Progress) -> None:
        """Integrate from the epoch to both ends of a span."""
        before_s = max(self._epoch_tt_s - start_tt_s, 0.0)
        after_s = max(end_tt_s - self._epoch_tt_s, 0.0)
        share = before_s / (before_s + after_s or 1.0)
        almanac_between(self._epoch_tt_s - before_s, self._epoch_tt_s + after_s)  # in one go
        with self._lock:
            if self._model.has_drag and self._model.forces.indices == "recorded":
                flown_tt_s = self._epoch_tt_s - before_s, self._epoch_tt_s + after_s
                self.notes = tuple(dict.fromkeys([*space_weather_notes(*flown_tt_s), *self.notes]))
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
            for part in rows_by_value(chunks):
                with self._lock:
                    nodes = leg.nodes(int(chunks[part[0]]))
                asked = _as_slice(rows[part])
                states = interpolate(nodes, time_s[asked], _HERMITE_POINTS)
                position_km[asked], velocity_km_s[asked] = states
        return position_km, velocity_km_s

    def _reach(self, direction: int, away_s: float, progress: Progress) -> "_Leg":
        if direction not in self._legs:
            self._legs[direction] = _Leg(self._start(direction), self._model)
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

    def _start(self, direction: int) -> Integrator:
        forces = self._model.forces
        adaptive = Everhart.start(*self._state, direction, self._tolerance)
        a_km, e = size_and_shape(*self._state)
        suits_multistep = e < _NEAR_CIRCULAR_E and a_km < _MULTISTEP_MAX_RADIUS_KM
        if forces.integrator == "everhart" or (forces.integrator == "auto" and not suits_multistep):
            return adaptive
        step_s = direction * _multistep_s(a_km, e, forces.gravity_degree)
        reach_s = (START_STEPS + 1) * abs(step_s)
        spare_s = reach_s + _overshoot_s(self._state)
        model = self._model.dynamics(0.0, self._state, -spare_s, spare_s)
        fixed = for_fixed_step(model, step_s)
        (before, from_before), (after, from_after) = (
            Everhart.start(*self._state, way).advance(
                model._replace(floor_km=fixed.floor_km), way * reach_s
            )
            for way in (-1, 1)
        )
        if not (from_before and from_after):  # it is too low within the first steps
            return adaptive
        time_s = np.arange(-START_STEPS, START_STEPS + 1, dtype=float) * step_s
        nodes = np.vstack([before[:0:-1], after])
        return Multistep.start(fixed, step_s, *interpolate(nodes, time_s, _HERMITE_POINTS))


def _as_slice(rows: Ints) -> Ints | slice:
    """Rising rows with no gap, as times in order give, are copied many times faster as a slice."""
    return slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] + 1 == len(rows) else rows


def _multistep_s(a_km: float, e: float, degree: int) -> float:
    """A step that resolves the turn at perigee, and the shortest gravity wave that is felt there.

    With fewer steps a revolution than that wave's degree, it would alias into a resonance.
    """
    perigee_km = a_km * (1 - e)
    felt_degree = min(degree, 16 / math.log(max(perigee_km / GRAVITY_RADIUS_KM, 1.01)))
    steps = max(80 + 1200 * min(e, 0.1), min(5 * felt_degree, 100), 1.6 * felt_degree + 20)
    step_s = period_s(perigee_km) / math.sqrt(1 + e) / steps
    return math.floor(step_s * 16) / 16  # a binary fraction keeps the nodes' times exact


def _overshoot_s(state: tuple[Floats, Floats]) -> float:
    """A bound on how far either integrator looks beyond the time that it is sent to."""
    a_km, e = size_and_shape(*state)
    return min(period_s(a_km) / 4, MAX_STEP_S) if e < 1 else MAX_STEP_S


def _advance(
    forces: ForceModel, start: Integrator, until_s: float
) -> tuple[Floats, Integrator | None]:
    """Nodes towards `until_s`, and how to go on: None if the orbit came down."""
    spare_s = _overshoot_s(start.state)
    first_s, last_s = min(start.time_s, until_s) - spare_s, max(start.time_s, until_s) + spare_s
    model = forces.dynamics(start.time_s, start.state, first_s, last_s)
    if isinstance(start, Everhart):
        return start.advance(model, until_s)
    nodes, onward = start.advance(for_fixed_step(model, start.step_s), until_s)
    state = nodes[-1, 1:4], nodes[-1, 4:]
    if onward:
        a_km, e = size_and_shape(*state)
        degree = forces.forces.gravity_degree
        if e < 1 and abs(start.step_s) < _OUTGROWN_STEP * _multistep_s(a_km, e, degree):
            return nodes, onward
    # The orbit has come low or grown eccentric, and a fixed step no longer follows it.
    return nodes, Everhart.start(*state, 1 if start.step_s > 0 else -1, time_s=nodes[-1, 0])


class _Leg:
    """One direction of time, in chunks. A chunk that was lost is integrated again, exactly."""

    def __init__(self, start: Integrator, forces: ForceModel) -> None:
        self.onward: Integrator | None = start
        self.ends_s: list[float] = []
        self._forces = forces
        self._starts: list[Integrator] = []
        self._store = ChunkStore()

    def extend(self) -> None:
        assert self.onward
        nodes, onward = self._integrate(len(self._starts), self.onward)
        self._starts.append(self.onward)
        self.ends_s.append(float(np.abs(nodes[[0, -1], 0]).max()))
        self.onward = onward

    def nodes(self, chunk: int) -> Floats:
        nodes = self._store.get(chunk)
        return self._integrate(chunk, self._starts[chunk])[0] if nodes is None else nodes

    def _integrate(self, chunk: int, start: Integrator) -> tuple[Floats, Integrator | None]:
        # Chunks grow with the distance from the epoch, so that a short span stays cheap.
        longest_s = _LONGEST_DRAG_CHUNK_S if self._forces.has_drag else _LONGEST_CHUNK_S
        if self._forces.lone_j2_km5_s2:  # so quick that starting a chunk would count
            longest_s *= 2
        length_s = math.copysign(min(max(abs(start.time_s), DAY_S), longest_s), start.step_s)
        nodes, onward = _advance(self._forces, start, start.time_s + length_s)
        nodes = nodes if start.step_s > 0 else nodes[::-1].copy()
        self._store.put(chunk, nodes)
        return nodes, onward

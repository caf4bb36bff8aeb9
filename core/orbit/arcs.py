"""Integrating smooth motion from a state, one way in time, in chunks."""

import itertools
import math
from collections.abc import Hashable
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from core.base.arrays import Floats
from core.earth.constants import DAY_S, GRAVITY_RADIUS_KM
from core.earth.orientation import orientation
from core.earth.space_weather import space_weather
from core.orbit.chunks import ChunkStore
from core.orbit.elements import period_s, size_and_shape
from core.orbit.everhart import MAX_STEP_S, TOLERANCE, Everhart
from core.orbit.force_model import ForceModel, for_fixed_step
from core.orbit.geopotential import geopotential
from core.orbit.hermite import fill_states, interpolate
from core.orbit.multistep import START_STEPS, Multistep
from core.orbit.shelf import SHELF
from core.orbit.trajectory import Trajectory

Integrator = Everhart | Multistep

_LONGEST_CHUNK_S = 16 * DAY_S
_LONGEST_DRAG_CHUNK_S = 4 * DAY_S  # the table of air must stay in the orbit's plane
_NEAR_CIRCULAR_E = 0.05
_MULTISTEP_MAX_RADIUS_KM = 50_000.0  # higher up the Moon soon makes any orbit eccentric
_OUTGROWN_STEP = 1.3


class Arc(Trajectory):
    """From a state at the model's epoch, as far as it is asked, but not far beyond `length_s`.

    `ends_s` has the distance in time to each chunk's end, and `onward` is None once it has come
    down. A chunk that the store has lost is integrated again, exactly.
    """

    def __init__(
        self,
        model: ForceModel,
        state: tuple[Floats, Floats],
        way: int,
        store: ChunkStore,
        tolerance: float = TOLERANCE,
        length_s: float = math.inf,
    ) -> None:
        self.model, self.state, self.way, self.tolerance = model, state, way, tolerance
        self._store, self._length_s = store, length_s
        self.onward: Integrator | None = self._start(state)
        self.ends_s: list[float] = []
        self._starts: list[tuple[Integrator, object]] = []  # each with its key in the store

    @property
    def start_tt_s(self) -> float:
        return self.model.epoch_tt_s

    def sequel(
        self, tt_s: float, state: tuple[Floats, Floats], length_s: float = math.inf, **model: Any
    ) -> "Arc":
        """The arc that goes on from a new state, with any changes to the force model."""
        changed = replace(self.model, epoch_tt_s=tt_s, **model)
        return Arc(changed, state, self.way, self._store, self.tolerance, length_s)

    def state_at(self, tt_s: float) -> tuple[Floats, Floats]:
        if tt_s == self.start_tt_s:
            return self.state
        position_km, velocity_km_s = self._states(np.array([tt_s]))
        return position_km[0], velocity_km_s[0]

    def reach(self, away_s: float) -> None:
        with self._store.lock:
            while self.onward and (not self.ends_s or self.ends_s[-1] < away_s):
                start = self.onward, object()
                nodes, self.onward = self._integrate(*start)
                self._starts.append(start)
                self.ends_s.append(float(np.abs(nodes[[0, -1], 0]).max()))
                if not self.onward:
                    end_tt_s = self.start_tt_s + self.way * self.ends_s[-1]
                    setattr(self, "last_tt_s" if self.way > 0 else "first_tt_s", end_tt_s)

    def _states(self, tt_s: Floats) -> tuple[Floats, Floats]:
        time_s = tt_s - self.start_tt_s
        away_s = np.abs(time_s)
        if (away_s[1:] < away_s[:-1]).any():  # in order, each chunk has one run of rows
            order = np.argsort(away_s, kind="stable")
            states = np.empty((2, len(tt_s), 3))
            states[:, order] = self._states(tt_s[order])
            return states[0], states[1]
        position_km, velocity_km_s = np.empty((2, len(tt_s), 3))
        with self._store.lock:
            self.reach(min(away_s.max(initial=0), self._length_s))
            edges = [0, *away_s.searchsorted(self.ends_s[:-1], "right").tolist(), len(tt_s)]
        for chunk, (first, end) in enumerate(itertools.pairwise(edges)):
            if first < end:
                rows = slice(first, end)
                nodes = self._nodes(*self._starts[chunk])
                fill_states(nodes, time_s[rows], position_km[rows], velocity_km_s[rows])
        return position_km, velocity_km_s

    def _nodes(self, start: Integrator, key: object) -> Floats:
        with self._store.lock:
            nodes = self._store.get(key)
            return self._integrate(start, key)[0] if nodes is None else nodes

    def _integrate(self, start: Integrator, key: object) -> tuple[Floats, Integrator | None]:
        # Chunks grow with the distance from the start, so that a short span stays cheap.
        longest_s = _LONGEST_DRAG_CHUNK_S if self.model.has_drag else _LONGEST_CHUNK_S
        if self.model.lone_j2_km5_s2:  # so quick that starting a chunk would count
            longest_s *= 2
        length_s = min(max(abs(start.time_s), DAY_S), longest_s)
        if (left_s := self._length_s - abs(start.time_s)) < 1.25 * length_s:
            length_s = left_s  # a last chunk of a step or two could not be interpolated
        until_s = start.time_s + self.way * max(length_s, 1e-3)

        def integrated() -> tuple[Floats, Integrator | None]:
            nodes, onward = advance(self.model, start, until_s)
            return nodes if self.way > 0 else nodes[::-1].copy(), onward

        nodes, onward = SHELF.fetch(lambda: (self._origin, start.time_s, until_s), integrated)
        self._store.put(key, nodes)
        return nodes, onward

    @cached_property
    def _origin(self) -> Hashable:
        """All that the motion depends on, with the data tables that a user may replace."""
        tables = orientation(), geopotential(), space_weather() if self.model.has_drag else None
        state = np.concatenate(self.state).tobytes()
        return self.model, state, self.tolerance, self._length_s, *tables

    def _start(self, state: tuple[Floats, Floats]) -> Integrator:
        forces = self.model.forces
        adaptive = Everhart.start(*state, self.way, self.tolerance)
        a_km, e = size_and_shape(*state)
        suits_multistep = e < _NEAR_CIRCULAR_E and a_km < _MULTISTEP_MAX_RADIUS_KM
        if forces.integrator == "everhart" or (forces.integrator == "auto" and not suits_multistep):
            return adaptive
        if self.model.thrust.axes >= 0 or self._length_s < period_s(a_km):
            return adaptive
        step_s = self.way * _multistep_s(a_km, e, forces.gravity_degree)
        reach_s = (START_STEPS + 1) * abs(step_s)
        spare_s = reach_s + _overshoot_s(state)
        model = self.model.dynamics(0.0, state, -spare_s, spare_s)
        fixed = for_fixed_step(model, step_s)
        (before, from_before), (after, from_after) = (
            Everhart.start(*state, way).advance(
                model._replace(floor_km=fixed.floor_km), way * reach_s
            )
            for way in (-1, 1)
        )
        if not (from_before and from_after):  # it is too low within the first steps
            return adaptive
        time_s = np.arange(-START_STEPS, START_STEPS + 1, dtype=float) * step_s
        nodes = np.vstack([before[:0:-1], after])
        return Multistep.start(fixed, step_s, *interpolate(nodes, time_s))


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


def advance(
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

"""The 15th-order Gauss-Everhart integrator, with adaptive steps.

E. Everhart, An efficient integrator that uses Gauss-Radau spacings, IAU Colloquium 83 (1985).
Over a step the acceleration is a polynomial through eight Radau nodes, kept in Newton's form.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.polynomial import Legendre, Polynomial

from core.base.arrays import Floats
from core.base.jit import inner, kernel
from core.base.vec3 import Vec, add, add_scaled, norm, row, scale, set_row, sub
from core.earth.constants import DAY_S, GM_EARTH_KM3_S2
from core.orbit.dynamics import (
    Dynamics,
    is_aloft,
    perturbation,
    smooth_for_s,
    with_centre,
    write_node,
)

TOLERANCE = 1e-7
"""The size aimed at for the polynomial's last term, against the whole acceleration."""
MAX_STEP_S = DAY_S
_MAX_NODES = 16_385

_RADAU = (np.sort((Legendre.basis(7) + Legendre.basis(8)).roots().real) + 1) / 2
_RADAU[0] = 0.0
_MIDDLE, _END = 8, 9
_PLACES = np.r_[_RADAU, 0.5, 1.0]
_BASIS = [Polynomial([1.0]), *(Polynomial.fromroots(_RADAU[:k]) for k in range(1, 8))]
# Each basis polynomial integrated once and twice up to each place.
_ONCE, _TWICE = (np.array([each.integ(k)(_PLACES) for each in _BASIS]).T.copy() for k in (1, 2))


@dataclass(frozen=True, eq=False)
class Everhart:
    """An integration at rest. `memory` holds the polynomial, then position and velocity."""

    time_s: float
    step_s: float
    memory: Floats
    tolerance: float = TOLERANCE

    @classmethod
    def start(
        cls,
        position_km: Floats,
        velocity_km_s: Floats,
        direction: int,
        tolerance: float = TOLERANCE,
        time_s: float = 0.0,
    ) -> "Everhart":
        memory = np.vstack([np.zeros((8, 3)), position_km, velocity_km_s])
        return cls(time_s, 20.0 * direction, memory, tolerance)

    @property
    def state(self) -> tuple[Floats, Floats]:
        return self.memory[8], self.memory[9]

    def advance(self, model: Dynamics, until_s: float) -> tuple[Floats, "Everhart | None"]:
        """Nodes from here towards `until_s`, and how to go on: None if the orbit came down."""
        memory, nodes = self.memory.copy(), np.empty((_MAX_NODES, 7))
        count, step_s = _advance(
            model,
            self.time_s,
            self.step_s,
            until_s,
            self.tolerance,
            memory,
            np.empty((8, 3)),
            nodes,
        )
        onward = Everhart(nodes[count - 1, 0], step_s, memory, self.tolerance) if step_s else None
        return nodes[:count].copy(), onward


@inner
def _state_at(memory: Floats, place: int, step_s: float) -> tuple[Vec, Vec]:
    once, twice = (0.0, 0.0, 0.0), (0.0, 0.0, 0.0)
    for k in range(7, -1, -1):
        once = add_scaled(once, _ONCE[place, k], row(memory, k))
        twice = add_scaled(twice, _TWICE[place, k], row(memory, k))
    velocity = row(memory, 9)
    shift = scale(step_s, add_scaled(scale(_PLACES[place], velocity), step_s, twice))
    return add(row(memory, 8), shift), add_scaled(velocity, step_s, once)


@inner
def _fit(memory: Floats, node: int, value: Vec) -> None:
    """Make the polynomial pass through a value at a node, given its lower terms."""
    for k in range(node):
        value = scale(1 / (_RADAU[node] - _RADAU[k]), sub(value, row(memory, k)))
    set_row(memory, node, value)


@inner
def _shift(memory: Floats, scratch: Floats, origin: float, stretch: float) -> None:
    """Carry the polynomial over to another step, as its first guess."""
    for node in range(8):
        place, value = origin + stretch * _RADAU[node], row(memory, 7)
        for k in range(6, -1, -1):
            value = add_scaled(row(memory, k), place - _RADAU[k], value)
        set_row(scratch, node, value)
    for node in range(8):
        _fit(memory, node, row(scratch, node))


@inner
def _converge(model: Dynamics, time_s: float, step_s: float, memory: Floats) -> None:
    _, last_velocity = _state_at(memory, _END, step_s)
    for sweep in range(12):
        for node in range(min(sweep, 1), 8):
            position, velocity = _state_at(memory, node, step_s)
            small = perturbation(model, time_s + _RADAU[node] * step_s, position, velocity)
            _fit(memory, node, with_centre(small, position))
        _, velocity = _state_at(memory, _END, step_s)
        # A sweep gains three digits or more, so the next one would change nothing.
        if sweep > 0 and norm(sub(velocity, last_velocity)) < 1e-13 * norm(velocity):
            break
        last_velocity = velocity


@kernel
def _advance(
    model: Dynamics,
    time_s: float,
    step_s: float,
    until_s: float,
    tolerance: float,
    memory: Floats,
    scratch: Floats,
    nodes: Floats,
) -> tuple[int, float]:
    write_node(nodes, 0, time_s, row(memory, 8), row(memory, 9))
    count = 1
    while (until_s - time_s) * step_s > 0 and count + 2 <= len(nodes):
        step_s = (time_s + step_s) - time_s  # so that the clock loses nothing to rounding
        _converge(model, time_s, step_s, memory)
        error = norm(row(memory, 7)) / norm(row(memory, 0))
        # The floor carries it across kinks in a force, which no step is short enough for.
        floor_s = 1e-3 * math.sqrt(norm(row(memory, 8)) ** 3 / GM_EARTH_KM3_S2)
        stretch = min((tolerance / (error + 1e-30)) ** (1 / 7), 1.5, MAX_STEP_S / abs(step_s))
        stretch = max(stretch, floor_s / abs(step_s))
        if stretch < 0.6:
            _shift(memory, scratch, 0.0, stretch)
        else:
            for place in range(_MIDDLE, _END + 1):
                position, velocity = _state_at(memory, place, step_s)
                if not is_aloft(position, model.floor_km):
                    return count, 0.0
                write_node(nodes, count, time_s + _PLACES[place] * step_s, position, velocity)
                count += 1
            set_row(memory, 8, position)
            set_row(memory, 9, velocity)
            time_s += step_s
            smooth_s = smooth_for_s(model, time_s, position, velocity, math.copysign(1, step_s))
            stretch = min(stretch, smooth_s / abs(step_s))
            _shift(memory, scratch, 1.0, stretch)
        step_s *= stretch
    return count, step_s

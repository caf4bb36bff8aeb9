"""A 12th-order Gauss-Jackson integrator for near-circular orbits: one force evaluation a step.

M. Berry and L. Healy, J. Astronaut. Sci. 52 (2004). Position and velocity are running sums of the
acceleration plus Euler-Maclaurin corrections. Nodes are written six steps late, from the centred
corrections, which do not amplify the short waves of the gravity field.
"""

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from core.base.arrays import Floats
from core.base.jit import inner, kernel
from core.base.vec3 import Vec, add, add_scaled, row, scale, set_row
from core.orbit.dynamics import (
    Dynamics,
    accelerations,
    is_aloft,
    perturbation,
    with_centre,
    write_node,
)

HALF = 6
POINTS = 2 * HALF + 1
START_STEPS = HALF + 12
_SMOOTH = np.array([math.comb(24, k) for k in range(25)]) / 2**24
_BERNOULLI = [(1, 6), (-1, 30), (1, 42), (-1, 30), (5, 66), (-691, 2730), (7, 6)]


def _weights(place: int) -> Floats:
    """Weights of the 13 accelerations in the position, the velocity and the value at a place."""
    weights = []
    for point in range(POINTS):
        taylor, denominator = [1], 1  # the point's Lagrange polynomial around the place
        for other in set(range(POINTS)) - {point}:
            pairs = zip([*taylor, 0], [0, *taylor], strict=True)
            taylor = [(place - other) * same + lower for same, lower in pairs]
            denominator *= point - other
        terms = [Fraction(*pair) / (2 * k + 2) for k, pair in enumerate(_BERNOULLI)]
        position = sum(term * value for term, value in zip(terms, taylor[0::2], strict=False))
        velocity = -sum(term * value for term, value in zip(terms, taylor[1::2], strict=False))
        weights.append([Fraction(each, denominator) for each in (position, velocity, taylor[0])])
    return np.array(weights, float).T


_CENTRE, _LAST, _NEXT = _weights(HALF), _weights(POINTS - 1), _weights(POINTS)
_WEIGHTS = np.array([_CENTRE[0], _CENTRE[1], _LAST[0], _NEXT[0], _NEXT[1] + _NEXT[2] / 2])
_CENTRE_POSITION, _CENTRE_VELOCITY, _CORRECT_POSITION, _PREDICT_POSITION, _PREDICT_VELOCITY = range(
    5
)


@dataclass(frozen=True, eq=False)
class Multistep:
    """An integration at rest, `steps` from the epoch.

    `memory` holds accelerations, first sums and second sums of the 13 steps around that time.
    """

    steps: int
    step_s: float
    memory: Floats
    state: tuple[Floats, Floats]

    @property
    def time_s(self) -> float:
        return self.steps * self.step_s

    @classmethod
    def start(
        cls, model: Dynamics, step_s: float, position_km: Floats, velocity_km_s: Floats
    ) -> "Multistep":
        """Begin from accurate states at the steps from -`START_STEPS` to `START_STEPS`.

        Each state implies the sums' constants, with an error from the short gravity waves that
        would grow into metres a day along the track. A smooth mean over the states removes it.
        """
        force = np.empty_like(position_km)
        time_s = np.arange(-START_STEPS, START_STEPS + 1) * step_s
        accelerations(model, np.column_stack([time_s, position_km, velocity_km_s]), force)
        corrections = np.lib.stride_tricks.sliding_window_view(force, POINTS, axis=0) @ _CENTRE.T
        centres = slice(HALF, -HALF)
        first = np.cumsum(force, axis=0) - force / 2
        first += _SMOOTH @ (velocity_km_s[centres] / step_s - corrections[..., 1] - first[centres])
        rise = first + force / 2
        second = np.cumsum(rise, axis=0) - rise
        second += _SMOOTH @ (
            position_km[centres] / step_s**2 - corrections[..., 0] - second[centres]
        )
        around_epoch = slice(START_STEPS - HALF, START_STEPS + HALF + 1)
        state = position_km[START_STEPS], velocity_km_s[START_STEPS]
        return cls(0, step_s, np.array([force, first, second])[:, around_epoch], state)

    def advance(self, model: Dynamics, until_s: float) -> tuple[Floats, "Multistep | None"]:
        """Nodes from here to `until_s`, and how to go on: None if it came down to the floor."""
        steps = math.ceil(until_s / self.step_s) - self.steps
        work, nodes = np.empty((3, POINTS + steps, 3)), np.empty((steps + 1, 7))
        work[:, :POINTS] = self.memory
        count = _advance(model, self.steps, self.step_s, work[0], work[1], work[2], nodes)
        if count <= steps:
            return nodes[: max(count, 1)], None
        state = nodes[-1, 1:4].copy(), nodes[-1, 4:].copy()
        return nodes, Multistep(self.steps + steps, self.step_s, work[:, steps:].copy(), state)


@inner
def _corrected(sum_: Vec, force: Floats, oldest: int, formula: int) -> Vec:
    total = (0.0, 0.0, 0.0)
    for k in range(POINTS):
        total = add_scaled(total, _WEIGHTS[formula, k], row(force, oldest + k))
    return add(sum_, total)


@kernel
def _advance(
    model: Dynamics,
    steps_before: int,
    h: float,
    force: Floats,
    first: Floats,
    second: Floats,
    nodes: Floats,
) -> int:
    for i in range(len(nodes)):
        position = scale(h * h, _corrected(row(second, i + HALF), force, i, _CENTRE_POSITION))
        velocity = scale(h, _corrected(row(first, i + HALF), force, i, _CENTRE_VELOCITY))
        write_node(nodes, i, (steps_before + i) * h, position, velocity)
        if not is_aloft(position, model.floor_km):
            return i
        new = i + POINTS
        if new == len(force):
            break
        halfway = add_scaled(row(first, new - 1), 0.5, row(force, new - 1))
        set_row(second, new, add(row(second, new - 1), halfway))
        position = scale(h * h, _corrected(row(second, new), force, i, _PREDICT_POSITION))
        velocity = scale(h, _corrected(halfway, force, i, _PREDICT_VELOCITY))
        small = perturbation(model, (steps_before + new - HALF) * h, position, velocity)
        set_row(force, new, with_centre(small, position))
        # Only the central term is worth evaluating again; that keeps long steps stable.
        position = scale(h * h, _corrected(row(second, new), force, i + 1, _CORRECT_POSITION))
        set_row(force, new, with_centre(small, position))
        set_row(first, new, add_scaled(halfway, 0.5, row(force, new)))
    return len(nodes)

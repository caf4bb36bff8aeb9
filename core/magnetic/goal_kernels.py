"""The goals of a walk along a field line, and how each is picked up or given up."""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.base.arrays import Floats, Ints
from core.base.jit import inner
from core.base.vec3 import Vec, add_scaled, dot, norm, set_row, unit
from core.magnetic.field_kernels import (
    TAIL,
    Field,
    field_nt,
    tail_of,
)
from core.magnetic.igrf import RADIUS_KM
from core.magnetic.status import Status
from core.magnetic.step_kernels import (
    ARC,
    HEIGHT,
    height_and_up,
    point_in,
    share_at,
    way_in,
)

NEAR, CONJUGATE, NORTH, SOUTH, MIRROR, EQUATOR, WEAKEST = range(7)
"""The goals. `Goal` in `core.magnetic.model` describes them."""
_RISE, _FALL, IDLE = 7, 8, -1

_SAME_KM = 1e-6
_GOLDEN = (3 - math.sqrt(5)) / 2
NOWHERE = (0.0, 0.0, 0.0)
# Gauss's rule in the angle t, where the arc is (1 - cos t) / 2: that removes the square roots
# at the two mirror points.
_ROOTS, _GAUSS = np.polynomial.legendre.leggauss(20)
_SHARES = (1 + np.sin(np.pi / 2 * _ROOTS)) / 2
_SHARE_WEIGHTS = np.pi / 4 * _GAUSS * np.cos(np.pi / 2 * _ROOTS)


class Limits(NamedTuple):
    open_km: float
    tolerance: float


class Search(NamedTuple):
    """One point's goals, and what was found: x, y, z, arc length, integral invariant, clearance."""

    heights_km: Floats
    waiting: Ints
    found: Floats
    status: NDArray[np.uint8]


@inner
def reach(search: Search, goal: int, position_km: Vec, arc_km: float) -> None:
    set_row(search.found, goal, position_km)
    search.found[goal, 3] = arc_km
    search.status[goal] = Status.REACHED.value
    search.waiting[goal] = IDLE


@inner
def reach_in(search: Search, goal: int, step: Floats, share: float) -> None:
    reach(search, goal, point_in(step, share), step[ARC, 0] + share * step[ARC, 1])


@inner
def _is_limited(search: Search, goal: int) -> bool:
    """The equator is sought beyond any limit."""
    return search.waiting[goal] != IDLE and search.waiting[goal] != EQUATOR


@inner
def leave(search: Search, step: Floats, share: float, normal: Vec, status: int) -> None:
    """Give up the goals where the line passes a limit that has this normal."""
    way = unit(way_in(step, share))
    for goal in range(len(search.waiting)):
        if _is_limited(search, goal):
            search.found[goal, 3] = step[ARC, 0] + share * step[ARC, 1]
            search.found[goal, 5] = dot(way, unit(normal)) ** 2
            search.status[goal], search.waiting[goal] = status, IDLE


@inner
def note_clearance(
    field: Field, limits: Limits, search: Search, step: Floats, top_km: float
) -> None:
    """By what share the line has kept clear of the limits so far."""
    clearance = 1 - (top_km + RADIUS_KM) / limits.open_km
    if field[1] and math.isfinite(field[2][TAIL]):
        sunward, tail_km = tail_of(field[2])
        for k in range(8):
            clearance = min(clearance, 1 - dot(sunward, point_in(step, k / 8)) / tail_km)
    for goal in range(len(search.waiting)):
        if _is_limited(search, goal) and not search.found[goal, 5] < clearance:
            search.found[goal, 5] = clearance


@inner
def point_at(steps: Floats, arc_km: float) -> Vec:
    index = 0
    while arc_km > steps[index, ARC, 0] + steps[index, ARC, 1]:
        index += 1
    return point_in(steps[index], (arc_km - steps[index, ARC, 0]) / steps[index, ARC, 1])


@inner
def weakest_arc_km(field: Field, steps: Floats, end_km: float) -> float:
    """Where the field is weakest before the end of an arc: a scan, then golden sections."""
    gap_km, best_km, least_nt = end_km / 32, 0.0, math.inf
    for k in range(1, 32):
        strength_nt = norm(field_nt(field, point_at(steps, k * gap_km)))
        if strength_nt < least_nt:
            best_km, least_nt = k * gap_km, strength_nt
    near_km, far_km = best_km - gap_km, best_km + gap_km
    for _ in range(20):
        if abs(far_km - best_km) < abs(near_km - best_km):
            near_km, far_km = far_km, near_km
        trial_km = best_km + _GOLDEN * (far_km - best_km)
        strength_nt = norm(field_nt(field, point_at(steps, trial_km)))
        if strength_nt < least_nt:
            near_km, best_km, least_nt = best_km, trial_km, strength_nt
        else:
            far_km = trial_km
    return best_km


@inner
def invariant_km(field: Field, steps: Floats, arc_km: float, mirror_nt: float) -> float:
    """The integral of √(1 - B / Bm) between the mirror points."""
    total = 0.0
    for k in range(len(_SHARES)):
        strength_nt = norm(field_nt(field, point_at(steps, _SHARES[k] * arc_km)))
        total += _SHARE_WEIGHTS[k] * math.sqrt(max(1 - strength_nt / mirror_nt, 0.0))
    return total * arc_km


@inner
def pass_heights(
    field: Field, search: Search, step: Floats, low: float, high: float, a_km: float, b_km: float
) -> None:
    """Pick up the heights in a part of a step that only rises or only falls, from a to b."""
    for goal in range(len(search.waiting)):
        level_km, waiting = search.heights_km[goal], search.waiting[goal]
        rises = waiting == _RISE and a_km < level_km <= b_km
        if rises or (
            waiting == _FALL and b_km < min(a_km, level_km) <= level_km <= a_km + _SAME_KM
        ):
            reach_in(
                search, goal, step, share_at(field, step, HEIGHT, NOWHERE, level_km, low, high)
            )


@inner
def set_out(
    field: Field, sense: float, start_km: Vec, start_nt: Vec, axis: Vec, goals: Ints, search: Search
) -> bool:
    """Mark the goals that lie this way from the start. Returns whether there are any."""
    height_km, up = height_and_up(start_km)
    northern = dot(up, start_nt) < 0
    upward, busy = northern == (sense < 0), False
    for k in range(len(goals)):
        goal, waiting = goals[k], IDLE
        if goal in (MIRROR, WEAKEST):
            ahead_km = add_scaled(start_km, 1e-5 * norm(start_km), unit(start_nt))
            if (norm(field_nt(field, ahead_km)) < norm(start_nt)) == (sense > 0):
                waiting = goal
        elif goal == EQUATOR:
            if (dot(axis, start_km) < 0) == (sense > 0):
                waiting = EQUATOR
        elif goal == CONJUGATE or goal == (SOUTH if northern else NORTH):
            if upward:
                waiting = _FALL
        elif abs(search.heights_km[k] - height_km) <= _SAME_KM:
            reach(search, k, start_km, 0.0)
        elif upward == (search.heights_km[k] > height_km):
            waiting = _RISE if upward else _FALL
        search.waiting[k] = waiting
        busy |= waiting != IDLE
    return busy

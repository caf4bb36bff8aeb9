"""The tracer: it walks a line once in each direction, and picks up every goal on the way."""

import math

import numpy as np
from numpy.typing import NDArray

from core.base.arrays import Floats, Ints
from core.base.jit import inner, kernel
from core.base.vec3 import Vec, dot, norm, row, scale, set_row
from core.magnetic.field_kernels import (
    RECORD,
    Field,
    Sources,
    field_nt,
    is_covered,
    move_to,
    tail_of,
)
from core.magnetic.goal_kernels import (
    EQUATOR,
    IDLE,
    MIRROR,
    NOWHERE,
    WEAKEST,
    Limits,
    Search,
    invariant_km,
    leave,
    note_clearance,
    pass_heights,
    point_at,
    reach,
    reach_in,
    set_out,
    weakest_arc_km,
)
from core.magnetic.igrf import RADIUS_KM
from core.magnetic.igrf_kernels import FACTOR_COUNT, dipole_axis
from core.magnetic.status import Status
from core.magnetic.step_kernels import (
    ARC,
    CLIMB,
    PLANE,
    RADIUS,
    STRENGTH,
    advance,
    height_and_up,
    point_in,
    share_at,
)

MAX_STEPS = 3000
DIPOLE_KM = 1000 * RADIUS_KM
"""From here on the main field is its dipole."""

_STALL = 60  # steps
_LONGEST_LINE = 3.5  # of the limit's radius; a dipole's line that touches it has 2.76
_CORE_KM = 0.55 * RADIUS_KM


@inner
def _walk(
    field: Field,
    sense: float,
    start_km: Vec,
    start_nt: Vec,
    axis: Vec,
    limits: Limits,
    search: Search,
    slopes: Floats,
    steps: Floats,
) -> int:
    """Follow the line one way until no goal is waiting. Returns the number of steps."""
    position_km, arc_km, mirror_nt = start_km, 0.0, norm(start_nt)
    set_row(slopes, 0, scale(sense / mirror_nt, start_nt))
    height_km, up = height_and_up(start_km)
    climb, length_km = dot(up, row(slopes, 0)), 0.1 * norm(start_km)
    top_km = height_km
    for index in range(MAX_STEPS):
        step = steps[index]
        step[ARC, 0] = arc_km
        position_km, strength_nt, length_km = advance(
            field, sense, position_km, length_km, limits.tolerance, slopes, steps, index
        )
        if math.isnan(strength_nt):
            return index
        arc_km += step[ARC, 1]
        if index >= _STALL and arc_km - steps[index - _STALL, ARC, 0] < 1e-3 * norm(position_km):
            return index  # it is caught on a magnetopause, where the field jumps
        note_clearance(field, limits, search, step, top_km)
        before_km, climb_before, turn = height_km, climb, 0.0
        height_km, up = height_and_up(position_km)
        climb = dot(up, row(slopes, 0))
        if climb * climb_before < 0:
            turn = share_at(field, step, CLIMB, NOWHERE, 0.0, 0.0, 1.0)
            turn_km = height_and_up(point_in(step, turn))[0]
            pass_heights(field, search, step, 0.0, turn, before_km, turn_km)
            before_km, top_km = turn_km, max(top_km, turn_km)
            if norm(point_in(step, turn)) > limits.open_km:  # its ends may both lie within
                share = share_at(field, step, RADIUS, NOWHERE, limits.open_km, 0.0, turn)
                leave(search, step, share, point_in(step, share), Status.OPEN.value)
        pass_heights(field, search, step, turn, 1.0, before_km, height_km)

        radius_km = norm(position_km)
        for goal in range(len(search.waiting)):
            waiting = search.waiting[goal]
            if waiting == IDLE:
                continue
            mirrors = waiting in (MIRROR, WEAKEST)
            if mirrors and strength_nt >= mirror_nt:
                low = 0.0 if index else 1e-5  # the start is a mirror point too
                share = share_at(field, step, STRENGTH, NOWHERE, mirror_nt, low, 1.0)
                reach_in(search, goal, step, share)
                end_km = search.found[goal, 3]
                if waiting == MIRROR:
                    search.found[goal, 4] = invariant_km(field, steps, end_km, mirror_nt)
                else:
                    weakest_km = weakest_arc_km(field, steps, end_km)
                    reach(search, goal, point_at(steps, weakest_km), weakest_km)
            elif waiting == EQUATOR:
                if sense * dot(axis, position_km) >= 0:
                    reach_in(search, goal, step, share_at(field, step, PLANE, axis, 0.0, 0.0, 1.0))
                elif radius_km > DIPOLE_KM:
                    reach(search, goal, position_km, arc_km)
            elif not mirrors and climb < 0 and height_km < min(search.heights_km[goal], 0.0):
                search.status[goal], search.waiting[goal] = Status.TOO_LOW.value, IDLE
                search.found[goal, 5] = (search.heights_km[goal] - top_km) / RADIUS_KM
        if radius_km > limits.open_km:
            share = share_at(field, step, RADIUS, NOWHERE, limits.open_km, 0.0, 1.0)
            leave(search, step, share, point_in(step, share), Status.OPEN.value)
        elif not is_covered(field[1], field[2], position_km):
            sunward, tail_km = tail_of(field[2])
            share = share_at(field, step, PLANE, sunward, tail_km, 0.0, 1.0)
            leave(search, step, share, sunward, Status.OUTSIDE_MODEL.value)
        elif arc_km > _LONGEST_LINE * limits.open_km:  # it winds about beyond the magnetopause
            leave(search, step, 1.0, NOWHERE, Status.LOST.value)
        busy = False
        for goal in range(len(search.waiting)):
            busy |= search.waiting[goal] != IDLE
        if not busy or radius_km < _CORE_KM:
            return index + 1
    return MAX_STEPS


@kernel
def survey(
    sources: Sources,
    position_km: Floats,
    goals: Ints,
    heights_km: Floats,
    limits: Limits,
    found: Floats,
    status: NDArray[np.uint8],
    steps: Floats,
) -> tuple[int, int]:
    """Fill `found`, `[n, goals, 6]`, and `status`, `[n, goals]`.

    `steps`, `[2, MAX_STEPS, 6, 3]`, is left with the last point's line, against the field and
    along it. Returns the numbers of those steps.
    """
    factors, slopes = np.empty(FACTOR_COUNT), np.empty((7, 3))
    field = factors, sources.routine, np.empty(RECORD)
    waiting = np.empty(len(goals), np.int64)
    against = along = 0
    for i in range(len(position_km)):
        move_to(sources, i, field)
        start_km = row(position_km, i)
        start_nt, failure = NOWHERE, Status.LOST.value
        if not math.isfinite(norm(start_km)):
            failure = Status.NO_POSITION.value
        elif norm(start_km) < _CORE_KM or not is_covered(field[1], field[2], start_km):
            failure = Status.OUTSIDE_MODEL.value
        else:
            start_nt = field_nt(field, start_km)
        for k in range(len(goals)):
            status[i, k] = failure
        against = along = 0
        if not norm(start_nt) > 0:
            continue
        axis = dipole_axis(factors)
        search = Search(heights_km[i], waiting, found[i], status[i])
        for way in range(2):
            sense, count = 2.0 * way - 1, 0
            if set_out(field, sense, start_km, start_nt, axis, goals, search):
                count = _walk(
                    field, sense, start_km, start_nt, axis, limits, search, slopes, steps[way]
                )
            against, along = along, count
    return against, along

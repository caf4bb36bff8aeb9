"""Interpolation between traced field lines."""

import math

import numpy as np

from core.base.arrays import Bools, Floats
from core.base.jit import inner, kernel
from core.base.vec3 import Mat, Vec, add, add_scaled, rotate, row, scale, set_row


@inner
def _weights(t: float) -> tuple[float, float, float, float]:
    """Of the cubic through nodes at -1, 0, 1 and 2."""
    inner_pair, outer_pair = t * (t - 1) / 6, (t + 1) * (t - 2) / 2
    return inner_pair * (2 - t), outer_pair * (t - 1), -outer_pair * t, inner_pair * (t + 1)


@inner
def _node(flat: Floats, first: int) -> Vec:
    # Unsigned indices spare the tests for negative ones.
    return flat[np.uintp(first)], flat[np.uintp(first + 1)], flat[np.uintp(first + 2)]


@inner
def _blended(flat: Floats, first: int, weights: tuple[float, float, float, float]) -> Vec:
    """Three of the six values of four nodes in a row."""
    total = scale(weights[0], _node(flat, first))
    total = add_scaled(total, weights[1], _node(flat, first + 6))
    total = add_scaled(total, weights[2], _node(flat, first + 12))
    return add_scaled(total, weights[3], _node(flat, first + 18))


@kernel
def interpolate(
    nodes: Floats,
    is_good: Bools,
    to_sphere: Mat,
    origin_and_step: Vec,
    points_km: Floats,
    ends_km: Floats,
    directions: Floats,
    is_left: Bools,
) -> None:
    """`nodes[i, j]` is a line's move and direction; `is_left` marks the points to be traced."""
    first_u, first_v, step = origin_and_step
    size, flat = len(nodes), nodes.ravel()
    last = size - 2
    for k in range(len(points_km)):
        point = row(points_km, k)
        x, y, z = rotate(to_sphere, point)
        share = 1 / ((1 + z) * step)
        u, v = x * share - first_u / step, y * share - first_v / step
        if not (1 <= u < last and 1 <= v < last and is_good[int(u), int(v)]):
            is_left[k] = not math.isnan(u)
            set_row(ends_km, k, (math.nan, math.nan, math.nan))
            set_row(directions, k, (math.nan, math.nan, math.nan))
            continue
        i, j = int(u), int(v)
        along_u, along_v = _weights(u - i), _weights(v - j)
        move = direction = (0.0, 0.0, 0.0)
        for a in range(4):
            first = ((i - 1 + a) * size + j - 1) * 6
            move = add_scaled(move, along_u[a], _blended(flat, first, along_v))
            direction = add_scaled(direction, along_u[a], _blended(flat, first + 3, along_v))
        is_left[k] = False
        set_row(ends_km, k, add(point, move))
        set_row(directions, k, direction)

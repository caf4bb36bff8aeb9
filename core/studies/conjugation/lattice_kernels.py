"""Interpolation between traced field lines."""

import math

from core.base.arrays import Bools, Floats
from core.base.jit import inner, kernel
from core.base.vec3 import Mat, Vec, add, add_scaled, rotate, row, set_row


@inner
def _weights(t: float) -> tuple[float, float, float, float]:
    """Of the cubic through nodes at -1, 0, 1 and 2."""
    inner_pair, outer_pair = t * (t - 1) / 6, (t + 1) * (t - 2) / 2
    return inner_pair * (2 - t), outer_pair * (t - 1), -outer_pair * t, inner_pair * (t + 1)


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
    last = nodes.shape[0] - 2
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
            for b in range(4):
                node, weight = nodes[i - 1 + a, j - 1 + b], along_u[a] * along_v[b]
                move = add_scaled(move, weight, (node[0], node[1], node[2]))
                direction = add_scaled(direction, weight, (node[3], node[4], node[5]))
        is_left[k] = False
        set_row(ends_km, k, add(point, move))
        set_row(directions, k, direction)

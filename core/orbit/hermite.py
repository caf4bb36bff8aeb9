"""Hermite interpolation between nodes: rows of time, position and velocity, in order of time."""

from typing import Any

import numpy as np

from core.base.arrays import Floats, floats
from core.base.jit import inner, kernel
from core.base.simd import fused, minus, pack, spread, times, triple
from core.base.vec3 import set_row


@inner
def _node_before(nodes: Floats, time_s: float) -> int:
    low, high = 0, len(nodes) - 1
    # Nodes are mostly even, and then the first guess is right.
    share = (time_s - nodes[0, 0]) / (nodes[high, 0] - nodes[0, 0])
    if 0 <= share < 1:
        guess = int(share * high)
        if nodes[guess, 0] <= time_s < nodes[guess + 1, 0]:
            return guess
    while high - low > 1:
        middle = (low + high) // 2
        if nodes[middle, 0] <= time_s:
            low = middle
        else:
            high = middle
    return low


@inner
def _node(nodes: Floats, index: int) -> tuple[float, Any, Any]:
    """The position and the velocity are in vector lanes."""
    row = nodes[min(index, len(nodes) - 1)]
    return row[0], pack(row[1], row[2], row[3], 0.0), pack(row[4], row[5], row[6], 0.0)


@inner
def _slope(early: Any, late: Any, per_s: float) -> Any:
    return times(spread(per_s), minus(late, early))


@inner
def _terms(nodes: Floats, first: int) -> tuple[tuple[float, ...], tuple[Any, ...]]:
    """The times and Newton's divided differences of four nodes, each taken twice.

    The terms of nodes that a short table lacks are zero.
    """
    (t0, p0, v0), (t1, p1, v1) = _node(nodes, first), _node(nodes, first + 1)
    (t2, p2, v2), (t3, p3, v3) = _node(nodes, first + 2), _node(nodes, first + 3)
    r01 = 1 / (t1 - t0) if len(nodes) > 1 else 0.0
    r12, r02 = (1 / (t2 - t1), 1 / (t2 - t0)) if len(nodes) > 2 else (0.0, 0.0)
    r23, r13 = (1 / (t3 - t2), 1 / (t3 - t1)) if len(nodes) > 3 else (0.0, 0.0)
    r03 = 1 / (t3 - t0) if len(nodes) > 3 else 0.0
    a1, a3, a5 = _slope(p0, p1, r01), _slope(p1, p2, r12), _slope(p2, p3, r23)
    b0, b1, b2 = _slope(v0, a1, r01), _slope(a1, v1, r01), _slope(v1, a3, r12)
    b3, b4, b5 = _slope(a3, v2, r12), _slope(v2, a5, r23), _slope(a5, v3, r23)
    c0, c1, c2 = _slope(b0, b1, r01), _slope(b1, b2, r02), _slope(b2, b3, r12)
    c3, c4 = _slope(b3, b4, r13), _slope(b4, b5, r23)
    d0, d1 = _slope(c0, c1, r02), _slope(c1, c2, r02)
    d2, d3 = _slope(c2, c3, r13), _slope(c3, c4, r13)
    e0, e1, e2 = _slope(d0, d1, r02), _slope(d1, d2, r03), _slope(d2, d3, r13)
    f0, f1 = _slope(e0, e1, r03), _slope(e1, e2, r03)
    return (t0, t0, t1, t1, t2, t2, t3), (p0, v0, b0, c0, d0, e0, f0, _slope(f0, f1, r03))


@kernel
def fill_states(nodes: Floats, time_s: Floats, positions: Floats, velocities: Floats) -> None:
    """From the polynomial through the nearest four nodes."""
    known = 0 * len(nodes)  # a literal would compile `_terms` twice
    at_s, terms = _terms(nodes, known)
    for i in range(len(time_s)):
        first = max(min(_node_before(nodes, time_s[i]) - 1, len(nodes) - 4), 0)
        if first != known:
            known, (at_s, terms) = first, _terms(nodes, first)
        position, velocity = terms[7], spread(0.0)
        for k in range(6, -1, -1):
            since_s = spread(time_s[i] - at_s[k])
            velocity = fused(since_s, velocity, position)
            position = fused(since_s, position, terms[k])
        set_row(positions, i, triple(position))
        set_row(velocities, i, triple(velocity))


def interpolate(nodes: Floats, time_s: Floats) -> tuple[Floats, Floats]:
    """Positions and velocities."""
    positions, velocities = np.empty((2, len(time_s), 3))
    fill_states(nodes, floats(time_s), positions, velocities)
    return positions, velocities

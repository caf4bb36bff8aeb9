"""Hermite interpolation between nodes: rows of time, position and velocity, in order of time."""

import numpy as np

from core.base.arrays import Floats
from core.base.jit import inner, kernel
from core.base.vec3 import add_scaled, set_row, sub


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


@kernel
def interpolate(nodes: Floats, time_s: Floats, points: int) -> tuple[Floats, Floats]:
    """Positions and velocities from the polynomial through the nearest `points` nodes."""
    points = min(points, len(nodes))
    positions, velocities = np.empty((len(time_s), 3)), np.empty((len(time_s), 3))
    for i in range(len(time_s)):
        low = _node_before(nodes, time_s[i])
        first = min(max(low - points // 2 + 1, 0), len(nodes) - points)
        # Differences from a near node keep the rounding of the weights out of the velocity.
        origin = nodes[low, 1], nodes[low, 2], nodes[low, 3]
        position, velocity = origin, (0.0, 0.0, 0.0)
        for node in range(first, first + points):
            # The node's Lagrange polynomial, its slope, and its slope at the node itself.
            value, slope, own_slope = 1.0, 0.0, 0.0
            for other in range(first, first + points):
                if other != node:
                    inverse = 1 / (nodes[node, 0] - nodes[other, 0])
                    factor = (time_s[i] - nodes[other, 0]) * inverse
                    value, slope = value * factor, slope * factor + value * inverse
                    own_slope += inverse
            since_s = time_s[i] - nodes[node, 0]
            place = sub((nodes[node, 1], nodes[node, 2], nodes[node, 3]), origin)
            rate = add_scaled(
                (nodes[node, 4], nodes[node, 5], nodes[node, 6]), -2 * own_slope, place
            )
            line = add_scaled(place, since_s, rate)
            position = add_scaled(position, value * value, line)
            velocity = add_scaled(velocity, value * value, rate)
            velocity = add_scaled(velocity, 2 * value * slope, line)
        set_row(positions, i, position)
        set_row(velocities, i, velocity)
    return positions, velocities

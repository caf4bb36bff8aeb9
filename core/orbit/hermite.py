"""Hermite interpolation between nodes: rows of time, position and velocity, in order of time."""

import numpy as np

from core.base.arrays import Floats
from core.base.jit import kernel
from core.base.vec3 import add_scaled, row, scale, set_row, sub


@kernel
def interpolate(nodes: Floats, time_s: Floats, points: int) -> tuple[Floats, Floats]:
    """Positions and velocities from the polynomial through the nearest `points` nodes."""
    points = min(points, len(nodes))
    position, velocity = np.empty((len(time_s), 3)), np.empty((len(time_s), 3))
    terms, knots = np.empty((2 * points, 3)), np.empty(2 * points)
    low, high, fitted = 0, 0, -1
    for i in range(len(time_s)):
        if not nodes[low, 0] <= time_s[i] < nodes[high, 0]:
            low, high = 0, len(nodes) - 1
            while high - low > 1:
                middle = (low + high) // 2
                if nodes[middle, 0] <= time_s[i]:
                    low = middle
                else:
                    high = middle
        first = min(max(low - points // 2 + 1, 0), len(nodes) - points)
        if first != fitted:
            fitted = first
            for k in range(2 * points):
                node = first + k // 2
                knots[k] = nodes[node, 0]
                set_row(terms, k, (nodes[node, 1], nodes[node, 2], nodes[node, 3]))
            for level in range(1, 2 * points):
                for k in range(2 * points - 1, level - 1, -1):
                    if level == 1 and k % 2:
                        node = first + k // 2
                        set_row(terms, k, (nodes[node, 4], nodes[node, 5], nodes[node, 6]))
                    else:
                        change = sub(row(terms, k), row(terms, k - 1))
                        set_row(terms, k, scale(1 / (knots[k] - knots[k - level]), change))
        value, slope = row(terms, 2 * points - 1), (0.0, 0.0, 0.0)
        for k in range(2 * points - 2, -1, -1):
            slope = add_scaled(value, time_s[i] - knots[k], slope)
            value = add_scaled(row(terms, k), time_s[i] - knots[k], value)
        set_row(position, i, value)
        set_row(velocity, i, slope)
    return position, velocity

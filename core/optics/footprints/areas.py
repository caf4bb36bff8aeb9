"""Areas on the layer, as fans of spherical triangles, for kernels. Points are as in `edge`."""

import math

from core.base.arrays import Floats
from core.base.jit import inlined, inner
from core.base.vec3 import Vec, add, add_scaled, cross, dot, norm, row, scale, sub, unit


@inlined
def _triangle(apex: Vec, a: Vec, b: Vec, stretch: float) -> tuple[float, Vec]:
    """From unit vectors, the area on an ellipsoid of unit radius, and the middle's direction."""
    # Van Oosterom and Strackee (1983). Most triangles are so small that a series will do.
    rise, run = dot(apex, cross(a, b)), 1 + dot(apex, a) + dot(a, b) + dot(b, apex)
    if abs(rise) < 0.003 * run:
        half_excess = rise / run
        half_excess -= half_excess**3 / 3
    else:
        half_excess = math.atan2(rise, run)
    middle = add(apex, add(a, b))
    swell = (stretch * stretch - 1) * middle[2] ** 2 / (1 + 2 * run)  # 1 + 2 run is its square
    return half_excess * (2 + swell * (1 - swell / 4)), scale(1 / math.sqrt(1 + 2 * run), middle)


@inner
def _apex(points: Floats, count: int) -> Vec:
    total = (0.0, 0.0, 0.0)
    for k in range(count):
        total = add(total, row(points, k))
    return unit(total)


@inner
def ring_area_km2(ring: Floats, sides: int, radius_km: float, stretch: float) -> float:
    apex, per_km, area = _apex(ring, sides), 1 / radius_km, 0.0
    for k in range(sides):
        a, b = scale(per_km, row(ring, k)), scale(per_km, row(ring, k + 1))
        area += _triangle(apex, a, b, stretch)[0]
    return area * radius_km**2 / stretch


@inner
def shared_area(segments: Floats, used: int, radius_km: float, stretch: float) -> tuple[float, Vec]:
    """The area in km² within directed segments, a pair of rows each, and its centroid.

    Where a short stretch of one edge fell between two of its vertices, the gap is bridged.
    """
    apex, per_km = _apex(segments, used), 1 / radius_km
    area, moment = 0.0, scale(1e-20, apex)
    for k in range(used):
        start, end = row(segments, k), row(segments, k + 1 if k + 1 < used else 0)
        if start == end:
            continue
        if k % 2:
            for other in range(0, used, 2):
                loose = row(segments, other)
                if other and loose == row(segments, other - 1):
                    continue  # it carries on from its own neighbour
                if norm(sub(loose, start)) < norm(sub(end, start)):
                    end = loose
        patch, middle = _triangle(apex, scale(per_km, start), scale(per_km, end), stretch)
        area += patch
        moment = add_scaled(moment, patch, middle)
    return area * radius_km**2 / stretch, scale(radius_km, unit(moment))

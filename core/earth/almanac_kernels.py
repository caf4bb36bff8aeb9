"""Reading the almanac inside kernels."""

import math

import numpy as np

from core.base.arrays import Floats
from core.base.jit import inner, kernel
from core.base.simd import fused, load, spread, triple
from core.base.vec3 import Mat, Vec, add_scaled, scale, set_row
from core.earth.constants import DAY_S

STEP_S = DAY_S / 2
FIRST_TT_S = -36_660 * DAY_S  # August 1899
NODES = 112_590  # to October 2053
# The table's columns come in threes. POLE is X, Y and s of the celestial pole; WOBBLE is the
# polar motion's x and y, and UT1 - TT.
POLE, WOBBLE, SUN, MOON, COLUMNS = 0, 3, 6, 9, 13

_SECTORS = 512
_COSINES, _SINES = (f(np.arange(2 * _SECTORS) * (math.tau / _SECTORS)) for f in (np.cos, np.sin))

Weights = tuple[float, float, float, float, float, float]


@inner
def locate(tt_s: float) -> tuple[int, Weights]:
    """The first of the six nodes around a time, and their Lagrange weights."""
    node = min(max(int((tt_s - FIRST_TT_S) / STEP_S), 2), NODES - 4)
    return node - 2, lagrange_weights((tt_s - (FIRST_TT_S + node * STEP_S)) * (1 / STEP_S))


@inner
def lagrange_weights(x: float) -> Weights:
    """Of six nodes, at -2 to 3."""
    early, middle, late = (x + 2) * (x + 1), x * (x - 1), (x - 2) * (x - 3)
    return (
        (x + 1) * middle * late * (-1 / 120),
        (x + 2) * middle * late * (1 / 24),
        early * (x - 1) * late * (-1 / 12),
        early * x * late * (1 / 12),
        early * middle * (x - 3) * (-1 / 24),
        early * middle * (x - 2) * (1 / 120),
    )


@inner
def look_up(table: Floats, first: int, weights: Weights, column: int) -> Vec:
    """Three neighbouring columns, interpolated. A fourth is read too, so a table needs a spare."""
    total = spread(0.0)
    for k in range(6):
        total = fused(spread(weights[k]), load(table, (first + k) * table.shape[1] + column), total)
    return triple(total)


@inner
def rotation_angle_rad(tt_s: float, ut1_minus_tt_s: float) -> float:
    """The Earth rotation angle (IERS Conventions 2010, 5.15)."""
    days = math.floor(tt_s / DAY_S)
    fraction = (tt_s - days * DAY_S + ut1_minus_tt_s) / DAY_S
    turns = fraction + 0.7790572732640 + 0.00273781191135448 * (days + fraction)
    return 2 * math.pi * (turns - math.floor(turns))


@inner
def _cos_sin(angle_rad: float) -> tuple[float, float]:
    """From the nearest sector's and a series: as exact as the library's, in a third of the time."""
    sector = int(angle_rad * (_SECTORS / math.tau) + 0.5) & (2 * _SECTORS - 1)  # NaN too
    rest = angle_rad - sector * (math.tau / _SECTORS)
    square = rest * rest
    sin = rest - rest * square * (1 / 6 - square * (1 / 120))
    fall = square * (1 / 2 - square * (1 / 24 - square * (1 / 720)))
    near_cos, near_sin = _COSINES[sector], _SINES[sector]
    cos_change, sin_change = near_cos * fall + near_sin * sin, near_cos * sin - near_sin * fall
    return near_cos - cos_change, near_sin + sin_change


@inner
def itrs_from_gcrs(table: Floats, first: int, weights: Weights, tt_s: float) -> Mat:
    """IERS Conventions 2010, 5.1 and 5.10. Polar motion is small enough for first order."""
    x, y, s = look_up(table, first, weights, POLE)
    pole_x, pole_y, ut1_minus_tt_s = look_up(table, first, weights, WOBBLE)
    z = math.sqrt(1 - x * x - y * y)
    a = 1 / (1 + z)
    origin, east = (1 - a * x * x, -a * x * y, -x), (-a * x * y, 1 - a * y * y, -y)
    cos, sin = _cos_sin(rotation_angle_rad(tt_s, ut1_minus_tt_s) - s)
    u = add_scaled(scale(cos, origin), sin, east)
    v = add_scaled(scale(cos, east), -sin, origin)
    w = (x, y, z)
    return (
        add_scaled(u, pole_x, w),
        add_scaled(v, -pole_y, w),
        add_scaled(add_scaled(w, -pole_x, u), pole_y, v),
    )


@kernel
def triples(table: Floats, tt_s: Floats, column: int) -> Floats:
    values = np.empty((len(tt_s), 3))
    for i in range(len(tt_s)):
        first, weights = locate(tt_s[i])
        set_row(values, i, look_up(table, first, weights, column))
    return values


@kernel
def rotations(table: Floats, tt_s: Floats) -> Floats:
    rows = np.empty((3 * len(tt_s), 3))
    for i in range(len(tt_s)):
        first, weights = locate(tt_s[i])
        matrix = itrs_from_gcrs(table, first, weights, tt_s[i])
        for k in range(3):
            set_row(rows, 3 * i + k, matrix[k])
    return rows

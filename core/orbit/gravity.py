"""The non-spherical part of EGM2008, by Cunningham's recursion in normalised form.

The acceleration is linear in the solid harmonics V and W of one degree higher (Montenbruck and
Gill, Satellite Orbits, 3.2.5). All that multiplies a harmonic is folded into one row of a table.
V and W share a real factor Q, so one recursion serves both.
"""

import functools
import math

import numpy as np

import resources
from core.base.arrays import Floats
from core.base.jit import inner
from core.base.vec3 import Vec, add_scaled, dot, row, scale
from core.earth.constants import GM_EARTH_KM3_S2, GRAVITY_RADIUS_KM


@functools.cache
def egm2008() -> tuple[Floats, Floats]:
    """Normalised, tide-free C and S, as `[degree, order]`."""
    with np.load(resources.ROOT / "models" / "egm2008.npz") as model:
        return model["c"], model["s"]


@functools.lru_cache(maxsize=16)
def harmonic_table(degree: int, order: int) -> Floats:
    """For each order m, then degree n: the weights of V and of W in x, y, z, and the recursion."""
    c, s = egm2008()
    top = degree + 1
    weights = np.zeros((top + 1, top + 1, 3), complex)  # the acceleration is Re(weight (V + iW))
    for n in range(2, degree + 1):
        for m in range(min(n, order) + 1):
            term = complex(c[n, m], -s[n, m])
            half = 0.5 if m else 1.0
            weights[n + 1, m + 1, :2] += half * _ratio(n, m, m + 1) * term * np.array([-1, 1j])
            weights[n + 1, m, 2] -= (n - m + 1) * _ratio(n, m, m) * term
            if m:
                factor = half * (n - m + 2) * (n - m + 1) * _ratio(n, m, m - 1)
                weights[n + 1, m - 1, :2] += factor * term * np.array([1, 1j])
    return np.array(
        [
            [*weights[n, m].real, *-weights[n, m].imag, *_recursion(n, m)]
            for m in range(min(order + 1, top) + 1)
            for n in range(m, top + 1)
        ]
    )


def _ratio(n: int, m: int, other_m: int) -> float:
    """The norm of the harmonic (n, m) over that of (n + 1, other_m)."""

    def inverse_square(n: int, m: int) -> int:
        return math.perm(n + m, 2 * m) * (1 if m else 2)

    return math.sqrt(
        (2 * n + 1) * inverse_square(n + 1, other_m) / ((2 * n + 3) * inverse_square(n, m))
    )


def _recursion(n: int, m: int) -> tuple[float, float]:
    """The factors that give Q(n, m) from the two degrees below; on the diagonal, from m - 1."""
    if n == m:
        return math.sqrt((2 * m + 1) / (2 * m) * (2 if m == 1 else 1)) if m else 1.0, 0.0
    both = (n - m) * (n + m)
    return (
        math.sqrt((2 * n + 1) * (2 * n - 1) / both),
        math.sqrt((2 * n + 1) * (n + m - 1) * (n - m - 1) / (abs(2 * n - 3) * both)),
    )


@inner
def harmonic_acceleration(table: Floats, degree: int, position_itrs_km: Vec) -> Vec:
    """In km/s², in ITRS."""
    factor = GRAVITY_RADIUS_KM / dot(position_itrs_km, position_itrs_km)
    x, y, z = scale(factor, position_itrs_km)
    ratio2 = GRAVITY_RADIUS_KM * factor
    v, w = math.sqrt(ratio2), 0.0  # the diagonal harmonics
    total = (0.0, 0.0, 0.0)
    k, length = 0, degree + 2
    while k < len(table):
        v, w = table[k, 6] * v, table[k, 6] * w
        q, below = 1.0, 0.0
        of_v, of_w = row(table, k), (table[k, 3], table[k, 4], table[k, 5])
        for j in range(k + 1, k + length):
            q, below = table[j, 6] * z * q - table[j, 7] * ratio2 * below, q
            of_v = add_scaled(of_v, q, row(table, j))
            of_w = add_scaled(of_w, q, (table[j, 3], table[j, 4], table[j, 5]))
        total = add_scaled(add_scaled(total, v, of_v), w, of_w)
        v, w = x * v - y * w, x * w + y * v
        k, length = k + length, length - 1
    return scale(GM_EARTH_KM3_S2 / GRAVITY_RADIUS_KM**2, total)

"""The sum of spherical harmonics, four orders at a time.

The potential is written in the direction cosines s, t, u, as by Pines (AIAA Journal 11, 1973), so
the poles are ordinary points. With ρ = R/r and ζ = ρ (s + it) it is

    GM/r · Σ Re[(C − iS) ζ^m] · scale(n, m) · q(n, m),
    q(m, m) = 1,    q(n, m) = 2ρu q(n − 1, m) − b(n, m) ρ² q(n − 2, m).

The scale is folded into C and S, so a term reads just three numbers.
"""

import functools
import math

import numpy as np

from core.base.arrays import Floats, Ints
from core.base.jit import inner
from core.base.simd import WIDTH, fused, load, minus, pack, plus, spread, times, total
from core.base.vec3 import Vec, add_scaled, dot, scale
from core.earth.constants import GM_EARTH_KM3_S2, GRAVITY_RADIUS_KM

_ROW = 3 * WIDTH


def harmonic_table(coefficients: np.ndarray, order: int) -> Floats:
    """Normalised C − iS as `[..., degree, order]`, laid out for `harmonic_acceleration`.

    A row holds C, S and the next −b for four orders. The rows of a block rise in degree, and
    after the first they come in pairs.
    """
    n, m, factor, recursion = _layout(coefficients.shape[-1] - 1, order)
    terms = coefficients[..., n, m] * factor
    rows = np.stack([terms.real, -terms.imag, np.broadcast_to(recursion, terms.shape)], axis=-2)
    return np.ascontiguousarray(rows).reshape(*coefficients.shape[:-2], -1)


@functools.lru_cache(maxsize=32)
def _layout(degree: int, order: int) -> tuple[Ints, Ints, Floats, Floats]:
    """For each row and lane: n, m, the scale (0 outside the field), and −b(n + 1, m)."""
    blocks = []
    steps = np.arange(1.0, order + WIDTH)
    diagonal = np.r_[1.0, math.sqrt(2) * np.cumprod(np.sqrt((2 * steps + 1) / (2 * steps)))]
    for first in range(0, order + 1, WIDTH):
        m = first + np.arange(WIDTH)
        n = m + np.arange(degree + degree % 2 - first + 1)[:, None]
        rise = np.sqrt((4.0 * n[1:] ** 2 - 1) / (n[1:] ** 2 - m**2)) / 2
        factor = np.cumprod(np.vstack([diagonal[m], rise]), axis=0)
        inside = (n <= degree) & (m <= order)
        recursion = -4 * (n**2 - m**2) / (4.0 * n**2 - 1)
        blocks.append((n * inside, m * inside, factor * inside, recursion))
    all_n, all_m, factors, recursions = map(np.vstack, zip(*blocks, strict=True))
    return all_n, all_m, factors, recursions


@inner
def harmonic_acceleration(table: Floats, degree: int, position_itrs_km: Vec) -> Vec:
    """In km/s², in ITRS."""
    inverse2 = 1 / dot(position_itrs_km, position_itrs_km)
    inverse = math.sqrt(inverse2)
    x, y, z = scale(GRAVITY_RADIUS_KM * inverse2, position_itrs_km)  # ζ is x + iy
    height, ratio2 = spread(2 * z), spread(GRAVITY_RADIUS_KM**2 * inverse2)
    x2, y2 = x * x - y * y, 2 * x * y
    x3, y3 = x2 * x - y2 * y, x2 * y + y2 * x
    x4, y4 = spread(x2 * x2 - y2 * y2), spread(2 * x2 * y2)
    power_x, power_y = pack(1.0, x, x2, x3), pack(0.0, y, y2, y3)  # ζ^m
    lower_x, lower_y = pack(0.0, 1.0, x, x2), pack(0.0, 0.0, y, y2)  # ζ^(m - 1)
    order = pack(0.0, 1.0, 2.0, 3.0)
    degree += degree % 2
    beyond = plus(order, spread(degree + 2.0))  # n + 1 of the row after a block's last
    zero = by_s = by_t = by_u = by_r = spread(0.0)
    place, pairs = 0, degree // 2
    while place < len(table):
        # Sums over the degree: plain, of those sums (which weighs by n), and of the slope in u.
        c, s = c_twice, s_twice = load(table, place), load(table, place + WIDTH)
        c_slope = s_slope = slope_below = zero
        q, below, slope = height, spread(1.0), spread(1.0)
        place += _ROW
        for _ in range(pairs):
            for _ in range(2):  # unrolled, so that the recursion needs no copying
                row_c, row_s = load(table, place), load(table, place + WIDTH)
                b = times(load(table, place + 2 * WIDTH), ratio2)
                c, s = fused(row_c, q, c), fused(row_s, q, s)
                c_twice, s_twice = plus(c_twice, c), plus(s_twice, s)
                c_slope, s_slope = fused(row_c, slope, c_slope), fused(row_s, slope, s_slope)
                slope, slope_below = fused(height, slope, fused(b, slope_below, q)), slope
                q, below = fused(height, q, times(b, below)), q
                place += _ROW
        by_s = fused(order, fused(lower_x, c, times(lower_y, s)), by_s)
        by_t = fused(order, minus(times(lower_x, s), times(lower_y, c)), by_t)
        by_u = fused(power_x, c_slope, fused(power_y, s_slope, by_u))
        by_r = fused(power_x, minus(times(beyond, c), c_twice), by_r)
        by_r = fused(power_y, minus(times(beyond, s), s_twice), by_r)
        lower_x = minus(times(power_x, spread(x3)), times(power_y, spread(y3)))
        lower_y = fused(power_x, spread(y3), times(power_y, spread(x3)))
        power_x, power_y = (
            minus(times(power_x, x4), times(power_y, y4)),
            fused(power_x, y4, times(power_y, x4)),
        )
        order, pairs = plus(order, spread(4.0)), pairs - WIDTH // 2
    gradient = scale(GRAVITY_RADIUS_KM * inverse, (total(by_s), total(by_t), 2 * total(by_u)))
    up = scale(inverse, position_itrs_km)
    outward = -(dot(gradient, up) + total(by_r))
    return scale(GM_EARTH_KM3_S2 * inverse2, add_scaled(gradient, outward, up))

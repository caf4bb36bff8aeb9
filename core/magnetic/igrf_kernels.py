"""The main field inside kernels.

Each Cartesian component of the field is itself a sum of solid harmonics, one degree higher than
the potential (Cunningham 1970). So there is no trigonometry, and the poles are no special case.
"""

import functools
import math

import numpy as np

from core.base.arrays import Floats
from core.base.jit import inner
from core.base.vec3 import Vec, add_scaled, dot, scale
from core.magnetic.igrf import DEGREE, RADIUS_KM, Igrf

_TOP = DEGREE + 1
_TERMS = [(n, m) for m in range(_TOP + 1) for n in range(m, _TOP + 1)]
TERM_COUNT = len(_TERMS)
# Of the recurrence for Legendre polynomials whose leading coefficient is 1.
_BETA = np.array([(n * n - m * m) / (4 * n * n - 1) for n, m in _TERMS])
# Degree n is about 0.2 * 0.58^(n - 2) of the dipole on the ground. Beyond these distances it is
# under 1e-8 of it, and is left out.
_NEGLIGIBLE_RE = np.array(
    [np.inf, np.inf, *((2e7 * 0.58 ** (n - 2)) ** (1 / (n - 1)) for n in range(2, DEGREE + 1))]
)


@functools.lru_cache(maxsize=2)
def series_of(model: Igrf) -> Floats:
    """`[epoch, 6, term]`: the factors of each harmonic's cosine and sine part in x, y and z."""
    series = np.zeros((_TOP + 1, _TOP + 1, 3, len(model.epochs)), complex)
    for n in range(1, DEGREE + 1):
        for m in range(n + 1):
            schmidt = math.sqrt((2 if m else 1) * math.factorial(n - m) / math.factorial(n + m))
            term = schmidt * (model.g_nt[:, n, m] + 1j * model.h_nt[:, n, m])
            series[n + 1, m + 1, :2] += np.outer([1, 1j], term / 2 if m else term)
            series[n + 1, m, 2] += (n - m + 1) * term
            if m:
                series[n + 1, m - 1, :2] += np.outer([-1, 1j], (n - m + 2) * (n - m + 1) * term / 2)
    leading = [math.prod(range(1, 2 * n, 2)) / math.factorial(n - m) for n, m in _TERMS]
    packed = np.array([series[term] for term in _TERMS]).T * leading
    return np.ascontiguousarray(np.concatenate([packed.real, packed.imag], axis=1))


@inner
def blend(series: Floats, epochs_tt_s: Floats, tt_s: float, coefficients: Floats) -> None:
    """Fill `coefficients`, `[6, TERM_COUNT]`, for one time."""
    epoch = len(epochs_tt_s) - 2
    while epoch > 0 and tt_s < epochs_tt_s[epoch]:
        epoch -= 1
    share = (tt_s - epochs_tt_s[epoch]) / (epochs_tt_s[epoch + 1] - epochs_tt_s[epoch])
    for j in range(6):
        early, late, blended = series[epoch, j], series[epoch + 1, j], coefficients[j]
        for k in range(TERM_COUNT):
            blended[k] = early[k] + share * (late[k] - early[k])


@inner
def igrf_nt(coefficients: Floats, position_itrs_km: Vec) -> Vec:
    """The main field in ITRS. `coefficients` come from `FieldModel.coefficients` or `blend`."""
    c = coefficients
    inverse2 = RADIUS_KM**2 / dot(position_itrs_km, position_itrs_km)
    x, y, z = scale(inverse2 / RADIUS_KM, position_itrs_km)
    inverse = math.sqrt(inverse2)
    degree = DEGREE
    while _NEGLIGIBLE_RE[degree] * inverse < 1:
        degree -= 1
    total = (0.0, 0.0, 0.0)
    cos, sin, first = inverse, 0.0, 0
    for m in range(degree + 2):
        with_cos = with_sin = (0.0, 0.0, 0.0)
        before, legendre = 0.0, 1.0
        # An unsigned index spares the test for negative ones, which costs a third of the time.
        for k in range(np.uintp(first), np.uintp(first + degree + 2 - m)):
            with_cos = add_scaled(with_cos, legendre, (c[0, k], c[1, k], c[2, k]))
            with_sin = add_scaled(with_sin, legendre, (c[3, k], c[4, k], c[5, k]))
            before, legendre = legendre, z * legendre - _BETA[k] * inverse2 * before
        total = add_scaled(add_scaled(total, cos, with_cos), sin, with_sin)
        cos, sin = cos * x - sin * y, sin * x + cos * y
        first += _TOP + 1 - m
    return total

"""Steps along a field line, and points within them.

The method is Dormand and Prince's 5(4) pair in arc length, with its continuous extension
(Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I, II.5 and II.6). Its
second stage is extrapolated, so a step takes five values of the field.
"""

import math

import numpy as np

from core.base.arrays import Floats
from core.base.brackets import is_closed, narrowed, next_probe
from core.base.jit import inner
from core.base.vec3 import Vec, add, add_scaled, dot, norm, row, scale, set_row, sub, unit
from core.earth.constants import WGS84_A_KM, WGS84_B_KM, WGS84_E2
from core.magnetic.field_kernels import Field, field_nt

_LONGEST = 0.4  # of the distance from the Earth's centre
_SHORTEST_KM = 1e-3
_WEIGHTS = np.array(
    [
        [1 / 5, 0, 0, 0, 0, 0, 0],
        [3 / 40, 9 / 40, 0, 0, 0, 0, 0],
        [44 / 45, -56 / 15, 32 / 9, 0, 0, 0, 0],
        [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729, 0, 0, 0],
        [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656, 0, 0],
        [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84, 0],
        [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40],
        [
            *(-12715105075 / 11282082432, 0, 87487479700 / 32700410799),
            *(-10690763975 / 1880347072, 701980252875 / 199316789632),
            *(-1453857185 / 822651844, 69997945 / 29380423),
        ],
    ]
)
_ERROR, _DENSE = 6, 7
# A step is `[6, 3]`: five vectors of its polynomial, then the arc before it, its own length, and
# the length that would have met the tolerance.
ARC = 5
HEIGHT, CLIMB, STRENGTH, PLANE, RADIUS = range(5)
"""What `measure` can measure."""


@inner
def height_and_up(position_km: Vec) -> tuple[float, Vec]:
    """WGS84, by one round of Bowring's method: the height is good to a micrometre."""
    x, y, z = position_km
    across = math.sqrt(x * x + y * y)
    cos, sin = across * WGS84_B_KM, z * WGS84_A_KM
    inverse3 = 1 / math.sqrt(cos * cos + sin * sin) ** 3
    outward = 1 - WGS84_E2 * WGS84_A_KM * WGS84_B_KM * cos * cos * inverse3
    northward = z + WGS84_E2 / (1 - WGS84_E2) * WGS84_B_KM * sin**3 * inverse3
    normal = (x * outward, y * outward, northward)
    up = scale(1 / norm(normal), normal)
    return dot(position_km, up) - WGS84_A_KM * math.sqrt(1 - WGS84_E2 * up[2] ** 2), up


@inner
def _combined(slopes: Floats, weights: int, length_km: float) -> Vec:
    total = (0.0, 0.0, 0.0)
    for k in range(min(weights + 1, 7)):
        total = add_scaled(total, _WEIGHTS[weights, k], row(slopes, k))
    return scale(length_km, total)


@inner
def advance(
    field: Field,
    sense: float,
    start_km: Vec,
    length_km: float,
    tolerance: float,
    slopes: Floats,
    steps: Floats,
    index: int,
) -> tuple[Vec, float, float]:
    """Take a step of at most this length, along the field or against it, and write it to `steps`.

    `slopes[0]` is the line's direction, before and after. Returns the end, the field's strength
    there (NaN if there is none) and the length to try next.
    """
    radius_km, step, before = norm(start_km), steps[index], steps[max(index - 1, 0)]
    while True:
        length_km = min(length_km, _LONGEST * radius_km)
        end_km, strength_nt = start_km, 0.0
        if index:
            # The second stage need only be of second order, so the last step's curve will do.
            share = 1 + _WEIGHTS[0, 0] * length_km / before[ARC, 1]
            set_row(slopes, 1, unit(way_in(before, share)))
        for stage in range(min(index, 1), 6):
            end_km = add(start_km, _combined(slopes, stage, length_km))
            b_nt = field_nt(field, end_km)
            strength_nt = norm(b_nt)
            set_row(slopes, stage + 1, scale(sense / strength_nt, b_nt))
        error = norm(_combined(slopes, _ERROR, length_km)) / (tolerance * radius_km)
        if math.isnan(error):
            return end_km, math.nan, length_km
        apt_km = length_km * min(max(0.75 * error**-0.2, 0.2), 4.0)
        if error <= 1 or length_km < _SHORTEST_KM:
            break
        length_km = apt_km
    chord = sub(end_km, start_km)
    bend = sub(scale(length_km, row(slopes, 0)), chord)
    set_row(step, 0, start_km)
    set_row(step, 1, chord)
    set_row(step, 2, bend)
    set_row(step, 3, sub(add_scaled(chord, -length_km, row(slopes, 6)), bend))
    set_row(step, 4, _combined(slopes, _DENSE, length_km))
    step[ARC, 1], step[ARC, 2] = length_km, apt_km
    set_row(slopes, 0, row(slopes, 6))
    # Where steps are shortening, as on the way down, one as long as the last would be rejected.
    trend = max(apt_km / before[ARC, 2], 0.5) if index else norm(end_km) / radius_km
    return end_km, strength_nt, apt_km * math.sqrt(min(trend, 1.0))


@inner
def way_in(step: Floats, share: float) -> Vec:
    """The derivative of `point_in` by the share."""
    total, rate = row(step, 4), (0.0, 0.0, 0.0)
    for k in range(3, -1, -1):
        factor, sign = (1 - share, -1.0) if k % 2 else (share, 1.0)
        rate = add_scaled(scale(sign, total), factor, rate)
        total = add_scaled(row(step, k), factor, total)
    return rate


@inner
def point_in(step: Floats, share: float) -> Vec:
    total = row(step, 4)
    for k in range(3, -1, -1):
        total = add_scaled(row(step, k), 1 - share if k % 2 else share, total)
    return total


@inner
def measure(field: Field, step: Floats, what: int, normal: Vec, share: float) -> float:
    position_km = point_in(step, share)
    if what == STRENGTH:
        return norm(field_nt(field, position_km))
    if what == RADIUS:
        return norm(position_km)
    if what == PLANE:
        return dot(normal, position_km)
    height_km, up = height_and_up(position_km)
    if what == HEIGHT:
        return height_km
    return dot(up, way_in(step, share))


@inner
def share_at(
    field: Field, step: Floats, what: int, normal: Vec, level: float, low: float, high: float
) -> float:
    """Where a measure passes a level; the nearer end if it does not."""
    at_low = measure(field, step, what, normal, low) - level
    at_high = measure(field, step, what, normal, high) - level
    if at_low * at_high >= 0:
        return low if abs(at_low) <= abs(at_high) else high
    bracket = low, at_low, high, at_high
    for turn in range(60):
        share = next_probe(bracket, turn)
        bracket = narrowed(bracket, share, measure(field, step, what, normal, share) - level)
        if is_closed(bracket, 1e-12, 1e-10 * abs(at_high - at_low)):
            break
    return bracket[2]

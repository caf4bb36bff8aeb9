"""How much of the Sun a satellite sees past the Earth."""

import math

from core.base.jit import inner
from core.base.vec3 import Vec, add_scaled, cross, dot, norm, sub
from core.earth.constants import GM_EARTH_KM3_S2, SUN_RADIUS_KM, WGS84_A_KM, WGS84_B_KM

_SAMPLES = 32


@inner
def _discs(position_km: Vec, sun_km: Vec) -> tuple[float, float, float]:
    """The angular radii of the Earth and the Sun, and the angle between their centres."""
    to_sun = sub(sun_km, position_km)
    # Stretched along the axis, the Earth is a sphere.
    stretch = WGS84_A_KM / WGS84_B_KM
    up = position_km[0], position_km[1], stretch * position_km[2]
    to_sun = to_sun[0], to_sun[1], stretch * to_sun[2]
    return (
        math.asin(min(WGS84_A_KM / norm(up), 1.0)),
        SUN_RADIUS_KM / norm(to_sun),
        math.atan2(norm(cross(up, to_sun)), -dot(up, to_sun)),
    )


@inner
def _uncovered(earth: float, sun: float, apart: float) -> float:
    if apart >= earth + sun:
        return 1.0
    if apart <= abs(earth - sun):
        return max(1 - (earth / sun) ** 2, 0.0)
    to_chord = (apart * apart + sun * sun - earth * earth) / (2 * apart)
    half_chord = math.sqrt(max(sun * sun - to_chord * to_chord, 0.0))
    lens = (
        sun * sun * math.atan2(half_chord, to_chord)
        + earth * earth * math.atan2(half_chord, apart - to_chord)
        - apart * half_chord
    )
    return 1 - lens / (math.pi * sun * sun)


@inner
def sunlit_share(position_km: Vec, velocity_km_s: Vec, sun_km: Vec, blur_s: float) -> float:
    """From 0 to 1, averaged with triangular weights over `blur_s` before and after.

    A fixed step is longer than the penumbra. Averaged over that step, the light gives the right
    impulse wherever the edge falls between two samples.
    """
    earth, sun, apart = _discs(position_km, sun_km)
    radius_km = norm(position_km)
    reach = 1.5 * blur_s * norm(velocity_km_s) / radius_km
    if blur_s == 0 or abs(apart - earth) > sun + reach:
        return _uncovered(earth, sun, apart)
    share = 0.0
    for k in range(1 - _SAMPLES, _SAMPLES):
        time_s = k * blur_s / _SAMPLES
        fall = -0.5 * time_s * time_s * GM_EARTH_KM3_S2 / radius_km**3
        moved_km = add_scaled(add_scaled(position_km, time_s, velocity_km_s), fall, position_km)
        earth, sun, apart = _discs(moved_km, sun_km)
        share += (_SAMPLES - abs(k)) * _uncovered(earth, sun, apart)
    return share / _SAMPLES**2


@inner
def time_to_edge_s(position_km: Vec, velocity_km_s: Vec, sun_km: Vec, way: float) -> float:
    """The longest step, forwards or backwards, that takes in at most a part of the penumbra."""
    earth, sun, apart = _discs(position_km, sun_km)
    next_earth, _, next_apart = _discs(add_scaled(position_km, way, velocity_km_s), sun_km)
    clear = abs(apart - earth) - sun
    closing = abs(apart - earth) - abs(next_apart - next_earth)
    closing = max(closing, 0.0) if clear > 0 else abs(closing)
    room = max(clear, 0.0) + 0.5 * sun
    bending = dot(velocity_km_s, velocity_km_s) / dot(position_km, position_km)
    return 2 * room / (closing + math.sqrt(closing * closing + 4 * bending * room))

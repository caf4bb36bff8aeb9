"""The equation of motion in GCRS. Times are seconds from the orbit's epoch."""

import math
from typing import NamedTuple

from core.base.arrays import Floats
from core.base.jit import inner
from core.base.vec3 import Vec, add, dot, rotate, scale, sub, unrotate
from core.earth.almanac_kernels import MOON, SUN, itrs_from_gcrs, locate, look_up
from core.earth.constants import (
    GM_EARTH_KM3_S2,
    GM_MOON_KM3_S2,
    GM_SUN_KM3_S2,
    WGS84_A_KM,
    WGS84_B_KM,
)
from core.orbit.gravity import harmonic_acceleration


class Dynamics(NamedTuple):
    """The force model in the form that kernels read, for one stretch of time."""

    epoch_tt_s: float
    almanac: Floats
    degree: int
    harmonics: Floats
    sun: bool
    moon: bool


@inner
def point_mass(gm_km3_s2: float, from_body_km: Vec) -> Vec:
    distance2 = dot(from_body_km, from_body_km)
    return scale(-gm_km3_s2 / (distance2 * math.sqrt(distance2)), from_body_km)


@inner
def third_body(gm_km3_s2: float, body_km: Vec, position_km: Vec) -> Vec:
    """The body's pull on the satellite, less its pull on the Earth."""
    return add(point_mass(gm_km3_s2, sub(position_km, body_km)), point_mass(gm_km3_s2, body_km))


@inner
def perturbation(model: Dynamics, time_s: float, position_km: Vec, velocity_km_s: Vec) -> Vec:
    """All but the central attraction, in km/s²."""
    tt_s = model.epoch_tt_s + time_s
    first, weights = locate(tt_s)
    total = (0.0, 0.0, 0.0)
    if model.degree >= 2:
        to_itrs = itrs_from_gcrs(model.almanac, first, weights, tt_s)
        fixed = harmonic_acceleration(model.harmonics, model.degree, rotate(to_itrs, position_km))
        total = unrotate(to_itrs, fixed)
    if model.sun:
        sun_km = look_up(model.almanac, first, weights, SUN)
        total = add(total, third_body(GM_SUN_KM3_S2, sun_km, position_km))
    if model.moon:
        moon_km = look_up(model.almanac, first, weights, MOON)
        total = add(total, third_body(GM_MOON_KM3_S2, moon_km, position_km))
    return total


@inner
def acceleration(model: Dynamics, time_s: float, position_km: Vec, velocity_km_s: Vec) -> Vec:
    small = perturbation(model, time_s, position_km, velocity_km_s)
    return add(small, point_mass(GM_EARTH_KM3_S2, position_km))


@inner
def is_aloft(position_km: Vec) -> bool:
    x, y, z = position_km
    return (x * x + y * y) / WGS84_A_KM**2 + z * z / WGS84_B_KM**2 > 1


@inner
def write_node(nodes: Floats, index: int, time_s: float, position_km: Vec, velocity: Vec) -> None:
    """A node is a row of time, position and velocity."""
    nodes[index, 0] = time_s
    nodes[index, 1], nodes[index, 2], nodes[index, 3] = position_km
    nodes[index, 4], nodes[index, 5], nodes[index, 6] = velocity

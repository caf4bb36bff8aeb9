"""The equation of motion in GCRS. Times are seconds from the orbit's epoch."""

import math
from typing import NamedTuple

import numpy as np

from core.base.arrays import Floats
from core.base.jit import inlined, inner, kernel
from core.base.vec3 import Vec, add, add_scaled, cross, dot, norm, rotate, scale, sub, unrotate
from core.earth.almanac_kernels import MOON, SUN, itrs_from_gcrs, lagrange_weights, locate, look_up
from core.earth.constants import (
    AU_KM,
    GM_EARTH_KM3_S2,
    GM_MOON_KM3_S2,
    GM_SUN_KM3_S2,
    LIGHT_KM_S,
    ROTATION_RAD_S,
    WGS84_A_KM,
)
from core.orbit.atmosphere.density_table import Air, density_kg_m3, height_km
from core.orbit.gravity import harmonic_acceleration
from core.orbit.sunlight import sunlit_share, time_to_edge_s
from core.orbit.thrust import Thrust, thrust_km_s2

TIDE_STEP_S = 3600.0
PLANETS = ("mercury", "venus", "mars", "jupiter", "saturn", "uranus", "neptune")
# From the Sun's mass over each planet's, in DE421.
_GM_PLANETS_KM3_S2 = GM_SUN_KM3_S2 / np.array(
    [6_023_597.4, 408_523.72, 3_098_703.6, 1047.3486, 3497.9018, 22_902.98, 19_412.26]
)
_SUNLIGHT_N_M2 = 1361.0 / (LIGHT_KM_S * 1e3)  # at 1 au


class Dynamics(NamedTuple):
    """The force model in the form that kernels read, for one stretch of time.

    A force with an empty table or a zero factor is off. `planets` has a row for each of the
    almanac's from `first_planet_row` on. `tides` holds a table of harmonics every `TIDE_STEP_S`,
    and `tide_now` is room for one more, so a value serves one thread. Integration stops at the
    height `floor_km`. `lone_j2_km5_s2` is GM J2 R² if that is the only perturbation, and else 0.
    """

    epoch_tt_s: float
    almanac: Floats
    degree: int
    harmonics: Floats
    sun: bool
    moon: bool
    relativity: bool
    planets: Floats
    first_planet_row: int
    tides: Floats
    tide_now: Floats
    tide_degree: int
    first_tide_tt_s: float
    radiation_m2_kg: float
    shadow_blur_s: float
    drag_m2_kg: float
    air: Air
    floor_km: float
    lone_j2_km5_s2: float
    moon_j2_km5_s2: float
    moon_pole: Vec
    thrust: Thrust


@inner
def point_mass(gm_km3_s2: float, from_body_km: Vec) -> Vec:
    distance2 = dot(from_body_km, from_body_km)
    return scale(-gm_km3_s2 / (distance2 * math.sqrt(distance2)), from_body_km)


@inner
def third_body(gm_km3_s2: float, body_km: Vec, position_km: Vec) -> Vec:
    """The body's pull on the satellite, less its pull on the Earth."""
    return add(point_mass(gm_km3_s2, sub(position_km, body_km)), point_mass(gm_km3_s2, body_km))


@inner
def earth_axis(model: Dynamics, time_s: float) -> Vec:
    """The z of ITRS."""
    tt_s = model.epoch_tt_s + time_s
    first, weights = locate(tt_s)
    return itrs_from_gcrs(model.almanac, first, weights, tt_s)[2]


@inner
def oblateness(j2_km5_s2: float, axis: Vec, position_km: Vec) -> Vec:
    inverse2, z_km = 1 / dot(position_km, position_km), dot(position_km, axis)
    size = -1.5 * j2_km5_s2 * inverse2 * inverse2 * math.sqrt(inverse2)
    outward = scale(1 - 5 * z_km * z_km * inverse2, position_km)
    return scale(size, add_scaled(outward, 2 * z_km, axis))


@inner
def _schwarzschild(position_km: Vec, velocity_km_s: Vec) -> Vec:
    """IERS Conventions 2010, the first line of 10.12."""
    radius_km = norm(position_km)
    outward = 4 * GM_EARTH_KM3_S2 / radius_km - dot(velocity_km_s, velocity_km_s)
    total = add_scaled(
        scale(outward, position_km), 4 * dot(position_km, velocity_km_s), velocity_km_s
    )
    return scale(GM_EARTH_KM3_S2 / (LIGHT_KM_S**2 * radius_km**3), total)


@inner
def _interpolate_tides(tides: Floats, since_s: float, now: Floats) -> None:
    row = min(max(int(since_s / TIDE_STEP_S), 2), len(tides) - 4)
    a, b, c, d, e, f = lagrange_weights(since_s / TIDE_STEP_S - row)
    for k in range(len(now)):
        early = a * tides[row - 2, k] + b * tides[row - 1, k] + c * tides[row, k]
        now[k] = early + d * tides[row + 1, k] + e * tides[row + 2, k] + f * tides[row + 3, k]


@inlined
def perturbation(model: Dynamics, time_s: float, position_km: Vec, velocity_km_s: Vec) -> Vec:
    """All but the central attraction, in km/s²."""
    tt_s = model.epoch_tt_s + time_s
    first, weights = locate(tt_s)
    to_itrs = itrs_from_gcrs(model.almanac, first, weights, tt_s)
    fixed_km = rotate(to_itrs, position_km)
    total = harmonic_acceleration(model.harmonics, model.degree, fixed_km)
    if len(model.tides):
        _interpolate_tides(model.tides, tt_s - model.first_tide_tt_s, model.tide_now)
        total = add(total, harmonic_acceleration(model.tide_now, model.tide_degree, fixed_km))
    total = unrotate(to_itrs, total)
    sun_km = look_up(model.almanac, first, weights, SUN)
    if model.sun:
        total = add(total, third_body(GM_SUN_KM3_S2, sun_km, position_km))
    if model.moon:
        moon_km = look_up(model.almanac, first, weights, MOON)
        total = add(total, third_body(GM_MOON_KM3_S2, moon_km, position_km))
    if model.moon_j2_km5_s2:
        moon_km = look_up(model.almanac, first, weights, MOON)
        here = oblateness(model.moon_j2_km5_s2, model.moon_pole, sub(position_km, moon_km))
        at_earth = oblateness(model.moon_j2_km5_s2, model.moon_pole, scale(-1.0, moon_km))
        total = add(total, sub(here, at_earth))
    row = min(max(first - model.first_planet_row, 0), len(model.planets) - 6)
    for planet in range(model.planets.shape[1] // 3):
        planet_km = look_up(model.planets, row, weights, 3 * planet)
        total = add(total, third_body(_GM_PLANETS_KM3_S2[planet], planet_km, position_km))
    if model.relativity:
        total = add(total, _schwarzschild(position_km, velocity_km_s))
    if model.radiation_m2_kg:
        share = sunlit_share(position_km, velocity_km_s, sun_km, model.shadow_blur_s)
        at_1_au_km_s2 = 1e-3 * share * _SUNLIGHT_N_M2 * model.radiation_m2_kg
        total = add(total, point_mass(-at_1_au_km_s2 * AU_KM**2, sub(position_km, sun_km)))
    if len(model.air.log_density):
        pole = to_itrs[2]
        flow_km_s = add_scaled(velocity_km_s, -ROTATION_RAD_S, cross(pole, position_km))
        per_km = 1e3 * density_kg_m3(model.air, tt_s, position_km, pole) * model.drag_m2_kg
        total = add_scaled(total, -0.5 * per_km * norm(flow_km_s), flow_km_s)
    if model.thrust.axes >= 0:
        total = add(total, thrust_km_s2(model.thrust, time_s, position_km, velocity_km_s))
    return total


@kernel
def accelerations(model: Dynamics, nodes: Floats, result: Floats) -> None:
    """The whole acceleration at each node, in km/s²."""
    for k in range(len(nodes)):
        position_km = nodes[k, 1], nodes[k, 2], nodes[k, 3]
        small = perturbation(
            model, nodes[k, 0], position_km, (nodes[k, 4], nodes[k, 5], nodes[k, 6])
        )
        result[k, 0], result[k, 1], result[k, 2] = with_centre(small, position_km)


@inner
def with_centre(perturbation_km_s2: Vec, position_km: Vec) -> Vec:
    return add(perturbation_km_s2, point_mass(GM_EARTH_KM3_S2, position_km))


@inner
def smooth_for_s(
    model: Dynamics, time_s: float, position_km: Vec, velocity_km_s: Vec, way: float
) -> float:
    """How long the forces stay smooth. An edge of the shadow is too faint for error control."""
    if not model.radiation_m2_kg:
        return math.inf
    first, weights = locate(model.epoch_tt_s + time_s)
    sun_km = look_up(model.almanac, first, weights, SUN)
    return time_to_edge_s(position_km, velocity_km_s, sun_km, way)


@inner
def is_aloft(position_km: Vec, floor_km: float) -> bool:
    is_clear = dot(position_km, position_km) > (WGS84_A_KM + floor_km) ** 2
    return is_clear or height_km(position_km, (0.0, 0.0, 1.0)) > floor_km


@inner
def write_node(nodes: Floats, index: int, time_s: float, position_km: Vec, velocity: Vec) -> None:
    """A node is a row of time, position and velocity."""
    nodes[index, 0] = time_s
    nodes[index, 1], nodes[index, 2], nodes[index, 3] = position_km
    nodes[index, 4], nodes[index, 5], nodes[index, 6] = velocity

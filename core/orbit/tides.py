"""Tides as changes of the gravity field (IERS Conventions 2010, chapter 6).

Each function gives normalised ΔC − iΔS as `[time, degree, order]`, to add to a tide-free field.
"""

import functools
import math
from collections.abc import Collection

import erfa
import numpy as np

import resources
from core.base.arrays import Floats, norm, rotate
from core.earth.bodies import moon_gcrs_km, sun_gcrs_km
from core.earth.constants import (
    DAY_S,
    GM_EARTH_KM3_S2,
    GM_MOON_KM3_S2,
    GM_SUN_KM3_S2,
    GRAVITY_RADIUS_KM,
)
from core.earth.frames import itrs_from_gcrs
from core.earth.orientation import orientation
from core.earth.tidal_arguments import doodson_angles_rad

TIDES = ("solid_tides", "ocean_tides", "air_tide")

# Table 6.3, for an anelastic Earth.
_LOVE_2 = np.array([0.30190, 0.29830 - 0.00144j, 0.30102 - 0.00130j])
_LOVE_2_TO_4 = np.array([-0.00089, -0.00080, -0.00057])
_LOVE_3 = np.array([0.093, 0.093, 0.093, 0.094])
# Tables 6.5b, 6.5a and 6.5c: the Doodson number, then amplitudes in and out of phase, in 1e-12.
_FREQUENCY_TERMS = """
    055565 16.6 -6.7  055575 -0.1 0.1  056554 -1.2 0.8  057555 -5.5 4.3  057565 0.1 -0.1
    058554 -0.3 0.2  063655 -0.3 0.7  065445 0.1 -0.2  065455 -1.2 3.7  065465 0.1 -0.2
    065655 0.1 -0.2  073555 0 0.6  075355 0 0.3  075555 0.6 6.3  075565 0.2 2.6  075575 0 0.2
    083655 0.1 0.2  085455 0.4 1.1  085465 0.2 0.5  093555 0.1 0.2  095355 0.1 0.1
    125755 -0.1 0  127555 -0.1 0  135645 -0.1 0  135655 -0.7 0.1  137455 -0.1 0  145545 -1.3 0.1
    145555 -6.8 0.6  147555 0.1 0  153655 0.1 0  155445 0.1 0  155455 0.4 0  155655 1.3 -0.1
    155665 0.3 0  157455 0.3 0  157465 0.1 0  162556 -1.9 0.1  163545 0.5 0  163555 -43.4 2.9
    164554 0.6 0  164556 1.6 -0.1  165345 0.1 0  165535 0.1 0  165545 -8.8 0.5
    165555 470.9 -30.2  165565 68.1 -4.6  165575 -1.6 0.1  166455 0.1 0  166544 -0.1 0
    166554 -20.6 -0.3  166556 0.3 0  166564 -0.3 0  167355 -0.2 0  167365 -0.1 0  167555 -5.0 0.3
    167565 0.2 0  168554 -0.2 0  173655 -0.5 0  173665 -0.1 0  175445 0.1 0  175455 -2.1 0.1
    175465 -0.4 0  183555 -0.2 0  185355 -0.1 0  185555 -0.6 0  185565 -0.4 0  185575 -0.1 0
    195455 -0.1 0  195465 -0.1 0
    245655 -0.3 0  255555 -1.2 0
"""
# The Moon's node gives a wave side lines, to which the ocean responds as to the wave. Their
# sizes against it, at one nodal frequency below and one above:
_NODAL_LINES = {
    **dict.fromkeys((135655, 145555), (0.189, 0.0)),
    **dict.fromkeys((235755, 245655, 255555), (-0.037, 0.0)),
    **dict.fromkeys((75555, 85455, 93555), (0.0, 0.414)),
    65455: (-0.066, -0.065),
    163555: (-0.011, 0.0),
    165555: (-0.020, 0.136),
    275555: (-0.013, 0.298),
}
_AIR_PRESSURE_PA, _AIR_PHASE_RAD = 36.507, math.radians(292.85)
_LOAD_LOVE_2 = -0.3075
_NEWTON_G, _SURFACE_GRAVITY_M_S2 = 6.67428e-11, 9.7803278


def tides(included: Collection[str], tt_s: Floats) -> np.ndarray:
    """The sum of those of `TIDES` that are included."""
    total = ocean_tides(tt_s) if "ocean_tides" in included else _none(tt_s, 4)
    if "solid_tides" in included:
        total[:, :5, :5] += solid_tides(tt_s)
        total[:, :3, :3] += pole_tide(tt_s)
    if "air_tide" in included:
        total[:, :3, :3] += air_tide(tt_s)
    return total


def solid_tides(tt_s: Floats) -> np.ndarray:
    """Both steps of section 6.2.1, with the permanent part."""
    change, to_itrs = _none(tt_s, 4), itrs_from_gcrs(tt_s)
    for gm_km3_s2, body in ((GM_MOON_KM3_S2, moon_gcrs_km), (GM_SUN_KM3_S2, sun_gcrs_km)):
        body_km = rotate(to_itrs, body(tt_s))
        x, y, z = body_km.T / norm(body_km)
        w, ratio = x - 1j * y, GRAVITY_RADIUS_KM / norm(body_km)
        second = np.array([(3 * z**2 - 1) / 2, 3**0.5 * z * w, 0.75**0.5 * w**2])
        third = np.array(
            [
                (5 * z**2 - 3) * z / 2,
                0.375**0.5 * (5 * z**2 - 1) * w,
                3.75**0.5 * z * w**2,
                0.625**0.5 * w**3,
            ]
        )
        forcing = (gm_km3_s2 / GM_EARTH_KM3_S2 * ratio**3 / 5**0.5 * second).T
        change[:, 2, :3] += _LOVE_2 * forcing
        change[:, 4, :3] += _LOVE_2_TO_4 * forcing
        change[:, 3, :4] += _LOVE_3 * (gm_km3_s2 / GM_EARTH_KM3_S2 * ratio**4 / 7**0.5 * third).T
    doodson, in_phase, out_of_phase = np.array(_FREQUENCY_TERMS.split(), float).reshape(-1, 3).T
    waves = 1e-12 * (in_phase + 1j * out_of_phase) * np.exp(1j * doodson_angles_rad(doodson, tt_s))
    zonal, diurnal, semidiurnal = (waves[:, doodson // 1e5 == m].sum(axis=1) for m in range(3))
    change[:, 2, :3] += np.column_stack([zonal.real, -1j * diurnal, semidiurnal])
    return change


def pole_tide(tt_s: Floats) -> np.ndarray:
    """The response of the solid Earth and of the ocean to the wobble (6.4, 6.5).

    The wobble counts from the secular pole (7.1.4, as updated in 2018).
    """
    years = tt_s / (365.25 * DAY_S)
    x, y = orientation().at(tt_s)[1][:2] / erfa.DAS2R
    m1, m2 = x - (0.0550 + 0.001677 * years), (0.3205 + 0.003460 * years) - y
    c21 = -1.333e-9 * (m1 + 0.0115 * m2) - 2.1778e-10 * (m1 - 0.01724 * m2)
    s21 = -1.333e-9 * (m2 - 0.0115 * m1) - 1.7232e-10 * (m2 - 0.03365 * m1)
    change = _none(tt_s, 2)
    change[:, 2, 1] = c21 - 1j * s21
    return change


def ocean_tides(tt_s: Floats) -> np.ndarray:
    """The 18 waves of FES2004 (6.15), with their nodal modulation."""
    doodson, degree, by_cosine_and_sine = _fes2004()
    below, above = np.array([_NODAL_LINES.get(each, (0, 0)) for each in doodson]).T
    node = np.exp(1j * doodson_angles_rad([55565], tt_s))
    waves = np.exp(1j * doodson_angles_rad(doodson, tt_s)) * (1 + below / node + above * node)
    # Not `@`: BLAS would start threads that fight those of the other satellites.
    change = np.einsum("tw,wk->tk", np.hstack([waves.real, waves.imag]), by_cosine_and_sine)
    return change.view(complex).reshape(len(tt_s), degree + 1, degree + 1)


def air_tide(tt_s: Floats) -> np.ndarray:
    """The main term of the half-daily wave of pressure (Ray, J. Atmos. Sol.-Terr. Phys., 2001).

    The pressure is amplitude · 3 cos²(latitude) · cos(2 · local mean time − phase): 1.1 hPa on
    the equator, highest at 09:46 and 21:46.
    """
    load_kg_m2 = _AIR_PRESSURE_PA / _SURFACE_GRAVITY_M_S2 / math.sqrt(5 / 12)  # normalised
    size = 4 * math.pi * _NEWTON_G / _SURFACE_GRAVITY_M_S2 * (1 + _LOAD_LOVE_2) / 5 * load_kg_m2
    change = _none(tt_s, 2)
    change[:, 2, 2] = size * np.exp(
        1j * (doodson_angles_rad([273555], tt_s)[:, 0] - _AIR_PHASE_RAD)
    )
    return change


def _none(tt_s: Floats, degree: int) -> np.ndarray:
    return np.zeros((len(tt_s), degree + 1, degree + 1), complex)


@functools.cache
def _fes2004() -> tuple[list[int], int, Floats]:
    """Doodson numbers, the degree, and the complex weights of each wave's cosine, then sine."""
    with np.load(resources.ROOT / "models" / "fes2004.npz") as model:
        doodson = model["doodson"].tolist()
        c_plus, s_plus, c_minus, s_minus = model["coefficients"].astype(float)
    prograde, retrograde = c_plus - 1j * s_plus, c_minus + 1j * s_minus
    weights = np.concatenate([prograde + retrograde, 1j * (prograde - retrograde)])
    weights[..., 0] = weights[..., 0].real
    weights[:, :2] = 0  # the origin is the centre of mass, ocean and all
    return doodson, weights.shape[1] - 1, weights.reshape(len(weights), -1).view(float)

"""Between the inertial frame GCRS and the Earth-fixed ITRS (IAU 2006/2000A)."""

import numpy as np

from core.base.arrays import Floats, floats, rotate, unrotate
from core.earth import almanac_kernels
from core.earth.almanac import almanac_at
from core.earth.constants import ROTATION_RAD_S

_RATE_STEP_S = 64.0


def itrs_from_gcrs(tt_s: Floats | float) -> Floats:
    """Matrices `[n, 3, 3]` that turn GCRS vectors into ITRS ones."""
    tt_s = floats(tt_s)
    return almanac_kernels.rotations(almanac_at(tt_s), tt_s).reshape(-1, 3, 3)


def state_to_itrs(
    tt_s: Floats, position_km: Floats, velocity_km_s: Floats
) -> tuple[Floats, Floats]:
    """Velocities follow the textbook convention: only the even turn about the pole comes off."""
    matrix = itrs_from_gcrs(tt_s)
    over_ground_km_s = velocity_km_s - _turning_km_s(tt_s, position_km)
    return rotate(matrix, position_km), rotate(matrix, over_ground_km_s)


def state_to_gcrs(
    tt_s: Floats, position_km: Floats, velocity_km_s: Floats
) -> tuple[Floats, Floats]:
    matrix = itrs_from_gcrs(tt_s)
    position_km = unrotate(matrix, position_km)
    return position_km, unrotate(matrix, velocity_km_s) + _turning_km_s(tt_s, position_km)


def slow_turning_km_s(tt_s: Floats, position_gcrs_km: Floats) -> Floats:
    """What that convention leaves out of the ground's motion: precession and the length of day.

    It is 0.05 mm/s, but metres after a day in orbit.
    """
    change = itrs_from_gcrs(tt_s + _RATE_STEP_S) - itrs_from_gcrs(tt_s - _RATE_STEP_S)
    # Dividing by the sine makes the central difference exact for the daily turn.
    rate = change * ROTATION_RAD_S / (2 * np.sin(ROTATION_RAD_S * _RATE_STEP_S))
    whole_km_s = unrotate(rate, rotate(itrs_from_gcrs(tt_s), position_gcrs_km))
    return whole_km_s - _turning_km_s(tt_s, position_gcrs_km)


def _turning_km_s(tt_s: Floats, position_gcrs_km: Floats) -> Floats:
    """ω × r, about the celestial pole."""
    x, y, _ = almanac_kernels.triples(almanac_at(tt_s), tt_s, almanac_kernels.POLE).T
    pole = np.column_stack([x, y, np.sqrt(1 - x * x - y * y)])
    return ROTATION_RAD_S * np.cross(pole, position_gcrs_km)

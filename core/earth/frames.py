"""Between the inertial frame GCRS and the Earth-fixed ITRS (IAU 2006/2000A)."""

import numpy as np

from core.base.arrays import Floats, floats, rotate, unrotate
from core.earth import almanac_kernels
from core.earth.almanac import almanac_at
from core.earth.constants import ROTATION_RAD_S
from core.earth.tidal_spin import tidal_spin_itrs_rad_s

_RATE_STEP_S = 64.0


def itrs_from_gcrs(tt_s: Floats | float) -> Floats:
    """Matrices `[n, 3, 3]` that turn GCRS vectors into ITRS ones."""
    tt_s = floats(tt_s)
    return almanac_kernels.rotations(almanac_at(tt_s), tt_s).reshape(-1, 3, 3)


def state_to_itrs(
    tt_s: Floats, position_km: Floats, velocity_km_s: Floats
) -> tuple[Floats, Floats]:
    matrix, rate = _with_rate(tt_s)
    fixed_km = rotate(matrix, position_km)
    tidal_km_s = np.cross(tidal_spin_itrs_rad_s(tt_s), fixed_km)
    return fixed_km, rotate(matrix, velocity_km_s) + rotate(rate, position_km) - tidal_km_s


def state_to_gcrs(
    tt_s: Floats, position_km: Floats, velocity_km_s: Floats
) -> tuple[Floats, Floats]:
    matrix, rate = _with_rate(tt_s)
    velocity_km_s = velocity_km_s + np.cross(tidal_spin_itrs_rad_s(tt_s), position_km)
    velocity_gcrs_km_s = unrotate(matrix, velocity_km_s) + unrotate(rate, position_km)
    return unrotate(matrix, position_km), velocity_gcrs_km_s


def _with_rate(tt_s: Floats) -> tuple[Floats, Floats]:
    """The rotation and its whole derivative.

    The usual ω × r leaves out precession and the length of day: 0.05 mm/s, but metres after a day
    in orbit. Dividing by the sine makes the central difference exact for the daily turn.
    """
    change = itrs_from_gcrs(tt_s + _RATE_STEP_S) - itrs_from_gcrs(tt_s - _RATE_STEP_S)
    rate = change * ROTATION_RAD_S / (2 * np.sin(ROTATION_RAD_S * _RATE_STEP_S))
    return itrs_from_gcrs(tt_s), rate

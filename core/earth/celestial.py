"""The ecliptic frames, the direction of the Sun, and spherical coordinates."""

from typing import Any

import erfa
import numpy as np

from core.base.arrays import Floats, rotate, unit
from core.earth.constants import J2000_JD
from core.earth.time import julian_date

ECLIPTIC_FROM_GCRS: Floats = erfa.ecm06(J2000_JD, 0.0)
"""To the mean ecliptic and equinox of J2000."""

_CENTURY_S = 36_525 * 86_400.0
# The pole of the ecliptic of date moves by 47″ a century, along a line that is straight to 0.2″.
_POLE_DRIFT = erfa.ecm06(*julian_date(_CENTURY_S / 2))[2] * 2 - ECLIPTIC_FROM_GCRS[2] * 2


def sun_direction_itrs(tt_s: Floats) -> Floats:
    """Unit vectors to the apparent Sun."""
    from core.earth.bodies import apparent_sun_gcrs_km  # the window starts without numba
    from core.earth.frames import itrs_from_gcrs

    return unit(rotate(itrs_from_gcrs(tt_s), apparent_sun_gcrs_km(tt_s)))


def gse_from_gcrs(tt_s: Floats, sun_gcrs: Floats) -> Floats:
    """Matrices to the frame with x to the Sun and z to the pole of the ecliptic of date."""
    pole = ECLIPTIC_FROM_GCRS[2] + (tt_s / _CENTURY_S)[:, None] * _POLE_DRIFT
    x = unit(sun_gcrs)
    y = unit(np.cross(pole, x))
    return np.stack([x, y, np.cross(x, y)], axis=-2)


def latitude_deg(vector: Floats) -> Floats:
    return np.degrees(np.arctan2(vector[..., 2], np.hypot(vector[..., 0], vector[..., 1])))


def longitude_deg(vector: Floats) -> Floats:
    """From -180 to 180."""
    return np.degrees(np.arctan2(vector[..., 1], vector[..., 0]))


def direction(lat_deg: Any, lon_deg: Any) -> Floats:
    """The unit vectors of these spherical coordinates."""
    return erfa.ufunc.s2c(np.radians(lon_deg), np.radians(lat_deg))

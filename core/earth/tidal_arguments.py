"""The phases of tidal waves."""

from typing import Any

import erfa
import numpy as np

from core.base.arrays import Floats
from core.earth.constants import DAY_S
from core.earth.time import julian_date, tt_minus_utc_s


def doodson_angles_rad(doodson: Any, tt_s: Floats) -> Floats:
    """`[time, wave]` for Doodson numbers such as 255555, which is M2. UTC stands in for UT1."""
    centuries = tt_s / (36_525 * DAY_S)
    node = erfa.faom03(centuries)
    moon = erfa.faf03(centuries) + node
    sun = moon - erfa.fad03(centuries)
    sidereal = erfa.gmst06(*julian_date(tt_s - tt_minus_utc_s(tt_s)), *julian_date(tt_s))
    lunar_perigee, perihelion = moon - erfa.fal03(centuries), sun - erfa.falp03(centuries)
    arguments = np.array([sidereal + np.pi - moon, moon, sun, lunar_perigee, -node, perihelion])
    digits = np.asarray(doodson, int)[:, None] // 10 ** np.arange(5, -1, -1) % 10
    return np.einsum("at,wa->tw", arguments, digits - np.array([0.0, 5, 5, 5, 5, 5]))

"""The Sun and the Moon at any array of times."""

from core.base.arrays import Floats, floats, norm
from core.earth import almanac_kernels
from core.earth.almanac import almanac_at
from core.earth.constants import LIGHT_KM_S


def sun_gcrs_km(tt_s: Floats | float) -> Floats:
    """The geometric position, `[n, 3]`."""
    tt_s = floats(tt_s)
    return almanac_kernels.triples(almanac_at(tt_s), tt_s, almanac_kernels.SUN)


def apparent_sun_gcrs_km(tt_s: Floats | float) -> Floats:
    """Where the Sun is seen from the Earth, 20″ behind the geometric position."""
    return sun_gcrs_km(tt_s - norm(sun_gcrs_km(tt_s)) / LIGHT_KM_S)


def moon_gcrs_km(tt_s: Floats | float) -> Floats:
    """The geometric position, `[n, 3]`."""
    tt_s = floats(tt_s)
    return almanac_kernels.triples(almanac_at(tt_s), tt_s, almanac_kernels.MOON)

"""The JPL ephemeris DE421. TT stands in for TDB, from which it differs by under 2 ms."""

import functools
import threading
from importlib import resources

from jplephem.spk import SPK

from core.base.arrays import Floats
from core.earth.time import julian_date

# The numbers that the file gives to the bodies.
_BARYCENTRES = {
    "mercury": 1,
    "venus": 2,
    "mars": 4,
    "jupiter": 5,
    "saturn": 6,
    "uranus": 7,
    "neptune": 8,
    "sun": 10,
}
_EARTH_MOON, _EARTH, _MOON = 3, 399, 301
_FILE_LOCK = threading.Lock()  # jplephem seeks in one shared file when it first reads a segment


@functools.cache
def _ephemeris() -> SPK:
    return SPK.open(str(resources.files("skyfield_data") / "data" / "de421.bsp"))


def body_gcrs_km(body: str, tt_s: Floats) -> Floats:
    """The geometric position of the Sun, the Moon or a planet, from the Earth's centre."""
    when = julian_date(tt_s)
    with _FILE_LOCK:
        spk = _ephemeris()
        if body == "moon":
            position = spk[_EARTH_MOON, _MOON].compute(*when)
        else:
            position = spk[0, _BARYCENTRES[body]].compute(*when)
            position = position - spk[0, _EARTH_MOON].compute(*when)
        return (position - spk[_EARTH_MOON, _EARTH].compute(*when)).T

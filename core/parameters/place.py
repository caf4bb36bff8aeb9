"""Points on the Earth, and the Sun as they see it."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

from core.base.arrays import Floats, rotate
from core.earth.celestial import latitude_deg, longitude_deg
from core.earth.constants import MEAN_RADIUS_KM
from core.earth.ellipsoid import local_axes

if TYPE_CHECKING:
    from functools import cached_property as once
else:

    class once:
        """`cached_property` without the lock that, in Python 3.11, all instances queue for."""

        def __init__(self, compute: Callable[[Any], Any]) -> None:
            self._compute = compute

        def __get__(self, instance: Any, owner: Any = None) -> Any:
            value = instance.__dict__[self._compute.__name__] = self._compute(instance)
            return value


class Place:
    """The Sun's position and the time of day come as functions, since few callers need them."""

    def __init__(
        self,
        itrs_km: Floats,
        geodetic: tuple[Floats, Floats, Floats],
        sun_itrs_km: Callable[[], Floats],
        utc_h: Callable[[], Floats],
    ) -> None:
        self._itrs_km, self._sun_itrs_km, self._utc_h = itrs_km, sun_itrs_km, utc_h
        self.lat_deg, self.lon_deg, self.alt_km = geodetic

    @once
    def axes(self) -> Floats:
        """North, east and down, as rows."""
        north, east, up = local_axes(self.lat_deg, self.lon_deg)
        return np.concatenate([north, east, -up], axis=-1).reshape(*north.shape, 3)

    @once
    def _sun_local_km(self) -> Floats:
        return rotate(self.axes, self._sun_itrs_km() - self._itrs_km)

    @once
    def sun_zenith_deg(self) -> Floats:
        return 90 + latitude_deg(self._sun_local_km)

    @once
    def sun_azimuth_deg(self) -> Floats:
        return longitude_deg(self._sun_local_km)

    @once
    def solar_time_h(self) -> Floats:
        return 12 + (self.lon_deg - longitude_deg(self._sun_itrs_km())) / 15

    @once
    def local_time_h(self) -> Floats:
        return self._utc_h() + self.lon_deg / 15

    @once
    def shadow_height_km(self) -> Floats:
        return MEAN_RADIUS_KM * (1 / np.sin(np.radians(np.maximum(self.sun_zenith_deg, 90))) - 1)

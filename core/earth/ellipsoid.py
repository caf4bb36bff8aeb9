"""WGS84 geodetic coordinates."""

from typing import Any

import erfa
import numpy as np

from core.base.arrays import Floats
from core.earth.constants import WGS84_A_KM, WGS84_F


def itrs_from_geodetic(lat_deg: Any, lon_deg: Any, alt_km: Any) -> Floats:
    with np.errstate(invalid="ignore"):
        lon, lat = np.radians(lon_deg), np.radians(lat_deg)
        return erfa.ufunc.gd2gce(WGS84_A_KM, WGS84_F, lon, lat, alt_km)[0]


def geodetic_from_itrs(position_itrs_km: Floats) -> tuple[Floats, Floats, Floats]:
    """Latitude and east longitude in degrees, and height in km. NaN stays NaN."""
    with np.errstate(invalid="ignore"):
        lon, lat, alt_km, _ = erfa.ufunc.gc2gde(WGS84_A_KM, WGS84_F, position_itrs_km)
    blank = 0 * position_itrs_km.sum(axis=-1)  # ERFA would answer NaN with the pole
    return np.degrees(lat) + blank, np.degrees(lon) + blank, alt_km + blank


def local_axes(lat_deg: Any, lon_deg: Any) -> tuple[Floats, Floats, Floats]:
    """North, east and up in ITRS. At a pole, north is the limit along the given meridian."""
    lat, lon = np.broadcast_arrays(np.radians(lat_deg), np.radians(lon_deg))
    sin_lat, cos_lat, sin_lon, cos_lon = np.sin(lat), np.cos(lat), np.sin(lon), np.cos(lon)
    return (
        np.stack([-sin_lat * cos_lon, -sin_lat * sin_lon, cos_lat], axis=-1),
        np.stack([-sin_lon, cos_lon, np.zeros_like(lon)], axis=-1),
        np.stack([cos_lat * cos_lon, cos_lat * sin_lon, sin_lat], axis=-1),
    )

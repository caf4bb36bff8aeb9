"""Corrected geomagnetic coordinates as AACGM-v2 defines them (Shepherd 2014). Always by IGRF."""

from typing import Any

import numpy as np

from core.base.arrays import Floats, floats, norm, rotate, unit, unrotate
from core.earth.celestial import direction, latitude_deg, longitude_deg, sun_direction_itrs
from core.earth.ellipsoid import itrs_from_geodetic
from core.magnetic.along import survey_along
from core.magnetic.frames import mag_axes
from core.magnetic.igrf import RADIUS_KM
from core.magnetic.lines import Goal
from core.magnetic.model import FieldModel
from core.magnetic.trace_kernels import DIPOLE_KM

_SUBSOLAR_KM = 700.0


def corrected_deg(
    model: FieldModel, position_itrs_km: Floats, tt_s: Floats | float
) -> tuple[Floats, Floats]:
    """Latitude and longitude. There is no latitude in a strip along the magnetic equator."""
    end = model.main.trace(position_itrs_km, tt_s, 0.0, "equator")
    return corrected_from_equator_deg(_axes(model, tt_s), position_itrs_km, end.position_itrs_km)


def corrected_from_equator_deg(
    mag_from_itrs: Floats, position_itrs_km: Floats, equator_itrs_km: Floats
) -> tuple[Floats, Floats]:
    """The same, for lines that are traced to the goal `equator` already."""
    vector = poleward(mag_from_itrs, equator_itrs_km)
    with np.errstate(invalid="ignore"):
        lat_deg = np.degrees(np.arccos(norm(vector)))
    side = rotate(mag_from_itrs, position_itrs_km)[:, 2]
    return np.copysign(lat_deg, side), longitude_deg(vector)


def poleward(mag_from_itrs: Floats, equator_itrs_km: Floats) -> Floats:
    """The cosine of the latitude, as a vector at the longitude. That is smooth everywhere."""
    end_km = rotate(mag_from_itrs, equator_itrs_km)
    return end_km[:, :2] * np.sqrt(RADIUS_KM / norm(end_km) ** 3)[:, None]


def noon_longitude_deg(model: FieldModel, tt_s: Floats | float, *, is_path: bool = False) -> Floats:
    """The corrected longitude at which magnetic local time is 12 h."""
    times_s, places = np.unique(floats(tt_s), return_inverse=True)
    survey = survey_along if is_path else FieldModel.survey
    (end,) = survey(model.main, subsolar_itrs_km(times_s), times_s, [("equator", 0.0)])
    return longitude_deg(rotate(_axes(model, times_s), end.position_itrs_km))[places]


def subsolar_itrs_km(tt_s: Floats) -> Floats:
    """The point whose corrected longitude is that of noon."""
    sun = sun_direction_itrs(tt_s)
    return itrs_from_geodetic(latitude_deg(sun), longitude_deg(sun), _SUBSOLAR_KM)


def local_time_h(lon_deg: Any, noon_lon_deg: Any) -> Floats:
    return (12 + (lon_deg - noon_lon_deg) / 15) % 24


def itrs_from_corrected(
    model: FieldModel,
    lat_deg: Floats,
    lon_deg: Floats,
    height_km: Floats | float,
    tt_s: Floats | float,
) -> Floats:
    """Where these coordinates lie at a height; NaN if their line does not get that high."""
    cos2_lat = np.maximum(np.cos(np.radians(lat_deg)) ** 2, 1e-20)
    radius_km = np.minimum(RADIUS_KM / cos2_lat, DIPOLE_KM)
    start_lat = np.arccos(np.sqrt(np.minimum(radius_km * cos2_lat / RADIUS_KM, 1)))
    start_km = radius_km[:, None] * direction(np.copysign(np.degrees(start_lat), lat_deg), lon_deg)
    axes = _axes(model, tt_s)
    start_km = unrotate(axes, start_km)
    heights_km, times_s = (np.broadcast_to(each, len(start_km)) for each in (height_km, tt_s))
    position_km = np.empty_like(start_km)
    sides: dict[Goal, Any] = {"north": lat_deg >= 0, "south": ~(lat_deg >= 0)}
    for side, rows in sides.items():
        goals = [(side, heights_km[rows])]
        (end,) = model.main.survey(start_km[rows], times_s[rows], goals, open_re=np.inf)
        position_km[rows] = end.position_itrs_km
    # A low line may pass the height only across the dipole's equator, where the sign is the other.
    position_km[rotate(axes, position_km)[:, 2] * lat_deg < 0] = np.nan
    return position_km


def _axes(model: FieldModel, tt_s: Floats | float) -> Floats:
    return mag_axes(unit(model.igrf.dipole_nt(floats(tt_s))))

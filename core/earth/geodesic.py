"""Geodesics of WGS84."""

import numpy as np

from core.base.arrays import Floats, wrap_deg
from core.earth.constants import WGS84_B_KM, WGS84_E2, WGS84_F

_ROUNDS = 5  # each gains more than two digits


def destination_deg(
    lat_deg: float, lon_deg: float, azimuth_deg: Floats, distance_km: float
) -> tuple[Floats, Floats]:
    """The latitude and longitude that a geodesic reaches, to a millimetre.

    It is the direct solution of Vincenty (1975), Survey Review 23, 88, in his symbols.
    """
    lat, azimuth, f = np.radians(lat_deg), np.radians(azimuth_deg), WGS84_F
    reduced = np.arctan2((1 - f) * np.sin(lat), np.cos(lat))
    sin_u, cos_u, sin_a, cos_a = np.sin(reduced), np.cos(reduced), np.sin(azimuth), np.cos(azimuth)
    start, sin_alpha = np.arctan2(sin_u, cos_u * cos_a), cos_u * sin_a
    cos2_alpha = 1 - sin_alpha**2
    u2 = cos2_alpha * WGS84_E2 / (1 - WGS84_E2)
    a = 1 + u2 / 16384 * (4096 + u2 * (-768 + u2 * (320 - 175 * u2)))
    b = u2 / 1024 * (256 + u2 * (-128 + u2 * (74 - 47 * u2)))
    c = f / 16 * cos2_alpha * (4 + f * (4 - 3 * cos2_alpha))
    sigma = first = distance_km / (WGS84_B_KM * a)
    for _ in range(_ROUNDS):
        sin, cos, middle = np.sin(sigma), np.cos(sigma), np.cos(2 * start + sigma)
        second = cos * (2 * middle**2 - 1)
        third = b / 6 * middle * (4 * sin**2 - 3) * (4 * middle**2 - 3)
        sigma = first + b * sin * (middle + b / 4 * (second - third))
    along = np.hypot(sin_alpha, sin_u * sin - cos_u * cos * cos_a)
    end_lat = np.arctan2(sin_u * cos + cos_u * sin * cos_a, (1 - f) * along)
    turn = np.arctan2(sin * sin_a, cos_u * cos - sin_u * sin * cos_a)
    turn -= (1 - c) * f * sin_alpha * (sigma + c * sin * (middle + c * second))
    return np.degrees(end_lat), wrap_deg(lon_deg + np.degrees(turn))

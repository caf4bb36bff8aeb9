"""Boxes, circles and polygons on the Earth as plane shapes in longitude and latitude."""

import numpy as np
import shapely

from core.base.arrays import Floats, angle_rad
from core.earth.celestial import direction, latitude_deg, longitude_deg
from core.formats.shapes.plane import area, pieces

_STEP_DEG = 0.25
"""A side this short is the same to 0.1 km in the plane and on the globe."""
_CIRCLE_VERTICES = 720


def box(
    south_deg: float, north_deg: float, west_deg: float = -180, east_deg: float = 180
) -> shapely.Geometry:
    """It runs east from `west_deg`, across the date line if need be."""
    width_deg = (east_deg - west_deg) % 360
    if not width_deg:
        return shapely.box(-180, south_deg, 180, north_deg)
    starts_deg = (west_deg + 180) % 360 - 180 - np.array([0, 360])
    copies = shapely.box(starts_deg, south_deg, starts_deg + width_deg, north_deg)
    within = shapely.intersection(copies, shapely.box(-180, -90, 180, 90))
    return shapely.union_all(within[shapely.area(within) > 0])


def circle(lat_deg: float, lon_deg: float, radius_km: float) -> shapely.Geometry:
    """The radius is measured along the geodesics of WGS84."""
    from cartopy.geodesic import Geodesic  # it is slow to import

    ring = Geodesic().circle(lon_deg, lat_deg, 1000 * radius_km, _CIRCLE_VERTICES)
    return area(ring[:, 1], ring[:, 0])


def polygon(lat_deg: Floats, lon_deg: Floats) -> shapely.Geometry:
    """Its sides are great circles, and its inside is the smaller part of the Earth."""
    starts = direction(lat_deg, lon_deg)
    ends = np.roll(starts, -1, axis=0)
    sides = []
    for start, end, angle in zip(starts, ends, angle_rad(starts, ends), strict=True):
        part = np.arange(0, angle, np.radians(_STEP_DEG))[:, None]
        sides.append(np.sin(angle - part) * start + np.sin(part) * end)
    ring = np.concatenate(sides)
    return area(latitude_deg(ring), longitude_deg(ring))


def outline(shape: shapely.Geometry) -> list[tuple[Floats, Floats]]:
    """Latitudes and longitudes of its edges on the globe: not those that only the plane has."""
    lines = []
    for ring in shapely.get_rings(shapely.get_parts(shapely.segmentize(shape, _STEP_DEG))):
        vertices = shapely.get_coordinates(ring)
        lon_deg, lat_deg = (vertices[1:] + vertices[:-1]).T / 2
        is_seam = np.abs(lon_deg) == 180
        is_seam[is_seam] = shapely.intersects_xy(shape, -lon_deg[is_seam], lat_deg[is_seam])
        breaks = np.flatnonzero(is_seam | (np.abs(lat_deg) == 90)) + 1
        lines += pieces(np.insert(vertices, breaks, np.nan, axis=0))
    return [(line[:, 1], line[:, 0]) for line in lines]

"""A rectangle of a map, as the user has zoomed to it on the screen."""

import functools
import math
from dataclasses import dataclass
from typing import Any

import cartopy.crs as ccrs
import numpy as np
import shapely
from matplotlib.ticker import MaxNLocator

from app.export.figures.maps.views import GLOBE, MapView, draw_lines, write_degrees
from core.base.arrays import Floats, wrap_deg

SCREEN_CAP_DEG = 50.0  # the radius of the screen's polar maps
_DEGREE_M = math.radians(GLOBE.semimajor_axis)
_LABEL_PT, _LABELS_APART = 7.0, (0.06, 0.05)  # the second in shares of the frame
_POINTS = 400


@dataclass(frozen=True)
class Zoom(MapView):
    """Of plate carrée if `lat_deg` is 0, or else of the equidistant projection about that pole.

    `frame` is the left, right, bottom and top, in degrees. `radius_deg` is half its height.
    """

    frame: tuple[float, float, float, float] = (-180, 180, -90, 90)

    @property
    def is_world(self) -> bool:
        return not self.lat_deg

    @property
    def is_polar(self) -> bool:
        return False

    @property
    def aspect(self) -> float:
        left, right, bottom, top = self.frame
        return (right - left) / (top - bottom)

    @functools.cached_property
    def crs(self) -> ccrs.Projection:
        if self.is_world:
            return MapView().crs
        return ccrs.AzimuthalEquidistant(0, self.lat_deg, globe=GLOBE)

    @functools.cached_property
    def window(self) -> shapely.Geometry:
        (south, north), (west, east) = self._reach_deg
        south, north = max(south - 10, -90), min(north + 10, 90)
        if not self.is_world:
            west, east = -180, 180
        return shapely.box(west - 10, south, east + 10, north)

    def sees(self, xy: Floats, share: float = 1.0) -> Any:
        return (np.abs(self._shares(xy)) <= share + 1e-9).all(axis=1)

    def set_frame(self, axes: Any) -> None:
        limits = np.array(self.frame) * self._unit
        axes.set(xlim=limits[:2], ylim=limits[2:])

    def draw_graticule(self, axes: Any, small: bool) -> None:
        """A line is named where it meets the frame, unless another name is in the way."""
        lat_range, lon_range = self._reach_deg
        lats, lons = (
            [each for each in MaxNLocator(count, steps=steps).tick_values(*own) if abs(each) < most]
            for own, count, steps, most in (
                (lat_range, 6, [1, 2, 5, 10], 90),
                (lon_range, 12, [1, 2, 3, 5, 10], math.inf),
            )
        )
        up, along = (np.linspace(*each, _POINTS) for each in (lat_range, lon_range))
        lines = [(v, np.column_stack([along, np.full(_POINTS, v)]), 0) for v in lats]
        lines += [(v, np.column_stack([np.full(_POINTS, v), up]), 1) for v in lons]
        named = np.empty((0, 2))
        for value, lon_lat_deg, side in lines:
            if not self.is_world:
                lon_lat_deg[:, 0] = wrap_deg(lon_lat_deg[:, 0])
            draw_lines(axes, [xy := self.project(lon_lat_deg)])
            shares = self._shares(seen := xy[self.sees(xy)])
            # Parallels are named on the left, and meridians at the bottom, or else at the top.
            for sign in (-1, 1)[: side + 1] if len(seen) else ():
                place = shares[index := (sign * shares[:, side]).argmax()]
                is_free = (np.abs(named - place) / 2 > _LABELS_APART).any(axis=1).all()
                if sign * place[side] > 0.97 and is_free:
                    degrees = float(wrap_deg(value)) if abs(value) > 180 else value
                    write_degrees(axes, _LABEL_PT, degrees, seen[index], sign * np.eye(2)[side])
                    named = np.vstack([named, place])
                    break
            else:
                if not side and (is_inner := self.sees(seen, 0.9)).any():  # a whole circle
                    write_degrees(axes, _LABEL_PT, value, seen[is_inner][0], (0, 0))

    @property
    def _unit(self) -> float:
        return 1.0 if self.is_world else _DEGREE_M

    def _shares(self, xy: Floats) -> Floats:
        """From −1 to 1 across the frame."""
        low, high = np.reshape(self.frame, (2, 2)).T * self._unit
        return (2 * xy - low - high) / (high - low)

    @property
    def _reach_deg(self) -> tuple[tuple[float, float], tuple[float, float]]:
        """The ranges of latitude and of longitude in view. The second may pass 180."""
        left, right, bottom, top = self.frame
        if self.is_world:
            return (bottom, top), (left, right)
        x, y, sign = np.array([left, right]), np.array([bottom, top]), np.sign(self.lat_deg)
        nearest = np.hypot(np.clip(0, *x), np.clip(0, *y))
        farthest = np.hypot(np.abs(x).max(), np.abs(y).max())
        south, north = sorted(sign * (90 - np.array([nearest, farthest])))
        if not nearest:
            return (south, north), (-180, 180)
        middle = np.degrees(np.arctan2(x.mean(), -sign * y.mean()))
        corners = wrap_deg(np.degrees(np.arctan2(x[:, None], -sign * y)) - middle) + middle
        return (south, north), (corners.min(), corners.max())


def zoomed(pole_deg: float, frame: tuple[float, float, float, float]) -> Zoom | None:
    """What a frame holds of a screen's map; None if that is all of it, or nothing."""
    half_x, half_y = (SCREEN_CAP_DEG,) * 2 if pole_deg else (180, 90)
    limits = np.array([half_x, half_x, half_y, half_y])
    left, right, bottom, top = cut = np.clip(frame, -limits, limits).tolist()
    if left == right or bottom == top or (np.abs(cut) == limits).all():
        return None
    return Zoom(pole_deg, 0, (top - bottom) / 2, (left, right, bottom, top))

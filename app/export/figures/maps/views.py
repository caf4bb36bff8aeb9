"""The views of a printed map, with their land and graticules."""

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import cartopy.crs as ccrs
import numpy as np
import shapely
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator

import resources
from app.export.figures.captions import HALO
from app.state.language import decimal_mark
from core.base.arrays import Floats, wrap_deg
from core.formats.shapes.plane import cut_line

_SEA, _LAND, _COAST, _GRID, _LABEL = "#FFFFFF", "#ECE9E0", "#7C7C76", "#C3CAD1", "#555B61"
_LABELS_APART_COS = math.cos(math.radians(18))
GLOBE = ccrs.Globe(ellipse=None, semimajor_axis=6_378_137, semiminor_axis=6_378_137)
_LON_LAT = ccrs.PlateCarree(globe=GLOBE)


@dataclass(frozen=True)
class MapView:
    """The whole world in plate carrée, or a cap of `radius_deg` in stereographic projection."""

    lat_deg: float = 0.0
    lon_deg: float = 0.0
    radius_deg: float = 180.0

    @property
    def is_world(self) -> bool:
        return self.radius_deg == 180

    @property
    def is_polar(self) -> bool:
        return abs(self.lat_deg) == 90

    @property
    def aspect(self) -> float:
        """Its width to its height."""
        return 2.0 if self.is_world else 1.0

    @functools.cached_property
    def crs(self) -> ccrs.Projection:
        if self.is_world:
            return _LON_LAT
        return ccrs.Stereographic(self.lat_deg, self.lon_deg, globe=GLOBE)

    @property
    def radius_m(self) -> float:
        return 2 * GLOBE.semimajor_axis * math.tan(math.radians(self.radius_deg / 2))

    @functools.cached_property
    def window(self) -> shapely.Geometry:
        """A little more than what is seen, in longitude and latitude."""
        reach = self.radius_deg * 1.5 + 5
        south, north = max(self.lat_deg - reach, -90), min(self.lat_deg + reach, 90)
        if south == -90 or north == 90:
            return shapely.box(-180, south, 180, north)
        sine = math.sin(math.radians(reach)) / math.cos(math.radians(self.lat_deg))
        half = math.degrees(math.asin(sine))
        centres = (self.lon_deg + turn for turn in (-360, 0, 360))
        return shapely.union_all([shapely.box(c - half, south, c + half, north) for c in centres])

    def project(self, lon_lat_deg: Floats) -> Floats:
        """Map coordinates; NaN for places far outside the view."""
        if self.is_world:
            return lon_lat_deg
        near = shapely.intersects_xy(self.window, *lon_lat_deg.T)
        xy = np.full(lon_lat_deg.shape, np.nan)
        xy[near] = self.crs.transform_points(_LON_LAT, *lon_lat_deg[near].T)[:, :2]
        return xy

    def sees(self, xy: Floats, share: float = 1.0) -> Any:
        """Whether points lie in the view, or in the middle `share` of it."""
        if self.is_world:
            return (np.abs(xy) <= share * np.array([180, 90])).all(axis=1)
        return np.hypot(*xy.T) <= share * self.radius_m * (1 + 1e-9)

    def sees_places(self, lat_deg: Floats, lon_deg: Floats) -> Any:
        return self.sees(self.project(np.column_stack([wrap_deg(lon_deg), lat_deg])))

    def set_frame(self, axes: Any) -> None:
        if self.is_world:
            axes.set(xlim=(-180, 180), ylim=(-90, 90))
            return
        axes.set(xlim=(-self.radius_m, self.radius_m), ylim=(-self.radius_m, self.radius_m))
        angles = np.linspace(0, 2 * np.pi, 181)
        rim = 0.5 + 0.5 * np.column_stack([np.cos(angles), np.sin(angles)])
        axes.set_boundary(Path(rim), transform=axes.transAxes)

    def draw_graticule(self, axes: Any, small: bool) -> None:
        _graticule(axes, self, small)

    def filled(self, shapes: Sequence[shapely.Geometry]) -> list[Path]:
        """The paths that fill shapes given in longitude and latitude."""
        paths = []
        is_whole = self.radius_deg == 180
        for shape in shapes if is_whole else shapely.intersection(shapes, self.window):
            polygons = [each for each in shapely.get_parts(shape) if each.area > 0]
            rings = shapely.get_rings(
                [shapely.geometry.polygon.orient(p) for p in polygons] or None
            )
            outlines = [shapely.get_coordinates(ring.segmentize(1)) for ring in rings]
            if not self.is_world:
                outlines = [self.crs.transform_points(_LON_LAT, *o.T)[:, :2] for o in outlines]
            if outlines:
                paths.append(Path.make_compound_path(*(Path(o, closed=True) for o in outlines)))
        return paths


def add_base_map(
    figure: Figure, box: tuple[float, float, float, float], view: MapView, small: bool
) -> Any:
    """Axes with land and a graticule, in a box given as shares of the figure."""
    axes: Any = figure.add_axes(box, projection=view.crs, facecolor=_SEA)
    view.set_frame(axes)
    axes.spines["geo"].set(linewidth=0.6, edgecolor=_LABEL)
    land, coast = _land(view, "50m" if view.radius_deg < 30 and not small else "110m")
    axes.add_artist(PathPatch(land, facecolor=_LAND, linewidth=0, zorder=0))
    axes.add_artist(PathPatch(coast, fill=False, edgecolor=_COAST, linewidth=0.35, zorder=3.5))
    view.draw_graticule(axes, small)
    return axes


@functools.lru_cache(maxsize=8)
def _land(view: MapView, scale: str) -> tuple[Path, Path]:
    with np.load(resources.ROOT / "maps" / f"natural_earth_{scale}.npz") as data:
        rings, coasts = (
            np.split(data[f"{name}_lon_lat_deg"].astype(float), data[f"{name}_offsets"][1:-1])
            for name in ("land", "coastline")
        )
    # As in any shapefile, land runs clockwise and the lakes in it anticlockwise.
    polygons = [shapely.Polygon(ring) for ring in rings]
    lakes = shapely.union_all([each.buffer(0) for each in polygons if each.exterior.is_ccw])
    land = [each.buffer(0) - lakes for each in polygons if not each.exterior.is_ccw]
    line = np.concatenate([np.vstack([coast, [np.nan, np.nan]]) for coast in coasts])
    line[:, 0] = line[:, 0].clip(-180, 180)
    return Path.make_compound_path(*view.filled(land)), Path(view.project(line))


def draw_lines(axes: Any, lines: Sequence[Floats]) -> None:
    axes.add_collection(LineCollection(lines, colors=_GRID, linewidths=0.3, zorder=0.6), False)


def write_degrees(axes: Any, size_pt: float, value: float, xy: Any, outwards: Any) -> None:
    """Beside a point of the frame; or on a point of the map, if `outwards` is zero."""
    text = f"{round(value, 6):zg}°".replace("-", "−").replace(".", decimal_mark())
    axes.annotate(
        text,
        xy,
        np.array(outwards) * size_pt * (1.2 + 0.2 * len(text), 1.0),
        textcoords="offset points",
        ha="center",
        va="center",
        color=_LABEL,
        fontsize=size_pt,
        annotation_clip=False,
        zorder=3.6,
        path_effects=None if np.any(outwards) else [HALO],
    )


def _graticule(axes: Any, view: MapView, small: bool) -> None:
    lats, lons = _graticule_deg(view)
    along, reach = np.linspace(-180, 180, 1441), 90 if view.is_world else max(np.abs(lats))
    up = np.linspace(-1, 1, 721) * (reach if view.is_polar else 90)
    parallels = [view.project(np.column_stack([along, np.full_like(along, v)])) for v in lats]
    meridians = [view.project(cut_line(up, np.full_like(up, v))) for v in lons]
    draw_lines(axes, [*parallels, *meridians])
    label = functools.partial(write_degrees, axes, 5.5 if small else 7)
    if view.is_world:
        for lat in lats[:: 2 if small else 1]:
            label(lat, (-180, lat), (-1, 0))
        for lon in lons[1::2]:
            label(lon, (lon, -90), (0, -1))
        return
    named: list[Floats] = []  # meridians crowd where a pole lies near the rim
    for lon, line in zip(lons, meridians, strict=True):
        seen = line[view.sees(line)]
        if len(seen) and not (small and view.is_polar and lon % 90):
            end = seen[0 if view.lat_deg >= 0 else -1]
            outwards = end / (np.hypot(*end) or 1)
            is_clear = all(outwards @ each < _LABELS_APART_COS for each in named)
            has_pole = abs(view.lat_deg) + view.radius_deg > 85
            if is_clear and (has_pole or abs(outwards[1]) > 0.5):
                label(lon, outwards * view.radius_m, outwards)
                named.append(outwards)
    # The middle of a close-up is its subject's.
    aside_deg = min(0.5 * view.radius_deg / math.cos(math.radians(view.lat_deg)), 45)
    for lat in lats:
        lon = (165 if view.lat_deg > 0 else 15) if view.is_polar else view.lon_deg - aside_deg
        xy = view.project(np.array([[wrap_deg(lon), lat]], float))
        if view.sees(xy * 1.08)[0]:
            label(lat, xy[0], (0, 0))


def _graticule_deg(view: MapView) -> tuple[Floats, Floats]:
    all_round = np.arange(-150.0, 181, 30)
    if view.is_world:
        return np.arange(-60.0, 61, 30), all_round[:-1]
    ticks = MaxNLocator(5, steps=[1, 2, 5, 10]).tick_values
    if view.is_polar:
        return np.sign(view.lat_deg) * np.arange(80.0, 90 - view.radius_deg, -10), all_round
    lats = np.array(ticks(view.lat_deg - view.radius_deg, view.lat_deg + view.radius_deg))
    half = view.radius_deg / math.cos(math.radians(view.lat_deg))
    if abs(view.lat_deg) + view.radius_deg > 85 and half > 45:
        return lats[np.abs(lats) < 90], all_round
    return lats[np.abs(lats) < 90], wrap_deg(ticks(view.lon_deg - half, view.lon_deg + half))

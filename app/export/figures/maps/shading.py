"""A ground track in the colours of one column, on a printed map."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.colors import ListedColormap, LogNorm, Normalize
from matplotlib.figure import Figure

from app.export.cells import heading, only_passing, printable
from app.export.colours import Inks
from app.export.figures.maps.views import MapView
from app.export.figures.scales import is_skewed, wraps_of
from app.export.figures.sheet import WIDTH_PT, axes_at, colour_bar
from core.base.arrays import Bools, Floats, wrap_deg
from core.base.errors import InputError
from core.base.model import unknown_name
from core.base.table import Column
from core.results.result import Result
from core.studies.registry import charts_of

KEY_HEIGHT_PT = 40.0
_MOST_ROWS, _MOST_VECTORS = 200_000, 5000
_LONGEST_LINK_DEG = 15.0


@dataclass(frozen=True, eq=False)
class Shading:
    """The places are `[satellite, time]`, as the column's rows are."""

    column: Column
    lat_deg: Floats
    lon_deg: Floats
    band: str

    @cached_property
    def _values(self) -> Floats:
        return np.where(self.column.missing, np.nan, self.column.values)

    @cached_property
    def _scale(self) -> ScalarMappable:
        if count := len(self.column.choices):
            colours = ListedColormap(Inks().of_choices(self.column))
            return ScalarMappable(Normalize(-0.5, count - 0.5), colours)
        low, high = np.nanmin(self._values), np.nanmax(self._values)
        if (wraps := wraps_of(self.column.id)) and high - low > np.ptp(wraps) / 2:
            return ScalarMappable(Normalize(*wraps), "hsv")
        shades = ListedColormap(colormaps["plasma"](np.linspace(0, 0.87, 128)))  # no pale yellow
        if is_skewed(self._values):
            return ScalarMappable(LogNorm(low, high), shades)
        return ScalarMappable(Normalize(low, high if high > low else low + 1), shades)

    def draw(self, axes: Any, view: MapView, rows: Bools | None) -> None:
        """Lines between rows that are near each other, and dots for the rest."""
        values = self._values if rows is None else np.where(rows, self._values, np.nan)
        values, lat, lon = (
            each.reshape(self.lat_deg.shape)[:, :: 1 + each.size // _MOST_ROWS]
            for each in (values, self.lat_deg, self.lon_deg)
        )
        lon = wrap_deg(lon)
        xy = view.project(np.column_stack([lon.ravel(), lat.ravel()]).astype(float))
        xy = xy.reshape(*lat.shape, 2)
        known = np.isfinite(values + xy[..., 0])
        east_deg = wrap_deg(np.diff(lon)) * np.cos(np.radians(lat[:, 1:]))
        linked = (np.hypot(np.diff(lat), east_deg) < _LONGEST_LINK_DEG) & known[:, 1:]
        linked &= known[:, :-1] & (np.abs(np.diff(lon)) < (180 if view.is_world else np.inf))
        alone = known & ~np.pad(linked, ((0, 0), (0, 1))) & ~np.pad(linked, ((0, 0), (1, 0)))
        is_dense = known.sum() > _MOST_VECTORS
        style = {"norm": self._scale.norm, "cmap": self._scale.cmap, "rasterized": is_dense}
        lines = LineCollection(
            np.stack([xy[:, :-1][linked], xy[:, 1:][linked]], axis=1),  # type: ignore[arg-type]
            array=values[:, :-1][linked],
            linewidths=0.6 if is_dense else 1.8,
            capstyle="round",
            zorder=3.2,
            **style,
        )
        axes.add_collection(lines, False)
        axes.set_autoscale_on(False)
        size = 1 if is_dense else 9
        axes.scatter(*xy[alone].T, size, values[alone], linewidths=0, zorder=3.2, **style)

    def draw_key(self, figure: Figure, left_pt: float, top_pt: float) -> None:
        names = [printable(each) for each in self.column.choices.values()]
        wide_pt = min(max(260, 110 * len(names)), WIDTH_PT - 20)
        axes = axes_at(figure, left_pt + (WIDTH_PT - wide_pt) / 2, top_pt - 9, wide_pt, 6)
        bar = colour_bar(axes, self._scale, heading(self.column))
        if names:
            bar.set_ticks(range(len(names)), labels=names)


def shading_of(result: Result, colour: str, passing: Bools | None = None) -> Shading | None:
    """By the column `colour`, or the study's choice. By `satellite`, the layers suffice."""
    chart = next((each for each in charts_of(result) if each.kind == "track"), None)
    if chart is None or colour == "satellite":
        return None
    rows = result.table(chart.table)
    ids = [each.id for each in rows.columns if each.kind not in ("time", "text")]
    if colour and colour not in ids:
        raise InputError(unknown_name(colour, ids))
    column = rows.column(colour or chart.colour)
    if passing is not None:
        column = only_passing(column, passing)
    if column.missing.all():
        return None
    return Shading(column, result.arrays[chart.y[0]], result.arrays[chart.x], chart.band)

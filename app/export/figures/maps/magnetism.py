"""The auroral oval and the magnetic grid under a printed map, and the words that date them."""

import functools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.colors import to_rgba
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path

from app.export.colours import Inks
from app.export.figures.captions import write
from app.export.figures.maps.views import MapView
from app.export.job import Options, first_time
from app.state.language import decimal_mark, shown, tr
from core.base.arrays import Floats, floats, wrap_deg
from core.base.errors import InputError
from core.base.layer import Layer
from core.earth.constants import DAY_S
from core.earth.time import tt_from_utc, utc_text
from core.formats.shapes.plane import area, cut_line
from core.magnetic.chart import CHART_KM, MagneticChart
from core.magnetic.model import FieldModel
from core.results.result import Result
from core.scenario.geophysics import field_model
from core.studies.registry import STUDIES

_GREEN, _VIOLET = Inks().green, Inks().violet
_OVAL, _DIFFUSE = to_rgba(_GREEN, 0.26), to_rgba(_GREEN, 0.1)
_EDGE: dict[str, Any] = {"color": _GREEN, "linewidth": 0.4}
_GRID: dict[str, Any] = {"color": _VIOLET, "linewidth": 0.35, "alpha": 0.7}
_CHART_SERVES_S = 120 * DAY_S
# From this radius of a view on: the steps of corrected latitude, in degrees, and of local time.
_STEPS = ((20.0, 10, 3.0), (8.0, 5, 1.0), (0.0, 2, 0.5))


@dataclass(frozen=True, eq=False)
class Magnetism:
    model: FieldModel
    has_oval: bool
    has_grid: bool

    def draw(self, axes: Any, view: MapView, tt_s: float, size_pt: float) -> None:
        chart = self._chart(tt_s)
        if self.has_oval:
            *bands, edges = chart.oval_layers(self.model, tt_s)
            for band, colour in zip(bands, (_OVAL, _DIFFUSE), strict=True):
                paths = view.filled([area(*band.part(k)) for k in range(len(band))])
                union = Path.make_compound_path(*paths)
                axes.add_artist(PathPatch(union, facecolor=colour, linewidth=0, zorder=0.7))
            for line in _lines(view, edges):
                axes.add_artist(Line2D(*line.T, zorder=0.8, **_EDGE))
        if self.has_grid:
            steps = next(each for radius, *each in _STEPS if view.radius_deg >= radius)
            for layer, is_meridian in zip(chart.grid(tt_s, *steps), (False, True), strict=True):
                for line in _lines(view, layer):
                    axes.add_artist(Line2D(*line.T, zorder=0.9, **_GRID))
                for name, xy in _names(view, layer, is_meridian):
                    write(axes, name.replace("-", "−"), xy, (0, 0), size_pt, _VIOLET)

    def keys(self) -> Iterator[tuple[Artist, str]]:
        if self.has_oval:
            yield Patch(facecolor=_OVAL, edgecolor=_GREEN, linewidth=0.4), tr("Auroral oval")
            yield Patch(facecolor=_DIFFUSE, linewidth=0), tr("Diffuse glow")
        if self.has_grid:
            yield Line2D([], [], **_GRID), tr("Corrected latitude and MLT")

    def moment(self, tt_s: float) -> str:
        """The time, and the activity that the oval has then."""
        self.model.igrf.check(floats(tt_s))
        time, oval = moment_text(tt_s), self.model.settings.oval
        if not self.has_oval:
            return time
        (index,) = self.model.drivers.at(oval.driver, getattr(oval, oval.driver), floats(tt_s))
        activity = {
            "kp": f"Kp = {round(index, 1):g}",
            "q": f"Q = {round(index, 1):g}",
            "al": f"|AL| = {abs(index):.0f} {tr('nT')}",
        }
        return f"{time}, {activity[oval.index].replace('.', decimal_mark())}"

    def caption(self, when: str) -> str:
        values = {"height": CHART_KM, "when": shown(when)}
        if not self.has_oval:
            return tr("The magnetic grid is at {height:g} km, for {when}.", **values)
        if self.has_grid:
            return tr("Starkov's oval and the grid are at {height:g} km, for {when}.", **values)
        return tr("Starkov's oval is at {height:g} km, for {when}.", **values)

    def _chart(self, tt_s: float) -> MagneticChart:
        ends_s = self.model.igrf.epochs_tt_s[[0, -1]]
        return _chart_at(float(np.clip(round(tt_s / _CHART_SERVES_S) * _CHART_SERVES_S, *ends_s)))


def moment_text(tt_s: float) -> str:
    return utc_text(tt_s).replace(":00 UTC", " UTC")


def magnetism_of(result: Result, options: Options) -> Magnetism | None:
    """The activity is the run's own, unless its study reads no magnetic field."""
    if not (options.oval or options.magnetic_grid):
        return None
    own = "magnetic" in STUDIES[result.scenario.study].uses
    magnetic = result.scenario.magnetic if own or not options.magnetic else options.magnetic
    return Magnetism(field_model(magnetic), options.oval, options.magnetic_grid)


def row_times_tt_s(result: Result) -> Floats:
    """Of each row of the main table: its peak, or else its first time. NaN with neither."""
    main = result.table()
    time = main.column("peak_time") if "peak_time" in main else first_time(main)
    tt_s = np.full(len(main), np.nan)
    if time is not None:
        tt_s[~time.missing] = tt_from_utc(time.values[~time.missing])
    return tt_s


def usual_tt_s(result: Result) -> float:
    """That of the row which the answer points to, or of the first, or the span's start."""
    tt_s, best = row_times_tt_s(result), STUDIES[result.scenario.study].best_row(result)
    times_s = [*(tt_s[best : best + 1] if best >= 0 else ()), *tt_s[np.isfinite(tt_s)][:1]]
    if result.scenario.span:
        times_s.append(result.scenario.span.tt_s[0])
    if "field_time" in result.arrays:
        times_s.append(tt_from_utc(result.arrays["field_time"]))
    if known := [float(each) for each in times_s if np.isfinite(each)]:
        return known[0]
    raise InputError(tr("This result has no time for the oval or the grid. Give one."), "--time")


_chart_at = functools.lru_cache(8)(MagneticChart)


def _lines(view: MapView, layer: Layer) -> Iterator[Floats]:
    return (view.project(cut_line(*layer.part(k))) for k in range(len(layer)))


def _names(view: MapView, layer: Layer, is_meridian: bool) -> Iterator[tuple[str, Floats]]:
    """Hours stand near the rim of a cap, and latitudes in a row between two meridians."""
    for k, name in enumerate(layer.names):
        lat_deg, lon_deg = layer.part(k)
        xy = view.project(np.column_stack([wrap_deg(lon_deg), lat_deg]))
        seen = np.flatnonzero(view.sees(xy, 0.93 if view.is_world else 0.9))
        if len(seen) and is_meridian:
            yield name, xy[seen[len(seen) // 4 if view.is_world else 0]]
        elif len(seen):
            wanted = len(xy) * 9 // 16  # 13.5 h, on the day side, where the oval is thin
            is_whole = view.radius_deg == 180 or view.is_polar
            yield name, xy[seen[np.abs(seen - wanted).argmin() if is_whole else len(seen) // 5]]

"""One event on paper: the close-up map beside its curve."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from app.export.cells import heading, in_zone
from app.export.colours import INK, REGION, Inks
from app.export.figures.charts.axes import GRID, keep_to_limits, mark_axis, places_on_axis
from app.export.figures.maps.contents import usual_layers, with_selection
from app.export.figures.maps.panels import sheet_of
from app.export.figures.maps.sheet import MapSheet, Panel
from app.export.figures.maps.views import MapView, add_base_map
from app.export.figures.sheet import WIDTH_PT, Sheet, axes_at, wrapped
from app.export.job import Options, Part, layers_of
from app.export.screen import Screen, only_parts
from app.state.language import tr
from core.base.arrays import angle_rad, floats
from core.base.errors import InputError
from core.base.progress import Progress
from core.base.table import Table, column
from core.earth.celestial import direction
from core.earth.time import tt_of
from core.results.event import Event

_LEAST_DEG, _MOST_DEG = 6.0, 55.0  # the radius of the close-up
_ABOVE_PT, _BELOW_PT, _BESIDE_PT = 14.0, 16.0, 24.0
_LEAST_SKY_ROWS = 5


@dataclass(eq=False)
class EventFigure(Sheet):
    """Where a table follows the event over a station's sky, that is drawn too."""

    part: Part
    event: Event
    row: int
    options: Options
    side_pt: float = 170.0

    @property
    def is_empty(self) -> bool:
        return not (self._map or self.event.curve)

    @property
    def caption(self) -> str:
        shaded = tr("The event is shaded on the curve.") if self.event.curve else ""
        return f"{shaded} {self._map.caption if self._map else ''}".strip()

    @property
    def height_pt(self) -> float:
        legend_pt = self._map.legend_height_pt if self._map else 0
        return _ABOVE_PT + self._side_pt + _BELOW_PT + legend_pt

    def draw(self, figure: Figure, left_pt: float, top_pt: float, progress: Progress) -> None:
        side_pt, x_pt = self._side_pt, left_pt
        bottom_pt = top_pt - _ABOVE_PT - side_pt
        for draw in self._discs:
            alone_pt = 0 if self.event.curve else (WIDTH_PT / len(self._discs) - side_pt) / 2
            x_pt += alone_pt or _BESIDE_PT
            draw(figure, (x_pt, bottom_pt, side_pt, side_pt))
            x_pt += side_pt + (alone_pt or _BESIDE_PT)
        if curve := self.event.curve:
            wide_pt = left_pt + WIDTH_PT - x_pt - 38
            axes = axes_at(figure, x_pt + 30, bottom_pt + 14, wide_pt, side_pt - 16)
            self._draw_curve(axes, curve, wide_pt)
        if self._map:
            self._map.draw_legend(figure, left_pt, bottom_pt - _BELOW_PT)

    @property
    def _discs(self) -> list[Callable[[Figure, Any], None]]:
        discs: list[Callable[[Figure, Any], None]] = [self._draw_map] if self._map else []
        for each in self.event.tables:
            if {"azimuth_deg", "elevation_deg"} <= {c.id for c in each.columns}:
                is_track = "time" in each and len(np.unique(each["time"])) == len(each)
                discs += [partial(_draw_sky, each)] * (is_track and len(each) >= _LEAST_SKY_ROWS)
        return discs[:2]

    @property
    def _side_pt(self) -> float:
        return min(self.side_pt, 112) if len(self._discs) > 1 and self.event.curve else self.side_pt

    @cached_property
    def _map(self) -> MapSheet | None:
        """The event's own parts of every layer, among those that belong to no event."""
        event, result = self.event, self.part.result
        if math.isnan(event.lat_deg + event.lon_deg):
            return None
        centre = direction(event.lat_deg, event.lon_deg)
        own = [only_parts(each, each.rows == self.row) for each in layers_of(result)]
        own = [replace(each, faint=False) for each in own if len(each.lat_deg)]
        away_rad = [angle_rad(direction(each.lat_deg, each.lon_deg), centre) for each in own]
        reach_deg = 1.15 * np.degrees(np.nanmax(np.concatenate([floats(0.0), *away_rad])))
        view = MapView(event.lat_deg, event.lon_deg, np.clip(reach_deg, _LEAST_DEG, _MOST_DEG))
        around = [
            each
            for each in layers_of(result)
            if (each.rows < 0).all()
            and (not each.faint or each.id == REGION)
            and view.sees_places(each.lat_deg, each.lon_deg).any()
        ]
        drawn = usual_layers(result, [*own, *around], has_oval=False)
        marked = with_selection(drawn, Part(result, Screen(row=self.row)), has_ring=False)
        tt_s = tt_of(event.start if np.isnat(event.peak) else event.peak)
        sheet = sheet_of(marked, result, replace(self.options, oval=True))
        try:
            assert sheet.magnetism
            caption = sheet.magnetism.caption(sheet.magnetism.moment(tt_s))
        except InputError:  # a time that the model of the field does not reach
            sheet, caption = replace(sheet, magnetism=None), ""
        strips = ((1, (Panel(view, tt_s=tt_s),)),)
        return replace(sheet, strips=strips, caption=caption, is_captioned=False)

    def _draw_map(self, figure: Figure, box_pt: Any) -> None:
        assert self._map
        (panel,), size_pt = self._map.strips[0][1], figure.get_size_inches() * 72
        axes = add_base_map(figure, tuple(box_pt / np.tile(size_pt, 2)), panel.view, False)
        self._map.draw_panel(axes, panel, 6.5)

    def _draw_curve(self, axes: Any, curve: Table, wide_pt: float) -> None:
        event, zone, green = self.event, self.options.zone, Inks().green
        time = in_zone(curve.column("time"), zone)
        value = next(each for each in curve.columns if each.id != "time")
        moments = column("time", "", [event.start, event.peak, event.end])
        start, peak, end = places_on_axis(in_zone(moments, zone))
        axes.axvspan(start, end, color=green, alpha=0.14, linewidth=0)
        axes.plot(places_on_axis(time), value.values, color=green, linewidth=1.3)
        if not np.isnat(event.peak):
            axes.axvline(peak, color=INK, linewidth=0.6)
        axes.margins(x=0)
        axes.grid(**GRID)
        axes.tick_params(length=2.5)
        mark_axis(axes.xaxis, time, int(wide_pt / 52) + 1)
        axes.xaxis.get_offset_text().set_visible(False)
        mark_axis(axes.yaxis, value, 5)
        keep_to_limits(axes, [value])
        axes.set_title(wrapped(heading(value), wide_pt, 8)[0], loc="left", fontsize=8, pad=3)
        axes.set_xlabel(heading(time), labelpad=2)


def _draw_sky(track: Table, figure: Figure, box_pt: Any) -> None:
    """As a map lies, with east on the right. The arrow is at the end."""
    box = tuple(box_pt / np.tile(figure.get_size_inches() * 72, 2))
    axes: Any = figure.add_axes(box, projection="polar", theta_offset=np.pi / 2, theta_direction=-1)
    azimuth_rad, zenith_deg = np.radians(track["azimuth_deg"]), 90 - track["elevation_deg"]
    axes.plot(azimuth_rad, zenith_deg, ".-", color=Inks().green, linewidth=1.3, markersize=3.5)
    before, last = zip(azimuth_rad[-2:], zenith_deg[-2:], strict=True)
    arrow = {"arrowstyle": "-|>", "color": Inks().green, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", last, before, arrowprops=arrow, annotation_clip=False)
    axes.set_thetagrids((0, 90, 180, 270), (tr("N"), tr("E"), tr("S"), tr("W")))
    axes.set_rgrids((30, 60), ("60°", "30°"), color="#555B61")
    axes.set_ylim(0, 90)
    axes.tick_params(pad=-3)
    axes.grid(**GRID | {"color": "#C3CAD1"})

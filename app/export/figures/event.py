"""One event on paper: the close-up map beside its curve."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from app.export.cells import heading, in_zone, marked_cells
from app.export.colours import INK, REGION, Inks, is_landmark
from app.export.figures.charts.axes import GRID, keep_to_limits, mark_axis, places_on_axis
from app.export.figures.maps.contents import usual_layers, with_selection
from app.export.figures.maps.panels import sheet_of
from app.export.figures.maps.sheet import MapSheet, Panel
from app.export.figures.maps.views import MapView, add_base_map
from app.export.figures.sheet import WIDTH_PT, Sheet, axes_at, wrapped
from app.export.job import Options, Part, layers_of
from app.export.screen import Drawn, Look, Screen, only_parts
from app.state.language import tr
from core.base.arrays import angle_rad
from core.base.errors import InputError
from core.base.layer import Layer
from core.base.progress import Progress
from core.base.table import Table, column
from core.earth.celestial import direction
from core.earth.time import tt_of
from core.results.event import Event

_LEAST_DEG, _MOST_OF_A_TRACK_DEG, _MOST_DEG = 6.0, 18.0, 55.0  # the radius of the close-up
_ABOVE_PT, _BELOW_PT, _BESIDE_PT = 14.0, 16.0, 24.0


@dataclass(eq=False)
class EventFigure(Sheet):
    """`side_pt` is the width of the map. The curve's times are in the zone of `options`."""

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
        shaded = tr("The event is shaded on the curve.") if self._runs_past else ""
        return f"{shaded} {self._map.caption if self._map else ''}".strip()

    @property
    def height_pt(self) -> float:
        legend_pt = self._map.legend_height_pt if self._map else 0
        return _ABOVE_PT + self.side_pt + _BELOW_PT + legend_pt

    def draw(self, figure: Figure, left_pt: float, top_pt: float, progress: Progress) -> None:
        side_pt, curve, x_pt = self.side_pt, self.event.curve, left_pt
        bottom_pt = top_pt - _ABOVE_PT - side_pt
        if self._map:
            x_pt += _BESIDE_PT if curve else (WIDTH_PT - side_pt) / 2
            (panel,), size_pt = self._map.strips[0][1], figure.get_size_inches() * 72
            box = tuple((x_pt, bottom_pt, side_pt, side_pt) / np.tile(size_pt, 2))
            self._map.draw_panel(add_base_map(figure, box, panel.view, False), panel, 6.5)
            self._map.draw_legend(figure, left_pt, bottom_pt - _BELOW_PT)
            x_pt += side_pt + _BESIDE_PT
        if curve:
            wide_pt = left_pt + WIDTH_PT - x_pt - 42
            axes = axes_at(figure, x_pt + 34, bottom_pt + 14, wide_pt, side_pt - 16)
            self._draw_curve(axes, curve, wide_pt)

    @property
    def _runs_past(self) -> bool:
        """Whether the curve shows more than the event."""
        if not (curve := self.event.curve):
            return False
        return np.ptp(curve["time"]) > self.event.end - self.event.start + np.timedelta64(1, "s")

    @cached_property
    def _map(self) -> MapSheet | None:
        """The event's own parts of every layer, among those that belong to no event."""
        event, result = self.event, self.part.result
        if math.isnan(event.lat_deg + event.lon_deg):
            return None
        own = [only_parts(each, each.rows == self.row) for each in layers_of(result)]
        own = [replace(each, faint=False) for each in own if len(each.lat_deg)]
        view = MapView(event.lat_deg, event.lon_deg, self._reach_deg(own))
        around = [
            each
            for each in layers_of(result)
            if (each.rows < 0).all()
            and (not each.faint or each.id == REGION)
            and view.sees_places(each.lat_deg, each.lon_deg).any()
        ]
        drawn = usual_layers(result, [*own, *around], has_oval=True)
        if (screen := self.part.screen) and screen.map:
            # Green is the oval's here.
            looks = {e.layer.id: Look(e.look.colour) for e in screen.map.layers}
            looks = {id: each for id, each in looks.items() if each.colour != Inks().green}
            drawn = [Drawn(layer, looks.get(layer.id, look)) for layer, look in drawn]
        marked = with_selection(drawn, Part(result, Screen(row=self.row)), has_ring=False)
        middle = event.start + (event.end - event.start) / 2
        tt_s = tt_of(middle if np.isnat(event.peak) else event.peak)
        sheet = sheet_of(marked, result, replace(self.options, oval=True))
        try:
            assert sheet.magnetism
            caption = sheet.magnetism.caption(sheet.magnetism.moment(tt_s))
        except InputError:  # a time that the model of the field does not reach
            sheet, caption = replace(sheet, magnetism=None), ""
        strips = ((1, (Panel(view, tt_s=tt_s),)),)
        return replace(sheet, strips=strips, caption=caption, is_captioned=False)

    def _reach_deg(self, own: Sequence[Layer]) -> float:
        """Areas and the event's own station are whole on the close-up; a long track is cut."""
        centre, result = direction(self.event.lat_deg, self.event.lon_deg), self.part.result
        main = result.table()
        station = marked_cells(main.column("station").take([self.row])) if "station" in main else []
        named = (only_parts(e, np.isin(e.names, station)) for e in result.layers if is_landmark(e))
        reaches_deg = [_LEAST_DEG]
        for each in (*own, *named):
            away_rad = angle_rad(direction(each.lat_deg, each.lon_deg), centre)
            most_deg = _MOST_OF_A_TRACK_DEG if each.kind == "lines" else _MOST_DEG
            reaches_deg.append(min(1.2 * np.degrees(np.nanmax(away_rad, initial=0)), most_deg))
        return float(max(reaches_deg))

    def _draw_curve(self, axes: Any, curve: Table, wide_pt: float) -> None:
        event, zone, green = self.event, self.options.zone, Inks().green
        time = in_zone(curve.column("time"), zone)
        value = next(each for each in curve.columns if each.id != "time")
        moments = column("time", "", [event.start, event.peak, event.end])
        start, peak, end = places_on_axis(in_zone(moments, zone))
        if self._runs_past:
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

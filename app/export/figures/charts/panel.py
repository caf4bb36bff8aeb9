"""One plot on paper, with its names and its key around it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from app.export.cells import heading, in_zone, only_passing, printable, with_unit
from app.export.colours import INK, paper_inks
from app.export.figures.charts.axes import mark_axis, places_on_axis, range_on_axis
from app.export.figures.charts.curves import (
    NAME_PT,
    Curve,
    curves_of,
    draw_cells,
    draw_curves,
    draw_section,
    is_crowded,
)
from app.export.figures.charts.images import draw_keogram
from app.export.figures.charts.timeline import Lanes
from app.export.figures.sheet import WIDTH_PT, axes_at, colour_bar, width_pt, wrapped
from app.export.job import Part
from app.export.participants import participants
from app.export.screen import Plotted
from app.state.language import tr
from core.base.table import Column, Table, column
from core.results.charts import Chart

_LEFT_PT, _BAR_PT, _LINE_PT, _UNDER_AXIS_PT = 46.0, 66.0, 11.0, 33.0


@dataclass(frozen=True, eq=False)
class Panel:
    """In a stack it is low. One that `leans` on the next has no axis or key of its own."""

    part: Part
    plotted: Plotted
    zone: str = ""
    is_stacked: bool = False
    leans: bool = False
    has_key: bool = True

    @property
    def chart(self) -> Chart:
        return self.plotted.chart

    @cached_property
    def table(self) -> Table:
        """In the zone. A row that the filter drops is gone, or is a gap in a line."""
        chart, table = self.chart, self.plotted.table or self.part.result.table(self.chart.table)
        table = replace(table, columns=tuple(in_zone(c, self.zone) for c in table.columns))
        if (passing := self.part.passing(table)) is None or chart.kind == "keogram":
            return table
        if chart.kind == "timeline":
            return table.take(passing)
        ids = (chart.colour,) if chart.kind == "cells" else chart.y
        columns = (only_passing(c, passing) if c.id in ids else c for c in table.columns)
        return replace(table, columns=tuple(columns))

    @cached_property
    def x(self) -> Column:
        if self.chart.kind == "keogram":
            utc = self.part.result.arrays[self.chart.x]
            return in_zone(column("time", tr("Time"), utc), self.zone)
        if self.chart.kind == "timeline":
            return replace(self.table.column("start_time"), label=tr("Time"))
        return self.table.column(self.chart.x)

    @property
    def subject(self) -> str:
        """What it shows, with the unit."""
        chart = self.chart
        if chart.kind == "timeline":
            return printable(self.table.title)
        if chart.label:
            return with_unit(chart.label, chart.unit)
        return heading(self.table.column(chart.colour if chart.kind == "cells" else chart.y[0]))

    @property
    def holds_something(self) -> bool:
        if self.chart.kind == "keogram":
            return bool(np.isfinite(self.part.result.arrays[self.chart.colour]).any())
        if self.chart.kind == "timeline":
            return bool(len(self.table))
        return not all(self.table.column(id).missing.all() for id in self.chart.y)

    @property
    def height_pt(self) -> float:
        return self._above_pt + self._inner_pt + (7 if self.leans else _UNDER_AXIS_PT)

    @property
    def left_pt(self) -> float:
        """The room that it needs beside its axes."""
        if self.chart.kind == "timeline":
            return max(self._lanes.names_pt, 14)
        names = self.table.column(self.chart.y[0]).choices.values()
        return max([_LEFT_PT, *(width_pt(printable(each), NAME_PT) + 10 for each in names)])

    @property
    def right_pt(self) -> float:
        if self.chart.kind in ("cells", "keogram"):
            return _BAR_PT
        if self.chart.kind != "timeline" and is_crowded(self.chart):
            return min(max(width_pt(each.name, NAME_PT) for each in self._curves), 200) + 18
        return 14.0

    def draw(
        self, figure: Figure, x_pt: float, top_pt: float, left_pt: float, right_pt: float
    ) -> None:
        """Its top left corner is at `x_pt` and `top_pt`; the other two are its margins."""
        chart, table, wide_pt = self.chart, self.table, WIDTH_PT - left_pt - right_pt
        bottom_pt = top_pt - self._above_pt - self._inner_pt
        axes = axes_at(figure, x_pt + left_pt, bottom_pt, wide_pt, self._inner_pt)
        if chart.kind == "timeline":
            self._lanes.draw(axes)
        elif self.plotted.section:
            draw_section(axes, self.x, [table.column(id) for id in chart.y])
        elif chart.kind in ("cells", "keogram"):
            y = table.column(chart.y[0])
            if chart.kind == "cells":
                scale = draw_cells(axes, self.x, y, table.column(chart.colour))
            else:
                scale = draw_keogram(axes, self.part.result, chart, self.x)
            bar = axes_at(figure, x_pt + left_pt + wide_pt + 10, bottom_pt, 8, self._inner_pt)
            colour_bar(bar, scale, "", "vertical")
            axes.set_ylabel("\n".join(wrapped(heading(y), self._inner_pt + 10, 8)[:2]))
        else:
            draw_curves(axes, chart, self._curves, self._inner_pt)
        self._mark_selection(axes)
        self._finish(axes, wide_pt)

    def _finish(self, axes: Any, wide_pt: float) -> None:
        x_range, y_range = self.plotted.x_range, self.plotted.y_range
        if x_range:
            axes.set_xlim(range_on_axis(x_range, self.x, self.zone))
        if y_range:
            axes.set_ylim(y_range)
            mark_axis(axes.yaxis, self.table.column(self.chart.y[0]))
        for axis, is_backwards in zip(
            (axes.xaxis, axes.yaxis), self.plotted.section or (), strict=False
        ):
            axis.set_inverted(is_backwards)
        mark_axis(axes.xaxis, self.x)
        axes.tick_params(length=2.5, labelbottom=not self.leans)
        axes.xaxis.get_offset_text().set_visible(not self.leans)
        if not self.leans:
            axes.set_xlabel(wrapped(heading(self.x), wide_pt, 8)[0], labelpad=3)
        if self.chart.kind != "timeline":
            axes.set_title(wrapped(self.subject, wide_pt, 8)[0], loc="left", fontsize=8, pad=3)
        if keys := self._keys:
            over = 1 + _LINE_PT * (self.chart.kind != "timeline") / self._inner_pt
            axes.legend(
                keys.values(),
                [" " + each for each in keys],  # a leading underscore would hide it
                loc="lower right",
                bbox_to_anchor=(1, over),
                ncols=self._key_columns,
                fontsize=NAME_PT,
                frameon=False,
                borderaxespad=0,
                borderpad=0.3,
                handlelength=1.4,
                handletextpad=0.2,
                columnspacing=1.2,
            )

    def _mark_selection(self, axes: Any) -> None:
        chart, row = self.chart, self._row
        if row < 0 or chart.kind in ("timeline", "keogram"):
            return
        x = places_on_axis(self.x)[row]
        if chart.kind == "lines" and self.x.kind == "time":
            axes.axvline(x, color=INK, linewidth=0.6)
        else:
            y = places_on_axis(self.table.column(chart.y[0]))[row]
            for colour, width in (("white", 2.5), (INK, 1.0)):
                axes.plot(x, y, "o", color=colour, ms=8, fillstyle="none", mew=width)

    @property
    def _row(self) -> int:
        """The selected one, in `table`."""
        main, row = self.part.result.table(), self.part.row
        if self.chart.table != main.id or row < 0:
            return -1
        passing = self.part.passing(main)
        return row if passing is None or self.chart.kind != "timeline" else int(passing[:row].sum())

    @cached_property
    def _lanes(self) -> Lanes:
        result, mission = self.part.result, self.part.mission
        if mission and "satellites" not in self.part.study.uses:  # its rows name the mission's
            scenario = replace(result.scenario, satellites=mission.satellites)
            result = replace(result, scenario=scenario)
        return Lanes(self.chart, self.table, paper_inks(result), self._row)

    @cached_property
    def _curves(self) -> list[Curve]:
        result, only = self.part.result, ""
        if self.chart.by == "satellite" and self.chart.by not in self.table:
            only = next((each.name for each in participants(result, "satellites")), "")
        curves = curves_of(self.chart, self.table, paper_inks(result), only)
        if not self.plotted.x_range:
            return curves
        # Only what is in view, so that the other axis fits it; a line runs on to its neighbours.
        first, last = range_on_axis(self.plotted.x_range, self.x, self.zone)
        for index, each in enumerate(curves):
            x = places_on_axis(each.x)
            low, high = x[x < first].max(initial=-np.inf), x[x > last].min(initial=np.inf)
            near = (x >= low) & (x <= high)
            curves[index] = each._replace(x=each.x.take(near), y=each.y.take(near))
        return curves

    @cached_property
    def _keys(self) -> Mapping[str, Artist]:
        if self.chart.kind == "timeline":
            return self._lanes.keys
        has_curves = self.chart.kind in ("lines", "points") and not self.plotted.section
        if not (self.has_key and has_curves and len(self._curves) > 1) or is_crowded(self.chart):
            return {}
        look: Any = {"ls": "none", "marker": "o", "ms": 3.5} if self.chart.kind == "points" else {}
        return {each.name[:60]: Line2D([], [], color=each.colour, **look) for each in self._curves}

    @property
    def _key_columns(self) -> int:
        widest_pt = max((width_pt(each, NAME_PT) for each in self._keys), default=0)
        return max(1, min(len(self._keys), int((WIDTH_PT - _BAR_PT) / (widest_pt + 24))))

    @property
    def _above_pt(self) -> float:
        lines = math.ceil(len(self._keys) / self._key_columns) + (self.chart.kind != "timeline")
        return _LINE_PT * lines + 4

    @property
    def _inner_pt(self) -> float:
        if self.chart.kind == "timeline":
            return self._lanes.height_pt
        if is_crowded(self.chart):
            return max(240.0, (NAME_PT + 2) * len(self.chart.y) + 16)
        if self.chart.kind == "keogram":
            return 120.0
        if self.chart.kind == "cells" or self.plotted.section:
            return 190.0
        return 64.0 if self.is_stacked else 150.0

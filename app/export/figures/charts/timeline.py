"""Events as bars in lanes, on paper."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.patches import Patch

from app.export.cells import marked_cells, printable
from app.export.colours import ALARM, INK, Inks
from app.export.figures.charts.axes import GRID, places_on_axis
from app.export.figures.lanes import bar_colours, lanes_of, shortened
from app.export.figures.sheet import width_pt
from core.base.arrays import Ints
from core.base.table import Table
from core.results.charts import Chart

_MOST_LANES, _MOST_IN_THE_KEY, _MOST_VECTORS = 40, 8, 5000
_LANE_PT, _NAME_PT, _HALF = 13.0, 7.0, 0.33
_GAP = "#C3CAD1"


@dataclass(frozen=True, eq=False)
class Lanes:
    """Those past the fortieth are joined in the last. `row` is the selected one, or -1."""

    chart: Chart
    table: Table
    inks: Inks
    row: int

    @cached_property
    def _lanes(self) -> tuple[list[str], Ints]:
        names, lanes = lanes_of(self.table, self.chart.y, lambda c, k: marked_cells(c.take([k]))[0])
        if len(names) > _MOST_LANES:
            names = [*names[: _MOST_LANES - 1], "…"]
        return list(map(shortened, names)), lanes.clip(max=_MOST_LANES - 1)

    @property
    def height_pt(self) -> float:
        return _LANE_PT * len(self._lanes[0]) + 12

    @property
    def names_pt(self) -> float:
        return max(width_pt(each, _NAME_PT) for each in self._lanes[0]) + 10

    @cached_property
    def keys(self) -> dict[str, Patch]:
        named = bar_colours(self.table, self.inks)[1]
        is_telling = 1 < len(named) <= _MOST_IN_THE_KEY
        keys = {printable(name): Patch(color=c) for name, c in named.items() if is_telling}
        if self.chart.colour and self.table[self.chart.colour].any():
            label = printable(self.table.column(self.chart.colour).label)
            keys[label] = Patch(fill=False, edgecolor=ALARM)
        return keys

    def draw(self, axes: Any) -> None:
        """The outline keeps a brief event visible."""
        groups = bar_colours(self.table, self.inks)[0]
        if self.chart.band:
            is_gap = self.table[self.chart.band]
            groups = {key: rows & ~is_gap for key, rows in groups.items()} | {(_GAP,): is_gap}
        for stripes, rows in groups.items():
            edges = np.linspace(-1, 1, len(stripes) + 1)
            for colour, top, bottom in zip(stripes, edges, edges[1:], strict=False):
                self._bars(axes, rows, top, bottom, color=colour, linewidths=0.5)
        if self.chart.colour:
            rows = self.table[self.chart.colour]
            self._bars(axes, rows, -1.1, 1.1, facecolors="none", edgecolors=ALARM, linewidths=1)
        if self.row >= 0:
            self._bars(axes, [self.row], -1.35, 1.35, facecolors="none", edgecolors=INK)
        names = self._lanes[0]
        axes.margins(x=0.02)
        axes.autoscale_view()
        axes.set_yticks(range(len(names)), names)
        axes.tick_params(axis="y", length=0)
        axes.set_ylim(len(names) - 0.3, -0.7)
        axes.grid(axis="x", **GRID)
        axes.set_axisbelow(True)

    def _bars(self, axes: Any, rows: Any, top: float, bottom: float, **style: Any) -> None:
        ends = [places_on_axis(self.table.column(id))[rows] for id in ("start_time", "end_time")]
        x = np.column_stack(ends)[:, [0, 1, 1, 0]]
        y = self._lanes[1][rows, None] + _HALF * np.array([top, top, bottom, bottom])
        corners: Any = np.dstack([x, y])
        axes.add_collection(PolyCollection(corners, rasterized=len(x) > _MOST_VECTORS, **style))

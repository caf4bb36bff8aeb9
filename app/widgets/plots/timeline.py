"""Intervals as bars in lanes."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollBar

from app.export.figures.lanes import bar_colours, lanes_of, shortened
from app.export.screen import Plotted
from app.state.focus import Focus, unix_s
from app.state.formatting import cell_text
from app.state.preferences import Preferences
from app.state.theme import colours
from app.widgets.inks import MissionInks, inks
from app.widgets.plots.plot import TimePlot, key_text
from app.widgets.plots.tools import TOOLS_PX
from core.base.arrays import Ints
from core.base.table import Table
from core.results.charts import Chart

_HALF_HEIGHT = 0.35
_REACH_PX = 6
_MOST_IN_THE_KEY = 8
_LEAST_HEIGHT_PX = 70


class Timeline(TimePlot):
    """The rows of a table with `start_time` and `end_time`. A click selects a row.

    With `mission`, a bar has a stripe in the colour of each satellite that its row names.
    """

    def __init__(
        self, preferences: Preferences, focus: Focus, mission: MissionInks | None = None
    ) -> None:
        super().__init__(preferences, focus)
        self._preferences, self._mission = preferences, mission
        self._table = Table("", "", ())
        self._flags: list[pg.BarGraphItem] = []
        self.setMinimumHeight(_LEAST_HEIGHT_PX)
        self._titles: list[tuple[int, str]] = []
        self.lane_bar = QScrollBar(Qt.Orientation.Vertical, self)
        self.lane_bar.hide()
        self.lane_bar.valueChanged.connect(self._show_lanes)
        self.getViewBox().sigResized.connect(self._show_lanes)
        if mission:
            mission.changed.connect(self._draw_bars)
        self._start_s = self._end_s = np.empty(0)
        self._lanes: Ints = np.empty(0, np.int64)
        self._bars: list[pg.BarGraphItem] = []
        self._chosen = pg.PlotDataItem(pen=pg.mkPen(colours().text, width=2))
        self._chosen.setZValue(5)
        self.addItem(self._chosen, ignoreBounds=True)
        self.invertY(True)
        self.showGrid(x=True, y=False)
        focus.row_changed.connect(self._outline)

    def show_table(self, table: Table, lane_ids: Sequence[str] = ()) -> None:
        """One lane for each combination of values in the columns `lane_ids`."""
        cell = partial(cell_text, preferences=self._preferences)
        names, self._lanes = lanes_of(table, lane_ids, cell)
        self._table = table
        self.plotted = Plotted(Chart("timeline", table.id, y=tuple(lane_ids)), table=table)
        self._start_s, self._end_s = unix_s(table["start_time"]), unix_s(table["end_time"])
        self._remove(self._flags)
        self._draw_bars()
        self.name_lanes(names)
        span = None
        if len(table):
            first_s, last_s = self._start_s.min(), self._end_s.max()
            margin_s = max(0.02 * (last_s - first_s), 30)
            span = first_s - margin_s, last_s + margin_s
        self.show_range(span)

    def name_lanes(self, names: Sequence[str]) -> None:
        self._titles = list(enumerate(map(shortened, names)))
        widths_px = (self.fontMetrics().horizontalAdvance(name) for _, name in self._titles)
        self.getAxis("left").setWidth(max(widths_px, default=0) + 14)
        self._show_lanes()

    def reset_zoom(self) -> None:
        super().reset_zoom()
        self._show_lanes()

    def zoom_to(self, row: int) -> None:
        lead_s = max(2 * (self._end_s[row] - self._start_s[row]), 900.0)
        self.setXRange(self._start_s[row] - lead_s, self._end_s[row] + lead_s)

    def flag(self, id: str, colour: str) -> None:
        """Outline the rows that have a flag, and shade their times across all lanes."""
        assert self.plotted
        self.plotted = replace(self.plotted, chart=replace(self.plotted.chart, colour=id))
        rows = self._table[id]
        shade = pg.BarGraphItem(
            x0=self._start_s[rows],
            x1=self._end_s[rows],
            y0=-1,
            y1=self._lanes.max() + 1,
            brush=colour + "22",
            pen=pg.mkPen(None),
        )
        rim = self._bars_of(rows, brush=pg.mkBrush(None), pen=pg.mkPen(colour, width=2))
        rim.setZValue(2)
        self._flags += [shade, rim]
        for item in (shade, rim):
            self.addItem(item, ignoreBounds=True)

    def clicked_at(self, unix_s: float, y: float) -> None:
        away_s = np.maximum(self._start_s - unix_s, unix_s - self._end_s)
        away_s[self._lanes != round(y)] = np.inf
        if len(away_s) and away_s.min() < _REACH_PX * self.getViewBox().viewPixelSize()[0]:
            self.focus.select(int(away_s.argmin()))
        else:
            super().clicked_at(unix_s, y)

    def _show_lanes(self) -> None:
        """As many as have room for their names; a scroll bar brings the others."""
        count, bar = max(len(self._titles), 1), self.lane_bar
        room = max(int(self.getViewBox().height() / (self.fontMetrics().height() + 1)), 2)
        bar.setRange(0, max(count - room, 0))
        bar.setPageStep(room)
        bar.setVisible(count > room)
        top_px = self.tools.geometry().bottom() + 2
        bar.setGeometry(self.width() - TOOLS_PX + 4, top_px, 16, self.height() - top_px - 2)
        first, end = bar.value(), bar.value() + min(room, count)
        self.getAxis("left").setTicks([self._titles[first:end]])
        self.setYRange(first - 0.6, end - 0.4, padding=0)

    def _draw_bars(self) -> None:
        """The outline keeps a brief interval visible."""
        self._remove(self._bars)
        shades = self._mission.now() if self._mission else inks()
        groups, named = bar_colours(self._table, shades)
        for stripes, rows in groups.items():
            edges = np.linspace(-1, 1, len(stripes) + 1)
            for place, colour in enumerate(stripes):
                top, bottom = edges[place : place + 2]
                self._bars.append(self._bars_of(rows, top, bottom, brush=colour, pen=colour))
                self.addItem(self._bars[-1], ignoreBounds=True)
        key = [("■", colour, name) for name, colour in named.items()]
        self.set_caption(key_text(key) if 1 < len(key) <= _MOST_IN_THE_KEY else "")

    def _bars_of(
        self, rows: np.ndarray, top: float = -1, bottom: float = 1, **look: Any
    ) -> pg.BarGraphItem:
        y0, y1 = (self._lanes[rows] + _HALF_HEIGHT * each for each in (top, bottom))
        return pg.BarGraphItem(x0=self._start_s[rows], x1=self._end_s[rows], y0=y0, y1=y1, **look)

    def _remove(self, items: list[pg.BarGraphItem]) -> None:
        while items:
            self.removeItem(items.pop())

    def _outline(self, row: int) -> None:
        if not 0 <= row < len(self._lanes):
            self._chosen.setData([], [])
            return
        lane, bar = int(self._lanes[row]), self.lane_bar
        bar.setValue(min(max(bar.value(), lane + 1 - bar.pageStep()), lane))
        x = np.array([self._start_s[row], self._end_s[row]])[[0, 1, 1, 0, 0]]
        self._chosen.setData(
            x, self._lanes[row] + 1.2 * _HALF_HEIGHT * np.array([-1, -1, 1, 1, -1])
        )

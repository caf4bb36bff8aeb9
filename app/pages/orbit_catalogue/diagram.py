"""The catalogue's diagram, height against cycle, and the drift of a refined orbit."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt

from app.export.screen import Plotted
from app.state.focus import Focus
from app.state.formatting import cell_text
from app.state.language import tr
from app.state.preferences import Preferences
from app.state.theme import colours
from app.widgets.inks import inks
from app.widgets.plots.plot import Plot, key_text
from core.base.arrays import Ints
from core.base.table import Table
from core.results.charts import Chart

MAX_POINTS = 20_000
_MOST_JOINED = 2000
_PICK_PX = 12


def orbit_text(orbits: Table, row: int, preferences: Preferences) -> str:
    cell = {each.id: cell_text(each, row, preferences) for each in orbits.columns}
    return tr(
        "Cycle {days} d, {revolutions} rev. Height {km} km.",
        days=cell["cycle_days"],
        revolutions=cell["revolutions"],
        km=cell["node_height_km"],
    )


class Diagram(Plot):
    """A point for each orbit, coloured by the way its track shifts. Lines join equal N and k."""

    def __init__(self, preferences: Preferences, focus: Focus) -> None:
        super().__init__(preferences, tr("Cycle, days"), tr("Node height, km"))
        self.setAccessibleName(tr("Diagram of the orbits"))
        self._preferences, self._focus = preferences, focus
        self._rows: Ints = np.empty(0, np.int64)
        self.plotted = Plotted(Chart("points", "orbits", "cycle_days", ("node_height_km",)))
        self._families = pg.PlotCurveItem(pen=pg.mkPen(colours().border))
        self._level = pg.InfiniteLine(
            angle=0, pen=pg.mkPen(colours().text, style=Qt.PenStyle.DashLine)
        )
        self._points = {
            sign: pg.ScatterPlotItem(pen=None, brush=colour, symbol=symbol)
            for sign, colour, symbol in (
                (1, inks().green, "t2"),
                (-1, inks().violet, "t3"),
                (0, colours().text, "o"),
            )
        }
        self._chosen = pg.ScatterPlotItem(
            size=16, pen=pg.mkPen(colours().text, width=2), brush=None
        )
        for item in (self._families, self._level, *self._points.values(), self._chosen):
            self.addItem(item)
        self._level.hide()
        self.show_range((0, 30), (200, 1200))  # until there are orbits to show
        self.scene().sigMouseClicked.connect(self._on_click)
        self.scene().sigMouseMoved.connect(self._on_move)
        focus.row_changed.connect(self._ring)
        focus.filter_changed.connect(self._draw)

    def show_orbits(self) -> None:
        """Those of the page's main table. A dashed line is the satellite that they are near."""
        self._draw()
        orbits = self._focus.table
        self._level.hide()
        if orbits and "height_change_km" in orbits:
            self._level.setValue(orbits["node_height_km"][0] - orbits["height_change_km"][0])
            self._level.show()
        self.show_range()

    def row_at(self, scene_position: QPointF) -> int:
        """The orbit under the pointer, or -1."""
        box, orbits = self.getViewBox(), self._focus.table
        if not (orbits and len(self._rows) and box.sceneBoundingRect().contains(scene_position)):
            return -1
        point, (width, height) = box.mapSceneToView(scene_position), box.viewPixelSize()
        away_px = np.hypot(
            (orbits["cycle_days"][self._rows] - point.x()) / width,
            (orbits["node_height_km"][self._rows] - point.y()) / height,
        )
        return int(self._rows[away_px.argmin()]) if away_px.min() < _PICK_PX else -1

    def _draw(self) -> None:
        orbits, passing = self._focus.table, self._focus.passing
        if orbits is None:
            return
        rows = np.arange(len(orbits)) if passing is None else np.flatnonzero(passing)
        self._rows = rows[np.argsort(orbits["cycle_days"][rows], kind="stable")[:MAX_POINTS]]
        days, height_km, whole, shift = (
            orbits[id][self._rows]
            for id in ("cycle_days", "node_height_km", "daily_revolutions", "shift_index")
        )
        is_sparse = len(rows) <= _MOST_JOINED
        for sign, points in self._points.items():
            mine = np.sign(shift) == sign
            points.setData(days[mine], height_km[mine], size=8 if is_sparse else 3)
        order = np.lexsort((days, shift, whole)) if is_sparse else rows[:0]
        joined = (np.diff(whole[order], append=0) == 0) & (np.diff(shift[order], append=0) == 0)
        self._families.setData(days[order], height_km[order], connect=joined)
        key = [
            ("▶", inks().green, tr("shifts east")),
            ("◀", inks().violet, tr("shifts west")),
            ("●", colours().text, tr("no shift")),
        ]
        if len(rows) > MAX_POINTS:
            key += [("", "", tr("The {count} shortest cycles", count=MAX_POINTS))]
        self.set_caption(key_text(key))

    def _ring(self, row: int) -> None:
        orbits = self._focus.table
        if orbits and row >= 0:
            self._chosen.setData([orbits["cycle_days"][row]], [orbits["node_height_km"][row]])
        else:
            self._chosen.clear()

    def _on_click(self, event: Any) -> None:
        if (row := self.row_at(event.scenePos())) >= 0:
            self._focus.select(row)

    def _on_move(self, position: QPointF) -> None:
        row, orbits = self.row_at(position), self._focus.table
        self.setToolTip(orbit_text(orbits, row, self._preferences) if orbits and row >= 0 else "")


class DriftPlot(Plot):
    def __init__(self, preferences: Preferences) -> None:
        super().__init__(preferences, tr("Days"), tr("Local time drift, min"))
        before, after = inks().violet, inks().green
        self._curves = {
            id: self.plot(pen=pg.mkPen(colour, width=1))
            for id, colour in (("catalogue_drift_min", before), ("refined_drift_min", after))
        }
        self.set_caption(key_text([("━", before, tr("Catalogue")), ("━", after, tr("Refined"))]))

    def show_drift(self, drift: Table) -> None:
        days = (drift["time"] - drift["time"][0]) / np.timedelta64(1, "D")
        for id, curve in self._curves.items():
            curve.setData(days, drift[id])
        self.show_range()

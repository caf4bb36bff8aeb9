"""The candidates' scores in the order of the search, and against each quantity."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from app.export.figures.scales import Scale
from app.export.screen import Plotted
from app.state.focus import Focus, unix_s
from app.state.formatting import heading, sentence_text
from app.state.language import shown, tr
from app.state.preferences import Preferences
from app.state.theme import colours
from app.widgets.basic import label, plain_tip, stack
from app.widgets.inks import inks
from app.widgets.plots.plot import Plot, key_text
from core.base.arrays import Floats
from core.base.table import Column, Table
from core.base.units import unit_of
from core.results.charts import Chart
from core.results.result import Result
from core.studies.optimiser.answer import candidate_text
from core.studies.optimiser.settings import LOCAL_TIME, Settings

_PICK_PX = 10
_ACROSS = {5: 3, 6: 3, 7: 4, 8: 4, 9: 5}  # by the number of plots; fewer stand in one row


class ScorePlot(Plot):
    """A point for each candidate. A click selects it, and two open it."""

    opened = Signal()

    def __init__(self, across: Column, preferences: Preferences, focus: Focus) -> None:
        super().__init__(preferences, is_timed=across.kind == "time")
        self._id, self._preferences, self._focus = across.id, preferences, focus
        self._result: Result | None = None
        self._points = np.empty((2, 0))
        title = tr("Progress of the search") if across.id == "candidate" else ""
        self.setAccessibleName(title := title or heading(across, preferences))
        self.set_caption(key_text([("", "", title)]))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        if across.unit == unit_of(LOCAL_TIME):
            self.getAxis("bottom").tickStrings = _clock_strings
            self.getAxis("bottom").setTickDensity(0.6)  # clocks are wider than numbers
        ink, text = inks(), colours().text
        self._so_far = self.plot(pen=pg.mkPen(ink.green, width=2))
        self._falls = self.plot(pen=pg.mkPen(ink.magenta, width=1.5), connect="pairs")
        self._dots = pg.ScatterPlotItem(pen=None, size=5, brush=ink.green)
        self._worst = pg.ScatterPlotItem(pen=None, size=9, brush=ink.magenta, symbol="t1")
        self._typed = pg.ScatterPlotItem(pen=None, size=12, brush=ink.violet, symbol="d")
        self._ring = pg.ScatterPlotItem(size=13, pen=pg.mkPen(text, width=2), brush=None)
        for item in (self._dots, self._worst, self._typed, self._ring):
            self.addItem(item, ignoreBounds=item is self._ring)
        self.scene().sigMouseClicked.connect(self._on_click)
        self.scene().sigMouseMoved.connect(self._on_move)
        focus.row_changed.connect(self._mark)

    def show_result(self, result: Result) -> None:
        self._result, rows, typed = result, result.table(), result.table("comparison")
        settings = result.scenario.settings
        score = settings.ranked_column
        x, y, worst = _places(rows, self._id, settings), rows[score], rows[f"worst_{score}"]
        self._points, known, checked = np.array([x, y], float), np.isfinite(y), np.isfinite(worst)
        self._dots.setData(x[known], y[known])
        self._worst.setData(x[checked], worst[checked])
        self._falls.setData(x[checked].repeat(2), np.column_stack([y, worst])[checked].ravel())
        is_progress, reach = self._id == "candidate", None
        self.plotted = Plotted(Chart("points", rows.id, self._id, (score,)))
        if is_progress:
            steps = result.table("progress")
            self.plotted = Plotted(Chart("lines", steps.id, self._id, (f"best_{score}",)))
            self._so_far.setData(steps["candidate"], steps[f"best_{score}"])
            reach = (-0.04 * settings.evaluations, 1.03 * settings.evaluations)
        typed_x = np.zeros(1) if is_progress else _places(typed, self._id, settings)[:1]
        exists = np.isfinite(typed[score][:1])
        self._typed.setData(typed_x[exists], typed[score][:1][exists])
        self.show_scale(Scale(0, np.nanmax([*y, typed[score][0], 1]), (0, np.inf)), reach)
        self._mark(self._focus.row)

    def row_at(self, scene_point: QPointF) -> int:
        """The candidate under a point of the plot, or -1."""
        box = self.getViewBox()
        if not (self._is_in_focus() and box.sceneBoundingRect().contains(scene_point)):
            return -1
        point = box.mapSceneToView(scene_point)
        away_px = np.hypot(*((self._points.T - (point.x(), point.y())) / box.viewPixelSize()).T)
        return int(np.nanargmin(away_px)) if (away_px < _PICK_PX).any() else -1

    def _is_in_focus(self) -> bool:
        """The candidates of a search that is under way cannot be selected."""
        return self._result is not None and self._focus.table is self._result.table()

    def _mark(self, row: int) -> None:
        chosen = self._points[:, max(row, 0) : (row + 1) * self._is_in_focus()]
        self._ring.setData(*chosen[:, np.isfinite(chosen[1])])

    def _on_click(self, event: Any) -> None:
        row = self.row_at(event.scenePos())
        if event.button() == Qt.MouseButton.LeftButton and row >= 0:
            self._focus.select(row)
            if event.double():
                self.opened.emit()

    def _on_move(self, scene_point: QPointF) -> None:
        row = self.row_at(scene_point)
        text = candidate_text(self._result, row) if self._result and row >= 0 else ""
        self.setToolTip(plain_tip(sentence_text(text, self._preferences)))


class ScorePlots(QWidget):
    opened = Signal()

    def __init__(self, preferences: Preferences, focus: Focus) -> None:
        super().__init__()
        self._preferences, self._focus = preferences, focus
        self.plots: list[ScorePlot] = []
        self._headings: list[str] = []
        self._key = label()
        self._key.setTextFormat(Qt.TextFormat.RichText)
        self._grid = QGridLayout()
        self._grid.setSpacing(2)
        stack(self._key, self._grid, parent=self, spacing=2).setStretch(1, 1)

    def show_result(self, result: Result) -> None:
        rows, settings, ink = result.table(), result.scenario.settings, inks()
        columns = [rows.column(id) for id in ("candidate", *settings.axis_columns)]
        if (headings := [shown(each.label) for each in columns]) != self._headings:
            self._headings = headings
            self._build(columns)
        for plot in self.plots:
            plot.show_result(result)
        title = tr("Total duration, min") if settings.rank_by == "duration" else tr("Events")
        key = [("", "", title), ("●", ink.green, tr("candidate"))]
        key.append(("◆", ink.violet, tr("as typed")))
        if not rows.column("verdict").missing.all():
            key.append(("▲", ink.magenta, tr("worst check")))
        self._key.setText(key_text(key))

    def _build(self, columns: list[Column]) -> None:
        for plot in self.plots:
            plot.setParent(None)
            plot.deleteLater()
        self.plots = [ScorePlot(each, self._preferences, self._focus) for each in columns]
        for index, plot in enumerate(self.plots):
            plot.opened.connect(self.opened)
            self._grid.addWidget(plot, *divmod(index, _ACROSS.get(len(columns), len(columns))))


def _places(rows: Table, id: str, settings: Settings) -> Floats:
    """Local times run on past 24 h, so that a range through midnight is in one piece."""
    if id == "start_time":
        return unix_s(rows[id])
    bounds = dict(zip(settings.axis_columns[::-1], settings.vary[::-1], strict=False)).get(id)
    return bounds.nearest_turn(rows[id]) if bounds else rows[id]


def _clock_strings(hours: list[float], *_: float) -> list[str]:
    return ["{:02}:{:02}".format(*divmod(round(60 * each) % 1440, 60)) for each in hours]

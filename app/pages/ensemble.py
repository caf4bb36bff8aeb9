"""The page of the ensemble."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtWidgets import QWidget

from app.export.figures.scales import scale_of
from app.export.screen import Plotted
from app.pages.common.page import StudyPage
from app.pages.common.results import MapAndTables
from app.scene.style import Style
from app.state.focus import Focus, unix_s
from app.state.language import tr
from app.state.preferences import Preferences
from app.state.theme import colours
from app.widgets.inks import MissionInks, inks
from app.widgets.plots.charts import ChartStack
from app.widgets.plots.plot import TimePlot
from core.base.table import Table
from core.results.charts import Chart
from core.results.result import Result
from core.studies.ensemble.settings import LIKELY_PCT
from core.studies.registry import charts_of

_PICK_PX = 10


class ProbabilityPlot(TimePlot):
    """A point for each event. A click selects it."""

    def __init__(self, preferences: Preferences, focus: Focus) -> None:
        super().__init__(preferences, focus, tr("Probability, %"))
        self._points = np.empty((2, 0))
        shades = inks().magenta, inks().violet  # as the map has them
        self._dots = [pg.ScatterPlotItem(pen=None, size=6, brush=each) for each in shades]
        self._ring = pg.ScatterPlotItem(size=14, pen=pg.mkPen(colours().text, width=2), brush=None)
        for item in (*self._dots, self._ring):
            self.addItem(item)
        focus.row_changed.connect(self._mark)

    def show_events(self, events: Table) -> None:
        self._points = np.array([unix_s(events["peak_time"]), events["probability_pct"]])
        self.plotted = Plotted(Chart("points", events.id, "peak_time", ("probability_pct",)))
        likely = self._points[1] >= LIKELY_PCT
        for dots, rows in zip(self._dots, (likely, ~likely), strict=True):
            dots.setData(*self._points[:, rows])
        self.show_scale(scale_of("probability_pct", np.r_[0, self._points[1], 100]))

    def clicked_at(self, unix_s: float, y: float) -> None:
        away_px = np.hypot(*((self._points.T - (unix_s, y)) / self.getViewBox().viewPixelSize()).T)
        if len(away_px) and away_px.min() < _PICK_PX:
            self.focus.select(int(away_px.argmin()))
        else:
            super().clicked_at(unix_s, y)

    def _mark(self, row: int) -> None:
        self._ring.setData(*self._points[:, max(row, 0) : row + 1])


class Page(StudyPage):
    def build_results(self) -> QWidget:
        preferences = self.session.preferences
        self.plot = ProbabilityPlot(preferences, self.focus)
        self.view = MapAndTables(
            self.session, self.focus, self.tabs, beside=self.plot, has_timeline=True
        )
        self.view.map.follow_selection()
        self.charts = ChartStack(preferences, self.focus, MissionInks(self.session, self))
        self.tabs.addTab(self.charts, tr("Drift plot"))
        return self.view

    def show_result(self, result: Result) -> None:
        styles = {
            "overlap_tracks": Style(opacity=0.4),
            "likely_peaks": Style(inks().magenta, 1.3, depth=5),
            "doubtful_peaks": Style(inks().violet, 1.3, depth=6),
        }
        self.view.show_result(result, styles)
        self.plot.show_events(result.table())
        self.charts.show_charts(result, charts_of(result)[1:])
        self.focus.select(self.study.best_row(result))

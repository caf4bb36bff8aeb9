"""Two orbits compared: the three differences over time, above the tables."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from app.language import shown, tr
from app.pages.base import StudyPage
from app.theme import series_colour
from app.widgets.basic import stack
from app.widgets.focus import unix_s
from app.widgets.plots import TimePlot
from core.base.text import msg
from core.studies.result import Result

_COMPONENTS = ("radial_m", "along_track_m", "cross_track_m")
_IN_KM_FROM_M = 10_000.0


class Page(StudyPage):
    study_id = "orbit-comparison"
    intro = msg(
        "Compares two orbits, such as the predicted with the actual one. Add the actual orbit "
        "from its file under Satellites, choose it as the reference, and press Run."
    )

    def build_results(self) -> QWidget:
        self.plots = {id: TimePlot(self.session.preferences, self.focus) for id in _COMPONENTS}
        self.curves = {}
        for index, (id, plot) in enumerate(self.plots.items()):
            plot.getAxis("left").setWidth(68)
            plot.getAxis("bottom").setStyle(showValues=id == _COMPONENTS[-1])
            if index:
                plot.setXLink(self.plots[_COMPONENTS[0]])
            curve = plot.plot(pen=pg.mkPen(series_colour(index)), connect="finite", antialias=False)
            curve.setDownsampling(auto=True, method="peak")
            self.curves[id] = curve
        self._splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._above = QWidget()
        stack(*self.plots.values(), parent=self._above, spacing=0)
        self._splitter.addWidget(self._above)
        self._splitter.addWidget(self.tabs)
        self._splitter.setSizes([660, 340])
        self._above.hide()
        self.tabs.hide()
        return self._splitter

    def show_result(self, result: Result) -> None:
        self._above.show()
        self.tabs.show()
        rows = result.table()
        for id, plot in self.plots.items():
            in_km = bool(np.any(np.abs(rows[id]) >= _IN_KM_FROM_M))
            self.curves[id].setData(unix_s(rows["time"]), rows[id] / (1e3 if in_km else 1))
            plot.set_labels("", f"{shown(rows.column(id).label)}, {tr('km') if in_km else tr('m')}")
            plot.enableAutoRange()

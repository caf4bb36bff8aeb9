"""Whole field lines seen from the side."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtWidgets import QWidget

from app.export.screen import Plotted
from app.state.language import tr
from app.state.preferences import Preferences
from app.state.theme import colours
from app.widgets.basic import Choice, stack
from app.widgets.inks import inks
from app.widgets.plots.plot import Plot
from core.base.arrays import Floats
from core.base.table import Table, column, table
from core.magnetic.igrf import RADIUS_KM
from core.results.charts import Chart

_PLANES = ("meridian", "xz", "xy", "yz")


class LinePlot(QWidget):
    """Draws the table `lines`, in Earth radii. The selected point's line stands out."""

    def __init__(self, preferences: Preferences) -> None:
        super().__init__()
        self._lines: Table | None = None
        self._point = 1
        self.plane_box = Choice()
        self.plane_box.setAccessibleName(tr("View"))
        self.plane_box.addItems(
            [
                tr("Magnetic meridian"),
                tr("From dusk (GSM x, z)"),
                tr("From the north (GSM x, y)"),
                tr("From the Sun (GSM y, z)"),
            ]
        )
        self.plane_box.currentIndexChanged.connect(self._draw)
        self.plot = Plot(preferences)
        self.plot.setAspectLocked(True)
        self.plot.setAccessibleName(tr("Field lines"))
        for side in ("left", "bottom"):
            self.plot.getAxis(side).setStyle(maxTickLevel=1)
        angle = np.radians(np.arange(0.0, 361, 3))
        earth = pg.PlotCurveItem(
            np.cos(angle), np.sin(angle), pen=colours().coast, brush=colours().land, fillLevel=0
        )
        self.plot.addItem(earth)
        self._all = self.plot.plot(pen=pg.mkPen(inks().quiet + "70"), connect="finite")
        self.chosen = self.plot.plot(pen=pg.mkPen(inks().quiet, width=2))
        self._start = pg.ScatterPlotItem(pen=None, brush=colours().text, size=7)
        self.plot.addItem(self._start)
        stack(self.plane_box, self.plot, parent=self, spacing=2)

    def show_lines(self, lines: Table | None) -> None:
        self._lines, self.plot.plotted = lines, None
        self.setVisible(lines is not None)
        self._draw()

    def select(self, row: int) -> None:
        self._point = row + 1
        if self._lines is not None:
            own = self._lines.take(self._lines["point"] == self._point)
            x, y = self._seen(own)
            self.chosen.setData(x, y)
            self._start.setData(x[own["arc_km"] == 0], y[own["arc_km"] == 0])
            self.plot.plotted = self._for_paper(self._lines)

    def _for_paper(self, lines: Table) -> Plotted:
        breaks = np.flatnonzero(np.diff(lines["point"])) + 1
        x, y = self._seen(lines)
        own = np.where(lines["point"] == self._point, y, np.nan)
        names = self._axis_names()
        columns = [
            column(id, name, np.insert(values, breaks, np.nan), unit="")
            for id, name, values in (("x", names[0], x), ("y", names[1], y), ("own", "", own))
        ]
        title = tr("Field lines: {view}", view=self.plane_box.currentText())
        chart = Chart("lines", "section", "x", ("y", "own"))
        state = self.plot.getViewBox().state
        turned = bool(state["xInverted"]), bool(state["yInverted"])
        return Plotted(chart, table=table("section", title, columns), section=turned)

    def _axis_names(self) -> list[str]:
        plane = _PLANES[self.plane_box.currentIndex()]
        if plane == "meridian":
            return [tr("From the dipole's axis, Re"), tr("Along it, Re")]
        return [tr("{axis} GSM, Re", axis=axis) for axis in plane]

    def _seen(self, lines: Table) -> tuple[Floats, Floats]:
        plane = _PLANES[self.plane_box.currentIndex()]
        if plane == "meridian":
            lat, radius_re = np.radians(lines["dipole_lat_deg"]), lines["radius_km"] / RADIUS_KM
            return radius_re * np.cos(lat), radius_re * np.sin(lat)
        x, y = (lines[f"{axis}_gsm_km"] / RADIUS_KM for axis in plane)
        return x, y

    def _draw(self) -> None:
        if self._lines is None:
            return
        plane = _PLANES[self.plane_box.currentIndex()]
        self.plot.set_labels(*self._axis_names())
        # By custom the Sun is on the left.
        self.plot.invertX(plane in ("xz", "xy"))
        self.plot.invertY(plane == "xy")
        breaks = np.flatnonzero(np.diff(self._lines["point"])) + 1
        self._all.setData(*(np.insert(each, breaks, np.nan) for each in self._seen(self._lines)))
        self.select(self._point - 1)
        self.plot.enableAutoRange()

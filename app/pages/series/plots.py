"""The keograms over the curves, on one time axis."""

from dataclasses import replace

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Signal
from PySide6.QtWidgets import QWidget

from app.export.screen import Plotted
from app.state.focus import Focus, unix_s
from app.state.formatting import heading
from app.state.language import shown
from app.state.preferences import Preferences
from app.widgets.plots.charts import ChartStack
from app.widgets.plots.colour_bar import ColourBar, colour_map
from app.widgets.plots.image_view import levels_of
from app.widgets.plots.plot import TimePlot, key_text
from core.results.charts import Chart
from core.results.keograms import edges_of, evenly_in_time
from core.results.result import Result

SCALE = "viridis"
_MOST_COLUMNS = 2000
_LEAST_HEIGHT_PX = 190


def title_of(chart: Chart) -> str:
    return ", ".join(filter(None, (shown(chart.label), shown(chart.unit))))


class KeogramPlot(TimePlot):
    """The picture is made anew for the span in view, so every frame shows at a close zoom."""

    hovered = Signal(int)  # a row of the keogram

    def __init__(
        self, preferences: Preferences, focus: Focus, result: Result, chart: Chart
    ) -> None:
        super().__init__(preferences, focus)
        axis = result.table(chart.table).column(chart.y[0])
        self._values, self._times_s = result.arrays[chart.colour], unix_s(result.arrays[chart.x])
        self.plotted = Plotted(chart)
        self._edges = edges_of(axis.values)
        self.image = pg.ImageItem(axisOrder="row-major")
        self.image.setLookupTable(colour_map(SCALE).getLookupTable(nPts=256))
        self.image.setZValue(-10)
        self.addItem(self.image, ignoreBounds=True)
        self.showGrid(x=False, y=False)
        self.getAxis("left").setWidth(68)
        self.set_labels("", heading(axis, preferences))
        self.set_caption(key_text([("", "", title_of(chart))]))
        self.cursor_line.setPen("#ffffff")
        self.setMinimumHeight(_LEAST_HEIGHT_PX)
        self.bar = ColourBar(preferences)
        self.bar.show_scale(levels_of(self._values), SCALE)
        self.bar.dragged.connect(self.image.setLevels)
        self._mark_footpoints(result, axis.id)
        self.span_s = evenly_in_time(self._values, self._times_s, 1)[1]
        self.sigXRangeChanged.connect(self._draw)
        self.scene().sigMouseMoved.connect(self._on_move)
        self.show_range(self.span_s, self._edges)
        self._draw()

    def _mark_footpoints(self, result: Result, axis: str) -> None:
        for rows in (each for each in result.tables if each.id == "footpoints"):
            if axis in ("lat_deg", "cgm_lat_deg"):
                own = rows["camera"] == result.table("cameras")["camera"][0]
                dots = {"size": 5, "brush": "#ffffff", "pen": pg.mkPen("#000000")}
                item = pg.ScatterPlotItem(unix_s(rows["time"][own]), rows[axis][own], **dots)
                self.addItem(item, ignoreBounds=True)

    def _draw(self) -> None:
        first_s, last_s = np.clip(self.viewRange()[0], *self.span_s)
        self.image.setVisible(bool(first_s < last_s))
        if first_s < last_s:
            cells, _ = evenly_in_time(self._values, self._times_s, _MOST_COLUMNS, (first_s, last_s))
            self.image.setImage(cells, levels=self.bar.levels)
            self.image.setRect(
                QRectF(first_s, self._edges[0], last_s - first_s, np.ptp(self._edges))
            )

    def _on_move(self, position: QPointF) -> None:
        share = (self.getViewBox().mapSceneToView(position).y() - self._edges[0]) / np.ptp(
            self._edges
        )
        self.hovered.emit(int(share * len(self._values)) if 0 <= share < 1 else -1)


class Plots(ChartStack):
    """One keogram at a time, with its colour bar under it."""

    hovered = Signal(int)

    def __init__(self, preferences: Preferences, focus: Focus) -> None:
        super().__init__(preferences, focus)
        self.keogram: KeogramPlot | None = None

    def show_keogram(self, result: Result, keogram: Chart, curves: list[Chart]) -> None:
        if self.keogram:
            self.keogram.bar.setParent(None)
            self.keogram.bar.deleteLater()
        plot = self.keogram = KeogramPlot(self._preferences, self._focus, result, keogram)
        plot.hovered.connect(self.hovered)
        curves = [replace(each, label=title_of(each), unit="") for each in curves]
        self.show_plots([plot, *(self._plot(result.table(each.table), each) for each in curves)])
        for each in self.plots[1:]:
            each.show_range(plot.span_s, tuple(each.viewRange()[1]))
        self._layout.setStretchFactor(plot, 2)
        self._layout.insertWidget(self._layout.indexOf(plot) + 1, plot.bar)

    def _parts(self) -> list[QWidget]:
        return [self.keogram, self.keogram.bar, *self.plots[1:]] if self.keogram else []

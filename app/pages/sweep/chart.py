"""A sweep's candidates as a curve over one axis, or as a heat map over two."""

import html
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtWidgets import QGraphicsRectItem

from app.export.figures.scales import Scale
from app.export.screen import Plotted
from app.state.focus import Focus, unix_s
from app.state.formatting import cell_text, heading
from app.state.preferences import Preferences
from app.state.theme import colours
from app.widgets.basic import plain_tip
from app.widgets.inks import inks
from app.widgets.plots.plot import Plot
from core.base.arrays import Floats, Ints
from core.base.table import Column, Table
from core.results import charts
from core.studies.sweep.settings import RANKED_COLUMNS

AXIS_IDS = ("start_time", "element_1", "element_2")
_MOST_MARKED = 400


def axes_of(candidates: Table) -> list[Column]:
    return [candidates.column(id) for id in AXIS_IDS if id in candidates]


def values_of(candidates: Table) -> list[Column]:
    """Those by which they can be ranked, and that any of them has."""
    columns = (candidates.column(id) for id in RANKED_COLUMNS.values() if id in candidates)
    return [each for each in columns if not each.missing.all()]


def candidate_text(candidates: Table, row: int, preferences: Preferences) -> str:
    columns = [*axes_of(candidates), *values_of(candidates)]
    return " · ".join(
        f"{heading(each, preferences)}: {cell_text(each, row, preferences)}" for each in columns
    )


class Chart(Plot):
    """Over a third axis, each cell shows its best candidate. A click selects, two open."""

    opened = Signal()

    def __init__(
        self, candidates: Table, value_id: str, preferences: Preferences, focus: Focus
    ) -> None:
        axes = axes_of(candidates)
        axes = ([each for each in axes if len(np.unique(each.values)) > 1] or axes[:1])[:2]
        super().__init__(preferences, is_timed=axes[0].kind == "time")
        self._candidates, self._preferences, self._focus = candidates, preferences, focus
        value = candidates.column(value_id)
        self._places = [unix_s(c.values) if c.kind == "time" else c.values for c in axes]
        self._ticks = [np.unique(each) for each in self._places]
        self._is_error = value_id == RANKED_COLUMNS["height"]  # of which the least is the best
        self._values, self._rows = value.values, self._best_rows(value.values)
        cells = np.where(self._rows < 0, np.nan, value.values[self._rows])
        self.is_heat_map = len(axes) == 2
        x, *y = (each.id for each in axes)
        curve = charts.Chart("lines", candidates.id, x, (value_id,))
        cells_chart = charts.Chart("cells", candidates.id, x, tuple(y), value_id)
        self.plotted = Plotted(cells_chart if self.is_heat_map else curve)
        labels = [heading(each, preferences) for each in (*axes, value)]
        self.set_labels(*labels[:2])
        self.setAccessibleName(labels[-1])
        self._ring = pg.ScatterPlotItem(size=15, pen=pg.mkPen(colours().text, width=2), brush=None)
        self._frame = QGraphicsRectItem()
        self._frame.setPen(pg.mkPen(inks().magenta, width=3))
        if self.is_heat_map:
            self._draw_heat_map(cells, labels[2])
        else:
            self._draw_curve(cells)
        self.addItem(self._frame if self.is_heat_map else self._ring, ignoreBounds=True)
        self.scene().sigMouseClicked.connect(self._on_click)
        self.scene().sigMouseMoved.connect(self._on_move)
        focus.row_changed.connect(self._mark)
        self._mark(focus.row)

    def row_at(self, scene_point: QPointF) -> int:
        """The candidate nearest to a point of the plot, or -1."""
        box = self.getViewBox()
        if not box.sceneBoundingRect().contains(scene_point):
            return -1
        point = box.mapSceneToView(scene_point)
        pairs = zip(self._ticks, (point.x(), point.y()), strict=False)
        return int(self._rows[tuple(np.abs(ticks - place).argmin() for ticks, place in pairs)])

    def _best_rows(self, values: Floats) -> Ints:
        shape = tuple(map(len, self._ticks))
        places = tuple(map(np.searchsorted, self._ticks, self._places))
        order = np.argsort(values if self._is_error else -values, kind="stable")
        cells, first = np.unique(np.ravel_multi_index(places, shape)[order], return_index=True)
        rows = np.full(shape, -1)
        rows.flat[cells] = order[first]
        return rows

    def _draw_curve(self, values: Floats) -> None:
        colour = inks().green
        self.plot(
            self._ticks[0],
            values,
            pen=pg.mkPen(colour, width=1.5),
            connect="finite",
            symbol="o" if len(values) <= _MOST_MARKED else None,
            symbolSize=7 if len(values) < 100 else 4,
            symbolPen=None,
            symbolBrush=colour,
        )
        self.setMouseEnabled(x=True, y=False)
        self.show_scale(Scale(0, max(np.nanmax(values), 1), limits=(0, np.inf)))

    def _draw_heat_map(self, cells: Floats, label: str) -> None:
        image = pg.ImageItem(cells, axisOrder="col-major")
        first, last = (self._cell(*(each[end] for each in self._ticks)) for end in (0, -1))
        image.setRect(first.united(last))
        self.addItem(image)
        self.showGrid(x=False, y=False)
        low = float(np.nanmin(cells))
        scale = pg.ColorBarItem(
            (low, max(float(np.nanmax(cells)), low + 1)), 14, "viridis", interactive=False
        )
        scale.setImageItem(image, insert_in=self.getPlotItem())
        scale.axis.tickStrings = self.getAxis("left").tickStrings  # for the decimal mark
        scale.axis.setTextPen(colours().muted)
        scale.getAxis("left").setLabel(html.escape(label), color=colours().text)
        whole = first.united(last)
        self.show_range((whole.left(), whole.right()), (whole.top(), whole.bottom()))

    def _cell(self, x: float, y: float) -> QRectF:
        width, height = (np.ptp(each) / (len(each) - 1) for each in self._ticks)
        return QRectF(x - width / 2, y - height / 2, width, height)

    def _mark(self, row: int) -> None:
        is_mine = self._focus.table is self._candidates and row >= 0
        if self.is_heat_map:
            self._frame.setRect(
                self._cell(*(e[row] for e in self._places)) if is_mine else QRectF()
            )
        elif is_mine and np.isfinite(self._values[row]):
            self._ring.setData([self._places[0][row]], [self._values[row]])
        else:
            self._ring.clear()

    def _on_click(self, event: Any) -> None:
        if (
            event.button() == Qt.MouseButton.LeftButton
            and (row := self.row_at(event.scenePos())) >= 0
        ):
            self._focus.select(row)
            if event.double():
                self.opened.emit()

    def _on_move(self, scene_point: QPointF) -> None:
        row = self.row_at(scene_point)
        text = candidate_text(self._candidates, row, self._preferences) if row >= 0 else ""
        self.setToolTip(plain_tip(text))

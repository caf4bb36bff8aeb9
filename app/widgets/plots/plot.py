"""Plots in the program's colours, with time on the x axis where it is asked for."""

import html
import math
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QGraphicsTextItem

from app.export.figures.scales import Scale
from app.export.screen import Plotted, Range
from app.state.focus import Focus, tt_from_unix, unix_from_tt
from app.state.preferences import Preferences
from app.state.theme import colours
from app.widgets.plots.axes import NumberAxis, TimeAxis
from app.widgets.plots.tools import TOOLS_PX, PlotTools
from core.earth.time import EARLIEST, LATEST

pg.setConfigOptions(antialias=True)


LEAST_HEIGHT_PX = 124


def key_text(entries: Iterable[tuple[str, str, str]]) -> str:
    """Rich text of glyphs in their colours, each with its plain text. A glyph may be empty."""
    return "&nbsp;&nbsp; ".join(
        (glyph and f'<span style="color: {colour}">{glyph}</span>&nbsp;') + html.escape(text)
        for glyph, colour, text in entries
    )


class Plot(pg.PlotWidget):
    """A caption over it holds the key, and the name of the y axis if that is too long for it."""

    def __init__(
        self,
        preferences: Preferences,
        x_label: str = "",
        y_label: str = "",
        *,
        is_timed: bool = False,
    ) -> None:
        self._is_built = False  # the base class resizes before it is
        axes = {
            "left": NumberAxis(preferences, "left"),
            "bottom": TimeAxis(preferences) if is_timed else NumberAxis(preferences, "bottom"),
        }
        super().__init__(background=colours().base, enableMenu=False, axisItems=axes)
        for side in ("left", "bottom"):
            axis = self.getAxis(side)
            axis.setPen(colours().border)
            axis.setTextPen(colours().muted)
            axis.enableAutoSIPrefix(False)
        self.showGrid(x=True, y=True, alpha=0.35)
        self.hideButtons()
        self.setMinimumHeight(LEAST_HEIGHT_PX)
        self.plotted: Plotted | None = None  # what it shows, for a report to draw
        self.wheel_scrolls = False  # then it zooms only with Ctrl
        self._home: tuple[Range | None, Range | None] = None, None
        self._y_label = self._key = ""
        self.caption = QGraphicsTextItem(self.getPlotItem())
        self.caption.setDefaultTextColor(colours().text)
        self.caption.document().setDocumentMargin(1)
        self.caption.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
        self.caption.setX(4)
        self.tools = PlotTools(self, self.reset_zoom)
        self._is_built = True
        self.set_labels(x_label, y_label)

    def set_labels(self, x_label: str, y_label: str) -> None:
        """Plain text; pyqtgraph would read it as markup."""
        for side, text in (("bottom", x_label), ("left", y_label)):
            if text:
                self.setLabel(side, html.escape(text), color=colours().text)
        self._y_label = html.escape(y_label) or self._y_label
        self._place_caption()

    def set_caption(self, rich_text: str) -> None:
        self._key = rich_text
        self._place_caption()

    def show_range(self, x: Range | None = None, y: Range | None = None) -> None:
        """The view to which the zoom is reset. An axis with no range follows the data."""
        self._home = x, y
        self.reset_zoom()

    def reset_zoom(self) -> None:
        x, y = self._home
        self.enableAutoRange(x=x is None, y=y is None)
        if x or y:
            self.setRange(xRange=x, yRange=y, padding=0)

    def for_paper(self) -> Plotted | None:
        """What it shows, with the range of each axis that has left its home."""
        ranges: list[Range | None] = []
        state = self.getViewBox().state
        for now, home, is_auto, is_free in zip(
            self.viewRange(), self._home, state["autoRange"], state["mouseEnabled"], strict=True
        ):
            is_home = is_auto or (home and np.allclose(now, home, 0, 1e-6 * np.ptp(home)))
            ranges.append(tuple(now) if is_free and not is_home else None)
        return self.plotted and replace(self.plotted, x_range=ranges[0], y_range=ranges[1])

    def show_scale(self, scale: Scale, x: Range | None = None) -> None:
        """Fit the y axis to a quantity. The margin beyond its limits has no marks."""
        axis = self.getAxis("left")
        axis.limits, axis.marks = scale.limits, scale.marks
        margin = 0.05 * (scale.high - scale.low)
        self.show_range(x, (scale.low - margin, scale.high + margin))

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._is_built:
            self._place_caption()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.wheel_scrolls and not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            event.ignore()
        else:
            super().wheelEvent(event)

    def _place_caption(self) -> None:
        left, below_px = self.getAxis("left"), self.getAxis("bottom").maximumHeight()
        room_px = self.height() - below_px - 2 * self.fontMetrics().height() * bool(self._key)
        fits = left.label.boundingRect().width() <= room_px - 8
        if left.label.isVisible() != (bool(self._y_label) and fits):
            left.showLabel(bool(self._y_label) and fits)
        text = "&nbsp;&nbsp; ".join(filter(None, ("" if fits else self._y_label, self._key)))
        self.caption.setHtml(text)
        self.caption.setTextWidth(max(self.width() - TOOLS_PX - 4, 50))
        above_px = self.caption.boundingRect().height() + 3 if text else 9
        self.getPlotItem().layout.setContentsMargins(1, above_px, TOOLS_PX, 1)


class TimePlot(Plot):
    """x is Unix seconds (`focus.unix_s`). A click or a drag moves the page's cursor."""

    def __init__(self, preferences: Preferences, focus: Focus, y_label: str = "") -> None:
        super().__init__(preferences, y_label=y_label, is_timed=True)
        self.focus = focus
        self.setMouseEnabled(x=True, y=False)
        self.cursor_line = pg.InfiniteLine(pen=pg.mkPen(colours().text), movable=True)
        self.cursor_line.setZValue(10)
        self.cursor_line.sigDragged.connect(lambda line: self._move_cursor(line.value()))
        self.addItem(self.cursor_line, ignoreBounds=True)
        self.scene().sigMouseClicked.connect(self._on_click)
        focus.time_changed.connect(self._follow_cursor)
        self._follow_cursor(focus.tt_s)

    def clicked_at(self, unix_s: float, y: float) -> None:
        self._move_cursor(unix_s)

    def _on_click(self, event: Any) -> None:
        box = self.getViewBox()
        if event.button() == Qt.MouseButton.LeftButton and box.sceneBoundingRect().contains(
            event.scenePos()
        ):
            point = box.mapSceneToView(event.scenePos())
            self.clicked_at(point.x(), point.y())

    def _move_cursor(self, unix_s: float) -> None:
        first_s, last_s = (each.timestamp() for each in (EARLIEST, LATEST))
        self.focus.set_time(tt_from_unix(min(max(unix_s, first_s), last_s)))

    def _follow_cursor(self, tt_s: float) -> None:
        self.cursor_line.setVisible(math.isfinite(tt_s))
        if math.isfinite(tt_s):
            self.cursor_line.setValue(float(unix_from_tt(tt_s)))

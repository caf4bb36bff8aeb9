"""Parameters in a stack of plots on one time axis."""

import html
import math
from functools import partial

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QMenu, QWidget

from app.export.figures.labels import power_of_ten
from app.export.figures.scales import Scale, is_skewed, jumps_of, scale_of
from app.export.screen import Plotted
from app.pages.ephemeris.rows import Rows
from app.state.focus import Focus, unix_from_tt
from app.state.formatting import cell_text, heading, number_text, time_text
from app.state.language import shown, tr
from app.state.preferences import Preferences
from app.widgets.basic import plain_menu_text, side_by_side, stack, tool_button
from app.widgets.inks import MissionInks
from app.widgets.plots.long_curve import LongCurve
from app.widgets.plots.plot import TimePlot, key_text
from app.widgets.plots.stack import PlotStack
from app.widgets.tables.widths import telling_rows
from core.earth.time import as_datetime
from core.results.charts import Chart
from core.results.ground_tracks import MOST_NAMED
from core.studies.ephemeris import USUAL_PLOTS

MOST_PLOTS = 12
_AXIS_PX = 52


class _Strip(TimePlot):
    """One parameter, with its name and its value at the cursor written over it."""

    picked = Signal(float)

    def __init__(self, preferences: Preferences, focus: Focus, rows: Rows, id: str) -> None:
        super().__init__(preferences, focus)
        self.column, self._rows, self._preferences = rows.columns[id], rows, preferences
        self.plotted = Plotted(Chart("lines", rows.table_id, "time", (id,), by="satellite"))
        self.getAxis("left").setStyle(maxTickLevel=0)
        self.getAxis("left").setTickDensity(1.5)
        self.curves = [LongCurve(self) for _ in rows.names[:MOST_NAMED]]
        first_s, last_s = rows.unix_s[[0, -1]]
        margin_s = 0.005 * (last_s - first_s) or 60.0
        self._span = first_s - margin_s, last_s + margin_s
        self.fill(self._span)

    @property
    def axis_px(self) -> int:
        """The room that its labels need: pyqtgraph leaves out those that have none."""
        texts = list(map(shown, self.column.choices.values()))
        if not (texts or self.getAxis("left").marks):
            texts = [
                cell_text(self.column, k, self._preferences) for k in telling_rows(self.column)
            ]
        return max([_AXIS_PX, *(self.fontMetrics().horizontalAdvance(each) + 12 for each in texts)])

    def fill(self, span: tuple[float, float]) -> None:
        id, ticks = self.column.id, list[tuple[int, str]]()
        values = self._rows.numbers(id, self.focus.passing)[: len(self.curves)]
        scale = scale_of(id, values, 10.0**-self.column.decimals)
        if choices := self.column.choices:
            scale, ticks = Scale(0, len(choices) - 1), [*enumerate(map(shown, choices.values()))]
        elif math.isinf(scale.limits[1]) and is_skewed(values):  # as L is over the poles
            values = np.log10(values)
            scale = Scale(np.nanmin(values), np.nanmax(values))
            powers = range(math.floor(scale.low), math.ceil(scale.high) + 1)
            ticks = [(k, self._power_text(k)) for k in powers[:: 1 + len(powers) // 7]]
        self.getAxis("left").setTicks([ticks] if ticks else None)
        self.show_scale(scale, self._span)
        self.setXRange(*span, padding=0)
        for curve, own in zip(self.curves, values, strict=True):
            curve.set_values(self._rows.unix_s, own, jumps_of(id, own))

    def show_step(self, step: int) -> None:
        satellite = self._rows.satellite_of(self.focus.row)
        row = self._rows.row(satellite, step)
        value = cell_text(self.column, row, self._preferences)
        if len(self._rows.names) > 1:
            value += f" ({self._rows.names[satellite]})"
        name = html.escape(heading(self.column, self._preferences))
        self.set_caption(f"<b>{name}</b>&nbsp; {html.escape(value)}")
        self.setToolTip(shown(self.column.reason(row)))

    def clicked_at(self, unix_s: float, y: float) -> None:
        self.picked.emit(unix_s)

    def _power_text(self, power: int) -> str:
        if abs(power) > 4:
            return power_of_ten(power)
        return number_text(10.0**power, self._preferences, max(-power, 0))


class StackedPlots(QWidget):
    def __init__(self, preferences: Preferences, focus: Focus, mission: MissionInks) -> None:
        super().__init__()
        self._preferences, self._focus, self._mission = preferences, focus, mission
        self._rows: Rows | None = None
        self._offered: list[str] = []  # by the last run
        self.strips: list[_Strip] = []
        choose = tool_button(tr("Plots"), tr("Choose the parameters to plot"))
        self.menu = QMenu(choose)
        self.menu.aboutToShow.connect(self._fill_menu)
        choose.setMenu(self.menu)
        self.stack = PlotStack()
        stack(side_by_side(choose, None), self.stack, parent=self, spacing=2).setStretch(1, 1)
        focus.filter_changed.connect(self._refill)
        focus.time_changed.connect(self._follow_cursor)
        focus.row_changed.connect(self._follow_cursor)
        mission.changed.connect(self._colour)

    @property
    def ids(self) -> list[str]:
        return [strip.column.id for strip in self.strips]

    def show_rows(self, rows: Rows) -> None:
        """What was plotted stays, under the parameters that the last run did not have."""
        kept = [id for id in self.ids if id in rows.columns]
        new = [id for id in rows.plotted_ids if id not in self._offered or not kept]
        self._rows, self._offered = rows, rows.plotted_ids
        self._build([*new[:USUAL_PLOTS], *kept][:MOST_PLOTS])

    def clear(self) -> None:
        """Let go of the rows, but remember what was plotted."""
        self._rows = None

    def toggle(self, id: str) -> None:
        span = self.strips[0].viewRange()[0]
        self._build(
            [each for each in self.ids if each != id] if id in self.ids else [*self.ids, id]
        )
        self.strips[0].setXRange(*span, padding=0)

    def _build(self, ids: list[str]) -> None:
        assert self._rows
        self.strips = [_Strip(self._preferences, self._focus, self._rows, id) for id in ids]
        axis_px = max(strip.axis_px for strip in self.strips)
        for strip in self.strips:
            strip.getAxis("left").setWidth(axis_px)
            strip.picked.connect(self._select_at)
        self.stack.show_plots(self.strips)
        self._colour()
        self._follow_cursor()

    def _colour(self) -> None:
        if not (rows := self._rows):
            return
        shades = rows.colours(self._mission.now())[:MOST_NAMED]
        for strip in self.strips:
            for curve, colour in zip(strip.curves, shades, strict=True):
                curve.set_colour(colour)
        key = [("━", colour, name) for colour, name in zip(shades, rows.names, strict=False)]
        if len(rows.names) > MOST_NAMED:
            key += [("", "", tr("The first {count} satellites are plotted.", count=MOST_NAMED))]
        start = time_text(as_datetime(rows.first_utc), self._preferences)
        key += [("", "", tr("From {time} {zone}", time=start, zone=self._preferences.zone_name))]
        self.stack.set_key(key_text(key))

    def _fill_menu(self) -> None:
        self.menu.clear()
        for id, column in self._rows.columns.items() if self._rows else ():
            text = plain_menu_text(heading(column, self._preferences))
            action = self.menu.addAction(text, partial(self.toggle, id))
            action.setCheckable(True)
            action.setChecked(id in self.ids)
            action.setEnabled(len(self.ids) > 1 if id in self.ids else len(self.ids) < MOST_PLOTS)

    def _refill(self) -> None:
        for strip in self.strips if self._rows else ():
            strip.fill(strip.viewRange()[0])

    def _select_at(self, unix_s: float) -> None:
        if rows := self._rows:
            step = rows.step_at(unix_s)
            self._focus.select(rows.row(rows.satellite_of(self._focus.row), step))

    def _follow_cursor(self) -> None:
        if self._rows and np.isfinite(self._focus.tt_s):
            step = self._rows.step_at(float(unix_from_tt(self._focus.tt_s)))
            for strip in self.strips:
                strip.show_step(step)

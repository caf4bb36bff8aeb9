"""The curves that a study describes as `Chart`s, one under another."""

from collections.abc import Iterable

import numpy as np
import pyqtgraph as pg

from app.export.figures.scales import broken_at_wraps, scale_of
from app.export.screen import Plotted
from app.state.focus import Focus, unix_s
from app.state.formatting import heading
from app.state.language import shown, tr
from app.state.preferences import Preferences
from app.widgets.inks import MissionInks, inks
from app.widgets.plots.plot import Plot, TimePlot, key_text
from app.widgets.plots.stack import PlotStack
from core.base.table import Table
from core.results.charts import Chart
from core.results.result import Result

_IN_KM_FROM_M = 10_000.0


class ChartStack(PlotStack):
    """With `mission`, a curve that is named for a satellite has its colour."""

    def __init__(
        self, preferences: Preferences, focus: Focus, mission: MissionInks | None = None
    ) -> None:
        super().__init__()
        self._preferences, self._focus, self._mission = preferences, focus, mission
        self._charts: list[tuple[Table, Chart]] = []
        if mission:
            mission.changed.connect(self._draw)

    def show_charts(self, result: Result, charts: Iterable[Chart]) -> None:
        curves = (each for each in charts if each.kind in ("lines", "points"))
        self._charts = [(result.table(each.table), each) for each in curves]
        self._draw()

    def _draw(self) -> None:
        self.show_plots([self._plot(*each) for each in self._charts])

    def _plot(self, rows: Table, chart: Chart) -> Plot:
        preferences = self._preferences
        x, series = rows.column(chart.x), [rows.column(id) for id in chart.y]
        plot = TimePlot(preferences, self._focus) if x.kind == "time" else Plot(preferences)
        plot.plotted = Plotted(chart)
        title, unit = shown(chart.label) or heading(series[0], preferences), 1.0
        if series[0].unit == "m" and np.any(np.abs(series[0].values) >= _IN_KM_FROM_M):
            title, unit = f"{shown(series[0].label)}, {tr('km')}", 1e3
        plot.set_labels("" if x.kind == "time" else heading(x, preferences), "")
        plot.getAxis("left").setWidth(68)
        shades = (self._mission.now() if self._mission else inks()).of_curves(series)
        across, key = unix_s(x.values) if x.kind == "time" else x.values, []
        for colour, each in zip(shades, series, strict=True):
            pen = pg.mkPen(colour)
            dots = {"pen": None, "symbolPen": None, "symbolBrush": colour, "symbolSize": 6}
            look = {"pen": pen} if chart.kind == "lines" else dots
            points = broken_at_wraps(each.id, across, each.values / unit)
            curve = plot.plot(*points, connect="finite", **look)
            curve.setDownsampling(auto=chart.kind == "lines", method="peak")
            key.append(("━" if chart.kind == "lines" else "●", colour, shown(each.label)))
        plot.set_caption(key_text([("", "", title), *(key if len(key) > 1 else ())]))
        values = np.concatenate([each.values / unit for each in series])
        span = (across.min(), across.max()) if len(across) > 1 and chart.kind == "lines" else None
        plot.show_scale(scale_of(series[0].id, values, 10.0 ** -series[0].decimals), span)
        return plot

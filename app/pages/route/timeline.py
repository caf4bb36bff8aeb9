"""The whole constellation's passes, over the gaps between them."""

from dataclasses import replace

import numpy as np
import pyqtgraph as pg

from app.export.screen import Plotted
from app.state.focus import Focus, unix_s
from app.state.language import tr
from app.state.preferences import Preferences
from app.state.theme import colours
from app.widgets.inks import MissionInks, inks
from app.widgets.plots.timeline import Timeline
from core.base.arrays import Ints
from core.base.table import Table, column, table
from core.base.text import msg
from core.results.charts import Chart
from core.results.result import Result

_MOST_OUTLINED = 200


class Coverage(Timeline):
    """The longest gap stands out."""

    def __init__(self, preferences: Preferences, focus: Focus, mission: MissionInks) -> None:
        super().__init__(preferences, focus, mission)
        self.gap_bars: list[pg.BarGraphItem] = []

    def show_result(self, result: Result) -> None:
        self.show_table(result.table())
        for bars in self.gap_bars:
            self.removeItem(bars)
        gaps = result.table("gaps")
        start_s, end_s = unix_s(gaps["start_time"]), unix_s(gaps["end_time"])
        longest = np.argsort(start_s - end_s)[:1]
        # An outline parts the gaps, but would blot out narrow ones.
        usual = colours().border, pg.mkPen(colours().base if len(gaps) <= _MOST_OUTLINED else None)
        self.gap_bars = [
            pg.BarGraphItem(x0=start_s[rows], x1=end_s[rows], y0=0.7, y1=1.3, brush=brush, pen=pen)
            for rows, (brush, pen) in ((slice(None), usual), (longest, (inks().magenta,) * 2))
            if len(gaps)
        ]
        for bars in self.gap_bars:
            self.addItem(bars)
        self.name_lanes([tr("Passes"), tr("Gaps")])
        self.plotted = _for_paper(result.table(), gaps, longest)
        span = result.scenario.needed_span()
        self.show_range((span.start.timestamp(), span.last.timestamp()))


def _for_paper(passes: Table, gaps: Table, longest: Ints) -> Plotted:
    times = [
        replace(passes.column(id), values=np.r_[passes[id], gaps[id]])
        for id in ("start_time", "end_time")
    ]
    is_gap = np.arange(len(passes) + len(gaps)) >= len(passes)
    lane = column("lane", "", is_gap * 1, choices={"pass": msg("Passes"), "gap": msg("Gaps")})
    flag = column("longest", msg("Longest gap"), np.isin(range(len(is_gap)), len(passes) + longest))
    both = table("coverage", msg("Coverage"), [*times, lane, flag, column("is_gap", "", is_gap)])
    chart = Chart("timeline", both.id, y=(lane.id,), colour=flag.id, band="is_gap")
    return Plotted(chart, table=both)

"""Which charts a result gets on paper, and how they make figures."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np
from matplotlib.figure import Figure

from app.export.cells import heading, printable, with_unit
from app.export.figures.charts.images import draw_images, images_height_pt
from app.export.figures.charts.panel import Panel
from app.export.figures.sheet import Sheet
from app.export.job import Part
from app.export.screen import Plotted
from app.state.language import tr
from core.base.progress import Progress
from core.results.charts import Chart
from core.results.result import Result
from core.studies.registry import charts_of

_IMAGES_ACROSS, _MOST_STACKED = 3, 6


@dataclass(frozen=True)
class Images(Sheet):
    """Side by side."""

    result: Result
    charts: Sequence[Chart]

    @property
    def height_pt(self) -> float:
        return images_height_pt(len(self.charts))

    @property
    def caption(self) -> str:
        return "; ".join(with_unit(each.label, each.unit) for each in self.charts)

    def draw(self, figure: Figure, left_pt: float, top_pt: float, progress: Progress) -> None:
        draw_images(figure, self.result, self.charts, left_pt, top_pt)


@dataclass(frozen=True)
class Plots(Sheet):
    """One under another, with their axes in line."""

    panels: Sequence[Panel]

    @property
    def charts(self) -> list[Chart]:
        return [each.chart for each in self.panels]

    @property
    def height_pt(self) -> float:
        return sum(each.height_pt for each in self.panels)

    @property
    def caption(self) -> str:
        first = self.panels[0]
        subject = "; ".join(dict.fromkeys(each.subject for each in self.panels))
        across = [each.x for each in self.panels]
        if first.chart.kind == "cells":
            across.append(first.table.column(first.chart.y[0]))
        if first.chart.kind == "timeline":
            text = tr("{subject}: the timeline", subject=subject)
        elif first.plotted.section:
            text = printable(first.table.title)
        elif all(each.kind == "time" for each in across):
            text = tr("Over time: {subject}", subject=subject)
        else:
            names = "; ".join(dict.fromkeys(map(heading, across)))
            text = tr("{subject}. Against: {across}", subject=subject, across=names)
        if any(each.plotted.x_range or each.plotted.y_range for each in self.panels):
            text += ". " + tr("Zoomed as on the screen")
        return text

    def draw(self, figure: Figure, left_pt: float, top_pt: float, progress: Progress) -> None:
        margins_pt = np.max([(each.left_pt, each.right_pt) for each in self.panels], axis=0)
        for number, panel in enumerate(self.panels):
            progress.report(number / len(self.panels))
            panel.draw(figure, left_pt, top_pt, *margins_pt)
            top_pt -= panel.height_pt


def chart_sheets(part: Part, zone: str = "") -> list[Images | Plots]:
    """A figure for each row of images, and for the plots of each table."""
    sheets: list[Images | Plots] = []
    for _, run in groupby(_plots_of(part), lambda each: _family(each.chart)):
        plots = list(run)
        if plots[0].chart.kind == "image":
            charts = [
                e.chart for e in plots if np.isfinite(part.result.arrays[e.chart.colour]).any()
            ]
            across = 2 if len(charts) == 4 else _IMAGES_ACROSS
            sheets += [
                Images(part.result, charts[k : k + across]) for k in range(0, len(charts), across)
            ]
        else:
            panels = [each for plot in plots if (each := Panel(part, plot, zone)).holds_something]
            for first in range(0, len(panels), _MOST_STACKED):
                sheets.append(Plots(list(_stacked(panels[first : first + _MOST_STACKED]))))
    return sheets


def shows(sheet: Images | Plots, chart: Chart) -> bool:
    """Whether a figure has a study's chart, or the page's own form of it."""
    if chart.kind == "image":
        return chart in sheet.charts
    return any(_axis_of(each) == _axis_of(chart) for each in sheet.charts)


def _plots_of(part: Part) -> Iterator[Plotted]:
    """The page's plots stand for the study's charts on the same axis. A track is the map's."""
    own = list(part.screen.plots if part.screen else ())
    replaced = {_axis_of(each.chart) for each in own}
    for chart in (each for each in charts_of(part.result) if each.kind != "track"):
        if _axis_of(chart) not in replaced:
            yield Plotted(chart)
        yield from (each for each in own if _axis_of(each.chart) == _axis_of(chart))
        own = [each for each in own if _axis_of(each.chart) != _axis_of(chart)]
    yield from own


def _axis_of(chart: Chart) -> tuple[str, str]:
    return chart.table, chart.kind if chart.kind in ("image", "timeline") else chart.x


def _family(chart: Chart) -> tuple[str, str]:
    return chart.table, "" if chart.kind in ("lines", "points") else chart.kind


def _stacked(panels: Sequence[Panel]) -> Iterator[Panel]:
    """Plots on one axis name it once, and give the key to their satellites once."""
    for index, panel in enumerate(panels):
        before, after = panels[:index], panels[index + 1 : index + 2]
        yield replace(
            panel,
            is_stacked=len(panels) > 1,
            leans=any(_place_of(each) == _place_of(panel) for each in after),
            has_key=not any(each.chart.by == panel.chart.by != "" for each in before),
        )


def _place_of(panel: Panel) -> object:
    return panel.chart.kind, _axis_of(panel.chart), panel.plotted.x_range

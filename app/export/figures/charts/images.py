"""A result's images and keograms on paper."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from app.export.cells import printable, with_unit
from app.export.colours import INK
from app.export.figures.captions import Caption, place_captions
from app.export.figures.charts.axes import mark_axis, places_on_axis
from app.export.figures.sheet import WIDTH_PT, axes_at, colour_bar, wrapped
from core.base.arrays import Floats
from core.base.names import short_name
from core.base.table import Column
from core.earth.constants import DAY_S
from core.results.charts import Chart
from core.results.keograms import edges_of, evenly_in_time
from core.results.result import Result
from core.studies.registry import charts_of

_MOST_PIXELS_ACROSS, _CLIPPED_PCT = 1200, 1.0
_NO_VALUE = "#E4E4E4"


def images_height_pt(across: int) -> float:
    return _side_pt(across) + 66


def draw_images(
    figure: Figure, result: Result, charts: Sequence[Chart], left_pt: float, top_pt: float
) -> None:
    side_pt, cell_pt = _side_pt(len(charts)), WIDTH_PT / len(charts)
    for place, chart in enumerate(charts):
        x_pt, y_pt = left_pt + cell_pt * (place + 0.5) - side_pt / 2 + 8, top_pt - 26 - side_pt
        axes = axes_at(figure, x_pt, y_pt, side_pt, side_pt)
        rows, columns = result.arrays[chart.colour].shape
        low, high = _levels(result, chart)
        extent = -0.5, columns - 0.5, rows - 0.5, -0.5
        image = axes.imshow(_pixels(result, chart), "viridis", vmin=low, vmax=high, extent=extent)
        text = with_unit(chart.label, chart.unit).replace(", °", ",\xa0°")
        axes.set_title("\n".join(wrapped(text, cell_pt - 18, 7.5)[:2]), fontsize=7.5, pad=4)
        axes.set_facecolor(_NO_VALUE)
        axes.locator_params(nbins=4, integer=True)
        axes.tick_params(labelsize=6, length=2, pad=1.5)
        bar = colour_bar(axes_at(figure, x_pt, y_pt - 22, side_pt, 6), image, "")
        bar.ax.locator_params(nbins=4)
        if chart.marks:
            xy = np.array([(col, row) for row, col, _ in chart.marks])
            axes.scatter(*xy.T, 9, INK, edgecolors="white", linewidths=0.5)
            names = [Caption(printable(short_name(name))) for *_, name in chart.marks]
            axes.apply_aspect()
            place_captions(axes, xy, names, 5)


def draw_keogram(axes: Any, result: Result, chart: Chart, times: Column) -> Any:
    utc, y = result.arrays[chart.x], result.table(chart.table).column(chart.y[0])
    after_s = (utc - utc[0]) / np.timedelta64(1, "s")
    cells, ends_s = evenly_in_time(result.arrays[chart.colour], after_s, _MOST_PIXELS_ACROSS)
    extent = (*(places_on_axis(times)[0] + np.array(ends_s) / DAY_S), *edges_of(y.values))
    low, high = _levels(result, chart)
    axes.set_facecolor(_NO_VALUE)
    mark_axis(axes.yaxis, y, 5)
    return axes.imshow(
        cells, "viridis", vmin=low, vmax=high, extent=extent, origin="lower", aspect="auto"
    )


def _side_pt(across: int) -> float:
    return min(WIDTH_PT / across - 30, 170)


def _pixels(result: Result, chart: Chart) -> Floats:
    values = result.arrays[chart.colour]
    step = max(values.shape) // _MOST_PIXELS_ACROSS + 1
    return values[::step, ::step]


def _levels(result: Result, chart: Chart) -> tuple[float, float]:
    alike = [each for each in charts_of(result) if each.scale == chart.scale != ""]
    values = np.concatenate([_pixels(result, each).ravel() for each in alike or [chart]])
    known = values[np.isfinite(values)]
    low, high = np.percentile(known if len(known) else 0, (_CLIPPED_PCT, 100 - _CLIPPED_PCT))
    return low, high if high > low else low + 1

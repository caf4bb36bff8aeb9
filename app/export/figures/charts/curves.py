"""Curves, points and heat maps on paper."""

import math
from collections.abc import Sequence
from itertools import cycle
from typing import Any, NamedTuple

import numpy as np
from matplotlib.patches import Circle

from app.export.cells import marked_cells, printable
from app.export.colours import INK, STRONG, Inks
from app.export.figures.charts.axes import (
    GRID,
    keep_to_limits,
    make_logarithmic,
    mark_axis,
    places_on_axis,
)
from app.export.figures.labels import spread
from app.export.figures.scales import broken_at_wraps, is_skewed, scale_of
from core.base.table import Column, Table
from core.results.charts import Chart
from core.results.columns import MOST_NAMED

NAME_PT = 7.0
_MOST_IN_A_LEGEND, _MOST_MARKED, _MOST_VECTORS = 4, 100, 5000


class Curve(NamedTuple):
    name: str
    colour: str
    x: Column
    y: Column


def is_crowded(chart: Chart) -> bool:
    """Whether its curves are too many for colours to tell apart."""
    return len(chart.y) > _MOST_IN_A_LEGEND


def curves_of(chart: Chart, table: Table, inks: Inks, only: str = "") -> list[Curve]:
    """`only` is the satellite of a table that has no column for it, as it has just the one."""
    x, series = table.column(chart.x), [table.column(id) for id in chart.y]
    if only in inks.satellites:
        return [Curve(only, inks.satellites[only], x, series[0])]
    if chart.by not in table:
        shades = cycle(STRONG[1:] + STRONG[:1]) if is_crowded(chart) else inks.of_curves(series)
        return [Curve(printable(y.label), c, x, y) for y, c in zip(series, shades, strict=False)]
    owner, curves = table.column(chart.by), []
    firsts = np.sort(np.unique(owner.values, return_index=True)[1])[:MOST_NAMED]
    for first, name, other in zip(firsts, marked_cells(owner.take(firsts)), cycle(STRONG)):
        own = owner.values == owner.values[first]
        curves.append(
            Curve(name, inks.satellites.get(name, other), x.take(own), series[0].take(own))
        )
    return curves


def draw_curves(axes: Any, chart: Chart, curves: Sequence[Curve], height_pt: float) -> None:
    is_marked = chart.kind == "points" or len(curves[0].x.values) <= _MOST_MARKED
    for name, colour, x, y in curves:
        order, count = np.argsort(x.values, kind="stable"), len(x.values)
        values = np.where(y.missing, np.nan, y.values)[order]
        axes.plot(
            *broken_at_wraps(y.id, places_on_axis(x)[order], values),
            color=colour,
            label=" " + name[:60],  # a leading underscore would hide it
            linestyle="none" if chart.kind == "points" else "-",
            linewidth=1.0 if count < 1000 else 0.6,
            marker="o" if is_marked else "",
            markersize=3.5 if count < 1000 else 1.2,
            markeredgewidth=0,
            rasterized=is_marked and count > _MOST_VECTORS,
        )
    axes.margins(x=0.03 if is_marked else 0)
    axes.grid(**GRID)
    series = [each.y for each in curves]
    if chart.logarithmic or (chart.by and _is_skewed(series)):
        make_logarithmic(axes, series, by_ends=chart.logarithmic)
    else:
        mark_axis(axes.yaxis, series[0], 7 if height_pt > 120 else 4)
        keep_to_limits(axes, series)
    if is_crowded(chart):
        _name_the_ends(axes, height_pt)


def draw_cells(axes: Any, x: Column, y: Column, value: Column) -> Any:
    (xs, across), (ys, up) = (np.unique(places_on_axis(e), return_inverse=True) for e in (x, y))
    cells = np.full((len(ys), len(xs)), np.nan)
    np.fmax.at(cells, (up, across), value.values)
    mark_axis(axes.yaxis, y)
    return axes.pcolormesh(xs, ys, cells, cmap="viridis", rasterized=cells.size > _MOST_VECTORS)


def draw_section(axes: Any, x: Column, series: Sequence[Column]) -> None:
    """Lines in space round the Earth. The last of `series` stands out from the others."""
    axes.add_patch(Circle((0, 0), 1, facecolor="#ECE9E0", edgecolor="#7C7C76", linewidth=0.5))
    for each in series:
        is_last = each is series[-1]
        axes.plot(x.values, each.values, color=INK if is_last else "#9AA3AC", lw=0.6 + is_last)
    axes.set_aspect("equal", "datalim")
    axes.grid(**GRID)
    mark_axis(axes.yaxis, series[0])


def _is_skewed(series: Sequence[Column]) -> bool:
    """As L is over the poles."""
    if series[0].kind != "number":
        return False
    values = np.concatenate([each.values for each in series])
    return math.isinf(scale_of(series[0].id, values).limits[1]) and is_skewed(values)


def _name_the_ends(axes: Any, height_pt: float) -> None:
    """Many colours cannot be told apart, so each curve is named at its end."""
    to_share = axes.transData + axes.transAxes.inverted()
    lines, floor = list(axes.lines), axes.get_ylim()[0]
    lasts = [np.r_[floor, y[y > floor]][-1] for y in (each.get_ydata() for each in lines)]
    ends = to_share.transform(np.column_stack([np.zeros(len(lines)), lasts]))[:, 1]
    order, gap = np.argsort(-ends), (NAME_PT + 1.5) / height_pt
    for index, place in zip(order, spread(ends[order], gap, 0), strict=True):
        leader = {"arrowstyle": "-", "color": lines[index].get_color(), "relpos": (0, 0.5)}
        axes.annotate(
            lines[index].get_label().strip(),
            (1, ends[index]),
            (1.04, place),
            xycoords="axes fraction",
            va="center",
            color=INK,
            fontsize=NAME_PT,
            arrowprops=leader | {"linewidth": 0.6, "shrinkA": 0, "shrinkB": 0},
        )

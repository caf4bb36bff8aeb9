"""The marks and the limits of a printed chart's axes."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.dates import AutoDateLocator, ConciseDateFormatter, date2num
from matplotlib.ticker import FixedLocator, LogLocator, MaxNLocator, NullFormatter

from app.export.cells import in_zone, printable
from app.export.figures.labels import power_of_ten
from app.export.figures.scales import scale_of
from app.export.figures.sheet import tick_formatter
from app.export.screen import Range
from core.base.arrays import Floats
from core.base.table import Column, column

GRID = {"color": "#DDE1E5", "linewidth": 0.4}
_DECADES_UNDER_THE_ENDS = 1.5
_DATES = ["%Y", "%Y-%m", "%m-%d", "%H:%M", "%H:%M", "%H:%M:%S"]  # figures suit both languages


def places_on_axis(values: Column) -> Floats:
    return date2num(values.values) if values.kind == "time" else values.values.astype(float)


def range_on_axis(span: Range, like: Column, zone: str) -> Range:
    """A range of the screen, where times are Unix seconds."""
    if like.kind != "time":
        return span
    utc = column("time", "", (np.array(span) * 1e6).astype("M8[us]"))
    first, last = places_on_axis(in_zone(utc, zone))
    return first, last


def mark_axis(axis: Any, values: Column, most: int = 7) -> None:
    if values.choices:
        axis.set_ticks(range(len(values.choices)), list(map(printable, values.choices.values())))
    elif values.kind != "time":
        is_whole = values.decimals == 0 or values.kind == "integer"
        axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 5, 10], integer=is_whole))
        axis.set_major_formatter(tick_formatter())
    else:
        axis.set_major_locator(locator := AutoDateLocator(minticks=3, maxticks=most + 1))
        above = ["", "%Y", "%Y", "%Y-%m-%d", "%Y-%m-%d", "%Y-%m-%d"]
        turns = ["%Y", "%Y-%m", "%m-%d", "%m-%d", "%H:%M", "%H:%M:%S"]
        axis.set_major_formatter(
            ConciseDateFormatter(locator, formats=_DATES, offset_formats=above, zero_formats=turns)
        )


def keep_to_limits(axes: Any, series: Sequence[Column]) -> None:
    if series[0].choices:
        axes.set_ylim(-0.3, len(series[0].choices) - 0.7)
    if series[0].kind != "number":
        return
    scale = scale_of(series[0].id, np.concatenate([each.values for each in series]))
    if np.isfinite(scale.limits).all():
        (low, high), margin = scale.limits, 0.03 * (scale.high - scale.low)
        axes.set_ylim(scale.low - margin, scale.high + margin)
        shown = [each for each in axes.get_yticks() if low <= each <= high]
        axes.yaxis.set_major_locator(FixedLocator(scale.marks or shown))


def make_logarithmic(axes: Any, series: Sequence[Column], *, by_ends: bool) -> None:
    """`by_ends` leaves out the decades far under the curves' greatest values."""
    tops = np.array([np.fmax.reduce(each.values) for each in series])
    if not (tops > 0).any():
        return
    axes.set_yscale("log", nonpositive="mask")
    if by_ends:
        axes.set_ylim(tops[tops > 0].min() / 10**_DECADES_UNDER_THE_ENDS, np.nanmax(tops) * 3)
    axes.yaxis.set_major_locator(LogLocator(numticks=12 if by_ends else 6))
    axes.yaxis.set_major_formatter(lambda value, _: power_of_ten(round(np.log10(value))))
    axes.yaxis.set_minor_formatter(NullFormatter())

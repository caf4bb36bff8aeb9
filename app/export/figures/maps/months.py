"""A panel for each month, whose events are labelled with their day and duration."""

from collections.abc import Sequence

import numpy as np

from app.export.figures.captions import Caption
from app.export.figures.maps.layers import MAX_LABELS, Label, row_places
from app.export.job import first_time
from app.state.language import decimal_mark, tr
from core.base.arrays import Bools
from core.base.layer import Layer
from core.base.table import Column, Table
from core.results.result import Result


def month_title(month: np.datetime64) -> str:
    names = (
        *(tr("January"), tr("February"), tr("March"), tr("April"), tr("May"), tr("June")),
        *(tr("July"), tr("August"), tr("September"), tr("October"), tr("November"), tr("December")),
    )
    year, number = str(month).split("-")
    return f"{names[int(number) - 1]} {year}"


def day_labels(
    main: Table, layers: Sequence[Layer], rows: Bools, numbers: Sequence[tuple[Column, str]]
) -> list[Label]:
    """`numbers` are columns to be written under the day, each with its colour."""
    time, labels = first_time(main), list[Label]()
    if time is None or rows.sum() > MAX_LABELS:
        return []
    for row, place in sorted(row_places(layers, rows).items()):
        text = str(time.values[row].item().day)
        if "duration_min" in main:
            text += f" ({main['duration_min'][row]:.1f})".replace(".", decimal_mark())
        below = [(str(column.values[row]), colour) for column, colour in numbers]
        labels.append((*place, Caption(text, bold=True, below=below)))
    return labels


def label_caption(result: Result, has_numbers: bool) -> str:
    main, satellites = result.table(), result.scenario.satellites
    if "duration_min" not in main:
        return tr("Labels give the day of the month.")
    caption = tr("Labels give the day of the month and, in brackets, the duration in minutes.")
    if has_numbers:
        caption += " " + tr("Below is each satellite's revolution, in its colour.")
        if all(e.revolution is None and not e.revolution_from_file for e in satellites):
            caption += " " + tr("It counts from 1 at midnight UTC.")
    return caption

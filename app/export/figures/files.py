"""A result's map or its charts, as a file of their own."""

from typing import BinaryIO

from app.export.figures.charts.sheet import chart_sheets
from app.export.figures.sheet import Pile, Sheet
from app.export.job import Job, layers_of
from app.state.language import tr
from core.base.errors import InputError


def figure_of(job: Job) -> Sheet:
    """The map; or the charts, if they are asked for or are all that there is."""
    options, part = job.options, job.part
    note = part.filter_text(job.run.table())
    if options.charts_only or not (options.map_only or layers_of(job.run)):
        if charts := chart_sheets(part, options.zone):
            return Pile(charts, note)
        if options.charts_only:
            raise InputError(tr("This result has no charts."))
    from app.export.figures.maps.panels import map_sheet  # cartopy is slow to load

    return Pile([map_sheet(part, options)], "" if options.monthly else note)


def write_png(job: Job, stream: BinaryIO) -> None:
    figure_of(job).save(stream, "png", job.progress)


def write_svg(job: Job, stream: BinaryIO) -> None:
    figure_of(job).save(stream, "svg", job.progress)

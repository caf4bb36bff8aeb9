"""The figures of a report, with their captions."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from app.export.cells import printable, sentence
from app.export.figures.charts.sheet import chart_sheets, shows
from app.export.figures.sheet import Photo
from app.export.job import Options, Part, layers_of
from app.export.reports.blocks import MARGIN_PT, PAGE_PT, Picture
from app.export.reports.tables import caption_of
from app.state.language import tr
from core.base.progress import Progress
from core.results.charts import Chart

_TALLEST_PT = PAGE_PT[1] - 2 * MARGIN_PT - 85  # a heading and a caption share its page
_PANEL_PT = 290.0


def figures_of(
    part: Part, options: Options, progress: Progress
) -> tuple[list[Picture], list[Picture]]:
    """The one that shows the findings, and the others."""
    wanted, sheets = part.findings.figure, chart_sheets(part, options.zone)
    maps, charts = list(_maps(part, options)), [Picture(each, each.caption) for each in sheets]
    photos = (
        [Picture(Photo(png), title) for title, png in part.screen.snapshots] if part.screen else []
    )
    if isinstance(wanted, Chart) and wanted.kind != "track":
        leading = [
            chart for chart, sheet in zip(charts, sheets, strict=True) if shows(sheet, wanted)
        ]
    else:
        leading = maps if wanted else []
    every = (*maps, *photos, *_event(part, options, progress), *charts)
    return leading[:1], [each for each in every if not any(each is own for own in leading[:1])]


def shrunk(picture: Picture, panel_pt: float) -> Picture:
    """A map with panels no higher than this. Any other figure keeps its size."""
    sheet: Any = picture.sheet
    if hasattr(sheet, "tallest_pt"):
        return replace(picture, sheet=replace(sheet, tallest_pt=panel_pt))
    return picture


def _maps(part: Part, options: Options) -> Iterator[Picture]:
    if not layers_of(part.result):
        return
    from app.export.figures.maps.panels import map_sheet  # cartopy is slow to load

    sheet, title = map_sheet(part, options), printable(part.study.title)
    caption = caption_of(tr("{study}: the map", study=title), sheet.full_caption)
    for page in replace(sheet, is_captioned=False, tallest_pt=_PANEL_PT).pages(_TALLEST_PT):
        yield Picture(page, caption)


def _event(part: Part, options: Options, progress: Progress) -> Iterator[Picture]:
    """The selected one; with no screen, the best."""
    row = part.row if part.screen else next(iter(part.findings.best_rows), -1)
    if not part.study.has_events or row < 0:
        return
    from app.export.figures.event import EventFigure

    event = part.event(row, progress)
    if not (figure := EventFigure(part, event, row, options)).is_empty:
        yield Picture(figure, caption_of(sentence(event.title, options.zone), figure.caption))

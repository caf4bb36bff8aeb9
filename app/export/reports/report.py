"""What a report says, whichever its studies: findings, warnings, figures, tables, appendix."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import UTC, datetime

import numpy as np

from app.export.cells import printable, sentence
from app.export.job import Job, Options, Part, check_size
from app.export.participants import participants
from app.export.reports.appendix import appendix_blocks, mission_differences
from app.export.reports.blocks import Block, Document, Grid, Heading, Paragraph, Picture
from app.export.reports.tables import (
    caption_of,
    chosen,
    place_of,
    result_tables,
    table_blocks,
    table_in_view,
)
from app.state.language import tr
from core.base.progress import Progress
from core.base.table import Table
from core.base.text import Text
from core.results.notes import without_keys
from core.results.result import Result

MAX_TABLE_ROWS = 20_000
MAX_TABLE_CELLS = 200_000
_MAX_NOTES, _MOST_NAMED = 200, 6


def document_of(job: Job) -> Document:
    """The chosen table alone and whole, or an event's sheet, or else the report."""
    options, author = job.options, printable(job.options.author).strip()
    progress = job.progress.part(0, 0)  # it may be cancelled; the bar is the writer's
    if job.chosen is not None:
        return Document(list(_table_alone(job, job.chosen)), author)
    if options.event is not None:
        from app.export.reports.event_sheet import event_sheet

        sheet = event_sheet(job.part, options.event, options, progress)
        return Document(sheet, author, is_paged=False)
    parts = (job.part, *options.others)
    names = _names(parts)
    if options.others:
        blocks = list(_summary(parts, options))
        for name, part in zip(names, parts, strict=True):
            blocks += _study_blocks([Heading(name, starts_page=True)], part, options, progress)
    else:
        opening = [*_opening(names[0], options), Heading(tr("Findings"))]
        blocks = list(_study_blocks(opening, job.part, options, progress))
    blocks.append(Heading(tr("Appendix: inputs and versions")))
    blocks += appendix_blocks(dict(zip(names, (each.result for each in parts), strict=True)))
    return Document(blocks, author)


def about_run(result: Result) -> Iterator[Block]:
    """For a workbook: the warnings, the inputs and the models."""
    part = Part(result)
    (name,) = _names([part])
    yield from _opening(name, Options())
    yield from _warnings(_notes(part, ""), 1)
    yield from appendix_blocks({name: result})


def _table_alone(job: Job, table: Table) -> Iterator[Block]:
    check_size(table, MAX_TABLE_ROWS, MAX_TABLE_CELLS)
    yield Heading(printable(job.options.title).strip() or printable(table.title), 0)
    for whole in job.result.tables if job.result else ():
        if whole.id == table.id and (text := job.part.filter_text(whole)):
            yield Paragraph(text, "byline")
    yield from table_blocks(table, job.options.zone, "")


def _summary(parts: Sequence[Part], options: Options) -> Iterator[Block]:
    """The answers of all come first, and with them whatever makes them hard to compare."""
    named = dict(zip(_names(parts), parts, strict=True))
    yield from _opening(tr("Report on the mission"), options, is_subject=False)
    yield Heading(tr("Findings"))
    for name, part in named.items():
        answer = [sentence(each, options.zone) for each in part.findings.sentences[:1]]
        yield Paragraph(caption_of(name, *answer, part.filter_text(part.result.table())), "item")
    warnings = list(mission_differences({name: part.result for name, part in named.items()}))
    if stale := [name for name, part in named.items() if part.is_stale]:
        text = tr(
            "The inputs have changed since these were run: {studies}.", studies="; ".join(stale)
        )
        warnings.insert(0, text)
    yield from _warnings(warnings, 1)


def _opening(usual_title: str, options: Options, *, is_subject: bool = True) -> Iterator[Block]:
    """Under the user's own title, the usual one names the subject."""
    title = printable(options.title).strip()
    yield Heading(title or usual_title, 0)
    made = tr("Made on {time}", time=_moment(datetime.now(UTC), options.zone))
    subject = usual_title if title and is_subject else ""
    yield Paragraph(
        " · ".join(filter(None, (subject, printable(options.author).strip(), made))), "byline"
    )
    yield from (Paragraph(each) for each in printable(options.remarks).splitlines() if each.strip())


def _study_blocks(
    opening: Sequence[Block], part: Part, options: Options, progress: Progress
) -> Iterator[Block]:
    """The `opening` is at the top of a page."""
    from app.export.reports.figures import figures_of  # a workbook needs no Matplotlib

    main, findings, zone = part.result.table(), part.findings, options.zone
    words, level = [*opening, *_scope(part, zone)], 2 if options.others else 1
    if text := part.filter_text(main):
        rest = tr(
            "The findings, the figures and the table “{table}” are of those rows.",
            table=printable(main.title),
        )
        words.append(Paragraph(f"{text} {rest}"))
    words += (Paragraph(sentence(each, zone)) for each in findings.sentences)
    leading, others = figures_of(part, options, progress)
    # The best of a table that is no longer than they are would be that table once more.
    state, rows = part.state(main), np.array(findings.best_rows, int)
    is_whole = len(rows) == len(state.rows) > 0 and set(state.columns) <= set(findings.columns)
    if is_whole and (state.order or state.columns != findings.columns):
        table = table_in_view(part, main, zone)
    else:
        caption, marked = sentence(findings.best_title, zone), place_of(part.row, rows)
        table = table_blocks(chosen(main, rows, findings.columns), zone, caption, marked)
    best = [replace(e, may_turn=False) if isinstance(e, Grid) else e for e in table if len(rows)]
    yield from _first_page(words, leading, best)
    yield from _warnings(_notes(part, zone), level)
    if others:
        yield Heading(tr("Maps and plots"), level)
        yield from others
    if tables := list(result_tables(part, zone, with_main=not is_whole)):
        yield from (Heading(tr("Tables"), level), *tables)


def _first_page(words: list[Block], leading: Sequence[Picture], best: list[Block]) -> list[Block]:
    """A map shrinks to let all share the page, or at least to stay with the words."""
    from app.export.reports.figures import shrunk
    from app.export.reports.page_layout import fits_a_page

    for after, sizes_pt in ((best, range(290, 190, -15)), ([], range(290, 140, -15))):
        for figures in ([shrunk(each, size_pt) for each in leading] for size_pt in sizes_pt):
            if fits_a_page([*words, *figures, *after]):
                return [*words, *figures, *best]
    return [*words, *best, *leading]


def _scope(part: Part, zone: str) -> Iterator[Block]:
    """Who took part, and when."""
    result, span = part.result, part.result.scenario.span
    names = [printable(each.name) for each in participants(result, "satellites")]
    said = [
        ("; " if any("," in each for each in names) else ", ").join(names)
        if len(names) <= _MOST_NAMED
        else tr("Satellites: {count}", count=len(names))
    ]
    if span and "span" not in part.study.idle_inputs(result):
        said.append(f"{_moment(span.start, zone)} – {_moment(span.last, zone)}")
    if text := " · ".join(filter(None, said)):
        yield Paragraph(text, "byline", leads=True)


def _moment(utc: datetime, zone: str) -> str:
    return sentence(Text("{time:%d %B %Y, %H:%M %Z}", {"time": utc}), zone)


def _notes(part: Part, zone: str) -> list[str]:
    stale = tr("The inputs have changed since this run. The appendix has those of the run.")
    return [stale] * part.is_stale + [sentence(without_keys(e), zone) for e in part.result.notes]


def _warnings(texts: Sequence[str], level: int) -> Iterator[Block]:
    if texts:
        yield Heading(tr("Warnings and notes"), level)
        yield from (Paragraph(each, "item") for each in texts[:_MAX_NOTES])
    if len(texts) > _MAX_NOTES:
        yield Paragraph(tr("{count} more are left out.", count=len(texts) - _MAX_NOTES), "note")


def _names(parts: Sequence[Part]) -> list[str]:
    """Runs of one study are numbered."""
    titles, seen = [printable(each.study.title) for each in parts], Counter[str]()
    names = []
    for title in titles:
        seen[title] += 1
        names.append(f"{title} ({seen[title]})" if titles.count(title) > 1 else title)
    return names

"""One event on one page, for the operator."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest

import numpy as np

from app.export.cells import clock_of, in_zone, marked_cells, printable, sentence
from app.export.figures.event import EventFigure
from app.export.job import Options, Part
from app.export.reports.blocks import SHEET_MARGIN_PT, Block, Grid, Heading, Paragraph, Picture
from app.export.reports.page_layout import fits_a_page
from app.export.reports.tables import empty_cell_notes, grid_of
from app.state.language import tr
from core.base.errors import InputError
from core.base.progress import Progress
from core.base.table import Table, column
from core.results.event import Event
from core.results.notes import without_keys

_PAIRS = (0.31, 0.2, 0.31, 0.18)
_LONGEST_TEXT = 400
# What gives way, in turn: the side of the map, and the most rows of a table or notes.
_SQUEEZES = (
    *((side_pt, 13) for side_pt in range(210, 130, -10)),
    *((130, rows) for rows in (13, 9, 7, 6)),
    *((110, rows) for rows in range(6, -1, -1)),
)


def event_sheet(part: Part, row: int, options: Options, progress: Progress) -> list[Block]:
    _check(part, row)
    event = part.event(row, progress)
    figure = EventFigure(part, event, row, replace(options, zone=""))
    for side_pt, most in _SQUEEZES:
        figure.side_pt = side_pt
        blocks = list(_blocks(part, event, figure, options, most))
        if fits_a_page(blocks, SHEET_MARGIN_PT):
            break
    return blocks


def _check(part: Part, row: int) -> None:
    if not part.study.has_events:
        raise InputError(tr("This study has no events to make a sheet of."))
    if not (count := len(part.result.table())):
        raise InputError(tr("No event was found, so there is no sheet."))
    if not 0 <= row < count:
        raise InputError(tr("The events are numbered from 1 to {count}.", count=count))


def _blocks(
    part: Part, event: Event, figure: EventFigure, options: Options, most: int
) -> Iterator[Block]:
    zone, author = options.zone, printable(options.author).strip()
    yield Heading(_cut(sentence(event.title, zone), 120), 0)
    about = (
        printable(options.title).strip(),
        printable(part.study.title),
        author,
        part.result.provenance.get("program", ""),
    )
    yield Paragraph(_cut(" · ".join(filter(None, about))), "byline")
    if part.is_stale:
        yield Paragraph(tr("The inputs have changed since this run."))
    if remarks := " ".join(printable(options.remarks).split()):
        yield Paragraph(_cut(remarks))
    yield _times(event, zone)
    facts = _pairs(event.facts)[: 2 * max(most, 3)]
    half = math.ceil(len(facts) / 2)
    yield _side_by_side((), facts[:half], facts[half:])
    if not figure.is_empty:
        yield Picture(figure)
    tables = [each for each in event.tables if len(each)] if most else []
    cards = [each for each in tables if len(each) == 1]
    cards = cards[len(cards) % 2 if len(cards) > 1 else 0 :]  # they stand in twos
    for table in (each for each in tables if each not in cards):
        title = printable(table.title)
        if len(table) > most:
            title = tr(
                "{table}: {count} rows of {total}", table=title, count=most, total=len(table)
            )
        yield Heading(title, 3)
        yield _grid(_thinned(table, most))
    for two in (cards[k : k + 2] for k in range(0, len(cards), 2)):
        yield _side_by_side([printable(each.title) for each in two], *map(_pairs, two))
    warnings = " ".join(sentence(without_keys(each)) for each in part.result.notes)
    if len(warnings) > _LONGEST_TEXT or (warnings and most < 9):
        count = len(part.result.notes)
        warnings = tr("Warnings and notes of the run: {count}; see its report.", count=count)
    empty = empty_cell_notes([event.facts, *tables], "")
    notes = " ".join(filter(None, (warnings, *map(sentence, event.notes), figure.caption, *empty)))
    yield Paragraph(_cut(notes, _LONGEST_TEXT + 60 * most), "note")


def _times(event: Event, zone: str) -> Grid:
    """Local mean solar time is that of the event's place."""
    moments = {tr("Start"): event.start, tr("Peak"): event.peak, tr("End"): event.end}
    moments = {name: each for name, each in moments.items() if not np.isnat(each)}
    utc = column("time", "", list(moments.values()), 0)
    rows = [["UTC", *marked_cells(utc)]]
    if (local := in_zone(utc, zone)) is not utc:
        rows.append([tr("Local time, {zone}", zone=clock_of(zone).zone_name), *marked_cells(local)])
    if not math.isnan(event.lon_deg):
        ahead = np.timedelta64(round(240 * ((event.lon_deg + 180) % 360 - 180)), "s")
        solar = marked_cells(replace(utc, values=utc.values + ahead))
        rows.append([tr("Mean solar time at the place"), *(each[11:16] for each in solar)])
    shares = (0.31, *[0.69 / len(moments)] * len(moments))
    return Grid(["", *moments], rows, [False] * len(shares), marked=0, shares=shares)


def _grid(table: Table) -> Grid:
    """Its times are UTC, and lie so near the event that they need no date."""
    columns = [replace(each, decimals=0) if each.kind == "time" else each for each in table.columns]
    grid = grid_of(replace(table, columns=tuple(columns)))
    is_brief = [c.kind == "time" and np.ptp(c.values) < np.timedelta64(12, "h") for c in columns]
    rows = [
        [_cut(text[-8:] if brief else text, 80) for text, brief in zip(row, is_brief, strict=True)]
        for row in grid.rows
    ]
    return replace(grid, rows=rows, may_turn=False)


def _pairs(table: Table) -> list[tuple[str, str]]:
    grid = grid_of(table)
    return list(zip(grid.head, (_cut(each, 80) for each in grid.rows[0]), strict=True))


def _side_by_side(
    titles: Sequence[str], left: Sequence[tuple[str, str]], right: Sequence[tuple[str, str]] = ()
) -> Grid:
    head = [text for title in (*titles, "")[:2] for text in (title, "")] if titles else ()
    rows = [(*a, *b) for a, b in zip_longest(left, right, fillvalue=("", ""))]
    return Grid(head, rows, [False] * len(_PAIRS), shares=_PAIRS)


def _thinned(table: Table, most: int) -> Table:
    """Rows that follow each other in time are thinned evenly. Of any others, the first stay."""
    if len(table) > most and "time" in table and (table["time"][1:] > table["time"][:-1]).all():
        return table.take(np.linspace(0, len(table) - 1, most).round().astype(int))
    return table.take(slice(most))


def _cut(text: str, longest: int = _LONGEST_TEXT) -> str:
    return text if len(text) <= longest else text[: longest - 1] + "…"

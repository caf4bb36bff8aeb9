"""A result's tables in a document."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from app.export.cells import heading, in_zone, is_numeric, marked_cells, printable, sentence
from app.export.job import Part
from app.export.reports.blocks import Block, Grid, Paragraph
from app.state.language import tr
from core.base.arrays import Ints
from core.base.table import Table
from core.studies.registry import charts_of

MAX_REPORT_ROWS = 500
MAX_REPORT_CELLS = 8000
_SHORT_ROWS = 25
_FIRST_EVENTS, _FIRST_ROWS = 100, 20  # of a long table
_MOST_DOWNWARDS, _WIDE = 4, 9  # rows, columns
_BOUND_SPACE = re.compile(r" (?=[°%])|(?<=[<>≤≥]) ")  # a sign stays on the line of its word
NO_VALUE = "—"


def result_tables(part: Part, zone: str, *, with_main: bool) -> Iterator[Block]:
    """A reader would not find a summary behind a long table, so the short ones come first."""
    main, *others = part.result.tables
    drawn = {each.table for each in charts_of(part.result)} - {main.id}
    short = [each for each in others if 0 < len(each) <= _SHORT_ROWS]
    for table in (*short, *[main] * with_main, *(e for e in others if len(e) > _SHORT_ROWS)):
        if table.id in drawn and len(table) > _SHORT_ROWS:
            text = tr(
                "A figure shows this table's {rows} rows. Export it as CSV or XLSX to get them.",
                rows=len(table),
            )
            yield from (_ranges(table, zone), Paragraph(text, "note"))
        else:
            yield from table_in_view(part, table, zone)


def table_in_view(part: Part, table: Table, zone: str) -> Iterator[Block]:
    """Of a long one, the range of each column, the first rows and the selected one."""
    state, is_main = part.state(table), table is part.result.table()
    rows, row = state.rows, part.row if is_main else -1
    told = [part.filter_text(table), state.order]
    if part.passing(part.result.table()) is not None and not (is_main or state.filter):
        told.insert(0, tr("Of the whole run, without the filter."))
    fitting = MAX_REPORT_CELLS // max(len(state.columns), 1)
    if len(rows) > min(MAX_REPORT_ROWS, fitting):
        yield _ranges(chosen(table, rows, state.columns), zone)
        count = min(_FIRST_EVENTS if is_main and part.study.has_events else _FIRST_ROWS, fitting)
        text = tr(
            "The first {count} rows of {rows}; export the table as CSV or XLSX to get the rest.",
            rows=len(rows),
            count=count,
        )
        told.append(text)
        rows = np.r_[rows[:count], rows[count:][rows[count:] == row]]
    caption = caption_of(printable(table.title), *told)
    yield from table_blocks(chosen(table, rows, state.columns), zone, caption, place_of(row, rows))


def table_blocks(table: Table, zone: str, caption: str, marked: int = -1) -> Iterator[Block]:
    """Whole, and with the reasons of its empty cells."""
    if not len(table):
        yield Paragraph(caption_of(caption, tr("The table has no rows.")), "note")
        return
    if marked >= 0 and len(table) > 1:
        caption = caption_of(caption, tr("The selected row is in bold."))
    grid = replace(grid_of(table, zone), caption=caption, marked=marked if len(table) > 1 else -1)
    is_wide = len(table.columns) > (_WIDE if len(table) > 1 else _WIDE // 2)
    yield (
        _downwards(grid) if is_wide and len(table) <= _MOST_DOWNWARDS and grid.marked < 0 else grid
    )
    yield from (Paragraph(each, "note") for each in empty_cell_notes([table], zone))


def grid_of(table: Table, zone: str = "") -> Grid:
    columns = [in_zone(each, zone) for each in table.columns]
    cells = [
        [NO_VALUE if is_missing else text for text, is_missing in pairs]
        for pairs in (zip(marked_cells(each), each.missing, strict=True) for each in columns)
    ]
    head = [_BOUND_SPACE.sub("\xa0", heading(each)) for each in columns]
    return Grid(head, list(zip(*cells, strict=True)), list(map(is_numeric, columns)))


def empty_cell_notes(tables: Sequence[Table], zone: str) -> Iterator[str]:
    empty: dict[str, dict[str, None]] = {}
    for column in (each for table in tables for each in table.columns):
        rows = np.flatnonzero(column.missing).tolist() if column.reasons else ()
        for reason in dict.fromkeys(map(column.reason, rows)):
            empty.setdefault(sentence(reason, zone), {})[printable(column.label)] = None
    for reason, labels in empty.items():
        yield tr("Empty cells ({columns}): {reason}", columns="; ".join(labels), reason=reason)


def chosen(table: Table, rows: Ints, ids: Sequence[str]) -> Table:
    return replace(table, columns=tuple(table.column(id).take(rows) for id in ids))


def place_of(row: int, rows: Ints) -> int:
    return next(iter(np.flatnonzero(rows == row).tolist()), -1)


def caption_of(*parts: str) -> str:
    """A title alone, or sentences."""
    parts = tuple(filter(None, parts))
    return parts[0] if len(parts) == 1 else " ".join(e.removesuffix(".") + "." for e in parts)


def _downwards(grid: Grid) -> Grid:
    """A few long rows read better as columns."""
    rows = list(zip(grid.head, *grid.rows, strict=True))
    if len(grid.rows) == 1:
        return Grid((), rows, (False, False), grid.caption)
    return Grid(rows[0], rows[1:], (False, *[True] * len(grid.rows)), grid.caption)


def _ranges(table: Table, zone: str) -> Grid:
    rows = []
    for column in table.columns:
        if column.kind in ("number", "integer", "time"):
            known = column.take(~column.missing)
            ends = [known.values.argmin(), known.values.argmax()] if len(known.values) else []
            limits = in_zone(known.take(np.array(ends, int)), zone)
            least, greatest = marked_cells(limits) or (NO_VALUE, NO_VALUE)
            rows.append((heading(limits), least, greatest, str(len(table) - len(known.values))))
    head = (tr("Column"), tr("Least"), tr("Greatest"), tr("Empty cells"))
    caption = tr("{table}: the range of each column", table=printable(table.title))
    return Grid(head, rows, (False, True, True, True), caption)

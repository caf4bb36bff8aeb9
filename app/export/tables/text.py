"""Tables as text: CSV and the clipboard."""

import codecs
from dataclasses import replace
from functools import partial
from typing import BinaryIO

from app.export.cells import heading, marked_cells, readable_cells
from app.export.job import Job, check_size
from core.base.progress import Progress
from core.base.table import Column, Table
from core.formats.tables.csv_out import delimited, plain_cells, plain_csv_blocks

MAX_CSV_CELLS = 500_000_000
MAX_CLIPBOARD_CELLS = 5_000_000


def write_csv(job: Job, stream: BinaryIO) -> None:
    table = job.table
    check_size(table, MAX_CSV_CELLS, MAX_CSV_CELLS)
    if job.options.russian_csv:
        stream.write(codecs.BOM_UTF8)  # without it Excel assumes Windows-1251
        headings = list(map(heading, table.columns))
        blocks = delimited(table, headings, _russian_cells, ";", "\r\n", job.progress)
    else:
        blocks = plain_csv_blocks(table, job.progress)
    for block in blocks:
        stream.write(block.encode(errors="replace"))


def clipboard_text(table: Table, decimal_mark: str = ".", progress: Progress | None = None) -> str:
    """The table as it is shown, with tabs, which spreadsheets and editors paste as cells."""
    cells = partial(marked_cells, mark=decimal_mark)
    check_size(table, MAX_CLIPBOARD_CELLS, MAX_CLIPBOARD_CELLS)
    headings = list(map(heading, table.columns))
    return "".join(delimited(table, headings, cells, "\t", "\n", progress or Progress()))


def _russian_cells(column: Column) -> list[str]:
    if column.kind == "number":
        return [text.replace(".", ",") for text in plain_cells(column)]
    if column.kind == "time":
        # Excel shows a time that has a fraction of a second as minutes and seconds alone.
        texts = readable_cells(replace(column, decimals=0))
        return [text and f"{text[8:10]}.{text[5:7]}.{text[:4]}{text[10:]}" for text in texts]
    return readable_cells(column)

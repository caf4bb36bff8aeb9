"""XLSX with real numbers and dates: a sheet for each table, and one about the run."""

import io
import itertools
import re
from typing import Any, BinaryIO
from zipfile import ZIP_DEFLATED, ZipFile

import numpy as np
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter

from app.export.cells import heading, printable, readable_cells, time_decimals
from app.export.job import Job, check_size
from app.export.reports.blocks import Grid, Heading, Paragraph
from app.export.reports.report import about_run
from app.export.tables.workbook_rows import rows_xml
from app.state.language import tr
from core.base.table import Column, Table
from core.results.result import Result

MAX_ROWS = 1_048_575
MAX_CELLS = 20_000_000


def write_xlsx(job: Job, stream: BinaryIO) -> None:
    tables = job.run.tables if job.chosen is None else (job.chosen,)
    for table in tables:
        check_size(table, MAX_ROWS, MAX_CELLS)
    book, empty = Workbook(write_only=True), io.BytesIO()
    book.properties.creator = "Vector-M Planner"
    styles = [_headed(_new_sheet(book, table.title), table) for table in tables]
    if job.result:
        _run_sheet(_new_sheet(book, tr("About the run")), job.result)
    book.save(empty)
    ends = np.cumsum([0, *map(len, tables)]) / (sum(map(len, tables)) + 1)
    bodies = {
        sheet.path.lstrip("/"): rows_xml(table, styles[k], job.progress.part(*ends[k : k + 2]))
        for k, (sheet, table) in enumerate(zip(book.worksheets, tables, strict=False))
    }
    with ZipFile(empty) as parts, ZipFile(stream, "w", ZIP_DEFLATED, compresslevel=4) as whole:
        for name in parts.namelist():
            before, end, after = parts.read(name).partition(b"</sheetData>")
            with whole.open(name, "w") as part:
                part.writelines(itertools.chain([before], bodies.get(name, ()), [end, after]))


def _new_sheet(book: Workbook, title: str) -> Any:
    name = re.sub(r"[\\/?*\[\]:'\s]+", " ", printable(title))[:28].strip()
    return book.create_sheet(name or None)


def _headed(sheet: Any, table: Table) -> list[int]:
    """Lay a sheet out for a table. Returns the style of each column's cells."""
    head, styles = [], []
    for number, column in enumerate(table.columns, 1):
        sample = readable_cells(column.take(slice(None, None, len(table) // 500 + 1)))
        label = heading(column)
        width = max(map(len, [*sample, *label.split(), label[: len(label) // 2 + 2]]))
        sheet.column_dimensions[get_column_letter(number)].width = min(width, 60) + 4
        head.append(_text(sheet, label, bold=True))
        head[-1].alignment = Alignment("center", "center", wrap_text=True)
        head[-1].fill = PatternFill("solid", fgColor="E8EDF2")
        model = WriteOnlyCell(sheet)
        model.number_format = _number_format(column)
        styles.append(model.style_id)
    sheet.freeze_panes = "A2"
    sheet.row_dimensions[1].height = 32
    sheet.auto_filter.ref = f"A1:{get_column_letter(max(len(head), 1))}{len(table) + 1}"
    sheet.append(head)
    return styles


def _run_sheet(sheet: Any, result: Result) -> None:
    for number in range(1, 9):
        sheet.column_dimensions[get_column_letter(number)].width = 40 if number == 1 else 26
    for block in about_run(result):
        if isinstance(block, Heading):
            sheet.append([])
            sheet.append([_text(sheet, block.text, bold=True)])
        elif isinstance(block, Paragraph):
            sheet.append([_text(sheet, block.text)])
        elif isinstance(block, Grid):
            sheet.append([])
            sheet.append([_text(sheet, block.caption, bold=True)])
            if block.head:
                sheet.append([_text(sheet, text, bold=True) for text in block.head])
            for row in block.rows:
                sheet.append([_text(sheet, text) for text in row])


def _text(sheet: Any, text: str, bold: bool = False) -> Any:
    cell = WriteOnlyCell(sheet)
    cell.number_format = "@"
    if bold:
        cell.font = Font(name="Calibri", size=11, bold=True)
    if text:
        cell.value, cell.data_type = text, "s"  # or "=A1" would be a formula and "#N/A" an error
    return cell


def _number_format(column: Column) -> str:
    if column.kind == "time":
        return f"yyyy-mm-dd hh:mm:ss.{'0' * min(time_decimals(column), 3)}".rstrip(".")
    if column.kind == "number":
        return f"0.{'0' * abs(column.decimals)}".rstrip(".") + "E+00" * (column.decimals < 0)
    return {"integer": "0", "flag": "General"}.get(column.kind, "@")

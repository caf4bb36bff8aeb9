"""Writing results to files. The suffix picks the format, and no format knows any study."""

import pkgutil
from pathlib import Path

from app.export.job import Job, Options, check_shape
from app.state.language import tr
from core.base.errors import InputError
from core.base.files import check_writable, writing
from core.base.progress import Progress
from core.base.table import Table
from core.results.result import Result

__all__ = ["WRITERS", "Options", "check_fit", "check_target", "export", "export_table"]

# Each is `write(job, stream)`, named in text so that only the one in use is imported.
WRITERS = {
    ".csv": "app.export.tables.text:write_csv",
    ".xlsx": "app.export.tables.workbook:write_xlsx",
    ".docx": "app.export.reports.word:write_docx",
    ".pdf": "app.export.reports.pdf:write_pdf",
    ".tex": "app.export.tables.latex:write_latex",
    ".geojson": "app.export.shapes.gis:write_geojson",
    ".kml": "app.export.shapes.gis:write_kml",
    ".png": "app.export.figures.files:write_png",
    ".svg": "app.export.figures.files:write_svg",
    ".ics": "app.export.tables.calendar:write_ics",
    ".oem": "app.export.shapes.orbits:write_oem",
    ".npz": "app.export.tables.arrays:write_npz",
    ".fits": "app.export.tables.arrays:write_fits",
}


def check_target(path: Path) -> None:
    """Refuse a name or a place that no export could write, before the work is done."""
    if path.suffix.lower() not in WRITERS:
        raise InputError(tr("The file name must end in {suffixes}.", suffixes=", ".join(WRITERS)))
    check_writable(path)


def check_fit(path: Path, rows: int, columns: int, options: Options, *, is_alone: bool) -> None:
    """Refuse a main table that is yet to be computed, if it would not fit the file's format."""
    suffix = path.suffix.lower()
    is_figure = suffix == ".pdf" and (options.map_only or options.charts_only)
    if suffix == ".xlsx":
        from app.export.tables.workbook import MAX_CELLS, MAX_ROWS

        check_shape(rows, columns, MAX_ROWS, MAX_CELLS)
    elif suffix == ".tex":
        from app.export.tables.latex import MAX_LATEX_ROWS

        check_shape(rows, columns, MAX_LATEX_ROWS, 50 * MAX_LATEX_ROWS)
    elif suffix in (".docx", ".pdf") and is_alone and not is_figure:
        from app.export.reports.report import MAX_TABLE_CELLS, MAX_TABLE_ROWS

        check_shape(rows, columns, MAX_TABLE_ROWS, MAX_TABLE_CELLS)


def export(
    result: Result | None,
    path: Path,
    table: Table | None = None,
    options: Options | None = None,
    progress: Progress | None = None,
) -> None:
    """Write a result, or only `table`, whole or not at all. It may run on any thread."""
    check_target(path)
    job = Job(result, table, options or Options(), progress or Progress())
    job.progress.report(0, tr("Writing {file}", file=path.name))
    write = pkgutil.resolve_name(WRITERS[path.suffix.lower()])
    with writing(path) as stream:
        write(job, stream)
        job.progress.report(1)


def export_table(table: Table, path: Path) -> None:
    export(None, path, table)

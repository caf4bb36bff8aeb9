"""Several files from one run with no window, where a result that is not written is lost."""

import contextlib
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from app.export import Options, check_fit, export
from app.export.job import Part, TooLargeError
from app.state.language import tr
from core.base.arrays import floats
from core.base.errors import InputError, Problem, blamed_on
from core.base.model import Model, validate
from core.base.progress import Progress
from core.base.table import Table
from core.earth.time import Time, tt_of
from core.formats.scenario import read_scenario_data
from core.magnetic.igrf import igrf
from core.magnetic.settings import Magnetic
from core.results.result import Result
from core.scenario.geophysics import on_table_size
from core.studies.registry import STUDIES


class _Moment(Model):
    time: Time


def with_magnetism(
    options: Options, file: Path | None, *, oval: bool, grid: bool, time: str
) -> Options:
    """The flags of the oval and the grid, checked before the run. `file` is the scenario."""
    if not (oval or grid):
        if time:
            raise InputError(tr("This is only for --oval and --magnetic-grid."), "--time")
        return options
    tt_s = None
    if time:
        try:
            tt_s = tt_of(validate(_Moment, {"time": time}).time)
            igrf().check(floats(tt_s))
        except InputError as error:
            raise InputError(error.problems[0].text, "--time") from None
    magnetic = validate(Magnetic, read_scenario_data(file).get("magnetic", {})) if file else None
    return replace(options, oval=oval, magnetic_grid=grid, tt_s=tt_s, magnetic=magnetic)


def check_documents(
    paths: Sequence[Path], options: Options, table: str | None, event: str, *, files: int
) -> None:
    """The flags of reports and sheets, before the run: none may be given in vain."""
    kinds = (".docx",) if options.map_only or options.charts_only else (".docx", ".pdf")
    are_documents = [each.suffix.lower() in kinds for each in paths]
    if files > 1 and (table or event or not all(are_documents)):
        text = tr(
            "Several scenarios make one report, in DOCX or PDF. Run one alone for anything else."
        )
        raise InputError(text)
    given = {"--event": event, "--title": options.title}
    given |= {"--author": options.author, "--remarks": options.remarks}
    for flag in (each for each, value in given.items() if value):
        if not any(are_documents) or (table and flag != "--title"):
            raise InputError(tr("This is only for a report or a sheet, in DOCX or PDF."), flag)


def check_event_flag(event: str, study: str) -> None:
    if event and not STUDIES[study].has_events:
        raise InputError(tr("This study has no events to make a sheet of."), "--event")
    if event and event != "best" and not (event.isascii() and event.isdecimal()):
        raise InputError(tr("Give the event's number, or the word best."), "--event")


def event_row(event: str, result: Result) -> int | None:
    """Events are numbered from 1. The sheet itself refuses a number that the result lacks."""
    if event == "best":
        return next(iter(Part(result).findings.best_rows), 0)
    return int(event[:12]) - 1 if event else None


def refusing_oversize(
    study: str, paths: Sequence[Path], table: str | None, options: Options
) -> contextlib.AbstractContextManager[None]:
    """Around a run: stop it as soon as its main table is known to be too large for a file."""

    def check(rows: int, columns: int) -> None:
        # The studies that know their size name their main table after themselves.
        for path in paths if table in (None, study) else ():
            with blamed_on(path.name):
                check_fit(path, rows, columns, options, is_alone=table is not None)

    return on_table_size(check)


def export_all(
    result: Result,
    paths: Sequence[Path],
    table: Table | None,
    options: Options,
    progress: Progress,
) -> None:
    """After a refusal the other files are still written, and what did not fit is kept as CSV."""
    problems: list[Problem] = []
    too_small: Path | None = None
    tables, saved = result.tables if table is None else (table,), 0
    for path, share in zip(paths, progress.shares(len(paths)), strict=True):
        try:
            export(result, path, table, options, share)
        except InputError as error:
            problems += error.under(path.name).problems
            too_small = path if isinstance(error, TooLargeError) else too_small
        else:
            saved = max(saved, {".csv": 1, ".xlsx": len(tables)}.get(path.suffix.lower(), 0))
    if too_small:
        problems += _kept_as_csv(result, tables[saved:], too_small, options, progress)
    if problems:
        raise InputError.of(problems)


def _kept_as_csv(
    result: Result, tables: Sequence[Table], beside: Path, options: Options, progress: Progress
) -> Iterator[Problem]:
    for table in tables:
        endings = itertools.chain([""], (f"-{k}" for k in itertools.count(2)))
        names = (beside.with_name(f"{beside.stem}-{table.id}{each}.csv") for each in endings)
        path = next(each for each in names if not each.exists())
        try:
            export(result, path, table, options, progress)
        except InputError as error:
            yield from error.under(path.name).problems
        else:
            text = tr(
                "The table “{id}” was written to {path} instead.", id=table.id, path=str(path)
            )
            yield Problem(text, (beside.name,))

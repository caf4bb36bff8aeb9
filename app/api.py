"""The public interface for writing files, which later releases keep. See docs/scripting.md.

It is not in `core.api`, because files are written in the user's language and with the figures of
the window, of which the core knows nothing.

>>> export(run(load_scenario("experiment.toml")), "report.pdf", language="ru")
"""

import contextlib
import threading
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any, Literal, get_args

from app import export as files
from app.export import batch
from app.export.job import Part, mission_of
from app.state.language import set_lookup, tr
from core.base.errors import InputError, Problem, blamed_on
from core.base.model import unknown_name
from core.base.progress import Progress
from core.base.table import Table
from core.formats.cells import parse_zone
from core.formats.scenario import read_scenario_data
from core.results.result import Result

__all__ = ["export"]

_Language = Literal["en", "ru"]
_View = Literal["auto", "world", "north", "south", "all"]
_Only = Literal["map", "charts"]
_ONE_LANGUAGE = threading.Lock()  # the language is the whole process's


def export(
    source: Result | Sequence[Result] | Table,
    path: str | Path,
    *,
    table: str | Table | None = None,
    language: _Language = "en",
    zone: str = "",
    russian_csv: bool = False,
    only: _Only | None = None,
    view: _View = "auto",
    monthly: bool = False,
    oval: bool = False,
    magnetic_grid: bool = False,
    time: datetime | str = "",
    colour: str = "",
    title: str = "",
    author: str = "",
    remarks: str = "",
    event: int | Literal["best"] | None = None,
    mission: str | Path | None = None,
    progress: Progress | None = None,
) -> None:
    """Write a result, a table, or one report of several results. The suffix picks the format.

    The keywords are the flags of `vectorm run`; `only` stands for `--map` and `--charts`.
    `mission` is the scenario file, for the sections that the study does not read.
    The file is written whole or not at all. What cannot be done raises `InputError`.
    """
    for key, value, known in (
        ("language", language, get_args(_Language)),
        ("view", view, get_args(_View)),
        ("only", only or "map", get_args(_Only)),
    ):
        if value not in known:
            raise InputError(unknown_name(str(value), known), key)
    with _speaking(language), _keywords_for_flags():
        path, (results, chosen) = Path(path), _sources(source, table)
        with blamed_on("zone"):
            parse_zone(zone or "UTC")
        file = None if mission is None else Path(mission)
        with blamed_on("mission"):
            lent = mission_of(read_scenario_data(file)) if file else None
        options = files.Options(
            russian_csv=russian_csv,
            map_only=only == "map",
            charts_only=only == "charts",
            view=view,
            monthly=monthly,
            zone=zone,
            colour=colour,
            title=title,
            author=author,
            remarks=remarks,
            mission=lent,
            others=tuple(Part(each, mission=lent) for each in results[1:]),
        )
        number = "" if event is None else str(event)
        is_alone = None if chosen is None else "table"
        batch.check_documents([path], options, is_alone, number, files=len(results))
        options = batch.with_magnetism(options, file, oval=oval, grid=magnetic_grid, time=str(time))
        if number:
            batch.check_event_flag(number, results[0].scenario.study)
            options = replace(options, event=batch.event_row(number, results[0]))
        files.export(results[0] if results else None, path, chosen, options, progress)


def _sources(
    source: Result | Sequence[Result] | Table, table: str | Table | None
) -> tuple[Sequence[Result], Table | None]:
    if isinstance(source, Table) and table is None:
        return (), source
    results: Sequence[Any] = source if isinstance(source, list | tuple) else [source]
    if not results or not all(isinstance(each, Result) for each in results):
        raise InputError(tr("Give a result, a list of results, or a table alone."), "source")
    with blamed_on("table"):
        return results, results[0].table(table) if isinstance(table, str) else table


@contextlib.contextmanager
def _speaking(language: str) -> Iterator[None]:
    """Qt, which holds the translations, is loaded for Russian only."""
    with _ONE_LANGUAGE:
        if language == "ru":
            from app.state.translation import set_language

            set_language("ru")
        else:
            set_lookup(str)
        try:
            yield
        finally:
            set_lookup(str)


@contextlib.contextmanager
def _keywords_for_flags() -> Iterator[None]:
    """The checks are the command's, and blame its flags."""
    try:
        yield
    except InputError as error:
        raise InputError.of(
            [
                Problem(each.text, tuple(str(key).removeprefix("--") for key in each.path))
                for each in error.problems
            ]
        ) from None

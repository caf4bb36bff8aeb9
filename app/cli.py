"""The `vectorm` command."""

import atexit
import contextlib
import enum
import gc
import io
import locale
import os
import sys
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Annotated, Any

import typer

from app.state.examples import FOLDER, examples
from app.state.language import shown, tr
from app.window.crash import log_error
from core.base.errors import InputError, blamed_on
from core.base.files import read_bytes, write_bytes
from core.base.folders import kernel_folder
from core.base.model import unknown_name
from core.base.progress import Progress
from core.base.text import Text
from core.base.version import VERSION

cli = typer.Typer(
    help="Vector-M Planner. With no command, or with a scenario file alone, it opens the window.",
    add_completion=False,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["--help", "-h"]},
)
_COMMANDS = ("open", "run", "examples", "prepare", "version", "--help")
_OUT_HELP = (
    "Where to write; give it again for more files. The suffix picks the format. Tables: csv, xlsx, "
    "tex, ics. Reports: docx, pdf. Maps: png, svg. Shapes: geojson, kml. Arrays: npz, fits. "
    "Orbits: oem."
)


class _View(enum.Enum):
    auto = "auto"
    world = "world"
    north = "north"
    south = "south"
    all = "all"


class _Language(enum.Enum):
    system = "system"
    en = "en"
    ru = "ru"


@cli.command("open")
def open_window(
    file: Annotated[Path | None, typer.Argument(help="A scenario file to show.")] = None,
    database: Annotated[
        Path | None, typer.Option(help="A database file other than the user's own.")
    ] = None,
) -> None:
    """Open the window."""
    from app.start import start

    raise typer.Exit(start(file, database))


@cli.command("run")
def run_scenario(
    file: Annotated[list[Path], typer.Argument(help="The scenario file; several for one report.")],
    out: Annotated[list[Path], typer.Option(help=_OUT_HELP)],
    table: Annotated[str | None, typer.Option(help="Write only the table of this id.")] = None,
    russian_csv: Annotated[
        bool, typer.Option("--russian-csv", help="CSV with semicolons and decimal commas.")
    ] = False,
    map_only: Annotated[
        bool, typer.Option("--map", help="A PDF holds the map alone, not the report.")
    ] = False,
    charts_only: Annotated[
        bool, typer.Option("--charts", help="A PDF, PNG or SVG holds the charts alone.")
    ] = False,
    view: Annotated[_View, typer.Option(help="What maps show.")] = _View.auto,
    monthly: Annotated[bool, typer.Option("--monthly", help="Maps have a panel a month.")] = False,
    oval: Annotated[bool, typer.Option("--oval", help="Maps show the auroral oval.")] = False,
    magnetic_grid: Annotated[
        bool, typer.Option("--magnetic-grid", help="Maps show corrected latitude and MLT.")
    ] = False,
    time: Annotated[
        str, typer.Option(help="The time of the oval and the grid: 2025-12-20T21:00:00Z.")
    ] = "",
    colour: Annotated[
        str, typer.Option(help="The id of the column that colours an ephemeris track.")
    ] = "",
    zone: Annotated[
        str, typer.Option(help="The zone of reports and calendars: MSK, UTC+7, Europe/Oslo.")
    ] = "",
    title: Annotated[str, typer.Option(help="The title of a report.")] = "",
    author: Annotated[str, typer.Option(help="Its author.")] = "",
    remarks: Annotated[str, typer.Option(help="Your own words, under its title.")] = "",
    event: Annotated[
        str, typer.Option(help="A PDF or DOCX is the one-page sheet of this event: 12, or best.")
    ] = "",
    language: Annotated[
        _Language, typer.Option(help="The language of messages, headings and reports.")
    ] = _Language.system,
) -> None:
    """Run a scenario without a screen and write tables, maps or a report."""
    from app.export import Options, check_target
    from app.export.batch import (
        check_documents,
        check_event_flag,
        event_row,
        export_all,
        refusing_oversize,
        with_magnetism,
    )
    from app.export.job import Part, mission_of
    from core.api import load_scenario, run
    from core.formats.cells import parse_zone
    from core.formats.scenario import read_scenario_data

    _speak(language)
    if map_only and charts_only:
        raise InputError(tr("Give --map or --charts, not both."))
    for path in out:
        check_target(path)
    parse_zone(zone or "UTC")
    options = Options(russian_csv, map_only, view.value, monthly, zone, charts_only, colour)
    options = replace(options, title=title, author=author, remarks=remarks)
    check_documents(out, options, table, event, files=len(file))
    scenarios, results = [], []
    for path in file:
        with blamed_on(*[path.name] * (len(file) > 1)):
            scenarios.append(load_scenario(path))
        _refuse_to_replace(scenarios[-1].to_dict(), out)
    options = with_magnetism(options, file[0], oval=oval, grid=magnetic_grid, time=time)
    check_event_flag(event, scenarios[0].study)
    for path, scenario in zip(file, scenarios, strict=True):
        with (
            blamed_on(*[path.name] * (len(file) > 1)),
            _terminal_progress() as progress,
            refusing_oversize(scenario.study, out, table, options),
        ):
            results.append(run(scenario, progress))
        for note in results[-1].notes:
            typer.echo(tr("Note: {note}", note=note), err=True)
    missions = (mission_of(read_scenario_data(each)) for each in file)
    first, *others = (Part(r, mission=m) for r, m in zip(results, missions, strict=True))
    result, row = first.result, event_row(event, first.result)
    options = replace(options, event=row, mission=first.mission, others=tuple(others))
    if table is not None and table not in (ids := [each.id for each in result.tables]):
        raise InputError(tr("The tables of this study are: {ids}.", ids=", ".join(ids)), "--table")
    chosen = None if table is None else result.table(table)
    with _terminal_progress(quiet=True) as progress:
        export_all(result, out, chosen, options, progress)


@cli.command("examples")
def copy_examples(
    names: Annotated[list[str] | None, typer.Argument(help="Examples to copy out.")] = None,
    to: Annotated[Path | None, typer.Option(help="The folder; with no name, copy all.")] = None,
) -> None:
    """List the shipped scenarios, or copy them out."""
    _speak(_Language.system)
    titles = {path.stem: title for path, title in examples().items()}
    if not names and to is None:
        for name, title in titles.items():
            typer.echo(f"{name:28}{shown(Text(title, {}))}")
        return
    from core.formats.scenario import files_named, read_scenario_data

    folder = to or Path()
    for name in names or titles:
        if name not in titles:
            raise InputError(unknown_name(name, titles))
        scenario = FOLDER / f"{name}.toml"
        for source in (scenario, *map(Path, files_named(read_scenario_data(scenario)))):
            target = folder / source.name
            if target.exists() and read_bytes(target) != source.read_bytes():
                raise InputError(tr("{path} exists already and differs.", path=str(target)))
            with contextlib.suppress(OSError):  # writing names the cause
                folder.mkdir(parents=True, exist_ok=True)
            write_bytes(target, source.read_bytes())
            typer.echo(target)


@cli.command("prepare")
def prepare_kernels(
    background: Annotated[bool, typer.Option("--background", hidden=True)] = False,
) -> None:
    """Compile for this computer now, so that no first run waits for it."""
    from app import preparation

    if background:
        preparation.give_way()
    _speak(_Language.system)
    for path in preparation.prepare():
        typer.echo(tr("Preparing: {title}", title=shown(Text(examples()[path], {}))), err=True)
    if not preparation.is_prepared():
        raise InputError(tr("Nothing can be kept in {path}.", path=str(kernel_folder())))


@cli.command()
def version() -> None:
    """Print the version."""
    typer.echo(VERSION)


def _speak(language: _Language) -> None:
    """Qt, which holds the translations, is loaded for Russian only."""
    if language is _Language.ru or (language is _Language.system and _is_russian_terminal()):
        from app.state.translation import set_language

        set_language("ru")


def _is_russian_terminal() -> bool:
    names = (os.environ.get(key) for key in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, names), None) or locale.getlocale()[0] or ""  # Windows sets none
    return name.lower().startswith("ru")


def _refuse_to_replace(scenario_data: dict[str, Any], targets: list[Path]) -> None:
    from core.formats.scenario import files_named

    inputs = {os.path.realpath(name) for name in files_named(scenario_data)}
    for path in targets:
        if os.path.realpath(path) in inputs:
            raise InputError(tr("The scenario reads {path}. Choose another name.", path=str(path)))


@contextlib.contextmanager
def _terminal_progress(quiet: bool = False) -> Iterator[Progress]:
    """A bar on a terminal; elsewhere each stage once, unless `quiet`."""
    if sys.stderr.isatty():
        import rich.console
        import rich.progress

        with rich.progress.Progress(
            console=rich.console.Console(stderr=True), transient=True
        ) as bar:
            task = bar.add_task("", total=1)
            yield Progress(
                lambda done, text: bar.update(task, completed=done, description=shown(text))
            )
        return
    seen = {""}

    def once(_done: float, stage: str) -> None:
        if stage not in seen:
            seen.add(stage)
            typer.echo(shown(stage), err=True)

    yield Progress(None if quiet else once)


def _spare_the_collector() -> None:
    # Imports make a great many objects that last, which the collector would search in vain.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def main(arguments: list[str] | None = None) -> None:
    if arguments is None:
        arguments = sys.argv[1:]
        _spare_the_collector()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a console may lack a letter of a name
            stream.reconfigure(errors="backslashreplace")
    if len(arguments) == 1:
        arguments = [{"--version": "version", "-h": "--help"}.get(arguments[0], arguments[0])]
    if not arguments or (arguments[0] not in _COMMANDS and not arguments[0].isalpha()):
        arguments = ["open", *arguments]
    try:
        cli(arguments, prog_name="vectorm")
    except InputError as error:
        for problem in error.problems:
            place = f"{problem.key}: " if problem.path else ""
            typer.echo(tr("Error: {place}{cause}", place=place, cause=problem.text), err=True)
        sys.exit(2)
    except Exception as error:
        typer.echo(log_error(error), err=True)
        sys.exit(1)

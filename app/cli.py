"""The `vectorm` command."""

import contextlib
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from app.examples import FOLDER, examples
from app.language import shown, tr
from core.base.errors import InputError
from core.base.files import write_bytes
from core.base.model import unknown_name
from core.base.progress import Progress
from core.base.version import VERSION

cli = typer.Typer(
    help="Vector-M Planner. With no command, or with a scenario file alone, it opens the window.",
    add_completion=False,
    pretty_exceptions_enable=False,
)
_COMMANDS = ("open", "run", "examples", "version", "--help")


@cli.command("open")
def open_window(
    file: Annotated[Path | None, typer.Argument(help="A scenario file to show.")] = None,
) -> None:
    """Open the window."""
    from app.start import start

    raise typer.Exit(start(file))


@cli.command("run")
def run_scenario(
    file: Annotated[Path, typer.Argument(help="The scenario file.")],
    out: Annotated[Path, typer.Option(help="Where to write; the suffix picks the format.")],
    table: Annotated[str | None, typer.Option(help="A table other than the main one.")] = None,
) -> None:
    """Run a scenario without a screen and write a table."""
    from app.export import check_suffix, export_table
    from core.api import load_scenario, run

    check_suffix(out)
    scenario = load_scenario(file)
    with _terminal_progress() as progress:
        result = run(scenario, progress)
    for note in result.notes:
        typer.echo(tr("Note: {note}", note=note), err=True)
    export_table(result.table(table), out)


@cli.command("examples")
def copy_examples(
    names: Annotated[list[str] | None, typer.Argument(help="Examples to copy out.")] = None,
    to: Annotated[Path | None, typer.Option(help="The folder; with no name, copy all.")] = None,
) -> None:
    """List the shipped scenarios, or copy them out."""
    titles = {path.stem: title for path, title in examples().items()}
    if not names and to is None:
        for name, title in titles.items():
            typer.echo(f"{name:28}{title}")
        return
    folder = to or Path()
    for name in names or titles:
        if name not in titles:
            raise InputError(unknown_name(name, titles))
        for source in FOLDER.glob(f"{name}.*"):  # with the files that the scenario reads
            target = folder / source.name
            if target.exists() and target.read_bytes() != source.read_bytes():
                raise InputError(tr("{path} exists already and differs.", path=str(target)))
            with contextlib.suppress(OSError):  # writing names the cause
                folder.mkdir(parents=True, exist_ok=True)
            write_bytes(target, source.read_bytes())
            typer.echo(target)


@cli.command()
def version() -> None:
    """Print the version."""
    typer.echo(VERSION)


@contextlib.contextmanager
def _terminal_progress() -> Iterator[Progress]:
    """A bar on a terminal; elsewhere each stage once."""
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

    yield Progress(once)


def main(arguments: list[str] | None = None) -> None:
    arguments = sys.argv[1:] if arguments is None else arguments
    if arguments == ["--version"]:
        arguments = ["version"]
    if not arguments or (arguments[0] not in _COMMANDS and not arguments[0].isalpha()):
        arguments = ["open", *arguments]
    try:
        cli(arguments, prog_name="vectorm")
    except InputError as error:
        for problem in error.problems:
            place = f"{problem.key}: " if problem.path else ""
            typer.echo(tr("Error: {place}{cause}", place=place, cause=problem.text), err=True)
        sys.exit(2)

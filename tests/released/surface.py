"""The names that programs and scenario files may rely on.

Before a release, record them with `python -m tests.released.surface` and commit the new file.
"""

import inspect
import typing
from pathlib import Path

import typer

from app import api as app_api
from app.cli import cli
from core import api
from core.base.model import Model, bare_type
from core.base.version import VERSION
from core.parameters.catalogue import CATALOGUE, OLD_CODES
from core.scenario.model import Shared
from core.studies.registry import STUDIES
from tests.core.studies.mistakes import EXAMPLES, small_result

FOLDER = Path(__file__).parent


def keys(kind, path, above=()):
    """A line for each key under a type, and for each of its choices."""
    kind = bare_type(kind)
    if typing.get_origin(kind) is typing.Literal:
        yield from (f"key {path} = {choice}" for choice in typing.get_args(kind))
    elif typing.get_origin(kind) is tuple:
        yield from keys(typing.get_args(kind)[0], path, above)
    elif isinstance(kind, type) and issubclass(kind, Model) and kind not in above:
        for key, info in kind.model_fields.items():
            inner = f"{path}.{key}".lstrip(".")
            yield f"key {inner}"
            yield from keys(info.annotation, inner, (*above, kind))


def ids(result):
    study = result.scenario.study
    yield f"main table {study} {result.table().id}"
    yield from (f"array {study} {name}" for name in result.arrays)
    for table in result.tables:
        yield from (f"column {study} {table.id} {column.id}" for column in table.columns)


def names_of(module, heading):
    """An argument that is given only by its name may move."""
    for name in module.__all__:
        yield f"{heading} {name}"
        if inspect.isfunction(function := getattr(module, name)):
            for place, each in enumerate(inspect.signature(function).parameters.values()):
                where = "keyword" if each.kind is each.KEYWORD_ONLY else place
                yield f"{heading} {name} {where} {each.name}"


def surface():
    yield from names_of(api, "api")
    yield from names_of(app_api, "app.api")
    yield from (
        f"api Table.{name}" for name in ("to_pandas", "to_astropy") if hasattr(api.Table, name)
    )
    for name, command in typer.main.get_command(cli).commands.items():
        yield from (f"command {name} {flag}" for each in command.params for flag in each.opts)
    yield from keys(Shared, "")
    for study in STUDIES.values():
        yield from keys(study.settings, study.id)
    yield from (f"parameter {id}" for id in (*CATALOGUE, *OLD_CODES))
    for example in EXAMPLES:
        yield from ids(small_result(example))


if __name__ == "__main__":
    (FOLDER / f"{VERSION}.txt").write_text("\n".join(sorted(set(surface()))) + "\n", "utf-8")

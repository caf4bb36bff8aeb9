"""Scenario files: TOML to plain data and back. Validation is left to `core.studies.scenario`.

A key named `file` or ending in `_file` holds a path: relative to the scenario on the disk, and
absolute in memory.
"""

import os
import re
import tomllib
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from core.base.errors import InputError
from core.base.files import read_bytes, write_bytes
from core.base.text import msg
from core.formats.text import decode

MAX_SCENARIO_MB = 16
_INLINE_WIDTH = 200


def read_scenario_data(path: Path) -> dict[str, Any]:
    text = decode(read_bytes(path, MAX_SCENARIO_MB))
    try:
        data = tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise InputError(_syntax_problem(path, text, error)) from None
    folder = path.resolve().parent
    return _map_paths(data, lambda name: os.path.normpath(folder / name.replace("\\", "/")))


def write_scenario_data(path: Path, data: Mapping[str, Any]) -> None:
    folder = path.resolve().parent
    write_bytes(
        path, scenario_text(_map_paths(data, lambda name: _relative(name, folder))).encode()
    )


def scenario_text(data: Mapping[str, Any]) -> str:
    """TOML with a table for each section, and small nested tables on one line."""
    import tomlkit

    def inline(value: Any) -> Any:
        if isinstance(value, Mapping):
            table = tomlkit.inline_table()
            table.update({key: inline(each) for key, each in value.items() if each is not None})
            return table
        if isinstance(value, list | tuple):
            array = tomlkit.array()
            array.extend(map(inline, value))
            return array.multiline(len(array.as_string()) > _INLINE_WIDTH)
        return str(value) if isinstance(value, Path) else value

    def section(values: Mapping[str, Any]) -> Any:
        table = tomlkit.table(is_super_table=False)
        table.update({key: inline(each) for key, each in values.items() if each is not None})
        return table

    document = tomlkit.document()
    for key, value in data.items():
        if isinstance(value, Mapping):
            document[key] = section(value)
        elif isinstance(value, list | tuple) and value and isinstance(value[0], Mapping):
            document[key] = tomlkit.aot()
            for each in value:
                document[key].append(section(each))
        elif value is not None:
            document[key] = inline(value)
    return tomlkit.dumps(document)


def _syntax_problem(path: Path, text: str, error: Exception) -> str:
    place = re.search(r"at line (\d+)", str(error))
    lines = text.split("\n")
    number = int(place[1]) if place else len(text.rstrip().split("\n"))
    line = lines[number - 1].strip()[:120]
    if re.search(r"=\s*-?\d+,\d", line):
        cause: str = msg("Write numbers with a decimal point.")
    else:
        cause = str(error).partition(" (at ")[0]
    return msg(
        "{file} is not a valid scenario file. Line {number}: “{line}”. {cause}",
        file=path.name,
        number=number,
        line=line,
        cause=cause,
    )


def _map_paths(value: Any, change: Callable[[str], str], key: str = "") -> Any:
    if isinstance(value, Mapping):
        return {name: _map_paths(each, change, name) for name, each in value.items()}
    if isinstance(value, list | tuple):
        return [_map_paths(each, change, key) for each in value]
    if (key == "file" or key.endswith("_file")) and isinstance(value, str | Path) and str(value):
        return change(str(value))
    return value


def _relative(name: str, folder: Path) -> str:
    try:
        return Path(os.path.relpath(name, folder)).as_posix()
    except ValueError:  # on another drive
        return Path(name).as_posix()

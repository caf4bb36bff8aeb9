"""Keep the Russian catalogue in step with the source.

    uv run python packaging/translations.py           add new strings, drop old ones, compile
    uv run python packaging/translations.py --check   fail if anything is untranslated or stale

Translate in between with Qt Linguist (`uv run pyside6-linguist`). Qt's own lupdate cannot do the
first step, since the core's messages are made without Qt.
"""

import ast
import string
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from PySide6.QtCore import QTranslator

from app.state.examples import examples
from app.state.translation import CONTEXT, FOLDER

ROOT = Path(__file__).parents[1]
CATALOGUE = FOLDER / "vectorm_ru.ts"
# The program no longer says these, but runs that a release has saved may hold them.
_IN_SAVED_RUNS = (
    "Their duration",
    "Moon condition",
    "Passes at two a satellite a day",
    "Mean interval at that rate",
    "The field line could not be followed to its end.",
    "The manoeuvres in the file of {name} are not applied.",
    "{file} has no {name} for more than a day after {time}. The gap is bridged.",
    "Solar activity is recorded until {date}. After that drag rests on a forecast, and may be "
    "wrong by half or more.",
)


def marked_calls() -> Iterator[tuple[Path, ast.expr]]:
    """The first argument of every `msg(...)` and `tr(...)`."""
    for package in ("app", "core", "db"):
        for path in sorted((ROOT / package).rglob("*.py")):
            calls = (
                node
                for node in ast.walk(ast.parse(path.read_bytes()))
                if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("msg", "tr")
            )
            for call in sorted(calls, key=lambda each: (each.lineno, each.col_offset)):
                yield path.relative_to(ROOT), call.args[0]


def source_strings() -> dict[str, str]:
    """Each string, with the first file that uses it."""
    strings: dict[str, str] = {}
    for path, argument in marked_calls():
        if not (isinstance(argument, ast.Constant) and isinstance(argument.value, str)):
            raise SystemExit(f"{path}:{argument.lineno}: a message must be a literal")
        strings.setdefault(argument.value, path.as_posix())
    for path, title in examples().items():
        strings.setdefault(title, path.relative_to(ROOT).as_posix())
    return strings | dict.fromkeys(_IN_SAVED_RUNS, "packaging/translations.py")


def read_catalogue() -> dict[str, str]:
    """The finished translations."""
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(CATALOGUE).iter("message")
        if message.find("translation[@type]") is None
    }


def write_catalogue(russian: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language="ru_RU", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, path in source_strings().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../../{path}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if russian.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = russian.get(text)
    ElementTree.indent(root, " ")
    heading = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    CATALOGUE.write_text(f"{heading}{ElementTree.tostring(root, 'unicode')}\n", encoding="utf-8")
    lrelease = Path(sys.executable).with_name("pyside6-lrelease")
    subprocess.run([lrelease, "-silent", CATALOGUE], check=True)


def faults() -> Iterator[str]:
    russian, compiled = read_catalogue(), QTranslator()
    compiled.load(str(CATALOGUE.with_suffix(".qm")))
    for text, path in source_strings().items():
        if not russian.get(text):
            yield f"{path}: not translated: {text!r}"
        elif _fields(russian[text]) != _fields(text):
            yield f"{path}: the translation has other fields: {text!r}"
        elif compiled.translate(CONTEXT, text) != russian[text]:
            yield f"{path}: the compiled catalogue is stale: {text!r}"


def _fields(template: str) -> set[tuple[str, str | None]]:
    return {(name, spec) for _, name, spec, _ in string.Formatter().parse(template) if name}


if __name__ == "__main__":
    if "--check" not in sys.argv:
        write_catalogue(read_catalogue())
    sys.exit("\n".join(faults()) or None)

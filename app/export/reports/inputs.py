"""A scenario's inputs in words, from the labels that its models give their forms."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from app.export.cells import printable, sentence, with_unit, yes_or_no
from app.export.reports.blocks import INDENT, Block, Grid, Paragraph
from app.state.language import decimal_mark, tr
from core.base.model import Model, Prompt, prompt_of
from core.base.text import msg
from core.base.units import unit_of
from core.parameters.catalogue import parameter_named
from core.studies.registry import STUDIES

MAX_LISTED = 100
_SIDE_BY_SIDE = 3
_MAX_SATELLITES = 24
_MAX_TEXT = 600
_UNASKED = {
    "forces": Prompt(msg("Force model"))
}  # of the keys that no form shows, that which tells

Entries = dict[tuple[str | int, ...], tuple[str, str]]
"""A label and a value for each key path. A group has an empty value."""


def listed(models: Sequence[Model], items: Sequence[Entries], title: str) -> Iterator[Block]:
    """Simple items as the rows of a table; items with parts as its columns."""
    items = items[:MAX_LISTED]
    if not items:
        return
    if all(len(path) == 1 for item in items for path in item):
        labels = _labels(items)
        rows = [[item.get(path, ("", ""))[1] for path in labels] for item in items]
        numeric = [isinstance(getattr(models[0], str(path[0])), float) for path in labels]
        yield Grid(list(labels.values()), rows, numeric, title, may_turn=False)
    else:
        items = items[:_MAX_SATELLITES]
        for first in range(0, len(items), _SIDE_BY_SIDE):
            grid = side_by_side(items[first : first + _SIDE_BY_SIDE])
            yield replace(grid, head=grid.rows[0], rows=grid.rows[1:], caption=title)
    if len(models) > len(items):
        yield Paragraph(_more(len(models) - len(items)), "note")


def side_by_side(items: Sequence[Entries]) -> Grid:
    rows = [
        [label, *(item.get(path, ("", ""))[1] for item in items)]
        for path, label in _labels(items).items()
    ]
    return Grid((), rows, [False] * (len(items) + 1), may_turn=False)


def _labels(items: Sequence[Entries]) -> dict[tuple[str | int, ...], str]:
    """The keys of all items, each after the one that it follows in its own item."""
    order: list[tuple[str | int, ...]] = []
    for item in items:
        place = 0
        for path in item:
            if path not in order:
                while place < len(order) and len(order[place]) > len(path):
                    place += 1
                order.insert(place, path)
            place = order.index(path) + 1
    labels = {path: label for item in items for path, (label, _) in item.items()}
    return {path: labels[path] for path in order}


def entries_of(model: Model, *above: str | int, idle: Collection[str] = ()) -> Entries:
    entries: Entries = {}
    for key, info in type(model).model_fields.items():
        if not (prompt := prompt_of(info) or _UNASKED.get(key)):
            continue
        value, path = getattr(model, key), (*above, key)
        if not prompt.applies_to(model) or key in idle or value is None or value in ((), ""):
            continue
        indent = INDENT * len(above)
        if isinstance(value, Model):
            if inner := entries_of(value, *path, idle=keys_under(key, idle)):
                label, first = indent + printable(prompt.label), next(iter(inner))
                # "Pointing" over "Pointing: nadir" says it twice.
                twice = inner[first][0] == INDENT + label
                entries |= {path: (label, inner.pop(first)[1] if twice else "")} | inner
            elif info.default is None:  # it says something by being there
                entries[path] = (indent + printable(prompt.label), yes_or_no(True))
        elif isinstance(value, tuple) and isinstance(value[0], Model):
            entries[path] = (indent + printable(prompt.label), "")
            for index, item in enumerate(value[:MAX_LISTED]):
                entries[*path, index] = (f"{indent}{INDENT}{index + 1}", _line(item))
            if len(value) > MAX_LISTED:
                entries[*path, -1] = ("", _more(len(value) - MAX_LISTED))
        else:
            unit = unit_of(key) if prompt.unit is None else prompt.unit
            label = with_unit(prompt.label, "UTC" if isinstance(value, datetime) else unit)
            text = _parameters(value) if key.endswith("parameters") else _words(value, prompt)
            entries[path] = (indent + label, text[:_MAX_TEXT] + "…" * (len(text) > _MAX_TEXT))
    return entries


def _line(item: Model) -> str:
    for study in STUDIES.values():
        if words := study.in_words(item):
            return sentence(words)
    return "; ".join(
        f"{label.strip()}: {text}" for label, text in entries_of(item).values() if text
    )


def keys_under(key: str, keys: Collection[str]) -> set[str]:
    return {each.removeprefix(f"{key}.") for each in keys if each.startswith(f"{key}.")}


def _words(value: Any, prompt: Prompt) -> str:
    match value:
        case bool():
            return yes_or_no(value)
        case float():
            usual = 1e-9 < abs(value) < 1e12
            text = np.format_float_positional(value, trim="-") if usual else f"{value:g}"
            return text.replace(".", decimal_mark())
        case datetime():
            return f"{value:%Y-%m-%d %H:%M:%S.%f}".rstrip("0").removesuffix(".")
        case Path():
            return printable(value.name)
        case ((*_,), *_):
            return ", ".join(f"({_words(each, prompt)})" for each in value[:_MAX_TEXT])
        case tuple():
            separator = "; " if value and isinstance(value[0], float) else ", "
            return separator.join(_words(each, prompt) for each in value[:_MAX_TEXT])
    return printable(prompt.choices.get(str(value), str(value)))


def _parameters(ids: Sequence[str]) -> str:
    return "; ".join(printable(parameter_named(each).label) for each in ids)


def _more(count: int) -> str:
    return tr("{count} more are in the scenario file.", count=count)

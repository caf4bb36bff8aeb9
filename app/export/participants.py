"""Which of the mission's satellites, stations and regions took part in a run."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from core.base.model import Model, prompt_of
from core.results.names import names_listed
from core.results.result import Result
from core.scenario.naming import list_named_by
from core.studies.registry import STUDIES


def participants(result: Result, key: str) -> list[Any]:
    """Of the list `key`: those that the settings name or imply, and those that a table names.

    A key that is left empty implies the ticked ones: all, or as many as it takes.
    """
    scenario, study = result.scenario, STUDIES[result.scenario.study]
    items, idle = getattr(scenario, key), study.idle_inputs(result)
    sections = {study.id: scenario.settings, **scenario.borrowed}
    asked = [
        (path, value)
        for name, section in sections.items()
        for path, value in _naming_keys(section, name, idle, is_borrowed=name != study.id)
    ]
    # A conjunction's stations may stand among its satellites.
    names = {
        name
        for path, value in asked
        if list_named_by(path[-1]) in (key, "satellites")
        for name in ([value] if isinstance(value, str) else value or ())
    }
    ticked = [each.name for each in items if each.enabled]
    for path, value in asked:
        if list_named_by(path[-1]) != key or key == "regions":
            continue
        most = STUDIES[path[0]].most_satellites if key == "satellites" else None
        if value == () and path[-1] not in study.optional_names:
            names.update(ticked[:most])
        elif value is None and len(path) == 2:
            names.update([each for each in ticked if each not in names][:1])
    names |= {each.satellite for each in result.layers if key == "satellites"}
    names.update(_named_in_tables(result, [e.name for e in items]) if key != "regions" else ())
    return [each for each in items if each.name in names]


def _naming_keys(
    model: Model, path: str, idle: set[str], *, is_borrowed: bool
) -> Iterator[tuple[list[str], Any]]:
    """A condition that is not `required` only fills a column, which a borrower does not show."""
    if is_borrowed and not getattr(model, "required", True):
        return
    for key, info in type(model).model_fields.items():
        value, prompt, own = getattr(model, key), prompt_of(info), f"{path}.{key}"
        if own in idle or (prompt and not prompt.applies_to(model)):
            continue
        inner = [
            e for e in (value if isinstance(value, tuple) else [value]) if isinstance(e, Model)
        ]
        for each in inner:
            yield from _naming_keys(each, own, idle, is_borrowed=is_borrowed)
        if not inner and list_named_by(key) and isinstance(value, str | tuple | None):
            yield own.split("."), value


def _named_in_tables(result: Result, known: list[str]) -> Iterator[str]:
    for column in (each for table in result.tables for each in table.columns):
        if column.kind == "choice":
            yield from np.array(list(column.choices))[np.unique(column.values[~column.missing])]
        elif column.kind == "text":
            for text in set(column.values.tolist()):
                yield from names_listed(str(text), known)

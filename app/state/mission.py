"""Changes of the mission: its satellites, stations and regions, and the studies that name them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from app.state.document import Document
from app.state.language import tr
from core.base.colours import COLOURS, colour_at
from core.base.errors import InputError, KeyPath
from core.base.names import free_name
from core.scenario.model import Scenario, Shared
from core.scenario.naming import list_named_by
from core.studies.registry import STUDIES

MODELS = ("forces", "magnetic")


def ticked_names(document: Document, section: str) -> list[str]:
    return [
        name
        for index, name in enumerate(document.names(section))
        if document.get((section, index, "enabled")) is not False
    ]


def colours_by_name(document: Document) -> dict[str, str]:
    return {
        name: colour_at(index, document.get(("satellites", index, "colour")))
        for index, name in enumerate(document.names("satellites"))
    }


def in_present_colours(document: Document, scenario: Scenario[Any]) -> Scenario[Any]:
    """A new colour needs no new run."""
    colours = colours_by_name(document)
    satellites = tuple(
        each.model_copy(update={"colour": colours.get(each.name, each.colour)})
        for each in scenario.satellites
    )
    return replace(scenario, satellites=satellites)


def add(document: Document, section: str, items: Sequence[dict[str, Any]]) -> list[str]:
    """Append items under names that are free, and give those. Raises `InputError`."""
    listed, taken = document.items((section,)), set(document.names(section))
    limits = (getattr(each, "max_length", 0) for each in Shared.model_fields[section].metadata)
    if len(listed) + len(items) > (limit := max(limits)):
        raise InputError(tr("The mission has room for {limit} of these.", limit=limit))
    in_use = Counter(colours_by_name(document).values())
    names = []
    for item in items:
        names.append(free_name(str(item["name"]), taken))
        taken.add(names[-1])
        listed.append(item | {"name": names[-1]})
        if section == "satellites":
            in_use[colour := min(COLOURS, key=in_use.__getitem__)] += 1
            listed[-1]["colour"] = colour
    with document.step(tr("add {names}", names=listing(names))):
        document.set((section,), listed)
    return names


def remove(document: Document, section: str, indices: Sequence[int]) -> None:
    """A study that names one of them goes on doing so, and shows that it is missing."""
    items, names = document.items((section,)), document.names(section)
    if section == "satellites":  # or the rest would move up into other colours
        items = [
            each | {"colour": colour_at(place, each.get("colour"))}
            if isinstance(each, dict)
            else each
            for place, each in enumerate(items)
        ]
    with document.step(tr("remove {names}", names=listing([names[k] for k in indices]))):
        gone = set(indices)
        document.set((section,), [each for place, each in enumerate(items) if place not in gone])


def rename(document: Document, section: str, index: int, name: str, burst: object = None) -> None:
    """Every study that names the item follows. Raises `InputError`."""
    names = document.names(section)
    old = names.pop(index)
    check_name(name, names)
    mentions = [
        path
        for id in STUDIES
        for path in _mentions(document.get((id,)), (id,), section)
        if document.get(path) == old and old not in names
    ]
    with document.step(burst=burst):
        for path in ((section, index, "name"), *mentions):
            document.set(path, name)


def check_name(name: str, taken: Sequence[str]) -> None:
    if not name:
        raise InputError(tr("A name is needed."))
    if name in taken:
        raise InputError(tr("The name “{name}” is taken.", name=name))


def listing(names: Sequence[str], most: int = 3) -> str:
    if len(names) <= most:
        return ", ".join(names)
    first = ", ".join(names[: most - 1])
    return tr("{names} and {count} more", names=first, count=len(names) - most + 1)


def _mentions(value: Any, path: KeyPath, section: str, names: bool = False) -> Iterator[KeyPath]:
    """Where a study's settings hold a name from a list, or a copy of one of its items."""
    if isinstance(value, dict):
        for key, each in value.items():
            is_name = list_named_by(key) == section or (names and key == "name")
            yield from _mentions(each, (*path, key), section, is_name)
    elif isinstance(value, list):
        for place, each in enumerate(value):
            yield from _mentions(each, (*path, place), section, names)
    elif names:
        yield path

"""Who is in a scene: what is ticked in the mission, and the satellites of the result in view."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from app.state.channels import channels_by_satellite
from app.state.document import Document
from core.base.errors import InputError
from core.base.model import Model, validate
from core.base.table import Table
from core.base.text import msg
from core.orbit.forces import Forces
from core.results.result import Result
from core.scenario.channels import outlooks_in
from core.scenario.model import sections_of
from core.scenario.naming import list_named_by
from core.scenario.sections import Satellite

ItemT = TypeVar("ItemT")


class Flyer(NamedTuple):
    satellite: Satellite
    forces: Forces
    provenance: Mapping[str, str] | None = None  # of the run whose files it must still have


class Aim(NamedTuple):
    """The channel that a study looks through, or none, and the height that it looks at."""

    channel: str
    height_km: float


@dataclass(frozen=True, eq=False)
class Roll(Generic[ItemT]):
    """Items, and why any were left out. It is compared by identity, which each frame can afford."""

    items: tuple[ItemT, ...] = ()
    problems: tuple[str, ...] = ()


def not_drawn(name: str, cause: InputError | str) -> str:
    text = cause.problems[0].text if isinstance(cause, InputError) else cause
    return msg("{layer} is not drawn. {cause}", layer=name, cause=text)


def ticked(document: Document, section: str, kind: type[Model]) -> Roll[Any]:
    items, problems = [], []
    for name, data in _ticked_data(document, section):
        try:
            items.append(validate(kind, data))
        except InputError as error:
            problems.append(not_drawn(name, error))
    return Roll(tuple(items), tuple(problems))


def flyers(document: Document, result: Result | None) -> Roll[Flyer]:
    """Those that took part in a run fly as they did in it, whatever has been typed since."""
    unticked = set(document.names("satellites")) - dict(_ticked_data(document, "satellites")).keys()
    took_part = _taking_part(result) if result else {}
    found = [
        each
        for name, each in took_part.items()
        if not (each.satellite.enabled and name in unticked)
    ]
    gone = took_part.keys() - document.names("satellites")
    renamed = [_nameless(took_part[name].satellite) for name in gone]
    problems = []
    for name, data in _ticked_data(document, "satellites"):
        try:
            if name not in took_part and _nameless(own := validate(Satellite, data)) not in renamed:
                found.append(Flyer(own, validate(Forces, document.get(("forces",), {}))))
        except InputError as error:
            problems.append(not_drawn(name, error))
    plain = {"colour": None, "enabled": True}  # a new colour needs no new orbit
    items = tuple(
        each._replace(satellite=each.satellite.model_copy(update=plain)) for each in found
    )
    return Roll(items, tuple(problems))


def aims(document: Document, result: Result | None) -> dict[str, Aim]:
    """For each satellite of the study in view, the first thing that it looks through."""
    if not (result or channels_by_satellite(document)):
        return {}  # which spares each keystroke the validation of the whole scenario
    try:
        outlooks = outlooks_in(result.scenario if result else document.scenario(document.study))
    except InputError:  # the page says what is wrong
        return {}
    return {
        each.satellite.name: Aim(each.channel_name, each.height_km)
        for each in reversed(outlooks)
        if not math.isnan(each.height_km)
    }


def aim_of_row(table: Table | None, row: int) -> dict[str, Aim]:
    """By its satellite, for a row that was found through one of several channels or heights."""
    ids = "satellite", "channel", "height_km"
    if table is None or not 0 <= row < len(table) or not all(id in table for id in ids):
        return {}
    satellite, channel, height_km = (table[id][row] for id in ids)
    return {satellite: Aim(channel, float(height_km))}


def _nameless(satellite: Satellite) -> dict[str, Any]:
    return satellite.model_dump(exclude={"name", "colour", "enabled"})


def _ticked_data(document: Document, section: str) -> Iterator[tuple[str, Any]]:
    for name, data in zip(document.names(section), document.items((section,)), strict=True):
        if not isinstance(data, dict) or data.get("enabled") is not False:
            yield name, data


def _taking_part(result: Result) -> dict[str, Flyer]:
    scenario = result.scenario
    named: set[Any] = set()
    is_open = False  # an empty list of names stands for all that are ticked
    for section in sections_of(scenario).values():
        for key, value in section if isinstance(section, Model) else ():
            if list_named_by(key) == "satellites":
                named |= set(value) if isinstance(value, tuple) else {value}
                is_open |= not value
    return {
        each.name: Flyer(
            each,
            scenario.forces,
            result.provenance if each.files or each.imager.pointing.file else None,
        )
        for each in scenario.satellites
        if each.name in named or (each.enabled and (is_open or not named))
    }

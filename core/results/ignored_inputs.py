"""The note that names the keys which a user set, but which had no part in the result."""

import functools
from collections.abc import Collection, Iterable, Iterator
from typing import Any

from core.base.errors import InputError, KeyPath, Problem
from core.base.model import Model, Prompt, prompt_of
from core.base.text import msg
from core.magnetic.drivers import is_beyond_record
from core.magnetic.settings import WIND_KEYS
from core.orbit.sources import InitialState
from core.orbit.spacecraft import BODY_KEYS
from core.results.bearing import idle_forces
from core.results.notes import keyed
from core.results.result import Result
from core.scenario.geophysics import field_model
from core.scenario.model import Shared, sections_of
from core.scenario.orbit_files import sources_of
from core.scenario.sections import Satellite

_MOST_NAMED = 8
# These describe the mission for all studies at once, so it is no surprise that one leaves them out.
_OF_THE_MISSION = ("span", "satellites.imager")
_OF_THE_VIEW = {"satellites.colour", "satellites.enabled", "stations.enabled", "regions.enabled"}


def ignored_input_notes(ignored: Iterable[tuple[KeyPath, str]]) -> list[str]:
    """One note, or none. A key that is given for several items of a list is named once."""
    by_key: dict[str, list[tuple[KeyPath, str]]] = {}
    for path, label in ignored:
        by_key.setdefault(_without_items(path), []).append((path, label))
    names = [
        keyed(label, key if others else Problem("", path).key)
        for key, ((path, label), *others) in by_key.items()
    ]
    if not names:
        return []
    shown = [*names[:_MOST_NAMED], "…"] if len(names) > _MOST_NAMED else names
    joined = functools.reduce(lambda a, b: msg("{first}, {second}", first=a, second=b), shown)
    return [msg("Not used with these settings: {names}.", names=joined)]


def ignored_inputs(
    result: Result, idle: set[str], *, integrates_files: bool
) -> Iterator[tuple[KeyPath, str]]:
    """The path and the label of each. A value that equals its default does not count as set.

    `idle` has the keys that the study itself knows to have had no bearing.
    """
    idle = idle - _OF_THE_VIEW | set(_idle_magnetic(result))
    if (result.scenario.forces.gravity_order or 0) > result.scenario.forces.gravity_degree:
        idle.add("forces.gravity_order")
    if not integrates_files:
        idle.update(_idle_motion(result))
    for key, value in sections_of(result.scenario).items():
        if info := Shared.model_fields.get(key):
            yield from _ignored(value, info.default, (key,), _prompt(key, info).label, idle)
        else:
            yield from _ignored(value, None, (key,), "", idle)


def _ignored(
    value: Any, default: Any, path: KeyPath, label: str, idle: Collection[str]
) -> Iterator[tuple[KeyPath, str]]:
    is_list = isinstance(value, tuple) and bool(value) and isinstance(value[0], Model)
    if value == default:
        return
    if (key := _without_items(path)) in idle or Problem("", path).key in idle:
        if not is_list and key not in _OF_THE_MISSION:
            yield path, label
    elif is_list:
        for index, item in enumerate(value):
            yield from _ignored(item, None, (*path, index), label, idle)
    elif isinstance(value, Model):
        for name, info in type(value).model_fields.items():
            own, prompt = getattr(value, name), _prompt(name, info)
            usual = getattr(default, name, info.default)
            if prompt.applies_to(value):
                yield from _ignored(own, usual, (*path, name), prompt.label, idle)
            elif own not in (usual, info.default):
                yield (*path, name), prompt.label


def _prompt(key: str, info: Any) -> Prompt:
    return prompt_of(info) or Prompt(key)


def _without_items(path: KeyPath) -> str:
    return ".".join(part for part in path if isinstance(part, str))


def _idle_magnetic(result: Result) -> Iterator[str]:
    """A file or the record replaces typed values, and is itself of use only to a model."""
    settings, models = result.scenario.magnetic, result.provenance
    if not {"magnetic_field", "auroral_oval"} & models.keys():
        return
    field, typed = field_model(settings), dict[str, str]()
    if field.external and field.external.name in models.get("magnetic_field", ""):
        typed |= {f"magnetic.external.{key}": key for key in field.external.drivers}
    else:
        yield "magnetic.external"
    if "auroral_oval" in models:
        typed[f"magnetic.oval.{settings.oval.driver}"] = settings.oval.driver
    if "solar_wind" in models:
        typed |= {f"magnetic.gsw.{key}": key for key in WIND_KEYS}
    replaced = set(field.drivers.series)
    if not typed:
        yield "magnetic.drivers_file"
    if "kp" in replaced or "kp" not in typed.values():
        yield "magnetic.indices"
    elif settings.indices == "recorded" and not any(map(is_beyond_record, result.notes)):
        replaced.add("kp")
    yield from (path for path, key in typed.items() if key in replaced)


def _idle_motion(result: Result) -> Iterator[str]:
    forces, satellites = result.scenario.forces, result.scenario.satellites
    for number, each in enumerate(satellites, 1):
        if any(getattr(each, key) is not None for key in BODY_KEYS) and not _is_integrated(each):
            yield from (f"satellites[{number}].{key}" for key in BODY_KEYS)
        if "drag" not in forces.include and each.radiation_area_m2 is not None:
            yield f"satellites[{number}].area_m2"
    if forces != Shared().forces and not any(map(_is_integrated, satellites)):
        yield from idle_forces(result)


def _is_integrated(satellite: Satellite) -> bool:
    """A TLE or an ephemeris says where the satellite is, whatever the forces."""
    if satellite.fit is not None:
        return True
    try:
        return not satellite.from_file or isinstance(sources_of(satellite)[0], InitialState)
    except InputError:  # it had no part in the run
        return False

"""The frozen, validated request that every study takes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Generic, TypeVar

from pydantic import Field

from core.base.errors import InputError, Problem
from core.base.model import Model, ModelT, unknown_name, validate
from core.base.text import msg
from core.formats.scenario import read_scenario_data, write_scenario_data
from core.magnetic.settings import Magnetic
from core.orbit.forces import Forces
from core.studies.registry import SHARED_SECTIONS, STUDIES, Study, study_named
from core.studies.sections import Satellite, Span, Station

FORMAT = 1
MAX_SATELLITES = 1000
MAX_STATIONS = 10_000

SettingsT = TypeVar("SettingsT", bound=Model, covariant=True)


class Shared(Model):
    span: Span | None = None
    satellites: tuple[Satellite, ...] = Field((), max_length=MAX_SATELLITES)
    stations: tuple[Station, ...] = Field((), max_length=MAX_STATIONS)
    forces: Forces = Forces()
    magnetic: Magnetic = Magnetic()


@dataclass(frozen=True)
class Scenario(Generic[SettingsT]):
    """Build one with `parse_scenario` or `load_scenario`."""

    study: str
    settings: SettingsT
    span: Span | None
    satellites: tuple[Satellite, ...]
    stations: tuple[Station, ...]
    forces: Forces
    magnetic: Magnetic
    borrowed: Mapping[str, Model]

    def to_dict(self) -> dict[str, Any]:
        """Plain data that `parse_scenario` turns into an equal scenario, defaults written out."""
        sections = {key: getattr(self, key) for key in STUDIES[self.study].uses}
        sections |= {**self.borrowed, self.study: self.settings}
        written = {key: plain_data(value) for key, value in sections.items() if value}
        return {"format": FORMAT, "study": self.study, **written}

    def needed_span(self) -> Span:
        if self.span is None:
            raise InputError(msg("This study needs a start and a length."), "span")
        return self.span

    def satellites_named(self, names: Sequence[str], *path: str) -> tuple[Satellite, ...]:
        """Those of these names, each once, or all; `path` is the key that holds the names."""
        if not self.satellites:
            raise InputError(msg("This study needs a satellite."), "satellites")
        return _named(self.satellites, names, path)

    def stations_named(self, names: Sequence[str], *path: str) -> tuple[Station, ...]:
        if not self.stations:
            raise InputError(msg("This study needs a station."), "stations")
        return _named(self.stations, names, path)


def parse_scenario(data: Mapping[str, Any]) -> Scenario[Any]:
    """Validate the keys of a scenario file. `InputError` lists all that is wrong.

    Sections of other studies may be present, and are checked when their own study runs.
    """
    study = check_outline(data)
    problems: list[Problem] = []

    def checked(model: type[ModelT], values: Any, *path: str) -> Any:
        try:
            return validate(model, values)
        except InputError as error:
            problems.extend(error.under(*path).problems)

    shared = checked(Shared, {key: data[key] for key in SHARED_SECTIONS if key in data})
    own = {
        name: checked(STUDIES[name].settings, data.get(name, {}), name)
        for name in (study.id, *study.borrows)
    }
    if shared:
        problems += _repeated_names(shared.satellites, "satellites")
        problems += _repeated_names(shared.stations, "stations")
    if problems:
        raise InputError.of(problems)
    unused = Shared()
    sections = {
        key: getattr(shared if key in study.uses else unused, key) for key in SHARED_SECTIONS
    }
    return Scenario(study.id, own.pop(study.id), borrowed=own, **sections)


def check_outline(data: Mapping[str, Any]) -> Study:
    """Check the format, the study's name and the names of the sections."""
    known = ("format", "study", *SHARED_SECTIONS, *STUDIES)
    if unknown := [key for key in data if key not in known]:
        raise InputError.of([Problem(unknown_name(key, known), (key,)) for key in unknown])
    version = data.get("format")
    if type(version) is int and version > FORMAT:
        raise InputError(msg("This file is from a newer version of the program."), "format")
    if type(version) is not int or version != FORMAT:
        raise InputError(msg("A scenario starts with the line: format = {n}", n=FORMAT), "format")
    return study_named(data.get("study"))


def load_scenario(path: str | Path) -> Scenario[Any]:
    """Read and validate a scenario file. Paths in it are relative to its folder."""
    return parse_scenario(read_scenario_data(Path(path)))


def save_scenario(scenario: Scenario[Any], path: str | Path) -> None:
    write_scenario_data(Path(path), scenario.to_dict())


def plain_data(value: Any) -> Any:
    """A model as dictionaries, lists, strings, numbers and datetimes, without its empty fields."""
    if isinstance(value, Model):
        return {key: plain_data(each) for key, each in value if each is not None}
    if isinstance(value, tuple):
        return [plain_data(each) for each in value]
    return str(value) if isinstance(value, Path) else value


def _repeated_names(items: Sequence[Satellite | Station], key: str) -> list[Problem]:
    first: dict[str, int] = {}
    return [
        Problem(msg("The name “{name}” is used twice.", name=item.name), (key, index, "name"))
        for index, item in enumerate(items)
        if first.setdefault(item.name, index) != index
    ]


NamedT = TypeVar("NamedT", Satellite, Station)


def _named(
    items: tuple[NamedT, ...], names: Sequence[str], path: tuple[str, ...]
) -> tuple[NamedT, ...]:
    by_name = {item.name: item for item in items}
    for name in names:
        if name not in by_name:
            raise InputError(unknown_name(name, by_name), *path)
    return tuple(by_name[name] for name in dict.fromkeys(names)) or items

"""The list of studies. A study's code is imported only when it is used."""

import importlib
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from core.base.errors import InputError
from core.base.model import Model, unknown_name
from core.base.text import msg

SHARED_SECTIONS = ("span", "satellites", "stations", "forces", "magnetic")
_ALONG_ORBITS = ("span", "satellites", "forces", "magnetic")


@dataclass(frozen=True)
class Study:
    """A module of this package that has a model `Settings` and `run(scenario, progress)`.

    In a study that is a package, they are in its modules `settings` and `study`, so that a form
    can be shown before any kernel is loaded. `uses` names the shared sections that it reads, and
    `borrows` the other studies whose settings it reads.
    """

    id: str
    title: str
    uses: tuple[str, ...]
    borrows: tuple[str, ...] = ()

    @property
    def settings(self) -> type[Model]:
        return self._load("settings").Settings

    @property
    def run(self) -> Callable[..., Any]:
        return self._load("study").run

    def _load(self, part: str) -> Any:
        module = importlib.import_module(f"core.studies.{self.id.replace('-', '_')}")
        is_package = hasattr(module, "__path__")
        return importlib.import_module(f"{module.__name__}.{part}") if is_package else module


STUDIES = {
    study.id: study
    for study in (
        Study("overlap", msg("Imager overlaps"), SHARED_SECTIONS),
        Study("sweep", msg("Start-date sweep"), SHARED_SECTIONS, ("overlap",)),
        Study("ensemble", msg("Forecast reliability"), SHARED_SECTIONS, ("overlap",)),
        Study("passes", msg("Station passes"), SHARED_SECTIONS),
        Study("conjunctions", msg("Magnetic conjunctions"), _ALONG_ORBITS),
        Study("situations", msg("Situations"), SHARED_SECTIONS),
        Study("schedule", msg("Schedule"), ()),
        Study("ephemeris", msg("Along the orbit"), _ALONG_ORBITS),
        Study("points", msg("At points"), ("magnetic",)),
        Study("coordinates", msg("Coordinate converter"), ()),
        Study("conjugation", msg("Image conjugation"), ("stations", *_ALONG_ORBITS[1:])),
        Study("orbit-catalogue", msg("Orbit catalogue"), ()),
        Study("route", msg("Route coverage"), ("span", "satellites", "forces")),
        Study("force-budget", msg("Force budget"), ("span", "satellites", "forces")),
        Study("orbit-comparison", msg("Orbit comparison"), ("span", "satellites", "forces")),
    )
}


def study_named(name: Any) -> Study:
    if name is None:
        raise InputError(msg("Name the study: {names}.", names=", ".join(STUDIES)), "study")
    if not isinstance(name, str) or name not in STUDIES:
        raise InputError(unknown_name(str(name), STUDIES), "study")
    return STUDIES[name]

"""What the studies share that repeat the overlap study with changed orbits."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from core.base.model import validate
from core.base.text import msg
from core.orbit.elements import Elements, elements_from_state
from core.studies.orbits import integrable
from core.studies.overlap.settings import Settings
from core.studies.scenario import Scenario
from core.studies.sections import Satellite


def overlap_scenario(scenario: Scenario[Any]) -> Scenario[Settings]:
    """The overlap study whose settings a scenario borrows."""
    return replace(scenario, study="overlap", settings=scenario.borrowed["overlap"], borrowed={})


def with_elements(satellite: Satellite, scenario: Scenario[Any]) -> Satellite:
    """The satellite with osculating elements as its orbit; from a file, those at the start."""
    satellite = integrable(satellite, scenario.forces, scenario.needed_span().tt_s[0])
    if satellite.elements:
        return satellite
    found = elements_from_state(*satellite.state_gcrs())
    elements = {key: float(getattr(found, key)) for key in Elements.model_fields}
    return changed(satellite, {"state": None, "elements": elements})


def changed(satellite: Satellite, values: Mapping[str, Any]) -> Satellite:
    """Raises `InputError` if the result is impossible."""
    return validate(Satellite, dict(satellite) | dict(values))


def conversion_note(satellite: Satellite) -> str:
    return msg(
        "The orbit of {name} comes from a file. Here it is integrated from one state under the "
        "force model, so its events may differ from those of the overlap study.",
        name=satellite.name,
    )

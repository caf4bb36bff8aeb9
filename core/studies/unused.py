"""The inputs that had no bearing on a result, which its report leaves out."""

from collections.abc import Iterator

from core.parameters.catalogue import parameter_named
from core.studies.result import Result
from core.studies.situations.settings import leaves

_OF_DRAG = ("atmosphere", "indices", "f107_sfu", "ap")


def unused_keys(result: Result) -> frozenset[str]:
    """Keys such as `forces.atmosphere`, or `satellites.imager` for that of every satellite."""
    return frozenset((*_of_orbits(result), *_of_the_field(result), *_of_the_study(result)))


def _of_orbits(result: Result) -> Iterator[str]:
    scenario, models = result.scenario, result.provenance
    if models.get("gravity", "Kepler") == "Kepler":
        yield "forces"
    has_drag = "atmosphere" in models
    has_light = "radiation" in scenario.forces.include or scenario.study == "force-budget"
    if not has_drag:
        yield from (*(f"forces.{key}" for key in _OF_DRAG), "satellites.drag_coefficient")
    if not has_light:
        yield from ("satellites.reflectivity", "satellites.radiation_area_m2")
    if not (has_drag or has_light):
        yield from ("satellites.mass_kg", "satellites.area_m2")


def _of_the_field(result: Result) -> Iterator[str]:
    if not {"magnetic_field", "auroral_oval"} & result.provenance.keys():
        yield "magnetic"
    if "auroral_oval" not in result.provenance:
        yield "magnetic.oval"


def _of_the_study(result: Result) -> Iterator[str]:
    settings, aims = result.scenario.settings, False
    match result.scenario.study:
        case "overlap" | "sweep" | "ensemble":
            aims = True
        case "passes":
            aims = settings.kind != "elevation"
        case "ephemeris":
            aims = any("attitude" in parameter_named(name).needs for name in settings.parameters)
            if settings.sampling != "step":
                yield "span"
        case "situations":
            conditions = [each for _, each in leaves(settings.conditions)]
            aims = any(each.parameter and "attitude" in each.quantity.needs for each in conditions)
        case "conjugation":
            aims = any(each.camera == "satellite" for each in settings.channels.values())
            if not aims:
                yield "satellites"
            for role, channel in settings.channels.items():
                if not channel.file:
                    yield from (f"conjugation.{role}.{key}" for key in ("colour", "gamma", "dark"))
        case "orbit-catalogue" if settings.use:
            yield from (f"orbit-catalogue.use.forces.{key}" for key in _OF_DRAG)
            if not settings.use.refine:
                yield "orbit-catalogue.use.forces"
        case "route" if settings.constellation != "satellites":
            yield "satellites"
        case "schedule":
            yield "schedule.events"  # the main table lists them
        case "force-budget":
            yield from ("forces.gravity_degree", "forces.gravity_order", "forces.include")
    if not aims:
        yield "satellites.imager"

"""The inputs and the versions behind a report, with the mission told once for all its studies."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from app.export.cells import printable, sentence
from app.export.participants import participants
from app.export.reports.blocks import Block, Grid
from app.export.reports.inputs import Entries, entries_of, keys_under, listed, side_by_side
from app.state.language import tr
from core.base.model import Model
from core.results.result import Result
from core.scenario.fingerprints import KINDS, stamps_of
from core.scenario.model import SHARED_SECTIONS, sections_of
from core.scenario.naming import LISTS
from core.studies.registry import STUDIES, section_title

Runs = Mapping[str, Result]
"""By the names that the report gives them."""
_MISSION = tuple(key for key in SHARED_SECTIONS if key != "span")


@dataclass
class _State:
    """A satellite, a station, a region or a model as some runs had it."""

    model: Model
    idle: set[str]
    runs: list[str]
    stamps: list[str]  # of its orbit files

    @property
    def name(self) -> str:
        return getattr(self.model, "name", "")

    def is_like(self, other: "_State") -> bool:
        """In all that had a bearing on both."""
        idle = self.idle | other.idle
        is_alike = entries_of(self.model, idle=idle) == entries_of(other.model, idle=idle)
        return is_alike and (self.stamps == other.stamps or not (self.stamps and other.stamps))


def appendix_blocks(runs: Runs) -> Iterator[Block]:
    for name, result in runs.items():
        if rows := list(_settings(result).values()):
            caption = tr("{study}: the settings", study=name)
            yield Grid((), rows, (False, False), caption, may_turn=False)
    for key in _MISSION:
        title, states = printable(section_title(key)), _states(runs, key)
        items = [entries_of(each.model, idle=each.idle) for each in states]
        if key in LISTS:
            names = [each.name for each in states]
            for state, item in zip(states, items, strict=True):
                if len(runs) > 1 and names.count(state.name) > 1:
                    item["name",] = (
                        item["name",][0],
                        f"{item['name',][1]} ({'; '.join(state.runs)})",
                    )
            yield from listed([each.model for each in states], items, title)
        elif any(items):
            head = ["", *("; ".join(each.runs) for each in states)] if len(states) > 1 else []
            yield replace(side_by_side(items), head=head, caption=title)
    if rows := list(_versions(runs)):
        yield Grid((), rows, (False, False), tr("Models and versions"))


def mission_differences(runs: Runs) -> Iterator[str]:
    """A warning for each thing that was not the same in all the runs which it took part in."""
    for key in _MISSION:
        by_name: dict[str, list[_State]] = {}
        for state in _states(runs, key):
            by_name.setdefault(state.name, []).append(state)
        for name, states in by_name.items():
            if len(states) > 1:
                yield tr(
                    "The results come from different states of the mission. “{name}” is not the "
                    "same in: {studies}. The appendix has each state.",
                    name=printable(name or section_title(key)),
                    studies=" / ".join("; ".join(each.runs) for each in states),
                )


def _settings(result: Result) -> Entries:
    """The span, the study's own keys, and those that it borrows."""
    study, sections = STUDIES[result.scenario.study], sections_of(result.scenario)
    unused, entries = study.idle_inputs(result), Entries()
    for key in ("span", study.id, *study.borrows):
        if key not in unused and (section := sections.get(key)):
            above = () if key == study.id else (key,)
            if own := entries_of(section, *above, idle=keys_under(key, unused)):
                entries |= {above: (printable(section_title(key)), "")} if above else {}
                entries |= own
    return entries


def _states(runs: Runs, key: str) -> list[_State]:
    by_name: dict[str, list[_State]] = {}
    for name, result in runs.items():
        study = STUDIES[result.scenario.study]
        if key not in study.uses or key in (unused := study.idle_inputs(result)):
            continue
        models = participants(result, key) if key in LISTS else [getattr(result.scenario, key)]
        for model in models:
            stamps = stamps_of([model] * (key == "satellites"), result.provenance, "orbit_files")
            state = _State(model, keys_under(key, unused) | {"enabled"}, [name], stamps)
            known = by_name.setdefault(state.name, [])
            if same := next(filter(state.is_like, known), None):
                # What only the later run used is told as that run had it.
                own = {
                    each: getattr(model, each) for each in same.idle - state.idle if "." not in each
                }
                same.model = same.model.model_copy(update=own)
                same.idle &= state.idle
                same.runs.append(name)
            else:
                known.append(state)
    return [state for states in by_name.values() for state in states]


def _versions(runs: Runs) -> Iterator[tuple[str, str]]:
    found: dict[str, dict[str, list[str]]] = {}
    for name, result in runs.items():
        flown = participants(result, "satellites")
        files = {str(k): ", ".join(stamps_of(flown, result.provenance, k)) for k in KINDS}
        for key, text in {**result.provenance, **files}.items():
            if text:
                found.setdefault(key, {}).setdefault(sentence(text), []).append(name)
    for key, texts in found.items():
        for text, names in texts.items():
            yield _model_name(key), text + (f" ({'; '.join(names)})" if len(texts) > 1 else "")


def _model_name(key: str) -> str:
    names = {
        "program": tr("Program"),
        "ephemeris": tr("Sun, Moon and planets"),
        "earth_orientation": tr("Earth orientation"),
        "gravity": tr("Gravity field"),
        "magnetic_field": tr("Magnetic field"),
        "ocean_tides": tr("Ocean tides"),
        "atmosphere": tr("Atmosphere"),
        "air_density": tr("Air density"),
        "space_weather": tr("Space weather"),
        "auroral_oval": tr("Auroral oval"),
        "solar_wind": tr("Solar wind for GSW"),
        "tracing": tr("Limits of tracing"),
        "time_zone": tr("Time zone"),
        "orbit_files": tr("Orbit file"),
        "attitude_files": tr("Attitude file"),
    }
    return names.get(key, key.replace("_", " ").capitalize())

"""One interval of a situation, for the operator's sheet."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from core.base.progress import Progress
from core.base.table import Table
from core.base.text import msg
from core.results.event import Event, curve_table
from core.results.result import Result
from core.scenario.aims import aims_of
from core.scenario.channels import one_outlook_each
from core.scenario.geophysics import field_model
from core.search.platform import Platform
from core.search.sheets.draft import Draft
from core.search.sheets.pointing import Look, pointing_table
from core.search.sheets.surroundings import Place
from core.studies.situations.measures import Craft, World
from core.studies.situations.search import measure_of
from core.studies.situations.settings import leaves

_CURVE_POINTS = 201


def event(result: Result, row: int, progress: Progress) -> Event:
    draft, scenario = Draft(result, row, progress), result.scenario
    names, settings = draft.names("satellite"), scenario.settings
    with draft.attempt(msg("the curve and the pointing")):
        satellites = scenario.satellites_named(names)
        platforms = draft.platforms(
            one_outlook_each(satellites, settings.channels, settings.layer_km)
        )
        looks = [Look.of(each, draft.times_of(each)) for each in platforms]
        draft.tables.append(pointing_table(looks, draft.moments))
        draft.curve = _curve(draft, platforms)
    draft.notes.append(
        msg(
            "The place and the values are those of {name} at the middle of the interval.",
            name=names[0],
        )
    )
    return draft.event(
        draft.title(msg("Situation"), names),
        Place(draft["lat_deg"], draft["lon_deg"], draft["alt_km"], draft.track_of(names[0])),
        ("duration_min", *(each.id for each in draft.row.columns if each.id.startswith("value_"))),
    )


def _curve(draft: Draft, platforms: Sequence[Platform]) -> Table | None:
    """Of the first condition on a number; one that goes round, such as MLT, comes last."""
    scenario, settings = draft.scenario, draft.scenario.settings
    numbered = [
        (condition, heading)
        for number, (_, condition) in enumerate(leaves(settings.conditions), 1)
        if (heading := draft.row.column(f"value_{number}")).kind == "number"
    ]
    if not numbered:
        return None
    condition, heading = min(numbered, key=lambda e: bool(e[0].parameter and e[0].quantity.wraps))
    satellites = scenario.satellites_named([each.name for each in platforms])
    aims = aims_of(satellites, settings.channels, settings.layer_km, settings.pixel, "situations")
    start_s, _, end_s = draft.times_of(platforms[0])
    tt_s = np.linspace(start_s, end_s, _CURVE_POINTS)
    crafts = {
        each.name: Craft(each.name, each.trajectory, aim, each.trajectory.span, tt_s[1] - tt_s[0])
        for each, aim in zip(platforms, aims, strict=True)
    }
    stations = {each.name: each for each in scenario.stations}
    start_tt_s = scenario.needed_span().tt_s[0]
    world = World(
        settings, field_model(scenario.magnetic), scenario.forces, crafts, stations, start_tt_s
    )
    values = measure_of(world, crafts[platforms[0].name], condition, draft.progress).column(tt_s)
    return curve_table(tt_s, replace(values, label=heading.label))

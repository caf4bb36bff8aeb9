"""One entry of the schedule, for the operator's sheet."""

import numpy as np

from core.base.progress import Progress
from core.base.text import msg
from core.parameters.line_points import USUAL_HEIGHT_KM
from core.results.event import Event
from core.results.result import Result
from core.scenario.channels import outlook_of
from core.search.sheets.draft import Draft
from core.search.sheets.pointing import Look, pointing_table
from core.search.sheets.surroundings import Place

_FACTS = ("duration_min", "satellites", "stations", "clashes_with", "remark")
_MOST_FLOWN = 3


def event(result: Result, row: int, progress: Progress) -> Event:
    """A schedule holds only names. Orbits and stations are the mission's, if one was lent."""
    draft, scenario = Draft(result, row, progress), result.scenario
    satellites = [each for each in scenario.satellites if each.name in draft.names("satellite")]
    stations = [each for each in scenario.stations if each.name in draft.names("station")]
    if satellites:
        with draft.attempt(msg("the pointing")):
            outlooks = [
                outlook_of(each, None, USUAL_HEIGHT_KM) for each in satellites[:_MOST_FLOWN]
            ]
            looks = [Look.of(each, draft.times_of(each)) for each in draft.platforms(outlooks)]
            draft.tables.append(pointing_table(looks, draft.moments))
            if stations:
                draft.add_sight(stations[0], looks)
            names = ", ".join(each.name for each in looks)
            draft.notes.append(
                msg(
                    "The orbits and imagers of {names} are as the mission has them now.",
                    names=names,
                )
            )
    place = None
    if np.isfinite(draft["lat_deg"]):
        place = Place(draft["lat_deg"], draft["lon_deg"], USUAL_HEIGHT_KM)
    elif stations:
        place = Place(stations[0].lat_deg, stations[0].lon_deg, stations[0].alt_km)
    found_by = () if draft.row.column("study").missing[0] else ("study",)
    return draft.event(draft["title"], place, (*_FACTS, *found_by))

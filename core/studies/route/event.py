"""One pass over the route, for the operator's sheet."""

import numpy as np

from core.base.arrays import angle_rad, floats, unit
from core.base.errors import InputError
from core.base.progress import Progress
from core.base.table import column
from core.base.text import msg
from core.earth.celestial import direction
from core.results.event import Event, curve_table
from core.results.result import Result
from core.scenario.fingerprints import check_files
from core.search.sheets.draft import Draft
from core.search.sheets.pointing import Look, pointing_table
from core.search.sheets.surroundings import Place
from core.studies.route.fleet import fly, ground_of, members_of

_CURVE_POINTS = 101
_FACTS = (
    *("roll_deg", "seen_km", "from_km", "to_km", "duration_s", "branch"),
    *("vehicle_seen", "vehicle_time"),
)


def event(result: Result, row: int, progress: Progress) -> Event:
    draft, scenario = Draft(result, row, progress, "crossing_time"), result.scenario
    name, place = draft["satellite"], Place(draft["lat_deg"], draft["lon_deg"])
    with draft.attempt(msg("the curve and the pointing")):
        member = next((each for each in members_of(scenario, []) if each.name == name), None)
        if member and member.satellite:
            draft.notes += check_files([member.satellite], result.provenance, "orbit_files")
        ground = ground_of(scenario.settings)
        if not (member and (flight := fly(member, scenario, ground, progress).flight)):
            raise InputError(msg("The constellation no longer has {name}.", name=name))
        target_km = ground.point_km(direction(floats(place.lat_deg), floats(place.lon_deg)))
        position_km, normal = flight.place(draft.tt_s)
        look = Look(name, draft.tt_s, position_km, normal, unit(target_km - position_km))
        title = msg("From the satellite to the crossing")
        draft.tables.append(pointing_table([look], draft.moments, title))
        tt_s = np.union1d(np.linspace(draft.tt_s[0], draft.tt_s[-1], _CURVE_POINTS), draft.tt_s)
        position_km = flight.place(tt_s)[0]
        angle_deg = np.degrees(angle_rad(target_km - position_km, -position_km))
        label = msg("The crossing, off the nadir")
        draft.curve = curve_table(tt_s, column("off_nadir_deg", label, angle_deg, 1))
    draft.notes.append(
        msg(
            "The peak and the place are where the swath's axis crosses the route, or comes nearest."
        )
    )
    return draft.event(draft.title(msg("Pass"), [name]), place, _FACTS)

"""One overlap, for the operator's sheet and the window's panel."""

from collections.abc import Sequence

import numpy as np

from core.base.arrays import Floats
from core.base.intervals import Intervals
from core.base.progress import Progress
from core.base.table import column
from core.base.text import msg
from core.earth.ellipsoid import geodetic_from_itrs
from core.results.event import Event, curve_table
from core.results.result import Result
from core.scenario.channels import outlooks_in
from core.scenario.sections import Satellite
from core.scenario.trajectories import common_span
from core.search.sheets.draft import Draft
from core.search.sheets.pointing import Look, pointing_table
from core.search.sheets.surroundings import Place
from core.studies.overlap.geometry import geometry_of
from core.studies.overlap.method import Geometry
from core.studies.overlap.replay import Replay
from core.studies.overlap.settings import Settings

Replayed = tuple[Geometry, tuple[float, float]]
"""The pair, and the window of time in which it can be followed."""

_CURVE_POINTS, _LEAD_S = 200, 60.0
_FACTS = (
    *("overlap_pct", "area_km2", "duration_min", "sight_angle_deg", "height_accuracy_km"),
    *("revolution_1", "revolution_2"),
)


def curve_times(window_tt_s: tuple[float, float], marks_tt_s: Sequence[float] | Floats) -> Floats:
    """Even times through a window, and the event's own."""
    return np.union1d(np.linspace(*window_tt_s, _CURVE_POINTS), marks_tt_s)


def event(result: Result, row: int, progress: Progress) -> Event:
    draft, replayed = Draft(result, row, progress), None
    with draft.attempt(msg("the curve and the pointing")):
        replay = Replay(result)
        replayed = replay.geometry, replay.window_tt_s(draft.tt_s[0], draft.tt_s[-1])
    return overlap_event(draft, replayed)


def flown_anew(draft: Draft, pair: Sequence[Satellite], settings: Settings) -> Replayed:
    """For a result that keeps no states to replay."""
    flights = [each.trajectory for each in draft.platforms(settings.on_one_layer(pair), _LEAD_S)]
    known = common_span(
        flights, Intervals.between(draft.tt_s[0] - _LEAD_S, draft.tt_s[-1] + _LEAD_S)
    )
    return geometry_of(pair, flights, settings), (known.start_s[0], known.end_s[-1])


def overlap_event(draft: Draft, replayed: Replayed | None, *more_facts: str) -> Event:
    outlooks, track = outlooks_in(draft.scenario), None
    if replayed:
        geometry, window_tt_s = replayed
        tt_s = curve_times(window_tt_s, draft.tt_s)
        overlap = geometry.overlap(tt_s)
        draft.curve = curve_table(tt_s, column("overlap_pct", msg("Overlap"), overlap.pct, 1))
        during = (tt_s >= draft.tt_s[0]) & (tt_s <= draft.tt_s[-1]) & (overlap.pct > 0)
        track = tt_s[during], *geodetic_from_itrs(overlap.centre_itrs_km[during])[:2]
        looks = [Look.of(each, draft.times_of(each)) for each in geometry.platforms]
        draft.tables.append(pointing_table(looks, draft.moments))
    height_km = outlooks[0].height_km
    return draft.event(
        draft.title(msg("Overlap"), [each.satellite.name for each in outlooks]),
        Place(draft["lat_deg"], draft["lon_deg"], height_km, track, on_a_layer=True),
        (*more_facts, *_FACTS, column("height_km", msg("Emission height"), [height_km], 0)),
    )

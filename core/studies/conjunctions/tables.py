"""The events of one group, and the tables that describe a run."""

from collections.abc import Mapping, Sequence

import numpy as np

from core.base.arrays import Floats
from core.base.finder import find_peaks
from core.base.intervals import Intervals
from core.base.layer import Layer, point_layer
from core.base.progress import Progress
from core.base.table import Table, column, table
from core.base.text import msg
from core.earth.ellipsoid import geodetic_from_itrs
from core.earth.time import utc_from_tt
from core.parameters.evaluation import Evaluator
from core.results.columns import cut_column, place_columns
from core.search.findings import Finding, TrackTimes, event_columns, name_column
from core.studies.conjunctions.members import Member
from core.studies.conjunctions.search import Meeting, Pair
from core.studies.conjunctions.settings import HEMISPHERES, Settings

AT_THE_FOOT = ("cgm_lat_deg", "mlt_h", "oval_zone", "sun_zenith_deg")
_SIDES = {"north": msg("North"), "south": msg("South")}


def finding_of(
    pairs: Sequence[Pair],
    events: Intervals,
    span: Intervals,
    evaluator: Evaluator,
    track_points: int,
    progress: Progress,
) -> Finding:
    """`pairs` join the first member to each of the others."""

    def widest_km(tt_s: Floats) -> Floats:
        return np.max([pair.meeting(tt_s).distance_km for pair in pairs], axis=0)

    own, step_s, count = pairs[0].own, min(pair.step_s for pair in pairs), len(events)
    first, others = own.member, [pair.others[0].member for pair in pairs]
    peak_tt_s, least_km = find_peaks(
        lambda tt_s: -widest_km(tt_s), events, step_s=step_s, progress=progress
    )
    if first.is_station:
        peak_tt_s = _least_lagging_s(pairs, events, peak_tt_s)
    foot_km, side = own.places(peak_tt_s)
    meetings = [pair.meeting(peak_tt_s) for pair in pairs]
    flying: list[tuple[Member, Meeting | None]] = [*zip(others, meetings, strict=True)]
    if first.is_station:  # its own place would be the same in every row
        foot_km = _partner_km(pairs[0], peak_tt_s, meetings[0].lag_s)
    else:
        flying.insert(0, (first, None))
    place_deg = geodetic_from_itrs(foot_km)[:2]
    headings = _name_headings(len(pairs) + 1, first.is_station)
    columns = [
        *(
            name_column(*heading, member.name, count)
            for heading, member in zip(headings, (first, *others), strict=True)
        ),
        *event_columns(events, column("distance_km", msg("Least distance"), -least_km, 1)),
        column("peak_time", msg("Closest approach"), utc_from_tt(peak_tt_s), 1),
        *place_columns(*place_deg),
        *evaluator.at(foot_km, peak_tt_s),
    ]
    for n, (member, meeting) in enumerate(flying, 1):
        is_south = ((side < 0) != (meeting.is_opposite if meeting else False)).astype(np.int8)
        position_km = member.position_itrs_km(peak_tt_s + (meeting.lag_s if meeting else 0))
        columns += [
            column(f"hemisphere_{n}", msg("Hemisphere {n}", n=n), is_south, choices=_SIDES),
            column(f"alt_{n}_km", msg("Height {n}", n=n), geodetic_from_itrs(position_km)[2], 0),
        ]
        if meeting:
            columns.append(column(f"lag_{n}_s", msg("Lag {n}", n=n), meeting.lag_s, 1))
    columns.append(cut_column(events, span & first.reach))

    times = TrackTimes.of(events, min(each.track_step_s for each in pairs), track_points, peak_tt_s)
    layers = [] if first.is_station else [_track(first, times, own.places(times.tt_s)[0])]
    for member, pair, meeting in zip(others, pairs, meetings, strict=True):
        track_km = _partner_km(pair, times.tt_s, meeting.lag_s[times.event])
        layers.append(_track(member, times, track_km))
    layers.append(point_layer("peaks", msg("Closest approach"), *place_deg, np.arange(count)))
    return Finding(columns, layers, times, widest_km(times.tt_s))


def _least_lagging_s(pairs: Sequence[Pair], events: Intervals, peak_tt_s: Floats) -> Floats:
    """A station stands still, so with a lag many of its times share the least distance.

    This is the one midway between the satellites' approaches. The second round settles a
    satellite whose own approach was out of reach of the first time.
    """
    for _ in range(2):
        lags_s = np.array([pair.meeting(peak_tt_s).lag_s for pair in pairs])
        middle_s = peak_tt_s + (lags_s.min(axis=0) + lags_s.max(axis=0)) / 2
        peak_tt_s = np.clip(middle_s, events.start_s, events.end_s)
    return peak_tt_s


def _name_headings(group_size: int, has_station: bool) -> Sequence[tuple[str, str]]:
    numbers = range(1, group_size + 1 - has_station)
    satellites = [(f"satellite_{n}", msg("Satellite {n}", n=n)) for n in numbers]
    return [("station", msg("Station")), *satellites] if has_station else satellites


def _partner_km(pair: Pair, own_tt_s: Floats, lag_s: Floats) -> Floats:
    """The other's footpoint at the first one's end of the line."""
    tt_s, (_, side) = own_tt_s + lag_s, pair.own.places(own_tt_s)
    foot_km = np.full((len(tt_s), 3), np.nan)
    for track in pair.others:
        own_km, own_side = track.places(tt_s)
        fits = (own_side == side) & (tt_s >= track.pieces.tt_s[0]) & (tt_s <= track.pieces.tt_s[-1])
        foot_km[fits] = own_km[fits]
    return foot_km


def _track(member: Member, times: TrackTimes, foot_km: Floats) -> Layer:
    label = msg("Footpoint of {name}", name=member.name)
    place_deg = geodetic_from_itrs(foot_km)[:2]
    return times.layer(f"tracks_{member.number}", label, member.name, *place_deg)


def summary_table(
    found: Mapping[tuple[str, ...], Intervals], group_size: int, has_station: bool
) -> Table:
    return table(
        "summary",
        msg("Summary"),
        [
            *(
                column(*heading, np.array([names[k] for names in found], object))
                for k, heading in enumerate(_name_headings(group_size, has_station))
            ),
            column("count", msg("Events"), np.array([len(each) for each in found.values()], int)),
            column(
                "duration_min",
                msg("Total duration"),
                [each.duration_s.sum() / 60 for each in found.values()],
                1,
            ),
        ],
    )


def criterion_table(settings: Settings, field: str) -> Table:
    """What “one flux tube” meant in this run, for whoever has only the exported tables."""
    hemisphere = list(HEMISPHERES).index(settings.hemisphere)
    return table(
        "criterion",
        msg("Criterion"),
        [
            column("max_distance_km", msg("Footpoints within"), [settings.max_distance_km], 1),
            column("footpoint_km", msg("Footpoint height"), [settings.footpoint_km], 1),
            column("hemisphere", msg("Hemispheres"), [hemisphere], choices=HEMISPHERES),
            column("max_lag_s", msg("Time lag up to"), [settings.max_lag_s], 1),
            column("group_size", msg("On the tube at once"), [settings.group_size]),
            column("min_duration_s", msg("Shortest duration"), [settings.min_duration_s], 1),
            column("magnetic_field", msg("Magnetic field"), [field]),
        ],
    )

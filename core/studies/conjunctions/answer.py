"""The answer of the conjunctions study."""

import functools
from collections import Counter
from collections.abc import Iterator

import numpy as np

from core.base.table import Table
from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    amount,
    in_all,
    in_its_region,
    lasting,
    moment,
    place,
    sentences,
)
from core.results.summaries import (
    breakdown,
    how_many,
    latitudes,
    named,
    range_of,
    ranged,
    tally_of,
)
from core.results.timing import (
    DARK_SUN_DEG,
    calendar,
    durations,
    usual_hours,
)


def ranking(result: Result) -> Ranking:
    """The closest, and of equally close ones the longest."""
    events = result.table()
    merits = -events["distance_km"].round(1), events["duration_min"]
    return Ranking(msg("The closest conjunctions"), merits)


def answer(result: Result) -> str:
    events, row = result.table(), ranking(result).best
    if row < 0:
        return in_its_region(result, msg("No conjunctions in this span."))
    count = len(events)
    found = msg("1 conjunction") if count == 1 else msg("{count:,} conjunctions", count=count)
    closest = msg(
        "The closest ({distance}) is of {satellites} on {time} at {place}.",
        distance=amount(events["distance_km"][row], msg("km"), 1),
        satellites=functools.reduce(
            lambda one, other: msg("{one} and {other}", one=one, other=other),
            (events[id][row] for id in _name_ids(events)),
        ),
        time=moment(events["peak_time"][row]),
        place=place(events["lat_deg"][row], events["lon_deg"][row]),
    )
    return in_its_region(result, sentences(in_all(found, events["duration_min"]), closest))


def leading_columns(result: Result) -> tuple[str, ...]:
    names = _name_ids(result.table())[:3]
    return "number", *names, "peak_time", "distance_km", "duration_min"


def findings(chosen: Selection) -> Iterator[str]:
    events = chosen.rows
    yield answer(chosen.result)
    if len(events) > 1:
        groups = Counter(
            map(" + ".join, zip(*(events[id] for id in _name_ids(events)), strict=True))
        )
        yield sentences(
            breakdown(msg("By group"), groups),
            range_of(events, "distance_km", 0),
            durations(events),
            _lags(chosen),
        )
    by_mlt = usual_hours(
        events["peak_time"],
        events["mlt_h"],
        lambda part, hours: msg(
            "By magnetic local time, {share} fall at {hours}.", share=part, hours=hours
        ),
    )
    yield sentences(calendar(events), by_mlt)
    dark = msg(
        "With a dark sky at the footpoint (the Sun under −{angle:g}°): {count}.",
        angle=-DARK_SUN_DEG,
        count=how_many(90 - events["sun_zenith_deg"] < DARK_SUN_DEG),
    )
    yield sentences(
        latitudes(events["lat_deg"]) if len(events) > 1 else "", tally_of(events, "oval_zone"), dark
    )


def _name_ids(events: Table) -> list[str]:
    return [each.id for each in events.columns if each.id.startswith(("station", "satellite_"))]


def _lags(chosen: Selection) -> str:
    if not chosen.result.scenario.settings.max_lag_s:
        return ""
    lags_s = [each.values for each in chosen.rows.columns if each.id.startswith("lag_")]
    return named(msg("Time lag"), ranged(np.abs(lags_s).max(axis=0), lasting))

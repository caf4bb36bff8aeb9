"""The answer of the overlap study."""

from collections.abc import Iterator

import numpy as np

from core.base.arrays import Bools
from core.base.table import Table
from core.base.text import msg
from core.results.findings import Selection
from core.results.names import rows_by_name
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
    how_many,
    latitudes,
    named,
    range_of,
    tally,
    tally_of,
)
from core.results.timing import (
    calendar,
    durations,
    solar_hours,
)
from core.scenario.model import ticked_stations


def ranking(result: Result) -> Ranking:
    """The largest overlap, and of equal ones the longest.

    One that peaks in the region goes before one that only touches it, and then a polar one first.
    """
    events, is_polar = result.table(), _is_polar(result)
    is_inside = events["peak_in_region"] if "peak_in_region" in events else np.ones(len(events))
    title = msg("The largest overlaps")
    if is_inside.any() and not is_inside.all():
        title = msg("The largest overlaps, those that peak in the region first")
    elif is_polar.any() and not is_polar.all():
        title = msg("The largest overlaps, polar ones first")
    sizes = events["overlap_pct"].round(1), events["duration_min"]
    return Ranking(title, (is_inside, is_polar, *sizes))


def answer(result: Result) -> str:
    events, row = result.table(), ranking(result).best
    if row < 0:
        return in_its_region(result, msg("No overlaps in this span."))
    the_best = msg(
        "The best is on {time} at {place}: {overlap} for {duration}.",
        time=moment(events["peak_time"][row]),
        place=place(events["lat_deg"][row], events["lon_deg"][row]),
        overlap=amount(events["overlap_pct"][row], "%", 0),
        duration=lasting(60 * events["duration_min"][row]),
    )
    is_rough = result.scenario.settings.method == "vector-m"
    caveat = msg("The method is approximate and can pass 100 %.") if is_rough else ""
    return in_its_region(result, sentences(_counts(result), the_best, caveat))


def leading_columns(result: Result) -> tuple[str, ...]:
    ids = "number", "peak_time", "overlap_pct", "duration_min", "lat_deg", "lon_deg"
    return (*ids, "stations") if any(result.table()["stations"]) else ids


def findings(chosen: Selection) -> Iterator[str]:
    events, is_polar, scope = chosen.rows, _is_polar(chosen.result), ""
    yield answer(chosen.result)
    if is_polar.any() and not is_polar.all():
        events = events.take(is_polar)
        scope = msg(
            "What follows is of the polar overlaps, beyond a latitude of {lat:g}°.",
            lat=chosen.result.scenario.settings.polar_lat_deg,
        )
    yield sentences(scope, _sizes(events), durations(events))
    yield sentences(calendar(events), solar_hours(events["peak_time"], events["lon_deg"]))
    yield sentences(
        latitudes(events["lat_deg"]) if len(events) > 1 else "",
        tally_of(events, "oval_zone"),
        _stations(events, chosen.result),
    )
    limit_deg = chosen.result.scenario.settings.moon.max_angle_deg
    moon = msg(
        "With a thin Moon at the peak (within {angle:g}° of the Sun): {count}.",
        angle=limit_deg,
        count=how_many(events["moon_sun_angle_deg"] < limit_deg),
    )
    yield sentences(moon, range_of(events, "height_accuracy_km"))


def _is_polar(result: Result) -> Bools:
    return np.abs(result.table()["lat_deg"]) > result.scenario.settings.polar_lat_deg


def _counts(result: Result) -> str:
    minutes, is_polar = result.table()["duration_min"], _is_polar(result)
    polar, others = int(is_polar.sum()), int((~is_polar).sum())
    if not polar:
        found = msg("1 overlap") if others == 1 else msg("{count:,} overlaps", count=others)
        return sentences(in_all(found, minutes), msg("None is polar."))
    found = msg("1 polar overlap") if polar == 1 else msg("{count:,} polar overlaps", count=polar)
    if not others:
        return in_all(found, minutes)
    return msg(
        "{events}, {time} in all, and {count:,} at lower latitudes.",
        events=found,
        time=lasting(60 * minutes[is_polar].sum()),
        count=others,
    )


def _sizes(events: Table) -> str:
    if len(events) < 2:
        return ""
    large = msg(
        "With 50 % or more: {half:,}; with 80 % or more: {most:,}.",
        half=int((events["overlap_pct"] >= 50).sum()),
        most=int((events["overlap_pct"] >= 80).sum()),
    )
    return sentences(range_of(events, "overlap_pct", 0), large)


def _stations(events: Table, result: Result) -> str:
    scenario = result.scenario
    if not ticked_stations(scenario, *scenario.settings.near.stations):
        return ""
    near = msg(
        "Within {radius:g} km of a station: {count}.",
        radius=scenario.settings.near.radius_km,
        count=how_many(events["stations"] != ""),
    )
    counts = rows_by_name(events, "station", [each.name for each in scenario.stations])
    return sentences(near, named(msg("By station"), tally(counts)))

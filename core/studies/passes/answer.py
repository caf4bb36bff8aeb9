"""The answer of the passes study."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from core.base.table import Table
from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking, best
from core.results.result import Result
from core.results.sentences import (
    amount,
    in_all,
    in_its_region,
    lasting,
    listed,
    moment,
    present,
    sentences,
)
from core.results.summaries import (
    breakdown,
    how_many,
    named,
    range_of,
    some_of,
)
from core.results.timing import (
    DARK_SUN_DEG,
    calendar,
    durations,
    gaps_between,
    longest,
    solar_hours,
)


def ranking(result: Result) -> Ranking:
    """The highest pass, or with an imager the longest."""
    if _is_imaged(events := result.table()):
        return Ranking(msg("The longest passes"), (events["duration_min"],))
    return Ranking(msg("The highest passes"), (events["max_elevation_deg"],))


def answer(result: Result) -> str:
    events, row = result.table(), ranking(result).best
    if row < 0:
        return in_its_region(result, msg("No passes in this span."))
    found = msg("1 pass") if len(events) == 1 else msg("{count:,} passes", count=len(events))
    which = msg(
        "{satellite} over {station} on {time}",
        satellite=events["satellite"][row],
        station=events["station"][row],
        time=moment(events["peak_time"][row]),
    )
    if "height_km" in events:
        which = msg("{which}, at {height:g} km", which=which, height=events["height_km"][row])
    if _is_imaged(events):
        duration = lasting(60 * events["duration_min"][row])
        top = msg("The longest ({duration}) is {which}.", duration=duration, which=which)
    else:
        elevation = amount(events["max_elevation_deg"][row], "°", 0)
        top = msg("The highest ({elevation}) is {which}.", elevation=elevation, which=which)
    total = in_all(found, events["duration_min"])
    return in_its_region(result, sentences(total, _by_height(events), top))


def _by_height(events: Table) -> str:
    """The total counts one flight over a station once for each height."""
    counts = Counter(events["height_km"].tolist() if "height_km" in events else ())
    texts = [
        msg("{count:,} at {height:g} km", count=count, height=height_km)
        for height_km, count in sorted(counts.items())
    ]
    return msg("By height: {counts}.", counts=listed(texts)) if len(texts) > 1 else ""


def leading_columns(result: Result) -> tuple[str, ...]:
    events = result.table()
    merit = "edge_distance_km" if _is_imaged(events) else "max_elevation_deg"
    channel = ("channel",) if "channel" in events and any(events["channel"]) else ()
    seen = *channel, *present(events, "height_km")
    return "number", "satellite", *seen, "station", "start_time", "duration_min", merit


def findings(chosen: Selection) -> Iterator[str]:
    events = chosen.rows
    yield answer(chosen.result)
    yield sentences(_who(chosen), durations(events), _quality(events))
    lons_deg = {each.name: each.lon_deg for each in chosen.result.scenario.stations}
    lon_deg = np.array([lons_deg[name] for name in events["station"]])
    yield sentences(
        calendar(events), _longest_wait(events), solar_hours(events["peak_time"], lon_deg)
    )
    yield _darkness(events)
    yield _lines_of_sight(chosen)


def _is_imaged(events: Table) -> bool:
    return "edge_distance_km" in events


def _who(chosen: Selection) -> str:
    texts = []
    for id, title, unseen in (
        ("station", msg("By station"), msg("Stations without a pass")),
        ("satellite", msg("By satellite"), msg("Satellites without a pass")),
    ):
        counts = Counter(chosen.rows[id].tolist())
        texts.append(breakdown(title, counts))
        if chosen.is_whole:
            searched = dict.fromkeys(chosen.whole.table("summary")[id].tolist())
            texts.append(named(unseen, some_of([each for each in searched if not counts[each]])))
    return sentences(*texts)


def _quality(events: Table) -> str:
    if _is_imaged(events):
        return msg(
            "With the station's point itself in the footprint: {count}.",
            count=how_many(events["edge_distance_km"] <= 0),
        )
    if len(events) < 2:
        return ""
    high = msg(
        "Above 30°: {middle:,}; above 60°: {high:,}.",
        middle=int((events["max_elevation_deg"] > 30).sum()),
        high=int((events["max_elevation_deg"] > 60).sum()),
    )
    return sentences(range_of(events, "max_elevation_deg", 0), high)


def _longest_wait(events: Table) -> str:
    """With one station it is the longest gap of all."""
    rows_of: dict[str, list[int]] = {}
    for row, name in enumerate(events["station"].tolist()):
        rows_of.setdefault(name, []).append(row)
    gaps = {name: gaps_between(events.take(rows)) for name, rows in rows_of.items()}
    worst = max(gaps, key=lambda name: gaps[name].duration_s.max(initial=0))
    if len(gaps) < 2 or not len(gaps[worst]):
        return ""
    return msg(
        "The station that waits longest is {name}: {gap}.", name=worst, gap=longest(gaps[worst])
    )


def _darkness(events: Table) -> str:
    is_dark = events["sun_elevation_deg"] < DARK_SUN_DEG
    dark = msg(
        "With a dark sky at the station (the Sun under −{angle:g}°): {count}.",
        angle=-DARK_SUN_DEG,
        count=how_many(is_dark),
    )
    if not is_dark.any():
        return dark
    is_sunlit = events["shadow"] == list(events.column("shadow").choices).index("sunlit")
    of_those = msg(
        "In that dark, with the Moon down: {moonless}; with the satellite sunlit: {sunlit}.",
        moonless=how_many(events["moon_elevation_deg"][is_dark] < 0),
        sunlit=how_many(is_sunlit[is_dark]),
    )
    return sentences(dark, of_those)


def _lines_of_sight(chosen: Selection) -> str:
    settings = chosen.result.scenario.settings
    if not (settings.pierces and chosen.result.has("pointing")):
        return ""
    sights = chosen.result.table("pointing")
    sights = sights.take(np.isin(sights["pass"], chosen.rows["number"]))
    if (row := best(-sights["field_angle_deg"])) < 0:
        return ""
    in_oval = sights["oval_zone"] == list(sights.column("oval_zone").choices).index("oval")
    return msg(
        "With a line of sight that pierces {height:g} km within the auroral oval: {count}. "
        "It comes nearest to the field's direction ({angle}) for {satellite} over {station} "
        "on {time}.",
        height=settings.pierce_km,
        count=how_many(np.isin(chosen.rows["number"], sights["pass"][in_oval])),
        angle=amount(sights["field_angle_deg"][row], "°", 1),
        satellite=sights["satellite"][row],
        station=sights["station"][row],
        time=moment(sights["time"][row]),
    )

"""The answer of the route study."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from core.base.intervals import Intervals
from core.base.text import msg
from core.earth.constants import DAY_S
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    amount,
    in_its_region,
    lasting,
    moment,
    sentences,
)
from core.results.summaries import (
    breakdown,
    how_many,
    named,
    range_of,
    ranged,
)
from core.results.timing import (
    busy_times,
    durations,
    longest,
    solar_hours,
)

_WHOLE_SHARE = 0.99


def ranking(result: Result) -> Ranking:
    """The pass that sees most of the route, and of equal ones the nearest to the nadir."""
    passes = result.table()
    merits = passes["seen_km"].round(1), -passes["off_nadir_deg"]
    return Ranking(msg("The passes that see most of the route"), merits)


def answer(result: Result) -> str:
    passes, summary, row = result.table(), result.table("summary"), ranking(result).best
    if row < 0:
        return in_its_region(result, msg("No satellite sees the route in this span."))
    counts = msg(
        "{events}, {daily} a day; the longest gap is {gap}.",
        events=msg("1 pass") if len(passes) == 1 else msg("{count:,} passes", count=len(passes)),
        daily=amount(
            len(passes) * DAY_S / result.scenario.needed_span().interval.duration_s[0], ""
        ),
        gap=lasting(_gaps(result).duration_s.max(initial=0)),
    )
    the_best = msg(
        "The best is {satellite} on {time}, which sees {seen} of {whole}.",
        satellite=passes["satellite"][row],
        time=moment(passes["crossing_time"][row]),
        seen=amount(passes["seen_km"][row], msg("km")),
        whole=amount(summary["route_km"][0], msg("km")),
    )
    vehicle = ""
    if "vehicle_seen" in passes:
        seeing = amount((passes["vehicle_seen"] == 1).sum(), "", 0)
        vehicle = named(msg("Passes that see the vehicle"), seeing)
    return in_its_region(result, sentences(counts, the_best, vehicle))


def leading_columns(result: Result) -> tuple[str, ...]:
    passes = result.table()
    last = "vehicle_seen" if "vehicle_seen" in passes else "duration_s"
    return "number", "satellite", "crossing_time", "roll_deg", "seen_km", last


def findings(chosen: Selection) -> Iterator[str]:
    passes, summary = chosen.rows, chosen.whole.table("summary")
    yield answer(chosen.result)
    gaps = _gaps(chosen.result)
    if len(gaps):
        yield sentences(
            named(msg("Gaps without a view"), ranged(gaps.duration_s, lasting)),
            msg("The longest is {gap}.", gap=longest(gaps)) if len(gaps) > 1 else "",
            solar_hours(passes["crossing_time"], passes["lon_deg"]),
        )
    if len(passes) > 1:
        whole = int((passes["seen_km"] >= _WHOLE_SHARE * summary["route_km"][0]).sum())
        yield sentences(
            range_of(passes, "seen_km"),
            msg("Passes that see the whole route: {count:,}.", count=whole),
            range_of(passes, "off_nadir_deg", 0),
            durations(passes),
        )
    counts = Counter(passes["satellite"].tolist())
    yield sentences(
        msg(
            "Satellites that see it: {count:,} of {all:,}.",
            count=len(counts),
            all=int(summary["satellite_count"][0]),
        ),
        breakdown(msg("By satellite"), counts),
        msg(
            "With the Sun above the horizon: {count}.",
            count=how_many(passes["sun_elevation_deg"] > 0),
        ),
    )
    if "vehicle_time" in passes and len(
        seen := passes["vehicle_time"][~np.isnat(passes["vehicle_time"])]
    ):
        yield msg(
            "The vehicle is first seen on {first}, and last on {last}.",
            first=moment(seen.min()),
            last=moment(seen.max()),
        )


def _gaps(result: Result) -> Intervals:
    """With those at the ends of the span. A table's times are rounded, which leaves slivers."""
    gaps = result.scenario.needed_span().interval - busy_times(result.table())
    return gaps[gaps.duration_s > 1e-3]

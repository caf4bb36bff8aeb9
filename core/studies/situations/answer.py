"""The answer of the situations study."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from core.base.table import Table
from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    in_all,
    in_its_region,
    lasting,
    listed,
    moment,
    sentences,
)
from core.results.summaries import (
    breakdown,
    latitudes,
    named,
    share,
)
from core.results.timing import (
    busy_times,
    calendar,
    durations,
    solar_hours,
)
from core.studies.situations import wording


def ranking(result: Result) -> Ranking:
    return Ranking(msg("The longest intervals"), (result.table()["duration_min"],))


def answer(result: Result) -> str:
    events, row = result.table(), ranking(result).best
    if row < 0:
        return in_its_region(result, msg("The conditions never hold in this span."))
    count = len(events)
    found = msg("1 interval") if count == 1 else msg("{count:,} intervals", count=count)
    longest = msg(
        "The longest ({duration}, {satellites}) begins on {time}.",
        duration=lasting(60 * events["duration_min"][row]),
        satellites=events["satellites"][row],
        time=moment(events["start_time"][row]),
    )
    return in_its_region(result, sentences(in_all(found, events["duration_min"]), longest))


def leading_columns(result: Result) -> tuple[str, ...]:
    return "number", "satellites", "start_time", "duration_min", "lat_deg", "lon_deg"


def findings(chosen: Selection) -> Iterator[str]:
    events, scenario = chosen.rows, chosen.result.scenario
    yield answer(chosen.result)
    span_s = float(scenario.needed_span().interval.duration_s[0])
    counts = Counter(events["satellites"].tolist())
    yield sentences(
        msg(
            "They cover {share} of the span.",
            share=share(busy_times(events).duration_s.sum(), span_s),
        ),
        durations(events),
        breakdown(msg("By satellite"), counts),
        latitudes(events["lat_deg"]) if len(events) > 1 else "",
    )
    middles = events["start_time"] + (events["end_time"] - events["start_time"]) / 2
    yield sentences(calendar(events), solar_hours(middles, events["lon_deg"]))
    yield named(msg("Conditions"), listed(map(wording.described, scenario.settings.conditions)))
    yield chosen.of_the_run(_strictest(chosen.whole.table("conditions"), span_s / 60))


def _strictest(stages: Table, span_min: float) -> str:
    """The conditions are applied in turn, to each satellite."""
    met, left = defaultdict[str, float](float), defaultdict[str, float](float)
    so_far: dict[str, float] = {}
    ids = "satellite", "condition", "duration_min"
    for name, condition, minutes in zip(*(stages[id].tolist() for id in ids), strict=True):
        met[condition] += so_far.get(name, span_min)
        left[condition] += minutes
        so_far[name] = minutes
    if len(tried := [each for each in met if met[each]]) < 2:
        return ""
    strictest = min(tried, key=lambda each: left[each] / met[each])
    return msg(
        "The strictest condition is “{condition}”: it keeps {share} of the time left to it.",
        condition=strictest,
        share=share(left[strictest], met[strictest]),
    )

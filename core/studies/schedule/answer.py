"""The answer of the schedule."""

from collections.abc import Iterator

import numpy as np

from core.base.text import msg
from core.results.findings import Selection
from core.results.names import rows_by_name
from core.results.ranking import Ranking, best
from core.results.result import Result
from core.results.sentences import lasting, moment, sentences
from core.results.summaries import breakdown, choice_counts, named, tally
from core.results.timing import busy_times, durations, gaps_between, longest


def ranking(result: Result) -> Ranking:
    """The first event that clashes, or else the first of all."""
    clash = result.table()["clash"]
    title = msg("Events, with those that clash first") if clash.any() else msg("The first events")
    return Ranking(title, (clash,))


def answer(result: Result) -> str:
    events = result.table()
    count, clashing = len(events), int(events["clash"].sum())
    planned = msg(
        "{events} from {first} to {last}.",
        events=msg("1 event") if count == 1 else msg("{count:,} events", count=count),
        first=moment(events["start_time"].min()),
        last=moment(events["end_time"].max()),
    )
    if not clashing:
        return sentences(planned, msg("Nothing clashes."))
    first = events["title"][ranking(result).best]
    return sentences(
        planned, msg("{count:,} of them clash, first “{name}”.", count=clashing, name=first)
    )


def leading_columns(result: Result) -> tuple[str, ...]:
    return "number", "title", "start_time", "duration_min", "clashes_with"


def findings(chosen: Selection) -> Iterator[str]:
    events = chosen.rows
    yield answer(chosen.result)
    yield _worst_clash(chosen)
    gap = longest(gaps_between(events))
    yield sentences(
        msg(
            "Some event is under way for {time}.", time=lasting(busy_times(events).duration_s.sum())
        ),
        durations(events),
        msg("The longest gap between them is {gap}.", gap=gap) if gap else "",
    )
    entries = chosen.result.scenario.settings.events
    satellites = list({name for each in entries for name in each.satellites})
    stations = list({name for each in entries for name in each.stations})
    studies = events.column("study")
    found_by = choice_counts(studies) | {msg("entered by hand"): int(studies.missing.sum())}
    yield sentences(
        named(msg("By satellite"), tally(rows_by_name(events, "satellite", satellites))),
        named(msg("By station"), tally(rows_by_name(events, "station", stations))),
        breakdown(msg("By study"), {name: count for name, count in found_by.items() if count}),
    )


def _worst_clash(chosen: Selection) -> str:
    """One of the two may be a row that the filter hides."""
    pairs, numbers = chosen.whole.table("clashes"), chosen.rows["number"]
    pairs = pairs.take(np.isin(pairs["number_1"], numbers) | np.isin(pairs["number_2"], numbers))
    if (row := best(pairs["shared_min"] - pairs["gap_min"])) < 0:
        return ""
    names = {"one": pairs["title_1"][row], "other": pairs["title_2"][row]}
    if shared_min := pairs["shared_min"][row]:
        text = msg(
            "The worst clash is of “{one}” and “{other}”, which share {length} from {time}.",
            length=lasting(60 * shared_min),
            time=moment(pairs["time"][row]),
            **names,
        )
    else:
        gap = lasting(60 * pairs["gap_min"][row])
        text = msg(
            "The worst clash is of “{one}” and “{other}”, only {gap} apart.", gap=gap, **names
        )
    return sentences(text, named(msg("Both need"), pairs["needed_by_both"][row]))

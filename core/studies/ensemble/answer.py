"""The answer of the ensemble."""

from collections.abc import Iterator

import numpy as np

from core.base.table import Table
from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    amount,
    in_its_region,
    lasting,
    length,
    listed,
    moment,
    sentences,
)
from core.results.summaries import (
    how_many,
    in_unit,
    named,
    ranged,
)
from core.studies.ensemble.settings import LIKELY_PCT


def ranking(result: Result) -> Ranking:
    """The likeliest event, and of equally likely ones the largest overlap."""
    events = result.table()
    merits = events["probability_pct"], events["overlap_pct"].round(1), events["duration_min"]
    return Ranking(msg("The surest overlaps"), merits)


def answer(result: Result) -> str:
    events, row = result.table(), ranking(result).best
    if row < 0:
        return in_its_region(result, msg("No overlaps in this span."))
    counts = msg(
        "Overlaps with a probability of {pct} % or more: {likely:,} of {count:,}.",
        pct=LIKELY_PCT,
        likely=int((events["probability_pct"] >= LIKELY_PCT).sum()),
        count=len(events),
    )
    time, spread_s = moment(events["peak_time"][row]), events["peak_spread_s"][row]
    if np.isfinite(spread_s):
        time = msg("{time}, give or take {spread}", time=time, spread=lasting(spread_s))
    surest = msg(
        "The surest ({probability}) is on {time}.",
        probability=amount(events["probability_pct"][row], "%", 0),
        time=time,
    )
    return in_its_region(result, sentences(counts, surest))


def leading_columns(result: Result) -> tuple[str, ...]:
    return "number", "peak_time", "probability_pct", "peak_spread_s", "overlap_pct", "duration_min"


def findings(chosen: Selection) -> Iterator[str]:
    events = chosen.rows
    yield answer(chosen.result)
    yield sentences(
        msg("Less likely than not: {count}.", count=how_many(events["probability_pct"] < 50)),
        named(msg("Uncertainty of a peak's time, 1σ"), ranged(events["peak_spread_s"], lasting)),
    )
    yield chosen.of_the_run(_horizon(chosen.whole.table()))
    yield chosen.of_the_run(_members(chosen.whole), _drift(chosen.whole.table("drift")))


def _horizon(events: Table) -> str:
    """How far ahead the forecast can be trusted."""
    times = events["peak_time"]
    doubtful = np.flatnonzero(events["probability_pct"] < LIKELY_PCT)
    loose = np.flatnonzero(events["peak_spread_s"] > 60)
    holds = msg("The forecast holds up to its last overlap, on {time}.", time=moment(times[-1]))
    if len(doubtful):
        holds = msg(
            "The first doubtful overlap ({probability}) is on {time}.",
            probability=amount(events["probability_pct"][doubtful[0]], "%", 0),
            time=moment(times[doubtful[0]]),
        )
    if not len(loose):
        return holds
    first = moment(times[loose[0]])
    return sentences(
        holds, msg("The first whose time is uncertain by over a minute is on {time}.", time=first)
    )


def _members(result: Result) -> str:
    members = result.table("members")
    return msg(
        "Runs with changed orbits: {members:,}. Their overlaps number {range}, against "
        "{count:,} in the forecast.",
        members=len(members),
        range=ranged(members["count"], in_unit("", 0)),
        count=len(result.table()),
    )


def _drift(drift: Table) -> str:
    ends = [
        msg("{name}: {value}", name=each.label, value=length(1000 * each.values[-1]))
        for each in drift.columns[1:]
        if not each.missing[-1]
    ]
    return msg("At the end of the span: {values}.", values=listed(ends)) if ends else ""

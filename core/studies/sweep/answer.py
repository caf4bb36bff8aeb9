"""The answer of the sweep."""

from collections.abc import Iterator

import numpy as np

from core.base.table import Column, Table
from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    in_its_region,
    lasting,
    listed,
    named_value,
    present,
    sentences,
    value_text,
)
from core.search.variants.telling import (
    at_an_end,
    by_band,
    candidate_ranking,
    failures,
    spread_of_scores,
)

_AXES = ("start_time", "element_1", "element_2")
_NEAR_SHARE, _MOST_VALUES = 0.1, 5


def ranking(result: Result) -> Ranking:
    return candidate_ranking(result.table())


def answer(result: Result) -> str:
    rows = result.table()
    if ranking(result).best < 0:
        return in_its_region(result, msg("No candidate has an event to count."))
    text = msg("The best of {count:,} has {outcome}.", count=len(rows), outcome=_outcome(rows, 0))
    axes = [named_value(rows.column(id), 0) for id in present(rows, *_AXES, *_accuracy(result))]
    which = msg("{values}.", values=listed(axes)) if axes else ""
    last = int(np.isfinite(rows["count"]).sum()) - 1
    worst = msg("The worst has {outcome}.", outcome=_outcome(rows, last)) if last else ""
    return in_its_region(result, sentences(text, which, worst))


def leading_columns(result: Result) -> tuple[str, ...]:
    return present(result.table(), "rank", *_AXES, *_accuracy(result), "count", "duration_min")


def findings(chosen: Selection) -> Iterator[str]:
    rows, id = chosen.rows, chosen.result.scenario.settings.ranked_column
    yield answer(chosen.result)
    if ranking(chosen.result).best >= 0:
        yield by_band(rows, 0)
        yield sentences(spread_of_scores(rows, id), _nearly_best(rows, id))
    if ranking(chosen.whole).best == chosen.indices[0]:
        yield sentences(*(_at_an_end(chosen, axis) for axis in present(rows, *_AXES)))
    yield failures(rows)


def _accuracy(result: Result) -> tuple[str, ...]:
    return ("height_accuracy_km",) if result.scenario.settings.rank_by == "height" else ()


def _outcome(rows: Table, row: int) -> str:
    count = int(rows["count"][row])
    time = lasting(60 * rows["duration_min"][row])
    if not count:
        return msg("no events")
    if count == 1:
        return msg("1 event ({time})", time=time)
    return msg("{count:,} events ({time})", count=count, time=time)


def _nearly_best(rows: Table, id: str) -> str:
    """How much freedom the choice has."""
    if len(rows) < 2 or np.isnan(top := rows[id][0]):
        return ""
    near = rows.take(np.abs(rows[id] - top) <= _NEAR_SHARE * top)
    if len(near) == 1:
        return msg(
            "No other candidate comes within {share:g} % of the best.", share=100 * _NEAR_SHARE
        )
    count = msg(
        "Within {share:g} % of the best: {count:,} of {all:,}.",
        share=100 * _NEAR_SHARE,
        count=len(near),
        all=len(rows),
    )
    return sentences(count, *(_taken(near.column(axis)) for axis in present(near, *_AXES)))


def _taken(column: Column) -> str:
    """The values themselves if they are few, since those between them may be poor."""
    rows = np.unique(column.values, return_index=True)[1].tolist()
    low, high = value_text(column, rows[0]), value_text(column, rows[-1])
    values: str = msg("some values from {low} to {high}", low=low, high=high)
    if len(rows) <= _MOST_VALUES:
        values = listed(value_text(column, row) for row in rows)
    return msg("{name}, for these: {values}.", name=column.label, values=values)


def _at_an_end(chosen: Selection, id: str) -> str:
    """Unless a candidate further in is as good."""
    rows = chosen.whole.table()
    tried, scores = np.unique(rows[id]), rows[chosen.whole.scenario.settings.ranked_column]
    is_at_an_end = np.isin(rows[id][(scores == scores[0]) | (rows["rank"] == 1)], tried[[0, -1]])
    return at_an_end(rows.column(id).label) if len(tried) > 2 and is_at_an_end.all() else ""

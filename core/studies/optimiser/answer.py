"""The answer of the optimiser."""

from collections.abc import Iterator

import numpy as np

from core.base.arrays import Bools
from core.base.table import Column, Table
from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    amount,
    in_its_region,
    listed,
    named_value,
    sentences,
)
from core.search.variants.settings import PERIODS
from core.search.variants.telling import (
    at_an_end,
    by_band,
    candidate_ranking,
    failures,
    spread_of_scores,
)
from core.studies.optimiser.settings import Settings

_TYPED, _BEST, _HIGHEST = range(3)  # the rows of the comparison
_AT_A_BOUND, _LAST_SHARE = 0.02, 0.2


def ranking(result: Result) -> Ranking:
    return candidate_ranking(result.table())


def answer(result: Result) -> str:
    settings, rows = result.scenario.settings, result.table("comparison")
    if ranking(result).best < 0:
        return in_its_region(result, msg("No candidate has an event to count."))
    count, outcome = len(result.table()), _outcome(rows, _BEST, settings)
    text = sentences(
        msg("The best of {count:,} has {outcome}.", count=count, outcome=outcome),
        msg("{values}.", values=_values_text(rows, _BEST, settings)),
        _against_typed(rows, settings),
        _warning(rows, settings),
    )
    return in_its_region(result, text)


def leading_columns(result: Result) -> tuple[str, ...]:
    settings, rows = result.scenario.settings, result.table()
    checks = (f"{kind}_{settings.ranked_column}" for kind in ("worst", "full", "launched"))
    made = [id for id in (*checks, "verdict") if not rows.column(id).missing.all()]
    return "rank", *settings.axis_columns, "count", "duration_min", *made


def findings(chosen: Selection) -> Iterator[str]:
    rows, settings = chosen.rows, chosen.result.scenario.settings
    has_best = ranking(chosen.result).best >= 0
    if has_best and not chosen.is_whole:
        yield sentences(
            msg(
                "The best of {count:,} has {outcome}.",
                count=len(rows),
                outcome=_outcome(rows, 0, settings),
            ),
            msg("{values}.", values=_values_text(rows, 0, settings)),
        )
    else:
        yield answer(chosen.result)
    if has_best:
        yield sentences(by_band(rows, 0), _checks(rows, settings))
        yield sentences(spread_of_scores(rows, settings.ranked_column), _verdicts(rows))
    if ranking(chosen.whole).best == chosen.indices[0]:
        yield sentences(*_at_the_bounds(rows, settings))
    yield failures(rows)
    if ranking(chosen.whole).best >= 0:
        whole = "" if chosen.is_whole else answer(chosen.whole)
        yield chosen.of_the_run(whole, _convergence(chosen.whole, settings))


def score_text(value: float, settings: Settings) -> str:
    if settings.rank_by == "duration":
        return amount(value, msg("min"))
    count = int(value)
    return msg("{n:,} event", n=count) if count == 1 else msg("{n:,} events", n=count)


def candidate_text(result: Result, row: int) -> str:
    values = _values_text(result.table(), row, result.scenario.settings)
    return listed([values, rank_text(result, row)])


def rank_text(result: Result, row: int) -> str:
    rows = result.table()
    outcome = rows.column("count").reason(row) or _outcome(rows, row, result.scenario.settings)
    return msg("Rank {rank}: {outcome}", rank=row + 1, outcome=outcome)


def _values_text(rows: Table, row: int, settings: Settings) -> str:
    return listed(_value_text(rows.column(id), row) for id in settings.axis_columns)


def _value_text(column: Column, row: int) -> str:
    if column.unit != msg("h"):
        return named_value(column, row)
    minutes, seconds = divmod(round(3600 * column.values[row]), 60)
    clock = f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    return msg("{name}: {value}", name=column.label, value=clock)


def _scores(rows: Table, settings: Settings) -> tuple[np.ndarray, np.ndarray]:
    return rows[settings.ranked_column], rows[f"worst_{settings.ranked_column}"]


def _outcome(rows: Table, row: int, settings: Settings) -> str:
    score, worst = (each[row] for each in _scores(rows, settings))
    if np.isnan(worst) or not score:
        return score_text(score, settings)
    return msg(
        "{score}, and {worst} in its worst check",
        score=score_text(score, settings),
        worst=score_text(worst, settings),
    )


def _against_typed(rows: Table, settings: Settings) -> str:
    scores, worst = _scores(rows, settings)
    if np.isnan(scores[_TYPED]):
        return ""
    outcome, judged = _outcome(rows, _TYPED, settings), np.fmin(scores, worst)
    if judged[_TYPED] >= judged[_BEST]:
        return msg("The mission as typed is no worse: it has {outcome}.", outcome=outcome)
    return msg("The mission as typed has {outcome}.", outcome=outcome)


def _warning(rows: Table, settings: Settings) -> str:
    is_knife_edge = _is_knife_edge(rows)
    if is_knife_edge[_BEST]:
        return msg("Count only on the worst case: small errors can take most of its score.")
    if len(rows) > _HIGHEST and is_knife_edge[_HIGHEST]:
        outcome = _outcome(rows, _HIGHEST, settings)
        return msg("The highest score is a knife edge: {outcome}.", outcome=outcome)
    return ""


def _checks(rows: Table, settings: Settings) -> str:
    """Of the first row."""
    full, launched = (rows[f"{kind}_{settings.ranked_column}"][0] for kind in ("full", "launched"))
    texts = []
    if np.isfinite(full):
        texts.append(msg("Under the full forces it has {score}.", score=score_text(full, settings)))
    if np.isfinite(launched):
        score = score_text(launched, settings)
        texts.append(msg("After a typical launch, with its errors, it has {score}.", score=score))
    return sentences(*texts)


def _verdicts(rows: Table) -> str:
    if not (checked := int((~rows.column("verdict").missing).sum())):
        return msg("None was checked against errors.")
    return msg(
        "Checked against errors: {checked:,}; knife edges among them: {edges:,}.",
        checked=checked,
        edges=int(_is_knife_edge(rows).sum()),
    )


def _is_knife_edge(rows: Table) -> Bools:
    return rows["verdict"] == list(rows.column("verdict").choices).index("knife-edge")


def _at_the_bounds(rows: Table, settings: Settings) -> Iterator[str]:
    for number, bounds in enumerate(settings.vary, 1):
        column = rows.column(f"element_{number}")
        along = (bounds.nearest_turn(column.values[0]) - bounds.low) / bounds.width
        if bounds.width != PERIODS.get(bounds.element) and min(along, 1 - along) < _AT_A_BOUND:
            yield at_an_end(column.label)


def _convergence(result: Result, settings: Settings) -> str:
    so_far = result.table("progress")[f"best_{settings.ranked_column}"]
    number = int(so_far.argmax()) + 1
    found = msg(
        "The highest score came at try {number:,} of {count:,}.", number=number, count=len(so_far)
    )
    is_late = number > (1 - _LAST_SHARE) * len(so_far)
    return sentences(found, msg("A longer search may find more.") if is_late else "")

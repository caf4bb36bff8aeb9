"""The answer of the force budget."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from core.base.arrays import Bools
from core.base.table import Table
from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking, best
from core.results.result import Result
from core.results.sentences import amount, lasting, length, listed, sentences, value_text
from core.results.summaries import named

_LEVELS_M = (np.inf, 1000.0, 100.0, 1.0, 0.0)


def ranking(result: Result) -> Ranking:
    return Ranking(msg("The terms that matter most"), (result.table()["max_error_m"],))


def answer(result: Result) -> str:
    budget = result.table()
    terms, errors_m = budget.column("term"), budget["max_error_m"]
    forces = np.flatnonzero(_is_force(budget))
    largest = listed(
        msg("{term} ({error})", term=value_text(terms, row), error=length(errors_m[row]))
        for row in forces[:3]
    )
    return msg(
        "Over {time}, these matter most: {terms}. Terms under 1 m: {small} of {count}.",
        time=lasting(86_400 * result.table("growth")["elapsed_days"][-1]),
        terms=largest,
        small=int((errors_m[forces] < 1).sum()),
        count=len(forces),
    )


def leading_columns(result: Result) -> tuple[str, ...]:
    return "term", "max_error_m", "first_day_error_m", "end_error_m"


def findings(chosen: Selection) -> Iterator[str]:
    budget = chosen.rows
    forces, own = budget.take(_is_force(budget)), budget.take(~_is_force(budget))
    if len(forces):
        yield answer(chosen.result)
        errors_m, texts = forces["max_error_m"], []
        for high_m, low_m in pairwise(_LEVELS_M):
            rows = np.flatnonzero((errors_m >= low_m) & (errors_m < high_m))
            names = listed(value_text(forces.column("term"), row) for row in rows.tolist())
            texts.append(named(_costing(low_m, high_m), names))
        yield sentences(msg("Each term is rated by the error of leaving it out."), *texts)
        if (row := best(forces["first_day_error_m"])) >= 0:
            yield msg(
                "Within the first day, the greatest error is {error}, without “{term}”.",
                error=length(forces["first_day_error_m"][row]),
                term=value_text(forces.column("term"), row),
            )
    if len(own):
        yield msg("The integration's own error is {error}.", error=length(own["max_error_m"][0]))


def _is_force(budget: Table) -> Bools:
    return budget["term"] != list(budget.column("term").choices).index("integration")


def _costing(low_m: float, high_m: float) -> str:
    if np.isinf(high_m):
        return msg("Over {low}", low=_level(low_m))
    if not low_m:
        return msg("Under {high}", high=_level(high_m))
    return msg("From {low} to {high}", low=_level(low_m), high=_level(high_m))


def _level(metres: float) -> str:
    return amount(metres, msg("m"), 0) if metres < 1000 else amount(metres / 1000, msg("km"), 0)

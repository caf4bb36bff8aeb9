"""What the sweep and the optimiser both say of their candidates, which come ranked."""

import numpy as np

from core.base.table import Table
from core.base.text import msg
from core.results.ranking import Ranking
from core.results.sentences import sentences
from core.results.summaries import in_unit, named, ranged


def candidate_ranking(rows: Table) -> Ranking:
    """Those that have an event to count."""
    return Ranking(
        msg("The best candidates"), (np.where(rows["count"] > 0, -rows["rank"], np.nan),)
    )


def by_band(rows: Table, row: int) -> str:
    return msg(
        "All overlaps of the best, counted or not: {north:,} in the north polar band, {south:,} in "
        "the south one and {middle:,} between them.",
        **{band: int(rows[f"count_{band}"][row]) for band in ("north", "south", "middle")},
    )


def spread_of_scores(rows: Table, id: str) -> str:
    """`id` is the column by which they are ranked."""
    column = rows.column(id)
    if len(rows) < 2:
        return ""
    titles = {
        "count": msg("Events of a candidate"),
        "duration_min": msg("Total duration of a candidate's events"),
    }
    return named(
        titles.get(id, column.label), ranged(column.values, in_unit(column.unit, column.decimals))
    )


def at_an_end(label: str) -> str:
    return msg(
        "The best lies at an end of the range of “{name}”; a wider one may give more.", name=label
    )


def failures(rows: Table) -> str:
    counts = rows.column("count")
    empty, failed = int((counts.values == 0).sum()), int(counts.missing.sum())
    return sentences(
        msg("Candidates with no event to count: {count:,}.", count=empty) if empty else "",
        msg("Candidates that are not possible: {count:,}.", count=failed) if failed else "",
        counts.reason(int(counts.missing.argmax())),
    )

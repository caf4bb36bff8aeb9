"""The answer of the ephemeris study."""

from collections.abc import Iterator

from core.base.table import Table
from core.base.text import msg
from core.parameters.catalogue import parameter_named
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    first_range,
    listed,
    moment,
    named_value,
    present,
    sentences,
    value_text,
)
from core.results.summaries import described, tally_of
from core.studies.ephemeris import telling_ids


def ranking(result: Result) -> Ranking:
    return Ranking()


def answer(result: Result) -> str:
    rows = result.table()
    if len(rows) == 1:
        values = listed(named_value(rows.column(id), 0) for id in telling_ids(rows)[:3])
        return sentences(_times(rows), msg("{values}.", values=values))
    # An angle or a time of day that goes round has no least and no greatest.
    steady = (id for id in telling_ids(rows) if not parameter_named(id).wraps)
    return sentences(_times(rows), first_range(rows, steady))


def leading_columns(result: Result) -> tuple[str, ...]:
    rows = result.table()
    head = present(rows, "time", "satellite")
    return tuple(dict.fromkeys([*head, *telling_ids(rows), *(each.id for each in rows.columns)]))


def findings(chosen: Selection) -> Iterator[str]:
    rows = chosen.rows

    def where(row: int) -> str:
        time = moment(rows["time"][row])
        if "satellite" not in rows:
            return time
        name = value_text(rows.column("satellite"), row)
        return msg("{name}, {time}", name=name, time=time)

    yield sentences(_times(rows), tally_of(rows, "satellite"))
    yield from described(rows, telling_ids(rows), where, lambda id: parameter_named(id).wraps)


def _times(rows: Table) -> str:
    first, last = moment(rows["time"].min()), moment(rows["time"].max())
    if len(rows) == 1:
        return msg("On {time}.", time=first)
    return msg("{count:,} rows from {first} to {last}.", count=len(rows), first=first, last=last)

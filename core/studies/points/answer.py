"""The answer of the points study."""

from collections.abc import Iterator

import numpy as np

from core.base.table import Table
from core.base.text import msg
from core.parameters.catalogue import parameter_named
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    amount,
    first_range,
    listed,
    moment,
    named_value,
    place,
    present,
    sentences,
)
from core.results.summaries import described

_GIVEN = ("name", "time", "lat_deg", "lon_deg", "alt_km")


def ranking(result: Result) -> Ranking:
    rows = result.table()
    return Ranking(rows.title, (np.zeros(1),)) if len(rows) == 1 else Ranking()


def answer(result: Result) -> str:
    rows = result.table()
    ids = _asked_ids(result)
    if len(rows) != 1:
        steady = (id for id in (*ids, "lat_deg") if not parameter_named(id).wraps)
        return sentences(_count(rows), first_range(rows, steady))
    values = [named_value(rows.column(id), 0) for id in ids[:3]]
    return sentences(_count(rows), msg("{values}.", values=listed(values)) if values else "")


def leading_columns(result: Result) -> tuple[str, ...]:
    head = present(result.table(), "name", "lat_deg", "lon_deg")
    return *head, *_asked_ids(result)


def findings(chosen: Selection) -> Iterator[str]:
    rows = chosen.rows

    def where(row: int) -> str:
        name = rows["name"][row] if "name" in rows else ""
        return name or msg("point {number}", number=int(chosen.indices[row]) + 1)

    first, last = moment(rows["time"].min()), moment(rows["time"].max())
    times = msg("From {first} to {last}.", first=first, last=last)
    yield sentences(_count(rows), msg("On {time}.", time=first) if first == last else times)
    ids = _asked_ids(chosen.result) or ["lat_deg"]
    yield from described(rows, ids, where, lambda id: parameter_named(id).wraps)
    yield _field_line(chosen.result, int(chosen.indices[0]) + 1, where(0))


def _asked_ids(result: Result) -> list[str]:
    asked = result.scenario.settings.parameters
    return [id for id in present(result.table(), *asked) if id not in _GIVEN]


def _count(rows: Table) -> str:
    if len(rows) != 1:
        return msg("{count:,} points.", count=len(rows))
    return msg(
        "At {place} and a height of {height}.",
        place=place(rows["lat_deg"][0], rows["lon_deg"][0], 2),
        height=amount(rows["alt_km"][0], msg("km"), 1),
    )


def _field_line(result: Result, number: int, name: str) -> str:
    if not result.has("lines"):
        return ""
    line = result.table("lines")
    if not len(line := line.take((line["point"] == number) & np.isfinite(line["alt_km"]))):
        return ""
    return msg(
        "The field line ({name}) is followed for {length} and rises to {height}.",
        name=name,
        length=amount(np.ptp(line["arc_km"]), msg("km")),
        height=amount(line["alt_km"].max(), msg("km")),
    )

"""Phrases that sum up the values of many rows. Each is empty if it has nothing to tell."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from core.base.arrays import Bools, Floats
from core.base.table import Column, Table
from core.base.text import msg
from core.results.sentences import amount, listed, named_value, sentences, value_text

_MOST_LISTED, _MOST_DESCRIBED, _MOST_OF_ONE_ROW = 6, 6, 12
_FIGURES = 4  # of the difference between the least and the greatest


def ranged(values: Any, say: Callable[[float], str]) -> str:
    """Such as “from 2 km to 9 km (median 4 km)”."""
    known = np.asarray(values, float)
    known = known[np.isfinite(known)]
    if not len(known):
        return ""
    low, high = say(known.min()), say(known.max())
    if low == high:
        return low
    if len(known) == 2:
        return msg("from {low} to {high}", low=low, high=high)
    median = say(float(np.median(known)))
    return msg("from {low} to {high} (median {median})", low=low, high=high, median=median)


def in_unit(unit: str, decimals: int | None = None) -> Callable[[float], str]:
    return lambda value: amount(value, unit, decimals)


def range_of(rows: Table, id: str, decimals: int | None = None) -> str:
    """A sentence on a column, if the table has it."""
    if id not in rows:
        return ""
    column = rows.column(id)
    return named(column.label, ranged(column.values, in_unit(column.unit, decimals)))


def named(name: str, text: str) -> str:
    return msg("{values}.", values=msg("{name}: {value}", name=name, value=text)) if text else ""


def some_of(texts: Sequence[str], most: int = _MOST_LISTED) -> str:
    if len(texts) <= most + 1:
        return listed(texts)
    return listed([*texts[:most], msg("and {count:,} more", count=len(texts) - most)])


def tally(counts: Mapping[str, int], most: int = _MOST_LISTED) -> str:
    """Such as “Tiksi (12); Apatity (9)”, with the greatest first."""
    ordered = sorted((each for each in counts.items() if each[1]), key=lambda each: -each[1])
    return some_of([msg("{name} ({count:,})", name=n, count=int(k)) for n, k in ordered], most)


def breakdown(title: str, counts: Mapping[str, int]) -> str:
    """A sentence, unless there is one name, or a crowd of which none stands out."""
    is_even = len(counts) > _MOST_LISTED and len(set(counts.values())) == 1
    return "" if len(counts) < 2 or is_even else named(title, tally(counts))


def choice_counts(column: Column) -> dict[str, int]:
    counts = np.bincount(column.values[~column.missing], minlength=len(column.choices))
    return dict(zip(column.choices.values(), counts.tolist(), strict=True))


def tally_of(rows: Table, id: str) -> str:
    """A sentence on a column of choices, if the table has it."""
    if id not in rows:
        return ""
    column = rows.column(id)
    if len(rows) == 1 and not column.missing[0]:
        return named(column.label, value_text(column, 0))
    return named(column.label, tally(choice_counts(column)))


def how_many(holds: Bools) -> str:
    """Such as “3 of 10”; of a single row, yes or no."""
    if len(holds) == 1:
        return msg("yes") if holds[0] else msg("no")
    return msg("{count:,} of {all:,}", count=int(holds.sum()), all=len(holds))


def share(part: float, whole: float) -> str:
    return amount(100 * part / whole, "%")


def latitudes(lat_deg: Floats) -> str:
    say = in_unit("°", 0)
    north, south = lat_deg[lat_deg >= 0], -lat_deg[lat_deg < 0]
    of_north = msg(
        "In the northern hemisphere: {count:,}, at a latitude {range}.",
        count=len(north),
        range=_between(north, say),
    )
    of_south = msg(
        "In the southern hemisphere: {count:,}, at a latitude {range}.",
        count=len(south),
        range=_between(south, say),
    )
    return sentences(of_north if len(north) else "", of_south if len(south) else "")


def _between(values: Floats, say: Callable[[float], str]) -> str:
    if not len(values):
        return ""
    low, high = say(values.min()), say(values.max())
    if low == high:
        return msg("of {value}", value=low)
    return msg("from {low} to {high}", low=low, high=high)


def described(
    rows: Table, ids: Iterable[str], where: Callable[[int], str], wraps: Callable[[str], Any]
) -> list[str]:
    """A sentence on each of the first few columns. `where` names a row.

    An angle or a time of day that goes round has no least and no greatest, and is left out.
    """
    if len(rows) == 1:
        values = some_of([named_value(rows.column(id), 0) for id in ids], _MOST_OF_ONE_ROW)
        return [msg("{values}.", values=values)] if values else []
    steady = [rows.column(id) for id in ids if not wraps(id)]
    return [_described(each, where) for each in steady[:_MOST_DESCRIBED]]


def _described(column: Column, where: Callable[[int], str]) -> str:
    empty = int(column.missing.sum())
    why = column.reason(int(column.missing.argmax()))
    if empty == len(column.values):
        return sentences(named(column.label, msg("no value in any row")), why)
    gaps = msg("Rows without a value: {count:,}.", count=empty) if empty else ""
    if column.choices:
        counts, known = choice_counts(column), len(column.values)
        shares = [
            msg("{name} ({share})", name=label, share=share(count, known))
            for label, count in counts.items()
            if count
        ]
        return sentences(
            msg(
                "{name}, by the share of rows: {shares}.", name=column.label, shares=listed(shares)
            ),
            gaps,
        )
    return sentences(extremes(column, where), gaps)


def extremes(column: Column, where: Callable[[int], str]) -> str:
    if column.missing.all():
        return ""
    least, greatest = int(np.nanargmin(column.values)), int(np.nanargmax(column.values))
    if (width := column.values[greatest] - column.values[least]) and column.decimals > 0:
        figures = _FIGURES - 1 - np.floor(np.log10(width))
        column = replace(column, decimals=int(np.clip(figures, 0, column.decimals)))
    low, high = value_text(column, least), value_text(column, greatest)
    if low == high:
        return named(column.label, low)
    return msg(
        "{name} runs from {low} to {high}.",
        name=column.label,
        low=msg("{value} ({where})", value=low, where=where(least)),
        high=msg("{value} ({where})", value=high, where=where(greatest)),
    )

"""The answer of the orbit catalogue."""

from collections.abc import Iterator

import numpy as np

from core.base.table import Table
from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking, best
from core.results.result import Result
from core.results.sentences import amount, listed, named_value, present, sentences
from core.results.summaries import named, range_of


def ranking(result: Result) -> Ranking:
    """The nearest to the satellite, or else the lowest of those with the shortest cycle."""
    orbits = result.table()
    if "height_change_km" in orbits:
        return Ranking(msg("The nearest repeat orbits"), (-np.arange(len(orbits)),))
    return Ranking(msg("The orbits with the shortest cycles"), (-orbits["cycle_days"],))


def answer(result: Result) -> str:
    orbits, row = result.table(), ranking(result).best
    if row < 0:
        return sentences(msg("No repeat orbit fits."), _designed(result))
    cycle = _cycle(orbits, row)
    if "height_change_km" in orbits:
        nearest = msg(
            "The repeat orbit nearest to {name} makes {cycle}. The height must change by {change}.",
            name=result.table("satellite")["name"][0],
            cycle=cycle,
            change=amount(orbits["height_change_km"][row], msg("km")),
        )
        return sentences(nearest, _designed(result))
    count = len(orbits)
    found = msg("1 repeat orbit.") if count == 1 else msg("{count:,} repeat orbits.", count=count)
    return sentences(found, msg("The shortest cycle is {cycle}.", cycle=cycle), _designed(result))


def leading_columns(result: Result) -> tuple[str, ...]:
    orbits = result.table()
    merit = "height_change_km" if "height_change_km" in orbits else "swath_km"
    return "node_height_km", "cycle_days", "revolutions", "i_deg", merit


def findings(chosen: Selection) -> Iterator[str]:
    orbits = chosen.rows
    yield answer(chosen.result)
    if len(orbits) > 1:
        yield sentences(
            range_of(orbits, "node_height_km", 1),
            range_of(orbits, "cycle_days", 0),
            range_of(orbits, "i_deg", 2),
        )
    if (row := best(-orbits["swath_km"])) >= 0:
        yield msg(
            "The narrowest swath that covers the equator is {swath}, with {cycle}.",
            swath=amount(orbits["swath_km"][row], msg("km"), 1),
            cycle=_cycle(orbits, row),
        )
    if chosen.result.has("elements"):
        elements = chosen.result.table("elements")
        ids = present(elements, "ascending_local_time_h", "closure_km", "local_time_drift_min")
        known = [each for each in map(elements.column, ids) if not each.missing[-1]]
        yield named(
            msg("The chosen orbit"), listed(named_value(e, len(elements) - 1) for e in known)
        )


def _days(count: int) -> str:
    return msg("1 day") if count == 1 else amount(count, msg("days"), 0)


def _designed(result: Result) -> str:
    if not result.has("elements"):
        return ""
    elements = result.table("elements")
    return msg(
        "The chosen orbit has a semi-major axis of {axis} and an inclination of {inclination}.",
        axis=amount(elements["a_km"][-1], msg("km"), 3),
        inclination=amount(elements["i_deg"][-1], "°", 3),
    )


def _cycle(orbits: Table, row: int) -> str:
    return msg(
        "{revolutions:,} revolutions in {days}, at {height} and {inclination}",
        revolutions=int(orbits["revolutions"][row]),
        days=_days(int(orbits["cycle_days"][row])),
        height=amount(orbits["node_height_km"][row], msg("km"), 1),
        inclination=amount(orbits["i_deg"][row], "°", 2),
    )

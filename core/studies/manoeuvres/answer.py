"""The answer of a list of burns."""

from collections.abc import Iterator

import numpy as np

from core.base.table import Table
from core.base.text import msg
from core.earth.constants import DAY_S
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    amount,
    lasting,
    moment,
    sentences,
)
from core.results.summaries import (
    named,
    range_of,
    tally_of,
)


def ranking(result: Result) -> Ranking:
    return Ranking(msg("The largest burns"), (result.table()["delta_v_m_s"],))


def answer(result: Result) -> str:
    summary, count = result.table("summary"), len(result.table())
    name, yearly_m_s = summary["satellite"][0], summary["yearly_delta_v_m_s"][0]
    burns = _total(result.table())
    if not np.isnan(yearly_m_s):
        yearly = amount(yearly_m_s, msg("m/s"))
        cost = msg("Keeping {name} takes {yearly} a year.", name=name, yearly=yearly)
        return sentences(cost, burns if count else msg("No burn falls within the span."))
    if any(each.keeping for each in result.scenario.satellites if each.name == name):
        return sentences(burns, msg("A yearly figure needs 3 days of keeping within the span."))
    if count:
        return burns
    return msg(
        "{name} makes no burn in the span. Manoeuvres and keeping are set in its editor.", name=name
    )


def leading_columns(result: Result) -> tuple[str, ...]:
    return "number", "time", "purpose", "delta_v_m_s", "along_track_m_s", "total_delta_v_m_s"


def findings(chosen: Selection) -> Iterator[str]:
    burns, whole = chosen.rows, chosen.whole
    yield answer(whole) if chosen.is_whole else _total(burns)
    if (row := ranking(chosen.result).best) >= 0:
        propellant_kg = np.nansum(burns["propellant_kg"])
        yield sentences(
            msg(
                "The largest is {size}, on {time}.",
                size=amount(burns["delta_v_m_s"][row], msg("m/s")),
                time=moment(burns["time"][row]),
            ),
            tally_of(burns, "purpose"),
            named(msg("Propellant"), amount(propellant_kg, msg("kg"))) if propellant_kg else "",
        )
    history, every_days = whole.table("history"), whole.table("summary")["interval_days"][0]
    every = lasting(DAY_S * every_days) if np.isfinite(every_days) else ""
    yield chosen.of_the_run(
        "" if chosen.is_whole else answer(whole),
        named(msg("Between corrections"), every),
        range_of(history, "track_offset_km", 2),
        range_of(history, "mean_height_km", 2),
    )


def _total(burns: Table) -> str:
    total = amount(burns["delta_v_m_s"].sum(), msg("m/s"))
    return msg("Burns in the span: {count}, of {total} in all.", count=len(burns), total=total)

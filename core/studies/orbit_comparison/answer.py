"""The answer of an orbit comparison."""

from collections.abc import Iterator

import numpy as np

from core.base.arrays import Floats
from core.base.table import Table
from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    lasting,
    length,
    listed,
    moment,
    sentences,
)

_COMPONENTS = ("radial_m", "along_track_m", "cross_track_m")


def ranking(result: Result) -> Ranking:
    """The neighbours of the worst row would tell nothing more."""
    return Ranking(msg("Where the orbits are farthest apart"), (result.table()["distance_m"],), 1)


def answer(result: Result) -> str:
    rows, row = result.table(), ranking(result).best
    if row < 0:
        return msg("The two orbits have no time in common.")
    if not rows["distance_m"][row]:
        return msg("The two orbits are the same.")
    *components_m, rms_m = (_rms(rows[id]) for id in (*_COMPONENTS, "distance_m"))
    mostly = (msg("in height"), msg("along the track"), msg("across the track"))
    return msg(
        "The orbits are up to {greatest} apart, on {time}. The root mean square is {rms}, "
        "mostly {direction}.",
        greatest=length(rows["distance_m"][row]),
        time=moment(rows["time"][row]),
        rms=length(rms_m),
        direction=mostly[int(np.argmax(components_m))],
    )


def leading_columns(result: Result) -> tuple[str, ...]:
    return "time", "distance_m", "radial_m", "along_track_m", "cross_track_m"


def findings(chosen: Selection) -> Iterator[str]:
    rows = chosen.rows.take(~chosen.rows.column("distance_m").missing)
    yield answer(chosen.result)
    if not rows["distance_m"].any():
        return
    yield sentences(
        msg("The differences are “{title}”.", title=rows.title),
        *(
            msg(
                "{name}: up to {greatest}, with a root mean square of {rms}.",
                name=rows.column(id).label,
                greatest=length(np.abs(rows[id]).max()),
                rms=length(_rms(rows[id])),
            )
            for id in _COMPONENTS
        ),
    )
    if len(rows) > 1:
        ends = msg(
            "They are {first} apart at the start and {last} at the end, on {time}.",
            first=length(rows["distance_m"][0]),
            last=length(rows["distance_m"][-1]),
            time=moment(rows["time"][-1]),
        )
        lead_s = rows["lead_s"][-1]
        ahead = msg("The compared orbit is then {lead} ahead.", lead=lasting(abs(lead_s)))
        behind = msg("The compared orbit is then {lead} behind.", lead=lasting(abs(lead_s)))
        yield sentences(ends, ahead if lead_s >= 0 else behind, _milestones(rows))
    if empty := len(chosen.rows) - len(rows):
        yield msg("Rows without a value: {count:,}.", count=empty)


def _rms(values: Floats) -> float:
    return float(np.sqrt(np.nanmean(values**2)))


def _milestones(rows: Table) -> str:
    """The last powers of ten that the distance grows past."""
    distance_m = rows["distance_m"]
    passed = [each for each in 10.0 ** np.arange(7) if distance_m[0] < each <= distance_m.max()]
    texts = [
        msg(
            "{distance} on {time}",
            distance=length(each),
            time=moment(rows["time"][np.argmax(distance_m >= each)]),
        )
        for each in passed[-3:]
    ]
    return (
        msg("The distance first reaches {milestones}.", milestones=listed(texts)) if texts else ""
    )

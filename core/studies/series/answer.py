"""The answer of a series."""

import re
from collections.abc import Iterator

import numpy as np

from core.base.table import Table
from core.base.text import Text, msg
from core.earth.time import as_datetime
from core.results.findings import Selection
from core.results.ranking import Ranking, best
from core.results.result import Result
from core.results.sentences import (
    amount,
    lasting,
    moment,
    named_value,
    place,
    sentences,
)
from core.results.summaries import (
    extremes,
    named,
    ranged,
    some_of,
)

_MOST_BOXES = 6


def ranking(result: Result) -> Ranking:
    """Its neighbours would tell nothing more."""
    return Ranking(
        msg("The frame in which the first box is brightest"), (result.table()["box1_intensity"],), 1
    )


def answer(result: Result) -> str:
    frames, brightest = result.table(), ""
    if (row := ranking(result).best) >= 0:
        box = frames.column("box1_intensity")
        brightest = msg(
            "{name}: up to {peak}, at {time}.",
            name=box.label,
            peak=amount(box.values[row], box.unit),
            time=_clock(frames["time"][row]),
        )
    return sentences(_frames(frames), brightest, _footpoint(result))


def leading_columns(result: Result) -> tuple[str, ...]:
    return ()


def findings(chosen: Selection) -> Iterator[str]:
    frames, times = chosen.rows, chosen.rows["time"]
    steps_s = np.diff(times) / np.timedelta64(1, "s")
    cameras = chosen.whole.table("cameras")["camera"]
    yield sentences(
        _frames(frames),
        named(msg("Between frames"), ranged(steps_s, lasting)),
        named(msg("Cameras"), some_of(list(dict.fromkeys(cameras.tolist())))),
    )
    for ending in ("intensity", "ratio"):
        own = [each for each in frames.columns if re.fullmatch(rf"box\d+_{ending}", each.id)]
        yield sentences(
            *(extremes(each, lambda row: _clock(times[row])) for each in own[:_MOST_BOXES])
        )
    yield chosen.of_the_run(_keogram(chosen.whole), _footpoint(chosen.whole))


def _clock(utc: np.datetime64) -> str:
    return Text("{time:%H:%M:%S %Z}", {"time": as_datetime(utc)})


def _frames(frames: Table) -> str:
    times = frames["time"]
    if len(frames) == 1:
        return msg("One frame, on {time}.", time=moment(times[0]))
    return msg(
        "Frames: {count}, over {length} from {start}.",
        count=len(frames),
        length=lasting((times[-1] - times[0]) / np.timedelta64(1, "s")),
        start=moment(times[0]),
    )


def _footpoint(result: Result) -> str:
    if not result.has("footpoints"):
        return ""
    rows = result.table("footpoints")
    if (row := best(rows["intensity"])) < 0:
        return ""
    return msg(
        "Footpoint of {name}: up to {peak}, at {time}.",
        name=rows["satellite"][row],
        peak=amount(rows["intensity"][row], rows.column("intensity").unit),
        time=_clock(rows["time"][row]),
    )


def _keogram(result: Result) -> str:
    keogram, line = result.arrays["keogram"], result.table("keogram")
    if (cell := best(keogram.ravel())) < 0:
        return ""
    row, frame = divmod(cell, keogram.shape[1])
    is_placed = np.isfinite(line["lat_deg"][row])
    return msg(
        "The keogram is brightest ({peak}) at {time}: {place}.",
        peak=amount(keogram[row, frame], result.table("cameras")["unit"][0]),
        time=_clock(result.arrays["keogram_time"][frame]),
        place=place(line["lat_deg"][row], line["lon_deg"][row], 1)
        if is_placed
        else named_value(line.column(str(result.arrays["keogram_axis"])), row),
    )

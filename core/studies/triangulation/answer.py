"""The answer of a triangulation."""

from collections.abc import Iterator

import numpy as np

from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    amount,
    moment,
    present,
    sentences,
)
from core.results.summaries import (
    choice_counts,
    named,
    range_of,
    some_of,
)


def ranking(result: Result) -> Ranking:
    """The whole field, and then the parts that have a height."""
    rows = result.table()
    first = np.where(rows["part"] == 0, 1, 0 * rows["height_km"])
    return Ranking(msg("The whole field and its surest parts"), (first, -rows["height_error_km"]))


def answer(result: Result) -> str:
    rows, settings = result.table(), result.scenario.settings
    if reason := rows.column("height_km").reason(0):
        return sentences(msg("The whole field gives no height."), reason)
    texts = [
        msg(
            "The views agree best at {height}, with a correlation of {correlation}.",
            height=_within(rows["height_km"][0], rows["height_error_km"][0]),
            correlation=amount(rows["correlation"][0], "", 2),
        )
    ]
    if "peak_height_km" in rows and np.isfinite(rows["peak_height_km"][0]):
        peak = rows["peak_height_km"][0], rows["peak_height_error_km"][0]
        texts.append(msg("Along the field the emission peaks at {height}.", height=_within(*peak)))
    if settings.is_synthetic:
        true = amount(settings.arc.peak_km, msg("km"), 0)
        texts.append(msg("The model arc peaks at {height}.", height=true))
    return sentences(*texts)


def leading_columns(result: Result) -> tuple[str, ...]:
    heights = "height_km", "height_error_km", "correlation"
    peaks = "peak_height_km", "peak_height_error_km"
    return present(result.table(), "part", *heights, *peaks, "reason")


def findings(chosen: Selection) -> Iterator[str]:
    whole, rows = chosen.whole, chosen.rows
    field = sentences(answer(whole), _views(whole))
    yield field if rows["part"][0] == 0 else chosen.of_the_run(field)
    if len(parts := rows.take(rows["part"] > 0)):
        found = int(np.isfinite(parts["height_km"]).sum())
        yield sentences(
            msg(
                "Parts of the field that give a height: {count:,} of {all:,}.",
                count=found,
                all=len(parts),
            ),
            range_of(parts, "height_km", 0),
            range_of(parts, "height_error_km"),
            *(
                msg("Parts without one: {count:,}. {reason}", count=count, reason=reason)
                for reason, count in choice_counts(parts.column("reason")).items()
                if count
            ),
        )
    if whole.has("crest") and len(crest := whole.table("crest")):
        yield chosen.of_the_run(
            msg(
                "The crest of the arc is traced over {length}.",
                length=amount(np.ptp(crest["along_km"]), msg("km"), 0),
            ),
            range_of(crest, "peak_height_km", 0),
            range_of(crest, "thickness_km", 0),
        )


def _within(height_km: float, error_km: float) -> str:
    decimals = int(error_km < 2)
    value, error = amount(height_km, "", decimals), amount(error_km, msg("km"), decimals)
    return msg("{value}\u00a0±\u00a0{error}", value=value, error=error)


def _views(result: Result) -> str:
    views = result.table("views")
    return sentences(
        named(msg("Views"), some_of(views["camera"].tolist())),
        named(msg("Time"), moment(views["time"][0])),
        range_of(result.table().take([0]), "sight_angle_deg", 0),
    )

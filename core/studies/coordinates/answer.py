"""The answer of the coordinate converter."""

from collections.abc import Iterator

import numpy as np

from core.base.table import Table
from core.base.text import msg
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import amount, listed, named_value, place, present, sentences
from core.results.summaries import range_of


def ranking(result: Result) -> Ranking:
    return Ranking()


def answer(result: Result) -> str:
    frames = len(np.unique(result.table()["frame"]))
    given = msg("Coordinate frames in the table: {count}.", count=frames)
    return sentences(_where(_points(result)), given)


def leading_columns(result: Result) -> tuple[str, ...]:
    ids = "frame", "x_km", "y_km", "z_km", "lat_deg", "lon_deg"
    return ("point", *ids) if len(result.table("points")) > 1 else ids


def findings(chosen: Selection) -> Iterator[str]:
    points = _points(chosen.result)
    yield _where(points)
    if len(points) > 1:
        yield sentences(*(range_of(points, id, 1) for id in ("lat_deg", "alt_km", "cgm_lat_deg")))
        return
    for ids in (
        ("time", "cgm_lat_deg", "cgm_lon_deg", "mlt_h"),
        ("a_km", "e", "i_deg", "raan_deg"),
    ):
        known = [each for each in map(points.column, present(points, *ids)) if not each.missing[0]]
        if known:
            yield msg("{values}.", values=listed(named_value(each, 0) for each in known))


def _points(result: Result) -> Table:
    """Those that the main table has."""
    return result.table("points").take(np.unique(result.table()["point"]) - 1)


def _where(points: Table) -> str:
    where = msg(
        "{place} and a height of {height}",
        place=place(points["lat_deg"][0], points["lon_deg"][0], 3),
        height=amount(points["alt_km"][0], msg("km"), 3),
    )
    if len(points) == 1:
        return msg("The point is at {where}.", where=where)
    return msg("{count:,} points. The first is at {where}.", count=len(points), where=where)

"""The figures of each study, as ids of what they show, so that any export can draw them.

They follow from a result's tables and arrays, so a saved run need not hold them.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from core.base.text import msg
from core.studies.result import Result

PLACE_IDS = ("lat_deg", "lon_deg", "alt_km", "LAT", "LONG", "ALT")
"""The parameters that a map shows anyway."""


@dataclass(frozen=True)
class Chart:
    """What `x`, `y` and `colour` name depends on the kind.

    - `lines`, `points`: the columns `y` of `table` against its column `x`.
    - `cells`: the greatest value of the column `colour` for each pair of `x` and `y[0]`.
    - `image`: the result's array `colour`, with row 0 at the top. Images of one `scale` share
      their colour bar's ends.
    - `track`: the column `colour` on the map, at the arrays of longitudes `x` and latitudes
      `y[0]`, which are `[satellite, time]` as the table's rows are. The layer `band` lies under it.

    `label` and `unit` head an image, or the axis of several columns.
    """

    kind: Literal["lines", "points", "cells", "image", "track"]
    table: str = ""
    x: str = ""
    y: tuple[str, ...] = ()
    colour: str = ""
    label: str = ""
    unit: str = ""
    logarithmic: bool = False
    scale: str = ""
    band: str = ""


def charts_of(result: Result) -> tuple[Chart, ...]:
    describe = _BY_STUDY.get(result.scenario.study)
    return tuple(describe(result)) if describe else ()


def _sweep(result: Result) -> Iterator[Chart]:
    rows = result.table()
    value = "count" if result.scenario.settings.rank_by == "count" else "duration_min"
    axes = [id for id in ("start_time", "element_1", "element_2") if id in rows]
    x, *others = [id for id in axes if len(np.unique(rows[id])) > 1] or axes[:1]
    if others:
        yield Chart("cells", rows.id, x, (others[0],), value)
    else:
        yield Chart("lines", rows.id, x, (value,))


def _ensemble(result: Result) -> Iterator[Chart]:
    yield Chart("points", "events", "peak_time", ("probability_pct",))
    drifts = tuple(each.id for each in result.table("drift").columns[1:])
    yield Chart("lines", "drift", "time", drifts, label=msg("Along the track, km"))


def _ephemeris(result: Result) -> Iterator[Chart]:
    ids = [each.id for each in result.table().columns if each.id not in ("time", "satellite")]
    telling = min(ids, key=PLACE_IDS.__contains__)
    yield Chart(
        "track", "ephemeris", "track_lon_deg", ("track_lat_deg",), telling, band="shadow_tracks"
    )


def _force_budget(result: Result) -> Iterator[Chart]:
    terms = tuple(each.id for each in result.table("growth").columns[2:])
    label = msg("Greatest error so far, m")
    yield Chart("lines", "growth", "elapsed_days", terms, label=label, logarithmic=True)


def _orbit_comparison(_result: Result) -> Iterator[Chart]:
    for id in ("radial_m", "along_track_m", "cross_track_m"):
        yield Chart("lines", "differences", "time", (id,))


def _orbit_catalogue(result: Result) -> Iterator[Chart]:
    yield Chart("points", "orbits", "cycle_days", ("node_height_km",))
    if any(each.id == "drift" for each in result.tables):
        drifts = ("catalogue_drift_min", "refined_drift_min")
        yield Chart("lines", "drift", "time", drifts, label=msg("Local time drift, min"))


def _conjugation(result: Result) -> Iterator[Chart]:
    channels = result.table("channels")
    titles = channels.column("channel").choices
    units = dict(zip(titles, channels["unit"], strict=False))
    images = (
        *((f"{role}_intensity", titles[role], unit, role) for role, unit in units.items()),
        ("warped_intensity", msg("Target by field line"), units["target"], "target"),
        ("ratio", msg("Ratio by field line"), "", "ratio"),
        ("overlay_ratio", msg("Ratio by overlay"), "", "ratio"),
        ("field_angle_deg", msg("Angle from the sight to the field"), "°", ""),
    )
    for id, label, unit, scale in images:
        if id in result.arrays:
            yield Chart("image", colour=id, label=label, unit=unit, scale=scale)


_BY_STUDY: dict[str, Callable[[Result], Iterator[Chart]]] = {
    "sweep": _sweep,
    "ensemble": _ensemble,
    "ephemeris": _ephemeris,
    "force-budget": _force_budget,
    "orbit-comparison": _orbit_comparison,
    "orbit-catalogue": _orbit_catalogue,
    "conjugation": _conjugation,
}

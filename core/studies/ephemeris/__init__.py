"""Catalogue parameters along orbits."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from core.base.table import Table
from core.base.text import msg
from core.parameters.catalogue import parameter_named
from core.results.bearing import idle_line_inputs, idle_sight_inputs
from core.results.charts import Chart
from core.results.result import Result
from core.scenario.channels import outlooks_in
from core.studies import GEOPHYSICS, Study

PLACE_IDS = ("lat_deg", "lon_deg", "alt_km", "LAT", "LONG", "ALT")
"""The parameters that a map shows anyway."""
USUAL_PLOTS = 4
_PLOTTED_FIRST = ("mcilwain_l", "mlt_h", "foot_lat_deg", "foot_lon_deg")


def telling_ids(rows: Table) -> list[str]:
    """The parameters, with the revolution and those of the place last."""
    ids = [each.id for each in rows.columns if each.id not in ("time", "satellite")]
    return sorted(ids, key=("revolution", *PLACE_IDS).__contains__)


def plotted_ids(rows: Table) -> list[str]:
    """The parameters, in the order in which they are offered as plots."""
    return [id for id in dict.fromkeys((*_PLOTTED_FIRST, *telling_ids(rows))) if id in rows]


class Declaration(Study):
    title, group = msg("Along the orbit"), GEOPHYSICS
    intro = msg("Choose parameters and press Run to get them along the satellites' orbits.")
    uses = ("span", "satellites", "forces", "magnetic")
    usual_days = 1

    def charts(self, result: Result) -> Iterator[Chart]:
        telling = telling_ids(result.table())[0]
        yield Chart(
            "track", "ephemeris", "track_lon_deg", ("track_lat_deg",), telling, band="shadow_tracks"
        )
        rows = result.table()
        for id in plotted_ids(rows)[:USUAL_PLOTS] if np.ptp(rows["time"]) else ():
            yield Chart("lines", "ephemeris", "time", (id,), by="satellite")

    def aims_imagers(self, settings: Any) -> bool:
        return any(parameter_named(name).needs_imager for name in settings.parameters)

    def idle_inputs(self, result: Result) -> set[str]:
        settings = result.scenario.settings
        idle = super().idle_inputs(result) | idle_line_inputs(self.id, settings.column_ids)
        idle |= idle_sight_inputs(self.id, settings.column_ids)
        if self.aims_imagers(settings) and all(
            each.channel for each in outlooks_in(result.scenario)
        ):
            idle.add("ephemeris.layer_km")
        repeated = [
            parameter_named(id) for id in settings.parameters if settings.follows_heights(id)
        ]
        if not repeated:
            idle.add("ephemeris.heights_km")
        if any(each.trace == "conjugate" for each in repeated):
            idle.discard("ephemeris.conjugate_point")
        return idle if settings.sampling == "step" else idle | {"span"}

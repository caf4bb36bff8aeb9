"""Satellites on one magnetic flux tube, with each other or with a station."""

from core.base.text import msg
from core.results.result import Result
from core.studies import EVENTS, Study


class Declaration(Study):
    title, group = msg("Magnetic conjunctions"), EVENTS
    intro = msg(
        "Press Run to find when satellites are on one magnetic flux tube, with each other or with "
        "a station."
    )
    uses = ("span", "satellites", "stations", "regions", "forces", "magnetic")
    optional_names = ("stations",)
    usual_days = 30
    has_events, lane_ids = True, ("station", "satellite_1", "satellite_2")

    def idle_inputs(self, result: Result) -> set[str]:
        return super().idle_inputs(result) | (
            set() if "station" in result.table() else {"stations"}
        )

"""Passes of a constellation over a route."""

from core.base.text import msg
from core.results.result import Result
from core.studies import ORBITS, Study


class Declaration(Study):
    title, group = msg("Route coverage"), ORBITS
    intro = msg("Draw, type or load a route, and press Run to find when satellites can see it.")
    uses = ("span", "satellites", "regions", "forces")
    usual_days = 7
    has_events, lane_ids = True, ("satellite",)

    def idle_inputs(self, result: Result) -> set[str]:
        idle = super().idle_inputs(result)
        is_listed = result.scenario.settings.constellation == "satellites"
        return idle if is_listed else idle | {"satellites"}

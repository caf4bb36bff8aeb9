"""Passes of satellites over stations."""

from typing import Any

from core.base.text import msg
from core.results.bearing import HORIZON_MASK
from core.results.findings import Figure
from core.results.result import Result
from core.scenario.model import SHARED_SECTIONS
from core.studies import EVENTS, Study


class Declaration(Study):
    title, group = msg("Station passes"), EVENTS
    intro = msg(
        "Press Run to find when a station sees a satellite, or an imager sees the sky over it."
    )
    uses = SHARED_SECTIONS
    usual_days, starts_now = 7, True
    several_channels = True
    has_events, lane_ids = True, ("station",)

    def lanes(self, result: Result) -> tuple[str, ...]:
        """Over a single station, the bars of a constellation would hide each other."""
        is_single = len(set(result.table()["station"].tolist())) == 1
        return ("station", "satellite") if is_single else self.lane_ids

    def figure(self, result: Result) -> Figure:
        """The question is when, and the tracks crowd round the stations."""
        return next(iter(self.charts(result)), "map")

    def aims_imagers(self, settings: Any) -> bool:
        return settings.kind != "elevation"

    def idle_inputs(self, result: Result) -> set[str]:
        idle = super().idle_inputs(result)
        return idle - {HORIZON_MASK} if result.scenario.settings.kind == "elevation" else idle

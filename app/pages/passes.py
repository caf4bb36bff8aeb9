"""The page of the passes study."""

from app.pages.tracked_events import TrackedEventsPage
from core.base.text import msg
from core.studies.result import Result


class Page(TrackedEventsPage):
    study_id = "passes"
    intro = msg(
        "Press Run to find when a station sees a satellite, or an imager sees the sky over it."
    )
    lane_ids = ("station",)
    open_sections = ("span", "stations")

    def curve_label(self, result: Result) -> str:
        if result.scenario.settings.kind == "elevation":
            return msg("Elevation, °")
        return msg("To the edge, km")

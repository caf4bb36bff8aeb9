"""The page of the conjunctions study."""

from app.pages.tracked_events import TrackedEventsPage
from core.base.text import msg
from core.studies.result import Result


class Page(TrackedEventsPage):
    study_id = "conjunctions"
    intro = msg("Press Run to find when satellites are on one magnetic flux tube.")
    lane_ids = ("satellite_1", "satellite_2")
    open_sections = ("span", "magnetic")

    def curve_label(self, result: Result) -> str:
        return msg("Distance, km")

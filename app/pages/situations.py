"""The page of the situations study."""

from collections.abc import Mapping

from app.forms.conditions import ConditionsEditor
from app.forms.model_form import EditorFactory
from app.pages.tracked_events import TrackedEventsPage
from core.base.text import msg


class Page(TrackedEventsPage):
    study_id = "situations"
    intro = msg(
        "Add conditions, ready-made or your own, and press Run to find the times when they hold."
    )
    lane_ids = ("satellites",)
    open_sections = ("span",)
    has_curve = False

    def editors(self) -> Mapping[str, EditorFactory]:
        return {"conditions": ConditionsEditor}

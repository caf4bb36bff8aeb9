"""The page of the situations study."""

from collections.abc import Mapping

from app.forms.model_form import EditorFactory
from app.pages.common.tracked_events import TrackedEventsPage
from app.pages.situations.builder import ConditionsEditor


class Page(TrackedEventsPage):
    has_curve = False

    def editors(self) -> Mapping[str, EditorFactory]:
        return {"conditions": ConditionsEditor}

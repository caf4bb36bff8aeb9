"""The times at which a set of conditions holds."""

from typing import Any

from core.base.model import Model
from core.base.text import msg
from core.parameters.catalogue import parameter_named
from core.results.bearing import idle_line_inputs, idle_sight_inputs
from core.results.result import Result
from core.scenario.model import SHARED_SECTIONS
from core.studies import EVENTS, Study


class Declaration(Study):
    title, group = msg("Situations"), EVENTS
    intro = msg(
        "Add conditions, ready-made or your own, and press Run to find the times when they hold."
    )
    uses = SHARED_SECTIONS
    usual_days = 14
    has_events, lane_ids = True, ("satellites",)

    def aims_imagers(self, settings: Any) -> bool:
        return any(parameter_named(name).needs_imager for name in settings.parameter_names)

    def idle_inputs(self, result: Result) -> set[str]:
        settings = result.scenario.settings
        asked = settings.parameter_names
        idle = super().idle_inputs(result) | idle_line_inputs(self.id, asked)
        return idle | idle_sight_inputs(self.id, asked)

    def in_words(self, item: Model) -> str:
        from core.studies.situations.settings import Condition
        from core.studies.situations.wording import described

        return described(item) if isinstance(item, Condition) else ""

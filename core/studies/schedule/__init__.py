"""An observing schedule: events from any study on one timeline, with their clashes."""

from core.base.text import msg
from core.results.result import Result
from core.studies import EVENTS, Study


class Declaration(Study):
    title, group = msg("Schedule"), EVENTS
    intro = msg(
        "Run any study that finds events, and tick them in its table. They appear here on one "
        "timeline, with their clashes. The + button adds an event of your own."
    )
    has_events = True

    def idle_inputs(self, result: Result) -> set[str]:
        return super().idle_inputs(result) | {"schedule.events"}  # the main table lists them

"""An observing schedule: events from any study on one timeline, with their clashes."""

from collections.abc import Iterator

from core.base.text import msg
from core.results.charts import Chart
from core.results.findings import Figure
from core.results.result import Result
from core.studies import EVENTS, Study


class Declaration(Study):
    title, group = msg("Schedule"), EVENTS
    intro = msg(
        "Run any study that finds events, and tick them in its table. They appear here on one "
        "timeline, with their clashes. The + button adds an event of your own."
    )
    has_events, lane_ids = True, ("study", "satellites", "stations")

    def charts(self, result: Result) -> Iterator[Chart]:
        yield Chart("timeline", "events", y=self.lane_ids, colour="clash")

    def figure(self, result: Result) -> Figure:
        return next(self.charts(result))

    def idle_inputs(self, result: Result) -> set[str]:
        return super().idle_inputs(result) | {"schedule.events"}  # the main table lists them

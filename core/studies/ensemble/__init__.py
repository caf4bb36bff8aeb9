"""How far a forecast of overlaps can be trusted."""

from collections.abc import Iterator

from core.base.text import msg
from core.results.charts import Chart
from core.results.result import Result
from core.scenario.model import SHARED_SECTIONS
from core.studies import JOINT_IMAGING, Study


class Declaration(Study):
    title, group = msg("Forecast reliability"), JOINT_IMAGING
    intro = msg(
        "Press Run to repeat the overlap study with slightly different orbits, and see how likely "
        "each event is and how far its time may move."
    )
    uses = SHARED_SECTIONS
    borrows = ("overlap",)
    most_satellites, always_aims = 2, True
    has_events = True

    def idle_inputs(self, result: Result) -> set[str]:
        has_fit = any(each.fit for each in result.scenario.satellites)
        return super().idle_inputs(result) | (set() if has_fit else {"ensemble.from_fit"})

    def charts(self, result: Result) -> Iterator[Chart]:
        yield Chart("points", "events", "peak_time", ("probability_pct",))
        drifts = tuple(each.id for each in result.table("drift").columns[1:])
        yield Chart("lines", "drift", "time", drifts, label=msg("Along the track, km"))
        yield from super().charts(result)

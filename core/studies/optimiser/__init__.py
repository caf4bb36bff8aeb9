"""The orbits, pointing and start that give the most overlaps, and that bear errors."""

from collections.abc import Iterator
from dataclasses import replace

from core.base.text import msg
from core.orbit.forces import PRESETS, Forces
from core.results.charts import Chart
from core.results.findings import Figure
from core.results.result import Result
from core.scenario.model import SHARED_SECTIONS
from core.studies import JOINT_IMAGING, Study


class Declaration(Study):
    title, group = msg("Orbit optimiser"), JOINT_IMAGING
    intro = msg(
        "Choose what may vary and press Run to find the orbit with the most overlaps. The best few "
        "are checked against launch errors. After Cancel, Run goes on where it stopped."
    )
    uses = SHARED_SECTIONS
    borrows = ("overlap",)
    most_satellites, always_aims = 2, True

    def charts(self, result: Result) -> Iterator[Chart]:
        settings = result.scenario.settings
        score = settings.ranked_column
        yield Chart("lines", "progress", "candidate", (f"best_{score}",))
        for id in settings.axis_columns:
            yield Chart("points", "candidates", id, (score,))

    def figure(self, result: Result) -> Figure:
        """The score against the first quantity tells more than the search's progress."""
        return next(each for each in self.charts(result) if each.kind == "points")

    def idle_inputs(self, result: Result) -> set[str]:
        rows, scenario = result.table(), result.scenario
        if not rows.column("full_count").missing.all():
            result = replace(result, scenario=replace(scenario, forces=fullest(scenario.forces)))
        idle = super().idle_inputs(result)
        if rows.column("launched_count").missing.all():
            idle |= {"optimiser.injection"}
        if not scenario.settings.checked:
            idle |= {"optimiser.full_forces", "optimiser.launches"}
        return idle


def fullest(forces: Forces) -> Forces:
    """Those of the check. The user's atmosphere and activity stay."""
    values = PRESETS["full"].values
    degree = max(values["gravity_degree"], forces.gravity_degree)
    return forces.model_copy(update=values | {"gravity_degree": degree, "gravity_order": None})

"""Catalogue parameters and field lines at given points."""

from collections.abc import Iterator

from core.base.text import msg
from core.results.bearing import idle_line_inputs
from core.results.charts import Chart
from core.results.findings import Figure
from core.results.result import Result
from core.studies import GEOPHYSICS, Study


class Declaration(Study):
    title, group = msg("At points"), GEOPHYSICS
    intro = msg("Type a point or choose a file of them, and press Run to get its parameters.")
    uses = ("forces", "magnetic")

    def charts(self, result: Result) -> Iterator[Chart]:
        if result.has("lines"):
            yield Chart("lines", "lines", "arc_km", ("alt_km",), by="point")

    def figure(self, result: Result) -> Figure:
        return "map"

    def idle_inputs(self, result: Result) -> set[str]:
        unneeded = idle_line_inputs(self.id, result.scenario.settings.parameters)
        return super().idle_inputs(result) | unneeded

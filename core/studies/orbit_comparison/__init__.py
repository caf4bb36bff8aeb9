"""The differences between two orbits: radial, along the track and across it."""

from collections.abc import Iterator

from core.base.text import msg
from core.results.charts import Chart
from core.results.findings import Figure
from core.results.result import Result
from core.studies import ORBITS, Study


class Declaration(Study):
    title, group = msg("Orbit comparison"), ORBITS
    intro = msg(
        "Compares two orbits, such as the predicted with the actual one. Add the actual orbit "
        "from its file under Satellites, choose it as the reference, and press Run."
    )
    uses = ("span", "satellites", "forces")
    usual_days = 3

    def charts(self, result: Result) -> Iterator[Chart]:
        for id in ("radial_m", "along_track_m", "cross_track_m"):
            yield Chart("lines", "differences", "time", (id,))

    def figure(self, result: Result) -> Figure:
        """The component in which the two differ most."""
        return list(self.charts(result))[int(result.table("summary")["rms_m"][:3].argmax())]

"""The height and the volume of an aurora, from two or more views."""

from collections.abc import Iterator, Sequence
from typing import Any

from core.base.text import msg
from core.earth.time import as_datetime
from core.results.charts import Chart
from core.results.result import Result
from core.results.sequels import Sequel
from core.scenario.channels import outlooks_in
from core.scenario.sections import Satellite
from core.scenario.views.imagers import completed_view
from core.studies import GEOPHYSICS, Study

_PLANNED_PEAK_KM = 90.0, 300.0
UNUSED_OF_A_VIEW = ("van_rhijn", "min_intensity")
_WITHOUT_A_FILE = {"camera", "station", "satellite", "lens", "mounting", "time", "shape", "channel"}


class Declaration(Study, Sequel):
    title, group = msg("Triangulation"), GEOPHYSICS
    intro = msg(
        "Choose images of one aurora from two or more places, on the ground or in orbit, and "
        "press Run to find its height and its shape in three dimensions."
    )
    uses = ("stations", "satellites", "forces", "magnetic")

    follows, offer = "overlap", msg("Try with a model arc")
    offer_hint = msg("Render what both imagers would see of a model arc, and reconstruct it")

    def settings_from(self, result: Result, row: int) -> dict[str, Any]:
        from core.aurora.stereo.parallax import USUAL_AIM_ERROR_DEG

        low_km, high_km = _PLANNED_PEAK_KM
        outlooks = outlooks_in(result.scenario)
        peak_km = min(max(outlooks[0].height_km, low_km), high_km)
        return {
            "time": as_datetime(result.table()["peak_time"][row].astype("datetime64[s]")),
            "views": [
                {"satellite": e.satellite.name} | ({"channel": e.channel_name} if e.channel else {})
                for e in outlooks
            ],
            "low_km": round(0.7 * peak_km),
            "high_km": round(1.8 * peak_km),
            "aim_error_deg": USUAL_AIM_ERROR_DEG,
            "arc": {"peak_km": peak_km},
        }

    def completed(self, section: Any, satellites: Sequence[Satellite]) -> Any:
        """A channel's wavelength chooses among a view's files. Its height is what is sought."""
        if not isinstance(section, dict) or not isinstance(section.get("views"), list):
            return section
        views = [
            completed_view(each, each.get("satellite"), satellites, _wanted_by(each))
            if isinstance(each, dict)
            else each
            for each in section["views"]
        ]
        return section | {"views": views}

    def charts(self, result: Result) -> Iterator[Chart]:
        if len(result.table("curve")):
            yield Chart("lines", "curve", "height_km", ("correlation",))
        if result.has("crest") and len(result.table("crest")):
            yield Chart("points", "crest", "along_km", ("peak_height_km",))
        views = result.table("views")
        for number, name, unit in zip(views["number"], views["camera"], views["unit"], strict=True):
            yield Chart("image", colour=f"view_{number}_intensity", label=name, unit=unit)
        if "column_emission" in result.arrays:
            label = msg("Brightness of the field lines")
            yield Chart("image", colour="column_emission", label=label, unit=views["unit"][0])
            yield Chart("image", colour="peak_height_km", label=msg("Peak height"), unit=msg("km"))

    def aims_imagers(self, settings: Any) -> bool:
        return any(each.camera == "satellite" for each in settings.views)

    def idle_inputs(self, result: Result) -> set[str]:
        idle, settings = super().idle_inputs(result), result.scenario.settings
        idle |= {f"triangulation.views.{key}" for key in UNUSED_OF_A_VIEW}
        for number, view in enumerate(settings.views, 1):
            keys = set() if view.file else set(type(view).model_fields) - _WITHOUT_A_FILE
            is_flat = view.lens and view.lens.model == "grid"
            keys = keys - {"height_km"} if is_flat else keys | {"height_km"}
            idle |= {f"triangulation.views[{number}].{key}" for key in keys}
        if not settings.is_synthetic:
            idle.add("triangulation.arc")
        return idle if self.aims_imagers(settings) else idle | {"satellites"}


def _wanted_by(view: dict[str, Any]) -> tuple[str, ...]:
    return ("wavelength_nm",) if view.get("file") and view.get("satellite") else ()

"""Two images of one aurora, compared along the field lines."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from core.aurora.energy.quantities import ENERGY
from core.base.text import msg
from core.parameters.catalogue import parameter_named
from core.results.charts import Chart
from core.results.findings import Figure
from core.results.result import Result
from core.scenario.sections import Satellite
from core.scenario.views.imagers import completed_view
from core.studies import GEOPHYSICS, Study
from core.studies.conjugation.energy.telling import energy_charts, idle_energy_inputs
from core.studies.conjugation.roles import ROLES, about, image_array

_OF_A_CHANNEL = ("height_km", "wavelength_nm")
_OF_A_FILE = (
    *("colour", "gamma", "dark", "dataset", "interval_s", "clock_offset_s"),
    *("flat_file", "van_rhijn", "extinction_mag"),
)


class Declaration(Study):
    title, group = msg("Image conjugation"), GEOPHYSICS
    intro = msg(
        "Open an all-sky picture to lay it on the map. With two images of one aurora, Run shows "
        "which pixels lie on the same field line and what their true ratio is."
    )
    uses = ("stations", "satellites", "forces", "magnetic")
    takes_pictures = True

    def completed(self, section: Any, satellites: Sequence[Satellite]) -> Any:
        if not isinstance(section, dict):
            return section
        views = {role: section[role] for role in ROLES if isinstance(section.get(role), dict)}
        usual = views.get("source", {}).get("satellite")
        return section | {
            role: completed_view(view, view.get("satellite") or usual, satellites, _OF_A_CHANNEL)
            for role, view in views.items()
        }

    def charts(self, result: Result) -> Iterator[Chart]:
        channels = result.table("channels")
        titles = channels.column("channel").choices
        units = dict(zip(titles, channels["unit"], strict=False))
        images = (
            *((f"{role}_intensity", titles[role], unit, role) for role, unit in units.items()),
            ("warped_intensity", msg("Target by field line"), units["target"], "target"),
            ("ratio", msg("Ratio by field line"), "", "ratio"),
            ("overlay_ratio", msg("Ratio by overlay"), "", "ratio"),
            ("field_angle_deg", msg("Angle from the sight to the field"), "°", ""),
        )
        for id, label, unit, scale in images:
            if id in result.arrays:
                role = next((each for each in units if id == f"{each}_intensity"), "source")
                marks = _pierced(result, list(titles).index(role))
                yield Chart("image", colour=id, label=label, unit=unit, scale=scale, marks=marks)
        yield from energy_charts(result)
        for each in map(parameter_named, result.scenario.settings.image_parameters):
            for role in units:
                if (id := image_array(role, each.id)) in result.arrays and not each.choices:
                    yield Chart("image", colour=id, label=about(role, each.label), unit=each.unit)

    def figure(self, result: Result) -> Figure:
        """What the images give together; one picture alone is laid on the map."""
        images = {each.colour: each for each in self.charts(result)}
        drawn = (
            id
            for id in (ENERGY.id, "ratio")
            if id in images and np.isfinite(result.arrays[id]).any()
        )
        return images.get(next(drawn, ""), "map")

    def aims_imagers(self, settings: Any) -> bool:
        return any(each.camera == "satellite" for each in settings.channels.values())

    def idle_inputs(self, result: Result) -> set[str]:
        idle, settings = super().idle_inputs(result), result.scenario.settings
        idle |= idle_energy_inputs(result)
        for role, channel in settings.channels.items():
            if not channel.file:
                idle |= {f"conjugation.{role}.{key}" for key in _OF_A_FILE}
        is_marked = any(each.id == "tracks" for each in result.tables)
        return idle if is_marked or self.aims_imagers(settings) else idle | {"satellites"}


def _pierced(result: Result, channel: int) -> tuple[tuple[float, float, str], ...]:
    """The pixels of a channel through which its station sees the satellites."""
    marks = result.table("marks")
    is_satellite = [each == "satellite" for each in marks.column("mark").choices]
    rows = zip(
        *(marks[id].tolist() for id in ("channel", "mark", "row", "col", "name")), strict=True
    )
    return tuple((*at,) for own, kind, *at in rows if own == channel and is_satellite[kind])

"""The tables and map layers of a conjugation."""

from collections.abc import Mapping

import numpy as np

from core.base.arrays import floats
from core.base.layer import Layer, path_layer, point_layer
from core.base.progress import Progress
from core.base.table import Table, column, table
from core.base.text import msg
from core.earth.ellipsoid import geodetic_from_itrs
from core.earth.time import utc_from_tt
from core.optics.cameras.outline import outline_pixels
from core.parameters.evaluation import Evaluator
from core.results.columns import number_column
from core.scenario.model import Scenario
from core.scenario.views.intensity import UNITS
from core.scenario.views.stands import Stand
from core.studies.conjugation.energy.meter import Meter
from core.studies.conjugation.pair import Pair
from core.studies.conjugation.roles import ROLES
from core.studies.conjugation.scene import Scene
from core.studies.conjugation.settings import Settings

_VIEWS = {
    "source": msg("View of the source"),
    "target": msg("View of the target"),
    "third": msg("View of the third channel"),
}


def pixel_table(
    pair: Pair, meter: Meter | None, scenario: Scenario[Settings], progress: Progress
) -> Table:
    """The pinned pixels, with the parameters of their places at the source's height and time."""
    settings = scenario.settings
    rows, cols = floats(settings.pixels).reshape(-1, 2).T
    columns = [number_column(len(rows)), *pair.columns(rows, cols, progress.part(0, 0.5))]
    taken = {each.id for each in columns}
    if names := [name for name in settings.parameters if name not in taken]:
        points_km, _ = pair.scene.points("source", rows, cols)
        evaluator = Evaluator(names, pair.scene.model, forces=scenario.forces)
        columns += evaluator.at(points_km, pair.scene.views["source"].tt_s, progress.part(0.5, 1))
    if meter:
        columns += meter.columns(rows, cols, progress.part(1, 1))
    return table("pixels", msg("Pinned pixels"), columns)


def pin_layer(pixels: Table) -> Layer:
    rows = np.flatnonzero(np.isfinite(pixels["lat_deg"]))
    lat_deg, lon_deg = pixels["lat_deg"][rows], pixels["lon_deg"][rows]
    return point_layer("pixels", msg("Pinned pixels"), lat_deg, lon_deg, rows)


def view_layers(scene: Scene) -> list[Layer]:
    layers = []
    for role, view in scene.views.items():
        points_km, _ = scene.points(role, *outline_pixels(view.camera, view.height_km))
        lat_deg, lon_deg, _ = geodetic_from_itrs(points_km)
        layers.append(path_layer(f"{role}_view", _VIEWS[role], [(lat_deg, lon_deg)]))
    return layers


def channel_table(
    pair: Pair, settings: Settings, stands: Mapping[str, Stand], wavelengths_nm: Mapping[str, float]
) -> Table:
    """What was used for each channel, whether it was typed, read from a header or estimated."""
    roles, views = list(settings.channels), pair.scene.views
    files = [each.file.name if each.file else "" for each in settings.channels.values()]
    lat_deg, lon_deg, alt_km = geodetic_from_itrs(floats([stands[k].origin_itrs_km for k in roles]))
    images = [pair.images.get(role) for role in roles]

    def of_images(name: str) -> list[float]:
        values = [getattr(each, name) if each else np.nan for each in images]
        return [value if np.isfinite(value) else np.nan for value in values]

    unknown = [msg("It is not known, or does not apply.")]
    columns = [
        column("channel", msg("Channel"), [list(ROLES).index(k) for k in roles], choices=ROLES),
        column("time", msg("Time"), utc_from_tt(floats([stands[k].tt_s for k in roles])), 3),
        column(
            "wavelength_nm",
            msg("Wavelength"),
            [wavelengths_nm[k] for k in roles],
            1,
            reasons=unknown,
        ),
        column("height_km", msg("Emission height"), [views[k].height_km for k in roles], 1),
        column("camera", msg("Camera"), [stands[k].name for k in roles]),
        column("lat_deg", msg("Latitude"), lat_deg, 3),
        column("lon_deg", msg("Longitude"), lon_deg, 3),
        column("alt_km", msg("Height"), alt_km, 2),
        column("rows", msg("Rows"), [views[k].camera.shape[0] for k in roles]),
        column("cols", msg("Columns"), [views[k].camera.shape[1] for k in roles]),
        column("exposure_s", msg("Exposure"), of_images("exposure_s"), 3, reasons=unknown),
        column("dark_level", msg("Dark level"), of_images("dark_level"), 1, reasons=unknown),
        column("min_intensity", msg("Weakest signal"), of_images("weakest"), 2, reasons=unknown),
        column("max_intensity", msg("Saturation"), of_images("saturated"), 1, reasons=unknown),
        column("unit", msg("Unit"), [UNITS[each.unit] if each else "" for each in images]),
        column(
            "file", msg("File"), [msg("Synthetic")] * len(roles) if settings.is_synthetic else files
        ),
    ]
    return table("channels", msg("Channels"), columns)

"""Known points and lines in each image: verticals, field lines, the horizon, the edge of view."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from core.base.arrays import Floats, dot, norm, unit
from core.base.table import Table, column, table
from core.base.text import msg
from core.earth.ellipsoid import geodetic_from_itrs, itrs_from_geodetic, local_axes
from core.optics.cameras.camera import Codes, look_angles_deg
from core.optics.cameras.sight import REASONS, Sight
from core.parameters.evaluation import Evaluator
from core.scenario.model import Scenario, ticked_stations
from core.scenario.views.intensity import UNITS
from core.scenario.views.stands import Stand
from core.studies.conjugation.pair import Pair
from core.studies.conjugation.roles import ROLES
from core.studies.conjugation.scene import Scene, View
from core.studies.conjugation.settings import Settings
from core.studies.conjugation.tracks import NOW, Track

KINDS = {
    "zenith": msg("Zenith"),
    "magnetic-zenith": msg("Magnetic zenith"),
    "nadir": msg("Under the satellite"),
    "satellite-field-line": msg("Satellite's field line"),
    "station-vertical": msg("Station's vertical"),
    "station-field-line": msg("Station's field line"),
    "satellite": msg("Satellite in the sky"),
}
_SAME_PLACE_KM = 1e-3
_SPOKES = 120


def marks_table(
    scenario: Scenario[Settings],
    pair: Pair,
    stands: Mapping[str, Stand],
    tracks: Mapping[str, list[Track]],
) -> Table:
    """A camera's own marks are always listed, and those of others if they are in view."""
    parts: list[tuple[Any, ...]] = []
    for role, view in pair.scene.views.items():
        origin_km = view.camera.origin_itrs_km
        axes = np.array(local_axes(*geodetic_from_itrs(origin_km)[:2]))
        marks = _marks(scenario, pair.scene, stands, role, tracks.get(role, []))
        for kind, names, points_km, status, is_own in marks:
            pixels = view.pixels(points_km, status)
            kept = np.flatnonzero(is_own | (status == Sight.SEEN))
            codes = np.full((2, len(kept)), [[list(ROLES).index(role)], [list(KINDS).index(kind)]])
            seen = pair.seen(role, *pixels) if role in pair.images else np.nan * pixels[0]
            values = (*pixels, *look_angles_deg((points_km - origin_km) @ axes.T), seen)
            own = np.array(names, object), points_km, np.full(len(names), view.tt_s), status
            parts.append((*codes, *(each[kept] for each in (*own, *values))))
    roles, kinds, owners, places_km, tt_s, status, rows, cols, azimuth, elevation, seen = map(
        np.concatenate, zip(*parts, strict=True)
    )
    lat_deg, lon_deg, _ = geodetic_from_itrs(places_km)
    why: dict[str, Any] = {"reasons": REASONS, "reason_codes": status}
    columns = [
        column("channel", msg("Channel"), roles, choices=ROLES),
        column("mark", msg("Mark"), kinds, choices=KINDS),
        column("name", msg("Name"), owners),
        column("row", msg("Row"), rows, 2, **why),
        column("col", msg("Column"), cols, 2, **why),
        column("lat_deg", msg("Latitude"), lat_deg, 3, **why),
        column("lon_deg", msg("Longitude"), lon_deg, 3, **why),
        column("azimuth_deg", msg("Azimuth"), azimuth, 2, **why),
        column("elevation_deg", msg("Elevation"), elevation, 2, **why),
        *Evaluator(["cgm_lat_deg", "cgm_lon_deg", "mlt_h"], pair.scene.model).at(places_km, tt_s),
    ]
    if units := {each.unit for each in pair.images.values()}:
        unit_text = UNITS[units.pop()] if len(units) == 1 else ""
        none = [msg("It has no value here.")]
        columns.append(
            column("intensity", msg("Brightness"), seen, 1, unit=unit_text, reasons=none)
        )
    return table("marks", msg("Marks"), columns)


def horizon_pixels(view: View, stand: Stand) -> Floats:
    """A ground camera's horizon as a ring, `[2, n]`, from north through east."""
    azimuth = np.linspace(0, 2 * np.pi, _SPOKES + 1)
    local = np.column_stack([np.cos(azimuth), np.sin(azimuth), np.full(len(azimuth), 1e-8)])
    return view.camera.pixels_towards(local @ stand.axes_itrs)


def compass_pixels(view: View, outline: Floats) -> Floats:
    """The points of an orbital camera's outline that lie north, east, south and west of it."""
    if not outline.size:
        return outline
    ring_km = view.camera.points(outline[0], outline[1], view.height_km)[0]
    middle_km = ring_km.mean(axis=0)
    north, east, _ = local_axes(*geodetic_from_itrs(middle_km)[:2])
    bearings = unit(ring_km - middle_km) @ np.array([north, east, -north, -east]).T
    return outline[:, bearings.argmax(axis=0)]


def _marks(
    scenario: Scenario[Settings],
    scene: Scene,
    stands: Mapping[str, Stand],
    role: str,
    tracks: list[Track],
) -> list[tuple[str, list[str], Floats, Codes, bool]]:
    """For each kind: names, points on the layer, their status, and if they are the camera's own."""
    view, stand, channels = scene.views[role], stands[role], scenario.settings.channels
    found: list[tuple[str, list[str], Floats, Codes, bool]] = []

    def add(kinds: tuple[str, str], names: list[str], places_km: Floats, is_own: bool) -> None:
        lat_deg, lon_deg, _ = geodetic_from_itrs(places_km)
        vertical_km = itrs_from_geodetic(lat_deg, lon_deg, view.height_km)
        traced = scene.model.trace(places_km, scene.tt_s, view.height_km)
        found.append((kinds[0], names, vertical_km, np.zeros(len(names), np.uint8), is_own))
        found.append((kinds[1], names, traced.position_itrs_km, traced.status.copy(), is_own))

    of_satellite = ("nadir", "satellite-field-line")
    origin_km = stand.origin_itrs_km[None]
    if channels[role].camera == "satellite":
        add(of_satellite, [stand.name], origin_km, True)
    else:
        up = local_axes(*geodetic_from_itrs(origin_km)[:2])[2]
        field = unit(scene.model.field_itrs_nt(origin_km, scene.tt_s))
        for kind, ray in (
            ("zenith", up),
            ("magnetic-zenith", np.copysign(1, dot(field, up)) * field),
        ):
            point_km = view.camera.reach(ray, view.height_km)
            found.append((kind, [stand.name], point_km, np.zeros(1, np.uint8), True))
        flying = {stands[k].name: stands[k] for k in channels if channels[k].camera == "satellite"}
        for name, each in flying.items():
            add(of_satellite, [name], each.origin_itrs_km[None], False)
        for track in tracks:
            now, seen = np.s_[NOW : NOW + 1], np.zeros(1, np.uint8)
            found.append(("satellite", [track.name], track.sight_km[now], seen, False))
            if track.name not in flying:  # which is marked where it took its own image
                status = track.foot_status[now].copy()
                found.append((of_satellite[1], [track.name], track.foot_km[now], status, False))
    sites = {
        each.name: itrs_from_geodetic(each.lat_deg, each.lon_deg, each.alt_km)
        for each in ticked_stations(scenario)
    }
    sites |= {
        stands[k].name: stands[k].origin_itrs_km
        for k in channels
        if channels[k].camera == "station"
    }
    sites = {name: at for name, at in sites.items() if norm(at - origin_km[0]) > _SAME_PLACE_KM}
    if sites:
        add(
            ("station-vertical", "station-field-line"),
            list(sites),
            np.array([*sites.values()]),
            False,
        )
    return found

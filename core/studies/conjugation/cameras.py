"""Each channel's camera, from the scenario and the headers of its images."""

from collections.abc import Mapping

from core.base.errors import InputError, KeyPath, blamed_on
from core.base.progress import Progress
from core.base.text import msg
from core.formats.images.header import Header
from core.magnetic.model import FieldModel
from core.optics.cameras.camera import Camera
from core.optics.cameras.lens import Shape
from core.scenario.model import Scenario
from core.scenario.sections import Satellite, Station
from core.scenario.views.lenses import ground_camera
from core.scenario.views.settings import Channel
from core.scenario.views.stands import Stand, in_orbit, on_ground, orbital_camera, station_of
from core.studies.conjugation.roles import ROLES
from core.studies.conjugation.scene import Scene, View, turn_rad
from core.studies.conjugation.settings import Settings


def stands_of(
    scenario: Scenario[Settings],
    headers: Mapping[str, Header],
    times_tt_s: Mapping[str, float],
    notes: list[str],
    progress: Progress,
) -> dict[str, Stand]:
    stands: dict[str, Stand] = {}
    usual: Station | None = None
    flown: dict[Satellite, list[str]] = {}
    satellites = scenario.settings.flown(scenario)
    for role, channel in scenario.settings.channels.items():
        if role in satellites:
            flown.setdefault(satellites[role], []).append(role)
            continue
        # A station named for the source also overrides a place that both headers share.
        is_beside = headers[role].place_deg == headers["source"].place_deg
        header = Header() if usual and "source" in stands and is_beside else headers[role]
        with blamed_on("conjugation", role):
            station = station_of(scenario, channel, header, ROLES[role], notes, usual)
        usual, stands[role] = usual or station, on_ground(station, times_tt_s[role])
    for (satellite, roles), share in zip(flown.items(), progress.shares(len(flown)), strict=True):
        shots: dict[KeyPath, tuple[Channel, float]] = {
            ("conjugation", role): (scenario.settings.channels[role], times_tt_s[role])
            for role in roles
        }
        stands.update(zip(roles, in_orbit(scenario, satellite, shots, notes, share), strict=True))
    return stands


def scene_of(
    scenario: Scenario[Settings],
    stands: Mapping[str, Stand],
    shapes: Mapping[str, Shape],
    model: FieldModel,
    tt_s: float,
) -> Scene:
    settings = scenario.settings
    views = {
        role: View(
            _camera(scenario, role, stands[role], shapes),
            channel.height_km,
            stands[role].tt_s,
            turn_rad(settings, tt_s, stands[role].tt_s),
        )
        for role, channel in settings.channels.items()
    }
    is_grid = settings.source.camera == "station" and settings.lens_of("source").model == "grid"
    is_vertical = settings.overlay == "vertical" or (settings.overlay == "auto" and is_grid)
    return Scene(views, model, tt_s, is_vertical)


def _camera(
    scenario: Scenario[Settings], role: str, stand: Stand, shapes: Mapping[str, Shape]
) -> Camera:
    settings, shape = scenario.settings, shapes[role]
    channel, owner = settings.channels[role], settings.lens_owner(role)
    if channel.camera == "satellite":
        satellite = settings.flown(scenario)[role]
        with blamed_on("conjugation", role):
            return orbital_camera(channel, satellite, stand, shape)
    if shapes[owner] != shape and not settings.lens_of(role).is_guess:
        text = msg("This image differs in size from the source, so it needs its own lens.")
        raise InputError(text, "conjugation", role, "lens")
    with blamed_on("conjugation", owner, "lens"):
        return ground_camera(settings.channels[owner], stand, shape, channel.height_km)

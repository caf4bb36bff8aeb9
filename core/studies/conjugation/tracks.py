"""The mission's satellites in ground images: where each is seen, and where its footpoint is."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from core.base.arrays import Floats, floats, unit
from core.base.progress import Progress
from core.base.table import Table, column, table
from core.base.text import msg
from core.earth.time import utc_from_tt
from core.magnetic.lines import Goal
from core.optics.cameras.camera import Codes
from core.optics.cameras.sight import REASONS, Sight
from core.orbit.trajectory import Trajectory
from core.scenario.model import Scenario
from core.scenario.views.flights import flown_near
from core.studies.conjugation.roles import ROLES
from core.studies.conjugation.scene import Scene, View
from core.studies.conjugation.settings import Settings

_STEPS_S = np.arange(-300.0, 301.0, 10.0)
NOW = len(_STEPS_S) // 2
"""The step of a track that is at the channel's own time."""


@dataclass(frozen=True, eq=False)
class Track:
    """Points of a channel's layer: towards a satellite, and on its field line."""

    name: str
    sight_km: Floats
    foot_km: Floats
    foot_status: Codes


def tracks_of(
    scenario: Scenario[Settings], scene: Scene, notes: list[str], progress: Progress
) -> dict[str, list[Track]]:
    """For each ground channel. A satellite with no orbit then is noted, and stops nothing."""
    channels = scenario.settings.channels
    views = {role: view for role, view in scene.views.items() if channels[role].camera == "station"}
    tracks: dict[str, list[Track]] = {role: [] for role in views}
    if views:
        times_tt_s = [view.tt_s for view in views.values()]
        span_tt_s = min(times_tt_s) + _STEPS_S[0], max(times_tt_s) + _STEPS_S[-1]
        for name, trajectory in flown_near(scenario, span_tt_s, notes, progress):
            for role, view in views.items():
                tracks[role].append(_track(name, trajectory, view, scene))
    return tracks


def track_tables(tracks: Mapping[str, list[Track]], scene: Scene) -> tuple[Table, ...]:
    """The steps at which a satellite or its footpoint is in view; no table if there is none."""
    parts = []
    for role, view in scene.views.items():
        for track in tracks.get(role, ()):
            pixels = [
                view.camera.pixels(at, view.height_km) for at in (track.sight_km, track.foot_km)
            ]
            kept = np.flatnonzero(np.isfinite(pixels).any(axis=(0, 1)))
            roles = np.full(len(kept), list(ROLES).index(role))
            names = np.full(len(kept), track.name, object)
            parts.append((roles, names, view.tt_s + _STEPS_S[kept], *np.vstack(pixels)[:, kept]))
    if not any(len(each[0]) for each in parts):
        return ()
    roles, names, tt_s, rows, cols, foot_rows, foot_cols = map(
        np.concatenate, zip(*parts, strict=True)
    )
    unseen = [REASONS[Sight.OUT_OF_VIEW]]
    columns = [
        column("channel", msg("Channel"), roles, choices=ROLES),
        column("satellite", msg("Satellite"), names),
        column("time", msg("Time"), utc_from_tt(tt_s)),
        column("row", msg("Row"), rows, 2, reasons=unseen),
        column("col", msg("Column"), cols, 2, reasons=unseen),
        column("foot_row", msg("Footpoint's row"), foot_rows, 2, reasons=unseen),
        column("foot_col", msg("Footpoint's column"), foot_cols, 2, reasons=unseen),
    ]
    return (table("tracks", msg("Tracks"), columns),)


def _track(name: str, trajectory: Trajectory, view: View, scene: Scene) -> Track:
    """The footpoint is that in the camera's hemisphere, wherever the satellite is."""
    position_km = trajectory.position_itrs_km(view.tt_s + _STEPS_S)
    origin_km = view.camera.origin_itrs_km
    sight_km = view.camera.reach(floats(unit(position_km - origin_km)), view.height_km)
    is_northern = scene.model.field_itrs_nt(origin_km[None], scene.tt_s)[0] @ origin_km < 0
    goal: Goal = "north" if is_northern else "south"
    traced = scene.model.trace(position_km, scene.tt_s, view.height_km, goal)
    return Track(name, sight_km, traced.position_itrs_km, traced.status)

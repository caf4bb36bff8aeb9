"""The brightness at the satellites' footpoints, and towards the satellites, frame by frame."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from core.base.arrays import Floats, Ints, floats, norm, unit
from core.base.progress import Progress
from core.base.table import Table, column, table
from core.base.text import msg
from core.earth.ellipsoid import geodetic_from_itrs, local_axes
from core.earth.time import utc_from_tt
from core.formats.images.series import Frame, Series
from core.formats.images.survey import skipped_notes
from core.magnetic.lines import Goal
from core.magnetic.model import FieldModel
from core.orbit.trajectory import Trajectory
from core.results.keograms import paired, reach_s
from core.scenario.views.intensity import UNITS
from core.studies.series.cuts import corrected_deg
from core.studies.series.eyes import Eye, within
from core.studies.series.gathering import usable
from core.studies.series.probes import Probe, mean_of
from core.studies.series.settings import Settings

_COARSE_S = 60.0
_SLACK_KM = 400.0  # more than a footpoint moves in half of that
_SIDE = 7  # points along each side of the box

Part = dict[str, Any]


class Footpoints:
    """`series` holds the frames of each eye; the target, if any, is the last of them."""

    id, title = "footpoints", msg("Footpoints")

    def __init__(self, settings: Settings, series: Mapping[Eye, Series], model: FieldModel) -> None:
        self._settings, self._series, self._model = settings, series, model
        self._eyes = list(series)
        self._target = self._eyes.pop() if settings.target else None
        self.notes: list[str] = []

    def table(self, flown: Mapping[str, Trajectory], progress: Progress) -> Table:
        """A row for each frame in which a footpoint is in view, in the order of time."""
        parts = []
        for eye, share in zip(self._eyes, progress.shares(len(self._eyes)), strict=True):
            parts.append(self._part(eye, flown, share))

        def joined(id: str, kind: Any = float) -> Any:
            return np.concatenate([np.zeros(0, kind), *(each[id] for each in parts)])

        units = {each.sample.unit for each in self._eyes}
        name, why = UNITS[units.pop()] if len(units) == 1 else "", [msg("It has no value here.")]
        columns = [
            column("time", msg("Time"), utc_from_tt(joined("tt_s")), 1),
            column("satellite", msg("Satellite"), joined("satellite", object)),
            column("camera", msg("Camera"), joined("camera", object)),
            column("intensity", msg("Brightness"), joined("intensity"), 1, unit=name, reasons=why),
        ]
        if self._target:
            name, why = UNITS[self._target.sample.unit], [NO_RATIO]
            columns += [
                column(
                    "target_intensity", msg("Target"), joined("target"), 1, unit=name, reasons=why
                ),
                column("ratio", msg("Ratio by field line"), joined("ratio"), 3, reasons=why),
            ]
        for id, label, decimals in (
            ("lat_deg", msg("Latitude"), 3),
            ("lon_deg", msg("Longitude"), 3),
            ("cgm_lat_deg", msg("Corrected latitude"), 3),
            ("elevation_deg", msg("Elevation"), 2),
            ("row", msg("Row"), 2),
            ("col", msg("Column"), 2),
            ("azimuth_deg", msg("Azimuth"), 2),
        ):
            columns.append(column(id, label, joined(id), decimals))
        rows = table(self.id, self.title, columns)
        return rows.take(np.argsort(rows["time"], kind="stable"))

    def _part(self, eye: Eye, flown: Mapping[str, Trajectory], progress: Progress) -> Part:
        """Each frame is read once, however many satellites it shows."""
        series = self._series[eye]
        frames, middles_s, found = within(series, self._settings), eye.middles_tt_s(series), []
        for name, trajectory in flown.items():
            places_km = self._places_km(eye, trajectory, middles_s[frames], progress.quiet())
            is_seen = np.isfinite(eye.pixels(places_km)[0])
            found.append(
                (frames[is_seen], places_km[is_seen], np.full(is_seen.sum(), name, object))
            )
        near, places_km, names = map(np.concatenate, zip(*found, strict=True))
        part = self._brightness(eye, near, places_km, progress)
        part["lat_deg"], part["lon_deg"], _ = geodetic_from_itrs(places_km)
        part["row"], part["col"] = eye.pixels(places_km)
        part["azimuth_deg"], part["elevation_deg"] = eye.look_deg(places_km)
        return part | {
            "tt_s": middles_s[near],
            "satellite": names,
            "camera": np.full(len(near), eye.station.name, object),
            "cgm_lat_deg": corrected_deg(places_km, middles_s[near], self._model)[0],
        }

    def _places_km(
        self, eye: Eye, trajectory: Trajectory, tt_s: Floats, progress: Progress
    ) -> Floats:
        """On the layer at each time; NaN where it is surely out of view."""
        near, places_km = (
            self._may_be_seen(eye, trajectory, tt_s, progress),
            np.empty((len(tt_s), 3)),
        )
        places_km[near], places_km[~near] = (
            self._feet_km(eye, trajectory, tt_s[near], progress),
            np.nan,
        )
        return places_km

    def _may_be_seen(
        self, eye: Eye, trajectory: Trajectory, tt_s: Floats, progress: Progress
    ) -> Any:
        """Few lines are traced to rule out most of a night."""
        _, firsts, group = np.unique(
            tt_s // (_COARSE_S / 2), return_index=True, return_inverse=True
        )
        apart_km = norm(
            self._feet_km(eye, trajectory, tt_s[firsts], progress) - eye.stand.origin_itrs_km
        )
        horizon_km = norm(
            eye.camera.reach(eye.stand.axes_itrs[:1], eye.height_km) - eye.stand.origin_itrs_km
        )
        # Where a line has no footpoint, the next one may have.
        return ~(apart_km > horizon_km + _SLACK_KM)[group]

    def _feet_km(
        self, eye: Eye, trajectory: Trajectory, tt_s: Floats, progress: Progress
    ) -> Floats:
        """In the camera's magnetic hemisphere, wherever the satellite is."""
        if not len(tt_s):
            return np.zeros((0, 3))
        field = self._model.field_itrs_nt(eye.stand.origin_itrs_km, eye.stand.tt_s)[0]
        goal: Goal = "north" if field @ eye.stand.axes_itrs[2] < 0 else "south"
        position_km = trajectory.position_itrs_km(tt_s)
        return self._model.trace(position_km, tt_s, eye.height_km, goal, progress).position_itrs_km

    def _brightness(self, eye: Eye, frames: Ints, feet_km: Floats, progress: Progress) -> Part:
        above, is_sound = self._means(eye, frames, feet_km, progress.part(0, 0.5))
        found = {"intensity": above, "target": np.nan * above, "ratio": np.nan * above}
        if (target := self._target) and eye is self._eyes[0]:
            tt_s, series = self._series[eye].tt_s[frames], self._series[target]
            ends_km = along_field(self._model, feet_km, eye, target)
            partners = paired(series.tt_s, tt_s, reach_s(series.tt_s))
            below, is_too = self._means(target, partners, ends_km, progress.part(0.5, 1))
            ratio = usable(above, eye.weakest) / usable(below, target.weakest)
            found |= {"target": below, "ratio": np.where(is_sound & is_too, ratio, np.nan)}
        return found

    def _means(
        self, eye: Eye, frames: Ints, feet_km: Floats, progress: Progress
    ) -> tuple[Floats, Any]:
        """Over a square round each point, and whether none of that is saturated."""
        steps_km = self._settings.footpoint_box_km * ((np.arange(_SIDE) + 0.5) / _SIDE - 0.5)
        means, is_sound = np.full(len(frames), np.nan), np.zeros(len(frames), bool)

        def read(index: int, frame: Frame) -> None:
            for k in np.flatnonzero(frames == index):
                north, east, _ = local_axes(*geodetic_from_itrs(feet_km[k])[:2])
                square_km = feet_km[k] + steps_km[:, None, None] * north + steps_km[:, None] * east
                values, top = Probe(eye, eye.pixels(square_km.reshape(-1, 3))).read(frame)
                means[k], is_sound[k] = mean_of(values), not (values >= top).any()

        skipped: list[str] = []
        self._series[eye].map(read, np.unique(frames[frames >= 0]).tolist(), skipped, progress)
        self.notes += map(eye.about, skipped_notes(skipped))
        return means, is_sound


class Sights(Footpoints):
    """The same where the lines from a camera to the satellites pierce its layer."""

    id, title = "sights", msg("Lines of sight")

    def _places_km(
        self, eye: Eye, trajectory: Trajectory, tt_s: Floats, progress: Progress
    ) -> Floats:
        rays = unit(trajectory.position_itrs_km(tt_s) - eye.stand.origin_itrs_km)
        return eye.camera.reach(floats(rays), eye.height_km)


NO_RATIO = msg(
    "The target has no frame then or no view of it, or a signal is too weak or saturated."
)


def along_field(model: FieldModel, points_km: Floats, eye: Eye, other: Eye) -> Floats:
    """From one camera's layer to another's."""
    if eye.height_km == other.height_km or not len(points_km):
        return points_km
    return model.trace(points_km, eye.stand.tt_s, other.height_km).position_itrs_km


def unseen_notes(names: Sequence[str], rows: Table) -> list[str]:
    unseen = [name for name in names if name not in set(rows["satellite"])]
    if not unseen:
        return []
    return [msg("No frame shows the footpoint of: {names}.", names=", ".join(unseen[:12]))]

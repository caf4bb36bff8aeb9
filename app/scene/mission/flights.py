"""Orbits over a stretch of time, tabulated by a worker so that a frame only interpolates.

This module imports numba, so only a worker imports it first.
"""

import contextlib
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from app.scene.mission.cast import Aim, Flyer, not_drawn
from app.scene.mission.moment import TRACK_S, Flying
from core.base.arrays import Floats, floats
from core.base.errors import InputError
from core.base.progress import Progress
from core.base.text import msg
from core.earth.frames import itrs_from_gcrs
from core.earth.time import EARLIEST, LATEST, tt_of
from core.optics.footprints.exact import Footprints
from core.optics.imager import Imager
from core.optics.pointing import Attitude
from core.orbit.propagation import NumericalTrajectory
from core.orbit.trajectory import Trajectory
from core.scenario.channels import outlook_of
from core.scenario.fingerprints import check_files
from core.scenario.sections import Satellite
from core.scenario.trajectories import attitude_of, trajectories_of
from core.search.platform import Platform

STEP_S = 60.0  # cubics between such nodes are good to a metre in a low orbit
_NOW = len(TRACK_S) // 2
_CROWD = 12  # more satellites get footprints of fewer vertices


def flying(platform: Platform, tt_s: float, footprint_itrs_km: Floats, height_km: float) -> Flying:
    """A satellite of a result, with the footprint that the result's method gives it."""
    when, turn = floats(tt_s), itrs_from_gcrs(tt_s)[0].T
    state = platform.trajectory.states_gcrs(when)
    here_km, motion_km_s, axes = (
        each[0] @ turn for each in (*state, platform.attitude(when, *state))
    )
    pose = here_km, motion_km_s, axes, footprint_itrs_km, here_km[None]
    return Flying(platform.name, platform.imager, *pose, height_km)


class _Eye(NamedTuple):
    """A channel, or with no name the imager's own field."""

    imager: Imager
    attitude: Attitude
    height_km: float


def _eyes_of(satellite: Satellite) -> dict[str, _Eye]:
    names = (None, *(each.name for each in satellite.imager.channels))
    outlooks = (outlook_of(satellite, name, math.nan) for name in names)
    return {e.channel_name: _Eye(e.imager, attitude_of(e.satellite), e.height_km) for e in outlooks}


class Hangar:
    """Keeps each integrated orbit while its satellite stays as it is. For one worker at a time."""

    def __init__(self) -> None:
        self._kept: dict[Any, NumericalTrajectory] = {}

    def keep_only(self, flyers: Sequence[Flyer]) -> None:
        keys = set(map(_key, flyers))
        self._kept = {key: each for key, each in self._kept.items() if key in keys}

    def trajectory(
        self, flyer: Flyer, span_tt_s: tuple[float, float], progress: Progress
    ) -> Trajectory:
        if kept := self._kept.get(key := _key(flyer)):
            kept.cover(*span_tt_s, progress)
            return kept
        (made,) = trajectories_of([flyer.satellite], flyer.forces, span_tt_s, progress)
        if isinstance(made, NumericalTrajectory):
            self._kept[key] = made
        return made


def _key(flyer: Flyer) -> Any:
    satellite = flyer.satellite.model_copy(update={"imager": Imager()})
    return satellite, flyer.forces, tuple(map(_changed_ns, satellite.files))


def _changed_ns(path: Path) -> int:
    with contextlib.suppress(OSError, ValueError):
        return path.stat().st_mtime_ns
    return 0


class Flights:
    def __init__(
        self,
        flyers: Sequence[Flyer],
        first_tt_s: float,
        last_tt_s: float,
        hangar: Hangar,
        progress: Progress,
    ) -> None:
        self.first_tt_s, self.last_tt_s = first_tt_s, last_tt_s
        self._limits_s = tt_of(EARLIEST), tt_of(LATEST)
        start_s, end_s = np.clip(TRACK_S[[0, -1]] + [first_tt_s, last_tt_s], *self._limits_s)
        self._tt_s = np.linspace(start_s, end_s, 2 + int((end_s - start_s) / STEP_S))
        self._names: list[str] = []
        self._problems: list[str] = []
        self._gaps: list[str] = []  # for each satellite, why it may be missing at some time
        self._eyes: dict[Imager, dict[str, _Eye]] = {}
        self._rows: dict[Imager, list[int]] = defaultdict(list)
        states = []
        for flyer in flyers:
            progress.report(0)
            satellite = flyer.satellite
            try:
                if flyer.provenance is not None:
                    check_files([satellite], flyer.provenance, "orbit_files")
                    check_files([satellite], flyer.provenance, "attitude_files")
                trajectory = hangar.trajectory(flyer, (start_s, end_s), progress)
                if satellite.imager not in self._eyes:
                    self._eyes[satellite.imager] = _eyes_of(satellite)
                states.append(np.hstack(trajectory.states_gcrs(self._tt_s)))
            except InputError as error:
                self._problems.append(not_drawn(satellite.name, error))
                continue
            self._rows[satellite.imager].append(len(self._names))
            self._names.append(satellite.name)
            cause = (msg("It has no orbit at this time."), *trajectory.notes)[-1]
            self._gaps.append(not_drawn(satellite.name, cause))
        self._states = np.reshape(states, (-1, len(self._tt_s), 6))
        self._rehearse()

    def at(
        self, tt_s: float, layer_km: float, aims: Mapping[str, Aim]
    ) -> tuple[tuple[Flying, ...], list[str]]:
        """The satellites that are there, and why each of the others is not.

        One that has no aim looks through its imager's own field, at `layer_km`.
        """
        times_s = np.clip(tt_s + TRACK_S, self._tt_s[0], self._tt_s[-1])
        to_itrs = itrs_from_gcrs(times_s)
        track_km, velocity_km_s = self._interpolated(times_s)
        position_km, velocity_km_s = track_km[:, _NOW], velocity_km_s[:, _NOW]
        track_km = (track_km.transpose(1, 0, 2) @ to_itrs.transpose(0, 2, 1)).transpose(1, 0, 2)
        is_there, turn = np.isfinite(position_km[:, 0]), to_itrs[_NOW].T
        is_crowd = len(self._names) > _CROWD

        def through(eye: _Eye, aim: Aim, rows: list[int]) -> list[Flying]:
            state = position_km[rows], velocity_km_s[rows]
            axes = eye.attitude(np.full(len(rows), tt_s), *state) @ turn
            here_km, motion_km_s = state[0] @ turn, state[1] @ turn
            footprints = Footprints.of(eye.imager, aim.height_km, here_km, axes)
            rings_km = footprints.outlines_itrs_km(32 if is_crowd else 96)
            return [
                Flying(
                    self._names[row], eye.imager, *pose, track_km[row], aim.height_km, aim.channel
                )  # type: ignore[call-arg]
                for row, *pose in zip(rows, here_km, motion_km_s, axes, rings_km, strict=True)
            ]

        found, usual = {}, Aim("", layer_km)
        for imager, all_rows in self._rows.items():
            eyes, by_aim = self._eyes[imager], defaultdict(list)
            for row in (row for row in all_rows if is_there[row]):
                aim = aims.get(self._names[row], usual)
                by_aim[aim if aim.channel in eyes else usual].append(row)
            for aim, rows in by_aim.items():
                others = [
                    through(eye, Aim(name, eye.height_km), rows)
                    for name, eye in eyes.items()
                    if name not in ("", aim.channel) and not is_crowd
                ]
                own = through(eyes[aim.channel], aim, rows)
                for row, each, *rest in zip(rows, own, *others, strict=True):
                    found[row] = each._replace(others=tuple(rest)) if rest else each
        missing = [self._gaps[row] for row in np.flatnonzero(~is_there)]
        return tuple(found[row] for row in sorted(found)), self._problems + missing

    def _interpolated(self, tt_s: Floats) -> tuple[Floats, Floats]:
        """Hermite's cubics for all satellites at once: GCRS states `[satellites, times, 3]`."""
        step_s = self._tt_s[1] - self._tt_s[0]
        place = (tt_s - self._tt_s[0]) / step_s
        node = np.minimum(place.astype(int), len(self._tt_s) - 2)
        u, before, after = (place - node)[:, None], self._states[:, node], self._states[:, node + 1]
        rise, start, end = after[..., :3] - before[..., :3], before[..., 3:], after[..., 3:]
        square = 3 * rise - step_s * (2 * start + end)
        cube = step_s * (start + end) - 2 * rise
        return (
            before[..., :3] + u * (step_s * start + u * (square + u * cube)),
            start + u * (2 * square + 3 * u * cube) / step_s,
        )

    def _rehearse(self) -> None:
        """Load every kernel and library that a frame will call."""
        import core.optics.footprints.shared  # noqa: F401

        itrs_from_gcrs(self._tt_s)
        position_km, velocity_km_s = np.array([[[7000.0, 0, 0]], [[0, 7.5, 0]]])
        for imager, attitude, _ in (each for own in self._eyes.values() for each in own.values()):
            axes = attitude(floats(self.first_tt_s), position_km, velocity_km_s)
            Footprints.of(imager, 0.0, position_km, axes).outlines_itrs_km()

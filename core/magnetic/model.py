"""The magnetic field of a scenario: its values and its lines, at ITRS points and times.

Build one with `core.scenario.geophysics.field_model(scenario.magnetic)`. Positions are `[n, 3]` in
km; a time or a height is one number or one for each point. A model is safe to share between
threads. A line is traced in the field of its starting time.
"""

import contextlib
import functools
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from core.base.arrays import Bools, Floats, floats, norm, rotate, unit
from core.base.parallel import map_threads, slices
from core.base.progress import Progress
from core.base.text import msg
from core.earth.celestial import sun_direction_itrs
from core.earth.ellipsoid import geodetic_from_itrs
from core.magnetic import external, field_kernels, goal_kernels, routines, trace_kernels
from core.magnetic.drivers import Drivers
from core.magnetic.field_kernels import Sources
from core.magnetic.frames import gsm_axes, tilt_deg
from core.magnetic.igrf import RADIUS_KM, igrf
from core.magnetic.igrf_kernels import series_of
from core.magnetic.igrf_values import fill_main_field_nt
from core.magnetic.lines import Goal, Line, Traced
from core.magnetic.settings import Magnetic, Tracing
from core.magnetic.status import Status
from core.magnetic.step_kernels import ARC
from core.magnetic.wind import Wind

_GOALS = {
    "near": goal_kernels.NEAR,
    "conjugate": goal_kernels.CONJUGATE,
    "north": goal_kernels.NORTH,
    "south": goal_kernels.SOUTH,
    "mirror": goal_kernels.MIRROR,
    "weakest": goal_kernels.WEAKEST,
    "equator": goal_kernels.EQUATOR,
}


class FieldModel:
    def __init__(self, settings: Magnetic | None = None, drivers: Drivers | None = None) -> None:
        self.settings = settings or Magnetic()
        self.drivers = drivers or Drivers()
        self.igrf = igrf()
        self.external = external.MODELS.get(self.settings.external.model)
        self.wind = Wind(self.settings.gsw, self.drivers)
        self._faces_wind = bool(self.external) and self.settings.external.frame == "gsw"
        self._is_limited = self.settings.tracing != Tracing()

    @functools.cached_property
    def main(self) -> "FieldModel":
        """IGRF alone, with the usual limits of tracing."""
        return FieldModel() if self.external or self._is_limited else self

    @functools.cached_property
    def _is_compiled(self) -> bool:
        return routines.is_compiled()

    @property
    def lines_at_once(self) -> int:
        """How many lines take a fraction of a second."""
        if not self.external:
            return 4096
        return 16 if self._is_compiled else 1

    def field_itrs_nt(
        self, position_km: Floats, tt_s: Floats | float, progress: Progress | None = None
    ) -> Floats:
        """The field, `[n, 3]`; NaN outside the region that the external model covers."""
        position_km = floats(position_km).reshape(-1, 3)
        values_nt = np.empty_like(position_km)

        def work(rows: slice, sources: Sources) -> None:
            fill_main_field_nt(self.igrf, sources.tt_s, position_km[rows], values_nt[rows])
            if self.external:
                field_kernels.add_external_nt(sources, position_km[rows], values_nt[rows])
                values_nt[rows][self._excluded(sources, position_km[rows])] = np.nan

        size = min(200 * self.lines_at_once, 32_768)
        self._in_parts(work, len(position_km), tt_s, size, progress)
        return values_nt

    def trace(
        self,
        position_km: Floats,
        tt_s: Floats | float,
        height_km: Floats | float,
        goal: Goal = "near",
        progress: Progress | None = None,
    ) -> Traced:
        """Follow each point's line to a height above the ellipsoid."""
        return self.survey(position_km, tt_s, [(goal, height_km)], progress)[0]

    def survey(
        self,
        position_km: Floats,
        tt_s: Floats | float,
        goals: Sequence[tuple[Goal, Floats | float]],
        progress: Progress | None = None,
        *,
        open_re: float | None = None,
    ) -> list[Traced]:
        """Find several goals, each with its height, in one walk along each line."""
        ends = self._survey(position_km, tt_s, goals, progress, open_re)[0]
        if inner_re := self.settings.tracing.inner_radius_re:
            for end in ends:
                under = norm(end.position_itrs_km) < inner_re * RADIUS_KM
                end.status[under] = Status.LOST
                end.position_itrs_km[under] = end.invariant_km[under] = np.nan
        return ends

    def line(self, position_km: Floats, tt_s: float, floor_km: float = 0.0) -> Line:
        """The line through one point, down to a height at both ends or as far as it is known."""
        height_km = float(geodetic_from_itrs(floats(position_km).reshape(3))[2])
        floor_km = min(floor_km, height_km)
        inner_km = (self.settings.tracing.inner_radius_re or 0) * RADIUS_KM
        inner_km = min(inner_km, float(norm(floats(position_km).reshape(3))))
        floors_km = np.full(2, floor_km)
        for _ in range(5 if inner_km else 1):  # an end under the inner sphere is raised on to it
            goals: list[tuple[Goal, Any]] = [("south", floors_km[0]), ("north", floors_km[1])]
            ends, walks = self._survey(position_km, tt_s, goals, None, None)
            lacks_km = [inner_km - norm(end.position_itrs_km)[0] for end in ends]
            floors_km = np.fmax(floors_km + lacks_km, floor_km)
        (south_km, south_arc_km), (north_km, north_arc_km) = map(_drawn, walks, ends)
        return Line(
            np.vstack([south_km[::-1], floats(position_km).reshape(1, 3), north_km]),
            np.r_[-south_arc_km[::-1], 0.0, north_arc_km],
            *(Status(end.status[0]) for end in ends),
        )

    def drivers_at(self, tt_s: Floats) -> Floats:
        """A column for each input of the external model that a file or the record may change."""
        if not self.external:
            return np.empty((len(tt_s), 0))
        typed = self.settings.external
        values = [self.drivers.at(key, getattr(typed, key), tt_s) for key in self.external.drivers]
        return np.column_stack(
            [*values, *(self.wind.source_itrs(tt_s).T if self._faces_wind else ())]
        )

    def notes(self, first_tt_s: float, last_tt_s: float) -> list[str]:
        """What a result that used the field in this span should say."""
        notes = self.igrf.notes(last_tt_s)
        if not self.external:
            return notes
        notes += self.drivers.notes(self.external.drivers, first_tt_s, last_tt_s)
        if self._faces_wind:
            notes += self.wind.notes(first_tt_s, last_tt_s)
        for key in self.external.ranges:
            typed = getattr(self.settings.external, key)
            values = self.drivers.between(key, typed, first_tt_s, last_tt_s)
            notes += self.external.range_notes(key, values)
        if not self._is_compiled:
            text = msg(
                "The fast external field models do not load on this computer. Slower ones with "
                "the same values were used."
            )
            notes.append(text)
        return notes

    @property
    def provenance(self) -> dict[str, str]:
        models = {"magnetic_field": self.igrf.name}
        if self.external:
            library = "IRBEM" if self._is_compiled else "geopack"
            models["magnetic_field"] += f" + {self.external.name} ({library})"
        if self._is_limited:
            limits, open_re = self.settings.tracing, self.settings.open_re
            models["tracing"] = (
                f"{limits.inner_radius_re or 0:g}–{open_re:g} Re, {limits.tolerance:g}"
                + ("" if limits.interpolate else ", every line")
            )
        return models | (self.wind.provenance if self._faces_wind else {})

    def _survey(
        self,
        position_km: Floats,
        tt_s: Floats | float,
        goals: Sequence[tuple[Goal, Floats | float]],
        progress: Progress | None,
        open_re: float | None,
    ) -> tuple[list[Traced], list[Floats]]:
        """Also returns the steps of one of the lines, against the field and along it."""
        position_km = floats(position_km).reshape(-1, 3)
        count = len(position_km)
        codes = np.array([_GOALS[goal] for goal, _ in goals], np.int64)
        heights_km = np.empty((count, len(goals)))
        for k, (_, height_km) in enumerate(goals):
            heights_km[:, k] = height_km
        found = np.full((count, len(goals), 6), np.nan)
        status = np.empty((count, len(goals)), np.uint8)
        open_km = (open_re or self.settings.open_re) * RADIUS_KM
        limits = goal_kernels.Limits(open_km, self.settings.tracing.tolerance)
        walks: list[Floats] = []

        def work(rows: slice, sources: Sources) -> None:
            steps = np.empty((2, trace_kernels.MAX_STEPS, 6, 3))
            # Beyond the magnetopause a line may wander for as many steps as it is allowed.
            excluded = self._excluded(sources, position_km[rows])
            starts_km = np.where(excluded[:, None], np.nan, position_km[rows])
            against, along = trace_kernels.survey(
                *(sources, starts_km, codes, heights_km[rows], limits),
                *(found[rows], status[rows], steps),
            )
            status[rows][excluded] = Status.OUTSIDE_MODEL
            walks[:] = steps[0, :against], steps[1, :along]

        self._in_parts(work, count, tt_s, self.lines_at_once, progress)
        ends = [
            Traced(found[:, k, :3].copy(), status[:, k], *found[:, k, 3:].T)
            for k in range(len(goals))
        ]
        return ends, walks

    def _in_parts(
        self,
        work: Callable[[slice, Sources], None],
        count: int,
        tt_s: Floats | float,
        size: int,
        progress: Progress | None,
    ) -> None:
        times_s = floats(np.broadcast_to(tt_s, count))
        self.igrf.check(times_s)
        parts = slices(count, size)
        progress = progress or Progress()

        def part(rows: slice) -> None:
            sources = self._sources(times_s[rows])
            with contextlib.ExitStack() as held:
                if self.external:
                    own = held.enter_context(routines.borrowed(self.external, self._is_compiled))
                    sources = sources._replace(routine=own.address, tilt_deg=own.tilt_deg)
                progress.check()
                work(rows, sources)
            progress.report(rows.stop / count)

        map_threads(part, parts)

    def _excluded(self, sources: Sources, position_km: Floats) -> Bools:
        if not self.external:
            return np.zeros(len(position_km), bool)
        records = sources.records
        axes = records[:, field_kernels.AXES : field_kernels.TILT].reshape(-1, 3, 3)
        gsm_re = rotate(axes, position_km) / RADIUS_KM
        return self.external.excludes(gsm_re, records[:, field_kernels.TILT], records)

    def _sources(self, tt_s: Floats) -> Sources:
        main = series_of(self.igrf), self.igrf.epochs_tt_s, tt_s
        if not self.external:
            return Sources(*main, 0, np.zeros((0, field_kernels.RECORD)), np.zeros(1))
        dipole = unit(self.igrf.dipole_nt(tt_s))
        nose = self.wind.source_itrs(tt_s) if self._faces_wind else sun_direction_itrs(tt_s)
        values = list(self.drivers_at(tt_s).T[: len(self.external.drivers)])
        records = np.zeros((len(tt_s), field_kernels.RECORD))
        records[:, : field_kernels.PLACE] = external.packed_drivers(self.external, values)
        records[:, field_kernels.AXES : field_kernels.TILT] = gsm_axes(dipole, nose).reshape(-1, 9)
        records[:, field_kernels.TILT] = tilt_deg(dipole, nose)
        records[:, field_kernels.TAIL] = self.external.tail_re
        return Sources(*main, 0, records, np.zeros(1))


def _drawn(steps: Floats, end: Traced) -> tuple[Floats, Floats]:
    """Four points in each step, without the start, up to the end if it was reached."""
    share = np.array([0.25, 0.5, 0.75, 1.0])
    rest = 1 - share
    powers = np.cumprod([np.ones(4), share, rest, share, rest], axis=0)
    position_km = np.einsum("ks,nkx->nsx", powers, steps[:, :ARC]).reshape(-1, 3)
    arc_km = (steps[:, ARC, :1] + share * steps[:, ARC, 1:2]).ravel()
    if not end.reached[0]:
        return position_km, arc_km
    keep = np.r_[arc_km < end.arc_km[0], end.arc_km[0] > 0]
    return np.vstack([position_km, end.position_itrs_km])[keep], np.r_[arc_km, end.arc_km][keep]

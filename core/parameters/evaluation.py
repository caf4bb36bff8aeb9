"""Catalogue parameters along an orbit or at points, as columns.

>>> evaluator = Evaluator(["mlt_h", "BX MAG"], field_model(scenario.magnetic))
>>> mlt, north = evaluator.along(trajectory, tt_s)
>>> notes = evaluator.notes(tt_s.min(), tt_s.max())
"""

import functools
import itertools
import threading
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.base.arrays import Floats, floats
from core.base.parallel import map_threads, slices
from core.base.progress import Progress
from core.base.table import Column, column
from core.base.text import msg
from core.earth.ellipsoid import itrs_from_geodetic
from core.magnetic.model import FieldModel
from core.magnetic.oval import oval_notes
from core.magnetic.status import Status
from core.orbit.atmosphere.density import air_notes
from core.orbit.forces import Forces
from core.orbit.revolutions import numbered_nodes
from core.orbit.trajectory import Trajectory
from core.parameters.catalogue import parameter_named
from core.parameters.entry import Parameter
from core.parameters.line_points import USUAL_HEIGHT_KM, ConjugatePoint
from core.parameters.sample import Sample
from core.parameters.sight import REASONS, Aim
from core.parameters.whereabouts import Request

_ROWS_AT_ONCE = 8192
_View = tuple[bool, float | None]
"""Whether parameters are those of the observed place, and its height if they name one."""


class Evaluator:
    """Computes the parameters of these ids or old codes, and nothing else.

    Columns come in the order of the names. A missing value is empty and has a reason. An evaluator
    keeps no state, so threads may share it. `forces` names the atmosphere and its indices.
    """

    def __init__(
        self,
        names: Iterable[str],
        model: FieldModel,
        footpoint_km: float = USUAL_HEIGHT_KM,
        conjugate_point: ConjugatePoint = "mirror",
        *,
        forces: Forces | None = None,
    ) -> None:
        self.parameters = tuple(map(parameter_named, names))
        self._model, self._forces = model, forces or Forces()
        self._traces = {each.trace for each in self.parameters if each.trace}
        self._needs = {need for each in self.parameters for need in each.needs}
        self._request = functools.partial(
            Request, model, self._forces, footpoint_km, conjugate_point
        )

    def along(
        self,
        trajectory: Trajectory,
        tt_s: Floats,
        progress: Progress | None = None,
        *,
        aim: Aim | None = None,
        since_tt_s: float | None = None,
        is_search: bool = False,
    ) -> list[Column]:
        """`aim` is the imager's. A search takes the corrected coordinates from the lattice.

        Revolutions with no number of their own count from `since_tt_s`, or from the first time.
        """
        tt_s, lock = floats(tt_s), threading.Lock()

        @functools.cache
        def find_nodes() -> tuple[int, Floats]:
            first_tt_s = tt_s.min() if since_tt_s is None else since_tt_s
            return numbered_nodes(trajectory, first_tt_s, tt_s.max())

        def nodes() -> tuple[int, Floats]:
            with lock:
                return find_nodes()

        def samples(rows: slice, progress: Progress) -> Callable[[_View], Sample]:
            request = self._request(progress, aim, nodes)
            if self._model.settings.tracing.interpolate:
                request = replace(request, lines="search" if is_search else "path")
            own = Sample.on_orbit(request, tt_s[rows], trajectory.states_gcrs(tt_s[rows]))
            return lambda view: own.observed(view[1]) if view[0] else own

        return self._columns(samples, len(tt_s), lambda p: p.needs_imager and not aim, progress)

    def at(
        self,
        position_itrs_km: Floats,
        tt_s: Floats | float,
        progress: Progress | None = None,
        *,
        seen_from_itrs_km: Floats | None = None,
    ) -> list[Column]:
        """At points `[n, 3]`, with one time for all or one for each.

        If they are seen from a camera, they are the observed places too.
        """
        itrs_km = floats(position_itrs_km).reshape(-1, 3)
        return self._at(itrs_km, None, tt_s, progress, seen_from_itrs_km)

    def at_geodetic(
        self, lat_deg: Any, lon_deg: Any, alt_km: Any, tt_s: Any, progress: Progress | None = None
    ) -> list[Column]:
        """The same. At a pole, north is the limit along the given meridian."""
        *place, tt_s = np.broadcast_arrays(*map(floats, (lat_deg, lon_deg, alt_km, tt_s)))
        return self._at(itrs_from_geodetic(*place), place, tt_s, progress)

    def check(self, tt_s: Floats) -> None:
        """Refuse, before any work, times at which a model that is needed does not exist."""
        if model := self._model_in_use:
            model.igrf.check(tt_s)

    def notes(self, first_tt_s: float, last_tt_s: float) -> list[str]:
        """What a result should say of the models that these parameters use in a span."""
        model = self._model_in_use
        notes = model.notes(first_tt_s, last_tt_s) if model else []
        if "oval" in self._needs:
            own = self._model
            notes += oval_notes(own.settings.oval, own.drivers, first_tt_s, last_tt_s)
        if "air" in self._needs:
            notes += air_notes(self._forces, first_tt_s, last_tt_s)
        if "wind" in self._needs:
            notes += self._model.wind.notes(first_tt_s, last_tt_s)
        return notes

    @property
    def provenance(self) -> dict[str, str]:
        model = self._model_in_use
        oval = {"auroral_oval": "Starkov (1994)"} if "oval" in self._needs else {}
        air = {"air_density": self._forces.atmosphere.upper()} if "air" in self._needs else {}
        wind = self._model.wind.provenance if "wind" in self._needs else {}
        field = model.provenance if model else {}
        if not self._traces - {"equator"}:
            field.pop("tracing", None)
        return field | oval | air | wind

    @property
    def _model_in_use(self) -> FieldModel | None:
        if "field" in self._needs:
            return self._model
        return self._model.main if self._traces or "dipole" in self._needs else None

    def _at(
        self,
        itrs_km: Floats,
        geodetic: list[Floats] | None,
        tt_s: Floats | float,
        progress: Progress | None,
        eye_km: Floats | None = None,
    ) -> list[Column]:
        times_s = floats(np.broadcast_to(tt_s, len(itrs_km)))

        def samples(rows: slice, progress: Progress) -> Callable[[_View], Sample]:
            place = tuple(each[rows] for each in geodetic) if geodetic else None
            request = self._request(progress)
            return lambda _: Sample.at_points(request, times_s[rows], itrs_km[rows], place, eye_km)

        def lacks(p: Parameter) -> bool:
            return p.needs_orbit and (eye_km is None or _view_of(p) != (True, None))

        return self._columns(samples, len(itrs_km), lacks, progress)

    def _columns(
        self,
        samples_of: Callable[[slice, Progress], Callable[[_View], Sample]],
        count: int,
        lacks: Callable[[Parameter], bool],
        progress: Progress | None,
    ) -> list[Column]:
        values = {
            p: np.full(count, -1, np.int8) if p.choices else np.full(count, np.nan)
            for p in self.parameters
        }
        views: dict[_View, list[Parameter]] = {}
        for p in itertools.filterfalse(lacks, values):
            views.setdefault(_view_of(p), []).append(p)
        codes = {
            (view, p.end): np.zeros(count, np.uint8) for view, own in views.items() for p in own
        }
        parts = slices(count, _ROWS_AT_ONCE)

        def work(job: tuple[slice, Progress]) -> None:
            rows, share = job
            share.check()
            sample_of = samples_of(rows, share)
            samples = [sample_of(view) for view in views]
            for sample, (view, own) in zip(samples, views.items(), strict=True):
                sample.ends = tuple(dict.fromkeys(p.end for p in own if p.end))
                for end in {p.end for p in own}:
                    status = sample.status(end) if end else 0
                    codes[view, end][rows] = np.where(sample.causes, sample.causes, status)
                for p in own:
                    known = codes[view, p.end][rows] == Status.REACHED
                    np.copyto(values[p][rows], _wrapped(p, sample), where=known)
                vars(sample).clear()  # its places refer back to it, which would keep the arrays
            share.report(1.0)

        map_threads(work, zip(parts, (progress or Progress()).shares(len(parts)), strict=True))
        return [
            _column(p, values[p], None if lacks(p) else codes[_view_of(p), p.end])
            for p in self.parameters
        ]


def _view_of(parameter: Parameter) -> _View:
    return parameter.observed, parameter.height_km if parameter.observed else None


def _wrapped(parameter: Parameter, sample: Sample) -> NDArray[Any]:
    values = sample.value_of(parameter.formula, parameter.end)
    if not parameter.wraps:
        return values
    low, high = parameter.wraps
    outside = (values < low) | (values >= high)  # the others keep every digit
    values = values.copy()
    values[outside] = low + (values[outside] - low) % (high - low) % (high - low)  # -ε gives 0
    return values


def _column(parameter: Parameter, values: NDArray[Any], codes: NDArray[np.uint8] | None) -> Column:
    own_reason = parameter.undefined or msg("Not defined here.")
    if parameter.id == "revolution" and not np.isnan(values).any():
        values = values.astype(np.int64)
    return column(
        parameter.id,
        parameter.label,
        values,
        parameter.decimals,
        unit=parameter.unit,
        choices=parameter.choices,
        reasons=[msg("This needs a satellite.")] if codes is None else [own_reason, *REASONS[1:]],
        reason_codes=codes,
    )

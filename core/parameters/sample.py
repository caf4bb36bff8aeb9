"""All that parameters are made of, at some points and times, each computed on first use."""

from collections.abc import Callable, Collection
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.base.arrays import Floats, Ints, dot, norm, rotate, unit
from core.earth import celestial
from core.magnetic import corrected, frames, lattice, oval, shell
from core.magnetic.lines import Traced
from core.magnetic.status import Status
from core.parameters.ends import EQUATOR, goals_of, walked
from core.parameters.line_points import End, Trace
from core.parameters.place import Place, once
from core.parameters.whereabouts import Request, Whereabouts

_AURORAL_CENTRE = np.array([-0.062724, 0.022319, 0.010589])
_AURORAL_AXES = np.array([[-0.353629, -0.923585, -0.147963], [0.930414, -0.331082, -0.157062]])
_AURORAL_ZERO_DEG = 56.61


class Sample(Whereabouts):
    """It adds the magnetic field and its lines. The formulas of the catalogue read it.

    `ends` are the points of the field lines that will be asked for.
    """

    ends: Collection[End] = ()

    def __init__(self, request: Request, tt_s: Floats) -> None:
        super().__init__(request, tt_s)
        self.model = request.model
        self._places: dict[End, Place] = {}
        self._end_km: float | None = None

    def value_of(self, formula: Callable[["Sample"], Any], end: End | None) -> Any:
        self._end_km = end[1] if end else None
        with np.errstate(invalid="ignore", divide="ignore"):
            return formula(self)

    # The dipole.

    @once
    def _dipole_nt(self) -> Floats:
        return self.model.igrf.dipole_nt(self.tt_s)

    @once
    def moment_nt(self) -> Floats:
        return norm(self._dipole_nt)

    @once
    def _dipole_and_sun(self) -> tuple[Floats, Floats]:
        return unit(self._dipole_nt), unit(self.sun_itrs_km)

    @once
    def _mag_axes(self) -> Floats:
        return frames.mag_axes(unit(self._dipole_nt))

    @once
    def _gsm_axes(self) -> Floats:
        return frames.gsm_axes(*self._dipole_and_sun)

    @once
    def gsw_axes(self) -> Floats:
        return frames.gsm_axes(unit(self._dipole_nt), self.model.wind.source_itrs(self.tt_s))

    @once
    def mag_km(self) -> Floats:
        return rotate(self._mag_axes, self.itrs_km)

    @once
    def dipole_side(self) -> Floats:
        """Positive north of the dipole's equator."""
        return dot(self._dipole_nt, self.itrs_km)

    @once
    def gsm_km(self) -> Floats:
        return rotate(self._gsm_axes, self.itrs_km)

    @once
    def sm_km(self) -> Floats:
        return rotate(frames.sm_axes(*self._dipole_and_sun), self.itrs_km)

    @once
    def tilt_deg(self) -> Floats:
        return frames.tilt_deg(*self._dipole_and_sun)

    @staticmethod
    def auroral_longitude_deg(up_itrs: Floats) -> Floats:
        across = rotate(_AURORAL_AXES, up_itrs - _AURORAL_CENTRE)
        return celestial.longitude_deg(across) - _AURORAL_ZERO_DEG

    @once
    def auroral_time_h(self) -> Floats:
        own, noon = map(self.auroral_longitude_deg, (-self.here.axes[:, 2], unit(self.sun_itrs_km)))
        return corrected.local_time_h(own, noon)

    # The field and its line.

    @once
    def b_itrs_nt(self) -> Floats:
        return self.model.field_itrs_nt(self.itrs_km, self.tt_s, self.request.progress)

    @once
    def b_nt(self) -> Floats:
        return norm(self.b_itrs_nt)

    @once
    def b_local_nt(self) -> Floats:
        return rotate(self.here.axes, self.b_itrs_nt)

    @once
    def b_gsm_nt(self) -> Floats:
        return rotate(self._gsm_axes, self.b_itrs_nt)

    @once
    def traced(self) -> dict[End, Traced]:
        request = self.request
        ends = [end for end in self.ends if end != EQUATOR or request.lines != "search"]
        goals = goals_of(
            ends, request.footpoint_km, request.conjugate_point, lambda: self.here.alt_km
        )
        is_path = request.lines != "each"
        return walked(self.model, self.itrs_km, self.tt_s, goals, request.progress, is_path=is_path)

    def status(self, end: End) -> NDArray[np.integer]:
        if end == EQUATOR and self.request.lines == "search":
            return np.isnan(self._corrected_deg[1]) * Status.LOST
        return self.traced[end].status

    def end(self, name: Trace) -> Place:
        """At the height of the parameter whose value is being computed."""
        key = name, self._end_km
        if key not in self._places:
            end = self.traced[key]
            self._places[key] = self._place(end.position_itrs_km, end.geodetic)
        return self._places[key]

    @once
    def b_equator_nt(self) -> Floats:
        weakest_km = self.traced["weakest", None].position_itrs_km
        there_nt = norm(self.model.field_itrs_nt(weakest_km, self.tt_s, self.request.progress))
        return np.minimum(there_nt, self.b_nt)

    @once
    def shell(self) -> Floats:
        return shell.mcilwain_l(self.traced["mirror", None].invariant_km, self.b_nt, self.moment_nt)

    @once
    def invariant_radius_re(self) -> Floats:
        return shell.invariant_radius_re(self.shell, self.b_nt, self.moment_nt)

    @once
    def _corrected_deg(self) -> tuple[Floats, Floats]:
        if self.request.lines == "search":
            return lattice.corrected_deg(self.model, self.itrs_km, self.tt_s)
        equator_km = self.traced[EQUATOR].position_itrs_km
        return corrected.corrected_from_equator_deg(self._mag_axes, self.itrs_km, equator_km)

    @once
    def corrected_deg(self) -> tuple[Floats, Floats]:
        lat_deg, lon_deg = self._corrected_deg
        return lat_deg, lon_deg + 0 * lat_deg

    @once
    def mlt_h(self) -> Floats:
        if (lines := self.request.lines) == "search":
            noon_deg = lattice.noon_longitude_deg(self.model, self.tt_s)
        else:
            noon_deg = corrected.noon_longitude_deg(self.model, self.tt_s, is_path=lines == "path")
        return corrected.local_time_h(self.corrected_deg[1], noon_deg)

    @once
    def oval_deg(self) -> Floats:
        model = self.model
        return oval.boundaries_deg(model.settings.oval, model.drivers, self.tt_s, self.mlt_h)

    @once
    def oval_zone(self) -> Ints:
        return oval.zone_of(self.corrected_deg[0], self.oval_deg)

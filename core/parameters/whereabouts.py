"""Where some points are and how they move, and the Sun and the Moon as they see them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, Self

import numpy as np

from core.base.arrays import Floats, Ints, angle_rad, rotate, unrotate
from core.base.progress import Progress
from core.earth import celestial
from core.earth.bodies import apparent_sun_gcrs_km, moon_gcrs_km, sun_gcrs_km
from core.earth.ellipsoid import geodetic_from_itrs
from core.earth.frames import itrs_from_gcrs, state_to_itrs
from core.earth.time import utc_from_tt
from core.magnetic.model import FieldModel
from core.magnetic.status import Status
from core.optics.shadow import shadow_depth_rad
from core.orbit.elements import Kepler, elements_from_state
from core.orbit.forces import Forces
from core.parameters.line_points import ConjugatePoint
from core.parameters.place import Place, once
from core.parameters.sight import Aim, observed_itrs_km


@dataclass(frozen=True)
class Request:
    """What all the samples of one evaluation share.

    `lines` says which field lines are traced: each; some along a `path`; or for a `search`, not
    even those of the corrected coordinates, which come from the lattice.
    """

    model: FieldModel
    forces: Forces
    footpoint_km: float
    conjugate_point: ConjugatePoint
    progress: Progress
    aim: Aim | None = None
    numbered_nodes: Callable[[], tuple[int, Floats]] = lambda: (1, np.empty(0))
    lines: Literal["each", "path", "search"] = "each"


class Whereabouts:
    """Build one with `on_orbit` or `at_points`. Each quantity is computed on first use.

    `causes` says, as a code of `sight.REASONS`, why a row has no position.
    """

    gcrs_km_s: Floats
    eye_itrs_km: Floats

    def __init__(self, request: Request, tt_s: Floats) -> None:
        self.request, self.tt_s = request, tt_s

    @classmethod
    def on_orbit(cls, request: Request, tt_s: Floats, state: tuple[Floats, Floats]) -> Self:
        sample = cls(request, tt_s)
        vars(sample).update(gcrs_km=state[0], gcrs_km_s=state[1])
        return sample

    @classmethod
    def at_points(
        cls,
        request: Request,
        tt_s: Floats,
        itrs_km: Floats,
        geodetic: tuple[Floats, ...] | None,
        eye_itrs_km: Floats | None,
    ) -> Self:
        sample = cls(request, tt_s)
        vars(sample).update(itrs_km=itrs_km, eye_itrs_km=eye_itrs_km)
        if geodetic:
            vars(sample).update(_geodetic=geodetic)
        return sample

    def observed(self, height_km: float | None) -> Self:
        """The places that the imager sees from here, at this height or else at its own."""
        aim, sample = self.request.aim, type(self)(self.request, self.tt_s)
        assert aim
        ray = rotate(self.itrs_from_gcrs, unrotate(self.imager_axes, np.array(aim.ray)))
        layer_km = aim.height_km if height_km is None else height_km
        itrs_km, causes = observed_itrs_km(self.itrs_km, ray, layer_km)
        vars(sample).update(itrs_km=itrs_km, causes=causes, eye_itrs_km=self.itrs_km)
        vars(sample).update(itrs_from_gcrs=self.itrs_from_gcrs)
        return sample

    # Place and motion. One of the two positions is given.

    @once
    def causes(self) -> Ints:
        return np.where(np.isfinite(self.itrs_km[:, 0]), 0, Status.NO_POSITION)

    @once
    def itrs_from_gcrs(self) -> Floats:
        return itrs_from_gcrs(self.tt_s)

    @once
    def gcrs_km(self) -> Floats:
        return unrotate(self.itrs_from_gcrs, self.itrs_km)

    @once
    def itrs_km(self) -> Floats:
        return rotate(self.itrs_from_gcrs, self.gcrs_km)

    @once
    def _geodetic(self) -> tuple[Floats, Floats, Floats]:
        return geodetic_from_itrs(self.itrs_km)

    @once
    def here(self) -> Place:
        return self._place(self.itrs_km, self._geodetic)

    def _place(self, itrs_km: Floats, geodetic: tuple[Floats, Floats, Floats]) -> Place:
        return Place(itrs_km, geodetic, lambda: self.sun_itrs_km, lambda: self._utc_h)

    @once
    def _utc_h(self) -> Floats:
        utc = utc_from_tt(self.tt_s)
        return (utc - utc.astype("datetime64[D]")) / np.timedelta64(1, "h")

    @once
    def itrs_km_s(self) -> Floats:
        return state_to_itrs(self.tt_s, self.gcrs_km, self.gcrs_km_s)[1]

    @once
    def local_km_s(self) -> Floats:
        return rotate(self.here.axes, self.itrs_km_s)

    @once
    def elements(self) -> Kepler:
        return elements_from_state(self.gcrs_km, self.gcrs_km_s)

    @once
    def revolution(self) -> Ints:
        first, nodes_tt_s = self.request.numbered_nodes()
        return first + np.searchsorted(nodes_tt_s, self.tt_s)

    @once
    def imager_axes(self) -> Floats:
        assert self.request.aim
        return self.request.aim.attitude(self.tt_s, self.gcrs_km, self.gcrs_km_s)

    @property
    def sight_gcrs(self) -> Floats:
        return self.imager_axes[:, 2]

    def angle_to_sight_deg(self, line_itrs: Floats) -> Floats:
        angle_deg = np.degrees(angle_rad(line_itrs, self.eye_itrs_km - self.itrs_km))
        return np.minimum(angle_deg, 180 - angle_deg)

    @once
    def ecliptic_km(self) -> Floats:
        return rotate(celestial.ECLIPTIC_FROM_GCRS, self.gcrs_km)

    # The Sun and the Moon.

    @once
    def sun_gcrs_km(self) -> Floats:
        return sun_gcrs_km(self.tt_s)

    @once
    def _apparent_sun_gcrs_km(self) -> Floats:
        return apparent_sun_gcrs_km(self.tt_s)

    @once
    def sun_itrs_km(self) -> Floats:
        """The apparent Sun."""
        return rotate(self.itrs_from_gcrs, self._apparent_sun_gcrs_km)

    @once
    def _gse_axes(self) -> Floats:
        return celestial.gse_from_gcrs(self.tt_s, self._apparent_sun_gcrs_km)

    @once
    def gse_km(self) -> Floats:
        return rotate(self._gse_axes, self.gcrs_km)

    @once
    def shadow(self) -> Ints:
        partly = shadow_depth_rad(self.gcrs_km, self.sun_gcrs_km, "penumbra") > 0
        wholly = shadow_depth_rad(self.gcrs_km, self.sun_gcrs_km, "umbra") > 0
        return partly.astype(np.int64) + wholly

    @once
    def moon_gcrs_km(self) -> Floats:
        return moon_gcrs_km(self.tt_s)

    @once
    def moon_local_km(self) -> Floats:
        return rotate(self.here.axes, rotate(self.itrs_from_gcrs, self.moon_gcrs_km - self.gcrs_km))

    @once
    def moon_phase_rad(self) -> Floats:
        return angle_rad(self.sun_gcrs_km - self.moon_gcrs_km, self.gcrs_km - self.moon_gcrs_km)

    @once
    def moon_quarter(self) -> Ints:
        """By the Moon's ecliptic longitude from the Sun's, as in almanacs."""
        from_sun_deg = celestial.longitude_deg(rotate(self._gse_axes, self.moon_gcrs_km))
        return (from_sun_deg // 90).astype(np.int64) % 4

"""Exact footprints: a cone or a rectangular field cut with a layer over WGS84 and its limb."""

import math
from dataclasses import dataclass
from typing import NamedTuple, Self

import numpy as np

from core.base.arrays import Floats, Ints, floats
from core.optics.footprints import kernels as footprint_kernels
from core.optics.imager import Imager


class Overlap(NamedTuple):
    """What two footprints share at each instant. NaN where either is missing."""

    area_km2: Floats
    pct: Floats
    centre_itrs_km: Floats
    rim_itrs_km: Floats
    """Points `[n, k, 3]` on the overlap's edge, in no order."""


@dataclass(frozen=True, eq=False)
class Footprints:
    """One imager's footprint at each of many instants."""

    imager: Imager
    layer_km: float
    poses_itrs: Floats
    """`[n, 4, 3]`: the position in km, and the imager's axes."""

    @classmethod
    def of(cls, imager: Imager, layer_km: float, position_itrs_km: Floats, axes: Floats) -> Self:
        return cls(imager, layer_km, np.concatenate([position_itrs_km[:, None], axes], axis=1))

    @classmethod
    def from_gcrs(
        cls, imager: Imager, layer_km: float, itrs_from_gcrs: Floats, pose: tuple[Floats, Floats]
    ) -> Self:
        """`pose` is the position in km and the axes."""
        poses = footprint_kernels.turned_poses(itrs_from_gcrs, *map(floats, pose))
        return cls(imager, layer_km, poses)

    def __len__(self) -> int:
        return len(self.poses_itrs)

    def take(self, rows: Ints) -> "Footprints":
        return Footprints(self.imager, self.layer_km, self.poses_itrs[rows])

    def sight_and_centre(self) -> tuple[Floats, Floats]:
        """A margin that is positive while the layer is in view, and the centre in ITRS km.

        The centre is on the axis, or on the limb under it if the axis passes above the layer.
        """
        return footprint_kernels.sights_and_centres(*self._packed())

    def outlines_itrs_km(self, vertices: int = 96) -> Floats:
        """Rings `[n, vertices, 3]`, anticlockwise from above; NaN where there is no footprint."""
        points = np.full((len(self), vertices, 3), np.nan)
        if len(points):
            footprint_kernels.outlines(*self._packed(), points.reshape(-1, 3))
        return points

    def margin_km(self, other: "Footprints") -> Floats:
        """How deep one footprint's edge reaches into the other: positive when they overlap."""
        return self._against(other, 1, 0)[0][:, 0]

    def overlap(self, other: "Footprints", rim_points: int = 0) -> Overlap:
        """The share is of the smaller footprint."""
        out, rims = self._against(other, 6, rim_points)
        area_km2 = np.maximum(out[:, 3], 0)
        with np.errstate(invalid="ignore", divide="ignore"):
            pct = np.minimum(100 * area_km2 / out[:, 4:].min(axis=1), 100)
        pct[pct > 100 - 1e-9] = 100  # rounding must not roughen a flat top
        return Overlap(area_km2, pct, out[:, :3], rims)

    def shared_place(self, other: "Footprints", rim_points: int = 0) -> tuple[Floats, Floats]:
        """The centre and the rim of the overlap, which take less work than its share."""
        out, rims = self._against(other, 4, rim_points)
        return out[:, :3], rims

    def _against(self, other: "Footprints", columns: int, rim_points: int) -> tuple[Floats, Floats]:
        out = np.full((len(self), columns), np.nan)
        rims = np.full((len(out), rim_points, 3), np.nan)
        footprint_kernels.overlaps(*self._packed(), *other._packed(), out, rims.reshape(-1, 3))
        return out, rims

    def _packed(self) -> tuple[Floats, footprint_kernels.Optics]:
        along, across = self.imager.half_angle_deg, self.imager.cross_half_angle_deg or 0.0
        optics = math.tan(math.radians(along)), math.tan(math.radians(across)), float(self.layer_km)
        return self.poses_itrs.reshape(-1, 3), optics

"""What tracing is asked for, and what it gives."""

import functools
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from core.base.arrays import Bools, Floats
from core.earth.ellipsoid import geodetic_from_itrs
from core.magnetic.status import Status

Goal = Literal["near", "conjugate", "north", "south", "mirror", "weakest", "equator"]
"""Where on a line to stop.

- `near`: at a height, up or down from the point, without passing the top of the line.
- `conjugate`: at a height, beyond the top of the line.
- `north`, `south`: at a height, at that end of the line, be it the near or the conjugate one.
- `mirror`: where the field is as strong again as at the point, under ground if need be.
- `weakest`: where the field is weakest on the way there.
- `equator`: on the plane of the dipole's equator, or where only the dipole is left of the field.
"""


@dataclass(frozen=True, eq=False)
class Traced:
    """Where lines reached a goal; NaN where `status` is not `Status.REACHED`.

    `walked_km` is the way there, or to where the line left the region that is traced.
    `invariant_km`, the integral invariant, comes with `mirror` only. `clearance` falls to zero
    towards the lines that just graze a limit or the height, where the status changes.
    """

    position_itrs_km: Floats
    status: NDArray[np.uint8]
    walked_km: Floats
    invariant_km: Floats
    clearance: Floats

    @property
    def reached(self) -> Bools:
        return self.status == Status.REACHED

    @property
    def arc_km(self) -> Floats:
        return np.where(self.reached, self.walked_km, np.nan)

    @functools.cached_property
    def geodetic(self) -> tuple[Floats, Floats, Floats]:
        """`lat_deg`, `lon_deg` and `alt_km`."""
        return geodetic_from_itrs(self.position_itrs_km)


@dataclass(frozen=True, eq=False)
class Line:
    """A whole line from its southern end to its northern one. `arc_km` is 0 at the given point."""

    position_itrs_km: Floats
    arc_km: Floats
    south: Status
    north: Status

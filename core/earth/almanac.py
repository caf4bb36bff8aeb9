"""All that changes slowly (precession, nutation, UT1, the Sun, the Moon), tabulated for kernels.

The full models cost 100 µs a time. Interpolated over six half-day nodes they cost 30 ns, and
stay within 1 mm on the ground and 50 m at the Moon.
"""

import functools
import threading
from typing import Any

import erfa
import numpy as np

from core.base.arrays import Floats
from core.base.errors import InputError
from core.earth import almanac_kernels as layout
from core.earth.de421 import body_gcrs_km
from core.earth.orientation import Orientation, orientation
from core.earth.time import julian_date, outside_ephemeris

_HALF_WAY = np.array([35, -405, 2268, -8820, 39690, 39690, -8820, 2268, -405, 35]) / 65536
_BLOCK = 32  # rows that are filled together, since a call of the full models is dear in itself


class _Almanac:
    """A table over the whole ephemeris whose rows are computed when first needed."""

    def __init__(self, earth: Orientation) -> None:
        self._earth = earth
        self._rows = np.zeros((layout.NODES, layout.COLUMNS))
        self._filled = np.zeros(layout.NODES, bool)
        self._poles = np.full((3, layout.NODES // 2 + len(_HALF_WAY)), np.nan)
        self._lock = threading.Lock()

    def covering(self, tt_s: Floats) -> Floats:
        if not tt_s.size:
            return self._rows
        first, last = _place(float(tt_s.min())), _place(float(tt_s.max()))
        if not (first >= 2 and last < layout.NODES - 3):
            raise InputError(outside_ephemeris())
        with self._lock:
            if not self._filled[int(first) - 2 : int(last) + 4].all():
                node = _place(tt_s).astype(np.int64)
                used = int(first) + np.flatnonzero(np.bincount(node - int(first)))
                needed = np.unique((used[:, None] + np.array([-2, 3])) // _BLOCK) * _BLOCK
                needed = (needed[:, None] + np.arange(_BLOCK)).ravel()
                needed = needed[needed < layout.NODES]
                self._fill(needed[~self._filled[needed]])
        return self._rows

    def _fill(self, nodes: np.ndarray) -> None:
        if not len(nodes):
            return
        tt_s = layout.FIRST_TT_S + nodes * layout.STEP_S
        when = julian_date(tt_s)
        x, y, s = self._celestial_pole(nodes)
        ut1_minus_tt_s, (pole_x, pole_y, dx, dy) = self._earth.at(tt_s)
        self._rows[nodes, :-1] = np.column_stack(
            [
                *(x + dx, y + dy, s - erfa.sp00(*when)),
                *(pole_x, pole_y, ut1_minus_tt_s),
                body_gcrs_km("sun", tt_s),
                body_gcrs_km("moon", tt_s),
            ]
        )
        self._filled[nodes] = True

    def _celestial_pole(self, nodes: np.ndarray) -> Floats:
        """X, Y and s. Nutation's shortest waves take days, so every other node is interpolated."""
        offsets = np.arange(1 - len(_HALF_WAY), len(_HALF_WAY), 2)
        days = (nodes[:, None] + offsets * (nodes % 2)[:, None]) // 2  # under 0, from the end
        new = np.unique(days[np.isnan(self._poles[0, days])])
        self._poles[:, new] = erfa.xys06a(*julian_date(layout.FIRST_TT_S + 2 * new * layout.STEP_S))
        return (self._poles[:, days] * _HALF_WAY).sum(axis=-1)


def _place(tt_s: Any) -> Any:
    return (tt_s - layout.FIRST_TT_S) / layout.STEP_S


_almanac = functools.lru_cache(maxsize=2)(_Almanac)


def almanac_at(tt_s: Floats) -> Floats:
    """The table for `almanac_kernels`, valid at the given times."""
    return _almanac(orientation()).covering(tt_s)


def almanac_between(one_tt_s: float, other_tt_s: float) -> Floats:
    """The table for `almanac_kernels`, valid between two times."""
    count = 2 + int(abs(other_tt_s - one_tt_s) / layout.STEP_S)
    return almanac_at(np.linspace(one_tt_s, other_tt_s, count))

"""The one form that every orbit takes, whatever its source."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from core.base.arrays import Floats, Ints, floats, norm, rotate
from core.base.intervals import Intervals
from core.earth.constants import GM_EARTH_KM3_S2, WGS84_B_KM
from core.earth.ellipsoid import geodetic_from_itrs
from core.earth.frames import itrs_from_gcrs
from core.orbit.elements import elements_from_state, period_s
from core.orbit.hermite import interpolate


@dataclass(frozen=True)
class Envelope:
    """Bounds on an orbit over a span, with room to spare, for the interval finder."""

    min_radius_km: float
    max_radius_km: float
    max_speed_km_s: float
    period_s: float

    @property
    def max_rate_rad_s(self) -> float:
        return self.max_speed_km_s / self.min_radius_km


class Trajectory(ABC):
    """States at any array of times. Outside `first_tt_s` to `last_tt_s` they are NaN.

    `notes` says what a user should know, such as why the trajectory ends. Safe to share between
    threads.
    """

    first_tt_s: float = -math.inf
    last_tt_s: float = math.inf
    notes: tuple[str, ...] = ()
    known_revolution: tuple[float, int] | None = None  # a time, and the revolution's number then

    @abstractmethod
    def _states(self, tt_s: Floats) -> tuple[Floats, Floats]: ...

    @property
    def span(self) -> Intervals:
        return Intervals.between(self.first_tt_s, self.last_tt_s)

    def states_gcrs(self, tt_s: Floats | float) -> tuple[Floats, Floats]:
        """Positions in km and velocities in km/s, each `[n, 3]`."""
        tt_s = floats(tt_s)
        position_km, velocity_km_s = self._states(tt_s)
        if self.first_tt_s > -math.inf or self.last_tt_s < math.inf:
            outside = (tt_s < self.first_tt_s) | (tt_s > self.last_tt_s)
            position_km[outside] = velocity_km_s[outside] = np.nan
        return position_km, velocity_km_s

    def position_gcrs_km(self, tt_s: Floats | float) -> Floats:
        return self.states_gcrs(tt_s)[0]

    def position_itrs_km(self, tt_s: Floats | float) -> Floats:
        return rotate(itrs_from_gcrs(tt_s), self.position_gcrs_km(tt_s))

    def geodetic(self, tt_s: Floats | float) -> tuple[Floats, Floats, Floats]:
        """`lat_deg`, `lon_deg` and `alt_km`."""
        return geodetic_from_itrs(self.position_itrs_km(tt_s))

    def breaks_tt_s(self, span: Intervals) -> Floats:
        """The times within a span at which a burn starts or ends: no polynomial may cross one."""
        return np.empty(0)

    def envelope(self, span: Intervals) -> Envelope:
        """From osculating elements sampled over a span in which the trajectory exists."""
        tt_s = np.linspace(span.start_s[0], span.end_s[-1], 499)
        tt_s = np.r_[tt_s, self.breaks_tt_s(span) + 1e-6]  # an arc may be short
        position_km, velocity_km_s = self.states_gcrs(tt_s)
        a_km, e, *_ = elements_from_state(position_km, velocity_km_s)
        low_km = max(0.997 * float(np.nanmin(a_km * (1 - e))), WGS84_B_KM)
        high_km = 1.003 * float(np.nanmax(np.abs(a_km * (1 + e))))
        speed_km_s = math.sqrt(2 * GM_EARTH_KM3_S2 * high_km / (low_km * (low_km + high_km)))
        speed_km_s = max(speed_km_s, float(np.nanmax(norm(velocity_km_s))))  # a burn may escape
        return Envelope(low_km, high_km, speed_km_s, period_s(float(np.nanmedian(np.abs(a_km)))))


class TabulatedTrajectory(Trajectory):
    """Interpolates given GCRS states, whose times must increase."""

    def __init__(self, tt_s: Floats, position_km: Floats, velocity_km_s: Floats) -> None:
        self._nodes = np.column_stack([tt_s, position_km, velocity_km_s])
        self.first_tt_s, self.last_tt_s = float(tt_s[0]), float(tt_s[-1])

    def _states(self, tt_s: Floats) -> tuple[Floats, Floats]:
        return interpolate(self._nodes, tt_s)


def rows_by_value(pieces: Ints) -> list[Ints]:
    """The rows that each piece of a trajectory must answer for, given each row's piece."""
    order = np.argsort(pieces, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(pieces[order])) + 1) if len(order) else []

"""An orbit as its ascending nodes show it: where and at what local time it crosses the equator."""

from dataclasses import dataclass

from core.base.arrays import Floats, rotate, unrotate
from core.base.intervals import Intervals
from core.earth.constants import DAY_S
from core.earth.frames import itrs_from_gcrs
from core.earth.time import tt_minus_utc_s
from core.orbit.elements import Elements, Kepler, elements_from_state
from core.orbit.revolutions import ascending_nodes_tt_s
from core.orbit.trajectory import Trajectory


@dataclass(frozen=True, eq=False)
class Nodes:
    """Crossing times, and osculating elements on the equator of date.

    Their `raan_deg` counts from Greenwich, so it is the node's east longitude.
    """

    tt_s: Floats
    elements: Kepler

    def __len__(self) -> int:
        return len(self.tt_s)

    @property
    def lon_deg(self) -> Floats:
        return self.elements.raan_deg

    @property
    def local_time_h(self) -> Floats:
        return (greenwich_time_h(self.tt_s) + self.lon_deg / 15) % 24

    @property
    def period_s(self) -> float:
        return float(self.tt_s[-1] - self.tt_s[0]) / (len(self) - 1)


def nodes_of(trajectory: Trajectory, start_tt_s: float, end_tt_s: float) -> Nodes:
    tt_s = ascending_nodes_tt_s(trajectory, Intervals.between(start_tt_s, end_tt_s))
    return Nodes(tt_s, elements_of_date(trajectory, tt_s))


def elements_of_date(trajectory: Trajectory, tt_s: Floats) -> Kepler:
    """Osculating elements in the inertial frame that coincides with ITRS at each time."""
    to_itrs = itrs_from_gcrs(tt_s)
    return elements_from_state(*(rotate(to_itrs, each) for each in trajectory.states_gcrs(tt_s)))


def elements_in_gcrs(tt_s: float, position_km: Floats, velocity_km_s: Floats) -> Elements:
    """The GCRS elements of a state in the inertial frame that coincides with ITRS at `tt_s`."""
    (to_itrs,) = itrs_from_gcrs(tt_s)
    found = elements_from_state(unrotate(to_itrs, position_km), unrotate(to_itrs, velocity_km_s))
    return Elements(**{key: float(getattr(found, key)) for key in Elements.model_fields})


def greenwich_time_h(tt_s: Floats) -> Floats:
    """Mean solar time at Greenwich, for which UTC stands to within a second."""
    return (12 + (tt_s - tt_minus_utc_s(tt_s)) % DAY_S / 3600) % 24

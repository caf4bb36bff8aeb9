"""Counting revolutions by ascending nodes."""

import numpy as np

from core.base.arrays import Floats, Ints
from core.base.finder import find_intervals
from core.base.intervals import Intervals
from core.earth.constants import DAY_S
from core.earth.time import tt_from_utc, utc_from_tt
from core.orbit.trajectory import Trajectory


def ascending_nodes_tt_s(trajectory: Trajectory, within: Intervals) -> Floats:
    """The times at which the satellite crosses the equator of date northwards."""
    within &= trajectory.span
    if not len(within):
        return np.empty(0)
    orbit = trajectory.envelope(within)
    north = find_intervals(
        lambda tt_s: trajectory.position_itrs_km(tt_s)[:, 2],
        within,
        step_s=1 / orbit.max_rate_rad_s,
        max_rate=orbit.max_speed_km_s,
    )
    return north.start_s[~north.cut_by(within)[0]]


def revolution_of_day(trajectory: Trajectory, tt_s: Floats) -> Ints:
    """1 at midnight UTC, and one more at each ascending node."""
    midnight_tt_s = tt_from_utc(utc_from_tt(tt_s).astype("datetime64[D]"))
    days = np.unique(midnight_tt_s)
    nodes_tt_s = ascending_nodes_tt_s(trajectory, Intervals.merged(days, days + DAY_S))
    return 1 + np.searchsorted(nodes_tt_s, tt_s) - np.searchsorted(nodes_tt_s, midnight_tt_s)

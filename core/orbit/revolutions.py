"""Counting revolutions by ascending nodes."""

import numpy as np

from core.base.arrays import Floats, Ints, norm
from core.base.finder import find_intervals
from core.base.intervals import Intervals
from core.earth.time import tt_from_utc, utc_from_tt
from core.orbit.trajectory import Trajectory

_AT_NODE_RAD = 0.01  # an epoch that is meant to be at the node may fall this far short of it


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
    if not len(within := Intervals.merged(midnight_tt_s, tt_s + 1) & trajectory.span):
        return np.ones(len(tt_s), np.int64)
    # Counting needs no node's time: a step of under half a turn cannot pass two of them.
    samples_s, _ = within.sample(2 / trajectory.envelope(within).max_rate_rad_s)
    times_s = np.unique(np.r_[samples_s, tt_s, midnight_tt_s])
    z_km, owner = trajectory.position_itrs_km(times_s)[:, 2], within.index_at(times_s)
    past_nodes_s = times_s[1:][(z_km[:-1] <= 0) & (z_km[1:] > 0) & (owner[:-1] == owner[1:])]
    now, at_midnight = np.searchsorted(past_nodes_s, [tt_s, midnight_tt_s], "right")
    return 1 + now - at_midnight


def revolution_numbers(
    trajectory: Trajectory, tt_s: Floats, since_tt_s: float | None = None
) -> Ints:
    """Counted on from the satellite's own number if it has one.

    Otherwise they count from 1 at `since_tt_s`, or without that at each midnight UTC.
    """
    if not len(tt_s):
        return np.empty(0, int)
    if since_tt_s is None and not trajectory.known_revolution:
        return revolution_of_day(trajectory, tt_s)
    start_tt_s = tt_s.min() if since_tt_s is None else since_tt_s
    first, nodes_tt_s = numbered_nodes(trajectory, start_tt_s, tt_s.max())
    return first + np.searchsorted(nodes_tt_s, tt_s)


def numbered_nodes(
    trajectory: Trajectory, start_tt_s: float, end_tt_s: float
) -> tuple[int, Floats]:
    """The revolution's number at the start, and the nodes at which it grows by one until the end.

    That number is 1 unless the satellite has its own, whose count goes on through gaps.
    """
    if not trajectory.known_revolution:
        return 1, ascending_nodes_tt_s(trajectory, Intervals.between(start_tt_s, end_tt_s))
    epoch_tt_s, number = trajectory.known_revolution
    epoch_tt_s = _past_any_node(trajectory, epoch_tt_s)
    whole = Intervals.between(min(start_tt_s, epoch_tt_s) - 1, max(end_tt_s, epoch_tt_s) + 1)
    nodes_tt_s = _with_those_in_gaps(trajectory, ascending_nodes_tt_s(trajectory, whole))
    first, last, at_epoch = np.searchsorted(nodes_tt_s, [start_tt_s, end_tt_s, epoch_tt_s])
    return number + int(first - at_epoch), nodes_tt_s[first:last]


def revolution_at_epoch(trajectory: Trajectory, tt_s: float) -> int | None:
    """The number to give an orbit that starts anew at this time, if the satellite has its own."""
    if not trajectory.known_revolution:
        return None
    tt_s = _past_any_node(trajectory, tt_s)
    return numbered_nodes(trajectory, tt_s, tt_s)[0]


def _past_any_node(trajectory: Trajectory, tt_s: float) -> float:
    position_km, velocity_km_s = trajectory.states_gcrs(tt_s)
    return tt_s + float(np.nan_to_num(_AT_NODE_RAD * norm(position_km) / norm(velocity_km_s))[0])


def _with_those_in_gaps(trajectory: Trajectory, nodes_tt_s: Floats) -> Floats:
    """Where an ephemeris has a gap, the nodes go on at the usual period."""
    span = trajectory.span
    if len(span) < 2:
        return nodes_tt_s
    known_s = ascending_nodes_tt_s(trajectory, span)
    if len(known_s) < 2:
        return nodes_tt_s
    steps_s, is_whole = np.diff(known_s), np.diff(span.index_at(known_s)) == 0
    usual_s = np.median(steps_s[is_whole]) if is_whole.any() else trajectory.envelope(span).period_s
    numbers = np.r_[0, np.cumsum(np.where(is_whole, 1, np.round(steps_s / usual_s)))]
    return np.interp(np.arange(numbers[-1] + 1), numbers, known_s)

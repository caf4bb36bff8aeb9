"""The one interval finder: when is a function of time positive, and where does it peak?

All work is done on arrays of times, so the function is called a few dozen times in all.
"""

import math
from collections.abc import Callable

import numpy as np

from core.base.arrays import Bools, Floats, Ints
from core.base.intervals import Intervals
from core.base.parallel import slices
from core.base.progress import Progress

Margin = Callable[[Floats], Floats]
"""Positive while a condition holds. NaN means that it does not."""

EDGE_TOLERANCE_S = 1e-3
_BATCH = 32_768
_WINDOW_STEPS = 2_000_000
_WINDOW_S = 400 * 86_400.0
_FIRST_STRIDE = 64
_GOLDEN = (3 - math.sqrt(5)) / 2


def find_intervals(
    margin: Margin,
    within: Intervals,
    *,
    step_s: float,
    max_rate: float = math.inf,
    progress: Progress | None = None,
) -> Intervals:
    """The parts of `within` in which `margin` is positive.

    `max_rate` bounds the margin's change a second. Stretches that it proves empty or full are
    skipped; the rest is sampled every `step_s`, in which the margin should turn at most once.
    Each turn towards zero is then refined, so an interval or a gap shorter than the step is still
    found. An edge lies just inside its interval, within `EDGE_TOLERANCE_S` of the true one.
    """
    found = within[:0]
    if not len(within):
        return found
    progress = progress or Progress()
    evaluate = _batched(margin, progress)
    # Windows bound the memory, both here and in the trajectories behind the margin.
    first_s, last_s = within.start_s[0], within.end_s[-1]
    count = math.ceil(
        max(within.duration_s.sum() / step_s / _WINDOW_STEPS, (last_s - first_s) / _WINDOW_S, 1)
    )
    edges = np.linspace(first_s, last_s, count + 1)
    for index in range(count):
        window = within & Intervals.between(edges[index], edges[index + 1])
        if len(window):
            time, owner, value = _bracket(evaluate, window, step_s, max_rate)
            progress.report((index + 0.6) / count)
            time, owner, value = _add_turns(evaluate, time, owner, value, max_rate)
            found |= _edges(evaluate, time, owner, value > 0)
        progress.report((index + 1) / count)
    return found


def find_peaks(
    function: Margin, intervals: Intervals, *, step_s: float, progress: Progress | None = None
) -> tuple[Floats, Floats]:
    """The time and the value of the function's greatest value in each interval.

    A flat top, as when one footprint lies wholly in another, peaks in its middle.
    """
    if not len(intervals):
        return np.empty(0), np.empty(0)
    evaluate = _batched(function, progress or Progress())
    time, owner = intervals.sample(step_s, fewest=9)
    value = np.nan_to_num(evaluate(time), nan=-np.inf)
    first = np.searchsorted(owner, np.arange(len(intervals)))
    top = np.flatnonzero(value == np.maximum.reduceat(value, first)[owner])
    ties = np.bincount(owner[top])
    best = top[np.cumsum(ties) - ties + ties // 2]
    before, after = _neighbours(owner)
    return _climb(evaluate, time[before[best]], time[best], time[after[best]], value[best], 1.0)


def _batched(function: Margin, progress: Progress) -> Margin:
    def evaluate(time_s: Floats) -> Floats:
        value = np.empty(len(time_s))
        for part in slices(len(time_s), _BATCH):
            progress.check()
            value[part] = function(time_s[part])
        return value

    return evaluate


def _undecided(time: Floats, owner: Ints, value: Floats, max_rate: float) -> Bools:
    """For each gap between samples: could the margin touch zero in it?"""
    with np.errstate(invalid="ignore"):
        clear = np.abs(value[:-1] + value[1:]) > max_rate * np.diff(time)
    return (owner[:-1] == owner[1:]) & ~(clear & ((value[:-1] > 0) == (value[1:] > 0)))


def _bracket(
    evaluate: Margin, within: Intervals, step_s: float, max_rate: float
) -> tuple[Floats, Ints, Floats]:
    time, owner = within.sample(step_s * (_FIRST_STRIDE if math.isfinite(max_rate) else 1))
    value = evaluate(time)
    while True:
        wide = np.diff(time) > step_s * 1.001
        split = np.flatnonzero(wide & _undecided(time, owner, value, max_rate))
        if not len(split):
            return time, owner, value
        middle = (time[split] + time[split + 1]) / 2
        time = np.insert(time, split + 1, middle)
        owner = np.insert(owner, split + 1, owner[split])
        value = np.insert(value, split + 1, evaluate(middle))


def _neighbours(owner: Ints) -> tuple[Ints, Ints]:
    """The samples before and after each one; itself at the end of an interval."""
    index, joined = np.arange(len(owner)), owner[:-1] == owner[1:]
    return index - np.r_[False, joined], index + np.r_[joined, False]


def _add_turns(
    evaluate: Margin, time: Floats, owner: Ints, value: Floats, max_rate: float
) -> tuple[Floats, Ints, Floats]:
    """Add the peaks and dips between samples that reach across zero."""
    before, after = _neighbours(owner)
    undecided = _undecided(time, owner, value, max_rate)
    towards_zero = np.where(value > 0, -1.0, 1.0)
    known = np.nan_to_num(value, nan=-np.inf)
    with np.errstate(invalid="ignore"):
        rise, fall = (towards_zero * (known - known[side]) for side in (before, after))
    turns = np.flatnonzero(
        (rise >= 0)
        & (fall >= 0)
        & (rise + fall > 0)
        & (np.r_[False, undecided] | np.r_[undecided, False])
    )
    low, high = time[before[turns]], time[after[turns]]
    turn_s, turn_value = _climb(evaluate, low, time[turns], high, value[turns], towards_zero[turns])
    crosses = (turn_value > 0) != (value[turns] > 0)
    turns, turn_s = turns[crosses], turn_s[crosses]
    place = turns + (turn_s > time[turns])
    return (
        np.insert(time, place, turn_s),
        np.insert(owner, place, owner[turns]),
        np.insert(value, place, turn_value[crosses]),
    )


def _climb(
    evaluate: Margin, low: Floats, best: Floats, high: Floats, value: Floats, sign: Floats | float
) -> tuple[Floats, Floats]:
    """Golden-section search for the greatest `sign * value` in many brackets at once."""
    while len(low) and (high - low).max() > EDGE_TOLERANCE_S:
        rightwards = high - best > best - low
        probe = best + _GOLDEN * np.where(rightwards, high - best, low - best)
        probed = evaluate(probe)
        better = sign * probed > sign * value
        loser = np.where(better, best, probe)
        low = np.where(better == rightwards, loser, low)
        high = np.where(better == rightwards, high, loser)
        best, value = np.where(better, probe, best), np.where(better, probed, value)
    return best, value


def _edges(evaluate: Margin, time: Floats, owner: Ints, holds: Bools) -> Intervals:
    before, after = _neighbours(owner)
    index = np.arange(len(time))
    opens = np.flatnonzero(holds & ((before == index) | ~holds[before]))
    closes = np.flatnonzero(holds & ((after == index) | ~holds[after]))
    # Starts and ends alternate, which keeps the times in order for the trajectories.
    inside = time[np.column_stack([opens, closes]).ravel()]
    outside = time[np.column_stack([before[opens], after[closes]]).ravel()]
    while len(wide := np.flatnonzero(np.abs(inside - outside) > EDGE_TOLERANCE_S)):
        middle = (inside[wide] + outside[wide]) / 2
        positive = evaluate(middle) > 0
        inside[wide[positive]] = middle[positive]
        outside[wide[~positive]] = middle[~positive]
    edges = Intervals(inside[0::2], inside[1::2])
    return edges[edges.duration_s > 0]

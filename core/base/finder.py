"""The one interval finder: when is a function of time positive, and where does it peak?

All work is done on arrays of times, so the function is called a few dozen times in all.
"""

import math
from collections.abc import Callable
from time import perf_counter

import numpy as np

from core.base.arrays import Bools, Floats, Ints
from core.base.intervals import Intervals
from core.base.parallel import map_threads, slices, thread_count
from core.base.progress import Progress
from core.base.refining import Search, peaks, side_by_side, turns, zeros

Margin = Callable[[Floats], Floats]
"""Positive while a condition holds. NaN means that it does not. Threads call it side by side."""

_BATCH = 16_384
_WORTH_THREADS_S = 0.01
_WINDOW_STEPS = 2_000_000
_WINDOW_S = 400 * 86_400.0
_FIRST_STRIDE = 64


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
    found. An edge lies just inside its interval, within a millisecond of the true one.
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
            sampled, (humps, dips) = side_by_side(
                evaluate, _edges(time, owner, value), _between(time, owner, value, max_rate)
            )
            if len(humps) or len(dips):
                sampled = (sampled | humps) - dips
            found |= sampled[sampled.duration_s > 0]
        progress.report((index + 1) / count)
    return found


def find_in_pieces(
    margin: Callable[[Floats, Ints], Floats],
    start_s: Floats,
    end_s: Floats,
    *,
    step_s: float,
    progress: Progress | None = None,
) -> tuple[Floats, Floats, Ints]:
    """As `find_intervals` in each of some pieces of time, which may overlap, with shared calls.

    The margin is also told the piece of each time. Gives the starts, the ends and their pieces.
    """
    order, found = np.argsort(start_s, kind="stable"), [(start_s[:0], end_s[:0], np.empty(0, int))]
    windows = np.split(order, np.flatnonzero(np.diff(start_s[order] // _WINDOW_S)) + 1)
    for pieces, share in zip(windows, (progress or Progress()).shares(len(windows)), strict=True):
        line = _EndToEnd(start_s, end_s, pieces)
        own = find_intervals(line.of(margin), line.laid, step_s=step_s, progress=share)
        found.append((line.back(own.start_s)[0], *line.back(own.end_s)))
    first_s, last_s, owners = map(np.concatenate, zip(*found, strict=True))
    return first_s, last_s, owners


class _EndToEnd:
    """Some pieces of time, laid on an axis of their own a second apart."""

    def __init__(self, start_s: Floats, end_s: Floats, pieces: Ints) -> None:
        self._start_s, self._end_s, self._pieces = start_s[pieces], end_s[pieces], pieces
        lengths_s = self._end_s - self._start_s
        laid_s = np.cumsum(lengths_s + 1) - lengths_s
        self.laid = Intervals(laid_s, laid_s + lengths_s)

    def back(self, laid_s: Floats) -> tuple[Floats, Ints]:
        """The true times, and their pieces. Rounding does not move an end."""
        own = np.searchsorted(self.laid.start_s, laid_s, "right") - 1
        time_s, end_s = self._start_s[own] + (laid_s - self.laid.start_s[own]), self._end_s[own]
        is_inside = (laid_s < self.laid.end_s[own]) & (time_s < end_s)
        return np.where(is_inside, time_s, end_s), self._pieces[own]

    def of(self, margin: Callable[[Floats, Ints], Floats]) -> Margin:
        return lambda laid_s: margin(*self.back(laid_s))


def screen_intervals(
    margin: Margin, within: Intervals, *, step_s: float, progress: Progress | None = None
) -> Intervals:
    """The parts of `within` that lie within half a step of a sample with a positive margin.

    Nothing is refined. It is for a cheap margin that allows for half a step's motion, and rules
    out times before `find_intervals` is given a dear one.
    """
    time, _ = within.sample(step_s)
    kept = time[_batched(margin, progress or Progress())(time) > 0]
    return within & Intervals.merged(kept - 0.501 * step_s, kept + 0.501 * step_s)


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
    highest = np.maximum.reduceat(value, first)[owner]
    top = np.flatnonzero(value == highest)
    ties = np.bincount(owner[top])
    best = top[np.cumsum(ties) - ties + ties // 2]
    before, after = _neighbours(owner)
    # A second hump may top the first between its samples, by about as much as it drops beside them.
    with np.errstate(invalid="ignore"):
        drops = value - value[[before, after]]
        rivals = (drops.min(axis=0) >= 0) & (value + 2 * drops.max(axis=0) > highest)
    humps = np.union1d(best, np.flatnonzero(rivals & (value < highest)))
    around = np.array([before[humps], humps, after[humps]])
    ((peak_s, peak),) = side_by_side(evaluate, peaks(time[around], value[around]))
    order = np.lexsort((~np.isin(humps, best), -peak, owner[humps]))
    winners = order[np.searchsorted(owner[humps], np.arange(len(intervals)))]
    return peak_s[winners], peak[winners]


def _batched(function: Margin, progress: Progress) -> Margin:
    """The function in batches that fit the cache, on all cores when that is worth the threads."""
    cost_s = 0.0  # of one value, as last seen

    def evaluate(time_s: Floats) -> Floats:
        nonlocal cost_s
        value = np.empty(len(time_s))

        def fill(part: slice) -> None:
            progress.check()
            value[part] = function(time_s[part])

        size = _BATCH
        if cost_s * len(time_s) > _WORTH_THREADS_S:
            size = min(size, math.ceil(len(time_s) / thread_count()))
        started_s = perf_counter()
        map_threads(fill, slices(len(time_s), size))
        cost_s = (perf_counter() - started_s) / max(len(time_s), 100)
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
    before, after = index, index.copy()
    before[1:] -= joined
    after[:-1] += joined
    return before, after


def _edges(time: Floats, owner: Ints, value: Floats) -> Search[Intervals]:
    """The intervals that hold a sample."""
    before, after = _neighbours(owner)
    index, holds = np.arange(len(time)), value > 0
    opens = np.flatnonzero(holds & ((before == index) | ~holds[before]))
    closes = np.flatnonzero(holds & ((after == index) | ~holds[after]))
    # Starts and ends alternate, which keeps the times in order for the trajectories.
    inside = np.column_stack([opens, closes]).ravel()
    outside = np.column_stack([before[opens], after[closes]]).ravel()
    edge_s = yield from zeros(time[[inside, outside]], value[[inside, outside]])
    return Intervals(edge_s[0::2], edge_s[1::2])


def _between(
    time: Floats, owner: Ints, value: Floats, max_rate: float
) -> Search[tuple[Intervals, Intervals]]:
    """The intervals and the gaps that lie between two samples."""
    before, after = _neighbours(owner)
    undecided = _undecided(time, owner, value, max_rate)
    towards_zero = np.where(value > 0, -1.0, 1.0)
    known = np.where(np.isnan(value), -np.inf, value)
    with np.errstate(invalid="ignore"):
        rise, fall = (towards_zero * (known - known[side]) for side in (before, after))
        is_turn = (rise >= 0) & (fall >= 0) & (rise + fall > 0)
    at = np.flatnonzero(is_turn & (np.append(False, undecided) | np.append(undecided, False)))
    around = np.array([before[at], at, after[at]])
    turn_s, turn_value = yield from turns(time[around], value[around], towards_zero[at], max_rate)
    crosses = (turn_value > 0) != (value[at] > 0)
    if not crosses.any():
        return (Intervals(np.empty(0), np.empty(0)),) * 2
    at, turn_s, turn_value = at[crosses], turn_s[crosses], turn_value[crosses]
    sides = ((at + (turn_s > time[at]))[:, None] - [1, 0]).ravel()
    is_hump = turn_value > 0
    pairs = [turn_s.repeat(2), time[sides]], [turn_value.repeat(2), value[sides]]
    edge_s = yield from zeros(*(np.where(is_hump.repeat(2), each, each[::-1]) for each in pairs))
    first_s, last_s = edge_s.reshape(-1, 2).T
    humps, dips = (Intervals.merged(first_s[own], last_s[own]) for own in (is_hump, ~is_hump))
    return humps, dips

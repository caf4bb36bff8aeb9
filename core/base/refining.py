"""Narrowing many brackets at once, to their zeros or to their peaks.

Each search is a generator that yields the times it wants and is sent their values. So several
can share the calls of a function whose every call is dear, however few times it is given.
"""

import itertools
import math
from collections.abc import Callable, Generator
from typing import Any, TypeVar

import numpy as np

from core.base.arrays import Bools, Floats, Ints

FoundT = TypeVar("FoundT")
Search = Generator[Floats, Floats, FoundT]

EDGE_TOLERANCE_S = 1e-3
PEAK_TOLERANCE_S = 1e-2
_SECANT_ROUNDS, _PARABOLA_ROUNDS, _NEAR = 7, 10, 0.05
# With no bound on the rate, a turn narrowed tenfold is judged by the slopes on its two sides.
_NARROWED, _SLOPE_SAFETY = 0.1, 8.0
_BESIDE_THE_END = 0.02
_GOLDEN = (3 - math.sqrt(5)) / 2


def side_by_side(evaluate: Callable[[Floats], Floats], *searches: Search[Any]) -> list[Any]:
    """What each search finds."""
    found: list[Any] = [None] * len(searches)
    answers: dict[int, Any] = dict.fromkeys(range(len(searches)))
    while True:
        asked = {}
        for number, values in answers.items():
            try:
                asked[number] = searches[number].send(values)
            except StopIteration as end:
                found[number] = end.value
        if not asked:
            return found
        values, answers = evaluate(np.concatenate(list(asked.values()))), {}
        for number, time in asked.items():
            answers[number], values = values[: len(time)], values[len(time) :]


def zeros(time: Floats, value: Floats) -> Search[Floats]:
    """Close brackets, whose first row is inside and second outside, as in `brackets`."""
    last_moved = np.full(time.shape[1], -1)
    for round_ in itertools.count(1):
        active = (np.abs(time[1] - time[0]) > EDGE_TOLERANCE_S).nonzero()[0]
        if not len(active):
            break
        (inside, outside), (positive, negative) = time[:, active], value[:, active]
        with np.errstate(invalid="ignore"):
            share = positive / (positive - negative)
        is_stuck = round_ > _SECANT_ROUNDS and round_ % 3  # by a jump or a flat stretch
        share[np.isnan(share) | bool(is_stuck)] = 0.5
        least = 0.45 * EDGE_TOLERANCE_S / np.abs(outside - inside)
        share = np.minimum(np.maximum(share, least), 1 - least)
        # A zero that is all but found is tried from both sides at once, which saves a round.
        is_near = (np.minimum(share, 1 - share) < _NEAR) & (1 < round_ <= _SECANT_ROUNDS)
        probe = inside + np.maximum(share - is_near * least, least) * (outside - inside)
        beyond = (inside + (share + least) * (outside - inside))[is_near]
        probed = yield np.concatenate([probe, beyond])
        probed, is_past = probed[: len(probe)], ~(probed[len(probe) :] > 0)
        moved = np.where(probed > 0, 0, 1)
        with np.errstate(invalid="ignore", divide="ignore"):
            weight = 1 - probed / value[moved, active]
        is_stale = (moved == last_moved[active]) | (round_ == 1)
        value[1 - moved, active] *= np.where(is_stale, np.where(weight > 0, weight, 0.5), 1.0)
        time[moved, active], value[moved, active], last_moved[active] = probe, probed, moved
        is_closed = is_past & (moved[is_near] == 0)
        time[1, active[is_near][is_closed]] = beyond[is_closed]
    return time[0]


def peaks(time: Floats, value: Floats) -> Search[tuple[Floats, Floats]]:
    """The greatest values, by parabolas and, where those fail, by golden sections.

    The rows of `time` and `value` are each bracket's low end, best point and high end.
    """
    active = np.arange(time.shape[1])
    for round_ in itertools.count(1):
        is_flat = (value[:, active] == value[1, active]).all(axis=0)
        active = active[(time[2, active] - time[0, active] > PEAK_TOLERANCE_S) & ~is_flat]
        if not len(active):
            break
        probe = _golden(*time[:, active])
        if round_ <= _PARABOLA_ROUNDS:  # a kink defeats them
            guess = _by_parabola(time[:, active], value[:, active])
            probe = np.where(np.isnan(guess), probe, guess)
        _take_in(time, value, active, probe, (yield probe))
    return time[1], value[1]


def turns(
    time: Floats, value: Floats, sign: Floats, max_rate: float
) -> Search[tuple[Floats, Floats]]:
    """As `peaks` of `sign * value`, but each ends once it is clear whether it passes zero."""
    active, narrow_s = np.arange(time.shape[1]), _NARROWED * (time[2] - time[0])
    value, is_fresh = sign * value, np.ones(len(active), bool)
    while True:
        active = active[_in_doubt(time[:, active], value[:, active], narrow_s[active], max_rate)]
        if not len(active):
            return time[1], sign * value[1]
        probe, vertex = _golden(*time[:, active]), _vertex(time[:, active], value[:, active])
        # A smooth turn is narrowed at one go, by the top of a parabola and a point on each side.
        is_guessed = is_fresh[active] & (time[0, active] < vertex) & (vertex < time[2, active])
        guessed, vertex = active[is_guessed], vertex[is_guessed]
        probe[is_guessed] = vertex + (vertex == time[1, guessed]) * EDGE_TOLERANCE_S / 4
        is_fresh[guessed] = False
        flanks = vertex + np.outer([-0.45, 0.45], narrow_s[guessed])
        flanks = np.clip(flanks, time[0, guessed], time[2, guessed])
        probed = yield np.concatenate([probe, *flanks])
        _take_in(time, value, active, probe, sign[active] * probed[: len(active)])
        for flank, there in zip(flanks, probed[len(active) :].reshape(2, -1), strict=True):
            if (within := (time[0, guessed] < flank) & (flank < time[2, guessed])).any():
                own = guessed[within]
                _take_in(time, value, own, flank[within], sign[own] * there[within])


def _in_doubt(time: Floats, value: Floats, narrow_s: Floats, max_rate: float) -> Bools:
    width_s, short = time[2] - time[0], -value[1]
    rate: Floats | float = max_rate
    with np.errstate(invalid="ignore", divide="ignore"):
        if math.isinf(max_rate):
            slopes = np.abs((value[1:] - value[:2]) / (time[1:] - time[:2]))
            rate = np.where(width_s < narrow_s, _SLOPE_SAFETY * np.fmax(*slopes), np.inf)
        return (width_s > EDGE_TOLERANCE_S) & ~(short < 0) & ~(short > rate * width_s)


def _vertex(time: Floats, value: Floats) -> Floats:
    """Of the parabola through each bracket; NaN if there is none."""
    early_s, late_s = time[1:] - time[:2]
    with np.errstate(invalid="ignore", divide="ignore"):
        rise, fall = (value[1] - value[0]) / early_s, (value[1] - value[2]) / late_s
        return time[1] + (rise * late_s - fall * early_s) / (2 * (rise + fall))


def _by_parabola(time: Floats, value: Floats) -> Floats:
    """The vertex; but if the best point is all but there, one past it that draws the far end in."""
    low, best, high = time
    move_s, far_s = (
        _vertex(time, value) - best,
        np.where(high - best > best - low, high, low) - best,
    )
    past_s = np.maximum(2 * np.abs(move_s), _BESIDE_THE_END * np.abs(far_s))
    past_s = np.copysign(np.maximum(past_s, 0.45 * PEAK_TOLERANCE_S), far_s)
    return best + np.where(np.abs(move_s) < _NEAR * np.abs(far_s), past_s, move_s)


def _golden(low: Floats, best: Floats, high: Floats) -> Floats:
    # At an interval's end, a look close by mostly rules out a turn.
    share = np.where((best == low) | (best == high), _BESIDE_THE_END, _GOLDEN)
    return best + share * (np.where(high - best > best - low, high, low) - best)


def _take_in(time: Floats, value: Floats, brackets: Ints, probe: Floats, probed: Floats) -> None:
    """Narrow these brackets by a point within each."""
    better = probed > value[1, brackets]
    end = np.where(better == (probe > time[1, brackets]), 0, 2)
    for known, new in ((time, probe), (value, probed)):
        known[end, brackets] = np.where(better, known[1, brackets], new)
        known[1, brackets[better]] = new[better]

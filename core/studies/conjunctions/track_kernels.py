"""Kernels on the tracks of footpoints. Distances here are chords."""

import math
from typing import NamedTuple

import numpy as np

from core.base.arrays import Bools, Floats, Ints
from core.base.jit import inner, kernel
from core.base.vec3 import Vec, add, add_scaled, dot, norm, row, scale, set_row, sub

FAR, SURE, UNSURE = range(3)
"""What `screen` says of a piece."""

_MOST_PROBES = 16
_ALIKE = 2.0
_NEWTON_ROUNDS = 4


class Pieces(NamedTuple):
    """A track. Piece `k` has the nodes `2k`, `2k + 1` and `2k + 2`.

    `side` is 1 for a foot in the north, -1 in the south and 0 for none. A piece whose nodes have
    one side is a parabola. Any other is broken, and is taken to stand at its nearest node. The true
    track is within `slack_km` of that, and a `rough` piece is worth splitting.
    """

    tt_s: Floats
    foot_km: Floats
    side: Floats
    slack_km: Floats
    rough: Bools


@inner
def _piece_at(track: Pieces, tt_s: float) -> int:
    low, high = 0, len(track.slack_km)
    while high - low > 1:
        middle = (low + high) // 2
        if track.tt_s[2 * middle] <= tt_s:
            low = middle
        else:
            high = middle
    return low


@inner
def _is_whole(track: Pieces, k: int) -> bool:
    side = track.side[2 * k + 1]
    return side != 0 and track.side[2 * k] == side and track.side[2 * k + 2] == side


@inner
def _parabola(track: Pieces, k: int) -> tuple[Vec, Vec, Vec]:
    """The coefficients in a variable that runs from -1 to 1."""
    first, middle = row(track.foot_km, 2 * k), row(track.foot_km, 2 * k + 1)
    last = row(track.foot_km, 2 * k + 2)
    return middle, scale(0.5, sub(last, first)), sub(scale(0.5, add(first, last)), middle)


@inner
def _place(track: Pieces, k: int, tt_s: float) -> tuple[Vec, float]:
    u = 2 * (tt_s - track.tt_s[2 * k + 1]) / (track.tt_s[2 * k + 2] - track.tt_s[2 * k])
    if not _is_whole(track, k):
        node = 2 * k + (u > -0.5) + (u > 0.5)
        return row(track.foot_km, node), track.side[node]
    middle, slope, bend = _parabola(track, k)
    return add_scaled(middle, u, add_scaled(slope, u, bend)), track.side[2 * k]


@inner
def _closest(track: Pieces, k: int, point: Vec, from_s: float, to_s: float) -> tuple[float, float]:
    """The least distance from a point to a whole piece between two times, and its time."""
    middle_s, half_s = track.tt_s[2 * k + 1], (track.tt_s[2 * k + 2] - track.tt_s[2 * k]) / 2
    low, high = max((from_s - middle_s) / half_s, -1.0), min((to_s - middle_s) / half_s, 1.0)
    middle, slope, bend = _parabola(track, k)
    start, u, best_km, best = sub(middle, point), low, math.inf, low
    # Both ends are tried, since a track that turns back may be nearest at either.
    for round_ in range(_NEWTON_ROUNDS + 2 if high > low else 1):
        away = add_scaled(start, u, add_scaled(slope, u, bend))
        if norm(away) < best_km:
            best_km, best = norm(away), u
        if round_ == 0:
            u = high
        else:
            tangent = add_scaled(slope, 2 * u, bend)
            u = min(max(u - dot(away, tangent) / (dot(tangent, tangent) + 1e-30), low), high)
    return best_km, middle_s + best * half_s


@inner
def _extent_km(track: Pieces, k: int) -> float:
    """A bound on how far a whole piece runs from its middle."""
    _, slope, bend = _parabola(track, k)
    return norm(slope) + norm(bend)


@inner
def _is_within(track: Pieces, k: int, point: Vec, from_s: float, to_s: float, km: float) -> bool:
    """Whether a piece comes so near to a point between two times."""
    if _is_whole(track, k):
        if norm(sub(row(track.foot_km, 2 * k + 1), point)) > km + _extent_km(track, k):
            return False
        return _closest(track, k, point, from_s, to_s)[0] < km
    for node in range(2 * k, 2 * k + 3):
        if track.side[node] and norm(sub(row(track.foot_km, node), point)) < km:
            return True
    return False


@inner
def _may_meet(own: Pieces, k: int, other: Pieces, j: int, lag_s: float, reach_km: float) -> bool:
    """Whether two pieces may come within reach of each other, at times within the lag."""
    start_s, end_s = own.tt_s[2 * k], own.tt_s[2 * k + 2]
    reach_km += own.slack_km[k] + other.slack_km[j]
    if not _is_whole(own, k):
        for node in range(2 * k, 2 * k + 3):
            point = row(own.foot_km, node)
            if own.side[node] and _is_within(
                other, j, point, start_s - lag_s, end_s + lag_s, reach_km
            ):
                return True
        return False
    drift_km, middle = 2 * _extent_km(own, k), row(own.foot_km, 2 * k + 1)
    if not _is_within(other, j, middle, start_s - lag_s, end_s + lag_s, reach_km + drift_km / 2):
        return False
    probes = int(min(2 * drift_km / reach_km, _MOST_PROBES - 1)) + 1
    for probe in range(probes):
        from_s = start_s + (end_s - start_s) * probe / probes
        to_s = from_s + (end_s - start_s) / probes
        if from_s - lag_s <= other.tt_s[2 * j + 2] and to_s + lag_s >= other.tt_s[2 * j]:
            point, within_km = _place(own, k, (from_s + to_s) / 2)[0], reach_km + drift_km / probes
            if _is_within(other, j, point, from_s - lag_s, to_s + lag_s, within_km):
                return True
    return False


@kernel
def screen(
    own: Pieces,
    chosen: Ints,
    other: Pieces,
    lag_s: float,
    reach_km: float,
    own_wanted: Bools,
    other_wanted: Bools,
) -> Ints:
    """For each chosen piece: is the other track out of reach, and if not, are both fine?

    Of two pieces that may meet, the rougher is marked as wanted, or both if they are alike.
    """
    verdicts = np.zeros(len(chosen), np.int64)
    for i in range(len(chosen)):
        k = chosen[i]
        own_km = own.slack_km[k] if own.rough[k] else 0.0
        for j in range(_piece_at(other, own.tt_s[2 * k] - lag_s), len(other.slack_km)):
            if other.tt_s[2 * j] > own.tt_s[2 * k + 2] + lag_s:
                break
            if _may_meet(own, k, other, j, lag_s, reach_km):
                other_km = other.slack_km[j] if other.rough[j] else 0.0
                if own.rough[k] and _ALIKE * own_km >= other_km:
                    own_wanted[k] = True
                if other.rough[j] and _ALIKE * other_km >= own_km:
                    other_wanted[j] = True
                verdicts[i] = max(verdicts[i], UNSURE if own.rough[k] or other.rough[j] else SURE)
    return verdicts


@kernel
def places(track: Pieces, tt_s: Floats) -> tuple[Floats, Floats]:
    """The footpoint and its side at each time."""
    foot_km, side = np.empty((len(tt_s), 3)), np.empty(len(tt_s))
    for i in range(len(tt_s)):
        point, side[i] = _place(track, _piece_at(track, tt_s[i]), tt_s[i])
        set_row(foot_km, i, point)
    return foot_km, side


@kernel
def nearest(
    track: Pieces, points_km: Floats, sides: Floats, tt_s: Floats, lag_s: float
) -> tuple[Floats, Floats]:
    """How near the track comes to each point, on its side and within the lag, and when.

    The distance is infinite if the track is not on that side then.
    """
    least_km, when_s = np.empty(len(tt_s)), np.empty(len(tt_s))
    for i in range(len(tt_s)):
        point, best_km, best_s = row(points_km, i), math.inf, tt_s[i]
        from_s, to_s = max(tt_s[i] - lag_s, track.tt_s[0]), min(tt_s[i] + lag_s, track.tt_s[-1])
        last = _piece_at(track, to_s) if sides[i] and from_s <= to_s else -1
        for k in range(_piece_at(track, from_s), last + 1):
            if _is_whole(track, k):
                away_km = norm(sub(row(track.foot_km, 2 * k + 1), point)) - _extent_km(track, k)
                if track.side[2 * k] == sides[i] and away_km < best_km:
                    distance_km, at_s = _closest(track, k, point, from_s, to_s)
                    if distance_km < best_km:
                        best_km, best_s = distance_km, at_s
                continue
            for node in range(2 * k, 2 * k + 3):
                at_s = min(max(track.tt_s[node], from_s), to_s)
                foot_km, side = _place(track, k, at_s)
                if side == sides[i] and norm(sub(foot_km, point)) < best_km:
                    best_km, best_s = norm(sub(foot_km, point)), at_s
        least_km[i], when_s[i] = best_km, best_s
    return least_km, when_s

"""The trajectory of an ephemeris file."""

import numpy as np

from core.base.arrays import Floats, Ints, norm, unrotate
from core.base.intervals import Intervals
from core.base.progress import Progress
from core.base.text import msg
from core.earth.constants import DAY_S, GM_EARTH_KM3_S2
from core.earth.frames import slow_turning_km_s
from core.earth.named_frames import from_gcrs, states_in_gcrs
from core.earth.time import utc_text
from core.orbit.propagation import short_arc
from core.orbit.sources import Ephemeris, Segment
from core.orbit.trajectory import TabulatedTrajectory, Trajectory

LONGEST_BRIDGE_S = DAY_S
_LONGEST_TURN_RAD = 0.6  # between states; interpolation is then good to about a metre
_BRIDGE_TURN_RAD = 0.1
_SLOPE_POINTS = 9
_MISFIT = 1e-3  # of the speed
_JUDGED_STATES = 5000
_ROUNDING_S = 2.5e-7  # too little to show in a table's microseconds
_BRIDGED_BEYOND_S = 2 * DAY_S

States = tuple[Floats, Floats, Floats]


class EphemerisTrajectory(Trajectory):
    """Interpolates each segment by itself. Between segments there is no orbit."""

    def __init__(
        self, name: str, ephemeris: Ephemeris, span_tt_s: tuple[float, float], progress: Progress
    ) -> None:
        self._pieces: list[TabulatedTrajectory] = []
        self._bridged_s = 0.0
        self._has_false_velocities = False
        for given in ephemeris.segments:
            segment = _in_gcrs(given)
            if given.velocity_km_s is not None and segment.velocity_km_s is None:
                self._has_false_velocities = True
            for states in _unbroken(segment):
                piece = TabulatedTrajectory(*self._bridge(*states, span_tt_s, progress))
                piece.first_tt_s = max(piece.first_tt_s, segment.span_tt_s[0])
                piece.last_tt_s = min(piece.last_tt_s, segment.span_tt_s[1])
                if piece.first_tt_s < piece.last_tt_s:
                    # A span that ends with the file should not lose that end to rounding.
                    piece.first_tt_s -= _ROUNDING_S
                    piece.last_tt_s += _ROUNDING_S
                    self._pieces.append(piece)
        self._span = Intervals.merged(
            [each.first_tt_s for each in self._pieces], [each.last_tt_s for each in self._pieces]
        )
        self.first_tt_s = float(self._span.start_s.min(initial=np.inf))
        self.last_tt_s = float(self._span.end_s.max(initial=-np.inf))
        self.notes = self._notes(name, Intervals.between(*span_tt_s))

    @property
    def span(self) -> Intervals:
        return self._span

    def _states(self, tt_s: Floats) -> tuple[Floats, Floats]:
        position_km, velocity_km_s = np.full((2, len(tt_s), 3), np.nan)
        for piece in self._pieces:  # where two overlap, the later in the file stands
            inside = (tt_s >= piece.first_tt_s) & (tt_s <= piece.last_tt_s)
            position_km[inside], velocity_km_s[inside] = piece.states_gcrs(tt_s[inside])
        return position_km, velocity_km_s

    def _bridge(
        self,
        tt_s: Floats,
        position_km: Floats,
        velocity_km_s: Floats,
        span_tt_s: tuple[float, float],
        progress: Progress,
    ) -> States:
        """Add states where the file's are too far apart: integrate from both sides, and blend."""
        turn_rad = _turns_rad(tt_s, position_km)
        sparse = np.flatnonzero(
            (turn_rad > _LONGEST_TURN_RAD)
            & (tt_s[1:] > span_tt_s[0] - _BRIDGED_BEYOND_S)
            & (tt_s[:-1] < span_tt_s[1] + _BRIDGED_BEYOND_S)
        )
        parts = [(tt_s, position_km, velocity_km_s)]
        for done, k in enumerate(sparse):
            progress.report(done / len(sparse))
            ahead, behind = (
                short_arc(tt_s[one], position_km[one], velocity_km_s[one], tt_s[other])
                for one, other in ((k, k + 1), (k + 1, k))
            )
            gap_s = tt_s[k + 1] - tt_s[k]
            fastest = _turns_rad(np.linspace(0, gap_s, 200), _along(ahead, tt_s[k], gap_s)).max()
            count = np.nan_to_num(200 * fastest / _BRIDGE_TURN_RAD, nan=3.0)
            share = np.linspace(0, 1, int(np.clip(count, 3, 20_000)))[1:-1, None]
            between_s = tt_s[k] + share[:, 0] * gap_s
            one_km, one_km_s = ahead.states_gcrs(between_s)
            other_km, other_km_s = behind.states_gcrs(between_s)
            weight, rate = share**2 * (3 - 2 * share), 6 * share * (1 - share) / gap_s
            blended_km = one_km + weight * (other_km - one_km)
            blended_km_s = one_km_s + weight * (other_km_s - one_km_s) + rate * (other_km - one_km)
            parts.append((between_s, blended_km, blended_km_s))
            self._bridged_s = max(self._bridged_s, gap_s)
        tt_s, position_km, velocity_km_s = map(np.concatenate, zip(*parts, strict=True))
        order = np.argsort(tt_s)
        return tt_s[order], position_km[order], velocity_km_s[order]

    def _notes(self, name: str, span: Intervals) -> tuple[str, ...]:
        notes = []
        if self._bridged_s:
            note = msg(
                "The states of {name} are up to {minutes:.0f} min apart, too far to interpolate. "
                "The orbit between them is integrated.",
                name=name,
                minutes=self._bridged_s / 60,
            )
            notes.append(note)
        if self._has_false_velocities:
            note = msg(
                "The velocities of {name} do not fit its positions, and are not used. Check the "
                "units and the frame in its file.",
                name=name,
            )
            notes.append(note)
        if not self._pieces:
            return *notes, msg("The states of {name} are too few or too far apart.", name=name)
        gaps = (span & Intervals.between(self.first_tt_s, self.last_tt_s)) - self._span
        if len(gaps):
            note = msg(
                "The ephemeris of {name} has gaps in the span: {count}, the first from {first} to "
                "{last}.",
                name=name,
                count=len(gaps),
                first=utc_text(gaps.start_s[0]),
                last=utc_text(gaps.end_s[0]),
            )
            notes.append(note)
        if span.start_s[0] < self.first_tt_s or span.end_s[0] > self.last_tt_s:
            note = msg(
                "The ephemeris of {name} covers only {first} to {last}.",
                name=name,
                first=utc_text(self.first_tt_s),
                last=utc_text(self.last_tt_s),
            )
            notes.append(note)
        return tuple(notes)


def _along(arc: Trajectory, first_tt_s: float, length_s: float) -> Floats:
    return arc.position_gcrs_km(first_tt_s + np.linspace(0, length_s, 200))


def _turns_rad(tt_s: Floats, position_km: Floats) -> Floats:
    """How far a circular orbit would turn in each step, at the lower of its two radii."""
    rate_rad_s = np.sqrt(GM_EARTH_KM3_S2 / norm(position_km) ** 3)
    return np.diff(tt_s) * np.maximum(rate_rad_s[:-1], rate_rad_s[1:])


def _in_gcrs(segment: Segment) -> Segment:
    """Without its velocities, if they contradict the positions."""
    frame, tt_s, usable_tt_s = segment.frame, segment.tt_s, segment.usable_tt_s
    if segment.velocity_km_s is None:
        position_km = unrotate(from_gcrs(frame, tt_s), segment.position_km)
        return Segment("GCRS", tt_s, position_km, None, usable_tt_s)
    position_km, velocity_km_s = states_in_gcrs(
        frame, tt_s, segment.position_km, segment.velocity_km_s
    )
    if _misfit(tt_s, position_km, velocity_km_s) > _MISFIT:
        return Segment("GCRS", tt_s, position_km, None, usable_tt_s)
    if frame == "ITRS" and _is_whole_derivative(tt_s, position_km, velocity_km_s):
        velocity_km_s = velocity_km_s + slow_turning_km_s(tt_s, position_km)
    return Segment("GCRS", tt_s, position_km, velocity_km_s, usable_tt_s)


def _misfit(tt_s: Floats, position_km: Floats, velocity_km_s: Floats) -> float:
    """The usual gap between a step and what its two velocities foretell, against its length."""
    step_s = np.diff(tt_s)[:, None]
    fall_km_s2 = -GM_EARTH_KM3_S2 * position_km / norm(position_km)[:, None] ** 3
    mean_km_s = (velocity_km_s[1:] + velocity_km_s[:-1]) / 2
    foretold_km = step_s * (mean_km_s - step_s / 12 * np.diff(fall_km_s2, axis=0))
    moved_km = np.diff(position_km, axis=0)
    # The added kilometres allow for positions that are rounded and close together.
    share = norm(moved_km - foretold_km) / (norm(moved_km) + 200)
    close = _turns_rad(tt_s, position_km) <= _LONGEST_TURN_RAD
    return float(np.median(share[close])) if close.any() else 0.0


def _is_whole_derivative(tt_s: Floats, position_km: Floats, velocity_km_s: Floats) -> bool:
    """Some producers count precession into Earth-fixed velocities; the positions tell which."""
    head = slice(_JUDGED_STATES)
    runs = _runs(_turns_rad(tt_s[head], position_km[head]) > _LONGEST_TURN_RAD, 10 * _SLOPE_POINTS)
    if not runs:
        return False
    run = max(runs, key=len)
    inner = slice(_SLOPE_POINTS, -_SLOPE_POINTS)
    lacking_km_s = (_slopes(tt_s[run], position_km[run]) - velocity_km_s[run])[inner]
    slow_km_s = slow_turning_km_s(tt_s[run], position_km[run])[inner]
    return bool(np.sum(lacking_km_s * slow_km_s) > np.sum(slow_km_s**2) / 2)


def _unbroken(segment: Segment) -> list[States]:
    """A segment in GCRS, cut at the gaps that can be neither interpolated nor bridged."""
    tt_s, position_km, velocity_km_s = segment.tt_s, segment.position_km, segment.velocity_km_s
    sparse = _turns_rad(tt_s, position_km) > _LONGEST_TURN_RAD
    if velocity_km_s is None:
        return [
            (tt_s[run], position_km[run], _slopes(tt_s[run], position_km[run]))
            for run in _runs(sparse, _SLOPE_POINTS)
        ]
    runs = _runs(sparse & (np.diff(tt_s) > LONGEST_BRIDGE_S + 1), 2)
    return [(tt_s[run], position_km[run], velocity_km_s[run]) for run in runs]


def _runs(breaks: np.ndarray, fewest: int) -> list[Ints]:
    runs = np.split(np.arange(len(breaks) + 1), np.flatnonzero(breaks) + 1)
    return [run for run in runs if len(run) >= fewest]


def _slopes(tt_s: Floats, position_km: Floats) -> Floats:
    """The derivative, at each position, of the polynomial through its neighbours."""
    own = np.arange(len(tt_s))
    first = np.clip(own - _SLOPE_POINTS // 2, 0, len(tt_s) - _SLOPE_POINTS)
    others = first[:, None] + np.arange(_SLOPE_POINTS - 1)
    others += others >= own[:, None]
    away_s = tt_s[others] - tt_s[:, None]
    slope = np.zeros_like(position_km)
    for k in range(_SLOPE_POINTS - 1):
        rest_s = np.delete(away_s, k, axis=1)
        weight = np.prod(rest_s / (rest_s - away_s[:, [k]]), axis=1) / away_s[:, k]
        slope += weight[:, None] * (position_km[others[:, k]] - position_km)
    return slope

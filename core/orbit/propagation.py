"""Numerical propagation, forwards and backwards from an epoch, in bounded memory."""

import threading
from collections.abc import Iterator

import numpy as np

from core.base.arrays import Floats, Ints
from core.base.errors import InputError
from core.base.intervals import Intervals
from core.base.progress import Progress
from core.earth.almanac import almanac_between
from core.earth.constants import WGS84_A_KM
from core.orbit.arcs import Arc, advance
from core.orbit.atmosphere.density import air_notes, height_notes
from core.orbit.burns.budget import Budget
from core.orbit.burns.burn import Burn
from core.orbit.burns.course import course
from core.orbit.burns.stretches import Stretch
from core.orbit.chunks import ChunkStore
from core.orbit.elements import size_and_shape
from core.orbit.everhart import TOLERANCE, Everhart
from core.orbit.flight_notes import burn_notes, guess_notes
from core.orbit.force_model import ForceModel
from core.orbit.forces import Forces
from core.orbit.multistep import Multistep
from core.orbit.spacecraft import Spacecraft
from core.orbit.trajectory import TabulatedTrajectory, Trajectory, rows_by_value


def propagate(
    spacecraft: Spacecraft,
    forces: Forces,
    start_tt_s: float,
    end_tt_s: float,
    progress: Progress | None = None,
) -> Trajectory:
    """Integrate an orbit over a span. Times beyond it are integrated when they are asked for."""
    trajectory = NumericalTrajectory(spacecraft, forces)
    trajectory.cover(start_tt_s, end_tt_s, progress or Progress())
    if spacecraft.manoeuvres or spacecraft.keeping:
        notes = burn_notes(spacecraft, forces, trajectory.budget, start_tt_s, end_tt_s)
        trajectory.notes = (*notes, *trajectory.notes)
    return trajectory


def short_arc(
    tt_s: float, position_km: Floats, velocity_km_s: Floats, until_tt_s: float
) -> Trajectory:
    """The motion from a GCRS state for up to a day, either way, under the standard forces."""
    way = 1 if until_tt_s > tt_s else -1
    start = Everhart.start(position_km, velocity_km_s, way)
    nodes = advance(ForceModel(Forces(), tt_s), start, until_tt_s - tt_s)[0][::way]
    return TabulatedTrajectory(tt_s + nodes[:, 0], nodes[:, 1:4], nodes[:, 4:])


class NumericalTrajectory(Trajectory):
    """`without_degrees` leaves a band of harmonics out; `tolerance` is Gauss-Everhart's.

    At the very time of an impulse it has the state before it.
    """

    def __init__(
        self,
        spacecraft: Spacecraft,
        forces: Forces,
        *,
        without_degrees: range = range(0),
        tolerance: float = TOLERANCE,
    ) -> None:
        self.spacecraft = spacecraft
        self._has_burns = bool(spacecraft.manoeuvres or spacecraft.keeping)
        self._name, self._epoch_tt_s = spacecraft.name, spacecraft.epoch_tt_s
        areas_m2_kg = spacecraft.drag_m2_kg, spacecraft.radiation_m2_kg
        self._model = ForceModel(forces, self._epoch_tt_s, *areas_m2_kg, without_degrees)
        self._state = spacecraft.state_gcrs()
        self._tolerance = tolerance
        self._legs: dict[int, _Leg] = {}
        self._lock = threading.RLock()
        if spacecraft.revolution is not None:
            self.known_revolution = self._epoch_tt_s, spacecraft.revolution
        self.notes = guess_notes(spacecraft, forces)

    @property
    def has_fixed_step(self) -> bool:
        """Whether it starts with Gauss-Jackson."""
        return isinstance(self._first_arc(1).onward, Multistep)

    def cover(self, start_tt_s: float, end_tt_s: float, progress: Progress) -> None:
        """Integrate from the epoch to both ends of a span."""
        before_s = max(self._epoch_tt_s - start_tt_s, 0.0)
        after_s = max(end_tt_s - self._epoch_tt_s, 0.0)
        share = before_s / (before_s + after_s or 1.0)
        almanac_between(self._epoch_tt_s - before_s, self._epoch_tt_s + after_s)  # in one go
        with self._lock:
            if self._model.has_drag:
                forces, (a_km, e) = self._model.forces, size_and_shape(*self._state)
                notes = air_notes(forces, self._epoch_tt_s - before_s, self._epoch_tt_s + after_s)
                notes += height_notes(self._name, forces, a_km * (1 - e) - WGS84_A_KM)
                self.notes = tuple(dict.fromkeys([*notes, *self.notes]))
            if before_s:
                self._reach(-1, before_s, progress.part(0, share))
            self._reach(1, after_s, progress.part(share, 1))

    def budget(self, start_tt_s: float, end_tt_s: float) -> Budget:
        """The burns that are made within a span, wholly or in part, in order of time."""
        made: list[Burn] = []
        logs, epoch_tt_s = [np.empty((0, 3))], self._epoch_tt_s
        with self._lock:
            if self._has_burns and start_tt_s < epoch_tt_s:
                made += self._reach(-1, epoch_tt_s - start_tt_s, Progress()).burns[::-1]
            if self._has_burns and end_tt_s > epoch_tt_s:
                leg = self._reach(1, end_tt_s - epoch_tt_s, Progress())
                # One that is under way at the epoch is in both legs.
                made += [each for each in leg.burns if not made or each.start_tt_s >= epoch_tt_s]
                logs += leg.logs
        log = np.vstack(logs)
        return Budget(
            [each for each in made if each.end_tt_s >= start_tt_s and each.start_tt_s < end_tt_s],
            log[(log[:, 0] >= start_tt_s) & (log[:, 0] <= end_tt_s)],
        )

    def breaks_tt_s(self, span: Intervals) -> Floats:
        burns = self.budget(span.start_s[0], span.end_s[-1]).burns
        tt_s = np.unique([(each.start_tt_s, each.end_tt_s) for each in burns])
        return tt_s[(tt_s >= span.start_s[0]) & (tt_s < span.end_s[-1])]

    def _states(self, tt_s: Floats) -> tuple[Floats, Floats]:
        if len(tt_s) and not self._has_burns and tt_s.min() >= self._epoch_tt_s:  # as a rule
            with self._lock:
                (arc,) = self._reach(1, tt_s.max() - self._epoch_tt_s, Progress()).arcs
            return arc._states(tt_s)
        time_s = tt_s - self._epoch_tt_s
        position_km, velocity_km_s = np.full((2, len(tt_s), 3), np.nan)
        for way, side in ((-1, time_s < 0), (1, time_s >= 0)):
            rows = np.flatnonzero(side)
            if not len(rows):
                continue
            away_s = np.abs(time_s[rows])
            with self._lock:
                leg = self._reach(way, away_s.max(), Progress())
                arcs, changes_s = leg.arcs[:], leg.changes_s[:]
            own = np.searchsorted(changes_s, away_s, "left" if way > 0 else "right")
            for part in rows_by_value(own):
                asked = _as_slice(rows[part])
                states = arcs[own[part[0]]]._states(tt_s[asked])
                position_km[asked], velocity_km_s[asked] = states
        return position_km, velocity_km_s

    def _reach(self, way: int, away_s: float, progress: Progress) -> "_Leg":
        if way not in self._legs:
            self._legs[way] = _Leg(course(self.spacecraft, self._first_arc(way)), self._epoch_tt_s)
        leg = self._legs[way]
        if way < 0:  # the time of an impulse belongs to the arc before it
            away_s = np.nextafter(away_s, np.inf)
        while not leg.has_ended and (not leg.arcs or leg.reach_s < away_s):
            stretch = leg.extend()
            if stretch.note:
                self.notes = (*self.notes, stretch.note)
            if stretch.is_last:
                setattr(self, "last_tt_s" if way > 0 else "first_tt_s", stretch.until_tt_s)
            progress.report(leg.reach_s / (away_s or 1.0))
        return leg

    def _first_arc(self, way: int) -> Arc:
        return Arc(self._model, self._state, way, ChunkStore(), self._tolerance)


def _as_slice(rows: Ints) -> Ints | slice:
    """Rising rows with no gap, as times in order give, are copied many times faster as a slice."""
    return slice(rows[0], rows[-1] + 1) if rows[-1] - rows[0] + 1 == len(rows) else rows


class _Leg:
    """One direction of time. `changes_s` has the distance from the epoch to each new arc."""

    def __init__(self, stretches: Iterator[Stretch], epoch_tt_s: float) -> None:
        self.arcs: list[Arc] = []
        self.changes_s: list[float] = []
        self.burns: list[Burn] = []
        self.logs: list[Floats] = []
        self.reach_s, self.has_ended = 0.0, False
        self._stretches, self._epoch_tt_s = stretches, epoch_tt_s
        self._refusal: InputError | None = None

    def extend(self) -> Stretch:
        if self._refusal:  # a generator cannot raise twice
            raise self._refusal
        try:
            stretch = next(self._stretches)
        except InputError as error:
            self._refusal = error
            raise
        if stretch.arc not in self.arcs[-1:]:
            self.changes_s += [self.reach_s] if self.arcs else []
            self.arcs.append(stretch.arc)
        self.burns += [stretch.burn] if stretch.burn else []
        self.logs += [] if stretch.log is None else [stretch.log]
        self.reach_s = abs(stretch.until_tt_s - self._epoch_tt_s)
        self.has_ended = stretch.is_last
        return stretch

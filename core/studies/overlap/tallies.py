"""Counting the events of many candidates, each an overlap scenario of its own."""

import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol

import numpy as np

from core.base.arrays import Bools, Floats
from core.base.errors import InputError
from core.base.layer import Layer, point_layer
from core.base.parallel import map_threads
from core.base.progress import Progress
from core.base.table import Column, column
from core.base.text import msg
from core.earth.constants import DAY_S
from core.orbit.trajectory import Trajectory
from core.scenario.model import Scenario
from core.scenario.sections import Satellite, Span
from core.scenario.trajectories import common_span, orbit_notes, orbit_provenance, trajectories_of
from core.search.variants.journal import Journal
from core.search.variants.settings import Band
from core.studies.overlap.events import Events, Search, chosen_pair
from core.studies.overlap.heights import accuracy_km
from core.studies.overlap.settings import Settings
from core.studies.overlap.study import ground_layers, overlap_track_layer
from core.studies.overlap.tables import band_labels, in_bands

# A journal's line: counts in the four bands of `in_bands`, minutes in them, days flown, and the
# median height accuracy for each of `_BANDS`.
_COUNTS, _MINUTES, _DAYS, _ACCURACIES, _LINE = slice(0, 4), slice(4, 8), 8, slice(9, 14), 14
_BANDS = {"north": [0], "middle": [1], "south": [2], "all": [3], "polar": [0, 2]}
_MOST_REASONS = 254

Candidate = Callable[[], Scenario[Settings]]
"""Makes the scenario, or raises `InputError` if its orbit is impossible."""


class Counting(Protocol):
    @property
    def band(self) -> Band: ...
    @property
    def min_overlap_pct(self) -> float: ...
    @property
    def resume(self) -> bool: ...


@dataclass(frozen=True, eq=False)
class Tally:
    """Of one candidate. With a `failure`, the numbers are NaN."""

    line: Floats
    band: Band
    failure: str = ""
    is_reused: bool = False

    @property
    def count(self) -> float:
        return float(self.line[_COUNTS][_BANDS[self.band]].sum())

    @property
    def minutes(self) -> float:
        return float(self.line[_MINUTES][_BANDS[self.band]].sum())

    @property
    def minutes_anywhere(self) -> float:
        return float(self.line[_MINUTES][-1])

    @property
    def flown_days(self) -> float:
        return float(self.line[_DAYS])

    @property
    def accuracy_km(self) -> float:
        return float(self.line[_ACCURACIES][list(_BANDS).index(self.band)])


class Portrait(NamedTuple):
    """What a result shows of its best candidate."""

    layers: tuple[Layer, ...]
    why_none: list[str]
    notes: list[str]
    provenance: dict[str, str]


class Counter:
    """Tallies candidates that differ from `base` in the pair and the span, within `whole_span`.

    The orbits of the `fixed` satellites are the same in all, and are computed once.
    """

    def __init__(
        self,
        base: Scenario[Settings],
        counting: Counting,
        fixed: Sequence[Satellite],
        whole_span: Span,
    ) -> None:
        self._base, self._counting, self._whole_span = base, counting, whole_span
        # What a file gives may depend on the span.
        has_one_span = whole_span.tt_s == base.needed_span().tt_s
        self._fixed = [each for each in fixed if has_one_span or each.fit or not each.from_file]
        self._flights: dict[str, Trajectory] = {}
        self._journal = Journal(base, counting.min_overlap_pct, _LINE)
        self._known = self._journal.read() if counting.resume else {}

    def tally(
        self,
        candidates: Sequence[Candidate],
        progress: Progress,
        stage: Callable[[Mapping[int, Tally]], str],
    ) -> list[Tally]:
        """`stage` is given those that are finished, by index, and words the progress."""
        tallies: dict[int, Tally] = {}
        pending, band = [], self._counting.band

        def fail(index: int, error: InputError) -> None:
            tallies[index] = Tally(np.full(_LINE, np.nan), band, error.problems[0].text)

        for index, make in enumerate(candidates):
            progress.check()
            try:
                key = self._journal.key_of(make())
            except InputError as error:
                fail(index, error)
                continue
            if key in self._known:
                tallies[index] = Tally(np.array(self._known[key]), band, is_reused=True)
            else:
                pending.append((index, key))
        settled, reporting = len(tallies), threading.Lock()

        def report() -> None:
            with reporting:  # or an older state might be the last one told
                done = dict(tallies)
                progress.report((len(done) - settled) / max(len(pending), 1), stage(done))

        def compute(job: tuple[int, str]) -> None:
            index, key = job
            candidate = candidates[index]()
            try:
                flights = self._flights_of(candidate, progress)
            except InputError as error:
                fail(index, error)
            else:  # an error here is one of the overlap's settings, and ends the run
                line = self._line(Search(candidate, flights, progress.quiet()), progress)
                self._journal.add(key, line.tolist())
                tallies[index] = Tally(line, band)
            report()

        report()
        if pending:
            self._fly_the_fixed(progress)
        map_threads(compute, pending)
        return [tallies[index] for index in range(len(candidates))]

    def portrait(self, best: Scenario[Settings], progress: Progress) -> Portrait:
        """It is searched again for its map, and for what a user should know of its orbits."""
        self._fly_the_fixed(progress)
        flights = self._flights_of(best, progress)
        search = Search(best, flights, progress.quiet())
        events = search.events(progress)
        counted = np.asarray(self._counted(events)[_BANDS[self._counting.band]].any(axis=0))
        label = msg("Events of the best candidate")
        peaks = point_layer("best_peaks", label, events.lat_deg[counted], events.lon_deg[counted])
        tracks = overlap_track_layer(search, events.take(counted))
        tracks = replace(tracks, rows=np.full(len(tracks), -1), faint=True)  # rows are candidates
        return Portrait(
            (peaks, tracks, *ground_layers(self._base, search)),
            [] if counted.any() else [*_why_none(search, events, progress)],
            [*orbit_notes(flights), *search.notes()],
            orbit_provenance(self._base) | search.aurora_provenance(),
        )

    def columns(self, tallies: Sequence[Tally]) -> list[Column]:
        """The counted events and their minutes, the events in each band, and the days flown."""
        lines = np.array([each.line for each in tallies])
        minutes = [each.minutes for each in tallies]
        labels = band_labels(self._base.settings.polar_lat_deg)
        return [
            measured("count", msg("Events counted"), [e.count for e in tallies], tallies),
            measured("duration_min", msg("Total duration"), minutes, tallies, 1),
            *(
                measured(f"count_{id}", label, each, tallies)
                for (id, label), each in zip(labels.items(), lines[:, _COUNTS].T, strict=True)
            ),
            measured("flown_days", msg("Both in orbit"), lines[:, _DAYS], tallies, 1),
        ]

    def notes(self, tallies: Sequence[Tally]) -> Iterator[str]:
        if failures := [each.failure for each in tallies if each.failure]:
            yield msg(
                "Impossible candidates: {count}. The first: {cause}",
                count=len(failures),
                cause=failures[0],
            )
        start_s, end_s = self._base.needed_span().tt_s
        if short := sum(e.flown_days < (end_s - start_s - 60) / DAY_S for e in tallies):
            yield msg("Candidates whose orbits do not last the whole span: {count}.", count=short)
        if reused := sum(each.is_reused for each in tallies):
            yield msg("Candidates taken from an earlier run: {count}.", count=reused)
        if self._journal.failure:
            yield msg(
                "Finished candidates could not be kept in {path}: {cause}.",
                path=str(self._journal.path.parent),
                cause=self._journal.failure,
            )

    def _fly_the_fixed(self, progress: Progress) -> None:
        if not self._flights:
            span_tt_s = self._whole_span.tt_s
            flights = trajectories_of(self._fixed, self._base.forces, span_tt_s, progress.quiet())
            self._flights = {e.name: own for e, own in zip(self._fixed, flights, strict=True)}

    def _flights_of(self, candidate: Scenario[Settings], progress: Progress) -> list[Trajectory]:
        """Raises `InputError` if they cannot be flown, or have no time in common."""
        forces, span = self._base.forces, candidate.needed_span()
        flights = [
            self._flights.get(each.name)
            or trajectories_of([each], forces, span.tt_s, progress.quiet())[0]
            for each in chosen_pair(candidate)
        ]
        common_span(flights, span.interval)
        return flights

    def _line(self, search: Search, progress: Progress) -> Floats:
        events = search.events(progress.quiet())
        counted = self._counted(events)
        minutes = counted @ events.intervals.duration_s / 60
        errors_km = accuracy_km(search, events)
        telling = counted & np.isfinite(errors_km)
        by_band = (errors_km[telling[rows].any(axis=0)] for rows in _BANDS.values())
        medians_km = [np.median(each) if len(each) else np.nan for each in by_band]
        return np.r_[counted.sum(axis=1), minutes, search.span.duration_s.sum() / DAY_S, medians_km]

    def _counted(self, events: Events) -> Bools:
        large = events.overlap.pct >= self._counting.min_overlap_pct
        return in_bands(events.lat_deg, self._base.settings.polar_lat_deg) & large


def measured(
    id: str,
    label: str,
    values: Sequence[float] | Floats,
    tallies: Sequence[Tally],
    decimals: int = 0,
    otherwise: str = "",
) -> Column:
    """A value is missing for its candidate's failure, or `otherwise` for the given reason."""
    reasons = list(dict.fromkeys(each.failure for each in tallies if each.failure))[:_MOST_REASONS]
    places = {reason: code for code, reason in enumerate(reasons)}
    codes = [places.get(e.failure, len(places)) if e.failure else len(places) + 1 for e in tallies]
    reasons += [msg("This orbit is not possible."), otherwise or msg("Not defined here.")]
    return column(id, label, values, decimals, reasons=reasons, reason_codes=codes)


def refuse_if_all_fail(tallies: Sequence[Tally], study: str) -> None:
    if all(each.failure for each in tallies):
        raise InputError(msg("No candidate is possible. {cause}", cause=tallies[0].failure), study)


def _why_none(search: Search, events: Events, progress: Progress) -> Iterator[str]:
    if len(events.intervals):
        yield msg(
            "No candidate has an event to count: those found lie outside the chosen band of "
            "latitude, or overlap too little."
        )
    else:
        yield from search.why_none(progress)

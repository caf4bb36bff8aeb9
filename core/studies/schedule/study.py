"""Putting a schedule in order and finding its clashes."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta, tzinfo

import numpy as np

from core.base.arrays import Ints, wrap_deg
from core.base.errors import InputError
from core.base.layer import Layer, point_layer
from core.base.progress import Progress
from core.base.table import Column, Table, column, table
from core.base.text import msg
from core.earth.time import instants
from core.formats.cells import parse_zone
from core.results.columns import number_column
from core.results.names import SEPARATOR
from core.results.result import Result
from core.scenario.model import Scenario
from core.studies.registry import STUDIES
from core.studies.schedule.settings import Entry, Settings

MAX_LISTED_CLASHES = 20_000
_MOST_IN_A_CELL = 12
_MINUTE = np.timedelta64(60, "s")


def run(scenario: Scenario[Settings], progress: Progress) -> Result:
    settings = scenario.settings
    if not settings.events:
        text = msg("The schedule is empty. Tick events in the table of any study, or add one here.")
        raise InputError(text, "schedule", "events")
    entries = [settings.events[index] for index in settings.order]
    first, second = _clashing_pairs(entries, settings, progress)
    events = _event_table(entries, first, second, settings)
    listed = slice(MAX_LISTED_CLASHES)
    return Result(
        scenario,
        (events, _clash_table(entries, events, first[listed], second[listed])),
        layers=tuple(_layers(events)),
        notes=tuple(_notes(events, len(first))),
        provenance={"time_zone": settings.zone},
    )


def _needs(entry: Entry) -> set[tuple[int, str]]:
    """A satellite and a station may bear one name."""
    return {(0, name) for name in entry.satellites} | {(1, name) for name in entry.stations}


def _clashing_pairs(
    entries: Sequence[Entry], settings: Settings, progress: Progress
) -> tuple[Ints, Ints]:
    """Events that merely touch, or are just the least gap apart, do not clash."""
    starts, ends = (_times([getattr(each, key) for each in entries]) for key in ("start", "end"))
    free_from = ends + np.timedelta64(round(settings.gap_min * 60e6), "us")
    needs, pairs = list(map(_needs, entries)), list[tuple[int, int]]()
    for one, beyond in enumerate(np.searchsorted(starts, free_from)):
        progress.report(one / len(entries))
        own = needs[one] if settings.clash == "shared" else set()
        pairs += [
            (one, other)
            for other in range(one + 1, beyond)
            if not (own and needs[other] and own.isdisjoint(needs[other]))
        ]
    first, second = np.array(pairs, np.int64).reshape(-1, 2).T
    return first, second


def _event_table(entries: Sequence[Entry], first: Ints, second: Ints, settings: Settings) -> Table:
    starts, ends = [each.start for each in entries], [each.end for each in entries]
    clashes = np.zeros((len(entries), len(entries)), bool)
    clashes[first, second] = clashes[second, first] = True
    lat_deg, lon_deg = np.array([(each.lat_deg, each.lon_deg) for each in entries], float).T
    no_place = [msg("This event has no place.")]
    studies = {id: study.title for id, study in STUDIES.items()}
    found_by = [list(studies).index(e.study) if e.study in studies else -1 for e in entries]
    local = []
    if settings.zone != "UTC":
        zone = parse_zone(settings.zone)
        local = [
            _local_column("start_local", msg("Start, Moscow time"), starts, zone),
            _local_column("end_local", msg("End, Moscow time"), ends, zone),
        ]
    return table(
        "events",
        msg("Schedule"),
        [
            number_column(len(entries)),
            _texts("title", msg("Name"), [each.name for each in entries]),
            _texts("clashes_with", msg("Clashes with"), [*map(_numbers_text, clashes)]),
            *local,
            column("start_time", msg("Start"), _times(starts), 0),
            column("end_time", msg("End"), _times(ends), 0),
            column("duration_min", msg("Duration"), (_times(ends) - _times(starts)) / _MINUTE, 2),
            _texts(
                "satellites", msg("Satellites"), [SEPARATOR.join(e.satellites) for e in entries]
            ),
            _texts("stations", msg("Stations"), [SEPARATOR.join(e.stations) for e in entries]),
            column(
                "study", msg("Study"), found_by, choices=studies, reasons=[msg("Entered by hand.")]
            ),
            column("lat_deg", msg("Latitude"), lat_deg, 2, reasons=no_place),
            column(
                "lon_deg",
                msg("Longitude"),
                np.where(lon_deg > 180, wrap_deg(lon_deg), lon_deg),
                2,
                reasons=no_place,
            ),
            _texts("remark", msg("Remark"), [each.remark for each in entries]),
            column("clash", msg("Clash"), clashes.any(axis=1)),
        ],
    )


def _clash_table(entries: Sequence[Entry], events: Table, first: Ints, second: Ints) -> Table:
    start, end = events["start_time"], events["end_time"]
    shared_min = (np.minimum(end[first], end[second]) - start[second]) / _MINUTE
    both = (_needs(entries[a]) & _needs(entries[b]) for a, b in zip(first, second, strict=True))
    names = [SEPARATOR.join(name for _, name in sorted(each)) for each in both]
    return table(
        "clashes",
        msg("Clashes"),
        [
            column("number_1", msg("First event"), first + 1),
            column("number_2", msg("Second event"), second + 1),
            column("time", msg("Second starts"), start[second], 0),
            column("shared_min", msg("Time shared"), np.maximum(shared_min, 0), 2),
            column("gap_min", msg("Gap"), np.maximum(-shared_min, 0), 2),
            _texts("needed_by_both", msg("Both need"), names),
            _texts("title_1", msg("Name of the first"), events["title"][first]),
            _texts("title_2", msg("Name of the second"), events["title"][second]),
        ],
    )


def _layers(events: Table) -> Iterator[Layer]:
    for id, label, wanted in (
        ("free_events", msg("Events"), ~events["clash"]),
        ("clashing_events", msg("Events that clash"), events["clash"]),
    ):
        rows = np.flatnonzero(wanted & np.isfinite(events["lat_deg"]))
        yield point_layer(id, label, events["lat_deg"][rows], events["lon_deg"][rows], rows)


def _notes(events: Table, pairs: int) -> Iterator[str]:
    if pairs:
        count = int(events["clash"].sum())
        yield msg("Events that clash: {count} of {all}.", count=count, all=len(events))
    if pairs > MAX_LISTED_CLASHES:
        yield msg(
            "Of {count} clashing pairs, the first {limit} are listed.",
            count=pairs,
            limit=MAX_LISTED_CLASHES,
        )


def _times(times: Sequence[datetime]) -> np.ndarray:
    return np.array([instants(each) for each in times])


def _texts(id: str, label: str, texts: Sequence[str] | np.ndarray) -> Column:
    return column(id, label, np.array(texts, object))


def _local_column(id: str, label: str, times: Sequence[datetime], zone: tzinfo) -> Column:
    rounded = (each + timedelta(seconds=0.5) for each in times)
    return _texts(id, label, [each.astimezone(zone).isoformat(" ", "seconds") for each in rounded])


def _numbers_text(clashes: np.ndarray) -> str:
    numbers = np.flatnonzero(clashes) + 1
    more = ["…"] if len(numbers) > _MOST_IN_A_CELL else []
    return SEPARATOR.join([*map(str, numbers[:_MOST_IN_A_CELL]), *more])

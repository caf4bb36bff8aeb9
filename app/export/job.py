"""What an export is asked to write."""

import contextlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import numpy as np

from app.export.screen import Screen, TableState
from app.state.language import tr
from core.base.arrays import Bools
from core.base.errors import InputError
from core.base.layer import Layer, point_layer
from core.base.model import validate
from core.base.progress import Progress
from core.base.table import Column, Table
from core.formats.satellite_groups import with_groups_listed
from core.magnetic.settings import Magnetic
from core.results.event import Event
from core.results.findings import Findings
from core.results.result import Result
from core.scenario.model import SHARED_SECTIONS, Shared
from core.studies import Study
from core.studies.registry import STUDIES

View = Literal["auto", "world", "north", "south", "all", "screen"]


@dataclass(frozen=True, eq=False)
class Part:
    """One result in a report: as its page shows it, or whole if there is no `screen`."""

    result: Result
    screen: Screen | None = None
    is_stale: bool = False  # the inputs have been edited since the run
    mission: Shared | None = None  # for what an event's sheet needs and the run does not hold

    @property
    def study(self) -> Study:
        return STUDIES[self.result.scenario.study]

    @cached_property
    def findings(self) -> Findings:
        passing = self.passing(self.result.table())
        return self.study.findings(self.result, None if passing is None else passing.nonzero()[0])

    @property
    def row(self) -> int:
        """The selected row of the main table, unless the filter drops it; or else -1."""
        row = self.screen.row if self.screen else -1
        passing = self.passing(self.result.table())
        return row if row < 0 or passing is None or passing[row] else -1

    def event(self, row: int, progress: Progress) -> Event:
        return self.study.event(self.result, row, self.mission, progress)

    def state(self, table: Table) -> TableState:
        if self.screen and table.id in self.screen.tables:
            return self.screen.tables[table.id]
        return TableState(np.arange(len(table)), tuple(each.id for each in table.columns))

    def passing(self, table: Table) -> Bools | None:
        """The rows that the filter lets through; None if there is no filter."""
        if not (state := self.screen and self.screen.tables.get(table.id)) or not state.filter:
            return None
        return np.bincount(state.rows, minlength=len(table)).astype(bool)

    def filter_text(self, table: Table) -> str:
        if not (state := self.state(table)).filter:
            return ""
        return tr(
            "Filter: {limits}. Rows that pass: {count} of {total}.",
            limits=state.filter,
            count=len(state.rows),
            total=len(table),
        )


@dataclass(frozen=True)
class Options:
    """Each format heeds the options that concern it."""

    russian_csv: bool = False
    map_only: bool = False
    view: View = "auto"
    monthly: bool = False
    zone: str = ""  # of documents, charts and calendars; empty for a calendar's own, or else UTC
    charts_only: bool = False
    colour: str = ""  # the column that colours a track; empty for the study's choice
    oval: bool = False
    magnetic_grid: bool = False
    tt_s: float | None = None  # of these two; None for the result's own time, or each month's
    magnetic: Magnetic | None = None  # the mission's, for a study that reads no magnetic field
    title: str = ""
    author: str = ""
    remarks: str = ""
    event: int | None = None  # the row of the main table whose sheet a document is
    screen: Screen | None = None
    is_stale: bool = False
    mission: Shared | None = None
    others: tuple[Part, ...] = ()  # the studies that follow in the same report


@dataclass(frozen=True)
class Job:
    """A whole result, or the one table in `chosen`, which need not belong to a result."""

    result: Result | None
    chosen: Table | None = None
    options: Options = Options()
    progress: Progress = field(default_factory=Progress)

    @property
    def table(self) -> Table:
        return self.run.table() if self.chosen is None else self.chosen

    @property
    def run(self) -> Result:
        if self.result is None:
            raise InputError(tr("This format needs the result of a run."))
        return self.result

    @cached_property
    def part(self) -> Part:
        return Part(self.run, self.options.screen, self.options.is_stale, self.options.mission)


def mission_of(data: Mapping[str, Any]) -> Shared:
    """That of a scenario's plain data, without the sections that are wrong."""
    data, sections = with_groups_listed(data, strict=False), dict[str, Any]()
    for key in data.keys() & {*SHARED_SECTIONS} - {"span"}:
        with contextlib.suppress(InputError):
            sections[key] = getattr(validate(Shared, {key: data[key]}), key)
    return Shared().model_copy(update=sections)


def layers_of(result: Result) -> tuple[Layer, ...]:
    """The layers that hold something; without any, the places in the main table."""
    layers = result.layers or _places(result.table())
    return tuple(each for each in layers if len(each.lat_deg))


def monthly_layers(result: Result) -> tuple[Layer, ...]:
    """Layers that the main table's times can sort into months; none if there are no such."""
    layers, time = layers_of(result), first_time(result.table())
    if time is None or time.missing.all():
        return ()
    if any((each.rows >= 0).any() for each in layers):
        return layers
    # A track that belongs to no row would be drawn whole in every month.
    return _places(result.table())


def numbered_tracks(result: Result) -> list[tuple[Layer, Column]]:
    """Each layer `tracks_N` whose events have that satellite's revolution, in `revolution_N`."""
    main = result.table()
    return [
        (layer, main.column(id))
        for layer in result.layers
        if (id := layer.id.replace("tracks_", "revolution_")) != layer.id and id in main
    ]


def _places(table: Table) -> tuple[Layer, ...]:
    if "lat_deg" not in table or "lon_deg" not in table:
        return ()
    rows = range(len(table))
    return (point_layer(table.id, table.title, table["lat_deg"], table["lon_deg"], rows),)


def needed_layers(result: Result) -> tuple[Layer, ...]:
    if layers := layers_of(result):
        return layers
    raise InputError(tr("This result has nothing to put on a map."))


def first_time(table: Table) -> Column | None:
    return next((each for each in table.columns if each.kind == "time"), None)


class TooLargeError(InputError):
    """The result is sound, but more than the format can hold."""


def check_size(table: Table, most_rows: int, most_cells: int) -> None:
    check_shape(len(table), len(table.columns), most_rows, most_cells)


def check_shape(rows: int, columns: int, most_rows: int, most_cells: int) -> None:
    limit = min(most_rows, most_cells // max(columns, 1))
    if rows > limit:
        text = tr(
            "The table has {rows} rows, and this format takes {limit} of that width. "
            "Choose CSV, or a shorter span.",
            rows=rows,
            limit=limit,
        )
        raise TooLargeError(text)

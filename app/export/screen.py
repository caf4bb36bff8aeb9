"""What a page shows of its result, as plain data that an export may take to another thread."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import compress
from typing import NamedTuple

import numpy as np

from core.base.arrays import Bools, Ints
from core.base.layer import Layer
from core.base.table import Table
from core.results.charts import Chart

Range = tuple[float, float]


@dataclass(frozen=True, eq=False)
class TableState:
    """The `rows` that pass the filter and the `columns` that are on, both in their order.

    `filter` and `order` say in words what the user has asked for, if anything.
    """

    rows: Ints
    columns: tuple[str, ...]
    filter: str = ""
    order: str = ""


@dataclass(frozen=True)
class Look:
    """A layer on paper. With no `fill`, an area has the usual one."""

    colour: str
    fill: float | None = None
    is_dashed: bool = False
    is_dot: bool = False
    has_outline: bool = True
    is_strong: bool = False
    opacity: float = 1.0  # of lines


class Drawn(NamedTuple):
    layer: Layer
    look: Look


@dataclass(frozen=True, eq=False)
class MapState:
    """`layers` are those of the result that are on, and `mission` what else the map shows.

    `projection` is `world`, `north`, `south`, or empty if no flat map is in view. `frame` is
    a zoomed map's left, right, bottom and top, in the degrees of its plane. The mission, the oval
    and the grid are of the time `tt_s`.
    """

    layers: tuple[Drawn, ...]
    mission: tuple[Drawn, ...] = ()
    projection: str = ""
    frame: tuple[float, float, float, float] | None = None
    tt_s: float | None = None
    oval: bool = False
    magnetic_grid: bool = False


@dataclass(frozen=True, eq=False)
class Plotted:
    """A chart, with the range of each axis that is zoomed. Times are Unix seconds.

    `table` is the plot's own, where it draws none of the result's. In a `section` of space the
    rows are the vertices of lines, both axes have one scale, and the Earth is the unit circle;
    it says whether each axis runs backwards.
    """

    chart: Chart
    x_range: Range | None = None
    y_range: Range | None = None
    table: Table | None = None
    section: tuple[bool, bool] | None = None


class Snapshot(NamedTuple):
    """A PNG of a view that only the screen can draw."""

    title: str
    png: bytes


@dataclass(frozen=True, eq=False)
class Screen:
    """`tables` are by id. `row` is the selected one of the main table, or -1.

    `colour` names the column that colours a track.
    """

    tables: Mapping[str, TableState] = field(default_factory=dict)
    row: int = -1
    map: MapState | None = None
    plots: tuple[Plotted, ...] = ()
    snapshots: tuple[Snapshot, ...] = ()
    colour: str = ""


def only_parts(layer: Layer, parts: Bools) -> Layer:
    sizes = np.diff(layer.offsets)
    vertices = np.repeat(parts, sizes)
    return replace(
        layer,
        lat_deg=layer.lat_deg[vertices],
        lon_deg=layer.lon_deg[vertices],
        offsets=np.r_[0, np.cumsum(sizes[parts])],
        rows=layer.rows[parts],
        names=tuple(compress(layer.names, parts)),
    )

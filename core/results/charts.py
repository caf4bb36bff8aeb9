"""A figure, as the ids of what it shows, so that any view or export can draw it."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Chart:
    """What `x`, `y` and `colour` name depends on the kind.

    - `lines`, `points`: the columns `y` of `table` against its column `x`. With `by`, there is a
      curve of `y[0]` for each value of that column, such as each satellite.
    - `timeline`: the rows of `table` as bars from `start_time` to `end_time`, with a lane for each
      combination of values in the columns `y`. The flag `colour` marks those that are in trouble,
      and the flag `band` those that are only the time between the others.
    - `cells`: the greatest value of the column `colour` for each pair of `x` and `y[0]`.
    - `image`: the result's array `colour`, with row 0 at the top. Images of one `scale` share
      their colour bar's ends. `marks` are named pixels on it: a row, a column and a satellite.
    - `keogram`: the array `colour`, `[row, time]`, against the times in the array `x` and the
      column `y[0]` of `table`.
    - `track`: the column `colour` on the map, at the arrays of longitudes `x` and latitudes
      `y[0]`, which are `[satellite, time]` as the table's rows are. The layer `band` lies under it.

    `label` and `unit` head an image, or the axis of several columns.
    """

    kind: Literal["lines", "points", "timeline", "cells", "image", "keogram", "track"]
    table: str = ""
    x: str = ""
    y: tuple[str, ...] = ()
    colour: str = ""
    label: str = ""
    unit: str = ""
    logarithmic: bool = False
    scale: str = ""
    band: str = ""
    marks: tuple[tuple[float, float, str], ...] = ()
    by: str = ""

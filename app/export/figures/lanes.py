"""The lanes and the colours of a timeline, on paper and on the screen alike."""

from collections.abc import Callable, Sequence

import numpy as np

from app.export.colours import Inks, cell_colours, names_satellites
from app.state.language import shown
from core.base.arrays import Bools, Ints
from core.base.table import Column, Table

_LONGEST_NAME = 48


def lanes_of(
    table: Table, ids: Sequence[str], cell_text: Callable[[Column, int], str]
) -> tuple[list[str], Ints]:
    """A lane for each combination of values in some columns: their names, and each row's lane."""
    columns = [table.column(id) for id in ids if id in table]
    names: dict[str, int] = {}
    first_rows, kinds = _kinds(columns, len(table))
    lanes = np.zeros(len(first_rows), np.int64)
    for row in np.sort(first_rows).tolist():
        texts = (cell_text(each, row) for each in columns if not each.reason(row))
        lanes[kinds[row]] = names.setdefault(" · ".join(filter(None, texts)), len(names))
    return [name or shown(table.title) for name in names], lanes[kinds]


def bar_colours(table: Table, inks: Inks) -> tuple[dict[tuple[str, ...], Bools], dict[str, str]]:
    """A bar has a stripe for each satellite that its row names.

    Gives the rows of each set of stripes, and the colour of each satellite.
    """
    owners = list(filter(names_satellites, table.columns))
    first_rows, kinds = _kinds(owners, len(table))
    groups: dict[tuple[str, ...], list[int]] = {}
    named: dict[str, str] = {}
    for kind, row in enumerate(first_rows.tolist()):
        own = {k: v for each in owners for k, v in cell_colours(each, row, inks).items()}
        named |= own
        groups.setdefault(tuple(own.values()) or (inks.green,), []).append(kind)
    return {stripes: np.isin(kinds, members) for stripes, members in groups.items()}, named


def shortened(name: str) -> str:
    return name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…"


def _kinds(columns: Sequence[Column], count: int) -> tuple[Ints, Ints]:
    """Rows with the same values are of one kind: the first row of each, and each row's kind."""
    kinds = np.zeros(count, np.int64)
    for each in columns:
        values, codes = np.unique(each.values, return_inverse=True)
        kinds = 2 * (kinds * len(values) + codes) + each.missing
    return np.unique(kinds, return_index=True, return_inverse=True)[1:]

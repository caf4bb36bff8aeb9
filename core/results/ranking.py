"""The order of merit of a study's rows, which its answer and its findings both follow."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from core.base.arrays import Ints

MOST_BEST = 10


@dataclass(frozen=True, eq=False)
class Ranking:
    """By the greatest first merit, then the second, and so on; then in the order of the rows.

    A row whose first merit is NaN is not ranked, and with no merits none is. `title` heads the
    best rows, of which `most` are worth listing.
    """

    title: str = ""
    merits: tuple[Any, ...] = ()
    most: int = MOST_BEST

    @property
    def best(self) -> int:
        """The first row, or -1."""
        return int(next(iter(self._first(1)), -1))

    @property
    def rows(self) -> Ints:
        return self._first(self.most)

    def _first(self, count: int) -> Ints:
        if not self.merits:
            return np.empty(0, np.int64)
        first = np.asarray(self.merits[0], float)
        rows = np.flatnonzero(~np.isnan(first))
        if len(rows) > count:  # millions need not be sorted
            rows = rows[first[rows] >= np.partition(first[rows], -count)[-count]]
        return rows[np.lexsort([-each[rows].astype(float) for each in self.merits[::-1]])[:count]]


def best(merit: Any) -> int:
    """The first row with the greatest value; -1 if none has one."""
    return Ranking(merits=(merit,)).best

"""What a report says first: the numbers that answer, the figure that shows them, the best rows."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, Self

import numpy as np

from core.base.arrays import Ints
from core.base.table import Table
from core.base.text import msg
from core.results.charts import Chart
from core.results.result import Result
from core.results.sentences import sentences

Figure = Chart | Literal["map"] | None


@dataclass(frozen=True)
class Findings:
    """`sentences` are messages, a short paragraph each, with the answer first.

    `best_rows` index the whole main table, best first. `best_title` heads them and says what makes
    one the best, and `columns` are the ids in which to show them.
    """

    sentences: tuple[str, ...]
    figure: Figure = None
    best_rows: tuple[int, ...] = ()
    best_title: str = ""
    columns: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Selection:
    """The rows that pass a filter. `result` is `whole` with only these in its main table."""

    whole: Result
    result: Result
    indices: Ints

    @classmethod
    def of(cls, whole: Result, rows: Sequence[int] | Ints | None) -> Self:
        main, *others = whole.tables
        indices = np.arange(len(main)) if rows is None else np.unique(np.asarray(rows, np.int64))
        if len(indices) == len(main):
            return cls(whole, whole, indices)
        return cls(whole, replace(whole, tables=(main.take(indices), *others)), indices)

    @property
    def rows(self) -> Table:
        return self.result.table()

    @property
    def is_whole(self) -> bool:
        return self.result is self.whole

    def of_the_run(self, *texts: str) -> str:
        """Sentences that the filter has no bearing on, which say so if there is one."""
        text = sentences(*texts)
        if self.is_whole or not text:
            return text
        return msg("The whole run, without the filter: {text}", text=text)

"""What a report says first: the numbers that answer, the figure that shows them, the best rows."""

from dataclasses import dataclass
from typing import Literal

from core.results.charts import Chart

MOST_BEST = 10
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

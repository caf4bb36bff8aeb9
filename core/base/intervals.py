"""Sets of time intervals."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from core.base.arrays import Bools, Floats, Ints, floats


@dataclass(frozen=True, eq=False)
class Intervals:
    """Sorted intervals that do not touch, in seconds of any one scale."""

    start_s: Floats
    end_s: Floats

    @classmethod
    def between(cls, start_s: float, end_s: float) -> "Intervals":
        return cls(floats(start_s), floats(end_s))

    @classmethod
    def merged(cls, start_s: Any, end_s: Any) -> "Intervals":
        """The union of intervals in any order."""
        order = np.argsort(start_s)
        start, reach = floats(start_s)[order], np.maximum.accumulate(floats(end_s)[order])
        opens = np.ones(len(start), bool)
        opens[1:] = start[1:] > reach[:-1]
        return cls(start[opens], reach[np.roll(opens, -1)])

    def __len__(self) -> int:
        return len(self.start_s)

    def __getitem__(self, which: Any) -> "Intervals":
        return Intervals(floats(self.start_s[which]), floats(self.end_s[which]))

    def __or__(self, other: "Intervals") -> "Intervals":
        return self.merged(np.r_[self.start_s, other.start_s], np.r_[self.end_s, other.end_s])

    def __and__(self, other: "Intervals") -> "Intervals":
        first = np.searchsorted(other.end_s, self.start_s, "right")
        count = np.maximum(np.searchsorted(other.start_s, self.end_s, "left") - first, 0)
        mine, rank = _expand(count)
        theirs = first[mine] + rank
        return Intervals(
            np.maximum(self.start_s[mine], other.start_s[theirs]),
            np.minimum(self.end_s[mine], other.end_s[theirs]),
        )

    def __sub__(self, other: "Intervals") -> "Intervals":
        return self & Intervals(np.r_[-np.inf, other.end_s], np.r_[other.start_s, np.inf])

    @property
    def duration_s(self) -> Floats:
        return self.end_s - self.start_s

    def cut_by(self, span: "Intervals") -> tuple[Bools, Bools]:
        """Which starts and which ends are only the edge of the span that was searched."""
        return np.isin(self.start_s, span.start_s), np.isin(self.end_s, span.end_s)

    def index_at(self, time_s: Floats) -> Ints:
        """The interval that holds each time, or -1."""
        index = np.searchsorted(self.start_s, time_s, "right") - 1
        return np.where(time_s <= np.r_[self.end_s, -np.inf][index], index, -1)

    def sample(
        self, step_s: float, fewest: int = 2, most: int | None = None
    ) -> tuple[Floats, Ints]:
        """Evenly spaced times in each interval, both ends included, and the interval of each."""
        wanted = np.ceil(self.duration_s / step_s).astype(np.int64) + 1
        count = np.clip(wanted, fewest, most)
        owner, rank = _expand(count)
        share = rank / (count[owner] - 1)
        inside = self.start_s[owner] + share * self.duration_s[owner]
        return np.where(share == 1, self.end_s[owner], inside), owner


def _expand(count: Ints) -> tuple[Ints, Ints]:
    """For groups of the given sizes laid end to end: each member's group and its rank in it."""
    owner = np.repeat(np.arange(len(count)), count)
    return owner, np.arange(len(owner)) - (np.cumsum(count) - count)[owner]

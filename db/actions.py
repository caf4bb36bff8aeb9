"""The log of what users did. Nothing changes or deletes a line of it."""

import itertools
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path

import numpy as np
import sqlalchemy as sa

from core.base.table import Table, column, table
from core.base.text import msg
from db.access import ACTIONS, Access
from db.schema import actions


@dataclass(frozen=True)
class Filter:
    """An empty field lets everything through. `end` is the first time that is left out."""

    user: str = ""
    action: str = ""
    start: datetime | None = None
    end: datetime | None = None
    text: str = ""


@dataclass(frozen=True)
class Actions:
    _access: Access

    def note_export(self, path: Path) -> None:
        with self._access.writing("viewer") as work:
            work.log("export", str(path))

    def user_names(self) -> list[str]:
        with self._access.reading("administrator") as work:
            return sorted(work.sql.scalars(sa.select(actions.c.user).distinct()), key=str.casefold)

    def table(
        self, wanted: Filter, most: int | None = None, shown: Callable[[str], str] = str
    ) -> Table:
        """The newest first. The text is sought in each subject as `shown` translates it."""
        query = actions.select().order_by(actions.c.id.desc())
        if wanted.user:
            query = query.filter_by(user=wanted.user)
        if wanted.action:
            query = query.filter_by(action=wanted.action)
        if wanted.start:
            query = query.where(actions.c.time >= wanted.start)
        if wanted.end:
            query = query.where(actions.c.time < wanted.end)
        text = wanted.text.strip().casefold()
        with self._access.reading("administrator") as work, work.sql.execute(query) as found:
            matching = (row for row in found if text in shown(row.subject).casefold())
            rows = list(itertools.islice(matching, most))
        times = np.array([row.time.replace(tzinfo=None) for row in rows], "datetime64[us]")
        index = {action: number for number, action in enumerate(ACTIONS)}
        codes = np.array([index.get(row.action, -1) for row in rows], np.int64)
        return table(
            "actions",
            msg("Action log"),
            [
                column("time", msg("Time"), times, 0),
                column("user", msg("User"), np.array([row.user for row in rows], object)),
                column("action", msg("Action"), codes, choices=ACTIONS),
                column("subject", msg("Subject"), np.array([row.subject for row in rows], object)),
            ],
        )

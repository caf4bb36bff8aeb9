"""Copies of the whole workspace. They hold everyone's work, so they are for administrators."""

import contextlib
from dataclasses import dataclass
from pathlib import Path

from db.access import Access, log
from db.errors import StorageError
from db.opening import back_up_before, open_temporary


@dataclass(frozen=True)
class Backups:
    _access: Access

    def make(self, path: Path) -> None:
        with self._access.reading("administrator"):
            pass
        self._access.database.copy_to(path)
        # The copy may be the way out of a full disk, so it counts even if the log cannot say so.
        with contextlib.suppress(StorageError), self._access.writing("administrator") as work:
            work.log("backup", str(path))

    def restore(self, path: Path) -> Path | None:
        """Replace everything, users included, and return the backup of what was replaced."""
        with self._access.reading("administrator") as work:
            name = work.user.name
        database = self._access.database
        with open_temporary(path, thorough=True) as backup:
            with backup.transaction(write=True) as sql:
                log(sql, name, "restore", str(path))
            replaced = back_up_before(database, "restore")
            backup.copy_into(database)
        return replaced

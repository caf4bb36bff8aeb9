"""Roles, and the one gate through which a user reaches the database."""

import contextlib
import secrets
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any, Literal

import sqlalchemy as sa

from core.base.text import msg
from db import schema
from db.database import Database
from db.errors import Refused, SignedOut

Role = Literal["viewer", "planner", "administrator"]
ROLES: dict[Role, str] = {
    "viewer": msg("Viewer"),
    "planner": msg("Planner"),
    "administrator": msg("Administrator"),
}
"""Each role may do all that the ones before it may."""

ACTIONS = {
    "sign-in": msg("Signed in"),
    "sign-in-refused": msg("Gave a wrong password"),
    "user-add": msg("Added a user"),
    "user-change": msg("Changed a user"),
    "user-remove": msg("Removed a user"),
    "password": msg("Changed a password"),
    "profile-create": msg("Created a profile"),
    "profile-rename": msg("Renamed a profile"),
    "profile-delete": msg("Deleted a profile"),
    "run": msg("Ran a study"),
    "run-save": msg("Saved a run"),
    "run-rename": msg("Renamed a run"),
    "run-delete": msg("Deleted a run"),
    "entry-save": msg("Saved a catalogue entry"),
    "entry-delete": msg("Deleted a catalogue entry"),
    "export": msg("Exported a file"),
    "backup": msg("Made a backup"),
    "restore": msg("Restored a backup"),
}


@dataclass(frozen=True)
class User:
    id: int
    name: str
    role: Role
    has_password: bool

    @classmethod
    def of(cls, row: sa.Row[Any]) -> "User":
        return cls(row.id, row.name, row.role, row.password_hash is not None)

    def is_at_least(self, role: Role) -> bool:
        return list(ROLES).index(self.role) >= list(ROLES).index(role)

    def must_be(self, role: Role) -> None:
        if self.is_at_least(role):
            return
        if role == "administrator":
            raise Refused(msg("Only an administrator may do this."))
        raise Refused(msg("A viewer may read and export, but not run or save."))


@dataclass(frozen=True)
class Work:
    """A transaction on behalf of a user."""

    sql: sa.Connection
    user: User

    def log(self, action: str, subject: str = "") -> None:
        log(self.sql, self.user.name, action, subject)

    def row(self, table: sa.Table, id: int) -> sa.Row[Any]:
        row = self.sql.execute(table.select().where(table.c.id == id)).first()
        if row is None:
            raise Refused(msg("This has been deleted in the meantime."))
        return row

    def insert(self, table: sa.Table, **values: Any) -> int:
        return self.sql.execute(table.insert(), values).lastrowid

    def update(self, table: sa.Table, id: int, **values: Any) -> None:
        self.sql.execute(table.update().where(table.c.id == id), values)

    def delete(self, table: sa.Table, id: int) -> None:
        self.sql.execute(table.delete().where(table.c.id == id))


@dataclass
class Access:
    """A user's sign-in. The role is read anew in each transaction, so a change holds at once."""

    database: Database
    stamp: str

    def reading(self, role: Role = "viewer") -> contextlib.AbstractContextManager[Work]:
        return self._work(role, write=False)

    def writing(self, role: Role) -> contextlib.AbstractContextManager[Work]:
        return self._work(role, write=True)

    @contextlib.contextmanager
    def _work(self, role: Role, *, write: bool) -> Iterator[Work]:
        with self.database.transaction(write=write) as sql:
            row = sql.execute(schema.users.select().filter_by(stamp=self.stamp)).first()
            if row is None:
                raise SignedOut(msg("Your account has been changed or removed. Sign in again."))
            user = User.of(row)
            user.must_be(role)
            yield Work(sql, user)


def log(sql: sa.Connection, user: str, action: str, subject: str = "") -> None:
    if action not in ACTIONS:
        raise ValueError(f"{action} is no action of the log")
    values = {"time": now(), "user": user, "action": action, "subject": subject}
    sql.execute(schema.actions.insert(), values)


def now() -> datetime:
    return datetime.now(UTC)


def new_stamp() -> str:
    return secrets.token_hex(16)

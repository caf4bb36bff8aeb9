"""Signing in, and managing users."""

import math
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from core.base.errors import InputError
from core.base.model import unknown_name
from core.base.text import msg
from db import passwords
from db.access import ROLES, Access, Role, User, Work, log, new_stamp, now
from db.database import Database
from db.errors import Refused, StorageError
from db.names import folded, free_name, new_name
from db.schema import actions, entries, profiles, runs, users


def sign_in_names(database: Database) -> list[str]:
    """The names to choose from; none while a lone user has no password."""
    with database.transaction(write=False) as sql:
        everyone = _everyone(sql)
    if not everyone:
        raise StorageError("damaged", database.path)
    alone = len(everyone) == 1 and everyone[0].password_hash is None
    return [] if alone else [row.name for row in everyone]


def last_signed_in(database: Database) -> str | None:
    newest = sa.select(actions.c.user).filter_by(action="sign-in").order_by(actions.c.id.desc())
    with database.transaction(write=False) as sql:
        return sql.scalar(newest.limit(1))


def sign_in(database: Database, name: str | None = None, password: str = "") -> Access:
    """Sign in by name, or with none as the lone user."""
    with database.transaction(write=True) as sql:
        everyone = _everyone(sql)
        if name is not None:
            everyone = [row for row in everyone if folded(row.name) == folded(name)]
        if len(everyone) == 1 and _attempt(sql, everyone[0], password):
            log(sql, everyone[0].name, "sign-in")
            return Access(database, everyone[0].stamp)
    # Outside the transaction, which must keep the count of failures.
    raise Refused(msg("The name or the password is wrong."), "password")


@dataclass(frozen=True)
class Users:
    _access: Access

    def me(self) -> User:
        with self._access.reading() as work:
            return work.user

    def all(self) -> list[User]:
        with self._access.reading("administrator") as work:
            return [User.of(row) for row in _everyone(work.sql)]

    def add(self, name: str, role: Role, password: str) -> User:
        with self._access.writing("administrator") as work:
            if not work.user.has_password:
                raise Refused(msg("Set your own password first, or anyone could sign in as you."))
            name = new_name(name, (row.name for row in _everyone(work.sql)))
            id = add_user(work.sql, name, _known(role), passwords.hashed(password))
            work.log("user-add", _described(name, role))
            return User.of(work.row(users, id))

    def change(self, id: int, name: str, role: Role) -> None:
        with self._access.writing("administrator") as work:
            before = work.row(users, id)
            name = new_name(name, (row.name for row in _everyone(work.sql) if row.id != id))
            work.update(users, id, name=name, role=_known(role))
            work.sql.execute(runs.update().filter_by(owner_id=id), {"author": name})
            _keep_an_administrator(work)
            old, new = _described(before.name, before.role), _described(name, role)
            work.log("user-change", msg("{old} → {new}", old=old, new=new))

    def remove(self, id: int) -> None:
        """The user's runs stay; profiles and catalogue entries pass to whoever removes them."""
        with self._access.writing("administrator") as work:
            leaving = work.row(users, id)
            _keep_an_administrator(work, but=id)
            if id == work.user.id:
                raise Refused(msg("Ask another administrator to remove your account."))
            for table in (profiles, entries):
                _inherit(work, table, leaving)
            work.delete(users, id)
            work.log("user-remove", leaving.name)

    def change_password(self, old: str, new: str) -> None:
        """Change one's own. A lone user may give an empty one, which ends the signing in."""
        with self._access.writing("viewer") as work:
            if _attempt(work.sql, work.row(users, work.user.id), old):
                alone = len(_everyone(work.sql)) == 1
                new_hash = None if alone and not new else passwords.hashed(new)
                work.update(users, work.user.id, password_hash=new_hash)
                work.log("password", work.user.name)
                return
        raise Refused(msg("The current password is wrong."), "old")

    def reset_password(self, id: int, new: str) -> None:
        """Give another user a new password, which signs them out everywhere."""
        with self._access.writing("administrator") as work:
            if id == work.user.id:
                raise Refused(msg("To change your own password, give the current one."))
            work.log("password", work.row(users, id).name)
            new_hash = passwords.hashed(new)
            work.update(users, id, password_hash=new_hash, stamp=new_stamp(), failures=0)


def add_user(sql: sa.Connection, name: str, role: Role, password_hash: str | None) -> int:
    values = {"name": name, "role": role, "password_hash": password_hash}
    return sql.execute(users.insert(), {**values, "stamp": new_stamp(), "failures": 0}).lastrowid


def _everyone(sql: sa.Connection) -> list[sa.Row[Any]]:
    return sorted(sql.execute(users.select()), key=lambda row: folded(row.name))


def _attempt(sql: sa.Connection, user: sa.Row[Any], password: str) -> bool:
    """Check a password and count a wrong one. During a delay not even the right one is tried."""
    if wait_s := math.ceil(passwords.wait_s(user.failures, user.failed_at, now())):
        raise Refused(msg("Too many wrong passwords. Try again in {n} s.", n=wait_s), "password")
    right = passwords.matches(password, user.password_hash)
    count = {"failures": 0} if right else {"failures": user.failures + 1, "failed_at": now()}
    sql.execute(users.update().filter_by(id=user.id), count)
    if not right:
        log(sql, user.name, "sign-in-refused")
    return right


def _known(role: Role) -> Role:
    if role not in ROLES:
        raise InputError(unknown_name(role, ROLES), "role")
    return role


def _described(name: str, role: Role) -> str:
    return msg("{name} ({role})", name=name, role=ROLES[role])


def _keep_an_administrator(work: Work, but: int | None = None) -> None:
    if not any(row.role == "administrator" and row.id != but for row in _everyone(work.sql)):
        raise Refused(msg("The last administrator must stay. Appoint another first."), "role")


def _inherit(work: Work, table: sa.Table, leaving: sa.Row[Any]) -> None:
    names = sa.select(table.c.id, table.c.name)
    for id, name in work.sql.execute(names.filter_by(owner_id=leaving.id)).all():
        taken = (row.name for row in work.sql.execute(names.filter_by(owner_id=work.user.id)))
        name = free_name(f"{name} ({leaving.name})", taken)
        work.update(table, id, owner_id=work.user.id, name=name)

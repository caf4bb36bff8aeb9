"""The first tables."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    roles = "role IN ('viewer', 'planner', 'administrator')"
    _create(
        "users",
        *_needed(name=sa.Text, role=sa.Text),
        sa.Column("password_hash", sa.Text),
        *_needed(stamp=sa.Text, failures=sa.Integer),
        sa.Column("failed_at", sa.Integer),
        sa.CheckConstraint(roles, name="ck_users_role"),
        unique=("name",),
    )
    _create(
        "settings",
        _owner("settings", "CASCADE", nullable=False),
        *_needed(name=sa.Text, value=sa.Text),
        unique=("owner_id", "name"),
    )
    _create(
        "profiles",
        _owner("profiles", None, nullable=False),
        *_needed(name=sa.Text, changed_at=sa.Integer, stamp=sa.Text, draft=sa.Text),
        unique=("owner_id", "name"),
    )
    _create(
        "entries",
        _owner("entries", "CASCADE", nullable=True),
        *_needed(kind=sa.Text, name=sa.Text, data=sa.Text),
        unique=("kind", "owner_id", "name"),
    )
    _create(
        "runs",
        _owner("runs", "SET NULL", nullable=True),
        *_needed(author=sa.Text, name=sa.Text, study=sa.Text, saved_at=sa.Integer),
        *_needed(program=sa.Text, row_count=sa.Integer, size_bytes=sa.Integer),
    )
    run = sa.ForeignKey("runs.id", name="fk_run_parts_run_id", ondelete="CASCADE")
    _create(
        "run_parts",
        sa.Column("run_id", sa.Integer, run, nullable=False),
        *_needed(name=sa.Text, crc32=sa.Integer, content=sa.LargeBinary),
        unique=("run_id", "name"),
    )
    _create("actions", *_needed(time=sa.Integer, user=sa.Text, action=sa.Text, subject=sa.Text))
    op.create_index("ix_runs_owner_id", "runs", ["owner_id"])
    op.create_index("ix_actions_time", "actions", ["time"])


def _create(table: str, *items: Any, unique: tuple[str, ...] = ()) -> None:
    if unique:
        items += (sa.UniqueConstraint(*unique, name="_".join(("uq", table, *unique))),)
    key = sa.Column("id", sa.Integer, primary_key=True)
    op.create_table(table, key, *items, sqlite_autoincrement=True)


def _needed(**kinds: Any) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name, kind in kinds.items()]


def _owner(table: str, on_delete: str | None, *, nullable: bool) -> sa.Column[Any]:
    user = sa.ForeignKey("users.id", name=f"fk_{table}_owner_id", ondelete=on_delete)
    return sa.Column("owner_id", sa.Integer, user, nullable=nullable)

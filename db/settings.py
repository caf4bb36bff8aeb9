"""Each user's own settings, as plain data by name."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from db.access import Access
from db.schema import settings


@dataclass(frozen=True)
class Settings:
    _access: Access

    def all(self) -> dict[str, Any]:
        with self._access.reading() as work:
            own = sa.select(settings.c.name, settings.c.value).filter_by(owner_id=work.user.id)
            return {row.name: row.value for row in work.sql.execute(own)}

    def update(self, values: Mapping[str, Any]) -> None:
        """Only the given settings change, so two copies of the program keep each other's."""
        with self._access.writing("viewer") as work:
            for name, value in values.items():
                work.sql.execute(settings.delete().filter_by(owner_id=work.user.id, name=name))
                work.insert(settings, owner_id=work.user.id, name=name, value=value)

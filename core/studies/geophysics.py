"""What the studies that use the magnetic field and the catalogue share."""

import contextlib
from collections.abc import Iterator, Sequence
from pathlib import Path

from core.base.errors import InputError
from core.base.text import msg
from core.earth.time import EARLIEST, LATEST, instants, outside_ephemeris
from core.formats.drivers import read_drivers
from core.formats.tables import Field, UserTable, read_table
from core.magnetic.model import FieldModel
from core.magnetic.settings import Magnetic

MAX_ROWS = 10_000_000
MAX_CELLS = 150_000_000


def field_model(magnetic: Magnetic) -> FieldModel:
    """The field and the oval's activity, with the table of drivers read if there is one."""
    with blamed_on("magnetic", "drivers_file"):
        drivers = read_drivers(magnetic.drivers_file) if magnetic.drivers_file else None
    return FieldModel(magnetic, drivers)


@contextlib.contextmanager
def blamed_on(*path: str) -> Iterator[None]:
    """Give the errors of the work within the key of the value that caused them."""
    try:
        yield
    except InputError as error:
        raise error.under(*path) from None


def read_timed_table(path: Path, fields: Sequence[Field]) -> UserTable:
    """A user's table whose `time`, if it has one, lies within the ephemeris."""
    rows = read_table(path, fields)
    if "time" in rows:
        outside = (rows["time"] < instants(EARLIEST)) | (rows["time"] > instants(LATEST))
        if outside.any():
            raise rows.error_at(outside.argmax(), "time", outside_ephemeris())
    return rows


def check_table_size(rows: int, columns: int, *path: str) -> None:
    limit = min(MAX_ROWS, MAX_CELLS // columns)
    if rows > limit:
        text = msg(
            "This would make {rows} rows. With {columns} columns the limit is {limit}.",
            rows=rows,
            columns=columns,
            limit=limit,
        )
        raise InputError(text, *path)

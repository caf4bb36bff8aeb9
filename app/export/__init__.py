"""Writing tables to files. The suffix picks the format."""

from pathlib import Path

from core.base.errors import InputError
from core.base.files import write_bytes
from core.base.table import Table
from core.base.text import msg
from core.formats.csv_out import plain_csv


def check_suffix(path: Path) -> None:
    if path.suffix.lower() != ".csv":
        raise InputError(msg("The file name must end in {suffixes}.", suffixes=".csv"))


def export_table(table: Table, path: Path) -> None:
    check_suffix(path)
    write_bytes(path, plain_csv(table))

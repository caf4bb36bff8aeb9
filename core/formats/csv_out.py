"""Plain CSV: UTF-8, one header row of ids, ISO 8601 UTC times, and every digit."""

import csv
import io

import numpy as np

from core.base.parallel import slices
from core.base.table import Column, Table


def plain_csv(table: Table) -> bytes:
    stream = io.StringIO()
    writer = csv.writer(stream, lineterminator="\n")
    writer.writerow(each.id for each in table.columns)
    for rows in slices(len(table), 50_000):
        writer.writerows(
            zip(*(plain_cells(each.take(rows)) for each in table.columns), strict=True)
        )
    return stream.getvalue().encode()


def plain_cells(column: Column) -> list[str]:
    match column.kind:
        case "time":
            texts = np.datetime_as_string(column.values, "us").tolist()
            cells = [text.rstrip("0").removesuffix(".") + "Z" for text in texts]
        case "choice":
            ids = list(column.choices)
            cells = [ids[index] for index in column.values.tolist()]
        case "flag":
            cells = ["true" if value else "false" for value in column.values]
        case _:
            cells = list(map(str, column.values.tolist()))
    for row in np.flatnonzero(column.missing):
        cells[row] = ""
    return cells

"""The satellites and the stations that a row of a table names."""

import re
from collections import Counter
from collections.abc import Sequence

from core.base.table import Column, Table

SEPARATOR = "; "
"""Between the names in one cell."""


def name_columns(table: Table, kind: str) -> list[Column]:
    """The columns `satellite`, `satellite_1` and so on, and `satellites`, which lists them."""
    pattern = re.compile(rf"{kind}(s|_\d+)?")
    return [each for each in table.columns if each.kind == "text" and pattern.fullmatch(each.id)]


def names_in(table: Table, row: int, kind: str, known: Sequence[str]) -> list[str]:
    cells = (str(each.values[row]) for each in name_columns(table, kind))
    return list(dict.fromkeys(name for cell in cells for name in names_listed(cell, known)))


def rows_by_name(table: Table, kind: str, known: Sequence[str]) -> Counter[str]:
    """How many rows name each."""
    counts: Counter[str] = Counter()
    for each in name_columns(table, kind):
        for cell, count in Counter(each.values.tolist()).items():
            counts.update(dict.fromkeys(names_listed(cell, known), count))
    return counts


def names_listed(cell: str, known: Sequence[str]) -> list[str]:
    """A name may itself hold a separator, so the known ones are looked for."""
    if cell in known:
        return [cell]
    names = "|".join(map(re.escape, sorted(known, key=len, reverse=True)))
    found = re.findall(rf"(?:^|[;,+] )({names})(?=$| ?[;,+] )", cell) if known else []
    return list(filter(None, found or cell.split(SEPARATOR)))

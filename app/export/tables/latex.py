"""A table as `longtable`s that fit the text of an A4 `article`."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import BinaryIO

import numpy as np

from app.export.cells import heading, is_numeric, marked_cells, printable
from app.export.job import Job, check_size
from app.export.tables.latex_text import (
    CYRILLIC,
    IN_CYRILLIC,
    IN_ENCODING,
    SIZE_PT,
    breakable,
    escaped,
    settable,
    width_pt,
)
from app.state.language import tr
from core.base.table import Column, Table
from core.results.columns import number_column

MAX_LATEX_ROWS = 20_000

_ROOM_PT = 340.0  # of 345 pt, the narrowest text of the standard class
_CAPTION_PT = 280.0
_PADDING_PT = 4.0
_MOST_OF_A_COLUMN_PT, _MOST_OF_THE_KEY_PT = 130.0, 190.0
_HEADING_LINES, _MOST_KEYS = 4, 3


@dataclass(frozen=True)
class _Set:
    """A column as LaTeX, and its width with the padding."""

    align: str
    head: str
    cells: list[str]
    width_pt: float
    has_codes: bool


def write_latex(job: Job, stream: BinaryIO) -> None:
    """To `\\input`, with the packages that it needs named in a comment."""
    table = job.table
    check_size(table, MAX_LATEX_ROWS, 50 * MAX_LATEX_ROWS)
    title, title_has_codes = settable(printable(table.title))
    columns = [_set(each) for each in table.columns]
    parts = _parts(table, columns)
    lines: list[str] = []
    for number, part in enumerate(parts, 1):
        job.progress.report(number / (len(parts) + 1))
        caption = tr("{title} (part {n} of {count})", title=title, n=number, count=len(parts))
        lines += _longtable(part, caption if len(parts) > 1 else title, number == 1)
    if title_has_codes or any(each.has_codes for each in columns):
        note = tr("A character that LaTeX cannot set is given by its Unicode number, as [U+…].")
        lines.append(rf"\noindent {escaped(note)}\par")
    body = "\n".join(lines)
    is_cyrillic = bool(CYRILLIC.search(body))
    opening = [
        r"% Needs \usepackage{booktabs,longtable}"
        + is_cyrillic * r" and \usepackage[T2A]{fontenc}",
        r"\begingroup",
        *([IN_ENCODING] if r"\inEncoding" in body else ()),
        *([IN_CYRILLIC] if is_cyrillic else ()),
        rf"\fontsize{{{SIZE_PT}}}{{{SIZE_PT + 2}}}\selectfont\frenchspacing",
        rf"\setlength{{\tabcolsep}}{{{_PADDING_PT:g}pt}}",
    ]
    stream.write("\n".join([*opening, body, "\\endgroup\n"]).encode())


def _longtable(columns: Sequence[_Set], caption: str, is_first: bool) -> Iterator[str]:
    """The later parts bear the first one's number, and stay out of the list of tables."""
    rule = rf"\toprule {' & '.join(each.head for each in columns)} \\ \midrule"
    if not is_first:
        yield r"\addtocounter{table}{-1}"
    yield rf"\begin{{longtable}}{{{''.join(each.align for each in columns)}}}"
    yield rf"\caption{'' if is_first else '[]'}{{{breakable(caption, _CAPTION_PT)}}} \\"
    yield from (rule + r" \endfirsthead", rule + r" \endhead", r"\bottomrule \endfoot")
    last = len(columns[0].cells) - 1
    for number, row in enumerate(zip(*(each.cells for each in columns), strict=True)):
        is_kept = number in (0, 1, last - 1) and number < last  # no page has a row or two alone
        yield " & ".join(row) + r" \\" + "*" * is_kept
    yield r"\end{longtable}"


def _set(column: Column) -> _Set:
    """As wide as its cells and its heading's words. A long text is wrapped."""
    align, cells = "lr"[is_numeric(column)], marked_cells(column)
    if is_numeric(column):
        cells = [each.replace("-", "−") for each in cells]
    known = {each: settable(each) for each in dict.fromkeys(cells)}
    widths_pt = {each: width_pt(text) for each, (text, _) in known.items()}
    title, title_has_codes = settable(heading(column))
    # A lone sign stays with its word: “≥ 80”, “Latitude, °”.
    words = re.sub(r"(?<=^\W) | (?=\W( |$))", "\u00a0", title).split(" ")
    room_pt = min(max([*widths_pt.values(), *map(width_pt, words)]), _MOST_OF_A_COLUMN_PT)
    while len(_lines(words, room_pt)) > _HEADING_LINES and room_pt < _MOST_OF_A_COLUMN_PT:
        room_pt = min(room_pt + 5, _MOST_OF_A_COLUMN_PT)

    def boxed(text: str, edge: str) -> str:
        ragged = r"\raggedleft" if align == "r" else r"\raggedright"
        inside = rf"{ragged}\strut {breakable(text, room_pt)}\strut"
        return rf"\parbox[{edge}]{{{room_pt:.1f}pt}}{{{inside}}}"

    stack = r"\\".join(map(escaped, _lines(words, room_pt)))
    head = rf"\begin{{tabular}}[b]{{@{{}}{align}@{{}}}}{stack}\end{{tabular}}"
    written = {
        each: escaped(text) if widths_pt[each] <= room_pt else boxed(text, "t")
        for each, (text, _) in known.items()
    }
    return _Set(
        align,
        head if max(map(width_pt, words)) <= room_pt else boxed(title, "b"),
        [written[each] for each in cells],
        room_pt + 2 * _PADDING_PT,
        title_has_codes or any(has_codes for _, has_codes in known.values()),
    )


def _lines(words: Sequence[str], room_pt: float) -> list[str]:
    lines = [words[0]]
    for word in words[1:]:
        if width_pt(f"{lines[-1]} {word}") <= room_pt:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


def _parts(table: Table, columns: list[_Set]) -> list[list[_Set]]:
    """As few as fit, and as even as they can be. Each begins with the columns that name a row."""
    if _total_pt(columns) <= _ROOM_PT:
        return [columns]
    count = _key_count(table, columns)
    key, rest = columns[:count] or [_set(number_column(len(table)))], columns[count:]

    def cut(room_pt: float) -> list[list[_Set]]:
        parts = [[*key, rest[0]]]
        for each in rest[1:]:
            if _total_pt([*parts[-1], each]) > room_pt:
                parts.append([*key])
            parts[-1].append(each)
        return parts

    fewest = len(cut(_ROOM_PT))
    return next(e for e in map(cut, np.linspace(0.5, 1, 21) * _ROOM_PT) if len(e) == fewest)


def _key_count(table: Table, columns: Sequence[_Set]) -> int:
    """How many of the first columns tell the rows apart; 0 if too many or too wide are needed."""
    for count in range(1, _MOST_KEYS + 1):
        if _total_pt(columns[:count]) > _MOST_OF_THE_KEY_PT:
            break
        if len(set(zip(*(each.cells for each in columns[:count]), strict=True))) == len(table):
            return count
    return 0


def _total_pt(columns: Sequence[_Set]) -> float:
    return sum(each.width_pt for each in columns)

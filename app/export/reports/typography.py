"""The sizes of a document's type, which DOCX and PDF share, and the room that a block takes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from app.export.colours import INK
from app.export.figures.sheet import wrapped
from app.export.reports.blocks import Grid, Heading, Paragraph, Picture
from app.state.language import tr

QUIET, NAVY, RULE, FINE_RULE, SHADE = "#555B61", "#17365D", "#9AA3AC", "#DDE1E5", "#E8EDF2"
LEADING = 1.3
PADDING_PT, ROW_GAP_PT, TABLE_GAP_PT = 3.0, 3.0, 5.0
TABLE_SIZES_PT = (8.0, 7.0)
KEPT_WHOLE_ROWS = 14  # a table of no more is not cut by the end of a page
_MAX_CELL_LINES = 30


class Type(NamedTuple):
    size_pt: float
    above_pt: float
    below_pt: float
    colour: str = INK
    is_bold: bool = False
    indent_pt: float = 0.0


TYPES = {
    "Title": Type(17, 0, 3, NAVY, True),
    "Subtitle": Type(9, 0, 6, QUIET),
    "Heading 1": Type(12.5, 10, 4, NAVY, True),
    "Heading 2": Type(10.5, 8, 3, NAVY, True),
    "Heading 3": Type(9, 3, 2, INK, True),
    "Body Text": Type(9.5, 0, 4),
    "List Bullet": Type(9, 0, 3, indent_pt=14),
    "Caption": Type(8.5, 5, 4),
    "Note": Type(8, 0, 3, QUIET),
}
"""By the names of Word's styles."""
_OF_KINDS = {"body": "Body Text", "byline": "Subtitle", "item": "List Bullet", "note": "Note"}


@dataclass(frozen=True)
class Caption:
    """That of a table stands over it. The next piece of a wide table `continues` its number."""

    is_of_table: bool
    number: int
    words: str
    continues: bool = False

    @property
    def label(self) -> str:
        text = (
            tr("Table {number}", number="")
            if self.is_of_table
            else tr("Figure {number}", number="")
        )
        return text.strip()

    @property
    def ending(self) -> str:
        """What follows the number."""
        if self.continues:
            return tr("{number} (continued)", number="")
        return tr("{number}. {caption}", number="", caption=self.words)

    @property
    def text(self) -> str:
        return f"{self.label} {self.number}{self.ending}"


@dataclass(frozen=True)
class FittedGrid:
    grid: Grid
    size_pt: float
    widths_pt: Sequence[float]

    def lines(self, row: Sequence[str], bold: bool) -> list[list[str]]:
        """Those of each cell."""
        cells = [
            wrapped(text, room_pt - 2 * PADDING_PT, self.size_pt, bold)
            for text, room_pt in zip(row, self.widths_pt, strict=True)
        ]
        return [lines[:_MAX_CELL_LINES] + ["…"] * (len(lines) > _MAX_CELL_LINES) for lines in cells]

    def row_height_pt(self, cells: list[list[str]]) -> float:
        return max(map(len, cells)) * self.size_pt * LEADING + ROW_GAP_PT

    def height_pt(self, rows: int | None = None) -> float:
        """With its head, and all of its rows or so many."""
        cells = [self.lines(self.grid.head, True)] if self.grid.head else []
        cells += [self.lines(row, False) for row in self.grid.rows[:rows]]
        return sum(map(self.row_height_pt, cells))


Words = Heading | Paragraph | Caption
Fitted = Words | FittedGrid | Picture


def style_of(block: Words) -> str:
    match block:
        case Heading(_, level):
            return f"Heading {level}" if level else "Title"
        case Paragraph(_, kind):
            return _OF_KINDS[kind]
    return "Caption"


def lines_of(block: Words, room_pt: float) -> list[str]:
    own = TYPES[style_of(block)]
    return wrapped(block.text, room_pt - own.indent_pt, own.size_pt, own.is_bold)


def leads(block: Fitted) -> bool:
    """Whether it must stay on the page of what follows."""
    match block:
        case Heading() | Paragraph(leads=True) | Caption(is_of_table=True):
            return True
    return isinstance(block, Picture) and bool(block.caption)


def height_pt(block: Fitted, room_pt: float) -> float:
    """In PDF. Word sets lines closer, in type that is no wider."""
    if isinstance(block, Picture):
        return block.sheet.height_pt
    if isinstance(block, FittedGrid):
        return block.height_pt() + TABLE_GAP_PT
    own = TYPES[style_of(block)]
    return own.above_pt + len(lines_of(block, room_pt)) * own.size_pt * LEADING + own.below_pt

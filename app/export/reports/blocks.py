"""A document as a list of blocks, which the DOCX, PDF and XLSX writers each set in their way."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

if TYPE_CHECKING:
    from app.export.figures.sheet import Sheet

PAGE_PT = (595.0, 842.0)  # A4
MARGIN_PT = 51.0
SHEET_MARGIN_PT = 30.0  # above and below, on a single page that has no footer
INDENT = "\xa0" * 4


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1
    """0 is the title."""
    starts_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    """A `byline` stands under the title, an `item` has a bullet, and a `note` is small print."""

    text: str
    kind: Literal["body", "byline", "item", "note"] = "body"
    leads: bool = False
    """It stays on the page of what follows."""


@dataclass(frozen=True)
class Grid:
    """Rows of texts. `head` may be empty, and `right` says which columns are set flush right.

    The row `marked` is bold. `shares` of the page are the columns' widths, if they are fixed.
    """

    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    right: Sequence[bool]
    caption: str = ""
    marked: int = -1
    shares: Sequence[float] = ()
    may_turn: bool = True
    """Whether its page may lie on the side."""


@dataclass(frozen=True)
class Picture:
    sheet: "Sheet"
    caption: str = ""


Block = Heading | Paragraph | Grid | Picture


@dataclass(frozen=True)
class Document:
    """The first block is its title."""

    blocks: Sequence[Block]
    author: str = ""
    is_paged: bool = True

    @property
    def title(self) -> str:
        return getattr(self.blocks[0], "text", "")

    @property
    def head_and_foot_pt(self) -> float:
        return MARGIN_PT if self.is_paged else SHEET_MARGIN_PT

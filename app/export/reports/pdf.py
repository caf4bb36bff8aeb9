"""Documents as PDF.

Matplotlib sets them: it needs no screen and no system font, works off the GUI thread, and keeps
the map in vectors.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, BinaryIO

import numpy as np
from matplotlib.artist import Artist
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.transforms import IdentityTransform

from app.export.colours import INK
from app.export.figures.files import figure_of
from app.export.figures.sheet import drawing, font, width_pt, wrapped
from app.export.job import Job
from app.export.reports.blocks import MARGIN_PT, Document, Heading, Picture
from app.export.reports.page_layout import page_size_pt, room_pt, sections
from app.export.reports.report import document_of
from app.export.reports.typography import (
    FINE_RULE,
    KEPT_WHOLE_ROWS,
    LEADING,
    PADDING_PT,
    QUIET,
    ROW_GAP_PT,
    RULE,
    SHADE,
    TABLE_GAP_PT,
    TYPES,
    Caption,
    Fitted,
    FittedGrid,
    Words,
    height_pt,
    leads,
    lines_of,
    style_of,
)
from core.base.progress import Progress

_LEAST_ROWS = 3  # of a table at the foot of a page


def write_pdf(job: Job, stream: BinaryIO) -> None:
    if job.options.map_only or job.options.charts_only:
        figure_of(job).save(stream, "pdf", job.progress)
        return
    document = document_of(job)
    about = {"Title": document.title, "Author": document.author, "Creator": "Vector-M Planner"}
    with drawing(), PdfPages(stream, metadata=about) as file:
        runs, setter = sections(document.blocks), _Setter(file, document)
        steps = iter(job.progress.shares(sum(len(run) for _, run in runs)))
        for landscape, run in runs:
            setter.new_page(landscape)
            for index, block in enumerate(run):
                progress = next(steps)
                if index and isinstance(block, Heading) and block.starts_page:
                    setter.new_page(landscape)
                if not (index and leads(run[index - 1])):
                    setter.make_room(_kept_together_pt(run[index:], room_pt(landscape)))
                setter.add(block, progress)
                progress.report(1)
        setter.end_page()


class _Ink(Artist):
    """The texts and bars of a page, in points; an artist for each would be ten times slower."""

    def __init__(self) -> None:
        super().__init__()
        self.bars: list[tuple[float, float, float, float, str]] = []
        self.texts: list[tuple[float, float, str, Any, str]] = []

    def draw(self, renderer: Any) -> None:
        pen = renderer.new_gc()
        pen.set_linewidth(0)
        for left, top, width, height, colour in self.bars:
            corners = np.array(Path.unit_rectangle().vertices) * (width, -height) + (left, top)
            renderer.draw_path(pen, Path(corners, closed=True), IdentityTransform(), to_rgb(colour))
        for x, y, text, face, colour in self.texts:
            pen.set_foreground(colour)
            renderer.draw_text(pen, x, y, text, face, 0)
        pen.restore()


class _Setter:
    """Sets blocks down the pages. `top_pt` is the height of the next free line."""

    def __init__(self, file: PdfPages, document: Document) -> None:
        self.file, self.document, self.landscape, self.top_pt = file, document, False, 0.0
        self.figure: Figure | None = None
        self._before: Fitted | None = None

    def new_page(self, landscape: bool) -> None:
        self.end_page()
        self.landscape = landscape
        self.width_pt, self.height_pt = page_size_pt(landscape)
        self.figure, self.ink = Figure((self.width_pt / 72, self.height_pt / 72)), _Ink()
        self.figure.add_artist(self.ink)
        self.top_pt = self.height_pt - self.document.head_and_foot_pt

    def end_page(self) -> None:
        if not self.figure:
            return
        if self.document.is_paged:
            number, y_pt = str(self.file.get_pagecount() + 1), MARGIN_PT / 2
            title = wrapped(self.document.title, room_pt(False) - 40, 8)[0]
            x_pt = self.width_pt - MARGIN_PT - width_pt(number, 8)
            self.ink.texts.append((MARGIN_PT, y_pt, title, font(8), QUIET))
            self.ink.texts.append((x_pt, y_pt, number, font(8), QUIET))
        self.file.savefig(self.figure, dpi=300)

    def make_room(self, height_pt: float) -> bool:
        """Turn the page if this height does not fit on it, and say so."""
        margin_pt = self.document.head_and_foot_pt
        full = self.top_pt - height_pt < margin_pt and self.top_pt < self.height_pt - margin_pt - 60
        if full:
            self.new_page(self.landscape)
        return full

    def add(self, block: Fitted, progress: Progress) -> None:
        if isinstance(block, FittedGrid):
            self._table(block, progress)
        elif isinstance(block, Picture):
            assert self.figure
            block.sheet.draw(self.figure, MARGIN_PT, self.top_pt, progress)
            self.top_pt -= block.sheet.height_pt
        else:
            self._words(block)
        self._before = block

    def _words(self, block: Words) -> None:
        own = TYPES[style_of(block)]
        face, x_pt = font(own.size_pt, own.is_bold), MARGIN_PT + own.indent_pt
        self.top_pt -= own.above_pt
        for number, line in enumerate(lines_of(block, room_pt(self.landscape))):
            self.make_room(own.size_pt * LEADING)
            y_pt = self.top_pt - own.size_pt
            if own.indent_pt and not number:
                self.ink.texts.append((MARGIN_PT + 2, y_pt, "•", face, own.colour))
            self.ink.texts.append((x_pt, y_pt, line, face, own.colour))
            self.top_pt -= own.size_pt * LEADING
        self.top_pt -= own.below_pt

    def _table(self, fitted: FittedGrid, progress: Progress) -> None:
        """On each further page it has its number and its head again."""
        grid, width, before = fitted.grid, sum(fitted.widths_pt), self._before
        for number, row in enumerate(grid.rows):
            progress.report(number / len(grid.rows))
            cells = fitted.lines(row, is_bold := number == grid.marked)
            is_last_but_one = number == len(grid.rows) - 2  # the last is not left alone
            is_turned = self.make_room(fitted.row_height_pt(cells) * (1 + is_last_but_one))
            if is_turned and isinstance(before, Caption) and before.is_of_table:
                self._words(replace(before, continues=True))
            if is_turned or not number:
                self.ink.bars.append((MARGIN_PT, self.top_pt + 0.5, width, 0.5, RULE))
                if grid.head:
                    self._row(fitted.lines(grid.head, True), fitted, is_bold=True, is_head=True)
            self._row(cells, fitted, is_bold=is_bold, is_head=False)
            colour = RULE if number == len(grid.rows) - 1 else FINE_RULE
            self.ink.bars.append((MARGIN_PT, self.top_pt, width, 0.4, colour))
        self.top_pt -= TABLE_GAP_PT

    def _row(
        self, cells: list[list[str]], fitted: FittedGrid, *, is_bold: bool, is_head: bool
    ) -> None:
        size_pt, high_pt, left_pt = fitted.size_pt, fitted.row_height_pt(cells), MARGIN_PT
        if is_head:
            self.ink.bars.append((left_pt, self.top_pt, sum(fitted.widths_pt), high_pt, SHADE))
        for lines, wide_pt, right in zip(cells, fitted.widths_pt, fitted.grid.right, strict=True):
            skipped = max(map(len, cells)) - len(lines) if is_head else 0
            for number, line in enumerate(lines, skipped):
                x = wide_pt - PADDING_PT - width_pt(line, size_pt, is_bold) if right else PADDING_PT
                y = self.top_pt - ROW_GAP_PT / 2 - size_pt * (1 + number * LEADING)
                if line:
                    self.ink.texts.append((left_pt + x, y, line, font(size_pt, is_bold), INK))
            left_pt += wide_pt
        self.top_pt -= high_pt


def _kept_together_pt(blocks: Sequence[Fitted], wide_pt: float) -> float:
    """The height that must fit for the first block to start."""
    first = blocks[0]
    if isinstance(first, FittedGrid):
        return first.height_pt(None if len(first.grid.rows) <= KEPT_WHOLE_ROWS else _LEAST_ROWS)
    if leads(first) and len(blocks) > 1:
        return height_pt(first, wide_pt) + _kept_together_pt(blocks[1:], wide_pt)
    return (
        height_pt(first, wide_pt)
        if isinstance(first, Picture | Caption)
        else min(height_pt(first, wide_pt), 40)
    )

"""Fitting a document to A4: the way each page lies, each table's columns, and the captions."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from app.export.figures.sheet import width_pt
from app.export.reports.blocks import MARGIN_PT, PAGE_PT, Block, Grid, Heading, Paragraph, Picture
from app.export.reports.typography import (
    PADDING_PT,
    TABLE_SIZES_PT,
    Caption,
    Fitted,
    FittedGrid,
    height_pt,
    leads,
)

_UNBROKEN_EM, _WRAP_FROM_EM = 8, 22
_SPARE_PT = 8.0
_TURNS_FROM_ROWS = 100


def page_size_pt(landscape: bool) -> tuple[float, float]:
    return PAGE_PT[::-1] if landscape else PAGE_PT


def room_pt(landscape: bool) -> float:
    return page_size_pt(landscape)[0] - 2 * MARGIN_PT


def sections(blocks: Sequence[Block]) -> list[tuple[bool, list[Fitted]]]:
    """Runs of blocks, and whether their pages lie on the side. Headings stay with what follows."""
    runs: list[tuple[bool, list[Fitted]]] = []
    waiting: list[Fitted] = []
    counts: Counter[type] = Counter()
    for block in blocks:
        if isinstance(block, Heading | Paragraph):
            waiting.append(block)
            continue
        chapters = [k for k, e in enumerate(waiting) if isinstance(e, Heading) and e.level == 1]
        # Once on their side, pages stay so for the other tables of the chapter.
        stays = bool(runs) and runs[-1][0] and not chapters
        landscape = (
            isinstance(block, Grid) and block.may_turn and (stays or _gains_by_turning(block))
        )
        if not runs or runs[-1][0] != landscape:
            first = len(waiting)
            while first and leads(waiting[first - 1]):
                first -= 1
            if runs:
                first = first if landscape else min([first, *chapters])
                runs[-1][1].extend(waiting[:first])
                del waiting[:first]
            runs.append((landscape, []))
        counts[type(block)] += bool(block.caption)
        runs[-1][1].extend([*waiting, *_captioned(block, counts[type(block)], landscape)])
        waiting = []
    runs = runs or [(False, [])]
    runs[-1][1].extend(waiting)
    return runs


def fits_a_page(blocks: Sequence[Block], margin_pt: float = MARGIN_PT) -> bool:
    fitted = (each for _, run in sections(blocks) for each in run)
    needed_pt = sum(height_pt(each, room_pt(False)) for each in fitted)
    return needed_pt + _SPARE_PT <= PAGE_PT[1] - 2 * margin_pt


def _captioned(block: Grid | Picture, number: int, landscape: bool) -> Iterator[Fitted]:
    if isinstance(block, Picture):
        yield block
        yield from [Caption(False, number, block.caption)] if block.caption else ()
        return
    for index, piece in enumerate(_fitted(block, landscape)):
        yield from [Caption(True, number, block.caption, index > 0)] if block.caption else ()
        yield piece


def _gains_by_turning(grid: Grid) -> bool:
    """Whether it is whole only on its side, and long enough to be worth two half-empty pages."""
    if grid.caption and len(grid.rows) <= _TURNS_FROM_ROWS:
        return False
    least_pt = sum(em * TABLE_SIZES_PT[-1] + 2 * PADDING_PT for em in _widths_em(grid)[0])
    return room_pt(False) < least_pt <= room_pt(True)


def _widths_em(grid: Grid) -> tuple[list[float], list[float]]:
    """What each column needs, and what it would take with no line broken."""
    least, most = [], []
    for index in range(len(grid.right)):
        head = grid.head[index] if grid.head else ""
        longest = sorted({row[index] for row in grid.rows}, key=len)[-30:]
        body = max((width_pt(text, 1) for text in longest), default=0.0)
        if grid.marked >= 0:
            body = max(body, width_pt(grid.rows[grid.marked][index], 1, True))
        words = [width_pt(word, 1, True) for word in head.split(" ")]
        # A column is not widened for the long texts of a few rows.
        usual = sorted((row[index] for row in grid.rows), key=len)[len(grid.rows) * 4 // 5 :][:1]
        unbroken = [*usual, *(word for text in longest for word in text.split())]
        needed = min(body, max([_UNBROKEN_EM, *(width_pt(each, 1, True) for each in unbroken)]))
        least.append(min(max(needed, *words, sum(words) / 3, 1), _WRAP_FROM_EM))
        most.append(max(body, width_pt(head, 1, True), least[-1]))
    return least, most


def _fitted(grid: Grid, landscape: bool) -> Iterator[FittedGrid]:
    """The table whole if any size lets it, or else in pieces that repeat its first column."""
    whole_pt = room_pt(landscape)
    if grid.shares:
        yield FittedGrid(grid, TABLE_SIZES_PT[0], [whole_pt * each for each in grid.shares])
        return
    least_em, most_em = _widths_em(grid)

    def needed_pt(columns: Sequence[int], size_pt: float) -> float:
        return sum(least_em[k] * size_pt + 2 * PADDING_PT for k in columns)

    def pieces(size_pt: float, most_pt: float) -> list[list[int]]:
        groups = [[0]]
        for index in range(1, len(least_em)):
            if needed_pt([*groups[-1], index], size_pt) > most_pt and len(groups[-1]) > 1:
                groups.append([0])
            groups[-1].append(index)
        return groups

    size_pt = min(TABLE_SIZES_PT, key=lambda each: len(pieces(each, whole_pt)))
    groups = pieces(size_pt, whole_pt)
    for share in (0.9, 0.8, 0.7, 0.6):  # even pieces, and no last one of a single column
        if len(narrower := pieces(size_pt, share * whole_pt)) == len(groups):
            groups = narrower
    for group in groups:
        spare_pt = whole_pt - needed_pt(group, size_pt)
        wishes_pt = [(most_em[k] - least_em[k]) * size_pt + 14 for k in group]
        share = min(spare_pt / sum(wishes_pt), 1)
        widths_pt = [
            needed_pt([k], size_pt) + share * wish for k, wish in zip(group, wishes_pt, strict=True)
        ]
        if not any(grid.right):  # labels and values line up from table to table
            label_pt = max(widths_pt[0], min(190, whole_pt - sum(widths_pt[1:])))
            stretch = (whole_pt - label_pt) / (sum(widths_pt[1:]) or 1)
            widths_pt = [label_pt, *(width * stretch for width in widths_pt[1:])]
        piece = replace(
            grid,
            head=[grid.head[k] for k in group] if grid.head else (),
            rows=[[row[k] for k in group] for row in grid.rows],
            right=[grid.right[k] for k in group],
        )
        yield FittedGrid(piece, size_pt, widths_pt)

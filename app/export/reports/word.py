"""Documents as DOCX. All that they look like is in their styles."""

import io
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import Any, BinaryIO
from xml.sax.saxutils import escape

from docx.enum.section import WD_ORIENT
from docx.oxml import parse_xml
from docx.shared import Pt

from app.export.job import Job
from app.export.reports.blocks import MARGIN_PT, Document, Heading, Picture
from app.export.reports.page_layout import page_size_pt, sections
from app.export.reports.report import document_of
from app.export.reports.typography import (
    KEPT_WHOLE_ROWS,
    Caption,
    Fitted,
    FittedGrid,
    leads,
    style_of,
)
from app.export.reports.word_styles import TABLE_STYLE, W, cell_style, styled_document
from core.base.progress import Progress


def write_docx(job: Job, stream: BinaryIO) -> None:
    content, document = document_of(job), styled_document()
    _describe(document, content)
    runs = sections(content.blocks)
    steps = iter(job.progress.shares(sum(len(run) for _, run in runs)))
    for number, (landscape, run) in enumerate(runs):
        section = _next_section(document) if number else document.sections[0]
        section.orientation = WD_ORIENT.LANDSCAPE if landscape else WD_ORIENT.PORTRAIT
        section.page_width, section.page_height = map(Pt, page_size_pt(landscape))
        section.left_margin = section.right_margin = Pt(MARGIN_PT)
        section.top_margin = section.bottom_margin = Pt(content.head_and_foot_pt)
        section.header_distance = section.footer_distance = Pt(content.head_and_foot_pt / 2)
        for block, progress in zip(run, steps, strict=False):
            _add(document, block, progress)
            progress.report(1)
    document.save(stream)


def _describe(document: Any, content: Document) -> None:
    properties = document.core_properties
    properties.title, properties.comments = content.title[:255], ""
    properties.author = properties.last_modified_by = content.author[:255] or "Vector-M Planner"
    properties.created = properties.modified = datetime.now(UTC)
    if content.is_paged:
        footer = document.sections[0].footer.paragraphs[0]
        footer.add_run(f"{content.title[:80]} · ")
        footer._p.append(_field("PAGE", 1))


def _next_section(document: Any) -> Any:
    """The break goes into the last paragraph: one of its own could fill a page by itself."""
    section = document.add_section()
    *_, last, added = (each._p for each in document.paragraphs)
    last.set_sectPr(added.pPr.sectPr)
    added.getparent().remove(added)
    return section


def _add(document: Any, block: Fitted, progress: Progress) -> None:
    if isinstance(block, FittedGrid):
        _add_table(document, block, progress)
        return
    if isinstance(block, Picture):
        image, paragraph = io.BytesIO(), document.add_paragraph(style="Figure")
        block.sheet.save(image, "png", progress)
        picture = paragraph.add_run().add_picture(image, height=Pt(block.sheet.height_pt))
        picture._inline.docPr.set("descr", block.caption)
        picture._inline.attrib.update({"distL": "0", "distR": "0"})
        if not block.caption:
            paragraph.paragraph_format.keep_with_next = False
        return
    paragraph = document.add_paragraph(style=style_of(block))
    if isinstance(block, Caption):
        # Word counts captions by their label, so these join those of a template in its language.
        paragraph.add_run(f"{block.label} ")
        switch = r"\c" if block.continues else r"\* ARABIC"
        paragraph._p.append(_field(f"SEQ {block.label} {switch}", block.number))
    paragraph.add_run(block.ending if isinstance(block, Caption) else block.text)
    if isinstance(block, Heading):
        paragraph.paragraph_format.page_break_before = block.starts_page or None
    elif leads(block):
        paragraph.paragraph_format.keep_with_next = True


def _field(instruction: str, value: int) -> Any:
    run = f"<w:r><w:t>{value}</w:t></w:r>"
    return parse_xml(f'<w:fldSimple {W} w:instr=" {instruction} ">{run}</w:fldSimple>')


def _add_table(document: Any, fitted: FittedGrid, progress: Progress) -> None:
    """Written as XML: python-docx takes a time that grows as the square of the cells."""
    grid, twips = fitted.grid, [round(20 * width) for width in fitted.widths_pt]
    columns = "".join(f'<w:gridCol w:w="{width}"/>' for width in twips)
    look = "0620" if grid.head else "0600"  # the same for programs that read only this
    table = parse_xml(
        f'<w:tbl {W}><w:tblPr><w:tblStyle w:val="{TABLE_STYLE}"/>'
        f'<w:tblW w:w="{sum(twips)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>'
        f'<w:tblLook w:val="{look}" w:firstRow="{int(bool(grid.head))}" w:noHBand="1" '
        f'w:noVBand="1"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid></w:tbl>'
    )
    # Without a paragraph after it, Word joins a table to the next.
    document.add_paragraph(style="Table Gap")._p.addprevious(table)
    styles = [document.styles[cell_style(fitted.size_pt, each)].style_id for each in grid.right]
    cells, count = list(zip(twips, styles, strict=True)), len(grid.rows)
    if grid.head:
        table.append(_row(grid.head, cells, keep=True, head=True))
    for number, row in enumerate(grid.rows):
        progress.report(number / count)
        keep = number < count - 1 and (count <= KEPT_WHOLE_ROWS or number in (0, 1, count - 2))
        table.append(_row(row, cells, keep=keep, strong=number == grid.marked))


def _row(
    texts: Sequence[str],
    cells: Sequence[tuple[int, str]],
    *,
    keep: bool,
    head: bool = False,
    strong: bool = False,
) -> Any:
    """`cells` are the width and the style of each."""
    font = '<w:rPr><w:rStyle w:val="Strong"/></w:rPr>' * strong
    written = (
        f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/></w:tcPr><w:p><w:pPr>'
        f'<w:pStyle w:val="{style}"/>{"<w:keepNext/>" * keep}</w:pPr><w:r>{font}'
        + "<w:br/>".join(
            f'<w:t xml:space="preserve">{escape(line)}</w:t>' for line in text.split("\n")
        )
        + "</w:r></w:p></w:tc>"
        for text, (width, style) in zip(texts, cells, strict=True)
    )
    properties = f"<w:trPr><w:cantSplit/>{'<w:tblHeader/>' * head}</w:trPr>"
    return parse_xml(f"<w:tr {W}>{properties}{''.join(written)}</w:tr>")

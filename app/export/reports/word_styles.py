"""The styles of a DOCX. Built-in ones take the look of a template that the text is pasted into."""

from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Pt, RGBColor

from app.export.reports.typography import (
    FINE_RULE,
    PADDING_PT,
    QUIET,
    ROW_GAP_PT,
    RULE,
    SHADE,
    TABLE_GAP_PT,
    TABLE_SIZES_PT,
    TYPES,
    Type,
)
from app.state.language import tr

TABLE_STYLE = "ReportTable"
W = nsdecls("w")


def cell_style(size_pt: float, is_right: bool) -> str:
    small = " Small" if size_pt < TABLE_SIZES_PT[0] else ""
    return f"Table {'Number' if is_right else 'Text'}{small}"


def styled_document() -> Any:
    document = docx.Document()
    styles, language = document.styles, tr("en-GB")
    document.core_properties.language = language
    for own in styles.element.xpath(".//w:lang"):
        own.set(qn("w:val"), language)
    for mode in document.settings.element.xpath(".//w:compatSetting[@w:name='compatibilityMode']"):
        mode.set(qn("w:val"), "15")  # or Word opens it as an old file, with tables out of line
    _set(styles, "Normal", TYPES["Body Text"]._replace(below_pt=0)).font.name = "Arial"
    for name, own in TYPES.items():
        _set(styles, name, own)
    styles["Caption"].paragraph_format.keep_together = True
    _set(styles, "Footer", Type(8, 0, 0, QUIET))
    _set(styles, "Figure", Type(1, 0, 0)).paragraph_format.keep_with_next = True
    _set(styles, "Table Gap", Type(1, 0, 0)).paragraph_format.line_spacing = Pt(TABLE_GAP_PT)
    for size_pt in TABLE_SIZES_PT:
        for is_right in (False, True):
            own = Type(size_pt, ROW_GAP_PT / 2, ROW_GAP_PT / 2)
            style = _set(styles, cell_style(size_pt, is_right), own)
            style.paragraph_format.alignment = WD_ALIGN_PARAGRAPH.RIGHT if is_right else None
    styles.element.append(_table_style())
    return document


def _set(styles: Any, name: str, own: Type) -> Any:
    """Nothing is left of the look that python-docx's template gives it, but a list's bullet."""
    if name not in styles:
        styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
    style = styles[name]
    kept = "self::w:outlineLvl or self::w:keepNext or self::w:keepLines"
    kept += " or self::w:numPr" if own.indent_pt else ""
    for each in style.element.xpath(f"./w:rPr/* | ./w:pPr/*[not({kept})]"):
        each.getparent().remove(each)
    style.font.size, style.font.bold = Pt(own.size_pt), own.is_bold or None
    style.font.color.rgb = RGBColor.from_string(own.colour[1:])
    spacing = style.paragraph_format
    spacing.space_before, spacing.space_after = Pt(own.above_pt), Pt(own.below_pt)
    spacing.line_spacing = 1.0
    if own.indent_pt:
        spacing.left_indent, spacing.first_line_indent = Pt(own.indent_pt), Pt(-own.indent_pt)
    return style


def _table_style() -> Any:
    rules = "".join(
        f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="{colour[1:]}"/>'
        for side, colour in (("top", RULE), ("bottom", RULE), ("insideH", FINE_RULE))
    )
    margins = "".join(
        f'<w:{side} w:w="{round(20 * PADDING_PT)}" w:type="dxa"/>' for side in ("left", "right")
    )
    return parse_xml(
        f'<w:style {W} w:type="table" w:customStyle="1" w:styleId="{TABLE_STYLE}">'
        '<w:name w:val="Report Table"/><w:basedOn w:val="TableNormal"/>'
        f"<w:tblPr><w:tblBorders>{rules}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar>"
        '</w:tblPr><w:tblStylePr w:type="firstRow"><w:rPr><w:b/></w:rPr><w:tcPr>'
        f'<w:shd w:val="clear" w:color="auto" w:fill="{SHADE[1:]}"/><w:vAlign w:val="bottom"/>'
        "</w:tcPr></w:tblStylePr></w:style>"
    )

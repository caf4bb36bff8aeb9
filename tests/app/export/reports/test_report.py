import shutil
import subprocess
from dataclasses import replace

import docx
import numpy as np
import pytest

from app.export.job import Part
from app.export.reports.blocks import Grid
from app.export.reports.page_layout import room_pt, sections
from app.export.reports.tables import result_tables
from app.state import language
from core.base.table import column, table
from tests.app.export.samples import NAMES, RESULT

pytestmark = pytest.mark.usefixtures("plain_study")


def test_the_docx_report_has_every_part(written, russian):
    document = docx.Document(written(".docx", view="north"))
    headings = [each.text for each in document.paragraphs if each.style.name == "Heading 1"]
    assert headings == ["Findings", "Warnings and notes", "Tables", "Appendix: inputs and versions"]
    texts = [each.text for each in document.paragraphs]
    assert f"The orbit of {NAMES[1]} decays." in texts
    assert "Empty cells (Высота): Decayed." in texts
    rows = [[cell.text.strip() for cell in r.cells] for t in document.tables for r in t.rows]
    assert ["Semi-major axis, км", "7198.137", "7030"] in rows
    assert ["Method", "Vector-M approximation"] in rows
    assert ["Program", "Vector-M Planner 9.9"] in rows
    assert not any(row[0].startswith("Angle from the Sun") for row in rows)  # not in use
    assert {*NAMES[:2], NAMES[2][:-1]} <= {row[0] for row in rows}
    assert len(document.inline_shapes) == 1


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="poppler reads the PDF back")
def test_the_pdf_report_holds_cyrillic_and_markup_as_text(written, russian):
    path = written(".pdf", replace(RESULT, layers=()))
    text = subprocess.check_output(["pdftotext", "-layout", path, "-"]).decode()
    for expected in ("Высота", f"The orbit of {NAMES[1]} decays.", "=1+1", "-1234.50", "IGRF-14"):
        assert expected in text
    assert "the map" not in text


def test_a_million_rows_become_their_ranges_and_a_sample():
    long = table("t", "T", [column("x_km", "X", np.r_[np.arange(10**6 - 1.0), np.nan], 0)])
    blocks = result_tables(Part(replace(RESULT, tables=(long,))), "", with_main=True)
    ranges, sample = (each for each in blocks if isinstance(each, Grid))
    assert ranges.rows == [("X, km", "0", "999998", "1")]
    assert len(sample.rows) == 20
    assert "The first 20 rows of 1000000" in sample.caption


def test_a_wide_table_is_cut_into_pieces_that_fit_and_repeat_the_first_column():
    wide = Grid([f"c{k}" for k in range(60)], [["12345.678"] * 60], [True] * 60)
    turned = Grid(wide.head[:15], [wide.rows[0][:15]], wide.right[:15])
    (upright, pieces), (landscape, (whole,)) = sections([wide, turned])
    assert (upright, landscape) == (False, True)
    assert {each.grid.head[0] for each in pieces} == {"c0"}
    assert [name for each in pieces for name in each.grid.head[1:]] == wide.head[1:]
    assert max(sum(each.widths_pt) for each in pieces) < room_pt(False) + 0.1
    assert room_pt(False) < sum(whole.widths_pt) < room_pt(True) + 0.1


def test_the_docx_is_set_by_styles_and_its_captions_are_fields(written, monkeypatch):
    words = {"Figure {number}": "Рисунок {number}", "en-GB": "ru-RU"}
    monkeypatch.setattr(language, "_lookup", lambda text: words.get(text, text))
    document = docx.Document(written(".docx", view="north", author="Ann"))
    body = document.element.body
    fields = [each.split()[:2] for each in body.xpath(".//w:fldSimple/@w:instr")]
    numbers = body.xpath(".//w:fldSimple[contains(@w:instr, 'Table')]//w:t/text()")
    assert fields.count(["SEQ", "Рисунок"]) == len(document.inline_shapes) == 1
    assert numbers == [str(k + 1) for k in range(len(document.tables))]
    assert {each.style.name for each in document.tables} == {"Report Table"}
    headed = body.xpath("./w:tbl[w:tblPr/w:tblLook/@w:firstRow = 1]")
    assert len(headed) == len(body.xpath(".//w:tblHeader")) > 2
    assert not body.xpath(".//w:p[not(w:pPr/w:pStyle)]")
    assert not body.xpath(".//w:rPr/*[not(self::w:rStyle)] | .//w:jc | .//w:spacing | .//w:shd")
    assert set(document.styles.element.xpath(".//w:lang/@w:val")) == {"ru-RU"}
    assert (document.paragraphs[0].style.name, document.core_properties.author) == ("Title", "Ann")

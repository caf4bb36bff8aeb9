"""LaTeX tables, compiled where pdfLaTeX is installed."""

import re
import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest

from app.export import export
from app.state.translation import set_language
from core.base.table import column, table
from core.studies.registry import STUDIES
from tests.core.studies.answered import result_of

_SIGNS = [*range(0x20, 0x500), *range(0x1E00, 0x1F00), *range(0x2000, 0x2270)]
EVERY_SIGN = "".join(map(chr, _SIGNS)) + "🛰️北ا"
NAMES = [
    *(EVERY_SIGN[k : k + 12] for k in range(0, len(EVERY_SIGN), 12)),
    *("W" * 300, "Щ Ж " * 100, "[1] a--b ?` <<c>>", "*", "", "Þórshöfn\nKárášjohka"),
]
ODD = table(
    "odd",
    "🛰 " + "Щ" * 80,
    [
        column("name", "Имя 🛰", NAMES),
        column("long_km", "Ж" * 60, np.full(len(NAMES), -1.5e300), -3),
        column("wordy_km", "many words " * 20, np.full(len(NAMES), 1e60)),
        column("again", "", NAMES),
    ],
)


def latex(tmp_path, rows):
    export(None, tmp_path / "table.tex", rows)
    return (tmp_path / "table.tex").read_text("utf-8")


def test_every_special_sign_is_escaped(written):
    text = written(".tex").read_text("utf-8")
    assert r"$<$b$>$Зонд$<$/b$>$ \& \$x\_1\$ 5\%" in text
    assert "& $-$1234.50" in text
    assert "T2A" in text.partition("\n")[0]
    assert "Unicode" not in text


def test_a_sign_that_cannot_be_set_is_named(tmp_path):
    text = latex(tmp_path, table("", "Names", [column("name", "Name", ["Zond 🛰", "Tromsø"])]))
    assert r"Zond {[}U+1F6F0{]} \\" in text and r"Tromsø \\" in text
    assert "cannot set is given by its Unicode number" in text and "T2A" not in text


@pytest.mark.parametrize(
    ("firsts", "keys"),
    [([7, 8, 9], ["7", "8", "9"]), ([7, 7, 9], ["7 & a", "7 & b", "9 & b"]), ([7] * 3, "123")],
)
def test_the_parts_of_a_wide_table_hold_each_cell_once_and_repeat_the_key(tmp_path, firsts, keys):
    values = 1000 + np.arange(90).reshape(30, 3)
    key = [column("a", "A", firsts), column("b", "B", list("abb")), column("c", "C", [0] * 3)]
    text = latex(tmp_path, table("", "Wide", [*key, *(column("v", "V", each) for each in values)]))
    parts = text.split(r"\endfoot")[1:]
    assert len(parts) == 3 and text.count(r"\addtocounter{table}{-1}") == 2
    for part in parts:
        assert all(map(str.startswith, part.split("\n")[1:4], (f"{each} & " for each in keys)))
    assert sorted(map(int, re.findall(r"\b10\d\d\b", text))) == values.ravel().tolist()


def telling_rows(rows):
    """A few, among them the widest of each column."""
    numbers = [each.values for each in rows.columns if each.kind == "number" and len(rows)]
    widest = (np.nan_to_num(np.abs(each)).argmax() for each in numbers)
    return rows.take(sorted({*range(min(len(rows), 2)), *widest}))


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdfLaTeX is not installed")
def test_every_table_compiles_and_fits_in_both_languages(tmp_path):
    packages = subprocess.run(["kpsewhich", "t2aenc.def", "booktabs.sty"], capture_output=True)
    if packages.returncode:
        pytest.skip("TeX has no Cyrillic or no booktabs")
    tables = [telling_rows(each) for id in STUDIES for each in result_of(id).tables]
    tables += [ODD, replace(ODD, columns=ODD.columns[:1]), ODD.take(slice(0))]
    body = [latex(tmp_path, each) for each in tables]
    set_language("ru")
    try:
        body += [latex(tmp_path, each) for each in tables]
    finally:
        set_language("en")
    # Latin is the document's own encoding, so the tables must bring their Cyrillic with them.
    preamble = r"\documentclass[a4paper]{article}\usepackage[T2A,OT1]{fontenc}"
    preamble += r"\usepackage{booktabs,longtable}\tracinglostchars=2\begin{document}"
    (tmp_path / "all.tex").write_text("\n".join([preamble, *body, r"\end{document}"]), "utf-8")
    command = ["pdflatex", "-draftmode", "-halt-on-error", "-interaction=nonstopmode", "all.tex"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, timeout=300)
    log = done.stdout.decode("latin-1")
    assert done.returncode == 0, log[-2000:]
    assert not re.findall("(?:Overfull|Missing character).*", log)

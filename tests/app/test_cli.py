import os
import subprocess
import sys
import types

import pytest

from app.cli import main
from app.state.examples import FIRST, examples

SCENARIO = (
    FIRST.with_name("overlap-published.toml").read_text("utf-8").replace("days = 365", "days = 2")
)


@pytest.fixture
def vectorm(tmp_path, monkeypatch, capsys):
    """Any exception but an exit, which would be a traceback, fails the test."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "s.toml").write_text(SCENARIO, "utf-8")

    def vectorm(line):
        with pytest.raises(SystemExit) as exit:
            main(line.split())
        return exit.value.code, "".join(capsys.readouterr())

    return vectorm


@pytest.mark.parametrize(
    ("right", "wrong", "said"),
    [
        ("a_km = 7030.0", "a_km = 650", "satellites[2].elements.a_km: "),
        ("days = 2", "end = 2025-01-01T00:00:00Z", "span.end: The end must come after"),
        ("start = 2025", "start = 2125", "span.start: The date must lie between 1900"),
        ("layer_km", "layr_km", "overlap.layr_km: “layr_km” is not known. Did you mean “layer_km”"),
        ("i_deg = 98.8", "i_deg = nan", "satellites[1].elements.i_deg: "),
        ("days = 2", "days = inf", "span.days: "),
    ],
)
def test_bad_input_names_its_field_and_writes_nothing(vectorm, tmp_path, right, wrong, said):
    (tmp_path / "s.toml").write_text(SCENARIO.replace(right, wrong), "utf-8")
    code, output = vectorm("run s.toml --out a.csv")
    assert code == 2
    assert f"Error: {said}" in output
    assert "Traceback" not in output
    assert not (tmp_path / "a.csv").exists()


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        ("--out a.txt", "must end in .csv, .xlsx"),
        ("--out nowhere/a.csv", "no folder nowhere"),
        ("--out a.ics --zone Mars", "not a time zone"),
    ],
)
def test_bad_flags_are_refused_before_the_scenario_is_read(vectorm, flags, said):
    code, output = vectorm(f"run absent.toml {flags}")
    assert (code, said in output) == (2, True)


def test_one_run_writes_several_files_and_goes_on_after_a_refusal(vectorm, tmp_path):
    code, output = vectorm("run s.toml --table imagers --russian-csv --out a.ics --out b.CSV")
    assert (code, "Error: a.ics: A calendar needs" in output) == (2, True)
    assert (tmp_path / "b.CSV").read_text("utf-8-sig").startswith("Satellite;")
    assert "are: events, summary" in vectorm("run s.toml --table sumary --out a.csv")[1]


@pytest.mark.parametrize("flags", ["a.xlsx", "a.tex", "a.pdf --table ephemeris"])
def test_too_many_rows_are_refused_before_the_run(vectorm, tmp_path, monkeypatch, flags):
    monkeypatch.setattr("core.studies.ephemeris.study.trajectories_of", lambda *_: 1 / 0)
    text = SCENARIO.replace('study = "overlap"', 'study = "ephemeris"')
    (tmp_path / "s.toml").write_text(text + "\n[ephemeris]\nstep_s = 0.1\n", "utf-8")
    code, output = vectorm(f"run s.toml --out b.csv --out {flags}")
    assert (code, f"{flags.split()[0]}: The table has 3456002 rows" in output) == (2, True)


def test_a_result_that_turns_out_too_large_is_kept_as_csv(vectorm, tmp_path, monkeypatch):
    monkeypatch.setattr("app.export.tables.workbook.MAX_ROWS", 1)
    (tmp_path / "a-summary.csv").write_text("mine")
    code, output = vectorm("run s.toml --out a.xlsx")
    assert (code, "“events” was written to a-events.csv instead" in output) == (2, True)
    assert "peak_time" in (tmp_path / "a-events.csv").read_text()
    assert (tmp_path / "a-summary.csv").read_text() == "mine"
    assert (tmp_path / "a-summary-2.csv").exists()


def test_russian_changes_reports_and_messages_but_not_plain_csv(vectorm, tmp_path, monkeypatch):
    vectorm("run s.toml --out en.csv")
    assert vectorm("run s.toml --language ru --out ru.csv --out ru.tex")[0] == 0
    assert (tmp_path / "ru.csv").read_bytes() == (tmp_path / "en.csv").read_bytes()
    latex = (tmp_path / "ru.tex").read_text("utf-8")
    assert "События" in latex
    assert " & 76,83 & " in latex
    monkeypatch.setenv("LANGUAGE", "ru_RU:en")
    assert "Ошибка: Нет файла absent.toml." in vectorm("run absent.toml --out a.csv")[1]


def test_an_unexpected_error_is_logged_and_shows_no_traceback(vectorm, tmp_path, monkeypatch):
    monkeypatch.setattr("core.api.run", lambda *_: 1 / 0)
    code, output = vectorm("run s.toml --out a.csv")
    assert (code, "errors.log" in output, "Traceback" in output) == (1, True, False)
    assert "ZeroDivisionError" in (tmp_path / "user-data" / "errors.log").read_text()


def test_an_input_file_is_not_written_over(vectorm, tmp_path):
    (tmp_path / "s.toml").write_text('format = 1\nstudy = "points"\npoints = { file = "p.csv" }')
    (tmp_path / "p.csv").write_text("time,lat,lon,alt\n2025-01-01,1,2,3\n")
    assert "The scenario reads p.csv" in vectorm("run s.toml --out p.csv")[1]


def test_plain_csv_needs_no_screen_and_no_library_of_another_format(tmp_path):
    (tmp_path / "s.toml").write_text(SCENARIO, "utf-8")
    script = (
        "import atexit, sys; atexit.register(lambda: print(*sys.modules));"
        "from app.cli import main; main(['run', 's.toml', '--out', 'a.csv'])"
    )
    bare = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "QT_QPA_PLATFORM")}
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=tmp_path, env=bare)
    heavy = {
        "PySide6",
        "matplotlib",
        "cartopy",
        "openpyxl",
        "docx",
        "astropy",
        "scipy.linalg",
        "scipy.ndimage",
    }
    assert not heavy & set(loaded.decode().split())
    assert "peak_time" in (tmp_path / "a.csv").read_text()


def test_the_window_gets_the_file_and_the_database(vectorm, monkeypatch):
    calls = []
    start = types.SimpleNamespace(start=lambda *paths: calls.append(list(map(str, paths))) or 0)
    monkeypatch.setitem(sys.modules, "app.start", start)
    for line in ("", "s.toml --database d.db", "--database d.db"):
        assert vectorm(line)[0] == 0
    assert calls == [["None", "None"], ["s.toml", "d.db"], ["None", "d.db"]]


def test_examples_are_listed_and_copied_but_never_over_a_changed_file(vectorm, tmp_path):
    assert all(path.stem in vectorm("examples")[1] for path in examples())
    assert vectorm(f"examples {FIRST.stem} --to new")[0] == 0
    assert (tmp_path / "new" / FIRST.name).read_bytes() == FIRST.read_bytes()
    (tmp_path / "new" / FIRST.name).write_text("mine")
    assert "exists already" in vectorm(f"examples {FIRST.stem} --to new")[1]


def test_an_example_is_copied_with_every_file_that_it_reads(vectorm, tmp_path):
    assert vectorm("examples --to new")[0] == 0
    assert {each.name for each in (tmp_path / "new").iterdir()} == {
        each.name for each in FIRST.parent.iterdir()
    }


def test_charts_and_a_track_colour_are_asked_for_by_flags(vectorm, tmp_path):
    vectorm("examples orbit-comparison ephemeris-meteor")
    assert vectorm("run orbit-comparison.toml --out a.pdf --charts")[0] == 0
    assert (tmp_path / "a.pdf").read_bytes().count(b"/Type /Page ") == 1
    assert vectorm("run orbit-comparison.toml --out a.pdf --charts --map")[0] == 2
    assert vectorm("run ephemeris-meteor.toml --out a.svg --view north --colour mlt_h")[0] == 0
    assert "Magnetic local time, h" in (tmp_path / "a.svg").read_text("utf-8")


def test_the_oval_is_asked_for_by_flags_and_has_the_file_s_activity(vectorm, tmp_path):
    (tmp_path / "s.toml").write_text(f"{SCENARIO}\n[magnetic]\noval = {{ kp = 5 }}\n", "utf-8")
    line = "run s.toml --out a.svg --view north"
    assert vectorm(f"{line} --oval --time 2025-12-21T00:00+03:00")[0] == 0
    assert "for 2025-12-20 21:00 UTC, Kp = 5." in (tmp_path / "a.svg").read_text("utf-8")
    for flags, said in (
        ("--time 2025-12-21T00:00Z", "only for --oval"),
        ("--oval --time 2025-12-21T00:00", "needs a zone"),
        ("--magnetic-grid --time 2045-01-01T00:00Z", "IGRF"),
    ):
        code, output = vectorm(f"{line} {flags}")
        assert code == 2 and "Error: --time: " in output and said in output


@pytest.mark.parametrize(
    ("flags", "said"),
    [
        ("s.toml --out a.csv", "Several scenarios make one report"),
        ("absent.toml --out a.pdf", "Error: absent.toml: "),
        ("--out a.csv --author Ann", "--author: This is only for a report"),
        ("--out a.pdf --map --event 1", "--event: This is only for a report"),
        ("--out a.pdf --event first", "--event: Give the event's number"),
        ("--out a.pdf --event 0", "numbered from 1 to 3"),
    ],
)
def test_flags_of_documents_are_not_given_in_vain(vectorm, tmp_path, flags, said):
    code, output = vectorm(f"run s.toml {flags}")
    assert (code, said in output) == (2, True), output
    assert not list(tmp_path.glob("a.*"))


def test_flags_of_documents_reach_the_export(vectorm, monkeypatch):
    given = []
    monkeypatch.setattr("app.export.batch.export", lambda *each: given.append(each[3]))
    vectorm("run s.toml s.toml --out a.docx --title Plan --author Ann --remarks Draft")
    vectorm("run s.toml --out a.pdf --event 2")
    report, sheet = given
    assert (report.title, report.author, report.remarks) == ("Plan", "Ann", "Draft")
    assert (len(report.others), report.event, sheet.event) == (1, None, 1)

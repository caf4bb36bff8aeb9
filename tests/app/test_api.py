"""Exports from a script."""

import json
import subprocess
import sys
from datetime import UTC, datetime

import pytest

import resources
from app import export as files
from app.api import export
from app.state.language import tr
from core.api import InputError
from tests.core.studies.answered import result_of


def test_a_table_by_its_id_or_its_rows_in_either_language(tmp_path):
    result, path = result_of("passes"), tmp_path / "out.csv"
    export(result, str(path), table="summary", language="ru", russian_csv=True)
    assert path.read_text("utf-8-sig").startswith("Спутник;Станция;")
    assert tr("Satellite") == "Satellite"
    export(result.table().take([2]), path)
    assert [line[:2] for line in path.read_text("utf-8").splitlines()] == ["nu", "3,"]


def test_the_keywords_become_the_options_of_the_menu(monkeypatch):
    calls, first, second = [], result_of("passes"), result_of("overlap")
    monkeypatch.setattr(files, "export", lambda *given: calls.append(given))
    noon = datetime(2000, 1, 1, 12, tzinfo=UTC)
    export(first, "a.png", only="map", view="north", monthly=True, oval=True, time=noon)
    export([first, second], "a.pdf", title="T", author="A", remarks="R", zone="MSK")
    export(first, "a.pdf", event=3, mission=resources.ROOT / "examples/passes-stations.toml")
    export(first, "a.docx", event="best")
    on_a_map, report, third, best = (each[3] for each in calls)
    assert on_a_map.tt_s == pytest.approx(64.184)  # TT less UTC at J2000
    assert (on_a_map.map_only, on_a_map.view, on_a_map.monthly, on_a_map.oval) == (1, "north", 1, 1)
    assert (report.title, report.author, report.remarks, report.zone) == ("T", "A", "R", "MSK")
    assert [each.result for each in report.others] == [second]
    assert "Tiksi" in [each.name for each in third.mission.stations]
    assert (third.event, best.event) == (2, first.table()["max_elevation_deg"].argmax())


@pytest.mark.parametrize(
    ("name", "keywords", "key"),
    [
        ("a.pdf", {"language": "rus"}, "language"),
        ("a.png", {"view": "nort"}, "view"),
        ("a.pdf", {"only": "maps"}, "only"),
        ("a.csv", {"table": "sumary"}, "table"),
        ("a.csv", {"author": "A"}, "author"),
        ("a.pdf", {"event": "first"}, "event"),
        ("a.png", {"time": "2025-12-18T00:00:00Z"}, "time"),
        ("a.ics", {"zone": "Atlantis"}, "zone"),
        ("a.pdf", {"mission": "no such file.toml"}, "mission"),
        ("a.txt", {}, ""),
    ],
)
def test_a_wrong_keyword_is_named(tmp_path, name, keywords, key):
    with pytest.raises(InputError) as caught:
        export(result_of("passes"), tmp_path / name, **keywords)
    assert caught.value.problems[0].key == key
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("source", [[], "run.toml", None])
def test_only_results_and_tables_are_written(tmp_path, source):
    with pytest.raises(InputError, match="Give a result"):
        export(source, tmp_path / "a.csv")


def test_it_needs_no_window_and_no_pandas(tmp_path):
    script = (
        "import json, sys; from app.api import export; from core.base.table import column, table\n"
        "export(table('t', 'T', [column('a_km', 'A', [1.5])]), sys.argv[1])\n"
        "print(json.dumps(list(sys.modules)))"
    )
    command = [sys.executable, "-c", script, tmp_path / "a.tex"]
    loaded = json.loads(
        subprocess.run(command, capture_output=True, check=True, timeout=120).stdout
    )
    assert not {"pandas", "PySide6.QtWidgets", "PySide6.QtGui"} & set(loaded)

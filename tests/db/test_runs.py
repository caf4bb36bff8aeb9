import io
import json
import zlib

import numpy as np
import pytest

from core.base.errors import InputError
from core.base.text import render
from db import runs
from db.codec import Unreadable
from db.errors import Refused
from db.packing import packed, unpacked
from tests.db.samples import AWKWARD, REQUEST, laid_bare, sample_result


@pytest.mark.parametrize("rows", [0, 3, 700])
def test_a_run_reopens_bit_for_bit(admin, rows):
    result = sample_result(rows=rows)
    saved = admin.runs.save(AWKWARD, result)
    assert admin.runs.all() == [saved]
    assert (saved.name, saved.study, saved.row_count) == (AWKWARD, "overlap", rows)
    assert laid_bare(admin.runs.open(saved.id)) == laid_bare(result)


def test_labels_and_notes_can_be_translated_later(admin):
    result = admin.runs.open(admin.runs.save("run", sample_result()).id)
    russian = {"Peak": "Пик", "{name} at {n:.1f}: {why}": "{why}, {name}, {n:.2f}"}
    assert render(result.notes[0], russian.get) == "Пик, {x}, 1.25"
    assert [render(each, russian.get) for each in result.table()["remark"]] == [
        AWKWARD,
        "Пик",
        "Peak",
    ]


def test_every_part_is_json_or_a_plain_array():
    parts = dict(packed(sample_result()))
    for name, content in parts.items():
        if name.endswith(".json"):
            assert isinstance(json.loads(content), dict)
        else:
            assert not np.load(io.BytesIO(content), allow_pickle=False).dtype.hasobject
    stream = io.BytesIO()
    np.save(stream, np.array([{}], object))
    with pytest.raises(Unreadable):
        unpacked(parts | {"1.npy": stream.getvalue()})


def test_fields_may_be_added_to_a_result_or_dropped_from_it():
    parts = dict(packed(sample_result()))
    content = json.loads(parts["result.json"])
    ring = content["layers"]["items"][1]
    del ring["faint"], content["notes"]
    ring["later"] = content["later"] = 1
    result = unpacked(parts | {"result.json": json.dumps(content).encode()})
    assert (result.layers[1].faint, result.notes) == (False, ())


def test_a_run_reopens_when_its_orbit_file_is_gone(admin, tmp_path):
    file = tmp_path / "orbit.tle"
    file.touch()
    result = sample_result({**REQUEST, "satellites": [{"name": "Sat", "file": str(file)}]})
    saved = admin.runs.save("run", result)
    file.unlink()
    assert admin.runs.open(saved.id).scenario == result.scenario


def test_a_run_reopens_when_its_request_would_now_be_refused():
    parts = dict(packed(sample_result()))
    stale = parts["request.json"].replace(b'"a_km":7030.0', b'"a_km":7.0,"dropped":1')
    scenario = unpacked(parts | {"request.json": stale}).scenario
    assert [each.elements.a_km for each in scenario.satellites] == [7198.137, 7.0]
    assert scenario.satellites[1].imager.pointing.law == "nadir"
    assert scenario.to_dict()["span"] == REQUEST["span"]


def test_only_the_author_or_an_administrator_changes_a_run(admin, join):
    anna, boris = join("Анна", "planner"), join("Борис", "planner")
    hers, his = (each.runs.save("run", sample_result()).id for each in (anna, boris))
    with pytest.raises(Refused):
        boris.runs.rename(hers, "mine")
    with pytest.raises(Refused):
        boris.runs.delete([his, hers])
    anna.runs.rename(hers, "renamed")
    assert [run.name for run in boris.runs.all()] == ["run", "renamed"]
    admin.runs.delete([his, hers])
    assert not admin.database.raw.execute("SELECT * FROM run_parts").fetchall()


def test_deleting_a_run_gives_its_space_back(admin, path):
    empty = path.stat().st_size
    admin.runs.delete([admin.runs.save("run", sample_result(rows=20_000)).id])
    assert path.stat().st_size == empty


def test_a_run_over_the_limit_is_refused_whole(admin, monkeypatch):
    monkeypatch.setattr(runs, "MAX_RUN_MB", 0.01)
    with pytest.raises(InputError, match="cannot be saved"):
        admin.runs.save("run", sample_result(rows=1000))
    assert admin.runs.all() == []


def test_one_changed_bit_is_noticed_and_spares_the_other_runs(admin, database):
    bad, good = (admin.runs.save(name, sample_result()).id for name in ("bad", "good"))
    where = "WHERE run_id = ? AND name = '1.npy'"
    content, crc32 = database.raw.execute(
        f"SELECT content, crc32 FROM run_parts {where}", (bad,)
    ).fetchone()
    assert zlib.crc32(content) == crc32
    database.raw.execute(f"UPDATE run_parts SET content = ? {where}", (content[:-1] + b"\1", bad))
    with pytest.raises(InputError, match="“bad” is damaged"):
        admin.runs.open(bad)
    admin.runs.delete([bad])
    assert len(admin.runs.open(good).table()) == 3

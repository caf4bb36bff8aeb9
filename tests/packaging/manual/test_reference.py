import gc

import pytest

from app.window.manual.pages import manual_folder
from core.base.model import Model, ask
from core.base.text import msg
from core.studies.registry import STUDIES
from manual import columns
from manual.keys import KeyWriter
from manual.pictures import POSES
from manual.reference import reference_faults
from manual.wording import speaking
from tests.core.studies.mistakes import small_result
from tests.released.surface import FOLDER


class Layer(Model):
    height_km: float = ask(msg("Height"), 110.5, hint=msg("For both hemispheres"), gt=0, le=2000)
    name: str = ask(msg("Name"))


@pytest.fixture
def no_collector(qapp):
    """As in the program: see app.state.collector."""
    gc.disable()
    yield
    gc.collect(1)
    gc.enable()


def test_the_generated_pages_are_current(no_collector):
    assert reference_faults() == []


def test_every_released_key_is_in_the_reference():
    text = "".join(page.read_text("utf-8") for page in manual_folder().glob("reference/*.md"))
    lines = (line for record in FOLDER.glob("*.txt") for line in record.read_text().splitlines())
    paths = {line.split()[1] for line in lines if line.startswith("key ")}
    assert len(paths) > 300
    assert [e for e in paths if "." in e and f"| `{e.rpartition('.')[2]}` |" not in text] == []


def test_a_key_has_its_label_unit_limits_default_and_fresh_value_in_russian():
    with speaking("ru"):
        _, table = KeyWriter().sections("page", "[layer]", Layer, {"": {"height_km": 100}})
    assert table.splitlines()[2:] == [
        "| `height_km` | **Высота**, км. Для обоих полушарий. | \\> 0, ≤ 2000 | `110.5` | `100` |",
        "| `name` | **Имя** | текст | *обязателен* |  |",
    ]


def test_a_column_that_no_run_shows_or_that_comes_for_no_stated_cause_is_a_fault(monkeypatch):
    plain, named = small_result("passes-stations"), small_result("passes-navigation")
    assert any("returns `pointing`" in each for each in columns.column_faults("passes", [plain]))
    monkeypatch.setattr(columns, "conditions", dict)
    faults = columns.column_faults("passes", [plain, named])
    assert any("`events.edge_distance_km`" in each for each in faults)


def test_each_study_has_a_picture_and_each_picture_a_pose():
    for language in ("en", "ru"):
        assert {each.stem for each in manual_folder(language).glob("images/*")} == set(POSES)
    assert POSES.keys() >= STUDIES.keys()

import pytest

from app.export import Options, export
from app.state import language
from core.studies.registry import STUDIES
from tests.app.export.samples import RESULT, Plain


@pytest.fixture
def written(tmp_path):
    def written(suffix, result=RESULT, table=None, **options):
        path = tmp_path / f"out{suffix}"
        export(result, path, table, Options(**options))
        return path

    return written


@pytest.fixture
def russian(monkeypatch):
    words = {"Height": "Высота", "km": "км", "North": "Север", "yes": "да", "Inputs": "Данные"}
    monkeypatch.setattr(language, "_lookup", lambda text: words.get(text, text))


@pytest.fixture
def plain_study(monkeypatch):
    """For a report of the sample result."""
    monkeypatch.setitem(STUDIES, "overlap", Plain())

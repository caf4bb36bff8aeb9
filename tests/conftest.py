import gc
import os
import sys
import threading
from pathlib import Path

import pytest
from hypothesis.internal.conjecture import providers

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads spin on other workers' cores
# Without bytecode, every process that a test starts would compile the whole program again.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
sys.dont_write_bytecode = False
os.environ["LANGUAGE"] = "en"  # whatever the developer's own

# Hypothesis would parse every module loaded so far for constants to try. That takes seconds, and
# makes a seeded test depend on those that ran before it.
providers._get_local_constants = lambda: providers._local_constants

SHARED_DATA = Path(__file__).parents[2] / "shared" / "data"


def pytest_collection_finish():
    gc.freeze()  # or every full collection would walk all the modules and tests


@pytest.fixture(autouse=True)
def _own_data_folder(tmp_path, monkeypatch):
    """No test sees or changes the user's database and tables."""
    monkeypatch.setenv("VECTORM_DATA", str(tmp_path / "user-data"))
    monkeypatch.delenv("VECTORM_DATABASE", raising=False)


@pytest.fixture(autouse=True)
def _no_leaked_threads():
    before = set(threading.enumerate())
    yield
    for thread in set(threading.enumerate()) - before:
        if not isinstance(thread, threading._DummyThread):
            thread.join(5)
            assert not thread.is_alive(), f"the test left {thread.name} running"


@pytest.fixture(autouse=True)
def _english_again():
    yield
    if translation := sys.modules.get("app.state.translation"):
        translation.set_language("en")


@pytest.fixture
def shared_data():
    """The folder of real files, which is no part of the repository."""
    if not SHARED_DATA.is_dir():
        pytest.skip("the real files in ../shared/data are absent")
    return SHARED_DATA

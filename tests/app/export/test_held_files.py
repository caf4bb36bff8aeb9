"""A file that Excel has open."""

import contextlib
import errno
import os
import sys

import pytest

from app.cli import main
from app.export import WRITERS, export
from app.state.examples import FOLDER
from core.base.errors import InputError
from core.base.files import read_bytes, writing
from db.errors import StorageError
from db.opening import open_temporary
from tests.app.export.samples import RESULT

HELD = "is open in another program"


@pytest.fixture
def hold(monkeypatch):
    """On Windows the file is really held. Elsewhere it answers as one on a mounted share does."""
    held, opening, replacing = set(), os.open, os.replace

    def unless_held(path, code, call):
        if str(path) in held:
            raise OSError(code, os.strerror(code))
        return call()

    if sys.platform != "win32":
        monkeypatch.setattr(
            os, "open", lambda p, *a, **k: unless_held(p, errno.EBUSY, lambda: opening(p, *a, **k))
        )
        monkeypatch.setattr(
            os, "replace", lambda a, b: unless_held(b, errno.EACCES, lambda: replacing(a, b))
        )
    with contextlib.ExitStack() as stack:

        def hold(path):
            path.write_bytes(b"old")
            stack.enter_context(path.open("r+b"))
            held.add(str(path))
            return path

        yield hold


@pytest.mark.parametrize("suffix", WRITERS)
def test_every_export_says_so(tmp_path, hold, suffix):
    path = hold(tmp_path / f"План{suffix}")
    with pytest.raises(InputError, match=HELD):
        export(RESULT, path)
    assert path.read_bytes() == b"old"


def test_the_command_says_so_before_the_run(tmp_path, hold, monkeypatch, capsys):
    monkeypatch.setattr("core.api.run", lambda *_: pytest.fail("it ran"))
    path = hold(tmp_path / "plan.xlsx")
    with pytest.raises(SystemExit, match="2"):
        main(["run", str(FOLDER / "overlap-published.toml"), "--out", str(path)])
    assert HELD in capsys.readouterr().err


def test_one_that_is_opened_during_the_writing_is_called_the_same(tmp_path, hold):
    with pytest.raises(InputError, match=HELD), writing(tmp_path / "plan.csv") as stream:
        stream.write(b"new")
        hold(tmp_path / "plan.csv")
    assert {each.name: each.read_bytes() for each in tmp_path.iterdir()} == {"plan.csv": b"old"}


def test_one_that_cannot_even_be_read_is_called_the_same(tmp_path, hold, monkeypatch):
    def denied(_path):
        raise PermissionError(errno.EACCES, "Permission denied")

    path = hold(tmp_path / "frame.fits")
    monkeypatch.setattr("pathlib.Path.read_bytes", denied)
    with pytest.raises(InputError, match=HELD):
        read_bytes(path)


def test_a_backup_does_not_call_it_read_only(tmp_path, hold):
    with open_temporary() as database, pytest.raises(StorageError, match="Another program"):
        database.copy_to(hold(tmp_path / "backup.sqlite"))

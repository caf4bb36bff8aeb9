"""A damaged cache costs a compilation and nothing else."""

import errno
import os
from pathlib import Path

import pytest

from core.base import jit


def doubled(x):
    return 2 * x


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Call the kernel as a new process would, and say whether it had to be compiled."""
    monkeypatch.setattr(jit, "cache_for", lambda module: tmp_path / "kernels")

    def compiles(x=21):
        compiled = []
        with jit.on_compile(lambda: compiled.append(True)):
            assert jit.kernel(doubled)(x) == 2 * x
        return bool(compiled)

    return compiles


def flipped_in_the_code(content):
    at = content.index(b"doubled") + 400
    return content[:at] + bytes(byte ^ 0xFF for byte in content[at : at + 8]) + content[at + 8 :]


def test_damaged_files_are_rebuilt(start, tmp_path):
    assert start()
    assert not start()
    (path,) = (tmp_path / "kernels").iterdir()
    for damage in (
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: bytes(len(content)),
        flipped_in_the_code,
    ):
        path.write_bytes(damage(path.read_bytes()))
        assert start()
        assert not start()


def test_a_file_under_another_name_is_not_run(start, tmp_path):
    start(21), start(0.5)
    first, second = (tmp_path / "kernels").iterdir()
    second.write_bytes(first.read_bytes())
    assert start(21) != start(0.5)


def test_a_full_disk_leaves_nothing_behind(start, tmp_path, monkeypatch):
    def full(path, content):
        path.touch()
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr(Path, "write_bytes", full)
    assert start()
    assert not list((tmp_path / "kernels").iterdir())


def test_a_folder_that_cannot_be_made_is_done_without(start, tmp_path):
    (tmp_path / "kernels").write_text("a file is in the way")
    assert start()

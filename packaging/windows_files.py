"""What only Windows does to files. check_windows.py has the folder's own Python run it.

    python.exe windows_files.py VECTORM.EXE SHARE

SHARE is the network path of a folder that holds the examples.
"""

import _winapi
import contextlib
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

import astropy.table
import astropy.units

from db.opening import open_database
from db.recovery import rescue

_OTHERS_MAY_READ, _NOBODY_MAY = 1, 0  # Excel shares a file in the first way


@contextlib.contextmanager
def held(path: Path, sharing: int) -> Iterator[None]:
    access = _winapi.GENERIC_READ | _winapi.GENERIC_WRITE
    handle = _winapi.CreateFile(str(path), access, sharing, 0, _winapi.OPEN_EXISTING, 0, 0)
    try:
        yield
    finally:
        _winapi.CloseHandle(handle)


def run(scenario: Path, out: Path, *, is_refused: bool = False) -> None:
    command = [sys.argv[1], "run", scenario, "--out", out, "--language=en"]
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True)
    says_held = b"is open in another program" in done.stderr
    assert (done.returncode, says_held) == (2 * is_refused, is_refused), done.stderr


share = Path(sys.argv[2])
scenario, out = share / "series-synthetic.toml", share / "Ряд.xlsx"
with held(scenario, _OTHERS_MAY_READ):
    run(scenario, out)
with held(out, _OTHERS_MAY_READ):
    run(scenario, out, is_refused=True)
with held(scenario, _NOBODY_MAY):
    run(scenario, out, is_refused=True)

workspace = share / "Отдел.sqlite"
open_database(workspace).close()
assert rescue(workspace).kept_as.exists()

# Scripts are promised these two.
assert astropy.table.QTable({"a": [1] * astropy.units.km})["a"].to_value("m") == 1000

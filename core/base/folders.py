"""Where the program keeps the user's data and its own caches."""

import contextlib
import functools
import os
from pathlib import Path

import platformdirs

from core.base.version import VERSION

_NAME = "vector-m-planner"


def data_folder() -> Path:
    return Path(os.environ.get("VECTORM_DATA") or platformdirs.user_data_dir(_NAME, False))


def cache_folder() -> Path:
    return Path(os.environ.get("VECTORM_CACHE") or platformdirs.user_cache_dir(_NAME, False))


def kernel_folder() -> Path:
    return cache_folder() / "kernels" / VERSION


def loaded_table(name: str) -> Path:
    """Where a newer copy of a data table is kept once the user has loaded one."""
    return data_folder() / "tables" / name


def table_in_use(shipped: Path) -> tuple[Path, int]:
    """The user's copy of a shipped table if there is one, with a stamp to key caches on."""
    loaded = _loaded(shipped, os.environ.get("VECTORM_DATA"))
    if os.access(loaded, os.F_OK):  # mostly there is none, and an exception is slow
        with contextlib.suppress(OSError):
            return loaded, loaded.stat().st_mtime_ns
    return shipped, 0


@functools.lru_cache(maxsize=32)
def _loaded(shipped: Path, _folder: str | None) -> Path:
    """Every change of frame asks for this, and making a path is slow."""
    return loaded_table(shipped.name)

"""The one way to compile a kernel: cached in the user's folder, with the GIL released."""

import contextlib
import functools
import hashlib
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from types import FunctionType
from typing import Any, TypeVar, cast

import numba
from numba.core import event

from core.base.folders import kernel_folder
from core.base.kernel_cache import KernelCache

FunctionT = TypeVar("FunctionT", bound=Callable[..., Any])

_SOURCE_ROOT = Path(__file__).parents[2]
_CORE_IMPORT = re.compile(r"^from (core[\w.]*) import (\w*)", re.MULTILINE)
# Fused multiply-add only: the other fast-math flags would break tests for NaN.
_OPTIONS: dict[str, Any] = {
    "nogil": True,
    "error_model": "numpy",
    "fastmath": {"contract"},
    "no_cfunc_wrapper": True,
}
_INNER_OPTIONS: dict[str, Any] = {"no_cpython_wrapper": True, "_nrt": False, **_OPTIONS}


def kernel(function: FunctionT) -> FunctionT:
    """Compile a function that Python calls."""
    compiled: Any = numba.njit(**_OPTIONS)(function)
    compiled._cache = KernelCache(cast(FunctionType, function), cache_for(function.__module__))
    return cast(FunctionT, compiled)


def inner(function: FunctionT) -> FunctionT:
    """Compile a function that only kernels call. It may not allocate or return an array.

    Without a Python wrapper it compiles in half the time, and without reference counts it is
    free to pass arrays to. Calling it from Python crashes the process.
    """
    return cast(FunctionT, numba.njit(**_INNER_OPTIONS)(function))


def inlined(function: FunctionT) -> FunctionT:
    """As `inner`, but copied into its callers: for arguments too many to pass in a hot loop."""
    return cast(FunctionT, numba.njit(forceinline=True, **_INNER_OPTIONS)(function))


@contextlib.contextmanager
def on_compile(notify: Callable[[], None]) -> Iterator[None]:
    """Call `notify` whenever a kernel is compiled rather than read from the cache."""

    class Listener(event.Listener):
        def on_start(self, _event: event.Event) -> None:
            notify()

        def on_end(self, _event: event.Event) -> None:
            pass

    with event.install_listener("numba:compile", Listener()):
        yield


@functools.cache
def cache_for(module: str) -> Path:
    """A folder named after the module's source and all that it imports from the core.

    Numba alone would miss a change in a kernel or constant that comes from another file.
    """
    sources: dict[str, bytes] = {}
    pending = [module]
    while pending:
        if (name := pending.pop()) not in sources:
            sources[name], imported = _source_of(name)
            pending += imported
    digest = hashlib.sha256(b"".join(sources[name] for name in sorted(sources))).hexdigest()
    return kernel_folder() / digest[:12]


@functools.cache
def _source_of(module: str) -> tuple[bytes, list[str]]:
    """Its digest, and what may be the modules that it imports."""
    path = _SOURCE_ROOT / f"{module.replace('.', '/')}.py"
    if not path.is_file():
        return b"", []
    source = path.read_text("utf-8")
    pairs = _CORE_IMPORT.findall(source)
    imported = [name for package, first in pairs for name in (package, f"{package}.{first}")]
    return hashlib.sha256(source.encode()).digest(), imported

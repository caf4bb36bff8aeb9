"""Compiled kernels on the disk.

Numba's own cache runs whatever bytes it finds, so one damaged file crashes every later run, and a
full disk ends the run that fills it. Here each file is sealed with a checksum. One that fails the
check is compiled and written again; one that cannot be written is done without.
"""

import contextlib
import hashlib
import pickle
import sys
from pathlib import Path
from types import FunctionType
from typing import Any

import numba
from numba.core import caching, compiler, serialize
from numba.core.runtime import rtsys

_SEAL_BYTES = hashlib.sha256().digest_size


class KernelCache(caching.NullCache):
    """A file for each signature. There is no index, so processes cannot spoil each other's."""

    def __init__(self, function: FunctionType, folder: Path) -> None:
        self._function, self._folder = function, folder

    def load_overload(self, sig: Any, target_context: Any) -> Any:
        # Numba would load all that its compiler needs here, which takes a third of a short run.
        rtsys.initialize(target_context)
        if not (payload := read_sealed(self._path(sig, target_context.codegen()))):
            return None
        try:
            saved_sig, parts = pickle.loads(payload)
        except (ImportError, AttributeError):  # the class of an argument has moved
            return None
        if saved_sig != sig:  # two types may print alike
            return None
        return compiler.CompileResult._rebuild(target_context, *parts)

    def save_overload(self, sig: Any, cres: Any) -> None:
        if cres.library.has_dynamic_globals:  # it holds addresses of this process
            return
        write_sealed(self._path(sig, cres.codegen), serialize.dumps((sig, cres._reduce())))

    def _path(self, sig: Any, codegen: Any) -> Path:
        """Named after all that the machine code depends on, apart from the folder's sources."""
        function = self._function
        captured = [cell.cell_contents for cell in function.__closure__ or ()]
        tools = (numba.__version__, sys.version, codegen.magic_tuple())
        key = repr((function.__module__, function.__code__.co_firstlineno, sig, tools)).encode()
        digest = hashlib.sha256(key + serialize.dumps(captured)).hexdigest()
        return self._folder / f"{function.__name__}-{digest[:16]}.kernel"


def read_sealed(path: Path) -> bytes:
    """Empty if the file is missing or damaged."""
    try:
        content = path.read_bytes()
    except OSError:
        return b""
    seal, payload = content[:_SEAL_BYTES], content[_SEAL_BYTES:]
    return payload if seal == _seal(path, payload) else b""


def write_sealed(path: Path, payload: bytes) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(_seal(path, payload) + payload)  # half a file fails the check
    except OSError:
        with contextlib.suppress(OSError):
            path.unlink()


def _seal(path: Path, payload: bytes) -> bytes:
    """The name counts too: a whole file under another's name is the wrong code."""
    return hashlib.sha256(path.name.encode() + payload).digest()

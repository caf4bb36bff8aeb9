"""Reading and writing whole files, with errors that a user can act on."""

import contextlib
import errno
import os
import secrets
import signal
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from core.base.errors import InputError
from core.base.packing import unpacked
from core.base.text import msg

MAX_FILE_MB = 512
_ENDINGS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
_IS_WINDOWS = os.name == "nt"
_SHARING_VIOLATIONS = (32, 33)  # Windows's own codes
_unfinished: set[Path] = set()


def read_bytes(path: Path, limit_mb: float = MAX_FILE_MB) -> bytes:
    """The content of a file, unpacked if it is packed. The limit holds for both."""
    members = read_members(path, limit_mb)
    if len(members) > 1:
        text = msg(
            "{file} holds several files: {names}. Unpack the one that is needed.",
            file=path.name,
            names=", ".join(name for name, _ in members[:6]),
        )
        raise InputError(text)
    return members[0][1]


def read_members(path: Path, limit_mb: float = MAX_FILE_MB) -> list[tuple[str, bytes]]:
    """The name and content of each file in a ZIP, or of the one that any other file is."""
    return unpacked(path.name, read_stored(path, limit_mb), limit_mb)


def read_stored(path: Path, limit_mb: float = MAX_FILE_MB) -> bytes:
    """A file as it lies on the disk."""
    try:
        if path.exists() and not path.is_file():
            raise InputError(msg("{path} is not a file.", path=str(path)))
        if path.stat().st_size > limit_mb * 2**20:
            text = msg("{path} is over the limit of {limit:g} MB.", path=str(path), limit=limit_mb)
            raise InputError(text)
        return path.read_bytes()
    except FileNotFoundError:
        raise InputError(msg("There is no file {path}.", path=str(path))) from None
    except OSError as error:
        text = msg("Cannot read {path}: {cause}.", path=str(path), cause=error.strerror)
        if is_held(path):  # Windows says only that access is denied
            text = msg("{path} is open in another program. Close it there.", path=str(path))
        raise InputError(text) from None
    except InputError:
        raise
    except ValueError:  # a character that no file name can hold
        raise InputError(msg("There is no file {path}.", path=ascii(str(path)))) from None


def write_bytes(path: Path, content: bytes) -> None:
    with writing(path) as stream:
        stream.write(content)


@contextlib.contextmanager
def writing(path: Path) -> Iterator[BinaryIO]:
    """Write a file whole or not at all; an older one stays until the new one is on the disk."""
    check_writable(path)
    target = path.resolve()
    partial = target.with_name(f".{secrets.token_hex(6)}.part")
    try:
        with tidy_ending():
            _unfinished.add(partial)
            try:
                with partial.open("wb") as stream:
                    yield stream
                    stream.flush()
                    os.fsync(stream.fileno())
                with contextlib.suppress(OSError):  # there may be no older file, or no modes
                    partial.chmod(target.stat().st_mode)
                partial.replace(target)
            finally:
                partial.unlink(missing_ok=True)
                _unfinished.discard(partial)
    except OSError as error:
        raise _cannot_write(path, error) from None


@contextlib.contextmanager
def tidy_ending() -> Iterator[None]:
    """Within it, a signal that ends the program first removes the files that are half written.

    Only the main thread can catch signals, so it must enter this for threads that write.
    """
    is_main = threading.current_thread() is threading.main_thread()
    taken = [each for each in _ENDINGS if is_main and signal.getsignal(each) == signal.SIG_DFL]
    for each in taken:
        signal.signal(each, _end)
    try:
        yield
    finally:
        for each in taken:
            signal.signal(each, signal.SIG_DFL)


def _end(number: int, _frame: object) -> None:
    for partial in list(_unfinished):
        with contextlib.suppress(OSError):
            partial.unlink()
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)


def check_writable(path: Path) -> None:
    """Refuse what is sure to fail, before a long job makes the content."""
    try:
        if path.exists() and not path.is_file():
            raise InputError(msg("{path} is not a file.", path=str(path)))
        if not path.resolve().parent.is_dir():
            raise InputError(msg("There is no folder {path}.", path=str(path.parent)))
        if is_held(path):
            raise _held(path)
        if path.exists() and not os.access(path, os.W_OK):
            raise InputError(msg("{path} is read-only.", path=str(path)))
    except OSError as error:
        raise _cannot_write(path, error) from None


def is_held(path: Path) -> bool:
    """Whether a program has a file open so that it cannot be replaced, as Excel does."""
    try:
        if _IS_WINDOWS:
            path.rename(path)  # changes nothing, and unlike opening gives the system's own code
        elif path.is_file():  # on a share of a Windows computer
            os.close(os.open(path, os.O_WRONLY))
    except OSError as error:
        return tells_of_holder(error)
    return False


def tells_of_holder(error: OSError) -> bool:
    return getattr(error, "winerror", None) in _SHARING_VIOLATIONS or error.errno == errno.EBUSY


def _held(path: Path) -> InputError:
    text = msg(
        "{path} is open in another program, such as Excel. Close it there, or choose another name.",
        path=str(path),
    )
    return InputError(text)


def _cannot_write(path: Path, error: OSError) -> InputError:
    if is_held(path):  # Windows says only that access is denied
        return _held(path)
    cause = error.strerror or str(error)
    return InputError(msg("Cannot write {path}: {cause}.", path=str(path), cause=cause))

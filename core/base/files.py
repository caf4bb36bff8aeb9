"""Reading and writing whole files, with errors that a user can act on."""

import contextlib
import os
import secrets
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from core.base.errors import InputError
from core.base.text import msg

MAX_FILE_MB = 512


def read_bytes(path: Path, limit_mb: float = MAX_FILE_MB) -> bytes:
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
    except OSError as error:
        raise _cannot_write(path, error) from None


def check_writable(path: Path) -> None:
    """Refuse what is sure to fail, before a long job makes the content."""
    try:
        if path.exists() and not path.is_file():
            raise InputError(msg("{path} is not a file.", path=str(path)))
        if not path.resolve().parent.is_dir():
            raise InputError(msg("There is no folder {path}.", path=str(path.parent)))
        if path.exists() and not os.access(path, os.W_OK):
            raise InputError(msg("{path} is read-only.", path=str(path)))
    except OSError as error:
        raise _cannot_write(path, error) from None


def _cannot_write(path: Path, error: OSError) -> InputError:
    cause = error.strerror or str(error)
    return InputError(msg("Cannot write {path}: {cause}.", path=str(path), cause=cause))

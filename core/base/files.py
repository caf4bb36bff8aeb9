"""Reading and writing whole files, with errors that a user can act on."""

import os
import secrets
from pathlib import Path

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


def write_bytes(path: Path, content: bytes) -> None:
    """Write a file whole or not at all; an older one stays until the new one is on the disk."""
    target = path.resolve()
    partial = target.with_name(f".{secrets.token_hex(6)}.part")
    try:
        if target.exists() and not target.is_file():
            raise InputError(msg("{path} is not a file.", path=str(path)))
        try:
            with partial.open("wb") as stream:
                stream.write(content)
                stream.flush()
                os.fsync(stream.fileno())
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        text = msg("Cannot write {path}: {cause}.", path=str(path), cause=error.strerror)
        raise InputError(text) from None

"""Argon2id hashes, and the delay after wrong attempts."""

import functools
import unicodedata
from datetime import datetime
from typing import TYPE_CHECKING

from core.base.errors import InputError
from core.base.text import msg

if TYPE_CHECKING:
    from argon2 import PasswordHasher

MIN_LENGTH = 8
MAX_LENGTH = 1000
_FREE_ATTEMPTS = 3
_FIRST_DELAY_S = 5
_LONGEST_DELAY_S = 300


@functools.cache
def hasher() -> "PasswordHasher":
    from argon2 import PasswordHasher

    return PasswordHasher()


def hashed(password: str) -> str:
    if not MIN_LENGTH <= len(password) <= MAX_LENGTH:
        text = msg("A password has {low} to {high} characters.", low=MIN_LENGTH, high=MAX_LENGTH)
        raise InputError(text, "password")
    return hasher().hash(_encoded(password))


def matches(password: str, known_hash: str | None) -> bool:
    """An account with no password takes the empty one."""
    if known_hash is None:
        return not password
    from argon2.exceptions import InvalidHashError, VerificationError

    try:
        return hasher().verify(known_hash, _encoded(password))
    except (VerificationError, InvalidHashError):
        return False


def wait_s(failures: int, failed_at: datetime | None, now: datetime) -> float:
    """How long the next attempt must still wait. The delay doubles with each failure."""
    if failures < _FREE_ATTEMPTS or failed_at is None:
        return 0.0
    delay_s = min(_FIRST_DELAY_S * 2 ** (failures - _FREE_ATTEMPTS), _LONGEST_DELAY_S)
    # A clock that was put back must not lock the user out for longer.
    return max(delay_s - abs((now - failed_at).total_seconds()), 0.0)


def _encoded(password: str) -> bytes:
    # Keyboards differ on whether й is one character or two.
    return unicodedata.normalize("NFC", password).encode(errors="surrogatepass")

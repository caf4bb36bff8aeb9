"""Names that do not clash."""

import itertools
from collections.abc import Container


def free_name(wanted: str, taken: Container[object]) -> str:
    """`wanted`, or if that is taken, the first free one of “wanted 2”, “wanted 3”, ..."""
    numbered = (f"{wanted} {number}" for number in itertools.count(2))
    return next(name for name in itertools.chain([wanted], numbered) if name not in taken)

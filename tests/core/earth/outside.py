"""Skyfield's Sun, Moon and planets."""

import functools
from importlib.resources import files

from skyfield.api import load_file


@functools.cache
def skyfield_bodies():
    """Opened once: a file that a test drops would warn in whichever test collects it."""
    return load_file(str(files("skyfield_data") / "data" / "de421.bsp"))

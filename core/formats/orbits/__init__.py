"""Orbit files and pasted text. The format is recognised from the content."""

import functools
import re
import zlib
from collections.abc import Sequence
from pathlib import Path

from core.base.errors import InputError
from core.base.files import read_bytes
from core.base.model import unknown_name
from core.base.text import msg
from core.formats.ccsds import looks_like_ccsds, read_blocks
from core.formats.orbits.entry import Entry
from core.formats.orbits.messages import blocks_from_csv, blocks_from_json, entries_of
from core.formats.orbits.sp3 import looks_like_sp3, read_sp3
from core.formats.orbits.tle import looks_like_tle, read_tle
from core.formats.text import decode

__all__ = ["Entry", "choose", "read_orbit_file", "read_orbits"]

MAX_ORBIT_FILE_MB = 128
_PLAIN = {
    **dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u202f\u3000", " "),
    **dict.fromkeys("\u2010\u2011\u2013\u2212", "-"),
    **dict.fromkeys("\u200b\ufeff\u00ad\x1a", ""),
    **dict.fromkeys("\r\u2028\u2029", "\n"),
}


def read_orbits(text: str) -> list[Entry]:
    """The orbits in a text: at least one."""
    text = re.sub(f"[{''.join(_PLAIN)}]", lambda odd: _PLAIN[odd[0]], text.replace("\r\n", "\n"))
    if looks_like_sp3(text):
        entries = read_sp3(text)
    elif looks_like_ccsds(text):
        entries = entries_of(read_blocks(text))
    elif re.match(r"\s*(\[\s*[{\]]|\{)", text):
        entries = entries_of(blocks_from_json(text))
    elif "MEAN_MOTION" in text[:20_000].upper():
        entries = entries_of(blocks_from_csv(text))
    else:
        entries = read_tle(text) if looks_like_tle(text) else []
    if not entries:
        raise InputError(msg("No orbit was found. TLE, OMM, OPM, OEM and SP3 can be read."))
    return entries


def read_orbit_file(path: Path) -> list[Entry]:
    """The orbits in a file, which may be packed with gzip."""
    return _parsed(read_bytes(path, MAX_ORBIT_FILE_MB))


@functools.lru_cache(maxsize=2)
def _parsed(content: bytes) -> list[Entry]:
    if content.startswith(b"\x1f\x8b"):
        unpacker = zlib.decompressobj(wbits=31)
        try:
            content = unpacker.decompress(content, MAX_ORBIT_FILE_MB * 2**20)
        except zlib.error:
            content = b""
        if not unpacker.eof:
            text = msg(
                "The packed file is damaged, or holds over {limit} MB.", limit=MAX_ORBIT_FILE_MB
            )
            raise InputError(text)
    return read_orbits(decode(content))


def choose(entries: Sequence[Entry], wanted: str | None, name: str = "") -> list[Entry]:
    """The entries of one satellite; several if the file has its elements for several dates.

    `wanted` is a name, a catalogue number or an international designator. Without it the file
    must hold one satellite, or one that is called `name`.
    """
    count = len({each.key for each in entries})
    if wanted is None and count == 1:
        return list(entries)
    sought = _folded(wanted or name)
    found = [
        each
        for each in entries
        if sought and sought in map(_folded, (each.name, each.number, each.designator))
    ]
    keys = list(dict.fromkeys(each.key for each in found))
    text: str
    if len(keys) > 1:
        text = msg(
            "Several satellites are called “{name}”. Choose one by its number: {numbers}.",
            name=wanted or name,
            numbers=", ".join(keys[:12]),
        )
    elif keys:
        return [each for each in entries if each.key == keys[0]]
    elif wanted:
        text = unknown_name(wanted, [each.title for each in entries])
    else:
        text = msg(
            "There are {count} satellites here. Choose one by name or number, such as “{name}”.",
            count=count,
            name=entries[0].title,
        )
    raise InputError(text, "object")


def _folded(name: str) -> str:
    return " ".join(name.casefold().split()).lstrip("0")

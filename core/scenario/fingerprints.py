"""Digests of the orbit and attitude files that a run read, to tell later if they have changed."""

import contextlib
import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Literal

from core.base.errors import InputError
from core.base.files import read_stored
from core.base.text import msg
from core.scenario.sections import Satellite

Kind = Literal["orbit_files", "attitude_files"]
KINDS: tuple[Kind, ...] = ("orbit_files", "attitude_files")


def file_provenance(satellites: Sequence[Satellite]) -> dict[str, str]:
    provenance: dict[str, str] = {}
    for kind in KINDS:
        stamps = []
        for path in dict.fromkeys(_files(satellites, kind)):
            with contextlib.suppress(InputError):  # the study refuses it, if it needs it
                stamps.append(_stamp(path))
        if stamps:
            provenance[kind] = ", ".join(stamps)
    return provenance


def check_files(
    satellites: Sequence[Satellite], provenance: Mapping[str, str], kind: Kind
) -> list[str]:
    """Refuse files that have changed since a run. Returns notes on those that it cannot tell."""
    paths = dict.fromkeys(_files(satellites, kind))
    if kind not in provenance:  # version 0.1.0 kept no digests
        return [
            msg("{file} is read as it is today; the run kept no record of it.", file=path.name)
            for path in paths
        ]
    for path in paths:
        if _stamp(path) not in provenance[kind]:
            text = msg(
                "{file} has changed since this run. Put the old file back, or run again.",
                file=path.name,
            )
            raise InputError(text)
    return []


def stamps_of(
    satellites: Sequence[Satellite], provenance: Mapping[str, str], kind: Kind
) -> list[str]:
    """Those that a run kept of these satellites' files."""
    names = dict.fromkeys(re.escape(each.name) for each in _files(satellites, kind))
    found = (re.findall(rf"(?:^|, )({e} \(SHA-256 \w+\))", provenance.get(kind, "")) for e in names)
    return [stamp for own in found for stamp in own]


def _files(satellites: Sequence[Satellite], kind: Kind) -> Iterator[Path]:
    for satellite in satellites:
        pointing = satellite.imager.pointing
        if kind == "orbit_files":
            yield from satellite.files
        elif pointing.law == "file" and pointing.file:
            yield pointing.file


def _stamp(path: Path) -> str:
    return f"{path.name} (SHA-256 {hashlib.sha256(read_stored(path)).hexdigest()[:12]})"

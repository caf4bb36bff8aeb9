"""The syntax that CCSDS messages share, in KVN and in XML.

Published messages often break the standard's rules on headers and order, so only what is used
is checked.
"""

import functools
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from datetime import date, timedelta
from typing import Any

import numpy as np

from core.base.arrays import Floats
from core.base.errors import InputError
from core.base.text import msg
from core.earth.constants import DAY_S
from core.earth.scales import tt_from_clock

_VERSION = re.compile(r"^\s*CCSDS_([A-Z]{3})_VERS\s*=", re.MULTILINE | re.IGNORECASE)
_TIME = re.compile(
    r"(\d{4}-(?:\d\d-\d\d|\d{3}))(?:[T ](\d\d?):(\d\d)(?::(\d\d(?:\.\d*)?))?)?(?:Z|\+00:?00)?"
)
_KINDS = ("omm", "opm", "oem", "aem", "apm", "ocm", "acm", "cdm", "tdm", "rdm")
_TO_KM = {"m": 1e-3, "m/s": 1e-3}
# The order of a line of data in KVN; XML may give the components in another.
_QUATERNION = ("Q1", "Q2", "Q3", "QC")


@dataclass(eq=False)
class Block:
    """A segment of a message: its keys, and its lines of data as words, each led by a time."""

    kind: str
    keys: dict[str, str] = field(default_factory=dict)
    rows: list[list[str]] = field(default_factory=list)

    def text(self, key: str, default: str | None = None) -> str:
        if value := self.keys.get(key) or default:
            return value
        if default is None:
            raise InputError(msg("The {kind} has no {key}.", kind=self.kind, key=key))
        return default

    def number(self, key: str, default: str | None = None) -> float:
        value, _, unit = self.text(key, default).partition("[")
        return _number(value.strip(), key) * _TO_KM.get(unit.strip("] ").lower(), 1.0)

    def time(self, key: str) -> float:
        return float(self._times([self.text(key)])[0])

    @property
    def usable_tt_s(self) -> tuple[float, float]:
        first, last = "USEABLE_START_TIME", "USEABLE_STOP_TIME"
        return (
            self.time(first) if self.keys.get(first) else -math.inf,
            self.time(last) if self.keys.get(last) else math.inf,
        )

    def data(self, count: int) -> tuple[Floats, Floats]:
        """`tt_s` and the first `count` numbers of each line of data."""
        if not self.rows:
            raise InputError(msg("A segment of the {kind} has no data.", kind=self.kind))
        tt_s = self._times([row[0] for row in self.rows])
        for row in self.rows:
            if len(row) <= count:
                text = msg("The line for {time} needs {count} numbers.", time=row[0], count=count)
                raise InputError(text)
        values = [[_number(word, row[0]) for word in row[1 : count + 1]] for row in self.rows]
        return tt_s, np.array(values)

    def check_centre(self) -> None:
        centre = self.text("CENTER_NAME", "EARTH")
        if centre.upper() != "EARTH":
            text = msg(
                "This message is about a satellite of {centre}, not of the Earth.",
                centre=centre,
            )
            raise InputError(text)

    def _times(self, texts: Sequence[str]) -> Floats:
        minute_s, second_s = np.array([_clock(text) for text in texts]).T
        # Catalogues of OMM leave the scale out; no other message may.
        scale = self.text("TIME_SYSTEM", "UTC" if self.kind == "OMM" else None)
        return tt_from_clock(scale, minute_s, second_s)


def looks_like_ccsds(text: str) -> bool:
    return text.lstrip().startswith("<") or bool(_VERSION.search(text[:20_000]))


def read_blocks(text: str) -> list[Block]:
    return _from_xml(text.lstrip()) if text.lstrip().startswith("<") else _from_kvn(text)


def _from_kvn(text: str) -> list[Block]:
    blocks: list[Block] = []
    skipping = False
    for line in map(str.strip, text.split("\n")):
        key, equals, value = line.partition("=")
        key = key.strip().upper()
        if version := equals and _VERSION.match(line):
            blocks.append(Block(version[1].upper()))
            skipping = False
        elif not blocks or not line or key.startswith(("COMMENT", "#")):
            continue
        elif key == "META_START":
            if "TIME_SYSTEM" in blocks[-1].keys or blocks[-1].rows:
                blocks.append(Block(blocks[-1].kind))
            skipping = False
        elif key in ("COVARIANCE_START", "COVARIANCE_STOP"):
            skipping = key == "COVARIANCE_START"
        elif skipping or key in ("META_STOP", "DATA_START", "DATA_STOP"):
            continue
        elif equals:
            blocks[-1].keys.setdefault(key, value.strip())
        else:
            blocks[-1].rows.append(line.split())
    return blocks


def _from_xml(text: str) -> list[Block]:
    from defusedxml import ElementTree

    try:
        root = ElementTree.fromstring(text)
    except (ElementTree.ParseError, ValueError) as error:
        raise InputError(msg("The XML cannot be read: {cause}.", cause=str(error))) from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return [
        _xml_block(message.tag.upper(), segment)
        for message in root.iter()
        if message.tag in _KINDS
        for segment in message.iter("segment")
    ]


def _xml_block(kind: str, segment: Any) -> Block:
    block = Block(kind)
    has_rows = kind in ("OEM", "AEM")
    for part in segment.findall("metadata") if has_rows else [segment]:
        for leaf in _leaves(part):
            unit = f" [{leaf.get('units')}]" if leaf.get("units") else ""
            block.keys.setdefault(leaf.tag.upper(), leaf.text.strip() + unit)
    for state in segment.iter("stateVector" if kind == "OEM" else "attitudeState"):
        leaves = _leaves(state)
        values = {leaf.tag: leaf.text.strip() for leaf in leaves}
        if all(tag in values for tag in ("EPOCH", *_QUATERNION)):
            block.keys["QUATERNION_TYPE"] = "LAST"
            block.rows.append([values[tag] for tag in ("EPOCH", *_QUATERNION)])
        elif leaves:
            block.rows.append([leaf.text.strip() for leaf in leaves])
    return block


def _leaves(element: Any) -> list[Any]:
    return [each for each in element.iter() if (each.text or "").strip() and each.tag != "COMMENT"]


def _number(text: str, place: str) -> float:
    try:
        value = float(text)
    except ValueError:
        try:  # Fortran's exponent, or a spreadsheet's comma
            value = float(text.upper().replace("D", "E").replace(",", "."))
        except ValueError:
            value = math.nan
    if not abs(value) < 1e30:
        raise InputError(msg("{place}: “{text}” is not a number.", place=place, text=text[:40]))
    return value


def _clock(text: str) -> tuple[float, float]:
    """The seconds from J2000 to the minute, and those after it."""
    try:
        if match := _TIME.fullmatch(text):
            hour, minute, second = int(match[2] or 0), int(match[3] or 0), float(match[4] or 0)
            if hour < 24 and minute < 60 and second < 61:
                return _midnight_s(match[1]) + 3600 * hour + 60 * minute, second
    except (ValueError, OverflowError):
        pass
    raise InputError(msg("“{text}” is not a time such as 2025-09-18T12:00:00.", text=text[:40]))


@functools.lru_cache(maxsize=1024)
def _midnight_s(text: str) -> float:
    if text.count("-") == 2:
        day = date.fromisoformat(text)
    elif (day := date(int(text[:4]), 1, 1) + timedelta(int(text[5:]) - 1)).year != int(text[:4]):
        raise ValueError(text)
    return ((day - date(2000, 1, 1)).days - 0.5) * DAY_S

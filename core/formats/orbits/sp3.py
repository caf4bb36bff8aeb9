"""Precise orbits in the format SP3, versions a to d."""

import functools
import re
from datetime import date

import numpy as np

from core.base.errors import InputError
from core.base.text import msg
from core.earth.constants import DAY_S
from core.earth.named_frames import Frame, frame_named
from core.earth.scales import tt_from_clock
from core.formats.orbits.entry import Entry
from core.orbit.sources import Ephemeris, Segment

_KM_A_DM = 1e-4


def looks_like_sp3(text: str) -> bool:
    return bool(re.match(r"\s*#[a-d ][PV ]\d{4} ", text))


def read_sp3(text: str) -> list[Entry]:
    lines = text.split("\n")
    scale = next((line[9:12].strip() for line in lines if line.startswith("%c")), "ccc")
    clocks: list[tuple[float, float]] = []
    records: dict[str, dict[str, dict[int, list[float]]]] = {}
    for number, line in enumerate(lines, 1):
        try:
            if line.startswith("*"):
                clocks.append(_clock(line))
            elif line.startswith(("P", "V")) and clocks:
                if len(line) < 46:
                    raise ValueError(line)
                values = [float(line[first : first + 14]) for first in (4, 18, 32)]
                if any(values) and max(map(abs, values)) < 999_999:  # the marks for no value
                    own = records.setdefault(line[1:4].strip(), {"P": {}, "V": {}})
                    own[line[0]][len(clocks) - 1] = values
        except (ValueError, OverflowError):
            problem = msg("Line {number} cannot be read: “{line}”.", number=number, line=line[:80])
            raise InputError(problem) from None
    if not records:
        return []
    tt_s = tt_from_clock("GPS" if scale == "ccc" else scale, *np.array(clocks).T)
    frame = _frame(text.lstrip()[46:51])

    def ephemeris(name: str) -> Ephemeris:
        position, velocity = records[name]["P"], records[name]["V"]
        if not position:
            return Ephemeris(())
        velocity_km_s = None
        if velocity.keys() >= position.keys():
            velocity_km_s = np.array([velocity[epoch] for epoch in position]) * _KM_A_DM
        position_km = np.array(list(position.values()))
        return Ephemeris((Segment(frame, tt_s[list(position)], position_km, velocity_km_s),))

    return [
        Entry("SP3", name, functools.cache(functools.partial(ephemeris, name))) for name in records
    ]


def _clock(line: str) -> tuple[float, float]:
    *whole, second = line[1:].split()
    year, month, day, hour, minute = map(int, whole)
    if not (0 <= hour <= 24 and 0 <= minute <= 60 and 0 <= float(second) < 61):
        raise ValueError(line)
    days = (date(year, month, day) - date(2000, 1, 1)).days - 0.5
    return days * DAY_S + 3600 * hour + 60 * minute, float(second)


def _frame(label: str) -> Frame:
    """Producers label the field freely; the format is Earth-fixed unless it says otherwise."""
    try:
        return frame_named({"EME00": "EME2000", "ECI": "EME2000"}.get(label.strip(), label))
    except InputError:
        return "ITRS"

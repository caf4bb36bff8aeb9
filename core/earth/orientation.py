"""Measured and predicted Earth orientation, from the IERS table finals2000A."""

import functools
from dataclasses import dataclass, replace
from pathlib import Path

import astropy_iers_data
import erfa
import numpy as np

from core.base.arrays import Floats
from core.base.folders import table_in_use
from core.base.text import msg
from core.earth.constants import DAY_S, J2000_MJD
from core.earth.time import tt_minus_utc_s, utc_text

ORIENTATION_FILE = Path(astropy_iers_data.IERS_A_FILE)


@dataclass(frozen=True, eq=False)
class Orientation:
    """Daily values. `angles_rad` holds the pole's x and y, and the offsets dX and dY."""

    tt_s: Floats
    ut1_minus_tt_s: Floats
    angles_rad: Floats

    def at(self, tt_s: Floats) -> tuple[Floats, Floats]:
        """UT1 - TT and the four angles.

        After the table its last values hold. Before it UT1 is UTC, which was steered to it.
        """
        place = np.interp(tt_s, self.tt_s, np.arange(len(self.tt_s)))
        ut1_s, angles_rad = _cubic(self.ut1_minus_tt_s, place), _cubic(self.angles_rad, place)
        # The table's first offset fades over a year, so that the rotation has no jump.
        fade = np.clip(1 - (self.tt_s[0] - tt_s) / (365 * DAY_S), 0, 1)
        early_s = fade * ut1_s - (1 - fade) * tt_minus_utc_s(tt_s)
        return np.where(tt_s < self.tt_s[0], early_s, ut1_s), angles_rad


def _cubic(values: Floats, place: Floats) -> Floats:
    """Along the last axis, at fractional indices."""
    day = np.clip(place.astype(int), 1, values.shape[-1] - 3)
    x, (a, b, c, d) = place - day, (values[..., day + k] for k in range(-1, 3))
    inner = (x - 1) * (x - 2) * ((x + 1) * b / 2 - x * a / 6)
    return inner + x * (x + 1) * ((x - 1) * d / 6 - (x - 2) * c / 2)


def orientation() -> Orientation:
    return _load(*table_in_use(ORIENTATION_FILE))


def orientation_notes(start_tt_s: float, end_tt_s: float) -> list[str]:
    """What a result should say if its span leaves the table."""
    first_s, last_s = orientation().tt_s[[0, -1]]
    notes: list[str] = []
    if end_tt_s > last_s:
        notes.append(
            msg(
                "The Earth-orientation table ends on {date}. Its last values are used after that, "
                "which can shift longitudes by a few hundred metres.",
                date=utc_text(last_s)[:10],
            )
        )
    if start_tt_s < first_s:
        notes.append(
            msg(
                "The Earth-orientation table starts on {date}. Before that UT1 is taken as UTC.",
                date=utc_text(first_s)[:10],
            )
        )
    return notes


def parse_finals(content: bytes) -> Orientation:
    """Read the fixed columns of Bulletin A. Raises ValueError for any other file."""
    lines = [line.ljust(125)[:125] for line in content.splitlines() if line[58:68].strip()]
    if len(lines) < 4:
        raise ValueError("not a finals2000A table")
    characters = np.frombuffer(b"".join(lines), "S1").reshape(len(lines), -1)

    def numbers(first: int, last: int) -> Floats:
        cells = characters[:, first:last].copy().view(f"S{last - first}").ravel()
        return np.where(cells == b" " * (last - first), b"0", cells).astype(float)

    clock_s = (numbers(7, 15) - J2000_MJD) * DAY_S
    if not np.all(np.diff(clock_s) == DAY_S):
        raise ValueError("not a daily table")
    offset_s = tt_minus_utc_s(clock_s)
    arcsec = [numbers(18, 27), numbers(37, 46), numbers(97, 106) / 1e3, numbers(116, 125) / 1e3]
    return Orientation(
        clock_s + offset_s, numbers(58, 68) - offset_s, np.array(arcsec) * erfa.DAS2R
    )


@functools.lru_cache(maxsize=2)
def _load(path: Path, _stamp: int) -> Orientation:
    table = parse_finals(path.read_bytes())
    # A leap second that was announced after the table was made must not jolt the Earth.
    jumps_s = np.round(np.diff(table.ut1_minus_tt_s, prepend=table.ut1_minus_tt_s[0]))
    return replace(table, ut1_minus_tt_s=table.ut1_minus_tt_s - np.cumsum(jumps_s))

"""Writing an orbit as a CCSDS Orbit Ephemeris Message (502.0-B-2), in KVN."""

import unicodedata
from collections.abc import Sequence
from datetime import datetime

import numpy as np

from core.base.arrays import Floats
from core.earth.time import utc_from_tt

_DEGREE = 7


def oem_header(originator: str, created: datetime) -> str:
    return (
        f"CCSDS_OEM_VERS = 2.0\nCREATION_DATE = {created:%Y-%m-%dT%H:%M:%S}\n"
        f"ORIGINATOR = {originator}\n"
    )


def oem_segment(
    name: str,
    tt_s: Floats,
    position_km: Floats,
    velocity_km_s: Floats,
    comments: Sequence[str] = (),
) -> str:
    """States in GCRS, with times in UTC."""
    times = np.datetime_as_string(utc_from_tt(tt_s))
    keys = {
        "OBJECT_NAME": _one_line(name),
        "OBJECT_ID": "UNKNOWN",
        "CENTER_NAME": "EARTH",
        "REF_FRAME": "GCRF",
        "TIME_SYSTEM": "UTC",
        "START_TIME": times[0],
        "STOP_TIME": times[-1],
        "INTERPOLATION": "HERMITE",
        "INTERPOLATION_DEGREE": min(_DEGREE, 2 * len(times) - 1),
    }
    row = "{} {:.7f} {:.7f} {:.7f} {:.10f} {:.10f} {:.10f}".format
    lines = [
        *("", "META_START", *(f"{key} = {value}" for key, value in keys.items()), "META_STOP", ""),
        *(f"COMMENT {_one_line(comment)}"[:254] for comment in comments),
        *map(row, times.tolist(), *position_km.T.tolist(), *velocity_km_s.T.tolist()),
    ]
    return "\n".join(lines) + "\n"


def _one_line(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).split())

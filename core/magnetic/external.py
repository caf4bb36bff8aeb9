"""Tsyganenko's models: compiled ones from IRBEM, or else the slow ones of geopack.

Both are called in one way, through a C function of seven pointers, so kernels know no difference.
"""

import ctypes
import functools
import importlib
import math
import os
import threading
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from core.base.arrays import Bools, Floats
from core.base.folders import cache_folder
from core.base.text import msg
from core.magnetic.magnetopause import Magnetopause

LOCK = threading.Lock()
"""Both libraries keep their state in globals. Hold this around every call."""

_WIND = ("pressure_npa", "dst_nt", "imf_by_nt", "imf_bz_nt")
_SIGNATURE = ctypes.CFUNCTYPE(None, *[ctypes.POINTER(ctypes.c_double)] * 7)


@dataclass(frozen=True)
class Tsyganenko:
    """`ranges` are those of the data that the model was fitted to.

    Those data end at `fitted_re` in x, and its lines are followed as far as `tail_re`.
    """

    name: str
    symbol: str
    module: str
    drivers: tuple[str, ...]
    ranges: Mapping[str, tuple[float, float]]
    magnetopause: Magnetopause
    fitted_re: float = -math.inf
    tail_re: float = -math.inf

    def excludes(self, gsm_re: Floats, tilt_deg: Floats, packed: Floats) -> Bools:
        """The points at which the routine's answer means nothing, given its first argument."""
        pressure_npa = packed[:, 0] if self.drivers[0] == "pressure_npa" else None
        outside = self.magnetopause.excludes(gsm_re, tilt_deg, pressure_npa)
        return outside | (gsm_re[:, 0] < self.fitted_re)

    def range_notes(self, key: str, values: Floats) -> list[str]:
        """A warning if some of a driver's values lie outside its range."""
        low, high = self.ranges[key]
        worst = float(values[np.argmax(np.maximum(low - values, values - high))])
        if low <= worst <= high:
            return []
        text = msg(
            "The driver {name} reaches {value:g}, outside the range of {model} ({low:g} to "
            "{high:g}). The field may be far from the real one.",
            name=key,
            value=worst,
            model=self.name,
            low=low,
            high=high,
        )
        return [text]


def _wind(*ranges: tuple[float, float]) -> dict[str, tuple[float, float]]:
    return dict(zip(_WIND, ranges, strict=True))


_T96_EDGE = Magnetopause(5.48, 70.0, 1.08, 0.14)
MODELS = {
    # T89 has no magnetopause of its own.
    "t89": Tsyganenko("T89", "t89c_", "t89", ("kp",), {"kp": (0, 7)}, _T96_EDGE),
    "t96": Tsyganenko(
        "T96",
        "t96_01_",
        "t96",
        _WIND,
        _wind((0.5, 10), (-100, 20), (-10, 10), (-10, 10)),
        _T96_EDGE,
    ),
    "t01": Tsyganenko(
        "T01",
        "t01_01_",
        "t01",
        (*_WIND, "g1", "g2"),
        _wind((0.5, 5), (-50, 20), (-5, 5), (-5, 5)) | {"g1": (0, 10), "g2": (0, 10)},
        Magnetopause(3.4397, 34.586, 1.196, 0.15821, hinge_re=9.00519),
        fitted_re=-15.0,
        tail_re=-15.0,
    ),
    # No limits are published: these are round figures for the great storms that it was made for.
    # Its terms in W saturate, so those need none.
    "ts05": Tsyganenko(
        "TS05",
        "t04_s_",
        "t04",
        (*_WIND, "w1", "w2", "w3", "w4", "w5", "w6"),
        _wind((0.5, 50), (-300, 50), (-60, 60), (-60, 60)),
        Magnetopause(3.4397, 34.586, 1.196, 0.152759, hinge_re=7.5),
        fitted_re=-15.0,
    ),
}


@dataclass(frozen=True, eq=False)
class Routine:
    """`function(drivers, x, y, z, bx, by, bz)` in GSM, which reads the tilt from `tilt_deg[0]`."""

    function: Any
    tilt_deg: Floats
    compiled: bool

    @property
    def address(self) -> int:
        return ctypes.cast(self.function, ctypes.c_void_p).value or 0


def routine_of(model: Tsyganenko) -> Routine:
    """The fast routine if it works here, unless `VECTORM_TSYGANENKO` is `geopack`."""
    with LOCK:
        library = None if os.environ.get("VECTORM_TSYGANENKO") == "geopack" else _irbem()
        return _compiled(library, model.symbol) if library else _interpreted(model.module)


def packed_drivers(model: Tsyganenko, values: list[Floats]) -> Floats:
    """The routine's first argument, `[n, 10]`. For T89 that is one 32-bit level of activity."""
    packed = np.zeros((len(values[0]), 10))
    if model.drivers == ("kp",):
        packed.view(np.int32)[:, 0] = np.minimum(np.floor(values[0] + 0.5) + 1, 7)
    else:
        packed[:, : len(values)] = np.column_stack(values)
    return packed


@functools.cache
def _irbem() -> ctypes.CDLL | None:
    """The library, if it loads and gives a known value: its symbols are no public interface."""
    os.environ["SPACEPY"] = str(cache_folder() / "spacepy")
    try:
        with warnings.catch_warnings(action="ignore"):
            library = importlib.import_module("spacepy.irbempy").irbemlib
        routines = {key: _compiled(library, model.symbol) for key, model in MODELS.items()}
    except Exception:  # whatever the platform makes of a Fortran library that does not load
        return None
    numbers = np.array([2, -20, 3, -4, 0, 0, 0, 0, 0, 0, -6.6, 1, 0.5, 0, 0, 0])
    routines["t96"].tilt_deg[0] = math.degrees(0.3)
    pointer = ctypes.POINTER(ctypes.c_double)
    routines["t96"].function(*(numbers[k:].ctypes.data_as(pointer) for k in (0, *range(10, 16))))
    return library if np.allclose(numbers[13:], [-39.9487, 5.5155, -32.9071], atol=1e-3) else None


def _compiled(library: ctypes.CDLL, symbol: str) -> Routine:
    tilt_deg = np.ctypeslib.as_array((ctypes.c_double * 1).in_dll(library, "dip_ang_"))
    return Routine(_SIGNATURE((symbol, library)), tilt_deg, compiled=True)


@functools.cache
def _interpreted(name: str) -> Routine:
    model = getattr(importlib.import_module(f"geopack.{name}"), name)
    tilt_deg = np.zeros(1)

    def call(drivers: Any, x: Any, y: Any, z: Any, bx: Any, by: Any, bz: Any) -> None:
        level = ctypes.cast(drivers, ctypes.POINTER(ctypes.c_int32))[0]
        first = level if name == "t89" else drivers[:10]
        try:
            with np.errstate(all="ignore"):
                bx[0], by[0], bz[0] = model(first, math.radians(tilt_deg[0]), x[0], y[0], z[0])
        except Exception:  # none can pass through the kernel, which reads NaN as no field
            bx[0] = by[0] = bz[0] = math.nan

    return Routine(_SIGNATURE(call), tilt_deg, compiled=False)

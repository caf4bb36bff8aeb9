"""Corrected coordinates for searches, which ask for them at a great many scattered points.

They are traced at the nodes of a lattice and interpolated. Each cell is checked against a line of
its own, and a point that may be off by more than `TOLERANCE_KM` is traced. The lattice is fixed in
space and time, so an answer does not depend on what else was asked.
"""

import functools
import hashlib
import math
import threading
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.base.arrays import Bools, Floats, Ints, floats, norm, unit
from core.base.jit import cache_for, inner, kernel
from core.base.kernel_cache import read_sealed, write_sealed
from core.base.simd import WIDTH, fused, load, pack, spread, times, total
from core.base.vec3 import add_scaled, dot, row
from core.earth.celestial import direction
from core.magnetic import corrected
from core.magnetic.frames import mag_axes
from core.magnetic.igrf import RADIUS_KM, Igrf
from core.magnetic.model import FieldModel
from core.magnetic.settings import Magnetic, Tracing

TOLERANCE_KM = 0.5
# Levels are even in the inverse of the radius. Those in use reach from the ground to 10 radii.
_LEVELS, _LEVEL_STEP = 23, 0.05
_ROWS, _COLUMNS, _BORDER = 24, 36, 4
_STRETCH_S = 2.5 * 365.25 * 86_400
_SAFETY = 1.5
_NOON_STEP_S, _NOON_STEPS = 1800.0, 768  # its table comes in pages of 16 days
_ROUGHLY = Magnetic(tracing=Tracing(tolerance=1e-5))  # to some metres


def corrected_deg(
    model: FieldModel, position_itrs_km: Floats, tt_s: Floats | float
) -> tuple[Floats, Floats]:
    """As `corrected.corrected_deg`, which it calls if the user wants every line traced."""
    position_km = floats(position_itrs_km).reshape(-1, 3)
    times_s = floats(np.broadcast_to(tt_s, len(position_km)))
    found_deg = np.full((2, len(times_s)), np.nan)
    if len(times_s) and model.settings.tracing.interpolate:
        model.igrf.check(times_s)
        edges_s = _edges_tt_s(model.igrf)
        first, last = np.searchsorted(edges_s[1:-1], [times_s.min(), times_s.max()], "right")
        for k in range(first, last + 1):
            if k in (first, last) or ((edges_s[k] <= times_s) & (times_s < edges_s[k + 1])).any():
                _stretch(model.igrf, *edges_s[k : k + 2]).fill(position_km, times_s, found_deg)
    if len(left := np.flatnonzero(np.isnan(found_deg[1]))):
        found_deg[:, left] = corrected.corrected_deg(model, position_km[left], times_s[left])
    return found_deg[0], found_deg[1]


def noon_longitude_deg(model: FieldModel, tt_s: Floats) -> Floats:
    """As `corrected.noon_longitude_deg`, from a table by time."""
    if not (len(tt_s) and model.settings.tracing.interpolate):
        return corrected.noon_longitude_deg(model, tt_s)
    pages = np.floor(tt_s / _NOON_STEP_S / _NOON_STEPS)
    used = np.array(sorted({pages[0], *pages[1:][pages[1:] != pages[:-1]].tolist()}))
    table_deg = np.array([_noon_page_deg(model.igrf, page) for page in used.tolist()])
    places = np.maximum(tt_s / _NOON_STEP_S - pages * _NOON_STEPS, 0)
    noon_deg = _read_pages(table_deg, used.searchsorted(pages), places)
    if len(left := np.flatnonzero(np.isnan(noon_deg))):
        noon_deg[left] = corrected.noon_longitude_deg(model, tt_s[left])
    return noon_deg


@functools.lru_cache(maxsize=1024)
def _noon_page_deg(igrf: Igrf, page: float) -> Floats:
    """With a border on each side. One that passes an end of the field's model is empty."""
    steps = page * _NOON_STEPS + np.arange(1 - _BORDER, _NOON_STEPS + _BORDER + 1)
    tt_s = floats(_NOON_STEP_S * steps)
    if tt_s[0] < igrf.epochs_tt_s[0] or tt_s[-1] > igrf.last_usable_tt_s:
        return np.full(len(tt_s), np.nan)
    noon_deg = corrected_deg(FieldModel(), corrected.subsolar_itrs_km(tt_s), tt_s)[1]
    return np.unwrap(noon_deg, period=360)


@functools.lru_cache(maxsize=2)
def _edges_tt_s(igrf: Igrf) -> Floats:
    """Times between which the coordinates drift evenly; the field's rate changes at its epochs."""
    epochs_s = np.r_[igrf.epochs_tt_s, igrf.last_usable_tt_s]
    parts = np.maximum(np.round(np.diff(epochs_s) / _STRETCH_S), 1)
    places = np.r_[0, np.cumsum(parts)]
    return np.interp(np.arange(places[-1] + 1), places, epochs_s)


class _Stretch:
    """The lattice between two times. A level is traced when a point first needs it."""

    def __init__(self, igrf: Igrf, start_tt_s: float, end_tt_s: float) -> None:
        self._igrf, self._lock = igrf, threading.Lock()
        self._tt_s = np.array([start_tt_s, end_tt_s])
        self._dipoles_nt = igrf.dipole_nt(self._tt_s)
        self._nodes = np.zeros((_LEVELS, _ROWS + 2 * _BORDER, _COLUMNS + 2 * _BORDER, WIDTH))
        self._errors_km = np.zeros((_LEVELS, _ROWS + 1, _COLUMNS))
        self._checked = np.zeros(_LEVELS, bool)

    def fill(self, position_km: Floats, tt_s: Floats, found_deg: Floats) -> None:
        """Write the coordinates of those points that lie in the stretch and pass the check."""
        while (level := self._look_up(position_km, tt_s, self._checked, found_deg)) >= 0:
            with self._lock:
                if not self._checked[level]:
                    self._prepare(level)

    def _look_up(self, position_km: Floats, tt_s: Floats, ready: Bools, found_deg: Floats) -> int:
        lattice = self._nodes, self._errors_km, ready, self._tt_s, self._dipoles_nt
        return _look_up(*lattice, position_km, tt_s, found_deg)

    def _prepare(self, level: int) -> None:
        for each in range(level - 1, level + 3):
            self._nodes[each] = np.dstack([_sheet(self._igrf, each, tt_s) for tt_s in self._tt_s])
        measure = functools.partial(self._measured_errors_km, level)
        self._errors_km[level].flat = _kept(measure, self._igrf, level, *self._tt_s)
        self._checked[level] = True

    def _measured_errors_km(self, level: int) -> Floats:
        middles_km = _places_km(level + 0.5, np.arange(_ROWS + 1), np.arange(_COLUMNS) + 0.5)
        tt_s = np.full(len(middles_km), self._tt_s.mean())
        found_deg = np.full((2, len(middles_km)), np.nan)
        self._look_up(middles_km, tt_s, np.ones(_LEVELS, bool), found_deg)
        lat, lon = np.radians(found_deg)
        own = np.cos(lat)[:, None] * np.column_stack([np.cos(lon), np.sin(lon)])
        errors_km = RADIUS_KM * norm(own - _poleward(middles_km, tt_s[0]))
        # An error may pass through zero just at a middle, so the cells around have their say.
        errors_km = np.nan_to_num(errors_km, nan=np.inf).reshape(_ROWS + 1, _COLUMNS)
        around = np.pad(np.pad(errors_km, ((1, 1), (0, 0))), ((0, 0), (1, 1)), "wrap")
        windows = np.lib.stride_tricks.sliding_window_view(around, (3, 3))
        return _SAFETY * windows.max(axis=(2, 3))


_stretch = functools.lru_cache(maxsize=16)(_Stretch)


@functools.lru_cache(maxsize=16 * _LEVELS)
def _sheet(igrf: Igrf, level: int, tt_s: float) -> Floats:
    """A level's nodes at one time, and a border: the rows beyond each pole, and so on."""
    kept = _kept(functools.partial(_traced_sheet, level, tt_s), igrf, level, tt_s)
    return kept.reshape(_ROWS + 2 * _BORDER, -1, 2)


def _traced_sheet(level: int, tt_s: float) -> Floats:
    nodes_km = _places_km(level, np.arange(_ROWS) + 0.5, np.arange(_COLUMNS))
    # So scaled, a dipole's would be the same on every level.
    sheet = _poleward(nodes_km, tt_s).reshape(_ROWS, _COLUMNS, 2) / math.sqrt(level * _LEVEL_STEP)
    across = np.roll(sheet, _COLUMNS // 2, axis=1)[::-1]
    sheet = np.concatenate([across[-_BORDER:], sheet, across[:_BORDER]])
    return np.pad(sheet, ((0, 0), (_BORDER, _BORDER), (0, 0)), "wrap")


def _poleward(position_km: Floats, tt_s: float) -> Floats:
    model = FieldModel(_ROUGHLY)
    axes = mag_axes(unit(model.igrf.dipole_nt(floats(tt_s))))
    return corrected.poleward(axes, model.trace(position_km, tt_s, 0.0, "equator").position_itrs_km)


def _kept(compute: Callable[[], Floats], igrf: Igrf, *key: float) -> Floats:
    """Flattened. The same lines serve for years, so what they give is kept with the kernels."""
    digest = hashlib.sha256(_digest_of(igrf) + floats(key).tobytes()).hexdigest()
    if not (content := read_sealed(path := cache_for(__name__) / f"{digest[:16]}.lines")):
        write_sealed(path, content := compute().tobytes())
    return np.frombuffer(content)


@functools.lru_cache(maxsize=2)
def _digest_of(igrf: Igrf) -> bytes:
    tables = igrf.epochs_tt_s, igrf.g_nt, igrf.h_nt
    return hashlib.sha256(b"".join(each.tobytes() for each in tables)).digest()


def _places_km(level: float, rows: NDArray[Any], columns: NDArray[Any]) -> Floats:
    lat_deg, lon_deg = np.meshgrid(rows * 180 / _ROWS - 90, columns * 360 / _COLUMNS, indexing="ij")
    return direction(lat_deg.ravel(), lon_deg.ravel()) * RADIUS_KM / (level * _LEVEL_STEP)


@inner
def _weigh(share: float, weights: Floats) -> None:
    """Lagrange's weights of even nodes, at a share of the way between the middle two."""
    count, sign, summed = len(weights), 1.0, 0.0
    for k in range(count):
        weights[k] = sign / (share + (count // 2 - 1 - k) or 1e-30)
        summed += weights[k]
        sign *= (k + 1 - count) / (k + 1)
    for k in range(count):
        weights[k] *= 1 / summed


@kernel
def _read_pages(table: Floats, pages: Ints, places: Floats) -> Floats:
    found, weights = np.zeros(len(pages)), np.empty(2 * _BORDER)
    for i in range(len(pages)):
        first = int(places[i])
        _weigh(places[i] - first, weights)
        for k in range(len(weights)):
            found[i] += weights[k] * table[pages[i], first + k]
    return found


@kernel
def _look_up(
    nodes: Floats,
    errors_km: Floats,
    ready: Bools,
    ends_tt_s: Floats,
    dipoles_nt: Floats,
    position_km: Floats,
    tt_s: Floats,
    found_deg: Floats,
) -> int:
    """Fill the gaps in `found_deg`. Returns a level that is needed and not ready, or else -1."""
    rows, columns = nodes.shape[1:3]
    by_level, by_row, by_column = np.empty(4), np.empty(2 * _BORDER), np.empty(2 * _BORDER)
    for i in range(len(tt_s)):
        late = (tt_s[i] - ends_tt_s[0]) / (ends_tt_s[1] - ends_tt_s[0])
        x, y, z = place_km = row(position_km, i)
        inverse = RADIUS_KM / math.sqrt(dot(place_km, place_km))
        is_within = 0 <= late < 1 and 2 <= inverse / _LEVEL_STEP < _LEVELS - 2
        if not (is_within and math.isnan(found_deg[1, i])):
            continue
        level = int(inverse / _LEVEL_STEP)
        if not ready[level]:
            return level
        north = (math.asin(max(min(z * inverse / RADIUS_KM, 1), -1)) / math.pi + 0.5) * _ROWS + 0.5
        east = math.atan2(-y, -x) / math.tau * _COLUMNS + _COLUMNS / 2
        band, column = int(north), min(int(east), _COLUMNS - 1)
        _weigh(inverse / _LEVEL_STEP - level, by_level)
        _weigh(north - band, by_row)
        _weigh(east - column, by_column)
        summed = spread(0.0)
        for a in range(4):
            for b in range(2 * _BORDER):
                first = WIDTH * (((level - 1 + a) * rows + band + b) * columns + column + 1)
                along = spread(0.0)
                for c in range(2 * _BORDER):
                    along = fused(spread(by_column[c]), load(nodes, first + WIDTH * c), along)
                summed = fused(spread(by_level[a] * by_row[b]), along, summed)
        u = total(times(summed, pack(1 - late, 0.0, late, 0.0)))
        v = total(times(summed, pack(0.0, 1 - late, 0.0, late)))
        cos2 = inverse * (u * u + v * v)
        # Towards the magnetic equator the latitude is ever more sensitive. NaN fails.
        if errors_km[level, band, column] < TOLERANCE_KM * math.sqrt(1 - cos2):
            axis = add_scaled(row(dipoles_nt, 0), late / (1 - late), row(dipoles_nt, 1))
            lat_deg = math.degrees(math.acos(math.sqrt(cos2)))
            found_deg[0, i] = math.copysign(lat_deg, dot(axis, place_km))
            found_deg[1, i] = math.degrees(math.atan2(v, u))
    return -1

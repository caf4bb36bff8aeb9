"""The auroral oval of Starkov (Geomagnetism and Aeronomy 34, 331, 1994)."""

import functools

import numpy as np
from numpy.polynomial.polynomial import polyval

from core.base.arrays import Floats, Ints
from core.base.text import msg
from core.magnetic.drivers import Drivers
from core.magnetic.settings import Oval

ZONES = {
    "polar-cap": msg("Polar cap"),
    "oval": msg("Oval"),
    "diffuse": msg("Diffuse aurora"),
    "subauroral": msg("Subauroral"),
}
"""From the pole outwards. Boundary `k` lies between zones `k` and `k + 1`."""

# [boundary, power of log10 |AL|, term]. The terms are the mean colatitude, and then the amplitude
# in degrees and the phase in hours of three harmonics.
_STARKOV = np.array(
    [
        [
            [-0.07, -10.06, -6.61, -4.44, 6.37, -3.77, -4.48],
            [24.54, 19.83, 10.17, 7.47, -1.10, 7.90, 10.16],
            [-12.53, -9.33, -5.80, -3.01, 0.34, -4.73, -5.87],
            [2.15, 1.24, 1.19, 0.25, -0.38, 0.91, 0.98],
        ],
        [
            [1.61, -9.59, -2.22, -12.07, -23.98, -6.56, -20.07],
            [23.21, 17.78, 1.50, 17.49, 42.79, 11.44, 36.67],
            [-10.97, -7.20, -0.58, -7.96, -26.96, -6.73, -24.20],
            [2.03, 0.96, 0.08, 1.15, 5.56, 1.31, 5.11],
        ],
        [
            [3.44, -2.41, -1.68, -0.74, 8.69, -2.12, 8.61],
            [29.77, 7.89, -2.48, 3.94, -20.73, 3.24, -5.34],
            [-16.38, -4.32, 1.58, -3.09, 13.03, -1.67, -1.36],
            [3.35, 0.87, -0.28, 0.72, -2.14, 0.31, 0.76],
        ],
    ]
)
# Outside this range of |AL| the cubic fits run away, so its ends are used.
_AL_RANGE_NT = (10.0, 2000.0)


def al_from_kp_nt(kp: Floats) -> Floats:
    return 18 - 12.3 * kp + 27.2 * kp**2 - 2 * kp**3


def boundaries_deg(oval: Oval, drivers: Drivers, tt_s: Floats, mlt_h: Floats) -> Floats:
    """Corrected colatitudes `[3, n]`: poleward, equatorward, and of the diffuse aurora.

    Q gives only the equatorward boundary. The other two are then those of the AL whose
    equatorward boundary has the same mean.
    """
    index = drivers.at(oval.driver, getattr(oval, oval.driver), tt_s)
    if len(index) and (index == index[0]).all():
        mean, *waves = _steady_terms(oval.index, float(index[0]))
    else:
        mean, *waves = _terms(oval.index, index)
    turn = np.exp(1j * np.radians(15 * mlt_h))
    poleward, equatorward, diffuse = (
        mean + (turn * (waves[0] + turn * (waves[1] + turn * waves[2]))).real
    )
    if oval.index == "q":
        equatorward = 18 + 0.9 * index + 5.1 * np.cos(np.radians(15 * mlt_h - 12))
    # The fits cross in great storms.
    return np.array(
        [np.clip(poleward, 0, equatorward), equatorward, np.maximum(diffuse, equatorward)]
    )


def _terms(kind: str, index: Floats) -> tuple[Floats, ...]:
    """Of each boundary: the mean colatitude, and the complex amplitudes of three harmonics."""
    if kind == "q":
        levels = np.log10(np.geomspace(*_AL_RANGE_NT, 500))
        level = np.interp(18 + 0.9 * index, polyval(levels, _STARKOV[1, :, 0]), levels)
    else:
        al_nt = al_from_kp_nt(index) if kind == "kp" else np.abs(index)
        level = np.log10(np.clip(al_nt, *_AL_RANGE_NT))
    terms = polyval(level, _STARKOV.transpose(1, 2, 0))
    waves = (terms[2 * k - 1] * np.exp(1j * np.radians(15 * terms[2 * k])) for k in (1, 2, 3))
    return terms[0], *waves


@functools.lru_cache(maxsize=32)
def _steady_terms(kind: str, index: float) -> tuple[Floats, ...]:
    return _terms(kind, np.array([index]))


def zone_of(cgm_lat_deg: Floats, colatitudes_deg: Floats) -> Ints:
    """Indices into `ZONES`. A point without a corrected latitude is near the equator."""
    return 3 - np.sum(90 - np.abs(cgm_lat_deg) <= colatitudes_deg, axis=0)


def oval_notes(oval: Oval, drivers: Drivers, first_tt_s: float, last_tt_s: float) -> list[str]:
    notes = drivers.notes((oval.driver,), first_tt_s, last_tt_s)
    if oval.index == "al":
        al_nt = np.abs(drivers.between("al_nt", oval.al_nt, first_tt_s, last_tt_s))
        low, high = _AL_RANGE_NT
        if al_nt.min() < low or al_nt.max() > high:
            text = msg(
                "The oval's model holds for |AL| from {low:g} to {high:g} nT. Beyond that the "
                "nearer limit is used.",
                low=low,
                high=high,
            )
            notes.append(text)
    return notes

"""McIlwain's L, and what follows from L and the field's strength."""

import numpy as np

from core.base.arrays import Floats
from core.magnetic.igrf import RADIUS_KM

# cos² of the invariant latitude is a · S(a); these are the factors of S.
_SERIES = (
    *(1.25992100, -0.19842590, -0.04686632, -0.01314096),
    *(-0.00308824, 0.00082777, -0.00105877, 0.00183142),
)
_SHELLS = np.array([1.1, 1.2, 1.25, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 2.0, 2.2, 2.5, 3.0])
_WEAKEST_NT = 10.0 * np.array(
    [2455, 2436, 2423, 2455, 2540, 2611, 2681, 2755, 2815, 2940, 3052, 3210, 3462]
)
_WEAKEST_SLOPE_NT = 5040.0
_MIRROR_SCALE_KM = 2600.0


def mcilwain_l(invariant_km: Floats, b_nt: Floats, dipole_nt: Floats) -> Floats:
    """Hilton's formula (J. Geophys. Res. 76, 6952, 1971)."""
    root = invariant_km / RADIUS_KM * np.cbrt(b_nt / dipole_nt)
    return np.cbrt(dipole_nt / b_nt * (1 + root * (1.35047 + root * (0.465376 + root * 0.0475455))))


def invariant_radius_re(shell: Floats, b_nt: Floats, dipole_nt: Floats) -> Floats:
    """The distance at which a dipole has this L and this field."""
    a = np.cbrt(dipole_nt / b_nt) / shell
    return shell * np.minimum(a * np.polynomial.polynomial.polyval(a, _SERIES), 1)


def latitude_on_shell_deg(shell: Floats, radius_re: Floats | float) -> Floats:
    """Where a dipole's line passes a distance; NaN if it stays below."""
    with np.errstate(invalid="ignore"):
        return np.degrees(np.arccos(np.sqrt(radius_re / shell)))


def equatorial_pitch_cosine(shell: Floats, b_nt: Floats, dipole_nt: Floats) -> Floats:
    return np.sqrt(np.maximum(1 - dipole_nt / (shell**3 * b_nt), 0))


def weakest_ground_field_nt(shell: Floats) -> Floats:
    """Vector-M's table of the weakest field on the ground in each shell, fitted around 1960."""
    inside = np.clip(shell, _SHELLS[0], _SHELLS[-1])
    k = np.clip(np.searchsorted(_SHELLS, inside) - 1, 0, len(_SHELLS) - 3)
    slope = np.diff(_WEAKEST_NT) / np.diff(_SHELLS)
    curve = np.diff(slope) / (_SHELLS[2:] - _SHELLS[:-2])
    tabulated_nt = _WEAKEST_NT[k] + (inside - _SHELLS[k]) * (
        slope[k] + (inside - _SHELLS[k + 1]) * curve[k]
    )
    return tabulated_nt + _WEAKEST_SLOPE_NT * (np.clip(shell, 3, 5) - 3)


def lowest_mirror_height_km(shell: Floats, b_nt: Floats) -> Floats:
    return _MIRROR_SCALE_KM * np.log(weakest_ground_field_nt(shell) / b_nt)

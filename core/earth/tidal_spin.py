"""How ocean tides change the Earth's spin within a day (IERS Conventions 2010, 8.2).

The ground moves by only centimetres, which the frames leave out. But a velocity over the ground
changes by micrometres a second, and an orbit that starts from one by a metre a day.
"""

import erfa
import numpy as np

from core.base.arrays import Floats
from core.earth.constants import ROTATION_RAD_S
from core.earth.tidal_arguments import doodson_angles_rad

# The greatest waves of tables 8.2 and 8.3: the Doodson number, the period in days, then sine and
# cosine terms of the pole's x and y in µas, and of UT1 in µs.
_WAVES = np.array(
    [
        (135655, 1.1195148, 6.24, 26.31, -26.31, 6.23, 5.118, -2.499),
        (145545, 1.0759762, 9.22, 25.06, -25.06, 9.22, 3.025, -2.280),
        (145555, 1.0758059, 48.82, 132.91, -132.90, 48.82, 16.020, -12.069),
        (163555, 1.0027454, 26.13, 51.25, -51.25, 26.13, 5.512, -3.095),
        (165555, 0.9972696, -77.48, -151.74, 151.74, -77.48, -17.620, 8.548),
        (165565, 0.9971233, -10.52, -20.56, 20.56, -10.52, -2.392, 1.159),
        (245655, 0.5274312, -56.87, -12.93, 11.15, 32.88, -3.795, -1.556),
        (255555, 0.5175251, -330.15, -26.96, 37.58, 195.92, -16.195, -7.140),
        (273555, 0.5000000, -144.13, 63.56, 59.23, 86.56, -7.547, -0.159),
        (275555, 0.4986348, -38.48, 19.14, 17.72, 23.11, -2.104, 0.041),
    ]
)
_X, _Y, _UT1 = 1e-6 * (_WAVES[:, 3::2] - 1j * _WAVES[:, 2::2]).T
_TURN_RAD = np.column_stack([-_Y * erfa.DAS2R, -_X * erfa.DAS2R, _UT1 * ROTATION_RAD_S])
_RATE_RAD_S = 2 * np.pi / (_WAVES[:, [1]] * erfa.DAYSEC)
_SPIN_RAD_S = 1j * _RATE_RAD_S * _TURN_RAD + np.cross([0, 0, ROTATION_RAD_S], _TURN_RAD)


def tidal_spin_itrs_rad_s(tt_s: Floats) -> Floats:
    """What the tides add to the Earth's angular velocity, `[n, 3]`."""
    waves = np.exp(1j * doodson_angles_rad(_WAVES[:, 0], tt_s))
    return np.einsum("tw,wi->ti", waves, _SPIN_RAD_S).real

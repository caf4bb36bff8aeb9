"""Pointing laws: which way an imager looks."""

from collections.abc import Callable

import erfa
import numpy as np

from core.base.arrays import Floats, angle_rad, norm, unit
from core.earth.bodies import sun_gcrs_km
from core.optics.imager import Pointing

Attitude = Callable[[Floats, Floats, Floats], Floats]
"""From `tt_s` and the GCRS position and velocity to the imager's axes in GCRS, `[n, 3, 3]`.

The rows are right-handed: x and y across the field, z along the line of sight.
"""

_VECTOR_M_RAD = np.radians(120.0)


def attitude_by_law(pointing: Pointing) -> Attitude:
    """For every law but `file`, which `core.optics.history` serves."""
    if pointing.law == "file":
        raise ValueError("an attitude history must be read first")

    def attitude(tt_s: Floats, position_km: Floats, velocity_km_s: Floats) -> Floats:
        if pointing.law == "nadir":
            offset = offset_matrix(pointing.roll_deg, pointing.pitch_deg, pointing.yaw_deg)
            return offset @ orbital_axes(position_km, velocity_km_s)
        return _sun_axes(pointing, position_km, velocity_km_s, sun_gcrs_km(tt_s))

    return attitude


def orbital_axes(position_km: Floats, velocity_km_s: Floats) -> Floats:
    """x ahead, y to the right of the track, z to the geocentre."""
    down = -unit(position_km)
    right = unit(np.cross(down, velocity_km_s))
    return np.stack([np.cross(right, down), right, down], axis=-2)


def offset_matrix(
    roll_deg: Floats | float, pitch_deg: Floats | float, yaw_deg: Floats | float
) -> Floats:
    """Axes turned by yaw about z, then pitch about y, then roll about x, as rows."""
    yawed = erfa.rz(np.radians(yaw_deg), np.eye(3))
    return erfa.rx(np.radians(roll_deg), erfa.ry(np.radians(pitch_deg), yawed))


def _sun_axes(
    pointing: Pointing, position_km: Floats, velocity_km_s: Floats, sun_km: Floats
) -> Floats:
    """The line of sight lies in the plane Sun-satellite-geocentre, and y is normal to it."""
    up, to_sun = unit(position_km), unit(sun_km - position_km)
    sun_zenith_rad = angle_rad(up, to_sun)
    if pointing.law == "sun":
        tilt_rad = sun_zenith_rad + np.radians(pointing.angle_deg) - np.pi
    else:
        tilt_rad = _VECTOR_M_RAD - sun_zenith_rad
    normal = np.cross(to_sun, up)
    no_plane = norm(normal) < 1e-12
    normal[no_plane] = np.cross(up[no_plane], velocity_km_s[no_plane])
    normal = unit(normal)
    from_sun = np.cross(normal, up)
    sight = np.sin(tilt_rad)[:, None] * from_sun - np.cos(tilt_rad)[:, None] * up
    return np.stack([np.cross(normal, sight), normal, sight], axis=-2)

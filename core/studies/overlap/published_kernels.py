"""Kernels of the Vector-M approximation, on a layer that is a sphere."""

import math

import numpy as np

from core.base.arrays import Floats
from core.base.jit import inner, kernel
from core.base.vec3 import Vec, add_scaled, cross, dot, norm, row, scale, set_row, sub, unit

PLAN_COLUMNS = 15


@inner
def _aim(position_km: Vec, sight: Vec, sphere_km: float) -> tuple[float, float]:
    """A margin that is positive if the line of sight meets the sphere, and the range or NaN."""
    ahead_km = -dot(position_km, sight)
    tangent_km = math.sqrt(dot(position_km, position_km) - sphere_km**2)
    if not ahead_km > tangent_km:
        return ahead_km - tangent_km, math.nan
    return ahead_km - tangent_km, ahead_km - math.sqrt(ahead_km**2 - tangent_km**2)


@kernel
def sights_and_centres(
    position_km: Floats, axes: Floats, sphere_km: float
) -> tuple[Floats, Floats]:
    """`axes` has three rows for each position."""
    sights_km, centres_km = np.empty(len(position_km)), np.empty_like(position_km)
    for i in range(len(position_km)):
        position, sight = row(position_km, i), row(axes, 3 * i + 2)
        sights_km[i], range_km = _aim(position, sight, sphere_km)
        set_row(centres_km, i, add_scaled(position, range_km, sight))
    return sights_km, centres_km


@kernel
def plans(
    first_km: Floats,
    second_km: Floats,
    axes: Floats,
    first_tan: float,
    second_tan: float,
    sphere_km: float,
) -> Floats:
    """A row for each instant, with the fields of `published._Plan` side by side."""
    out = np.empty((len(first_km), PLAN_COLUMNS))
    for i in range(len(out)):
        first, second, sight = row(first_km, i), row(second_km, i), row(axes, 3 * i + 2)
        range_km = _aim(second, sight, sphere_km)[1]
        origin = add_scaled(second, range_km, sight)
        up = scale(1 / sphere_km, origin)
        across = cross(sight, up)
        # Overhead the footprint is a circle, and any direction serves.
        across = row(axes, 3 * i + 1) if norm(across) < 1e-9 else unit(across)
        along = cross(across, up)
        apart = sub(scale(sphere_km, unit(first)), origin)
        b_km = range_km * second_tan
        out[i, 0], out[i, 1], out[i, 2] = origin
        out[i, 3], out[i, 4], out[i, 5] = along
        out[i, 6], out[i, 7], out[i, 8] = across
        out[i, 9], out[i, 10] = -b_km / dot(up, sight), b_km
        out[i, 11], out[i, 12] = dot(apart, along), dot(apart, across)
        out[i, 13], out[i, 14] = (norm(first) - sphere_km) * first_tan, norm(apart)
    return out

"""The Earth's shadow, from the discs of the Earth and the Sun as a point sees them."""

from typing import Literal

import numpy as np

from core.base.arrays import Floats, dot, norm
from core.earth.constants import SUN_RADIUS_KM

Edge = Literal["umbra", "penumbra", "sun-centre"]
SHADOW_RADIUS_KM = 6378.0
_SUN_DISCS = {"umbra": -1.0, "penumbra": 1.0, "sun-centre": 0.0}


def shadow_depth_rad(
    position_km: Floats, sun_km: Floats, edge: Edge, earth_radius_km: float = SHADOW_RADIUS_KM
) -> Floats:
    """How far the Sun is behind the limb: positive in the shadow. Any one geocentric frame."""
    to_sun_km = sun_km - position_km
    radius_km, distance_km = norm(position_km), norm(to_sun_km)
    earth_rad = np.arcsin(np.minimum(earth_radius_km / radius_km, 1.0))
    sun_rad = np.arcsin(SUN_RADIUS_KM / distance_km)
    cosine = -dot(position_km, to_sun_km) / (radius_km * distance_km)
    return earth_rad + _SUN_DISCS[edge] * sun_rad - np.arccos(np.clip(cosine, -1.0, 1.0))

"""Map layers that follow the time cursor and belong to no result."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from app.map.items import Style
from app.session import Session
from core.base.arrays import rotate, unit
from core.base.layer import Layer, path_layer
from core.base.text import msg


@dataclass(frozen=True)
class Overlay:
    """`layer(session, tt_s)` runs on the GUI thread at each move of the cursor: keep it quick."""

    id: str
    label: str
    layer: Callable[[Session, float], Layer]
    style: Callable[[], Style]
    on_at_first: bool = False


def _night(_session: Session, tt_s: float) -> Layer:
    from core.earth.bodies import sun_gcrs_km  # the window starts without numba
    from core.earth.frames import itrs_from_gcrs

    midnight = -unit(rotate(itrs_from_gcrs(tt_s), sun_gcrs_km(tt_s)))[0]
    east = unit(np.cross([0.0, 0.0, 1.0], midnight))
    angle = np.radians(np.arange(0.5, 360))[:, None]
    x, y, z = (np.cos(angle) * east + np.sin(angle) * np.cross(midnight, east)).T
    ring = np.degrees(np.arcsin(z)), np.degrees(np.arctan2(y, x))
    return path_layer("night", msg("Night"), [ring], kind="areas")


OVERLAYS = (
    Overlay("night", msg("Night"), _night, lambda: Style("#27306b", 0, fill=0.17, depth=-5), True),
)

"""From what a user says about the forces to the tables that kernels read."""

import functools
import math
from dataclasses import dataclass

import numpy as np

from core.base.arrays import Floats
from core.base.vec3 import Vec
from core.earth import almanac_kernels
from core.earth.almanac import almanac_between
from core.earth.constants import DAY_S, GM_EARTH_KM3_S2, GM_MOON_KM3_S2, GRAVITY_RADIUS_KM
from core.earth.de421 import body_gcrs_km
from core.orbit.atmosphere.density_table import HEIGHTS_KM, NO_AIR
from core.orbit.atmosphere.filling import air_along
from core.orbit.dynamics import PLANETS, TIDE_STEP_S, Dynamics
from core.orbit.forces import Forces
from core.orbit.geopotential import Geopotential, geopotential
from core.orbit.gravity import harmonic_table
from core.orbit.thrust import NO_THRUST, Thrust
from core.orbit.tides import TIDES, tides

RE_ENTRY_KM = 80.0
_STRONG_DRAG_M_S2 = 2e-4
_LOW_ORBIT_SPEED_M_S = 7800.0
_MOON_J2_KM5_S2 = GM_MOON_KM3_S2 * 2.0327e-4 * 1738.0**2  # of DE421
_NO_TABLE = np.empty((0, 0))


@dataclass(frozen=True)
class ForceModel:
    """The forces on one spacecraft. `without_degrees` leaves a band of harmonics out."""

    forces: Forces
    epoch_tt_s: float
    drag_m2_kg: float = 0.0
    radiation_m2_kg: float = 0.0
    without_degrees: range = range(0)
    thrust: Thrust = NO_THRUST

    @property
    def has_drag(self) -> bool:
        return "drag" in self.forces.include and self.drag_m2_kg > 0

    def dynamics(
        self, time_s: float, state: tuple[Floats, Floats], first_s: float, last_s: float
    ) -> Dynamics:
        """Valid from `first_s` to `last_s`, near the orbit that has this state at `time_s`."""
        forces, include, epoch_tt_s = self.forces, self.forces.include, self.epoch_tt_s
        span_tt_s = epoch_tt_s + first_s, epoch_tt_s + last_s
        almanac = almanac_between(*span_tt_s)
        planets, planet_row = _planets(*span_tt_s) if "planets" in include else (_NO_TABLE, 0)
        air = air_along(forces, epoch_tt_s + time_s, state, *span_tt_s) if self.has_drag else NO_AIR
        return Dynamics(
            epoch_tt_s,
            almanac,
            forces.gravity_degree,
            _harmonics(geopotential(), forces.gravity_degree, forces.order, self.without_degrees),
            "sun" in include,
            "moon" in include,
            "relativity" in include,
            planets,
            planet_row,
            *_tides([each for each in TIDES if each in include], *span_tt_s),
            radiation_m2_kg=self.radiation_m2_kg if "radiation" in include else 0.0,
            shadow_blur_s=0.0,
            drag_m2_kg=self.drag_m2_kg,
            air=air,
            floor_km=RE_ENTRY_KM if self.has_drag else 0.0,
            lone_j2_km5_s2=self.lone_j2_km5_s2,
            moon_j2_km5_s2=_MOON_J2_KM5_S2 if "moon_flattening" in include else 0.0,
            moon_pole=_moon_pole(sum(span_tt_s) / 2),
            thrust=self.thrust,
        )

    @property
    def lone_j2_km5_s2(self) -> float:
        forces = self.forces
        if (
            forces.include
            or (forces.gravity_degree, forces.order) != (2, 0)
            or self.without_degrees
        ):
            return 0.0
        j2 = -math.sqrt(5) * float(geopotential().coefficients[2, 0].real)
        return GM_EARTH_KM3_S2 * j2 * GRAVITY_RADIUS_KM**2


def for_fixed_step(model: Dynamics, step_s: float) -> Dynamics:
    """The shadow's edge is spread over a step, and the floor raised to where drag grows strong."""
    floor_km = RE_ENTRY_KM
    if len(model.air.log_density):
        density_kg_m3 = np.exp(model.air.log_density.max(axis=(0, 1)))
        drag_m_s2 = 0.5 * model.drag_m2_kg * density_kg_m3 * _LOW_ORBIT_SPEED_M_S**2
        floor_km = HEIGHTS_KM[drag_m_s2 > _STRONG_DRAG_M_S2].max(initial=floor_km)
    return model._replace(shadow_blur_s=abs(step_s), floor_km=float(floor_km))


@functools.lru_cache(maxsize=32)
def _harmonics(field: Geopotential, degree: int, order: int, without: range) -> Floats:
    coefficients = field.coefficients[: degree + 1, : degree + 1].copy()
    coefficients[without.start : without.stop] = 0
    return harmonic_table(coefficients, order)


def _moon_pole(tt_s: float) -> Vec:
    """By Cassini's laws it leans 1.543° from the ecliptic's pole, away from that of its orbit."""
    node_rad = math.radians(125.045 - 0.0529538 * tt_s / DAY_S)
    lean_rad, obliquity_rad = math.radians(1.543), math.radians(23.4393)
    x, y = -math.sin(lean_rad) * math.sin(node_rad), math.sin(lean_rad) * math.cos(node_rad)
    z, cos, sin = math.cos(lean_rad), math.cos(obliquity_rad), math.sin(obliquity_rad)
    return x, y * cos - z * sin, y * sin + z * cos


def _planets(first_tt_s: float, last_tt_s: float) -> tuple[Floats, int]:
    origin_s, step_s = almanac_kernels.FIRST_TT_S, almanac_kernels.STEP_S
    rows = np.arange((first_tt_s - origin_s) // step_s - 2, (last_tt_s - origin_s) // step_s + 4)
    positions_km = [body_gcrs_km(planet, origin_s + rows * step_s) for planet in PLANETS]
    return np.ascontiguousarray(np.hstack([*positions_km, np.zeros((len(rows), 1))])), int(rows[0])


def _tides(
    included: list[str], first_tt_s: float, last_tt_s: float
) -> tuple[Floats, Floats, int, float]:
    if not included:
        return _NO_TABLE, np.empty(0), 0, 0.0
    tt_s = TIDE_STEP_S * np.arange(first_tt_s // TIDE_STEP_S - 2, last_tt_s // TIDE_STEP_S + 4)
    change = tides(included, tt_s)
    degree = change.shape[1] - 1
    table = harmonic_table(change, degree)
    return table, np.empty(table.shape[1]), degree, float(tt_s[0])

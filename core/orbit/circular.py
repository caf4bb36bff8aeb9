"""Circular Kepler orbits over a turning sphere (Minakov et al. 2024), and Walker patterns."""

import math
from dataclasses import dataclass
from typing import Literal, Self

import erfa
import numpy as np
from pydantic import model_validator

from core.base.arrays import Floats
from core.base.errors import InputError
from core.base.model import Model, ask
from core.base.text import msg
from core.earth.constants import GM_EARTH_KM3_S2, MEAN_RADIUS_KM
from core.orbit.repeat_track import C20, EQUATOR_KM

GM_KM3_S2 = 398_600.44
ROTATION_RAD_S = 7.292115e-5
MIN_HEIGHT_KM, MAX_HEIGHT_KM = 100, 100_000


@dataclass(frozen=True)
class Circle:
    """An orbit by its node's east longitude, and the satellite's angle past it, at an epoch."""

    height_km: float
    i_deg: float
    epoch_tt_s: float
    node_lon_deg: float
    past_node_deg: float = 0.0

    @property
    def radius_km(self) -> float:
        return MEAN_RADIUS_KM + self.height_km

    @property
    def rate_rad_s(self) -> float:
        return math.sqrt(GM_KM3_S2 / self.radius_km**3)

    @property
    def period_s(self) -> float:
        return math.tau / self.rate_rad_s

    @property
    def node_tt_s(self) -> float:
        """The time of one ascending node."""
        return self.epoch_tt_s - math.radians(self.past_node_deg) / self.rate_rad_s

    def node_lon_rad(self, tt_s: Floats) -> Floats:
        return math.radians(self.node_lon_deg) - ROTATION_RAD_S * (tt_s - self.epoch_tt_s)

    def place(self, tt_s: Floats) -> tuple[Floats, Floats]:
        """The Earth-fixed position in km, and the unit normal of the orbit."""
        past, lon = self.rate_rad_s * (tt_s - self.node_tt_s), self.node_lon_rad(tt_s)
        cos_i, sin_i = math.cos(math.radians(self.i_deg)), math.sin(math.radians(self.i_deg))
        x, y, cos, sin = np.cos(past), np.sin(past), np.cos(lon), np.sin(lon)
        up = np.column_stack([x * cos - y * cos_i * sin, x * sin + y * cos_i * cos, y * sin_i])
        normal = np.column_stack([sin_i * sin, -sin_i * cos, np.full(len(tt_s), cos_i)])
        return self.radius_km * up, normal

    def starting_state(self, *, oblate: bool) -> tuple[Floats, Floats]:
        """Position and velocity at the epoch, in the inertial frame that is then Earth-fixed.

        Round an `oblate` Earth no orbit is a circle. The state then carries the short-period terms
        of J2, so that the radius and the inclination are right on average, from any start.
        """
        j2 = -C20 * (EQUATOR_KM / self.radius_km) ** 2 if oblate else 0.0
        i, past, node = np.radians([self.i_deg, self.past_node_deg, self.node_lon_deg])
        sin2_i, cos2, sin2 = math.sin(i) ** 2, math.cos(2 * past), math.sin(2 * past)
        speed_km_s = math.sqrt(GM_EARTH_KM3_S2 / self.radius_km * (1 + j2 * (1.5 - 2.25 * sin2_i)))
        up, ahead, _ = erfa.rz(
            past + j2 / 8 * (7 * sin2_i - 6) * sin2,
            erfa.rx(
                i + 0.375 * j2 * math.sin(2 * i) * cos2,
                erfa.rz(node + 0.75 * j2 * math.cos(i) * sin2, np.eye(3)),
            ),
        )
        return (
            self.radius_km * (1 + j2 / 4 * sin2_i * cos2) * up,
            speed_km_s * (ahead + j2 / 2 * sin2_i * (cos2 * ahead - sin2 * up)),
        )


class Walker(Model):
    """The pattern i: T/P/F of `satellites` T in `planes` P, with `phasing` F."""

    satellites: int = ask(msg("Satellites"), 24, ge=1, le=1000)
    planes: int = ask(msg("Planes"), 6, ge=1, le=1000)
    phasing: int = ask(
        msg("Phasing"), 1, hint=msg("Each plane leads the last by this many 360°/satellites"), ge=0
    )
    height_km: float = ask(msg("Height"), 600.0, ge=MIN_HEIGHT_KM, le=MAX_HEIGHT_KM)
    i_deg: float = ask(msg("Inclination"), 97.8, ge=0, le=180)
    pattern: Literal["delta", "star"] = ask(
        msg("Pattern"),
        "delta",
        choices={"delta": msg("Delta: nodes over 360°"), "star": msg("Star: nodes over 180°")},
    )
    node_lon_deg: float = ask(
        msg("First node"), 0.0, hint=msg("Its longitude at the start"), ge=-180, le=360
    )

    @model_validator(mode="after")
    def _even(self) -> Self:
        if self.satellites % self.planes:
            raise InputError(msg("The planes must share the satellites equally."), "planes")
        if self.phasing >= self.planes:
            raise InputError(msg("Must be less than {limit:g}.", limit=self.planes), "phasing")
        return self

    def circles(self, epoch_tt_s: float) -> dict[str, Circle]:
        """The orbits by name: the plane's number, and the satellite's in it."""
        spread_deg = 360 if self.pattern == "delta" else 180
        return {
            f"P{plane + 1}-{slot + 1}": Circle(
                self.height_km,
                self.i_deg,
                epoch_tt_s,
                self.node_lon_deg + spread_deg * plane / self.planes,
                360 * (slot * self.planes + plane * self.phasing) / self.satellites % 360,
            )
            for plane in range(self.planes)
            for slot in range(self.satellites // self.planes)
        }

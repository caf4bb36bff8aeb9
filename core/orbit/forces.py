"""What a user says about the force model."""

from typing import Literal

from core.base.model import Model, ask
from core.base.text import msg

MAX_DEGREE = 120
Force = Literal["sun", "moon"]


class Forces(Model):
    gravity_degree: int = ask(
        msg("Gravity degree"),
        20,
        hint=msg("Degree of EGM2008; 0 is a point mass"),
        ge=0,
        le=MAX_DEGREE,
    )
    include: tuple[Force, ...] = ask(
        msg("Forces"), ("sun", "moon"), choices={"sun": msg("Sun"), "moon": msg("Moon")}
    )
    gravity_order: int | None = ask(
        msg("Gravity order"),
        None,
        hint=msg("Empty: as the degree. Degree 2 with order 0 is J2 alone"),
        rare=True,
        ge=0,
        le=MAX_DEGREE,
    )
    integrator: Literal["auto", "everhart", "multistep"] = ask(
        msg("Integrator"),
        "auto",
        choices={
            "auto": msg("Automatic"),
            "everhart": msg("Gauss-Everhart"),
            "multistep": msg("Gauss-Jackson"),
        },
        rare=True,
    )

"""What a user says about parameters."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator

from core.base.errors import InputError
from core.base.model import ask
from core.base.text import msg
from core.parameters.catalogue import parameter_named

MAX_HEIGHT_KM = 400_000


def _distinct(names: tuple[str, ...]) -> tuple[str, ...]:
    for index, name in enumerate(names):
        if name in names[:index]:
            raise InputError(msg("“{name}” is listed twice.", name=name), index)
    return names


ParameterName = Annotated[str, AfterValidator(lambda name: parameter_named(name).id)]
"""A model's field for an id or an old code."""
ParameterNames = Annotated[tuple[ParameterName, ...], AfterValidator(_distinct)]
ConjugatePoint = Literal["mirror", "same-height", "footpoint", "ground"]


def ask_footpoint_km() -> Any:
    hint = msg("Where field lines are followed to; 0 is the ground")
    return ask(msg("Footpoint height"), 110.0, hint=hint, ge=0, le=MAX_HEIGHT_KM)


def ask_conjugate_point() -> Any:
    choices = {
        "mirror": msg("At the same field strength"),
        "same-height": msg("At the same height"),
        "footpoint": msg("At the footpoint height"),
        "ground": msg("On the ground"),
    }
    return ask(msg("Conjugate point"), "mirror", choices=choices, rare=True)

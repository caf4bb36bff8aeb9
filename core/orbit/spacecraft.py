"""What a user says about a spacecraft's orbit."""

from typing import Self

from pydantic import model_validator

from core.base.arrays import Floats
from core.base.errors import InputError
from core.base.model import Model, ask
from core.base.text import msg
from core.earth.time import Time, tt_of
from core.orbit.elements import Elements, State


class Spacecraft(Model):
    name: str = ask(msg("Name"), min_length=1, max_length=100)
    epoch: Time = ask(msg("Epoch"), hint=msg("The time at which the orbit is given"))
    elements: Elements | None = ask(msg("Elements"), None)
    state: State | None = ask(msg("State vector"), None)

    @model_validator(mode="after")
    def _one_orbit(self) -> Self:
        if (self.elements is None) == (self.state is None):
            raise InputError(msg("Give the orbit in one way: elements or a state."), "elements")
        return self

    def state_gcrs(self) -> tuple[Floats, Floats]:
        """Position in km and velocity in km/s at the epoch."""
        if self.state:
            return self.state.state_gcrs(tt_of(self.epoch))
        assert self.elements
        return self.elements.state_gcrs()

"""The `[force-budget]` section."""

from core.base.model import Model, ask
from core.base.text import msg
from core.orbit.forces import MAX_DEGREE


class Settings(Model):
    satellite: str | None = ask(msg("Satellite"), None, hint=msg("The first if none is chosen"))
    days: float = ask(
        msg("Length"),
        15.0,
        hint=msg("From the start of the span, and no further than its end"),
        unit=msg("days"),
        ge=0.01,
        le=366,
    )
    gravity_degree: int = ask(
        msg("Harmonics up to degree"),
        MAX_DEGREE,
        hint=msg("The model that each force is left out of has all forces and this degree"),
        ge=2,
        le=MAX_DEGREE,
    )
    band_degrees: int = ask(msg("Degrees in a band"), 10, ge=5, le=MAX_DEGREE)

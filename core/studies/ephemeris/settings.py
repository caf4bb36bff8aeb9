"""The `[ephemeris]` section."""

from pathlib import Path
from typing import Any, Literal, Self

from pydantic import model_validator

from core.base.errors import InputError
from core.base.model import Model, ask
from core.base.text import msg
from core.earth.time import Time
from core.parameters.settings import (
    ConjugatePoint,
    ParameterNames,
    ask_conjugate_point,
    ask_footpoint_km,
)
from core.studies.implied import with_implied

IMPLIED = {"sampling": {"times": "list", "times_file": "file"}}
_USUAL = (
    *("lat_deg", "lon_deg", "alt_km", "b_total_nt", "cgm_lat_deg", "mlt_h", "oval_zone"),
    *("mcilwain_l", "shadow", "foot_lat_deg", "foot_lon_deg"),
)
_STEPPED = {"sampling": ("step",)}


class Settings(Model):
    satellites: tuple[str, ...] = ask(msg("Satellites"), (), hint=msg("All, if none is chosen"))
    sampling: Literal["step", "list", "file"] = ask(
        msg("Times"),
        "step",
        choices={"step": msg("Span and step"), "list": msg("Typed"), "file": msg("From a file")},
    )
    step_s: float = ask(msg("Step"), 60.0, when=_STEPPED, ge=0.001, le=1e9)
    length_h: float | None = ask(
        msg("Only the first"),
        None,
        hint=msg("Leave it empty for the whole span"),
        when=_STEPPED,
        ge=1e-6,
        le=1e6,
    )
    times: tuple[Time, ...] = ask(
        msg("Times, one on a line"), (), when={"sampling": ("list",)}, max_length=100_000
    )
    times_file: Path | None = ask(
        msg("File"), None, hint=msg("A table with a column of times"), when={"sampling": ("file",)}
    )
    parameters: ParameterNames = ask(msg("Parameters"), _USUAL, min_length=1)
    footpoint_km: float = ask_footpoint_km()
    conjugate_point: ConjugatePoint = ask_conjugate_point()

    @model_validator(mode="before")
    @classmethod
    def _implied(cls, data: Any) -> Any:
        return with_implied(data, IMPLIED)

    @model_validator(mode="after")
    def _has_times(self) -> Self:
        if self.sampling == "list" and not self.times:
            raise InputError(msg("A value is needed."), "times")
        if self.sampling == "file" and not self.times_file:
            raise InputError(msg("A file name is needed."), "times_file")
        return self

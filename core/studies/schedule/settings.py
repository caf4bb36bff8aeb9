"""The `[schedule]` section."""

from typing import Literal, Self

from pydantic import model_validator

from core.base.errors import InputError
from core.base.model import Model, ask
from core.base.text import msg
from core.earth.time import Time

MAX_ENTRIES = 2000
MAX_NAME_LENGTH = 300
_NEEDS = msg("What this event occupies")


class Entry(Model):
    name: str = ask(msg("Name"), min_length=1, max_length=MAX_NAME_LENGTH)
    start: Time = ask(msg("Start"))
    end: Time = ask(msg("End"))
    satellites: tuple[str, ...] = ask(msg("Satellites"), (), hint=_NEEDS, max_length=1000)
    stations: tuple[str, ...] = ask(msg("Stations"), (), hint=_NEEDS, max_length=10_000)
    remark: str = ask(msg("Remark"), "", max_length=1000)
    lat_deg: float | None = ask(msg("Latitude"), None, rare=True, ge=-90, le=90)
    lon_deg: float | None = ask(msg("Longitude"), None, rare=True, ge=-180, le=360)
    study: str | None = None  # the id of the study that found it

    @model_validator(mode="after")
    def _possible(self) -> Self:
        if self.end < self.start:
            raise InputError(msg("The end must come after the start."), "end")
        if (self.lat_deg is None) != (self.lon_deg is None):
            key = "lat_deg" if self.lat_deg is None else "lon_deg"
            raise InputError(msg("A value is needed."), key)
        return self


class Settings(Model):
    clash: Literal["shared", "any"] = ask(
        msg("Clash on the same"),
        "shared",
        hint=msg("An event that names no satellite and no station clashes with any at its time"),
        choices={
            "shared": msg("Satellite or station"),
            "any": msg("Time alone"),
        },
    )
    gap_min: float = ask(
        msg("Least gap"),
        0.0,
        hint=msg("The time needed between two events, such as to turn or to set up"),
        ge=0,
        le=14_400,
    )
    zone: Literal["UTC", "MSK"] = ask(
        msg("Export in"), "UTC", choices={"UTC": "UTC", "MSK": msg("Moscow time")}
    )
    events: tuple[Entry, ...] = ask(msg("Events"), (), max_length=MAX_ENTRIES)

    @property
    def order(self) -> list[int]:
        """The index in `events` of each row of the table."""
        times = [(each.start, each.end) for each in self.events]
        return sorted(range(len(times)), key=times.__getitem__)

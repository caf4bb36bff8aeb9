"""How one user wants things shown."""

from datetime import UTC, tzinfo
from typing import Literal
from zoneinfo import ZoneInfo

from core.base.model import Model, ask
from core.base.text import msg


class Preferences(Model):
    language: Literal["system", "en", "ru"] = ask(
        msg("Language"),
        "system",
        choices={"system": msg("As the system"), "en": "English", "ru": "Русский"},
    )
    time_zone: str = ask(msg("Time zone"), "UTC")
    angles: Literal["decimal", "dms"] = ask(
        msg("Angles"),
        "decimal",
        choices={"decimal": msg("Decimal degrees"), "dms": msg("Degrees, minutes, seconds")},
    )
    decimal_mark: Literal[".", ","] = ask(
        msg("Decimal mark"), ".", choices={".": msg("Point"), ",": msg("Comma")}
    )
    theme: Literal["system", "light", "dark"] = ask(
        msg("Theme"),
        "system",
        choices={"system": msg("As the system"), "light": msg("Light"), "dark": msg("Dark")},
    )

    @property
    def zone(self) -> tzinfo:
        return UTC if self.time_zone == "UTC" else ZoneInfo(self.time_zone)

    @property
    def zone_name(self) -> str:
        return self.time_zone.rpartition("/")[2].replace("_", " ")

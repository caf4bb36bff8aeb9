"""What a user says about an imager on a satellite."""

import math
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import pydantic

from core.base.errors import InputError
from core.base.model import Model, ask
from core.base.text import msg

MAX_CHANNELS = 32
_FROM_FILE = {"law": ("file",)}


def row_and_column(value: Any) -> Any:
    if not isinstance(value, list | tuple) or len(value) != 2 or bool in map(type, value):
        raise InputError(msg("Two numbers are needed: the row and the column."))
    return value


_Side = Annotated[int, pydantic.Field(ge=2, le=10_000_000)]
ImageSize = Annotated[tuple[_Side, _Side], pydantic.BeforeValidator(row_and_column)]


class Pointing(Model):
    law: Literal["nadir", "sun", "vector-m", "file"] = ask(
        msg("Pointing"),
        "nadir",
        choices={
            "nadir": msg("Nadir"),
            "sun": msg("At an angle from the Sun"),
            "vector-m": msg("Vector-M (120° − θ)"),
            "file": msg("Attitude from a file"),
        },
    )
    file: Path | None = ask(
        msg("Attitude file"),
        None,
        hint=msg("CCSDS AEM, or a table of time with roll, pitch and yaw or with a quaternion"),
        when=_FROM_FILE,
        needed=True,
    )
    quaternion_frame: Literal["GCRS", "ITRS", "orbital"] = ask(
        msg("Quaternions from"),
        "GCRS",
        hint=msg("The frame that a table's quaternions turn into the body. An AEM names its own"),
        choices={
            "GCRS": msg("Inertial (GCRS)"),
            "ITRS": msg("Earth-fixed (ITRS)"),
            "orbital": msg("Orbital axes"),
        },
        when=_FROM_FILE,
        rare=True,
    )
    angle_deg: float = ask(msg("Angle from the Sun"), 120.0, when={"law": ("sun",)}, ge=0, le=180)
    roll_deg: float = ask(
        msg("Roll"),
        0.0,
        hint=msg("A positive roll looks left of the track; under a Sun law, left of the Sun"),
        rare=True,
        ge=-180,
        le=180,
    )
    pitch_deg: float = ask(
        msg("Pitch"),
        0.0,
        hint=msg("A positive pitch looks ahead; under a Sun law, towards the Sun"),
        rare=True,
        ge=-180,
        le=180,
    )
    yaw_deg: float = ask(
        msg("Yaw"),
        0.0,
        hint=msg("A positive yaw turns the field clockwise, seen from above"),
        rare=True,
        ge=-180,
        le=180,
    )

    @property
    def offset_rad(self) -> float:
        """The angle by which roll and pitch turn the axis from where the law puts it."""
        roll_rad, pitch_rad = math.radians(self.roll_deg), math.radians(self.pitch_deg)
        return math.acos(math.cos(roll_rad) * math.cos(pitch_rad))


def _ask_offset(label: str, hint: str) -> Any:
    return ask(label, 0.0, hint=hint, ge=-180, le=180)


class Mounting(Model):
    """How one channel is turned from the axes of its satellite's imager."""

    roll_deg: float = _ask_offset(msg("Roll"), msg("A positive roll looks left of the track"))
    pitch_deg: float = _ask_offset(msg("Pitch"), msg("A positive pitch looks ahead"))
    yaw_deg: float = _ask_offset(
        msg("Yaw"), msg("A positive yaw turns the field clockwise, seen from above")
    )
    mirrored: bool = ask(
        msg("Mirrored"), False, hint=msg("The first row lies behind the satellite, not ahead")
    )


def _ask_half_angle_across() -> Any:
    return ask(
        msg("Half-angle across"),
        None,
        hint=msg("Give it for a rectangular field; leave it empty for a cone"),
        rare=True,
        ge=0.01,
        le=85,
    )


class ImagerChannel(Model):
    """One camera of an imager. Where it has no field or pixels of its own, it has the imager's."""

    name: str = ask(msg("Name"), min_length=1, max_length=100)
    wavelength_nm: float | None = ask(msg("Wavelength"), None, ge=1, le=100_000)
    height_km: float = ask(msg("Emission height"), ge=0, le=2000)
    half_angle_deg: float | None = ask(
        msg("Half-angle"), None, hint=msg("Empty for the imager's field"), ge=0.01, le=85
    )
    cross_half_angle_deg: float | None = _ask_half_angle_across()
    shape: ImageSize | None = ask(
        msg("Pixels (rows; columns)"), None, hint=msg("Empty for those of the imager"), rare=True
    )
    mounting: Mounting = ask(msg("Mounting"), Mounting(), rare=True)


class Imager(Model):
    """A cone, or a rectangular field if `cross_half_angle_deg` is given.

    `core.scenario.channels` turns one of its `channels` into an imager of its own.
    """

    half_angle_deg: float = ask(
        msg("Half-angle"),
        15.0,
        hint=msg("Of the cone; of a rectangular field, along the track"),
        ge=0.01,
        le=85,
    )
    cross_half_angle_deg: float | None = _ask_half_angle_across()
    pointing: Pointing = ask(msg("Pointing"), Pointing())
    shape: ImageSize | None = ask(
        msg("Pixels (rows; columns)"), None, hint=msg("Empty for 512 by 512"), rare=True
    )
    channels: tuple[ImagerChannel, ...] = ask(msg("Channels"), (), max_length=MAX_CHANNELS)

    @pydantic.model_validator(mode="after")
    def _names_differ(self) -> Self:
        names = [each.name for each in self.channels]
        for index, name in enumerate(names):
            if name in names[:index]:
                text = msg("The name “{name}” is used twice.", name=name)
                raise InputError(text, "channels", index, "name")
        return self

"""The settings of one channel: its image, time, dark level, calibration and lens."""

from pathlib import Path
from typing import Annotated, Any, Literal, Self

import pydantic

from core.base.errors import InputError, blamed_on
from core.base.model import Model, ask
from core.base.text import msg
from core.earth.time import Time
from core.formats.images.stacks.stack import check_size
from core.optics.cameras.lens import Lens
from core.optics.imager import ImageSize, Mounting, row_and_column

_ON_GROUND, _IN_ORBIT = {"camera": ("station",)}, {"camera": ("satellite",)}
_FROM_HEADER = msg("Empty to take it from the file's header")


_Index = Annotated[float, pydantic.Field(ge=-1e6, le=1e6)]
Pixel = Annotated[tuple[_Index, _Index], pydantic.BeforeValidator(row_and_column)]


def _ask_level(label: str, default: Any = None, **more: Any) -> Any:
    return ask(label, default, ge=-1e12, le=1e12, **more)


class ColourBar(Model):
    """The legend of a false-colour picture."""

    start: Pixel = ask(msg("Low end (row; column)"))
    end: Pixel = ask(msg("High end (row; column)"))
    low: float = _ask_level(msg("Low value"), 0.0)
    high: float = _ask_level(msg("High value"), 1.0)
    logarithmic: bool = ask(msg("Logarithmic"), False)
    file: Path | None = ask(
        msg("Bar in another file"), None, hint=msg("Empty if the bar is in the picture itself")
    )

    @pydantic.model_validator(mode="after")
    def _possible(self) -> Self:
        if self.low == self.high:
            raise InputError(msg("The two ends must have different values."), "high")
        if self.logarithmic and min(self.low, self.high) <= 0:
            raise InputError(msg("A logarithmic scale needs values above 0."), "low")
        return self


class Channel(Model):
    """One emission, seen by one camera at one time."""

    file: Path | None = ask(
        msg("Image"),
        None,
        hint=msg("A file, a folder, or a pattern such as *_0558_*.fits. Empty to plan without one"),
    )
    height_km: float = ask(msg("Emission height"), ge=60, le=2000)
    camera: Literal["station", "satellite"] = ask(
        msg("Camera"),
        "station",
        choices={"station": msg("On the ground"), "satellite": msg("On a satellite")},
        inferred={"station": "station", "satellite": "satellite"},
    )
    station: str | None = ask(
        msg("Station"), None, hint=msg("Empty for the place in the header"), when=_ON_GROUND
    )
    satellite: str | None = ask(
        msg("Satellite"), None, hint=msg("Its imager gives the field and attitude"), when=_IN_ORBIT
    )
    channel: str | None = ask(
        msg("Imager's channel"),
        None,
        hint=msg("It gives the field, pixels and mounting, and what is left empty here"),
        when=_IN_ORBIT,
    )
    lens: Lens | None = ask(
        msg("Its own lens"),
        None,
        hint=msg("Otherwise the first image's, or an all-sky lens that fills the image"),
        when=_ON_GROUND,
    )
    mounting: Mounting = ask(msg("Mounting"), Mounting(), when=_IN_ORBIT, rare=True)
    files: tuple[Path, ...] = ask(msg("More files of the series"), (), rare=True)
    dataset: str | None = ask(
        msg("Data set"),
        None,
        hint=msg("Its name, if an HDF5, CDF or FITS file has several"),
        rare=True,
    )
    interval_s: float | None = ask(
        msg("Interval between frames"), None, hint=_FROM_HEADER, rare=True, ge=1e-4, le=1e6
    )
    clock_offset_s: float = ask(
        msg("Clock correction"),
        0.0,
        hint=msg("Added to the times in the files"),
        rare=True,
        ge=-1e6,
        le=1e6,
    )
    time: Time | None = ask(msg("Time"), None, hint=_FROM_HEADER, rare=True)
    wavelength_nm: float | None = ask(
        msg("Wavelength"), None, hint=_FROM_HEADER, rare=True, ge=10, le=20_000
    )
    exposure_s: float | None = ask(
        msg("Exposure"), None, hint=_FROM_HEADER, rare=True, ge=1e-6, le=1e5
    )
    shape: ImageSize | None = ask(msg("Size without an image (rows; columns)"), None, rare=True)
    colour: Literal["mean", "red", "green", "blue"] = ask(
        msg("Colour"),
        "mean",
        hint=msg("What to take from a colour picture"),
        choices={
            "mean": msg("Mean of the three"),
            "red": msg("Red"),
            "green": msg("Green"),
            "blue": msg("Blue"),
        },
        rare=True,
    )
    gamma: float = ask(
        msg("Gamma"),
        1.0,
        hint=msg("Values are raised to this power: about 2.2 for a photograph"),
        rare=True,
        ge=0.2,
        le=4,
    )
    dark: Literal["outside", "level", "frame", "none"] = ask(
        msg("Dark level"),
        "outside",
        choices={
            "outside": msg("From outside the lens circle"),
            "level": msg("Typed"),
            "frame": msg("From a dark frame"),
            "none": msg("None"),
        },
        rare=True,
        inferred={"dark_level": "level", "dark_file": "frame"},
    )
    dark_level: float | None = _ask_level(
        msg("Level"), unit=msg("counts"), when={"dark": ("level",)}, rare=True, needed=True
    )
    dark_file: Path | None = ask(
        msg("Dark frame"), None, when={"dark": ("frame",)}, rare=True, needed=True
    )
    flat_file: Path | None = ask(
        msg("Flat field"),
        None,
        hint=msg("A frame of even light, free of the dark level"),
        rare=True,
    )
    van_rhijn: bool = ask(
        msg("Correct for the slant path"),
        False,
        hint=msg("Van Rhijn's factor. It suits a wide glow, not a thin arc"),
        rare=True,
    )
    extinction_mag: float = ask(
        msg("Extinction"),
        0.0,
        hint=msg("Stellar magnitudes lost at the zenith: about 0.15 in green under a clear sky"),
        unit=msg("mag"),
        when=_ON_GROUND,
        rare=True,
        ge=0,
        le=2,
    )
    rayleigh_factor: float | None = ask(
        msg("To rayleighs"),
        None,
        hint=msg("Rayleighs for one count a second, or for one count if there is no exposure time"),
        rare=True,
        ge=1e-12,
        le=1e12,
    )
    min_intensity: float | None = _ask_level(
        msg("Weakest signal"),
        hint=msg("Below it there is no ratio. Empty to judge it from the noise and the peak"),
        rare=True,
    )
    colour_bar: ColourBar | None = ask(msg("False colours, with a colour bar"), None, rare=True)

    @pydantic.model_validator(mode="before")
    @classmethod
    def with_inferred(cls, data: Any) -> Any:
        """Only a satellite's imager has channels."""
        if isinstance(data, dict) and "channel" in data and "station" not in data:
            data = {"camera": "satellite"} | data
        return super().with_inferred(data)  # type: ignore[operator]

    @pydantic.model_validator(mode="before")
    @classmethod
    def _first_of_a_list(cls, data: Any) -> Any:
        """`file` is set whenever there is any, however the list was written."""
        if not isinstance(data, dict) or not isinstance(data.get("files", []), list | tuple):
            return data
        first = data.get("file")
        names = [*(first if isinstance(first, list | tuple) else [first]), *data.get("files", [])]
        names = [each for each in names if each is not None]
        return {**data, "file": next(iter(names), None), "files": names[1:]}

    @pydantic.model_validator(mode="after")
    def _possible(self) -> Self:
        if self.shape:
            with blamed_on("shape"):
                check_size(*self.shape)
        return self

"""The `[conjugation]` section."""

from dataclasses import replace
from typing import Annotated, Any, Literal

from pydantic import AfterValidator

from core.aurora.energy.settings import Energy
from core.base.errors import InputError, blamed_on
from core.base.model import Model, ask
from core.base.text import msg
from core.earth.time import Time
from core.optics.cameras.lens import Lens
from core.parameters.catalogue import parameter_named
from core.parameters.entry import Parameter
from core.parameters.settings import ParameterNames, PointParameterNames
from core.scenario.channels import Outlook
from core.scenario.model import Scenario
from core.scenario.sections import Satellite
from core.scenario.views.imagers import outlook_through
from core.scenario.views.settings import Channel, Pixel
from core.studies.conjugation.roles import ROLES

MAX_PINS = 100_000


def is_of_a_pixel(parameter: Parameter) -> bool:
    """Whether it is one of a place, or of the way in which a camera sees that at its own height."""
    return parameter.height_km is None if parameter.observed else not parameter.needs_orbit


def _of_pixels(names: tuple[str, ...]) -> tuple[str, ...]:
    for name in names:
        if not is_of_a_pixel(parameter_named(name)):
            text = msg("“{name}” needs a satellite: ask for it along the orbit.", name=name)
            raise InputError(text)
    return names


class Arc(Model):
    """A model aurora that lies along the field, for channels that have no image."""

    offset_km: float = ask(
        msg("Offset"),
        60.0,
        hint=msg("From the middle of the source's view, to the left of the arc's direction"),
        ge=-5000,
        le=5000,
    )
    azimuth_deg: float = ask(msg("Direction"), 110.0, ge=-360, le=360)
    width_km: float = ask(msg("Width"), 30.0, hint=msg("At half the peak"), ge=0.1, le=2000)
    peak: float = ask(msg("Peak of the target"), 5000.0, unit=msg("R"), ge=1e-3, le=1e7)
    ratio: float = ask(msg("True ratio"), 0.4, hint=msg("Source over target"), ge=1e-4, le=1e4)
    energy_kev: float | None = ask(
        msg("Energy of the arc"),
        None,
        hint=msg("With it each line has its true brightness, and the ratio is not used"),
        unit=msg("keV"),
        ge=0.3,
        le=10,
    )
    noise_pct: float = ask(msg("Noise"), 0.0, hint=msg("Of the peak"), ge=0, le=100)


class Settings(Model):
    source: Channel = ask(ROLES["source"], Channel(height_km=200))
    target: Channel = ask(ROLES["target"], Channel(height_km=120))
    third: Channel | None = ask(ROLES["third"], None)
    time: Time | None = ask(
        msg("Time"),
        None,
        hint=msg("Of the field, and of a channel with no time of its own. Empty for the source's"),
    )
    aurora: Literal["ground", "sun"] = ask(
        msg("Aurora fixed to"),
        "ground",
        hint=msg("What the aurora keeps still against between the exposures"),
        choices={"ground": msg("The ground"), "sun": msg("The Sun")},
    )
    parameters: PointParameterNames = ask(
        msg("Parameters"), (), hint=msg("Of the pinned pixels, at the source's emission height")
    )
    image_parameters: Annotated[ParameterNames, AfterValidator(_of_pixels)] = ask(
        msg("Over the images"),
        (),
        hint=msg("Parameters of the place that each pixel sees, at its channel's height and time"),
    )
    overlay: Literal["auto", "sight", "vertical"] = ask(
        msg("Overlay"),
        "auto",
        hint=msg("The plain comparison. By default along the vertical for a flat grid only"),
        choices={
            "auto": msg("To suit the lens"),
            "sight": msg("Along the line of sight"),
            "vertical": msg("Along the vertical"),
        },
        rare=True,
    )
    energy: Energy = ask(msg("Electron energy"), Energy())
    arc: Arc | None = ask(msg("Synthetic images of a model arc"), None, rare=True)
    pixels: tuple[Pixel, ...] = ask(
        msg("Pinned pixels"),
        (),
        hint=msg("Rows and columns of the source, such as 120 200; 300 45. A click adds one"),
        rare=True,
        max_length=MAX_PINS,
    )

    @property
    def channels(self) -> dict[str, Channel]:
        return {role: channel for role in ROLES if (channel := getattr(self, role))}

    @property
    def is_synthetic(self) -> bool:
        """A model arc is never mixed with a real image."""
        return bool(self.arc) and not any(each.file for each in self.channels.values())

    def lens_owner(self, role: str) -> str:
        """The channel whose `lens` this one uses."""
        return role if self.channels[role].lens or self.source.camera != "station" else "source"

    def lens_of(self, role: str) -> Lens:
        return self.channels[self.lens_owner(role)].lens or Lens()

    def flown(self, scenario: Scenario[Any]) -> dict[str, Satellite]:
        """Of each channel in orbit: the one that it names, the source's, or else the first."""
        found = {}
        for role, channel in self.channels.items():
            if channel.camera == "satellite":
                owner = role if channel.satellite else "source"
                names = list(filter(None, [self.channels[owner].satellite]))
                found[role] = scenario.satellites_named(names, "conjugation", owner, "satellite")[0]
        return found

    def outlooks(self, scenario: Scenario[Any]) -> list[Outlook]:
        found = []
        for role, satellite in self.flown(scenario).items():
            with blamed_on("conjugation", role):
                outlook = outlook_through(self.channels[role], satellite)
            found.append(replace(outlook, height_km=self.channels[role].height_km))
        return found

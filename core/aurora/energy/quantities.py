"""What is found of the electrons and the ionosphere, and the ids of the values and errors."""

from dataclasses import dataclass

from core.base.text import msg


@dataclass(frozen=True)
class Quantity:
    """`stem` begins the ids of its errors, which are in per cent unless `is_relative` is off."""

    id: str
    label: str
    unit: str
    decimals: int
    stem: str
    is_relative: bool = True

    def error_id(self, kind: str) -> str:
        return f"{self.stem}_{kind}_{'pct' if self.is_relative else 'km'}"

    def error_label(self, kind: str) -> str:
        return msg("{quantity}: {error}", quantity=self.label, error=ERRORS[kind])

    @property
    def error_unit(self) -> str:
        return "%" if self.is_relative else self.unit


ERRORS = {
    "noise": msg("uncertainty from noise"),
    "relation": msg("uncertainty of the relation"),
    "overlay": msg("error of an overlay"),
}

ENERGY = Quantity("energy_kev", msg("Characteristic energy"), msg("keV"), 2, "energy")
MEAN_ENERGY = Quantity("mean_energy_kev", msg("Mean energy"), msg("keV"), 2, "energy")
FLUX = Quantity("energy_flux_mw_m2", msg("Energy flux"), msg("mW/m²"), 2, "flux")
# The suffix of these two is siemens, not seconds.
PEDERSEN = Quantity("pedersen_s", msg("Pedersen conductance"), msg("siemens"), 2, "pedersen")
HALL = Quantity("hall_s", msg("Hall conductance"), msg("siemens"), 2, "hall")
DENSITY = Quantity("peak_density_cm3", msg("Peak electron density"), msg("cm⁻³"), 0, "density")
HEIGHT = Quantity(
    "peak_height_km", msg("Height of the density's peak"), msg("km"), 1, "peak_height", False
)

QUANTITIES = (ENERGY, MEAN_ENERGY, FLUX, PEDERSEN, HALL, DENSITY, HEIGHT)
WITH_OWN_ERRORS = tuple(each for each in QUANTITIES if each is not MEAN_ENERGY)
"""The mean energy is twice the characteristic one, so it has the same errors."""

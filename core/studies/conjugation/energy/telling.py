"""What a result says of the energy: its charts, its sentence, or why there is none."""

import math
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from core.aurora.energy.lines import BLUE, GREEN, RED, line_of
from core.aurora.energy.quantities import ENERGY, ERRORS, FLUX, WITH_OWN_ERRORS
from core.base.text import msg
from core.results.charts import Chart
from core.results.result import Result
from core.results.sentences import amount, listed, sentences
from core.studies.conjugation.roles import ROLES

if TYPE_CHECKING:  # every command lists the studies, and must not wait for their models
    from core.studies.conjugation.settings import Settings

_MOST_SAMPLED = 50_000


def lines_in_rayleighs(
    wavelengths_nm: Mapping[str, float], units: Mapping[str, str]
) -> dict[float, str]:
    """The role of each line that may give an energy. Of two channels of one line, the first."""
    lines: dict[float, str] = {}
    for role, wavelength_nm in wavelengths_nm.items():
        if units.get(role) == "R" and not math.isnan(wavelength_nm):
            lines.setdefault(line_of(wavelength_nm), role)
    return lines


def what_is_missing(
    settings: "Settings", wavelengths_nm: Mapping[str, float], units: Mapping[str, str]
) -> str:
    """Why the channels give no energy, and the remedy. `units` has those with an image."""
    if settings.energy.relation == "none":
        return msg("The energy is turned off. Choose a relation under “Electron energy”.")
    lines = lines_in_rayleighs(wavelengths_nm, units)
    if suits(settings, set(lines)):
        return ""
    if len(units) < 2:
        return msg("The energy needs the images of two channels.")
    lacks = []
    if counted := [ROLES[role] for role, unit in units.items() if unit != "R"]:
        text = msg(
            "Counts give no energy. Type the calibration, “To rayleighs”, under More in: {roles}.",
            roles=listed(counted),
        )
        lacks.append(text)
    if unknown := [ROLES[role] for role in units if math.isnan(wavelengths_nm[role])]:
        text = msg(
            "The energy needs each image's wavelength. Type it under More in: {roles}.",
            roles=listed(unknown),
        )
        lacks.append(text)
    elif not suits(settings, {line_of(wavelengths_nm[role]) for role in units}):
        text = msg(
            "The built-in relation needs 630.0 nm with 427.8 or 557.7 nm; green over blue does "
            "not fix the energy. For other lines, give a table under “Electron energy”."
        )
        is_table = settings.energy.relation == "table"
        lacks.append(msg("The energy needs two different wavelengths.") if is_table else text)
    return sentences(*lacks)


def suits(settings: "Settings", lines: set[float]) -> bool:
    if settings.energy.relation == "table":
        return len(lines) > 1
    return RED in lines and bool(lines & {BLUE, GREEN})


def why_no_energy(result: Result) -> str:
    """Empty if the result has the energy's arrays."""
    if ENERGY.id in result.arrays:
        return ""
    settings, channels = result.scenario.settings, result.table("channels")
    wavelengths_nm = dict(zip(settings.channels, channels["wavelength_nm"], strict=False))
    units = {
        role: str(result.arrays[f"{role}_intensity_unit"])
        for role in settings.channels
        if f"{role}_intensity_unit" in result.arrays
    }
    return what_is_missing(settings, wavelengths_nm, units) or msg("Run again to find the energy.")


def typical_energy_kev(found: Mapping[str, NDArray[Any]]) -> float:
    """The median over the pixels, each weighted by its flux; NaN if none has a value."""
    step = found[ENERGY.id].size // _MOST_SAMPLED + 1
    energy_kev, flux = (found[each.id].ravel()[::step].astype(float) for each in (ENERGY, FLUX))
    if not (has := np.isfinite(energy_kev)).any():
        return math.nan
    return float(np.quantile(energy_kev[has], 0.5, weights=flux[has], method="inverted_cdf"))


def energy_sentence(result: Result) -> str:
    if ENERGY.id not in result.arrays or math.isnan(
        energy_kev := typical_energy_kev(result.arrays)
    ):
        return ""
    return msg("The electrons' typical energy is {energy}.", energy=amount(energy_kev, ENERGY.unit))


def energy_charts(result: Result) -> Iterator[Chart]:
    if ENERGY.id in result.arrays:
        for each in WITH_OWN_ERRORS:
            yield Chart("image", colour=each.id, label=each.label, unit=each.unit)
        for kind in ERRORS:
            yield Chart(
                "image", colour=ENERGY.error_id(kind), label=ENERGY.error_label(kind), unit="%"
            )


def idle_energy_inputs(result: Result) -> set[str]:
    keys = {"file", "red_airglow_r", "green_airglow_r", "heights_follow", "atmosphere_pct"}
    if ENERGY.id in result.arrays:
        used = result.arrays["energy_lines_nm"].tolist()
        keys = {
            k
            for line, k in ((RED, "red_airglow_r"), (GREEN, "green_airglow_r"))
            if line not in used
        }
        if not {GREEN, BLUE} & set(map(line_of, result.table("channels")["wavelength_nm"])):
            keys.add("heights_follow")
    idle, arc = {f"conjugation.energy.{key}" for key in keys}, result.scenario.settings.arc
    return idle | {"conjugation.arc.ratio"} if arc and arc.energy_kev else idle

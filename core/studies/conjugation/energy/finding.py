"""The energy's part in a run: the relation, the heights that follow it, and the notes."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from core.aurora.energy.inversion import Reading, Status
from core.aurora.energy.ionosphere import ionisation_height_km
from core.aurora.energy.lines import AIRGLOW_R, BLUE, GREEN, line_of
from core.aurora.energy.relation import BUILT_IN, green_height_km
from core.aurora.energy.tabled import Brightness, relation_of
from core.base.errors import blamed_on
from core.base.progress import Progress
from core.base.text import msg
from core.formats.brightness import read_brightness
from core.optics.cameras.camera import lattice_of
from core.results.result import Result
from core.results.sentences import listed
from core.studies.conjugation.energy.meter import Meter, meter_of
from core.studies.conjugation.energy.telling import (
    lines_in_rayleighs,
    suits,
    typical_energy_kev,
    what_is_missing,
)
from core.studies.conjugation.matrices import Arrays
from core.studies.conjugation.pair import Pair
from core.studies.conjugation.roles import ROLES, about
from core.studies.conjugation.settings import Settings

_SAMPLE = 64
_MOST_ROUNDS, _SETTLED_KM = 8, 0.5
_APART = 1.3  # of two energies: three times what the fits and their runs may differ by


def prepared(
    pair: Pair,
    settings: Settings,
    wavelengths_nm: Mapping[str, float],
    notes: list[str],
    progress: Progress,
) -> tuple[Meter | None, Arrays]:
    """The meter, whose pair has the heights to go on with, and the arrays that `replayed` needs."""
    units = {role: image.unit for role, image in pair.images.items()}
    if missing := what_is_missing(settings, wavelengths_nm, units):
        is_near = suits(settings, {line_of(wavelengths_nm[role]) for role in units})
        if is_near and settings.energy.relation != "none":
            notes.append(missing)
        return None, {}
    roles, relation, kept = lines_in_rayleighs(wavelengths_nm, units), BUILT_IN, Arrays()
    if settings.energy.relation == "table":
        assert settings.energy.file
        with blamed_on("conjugation", "energy", "file"):
            table, read = read_brightness(settings.energy.file, roles)
            notes += read
            relation = relation_of(table, notes)
        kept = {
            "relation_energy_kev": table.energies_kev,
            "relation_flux": table.fluxes_mw_m2,
            "relation_lines_nm": np.array(list(table.rayleighs)),
            "relation_rayleighs": np.array(list(table.rayleighs.values())),
        }
    meter = meter_of(pair, settings, relation, roles)
    if settings.energy.heights_follow:
        meter = _followed(meter, wavelengths_nm, notes, progress)
    notes += _assumptions(meter, settings)
    notes += _disagreement(meter, progress)
    return meter, kept | {"energy_lines_nm": np.array(list(meter.roles))}


def replayed(result: Result, pair: Pair) -> Meter | None:
    """That of a finished run. It reads no file."""
    arrays, settings, relation = result.arrays, result.scenario.settings, BUILT_IN
    if "energy_lines_nm" not in arrays:
        return None
    if "relation_rayleighs" in arrays:
        lines = arrays["relation_lines_nm"].tolist()
        rayleighs = dict(zip(lines, arrays["relation_rayleighs"], strict=True))
        table = Brightness(arrays["relation_energy_kev"], arrays["relation_flux"], rayleighs)
        relation = relation_of(table, [])
    listed_nm = result.table("channels")["wavelength_nm"]
    wavelengths_nm = dict(zip(settings.channels, listed_nm, strict=False))
    units = {role: image.unit for role, image in pair.images.items()}
    return meter_of(pair, settings, relation, lines_in_rayleighs(wavelengths_nm, units))


def range_notes(meter: Meter, maps: Arrays) -> list[str]:
    """How much of the aurora lies outside the relation, if that is a hundredth or more."""
    counts = np.bincount(maps["energy_status"].ravel(), minlength=len(Status))
    if not (lit := counts.sum() - counts[Status.NO_SIGNAL]):
        return [msg("No field line is bright enough in two channels to give an energy.")]
    return [
        msg(
            "{share:.0f} % of the lit pixels have no energy. {reason}",
            share=float(100 * counts[each] / lit),
            reason=meter.inversion.reasons[each],
        )
        for each in (Status.TOO_SOFT, Status.TOO_HARD, Status.TOO_FAINT, Status.TOO_BRIGHT)
        if 100 * counts[each] >= lit
    ]


def _followed(
    meter: Meter, wavelengths_nm: Mapping[str, float], notes: list[str], progress: Progress
) -> Meter:
    """The energy moves the layers and the layers move the conjugates, so it takes some rounds."""
    lines = {role: line_of(each) for role, each in wavelengths_nm.items()}
    if not (moved := {role: line for role, line in lines.items() if line in (GREEN, BLUE)}):
        return meter
    typed = meter
    for _ in range(_MOST_ROUNDS):
        energy_kev = typical_energy_kev(meter.inversion.physics(_sampled(meter, progress)))
        if math.isnan(energy_kev):
            notes.append(msg("No energy was found, so the heights stay as typed."))
            return typed
        by_line = {
            GREEN: green_height_km(energy_kev),
            BLUE: ionisation_height_km(meter.inversion.air, energy_kev),
        }
        heights_km = {role: round(by_line[line], 1) for role, line in moved.items()}
        scene = meter.pair.scene
        step_km = max(abs(scene.views[role].height_km - km) for role, km in heights_km.items())
        meter = replace(meter, pair=replace(meter.pair, scene=scene.at_heights(heights_km)))
        if step_km <= _SETTLED_KM:
            break
    else:
        notes.append(
            msg("The heights did not settle: they still moved by {km:.1f} km.", km=step_km)
        )
    names = (msg("{role}, {km:.0f} km", role=ROLES[k], km=km) for k, km in heights_km.items())
    note = msg(
        "The heights follow an energy of {energy:.2f} keV: {heights}.",
        energy=energy_kev,
        heights=listed(names),
    )
    notes.append(note)
    return meter


def _sampled(meter: Meter, progress: Progress) -> dict[float, Reading]:
    shape = meter.pair.scene.views["source"].camera.shape
    return meter.readings(meter.traced(*lattice_of(shape, _SAMPLE), progress)[0])


def _assumptions(meter: Meter, settings: Settings) -> list[str]:
    notes: list[str] = [
        about(role, msg("It has no part in the energy."))
        for role in meter.pair.images
        if role not in meter.roles.values()
    ]
    if settings.is_synthetic:
        return notes
    notes += [
        msg(
            "No airglow is taken off {line:.1f} nm, and a usual {airglow:g} R counts as an "
            "uncertainty. Type it under “Electron energy”.",
            line=line,
            airglow=airglow_r,
        )
        for line, airglow_r in AIRGLOW_R.items()
        if line in meter.roles and line not in meter.inversion.airglow_r
    ]
    if all(settings.channels[role].van_rhijn for role in meter.roles.values()):
        return notes
    note = msg(
        "The energy takes each brightness for that of a vertical column. For a wide aurora away "
        "from the zenith, tick “Correct for the slant path” in each channel."
    )
    return [*notes, note]


def _disagreement(meter: Meter, progress: Progress) -> list[str]:
    """Three channels give the energy twice, which checks their calibration."""
    key, *others = meter.roles
    if len(others) < 2:
        return []
    readings = _sampled(meter, progress)
    blank = Reading(*np.full_like(readings[key], np.nan))
    other, one = (meter.inversion.physics(readings | {k: blank})["energy_kev"] for k in others)
    ratios = (one / other)[np.isfinite(one + other)]
    if not len(ratios) or 1 / _APART < (times := float(np.median(ratios))) < _APART:
        return []
    note = msg(
        "{one:.1f} nm gives {times:.2f} times the energy that {other:.1f} nm does. Check the "
        "calibration and the airglow.",
        one=others[0],
        times=times,
        other=others[1],
    )
    return [note]

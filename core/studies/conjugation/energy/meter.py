"""The energy at any pixels of the source: as columns for a few, and as arrays for all."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from core.aurora.energy.inversion import Inversion, Reading, Status
from core.aurora.energy.ionosphere import air_over
from core.aurora.energy.lines import AIRGLOW_R, GREEN, RED
from core.aurora.energy.noise import Noise, noise_of, variance_kept
from core.aurora.energy.quantities import ERRORS, QUANTITIES, WITH_OWN_ERRORS
from core.aurora.energy.relation import Relation, Values
from core.base.arrays import Bools, Floats
from core.base.progress import Progress
from core.base.table import Column, column
from core.base.units import standard_unit
from core.earth.ellipsoid import geodetic_from_itrs
from core.earth.time import utc_from_tt
from core.optics.cameras.sight import REASONS, Sight
from core.studies.conjugation.matrices import Arrays, by_pieces
from core.studies.conjugation.pair import Pair
from core.studies.conjugation.settings import Settings

_PIXELS_AT_ONCE = 49_152  # the steps are many and short, and threads queue for the GIL on fewer

Pixels = Mapping[str, Any]
"""For each role, its rows and its columns."""


@dataclass(frozen=True, eq=False)
class Meter:
    """`roles` has the channel of each line in use."""

    pair: Pair
    roles: Mapping[float, str]
    noises: Mapping[str, Noise]
    inversion: Inversion

    def readings(self, pixels: Pixels) -> dict[float, Reading]:
        """Of the lines whose channels are in `pixels`."""
        return {
            line: self._reading(role, self.pair.seen(role, *pixels[role]), pixels[role])
            for line, role in self.roles.items()
            if role in pixels
        }

    def traced(self, rows: Floats, cols: Floats, progress: Progress) -> tuple[Pixels, Any]:
        """The conjugates in each channel, and why the first that is missing is so."""
        scene = self.pair.scene
        status = scene.points("source", rows, cols)[1]
        pixels = {"source": np.where(status, np.nan, [rows, cols])}
        for role in self._others:
            match = scene.along_field("source", role, rows, cols, progress)
            pixels[role], status = match.pixels, np.where(status, status, match.status)
        return pixels, status

    def columns(self, rows: Floats, cols: Floats, progress: Progress) -> list[Column]:
        pixels, sights = self.traced(rows, cols, progress)
        overlaid = {role: self._overlaid(role, rows, cols) for role in self._others}
        true = self.readings(pixels)
        found = self.inversion.physics(true, true | self.readings(overlaid))
        status, reasons = found["energy_status"], self.inversion.reasons
        is_unseen = (status == Status.NO_SIGNAL) & (sights != Sight.SEEN)
        why: dict[str, Any] = {
            "reasons": (*reasons, *REASONS),
            "reason_codes": np.where(is_unseen, len(reasons) + sights, status),
        }
        headings = [(each.id, each.label, each.decimals, each.unit) for each in QUANTITIES]
        headings += [
            (each.error_id(kind), each.error_label(kind), 1, each.error_unit)
            for each in WITH_OWN_ERRORS
            for kind in ERRORS
        ]
        return [
            column(id, label, found[id].astype(float), decimals, unit=unit, **why)
            for id, label, decimals, unit in headings
        ]

    def maps(self, matrices: Arrays, progress: Progress) -> Arrays:
        shape, key = matrices["status"].shape, self.inversion.lines[0]

        def piece(rows: Floats, cols: Floats) -> Arrays:
            own = slice(first := int(rows[0]) * shape[1], first + len(rows))

            def match(way: str, chosen: Any) -> list[Any]:
                return [matrices[f"{way}_{axis}"].ravel()[own][chosen] for axis in ("row", "col")]

            def reading(role: str, chosen: Any) -> Reading:
                if role == "source":
                    values = self.pair.images[role].values.ravel()[own][chosen]
                    return self._reading(role, values, np.zeros((2, 1)))
                pixels = match(role, chosen)
                return self._reading(role, self.pair.seen(role, *pixels), pixels)

            # Much of an image is dark, and only the rest needs the work.
            of_key = reading(self.roles[key], slice(None))
            lit = np.isfinite(of_key.brightness_r + matrices["lat_deg"].ravel()[own])
            true = {line: reading(role, lit) for line, role in self.roles.items() if line != key}
            true[key] = Reading(*(each[lit] for each in of_key))
            overlaid = {
                k: match("overlay", lit)
                if k == "target"
                else self._overlaid(k, rows[lit], cols[lit])
                for k in self._others
            }
            found = self.inversion.physics(true, true | self.readings(overlaid))
            return {id: _spread_over(lit, values) for id, values in found.items()}

        units = {f"{each.id}_unit": np.array(standard_unit(each.unit)) for each in QUANTITIES}
        return by_pieces(shape, piece, progress, _PIXELS_AT_ONCE) | units

    @property
    def _others(self) -> list[str]:
        return [role for role in self.roles.values() if role != "source"]

    def _overlaid(self, role: str, rows: Floats, cols: Floats) -> Floats:
        scene = self.pair.scene
        rays = scene.views["source"].camera.rays(rows, cols)
        return scene.by_overlay("source", role, *rays).pixels

    def _reading(self, role: str, values: Values, pixels: Any) -> Reading:
        seen_r = self.pair.images[role].usable(values.astype(np.float32))
        kept = variance_kept(*np.asarray(pixels, np.float32))
        with np.errstate(over="ignore"):
            return Reading(seen_r, kept * self.noises[role].variance(seen_r))


def meter_of(
    pair: Pair, settings: Settings, relation: Relation, roles: Mapping[float, str]
) -> Meter:
    """`roles` may have lines that the relation has no use for."""
    source = pair.scene.views["source"]
    lat_deg, lon_deg, _ = geodetic_from_itrs(source.camera.origin_itrs_km)
    air = air_over(float(lat_deg), float(lon_deg), utc_from_tt(np.array([source.tt_s]))[0])
    own = settings.energy
    airglow_r = dict.fromkeys(AIRGLOW_R if settings.is_synthetic else (), 0.0)
    typed = {RED: own.red_airglow_r, GREEN: own.green_airglow_r}
    airglow_r |= {line: each for line, each in typed.items() if each is not None}
    inversion = Inversion(relation, roles, air, airglow_r, math.log1p(own.atmosphere_pct / 100))
    used = {line: roles[line] for line in inversion.lines}
    images = {role: pair.images[role] for role in used.values()}
    noises = {
        role: noise_of(each.values, each.weakest, each.saturated) for role, each in images.items()
    }
    return Meter(pair, used, noises, inversion)


def _spread_over(chosen: Bools, values: Values) -> Values:
    blank = np.nan if values.dtype.kind == "f" else Status.NO_SIGNAL
    whole = np.full(len(chosen), blank, values.dtype)
    whole[chosen] = values
    return whole

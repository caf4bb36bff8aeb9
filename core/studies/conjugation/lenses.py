"""The lenses that are found in a run: their notes, their tables, and their record in a result."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from core.base.errors import blamed_on
from core.base.model import validate
from core.base.progress import Progress
from core.base.table import Table, column, table
from core.base.text import msg
from core.earth.time import utc_from_tt
from core.optics.cameras.camera import look_angles_deg
from core.optics.cameras.lens import Lens
from core.results.result import Result
from core.scenario.model import Scenario, plain_data
from core.scenario.views.lenses import Settled, settled
from core.scenario.views.stands import Stand
from core.studies.conjugation.roles import ROLES, about
from core.studies.conjugation.settings import Settings


@dataclass(frozen=True, eq=False)
class Lenses:
    """By the channels that own them. Only those that depend on the frames are here."""

    found: Mapping[str, Settled]

    def put_into(self, scenario: Scenario[Settings]) -> Scenario[Settings]:
        return _with(scenario, {role: each.lens for role, each in self.found.items()})

    @property
    def notes(self) -> list[str]:
        return [about(role, note) for role, each in self.found.items() for note in each.notes]

    @property
    def arrays(self) -> dict[str, Any]:
        return {
            f"{role}_lens": np.array(json.dumps(plain_data(each.lens), default=str))
            for role, each in self.found.items()
        }

    @property
    def tables(self) -> tuple[Table, ...]:
        fits = {role: each.fit for role, each in self.found.items() if each.fit}
        if not fits:
            return ()
        parts = [
            (
                np.full(len(fit.stars), list(ROLES).index(role)),
                fit.sky.names[fit.stars],
                fit.sky.magnitudes[fit.stars],
                *fit.pixels.T,
                *look_angles_deg(fit.sky.directions[fit.stars]),
                fit.misses_deg,
                np.full(len(fit.stars), fit.tt_s),
            )
            for role, fit in fits.items()
        ]
        roles, names, magnitudes, rows, cols, azimuth_deg, elevation_deg, misses_deg, tt_s = map(
            np.concatenate, zip(*parts, strict=True)
        )
        columns = [
            column("channel", msg("Channel"), roles, choices=ROLES),
            column("name", msg("Name"), names),
            column("magnitude", msg("Star's magnitude"), magnitudes, 1),
            column("row", msg("Row"), rows, 2),
            column("col", msg("Column"), cols, 2),
            column("azimuth_deg", msg("Azimuth"), azimuth_deg, 3),
            column("elevation_deg", msg("Elevation"), elevation_deg, 3),
            column("residual_deg", msg("Residual"), misses_deg, 3),
            column("time", msg("Time"), utc_from_tt(tt_s)),
        ]
        return (table("stars", msg("Stars"), columns),)


def lenses_of(settings: Settings, stands: Mapping[str, Stand], progress: Progress) -> Lenses:
    found = {}
    for role, channel in settings.channels.items():
        if channel.camera == "station" and channel.lens and channel.lens.needs_frames:
            with blamed_on("conjugation", role, "lens"):
                share = progress.part(0, 1, msg("Finding the lens"))
                found[role] = settled(channel, stands[role], share)
    return Lenses(found)


def as_found(result: Result) -> Scenario[Settings]:
    """The result's scenario, with the lenses that its run found."""
    lenses = {
        role: validate(Lens, json.loads(str(result.arrays[f"{role}_lens"])))
        for role in ROLES
        if f"{role}_lens" in result.arrays
    }
    return _with(result.scenario, lenses)


def _with(scenario: Scenario[Settings], lenses: Mapping[str, Lens]) -> Scenario[Settings]:
    settings = scenario.settings
    channels = {
        role: settings.channels[role].model_copy(update={"lens": lens})
        for role, lens in lenses.items()
    }
    return replace(scenario, settings=settings.model_copy(update=channels))

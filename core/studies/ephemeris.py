"""Positions along the orbit."""

from typing import Literal

import numpy as np

from core.base.model import Model, ask
from core.base.progress import Progress
from core.base.table import column, table
from core.base.text import msg
from core.earth.time import instants, tt_from_utc
from core.studies.orbits import orbit_notes, orbit_provenance, trajectories_of
from core.studies.result import Result
from core.studies.scenario import Scenario

Parameter = Literal["x_gcrs_km", "y_gcrs_km", "z_gcrs_km", "x_itrs_km", "y_itrs_km", "z_itrs_km"]


class Settings(Model):
    step_s: float = ask(msg("Step"), 60.0, ge=0.001)
    parameters: tuple[Parameter, ...] = ask(
        msg("Parameters"), ("x_gcrs_km", "y_gcrs_km", "z_gcrs_km")
    )


def run(scenario: Scenario[Settings], progress: Progress) -> Result:
    span, satellites = scenario.needed_span(), scenario.satellites_named(())[:1]
    step = np.timedelta64(round(scenario.settings.step_s * 1e6), "us")
    utc = np.r_[
        np.arange(instants(span.start)[()], instants(span.last)[()], step), instants(span.last)
    ]
    (trajectory,) = trajectories_of(satellites, scenario.forces, span.tt_s, progress)
    tt_s = tt_from_utc(utc)
    frames = {"gcrs": trajectory.position_gcrs_km(tt_s), "itrs": trajectory.position_itrs_km(tt_s)}
    columns = [
        column(id, id, frames[id[2:6]][:, "xyz".index(id[0])])
        for id in scenario.settings.parameters
    ]
    rows = table("ephemeris", msg("Ephemeris"), [column("time", msg("Time"), utc), *columns])
    notes = orbit_notes([trajectory])
    return Result(scenario, (rows,), notes=notes, provenance=orbit_provenance(scenario))

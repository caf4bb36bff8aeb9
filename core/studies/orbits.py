"""From a scenario's satellites to trajectories and attitudes, whatever their source."""

from collections.abc import Sequence
from typing import Any

from core.base.errors import InputError
from core.base.intervals import Intervals
from core.base.parallel import map_threads
from core.base.progress import Progress
from core.base.text import msg
from core.optics.pointing import Attitude, attitude_by_law
from core.orbit.forces import Forces
from core.orbit.propagation import propagate
from core.orbit.trajectory import Trajectory
from core.studies.scenario import Scenario
from core.studies.sections import Satellite


def trajectories_of(
    satellites: Sequence[Satellite],
    forces: Forces,
    span_tt_s: tuple[float, float],
    progress: Progress,
) -> list[Trajectory]:
    """Each satellite's trajectory over a span, computed side by side."""
    progress.report(0, msg("Propagating the orbits"))
    return map_threads(
        lambda job: propagate(job[0], forces, *span_tt_s, job[1]),
        zip(satellites, progress.shares(len(satellites)), strict=True),
    )


def attitude_of(satellite: Satellite) -> Attitude:
    return attitude_by_law(satellite.imager.pointing)


def common_span(trajectories: Sequence[Trajectory], span: Intervals) -> Intervals:
    """The part of a span in which all the trajectories exist; an error if there is none."""
    for trajectory in trajectories:
        span &= trajectory.span
        if not len(span):
            cause = trajectory.notes[-1] if trajectory.notes else ""
            raise InputError(msg("There is no orbit in this span. {cause}", cause=cause), "span")
    return span


def orbit_notes(trajectories: Sequence[Trajectory]) -> tuple[str, ...]:
    return tuple(note for trajectory in trajectories for note in trajectory.notes)


def orbit_provenance(scenario: Scenario[Any]) -> dict[str, str]:
    return {"gravity": f"EGM2008 ({scenario.forces.gravity_degree})"}

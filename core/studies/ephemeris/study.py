"""Running the ephemeris study."""

from collections.abc import Iterator, Sequence

import numpy as np

from core.base.arrays import Floats, Instants
from core.base.errors import InputError, blamed_on
from core.base.intervals import Intervals
from core.base.layer import Layer
from core.base.progress import Progress
from core.base.table import column, table
from core.base.text import msg
from core.earth.orientation import orientation_notes
from core.earth.time import instants, tt_from_utc
from core.formats.tables.reader import Field
from core.magnetic.model import FieldModel
from core.orbit.trajectory import Trajectory
from core.parameters.catalogue import beside
from core.parameters.evaluation import Evaluator
from core.parameters.sight import Aim
from core.results.columns import joined_column
from core.results.ground_tracks import (
    footpoint_layers,
    place_track,
    row_places,
    thinned,
    track_layers,
)
from core.results.notes import keyed
from core.results.result import Result
from core.scenario.aims import aims_of, unseen_notes
from core.scenario.geophysics import (
    check_table_size,
    field_model,
    read_timed_table,
    uncovered_notes,
)
from core.scenario.model import Scenario
from core.scenario.sections import MAX_SPAN_DAYS
from core.scenario.trajectories import (
    common_span,
    orbit_notes,
    orbit_provenance,
    trajectories_of,
)
from core.studies.ephemeris.settings import Settings


def run(scenario: Scenario[Settings], progress: Progress) -> Result:
    settings = scenario.settings
    satellites = scenario.satellites_named(settings.satellites, "ephemeris", "satellites")
    utc, notes = _times(scenario, len(satellites))
    tt_s = tt_from_utc(utc)
    span_tt_s = float(tt_s.min()), float(tt_s.max())
    evaluator = Evaluator(
        settings.column_ids,
        field_model(scenario.magnetic),
        settings.footpoint_km,
        settings.conjugate_point,
        forces=scenario.forces,
    )
    with blamed_on(*(("span",) if settings.sampling == "step" else _times_key(settings))):
        evaluator.check(tt_s)

    aims: Sequence[Aim | None] = [None] * len(satellites)
    if any(each.needs_imager for each in evaluator.parameters):
        aims = aims_of(
            satellites, settings.channels, settings.layer_km, settings.pixel, "ephemeris"
        )

    trajectories = trajectories_of(satellites, scenario.forces, span_tt_s, progress.part(0, 0.15))
    if all(
        each.first_tt_s > span_tt_s[1] or each.last_tt_s < span_tt_s[0] for each in trajectories
    ):
        common_span(trajectories, Intervals.between(*span_tt_s))  # raises, and says why
    shares = progress.part(0.15, 0.95, msg("Computing the parameters")).shares(len(satellites))
    blocks = [
        evaluator.along(trajectory, tt_s, share, aim=aim)
        for aim, trajectory, share in zip(aims, trajectories, shares, strict=True)
    ]
    names = [each.name for each in satellites]
    head = [column("time", msg("Time"), np.tile(utc, len(names)), _decimals(utc))]
    if len(names) > 1:
        owner = np.repeat(np.arange(len(names), dtype=np.int16), len(utc))
        head.append(column("satellite", msg("Satellite"), owner, choices={n: n for n in names}))
    body = [joined_column([block.pop(0) for block in blocks]) for _ in evaluator.parameters]
    rows = table("ephemeris", msg("Ephemeris"), head + body)

    return Result(
        scenario,
        (rows,),
        layers=(
            *track_layers(names, trajectories, span_tt_s),
            *footpoint_layers(rows, names),
            *_observed_layers(evaluator, names, trajectories, aims, tt_s),
        ),
        arrays=row_places(trajectories, tt_s),
        notes=(
            *notes,
            *orbit_notes(trajectories),
            *evaluator.notes(*span_tt_s),
            *uncovered_notes(rows),
            *unseen_notes(rows),
            *orientation_notes(*span_tt_s),
        ),
        provenance=orbit_provenance(scenario) | evaluator.provenance,
    )


def _observed_layers(
    evaluator: Evaluator,
    names: Sequence[str],
    trajectories: Sequence[Trajectory],
    aims: Sequence[Aim | None],
    tt_s: Floats,
) -> Iterator[Layer]:
    """A track for each height at which something was asked of the observed place."""
    drawn_tt_s = thinned(np.broadcast_to(np.sort(tt_s), (len(names), len(tt_s))))[0]
    for height_km, parameter in {
        p.height_km: p for p in evaluator.parameters if p.observed
    }.items():
        place = Evaluator([beside(parameter, id) for id in ("lat_deg", "lon_deg")], FieldModel())
        own = [
            [each.values for each in place.along(trajectory, drawn_tt_s, aim=aim)]
            for trajectory, aim in zip(trajectories, aims, strict=True)
        ]
        lat_deg, lon_deg = np.swapaxes(own, 0, 1)
        yield from place_track("observed", height_km, lat_deg, lon_deg, names)


def _times(scenario: Scenario[Settings], satellites: int) -> tuple[Instants, tuple[str, ...]]:
    settings = scenario.settings
    notes: tuple[str, ...] = ()
    width, key = len(settings.column_ids), _times_key(settings)
    if settings.sampling == "step":
        span = scenario.needed_span()
        first, last = instants(span.start)[()], instants(span.last)[()]
        cut = first + np.timedelta64(round((settings.length_h or 0) * 3.6e9), "us")
        if settings.length_h and cut < last:
            text = msg(
                "Only the first {hours:g} h of the span are given. For all of it, clear {field}.",
                field=keyed(msg("“Only the first”"), "length_h"),
                hours=settings.length_h,
            )
            last, notes = cut, (text,)
        step = np.timedelta64(round(settings.step_s * 1e6), "us")
        count = 1 - int((first - last) // step)
        check_table_size(satellites * count, width, *key)
        return np.minimum(first + step * np.arange(count), last), notes
    if settings.sampling == "file" and settings.times_file:
        with blamed_on(*key):
            given = read_timed_table(settings.times_file, [Field("time", "time")])
        utc, notes = given["time"], given.notes
    else:
        utc = np.array([instants(each) for each in settings.times])
    if utc.max() - utc.min() > np.timedelta64(MAX_SPAN_DAYS, "D"):
        raise InputError(msg("A span is at most {days} days.", days=MAX_SPAN_DAYS), *key)
    check_table_size(satellites * len(utc), width, *key)
    return utc, notes


def _times_key(settings: Settings) -> tuple[str, str]:
    return "ephemeris", {"step": "step_s", "list": "times", "file": "times_file"}[settings.sampling]


def _decimals(utc: Instants) -> int:
    return 3 if np.any(utc != utc.astype("datetime64[s]")) else 0

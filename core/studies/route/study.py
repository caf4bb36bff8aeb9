"""When a constellation can see a route, and how long the gaps are."""

from collections.abc import Sequence

import numpy as np

from core.base.arrays import Ints
from core.base.errors import InputError, blamed_on
from core.base.intervals import Intervals
from core.base.layer import Layer, path_layer, point_layer
from core.base.parallel import map_threads
from core.base.progress import Progress
from core.base.table import Table
from core.base.text import msg
from core.earth.constants import DAY_S
from core.formats.shapes.routes import Waypoints, read_route
from core.optics.routes.route import SPHERE, Chain, Ground, Route
from core.optics.routes.watch import CHORD_KM
from core.results.columns import by_satellite
from core.results.result import Result
from core.scenario.model import Scenario
from core.scenario.trajectories import orbit_provenance
from core.studies.route import tables
from core.studies.route.by_type import type_names, types_table
from core.studies.route.fleet import ground_of, members_of
from core.studies.route.settings import Settings
from core.studies.route.survey import Survey, Surveyor

MAX_SATELLITE_DAYS = 400_000
MAX_DRAWN = 20_000
_KEPLER_DAYS = 3


def run(scenario: Scenario[Settings], progress: Progress) -> Result:
    settings, span = scenario.settings, scenario.needed_span().interval
    is_analytic, days = settings.method == "analytic", span.duration_s[0] / DAY_S
    waypoints = _waypoints(settings)
    notes = list(waypoints.notes)
    members = members_of(scenario, notes)
    if len(members) * days > MAX_SATELLITE_DAYS:
        text = msg(
            "For {count} satellites the span is at most {days} days.",
            count=len(members),
            days=MAX_SATELLITE_DAYS // len(members),
        )
        raise InputError(text, "span")
    ground = ground_of(settings)
    surveyor = Surveyor(scenario, Route(*waypoints[:2], ground), MAX_DRAWN // len(members))
    progress.report(0, msg("Searching for passes"))
    surveys = map_threads(
        lambda job: surveyor.survey(*job), zip(members, progress.shares(len(members)), strict=True)
    )
    start_s = np.concatenate([each.passes.start_s for each in surveys])
    end_s = np.concatenate([each.passes.end_s for each in surveys])
    order, gaps = np.argsort(start_s, kind="stable"), span - Intervals.merged(start_s, end_s)
    types = type_names(surveys)
    passes = tables.passes_table(surveys, types, order, surveyor, span, settings.vehicle)
    notes += [note for each in surveys for note in each.notes]
    notes += surveyor.region.notes
    if is_analytic and days > _KEPLER_DAYS:
        notes.append(
            msg(
                "The analytic method leaves out the Earth's oblateness, which shifts passes by "
                "minutes a day. For real times, choose the numerical method."
            )
        )
    if any(len(each.passes) > MAX_DRAWN // len(members) for each in surveys):
        count = MAX_DRAWN // len(members)
        notes.append(msg("The map shows the first {count} swaths of each satellite.", count=count))
    if not len(passes):
        notes.append(_why_none(surveys, settings.region))
    if settings.vehicle and len(passes) and passes.column("vehicle_seen").missing.all():
        notes.append(msg("No pass falls within the vehicle's trip."))
    return Result(
        scenario,
        (
            passes,
            tables.summary_table(surveys, passes, gaps, span, surveyor.chain.length_km),
            tables.satellites_table(surveys, types, span),
            tables.gaps_table(gaps, span),
            tables.windows_table(surveys, span),
            types_table(surveys, types, span),
        ),
        (*_layers(surveys, order, passes, surveyor.chain, ground), *surveyor.region.layers()),
        notes=tuple(notes),
        provenance={"gravity": "Kepler"} if is_analytic else orbit_provenance(scenario),
    )


def _waypoints(settings: Settings) -> Waypoints:
    if settings.path == "points" or not settings.file:
        return Waypoints(*settings.typed_deg)
    with blamed_on("route", "file"):
        return read_route(settings.file)


def _why_none(surveys: Sequence[Survey], region: str | None) -> str:
    if all(each.circle and not any(map(len, each.windows)) for each in surveys):
        return msg("The route is beyond the reach of every orbit.")
    if region:
        return msg("No satellite sees the part of the route that lies in “{name}”.", name=region)
    return msg("No satellite sees the route in this span.")


def _layers(
    surveys: Sequence[Survey], order: Ints, passes: Table, chain: Chain, ground: Ground
) -> tuple[Layer, ...]:
    first = np.cumsum([0, *(len(each.passes) for each in surveys)])
    drawn = np.concatenate([first[k] + each.swath_pass for k, each in enumerate(surveys)])
    rows = np.argsort(order)[drawn]
    rings = zip(*ground.lat_lon_deg(np.concatenate([each.swaths for each in surveys])), strict=True)
    seen_rows = np.unique(rows)
    seen = Intervals(passes["from_km"][seen_rows], passes["to_km"][seen_rows])
    distance_km, owner = seen.sample(CHORD_KM / 2, most=100)
    offsets = np.searchsorted(owner, np.arange(len(seen) + 1))
    lat_deg, lon_deg = SPHERE.lat_lon_deg(chain.at(distance_km)[1])
    place = passes["lat_deg"], passes["lon_deg"]
    crossings = [point_layer("crossings", msg("Crossings"), *place, np.arange(len(passes)))]
    swaths = [path_layer("swaths", msg("Swaths"), rings, rows, kind="areas")]
    if names := [each.member.name for each in surveys if each.member.satellite]:
        owners = np.repeat(np.arange(len(names)), np.diff(first))[order]
        crossings = by_satellite(crossings[0], names, owners)
        swaths = by_satellite(swaths[0], names, owners[rows])
    layers = (
        *swaths,
        path_layer("route", msg("Route"), [SPHERE.lat_lon_deg(chain.up)]),
        Layer("seen", msg("Stretches seen"), "lines", lat_deg, lon_deg, offsets, seen_rows),
        *crossings,
    )
    return tuple(filter(len, layers))

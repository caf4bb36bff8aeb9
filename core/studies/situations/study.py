"""Running the situations study."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from core.base.arrays import floats
from core.base.errors import InputError, blamed_on
from core.base.intervals import Intervals
from core.base.layer import Layer
from core.base.model import unknown_name
from core.base.progress import Progress
from core.base.table import Table, column, table
from core.base.text import msg
from core.earth.constants import MEAN_RADIUS_KM, ROTATION_RAD_S
from core.optics.imager import Imager
from core.parameters.catalogue import beside, parameter_named
from core.parameters.sight import Aim
from core.results.columns import cut_column, place_columns, station_layer
from core.results.ground_tracks import place_titles
from core.results.result import Result
from core.scenario.aims import aims_of
from core.scenario.geophysics import field_model
from core.scenario.model import Scenario
from core.scenario.sections import Satellite
from core.scenario.trajectories import (
    common_span,
    orbit_notes,
    orbit_provenance,
    trajectories_of,
)
from core.search.findings import (
    Finding,
    Funnel,
    TrackTimes,
    check_event_count,
    check_group_count,
    event_columns,
    gathered,
    groups,
    long_in_groups,
    name_column,
    own_spans,
)
from core.search.region import STEP_KM, Place, RegionFilter
from core.studies.situations.measures import Craft, World
from core.studies.situations.search import sifted, values_of
from core.studies.situations.settings import Settings, leaves
from core.studies.situations.wording import of_satellite

MAX_STEPS = 50_000_000
_STEP_RAD, _USUAL_STEP_S = 1 / 16, 60.0  # the orbit's turn in a step, and its time in a low orbit
_ATTITUDE_FILE_STEP_S = 5.0
_TRACK_POINTS = 1_000_000


def run(scenario: Scenario[Settings], progress: Progress) -> Result:
    settings, span = scenario.settings, scenario.needed_span()
    plain = [each for _, each in leaves(settings.conditions)]
    subjects, named = _satellites(scenario)
    region = RegionFilter(scenario)
    wanted = {each.station for each in plain}
    stations = {each.name: each for each in scenario.stations if each.name in wanted}
    world = World(
        settings, field_model(scenario.magnetic), scenario.forces, {}, stations, span.tt_s[0]
    )
    evaluator = world.evaluator(*settings.parameter_names)
    with blamed_on("span"):
        evaluator.check(floats(span.tt_s))
    aims = any(each.needs_imager for each in evaluator.parameters)
    by_name = {each.name: each for each in scenario.satellites}
    used = [by_name[name] for name in dict.fromkeys([*subjects, *named])]
    world = replace(world, crafts=_crafts(scenario, used, aims, progress.part(0, 0.25)))
    trajectories = [each.trajectory for each in world.crafts.values()]
    within = common_span([world.crafts[name].trajectory for name in named], span.interval)

    crafts = [world.crafts[name] for name in subjects]
    shares = progress.part(0.25, 0.9, msg("Applying the conditions")).shares(len(crafts))
    funnels = [
        sifted(world, craft, within, share) for craft, share in zip(crafts, shares, strict=True)
    ]
    together = _together(settings.group_size, funnels)
    for group, funnel in together.items():
        names = dict.fromkeys([*(subjects[k] for k in group), *named])
        funnel.keep_in(region, (_ground_track(world.crafts[name]) for name in names), progress)
    found, notes = _long(settings, together, funnels)
    check_event_count(total := sum(len(each) for each in found.values()))
    # An empty table still has its columns, from the first group.
    listed = found or {tuple(range(settings.group_size)): within[:0]}
    shares = progress.part(0.9, 1, msg("Measuring the events")).shares(len(listed))
    findings = [
        _finding(
            world, [subjects[k] for k in group], named, events, len(events) / max(total, 1), share
        )
        for (group, events), share in zip(listed.items(), shares, strict=True)
    ]
    gap_notes = [each.gap_note() for each in world.with_gaps.values()]
    rows, layers, arrays = gathered(msg("Situations"), findings)
    return Result(
        scenario,
        (rows, _condition_table(subjects, funnels)),
        layers=(*layers, station_layer(list(stations.values())), *region.layers()),
        arrays=arrays,
        notes=(
            *notes,
            *orbit_notes(trajectories),
            *evaluator.notes(*span.tt_s),
            *gap_notes,
            *region.notes,
        ),
        provenance=orbit_provenance(scenario) | evaluator.provenance,
    )


def _satellites(scenario: Scenario[Settings]) -> tuple[list[str], list[str]]:
    """Those that the conditions are tried on in turn, and those that the conditions name."""
    settings, key = scenario.settings, ("situations", "satellites")
    # The ticks of the mission matter only to a condition that names no satellite.
    all_name_one = all(each.satellite for _, each in leaves(settings.conditions))
    everyone = [each.name for each in scenario.satellites if all_name_one]
    chosen = scenario.satellites_named(settings.satellites or everyone, *key)
    named: dict[str, None] = {}
    partners: set[str | None] = set()
    for path, each in leaves(settings.conditions):
        for field in ("satellite", "other_satellite", "station"):
            pool = scenario.stations if field == "station" else scenario.satellites
            known, name = [item.name for item in pool], getattr(each, field)
            if name and name not in known:
                text = unknown_name(name, known) if known else msg("This study needs a station.")
                raise InputError(text, *path, field)
        named |= dict.fromkeys(filter(None, (each.satellite, each.other_satellite)))
        if not each.satellite:
            partners.add(each.other_satellite)
    if not partners:
        if settings.group_size > 1:
            text = msg("Every condition names its satellite, so this must be 1.")
            raise InputError(text, "situations", "group_size")
        return list(named)[:1], list(named)
    subjects = [each.name for each in chosen if each.name not in partners]
    if len(subjects) < settings.group_size:
        needed = settings.group_size + len(chosen) - len(subjects)
        text = msg("At least {count} satellites are needed.", count=needed)
        raise InputError(text, *(key if settings.satellites else ("satellites",)))
    check_group_count(math.comb(len(subjects), settings.group_size), *key)
    return subjects, list(named)


def _crafts(
    scenario: Scenario[Settings], satellites: Sequence[Satellite], aims: bool, progress: Progress
) -> dict[str, Craft]:
    settings, span, crafts = scenario.settings, scenario.needed_span(), {}
    if len(satellites) * np.ptp(span.tt_s) > MAX_STEPS * (settings.step_s or _USUAL_STEP_S):
        text = msg("The search would take more than {limit} steps.", limit=MAX_STEPS)
        raise InputError(text, *(("situations", "step_s") if settings.step_s else ("span",)))
    sights: Sequence[Aim | None] = [None] * len(satellites)
    if aims:
        sights = aims_of(
            satellites, settings.channels, settings.layer_km, settings.pixel, "situations"
        )
    else:  # the imagers play no part, so their files are not read
        satellites = [each.model_copy(update={"imager": Imager()}) for each in satellites]
    trajectories = trajectories_of(satellites, scenario.forces, span.tt_s, progress)
    spans = own_spans(trajectories, span.interval)
    for satellite, aim, trajectory, own in zip(
        satellites, sights, trajectories, spans, strict=True
    ):
        rate_rad_s = ROTATION_RAD_S + (trajectory.envelope(own).max_rate_rad_s if len(own) else 0)
        slews = satellite.imager.pointing.law == "file"
        step_s = settings.step_s or (_ATTITUDE_FILE_STEP_S if slews else _STEP_RAD / rate_rad_s)
        crafts[satellite.name] = Craft(satellite.name, trajectory, aim, own, step_s)
    return crafts


def _together(size: int, funnels: Sequence[Funnel]) -> dict[tuple[int, ...], Funnel]:
    own = {k: each.intervals for k, each in enumerate(funnels)}
    return {
        group: funnels[group[0]] if size == 1 else Funnel(shared)
        for group, shared in groups(own, size)
    }


def _ground_track(craft: Craft) -> Place:
    """Its step is the orbit's, whatever step the user has set for the conditions."""
    rate_rad_s = ROTATION_RAD_S + craft.trajectory.envelope(craft.span).max_rate_rad_s
    return Place.under(craft.trajectory.position_itrs_km, STEP_KM / MEAN_RADIUS_KM / rate_rad_s)


def _long(
    settings: Settings, together: Mapping[tuple[int, ...], Funnel], funnels: Sequence[Funnel]
) -> tuple[dict[tuple[int, ...], Intervals], tuple[str, ...]]:
    """The events of each group that has any, and the reason if none has."""
    condition = msg("{count} satellites meet the conditions at once", count=settings.group_size)
    found, notes = long_in_groups(together, funnels, settings.min_duration_s, condition)
    return {group: each for group, each in found.items() if len(each)}, notes


def _finding(
    world: World,
    group: Sequence[str],
    named: Sequence[str],
    events: Intervals,
    share_of_events: float,
    progress: Progress,
) -> Finding:
    plain = [each for _, each in leaves(world.settings.conditions)]
    names, middle_tt_s = (
        list(dict.fromkeys([*group, *named])),
        events.start_s + events.duration_s / 2,
    )
    crafts = [world.crafts[name] for name in names]
    first, span = crafts[0], crafts[0].span
    for craft in crafts:
        span &= craft.span
    lat_deg, lon_deg, alt_km = first.trajectory.geodetic(middle_tt_s)
    values = values_of(world, first, middle_tt_s, progress)
    columns = [
        name_column("satellites", msg("Satellites"), "; ".join(names), len(events)),
        *event_columns(events),
        *place_columns(lat_deg, lon_deg),
        column("alt_km", msg("Height"), alt_km, 0),
        *(
            replace(value, id=f"value_{n}", label=of_satellite(condition, value.label))
            for n, (condition, value) in enumerate(zip(plain, values, strict=True), 1)
        ),
        cut_column(events, span),
    ]
    points = round(share_of_events * _TRACK_POINTS)
    times = TrackTimes.of(events, min(each.step_s for each in crafts) / 2, points)
    layers = [
        times.layer(
            f"tracks_{list(world.crafts).index(craft.name) + 1}",
            msg("Track of {name}", name=craft.name),
            craft.name,
            *craft.trajectory.geodetic(times.tt_s)[:2],
        )
        for craft in crafts
    ]
    layers += [each for craft in crafts for each in _observed_layers(world, craft, times)]
    return Finding(columns, layers, times)


def _observed_layers(world: World, craft: Craft, times: TrackTimes) -> Iterator[Layer]:
    """A track for each height at which a condition is on the observed place."""
    asked = map(parameter_named, world.settings.parameter_names)
    for height_km, parameter in {each.height_km: each for each in asked if each.observed}.items():
        id, label = place_titles("observed", height_km)
        place = world.evaluator(beside(parameter, "lat_deg"), beside(parameter, "lon_deg"))
        yield times.layer(
            f"{id}_{list(world.crafts).index(craft.name) + 1}",
            msg("{name}: {layer}", name=craft.name, layer=label),
            craft.name,
            *(each.values for each in place.along(craft.trajectory, times.tt_s, aim=craft.aim)),
        )


def _condition_table(subjects: Sequence[str], funnels: Sequence[Funnel]) -> Table:
    rows = [
        (name, *stage)
        for name, each in zip(subjects, funnels, strict=True)
        for stage in each.stages
    ]
    names, conditions, counts, seconds = zip(*rows, strict=True)
    return table(
        "conditions",
        msg("What each condition left"),
        [
            column("satellite", msg("Satellite"), names),
            column("condition", msg("Condition"), conditions),
            column("count", msg("Intervals"), counts),
            column("duration_min", msg("Total duration"), floats(seconds) / 60, 1),
        ],
    )

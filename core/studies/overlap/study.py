"""Running the overlap study."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from core.base.arrays import Floats
from core.base.finder import find_intervals
from core.base.intervals import Intervals
from core.base.layer import Layer, path_layer, point_layer
from core.base.progress import Progress
from core.base.table import Table, column
from core.base.text import msg
from core.earth.bodies import sun_gcrs_km
from core.earth.celestial import direction
from core.earth.ellipsoid import geodetic_from_itrs
from core.optics.shadow import shadow_depth_rad
from core.results.columns import station_layer, track_layer
from core.results.result import Result
from core.scenario.model import Scenario, ticked_stations
from core.scenario.trajectories import orbit_notes, orbit_provenance, trajectories_of
from core.search.region import RegionFilter
from core.studies.overlap.events import Events, Search, chosen_pair, chosen_stations
from core.studies.overlap.heights import accuracy_column
from core.studies.overlap.replay import replay_arrays
from core.studies.overlap.settings import Settings
from core.studies.overlap.tables import band_table, event_table, imager_table, summary_table

_NOTABLE_MISS_PCT = 1.0


def run(scenario: Scenario[Settings], progress: Progress) -> Result:
    settings, span = scenario.settings, scenario.needed_span()
    satellites = chosen_pair(scenario)
    # Wrong names are refused before the orbits are integrated.
    outlooks = settings.on_one_layer(satellites)
    chosen_stations(scenario)
    RegionFilter(scenario)
    trajectories = trajectories_of(satellites, scenario.forces, span.tt_s, progress.part(0, 0.4))
    search = Search(scenario, trajectories, progress.part(0.4, 0.5, msg("Searching for overlaps")))
    found = search.without_moon(progress.part(0.5, 0.7))
    measuring = progress.part(0.7, 0.85, msg("Measuring the events"))
    any_moon = search.measure(found, measuring)
    thin_moon = search.measure(search.with_thin_moon(found, measuring), measuring, any_moon)
    events = thin_moon if settings.moon.required else any_moon
    stations = search.watch.names_under(
        search.close_up, events.intervals, progress.part(0.85, 0.92)
    )

    listed, imagers = event_table(search, events, stations), imager_table(search, outlooks)
    added = [accuracy_column(search, events)]
    if search.region:
        is_inside = search.region.holds(direction(events.lat_deg, events.lon_deg))
        added.append(column("peak_in_region", msg("Peak in the region"), is_inside))
    notes = [] if len(events.intervals) else [*search.why_none(progress.part(0.92, 1))]
    notes += [*orbit_notes(trajectories), *search.notes()]
    return Result(
        scenario,
        (
            replace(listed, columns=(*listed.columns, *added)),
            summary_table(any_moon, thin_moon, settings.polar_lat_deg),
            imagers,
            band_table(any_moon, thin_moon, settings.polar_lat_deg),
        ),
        layers=(*_layers(search, events), *ground_layers(scenario, search)),
        arrays=replay_arrays(search, events.intervals),
        notes=(*notes, *_miss_notes(imagers)),
        provenance=orbit_provenance(scenario) | search.aurora_provenance(),
    )


def _miss_notes(imagers: Table) -> Iterator[str]:
    rows = zip(imagers["satellite"], imagers["miss_pct"], imagers["shadow_miss_pct"], strict=True)
    for name, miss_pct, shadow_pct in rows:
        if shadow_pct >= _NOTABLE_MISS_PCT:
            yield msg(
                "The imager of {name} misses the layer {all:.0f} % of the time, and "
                "{dark:.0f} % of its time in shadow.",
                name=name,
                all=float(miss_pct),
                dark=float(shadow_pct),
            )


def _layers(search: Search, events: Events) -> Iterator[Layer]:
    geometry, rows = search.geometry, np.arange(len(events.intervals))
    first = geometry.platforms[0]
    tracks = track_layer(
        "shadow_tracks",
        msg("Track of {name} in shadow", name=first.name),
        _shadow_passes(search, events),
        first.trajectory.geodetic,
        search.smooth_step_s / 2,
        faint=True,
    )
    yield replace(tracks, satellite=first.name)
    for number, rings_km in enumerate(geometry.outlines_itrs_km(events.peak_tt_s)):
        name = geometry.platforms[number].name
        footprints = path_layer(
            f"footprints_{number + 1}",
            msg("Footprints of {name}", name=name),
            zip(*geodetic_from_itrs(rings_km)[:2], strict=True),
            rows,
            kind="areas",
            faint=True,
        )
        yield replace(footprints, satellite=name)
    yield overlap_track_layer(search, events)
    yield point_layer("peaks", msg("Peak"), events.lat_deg, events.lon_deg, rows)
    for number, each in enumerate(geometry.platforms, 1):
        label, step_s = msg("Track of {name}", name=each.name), search.smooth_step_s / 2
        own = track_layer(
            f"tracks_{number}",
            label,
            events.intervals,
            each.trajectory.geodetic,
            step_s,
            faint=True,
        )
        yield replace(own, satellite=each.name)


def ground_layers(scenario: Scenario[Settings], search: Search) -> list[Layer]:
    """The stations and the region."""
    stations = ticked_stations(scenario, *scenario.settings.near.stations)
    return [station_layer(stations), *search.region.layers()]


def overlap_track_layer(search: Search, events: Events) -> Layer:
    def centres_deg(tt_s: Floats) -> tuple[Floats, Floats, Floats]:
        return geodetic_from_itrs(search.close_up.centres_itrs_km(tt_s))

    step_s = search.overlap_step_s
    return track_layer("overlap_tracks", msg("Overlap"), events.intervals, centres_deg, step_s)


def _shadow_passes(search: Search, events: Events) -> Intervals:
    """Each event, lengthened to the whole pass of the first satellite's ground track in shadow."""
    darkness, own = search.settings.darkness, events.intervals
    first, half_period_s = search.geometry.platforms[0], search.orbits[0].period_s / 2
    earliest_s, latest_s = own.start_s - half_period_s, own.end_s + half_period_s

    def depth_rad(tt_s: Floats) -> Floats:
        if darkness.of == "spacecraft":
            point_km = first.trajectory.position_gcrs_km(tt_s)
        else:
            point_km = search.geometry.sight_and_centre(first, tt_s)[1]
        return shadow_depth_rad(
            point_km, sun_gcrs_km(tt_s), darkness.edge, darkness.earth_radius_km
        )

    around = Intervals.merged(earliest_s, latest_s) & search.span
    passes = own | find_intervals(depth_rad, around, step_s=4 * search.smooth_step_s)
    passes = passes[passes.index_at(events.peak_tt_s)]
    return Intervals(np.maximum(passes.start_s, earliest_s), np.minimum(passes.end_s, latest_s))

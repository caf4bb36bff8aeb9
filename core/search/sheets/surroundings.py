"""The stations near an event, the Sun and the Moon over it, and its place against the oval."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from core.base.arrays import Floats, angle_rad, floats, unit
from core.base.model import label_of
from core.base.table import Column, Table, column, table
from core.base.text import msg
from core.earth.celestial import direction, latitude_deg, longitude_deg
from core.earth.constants import MEAN_RADIUS_KM
from core.earth.ellipsoid import itrs_from_geodetic
from core.earth.horizon import Observer
from core.earth.time import utc_from_tt
from core.magnetic.model import FieldModel
from core.magnetic.settings import Magnetic
from core.parameters.evaluation import Evaluator
from core.results.sentences import amount
from core.scenario.geophysics import field_model
from core.scenario.sections import Station

NEAR_KM = 1500.0
"""Aurora at 110 km sets for a station at 1200 km; the red line's layer is seen from farther."""
_MOST_STATIONS, _PATH_POINTS = 6, 2000
_SKIES = {
    "day": msg("Daylight"),
    "civil": msg("Civil twilight"),
    "nautical": msg("Nautical twilight"),
    "astronomical": msg("Astronomical twilight"),
    "night": msg("Night"),
}
_SKY_EDGES_DEG = (-0.833, -6.0, -12.0, -18.0)  # the first is sunset, with refraction
_AGAINST_THE_OVAL = (
    *("cgm_lat_deg", "mlt_h", "oval_zone"),
    *("oval_poleward_lat_deg", "oval_equatorward_lat_deg"),
)


class Place(NamedTuple):
    """Where an event is at its peak. If it moves, `track` has times, latitudes and longitudes.

    A place `on_a_layer` is one that a station's camera would look at.
    """

    lat_deg: float
    lon_deg: float
    height_km: float = 0.0
    track: tuple[Floats, Floats, Floats] | None = None
    on_a_layer: bool = False


def station_table(
    place: Place, tt_s: float, stations: Sequence[Station], named: Sequence[str], notes: list[str]
) -> Table:
    """Those that the event names and others near it, each when the event comes nearest."""
    path_tt_s, path = _path(place, tt_s)
    sites = floats([(e.lat_deg, e.lon_deg, e.alt_km) for e in stations]).reshape(-1, 3)
    ups = direction(sites[:, 0], sites[:, 1])
    nearest = np.array([np.argmax(path @ up) for up in ups], int)
    distance_km = MEAN_RADIUS_KM * angle_rad(ups, path[nearest])
    is_named = np.array([each.name in named for each in stations], bool)
    near = np.flatnonzero(is_named | (distance_km <= NEAR_KM))
    rows = near[np.lexsort((distance_km[near], ~is_named[near]))][:_MOST_STATIONS]
    if len(near) > len(rows):
        notes.append(msg("More stations are near: {count:,}.", count=len(near) - len(rows)))
    elif stations and not len(near):
        text = msg(
            "No station is within {limit}. The nearest is {name}, at {distance}.",
            limit=amount(NEAR_KM, msg("km")),
            name=stations[int(distance_km.argmin())].name,
            distance=amount(distance_km.min(), msg("km")),
        )
        notes.append(text)
    when_s, under = path_tt_s[nearest[rows]], path[nearest[rows]]
    columns = [
        column("station", msg("Station"), np.array([stations[k].name for k in rows], object)),
        column("distance_km", msg("Ground distance"), distance_km[rows], 0),
    ]
    if place.track:
        columns.append(column("nearest_time", msg("Nearest at"), utc_from_tt(when_s), 0))
    if place.on_a_layer:
        columns += _sights(
            sites[rows],
            itrs_from_geodetic(latitude_deg(under), longitude_deg(under), place.height_km),
        )
    sun, sky, moon = _sky_columns(sites[rows], when_s)
    return table("stations", msg("Stations nearby"), [*columns, sun, sky, moon])


def _path(place: Place, tt_s: float) -> tuple[Floats, Floats]:
    """Times, and the verticals of the place at them: at the peak, and densely along its track."""
    at_peak = direction(floats(place.lat_deg), floats(place.lon_deg))
    track = np.array(place.track or np.empty((3, 0)))
    known_s, lat_deg, lon_deg = track[:, np.isfinite(track).all(axis=0)]
    if not len(known_s):
        return floats(tt_s), at_peak
    dense_s = np.linspace(known_s[0], known_s[-1], max(_PATH_POINTS, len(known_s)))
    ups = np.column_stack([np.interp(dense_s, known_s, x) for x in direction(lat_deg, lon_deg).T])
    return np.r_[tt_s, dense_s], np.vstack([at_peak, unit(ups)])


def _sights(sites: Floats, points_itrs_km: Floats) -> list[Column]:
    pairs = zip(sites, points_itrs_km, strict=True)
    angles_deg = floats([Observer(*site).angles_deg(point) for site, point in pairs]).reshape(-1, 2)
    return [
        column("place_azimuth_deg", msg("Azimuth"), angles_deg[:, 0], 0),
        column("place_elevation_deg", msg("Elevation"), angles_deg[:, 1], 0),
    ]


def _sky_columns(sites: Floats, tt_s: Floats) -> list[Column]:
    lat_deg, lon_deg, alt_km = sites.T
    zeniths = Evaluator(("sun_zenith_deg", "moon_zenith_deg"), FieldModel())
    sun_deg, moon_deg = (90 - e.values for e in zeniths.at_geodetic(lat_deg, lon_deg, alt_km, tt_s))
    return [
        column("sun_elevation_deg", msg("Sun's elevation"), sun_deg, 1),
        column("sky", msg("Sky"), np.digitize(sun_deg, _SKY_EDGES_DEG), choices=_SKIES),
        column("moon_elevation_deg", msg("Moon's elevation"), moon_deg, 1),
    ]


def moon_table(place: Place, tt_s: float) -> Table:
    """From the ground under the place."""
    ground = place.lat_deg, place.lon_deg, 0.0
    names = "moon_phase_pct", "moon_quarter", "moon_azimuth_deg"
    phase, quarter, azimuth = Evaluator(names, FieldModel()).at_geodetic(*ground, tt_s)
    sun, sky, moon = _sky_columns(floats([ground]), floats(tt_s))
    trends = {"waxing": msg("waxing"), "waning": msg("waning")}
    trend = column("moon_trend", msg("Moon"), quarter.values // 2, choices=trends)
    columns = replace(phase, decimals=0), trend, moon, replace(azimuth, decimals=0), sun, sky
    return table("moon", msg("Moon and Sun at the place"), columns)


def oval_table(place: Place, tt_s: float, magnetic: Magnetic, notes: list[str]) -> Table:
    model, times_s = field_model(magnetic), floats(tt_s)
    evaluator = Evaluator(_AGAINST_THE_OVAL, model)
    evaluator.check(times_s)
    columns = [replace(each, decimals=1) for each in evaluator.at_geodetic(*place[:3], tt_s)]
    notes += evaluator.notes(tt_s, tt_s)
    oval, drivers = magnetic.oval, model.drivers
    index = label_of(type(oval), oval.driver)
    if np.isnan(value := drivers.at(oval.driver, np.nan, times_s)[0]):
        value, label = getattr(oval, oval.driver), msg("{index}, assumed", index=index)
    elif oval.driver in drivers.series:
        label = msg("{index}, from the file", index=index)
    else:
        label = msg("{index}, as recorded", index=index)
    used = column(oval.driver, label, floats(value), int(oval.index != "al"))
    return table("oval", msg("Against the auroral oval"), [*columns, used])

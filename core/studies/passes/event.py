"""One pass, for the operator's sheet and the window's panel."""

from dataclasses import replace

import numpy as np

from core.base.progress import Progress
from core.base.table import column
from core.base.text import msg
from core.earth.ellipsoid import geodetic_from_itrs
from core.earth.horizon import Observer
from core.results.event import Event, curve_table, track_times, track_values
from core.results.result import Result
from core.scenario.channels import Outlook
from core.scenario.geophysics import field_model
from core.scenario.sections import Station
from core.search.sheets.draft import Draft
from core.search.sheets.pointing import Look, pointing_table, sight_table
from core.search.sheets.surroundings import Place
from core.studies.passes.piercing import pierce_columns, pierce_itrs_km

_FACTS = (
    *("max_elevation_deg", "edge_distance_km", "duration_min", "shadow"),
    *("channel", "height_km"),
)
_AZIMUTHS = ("start_azimuth_deg", "peak_azimuth_deg", "end_azimuth_deg")
_OF_A_PIERCE = ("pierce_lat_deg", "pierce_lon_deg", "field_angle_deg")


def event(result: Result, row: int, progress: Progress) -> Event:
    draft, settings = Draft(result, row, progress), result.scenario.settings
    (station,) = result.scenario.stations_named([draft["station"]])
    values = track_values(result, row)
    curve = column("edge_distance_km", msg("Distance to the edge"), values, 1)
    if settings.kind == "elevation":
        curve = column("elevation_deg", msg("Elevation"), values, 1)
    draft.curve, outlook = curve_table(track_times(result, row), curve), _outlook(draft)
    # The point over the station lies on another field line than the station itself.
    height_km = outlook.height_km if settings.kind == "footprint" else station.alt_km
    place = Place(station.lat_deg, station.lon_deg, height_km)
    with draft.attempt(msg("the pointing")):
        (platform,) = draft.platforms([outlook])
        look = Look.of(platform, draft.times_of(platform))
        draft.tables.append(sight_table(station, [look], draft.moments))
        if settings.kind != "elevation":
            draft.tables.append(pointing_table([look], draft.moments))
        elif settings.pierces:
            place = _pierced(draft, station, look) or place
    title = draft.title(msg("Pass"), [draft["satellite"], station.name])
    return draft.event(title, place, _FACTS if draft.tables else (*_FACTS, *_AZIMUTHS))


def _outlook(draft: Draft) -> Outlook:
    settings = draft.scenario.settings
    own = (e for e in settings.outlooks(draft.scenario) if e.satellite.name == draft["satellite"])
    if not settings.names_outlooks:
        return next(own)
    return next(
        e for e in own if (e.channel_name, e.height_km) == (draft["channel"], draft["height_km"])
    )


def _pierced(draft: Draft, station: Station, look: Look) -> Place | None:
    """Adds the pierce points to the last table. The one at the peak is the event's place."""
    observer, height_km = (
        Observer(station.lat_deg, station.lon_deg, station.alt_km),
        draft.scenario.settings.pierce_km,
    )
    points_km = pierce_itrs_km(observer, look.position_km, height_km)
    model = field_model(draft.scenario.magnetic)
    columns = pierce_columns(points_km, observer.itrs_km, look.tt_s, model, draft.progress)
    sight = draft.tables.pop()
    more = (each for each in columns if each.id in _OF_A_PIERCE)
    draft.tables.append(replace(sight, columns=(*sight.columns, *more)))
    lat_deg, lon_deg, _ = geodetic_from_itrs(points_km)
    if np.isnan(lat_deg[1]):
        return None
    draft.notes.append(
        msg(
            "The place is where the line of sight pierces {height:g} km at the peak.",
            height=height_km,
        )
    )
    return Place(lat_deg[1], lon_deg[1], height_km, on_a_layer=True)

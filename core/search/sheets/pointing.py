"""Where the imagers look during an event, and where a station sees the satellites."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.base.arrays import Floats, angle_rad, dot, norm, rotate, unit
from core.base.table import Column, Table, column, table
from core.base.text import msg
from core.earth.celestial import latitude_deg, longitude_deg
from core.earth.ellipsoid import geodetic_from_itrs, local_axes
from core.earth.frames import itrs_from_gcrs
from core.earth.horizon import Observer
from core.earth.time import utc_from_tt
from core.results.columns import place_columns
from core.scenario.sections import Station
from core.search.platform import Platform

_STRAIGHT_DOWN_DEG = 0.05


class Look(NamedTuple):
    """A satellite at an event's three moments, in ITRS, with its orbit's normal and its sight."""

    name: str
    tt_s: Floats
    position_km: Floats
    normal: Floats
    sight: Floats

    @classmethod
    def of(cls, platform: Platform, tt_s: Floats) -> "Look":
        position_km, velocity_km_s = platform.trajectory.states_gcrs(tt_s)
        sight = platform.attitude(tt_s, position_km, velocity_km_s)[:, 2]
        vectors = position_km, unit(np.cross(position_km, velocity_km_s)), sight
        return cls(platform.name, tt_s, *(rotate(itrs_from_gcrs(tt_s), each) for each in vectors))


def pointing_table(looks: Sequence[Look], moments: Column, title: str = "") -> Table:
    """The nadir is the Earth's centre. Both directions run clockwise, seen from above."""
    position_km, normal, sight = map(np.concatenate, list(zip(*looks, strict=True))[2:])
    up = unit(position_km)
    north, east, _ = local_axes(latitude_deg(up), longitude_deg(up))
    off_nadir_deg = np.degrees(angle_rad(sight, -up))
    is_down = off_nadir_deg < _STRAIGHT_DOWN_DEG
    reasons = msg("The orbit or the attitude is not known here."), msg("It looks straight down.")

    def bearing(id: str, label: str, zero: Floats, right: Floats) -> Column:
        angle_deg = np.degrees(np.arctan2(dot(sight, right), dot(sight, zero))).round(6) % 360
        values = np.where(is_down, np.nan, angle_deg)
        return column(id, label, values, 1, reasons=reasons, reason_codes=is_down)

    bearings = [
        bearing("axis_azimuth_deg", msg("Azimuth"), north, east),
        bearing("from_ahead_deg", msg("Right of the flight"), np.cross(normal, up), -normal),
    ]
    lat_deg, lon_deg, alt_km = geodetic_from_itrs(position_km)
    columns = [
        *_head(looks, moments),
        column("off_nadir_deg", msg("Off the nadir"), off_nadir_deg, 1, reasons=reasons),
        *(() if is_down.all() else bearings),
        *place_columns(lat_deg, lon_deg),
        column("alt_km", msg("Height"), alt_km, 0),
    ]
    return table("pointing", title or msg("Where the imagers look, and from where"), columns)


def sight_table(station: Station, looks: Sequence[Look], moments: Column) -> Table:
    observer = Observer(station.lat_deg, station.lon_deg, station.alt_km)
    position_km = np.concatenate([each.position_km for each in looks])
    azimuth_deg, elevation_deg = observer.angles_deg(position_km)
    columns = [
        *_head(looks, moments),
        column("azimuth_deg", msg("Azimuth"), azimuth_deg, 1),
        column("elevation_deg", msg("Elevation"), elevation_deg, 1),
        column("range_km", msg("Range"), norm(position_km - observer.itrs_km), 0),
    ]
    return table("sight", msg("Seen from {name}", name=station.name), columns)


def _head(looks: Sequence[Look], moments: Column) -> list[Column]:
    owners, which = np.divmod(np.arange(3 * len(looks)), 3)
    return [
        column("satellite", msg("Satellite"), [each.name for each in looks]).take(owners),
        moments.take(which),
        column("time", msg("Time"), utc_from_tt(np.concatenate([e.tt_s for e in looks])), 0),
    ]

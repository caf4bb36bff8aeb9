"""What the operator's sheet tells of one event, against the tables and against Skyfield."""

import functools
from dataclasses import replace

import numpy as np
import pytest
from skyfield import almanac, api

from core.base.model import validate
from core.earth.time import as_datetime
from core.scenario.model import Shared
from core.studies.registry import STUDIES
from tests.core.earth.outside import skyfield_bodies
from tests.core.studies.answered import LIGHT, PAIR, result_of, study
from tests.core.studies.dense import METEOR, TROMSO, satellite, station
from tests.core.studies.mistakes import small_result

WITH_EVENTS = [id for id, each in STUDIES.items() if each.has_events]


def sheet(result, row=0, **mission):
    event = STUDIES[result.scenario.study].event(result, row, mission and validate(Shared, mission))
    return event, {each.id: each for each in event.tables}


def at_peak(event):
    times, values = (each.values for each in event.curve.columns)
    return values[np.abs(times - event.peak).argmin()]


def cell(table, id, row=0):
    own = table.column(id)
    return list(own.choices)[own.values[row]] if own.choices else own.values[row]


@functools.cache
def tilted():
    """The second imager is rolled, and the pair passes over a row of stations."""
    rolled = satellite("B", 7198, 98.8, raan_deg=6, imager={"pointing": {"roll_deg": 10}})
    stations = [station(f"At {lat}", lat, -110) for lat in (-30, 50, 75)] + [TROMSO]
    settings = LIGHT | {"oval": "none", "near": {"radius_km": 100}}
    magnetic = {"indices": "recorded"}
    return study("overlap", [PAIR[0], rolled], 1, settings, stations=stations, magnetic=magnetic)


@pytest.mark.parametrize("id", WITH_EVENTS)
def test_every_event_has_its_times_its_place_and_its_surroundings(id):
    result = result_of(id)
    rows, row = result.table(), STUDIES[id].best_row(result)
    event, tables = sheet(result, row)
    assert (event.start, event.end) == (rows["start_time"][row], rows["end_time"][row])
    assert np.isnat(event.peak) or event.start <= event.peak <= event.end
    assert event.lat_deg == (85 if id == "passes" else rows["lat_deg"][row])
    assert len(event.facts) == len(tables["moon"]) == len(tables["oval"]) == 1
    assert not any(each.startswith("Not on") for each in event.notes)
    if id != "schedule":
        assert event.curve["time"].min() <= event.start + np.timedelta64(1, "ms")
        assert len(tables.get("pointing") or tables["sight"]) in (3, 6)


@pytest.mark.parametrize(
    ("id", "merit"),
    [
        ("overlap", "overlap_pct"),
        ("ensemble", "overlap_pct"),
        ("passes", "max_elevation_deg"),
        ("conjunctions", "distance_km"),
        ("route", "off_nadir_deg"),
    ],
)
def test_the_curve_meets_the_table_at_the_peak(id, merit):
    result = result_of(id)
    event, _ = sheet(result, 1)
    assert at_peak(event) == pytest.approx(result.table()[merit][1], abs=0.02)


def test_a_situation_has_the_curve_of_its_condition():
    result = result_of("situations")
    event, tables = sheet(result, 1)
    lat_deg = event.curve["lat_deg"]
    assert lat_deg[[0, 100, -1]] == pytest.approx([60, result.table()["value_1"][1], 60], abs=1e-3)
    assert tables["pointing"]["lat_deg"] == pytest.approx(lat_deg[[0, 100, -1]])


def test_a_rolled_imager_looks_square_to_its_flight():
    _, tables = sheet(tilted())
    pointing = tables["pointing"]
    assert pointing["off_nadir_deg"] == pytest.approx([0, 0, 0, 10, 10, 10], abs=1e-6)
    assert pointing.column("axis_azimuth_deg").reason(0) == "It looks straight down."
    # A positive roll, about the axis that points ahead, turns the sight to the left.
    assert pointing["from_ahead_deg"][3:] == pytest.approx(270)
    # Clairaut: on a great circle, the heading's sine times the latitude's cosine is cos i.
    geocentric = np.arctan(np.tan(np.radians(pointing["lat_deg"][3:])) * 0.99406)
    heading = np.radians(pointing["axis_azimuth_deg"][3:] + 90)
    assert np.sin(heading) * np.cos(geocentric) == pytest.approx(np.cos(np.radians(98.8)), abs=3e-3)


def test_a_route_is_seen_on_the_side_of_the_roll():
    result = result_of("route")
    row = int(np.abs(result.table()["roll_deg"]).argmax())
    pointing = sheet(result, row)[1]["pointing"]
    side_deg = 270 if result.table()["roll_deg"][row] > 0 else 90
    assert pointing["from_ahead_deg"][1] == pytest.approx(side_deg, abs=45)


def test_a_station_sees_the_pass_as_the_tables_have_it():
    result = small_result("passes-navigation")
    rows, row = result.table(), STUDIES["passes"].best_row(result)
    event, tables = sheet(result, row)
    sight, steps = tables["sight"], result.table("pointing")
    wanted = [rows[f"{each}_azimuth_deg"][row] for each in ("start", "peak", "end")]
    assert sight["azimuth_deg"] == pytest.approx(wanted, abs=1e-2)
    assert sight["range_km"][1] == pytest.approx(rows["range_km"][row], abs=0.01)
    ends = steps.take(np.flatnonzero(steps["pass"] == row + 1)[[0, -1]])
    for id in ("elevation_deg", "pierce_lat_deg", "field_angle_deg"):
        assert sight[id][::2] == pytest.approx(ends[id], abs=1e-4)
    assert event.lat_deg == sight["pierce_lat_deg"][1]
    assert cell(tables["stations"], "place_elevation_deg") == pytest.approx(
        sight["elevation_deg"][1]
    )


def test_the_oval_is_that_of_the_conjunctions_table():
    result = result_of("conjunctions")
    rows = result.table()
    for row in (0, 1):
        oval = sheet(result, row)[1]["oval"]
        for id in ("cgm_lat_deg", "mlt_h"):
            assert oval[id][0] == pytest.approx(rows[id][row], abs=1e-3)
        assert cell(oval, "oval_zone") == cell(rows, "oval_zone", row)
        assert (oval.columns[-1].label, oval["kp"][0]) == ("Kp, assumed", 3)


def test_the_index_says_where_it_is_from(tmp_path):
    assert sheet(tilted())[1]["oval"].columns[-1].label == "Kp, as recorded"
    (file := tmp_path / "kp.csv").write_text("time,kp\n2025-09-23 18:00,6\n2025-09-23 21:00,1\n")
    oval = sheet(result_of("schedule"), 1, magnetic={"drivers_file": file})[1]["oval"]
    assert (oval.columns[-1].label, oval["kp"][0]) == ("Kp, from the file", 6)


def test_the_stations_the_sun_and_the_moon_agree_with_skyfield():
    result = tilted()
    event, tables = sheet(result)
    bodies = skyfield_bodies()
    scale = api.load.timescale(builtin=True)

    def seen(body, place, utc):
        eye = (bodies["earth"] + place).at(scale.from_datetime(as_datetime(utc)))
        return [each.degrees for each in eye.observe(bodies[body]).apparent().altaz()[:2]]

    moon, ground = tables["moon"], api.wgs84.latlon(event.lat_deg, event.lon_deg)
    said = [moon[id][0] for id in ("moon_elevation_deg", "moon_azimuth_deg", "sun_elevation_deg")]
    wanted = [*seen("moon", ground, event.peak), seen("sun", ground, event.peak)[0]]
    assert said == pytest.approx(wanted, abs=0.02)
    lit = almanac.fraction_illuminated(bodies, "moon", scale.from_datetime(as_datetime(event.peak)))
    assert moon["moon_phase_pct"][0] == pytest.approx(100 * lit, abs=0.3)

    elongation_deg = almanac.moon_phase(
        bodies, scale.from_datetime(as_datetime(event.peak))
    ).degrees
    assert cell(moon, "moon_trend") == ("waxing" if elongation_deg < 180 else "waning")

    stations, sites = tables["stations"], {each.name: each for each in result.scenario.stations}
    track = next(each for each in result.layers if each.id == "overlap_tracks").part(0)
    along = np.linspace(0, len(track[0]) - 1, 2000)
    x, y, z = (
        np.interp(along, range(len(track[0])), e) for e in api.wgs84.latlon(*track).itrs_xyz.km
    )
    apart_km = {
        name: np.linalg.norm(
            np.c_[x, y, z] - api.wgs84.latlon(e.lat_deg, e.lon_deg).itrs_xyz.km, axis=1
        ).min()
        for name, e in sites.items()
    }
    near = sorted((each for each in sites if apart_km[each] < 1500), key=apart_km.get)
    assert near and list(stations["station"]) == near
    assert stations["distance_km"] == pytest.approx(
        [apart_km[each] for each in near], rel=0.02, abs=5
    )
    for row, name in enumerate(near):
        place = api.wgs84.latlon(sites[name].lat_deg, sites[name].lon_deg)
        utc = stations["nearest_time"][row]
        assert stations["sun_elevation_deg"][row] == pytest.approx(
            seen("sun", place, utc)[0], abs=0.02
        )
        light = almanac.dark_twilight_day(bodies, place)(scale.from_datetime(as_datetime(utc)))
        assert (
            cell(stations, "sky", row)
            == ("night", "astronomical", "nautical", "civil", "day")[light]
        )


def test_a_schedule_borrows_the_missions_orbits_and_stations():
    result = result_of("schedule")
    assert sheet(result, 1)[1].keys() == {"moon", "oval"}
    own = METEOR | {"name": "Meteor-MP", "epoch": as_datetime(result.table()["start_time"][0])}
    event, tables = sheet(result, 1, satellites=[own], stations=[station("Far", -70, 10.1)])
    assert list(tables["pointing"]["satellite"]) == ["Meteor-MP"] * 3
    assert np.isnat(event.peak) and tables["pointing"].column("moment").choices["peak"] == "Middle"
    along_the_meridian_km = 6371 * np.radians(78.6 + 70)
    assert f"The nearest is Far, at {along_the_meridian_km:,.0f}\u00a0km." in event.notes[-1]


def test_a_changed_orbit_file_leaves_a_note_and_the_rest_of_the_sheet():
    result = small_result("passes-navigation")
    event, tables = sheet(replace(result, provenance={"orbit_files": "another"}))
    assert event.notes[0].startswith("Not on this sheet: the pointing. passes-navigation.csv has")
    assert tables.keys() == {"moon", "oval"}
    assert (
        len(event.curve)
        and event.facts["peak_azimuth_deg"] == result.table()["peak_azimuth_deg"][0]
    )

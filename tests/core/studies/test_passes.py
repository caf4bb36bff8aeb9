from datetime import timedelta

import numpy as np
import pytest
from skyfield.api import EarthSatellite, load, wgs84

from core.base.arrays import norm, rotate, unit
from core.base.errors import InputError
from core.base.intervals import Intervals
from core.base.progress import Progress
from core.earth.ellipsoid import geodetic_from_itrs, itrs_from_geodetic
from core.earth.frames import itrs_from_gcrs
from core.earth.time import as_datetime, tt_from_utc
from core.magnetic.model import FieldModel
from core.optics.footprints.exact import Footprints
from core.orbit.earth_fixed import EarthFixed
from core.orbit.trajectory import TabulatedTrajectory
from core.scenario.trajectories import attitude_of
from core.studies.registry import STUDIES
from tests.core.earth.outside import skyfield_bodies
from tests.core.studies.dense import (
    DATE_LINE,
    EPOCH,
    EPOCH_TT_S,
    GEO,
    METEOR,
    MOLNIYA,
    POLE,
    TROMSO,
    assert_agrees,
    cuts,
    grid,
    intervals,
    orbits,
    rows,
    satellite,
    station,
    study,
)
from tests.core.studies.mistakes import small_result

TLE = (
    "1 99999U 26001A   25352.00000000  .00000010  00000+0  20000-4 0  9997",
    "2 99999  98.7000 140.0000 0005000  50.0000 310.0000 14.23000000    11",
)
STATIONS = [TROMSO, POLE, DATE_LINE]


def passes(satellites, stations, hours, after_s=0.0, **settings):
    return study("passes", satellites, hours, settings, after_s=after_s, stations=stations)


def elevation_deg(position_km, place):
    lat, lon = np.radians([place["lat_deg"], place["lon_deg"]])
    up = [np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)]
    sight = unit(position_km - itrs_from_geodetic(place["lat_deg"], place["lon_deg"], 0))
    return np.degrees(np.arcsin(sight @ up))


@pytest.mark.parametrize("orbit", [METEOR, MOLNIYA], ids=["low", "e = 0.72"])
@pytest.mark.parametrize("least_deg", [-3, 10, 55])
def test_passes_above_an_elevation_agree_with_dense_sampling(orbit, least_deg):
    stations = STATIONS if orbit is METEOR or least_deg < 0 else [TROMSO, DATE_LINE]
    stations = [each for each in stations if each is not POLE or least_deg < 50]
    result = passes([orbit], stations, 48, min_elevation_deg=least_deg)
    tt_s = grid(result, 1.0 if orbit is METEOR else 10.0)
    position_km = orbits(result)[orbit["name"]].position_itrs_km(tt_s)
    for place in stations:
        events, dense_deg = rows(result, station=place["name"]), elevation_deg(position_km, place)
        assert_agrees(events, tt_s, dense_deg > least_deg)
        index = intervals(events).index_at(tt_s)
        tops_deg = [dense_deg[index == k].max() for k in range(len(events))]
        assert events["max_elevation_deg"] == pytest.approx(tops_deg, abs=0.03)
    assert (np.diff(result.table()["start_time"]) >= np.timedelta64(0, "s")).all()


def test_times_angles_sun_and_moon_agree_with_skyfield():
    result = passes([{"name": "Tle", "text": "\n".join(TLE)}], [TROMSO], 24)
    events, scale = result.table(), load.timescale()
    craft, place = EarthSatellite(*TLE, ts=scale), wgs84.latlon(69.65, 18.96)
    times, kinds = craft.find_events(
        place, *(scale.from_datetime(EPOCH + timedelta(d)) for d in (0, 1)), 10
    )
    assert (times[kinds == 0].tt - 2_451_545) * 86_400 == pytest.approx(
        intervals(events).start_s, abs=0.5
    )  # Skyfield's own tolerance

    def at(id):
        return scale.from_datetimes([as_datetime(each) for each in events[id]])

    for moment in ("start", "peak", "end"):
        azimuth = (craft - place).at(at(f"{moment}_time")).altaz()[1]
        assert events[f"{moment}_azimuth_deg"] == pytest.approx(azimuth.degrees, abs=0.1)
    distance = (craft - place).at(at("peak_time")).distance()
    assert events["range_km"] == pytest.approx(distance.km, abs=0.1)
    bodies = skyfield_bodies()
    for body in ("sun", "moon"):
        seen = (bodies["earth"] + place).at(at("peak_time")).observe(bodies[body]).apparent()
        assert events[f"{body}_elevation_deg"] == pytest.approx(seen.altaz()[0].degrees, abs=0.01)


def test_a_grazing_pass_of_a_second_is_found():
    first = passes([METEOR], [TROMSO], 12)
    lowest = first.table().take([first.table()["max_elevation_deg"].argmin()])
    tt_s = tt_from_utc(lowest["peak_time"])[0] + np.arange(-3, 3, 0.001)
    dense_deg = elevation_deg(orbits(first)["Meteor"].position_itrs_km(tt_s), TROMSO)
    least_deg = float(dense_deg[dense_deg.argmax() + 500])
    events = passes([METEOR], [TROMSO], 12, min_elevation_deg=least_deg).table()
    assert len(events) == len(first.table())
    assert events["duration_min"].min() * 60 == pytest.approx(1.0, abs=0.02)
    assert_agrees(events, tt_s, dense_deg > least_deg)


@pytest.mark.parametrize("kind", ["elevation", "footprint", "field-line"])
def test_passes_cut_by_either_end_of_the_span_are_flagged(kind):
    whole = intervals(passes([METEOR], [POLE], 6, kind=kind, radius_km=1200).table())
    first_s, last_s = whole.start_s[0] + 20, whole.end_s[2] - 20
    hours, after_s = (last_s - first_s) / 3600, first_s - EPOCH_TT_S
    events = passes([METEOR], [POLE], hours, after_s, kind=kind, radius_km=1200).table()
    assert cuts(events) == ["start", "none", "end"]
    assert events["duration_min"] * 60 == pytest.approx(
        whole.duration_s[:3] - [20, 0, 20], abs=0.01
    )


@pytest.mark.parametrize("kind", ["elevation", "footprint", "field-line"])
def test_a_geostationary_pass_never_ends(kind):
    events = passes([GEO], [station("Rome", 42, 12)], 72, kind=kind).table()
    assert cuts(events) == ["both"]
    assert events["duration_min"] == pytest.approx([72 * 60])


def footprint_distance_km(result, name, tt_s, place_km):
    """By the field's own inequality inside, and by a dense outline outside."""
    (craft,) = (each for each in result.scenario.satellites if each.name == name)
    to_itrs, (position_km, velocity) = itrs_from_gcrs(tt_s), orbits(result)[name].states_gcrs(tt_s)
    axes = attitude_of(craft)(tt_s, position_km, velocity) @ to_itrs.transpose(0, 2, 1)
    position_km, layer_km = rotate(to_itrs, position_km), result.scenario.settings.layer_km
    sight_km = place_km - position_km
    lat, lon, _ = geodetic_from_itrs(place_km)
    is_up = (
        elevation_deg(
            position_km - place_km + itrs_from_geodetic(lat, lon, 0), station("", lat, lon)
        )
        > 0
    )
    in_cone = np.sum(unit(sight_km) * axes[:, 2], axis=1) > np.cos(
        np.radians(craft.imager.half_angle_deg)
    )
    rings_km = Footprints.of(craft.imager, layer_km, position_km, axes).outlines_itrs_km(720)
    return np.where(is_up & in_cone, 0.0, norm(rings_km - place_km).min(axis=1))


@pytest.mark.parametrize(
    ("orbit", "kind", "layer_km"),
    [
        (satellite("Wide", 7198, 92, imager={"half_angle_deg": 50}), "footprint", 100),
        (satellite("Wide", 7198, 92, imager={"half_angle_deg": 50}), "field-line", 270),
        (
            satellite("Limb", 7030, 98, imager={"pointing": {"law": "nadir", "roll_deg": 55}}),
            "footprint",
            150,
        ),
        (MOLNIYA | {"imager": {"half_angle_deg": 4}}, "field-line", 150),
    ],
    ids=["nadir", "field line", "across the limb", "e = 0.72"],
)
def test_passes_of_the_imager_agree_with_dense_sampling(orbit, kind, layer_km):
    is_low = orbit["name"] != "Molniya"
    stations = STATIONS if is_low else [TROMSO, DATE_LINE]
    result = passes([orbit], stations, 24, kind=kind, layer_km=layer_km, radius_km=300)
    everywhere = grid(result, 10.0 if is_low else 120.0)
    position_km = orbits(result)[orbit["name"]].position_itrs_km(everywhere)
    for place in stations:
        target_km = itrs_from_geodetic(place["lat_deg"], place["lon_deg"], layer_km)
        if kind == "field-line":
            ground_km = itrs_from_geodetic(place["lat_deg"], place["lon_deg"], 0)
            (target_km,) = FieldModel().trace(ground_km, EPOCH_TT_S, layer_km).position_itrs_km
        near = elevation_deg(position_km, place) > 0  # from lower, no footprint is within reach
        distance_km = np.full(len(everywhere), np.inf)
        distance_km[near] = footprint_distance_km(
            result, orbit["name"], everywhere[near], target_km
        )
        events = rows(result, station=place["name"])
        # The outline's vertices are up to 0.1 km too far: 0.02 s low down, a second at apogee.
        assert_agrees(events, everywhere, distance_km < 300, 0.1 if is_low else 3.0)
        assert (events["edge_distance_km"] < 300).all()


def test_a_footprint_that_grazes_for_a_second_is_found():
    first = passes([METEOR], [POLE], 2, kind="footprint", radius_km=2000).table()
    (least_km,), (peak_s,) = first["edge_distance_km"], tt_from_utc(first["peak_time"])
    # The centre passes 990 km away at 6.7 km/s, so in half a second it recedes by 6 m.
    result = passes([METEOR], [POLE], 2, kind="footprint", radius_km=least_km + 0.006)
    found = intervals(result.table())
    assert found.duration_s == pytest.approx([1.0], abs=0.1)
    assert found.start_s[0] < peak_s < found.end_s[0]


def test_the_field_line_leans_towards_the_equator_by_the_dip():
    result = passes([METEOR], [TROMSO], 1, kind="field-line", layer_km=270, radius_km=0)
    (zones,) = (each for each in result.layers if each.id == "zones")
    # IGRF gives a dip of 78.4° at Tromsø and a declination of 11°.
    south_km = 270 / np.tan(np.radians(78.3)) * np.cos(np.radians(11))
    assert (69.65 - zones.lat_deg.mean()) * 113.9 == pytest.approx(south_km, rel=0.03)


def test_sun_moon_and_duration_conditions_thin_the_passes():
    every = passes([METEOR], [TROMSO], 96, after_s=5 * 86_400).table()
    limits = {"max_sun_elevation_deg": -12, "max_moon_elevation_deg": 0, "min_duration_s": 60}
    dark = passes([METEOR], [TROMSO], 96, after_s=5 * 86_400, **limits).table()
    assert (dark["sun_elevation_deg"] < -12).all() and (dark["moon_elevation_deg"] < 0).all()
    clear = (every["sun_elevation_deg"] < -13) & (every["moon_elevation_deg"] < -1)
    assert 0 < clear.sum() <= len(dark) < (every["sun_elevation_deg"] < -12).sum()


@pytest.mark.parametrize(
    ("place", "settings", "cause"),
    [
        (POLE, {"min_elevation_deg": 80}, "above 80° of elevation"),
        (POLE, {"max_sun_elevation_deg": -6}, "the Sun is below -6°"),
        (TROMSO, {"min_duration_s": 3600}, "lasts at least 3600 s"),
        (POLE, {"kind": "footprint"}, "near enough"),
        (TROMSO, {"kind": "footprint", "layer_km": 2000}, "the satellite is above 2000 km"),
        (
            station("Dip equator", 11, 10),
            {"kind": "field-line", "layer_km": 270},
            "field line rises",
        ),
    ],
)
def test_an_empty_result_names_the_condition(place, settings, cause):
    result = passes([METEOR], [place], 12, **settings)
    assert len(result.table()) == 0 and "max_elevation_deg" in result.table()
    assert cause in result.notes[0]
    assert result.table("summary")["count"].tolist() == [0]


def test_the_reason_is_that_of_the_search_that_got_furthest():
    equator = station("Never", -60, 0)
    result = passes([GEO], [POLE, equator], 6, max_sun_elevation_deg=-60)
    assert "the Sun is below" in result.notes[0]


def test_tracks_belong_to_their_rows():
    result = passes([METEOR, MOLNIYA], STATIONS, 12)
    events, trajectories = result.table(), orbits(result)
    for layer, name in zip(result.layers, trajectories, strict=False):
        assert sorted(layer.rows) == np.flatnonzero(events["satellite"] == name).tolist()
        lat_deg, *_ = trajectories[name].geodetic(intervals(events).start_s[layer.rows])
        assert layer.lat_deg[layer.offsets[:-1]] == pytest.approx(lat_deg, abs=1e-4)


def test_a_satellite_that_has_come_down_is_left_out_with_a_note():
    falling = satellite("Falling", 6530, 90) | {"mass_kg": 1, "area_m2": 1}
    forces = {"include": ["drag"], "gravity_degree": 2}
    later = {"after_s": 86_400, "stations": [TROMSO], "forces": forces}
    result = study("passes", [falling, METEOR], 12, {}, **later)
    assert set(result.table()["satellite"]) == {"Meteor"}
    assert any("Falling re-enters" in note for note in result.notes)
    with pytest.raises(InputError, match="Falling re-enters"):
        study("passes", [falling], 12, {}, **later)


def test_too_much_work_is_refused_at_once():
    stations = [station(f"S{k}", 60, k) for k in range(300)]
    with pytest.raises(InputError, match="at most 200 days"):
        passes([METEOR], stations, 24 * 365)


@pytest.mark.parametrize("orbit", [METEOR, MOLNIYA, {"name": "Tle", "text": "\n".join(TLE)}])
def test_the_tabulated_orbit_is_within_a_metre(orbit):
    result = passes([orbit], [TROMSO], 24)
    trajectory, tt_s = orbits(result)[orbit["name"]], grid(result, 7.0)
    table = EarthFixed(trajectory, result.scenario.span.interval, Progress())
    assert norm(table.position_km(tt_s) - trajectory.position_itrs_km(tt_s)).max() < 0.001


def test_an_orbit_with_a_gap_is_not_interpolated_across_it():
    tt_s = EPOCH_TT_S + np.arange(0, 3600, 30.0)
    whole = orbits(passes([METEOR], [TROMSO], 1))["Meteor"]
    position_km, velocity_km_s = whole.states_gcrs(tt_s)
    position_km[50:70] = np.nan
    pieces = Intervals(tt_s[[0, 73]], tt_s[[46, -1]])
    table = EarthFixed(TabulatedTrajectory(tt_s, position_km, velocity_km_s), pieces, Progress())
    inside_s, _ = pieces.sample(5.0)
    assert norm(table.position_km(inside_s) - whole.position_itrs_km(inside_s)).max() < 0.001


def test_the_timeline_of_a_single_station_gives_each_satellite_a_lane():
    lanes = [
        STUDIES["passes"].lanes(small_result(each))
        for each in ("passes-navigation", "passes-stations")
    ]
    assert lanes == [("station", "satellite"), ("station",)]

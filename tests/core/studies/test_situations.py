import numpy as np
import pytest
from pyproj import Geod

from core.api import parse_scenario, run
from core.base.arrays import norm
from core.base.errors import InputError
from core.earth.time import tt_from_utc
from core.magnetic.model import FieldModel
from core.parameters.catalogue import CATALOGUE
from core.parameters.evaluation import Evaluator
from core.parameters.sight import Aim
from core.scenario.model import save_scenario
from core.scenario.trajectories import attitude_of
from core.studies.registry import load_scenario
from core.studies.situations.ready_made import READY_MADE
from tests.core.studies.dense import (
    DATE_LINE,
    EPOCH_TT_S,
    GEO,
    POLE,
    TROMSO,
    assert_agrees,
    cuts,
    grid,
    intervals,
    orbits,
    rows,
    satellite,
    study,
)

# Orbits that pass through the Earth's shadow.
METEOR = satellite("Meteor", 7198, 98.8, raan_deg=80)
ZOND = satellite("Zond", 7030, 98.0, raan_deg=81, mean_anomaly_deg=-6)
MOLNIYA = satellite("Molniya", 26_560, 63.4, e=0.72, argp_deg=270, raan_deg=74)


def situations(fleet, hours, *conditions, after_s=0.0, **settings):
    settings = {"conditions": list(conditions), **settings}
    stations = [TROMSO, POLE, DATE_LINE]
    return study("situations", fleet, hours, settings, after_s=after_s, stations=stations)


def between(parameter, low=None, high=None, **more):
    return {"parameter": parameter, "min": low, "max": high, **more}


def group(kind, *conditions, **more):
    return {"kind": kind, "conditions": list(conditions), **more}


def sampled(result, tt_s, *ids, name=None):
    (craft,) = (each for each in result.scenario.satellites if name in (None, each.name))
    columns = Evaluator(ids, FieldModel()).along(
        orbits(result)[craft.name], tt_s, aim=Aim(attitude_of(craft))
    )
    return [each.values for each in columns]


CASES = {
    "latitude": (between("lat_deg", 40, 60), lambda x: (x > 40) & (x < 60)),
    "narrow band": (between("lat_deg", 62, 62.2), lambda x: (x > 62) & (x < 62.2)),
    "both hemispheres": (
        between("cgm_lat_deg", 50, 65, absolute=True),
        lambda x: (abs(x) > 50) & (abs(x) < 65),
    ),
    "date line": (between("lon_deg", 170, -175), lambda x: (x > 170) | (x < -175)),
    "past 180": (between("lon_deg", 170, 185), lambda x: (x > 170) | (x < -175)),
    "magnetic midnight": (between("mlt_h", 21, 3), lambda x: (x > 21) | (x < 3)),
    "most of the day": (between("local_time_h", 7, 2), lambda x: (x > 7) | (x < 2)),
    "half of the day": (between("local_time_h", 18, 6), lambda x: (x > 18) | (x < 6)),
    "height": (between("alt_km", 830), lambda x: x > 830),
    "oval": ({"parameter": "oval_zone", "values": ["oval"]}, lambda x: x == 1),
    "zones apart": (
        {"parameter": "oval_zone", "values": ["subauroral", "oval", "polar-cap"]},
        lambda x: x != 2,
    ),
    "penumbra": ({"parameter": "shadow", "values": ["penumbra"]}, lambda x: x == 1),
    "Sun to imager": (between("sun_imager_angle_deg", 100), lambda x: x > 100),
    "Moon to imager": (between("moon_imager_angle_deg", None, 70), lambda x: x < 70),
    "open lines": (between("mcilwain_l", 4), lambda x: x > 4),
    "resting on the limit": (between("shadow_height_km", None, 0), lambda x: x == 0),
    "revolution": (between("revolution", 2, 2), lambda x: x == 2),
    "old code": (between("B MAG", 250), lambda x: x > 250),
}


ECCENTRIC = ("narrow band", "date line", "magnetic midnight", "height", "oval", "penumbra")


@pytest.mark.parametrize(
    ("case", "e"), [*((each, 0.001) for each in CASES), *((each, 0.72) for each in ECCENTRIC)]
)
def test_each_kind_of_parameter_agrees_with_dense_sampling(case, e):
    (condition, holds), orbit = CASES[case], MOLNIYA if e == 0.72 else METEOR
    hours = 4 if orbit is METEOR else 25
    result = situations([orbit], hours, condition)
    tt_s = grid(result, hours * 3600 / 4000)
    assert_agrees(result.table(), tt_s, holds(*sampled(result, tt_s, condition["parameter"])))


def test_revolutions_are_counted_on_from_the_satellites_own_number():
    own = situations([METEOR | {"revolution": 2864}], 4, between("revolution", 2866, 2866))
    (event_tt_s,) = intervals(own.table()).start_s
    assert own.table()["value_1"].tolist() == [2866]
    period_s = 2 * np.pi * (7198**3 / 398_600.44) ** 0.5
    assert event_tt_s - EPOCH_TT_S == pytest.approx(2 * period_s, rel=0.01)


def test_a_sector_crossed_in_a_moment_at_the_pole_is_found():
    polar = satellite("Polar", 7100, 89.8)
    result = situations([polar], 3.5, between("lon_deg", -20, 10), between("lat_deg", 85))
    tt_s = grid(result, 0.25)
    lat, lon = sampled(result, tt_s, "lat_deg", "lon_deg")
    assert_agrees(result.table(), tt_s, (lat > 85) & (lon > -20) & (lon < 10))
    assert result.table()["duration_min"].max() * 60 < 10


def test_all_any_and_not_agree_with_boolean_algebra():
    night = {"parameter": "shadow", "values": ["umbra"]}
    tropics = between("lat_deg", None, 25, absolute=True)
    either = group("any", between("alt_km", 835), group("all", night, tropics | {"negate": True}))
    result = situations([METEOR], 8, either, group("any", between("lon_deg", 0, 90), negate=True))
    tt_s = grid(result, 1.0)
    lat, lon, alt, shadow = sampled(result, tt_s, "lat_deg", "lon_deg", "alt_km", "shadow")
    holds = ((alt > 835) | ((shadow == 2) & (abs(lat) > 25))) & ~((lon > 0) & (lon < 90))
    assert_agrees(result.table(), tt_s, holds)


def test_ranges_that_touch_leave_no_crack_and_no_sliver():
    halves = between("lat_deg", 10, 30), between("lat_deg", 30, 50)
    joined = intervals(situations([METEOR], 6, *halves, join="any").table())
    whole = intervals(situations([METEOR], 6, between("lat_deg", 10, 50)).table())
    assert joined.end_s == pytest.approx(whole.end_s, abs=0.002)
    assert not len(situations([METEOR], 6, halves[0], halves[0] | {"negate": True}).table())
    always = situations([METEOR], 6, halves[0], halves[0] | {"negate": True}, join="any")
    assert cuts(always.table()) == ["both"]


def test_a_graze_of_a_second_is_found():
    first = situations([METEOR], 1, between("lat_deg", 81))
    tt_s = np.arange(
        *np.ravel([intervals(first.table()).start_s, intervals(first.table()).end_s]), 0.002
    )
    (lat,) = sampled(first, tt_s, "lat_deg")
    limit = float(lat[lat.argmax() + 250])
    events = situations([METEOR], 1, between("lat_deg", limit)).table()
    assert events["duration_min"] * 60 == pytest.approx([1.0], abs=0.01)
    assert_agrees(events, tt_s, lat > limit)


def test_cut_and_endless_intervals_are_flagged():
    events = situations([METEOR], 1.7, between("lat_deg", 30), after_s=1500).table()
    assert cuts(events) == ["start", "end"]
    for always in (between("alt_km", 30_000), between("local_time_h", 0, 24)):
        endless = situations([GEO], 72, always).table()
        assert cuts(endless) == ["both"] and endless["duration_min"] == pytest.approx([4320])


@pytest.mark.parametrize("place", [POLE, DATE_LINE], ids=["pole", "date line"])
def test_nearness_to_a_station_agrees_with_proj_geodesics(place):
    near = {"kind": "station", "station": place["name"], "max_distance_km": 1100}
    result = situations([METEOR], 14, near)
    tt_s = grid(result, 2.0)
    lat, lon = sampled(result, tt_s, "lat_deg", "lon_deg")
    metres = Geod(ellps="WGS84").inv(
        lon, lat, 0 * lon + place["lon_deg"], 0 * lat + place["lat_deg"]
    )
    assert_agrees(result.table(), tt_s, metres[2] < 1_100_000)


def test_nearness_of_two_satellites_in_space_and_by_their_footpoints():
    near = {"kind": "distance", "other_satellite": "Zond", "max_distance_km": 700}
    result = situations([METEOR, ZOND], 6, near | {"point": "satellite"})
    tt_s, (one, two) = grid(result, 1.0), orbits(result).values()
    apart_km = norm(one.position_gcrs_km(tt_s) - two.position_gcrs_km(tt_s))
    assert_agrees(rows(result, satellites="Meteor; Zond"), tt_s, apart_km < 700)
    ours = intervals(situations([METEOR, ZOND], 6, near | {"point": "footpoint"}).table())
    theirs = intervals(study("conjunctions", [METEOR, ZOND], 6, {"max_distance_km": 700}).table())
    assert len(ours) and ours.start_s == pytest.approx(theirs.start_s, abs=0.05)


def test_conditions_on_several_satellites_hold_at_once():
    north = between("lat_deg", 55)
    fleet = [METEOR, ZOND, MOLNIYA]
    each, pairs = (situations(fleet, 12, north, group_size=size) for size in (1, 2))
    named = situations(fleet, 12, north | {"satellite": "Zond"}, north | {"satellite": "Molniya"})
    tt_s = grid(each, 2.0)
    holds = {name: sampled(each, tt_s, "lat_deg", name=name)[0] > 55 for name in orbits(each)}
    for name, own in holds.items():
        assert_agrees(rows(each, satellites=name), tt_s, own)
    both = holds["Zond"] & holds["Molniya"]
    assert_agrees(rows(pairs, satellites="Zond; Molniya"), tt_s, both)
    assert_agrees(named.table(), tt_s, both)
    middle_s = tt_from_utc(named.table()["start_time"]) + named.table()["duration_min"] * 30
    (lat,) = sampled(named, middle_s, "lat_deg", name="Molniya")
    assert named.table()["value_2"] == pytest.approx(lat, abs=1e-6)


def test_short_intervals_are_dropped_and_each_condition_is_accounted_for():
    conditions = {"parameter": "oval_zone", "values": ["oval"]}, between("lat_deg", 0)
    every = situations([METEOR], 12, *conditions).table()
    result = situations([METEOR], 12, *conditions, min_duration_s=100)
    assert 0 < len(result.table()) == (every["duration_min"] * 60 >= 100).sum() < len(every)
    left = result.table("conditions")
    assert left["condition"].tolist() == [
        "Latitude ≥ 0°",
        "Auroral zone: Oval",
        "it lasts at least 100 s",
    ]
    assert left["count"][1:].tolist() == [len(every), len(result.table())]


@pytest.mark.parametrize(
    ("conditions", "settings", "cause"),
    [
        ([between("lat_deg", 85), between("alt_km", 0)], {}, "Latitude ≥ 85°"),
        (
            [group("all", between("lat_deg", 0), between("alt_km", 1, 2))],
            {},
            "Height from 1 to 2 km",
        ),
        ([between("lat_deg", 85), between("alt_km", 2e3)], {"join": "any"}, "85° or Height"),
        ([between("alt_km", 0, negate=True, satellite="Zond")], {}, "Zond: not (Height ≥ 0 km)"),
        ([between("lat_deg", 60)], {"min_duration_s": 5000}, "lasts at least 5000 s"),
        ([between("lat_deg", 10, 10.01)], {"group_size": 2}, "2 satellites meet the conditions"),
    ],
)
def test_an_empty_result_names_the_condition(conditions, settings, cause):
    result = situations([METEOR, ZOND], 3, *conditions, **settings)
    assert len(result.table()) == 0 and "value_1" in result.table()
    assert cause in result.notes[0]


def test_a_satellite_that_has_come_down_is_the_reason_of_an_empty_result():
    falling = satellite("Falling", 6530, 90) | {"mass_kg": 1, "area_m2": 1}
    near = {"kind": "distance", "other_satellite": "Meteor", "max_distance_km": 1e5}
    later = {"after_s": 86_400, "forces": {"include": ["drag"], "gravity_degree": 2}}
    result = study("situations", [falling, METEOR], 1, {"conditions": [near]}, **later)
    assert "Falling has an orbit" in result.notes[0]
    assert any("Falling re-enters" in note for note in result.notes)


def nested(depth):
    return group("any", nested(depth - 1)) if depth else between("lat_deg", 0)


@pytest.mark.parametrize(
    ("condition", "key", "text"),
    [
        (between("latitude", 0), "[1].parameter", "Did you mean “lat_deg”"),
        (between("lat_deg", 5, 1), "[1].max", "greater than 5"),
        (between("lat_deg"), "[1].min", "one end"),
        (between("mlt_h", 22), "[1].max", "both ends"),
        (between("mlt_h", 24, 0), "[1].max", "same point"),
        (between("lon_deg", 1, 2, absolute=True), "[1].absolute", "no sign"),
        (between("lat_deg", -70, -60, absolute=True), "[1].min", "negative"),
        (between("shadow", 1), "[1].values", "sunlit, penumbra, umbra"),
        ({"parameter": "shadow", "values": ["umbr"]}, "[1].values", "“umbra”"),
        (between("lat_deg", 0, station="Pole"), "[1].station", "no such key"),
        (group("any"), "[1].conditions", "Add a condition"),
        (group("any", between("lat_deg", 0, mni=1)), "[1].conditions[1].mni", "“min”"),
        (
            group("any", between("lat_deg", 0, satellite="Metor")),
            "[1].conditions[1].satellite",
            "“Meteor”",
        ),
        ({"kind": "station", "station": "Tromso", "max_distance_km": 5}, "[1].station", "“Tromsø”"),
        ({"kind": "distance", "other_satellite": "Meteor"}, "[1].max_distance_km", "needed"),
        (nested(300), "", "8 deep"),
    ],
)
def test_a_wrong_condition_is_refused_with_its_key(condition, key, text):
    with pytest.raises(InputError) as caught:
        situations([METEOR], 1, condition)
    (problem,) = caught.value.problems
    assert problem.key == f"situations.conditions{key}" and text in problem.text


def test_a_tree_survives_its_file(tmp_path):
    scenario = situations([METEOR], 1, nested(3), between("mlt_h", 22, 2, negate=True)).scenario
    save_scenario(scenario, tmp_path / "tree.toml")
    assert load_scenario(tmp_path / "tree.toml") == scenario


def test_every_ready_made_condition_finds_something():
    partners = {"station": {"station": "Tromsø"}, "distance": {"other_satellite": "Zond"}}
    for conditions in READY_MADE.values():
        for name, condition in conditions.items():
            whole = condition | partners.get(condition.get("kind"), {})
            hours = 24 if "station" in whole or name == "Region" else 2
            result = situations([METEOR, ZOND], hours, whole, satellites=["Meteor"])
            assert len(result.table()), name


def test_every_parameter_of_the_catalogue_can_be_a_condition():
    tt_s, probe = np.array([EPOCH_TT_S + 900]), situations([MOLNIYA], 0.01, between("alt_km", 0))
    for (id, parameter), (value,) in zip(
        CATALOGUE.items(), sampled(probe, tt_s, *CATALOGUE), strict=True
    ):
        if parameter.choices:
            condition = {"parameter": id, "values": [list(parameter.choices)[value]]}
        else:
            condition = between(id, float(value) - 0.5, float(value) + 0.5)
        found = intervals(situations([MOLNIYA], 0.0001, condition, after_s=899.9).table())
        assert found.index_at(tt_s) >= 0, id


def test_corrected_coordinates_carry_on_across_the_magnetic_equator():
    low = satellite("Low", 6778, 51.6)
    result = situations([low], 24, between("mlt_h", 18, 6))
    tt_s = grid(result, 10.0)
    (mlt_h,) = sampled(result, tt_s, "mlt_h")
    known = np.isfinite(mlt_h)
    # MLT runs on smoothly, so a line across each gap tells what it is there.
    filled_h = np.interp(tt_s, tt_s[known], np.unwrap(mlt_h[known], period=24)) % 24
    at_night = (filled_h > 18) | (filled_h < 6)
    assert (at_night & ~known).sum() > 20
    assert_agrees(result.table(), tt_s, at_night, edge_s=10)
    assert not any("does not exist" in note for note in result.notes)

    tropics = situations([low], 24, between("cgm_lat_deg", high=30, absolute=True))
    (lat_deg,) = sampled(result, tt_s, "cgm_lat_deg")
    assert_agrees(tropics.table(), tt_s, ~(np.abs(lat_deg) > 30))


@pytest.mark.parametrize(("negate", "verdict"), [(False, "as not met"), (True, "as met")])
def test_a_value_that_does_not_exist_is_noted(negate, verdict):
    result = situations([METEOR], 6, between("mcilwain_l", 4, negate=negate))
    (note,) = (each for each in result.notes if "does not exist" in each)
    assert verdict in note and "Meteor" in note and "The field line is open." in note


@pytest.mark.parametrize(("i_deg", "kp"), [(52, 3), (60, 0), (45, 7)])
def test_an_orbit_that_only_grazes_the_aurora_loses_no_visit(i_deg, kp):
    low = satellite("Low", 6750, i_deg)
    condition = {"parameter": "oval_zone", "values": ["polar-cap", "oval", "diffuse"]}
    data = situations([low], 0.1, condition).scenario.to_dict()
    data |= {"magnetic": {"oval": {"kp": kp}}, "span": {"start": data["span"]["start"], "days": 5}}
    found = run(parse_scenario(data)).table()
    data["situations"]["step_s"] = 5
    dense = run(parse_scenario(data)).table()
    assert dense["duration_min"].min() < 2  # shorter than the step
    assert found["duration_min"] == pytest.approx(dense["duration_min"], abs=1e-4)

"""Events limited to a region, against dense sampling with geometry of the test's own."""

import functools
import json

import numpy as np
import pytest
from pyproj import Geod

from core.base.arrays import angle_rad
from core.base.errors import InputError
from core.earth.ellipsoid import geodetic_from_itrs, itrs_from_geodetic
from core.earth.time import tt_from_utc
from core.magnetic.corrected import corrected_deg
from core.magnetic.model import FieldModel
from core.studies.registry import STUDIES, parse_scenario
from core.studies.runner import run
from tests.core.studies import dense
from tests.core.studies.dense import (
    DATE_LINE,
    EPOCH,
    METEOR,
    MOLNIYA,
    TROMSO,
    ZOND,
    intervals,
    orbits,
    satellite,
)

QUICK = {"gravity_degree": 2, "include": []}
study = functools.partial(dense.study, forces=QUICK)
GEOD = Geod(ellps="WGS84")
NO_DARKNESS = {"darkness": {"of": "none"}}
# The two cross near the poles, where their footprints overlap for some minutes.
PAIR = [satellite("A", 7198, 98.8), satellite("B", 7198, 98.8, raan_deg=6)]
MIRRORED = satellite("Mirrored", 7198, 98.8, raan_deg=180, mean_anomaly_deg=180)  # in the equator


def limited(result, **keys):
    """The same run with a region."""
    data = result.scenario.to_dict() | {"regions": [{"name": "R", **keys}]}
    data[next(iter(result.scenario.borrowed), result.scenario.study)]["region"] = "R"
    return run(parse_scenario(data))


def kept(whole, part):
    """Which events are left. Each must be as it was."""
    ids = ("start_time", "end_time")
    everything, left = (
        list(zip(*map(r.table().__getitem__, ids), strict=True)) for r in (whole, part)
    )
    assert set(left) <= set(everything)
    return np.array([each in left for each in everything])


def circle(lat_deg, lon_deg, radius_km):
    return {"lat_deg": float(lat_deg), "lon_deg": float(lon_deg), "radius_km": radius_km}


def distance_km(lat_deg, lon_deg, centre):
    return GEOD.inv(*np.broadcast_arrays(lon_deg, lat_deg, centre[1], centre[0]))[2] / 1e3


def cgm_lat_deg(lat_deg, lon_deg, tt_s):
    return corrected_deg(FieldModel(), itrs_from_geodetic(lat_deg, lon_deg, 110.0), tt_s)[0]


def in_gnomonic_square(lat_deg, lon_deg, _):
    """Great circles are straight on this plane, and the corners lie on its axes."""
    lat, lon = np.radians([lat_deg, lon_deg])
    reach = (np.abs(np.cos(lon)) + np.abs(np.sin(lon))) / np.tan(lat)
    return (lat > 0) & (reach < 1 / np.tan(np.radians(72)))


SHAPES = {
    "box over the date line": (
        {"south_deg": 40, "north_deg": 62, "west_deg": 150, "east_deg": -160},
        lambda lat, lon, _: (lat > 40) & (lat < 62) & ((lon > 150) | (lon < -160)),
    ),
    "circle": (circle(69, 19, 900), lambda lat, lon, _: distance_km(lat, lon, (69, 19)) < 900),
    "polygon round the pole": (
        {"points": [{"lat_deg": 72, "lon_deg": lon} for lon in (0, -90, 180, 90)]},
        in_gnomonic_square,
    ),
    "band": (
        {"min_lat_deg": 70, "max_lat_deg": 70.5, "hemisphere": "south"},
        lambda lat, lon, _: (lat < -70) & (lat > -70.5),
    ),
    "magnetic band": (
        {"min_cgm_lat_deg": 83, "max_cgm_lat_deg": 90},
        lambda *place: np.abs(cgm_lat_deg(*place)) > 83,
    ),
}


@pytest.fixture(scope="module")
def situations():
    conditions = [{"parameter": "lon_deg", "min": 10, "max": -150}]
    conditions.append({"parameter": "lat_deg", "min": 30, "absolute": True})
    return study("situations", [METEOR], 24, {"conditions": conditions})


@pytest.mark.parametrize(("keys", "holds"), SHAPES.values(), ids=SHAPES)
def test_an_interval_is_kept_whole_if_its_track_touches(situations, keys, holds):
    tt_s, owner = intervals(situations.table()).sample(4.0)
    inside = holds(*orbits(situations)["Meteor"].geodetic(tt_s)[:2], tt_s)
    result = limited(situations, **keys)
    left = kept(situations, result)
    assert left.tolist() == (np.bincount(owner, inside) > 0).tolist()
    assert 0 < left.sum() < len(left)
    assert result.table("conditions")["count"][-1] == left.sum()
    assert result.layers[-1].id == "region"


@pytest.mark.parametrize(("aside_km", "count"), [(0.0, 1), (0.25, 1), (0.6, 0)])
def test_a_region_of_600_m_is_not_missed_between_samples(situations, aside_km, count):
    tt_s = intervals(situations.table()).start_s[3] + np.array([47.3, 47.4])
    lat_deg, lon_deg, _ = orbits(situations)["Meteor"].geodetic(tt_s)
    ahead_deg = GEOD.inv(lon_deg[0], lat_deg[0], lon_deg[1], lat_deg[1])[0]
    lon, lat, _ = GEOD.fwd(lon_deg[0], lat_deg[0], ahead_deg + 90, 1e3 * aside_km)
    result = limited(situations, **circle(lat, lon, 0.3))
    assert np.flatnonzero(kept(situations, result)).tolist() == [3] * count
    assert any("touches the region “R”" in note for note in result.notes) == (not count)


def test_a_pass_is_its_track_and_with_an_imager_the_circle_over_the_station():
    passes = study("passes", [METEOR, MOLNIYA], 24, {}, stations=[TROMSO, DATE_LINE])
    events, flights = passes.table(), orbits(passes)
    expected = [
        distance_km(*flights[name].geodetic(np.arange(start, end, 2.0))[:2], (78, 16)).min() < 400
        for name, start, end in zip(
            events["satellite"],
            *map(tt_from_utc, (events["start_time"], events["end_time"])),
            strict=True,
        )
    ]
    result = limited(passes, **circle(78, 16, 400))
    assert kept(passes, result).tolist() == expected
    assert 0 < result.table("summary")["count"].sum() == sum(expected) < len(expected)

    settings = {"kind": "footprint", "radius_km": 300}
    imaged = study("passes", [METEOR], 48, settings, stations=[TROMSO, DATE_LINE])
    for radius_km, names in ((105, {"Tromsø"}), (95, set())):
        lon, lat, _ = GEOD.fwd(TROMSO["lon_deg"], TROMSO["lat_deg"], 0, 400e3)
        assert set(limited(imaged, **circle(lat, lon, radius_km)).table()["station"]) == names


@pytest.fixture(scope="module")
def overlaps():
    return study("overlap", PAIR, 3, NO_DARKNESS)


def seen_by_both(positions_km, lat_deg, lon_deg):
    """For each time: is one of these points of the layer within both nadir cones of 15°?"""
    points_km, seen = itrs_from_geodetic(lat_deg, lon_deg, 100.0), True
    for at_km in positions_km:
        off_axis_deg = np.degrees(angle_rad(points_km - at_km, -at_km))
        is_near_side = angle_rad(points_km, at_km) < 0.4
        seen = seen & is_near_side & (off_axis_deg < 15)
    return seen.any(axis=1)


def test_any_part_of_the_shared_area_counts(overlaps):
    events, rng = overlaps.table(), np.random.default_rng(5)
    tt_s, owner = intervals(events).sample(1.0)
    positions_km = [each.position_itrs_km(tt_s)[:, None] for each in orbits(overlaps).values()]
    off_centre = 0
    for row in rng.integers(len(events), size=8):
        away_m, bearing_deg = rng.uniform(120e3, 420e3), rng.uniform(0, 360)
        lon, lat, _ = GEOD.fwd(events["lon_deg"][row], events["lat_deg"][row], bearing_deg, away_m)
        rim = GEOD.fwd(*np.broadcast_arrays(lon, lat, np.arange(0, 360, 45), 2000.0))
        expected = np.bincount(owner, seen_by_both(positions_km, rim[1], rim[0])) > 0
        result = limited(overlaps, **circle(lat, lon, 2))
        assert kept(overlaps, result).tolist() == expected.tolist()
        assert result.table("summary")["count"][3] == expected.sum()
        off_centre += expected[row]
    assert 0 < off_centre < 8


def test_the_best_overlap_peaks_in_the_region_if_any_does(overlaps):
    events, study = overlaps.table(), STUDIES["overlap"]
    worst = np.lexsort((events["duration_min"], events["overlap_pct"].round(1)))[0]
    peaks = np.column_stack([events["lat_deg"], events["lon_deg"]])
    apart_km = distance_km(*peaks.T, peaks[worst])
    radius_km = np.sort(apart_km)[1] - 1
    result = limited(overlaps, **circle(*peaks[worst], radius_km))
    found = result.table()
    assert found["peak_in_region"].sum() == 1 < len(found)
    assert found["peak_time"][study.best_row(result)] == events["peak_time"][worst]


def test_a_hole_that_holds_the_whole_event_keeps_it_out(overlaps, tmp_path):
    def ring(south, north):
        return [[-180, south], [180, south], [180, north], [-180, north], [-180, south]]

    path = tmp_path / "region.geojson"
    path.write_text(json.dumps({"type": "Polygon", "coordinates": [ring(-90, 90), ring(20, 89.9)]}))
    left = kept(overlaps, limited(overlaps, file=path))
    assert 0 < left.sum() < len(left)
    assert left.tolist() == (overlaps.table()["lat_deg"] < 0).tolist()
    path.write_text("{}")
    with pytest.raises(InputError, match=r"regions\[1\].file: region.geojson: This is not GeoJSON"):
        limited(overlaps, file=path)


def test_the_vector_m_rectangle_counts_too():
    whole = study("overlap", PAIR, 6, NO_DARKNESS | {"method": "vector-m"})
    events = whole.table()
    lon, lat, _ = GEOD.fwd(events["lon_deg"][1], events["lat_deg"][1], 0, 100e3)
    assert kept(whole, limited(whole, **circle(lat, lon, 1)))[1]
    assert any("approximate" in note and "100 %" in note for note in whole.notes)


def test_a_piece_that_the_moon_leaves_must_touch_by_itself():
    twins = [satellite("A", 7198, 98.8), satellite("B", 7198, 98.8, mean_anomaly_deg=0.5)]
    angle_deg = study("overlap", twins, 0.5, NO_DARKNESS).table()["moon_sun_angle_deg"][0]
    whole = study("overlap", twins, 0.5, NO_DARKNESS | {"moon": {"max_angle_deg": angle_deg}})
    start_s, end_s = whole.scenario.span.tt_s
    lat_deg, lon_deg, _ = orbits(whole)["A"].geodetic(np.array([start_s + 60, end_s - 60]))
    counts = [
        limited(whole, **circle(*place, 50)).table("summary")["count"][[3, 7]].tolist()
        for place in zip(lat_deg, lon_deg, strict=True)
    ]
    assert counts == [[1, 0], [1, 1]]  # the Moon is waning


@pytest.mark.parametrize(
    ("name", "settings", "count_of"),
    [
        (
            "sweep",
            {"starts": {"count": 2}},
            lambda r: r.table()["count"][r.table()["candidate"] == 1][0],
        ),
        (
            "optimiser",
            {"starts": {}, "evaluations": 2, "checked": 0},
            lambda r: r.table("comparison")["count"][0],
        ),
        ("ensemble", {"members": 2}, lambda r: len(r.table())),
    ],
)
def test_repeated_overlaps_obey_the_region(name, settings, count_of):
    span = {"start": EPOCH, "days": 0.2}
    data = {
        "format": 1,
        "study": name,
        "span": span,
        "forces": QUICK,
        "satellites": PAIR,
        "overlap": NO_DARKNESS,
    }
    whole = run(parse_scenario(data | {name: settings}))
    north = (study("overlap", PAIR, 4.8, NO_DARKNESS).table()["lat_deg"] > 0).sum()
    result = limited(whole, min_lat_deg=60, max_lat_deg=90, hemisphere="north")
    assert 0 < count_of(result) == north < count_of(whole)
    assert result.layers[-1].id == "region"


@pytest.mark.parametrize("hemisphere", ["same", "opposite"])
def test_a_conjunction_is_where_either_footpoint_is(hemisphere):
    other = ZOND if hemisphere == "same" else MIRRORED
    settings = {"max_distance_km": 1500, "hemisphere": hemisphere}
    whole = study("conjunctions", [METEOR, other], 6, settings)
    tt_s, owner = intervals(whole.table()).sample(3.0)
    touches = []
    for flight in orbits(whole).values():
        foot_km = FieldModel().trace(flight.position_itrs_km(tt_s), tt_s, 110, "near")
        lat_deg, lon_deg, _ = geodetic_from_itrs(foot_km.position_itrs_km)
        touches.append(np.bincount(owner, (lat_deg > 20) & (lon_deg > 0)) > 0)
    left = kept(whole, limited(whole, south_deg=20, north_deg=90, west_deg=0, east_deg=180))
    assert left.tolist() == (touches[0] | touches[1]).tolist()
    assert 0 < left.sum() < len(left)
    assert hemisphere == "same" or (touches[1] & ~touches[0]).any()


def test_an_unknown_region_is_refused_by_its_key():
    with pytest.raises(InputError, match=r"overlap\.region: The mission has no region “Kola”"):
        study("overlap", PAIR, 1, {"region": "Kola"})
    twice = [{"name": "Kola", **circle(68, 35, radius_km)} for radius_km in (100, 200)]
    with pytest.raises(InputError, match="used twice"):
        study("overlap", PAIR, 1, {"region": "Kola"}, regions=twice)

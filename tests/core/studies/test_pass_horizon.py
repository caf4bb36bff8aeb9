"""Horizon masks against dense sampling, and the table of a pass against Skyfield."""

import numpy as np
import pytest
from skyfield.api import EarthSatellite, load, wgs84

from app.export.reports.report import about_run
from core.api import load_scenario, save_scenario
from core.base.errors import InputError
from core.base.model import validate
from core.earth.ellipsoid import itrs_from_geodetic
from core.earth.horizon import Skyline
from core.earth.time import as_datetime
from core.formats.horizon import read_horizon_mask
from core.scenario.sections import Station
from db.kinds import KINDS
from tests.core.studies.dense import (
    METEOR,
    MOLNIYA,
    TROMSO,
    assert_agrees,
    grid,
    intervals,
    orbits,
    rows,
    station,
)
from tests.core.studies.test_passes import TLE, elevation_deg, passes

HILLS = [[20, 4], [60, 35], [100, 2], [200, 14], [250, 60], [280, 12], [340, 25]]
MAST = [[0, 0], [300, 0], [300, 80], [300.3, 80], [300.3, 0]]
JAGGED = np.c_[np.arange(360.0), np.random.default_rng(1).uniform(5, 30, 360)].tolist()


def clear(result, tt_s, mask, least_deg):
    """With the azimuth from spherical trigonometry, and NumPy's interpolation round a circle."""
    position_km = next(iter(orbits(result).values())).position_itrs_km(tt_s)
    x, y, z = (position_km - itrs_from_geodetic(69.65, 18.96, 0)).T
    lat, hour_angle = np.radians(69.65), np.arctan2(y, x) - np.radians(18.96)
    northward = np.cos(lat) * z / np.hypot(x, y) - np.sin(lat) * np.cos(hour_angle)
    azimuth_deg = np.degrees(np.arctan2(np.sin(hour_angle), northward))
    corners_deg, heights_deg = np.transpose(mask)
    corners_deg = corners_deg + 1e-9 * np.arange(len(mask))
    skyline_deg = np.interp(azimuth_deg, corners_deg, heights_deg, period=360)
    return elevation_deg(position_km, TROMSO) > np.maximum(skyline_deg, least_deg)


@pytest.mark.parametrize(
    ("orbit", "mask"),
    [(METEOR, HILLS), (METEOR, MAST), (METEOR, JAGGED), (MOLNIYA, JAGGED)],
    ids=["hills", "mast", "jagged", "jagged, e = 0.72"],
)
def test_passes_over_a_mask_agree_with_dense_sampling(orbit, mask):
    result = passes([orbit], [TROMSO | {"horizon_mask_deg": mask}], 24, min_elevation_deg=5)
    whole = intervals(passes([orbit], [TROMSO], 24, min_elevation_deg=5).table())
    found, tt_s = intervals(result.table()), whole.sample(0.25 if orbit is METEOR else 2)[0]
    is_split = np.bincount(whole.index_at(found.start_s + 0.002)).max() > 1
    assert is_split or orbit is MOLNIYA
    tt_s = np.r_[tt_s, grid(result, 60)]
    far = np.abs(tt_s - np.r_[found.start_s, found.end_s][:, None]).min(axis=0) > 0.002
    assert np.array_equal((found.index_at(tt_s) >= 0)[far], clear(result, tt_s, mask, 5)[far])
    inner = found[~np.logical_or(*found.cut_by(result.scenario.span.interval))]
    for edge_s, inward_s in ((inner.start_s, 0.002), (inner.end_s, -0.002)):
        assert clear(result, edge_s + inward_s, mask, 5).all()
        assert not clear(result, edge_s - inward_s, mask, 5).any()
    assert not any("Horizon mask" in each for each in result.notes)


def test_a_level_mask_is_an_elevation_and_bears_on_its_own_station_alone():
    masked = TROMSO | {"name": "Valley", "horizon_mask_deg": [[77, 30]]}
    result = passes([METEOR], [TROMSO, masked], 12)
    tt_s = grid(result, 1.0)
    dense_deg = elevation_deg(orbits(result)["Meteor"].position_itrs_km(tt_s), TROMSO)
    assert_agrees(rows(result, station="Valley"), tt_s, dense_deg > 30)
    assert_agrees(rows(result, station=TROMSO["name"]), tt_s, dense_deg > 10)


def test_notes_tell_when_a_mask_hides_all_and_when_it_is_not_used():
    walled = TROMSO | {"horizon_mask_deg": [[0, 90]]}
    assert "above the station's horizon mask" in passes([METEOR], [walled], 6).notes[0]
    imaged = passes([METEOR], [walled], 6, kind="footprint", radius_km=1000)
    assert len(imaged.table())
    assert "Not used with these settings: Horizon mask" in imaged.notes[-1]


@pytest.mark.parametrize(
    "points",
    [
        [[0, 10], [90, 10], [90, 30], [180, 30], [270, 20], [360, 10]],
        [[360, 10], [270, 20], [180, 30], [90, 30], [90, 10], [0, 10]],
        [[-180, 30], [-90, 20], [0, 10], [90, 10], [90, 30]],
        [[90, 30], [180, 30], [270, 20], [0, 10], [90, 10]],
        [[270, 20], [90, 10], [90, 30], [0, 10], [180, 30]],
    ],
    ids=["eastward", "westward", "signed", "from a wall", "in no order"],
)
def test_a_skyline_is_the_same_however_it_is_listed(points):
    azimuth_deg = np.array([45, 89.9, 90.1, 225, 315, 360])
    assert Skyline(points).elevation_deg(azimuth_deg) == pytest.approx([10, 10, 30, 25, 15, 10])


@pytest.mark.parametrize(
    ("point", "words"),
    [([10], "Two numbers"), ("10 x", "Two numbers"), ([400, 5], "azimuth"), ([5, 120], "second")],
)
def test_a_wrong_point_is_named(point, words):
    with pytest.raises(InputError, match=words) as caught:
        validate(Station, TROMSO | {"horizon_mask_deg": [[0, 1], point]})
    assert caught.value.problems[0].path == ("horizon_mask_deg", 1)


@pytest.mark.parametrize(
    "text",
    [
        "az,el\n0,2.5\n180,12\n",
        "Угол закрытия, град;Азимут, град\n2,5;0\n12;180\n",
    ],
    ids=["short", "Russian"],
)
def test_a_mask_is_read_from_a_table(tmp_path, text):
    (path := tmp_path / "mask.txt").write_text(text, "utf-8")
    assert read_horizon_mask(path)[0] == [[0, 2.5], [180, 12]]


def test_the_table_of_passes_agrees_with_skyfield():
    craft, hill = {"name": "Tle", "text": "\n".join(TLE)}, station("Hill", -33, 151) | {"alt_km": 2}
    result = passes([craft], [TROMSO, hill], 24, pointing_step_s=20)
    scale, events = load.timescale(), result.table()
    for each in (TROMSO, hill):
        table = result.table("pointing")
        table = table.take(table["station"] == each["name"])
        place = wgs84.latlon(each["lat_deg"], each["lon_deg"], 1000 * each.get("alt_km", 0))
        times = scale.from_datetimes(list(map(as_datetime, table["time"])))
        seen = (EarthSatellite(*TLE, ts=scale) - place).at(times)
        elevation, azimuth, distance, _, _, rate = seen.frame_latlon_and_rates(place)
        assert table["elevation_deg"] == pytest.approx(elevation.degrees, abs=0.005)
        aside_deg = (table["azimuth_deg"] - azimuth.degrees + 180) % 360 - 180
        assert aside_deg * np.cos(elevation.radians) == pytest.approx(0, abs=0.005)
        assert table["range_km"] == pytest.approx(distance.km, abs=0.05)
        assert table["range_rate_km_s"] == pytest.approx(rate.km_per_s, abs=5e-4)
    for row, number in enumerate(events["number"]):
        times = result.table("pointing")["time"][result.table("pointing")["pass"] == number]
        assert (times[0], times[-1]) == (events["start_time"][row], events["end_time"][row])
        assert not (times[1:-1].astype(int) % 20_000_000).any()
        assert 0 < np.diff(times).astype(int).min() <= np.diff(times).astype(int).max() <= 20e6


def test_the_table_comes_only_when_asked_for_and_has_a_limit():
    assert [each.id for each in passes([METEOR], [TROMSO], 3).tables] == ["events", "summary"]
    none = passes([METEOR], [TROMSO], 3, pointing_step_s=1, min_elevation_deg=89.9)
    assert len(none.table("pointing")) == 0
    with pytest.raises(InputError, match="longer step"):
        passes([MOLNIYA], [TROMSO], 24, pointing_step_s=0.01)


def test_a_mask_is_kept_in_a_file_and_in_the_catalogue_and_listed_in_a_report(tmp_path):
    place = TROMSO | {"horizon_mask_deg": [[0, 2.5], [180, 12]]}
    assert KINDS["stations"].checked("Tromsø", place).items() >= place.items()
    result = passes([METEOR], [place, station("Open", 60, 30)], 1)
    save_scenario(result.scenario, tmp_path / "masked.toml")
    assert load_scenario(tmp_path / "masked.toml").stations == result.scenario.stations
    assert "(0; 2.5), (180; 12)" in str(list(about_run(result)))

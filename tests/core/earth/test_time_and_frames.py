"""Time scales, frames and bodies against Skyfield, an independent implementation."""

from datetime import UTC, datetime

import erfa
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from skyfield.api import load, wgs84
from skyfield.data import iers
from skyfield.framelib import itrs

from core.base.errors import InputError
from core.earth.bodies import apparent_sun_gcrs_km, moon_gcrs_km, sun_gcrs_km
from core.earth.ellipsoid import geodetic_from_itrs, itrs_from_geodetic
from core.earth.frames import itrs_from_gcrs, state_to_gcrs, state_to_itrs
from core.earth.orientation import ORIENTATION_FILE, orientation, orientation_notes
from core.earth.time import tt_from_utc, tt_of, utc_from_tt
from tests.core.earth.outside import skyfield_bodies

UTC_TIMES = np.array(
    ["1982-02-26T06:33:26.7", "2016-12-31T23:59:59.5", "2017-01-01T00:00:00.5", "2024-05-10T17:20"],
    "datetime64[us]",
)
TT_S = tt_from_utc(UTC_TIMES)
seeded = settings(derandomize=True, deadline=None, database=None, max_examples=40)


@pytest.fixture(scope="module")
def skyfield_times():
    scale = load.timescale()
    with ORIENTATION_FILE.open("rb") as stream:
        iers.install_polar_motion_table(scale, iers.parse_x_y_dut1_from_finals_all(stream))
    return scale.from_datetimes([each.replace(tzinfo=UTC) for each in UTC_TIMES.tolist()])


def test_tt_across_a_leap_second(skyfield_times):
    expected = (skyfield_times.whole - 2451545.0 + skyfield_times.tt_fraction) * 86400
    assert pytest.approx(expected, abs=1e-6) == TT_S
    assert np.array_equal(utc_from_tt(TT_S), UTC_TIMES)
    assert utc_from_tt(TT_S[1] + 1) == np.datetime64("2017-01-01")  # within the leap second


def test_a_time_without_a_zone_is_refused():
    with pytest.raises(ValueError, match="zone"):
        tt_of(datetime(2025, 1, 1))  # noqa: DTZ001


def test_earth_rotation_to_three_centimetres(skyfield_times):
    expected = np.moveaxis(itrs.rotation_at(skyfield_times), -1, 0)
    # Skyfield leaves out the measured offsets of the pole, which reach 3 mas.
    dx, dy = orientation().at(TT_S)[1][2:]
    expected = expected @ erfa.ry(dx, erfa.rx(-dy, np.eye(3)))
    assert 6378e3 * np.abs(itrs_from_gcrs(TT_S) - expected).max() < 0.03


def test_sun_and_moon(skyfield_times):
    planets = skyfield_bodies()
    earth = planets["earth"]
    for name, ours, limit_km in (("sun", sun_gcrs_km, 0.1), ("moon", moon_gcrs_km, 0.05)):
        expected = (planets[name] - earth).at(skyfield_times).position.km.T
        assert np.linalg.norm(ours(TT_S) - expected, axis=1).max() < limit_km
    seen = earth.at(skyfield_times).observe(planets["sun"]).apparent().position.km.T
    assert erfa.sepp(apparent_sun_gcrs_km(TT_S), seen).max() < 0.02 * erfa.DAS2R


def test_geodetic_position():
    expected = wgs84.latlon(67.567824, 33.406693, 150).itrs_xyz.km
    assert itrs_from_geodetic(67.567824, 33.406693, 0.15) == pytest.approx(expected, abs=1e-9)
    assert np.isnan(geodetic_from_itrs(np.full(3, np.nan))).all()


def test_a_point_fixed_to_the_equator_moves_at_465_metres_a_second():
    _, velocity = state_to_gcrs(TT_S[-1:], np.array([[6378.137, 0, 0]]), np.zeros((1, 3)))
    assert np.linalg.norm(velocity) == pytest.approx(0.46510108, abs=2e-8)


@seeded
@given(st.floats(-3e9, 1.6e9), st.lists(st.floats(-5e4, 5e4), min_size=6, max_size=6))
def test_states_go_to_itrs_and_back(tt_s, numbers):
    when, position, velocity = (
        np.array([tt_s]),
        np.array([numbers[:3]]),
        np.array([numbers[3:]]) / 5e3,
    )
    back = state_to_gcrs(when, *state_to_itrs(when, position, velocity))
    assert back[0] == pytest.approx(position, abs=1e-6)
    assert back[1] == pytest.approx(velocity, abs=1e-9)


@seeded
@given(st.floats(-89.999, 89.999), st.floats(-179.999, 179.999), st.floats(-1, 4e5))
def test_geodetic_goes_there_and_back(lat, lon, alt):
    assert geodetic_from_itrs(itrs_from_geodetic(lat, lon, alt)) == pytest.approx(
        (lat, lon, alt), abs=1e-6
    )


def test_past_the_orientation_table_it_carries_on_with_a_note():
    late_s = tt_of(datetime(2045, 1, 1, tzinfo=UTC))
    assert np.linalg.det(itrs_from_gcrs(late_s)[0]) == pytest.approx(1)
    assert "table ends" in orientation_notes(TT_S[-1], late_s)[0]
    assert orientation_notes(TT_S[0], TT_S[-1]) == []


def test_outside_the_ephemeris_the_range_is_stated():
    with pytest.raises(InputError, match="1900-01-01 and 2053"):
        sun_gcrs_km(2e9)

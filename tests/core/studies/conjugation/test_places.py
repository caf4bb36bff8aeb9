"""Parameters over whole images, against Skyfield and plane geometry."""

from datetime import timedelta

import numpy as np
import pytest
from skyfield.api import load, wgs84

from core.base.errors import InputError
from core.earth.ellipsoid import itrs_from_geodetic
from core.magnetic.model import FieldModel
from core.parameters.catalogue import CATALOGUE
from core.parameters.evaluation import Evaluator
from core.studies.conjugation.replay import Replay
from core.studies.conjugation.settings import is_of_a_pixel
from tests.core.earth.outside import skyfield_bodies
from tests.core.studies.conjugation.test_conjugation import POLE, TIME, conjugate, from_orbit

PLACE = ["lat_deg", "lon_deg"]


def test_a_ground_image_has_the_ranges_of_a_sphere_and_no_value_outside_its_lens():
    source = {"shape": [41, 41], "lens": {"px_per_deg": 0.22}}
    result = conjugate(source, stations=[POLE], image_parameters=["observed_range_km"])
    zenith_rad = np.radians(np.hypot(*(np.indices((41, 41)) - 20)) / 0.22)
    is_high, curvature_km = zenith_rad < np.radians(70), 6399.594  # a² / b, at the pole
    for role, height_km in (("source", 200), ("target", 120)):
        eye_km, layer_km = curvature_km + 2.835, curvature_km + height_km
        range_km = np.sqrt(layer_km**2 - (eye_km * np.sin(zenith_rad)) ** 2)
        range_km -= eye_km * np.cos(zenith_rad)
        found = result.arrays[f"{role}_image_observed_range_km"]
        assert found[is_high] == pytest.approx(range_km[is_high], abs=0.005)
        assert np.isnan(found[zenith_rad > np.pi / 2]).all()
    assert Replay(result).parameter_at("source", "observed_range_km", 0, 0).reason(0)


def test_each_orbital_channel_has_skyfields_sun_at_its_own_height_and_time():
    later = TIME + timedelta(minutes=1)
    result = from_orbit(
        {"height_km": 270, "shape": [9, 12]},
        {"height_km": 100, "time": later},
        image_parameters=[*PLACE, "alt_km", "sun_zenith_deg"],
    )
    assert result.arrays["source_image_lat_deg"] == pytest.approx(
        result.arrays["lat_deg"], abs=1e-4, nan_ok=True
    )
    bodies = skyfield_bodies()
    for role, height_km, time in (("source", 270, TIME), ("target", 100, later)):
        for pixel in ((4, 6), (2, 3)):
            lat_deg, lon_deg, alt_km, zenith_deg = (
                result.arrays[f"{role}_image_{id}"][pixel]
                for id in result.scenario.settings.image_parameters
            )
            place = bodies["earth"] + wgs84.latlon(lat_deg, lon_deg, 1000 * height_km)
            sun = place.at(load.timescale().from_datetime(time)).observe(bodies["sun"]).apparent()
            assert alt_km == pytest.approx(height_km, abs=1e-3)
            assert zenith_deg == pytest.approx(90 - sun.altaz()[0].degrees, abs=0.01)


def test_every_parameter_of_a_place_is_that_of_the_pixels_point():
    names = [id for id, each in CATALOGUE.items() if not each.needs_orbit]
    result = conjugate({"shape": [3, 3], "lens": {"px_per_deg": 0.03}}, image_parameters=names)
    lat_deg, lon_deg = (result.arrays[f"source_image_{id}"][0, 1] for id in PLACE)
    tt_s = Replay(result).scene.tt_s
    for each in Evaluator(names, FieldModel()).at(itrs_from_geodetic(lat_deg, lon_deg, 200), tt_s):
        found = result.arrays[f"source_image_{each.id}"][0, 1]
        assert found == pytest.approx(each.values[0], rel=1e-4, abs=2e-3, nan_ok=True), each.id
    assert "oval" in str(result.arrays["source_image_oval_zone_choices"]).split()
    assert all(is_of_a_pixel(CATALOGUE[id]) for id in names)


@pytest.mark.parametrize(
    "place", [(67.85, 20.23), (-74.5, 126.0), (20.0, 0.0)], ids=["oval", "magnetic pole", "low"]
)
def test_the_mesh_agrees_with_following_the_line_of_each_pixel(place):
    names = ["cgm_lat_deg", "mlt_h", "oval_zone", "foot_lon_deg"]
    site = {"name": "Site", "lat_deg": place[0], "lon_deg": place[1]}
    source = {"shape": [36, 36], "lens": {"model": "grid", "km_per_px": 5}}
    result = conjugate(source, stations=[site], image_parameters=names)
    scene, (rows, cols) = Replay(result).scene, np.indices((36, 36))[:, 1::4, 2::4].reshape(2, -1)
    points_km, _ = scene.points("source", rows.astype(float), cols.astype(float))
    exact = Evaluator(names, scene.model).at(points_km, scene.tt_s)
    for each in exact:
        found = result.arrays[f"source_image_{each.id}"][rows, cols]
        assert found == pytest.approx(each.values, abs=10.0**-each.decimals, nan_ok=True), each.id
    assert place[0] < 60 or not np.array_equal(found, each.values)  # or the mesh had no part


def test_what_no_pixel_has_or_no_memory_holds_is_refused():
    with pytest.raises(InputError, match=r"image_parameters.*needs a satellite"):
        conjugate(image_parameters=["revolution"])
    with pytest.raises(InputError, match=r"image_parameters.*limit of parameters is 3"):
        conjugate({"shape": [4000, 4000]}, image_parameters=[*PLACE, "alt_km", "mlt_h"])

import numpy as np
import pytest
from pyproj import Geod

from core.base.arrays import unit
from core.earth.constants import WGS84_A_KM, WGS84_B_KM
from core.earth.ellipsoid import geodetic_from_itrs, itrs_from_geodetic
from core.optics.footprints.exact import Footprints
from core.optics.footprints.nearness import edge_distance_km
from core.optics.imager import Imager
from core.optics.pointing import offset_matrix, orbital_axes

LAYER_KM = 150.0


def footprint(lat_deg, alt_km, roll_deg=0.0, **imager):
    position = itrs_from_geodetic([lat_deg], [179.0], [alt_km])
    axes = offset_matrix(roll_deg, 0, 20) @ orbital_axes(position, np.array([[0.3, 1.0, 0.2]]))
    return Footprints.of(Imager(**imager), LAYER_KM, position, axes)


def test_a_cone_over_the_equator_has_the_radius_of_the_sine_rule():
    radius_km, half = WGS84_A_KM + LAYER_KM, np.radians(30)
    edge_km = radius_km * (np.arcsin((WGS84_A_KM + 800) / radius_km * np.sin(half)) - half)
    apart_deg = np.array([1.0, 3.0, 10.0])
    places = itrs_from_geodetic(0, 179 + apart_deg, LAYER_KM)
    found = edge_distance_km(footprint(0, 800, half_angle_deg=30), places)[0]
    assert found == pytest.approx(radius_km * np.radians(apart_deg) - edge_km, abs=1e-3)


@pytest.mark.parametrize(
    "view",
    [
        footprint(88, 800, half_angle_deg=25),
        footprint(65, 800, 55, half_angle_deg=15),
        footprint(-70, 900, 10, half_angle_deg=0.05, cross_half_angle_deg=45),
        footprint(60, 900, 50, half_angle_deg=20, cross_half_angle_deg=30),
    ],
    ids=["pole", "cut by the limb", "thin strip", "rectangle on the limb"],
)
def test_distances_equal_proj_geodesics_to_a_dense_outline(view):
    lat, lon, _ = geodetic_from_itrs(view.outlines_itrs_km(12_000)[0])
    centre = view.sight_and_centre()[1]
    scatter = centre + np.random.default_rng(1).normal(0, 500, (12, 3))
    place_lat, place_lon, _ = geodetic_from_itrs(6500 * unit(scatter))
    found = edge_distance_km(view, itrs_from_geodetic(place_lat, place_lon, LAYER_KM))[0]
    layer = Geod(a=WGS84_A_KM + LAYER_KM, b=WGS84_B_KM + LAYER_KM)
    expected = [
        layer.inv(lon, lat, np.full_like(lon, x), np.full_like(lat, y))[2].min()
        for x, y in zip(place_lon, place_lat, strict=True)
    ]
    assert np.abs(found) == pytest.approx(expected, abs=0.1)
    assert edge_distance_km(view, centre)[0, 0] < 0


def test_no_footprint_or_no_place_gives_no_distance():
    places = np.array([[6528.0, 0, 0], [np.nan] * 3])
    assert np.isnan(edge_distance_km(footprint(0, 800, 180), places)).all()
    assert np.isnan(edge_distance_km(footprint(0, 800), places)).tolist() == [[False, True]]

"""Exact footprints against brute-force ray casting, which shares no code with them."""

import erfa
import numpy as np
import pytest

from core.earth.ellipsoid import geodetic_from_itrs, itrs_from_geodetic, local_axes
from core.optics.footprints.exact import Footprints
from core.optics.imager import Imager
from core.optics.pointing import offset_matrix

LAYER_KM = 100.0


def camera(lat, lon, alt=800, roll=0, pitch=0, yaw=0, half=15, across=None):
    north, east, up = local_axes(lat, lon)
    axes = offset_matrix(roll, pitch, yaw) @ np.array([north, east, -up])
    imager = Imager(half_angle_deg=half, cross_half_angle_deg=across)
    return Footprints.of(imager, LAYER_KM, itrs_from_geodetic(lat, lon, alt)[None], axes[None])


def aimed(lat, lon, alt, y, z, across):
    """A field 140° long, with two of its axes given as north, east and up."""
    axes = np.array([np.cross(z, y), y, z]) @ np.array(local_axes(lat, lon))
    imager = Imager(half_angle_deg=70, cross_half_angle_deg=across)
    return Footprints.of(imager, LAYER_KM, itrs_from_geodetic(lat, lon, alt)[None], axes[None])


def cast_rays(cameras, lats, lons, cells=500):
    """Cast a ray from each camera to each cell of a geodetic grid on the layer.

    Gives each camera's seen cells, the cells' areas, and their positions.
    """
    lat_edges, lon_edges = (np.radians(np.linspace(*each, cells + 1)) for each in (lats, lons))
    lat, lon = np.meshgrid(*((each[1:] + each[:-1]) / 2 for each in (lat_edges, lon_edges)))
    points = erfa.gd2gc(1, lon, lat, LAYER_KM * 1e3) / 1e3
    up = erfa.s2c(lon, lat)
    w = np.sqrt(1 - 0.00669437999 * np.sin(lat) ** 2)
    meridian, normal = 6378.137 * (1 - 0.00669437999) / w**3 + LAYER_KM, 6378.137 / w + LAYER_KM
    area = meridian * normal * np.cos(lat) * np.diff(lat_edges)[0] * np.diff(lon_edges)[0]
    seen = []
    for each in cameras:
        ray = points - each.poses_itrs[:, 0]
        x, y, z = np.moveaxis(ray @ each.poses_itrs[0, 1:].T, -1, 0)
        along, across = each.imager.half_angle_deg, each.imager.cross_half_angle_deg
        if across:
            inside = (np.degrees(np.arctan2(abs(x), z)) < along) & (
                np.degrees(np.arctan2(abs(y), z)) < across
            )
        else:
            inside = np.degrees(np.arctan2(np.hypot(x, y), z)) < along
        seen.append(inside & ((ray * up).sum(axis=-1) < 0))
    return seen, area, points


CASES = {
    "nadir": (camera(40, 10), camera(41, 11.5, 650), (37, 44), (6, 15)),
    "oblique": (camera(45, 0), camera(38, 1, 650, pitch=45), (39, 49), (-5, 6)),
    "limb": (camera(17, 2), camera(0, 0, 650, pitch=62), (3, 25), (-8, 8)),
    "axis above the limb": (camera(21, 0), camera(0, 0, 650, pitch=75), (8, 25), (-8, 8)),
    "both at the limb": (camera(0, 3, pitch=60), camera(0, 0, pitch=65), (3, 27), (-9, 12)),
    "pole": (camera(89.5, 20), camera(88.7, -160, 650, roll=10), (85, 90), (-180, 180)),
    "date line": (camera(-60, 179), camera(-60.5, -179), (-63, -57), (173, 187)),
    "one within the other": (camera(10, 0, half=5), camera(10, 0.3), (7, 13), (-3, 3)),
    "identical": (camera(10, 0), camera(10, 0), (7, 13), (-3, 3)),
    "rectangles": (
        camera(20, 0, half=20, across=8, yaw=30),
        camera(19, 1, half=6, across=25, roll=10),
        (16, 24),
        (-5, 5),
    ),
    "rectangle past both limbs": (
        camera(0, 0, half=75, across=20),
        camera(12, 0, half=50),
        (-27, 27),
        (-11, 11),
    ),
    "whole disc": (camera(0, 0, half=80), camera(24, 0, half=40), (-27, 32), (-27, 27)),
    "strip grazed by a hollow side": (
        aimed(
            0.0023,
            94.7921,
            1029.93,
            (0.9547190, -0.2975090, 0.0000002),
            (0.0407030, 0.1306170, -0.9905970),
            55,
        ),
        aimed(
            -14.1153,
            52.4698,
            3431.92,
            (0.9992315, 0.0391830, -0.0010290),
            (-0.0313928, 0.7842987, -0.6195886),
            2,
        ),
        (-19, -6),
        (41, 104),
    ),
    "strip across a distant Earth": (
        camera(0, 0, 45_000, pitch=8.3, half=50, across=2),
        camera(40, 12, half=50),
        (-85, 85),
        (-90, 90),
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_overlap_agrees_with_ray_casting(name):
    first, second, lats, lons = CASES[name]
    seen, area, points = cast_rays((first, second), lats, lons)
    both = seen[0] & seen[1]
    overlap = first.overlap(second)
    assert overlap.area_km2[0] == pytest.approx(area[both].sum(), rel=0.01)
    smaller = min(area[each].sum() for each in seen)
    assert overlap.pct[0] == pytest.approx(100 * area[both].sum() / smaller, rel=0.01)
    centre = np.average(points[both], axis=0, weights=area[both])
    assert np.degrees(erfa.sepp(centre, overlap.centre_itrs_km[0])) < 0.05
    assert first.margin_km(second)[0] > 0


@pytest.mark.parametrize("turn_deg", [90, 60, 35])
def test_two_crossing_slits_share_a_parallelogram(turn_deg):
    one = camera(0, 0, pitch=1.3, half=40, across=0.1)
    other = camera(0, 0, pitch=1.3, yaw=turn_deg, half=40, across=0.1)
    width_km = 2 * 700 * np.tan(np.radians(0.1))
    expected_km2 = width_km**2 / np.sin(np.radians(turn_deg))
    assert one.overlap(other).area_km2[0] == pytest.approx(expected_km2, rel=0.002)


def test_a_slit_through_a_small_circle_shares_a_band_of_it():
    slit, circle = camera(0, 0, pitch=2, half=60, across=0.02), camera(0, 0, half=0.5)
    width_km, diameter_km = 2 * 700 * np.tan(np.radians([0.02, 0.5]))
    assert slit.overlap(circle).area_km2[0] == pytest.approx(width_km * diameter_km, rel=0.005)


@pytest.mark.parametrize("pitch_deg", np.arange(0.0, 45, 4))
def test_a_long_side_that_cuts_a_distant_earth_is_seen_wherever_it_does(pitch_deg):
    strip = camera(0, 0, 45_000, roll=5, pitch=pitch_deg, half=60, across=1)
    assert strip.sight_and_centre()[0][0] > 0
    # Its middle plane passes at most 5° from the centre of a disc of 7.2°.
    assert np.isfinite(strip.outlines_itrs_km()).all()


def test_a_small_footprint_on_the_edge_of_a_large_one_is_half_covered():
    large = camera(0, 0, half=50)
    lat, lon, _ = geodetic_from_itrs(large.outlines_itrs_km(331)[0, 100])
    assert camera(lat, lon, half=0.2).overlap(large).pct[0] == pytest.approx(50, abs=0.5)


def test_margin_changes_sign_where_two_circles_touch():
    # On the equator the layer is a circle, and the sine rule gives each footprint's reach.
    reach = np.degrees(np.arcsin(7178.137 / 6478.137 * np.sin(np.radians(15)))) - 15
    metre = np.degrees(1e-3 / 6478)
    assert camera(0, 0).margin_km(camera(0, 2 * reach - metre))[0] > 0
    assert camera(0, 0).margin_km(camera(0, 2 * reach + metre))[0] < 0


@pytest.mark.parametrize("blind", [camera(0, 0, pitch=100), camera(0, 0, alt=90)])
def test_no_footprint_is_no_value(blind):
    assert not blind.sight_and_centre()[0][0] > 0
    assert np.isnan(blind.outlines_itrs_km()).all()
    assert np.isnan(camera(0, 0).overlap(blind).pct[0])


@pytest.mark.parametrize("name", CASES)
def test_outlines_lie_on_the_layer_and_run_anticlockwise(name):
    ring = CASES[name][1].outlines_itrs_km()[0]
    assert geodetic_from_itrs(ring)[2] == pytest.approx(LAYER_KM, abs=1e-3)
    assert np.cross(ring, np.roll(ring, -1, axis=0)).sum(axis=0) @ ring.mean(axis=0) > 0

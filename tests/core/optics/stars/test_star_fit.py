"""Lenses from rendered skies, whose stars ERFA places and whose lenses are known."""

from dataclasses import replace
from datetime import timedelta

import numpy as np
import pytest
from skyfield.api import load, wgs84

from core.base.errors import InputError
from core.base.progress import Progress
from core.optics.cameras.camera import look_angles_deg
from core.optics.cameras.lens import Lens
from core.optics.stars.fit import fit_stars
from core.optics.stars.names import STARS
from core.optics.stars.sky import _catalogue, sky_at
from tests.core.earth.outside import skyfield_bodies
from tests.core.optics.stars.skies import Night

CLEAR = Night()


def fitted(night, frame=None, **lens):
    frame = night.frame() if frame is None else frame
    return fit_stars(frame, *night.where, Lens(model="stars", **lens), Progress())


def shown(night, *numbers):
    known, _, sky = night.stars()
    pixels = night.pixels(sky[[known.tolist().index(each) for each in numbers]]).round()
    return [
        {"name": f"HIP {each}", "row": row, "col": col}
        for each, (row, col) in zip(numbers, pixels.T.tolist(), strict=True)
    ]


def test_stars_are_where_erfa_sees_them():
    sky, (numbers, _, expected) = sky_at(*CLEAR.where), CLEAR.stars()
    is_high = expected[:, 2] > np.sin(np.radians(10))
    places = dict(zip(sky.numbers, sky.directions, strict=True))
    found = np.array([places[each] for each in numbers[is_high]])
    assert np.degrees(np.linalg.norm(found - expected[is_high], axis=1)).max() < 0.004


def test_the_moon_and_a_planet_are_where_skyfield_sees_them():
    night = replace(CLEAR, time=CLEAR.time + timedelta(days=12))
    bodies, sky = skyfield_bodies(), sky_at(*night.where)
    site = bodies["earth"] + wgs84.latlon(night.lat_deg, night.lon_deg)
    seen_from = site.at(load.timescale().from_datetime(night.time))
    for name, body in (("moon", "moon"), ("Jupiter", "jupiter barycenter")):
        elevation, azimuth, _ = seen_from.observe(bodies[body]).apparent().altaz(0.0)
        found = look_angles_deg(sky.directions[sky.index(name)])
        assert found == pytest.approx((azimuth.degrees, elevation.degrees), abs=0.01)


def test_every_named_star_is_a_bright_one():
    magnitudes = dict(zip(_catalogue()["number"], _catalogue()["magnitude"], strict=True))
    assert max(magnitudes[each] for each in STARS) < 2.6


@pytest.mark.parametrize(
    "night",
    [
        replace(CLEAR, cloud=0.4, moon=True),
        replace(CLEAR, mirrored=False, law="equidistant", aurora=3000, aspect=1.04, lat_deg=-72),
        replace(CLEAR, shape=(400, 640), centre=(170, 370), horizon_px=270, law="quadratic"),
    ],
    ids=["cloud and Moon", "aurora in the south", "cropped"],
)
def test_a_lens_is_found_within_a_twentieth_of_a_degree(night):
    fit = fitted(night)
    assert fit.lens.mirrored == night.mirrored
    assert night.errors_deg(fit.lens).max() < 0.05
    assert (fit.lens.tilt_north_deg, fit.lens.tilt_east_deg) == pytest.approx((0.8, -0.5), abs=0.1)
    assert len(fit.notes) == 1


@pytest.mark.parametrize(
    "frame", [np.zeros((2, 2)), np.full((64, 64), np.nan), np.ones((99, 70, 3))]
)
def test_a_blank_frame_is_refused(frame):
    with pytest.raises(InputError, match="too few stars"):
        fitted(CLEAR, frame)


def test_scattered_points_are_no_stars():
    random = np.random.default_rng(1)
    frame = random.uniform(0, 1, (128, 128))
    frame[random.integers(128, size=25), random.integers(128, size=25)] += 50
    with pytest.raises(InputError, match="too few stars"):
        fitted(CLEAR, frame)


def test_a_wrong_clock_shows_as_a_tilt_and_is_measured():
    level = replace(CLEAR, tilt_deg=(0, 0))
    fit = fitted(replace(level, time=level.time + timedelta(minutes=40)), level.frame())
    assert "-40 min is added" in fit.notes[1]


def test_a_clock_in_local_time_is_named():
    level = replace(CLEAR, tilt_deg=(0, 0), lat_deg=40)
    with pytest.raises(InputError, match=r"if -4\.0 h is added"):
        fitted(replace(level, time=level.time + timedelta(hours=4)), level.frame())


@pytest.mark.parametrize("mirrored", [False, True])
def test_stars_shown_by_hand_give_a_lens_that_says_how_rough_it_is(mirrored):
    night = replace(CLEAR, faintest=-1, mirrored=mirrored)
    fit = fitted(night, sightings=shown(night, 24608, 102098, 49669, 27989, 67301))
    assert fit.is_by_hand and fit.lens.mirrored == mirrored
    assert np.sqrt(np.mean(night.errors_deg(fit.lens) ** 2)) < 2 * fit.doubt_deg < 1.5


def test_three_stars_by_hand_lead_to_the_rest():
    fit = fitted(CLEAR, sightings=shown(CLEAR, 24608, 102098, 49669))
    assert not fit.is_by_hand and CLEAR.errors_deg(fit.lens).max() < 0.05


@pytest.mark.parametrize(
    ("change", "text"),
    [
        (lambda all: all[:2], "three or more"),
        (lambda all: [*all[:3], all[3] | {"name": "Pollux"}], "misses by|one line"),
        (lambda all: [*all, all[0]], "shown twice"),
        (lambda all: [*all[:3], all[3] | {"name": "Canopus"}], "below the horizon"),
        (lambda all: [*all[:3], all[3] | {"name": "Wega"}], "Vega"),
        (lambda all: [*all[:3], all[3] | {"row": 900}], "outside the image"),
    ],
)
def test_wrong_sightings_are_refused(change, text):
    sightings = change(shown(CLEAR, 24608, 102098, 49669, 27989))
    with pytest.raises(InputError, match=text):
        fitted(CLEAR, np.zeros(CLEAR.shape), sightings=sightings)

"""Each force against an outside value or a known secular effect. Tides and air have their own."""

import math

import numpy as np
import pytest
from scipy.special import gammaln, lpmv
from skyfield.api import load

from core.base.arrays import norm, unit
from core.base.model import validate
from core.earth.bodies import moon_gcrs_km, sun_gcrs_km
from core.earth.constants import DAY_S, GM_EARTH_KM3_S2, GRAVITY_RADIUS_KM
from core.earth.frames import itrs_from_gcrs
from core.earth.time import julian_date
from core.orbit.dynamics import accelerations
from core.orbit.elements import elements_from_state, period_s
from core.orbit.force_model import ForceModel
from core.orbit.forces import Forces
from core.orbit.geopotential import geopotential
from core.orbit.propagation import propagate
from tests.core.earth.outside import skyfield_bodies
from tests.core.orbit.flights import craft, forces, pull_m_s2, states

LOW = craft(6900, 0.001, 98, mass_kg=500, area_m2=4)


def gravity_itrs_m_s2(position_itrs_km, degree, order=None, without=range(0)):
    model = ForceModel(forces(degree, gravity_order=order), LOW.epoch_tt_s, 0, 0, without)
    (to_itrs,), total = itrs_from_gcrs(LOW.epoch_tt_s), np.empty((1, 3))
    node = np.array([[0, *(to_itrs.T @ position_itrs_km), 0, 0, 0]])
    accelerations(model.dynamics(0.0, LOW.state_gcrs(), 0, 0), node, total)
    return 1e3 * to_itrs @ total[0]


@pytest.mark.parametrize(
    ("position_km", "expected_m_s2"),
    [
        ((4000, -3000, 4500), (-5.228634011953554, 3.9217358454493447, -5.899451930183192)),
        ((0, 0, 6600), (1.2334994346496756e-4, -3.2097080719064016e-5, -9.12303342425526)),
    ],
)
def test_gravity_of_degree_70_against_satkit(position_km, expected_m_s2):
    assert gravity_itrs_m_s2(position_km, 70) == pytest.approx(expected_m_s2, abs=1e-10)


@pytest.mark.parametrize(("low", "degree", "order"), [(2, 3, 3), (3, 21, 6), (61, 80, 80)])
def test_a_band_of_harmonics_is_the_gradient_of_the_textbook_series(low, degree, order):
    n, m = np.array([(n, m) for n in range(low, degree + 1) for m in range(min(n, order) + 1)]).T
    size = np.sqrt((2 - (m == 0)) * (2 * n + 1)) * np.exp(
        (gammaln(n - m + 1) - gammaln(n + m + 1)) / 2
    )

    def potential_km2_s2(x, y, z):
        r = math.hypot(x, y, z)
        waves = (geopotential().coefficients[n, m] * np.exp(1j * m * math.atan2(y, x))).real
        legendre = (-1.0) ** m * size * lpmv(m, n, z / r)
        return GM_EARTH_KM3_S2 / r * np.sum((GRAVITY_RADIUS_KM / r) ** n * legendre * waves)

    place_km = np.array([-2500.0, 4400, 4200])
    expected_m_s2 = [
        1e3 * (potential_km2_s2(*place_km + step) - potential_km2_s2(*place_km - step)) / 0.02
        for step in 0.01 * np.eye(3)
    ]
    found_m_s2 = gravity_itrs_m_s2(place_km, degree, order, range(low))
    found_m_s2 -= gravity_itrs_m_s2(place_km, 0)
    assert norm(found_m_s2 - expected_m_s2) < 1e-6 * norm(np.array(expected_m_s2))


def test_j2_turns_the_node_of_landsat_with_the_sun():
    """Landsat's orbit: a mean radius of 7077.7 km at 98.2°. It starts 9 km higher, on the node."""
    landsat = craft(7086.8, 0, 98.2, 90, epoch="2000-01-01")  # when GCRS had the true equator
    days = np.linspace(0, 20, 2000)
    found = elements_from_state(*states(landsat, validate(Forces, {"preset": "j2"}), days))
    assert np.polyfit(days, found.raan_deg, 1)[0] == pytest.approx(360 / 365.2422, rel=0.005)


@pytest.mark.parametrize(
    ("force", "gm_km3_s2"),
    [
        ("sun", {"sun": 1.32712440e11}),
        ("moon", {"moon": 4902.80}),
        (
            "planets",
            {
                "mercury": 22_032,
                "venus": 324_859,
                "mars": 42_828,
                "jupiter barycenter": 126_712_764,
                "saturn barycenter": 37_940_585,
                "uranus barycenter": 5_794_556,
                "neptune barycenter": 6_836_527,
            },
        ),
    ],
)
def test_third_bodies_against_skyfield_and_newton(force, gm_km3_s2):
    time_s, place_km = np.array([0.0, 3e5, 8e6]), np.tile([90e3, -120e3, 40e3], (3, 1))
    when = load.timescale().tt_jd(*julian_date(LOW.epoch_tt_s + time_s))
    bodies = skyfield_bodies()
    expected_m_s2 = np.zeros((3, 3))
    for name, gm in gm_km3_s2.items():
        body_km = (bodies[name] - bodies["earth"]).at(when).position.km.T
        for sign, away_km in ((1, body_km - place_km), (-1, body_km)):
            expected_m_s2 += sign * 1e3 * gm * away_km / norm(away_km)[:, None] ** 3
    found_m_s2 = pull_m_s2(LOW, force, time_s, place_km, 0 * place_km)
    assert (norm(found_m_s2 - expected_m_s2) / norm(expected_m_s2)).max() < 1e-4


def test_relativity_turns_the_perigee_as_einstein_found():
    a_km, e, turns = 12_163, 0.3, 60
    days = turns * period_s(a_km) / DAY_S
    found = elements_from_state(*states(craft(a_km, e, 52, 0, 90), forces(0, "relativity"), days))
    expected_rad = turns * 6 * math.pi * GM_EARTH_KM3_S2 / (299_792.458**2 * a_km * (1 - e * e))
    assert math.radians(found.argp_deg[0] - 90) == pytest.approx(expected_rad, rel=0.002)


def sunlight(position_km):
    sail = craft(7000, 0, 0, mass_kg=1, area_m2=1, reflectivity=1)
    return pull_m_s2(sail, "radiation", np.zeros(len(position_km)), position_km, 0 * position_km)


def test_sunlight_pushes_a_black_square_metre_with_4_54_micronewtons():
    (sun_km,) = sun_gcrs_km(LOW.epoch_tt_s)
    day, night = sunlight(np.outer([7000, -7000], unit(sun_km)))
    expected = -4.540e-6 * (149_597_870.7 / (norm(sun_km) - 7000)) ** 2 * unit(sun_km)
    assert day == pytest.approx(expected, rel=1e-4)
    assert not night.any()


@pytest.mark.parametrize("behind_km", [3000, 42_000])
def test_the_penumbra_against_rays_cast_to_the_suns_disc(behind_km):
    (sun_km,) = sun_gcrs_km(LOW.epoch_tt_s)
    to_sun = unit(sun_km)
    side = unit(np.cross(to_sun, [0, 0, 1]))
    aside_km = 6378.137 + np.linspace(-1.2, 1.2, 9) * 0.0047 * behind_km
    places_km = np.outer(aside_km, side) - behind_km * to_sun
    disc = np.stack(np.meshgrid(*[np.linspace(-1, 1, 150)] * 2), -1).reshape(-1, 2)
    points_km = sun_km + 696_000 * disc[np.hypot(*disc.T) < 1] @ [side, np.cross(to_sun, side)]
    to_sphere = np.array([1, 1, 6378.137 / 6356.752])
    expected = [
        np.mean(norm(np.cross(each * to_sphere, unit((points_km - each) * to_sphere))) > 6378.137)
        for each in places_km
    ]
    found = norm(sunlight(places_km))
    assert (expected[0], expected[-1]) == (0, 1)
    assert found / found[-1] == pytest.approx(expected, abs=0.01)


# What each force does in a day by satkit 0.24.1, in metres. Its solid tides lack step 2 and the
# pole tide, and its relativity has two more terms.
@pytest.mark.parametrize(
    ("force", "expected_m", "share"),
    [
        ("solid_tides", (-15.610, 0.355, 10.168), 0.03),
        ("relativity", (2.105, 0.238, -1.338), 0.01),
        ("radiation", (6.710, 1.561, -8.046), 0.005),
        ("drag", (-3545.529, -374.282, 2207.911), 0.001),
    ],
)
def test_a_days_effect_against_satkit(force, expected_m, share):
    with_it, without = (
        states(LOW, forces(4, "sun", "moon", *more, atmosphere="nrlmsise-00"), 1)[0][0]
        for more in ([force], [])
    )
    assert norm(1e3 * (with_it - without) - expected_m) < share * norm(np.array(expected_m))


def test_a_guessed_mass_is_noted_only_where_it_matters():
    bare = craft(7000, 0, 98)
    notes = [
        propagate(spacecraft, forces(0, force), bare.epoch_tt_s, bare.epoch_tt_s).notes
        for spacecraft, force in ((bare, "radiation"), (bare, "sun"), (LOW, "radiation"))
    ]
    assert "assume 1000 kg and 5 m²" in notes[0][0]
    assert notes[1:] == [(), ()]


def test_the_moons_flattening_is_the_gradient_of_its_potential():
    """−GM J2 R² P2(sin φ) / r³, about the IAU's pole (Archinal and others 2011, its first term)."""
    spacecraft = craft(7000, 0, 0)
    tt_s = spacecraft.epoch_tt_s
    e1 = np.radians(125.045 - 0.0529921 * tt_s / DAY_S)
    ra, dec = np.radians([269.9949 - 3.8787 * np.sin(e1), 66.5392 + 1.5419 * np.cos(e1)])
    pole = np.array([np.cos(dec) * np.cos(ra), np.cos(dec) * np.sin(ra), np.sin(dec)])

    def potential(from_moon_km):
        r = norm(from_moon_km)
        return -4902.8 * 2.0327e-4 * 1738**2 * (1.5 * (from_moon_km @ pole / r) ** 2 - 0.5) / r**3

    def pull(from_moon_km):
        return potential(from_moon_km + np.eye(3) / 2) - potential(from_moon_km - np.eye(3) / 2)

    (moon_km,), away_km = moon_gcrs_km(tt_s), np.array([9000.0, -12_000, 15_000])
    found = pull_m_s2(spacecraft, "moon_flattening", [0], [moon_km + away_km], [[0, 1, 0]])[0]
    assert norm(found - 1e3 * (pull(away_km) - pull(-moon_km))) < 0.01 * norm(found)

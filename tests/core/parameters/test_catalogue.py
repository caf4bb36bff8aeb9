"""Every parameter against reference.json, which make_reference.py gets from outside packages."""

import json
import re
from datetime import datetime
from pathlib import Path

import numpy as np
import pytest

from core.base.errors import InputError
from core.earth.constants import GM_EARTH_KM3_S2
from core.earth.time import tt_of
from core.magnetic.model import FieldModel
from core.optics.imager import Pointing
from core.optics.pointing import attitude_by_law
from core.orbit.trajectory import Trajectory
from core.parameters.catalogue import CATALOGUE, OLD_CODES, parameter_named
from core.parameters.evaluation import Evaluator
from core.parameters.sight import Aim

REFERENCE = json.loads(Path(__file__).with_name("reference.json").read_text())
TT_S = np.array([tt_of(datetime.fromisoformat(each)) for each in REFERENCE["time"]])
IDS = dict.fromkeys([*CATALOGUE, *(id for id in REFERENCE if id.startswith("observed_"))])
DERIVED_HERE = {"revolution", "air_density_kg_m3"}  # the second in test_air.py
# The first pattern that fits an id holds.
TOLERANCES = {
    r"._gse_km": 3.0,  # sunpy's GSE aims at the geometric Sun: 21″, at 25,000 km
    r"._heliocentric_km": 0.1,
    r"(observed_)?(cgm_|oval_)": 0.005,  # aacgmv2 traces with a tolerance of its own
    r"(observed_)?mlt_h": 0.002,
    r".*_km_s": 1e-6,
    r".*_km": 0.02,
    r".*_deg": 5e-4,
    r".*_h": 5e-5,
    r".*_nt": 0.05,
    r".*_pct": 1e-3,
    r"b_equator_ratio": 0.02,  # of values up to 23,000
    r"": 1e-5,
}
MILLIGAUSS, METRES, RADII = 0.01, 1000, 1 / 6371.2
# The codes of the thesis's chapter 4: the modern id, and the factor or the offset to the old value.
OLD = {
    "ALT": "alt_km",
    "LAT": "lat_deg",
    "LONG": ("lon_deg", "east of", 0),
    "L": "mcilwain_l",
    "L0": "invariant_lat_ground_deg",
    "MLT": "dipole_mlt_h",
    "T SUN": "solar_time_h",
    "Z SUN": "sun_zenith_deg",
    "A SUN": ("sun_azimuth_deg", "east of", 180),
    "BX MAG": ("b_north_nt", "times", MILLIGAUSS),
    "BY MAG": ("b_east_nt", "times", MILLIGAUSS),
    "BZ MAG": ("b_down_nt", "times", MILLIGAUSS),
    "B MAG": ("b_total_nt", "times", MILLIGAUSS),
    "BE": ("b_weakest_ground_nt", "times", MILLIGAUSS),
    "D MAG": "b_declination_deg",
    "I MAG": "b_inclination_deg",
    "LD": "dipole_lat_deg",
    "AUR LONG": ("auroral_lon_deg", "east of", 0),
    "T AUR": "auroral_time_h",
    "H MIN": "lowest_mirror_alt_km",
    "T LOC": "local_time_h",
    "H SHADE": "shadow_height_km",
    "HS": "shadow_depth_km",
    "COSPEQ": "equatorial_pitch_cosine",
    "X VELM": ("v_north_km_s", "times", METRES),
    "Y VELM": ("v_east_km_s", "times", METRES),
    "Z VELM": ("v_down_km_s", "times", METRES),
    "D VELM": "v_declination_deg",
    "I VELM": "v_inclination_deg",
    "INVRAD": "invariant_radius_re",
    "INVLAT": "invariant_lat_deg",
    "BSANGL": "b_sun_angle_deg",
    "ASLONG": "right_ascension_deg",
    "CO ALT": "conjugate_alt_km",
    "CO LAT": "conjugate_lat_deg",
    "CO LONG": ("conjugate_lon_deg", "east of", 0),
    "CO TSUN": "conjugate_solar_time_h",
    "CO ZSUN": "conjugate_sun_zenith_deg",
    "CO ASUN": ("conjugate_sun_azimuth_deg", "east of", 180),
    "CO LOCT": "conjugate_local_time_h",
    # Those of section 3.1 and of appendix 2.
    "BEQU": ("b_equator_nt", "times", MILLIGAUSS),
    "BBX": "b_equator_ratio",
    "DIMO": ("dipole_moment_nt", "times", MILLIGAUSS),
    "MLONG": ("dipole_lon_deg", "east of", 0),
    "R": ("radius_km", "times", RADII),
}
for axis in "xyz":
    OLD |= {
        f"B{axis.upper()} ANGL": f"b_angle_{axis}_deg",
        f"V{axis.upper()} ANGL": f"v_angle_{axis}_deg",
        f"{axis.upper()} ABS": (f"{axis}_gcrs_km", "times", METRES),
        f"{axis.upper()}": (f"{axis}_itrs_km", "times", METRES),
        f"V{axis.upper()} ABS": (f"v{axis}_gcrs_km_s", "times", METRES),
        f"V{axis.upper()}": (f"v{axis}_itrs_km_s", "times", METRES),
        f"{axis.upper()} GSW": (f"{axis}_gsw_km", "times", RADII),
        f"B{axis.upper()} GSW": (f"b{axis}_gsw_nt", "times", MILLIGAUSS),
    }


class ReferenceStates(Trajectory):
    def _states(self, tt_s):
        rows = [list(TT_S).index(each) for each in tt_s]
        return tuple(
            np.column_stack([REFERENCE[id.format(axis)] for axis in "xyz"])[rows]
            for id in ("{}_gcrs_km", "v{}_gcrs_km_s")
        )


def evaluate(names):
    evaluator, nadir = Evaluator(names, FieldModel()), attitude_by_law(Pointing())
    return {each.id: each for each in evaluator.along(ReferenceStates(), TT_S, aim=Aim(nadir))}


def tolerance(id):
    return next(each for pattern, each in TOLERANCES.items() if re.match(pattern, id))


@pytest.fixture(scope="module")
def computed():
    return evaluate([name for name in (*IDS, *OLD_CODES) if name not in DERIVED_HERE])


@pytest.mark.parametrize("id", [id for id in IDS if id not in DERIVED_HERE])
def test_against_outside_packages(computed, id):
    assert id in REFERENCE, "a new parameter needs its value in make_reference.py"
    column = computed[id]
    if column.choices:
        assert [list(column.choices)[k] for k in column.values] == REFERENCE[id]
        assert set(REFERENCE[id]) == set(column.choices)
    else:
        assert column.values == pytest.approx(REFERENCE[id], rel=0, abs=tolerance(id))


def test_revolutions_of_a_circular_orbit_count_its_periods():
    radius_km, start_s = 7000.0, TT_S[0]
    rate_rad_s = (GM_EARTH_KM3_S2 / radius_km**3) ** 0.5

    class Polar(Trajectory):
        def _states(self, tt_s):
            past = 1 + rate_rad_s * (tt_s - start_s)
            cos, sin, zero = np.cos(past), np.sin(past), 0 * past
            speed_km_s = radius_km * rate_rad_s
            return radius_km * np.c_[cos, zero, sin], speed_km_s * np.c_[-sin, zero, cos]

    past = np.arange(1, 100, 0.7)
    (column,) = Evaluator(["revolution"], FieldModel()).along(
        Polar(), start_s + (past - 1) / rate_rad_s
    )
    assert column.values.tolist() == (1 + past // (2 * np.pi)).tolist()


def test_every_code_of_vector_m_is_there():
    assert set(OLD_CODES) == set(OLD)


@pytest.mark.parametrize("code", OLD)
def test_an_old_code_gives_the_old_heading_unit_and_range(computed, code):
    id, how, number = OLD[code] if isinstance(OLD[code], tuple) else (OLD[code], "times", 1)
    modern, factor = np.array(REFERENCE[id]), number if how == "times" else 1
    expected = modern * factor if how == "times" else (modern - number) % 360
    assert computed[code].values == pytest.approx(expected, rel=0, abs=factor * tolerance(id))
    assert computed[code].label == code
    units = {MILLIGAUSS: "mG", RADII: "Re", METRES: "m/s" if id.endswith("_s") else "m"}
    assert computed[code].unit == units.get(factor, CATALOGUE[id].unit)


@pytest.mark.parametrize("id", ["foot_south_lat_deg", "conjugate_alt_km", "mcilwain_l", "mlt_h"])
def test_a_value_does_not_depend_on_its_company(computed, id):
    assert np.array_equal(evaluate([id])[id].values, computed[id].values)


def test_only_what_is_asked_for_is_computed_and_each_line_is_walked_once(monkeypatch):
    walks, survey = [], FieldModel.survey

    def counted(self, position_km, tt_s, goals, *rest, **options):
        walks.append([goal for goal, _ in goals])
        return survey(self, position_km, tt_s, goals, *rest, **options)

    monkeypatch.setattr(FieldModel, "survey", counted)
    evaluate([id for id, p in CATALOGUE.items() if not p.trace and id not in DERIVED_HERE])
    assert walks == []
    evaluate(["L", "INVLAT", "CO LAT", "foot_north_lat_deg", "foot_north_lon_deg", "cgm_lat_deg"])
    assert walks == [["mirror", "north", "equator"]]


def test_at_a_bare_point_what_needs_a_satellite_is_empty_with_a_reason():
    (column,) = Evaluator(["speed_km_s"], FieldModel()).at_geodetic(60, 30, 100, TT_S[0])
    assert column.reason(0) == "This needs a satellite."


def test_names_are_found_whatever_the_case_and_the_spaces():
    assert parameter_named("bxmag").id == "BX MAG"
    assert parameter_named("MLT_H").id == "mlt_h"
    with pytest.raises(InputError, match="Did you mean “b_north_nt”"):
        parameter_named("b_nort_nt")
    assert len({name.replace(" ", "").lower() for name in (*CATALOGUE, *OLD_CODES)}) == len(
        CATALOGUE
    ) + len(OLD_CODES)

"""Tables as those of pandas and astropy."""

import re
import sys
from pathlib import Path

import numpy as np
import pytest
from astropy import units as u

import core
from core.aurora.energy.quantities import QUANTITIES
from core.base import units
from core.base.table import column, table
from core.parameters.catalogue import CATALOGUE, OLD_CODES, parameter_named
from core.scenario.views.intensity import UNITS
from core.studies.registry import STUDIES
from tests.core.studies.answered import result_of

TIMES = np.array(["2016-12-31T23:59:59.25", "NaT", "2017-01-01T00:00:00.250001"], "M8[us]")
ROWS = table(
    "rows",
    "Rows",
    [
        column("number", "No.", [1, 2, 3]),
        column("time", "Time", TIMES),
        column("alt_km", "Height", [1.5, np.nan, 3.0]),
        column("lat_deg", "Latitude", [90.0, 0.0, -90.0]),
        column("zone", "Zone", np.array([1, -1, 0], np.int8), choices={"cap": "Cap", "oval": "O"}),
        column("moon", "Moon", [True, False, True], choices={"false": "any", "true": "thin"}),
        column("clash", "Clash", [True, False, True]),
        column("name", "Name", ["Зонд", "", "B"]),
    ],
)


def test_pandas_gets_utc_times_categories_and_units():
    pandas = pytest.importorskip("pandas")
    frame = ROWS.to_pandas()
    assert frame["time"][2] == pandas.Timestamp("2017-01-01 03:00:00.250001+03:00")
    assert frame.isna().to_numpy().sum(axis=0).tolist() == [0, 1, 1, 0, 1, 0, 0, 0]
    assert frame.iloc[0, 2:].tolist() == [1.5, 90, "oval", "true", True, "Зонд"]
    assert frame.attrs["units"] == {"alt_km": "km", "lat_deg": "deg"}
    assert frame.attrs["labels"]["alt_km"] == "Height"
    frame.loc[0, "alt_km"] = 7
    assert ROWS["alt_km"][0] == 1.5
    assert ROWS.take(slice(0)).to_pandas().shape == (0, 8)


def test_without_pandas_the_error_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match="pip install pandas"):
        ROWS.to_pandas()


def test_astropy_gets_quantities_times_and_masks():
    rows = ROWS.to_astropy()
    assert rows["alt_km"][0] == 1500 * u.m and np.sin(rows["lat_deg"][0]) == 1
    with_the_leap_second_s = float((rows["time"][2] - rows["time"][0]).sec)
    assert with_the_leap_second_s == pytest.approx(2.000001, abs=1e-7)
    for id in ("time", "alt_km", "zone"):
        assert rows[id].mask.tolist() == [False, True, False]
    assert [rows[id][0] for id in ("number", "zone", "moon", "name")] == [1, "oval", "true", "Зонд"]
    assert rows["alt_km"].info.description == "Height"
    assert len(ROWS.take(slice(0)).to_astropy()) == 0


def units_in_the_source():
    """Each literal that is given as `unit=`."""
    for path in Path(core.__file__).parent.rglob("*.py"):
        yield from re.findall(r'\bunit=(?:msg\()?"([^"]*)"', path.read_text("utf-8"))


def test_every_unit_converts():
    used = {*units._UNITS.values(), *UNITS.values(), *units_in_the_source()}
    used |= {each.unit for each in (*map(parameter_named, (*CATALOGUE, *OLD_CODES)), *QUANTITIES)}
    known = {each: u.Unit(units.standard_unit(each)) for each in used}
    for unit, value in {
        "Re": 6_371_200 * u.m,
        "mG": 1e-3 * u.gauss,
        "siemens": 1 / u.ohm,
        "R": 1e10 / (4 * np.pi) * u.photon / u.m**2 / u.s / u.sr,
        "sfu": 1e-22 * u.W / u.m**2 / u.Hz,
        "mW/m²": 1 * u.erg / u.cm**2 / u.s,
        "h": 3600 * u.s,
        "days": 86_400 * u.s,
    }.items():
        assert value.to_value(known[unit]) == pytest.approx(1)


def test_every_table_of_every_study_converts():
    pytest.importorskip("pandas")
    for rows in (each.take(slice(20)) for id in STUDIES for each in result_of(id).tables):
        frame, quantities = rows.to_pandas(), rows.to_astropy()
        assert list(frame) == quantities.colnames == [each.id for each in rows.columns]
        for each in rows.columns:
            assert frame[each.id].isna().tolist() == each.missing.tolist()
            assert (getattr(quantities[each.id], "unit", None) is None) == (not each.unit)

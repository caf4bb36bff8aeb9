"""What is interpolated, against the tracer, which other tests hold to outside values."""

from datetime import UTC, datetime

import numpy as np
import pytest

from core.api import parse_scenario, run
from core.base.arrays import norm, unit, wrap_deg
from core.earth.celestial import direction
from core.earth.time import tt_of
from core.magnetic import corrected, lattice
from core.magnetic.along import survey_along
from core.magnetic.drivers import Drivers
from core.magnetic.model import FieldModel
from core.magnetic.settings import External, Magnetic, Tracing
from core.magnetic.status import Status

START = datetime(2025, 9, 18, tzinfo=UTC)
NOW = tt_of(START)


def meridian(first_deg, last_deg, count, lon_deg=-70.0):
    """Rows as along a low polar orbit."""
    lat_deg = np.linspace(first_deg, last_deg, count)
    return 7200 * direction(lat_deg, lon_deg - lat_deg / 15), NOW + 17 * np.abs(lat_deg - first_deg)


def assert_like_each_line(model, path, goals, within_km, monkeypatch):
    each, counts, survey = model.survey(*path, goals), [], model.survey
    monkeypatch.setattr(
        model, "survey", lambda *given: counts.append(len(given[0])) or survey(*given)
    )
    found = survey_along(model, *path, goals)
    for own, traced in zip(found, each, strict=True):
        assert own.status.tolist() == traced.status.tolist()
        assert own.position_itrs_km == pytest.approx(
            traced.position_itrs_km, abs=within_km, nan_ok=True
        )
        assert own.invariant_km == pytest.approx(
            traced.invariant_km, rel=1e-4, abs=0.5, nan_ok=True
        )
    return each, sum(counts) / len(path[1])


def test_the_main_field_across_the_equator_and_over_the_pole(monkeypatch):
    goals = [("near", 110.0), ("conjugate", 110.0), ("mirror", 0.0), ("near", 1500.0)]
    each, share = assert_like_each_line(
        FieldModel(), meridian(-40, 120, 2700), goals, 0.005, monkeypatch
    )
    assert {Status.OPEN, Status.TOO_LOW} <= {status for end in each for status in end.status}
    assert share < 0.2


def test_a_brief_touch_of_open_lines_or_of_closed_ones_is_not_missed(monkeypatch):
    tt_s = NOW + np.arange(1200.0)
    for turn_deg in (4e-5, -4e-5):  # of latitude a second squared
        model, goals = FieldModel(), [("conjugate", 110.0)]
        lat_deg = np.linspace(70, 84, 1401)
        is_open = ~model.trace(7200 * direction(lat_deg, -90), NOW, 110, "conjugate").reached
        edge_deg = lat_deg[is_open.argmax()] - 0.005
        lat_deg = edge_deg + turn_deg * ((tt_s - NOW - 617) ** 2 - 20**2)
        path = 7200 * direction(np.clip(lat_deg, 60, 84), -90), tt_s
        (end,), _ = assert_like_each_line(model, path, goals, 0.005, monkeypatch)
        assert 5 < np.sum(end.reached == (turn_deg > 0)) < 60


def test_t96_at_the_edge_of_the_polar_cap(monkeypatch):
    model = FieldModel(Magnetic(external=External(model="t96", imf_bz_nt=-3)))
    goals = [("north", 110.0), ("south", 110.0)]
    (_, far), _ = assert_like_each_line(model, meridian(56, 72, 150), goals, 0.06, monkeypatch)
    assert {Status.REACHED, Status.OPEN} == set(far.status)


def test_a_driver_that_changes_for_seconds_is_obeyed(monkeypatch):
    series = {"kp": (NOW + np.array([-1e4, 301, 306]), np.array([1.0, 6, 1]))}
    model = FieldModel(Magnetic(external=External(model="t89")), Drivers(series))
    (end,), _ = assert_like_each_line(
        model, meridian(20, 50, 511), [("south", 110.0)], 0.06, monkeypatch
    )
    assert norm(np.diff(end.position_itrs_km, axis=0)).max() > 20  # a row is 6 km


def test_a_line_that_winds_about_beyond_the_magnetopause_is_soon_given_up():
    model = FieldModel(Magnetic(external=External(model="t96")))
    ends = model.trace(*meridian(76, 84, 40, lon_deg=-175), 110.0, "south")
    assert np.nanmax(ends.walked_km) < 4 * 70 * 6371.2


@pytest.mark.parametrize("year", [1900, 2040])
def test_the_lattice_agrees_with_traced_lines(year):
    random, model = np.random.default_rng(year), FieldModel()
    radius_km = random.choice([6400, 7100, 99_000], 1500) + random.uniform(0, 40, 1500)
    position_km = radius_km[:, None] * unit(random.normal(size=(1500, 3)))
    position_km[:3] = [0, 0, 7100], [0, 0, -7100], [np.nan] * 3
    tt_s = tt_of(datetime(year, 1, 1, tzinfo=UTC)) + random.uniform(0, 9e5, 1500)
    (lat_deg, lon_deg), traced = (
        each.corrected_deg(model, position_km, tt_s) for each in (lattice, corrected)
    )
    assert np.isnan(lat_deg).tolist() == np.isnan(traced[0]).tolist()
    apart_km = 6371.2 * norm(direction(lat_deg, lon_deg) - direction(*traced))
    assert np.nanmax(apart_km) < lattice.TOLERANCE_KM
    assert 0.001 < np.nanmedian(apart_km[radius_km < 9000]) < 0.05
    noons_deg = [each.noon_longitude_deg(model, tt_s) for each in (lattice, corrected)]
    assert np.abs(wrap_deg(noons_deg[0] - noons_deg[1])).max() / 15 < 1e-4


def test_the_lattice_is_kept_and_a_damaged_part_traced_again(tmp_path, monkeypatch):
    monkeypatch.setattr(lattice, "cache_for", lambda module: tmp_path)
    path, traced, trace = meridian(60, 80, 9), [], FieldModel.trace
    monkeypatch.setattr(FieldModel, "trace", lambda *given: traced.append(1) or trace(*given))

    def anew():
        for each in (lattice._stretch.cache_clear, lattice._sheet.cache_clear, traced.clear):
            each()
        return np.array(lattice.corrected_deg(FieldModel(), *path)).tolist(), len(traced)

    first, count = anew()
    kept = list(tmp_path.glob("*.lines"))
    assert len(kept) == count > 1
    assert anew() == (first, 0)
    kept[0].write_bytes(kept[0].read_bytes()[:-8])
    assert anew() == (first, 1)


def test_every_line_is_traced_on_request():
    position_km, tt_s = meridian(30, 80, 900)
    model = FieldModel(Magnetic(tracing=Tracing(interpolate=False)))
    for own, traced in zip(
        *(each.corrected_deg(model, position_km, tt_s) for each in (lattice, corrected)),
        strict=True,
    ):
        assert own.tolist() == traced.tolist()

    def rows(step_s, **tracing):
        data = {
            "format": 1,
            "study": "ephemeris",
            "span": {"start": START, "days": 0.02},
            "magnetic": {"tracing": tracing},
            "satellites": [
                {"name": "A", "epoch": START, "elements": {"a_km": 7200, "e": 0, "i_deg": 98}}
            ],
            "ephemeris": {"step_s": step_s, "parameters": ["foot_lat_deg", "mlt_h", "mcilwain_l"]},
        }
        return np.array([each.values for each in run(parse_scenario(data)).table().columns[1:]])

    sparse, traced, usual = rows(96), rows(1, interpolate=False), rows(1)
    assert traced[:, ::96] == pytest.approx(sparse, rel=1e-12, nan_ok=True)
    assert usual[:, ::96] != pytest.approx(sparse, rel=1e-12, nan_ok=True)
    assert usual == pytest.approx(traced, rel=1e-5, abs=4e-5, nan_ok=True)

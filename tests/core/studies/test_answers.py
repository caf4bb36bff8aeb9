"""Each study's answer, held to its tables."""

import re
from dataclasses import replace
from datetime import datetime

import numpy as np
import pytest

from core.earth.time import as_datetime
from core.results.ranking import Ranking
from core.results.sentences import amount, lasting
from core.studies.registry import STUDIES
from core.studies.schedule.entries import entry_of
from tests.core.studies.answered import EXAMPLES, LIGHT, OWN, PAIR, result_of, study, values_of
from tests.core.studies.dense import METEOR, TROMSO, station


def at(table, row, *ids):
    values = (table[id][row] for id in ids)
    return [as_datetime(each) if isinstance(each, np.datetime64) else each for each in values]


def expected(id, result):
    """The row that the answer should point to, and values that it should hold."""
    rows = result.table()
    totals = [len(rows), rows["duration_min"].sum()] if "duration_min" in rows else []
    match id:
        case "overlap":
            row = STUDIES[id].best_row(result)
            assert rows["overlap_pct"][row] > rows["overlap_pct"].max() - 0.1
            hours = totals[1] / 60
            return row, [
                len(rows),
                hours,
                *at(rows, row, "peak_time", "overlap_pct", "duration_min"),
            ]
        case "sweep":
            return 0, [3, rows["count"].max(), rows["count"].min(), *at(rows, 0, "start_time")]
        case "ensemble":
            row = STUDIES[id].best_row(result)
            assert rows["probability_pct"][row] == rows["probability_pct"].max()
            likely = (rows["probability_pct"] >= 90).sum()
            return row, [likely, len(rows), *at(rows, row, "peak_time", "peak_spread_s")]
        case "passes":
            row = rows["max_elevation_deg"].argmax()
            return row, [*totals, *at(rows, row, "satellite", "peak_time", "max_elevation_deg")]
        case "conjunctions":
            row = rows["distance_km"].argmin()
            return row, [*totals, *at(rows, row, "satellite_2", "peak_time", "distance_km")]
        case "situations":
            row = rows["duration_min"].argmax()
            return row, [*totals, *at(rows, row, "satellites", "start_time", "duration_min")]
        case "schedule":
            row = rows["clash"].argmax()
            return row, [len(rows), rows["clash"].sum(), *at(rows, row, "title")]
        case "ephemeris" | "points":
            return -1, [len(rows), rows["b_total_nt"].min(), rows["b_total_nt"].max()]
        case "coordinates":
            return -1, [len(rows), *at(result.table("points"), 0, "lat_deg", "alt_km")]
        case "conjugation":
            share = np.isfinite(result.arrays["target_row"][result.arrays["status"] == 0]).sum()
            return 0, [
                100 * share / np.isfinite(result.arrays["lat_deg"]).sum(),
                rows["shift_px"][0],
            ]
        case "triangulation":
            return 0, at(rows, 0, "height_km", "height_error_km", "correlation", "peak_height_km")
        case "orbit-catalogue":
            row = rows["cycle_days"].argmin()
            return row, [len(rows), *at(rows, row, "cycle_days", "revolutions", "node_height_km")]
        case "route":
            row = STUDIES[id].best_row(result)
            gap_h = result.table("gaps")["duration_min"].max() / 60
            assert rows["seen_km"][row] > rows["seen_km"].max() - 0.1
            return row, [len(rows), gap_h, *at(rows, row, "crossing_time", "seen_km")]
        case "manoeuvres":
            return rows["delta_v_m_s"].argmax(), [len(rows), rows["delta_v_m_s"].sum()]
        case "force-budget":
            return 0, [rows["max_error_m"].max() / 1e3, len(rows) - 1]
    row = rows["distance_m"].argmax()
    rms_km = np.sqrt(np.mean(rows["distance_m"] ** 2)) / 1e3
    return row, [rows["distance_m"][row] / 1e3, rms_km, *at(rows, row, "time")]


@pytest.mark.parametrize("id", [*OWN, *EXAMPLES])
def test_an_answer_holds_the_numbers_of_its_tables(id):
    declared, result = STUDIES[id], result_of(id)
    row, wanted = expected(id, result)
    held = values_of(declared.answer(result))
    assert declared.best_row(result) == row
    for value in wanted:
        assert (value if isinstance(value, str | datetime) else pytest.approx(value)) in held
    leading = declared.leading_columns(result)
    asked = len(getattr(result.scenario.settings, "parameters", ()))  # those are all the answer
    assert 3 < len(set(leading)) == len(leading) < 8 + asked
    assert all(each in result.table() for each in leading)


@pytest.mark.parametrize("id", sorted({*OWN, "route", "orbit-catalogue"} - {"sweep"}))
def test_an_answer_for_one_row_and_for_none(id):
    declared, whole = STUDIES[id], result_of(id)
    none, one = (
        replace(whole, tables=(whole.table().take(slice(count)), *whole.tables[1:]))
        for count in (0, 1)
    )
    assert re.match("No |The conditions never", declared.answer(none))
    assert re.match(r"1 (pass|[a-z ]*[^s])[,.]|.* 1 of 1", declared.answer(one))
    assert [declared.best_row(each) for each in (none, one)] == [-1, 0]
    assert declared.leading_columns(none)


def test_the_overlap_answer_prefers_the_poles_and_owns_up_to_the_approximation():
    result = study("overlap", PAIR, 3, LIGHT | {"method": "vector-m", "polar_lat_deg": 89})
    assert re.search(r"None is polar\..*can pass 100 %", STUDIES["overlap"].answer(result))
    moon = result.table("summary").column("moon_condition")
    assert moon.choices == {"false": "any Moon", "true": "thin Moon"}
    assert moon.values.dtype == bool
    assert Ranking(merits=(np.array([False, True, True]), np.array([100, 40, 60]))).best == 2


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (lasting(0), "0 s"),
        (lasting(83.4), "83 s"),
        (lasting(546), "9.1 min"),
        (lasting(54_000), "15 h"),
        (lasting(400_000), "4.6 days"),
        (amount(0.01234, "m"), "0.012 m"),
        (amount(-0.01, "°", 1), "0.0°"),
    ],
)
def test_amounts_have_the_figures_that_matter(text, words):
    assert text.replace("\u00a0", " ") == words


def owners(result):
    return {each.id: each.satellite for each in result.layers if each.satellite}


def test_a_layer_of_one_satellite_names_it():
    assert owners(result_of("overlap")) == {
        "shadow_tracks": "A",
        "footprints_1": "A",
        "footprints_2": "B",
        "tracks_1": "A",
        "tracks_2": "B",
    }
    assert owners(result_of("conjunctions")) == {"tracks_1": "A", "tracks_2": "B"}
    for id in ("passes", "situations"):
        assert owners(result_of(id)) == {"tracks_1": "Meteor", "tracks_2": "Zond"}

    along = study("ephemeris", PAIR, 1, {"parameters": ["foot_lat_deg", "foot_lon_deg"]})
    assert owners(along) == {"track_1": "A", "track_2": "B", "foot_track": "A", "foot_track2": "B"}
    second = along.table()["foot_lon_deg"][along.table()["satellite"] == 1]
    assert along.layers[-1].lon_deg[0] == second[0]

    route = study("route", PAIR, 48, {})
    crossings = [each for each in route.layers if each.id.startswith("crossings")]
    assert sum(map(len, crossings)) == len(route.table())
    for layer in crossings:
        assert set(route.table()["satellite"][layer.rows]) == {layer.satellite}


def test_what_is_not_ticked_takes_part_only_where_it_is_named():
    fleet = [METEOR | {"enabled": False}, *PAIR]
    stations = [TROMSO | {"enabled": False}, station("Pole", 85, 0)]
    for near, names in (([], ("Pole",)), (["Tromsø"], ("Tromsø", "Pole"))):
        result = study("overlap", fleet, 1, LIGHT | {"near": {"stations": near}}, stations=stations)
        assert next(each.names for each in result.layers if each.id == "stations") == names
    assert entry_of(result, result.table(), 0)["satellites"] == ["A", "B"]
    assert len(study("overlap", PAIR, 1, LIGHT, stations=stations[:1]).table())

    condition = {"parameter": "lat_deg", "min": 60, "satellite": "Meteor"}
    assert len(study("situations", fleet[:1], 1, {"conditions": [condition]}).table()) == 1

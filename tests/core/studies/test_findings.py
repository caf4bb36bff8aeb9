"""Each study's findings, held to numbers that are worked out here from its tables."""

import math
import re
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path
from statistics import median

import numpy as np
import pytest

from core.base.text import Text
from core.earth.time import as_datetime
from core.scenario.sections import Station
from core.studies.registry import STUDIES
from tests.core.studies.answered import EXAMPLES, MORE_EXAMPLES, OWN, result_of
from tests.core.studies.mistakes import small_result

IDS = [*OWN, *EXAMPLES, *MORE_EXAMPLES]
WHOLE_RUN = "The whole run, without the filter"
IN_S_AND_KM = {"min": 60, "h": 3600, "days": 86_400, "m": 1e-3}
OLD = (Path(__file__).parents[2] / "released" / "0.1.0.txt").read_text("utf-8").splitlines()


def numbers_in(text):
    """In their order; times in seconds, lengths in km, and a lone yes or no as 1 or 0 of 1."""
    if isinstance(text, Text) and text.values.keys() == {"value", "unit"}:
        return [text.values["value"] * IN_S_AND_KM.get(text.values["unit"], 1)]
    if isinstance(text, Text) and text in ("yes", "no"):
        return [text == "yes", 1]
    if isinstance(text, Text):
        return [each for value in text.values.values() for each in numbers_in(value)]
    return [] if isinstance(text, str) else [unix(text)]


def unix(value):
    value = as_datetime(value) if isinstance(value, np.datetime64) else value
    # Counted from the examples' years, so that a relative tolerance means something.
    return value.timestamp() - 1.75e9 if isinstance(value, datetime) else float(value)


def sentence(texts, words):
    """The shortest message that holds these words."""
    found, pending = [], list(texts)
    while pending:
        if isinstance(text := pending.pop(), Text) and words in text.replace("\u00a0", " "):
            found.append(text)
            pending += text.values.values()
    assert found, f"nothing says “{words}” in {texts}"
    return min((each for each in reversed(found) if each.values), key=len)


def spread(values, scale=1):
    """The least, the greatest and the median, of which a phrase may need only the first."""
    values = [scale * each for each in values if not math.isnan(each)]
    return Opening([min(values), max(values), median(values)])


class Opening(list):
    """The first numbers of a sentence, which may have more or fewer."""


def count(rows, holds):
    return [sum(bool(holds(row)) for row in rows), len(rows)]


def top(rows, key):
    return max(rows, key=key)


def of(rows, id):
    return [row[id] for row in rows]


def records(table, rows=None):
    def cell(column, row):
        value = column.values[row]
        if column.choices:
            return list(column.choices)[value] if value >= 0 else None
        return as_datetime(value) if column.kind == "time" and not np.isnat(value) else value

    rows = range(len(table)) if rows is None else sorted(rows)
    return [{each.id: cell(each, row) for each in table.columns} for row in rows]


def gaps(rows, first=None, last=None):
    """Each as its length in seconds and its start, by a walk through the events."""
    found, free_from = [], first
    for row in [*sorted(rows, key=lambda row: row["start_time"]), *([last] if last else [])]:
        if free_from and row["start_time"] > free_from:
            found.append([(row["start_time"] - free_from).total_seconds(), free_from])
        free_from = max(free_from or row["end_time"], row["end_time"])
    return found


def seconds(rows):
    return [(row["end_time"] - row["start_time"]).total_seconds() for row in rows]


def of_events(rows):
    starts = of(rows, "start_time")
    yield "Each lasts", spread(seconds(rows))
    yield "The first begins", [min(starts), max(starts)]
    if gaps(rows):
        yield "longest gap between", max(gaps(rows), key=lambda gap: gap[0])


def overlap(result, rows):
    polar = [row for row in rows if abs(row["lat_deg"]) > 60]
    yield "in all", Opening([len(polar), sum(seconds(polar)), len(rows) - len(polar)])
    yield from of_events(polar)
    yield "Overlap: ", spread(of(polar, "overlap_pct"))
    yield "With 50 %", [sum(each >= k for each in of(polar, "overlap_pct")) for k in (50, 80)]
    yield "thin Moon", [30, *count(polar, lambda row: row["moon_sun_angle_deg"] < 30)]
    yield "Height accuracy: ", spread(of(polar, "height_accuracy_km"))


def passes(result, rows):
    yield "in all", [len(rows), sum(seconds(rows))]
    yield from of_events(rows)
    yield "Greatest elevation: ", spread(of(rows, "max_elevation_deg"))
    yield "Above 30", [sum(each > k for each in of(rows, "max_elevation_deg")) for k in (30, 60)]
    dark = [row for row in rows if row["sun_elevation_deg"] < -12]
    yield "dark sky", [12, len(dark), len(rows)]
    moonless = count(dark, lambda row: row["moon_elevation_deg"] < 0)
    yield "In that dark", [*moonless, *count(dark, lambda row: row["shadow"] == "sunlit")]
    if len(set(names := of(rows, "satellite"))) > 1:
        yield "Zond (", [names.count("Zond")]


def conjunctions(result, rows):
    yield "in all", [len(rows), sum(seconds(rows))]
    yield from of_events(rows)
    yield "Least distance: ", spread(of(rows, "distance_km"))
    yield "dark sky", [12, *count(rows, lambda row: row["sun_zenith_deg"] > 102)]
    for words, sign in (("northern", 1), ("southern", -1)):
        if lats := [sign * each for each in of(rows, "lat_deg") if sign * each > 0]:
            yield words, Opening([len(lats), min(lats), max(lats)])


def situations(result, rows):
    yield "in all", [len(rows), sum(seconds(rows))]
    yield from of_events(rows)
    first, last = min(of(rows, "start_time")), max(of(rows, "end_time"))
    busy_s = (last - first).total_seconds() - sum(length for length, _ in gaps(rows))
    yield "They cover", [100 * busy_s / (0.2 * 86_400)]


def schedule(result, rows):
    yield "events from", [len(rows), min(of(rows, "start_time")), max(of(rows, "end_time"))]
    yield "Each lasts", spread(seconds(rows))
    yield "Meteor-MP (", [sum("Meteor-MP" in each for each in of(rows, "satellites"))]
    one, other = records(result.table(), [1, 2])
    shared_s = (one["end_time"] - other["start_time"]).total_seconds()
    yield "worst clash", [shared_s, other["start_time"]]


def ensemble(result, rows):
    yield "or more", [90, *count(rows, lambda row: row["probability_pct"] >= 90)]
    yield "Less likely", count(rows, lambda row: row["probability_pct"] < 50)
    yield "a peak's time, 1σ: ", spread(of(rows, "peak_spread_s"))
    yield "A along its track, 1σ: ", [result.table("drift")["along_track_1_km"][-1]]
    yield "Their overlaps", Opening([3, min(result.table("members")["count"])])


def sweep(result, rows):
    best = min(rows, key=lambda row: row["rank"])
    yield "The best of", [len(rows), best["count"], 60 * best["duration_min"]]
    yield "counted or not", [best[f"count_{band}"] for band in ("north", "south", "middle")]
    yield "Events of a candidate: ", spread(of(rows, "count"))
    near = count(rows, lambda row: row["count"] >= 0.9 * best["count"])
    yield "10 % of the best", [10, *near] if near[0] > 1 else [10]


def optimiser(result, rows):
    scores = list(result.table("progress")["best_duration_min"])
    yield "came at try", [scores.index(max(scores)) + 1, 4]
    best = min(rows, key=lambda row: row["rank"])
    yield (
        "The best of",
        Opening([len(rows), 60 * best["duration_min"], 60 * best["worst_duration_min"]]),
    )
    yield "candidate's events: ", spread(of(rows, "duration_min"), 60)


def ephemeris(result, rows):
    yield "rows from", [len(rows), rows[0]["time"], rows[-1]["time"]]
    low, high = (f(rows, key=lambda row: row["b_total_nt"]) for f in (min, max))
    yield "Field strength runs", [low["b_total_nt"], low["time"], high["b_total_nt"], high["time"]]
    yield "Umbra (", [100 * of(rows, "shadow").count("umbra") / len(rows)]
    yield "without a value", [sum(map(math.isnan, of(rows, "mcilwain_l")))]


def points(result, rows):
    yield " points.", [len(rows)]
    strongest = top(rows, lambda row: row["b_total_nt"])
    yield f"nT ({strongest['name']})", [strongest["b_total_nt"]]
    number = list(result.table()["name"]).index(rows[0]["name"]) + 1
    line = [row for row in records(result.table("lines")) if row["point"] == number]
    ends_km = line[0]["arc_km"], line[-1]["arc_km"]
    yield "The field line", [abs(ends_km[1] - ends_km[0]), max(of(line, "alt_km"))]


def coordinates(result, rows):
    (point,) = records(result.table("points"))
    yield "The point is", [point["lat_deg"], -point["lon_deg"], point["alt_km"]]
    yield "Corrected latitude: ", [point["cgm_lat_deg"]]
    yield "Semi-major axis: ", [point["a_km"]]


def conjugation(result, rows):
    arrays = result.arrays
    shifts = zip(
        *((arrays[f"target_{k}"] - arrays[f"overlay_{k}"]).flat for k in ("row", "col")),
        strict=True,
    )
    known = [math.hypot(*each) for each in shifts if not math.isnan(sum(each))]
    yield "Error of an overlay: ", [*np.percentile(known, (5, 95)), median(known)]
    yield "Pinned pixels: ", [len(rows)]
    yield "Shift: ", spread(of(rows, "shift_km"))


def series(result, rows):
    first, last = rows[0]["time"], rows[-1]["time"]
    yield "Frames: ", [len(rows), (last - first).total_seconds(), first]
    low, high = (f(rows, key=lambda row: row["box1_intensity"]) for f in (min, max))
    values = [row[id] for row in (low, high) for id in ("box1_intensity", "time")]
    yield "Magnetic zenith runs", values
    keogram = result.arrays["keogram"]
    row, frame = np.argwhere(keogram == np.nanmax(keogram))[0]
    place = [result.table("keogram")[id][row] for id in ("lat_deg", "lon_deg")]
    yield "keogram is", [keogram[row, frame], result.arrays["keogram_time"][frame], *place]


def triangulation(result, rows):
    parts = [row for row in rows if row["part"] != "0"]
    yield "give a height", (found := count(parts, lambda row: not math.isnan(row["height_km"])))
    if found[0]:
        yield "Height: ", spread(of(parts, "height_km"))
    yield "Peak height: ", spread(result.table("crest")["peak_height_km"])


def orbit_catalogue(result, rows):
    yield "repeat orbits", [len(rows)]
    yield "Node height: ", spread(of(rows, "node_height_km"))
    row = top(rows, lambda row: -row["swath_km"])
    cycle = row["revolutions"], 86_400 * row["cycle_days"], row["node_height_km"], row["i_deg"]
    yield "narrowest swath", [row["swath_km"], *cycle]


def route(result, rows):
    start = result.scenario.span.start
    end = dict.fromkeys(("start_time", "end_time"), start + timedelta(0.3))
    longest = max(gaps(rows, start, end))
    yield "a day", [len(rows), len(rows) / 0.3, longest[0]]
    yield "The longest is", longest
    yield "without a view: ", spread(length for length, _ in gaps(rows, start, end))
    yield "whole route", [sum(each > 164 for each in of(rows, "seen_km"))]
    yield "that see it", [len(set(of(rows, "satellite"))), 43]
    yield "see the vehicle: ", [of(rows, "vehicle_seen").count("yes")]


def manoeuvres(result, rows):
    largest = top(rows, lambda row: row["delta_v_m_s"])
    yield f"Burns in the span: {len(rows)},", [len(rows), sum(of(rows, "delta_v_m_s"))]
    yield "The largest", [largest["delta_v_m_s"], largest["time"]]
    yield "Mean height: ", spread(result.table("history")["mean_height_km"])


def force_budget(result, rows):
    forces = [row for row in rows if row["term"] != "integration"]
    yield "first day", Opening([max(of(forces, "first_day_error_m")) / 1000])
    labels = result.table().column("term").choices
    small = "; ".join(labels[row["term"]] for row in forces if row["max_error_m"] < 1)
    yield f"Under 1 m: {small}.", [1e-3]


def orbit_comparison(result, rows):
    def rms_km(id):
        return math.sqrt(sum(each**2 for each in of(rows, id)) / len(rows)) / 1000

    worst, first, last = top(rows, lambda row: row["distance_m"]), rows[0], rows[-1]
    yield "are up to", [worst["distance_m"] / 1000, worst["time"], rms_km("distance_m")]
    yield "Radial: ", [max(map(abs, of(rows, "radial_m"))) / 1000, rms_km("radial_m")]
    yield "at the start", [first["distance_m"] / 1000, last["distance_m"] / 1000, last["time"]]
    yield "ahead" if last["lead_s"] > 0 else "behind", [abs(last["lead_s"])]


def orbit_fit(result, rows):
    residuals, forecast = records(result.table("residuals")), records(result.table("forecast"))
    (summary,) = records(result.table("summary"))
    times = summary["start_time"], summary["end_time"]
    yield "States fitted", [len(residuals), *times, summary["outlier_count"]]
    yield "Radial: ", [math.hypot(*of(residuals, "radial_m")) / math.sqrt(len(residuals)) / 1000]
    week = [
        (float(f"{forecast[k]['distance_m']:.2g}") / 1000, forecast[k]["time"]) for k in (1, 3, 7)
    ]
    yield "Expected error, 1σ: ", [each for pair in week for each in pair]


def kept_rows(count):
    """A filter's rows, out of order, without the first where that leaves enough."""
    return [row for row in reversed(range(count)) if row % 3 or count < 3]


def test_no_study_is_left_out():
    assert set(IDS) == set(STUDIES)


@pytest.mark.parametrize("is_filtered", [False, True])
@pytest.mark.parametrize("id", IDS)
def test_findings_hold_the_numbers_of_the_rows(id, is_filtered):
    study, result = STUDIES[id], result_of(id)
    rows = kept_rows(len(result.table())) if is_filtered else None
    rows = rows and [0, 2] if id == "optimiser" else rows  # only its first has an event
    found = study.findings(result, rows)
    for words, wanted in globals()[id.replace("-", "_")](result, records(result.table(), rows)):
        said = numbers_in(sentence(found.sentences, words))
        size = min(len(said), len(wanted)) if isinstance(wanted, Opening) else None
        assert said and said[:size] == pytest.approx([*map(unix, wanted)][:size], 1e-9, 2e-3), words

    assert found.figure in ("map", *study.charts(result))
    assert set(found.best_rows) <= set(rows or range(len(result.table())))
    assert bool(found.best_title) >= bool(found.best_rows)
    best = result.table().take(list(found.best_rows) or slice(None))
    assert found.columns and not any(best.column(each).missing.all() for each in found.columns)
    if not is_filtered:
        assert (*found.best_rows, -1)[0] == study.best_row(result)
        assert not any(WHOLE_RUN in each for each in found.sentences)


@pytest.mark.parametrize(
    ("id", "merit"),
    [
        ("passes", lambda row: row["max_elevation_deg"]),
        ("situations", lambda row: row["duration_min"]),
        ("route", lambda row: (round(row["seen_km"], 1), -row["off_nadir_deg"])),
        ("orbit-catalogue", lambda row: (-row["cycle_days"], -row["node_height_km"])),
    ],
)
def test_the_best_rows_count_in_the_whole_table(id, merit):
    result = result_of(id)
    rows, every = kept_rows(len(result.table())), records(result.table())
    wanted = sorted(sorted(rows), key=lambda row: merit(every[row]), reverse=True)[:10]
    assert list(STUDIES[id].findings(result, rows).best_rows) == wanted


@pytest.mark.parametrize("id", ["ensemble", "manoeuvres", "triangulation", "series", "optimiser"])
def test_what_the_filter_has_no_bearing_on_says_so(id):
    result = result_of(id)
    words = {"ensemble": "Their overlaps", "manoeuvres": "Mean height", "series": "keogram"}
    words |= {"triangulation": "agree best", "optimiser": "came at try"}
    (paragraph,) = (e for e in STUDIES[id].findings(result, [1]).sentences if words[id] in e)
    assert paragraph.startswith(WHOLE_RUN)


def assert_reads(found):
    assert found.sentences
    for text in found.sentences:
        assert text.endswith(".") and not re.search(r"\b(nan|inf|None|NaT)\b|: \.|  |\{", text), (
            text
        )


def emptied(table):
    """Every cell that may be empty is."""
    blanks = {"number": np.nan, "time": np.datetime64("NaT", "us"), "choice": -1}
    columns = (
        replace(each, values=np.full_like(each.values, blanks[each.kind]))
        if each.reasons and each.kind in blanks
        else each
        for each in table.columns
    )
    return replace(table, columns=tuple(columns))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("id", IDS)
def test_findings_read_well_of_no_row_of_one_and_of_empty_cells(id):
    study, result = STUDIES[id], result_of(id)
    main, *others = result.tables
    none = study.findings(result, [])
    assert none.sentences == ("No row passes the filter.", f"{WHOLE_RUN}: {study.answer(result)}")
    assert not none.best_rows
    for row in (0, len(main) - 1):
        assert_reads(one := study.findings(result, [row]))
        assert one.best_rows in ((), (row,))
    assert_reads(study.findings(replace(result, tables=(emptied(main), *others))))
    if id in {*OWN, "route", "orbit-catalogue", "manoeuvres", "conjugation"} - {"sweep"}:
        assert_reads(study.findings(replace(result, tables=(main.take(slice(0)), *others))))


def as_saved_by_0_1_0(result):
    """Without the tables, columns and arrays that have come since."""
    id = result.scenario.study
    tables = (
        replace(t, columns=tuple(c for c in t.columns if f"column {id} {t.id} {c.id}" in OLD))
        for t in result.tables
    )
    arrays = {name: each for name, each in result.arrays.items() if f"array {id} {name}" in OLD}
    return replace(result, tables=tuple(each for each in tables if each.columns), arrays=arrays)


@pytest.mark.parametrize("id", [e.split()[2] for e in OLD if e.startswith("main table")])
def test_a_run_of_the_first_release_has_findings_and_sheets(id):
    study, old = STUDIES[id], as_saved_by_0_1_0(result_of(id))
    assert_reads(found := study.findings(old))
    assert all(each in old.table() for each in found.columns)
    for chart in study.charts(old):
        assert chart.kind == "image" or old.has(chart.table)
    if study.has_events:
        assert study.event(old, 0).start == old.table()["start_time"][0]


def test_lines_of_sight_are_counted_for_the_chosen_passes_alone():
    result = small_result("passes-navigation")
    rows = kept_rows(len(result.table()))
    sights = [e for e in records(result.table("pointing")) if e["pass"] - 1 in rows]
    nearest = top(sights, lambda row: -row["field_angle_deg"])
    in_oval = {row["pass"] for row in sights if row["oval_zone"] == "oval"}
    said = numbers_in(sentence(STUDIES["passes"].findings(result, rows).sentences, "pierces"))
    wanted = [110, len(in_oval), len(rows), nearest["field_angle_deg"], unix(nearest["time"])]
    assert said == pytest.approx(wanted, abs=1e-3)


def test_the_strictest_condition_is_the_one_that_keeps_the_least_share():
    result = small_result("situations-midnight-oval")
    stages = records(result.table("conditions"))
    names = list(dict.fromkeys(of(stages, "condition")))
    left = [sum(row["duration_min"] for row in stages if row["condition"] == e) for e in names]
    shares = np.divide(left, [2 * 0.3 * 1440, *left[:-1]])
    said = sentence(STUDIES["situations"].findings(result).sentences, "strictest")
    assert said.values["condition"] == names[shares.argmin()]
    assert numbers_in(said.values["share"]) == pytest.approx([100 * shares.min()])


def with_values(result, **values):
    main, *others = result.tables
    columns = (
        replace(e, values=np.array(values.get(e.id, e.values), e.values.dtype))
        for e in main.columns
    )
    return replace(result, tables=(replace(main, columns=tuple(columns)), *others))


def with_stations(result, *names):
    stations = tuple(Station(name=each, lat_deg=70, lon_deg=0) for each in names)
    return replace(result, scenario=replace(result.scenario, stations=stations))


def test_the_forecast_is_trusted_up_to_its_first_doubtful_event():
    whole = result_of("ensemble")
    times, number = whole.table()["peak_time"], whole.table()["number"]
    doubtful = with_values(
        whole, probability_pct=np.where(number % 3, 100, 40), peak_spread_s=25 * number**2
    )
    said = STUDIES["ensemble"].findings(doubtful, [0, 5]).sentences
    assert numbers_in(sentence(said, "first doubtful")) == [40, unix(times[2])]
    assert numbers_in(sentence(said, "over a minute")) == [unix(times[1])]
    assert numbers_in(sentence(said, "Less likely")) == [1, 2]


def test_stations_are_counted_and_the_one_that_waits_longest_is_named():
    whole = with_stations(result_of("passes"), "A", "B")
    names = ["B", *["A"] * (len(whole.table()) - 2), "B"]
    said = STUDIES["passes"].findings(with_values(whole, station=names)).sentences
    first, *_, last = records(whole.table())
    wait = sentence(said, "waits longest is B")
    wanted = [(last["start_time"] - first["end_time"]).total_seconds(), unix(first["end_time"])]
    assert numbers_in(wait) == pytest.approx(wanted, abs=1e-3)
    assert sentence(said, "By station: ").endswith(f"A ({len(names) - 2}); B (2)")

    overlaps = with_stations(result_of("overlap"), "A", "B")
    near = with_values(overlaps, stations=["A; B", "B", *[""] * (len(overlaps.table()) - 2)])
    said = " ".join(STUDIES["overlap"].findings(near, [0, 1, 2]).sentences)
    assert "of a station: 2 of 3. By station: B (2); A (1)." in said


@pytest.mark.parametrize(("counts", "warns"), [([9, 5, 5], True), ([9, 9, 9], False)])
def test_a_sweep_warns_when_only_the_end_of_its_range_is_best(counts, warns):
    whole = result_of("sweep")
    ranked = with_values(whole, count=counts, start_time=np.sort(whole.table()["start_time"]))
    assert ("end of the range" in " ".join(STUDIES["sweep"].findings(ranked).sentences)) == warns

import copy
from dataclasses import replace

import pytest

from app.export import Options
from app.export.job import Job, Part
from app.export.participants import participants
from app.export.reports.blocks import Grid, Heading, Paragraph
from app.export.reports.report import document_of
from core.api import parse_scenario
from core.base.table import column, table
from tests.core.studies.mistakes import changed, small, small_result

SPARE_STATION = {"name": "Spare", "lat_deg": 0.0, "lon_deg": 0.0}
SPARE_REGION = {"name": "Spare", "kind": "circle", "lat_deg": 0, "lon_deg": 0, "radius_km": 500}


def with_inputs(example, changes=None, **more):
    """The example's result, as though its mission had held more."""
    data = changed(small(example), changes or {})
    for key, items in more.items():
        data[key] = [*data.get(key, ()), *items]
    return replace(small_result(example), scenario=parse_scenario(data))


def spare_satellite(example, **keys):
    return copy.deepcopy(small(example)["satellites"][0]) | {"name": "Spare", **keys}


@pytest.mark.parametrize(
    ("example", "keys", "expected"),
    [
        ("overlap-exact", {}, ["Meteor-MP", "Zond"]),
        ("orbit-comparison", {}, ["Zond, planned", "Zond, flown"]),
        ("force-budget", {}, None),
        ("ephemeris-meteor", {"enabled": False}, None),
        ("conjugation-orbital", {}, ["Meteor-MP"]),
    ],
)
def test_a_satellite_that_took_no_part_is_left_out(example, keys, expected):
    result = with_inputs(example, satellites=[spare_satellite(example, **keys)])
    names = [each.name for each in participants(result, "satellites")]
    assert names == (expected or [result.scenario.satellites[0].name])


def test_stations_and_regions_that_took_no_part_are_left_out():
    result = with_inputs("conjunctions-stations", stations=[SPARE_STATION], regions=[SPARE_REGION])
    assert {e.name for e in participants(result, "stations")} == {"Lovozero", "Tiksi", "Tromsø"}
    assert "Spare" not in str([e for e in document_of(Job(result)).blocks if isinstance(e, Grid)])
    for is_required in (False, True):
        edits = {("overlap", "near", "required"): is_required}
        sweep = with_inputs("sweep-elements", edits, stations=[SPARE_STATION])
        assert len(participants(sweep, "stations")) == is_required
    asked = with_inputs("overlap-exact", {("overlap", "region"): "Spare"}, regions=[SPARE_REGION])
    assert [each.name for each in participants(asked, "regions")] == ["Spare"]


def test_a_name_that_holds_a_separator_is_found_in_a_list():
    result = with_inputs("sweep-elements", stations=[SPARE_STATION | {"name": "Kola; 2"}])
    listed = table("more", "More", [column("stations", "Stations", ["Nowhere; Kola; 2"])])
    result = replace(result, tables=(*result.tables, listed))
    assert [each.name for each in participants(result, "stations")] == ["Kola; 2"]


def blocks_of(first, *others, **options):
    return document_of(Job(first, options=Options(others=others, **options))).blocks


def test_one_mission_is_told_once_and_draws_no_warning():
    result = small_result("orbit-comparison")
    recoloured = with_inputs("orbit-comparison", {("satellites", 0, "colour"): "red"})
    blocks = blocks_of(result, Part(recoloured), title="Plan", author="Ann", remarks="One.\n\nTwo.")
    title, byline, *remarks = blocks[:4]
    assert (title.text, [each.text for each in remarks]) == ("Plan", ["One.", "Two."])
    assert byline.text.startswith("Ann · Made on ")
    assert [each.text for each in blocks if isinstance(each, Heading) and each.level == 1] == [
        "Findings",
        "Orbit comparison (1)",
        "Orbit comparison (2)",
        "Appendix: inputs and versions",
    ]
    (satellites,) = (e for e in blocks if isinstance(e, Grid) and e.caption == "Satellites")
    assert list(satellites.head[1:]) == ["Zond, planned", "Zond, flown"]


def test_different_states_of_the_mission_and_a_stale_result_are_told():
    edits = {("satellites", 0, "elements", "a_km"): 7300.0, ("forces", "gravity_degree"): 3}
    other = Part(with_inputs("orbit-comparison", edits), is_stale=True)
    blocks = blocks_of(small_result("orbit-comparison"), other)
    first = blocks.index(Heading("Warnings and notes"))
    stale, satellite, forces, after = blocks[first + 1 : first + 5]
    assert stale.text.endswith("since these were run: Orbit comparison (2).")
    assert "“Zond, planned” is not the same in: Orbit comparison (1) / Orbit" in satellite.text
    assert "“Force model”" in forces.text
    assert not isinstance(after, Paragraph)
    (satellites,) = (e for e in blocks if isinstance(e, Grid) and e.caption == "Satellites")
    assert satellites.head[2] == "Zond, planned (Orbit comparison (2))"
    assert "7300" in [row[2] for row in satellites.rows]

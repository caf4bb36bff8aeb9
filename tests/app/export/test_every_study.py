"""Real results, whose names hold a formula, markup, quotes and Cyrillic."""

import csv
import functools
import json
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest
from matplotlib.figure import Figure

from app.export import Options
from app.export.figures.charts.sheet import chart_sheets
from app.export.figures.sheet import WIDTH_PT, Pile, drawing
from app.export.job import Job, Part, layers_of
from app.export.reports.blocks import Grid, Picture
from app.export.reports.report import about_run, document_of
from core.api import InputError, Progress, parse_scenario, run
from db.packing import packed, unpacked
from tests.app.export.samples import RESULT, map_of
from tests.core.studies.mistakes import AWKWARD, EXAMPLES, awkwardly_named, changed, small


@functools.cache
def result_of(example):
    return run(parse_scenario(awkwardly_named(small(example))))


def drawn(sheet):
    with drawing():
        figure = Figure((WIDTH_PT / 72, sheet.height_pt / 72))
        sheet.draw(figure, 0, sheet.height_pt, Progress())
    return figure


def charts(example):
    return drawn(Pile(chart_sheets(Part(result_of(example)))))


def inputs(result):
    blocks = list(about_run(result))
    titles = {each.caption for each in blocks if isinstance(each, Grid)}
    return titles | {row[0].strip() for b in blocks if isinstance(b, Grid) for row in b.rows}


@pytest.mark.parametrize("example", EXAMPLES)
def test_names_stay_text(example, written):
    result = unpacked(dict(packed(result_of(example))))  # as the window keeps every result
    result = replace(
        result, tables=tuple(each.take(slice(20)) for each in result.tables), layers=()
    )
    cells = [
        c for sheet in openpyxl.load_workbook(written(".xlsx", result)) for r in sheet for c in r
    ]
    assert not any(each.data_type == "f" for each in cells)
    assert all(AWKWARD in c.value for c in cells if "=Я" in str(c.value))
    for table in result.tables:
        with written(".csv", result, table, russian_csv=True).open(encoding="utf-8-sig") as file:
            rows = list(csv.reader(file, delimiter=";"))
        assert [len(row) for row in rows] == [len(table.columns)] * (len(table) + 1)
        assert not any(cell.startswith("=") for row in rows for cell in row)
    if layers_of(whole := result_of(example)) and len(whole.table()) < 100:
        features = json.loads(written(".geojson", whole).read_bytes())["features"]
        marks = ElementTree.parse(written(".kml", whole)).findall(".//{*}Placemark")
        assert len(marks) == len(features) > 0


def test_a_heat_map_holds_each_candidate():
    rows, axes = result_of("sweep-elements").table(), charts("sweep-elements").axes[0]
    in_grid_order = rows["duration_min"][np.argsort(rows["candidate"])].reshape(2, 2)
    assert np.array_equal(axes.collections[0].get_array(), in_grid_order.T)
    assert AWKWARD in axes.get_xlabel()


def test_the_force_budget_names_each_curve_and_leads_with_its_budget():
    result, (axes,) = result_of("force-budget"), charts("force-budget").axes
    assert {each.get_text() for each in axes.texts} == {
        *result.table().column("term").choices.values()
    }
    assert axes.get_yscale() == "log"
    blocks = document_of(Job(result)).blocks
    captions = [each.caption for each in blocks if isinstance(each, Grid)]
    assert "Growth: the range of each column" in captions
    assert max(len(each.rows) for each in blocks if isinstance(each, Grid)) < 30
    assert sum(isinstance(each, Picture) for each in blocks) == 1


def test_both_ratios_share_a_colour_bar():
    images = {each.get_title(): each.images for each in charts("conjugation-synthetic").axes}
    assert images["Ratio by field line"][0].get_clim() == images["Ratio by overlay"][0].get_clim()
    source = result_of("conjugation-synthetic").arrays["source_intensity"]
    assert np.array_equal(images["Source, R"][0].get_array().data, source, equal_nan=True)


def test_a_result_without_a_map_gives_its_charts_as_a_picture(written, plain_study):
    assert b"Along-track, m" in written(".svg", result_of("orbit-comparison")).read_bytes()
    with pytest.raises(InputError, match="no charts"):
        written(".png", RESULT, charts_only=True)


def test_a_printed_track_has_the_colours_of_a_column():
    result = result_of("ephemeris-meteor")
    assert map_of(result, Options()).shading.column.id == "b_total_nt"
    assert map_of(result, Options(colour="satellite")).shading is None
    axes, key = drawn(map_of(result, Options(view="world", colour="lat_deg"))).axes
    lines = axes.collections[1]
    starts = np.array(lines.get_segments())[:, 0]
    assert len(starts) > 0.99 * len(result.table())
    assert np.asarray(lines.get_array()) == pytest.approx(starts[:, 1], abs=1e-4)
    assert key.get_xlabel() == "Latitude, °"
    with pytest.raises(InputError, match="Did you mean “mlt_h”"):
        map_of(result, Options(colour="mlt"))


def test_a_report_lists_only_the_inputs_that_counted():
    of_drag = {"Atmosphere", "Drag coefficient", "Mass, kg"}
    data = changed(small("ensemble-drag"), {("satellites", 0, "drag_coefficient"): 2.0})
    assert of_drag | {"Imager"} <= inputs(run(parse_scenario(data)))
    data["forces"]["include"] = []
    assert not (of_drag | {"Magnetic field"}) & inputs(run(parse_scenario(data)))
    assert not {"Gravity degree", "Imager"} & inputs(result_of("force-budget"))
    assert "Force model" not in inputs(result_of("route-murmansk"))


def test_a_report_gives_conditions_in_words():
    blocks = about_run(result_of("situations-midnight-oval"))
    rows = [row for each in blocks if isinstance(each, Grid) for row in each.rows]
    assert "Magnetic local time from 21 to 3 h" in [row[-1] for row in rows]


def test_a_monthly_map_labels_the_events_of_every_layer():
    sheet = map_of(result_of("schedule-polar-night"), Options(monthly=True))
    texts = {each.get_text() for each in drawn(sheet).axes[0].texts}
    assert {"23 (18.0)", "23 (11.0)", "23 (240.0)"} <= texts

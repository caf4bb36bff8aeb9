import html
import json
from dataclasses import replace

import numpy as np
import pytest
import shapely
from defusedxml import ElementTree
from PIL import Image

from app.export import Options
from core.api import InputError
from core.base.colours import ON_WHITE
from core.base.layer import point_layer
from core.base.table import column, table
from tests.app.export.samples import NAMES, RESULT, map_of


def test_geojson_cuts_at_the_date_line_closes_over_the_poles_and_carries_rows(written):
    def refuse(constant):
        raise AssertionError(constant)

    features = json.loads(written(".geojson").read_bytes(), parse_constant=refuse)["features"]
    box, north, south, track, *stations = (shapely.geometry.shape(f["geometry"]) for f in features)
    assert shapely.contains_xy(box, [175, -175, 0], 60).tolist() == [True, True, False]
    assert shapely.contains_xy(north, -33, [89.9, 79]).tolist() == [True, False]
    assert shapely.contains_xy(south, 179.9, [-89.9, -69]).tolist() == [True, False]
    assert [part.bounds[::2] for part in track.geoms] == [(150, 180), (-180, -120)]
    assert [each.coords[0] for each in stations] == [(33.4, 67.6), (0, -90)]
    assert features[0]["properties"]["title"] == "=1+1"
    assert features[2]["properties"]["alt_km"] is None
    assert features[3]["properties"]["start_time"] == "2025-10-26T00:30:00Z"
    assert features[5]["properties"]["name"] == NAMES[1]


def test_kml_keeps_markup_as_text(written):
    marks = ElementTree.parse(written(".kml")).findall(".//{*}Placemark")
    assert len(marks[0].findall(".//{*}Polygon")) == 2
    assert marks[0].findtext(".//{*}begin") == "2025-09-30T23:59:59.96Z"
    assert html.escape(NAMES[1]) in marks[1].findtext("{*}description")
    assert marks[5].findtext("{*}name") == NAMES[1]
    assert marks[4].findtext(".//{*}coordinates") == "33.400000,67.600000"


def test_a_table_of_places_stands_in_for_layers(written):
    places = table("t", "T", [column("lat_deg", "a", [1.0]), column("lon_deg", "b", [2.0])])
    content = written(".geojson", replace(RESULT, tables=(places,), layers=())).read_bytes()
    assert json.loads(content)["features"][0]["geometry"]["coordinates"] == [2, 1]


def test_a_printed_polar_map_fills_the_cap_and_nothing_else(written):
    result = replace(RESULT, layers=RESULT.layers[:1])
    image = Image.open(written(".png", result, view="north"))
    assert round(image.info["dpi"][0]) == 300
    red, green, _ = np.asarray(image.convert("RGB"), int)[: image.height * 9 // 10].T
    filled = (green - red)[image.width // 2 + 15] > 25
    # Down the central meridian lie the box from 50° to 65° and the cap from 80°, on a disc 380 pt
    # wide whose radii go as the tangent of half the polar distance.
    radius = np.tan(np.radians([40, 25, 10]) / 2) / np.tan(np.radians(20)) * 190 * 300 / 72
    assert filled.sum() == pytest.approx(radius[0] - radius[1] + 2 * radius[2], rel=0.03)


def test_months_come_from_the_first_time_column(written):
    ((_, panels),) = map_of(RESULT, Options(view="north", monthly=True)).strips
    assert [(each.title, each.rows.tolist()) for each in panels] == [
        ("September 2025", [True, False, False]),
        ("October 2025", [False, True, True]),
    ]
    assert b"October 2025" in written(".svg", view="world", monthly=True).read_bytes()
    with pytest.raises(InputError, match="times"):
        map_of(replace(RESULT, tables=RESULT.tables[1:]), Options(monthly=True))


def test_a_small_region_across_the_date_line_gets_a_close_up(written):
    result = replace(RESULT, layers=(point_layer("p", "P", [65, 65], [178, -178]),))
    ((_, (panel,)),) = map_of(result, Options()).strips
    assert (abs(panel.view.lon_deg), panel.view.radius_deg < 2) == (pytest.approx(180), True)
    assert written(".pdf", result, map_only=True).read_bytes().count(b"/Type /Page ") == 1


def test_a_satellite_keeps_its_colour_in_every_format_and_a_region_is_an_outline(written):
    areas, track, _ = RESULT.layers
    layers = replace(track, satellite="Zond"), replace(areas, id="region")
    meteor, zond = RESULT.scenario.satellites
    satellites = meteor, zond.model_copy(update={"colour": "red"})
    result = replace(
        RESULT, layers=layers, scenario=replace(RESULT.scenario, satellites=satellites)
    )
    assert ON_WHITE["red"] == "#c62f2f"
    own, region, *_ = json.loads(written(".geojson", result).read_bytes())["features"]
    assert own["properties"]["stroke"] == "#c62f2f"
    assert region["properties"]["fill-opacity"] == 0
    assert region["properties"]["stroke"] not in ON_WHITE.values()
    styles = ElementTree.parse(written(".kml", result)).findall(".//{*}Style")
    assert styles[0].findtext("{*}LineStyle/{*}color") == "ff2f2fc6"
    assert styles[1].findtext("{*}PolyStyle/{*}color").startswith("00")
    drawing = written(".svg", result, view="world").read_text()
    assert "stroke: #c62f2f" in drawing and "stroke-dasharray" in drawing

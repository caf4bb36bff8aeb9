import contextlib
import json
from datetime import UTC, datetime

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.base.errors import InputError
from core.formats.orbits.constellations import read_constellation
from core.formats.shapes.routes import read_route
from core.optics.routes.route import SPHERE, Route
from core.optics.routes.sensor import Sensor
from tests.core.formats.tables.test_tables import seeded

POINTS = [[33.08, 68.97], [33.27, 68.14], [-179.5, 67.57]]
LINE = {"type": "LineString", "coordinates": POINTS}


def feature(geometry):
    return {"type": "Feature", "properties": {"name": "Кола"}, "geometry": geometry}


def collection(*geometries):
    features = list(map(feature, geometries))
    return json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False)


def gpx(tag, around="{}", space="http://www.topografix.com/GPX/1/1"):
    points = "".join(f'<{tag} lat="{lat}" lon="{lon}"><ele>9</ele></{tag}>' for lon, lat in POINTS)
    head = '<?xml version="1.0" encoding="UTF-8"?>'
    return f'{head}\n<gpx xmlns="{space}"><!-- Кола -->{around.format(points)}</gpx>'


FILES = {
    "line": json.dumps(LINE),
    "heights and 0 to 360": json.dumps(
        LINE | {"coordinates": [[x % 360, y, 5] for x, y in POINTS]}
    ),
    "line among markers": collection({"type": "Point", "coordinates": [0, 0]}, None, LINE),
    "points": collection(*({"type": "Point", "coordinates": each} for each in POINTS)),
    "track": gpx("trkpt", '<wpt lat="0" lon="0"/><trk><trkseg>{}</trkseg></trk>'),
    "route": gpx("rtept", "<rte>{}</rte>", "http://www.topografix.com/GPX/1/0"),
    "waypoints": gpx("wpt", space=""),
    "table": "Долгота;Широта\n33,08;68,97\n33,27;68,14\n-179,5;67,57\n",
    "form": "№;Долгота;Широта\n1;2;3\n1;33,08;68,97\n2;33,27;68,14\n#3;0;0\n4;-179,5;67,57\n",
}
NOTED = {  # the first word of each note
    **{kind: ["Heights"] for kind in ("heights and 0 to 360", "route", "waypoints")},
    "line among markers": ["Points"],
    "track": ["Points", "Heights"],
    "form": ["Row", "Rows", "Columns"],
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize("kind", FILES)
def test_every_form_gives_the_same_route(tmp_path, kind, encoding):
    (path := tmp_path / "route.txt").write_text(FILES[kind], encoding)
    lat_deg, lon_deg, notes = read_route(path)
    assert np.column_stack([lon_deg, lat_deg]) == pytest.approx(np.array(POINTS))
    assert [note.split()[1] for note in notes if "encoding" not in note] == NOTED.get(kind, [])


def test_several_lines_are_joined_with_a_note(tmp_path):
    lines = {"type": "MultiLineString", "coordinates": [POINTS[:2], POINTS[1:]]}
    (path := tmp_path / "route.geojson").write_text(json.dumps(lines))
    route = read_route(path)
    assert list(route.lat_deg) == [68.97, 68.14, 68.14, 67.57]
    assert "2 lines" in route.notes[0]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ('{"type": "LineString",\n"coordinates": [[1, 2],]}', "Line 2 is not valid JSON"),
        ('{"type": "LineString", "coordinates": [1, 2]}', "not GeoJSON"),
        ('{"type": "LineString", "coordinates": ["12", "34"]}', "not GeoJSON"),
        ('{"name": "route"}', "not GeoJSON"),
        ('{"type": "LineString", "coordinates": [[1, 2], [60, 120]]}', "Point 2 has latitude 120"),
        ('{"type": "LineString", "coordinates": [[1, 2], [NaN, 1]]}', "Point 2"),
        ('{"type": "LineString", "coordinates": [[0, 5], [180, -5]]}', "antipodes"),
        (json.dumps(LINE | {"crs": {"properties": {"name": "EPSG:3857"}}}), "WGS84"),
        (collection(LINE | {"crs": {"properties": {"name": "EPSG:24326"}}}), "WGS84"),
        ("<gpx><trk>", "not valid XML"),
        ("<gpx/>", "two different points"),
        ('<gpx><wpt lat="north"/></gpx>', "Numbers are needed"),
        ("<kml/>", "GeoJSON, GPX"),
        ('<!DOCTYPE gpx [<!ENTITY a "1">]><gpx>&a;</gpx>', "entities"),
    ],
)
def test_a_bad_route_names_its_file_and_cause(tmp_path, text, words):
    (path := tmp_path / "bad.gpx").write_text(text, "utf-8")
    with pytest.raises(InputError, match=f"bad.gpx: .*{words}"):
        read_route(path)


@seeded
@given(st.sampled_from(list(FILES)), st.integers(0, 999), st.text('09e-,[]{}<>"/', max_size=3))
def test_a_damaged_route_gives_places_on_the_earth_or_a_plain_error(tmp_path, kind, at, junk):
    at %= len(FILES[kind])
    (path := tmp_path / "route.txt").write_text(
        FILES[kind][:at] + junk + FILES[kind][at + 1 :], "utf-8"
    )
    with contextlib.suppress(InputError):
        lat_deg, lon_deg, _ = read_route(path)
        assert (np.abs([2 * lat_deg, lon_deg]) <= 180).all()


@seeded
@given(st.sampled_from(list(FILES)), st.sampled_from(["68.14", "33.08"]), st.integers(-60, 30))
def test_a_changed_coordinate_changes_the_route(tmp_path, kind, old, new):
    text = FILES[kind].replace(old, str(new)).replace(old.replace(".", ","), str(new))
    (path := tmp_path / "route.txt").write_text(text, "utf-8")
    lat_deg, lon_deg, _ = read_route(path)
    assert (lat_deg[1] if old == "68.14" else lon_deg[0]) == new


def test_a_dense_track_is_thinned_and_keeps_its_length():
    lat_deg = np.linspace(60, 61, 50_000)
    chain = Route(lat_deg, np.zeros_like(lat_deg), SPHERE).chain(10)
    assert len(chain.up) < 1200
    assert chain.length_km == pytest.approx(6371 * np.radians(1), abs=1e-3)


def test_a_constellation_in_russian_with_sensors_of_its_own(tmp_path):
    (path := tmp_path / "orbits.csv").write_text(
        "КА;Высота, км;Наклонение;Долгота узла;Время узла, МСК;Датчик;Крен\n"
        "Кондор;510,5;97,4;200;18.09.2025 03:00;Влево;35\n"
        ";600;98;10;;;\n",
        "cp1251",
    )
    (first, second), _ = read_constellation(path)
    assert (first.name, first.height_km, first.node_lon_deg) == ("Кондор", 510.5, -160)
    assert first.node_time == datetime(2025, 9, 18, tzinfo=UTC)
    assert first.own_sensor(Sensor()) == Sensor(kind="left", roll_deg=35)
    assert (second.name, second.node_time, second.own_sensor(Sensor())) == ("2", None, Sensor())


def test_a_constellations_other_columns_and_assumed_unit_are_noted(tmp_path):
    (path := tmp_path / "orbits.csv").write_text("height,i_deg,node_lon_deg,e\n600,98,0,0.1\n")
    unit, unused = read_constellation(path)[1]
    assert "read as km" in unit
    assert unused == "orbits.csv: Columns not used: e."


def test_a_bad_orbit_names_its_row(tmp_path):
    (path := tmp_path / "orbits.csv").write_text("height_km,i_deg,node_lon_deg\n600,98,0\n6,98,0\n")
    with pytest.raises(InputError, match="Row 3, column “height_km”: Must be at least 100"):
        read_constellation(path)

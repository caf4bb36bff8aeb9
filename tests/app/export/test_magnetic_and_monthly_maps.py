"""The oval and the grid on printed maps, and the monthly map of overlaps."""

from dataclasses import replace
from datetime import UTC, datetime

import numpy as np
import pytest
import shapely
from matplotlib.colors import same_color

from app.export import Options
from app.export.colours import Inks, paper_inks
from app.state.examples import FOLDER
from core.api import InputError, parse_scenario, run
from core.earth.time import tt_from_utc, tt_of
from core.formats.scenario import read_scenario_data
from core.magnetic.settings import Magnetic
from tests.app.export.samples import LAYERS, RESULT, TABLE, map_of
from tests.app.export.test_every_study import drawn, result_of
from tests.core.studies.dense import orbits

THEN_TT_S = tt_of(datetime(2025, 12, 20, 21, tzinfo=UTC))
# By aacgmv2 2.7.1 at 0, 6 and 12 MLT, north and south, as longitude and latitude: the edge of the
# oval for Q = 4 by the thesis's formula, and 60° of corrected latitude.
EDGE_DEG = [(45.738, 66.293), (143.366, 71.845), (-115.681, 67.812), (72.01, -54.528)]
EDGE_DEG += [(133.052, -53.993), (-178.786, -70.68)]
SIXTY_DEG = [(46.844, 62.865), (140.195, 64.822), (-120.124, 54.496), (68.909, -51.088)]


def lines_of(axes, colour):
    parts = (
        part[np.isfinite(part).all(axis=1)]
        for line in axes.lines
        if same_color(line.get_color(), colour)
        for part in np.split(line.get_xydata(), np.flatnonzero(np.isnan(line.get_xydata().sum(1))))
    )
    return [shapely.LineString(each) for each in parts if len(each) > 1]


def test_the_oval_and_the_grid_lie_where_aacgm_puts_them_and_are_dated():
    scenario = replace(RESULT.scenario, magnetic=Magnetic(oval={"index": "q", "q": 4}))
    options = Options(view="world", oval=True, magnetic_grid=True, tt_s=THEN_TT_S)
    figure = drawn(map_of(replace(RESULT, scenario=scenario), options))
    edges, grid = (lines_of(figure.axes[0], each) for each in (Inks().green, Inks().violet))
    for place in shapely.points(EDGE_DEG):
        assert shapely.distance(place, edges).min() < 0.1
    for place in shapely.points(SIXTY_DEG):  # where a parallel and a meridian cross
        assert np.sort(shapely.distance(place, grid))[1] < 0.15
    assert "for 2025-12-20 21:00 UTC, Q = 4." in figure.legends[0].get_title().get_text()


def test_a_study_with_no_field_takes_the_mission_s_activity_and_needs_a_time():
    options = Options(oval=True, magnetic=Magnetic(oval={"index": "al", "al_nt": -500}))
    assert "|AL| = 500 nT" in map_of(result_of("route-murmansk"), options).caption
    timeless = replace(RESULT, scenario=replace(RESULT.scenario, span=None), arrays={})
    timeless = replace(timeless, scenario=replace(timeless.scenario, study="coordinates"))
    with pytest.raises(InputError, match="no time"):
        map_of(replace(timeless, tables=(TABLE.take([]),), layers=LAYERS[2:]), options)


def test_a_month_of_overlaps_has_both_tracks_and_the_events_of_table_8_3():
    data = read_scenario_data(FOLDER / "overlap-published.toml")
    result = run(parse_scenario(data | {"span": data["span"] | {"days": 6}}))
    sheet = map_of(result, Options(view="north", monthly=True, oval=True))
    (axes,), ((_, (panel,)),), events = drawn(sheet).axes, sheet.strips, result.table()
    texts = [each for each in axes.texts if "°" not in each.get_text()]
    # The thesis has 11.9 and 18.1 min. The peaks are at 00:22 and 20:25 UTC, and both satellites
    # start at a node with periods of 101.3 and 97.8 min.
    assert [each.get_text() for each in texts] == ["18 (11.9)", "1", "1", "23 (18.3)", "13", "14"]
    assert "2025-09-23 20:2" in panel.note

    inks, start_tt_s = paper_inks(result).satellites, tt_from_utc(events["start_time"][:1])
    for text, (name, orbit) in zip(texts[1:3], orbits(result).items(), strict=True):
        lat_deg, lon_deg, _ = orbit.geodetic(start_tt_s)
        start = shapely.Point(panel.view.project(np.column_stack([lon_deg, lat_deg]))[0])
        assert shapely.distance(start, lines_of(axes, inks[name])).min() < 1000  # m
        assert same_color(text.get_color(), inks[name])
    assert not any(each.id == "tracks_1" for each in map_of(result, Options()).layers)


def test_the_tracks_of_a_constellation_are_named_on_the_map_and_share_a_key():
    result = result_of("passes-navigation")
    figure = drawn(map_of(result, Options()))
    assert len(figure.legends[0].texts) == 2
    names = {each.get_text()[:40] for each in figure.axes[0].texts}
    assert len(names & {each[:40] for each in result.table()["satellite"]}) > 12

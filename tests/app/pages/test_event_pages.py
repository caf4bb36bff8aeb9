"""The pages of passes, conjunctions and situations."""

import numpy as np
import pytest
from PySide6.QtWidgets import QMenu

from app.forms.fields import Editor
from app.forms.parameters.dialogs import ParameterChooser
from app.state.examples import FOLDER
from core.earth.time import tt_from_utc
from core.formats.scenario import read_scenario_data
from core.studies.schedule.entries import entry_of
from core.studies.situations.ready_made import READY_MADE

CONDITIONS = ("situations", "conditions")
LATITUDE, HEIGHT, NIGHT = (
    {"parameter": "lat_deg", "min": 60},
    {"parameter": "alt_km", "max": 700},
    {"parameter": "shadow", "values": ["umbra"]},
)


def drawn(page, id):
    return page.view.map._layers.get(id, (None,))[0]


@pytest.mark.parametrize("study", ["passes", "conjunctions", "situations"])
def test_the_first_run_gives_events_whose_dot_follows_the_cursor(open_page, study):
    driver = open_page(study)
    result, page = driver.run(), driver.page
    assert len(result.table()) > 1 and page.focus.row == page.study.best_row(result)
    page.focus.select(1)
    track = next(each for each in result.layers if 1 in each.rows)
    lat_deg, _ = track.part(np.flatnonzero(track.rows == 1)[0])
    end_tt_s = float(tt_from_utc(result.table()["end_time"][1]))
    page.focus.set_time(end_tt_s)
    assert drawn(page, f"dot_{track.id}").lat_deg == pytest.approx([lat_deg[-1]], abs=1e-3)
    page.focus.set_time(end_tt_s + 5)
    assert drawn(page, f"dot_{track.id}") is None


@pytest.mark.parametrize(
    "name", ["passes-stations", "conjunctions-three-heights", "situations-midnight-oval"]
)
def test_each_example_finds_events_that_can_be_scheduled(open_page, session, name):
    session.document.open(FOLDER / f"{name}.toml")
    session.document.set(("span", "days"), 1)
    driver = open_page(name.partition("-")[0])
    result = driver.run()
    assert "Meteor-MP" in entry_of(result, result.table(), 0)["satellites"]
    assert (drawn(driver.page, "footprint") is not None) == name.startswith("passes")


def test_stations_join_the_conjunctions_by_their_chip_or_from_a_file(open_page, session):
    driver, document = open_page("conjunctions"), session.document
    chip = next(each for each in driver.page.question.chips if each.slot.key == "stations")
    assert chip.text == "None"
    chip.menu.aboutToShow.emit()
    chip.menu.actions()[1].trigger()
    assert document.get(("conjunctions", "stations")) == document.names("stations")

    data = read_scenario_data(FOLDER / "conjunctions-stations.toml")
    data["span"]["days"] = 2
    document.load(
        data | {"conjunctions": {"satellites": ["Zond", "Tiksi"], "max_distance_km": 900}}
    )
    assert chip.text == "Tiksi" and document.get(("conjunctions", "satellites")) == ["Zond"]
    result = driver.run()
    entry = entry_of(result, result.table(), 0)
    assert (entry["satellites"], entry["stations"]) == (["Zond"], ["Tiksi"])


def test_the_lines_of_sight_of_the_moment_are_on_the_map(open_page, session):
    session.document.open(FOLDER / "passes-navigation.toml")
    session.document.set(("span", "days"), 0.02)
    session.document.set(("satellites",), session.document.items(("satellites",))[:6])
    driver = open_page("passes")
    rows, page = driver.run().table("pointing"), driver.page
    now = rows.take(rows["time"] == rows["time"][7])
    page.focus.set_time(float(tt_from_utc(now["time"][0])))
    dots = [drawn(page, f"pierce_{k}") for k in range(len(now))]
    assert [each.names[0] for each in dots] == now["satellite"].tolist()
    assert [each.lat_deg[0] for each in dots] == pytest.approx(now["pierce_lat_deg"], abs=0.01)
    driver.type(("passes", "pierce_km"), "")
    driver.run()
    assert drawn(page, "pierce_0") is None


def test_an_empty_result_says_why_and_clears_the_last_event(open_page):
    driver = open_page("passes")
    driver.run()
    driver.type(("passes", "max_sun_elevation_deg"), "-80")
    assert not len(driver.run().table())
    assert "the Sun is below -80°" in driver.page.notes.body.text()
    assert drawn(driver.page, "outline") is None


@pytest.fixture
def builder(open_page, session):
    session.document.set(CONDITIONS, [LATITUDE, HEIGHT, NIGHT])
    driver = open_page("situations")
    editor = driver.editor(*CONDITIONS)
    editor.driver = driver
    return editor


def lines(builder):
    return [item.text(0) for item in builder._items]


def field(builder, key):
    return next(each for each in builder.form.findChildren(Editor) if each.slot.key == key)


def test_typing_a_limit_rewrites_the_line(builder, qtbot, session):
    builder.tree.setCurrentItem(builder._items[1])
    assert field(builder, "min").unit.text() == "km"
    qtbot.keyClicks(field(builder, "min").edit, "650,5")
    field(builder, "negate").box.click()
    assert lines(builder)[1] == "not (Height from 650.5 to 700 km)"
    assert session.document.get((*CONDITIONS, 1)) == HEIGHT | {"min": 650.5, "negate": True}


def test_conditions_move_into_and_out_of_groups(builder, session):
    def tree():
        return session.document.get(CONDITIONS)

    def group(*members):
        return {"kind": "any", "conditions": list(members)}

    builder.select((1,))
    builder.buttons["group"].click()
    builder.select((0,))
    builder.buttons["up"].click()
    assert tree() == [LATITUDE, group(HEIGHT), NIGHT]
    steps = [
        [group(LATITUDE, HEIGHT), NIGHT],
        [group(HEIGHT, LATITUDE), NIGHT],
        [group(HEIGHT), LATITUDE, NIGHT],
        [group(HEIGHT), NIGHT, LATITUDE],
    ]
    for expected in steps:
        builder.buttons["down"].click()
        assert tree() == expected
    for expected in reversed(steps[:-1]):
        builder.buttons["up"].click()
        assert tree() == expected
    builder.buttons["remove"].click()
    assert tree() == [group(HEIGHT), NIGHT]


def test_with_all_removed_the_page_asks_for_a_condition(builder):
    for _ in range(3):
        builder.buttons["remove"].click()
    builder.driver.page.run()
    assert "Add a condition" in builder.driver.page.error_label.text()
    builder.add(NIGHT)
    assert lines(builder) == ["Shadow: Umbra"]


def test_every_ready_made_condition_is_complete_as_added(builder):
    menus = builder.add_menu.findChildren(QMenu)
    actions = [action for menu in menus for action in menu.actions()]
    assert len(actions) == sum(map(len, READY_MADE.values()))
    for action in actions:
        builder.select((0,))
        action.trigger()
    assert builder.driver.page.check() is not None


def test_another_parameter_brings_its_own_fields(builder, session):
    field(builder, "parameter")._take("oval_zone")
    assert session.document.get((*CONDITIONS, 0)) == {"parameter": "oval_zone"}
    field(builder, "values").boxes["diffuse"].click()
    assert lines(builder)[0] == "Auroral zone: Diffuse aurora"
    builder.add_menu.actions()[0].trigger()
    chooser = builder.findChild(ParameterChooser)
    chooser.catalogue.search.setText("mlt_h")
    chooser.accept()
    assert list(builder.form.rows) == ["satellite", "parameter", "min", "max", "negate"]


def test_a_wrong_condition_in_a_group_is_brought_into_view(builder, session):
    wrong = {"kind": "all", "conditions": [NIGHT, LATITUDE | {"max": 10}]}
    session.document.set((*CONDITIONS, 2), wrong)
    builder.driver.page.run()
    assert builder.place == (2, 1) and lines(builder)[-1].startswith("⚠")
    assert "greater than 60" in builder.form.rows["max"].problem.text()


@pytest.mark.parametrize(
    "typed",
    [
        "night",
        [5, [], None],
        [{"kind": "both", "conditions": 3}],
        [{"kind": ["any"], "parameter": {"a": 1}}],
        [{"parameter": "lat_deg", "values": ["umbra"], "station": 4, "colour": "red"}],
        [{"kind": "any", "conditions": "x"}, {"parameter": "nothing", "conditions": [NIGHT]}],
    ],
)
def test_any_wrong_file_can_be_shown_and_mended(builder, session, typed):
    session.document.set(CONDITIONS, typed)
    builder.driver.page.run()
    assert builder.driver.page.error_label.isVisible()
    for place in list(builder._places):
        builder.select(place)
    builder.add(NIGHT)
    builder.buttons["up"].click()
    while builder.place:
        builder.buttons["remove"].click()
    builder.add(LATITUDE)
    assert builder.driver.page.check() is not None

import pytest
from matplotlib.figure import Figure
from PySide6.QtCore import QPointF, Qt

from app.export.colours import Inks
from app.export.figures.charts.timeline import Lanes
from app.forms.points import typed_point
from app.state.examples import FOLDER


@pytest.mark.parametrize(
    "line",
    [
        "68.5 -33.25",
        "68,5 -33,25",
        "68.5,-33.25",
        "68,5, -33,25",
        "68,5;-33,25",
        " 68.5\t-33.25",
        "68°30′N 33°15′W",
        "68 30 N 33 15 W",
    ],
)
def test_a_point_is_read_as_people_type_it(line):
    assert typed_point(line) == {"lat_deg": 68.5, "lon_deg": -33.25}


def test_one_click_gives_passes_and_gaps(open_page):
    driver = open_page("route")
    result, page = driver.run(), driver.page
    assert len(result.table()) > 0
    assert page.answer.text().startswith(f"{len(result.table())} passes")
    assert len(page.coverage.gap_bars[0].opts["x0"]) == len(result.table()) + 1
    assert page.focus.row == 0
    axes, tables = Figure().add_subplot(), (result.table(), result.table("gaps"))
    Lanes(page.coverage.plotted.chart, page.coverage.plotted.table, Inks(), -1).draw(axes)
    passes, gaps = axes.collections[:2]
    assert [len(each.get_paths()) for each in (passes, gaps)] == [len(t) for t in tables]
    assert (passes.get_facecolor() != gaps.get_facecolor()).any()


def test_a_route_is_drawn_on_the_map(open_page, qtbot, session):
    driver = open_page("route")
    page, canvas = driver.page, driver.page.view.map.canvas

    def click(lat_deg, lon_deg):
        at = canvas.mapFromScene(canvas.box.mapViewToScene(QPointF(lon_deg, lat_deg)))
        qtbot.mouseClick(canvas.viewport(), Qt.MouseButton.LeftButton, pos=at)

    qtbot.wait(30)
    click(10, 10)
    assert session.document.get(("route", "points")) is None
    page.draw_button.click()
    for place in ((50, 30), (60, 90), (0, 0)):
        click(*place)
    session.document.history.undo()
    assert len(page.points_editor.edit.toPlainText().splitlines()) == 2
    lat_deg, lon_deg = driver.run().scenario.settings.typed_deg
    assert [*lat_deg, *lon_deg] == pytest.approx([50, 60, 30, 90], abs=1)
    assert not page.draw_button.isChecked()


def test_a_wrong_line_is_named_and_kept(open_page):
    page = open_page("route").page
    editor = page.points_editor
    editor.edit.setPlainText("10 20\nMurmansk\n30 40")
    page.run()
    assert "Point 2" in editor.problem.text()
    editor.reload()
    assert editor.edit.toPlainText().splitlines()[1] == "Murmansk"
    editor.edit.setPlainText("10 20\n-10 -160")
    page.run()
    assert "antipodes" in editor.problem.text()


def test_a_route_out_of_reach_shows_one_long_gap(open_page, session):
    driver = open_page("route")
    session.document.set(("route",), {"walker": {"i_deg": 10}, "method": "analytic"})
    assert len(driver.run().table()) == 0
    assert "beyond the reach" in driver.page.notes.body.text()
    assert len(driver.page.coverage.gap_bars[0].opts["x0"]) == 1


def test_a_ticked_vehicle_runs_at_once(open_page):
    driver = open_page("route")
    driver.editor("route", "vehicle").box.click()
    assert "vehicle_seen" in driver.run().table()


def test_the_example_reads_its_route_from_a_file(open_page, session):
    driver = open_page("route")
    session.document.open(FOLDER / "route-walker.toml")
    session.document.set(("span", "days"), 0.3)
    assert not driver.page.points_editor.isVisible()
    assert driver.run().table("summary")["route_km"] == pytest.approx(5617, abs=1)


def test_each_swath_has_the_colour_of_its_satellite(open_page, session):
    driver = open_page("route")
    session.document.set(("route", "constellation"), "satellites")
    passes, content = driver.run().table(), driver.page.view.map.content
    for id, name in (("swaths", "Meteor-MP"), ("swaths2", "Zond")):
        layer, style = content.layers[id]
        assert set(passes["satellite"][layer.rows]) == {name}
        assert style.colour == content.inks.satellites[name]

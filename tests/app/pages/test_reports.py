"""A report from the window is of what the page shows."""

import numpy as np
import pytest
from PySide6.QtCore import Qt

from app.export.figures.charts.sheet import Plots
from app.export.figures.maps.sheet import MapSheet
from app.export.job import Job
from app.export.reports.blocks import Grid, Paragraph, Picture
from app.export.reports.report import document_of
from app.pages.common import export_menu
from app.pages.common.report_dialog import ReportDialog
from app.scene.map.projections import PROJECTIONS
from app.state.preferences import Preferences
from app.state.theme import DARK
from app.widgets import inks
from core.base.colours import ON_WHITE
from tests.app.export.samples import map_of
from tests.app.export.test_every_study import drawn
from tests.core.studies.mistakes import small_result


@pytest.fixture
def exported(monkeypatch, choose_file, tmp_path, qtbot, session):
    """`exported(act)` gives the job that `act` hands to the exports."""
    jobs = []
    monkeypatch.setattr(export_menu, "export", lambda r, _, *more: jobs.append(Job(r, *more)))
    choose_file(tmp_path / "a.pdf")

    def exported(act):
        act()
        qtbot.waitUntil(lambda: not session.jobs.is_busy)
        return jobs.pop()

    return exported


def entry(page, text):
    page.export_menu.aboutToShow.emit()
    return next(each for each in page.export_menu.actions() if each.text() == text)


def showing(open_page, session, example):
    result = small_result(example)
    session.set_result(result)
    return open_page(result.scenario.study).page


def sheets(blocks, kind):
    return [e.sheet for e in blocks if isinstance(e, Picture) and isinstance(e.sheet, kind)]


def test_the_filter_the_order_the_columns_and_the_selection(open_page, session, exported, qtbot):
    session.preferences = Preferences(time_zone="UTC+7")
    page = showing(open_page, session, "conjunctions-stations")
    (view, *_), events = page.tabs.views, page.result.table()
    ids, (far, *_, near) = [each.id for each in events.columns], np.argsort(-events["distance_km"])
    limit = int(events["distance_km"][far])
    view.filter_bar.column_box.setCurrentIndex(ids.index("distance_km"))
    qtbot.keyClicks(view.filter_bar.high, str(limit))
    qtbot.keyClicks(view.filter_bar.low, "wrong")
    view.view.sortByColumn(ids.index("distance_km"), Qt.SortOrder.DescendingOrder)
    wanted = ["start_time", "number"]
    view.columns.choose([*wanted, *set(ids) - {*wanted}], set(ids) - {*wanted})
    page.focus.select(int(near))
    page.view.map.toggle("zones")

    blocks = document_of(exported(entry(page, "Report as PDF…").trigger)).blocks
    words = [each.text for each in blocks if isinstance(each, Paragraph)]
    assert f"” at most {limit}. Rows that pass: 2 of 3." in words[2]
    assert any(each.startswith("The inputs have changed since this run") for each in words)
    (grid,) = (e for e in blocks if isinstance(e, Grid) and "In falling order" in e.caption)
    local = events["start_time"][near] + np.timedelta64(7, "h")
    assert (grid.head, len(grid.rows), grid.marked) == (["Start, UTC+7", "No."], 2, 1)
    assert grid.rows[1][0][:16] == str(local)[:16].replace("T", " ")
    (sheet,) = sheets(blocks, MapSheet)
    assert "zones" not in {each.id for each in sheet.layers}
    assert not any(far in each.rows for each in sheet.layers)
    numbers = {each[2].text for _, panels in sheet.strips for each in panels[0].numbers}
    assert numbers == {row[1] for row in grid.rows}
    (timeline,) = sheets(blocks, Plots)
    assert len(timeline.panels[0].table) == 2


@pytest.mark.parametrize(
    ("name", "place"), [("north", (69, 19)), ("south", (-70, 100)), ("world", (10, 170))]
)
def test_a_zoomed_map_has_on_paper_what_it_has_on_the_screen(open_page, session, name, place):
    page = showing(open_page, session, "conjunctions-stations")
    scene = page.view.map
    scene.look_at(*place, 6)
    assert scene.canvas.projection is PROJECTIONS[name]
    options = export_menu.Options(view="screen", screen=page.screen_state())
    ((_, (panel,)),) = map_of(page.result, options).strips
    lat_deg, lon_deg = np.mgrid[-89.9:90:1.0, -179.9:180:1.0].reshape(2, -1)
    lens = scene.view.lens()
    x, y = lens.pixels(lat_deg, lon_deg)
    on_screen = (x > 0) & (x < lens.width_px) & (y > 0) & (y < lens.height_px)
    on_paper = panel.view.sees_places(lat_deg, lon_deg)
    assert on_screen.sum() > 200
    assert (on_screen != on_paper).sum() < 0.02 * on_screen.sum()


def test_plots_are_the_page_s_own_with_its_zoom(open_page, session, exported):
    page = showing(open_page, session, "ephemeris-meteor")
    page.plots.toggle("alt_km")
    first_s = page.rows.unix_s[0]
    page.plots.strips[0].setXRange(first_s + 600, first_s + 4200, padding=0)
    blocks = document_of(exported(entry(page, "Report as PDF…").trigger)).blocks
    (plots,) = sheets(blocks, Plots)
    assert [each.y[0] for each in plots.charts] == page.plots.ids
    for axes in drawn(plots).axes:
        assert np.array(axes.get_xlim()) * 86_400 - first_s == pytest.approx((600, 4200), abs=0.01)
    page.plots.stack.reset_zoom()
    assert not any(each.x_range for each in page.screen_state().plots)


def test_the_dark_theme_s_colours_become_those_for_paper(monkeypatch):
    monkeypatch.setattr(inks, "colours", lambda: DARK)
    assert [inks.on_paper(each) for each in DARK.satellites] == list(ON_WHITE.values())
    assert inks.on_paper(inks.inks().magenta) == inks.Inks().magenta != inks.inks().magenta


def test_the_sheet_is_of_the_selected_event(open_page, session, exported):
    page = showing(open_page, session, "conjunctions-stations")
    page.focus.select(-1)
    assert not entry(page, "Sheet for the selected event…").isEnabled()
    page.focus.select(2)
    assert exported(entry(page, "Sheet for the selected event…").trigger).options.event == 2


def test_several_studies_are_chosen_in_a_dialog_that_remembers(open_page, session, exported, qtbot):
    for example in ("orbit-comparison", "force-budget"):
        session.set_result(small_result(example))
    page = showing(open_page, session, "conjunctions-stations")

    def asked():
        entry(page, "Report on several studies…").trigger()
        return next(each for each in page.findChildren(ReportDialog) if each.isVisible())

    dialog = asked()
    qtbot.keyClicks(dialog.title, "Plan")
    qtbot.keyClicks(dialog.author, "Ann")
    qtbot.keyClicks(dialog.remarks, "Draft")
    dialog.studies.item(1).setCheckState(Qt.CheckState.Unchecked)
    job = exported(dialog.save_button.click)
    options, (other,) = job.options, job.options.others
    assert (options.title, options.author, options.remarks) == ("Plan", "Ann", "Draft")
    assert (job.result.scenario.study, other.study.id) == ("conjunctions", "orbit-comparison")
    assert options.screen and not other.screen  # its page was never opened

    dialog = asked()
    dialog.whole.setChecked(True)
    again = exported(dialog.save_button.click).options
    assert (again.remarks, len(again.others), again.screen) == ("Draft", 1, None)
    plain = exported(entry(page, "Report as PDF…").trigger).options
    assert (plain.title, plain.author) == ("", "Ann")

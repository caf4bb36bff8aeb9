"""The optimiser's page, worked as a user does."""

import copy
import threading
from datetime import timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu

from app.pages.common.candidates import adopt
from core.api import run
from core.studies.optimiser.space import Space
from core.studies.overlap.tallies import Counter
from tests.app.pages.test_planning_pages import click_plot

LEFT = Qt.MouseButton.LeftButton
VARY = ("optimiser", "vary")


@pytest.fixture
def user(open_page, session):
    quick = {"evaluations": 6, "checked": 1, "launches": 1, "full_forces": False, "band": "all"}
    session.document.set(("optimiser",), quick | {"rank_by": "duration"})
    session.document.set(("forces",), {"gravity_degree": 2, "gravity_order": 0, "include": []})
    session.document.set(("span", "days"), 1)
    return open_page("optimiser")


def offers(user, name):
    editor = user.editor(*VARY)
    editor.fill_add_menu()
    menu = [each for each in editor.add_menu.findChildren(QMenu) if each.title() == name][-1]
    return {each.text(): each for each in menu.actions()}


def test_quantities_come_with_bounds_about_their_present_values(qtbot, user, session):
    offers(user, "Zond")["Height"].trigger()
    assert not offers(user, "Zond")["Semi-major axis"].isEnabled()
    hours, height = session.document.items(VARY)
    assert (hours["element"], hours["low"], hours["high"]) == ("node_local_time_h", 22.75, 1.75)
    assert (height["low"], height["high"]) == (540, 740)  # the mean height is 643 km
    user.type((*VARY, 0, "low"), "23:30")
    user.type((*VARY, 1, "high"), "5")
    user.page.check()
    editor = user.editor(*VARY)
    assert "greater than 540" in editor.rows[1]._problem.text()
    qtbot.mouseClick(editor.rows[1].remove_button, LEFT)
    assert session.document.items(VARY) == [hours | {"low": 23.5}]
    session.document.history.undo()
    assert len(editor.rows) == 2


def test_one_click_makes_a_candidate_the_mission_and_one_undoes_it(qtbot, user, session):
    rows, page, document = user.run().table(), user.page, session.document
    row = int(rows["duration_min"].argsort()[-2])
    click_plot(qtbot, page.plots.plots[0], rows["candidate"][row], rows["duration_min"][row])
    assert page.focus.row == row
    document.set(("satellites", 1, "mass_kg"), 321)
    before = copy.deepcopy(document.data)
    qtbot.mouseClick(page.buttons.adopt_button, LEFT)
    user.wait()
    assert document.get(("satellites", 1, "mass_kg")) == 321
    assert document.get(("satellites", 0)) == before["satellites"][0]
    minutes = run(document.scenario("overlap")).table()["duration_min"].sum()
    assert minutes == pytest.approx(rows["duration_min"][row], abs=1e-4)
    document.history.undo()
    assert document.data == before


def test_a_new_start_moves_the_spans_and_the_launch(session):
    document, start = session.document, session.document.get(("span", "start"))
    pitch = {"element": "pitch_deg", "low": 0, "high": 10}
    own = {"start": start, "end": start + timedelta(3)}
    document.set(("optimiser",), {"vary": [pitch], "starts": {}, "span": own})
    typed = document.scenario("optimiser")
    document.set(("satellites", 1, "imager", "half_angle_deg"), 20)
    adopt(document, typed, Space(typed).scenario((40, 500)))
    found, later = document.scenario("optimiser"), start + timedelta(40)
    assert (found.span.start, found.span.end) == (later, later + timedelta(3))
    assert document.get(("span",)) == {"start": later, "days": 2}
    assert [each.epoch for each in found.satellites] == [later, later]
    imager = found.satellites[1].imager
    assert (imager.pointing.pitch_deg, imager.half_angle_deg) == (5, 20)


def test_the_search_is_shown_as_it_goes_and_kept_after_cancel(qtbot, user, monkeypatch):
    page, line, may_go_on, runs = user.page, Counter._line, threading.Event(), []

    def held_at_the_fifth(*arguments):
        runs.append(None)
        assert len(runs) < 5 or may_go_on.wait(60)
        return line(*arguments)

    monkeypatch.setenv("VECTORM_THREADS", "1")
    monkeypatch.setattr(Counter, "_line", held_at_the_fifth)
    qtbot.mouseClick(page.run_bar.run_button, LEFT)
    qtbot.waitUntil(lambda: "So far. The best of 3" in page.answer.text(), timeout=60_000)
    assert page.plots.isVisible()
    qtbot.mouseClick(page.run_bar.cancel_button, LEFT)
    may_go_on.set()
    assert len(page.result.table()) == 3
    assert page.buttons.adopt_button.isEnabled()
    assert len(user.run().table()) == 6
    assert any("earlier run" in each for each in page.result.notes)

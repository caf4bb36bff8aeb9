import threading
from dataclasses import replace

import pytest
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QMainWindow, QMessageBox, QProgressDialog, QPushButton

from app.export import Options
from app.pages.common import export_menu
from app.state.preferences import Preferences
from core.magnetic.settings import Magnetic
from tests.app.export.samples import RESULT, TABLE


class Login:
    """A window whose page shows the sample result, with its table filtered to one row."""

    def __init__(self, qtbot, session, monkeypatch):
        self.qtbot, self.session, self.monkeypatch = qtbot, session, monkeypatch
        self.window, self.result = QMainWindow(), RESULT
        qtbot.addWidget(self.window)
        self.menu = export_menu.ExportMenu(
            self.window, session, lambda: self.result, lambda: TABLE.take([1])
        )

    def offered(self):
        self.menu.aboutToShow.emit()
        return {each.text(): each for each in self.menu.actions() if each.isVisible()}

    def choose(self, text, path="", kind="", view=None, wait=True):
        self.monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(path), kind))
        action = self.offered()[text]
        (action if view is None else action.menu().actions()[view]).trigger()
        if wait:
            self.qtbot.waitUntil(lambda: not self.session.jobs.is_busy, timeout=60_000)


@pytest.fixture
def login(qtbot, session, monkeypatch):
    return Login(qtbot, session, monkeypatch)


def test_the_table_in_view_is_written_in_the_chosen_type(login, tmp_path):
    login.choose("Table in view…", tmp_path / "a", "CSV for Russian Excel (*.csv)")
    _, row = (tmp_path / "a.csv").read_text("utf-8-sig").splitlines()
    assert ";-1234,5;" in row
    assert login.window.statusBar().currentMessage().endswith("a.csv")


def test_copying_follows_the_decimal_mark(login, session):
    session.preferences = Preferences(decimal_mark=",")
    login.choose("Copy the table")
    assert "\t-1234,50\t" in QGuiApplication.clipboard().text()


def test_each_entry_hands_its_options_to_a_worker(login, session, monkeypatch, tmp_path):
    calls = []

    def export(_result, path, table, options, _progress):
        assert threading.current_thread() is not threading.main_thread()
        calls.append((path.name, table and len(table), options))

    monkeypatch.setattr(export_menu, "export", export)
    session.preferences = Preferences(time_zone="Europe/Moscow")
    login.choose("Report as PDF…", tmp_path / "v1.2")
    login.choose("Map by month", tmp_path / "m.pdf", "PNG (*.png)", view=2)
    login.choose("Calendar…", tmp_path / "c.ics")
    login.choose("Report as DOCX…", "")
    login.choose("Maps with the auroral oval")
    session.clock.set_time(8e8)
    session.document.set(("magnetic",), {"oval": {"kp": 6}})
    login.choose("Map", tmp_path / "o.png", "PNG (*.png)", view=0)
    stormy, moscow = Magnetic(oval={"kp": 6}), Options(zone="Europe/Moscow")
    assert calls.pop()[2] == replace(moscow, map_only=True, oval=True, tt_s=8e8, magnetic=stormy)
    assert calls == [
        ("v1.2.pdf", None, replace(moscow, view="screen")),
        ("m.pdf", None, replace(moscow, map_only=True, view="north", monthly=True)),
        ("c.ics", 1, moscow),
    ]


def test_only_what_the_result_can_fill_is_offered(login):
    everything = set(login.offered())
    login.result = replace(RESULT, tables=RESULT.tables[1:], layers=(), arrays={})
    gone = {"Calendar…", "Map", "Map by month", "Map layers for GIS…", "Images and arrays…"}
    gone |= {"Maps with the auroral oval", "Maps with the magnetic grid"}
    assert everything - set(login.offered()) == gone
    login.result = replace(RESULT, tables=(TABLE.take([]),))
    assert not {"Charts…", "Sheet for the selected event…"} & set(login.offered())


@pytest.mark.parametrize(("name", "said"), [("absent/a.csv", "no folder"), ("a", "exists already")])
def test_a_refusal_is_shown_and_spares_the_older_file(login, tmp_path, name, said):
    (tmp_path / "a.csv").write_text("older")
    login.choose("Table in view…", tmp_path / name)
    box = login.window.findChild(QMessageBox)
    assert said in box.text()
    box.close()
    assert (tmp_path / "a.csv").read_text() == "older"


def test_cancel_stops_a_long_export(login, qtbot, session, monkeypatch, tmp_path):
    def export(*arguments):
        while True:
            arguments[-1].report(0.5)
            threading.Event().wait(0.01)

    monkeypatch.setattr(export_menu, "export", export)
    login.choose("Report as PDF…", tmp_path / "a.pdf", wait=False)
    dialog = login.window.findChild(QProgressDialog)
    qtbot.waitUntil(dialog.isVisible)
    dialog.findChild(QPushButton).click()
    assert not session.jobs.is_busy


def test_a_map_takes_the_colour_that_the_page_shows(login, monkeypatch, tmp_path):
    colours = []
    monkeypatch.setattr(export_menu, "export", lambda *given: colours.append(given[3].colour))
    login.menu.colour = "mlt_h"
    login.choose("Map", tmp_path / "a.png", view=0)
    assert colours == ["mlt_h"]

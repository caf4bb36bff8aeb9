import functools
import gc

import pytest
from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication, QFileDialog

from app.forms.fields import Editor
from app.forms.question.span import SpanChip
from app.pages.common import following
from app.pages.common.page import page_of
from app.scene.mission.feed import MissionFeed
from app.state.examples import FOLDER
from app.state.mission import MODELS
from app.state.session import Session
from app.window.main import MainWindow
from app.window.mission.editor import MissionEditor
from core.scenario.naming import LISTS


@pytest.fixture(autouse=True)
def _no_leaked_windows(qapp):
    gc.disable()  # as in the program: see app.state.collector
    yield
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect(1)
    gc.enable()
    assert not [each for each in QApplication.topLevelWidgets() if each.isVisible()]


@pytest.fixture
def live_scene():
    """A test that asks for this has the mission drawn in its scenes."""


@pytest.fixture(autouse=True)
def _still_scene(request, monkeypatch):
    """Flying and painting the mission would double the time of every other test."""
    if "live_scene" not in request.fixturenames:
        monkeypatch.setattr(MissionFeed, "moment", lambda *_, **__: None)


@pytest.fixture(autouse=True)
def _no_unasked_runs(monkeypatch):
    """Whether a run counts as quick would depend on the machine."""
    monkeypatch.setattr(following, "QUICK_S", 0)
    monkeypatch.setattr(following, "PATIENCE_S", 0)


@pytest.fixture
def session(qapp):
    """The published experiment, cut to two days."""
    session = Session()
    with session.document.unprompted():
        session.document.open(FOLDER / "overlap-published.toml")
        session.document.set(("span", "days"), 2)
    yield session
    session.jobs.shut_down(60)


class Driver:
    """Works a page as a user does."""

    def __init__(self, qtbot, page):
        self.qtbot, self.page = qtbot, page

    def editor(self, *path):
        """On the page, in the calendar of its span, or in the editor of the mission."""
        holder = self.page
        if path[0] == "span":
            holder = self.page.findChild(SpanChip)
            holder.menu.aboutToShow.emit()
            holder = holder.form
        elif path[0] in (*LISTS, *MODELS):
            holder = self.mission_editor
            holder.open(path[: 2 if path[0] in LISTS else 1])
        return next(each for each in holder.findChildren(Editor) if each.slot.path == path)

    @functools.cached_property
    def mission_editor(self):
        if not (editor := self.page.window().findChild(MissionEditor)):
            self.qtbot.addWidget(editor := MissionEditor(self.page.session))
        return editor

    def type(self, path, text):
        edit = self.editor(*path).edit
        edit.selectAll()
        self.qtbot.keyClick(edit, Qt.Key.Key_Delete)
        self.qtbot.keyClicks(edit, text)

    def run(self):
        self.qtbot.mouseClick(self.page.run_bar.run_button, Qt.MouseButton.LeftButton)
        self.wait()
        assert self.page.error_label.isHidden(), self.page.error_label.text()
        return self.page.result

    def wait(self):
        self.qtbot.waitUntil(lambda: not self.page.session.jobs.is_busy, timeout=200_000)


@pytest.fixture
def open_page(qtbot, session):
    """`open_page("overlap")` shows that page and gives a `Driver` for it."""

    def open_(study_id):
        page = page_of(session, study_id)
        qtbot.addWidget(page)
        page.resize(1144, 710)
        page.show()
        return Driver(qtbot, page)

    return open_


@pytest.fixture
def window(qtbot, session):
    window = MainWindow(session)
    qtbot.addWidget(window)
    window.show()
    with qtbot.waitActive(window):
        window.activateWindow()
    return window


@pytest.fixture
def choose_file(monkeypatch):
    """`choose_file(path)` answers the next file dialogs."""

    def choose(path):
        for name in ("getOpenFileName", "getSaveFileName"):
            monkeypatch.setattr(QFileDialog, name, lambda *_, **__: (str(path), ""))

    return choose

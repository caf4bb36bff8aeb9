"""The real window, started anew for each picture, and the means to pose and photograph it."""

import contextlib
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from unittest import mock

from PIL import Image
from PySide6.QtCore import QEvent, QPoint, QRect
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QMenu, QTabBar, QWidget

from app.pages.common.page import StudyPage
from app.scene.view import MapView
from app.state.examples import FOLDER
from app.state.language import tr
from app.window.main import SIZE
from app.workspace.program import Program
from app.workspace.window import WorkspaceWindow
from core.api import Result, run
from db.accounts import sign_in
from db.opening import open_database
from db.workspace import Workspace

_QUIET_S = 0.6
RESULTS: list[Result] = []
"""Those computed so far. The other language and other pictures use them again."""


class Stage:
    """Controls are named by their English text, whatever the language."""

    def __init__(self, window: WorkspaceWindow, folder: Path) -> None:
        self.window, self.folder, self.document = window, folder, window.session.document

    @property
    def page(self) -> StudyPage:
        return self.window.page

    @property
    def scene(self) -> MapView:
        return next(each for each in self.page.findChildren(MapView) if each.isVisible())

    def example(self, name: str) -> None:
        self.window.open_file(FOLDER / f"{name}.toml")
        self.run()

    def run(self) -> None:
        self.settle()
        scenario = self.document.scenario(self.page.study_id)
        known = (each for each in RESULTS if each.scenario.to_dict() == scenario.to_dict())
        if (result := next(known, None)) is None:
            RESULTS.append(result := run(scenario))
        self.window.editor.shut()
        self.window.session.set_result(result)
        self.settle()

    def press(self, text: str) -> None:
        """A button or a tab."""
        for button in self.window.findChildren(QAbstractButton):
            if button.isVisible() and tr(text) in (button.text(), button.accessibleName()):
                button.click()
                return self.settle()
        for bar in filter(QWidget.isVisible, self.window.findChildren(QTabBar)):
            if tr(text) in (texts := [bar.tabText(k) for k in range(bar.count())]):
                bar.setCurrentIndex(texts.index(tr(text)))
                return self.settle()
        raise LookupError(f"Nothing in view is called “{tr(text)}”.")

    def drop_menu(self, button: QAbstractButton) -> QMenu:
        self._dropped, menu = button, button.menu()
        menu.popup(button.mapToGlobal(button.rect().bottomLeft()))
        return menu

    def pick(self, button: QAbstractButton, text: str) -> None:
        menu = self.drop_menu(button)
        (action,) = (each for each in menu.actions() if each.text().split("\t")[0] == tr(text))
        menu.close()
        action.trigger()
        self.settle()

    def choose_file(self, path: Path, button: str) -> None:
        with mock.patch.object(QFileDialog, "getOpenFileName", return_value=(str(path), "")):
            self.press(button)

    def chip(self, key: str) -> QAbstractButton:
        return next(each for each in self.page.question.chips if each.slot.key == key).button

    def settle(self) -> None:
        quiet_since = time.monotonic()
        while time.monotonic() - quiet_since < _QUIET_S:
            QApplication.processEvents()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
            time.sleep(0.02)
            if self.window.session.jobs.is_busy:
                quiet_since = time.monotonic()

    def photograph(self, part: QWidget | None = None) -> Image.Image:
        """With any menu that is open. Painting may itself ask for work, so it must repeat."""
        widget, last, image = part or self.window, None, QImage()
        while image != last:
            self.settle()
            last, image = image, widget.grab().toImage()
        if menu := QApplication.activePopupWidget():  # the unseen screen is too small to place it
            with QPainter(image) as painter:
                corner = self._dropped.mapTo(widget, self._dropped.rect().bottomLeft())
                corner.setX(min(corner.x(), image.width() - menu.width()))
                painter.drawPixmap(corner, menu.grab())
            menu.close()
        image = image.convertToFormat(QImage.Format.Format_RGBX8888)
        return Image.frombytes("RGBX", image.size().toTuple(), bytes(image.bits())).convert("RGB")


@contextlib.contextmanager
def fresh_window(language: str) -> Iterator[Stage]:
    with tempfile.TemporaryDirectory() as folder:
        database = open_database(path := Path(folder, "workspace.sqlite"))
        settings = {"language": language, "theme": "light", "reruns": "never"}
        Workspace(sign_in(database)).settings.update(settings)
        database.close()
        program = Program(QApplication.instance(), path)
        program.begin()
        try:
            program.window.setGeometry(QRect(QPoint(), SIZE))
            yield Stage(program.window, Path(folder))
        finally:
            program.end()

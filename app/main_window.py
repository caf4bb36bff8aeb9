"""The main window: the list of studies and the page of the chosen one."""

import importlib
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSize
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QFileDialog, QMainWindow, QStackedWidget, QWidget

from app.forms.orbit_files import OrbitFiles, orbits_in
from app.language import tr
from app.menus import build_menus, fill_examples
from app.pages.base import StudyPage
from app.session import Session
from app.study_list import StudyList
from app.theme import add_looks
from app.widgets.basic import show_error, side_by_side, stack
from app.widgets.tab_order import move_focus
from core.base.errors import InputError
from core.formats.scenario import read_scenario_data

SIZE = QSize(1366, 730)
_RECENT_FILES = 8


class MainWindow(QMainWindow):
    """Pages are built when they are first opened."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.file: Path | None = None
        self.recent_files: list[Path] = []
        self.pages: dict[str, StudyPage] = {}
        self.studies = StudyList()
        self.studies.chosen.connect(self._show_page)
        self._stack = QStackedWidget()
        self.sidebar, self.body = stack(self.studies, spacing=0), stack(self._stack, spacing=0)
        self.setCentralWidget(QWidget())
        side_by_side(self.sidebar, self.body, parent=self.centralWidget(), spacing=0)
        build_menus(self)
        self._orbit_files = OrbitFiles(self, session)
        self.setAcceptDrops(True)
        self.statusBar().hide()
        self.statusBar().messageChanged.connect(self._show_status)
        self.resize(SIZE)
        self.set_file(None)
        session.study_requested.connect(self.show_study)
        self.show_study(session.document.study)
        add_looks(self)

    @property
    def page(self) -> StudyPage:
        return self.pages[self.studies.study_id]

    def show_study(self, study_id: str, run: bool = False) -> None:
        self.studies.choose(study_id)
        if run:
            self.page.run()

    def open_file(self, path: Path, *, is_example: bool = False) -> None:
        try:
            self.take_in(read_scenario_data(path), path.stem)
        except InputError as error:
            show_error(self, error)
            return
        self.set_file(None if is_example else path)
        self.show_study(self.session.document.study, run=is_example)

    def take_in(self, data: dict[str, Any], name: str) -> None:
        """Put a scenario of this name into the forms. Raises `InputError`."""
        self.session.document.load(data)

    def build_page(self, study_id: str) -> StudyPage:
        module = importlib.import_module(f"app.pages.{study_id.replace('-', '_')}")
        page: StudyPage = module.Page(self.session)
        page.run_bar.progressed.connect(partial(self.studies.show_progress, study_id))
        fill_examples(page.examples_menu, self, study_id)
        return page

    def ask_to_open(self) -> None:
        folder = str(self.file.parent) if self.file else ""
        name, _ = QFileDialog.getOpenFileName(self, tr("Open a scenario"), folder, scenario_files())
        if name:
            self.open_file(Path(name))

    def save(self) -> None:
        if self.file:
            self._write(self.file)
        else:
            self.ask_to_save()

    def ask_to_save(self) -> None:
        offered = str(self.file or f"{self.session.document.study}.toml")
        name, _ = QFileDialog.getSaveFileName(
            self, tr("Save the scenario"), offered, scenario_files()
        )
        if name:
            self._write(Path(name))

    def set_file(self, path: Path | None) -> None:
        self.file = path
        self.setWindowTitle(f"{path.name} — Vector-M Planner" if path else "Vector-M Planner")
        if path:
            newest_first = dict.fromkeys([path.absolute(), *self.recent_files])
            self.recent_files = list(newest_first)[:_RECENT_FILES]

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return move_focus(self, forwards) or super().focusNextPrevChild(forwards)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        names = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        if names and (names[0].lower().endswith(".toml") or "satellites" in self.page.study.uses):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        """A scenario is opened; any other file is taken for an orbit."""
        if orbits := orbits_in(event.mimeData()):
            for orbit in orbits:
                self._orbit_files.add(orbit)
        else:
            self.open_file(Path(event.mimeData().urls()[0].toLocalFile()))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.session.jobs.shut_down()

    def _show_status(self, text: str) -> None:
        self.statusBar().setVisible(bool(text))

    def _write(self, path: Path) -> None:
        try:
            self.session.document.save(path)
        except InputError as error:
            show_error(self, error)
            return
        self.set_file(path)
        self.session.exported.emit(path)

    def _show_page(self, study_id: str) -> None:
        with self.session.document.unprompted():
            if study_id not in self.pages:
                self.pages[study_id] = self.build_page(study_id)
                self._stack.addWidget(self.pages[study_id])
            self._stack.setCurrentWidget(self.pages[study_id])
            self.session.document.set(("study",), study_id)


def scenario_files() -> str:
    return tr("Scenarios") + " (*.toml)"

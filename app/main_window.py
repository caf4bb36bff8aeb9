"""The main window: the list of studies and the page of the chosen one."""

import importlib
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QFileDialog, QListWidget, QMainWindow, QStackedWidget, QWidget

from app.language import shown, tr
from app.menus import build_menus
from app.pages.base import StudyPage
from app.session import Session
from app.widgets.basic import show_error, side_by_side
from core.base.errors import InputError
from core.studies.registry import STUDIES

_RECENT_FILES = 8


class MainWindow(QMainWindow):
    """Pages are built when they are first opened."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.file: Path | None = None
        self.recent_files: list[Path] = []
        self.pages: dict[str, StudyPage] = {}
        self.studies = QListWidget()
        self.studies.setObjectName("studies")
        self.studies.setWordWrap(True)
        self.studies.setAccessibleName(tr("Studies"))
        self.studies.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.studies.setFixedWidth(160)
        self.studies.addItems([shown(study.title) for study in STUDIES.values()])
        self.studies.currentRowChanged.connect(self._show_page)
        self._stack = QStackedWidget()
        self.setCentralWidget(QWidget())
        side_by_side(self.studies, self._stack, parent=self.centralWidget(), spacing=0)
        build_menus(self)
        self.setAcceptDrops(True)
        self.resize(1366, 730)
        self._set_file(None)
        session.study_requested.connect(self.show_study)
        self.show_study(session.document.study)

    @property
    def page(self) -> StudyPage:
        return self.pages[list(STUDIES)[self.studies.currentRow()]]

    def show_study(self, study_id: str, run: bool = False) -> None:
        self.studies.setCurrentRow(list(STUDIES).index(study_id))
        if run:
            self.page.run()

    def open_file(self, path: Path, *, is_example: bool = False) -> None:
        try:
            self.session.document.open(path)
        except InputError as error:
            show_error(self, error)
            return
        self._set_file(None if is_example else path)
        self.show_study(self.session.document.study, run=is_example)

    def ask_to_open(self) -> None:
        folder = str(self.file.parent) if self.file else ""
        name, _ = QFileDialog.getOpenFileName(self, tr("Open a scenario"), folder, _file_kinds())
        if name:
            self.open_file(Path(name))

    def save(self) -> None:
        if self.file:
            self._write(self.file)
        else:
            self.ask_to_save()

    def ask_to_save(self) -> None:
        offered = str(self.file or f"{self.session.document.study}.toml")
        name, _ = QFileDialog.getSaveFileName(self, tr("Save the scenario"), offered, _file_kinds())
        if name:
            self._write(Path(name))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.toLocalFile().lower().endswith(".toml") for url in event.mimeData().urls()[:1]):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.open_file(Path(event.mimeData().urls()[0].toLocalFile()))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.session.jobs.shut_down()

    def _write(self, path: Path) -> None:
        try:
            self.session.document.save(path)
        except InputError as error:
            show_error(self, error)
            return
        self._set_file(path)

    def _set_file(self, path: Path | None) -> None:
        self.file = path
        self.setWindowTitle(f"{path.name} — Vector-M Planner" if path else "Vector-M Planner")
        if path:
            self.recent_files = list(dict.fromkeys([path, *self.recent_files]))[:_RECENT_FILES]

    def _show_page(self, row: int) -> None:
        study_id = list(STUDIES)[row]
        if study_id not in self.pages:
            module = importlib.import_module(f"app.pages.{study_id.replace('-', '_')}")
            self.pages[study_id] = module.Page(self.session)
            self._stack.addWidget(self.pages[study_id])
        self._stack.setCurrentWidget(self.pages[study_id])
        self.session.document.set(("study",), study_id)


def _file_kinds() -> str:
    return tr("Scenarios") + " (*.toml)"

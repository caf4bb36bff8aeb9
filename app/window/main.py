"""The main window: the mission, the list of studies, and the page of the chosen one."""

from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QSize, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import (
    QFileDialog,
    QMainWindow,
    QMenu,
    QStackedWidget,
    QStatusBar,
    QWidget,
)

from app.forms.orbits.files import orbits_in
from app.pages.common.page import StudyPage, page_of
from app.scene.drawing import RegionDrawing, drawing_hint
from app.scene.view import MapView
from app.state.examples import examples_by_study
from app.state.language import shown, tr
from app.state.session import Session
from app.state.theme import add_looks
from app.widgets.basic import add_action, plain_menu_text, show_error, side_by_side, split, stack
from app.widgets.tab_order import move_focus
from app.window.edit_menu import EditMenu
from app.window.mission.panel import MissionPanel
from app.window.study_list import WIDTH, StudyList
from app.window.time.bar import TimeBar
from core.base.errors import InputError, KeyPath
from core.base.text import Text
from core.formats.images.listing import SUFFIXES
from core.formats.scenario import read_scenario_data
from core.studies.registry import STUDIES

SIZE = QSize(1366, 730)
_LEAST_PAGE = QSize(640, 420)
_RECENT_FILES = 8
_SAID_FOR_MS = 8000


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
        self.mission = MissionPanel(self, session)
        self.mission.added.connect(self._welcome)
        self.mission.said.connect(self.say)
        self.mission.commands.drawing_wanted.connect(self.draw_region)
        self.editor = self.mission.editor
        self.editor.shown.connect(self._make_room_for_editor)
        self.editor.run_wanted.connect(self._run)
        self._stack = QStackedWidget()
        self._drawing: RegionDrawing | None = None
        self.time_bar = TimeBar(session)
        self._status = QStatusBar(sizeGripEnabled=False)
        self._lay_out()
        self._build_menus()
        self.setAcceptDrops(True)
        self.statusBar().hide()
        self.statusBar().messageChanged.connect(self._show_status)
        self.resize(SIZE)
        self.set_file(None)
        session.study_requested.connect(self.show_study)
        session.result_changed.connect(self._forget_page)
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
        page = page_of(self.session, study_id)
        page.run_bar.progressed.connect(partial(self.studies.show_progress, study_id))
        page.question.region_wanted.connect(self.mission.commands.new_region)
        page.form_button.clicked.connect(self.editor.shut)
        page.run_bar.run_clicked.connect(self._shut_editor_for_run)
        self._fill_examples(page.examples_menu, study_id)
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

    def statusBar(self) -> QStatusBar:
        """It lies over the time bar. At the foot, it would move the studies under the pointer."""
        return self._status

    def say(self, text: str) -> None:
        self.statusBar().showMessage(text, _SAID_FOR_MS)

    def draw_region(self, kind: str) -> None:
        """On the map in view; a page that shows none gives way to the first."""
        if self._drawing:
            self._drawing.cancel()
        if not self._maps_in_view():
            self.show_study(next(iter(STUDIES)))
        self._drawing = RegionDrawing(self._maps_in_view()[0], kind)
        self._drawing.finished.connect(self._on_drawn)
        self.statusBar().showMessage(drawing_hint(kind))

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return move_focus(self, forwards) or super().focusNextPrevChild(forwards)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()) or orbits_in(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        """A scenario is opened, a picture goes to its page, and anything else to the mission."""
        names = [url.toLocalFile().lower().removesuffix(".gz") for url in event.mimeData().urls()]
        if names and all(name.endswith(SUFFIXES) for name in names):
            self.show_study(next(id for id, each in STUDIES.items() if each.takes_pictures))
            self.page.dropEvent(event)
            return
        section = self.mission.section_at(self.mapToGlobal(event.position().toPoint()))
        if not self.mission.commands.take(event.mimeData(), section):
            self.open_file(Path(event.mimeData().urls()[0].toLocalFile()))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.session.clock.set_playing(False)
        self.session.jobs.shut_down()

    def _lay_out(self) -> None:
        side, right = QWidget(), QWidget()
        side.setObjectName("side")
        side.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        side.setFixedWidth(WIDTH)
        lists = split(
            (self.mission, 1), (self.studies, self.studies.sizeHint().height()), down=True
        )
        lists.setStretchFactor(0, 1)
        stack(lists, parent=side)
        self._stack.setMinimumSize(_LEAST_PAGE)  # no page may push the window off the screen
        side_by_side(self.editor, self._stack, parent=right, spacing=0)
        self.body = stack(right, self._status, self.time_bar, spacing=0)
        self.body.setStretch(0, 1)
        self.setCentralWidget(QWidget())
        side_by_side(side, self.body, parent=self.centralWidget(), spacing=0)

    def _maps_in_view(self) -> list[MapView]:
        return [each for each in self.page.findChildren(MapView) if each.isVisibleTo(self.page)]

    def _on_drawn(self, region: dict[str, Any] | None) -> None:
        self._drawing = None
        self.statusBar().clearMessage()
        if region:
            self.mission.commands.add("regions", [{"name": tr("Region")} | region], is_draft=True)

    def _welcome(self, section: str, names: list[str]) -> None:
        self.page.question.welcome(section, names)

    def _make_room_for_editor(self, path: KeyPath) -> None:
        """Two forms side by side would leave the result none."""
        if path:
            self.page.show_form(False)
        elif self.page.keeps_form or (self.page.opens_form and not self.page.result):
            self.page.show_form(True)

    def _run(self) -> None:
        self.page.run()
        self._shut_editor_for_run()

    def _shut_editor_for_run(self) -> None:
        if self.page.run_bar.is_running:  # or else it may show what is wrong
            self.editor.shut()

    def _forget_page(self, study_id: str) -> None:
        """A page whose result has gone starts afresh, which also frees all that it drew."""
        page = self.pages.get(study_id)
        if page and page.result is not None and study_id not in self.session.results:
            page.run_bar.cancel()
            self._stack.removeWidget(self.pages.pop(study_id))
            for each in (page, *page.findChildren(QObject)):
                for source in (self.session, self.session.document):
                    source.disconnect(each)
            page.deleteLater()
            if study_id == self.studies.study_id == self.session.document.study:
                self._show_page(study_id)
            elif study_id == self.studies.study_id:  # what has just been opened names another
                self.show_study(self.session.document.study)

    def _build_menus(self) -> None:
        bar = self.menuBar()
        file = bar.addMenu(tr("&File"))
        add_action(file, tr("&Open…"), self.ask_to_open, "Ctrl+O")
        recent = file.addMenu(tr("Open &recent"))
        recent.aboutToShow.connect(partial(self._fill_recent, recent))
        shipped = file.addMenu(tr("&Examples"))
        for each in STUDIES.values():
            self._fill_examples(shipped, each.id, f"\t{shown(each.title)}")
        add_action(file, tr("&Save"), self.save, "Ctrl+S")
        add_action(file, tr("Save &as…"), self.ask_to_save, "Ctrl+Shift+S")
        file.addSeparator()
        add_action(
            file, tr("Export &table…"), lambda: self.page.export_menu.export_table(), "Ctrl+E"
        )
        file.addSeparator()
        add_action(file, tr("&Quit"), self.close, "Ctrl+Q")

        edit = EditMenu(self, self.session)
        edit.said.connect(self.say)
        edit.addSeparator()
        add_action(edit, tr("&Paste an orbit"), self.mission.commands.paste, "Ctrl+V")
        edit.addMenu(self.mission.add_menu)
        bar.addMenu(edit)

        study = bar.addMenu(tr("&Study"))
        run = add_action(study, tr("&Run"), self._run, "F5")
        run.setEnabled(self.session.may_run)
        add_action(study, tr("&Cancel"), lambda: self.page.run_bar.stop(), "Shift+F5")
        study.addSeparator()
        add_action(study, tr("&Next study"), partial(self.studies.step, 1), "Ctrl+PgDown")
        add_action(study, tr("&Previous study"), partial(self.studies.step, -1), "Ctrl+PgUp")

        bar.addMenu(self.time_bar.menu)
        tools = bar.addMenu(tr("&Tools"))
        add_action(tools, tr("&Data tables…"), self._show_data_tables)

        help_menu = bar.addMenu(tr("&Help"))
        add_action(help_menu, tr("&Manual"), self._show_manual, "F1")
        add_action(help_menu, tr("&First steps"), partial(self._show_manual, "tutorial"))
        add_action(help_menu, tr("&Report a problem…"), self._report_problem)
        add_action(help_menu, tr("&About"), self._show_about)

    def _fill_examples(self, menu: QMenu, study_id: str, suffix: str = "") -> None:
        for path, title in examples_by_study().get(study_id, {}).items():
            text = shown(Text(title, {})) + suffix
            add_action(menu, text, partial(self.open_file, path, is_example=True))

    def _fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for path in self.recent_files:
            add_action(menu, plain_menu_text(str(path)), partial(self.open_file, path))
        if menu.isEmpty():
            menu.addAction(tr("No files yet")).setEnabled(False)

    def _show_data_tables(self) -> None:
        from app.window.data_tables import DataTablesDialog

        DataTablesDialog(self, self.session.jobs).open()

    def _show_manual(self, page: str = "") -> None:
        from app.window.manual.viewer import show_manual

        show_manual(self, page or self.page.study_id)

    def _report_problem(self) -> None:
        from app.window.help.dialogs import ProblemReport

        ProblemReport(self, self.session.document).open()

    def _show_about(self) -> None:
        from app.window.help.dialogs import About

        About(self).open()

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
        self.time_bar.follow(study_id, self.page.focus)
        self.editor.shut()
        self._make_room_for_editor(())


def scenario_files() -> str:
    return tr("Scenarios") + " (*.toml)"

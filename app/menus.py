"""The menu bar."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QMessageBox

from app.examples import examples_by_study
from app.language import shown, tr
from app.widgets.basic import plain_menu_text
from core.base.text import Text
from core.base.version import VERSION
from core.studies.registry import STUDIES

if TYPE_CHECKING:
    from app.main_window import MainWindow


def add_action(menu: QMenu, text: str, action: Callable[[], object], keys: str = "") -> QAction:
    item = menu.addAction(text)
    item.setShortcut(QKeySequence(keys))
    item.triggered.connect(lambda: action())
    return item


def build_menus(window: "MainWindow") -> None:
    bar = window.menuBar()
    file = bar.addMenu(tr("&File"))
    add_action(file, tr("&Open…"), window.ask_to_open, "Ctrl+O")
    recent = file.addMenu(tr("Open &recent"))
    recent.aboutToShow.connect(partial(_fill_recent, recent, window))
    shipped = file.addMenu(tr("&Examples"))
    for each in STUDIES.values():
        fill_examples(shipped, window, each.id, f"\t{shown(each.title)}")
    add_action(file, tr("&Save"), window.save, "Ctrl+S")
    add_action(file, tr("Save &as…"), window.ask_to_save, "Ctrl+Shift+S")
    file.addSeparator()
    add_action(file, tr("Export &table…"), lambda: window.page.export_menu.export_table(), "Ctrl+E")
    file.addSeparator()
    add_action(file, tr("&Quit"), window.close, "Ctrl+Q")

    study = bar.addMenu(tr("&Study"))
    run = add_action(study, tr("&Run"), lambda: window.page.run(), "F5")
    run.setEnabled(window.session.may_run)
    add_action(study, tr("&Cancel"), lambda: window.page.run_bar.cancel(), "Shift+F5")
    study.addSeparator()
    add_action(study, tr("&Next study"), partial(window.studies.step, 1), "Ctrl+PgDown")
    add_action(study, tr("&Previous study"), partial(window.studies.step, -1), "Ctrl+PgUp")

    tools = bar.addMenu(tr("&Tools"))
    add_action(tools, tr("&Data tables…"), partial(_show_data_tables, window))

    help_menu = bar.addMenu(tr("&Help"))
    add_action(help_menu, tr("&Manual"), partial(_show_manual, window), "F1")
    add_action(help_menu, tr("&About"), partial(_show_about, window))


def fill_examples(menu: QMenu, window: "MainWindow", study_id: str, suffix: str = "") -> None:
    for path, title in examples_by_study().get(study_id, {}).items():
        text = shown(Text(title, {})) + suffix
        add_action(menu, text, partial(window.open_file, path, is_example=True))


def _fill_recent(menu: QMenu, window: "MainWindow") -> None:
    menu.clear()
    for path in window.recent_files:
        add_action(menu, plain_menu_text(str(path)), partial(window.open_file, path))
    if menu.isEmpty():
        menu.addAction(tr("No files yet")).setEnabled(False)


def _show_data_tables(window: "MainWindow") -> None:
    from app.dialogs.data_tables import DataTablesDialog

    DataTablesDialog(window, window.session.jobs).open()


def _show_manual(window: "MainWindow") -> None:
    from app.dialogs.manual import show_manual

    show_manual(window, window.page.study_id)


def _show_about(window: "MainWindow") -> None:
    text = tr(
        "Vector-M Planner {version}\n\nPlanning for satellites with auroral imagers. An "
        "independent re-implementation of Vector-M, under the MIT licence.",
        version=VERSION,
    )
    QMessageBox.about(window, tr("Vector-M Planner"), text)

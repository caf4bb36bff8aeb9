"""Starting the window."""

import gc
import sys
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from app.state.language import tr
from core.base.files import tidy_ending

if TYPE_CHECKING:
    from PySide6.QtWidgets import QApplication

    from app.workspace.program import Program

_SETTLING_MS = 300


def start(file: Path | None = None, database: Path | None = None) -> int:
    # Starting makes a great many objects that last, and the collector would search them in vain.
    gc.disable()
    from PySide6.QtCore import Qt, QTimer
    from PySide6.QtGui import QIcon
    from PySide6.QtWidgets import QApplication, QMessageBox

    import resources
    from app.state.collector import Collector
    from app.window.crash import catch_errors, log_error, log_fatal_faults
    from app.workspace.program import Program
    from core.orbit.shelf import SHELF, WINDOW_ROOM_BYTES
    from db.opening import workspace_path

    gc.freeze()
    log_fatal_faults()
    SHELF.room_bytes = WINDOW_ROOM_BYTES
    application = QApplication(sys.argv[:1])
    application.setApplicationName("Vector-M Planner")
    application.setWindowIcon(QIcon(str(resources.ROOT / "icons" / "vectorm.svg")))
    application.setQuitOnLastWindowClosed(False)  # there is none for a moment after signing in
    Collector(application)
    program = Program(application, workspace_path(database), file)
    program.ended.connect(application.quit, Qt.ConnectionType.QueuedConnection)
    catch_errors(program.keep_input)
    try:
        program.begin()
    except Exception as error:  # there is no window to go on in, and perhaps no terminal
        QMessageBox.critical(None, "Vector-M Planner", log_error(error))
        return 1
    QTimer.singleShot(_SETTLING_MS, application, partial(_prepare_behind, program, application))
    with tidy_ending():  # exports are written on other threads
        return application.exec()


def _prepare_behind(program: "Program", application: "QApplication") -> None:
    from PySide6.QtCore import QTimer

    from app.preparation import Background

    def page_in_view() -> str:
        return program.window.session.document.study if program.window else ""

    def look() -> None:
        if background.is_running:
            background.put_first(page_in_view())
            QTimer.singleShot(_SETTLING_MS, application, look)

    background = Background(page_in_view())
    application.aboutToQuit.connect(background.stop)
    if background.is_running and program.window:
        program.window.say(
            tr("Preparing for this computer in the background, once. You can work meanwhile.")
        )
    look()

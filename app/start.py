"""Starting the window."""

import sys
from pathlib import Path

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

import resources
from app.main_window import MainWindow
from app.session import Session
from app.theme import apply_theme


def start(file: Path | None = None, database: Path | None = None) -> int:
    application = QApplication(sys.argv[:1])
    application.setApplicationName("Vector-M Planner")
    application.setWindowIcon(QIcon(str(resources.ROOT / "icons" / "vectorm.svg")))
    session = Session()
    apply_theme(application, session.preferences.theme)
    window = MainWindow(session)
    window.show()
    if file:
        window.open_file(file)
    return application.exec()

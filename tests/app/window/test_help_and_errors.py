import sys

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QMessageBox

from app.window.crash import catch_errors, log_error
from core.base.folders import data_folder


def boxes():
    return [
        w for w in QApplication.topLevelWidgets() if isinstance(w, QMessageBox) and w.isVisible()
    ]


@pytest.mark.qt_no_exception_capture
def test_an_error_in_a_slot_keeps_the_input_logs_and_shows_one_dialog(qtbot, monkeypatch):
    kept = []
    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    catch_errors(lambda: kept.append(True))
    for _ in range(3):
        QTimer.singleShot(0, lambda: {}["<b>key</b>"])
    qtbot.waitUntil(lambda: bool(boxes()))
    (box,) = boxes()
    assert kept == [True]
    assert "Your inputs are kept" in box.text()
    assert "Traceback" not in box.text()
    assert "KeyError: '<b>key</b>'" in (data_folder() / "errors.log").read_text()
    box.close()


def test_the_cause_is_shown_when_no_log_can_be_written():
    data_folder().write_text("a file in place of the folder")
    assert "ValueError('odd')" in log_error(ValueError("odd"))

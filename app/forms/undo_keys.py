"""Ctrl+Z in a text field is the window's; the field would take it for a history of its own."""

import functools

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QWidget

_KEYS = QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo
_MARK = "leaves_undo"


def leave_undo_to_the_window(field: QWidget) -> None:
    field.setProperty(_MARK, True)
    _filter()


class _UndoFilter(QObject):
    """A field gets it with the focus: a filter from the start would slow the building of forms."""

    def follow_focus(self) -> None:
        if (new := QApplication.focusWidget()) and new.property(_MARK):
            new.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            return any(map(event.matches, _KEYS))
        return False


@functools.cache
def _filter() -> _UndoFilter:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    own = _UndoFilter(application)
    application.focusChanged.connect(own.follow_focus)
    return own

"""The one editor of whichever item of the mission is chosen."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QApplication, QFrame, QLineEdit, QPushButton, QWidget

from app.forms.fields import Editor, Slot
from app.forms.forces import ForcesEditor
from app.forms.magnetic import magnetic_editor
from app.forms.model_form import ModelForm, item_slot
from app.forms.naming import NameEditor
from app.forms.points import PointsEditor
from app.forms.satellites import ColourEditor, SatelliteForm
from app.forms.sections import section_slot
from app.state import mission
from app.state.language import shown, tr
from app.state.session import Session
from app.widgets.basic import (
    label,
    scrolling,
    side_by_side,
    stack,
    tool_button,
)
from core.base.errors import KeyPath
from core.scenario.naming import LISTS

WIDTH = 372


class MissionEditor(QFrame):
    """`path` is that of the item in view, such as `("satellites", 0)`; empty while it is shut."""

    shown = Signal(object)  # the path
    run_wanted = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._document = session, session.document
        self.path: KeyPath = ()
        self._count = 0
        self._body = QWidget()
        self.setObjectName("editor")
        self.setFixedWidth(WIDTH)
        self._title = label(look="title", wrap=False)
        self.actions_button = tool_button("⋯", tr("Duplicate, save or remove"))
        self.close_button = tool_button("✕", tr("Close the editor (Esc)"))
        self.close_button.clicked.connect(self.shut)
        for button in (self.actions_button, self.close_button):
            button.setProperty("look", "flat")
            button.setMinimumSize(26, 24)
        header = side_by_side(self._title, None, self.actions_button, self.close_button)
        self._layout = stack(header, self._body, parent=self, spacing=6)
        self._layout.setContentsMargins(8, 6, 4, 4)
        self._document.changed.connect(self._on_change)
        self._document.revealed.connect(self._on_reveal)
        self.hide()

    def open(self, path: KeyPath) -> None:
        if path == self.path:
            return
        self.path, self._count = path, len(self._document.items(path[:1]))
        titles = {"satellites": tr("Satellite"), "stations": tr("Station"), "regions": tr("Region")}
        slot = section_slot(self._session, str(path[0]))
        self._title.setText(titles.get(str(path[0]), shown(slot.prompt.label)))
        self.actions_button.setVisible(len(path) > 1)
        with self._document.unprompted():
            self._replace_body(
                scrolling(_editor(item_slot(slot, int(path[1])) if path[1:] else slot))
            )
        self.show()
        self.shown.emit(path)

    def shut(self) -> None:
        if self.path:
            self.path = ()
            self._replace_body(QWidget())
            self.hide()
            self.shown.emit(())

    def start_naming(self) -> None:
        if editor := self._body.findChild(NameEditor):
            editor.edit.setFocus()
            editor.edit.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        widget = self.focusWidget()
        if event.key() == Qt.Key.Key_Escape:
            self.shut()
        elif event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif isinstance(widget, QPushButton):
            widget.animateClick()
        elif isinstance(widget, QLineEdit):
            self.run_wanted.emit()

    def _replace_body(self, body: QWidget) -> None:
        self._layout.replaceWidget(self._body, body)
        for editor in self._body.findChildren(Editor):
            editor.let_go()
        self._body.setParent(None)
        self._body.deleteLater()
        self._body = body

    def _on_change(self, path: KeyPath) -> None:
        """When items come or go, the place in view may be another's."""
        count = len(self._document.items(self.path[:1]))
        if self.path[1:] and (not path or count < self._count):
            self.shut()
        self._count = count

    def _on_reveal(self, path: KeyPath) -> None:
        is_item = path[1:2] and path[0] in LISTS and isinstance(path[1], int)
        root = path[:2] if is_item else path[:1] if path and path[0] in mission.MODELS else ()
        if root and root != self.path:
            self.open(root)
            self._document.revealed.emit(path)  # for the editors that were just built
        if root:
            QTimer.singleShot(50, self, self._scroll_to_focus)  # once the folds are laid out

    def _scroll_to_focus(self) -> None:
        if (widget := QApplication.focusWidget()) and self._body.isAncestorOf(widget):
            self._body.ensureWidgetVisible(widget, 0, 80)  # type: ignore[attr-defined]


def _editor(slot: Slot) -> Editor:
    match slot.path[0]:
        case "satellites":
            return SatelliteForm(slot, {"name": NameEditor, "colour": ColourEditor})
        case "forces":
            return ForcesEditor(slot)
        case "magnetic":
            return magnetic_editor(slot)
    keys = [key for key in slot.kind.model_fields if key != "enabled"]
    return ModelForm(slot, {"name": NameEditor, "points": PointsEditor}, keys)

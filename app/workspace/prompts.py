"""Small dialogs. None blocks the event loop, and all show a user's text as text."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QLineEdit,
    QProgressBar,
    QWidget,
)

from app.state.jobs import JobRunner
from app.state.language import shown, tr
from app.widgets.basic import Choice, label, set_text, stack
from app.widgets.tab_order import move_focus
from core.base.errors import InputError
from db.names import MAX_NAME
from db.opening import SUFFIX

MARGINS = (14, 12, 14, 12)
_Button = QDialogButtonBox.StandardButton
_SHOW_WAIT_AFTER_MS = 300


def reasons(error: InputError) -> str:
    return "\n".join(dict.fromkeys(shown(each.text) for each in error.problems[:6]))


class Dialog(QDialog):
    """A dialog that is gone once it is closed, with a line for what went wrong."""

    def __init__(self, parent: QWidget | None, title: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.error_label = label(look="error")
        self.error_label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.error_label.hide()
        QShortcut(QKeySequence("F1"), self).activated.connect(self._show_manual)

    def focusNextPrevChild(self, forwards: bool) -> bool:
        return move_focus(self, forwards) or super().focusNextPrevChild(forwards)

    def _show_manual(self) -> None:
        from app.window.manual.viewer import show_manual

        show_manual(self, "workspace")

    def attempt(self, act: Callable[[], object]) -> bool:
        self.error_label.hide()
        try:
            act()
        except InputError as error:
            self.refuse(error)
            return False
        return True

    def refuse(self, error: InputError) -> None:
        set_text(self.error_label, reasons(error))
        if layout := self.layout():  # a window does not grow for wrapped text by itself
            layout.activate()
            self.resize(self.width(), max(self.height(), layout.totalHeightForWidth(self.width())))


class Ask(Dialog):
    """Asks for the values of `rows`, and stays open while `act` refuses them."""

    def __init__(
        self,
        parent: QWidget | None,
        title: str,
        act: Callable[[], object],
        rows: Mapping[str, QWidget] | None = None,
        *,
        text: str = "",
        verb: str = "",
    ) -> None:
        super().__init__(parent, title)
        self._act, self.rows = act, rows or {}
        self.text_label, form = label(), QFormLayout()
        form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        for name, widget in self.rows.items():
            form.addRow(name, widget)
        layout = self.body = stack(self.text_label, form, self.error_label, parent=self, spacing=10)
        self.buttons = QDialogButtonBox(_Button.Ok | _Button.Cancel, self)
        if verb:
            self.buttons.button(_Button.Ok).setText(verb)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        layout.addStretch(1)
        layout.addWidget(self.buttons)
        layout.setContentsMargins(*MARGINS)
        set_text(self.text_label, text)
        self.resize(460, layout.totalHeightForWidth(460))

    def set_read_only(self, text: str) -> None:
        set_text(self.text_label, text)
        self.buttons.button(_Button.Ok).setEnabled(False)

    def accept(self) -> None:
        if self.attempt(self._act):
            super().accept()


def ask_name(
    parent: QWidget, title: str, offered: str, act: Callable[[str], object], text: str = ""
) -> None:
    edit = name_edit(offered)
    Ask(parent, title, lambda: act(edit.text()), {tr("Name"): edit}, text=text).open()


def confirm(parent: QWidget, verb: str, text: str, act: Callable[[], object]) -> None:
    """For what cannot be undone, so Enter answers no."""
    dialog = Ask(parent, verb, act, text=text, verb=verb)
    dialog.buttons.button(_Button.Cancel).setDefault(True)
    dialog.buttons.button(_Button.Cancel).setFocus()
    dialog.open()


def tell(parent: QWidget | None, title: str, text: str) -> Ask:
    dialog = Ask(parent, title, lambda: None, text=text)
    dialog.buttons.button(_Button.Cancel).hide()
    dialog.text_label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    dialog.open()
    return dialog


def name_edit(text: str = "") -> QLineEdit:
    edit = QLineEdit(text[:MAX_NAME], maxLength=MAX_NAME)
    edit.selectAll()
    return edit


def password_edit() -> QLineEdit:
    edit = QLineEdit()
    edit.setEchoMode(QLineEdit.EchoMode.Password)
    return edit


def choice_of(options: Mapping[Any, str], current: Any = None) -> Choice:
    box = Choice()
    for key, text in options.items():
        box.addItem(shown(text), key)
    box.setCurrentIndex(max(box.findData(current), 0))
    return box


def workspace_files() -> str:
    return tr("Workspaces") + f" (*{SUFFIX});;" + tr("All files") + " (*)"


def choose_workspace(parent: QWidget, near: Path | None) -> Path | None:
    """An existing file, or the name of a new one."""
    name, _ = QFileDialog.getSaveFileName(
        parent,
        tr("Choose a workspace, or name a new one"),
        str(near.parent) if near else "",
        workspace_files(),
        options=QFileDialog.Option.DontConfirmOverwrite,
    )
    if not name:
        return None
    return Path(name) if Path(name).exists() else _with_suffix(name, SUFFIX)


def choose_target(parent: QWidget, title: str, offered: Path, types: str) -> Path | None:
    """A file to write, which always ends as the offered one does. Raises `InputError`."""
    name, _ = QFileDialog.getSaveFileName(parent, title, str(offered), types)
    if not name:
        return None
    path = _with_suffix(name, offered.suffix)
    if path != Path(name) and path.exists():  # the dialog has not asked about this name
        text = tr("{path} exists already. Choose it by name to replace it.", path=str(path))
        raise InputError(text)
    return path


def _with_suffix(name: str, suffix: str) -> Path:
    """What follows a dot may be part of the name, as in `copy 19.12.2026`."""
    return Path(name if name.lower().endswith(suffix) else name.rstrip(".") + suffix)


class Wait(QDialog):
    """Does database work off the GUI thread. It is one transaction, so there is no Cancel."""

    def __init__(
        self,
        parent: QWidget,
        jobs: JobRunner,
        text: str,
        work: Callable[[], Any],
        done: Callable[[Any], object],
        refused: Callable[[InputError], object],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle("Vector-M Planner")
        self._done, self._refused = done, refused
        bar = QProgressBar(maximum=0)
        bar.setMinimumWidth(320)
        stack(label(text), bar, parent=self, spacing=8).setContentsMargins(*MARGINS)
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.open)
        self._timer.start(_SHOW_WAIT_AFTER_MS)
        job = jobs.start(lambda _: work())
        job.succeeded.connect(self._on_success)
        job.refused.connect(self._on_refusal)
        job.ended.connect(self._end)

    def reject(self) -> None:
        """Escape does not close it."""

    def _end(self) -> None:
        self._timer.stop()
        self.hide()
        self.deleteLater()

    def _on_success(self, value: Any) -> None:
        try:
            self._done(value)
        except InputError as error:
            self._refused(error)

    def _on_refusal(self, error: InputError) -> None:
        self._refused(error)

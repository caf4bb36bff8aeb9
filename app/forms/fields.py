"""Editors of single values. Each is bound to one place in a document."""

import re
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QFileDialog,
    QGridLayout,
    QLineEdit,
    QMenu,
    QToolButton,
    QWidget,
)

from app.forms.undo_keys import leave_undo_to_the_window
from app.state.document import Document, lies_under, overlaps
from app.state.formatting import PLAIN_NUMBER, number_text, typed_number, typed_time_text
from app.state.language import shown, tr
from app.state.session import Session
from app.widgets.basic import (
    Choice,
    Fold,
    label,
    mark_wrong,
    plain_menu_text,
    side_by_side,
    tool_button,
)
from core.base.errors import InputError, KeyPath
from core.base.model import Prompt
from core.base.units import unit_of
from core.formats.cells import parse_angle, parse_time
from core.orbit.planned import clock_hours
from core.scenario.naming import list_named_by

_LATITUDES, _LONGITUDES = ("lat_deg", "south_deg", "north_deg"), ("lon_deg", "west_deg", "east_deg")


@dataclass(frozen=True)
class Slot:
    """A place in a document, with what the model says about it. `default` is plain data."""

    session: Session
    document: Document
    path: KeyPath
    kind: Any
    prompt: Prompt
    default: Any = None

    @property
    def key(self) -> str:
        return str(self.path[-1])

    @property
    def unit(self) -> str:
        return shown(unit_of(self.key) if self.prompt.unit is None else self.prompt.unit)


class Editor(QWidget):
    """Shows the value of a slot in `display`, and writes the user's changes with `store`.

    A subclass calls `reload` once its widgets exist. A `wide` one gets a row to itself, and one
    that `has_title` no label. A `container` shows the problems of the values within it itself.
    """

    wide = False
    has_title = False
    container = False

    def __init__(self, slot: Slot) -> None:
        super().__init__()
        self.slot = slot
        self._storing = False
        slot.document.changed.connect(self._on_change)
        slot.document.revealed.connect(self._on_reveal)

    @property
    def value(self) -> Any:
        return self.slot.document.get(self.slot.path, self.slot.default)

    def display(self, value: Any) -> None:
        raise NotImplementedError

    def mark(self, is_wrong: bool) -> None:
        for edit in () if self.container else self.findChildren(QLineEdit):
            mark_wrong(edit, is_wrong)

    def store(self, value: Any, *, is_typed: bool = False) -> None:
        self._storing = True  # what is being typed must not be rewritten
        try:
            with self.slot.document.step(burst=self.slot.path if is_typed else None):
                self.slot.document.set(self.slot.path, value)
        finally:
            self._storing = False

    def reload(self) -> None:
        self.display(self.value)

    def let_go(self) -> None:
        """Stop following at once: until Qt deletes it, it could write to a place that is gone."""
        self.slot.document.disconnect(self)

    def follows(self, path: KeyPath) -> bool:
        return overlaps(path, self.slot.path)

    def _on_change(self, path: KeyPath) -> None:
        if not self._storing and self.follows(path):
            self.reload()

    def _on_reveal(self, path: KeyPath) -> None:
        if lies_under(path, self.slot.path):
            self.reveal(path)

    def reveal(self, path: KeyPath) -> None:
        """Come into view, because the value at a path under this one is wrong."""
        parent = self.parentWidget()
        while parent:
            if isinstance(parent, Fold):
                parent.set_open(True)
            parent = parent.parentWidget()
        if self.isVisible() and not self.container:
            self.setFocus()


class TextEditor(Editor):
    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        self.edit = QLineEdit()
        self.edit.setMinimumWidth(40)
        self.edit.setPlaceholderText("" if slot.default is None else self.text_of(slot.default))
        self.edit.textEdited.connect(self._on_edit)
        if slot.document is slot.session.document:
            leave_undo_to_the_window(self.edit)
        self.setFocusProxy(self.edit)
        self.row = side_by_side(self.edit, parent=self)
        self.unit = label(self.suffix(), "muted", wrap=False)
        self.unit.setMinimumWidth(max(self.unit.sizeHint().width(), 29))  # most fields line up
        self.row.addWidget(self.unit)
        self.reload()

    def suffix(self) -> str:
        return self.slot.unit

    def parse(self, text: str) -> Any:
        return text

    def text_of(self, value: Any) -> str:
        return str(value)

    def display(self, value: Any) -> None:
        self.edit.setText("" if value is None else self.text_of(value))
        self.edit.setCursorPosition(0)

    def _on_edit(self, text: str) -> None:
        try:
            value = self.parse(text.strip()) if text.strip() else None
        except InputError:
            value = text  # kept as typed; validation says what is wrong with it
        self.store(value, is_typed=True)


class NumberEditor(TextEditor):
    def parse(self, text: str) -> Any:
        if self.slot.key.endswith(_LATITUDES + _LONGITUDES) and not PLAIN_NUMBER.fullmatch(text):
            return parse_angle(
                text, "latitude" if self.slot.key.endswith(_LATITUDES) else "longitude"
            )
        return typed_number(text)

    def text_of(self, value: Any) -> str:
        if isinstance(value, float):
            return number_text(value, self.slot.session.preferences)
        return str(value)


class ClockEditor(NumberEditor):
    """Hours, as 10:30 or as 10.5."""

    def suffix(self) -> str:
        return tr("h:min")

    def parse(self, text: str) -> Any:
        if (hours := clock_hours(text)) is not text:
            return hours
        if ":" in text:
            raise InputError(text)
        return super().parse(text)

    def text_of(self, value: Any) -> str:
        if isinstance(value, int | float) and 0 <= value <= 24 and value * 60 == round(value * 60):
            return "{:02}:{:02}".format(*divmod(round(value * 60), 60))
        return super().text_of(value)


class NumbersEditor(NumberEditor):
    """Several numbers in one field, apart by spaces or semicolons."""

    wide = True

    def parse(self, text: str) -> Any:
        return [typed_number(part) for part in re.split(r",?\s+|\s*;\s*", text) if part]

    def text_of(self, value: Any) -> str:
        if isinstance(value, list):
            return "; ".join(NumberEditor.text_of(self, each) for each in value)
        return str(value)


class PixelsEditor(NumberEditor):
    """Pairs of numbers, with semicolons between the pairs."""

    wide = True

    def display(self, value: Any) -> None:
        self.edit.setMaxLength(2**31 - 1)  # or a long list would be cut by the first edit
        super().display(value)

    def parse(self, text: str) -> Any:
        pairs = (re.split(r",?\s+", each.strip()) for each in text.split(";") if each.strip())
        return [list(map(typed_number, pair)) for pair in pairs]

    def text_of(self, value: Any) -> str:
        if not (isinstance(value, list) and all(isinstance(each, list) for each in value)):
            return str(value)
        one = super().text_of
        return "; ".join(" ".join(map(one, pair)) for pair in value)


class TimeEditor(TextEditor):
    def suffix(self) -> str:
        return self.slot.session.preferences.zone_name

    def parse(self, text: str) -> Any:
        return parse_time(text, self.slot.session.preferences.zone)

    def text_of(self, value: Any) -> str:
        return typed_time_text(value, self.slot.session.preferences)


class FileEditor(TextEditor):
    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        browse = tool_button("…", tr("Choose a file"))
        browse.clicked.connect(self._browse)
        self.row.addWidget(browse)
        self.unit.hide()

    def display(self, value: Any) -> None:
        super().display(value)
        self.edit.end(False)  # the name matters more than the folder

    def _browse(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, tr("Choose a file"), self.edit.text())
        if name:
            self.slot.document.set(self.slot.path, name)


class FilesEditor(FileEditor):
    """Several names in one field, apart by semicolons."""

    def parse(self, text: str) -> Any:
        return [name.strip() for name in text.split(";") if name.strip()]

    def text_of(self, value: Any) -> str:
        return "; ".join(map(str, value)) if isinstance(value, list) else str(value)

    def display(self, value: Any) -> None:
        self.edit.setMaxLength(2**31 - 1)  # or a long list would be cut by the first edit
        super().display(value)

    def _browse(self) -> None:
        beside = self.edit.text().partition(";")[0]
        names, _ = QFileDialog.getOpenFileNames(self, tr("Choose files"), beside)
        if names:
            self.slot.document.set(self.slot.path, names)


class FlagEditor(Editor):
    wide = has_title = True

    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        self.box = QCheckBox(shown(slot.prompt.label))
        self.box.clicked.connect(self.store)
        self.setFocusProxy(self.box)
        side_by_side(self.box, parent=self)
        self.reload()

    def display(self, value: Any) -> None:
        self.box.setChecked(value is True)


class ChoiceEditor(Editor):
    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        self.box = Choice()
        self.box.activated.connect(lambda: self.store(self.box.currentData()))
        self.setFocusProxy(self.box)
        side_by_side(self.box, parent=self)
        self.reload()

    def options(self) -> dict[Any, str]:
        return {key: shown(text) for key, text in self.slot.prompt.choices.items()}

    def display(self, value: Any) -> None:
        self.box.clear()
        options = self.options() if self.slot.default is not None else {None: "", **self.options()}
        for key, text in options.items():
            self.box.addItem(text, key)
        self.box.setCurrentIndex(list(options).index(value) if value in list(options) else -1)


class NameEditor(ChoiceEditor):
    """One item of the mission, for a key that ends in `satellite`, `station` or `region`."""

    @property
    def section(self) -> str:
        return str(list_named_by(self.slot.key))

    def options(self) -> dict[Any, str]:
        names = self.slot.document.names(self.section)
        gone = [self.value] if isinstance(self.value, str) and self.value not in names else []
        texts = {name: name for name in names} | {name: f"⚠ {name}" for name in gone}
        return dict([(None, tr("Not chosen")), *texts.items()])

    def follows(self, path: KeyPath) -> bool:
        return super().follows(path) or overlaps(path, (self.section,))


class TicksEditor(Editor):
    """Any of a few choices."""

    wide = True

    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        self.boxes = {key: QCheckBox(shown(text)) for key, text in slot.prompt.choices.items()}
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(2)
        across = 2 if max(len(box.text()) for box in self.boxes.values()) < 19 else 1
        for index, box in enumerate(self.boxes.values()):
            grid.addWidget(box, *divmod(index, across))
            box.clicked.connect(self._on_click)
        self.reload()

    def display(self, value: Any) -> None:
        for key, box in self.boxes.items():
            box.setChecked(isinstance(value, list) and key in value)

    def _on_click(self) -> None:
        self.store([key for key, box in self.boxes.items() if box.isChecked()])


class _Chosen(QLineEdit):
    """It cannot be typed in, so a click opens the button's menu."""

    def __init__(self, button: QToolButton) -> None:
        super().__init__(readOnly=True, placeholderText=tr("All that are ticked"))
        self._button = button
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setCursor(Qt.CursorShape.ArrowCursor)
        self.setMinimumWidth(40)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._button.menu().popup(self.mapToGlobal(self.rect().bottomLeft()))


class NamesEditor(Editor):
    """Some of the satellites or stations, in the order ticked: for a key of that name."""

    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        button = tool_button("…", tr("Choose"))
        self.edit = _Chosen(button)
        self.menu = QMenu(button)
        self.menu.aboutToShow.connect(self._fill_menu)
        button.setMenu(self.menu)
        self.setFocusProxy(button)
        side_by_side(self.edit, button, parent=self)
        self.reload()

    def display(self, value: Any) -> None:
        self.edit.setText(", ".join(map(str, value)) if isinstance(value, list) else "")

    def _fill_menu(self) -> None:
        chosen = [str(name) for name in self.slot.document.items(self.slot.path)]
        self.menu.clear()
        for name in dict.fromkeys([*self.slot.document.names(self.slot.key), *chosen]):
            action = self.menu.addAction(plain_menu_text(name))
            action.setCheckable(True)
            action.setChecked(name in chosen)
            after = [each for each in chosen if each != name] if name in chosen else [*chosen, name]
            action.triggered.connect(
                lambda _, after=after: self.slot.document.set(self.slot.path, after)
            )

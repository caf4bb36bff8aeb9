"""The editor of a list of times."""

from datetime import datetime
from typing import Any

from PySide6.QtWidgets import QPlainTextEdit

from app.document import lies_under
from app.formatting import time_text
from app.forms.fields import Editor, Slot
from app.language import shown, tr
from app.widgets.basic import label, set_text, stack
from core.base.errors import InputError
from core.formats.cells import parse_time

_LINES = 5


class TimesEditor(Editor):
    """A time a line, so that a column of a spreadsheet can be pasted."""

    wide = container = has_title = True

    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        self._preferences = slot.session.preferences
        self.edit = QPlainTextEdit(tabChangesFocus=True, placeholderText="2025-09-18 21:00:00")
        self.edit.setFixedHeight(_LINES * self.fontMetrics().lineSpacing() + 12)
        self.edit.textChanged.connect(self._on_edit)
        self.setFocusProxy(self.edit)
        self.problem = label(look="problem")
        title = label(tr("A time a line, {zone}", zone=self._preferences.zone_name), "muted")
        stack(title, self.edit, self.problem, parent=self, spacing=2)
        slot.document.problems_changed.connect(self._explain)
        self.reload()
        self._explain()

    def display(self, value: Any) -> None:
        self.edit.blockSignals(True)
        self.edit.setPlainText("\n".join(map(self._text, value if isinstance(value, list) else [])))
        self.edit.blockSignals(False)

    def _text(self, time: Any) -> str:
        if isinstance(time, datetime) and time.tzinfo and 1 < time.year < 9999:
            return time_text(time, self._preferences, None)
        return str(time)

    def _parsed(self, line: str) -> Any:
        try:
            return parse_time(line, self._preferences.zone)
        except InputError:
            return line  # kept as typed; validation says what is wrong with it

    def _on_edit(self) -> None:
        lines = filter(None, map(str.strip, self.edit.toPlainText().splitlines()))
        self.store(list(map(self._parsed, lines)))

    def _explain(self) -> None:
        path = self.slot.path
        wrong = next((p for p in self.slot.document.problems if lies_under(p.path, path)), None)
        text = shown(wrong.text) if wrong else ""
        if wrong and len(wrong.path) > len(path):
            text = tr("Time {n}: {cause}", n=int(wrong.path[-1]) + 1, cause=text)
        set_text(self.problem, text)

"""The editor of a list that is typed an item a line."""

from typing import Any

from PySide6.QtWidgets import QPlainTextEdit

from app.forms.fields import Editor, Slot
from app.forms.undo_keys import leave_undo_to_the_window
from app.state.document import lies_under
from app.state.language import shown
from app.widgets.basic import label, mark_wrong, set_text, stack

_LINES = 5


class LinesEditor(Editor):
    """Columns of a spreadsheet can be pasted into it. A subclass gives the first three methods."""

    wide = container = has_title = True

    def parse(self, line: str) -> Any:
        """What does not parse stays text, and validation says what is wrong with it."""
        raise NotImplementedError

    def line_of(self, item: Any) -> str:
        raise NotImplementedError

    def complaint(self, number: int, cause: str) -> str:
        raise NotImplementedError

    def __init__(self, slot: Slot, title: str, placeholder: str) -> None:
        super().__init__(slot)
        self.edit = QPlainTextEdit(tabChangesFocus=True, placeholderText=placeholder)
        self.edit.setAccessibleName(title)
        self.edit.setFixedHeight(_LINES * self.fontMetrics().lineSpacing() + 12)
        self.edit.textChanged.connect(self._on_edit)
        leave_undo_to_the_window(self.edit)
        self.setFocusProxy(self.edit)
        self.problem = label(look="problem")
        self.column = stack(label(title, "muted"), self.edit, self.problem, parent=self, spacing=2)
        slot.document.problems_changed.connect(self._explain)
        self.reload()
        self._explain()

    def display(self, value: Any) -> None:
        items = value if isinstance(value, list) else []
        self.edit.blockSignals(True)
        self.edit.setPlainText("\n".join(map(self.line_of, items)))
        self.edit.blockSignals(False)

    def _on_edit(self) -> None:
        lines = filter(None, map(str.strip, self.edit.toPlainText().splitlines()))
        self.store(list(map(self.parse, lines)), is_typed=True)

    def _explain(self) -> None:
        path = self.slot.path
        wrong = next((p for p in self.slot.document.problems if lies_under(p.path, path)), None)
        text = shown(wrong.text) if wrong else ""
        if wrong and len(wrong.path) > len(path):
            text = self.complaint(int(wrong.path[len(path)]) + 1, text)
        set_text(self.problem, text)
        mark_wrong(self.edit, bool(text))

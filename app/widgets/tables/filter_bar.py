"""Filtering a table by ranges of its columns."""

from typing import Any

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from app.state.formatting import cell_text, heading, typed_number
from app.state.language import shown, tr
from app.state.preferences import Preferences
from app.widgets.basic import Choice, label, mark_wrong, plain_tip, side_by_side, tool_button
from core.base.arrays import Bools
from core.base.errors import InputError
from core.base.table import Column, Table
from core.earth.time import instants
from core.formats.cells import parse_time

_RANGED = ("number", "integer", "time")


class FilterBar(QWidget):
    """Each column keeps its own limits, and a row must pass them all."""

    changed = Signal(object)  # a mask of the rows, or None for all

    def __init__(self, table: Table, preferences: Preferences) -> None:
        super().__init__()
        self._table, self._preferences = table, preferences
        self._typed: dict[int, tuple[str, str]] = {}
        self._limits: dict[int, list[str]] = {}  # what is typed and can be read
        self._masks: dict[int, Bools] = {}
        self.column_box, self.low, self.high = Choice(), QLineEdit(), QLineEdit()
        self.column_box.setAccessibleName(tr("Filter"))
        self.column_box.setMinimumContentsLength(11)
        self.column_box.addItems([heading(each, preferences) for each in table.columns])
        self.column_box.currentIndexChanged.connect(self._show_column)
        self.high.setPlaceholderText(tr("to"))
        self._clear = tool_button("✕", tr("Clear"))
        self._clear.clicked.connect(self.clear)
        self._count = label(look="muted", wrap=False)
        for edit in (self.low, self.high):
            edit.setMinimumWidth(44)
            edit.setMaximumWidth(140)
            edit.textEdited.connect(self._on_edit)
        side_by_side(self.column_box, self.low, self.high, self._clear, self._count, parent=self)
        ids = [each.id for each in table.columns]
        self.column_box.setCurrentIndex(ids.index("lat_deg") if "lat_deg" in ids else 0)
        self.clear()

    def clear(self) -> None:
        self._typed.clear()
        self._masks.clear()
        self._show_column()

    def in_words(self) -> str:
        """The limits that count; one that cannot be read does not."""
        return "; ".join(self._words(index, *self._limits[index]) for index in sorted(self._masks))

    def _words(self, index: int, low: str, high: str) -> str:
        column = self._table.columns[index]
        name = heading(column, self._preferences)
        if column.kind not in _RANGED:
            return tr("“{column}” contains “{text}”", column=name, text=low)
        if low and high:
            return tr("“{column}” from {low} to {high}", column=name, low=low, high=high)
        if column.kind == "time":
            since = tr("“{column}” no earlier than {low}", column=name, low=low)
            return since if low else tr("“{column}” no later than {high}", column=name, high=high)
        least = tr("“{column}” at least {low}", column=name, low=low)
        return least if low else tr("“{column}” at most {high}", column=name, high=high)

    def _show_column(self) -> None:
        index = self.column_box.currentIndex()
        is_ranged = self._table.columns[index].kind in _RANGED
        self.low.setPlaceholderText(tr("from") if is_ranged else tr("contains"))
        self.high.setVisible(is_ranged)
        for edit, text in zip((self.low, self.high), self._typed.get(index, ("", "")), strict=True):
            edit.setText(text)
        self._on_edit()

    def _on_edit(self) -> None:
        index = self.column_box.currentIndex()
        self._typed[index] = self.low.text(), self.high.text()
        self._masks.pop(index, None)
        self._limits[index] = ["", ""]
        for edit in (self.low, self.high):
            reason = ""
            try:
                if text := edit.text().strip():
                    mask = self._mask(self._table.columns[index], text, edit is self.low)
                    self._masks[index] = mask & self._masks.get(index, True)
                    self._limits[index][edit is self.high] = text
            except InputError as error:
                reason = shown(error.problems[0].text)
            mark_wrong(edit, bool(reason))
            edit.setToolTip(plain_tip(reason))
        for place, column in enumerate(self._table.columns):
            dot = "● " if place in self._masks else ""
            self.column_box.setItemText(place, dot + heading(column, self._preferences))
        passing = np.logical_and.reduce(list(self._masks.values())) if self._masks else None
        total = len(self._table)
        count = total if passing is None else int(passing.sum())
        self._count.setText(tr("{count} of {total}", count=count, total=total))
        self._clear.setEnabled(bool(self._masks))
        self.changed.emit(passing)

    def _mask(self, column: Column, text: str, is_low: bool) -> Bools:
        if column.kind in _RANGED:
            is_time = column.kind == "time"
            limit: Any = (
                instants(parse_time(text, self._preferences.zone))
                if is_time
                else typed_number(text)
            )
            return column.values >= limit if is_low else column.values <= limit
        _, rows, codes = np.unique(column.values, return_index=True, return_inverse=True)
        cells = (cell_text(column, int(row), self._preferences) for row in rows)
        return np.array([text.casefold() in cell.casefold() for cell in cells], bool)[codes]

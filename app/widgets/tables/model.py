"""A Qt model over a `Table`. Sorting and filtering are array operations, so size costs little."""

import functools
from typing import Any

import numpy as np
from PySide6.QtCore import (
    QAbstractTableModel,
    QModelIndex,
    QPersistentModelIndex,
    QSize,
    Qt,
)

from app.export.colours import cell_colours, names_satellites
from app.state.formatting import cell_text, heading
from app.state.language import shown, tr
from app.state.preferences import Preferences
from app.widgets.basic import DOT_PX, dots_icon, plain_tip
from app.widgets.inks import MissionInks
from app.widgets.tables.schedule_ticks import Ticks
from core.base.arrays import Bools, Ints
from core.base.table import Table

Index = QModelIndex | QPersistentModelIndex
_ROOT = QModelIndex()
_Role = Qt.ItemDataRole
_LONGEST_LINE = 14
_MOST_DOTS = 4
DOTS_SIZE = QSize(_MOST_DOTS * DOT_PX, DOT_PX)
_LONG_TEXT = 40


class TableModel(QAbstractTableModel):
    """`order[line]` is the table's row that a line of the view shows.

    With `ticks`, the `tick_column` has a tick box that puts the row into the schedule.
    """

    def __init__(
        self,
        table: Table,
        preferences: Preferences,
        ticks: Ticks | None = None,
        inks: MissionInks | None = None,
    ) -> None:
        super().__init__()
        self.ticks, self.tick_column = ticks, 0
        self._inks, self._shades = inks, inks.now() if inks else None
        self._dots = functools.cache(dots_icon)
        if inks:
            inks.changed.connect(self._on_colours)
        if ticks:
            ticks.changed.connect(self._repaint)
        self.table, self._preferences = table, preferences
        self.headings = [_folded(heading(each, preferences)) for each in table.columns]
        self.order: Ints = np.arange(len(table))
        self._sorted = self.order
        self._passing: Bools | None = None

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.order)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.table.columns)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role == _Role.DisplayRole:
            column = self.table.columns[index.column()]
            return cell_text(column, int(self.order[index.row()]), self._preferences)
        if role == _Role.DecorationRole:
            shades = self._dot_colours(index.column(), int(self.order[index.row()]))
            return self._dots(shades) if shades else None
        if role == _Role.CheckStateRole and self.ticks and index.column() == self.tick_column:
            is_ticked = self.ticks.is_ticked(self.order[index.row()])
            return Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked
        if role == _Role.ToolTipRole and self.ticks and index.column() == self.tick_column:
            return plain_tip(tr("Tick an event to put it into the schedule"))
        if role == _Role.ToolTipRole:
            reason = self.table.columns[index.column()].reason(int(self.order[index.row()]))
            text = self.data(index)
            return plain_tip(shown(reason) or (text if len(text) > _LONG_TEXT else "")) or None
        if role == _Role.TextAlignmentRole:
            is_number = self.table.columns[index.column()].kind in ("number", "integer")
            side = Qt.AlignmentFlag.AlignRight if is_number else Qt.AlignmentFlag.AlignLeft
            return side | Qt.AlignmentFlag.AlignVCenter
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        if self.ticks and index.isValid() and index.column() == self.tick_column:
            return super().flags(index) | Qt.ItemFlag.ItemIsUserCheckable
        return super().flags(index)

    def setData(self, index: Index, value: Any, role: int = _Role.EditRole) -> bool:
        if role != _Role.CheckStateRole or not self.ticks:
            return False
        change = (
            self.ticks.tick if Qt.CheckState(value) == Qt.CheckState.Checked else self.ticks.untick
        )
        change([self.order[index.row()]])
        return True

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole
    ) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            column = self.table.columns[section]
            if role == _Role.DisplayRole:
                return self.headings[section]
            if role == _Role.ToolTipRole:
                return plain_tip(column.id)
        return None

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        """Empty cells stay at the bottom in both directions."""
        self._sorted = np.arange(len(self.table))
        if 0 <= column < len(self.table.columns):
            key = self.table.columns[column]
            rows = np.argsort(key.values, kind="stable")
            rows = rows if order == Qt.SortOrder.AscendingOrder else rows[::-1]
            self._sorted = rows[np.argsort(key.missing[rows], kind="stable")]
        self.set_filter(self._passing)

    def set_filter(self, passing: Bools | None) -> None:
        self.beginResetModel()
        self._passing = passing
        self.order = self._sorted if passing is None else self._sorted[passing[self._sorted]]
        self.endResetModel()

    def line_of(self, row: int) -> int:
        lines = np.flatnonzero(self.order == row)
        return int(lines[0]) if len(lines) else -1

    def dots_px(self, column: int, row: int) -> int:
        """The room that the dots of a cell take."""
        count = len(self._dot_colours(column, row))
        return count and count * DOT_PX + 8

    def _dot_colours(self, index: int, row: int) -> tuple[str, ...]:
        column = self.table.columns[index]
        if not (self._shades and names_satellites(column)):
            return ()
        return tuple(cell_colours(column, row, self._shades).values())[:_MOST_DOTS]

    def _on_colours(self) -> None:
        self._shades = self._inks.now() if self._inks else None
        self._repaint()

    def _repaint(self) -> None:
        if len(self.order):
            last = self.index(len(self.order) - 1, self.columnCount() - 1)
            self.dataChanged.emit(self.index(0, 0), last)


def _folded(text: str) -> str:
    """A long heading on two even lines, so that it does not widen its column."""
    spaces = [k for k, letter in enumerate(text) if letter == " " and k < len(text) - 3]
    if len(text) <= _LONGEST_LINE or not spaces:
        return text
    cut = min(spaces, key=lambda k: abs(2 * k - len(text)))
    return f"{text[:cut]}\n{text[cut + 1 :]}"

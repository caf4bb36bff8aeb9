"""Which columns of a table are shown and in what order, and the ways to choose that."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QObject, QPoint, Qt, Signal
from PySide6.QtWidgets import (
    QAbstractItemView,
    QFrame,
    QListWidget,
    QListWidgetItem,
    QMenu,
    QWidget,
)

from app.state.language import tr
from app.widgets.basic import add_action, label, side_by_side, stack, tool_button

_HIDDEN = "-"
_ID = Qt.ItemDataRole.UserRole
_MOST_LINES = 18


class ColumnChoice(QObject):
    """`order` holds all ids, and `hidden` those that are off. One column at least is on.

    A column that the user's `chosen` ids do not mention is as the study has it, so a parameter
    that is added to a run does not come out hidden.
    """

    changed = Signal()

    def __init__(
        self, ids: Sequence[str], leading: Sequence[str] = (), chosen: Sequence[str] = ()
    ) -> None:
        super().__init__()
        self._ids, self._leading = list(ids), [id for id in leading if id in ids] or list(ids)
        self.chosen = list(chosen)
        self._arrange()

    @property
    def shown(self) -> list[str]:
        return [id for id in self.order if id not in self.hidden]

    def choose(self, order: Sequence[str], hidden: set[str]) -> None:
        if hidden < set(order):
            absent = [each for each in self.chosen if each.removeprefix(_HIDDEN) not in order]
            self.chosen = [_HIDDEN * (id in hidden) + id for id in order] + absent
            self._arrange()
        self.changed.emit()

    def toggle(self, id: str) -> None:
        self.choose(self.order, self.hidden ^ {id})

    def move(self, id: str, step: int) -> None:
        """Past so many of its neighbours, of which a shown column counts only the shown."""
        among = self.order if id in self.hidden else self.shown
        if 0 <= (place := among.index(id) + step) < len(among):
            order = [each for each in self.order if each != id]
            order.insert(self.order.index(among[place]), id)
            self.choose(order, self.hidden)

    def show_all(self) -> None:
        self.choose(self.order, set())

    def reset(self) -> None:
        self.chosen = []
        self._arrange()
        self.changed.emit()

    def _arrange(self) -> None:
        is_on = {each.removeprefix(_HIDDEN): not each.startswith(_HIDDEN) for each in self.chosen}
        wanted = dict.fromkeys((*is_on, *self._leading, *self._ids))
        self.order = [id for id in wanted if id in self._ids]
        self.hidden = {id for id in self.order if not is_on.get(id, id in self._leading)}
        if not self.shown:
            self.hidden -= set(self._leading)


class ColumnChooser(QFrame):
    """A list that drops from a button and stays while columns are ticked and moved."""

    def __init__(self, parent: QWidget, choice: ColumnChoice, names: dict[str, str]) -> None:
        super().__init__(parent, Qt.WindowType.Popup)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self._choice, self._names = choice, names
        self.list = QListWidget()
        self.list.setAccessibleName(tr("Columns"))
        self.list.setDragDropMode(QAbstractItemView.DragDropMode.InternalMove)
        for _ in names:
            self.list.addItem(QListWidgetItem())
        self.buttons = {
            "up": tool_button("↑", tr("Move left")),
            "down": tool_button("↓", tr("Move right")),
            "all": tool_button(tr("All columns")),
            "usual": tool_button(tr("Usual columns")),
        }
        acts = partial(self._move, -1), partial(self._move, 1), choice.show_all, choice.reset
        for button, act in zip(self.buttons.values(), acts, strict=True):
            button.clicked.connect(lambda _=False, act=act: act())
        hint = label(tr("Drag to reorder. Reports have the ticked ones, data files all."), "muted")
        layout = stack(self.list, side_by_side(*self.buttons.values(), None), hint, parent=self)
        layout.setContentsMargins(6, 6, 6, 6)
        self._fill()
        self.list.setCurrentRow(0)
        self.list.setMinimumWidth(self.list.sizeHintForColumn(0) + 28)
        self.list.setFixedHeight(min(len(names), _MOST_LINES) * self.list.sizeHintForRow(0) + 6)
        self.list.itemChanged.connect(self._read)
        self.list.model().rowsMoved.connect(self._read)
        choice.changed.connect(self._fill)

    def open_at(self, corner: QPoint) -> None:
        """With its top right corner at a place of the screen, or as near as the screen allows."""
        self.adjustSize()
        room = self.screen().availableGeometry()
        top = min(corner.y(), room.bottom() - self.height())
        self.move(max(corner.x() - self.width(), room.left()), max(top, room.top()))
        self.show()
        self.list.setFocus()

    def _items(self) -> list[QListWidgetItem]:
        return [self.list.item(line) for line in range(self.list.count())]

    def _fill(self) -> None:
        self.list.blockSignals(True)
        for item, id in zip(self._items(), self._choice.order, strict=True):
            item.setText(self._names[id])
            item.setData(_ID, id)
            is_off = id in self._choice.hidden
            item.setCheckState(Qt.CheckState.Unchecked if is_off else Qt.CheckState.Checked)
        self.list.blockSignals(False)

    def _read(self) -> None:
        is_on = {e.data(_ID): e.checkState() == Qt.CheckState.Checked for e in self._items()}
        self._choice.choose(list(is_on), {id for id in is_on if not is_on[id]})

    def _move(self, step: int) -> None:
        id = self.list.currentItem().data(_ID)
        self._choice.move(id, step)
        self.list.setCurrentRow(self._choice.order.index(id))


def column_menu(parent: QWidget, choice: ColumnChoice, id: str | None) -> QMenu:
    """For a right click on the heading of a column, or beside the headings."""
    menu, shown = QMenu(parent), choice.shown
    menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    if id:
        for text, act, is_possible in (
            (tr("Hide this column"), partial(choice.toggle, id), len(shown) > 1),
            (tr("Move left"), partial(choice.move, id, -1), id != shown[0]),
            (tr("Move right"), partial(choice.move, id, 1), id != shown[-1]),
        ):
            add_action(menu, text, act).setEnabled(is_possible)
        menu.addSeparator()
    add_action(menu, tr("All columns"), choice.show_all).setEnabled(bool(choice.hidden))
    add_action(menu, tr("Usual columns"), choice.reset).setEnabled(bool(choice.chosen))
    return menu

"""A result table on the screen: sortable, filterable, and tied to the page's selection."""

from PySide6.QtCore import QModelIndex, QPoint, Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QStyle, QWidget

from app.export.screen import TableState
from app.state.focus import Focus
from app.state.formatting import heading
from app.state.language import tr
from app.state.preferences import Preferences
from app.widgets.basic import add_action, show_error, stack
from app.widgets.inks import MissionInks
from app.widgets.tables.columns import ColumnChoice, ColumnChooser, column_menu
from app.widgets.tables.filter_bar import FilterBar
from app.widgets.tables.grid import Grid
from app.widgets.tables.model import DOTS_SIZE, TableModel
from app.widgets.tables.schedule_ticks import Ticks
from app.widgets.tables.widths import telling_rows, text_px
from core.base.arrays import Bools
from core.base.errors import InputError
from core.base.table import Table

_ROWS_WORTH_A_FILTER = 10
_TICK_BOX_PX, _PADDING_PX = 24, 14
_WIDEST_PX = 700  # a longer text ends in an ellipsis, and is whole in its tooltip


class TableView(QWidget):
    """With `inks`, a satellite's name has a dot of its colour."""

    def __init__(
        self,
        table: Table,
        preferences: Preferences,
        focus: Focus | None = None,
        ticks: Ticks | None = None,
        *,
        columns: ColumnChoice | None = None,
        inks: MissionInks | None = None,
    ) -> None:
        super().__init__()
        self._focus, self._preferences = focus or Focus(), preferences
        self._ids = [each.id for each in table.columns]
        self._widths_px: dict[int, int] = {}
        self.columns = columns or ColumnChoice(self._ids)
        self.columns.setParent(self)
        self.model = TableModel(table, preferences, ticks, inks)
        self.view = Grid()
        self.view.setIconSize(DOTS_SIZE)
        self.view.setModel(self.model)
        self.view.setAccessibleName(table.title)
        header = self.view.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSectionsMovable(True)
        header.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        header.customContextMenuRequested.connect(self._offer_columns)
        header.sectionMoved.connect(self._on_dragged)
        self.view.setSortingEnabled(True)
        self._is_arranging = False
        self._arrange()
        self.columns.changed.connect(self._arrange)
        self.filter_bar = FilterBar(table, preferences)
        self.filter_bar.changed.connect(self._on_filter)
        stack(self.filter_bar, self.view, parent=self, spacing=2).setContentsMargins(2, 2, 2, 2)
        self.filter_bar.setVisible(len(table) >= _ROWS_WORTH_A_FILTER)
        self.view.selectionModel().currentRowChanged.connect(self._on_current)
        self.model.modelReset.connect(self._follow_focus)
        self._focus.row_changed.connect(self._follow_focus)
        if ticks:
            ticks.setParent(self)
            ticks.refused.connect(self._on_refusal)
            space = QShortcut(QKeySequence(Qt.Key.Key_Space), self.view)
            space.setContext(Qt.ShortcutContext.WidgetShortcut)
            space.activated.connect(self._toggle_current)

    def visible_table(self) -> Table:
        """The rows that pass the filter, in the order shown, with the hidden columns too."""
        return self.model.table.take(self.model.order)

    def state(self) -> TableState:
        header, order = self.view.horizontalHeader(), ""
        if 0 <= (index := header.sortIndicatorSection()) < len(self._ids):
            name = heading(self.model.table.columns[index], self._preferences)
            order = tr("In falling order of “{column}”.", column=name)
            if header.sortIndicatorOrder() == Qt.SortOrder.AscendingOrder:
                order = tr("In rising order of “{column}”.", column=name)
        shown = tuple(self.columns.shown)
        return TableState(self.model.order, shown, self.filter_bar.in_words(), order)

    def choose_columns(self, corner: QPoint) -> None:
        names = {each.id: heading(each, self._preferences) for each in self.model.table.columns}
        ColumnChooser(self, self.columns, names).open_at(corner)

    def _arrange(self) -> None:
        header, shown = self.view.horizontalHeader(), list(map(self._ids.index, self.columns.shown))
        self._is_arranging = True
        for place, index in enumerate(map(self._ids.index, self.columns.order)):
            header.moveSection(header.visualIndex(index), place)
            header.setSectionHidden(index, index not in shown)
        self._is_arranging = False
        self.model.tick_column = shown[0]
        self._widths_px |= {k: self._width_px(k) for k in shown if k not in self._widths_px}
        widths_px = {index: self._widths_px[index] for index in shown}
        widths_px[shown[0]] += _TICK_BOX_PX if self.model.ticks else 0
        self.view.set_widths(widths_px)

    def _width_px(self, index: int) -> int:
        column, header = self.model.table.columns[index], self.view.horizontalHeader()
        cells_px = [
            text_px(column, row, self._preferences, self.view.fontMetrics())
            + self.model.dots_px(index, row)
            for row in telling_rows(column)
        ]
        words = header.fontMetrics().size(0, self.model.headings[index])
        arrow_px = header.style().pixelMetric(QStyle.PixelMetric.PM_HeaderMarkSize)
        return min(max(words.width() + arrow_px, *cells_px, 0) + _PADDING_PX, _WIDEST_PX)

    def _on_dragged(self) -> None:
        if not self._is_arranging:
            order = map(self.view.horizontalHeader().logicalIndex, range(len(self._ids)))
            self.columns.choose([self._ids[index] for index in order], self.columns.hidden)

    def _offer_columns(self, place: QPoint) -> None:
        header = self.view.horizontalHeader()
        index, corner = header.logicalIndexAt(place), header.mapToGlobal(place)
        menu = column_menu(self, self.columns, self._ids[index] if index >= 0 else None)
        add_action(menu, tr("Choose columns…"), lambda: self.choose_columns(corner))
        menu.popup(corner)

    def _toggle_current(self) -> None:
        ticks, line = self.model.ticks, self.view.currentIndex().row()
        if ticks and line >= 0:
            row = self.model.order[line]
            (ticks.untick if ticks.is_ticked(row) else ticks.tick)([row])

    def _on_refusal(self, error: InputError) -> None:
        show_error(self, error)

    def _on_filter(self, passing: Bools | None) -> None:
        self.model.set_filter(passing)
        self._focus.set_filter(passing)

    def _on_current(self, index: QModelIndex) -> None:
        if index.isValid():
            self._focus.select(int(self.model.order[index.row()]))

    def _follow_focus(self) -> None:
        line = self.model.line_of(self._focus.row)
        if line < 0:
            self.view.selectionModel().clear()
        elif line != self.view.currentIndex().row():
            self.view.setCurrentIndex(self.view.index_in_view(line))

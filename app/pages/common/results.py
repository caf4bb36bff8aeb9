"""The usual view of a result: a map over its tables."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QMenu, QSplitter, QTabWidget, QWidget

from app.scene.style import Style
from app.scene.view import MapView
from app.state.focus import Focus
from app.state.language import shown, tr
from app.state.session import Session
from app.state.view_choices import view_choices
from app.widgets.basic import plain_menu_text, side_by_side, split, tool_button
from app.widgets.inks import MissionInks
from app.widgets.plots.timeline import Timeline
from app.widgets.tables.columns import ColumnChoice
from app.widgets.tables.schedule_ticks import ENTRIES, Ticks
from app.widgets.tables.view import TableView
from core.base.table import Table
from core.results.result import Result
from core.studies.registry import STUDIES
from core.studies.schedule.entries import can_be_scheduled


class TableTabs(QTabWidget):
    """A tab for each table of a result. Tabs that a page adds stay, after those."""

    def __init__(self, session: Session, focus: Focus) -> None:
        super().__init__(documentMode=True)
        self._session, self.focus = session, focus
        self.views: list[TableView] = []
        self.schedule_button = tool_button("", tr("Ticked events go into the schedule"))
        menu = QMenu(self.schedule_button)
        menu.addAction(tr("Tick all rows shown"), self.tick_shown)
        menu.addAction(tr("Untick all rows shown"), self.untick_shown)
        menu.addSeparator()
        menu.addAction(tr("Open the schedule"), self._open_schedule)
        self.schedule_button.setMenu(menu)
        self._choices, self._inks = view_choices(session), MissionInks(session, self)
        self.filter_button = tool_button(tr("Filter"))
        self.filter_button.setCheckable(True)
        self.filter_button.clicked.connect(self._show_filter)
        find = QShortcut(QKeySequence.StandardKey.Find, self, self.filter_button.click)
        find.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)
        self.columns_button = tool_button("", tr("Choose and order the columns"))
        self.columns_button.clicked.connect(self._choose_columns)
        corner = QWidget()
        buttons = (self.filter_button, self.columns_button, self.schedule_button)
        side_by_side(*buttons, parent=corner, spacing=2)
        self.setCornerWidget(corner)
        self.currentChanged.connect(self._offer_tools)
        session.document.changed.connect(self._offer_tools)
        self._offer_tools()

    def show_tables(self, tables: Sequence[Table], result: Result | None = None) -> None:
        """The first table is tied to the page's selection. The events of a result can be ticked."""
        current = self.currentIndex() if self.views else 0
        for view in self.views:
            self.removeTab(self.indexOf(view))
            view.setParent(None)
            view.deleteLater()
        self.views = [self._view(table, not index, result) for index, table in enumerate(tables)]
        for index, view in enumerate(self.views):
            self.insertTab(index, view, plain_menu_text(shown(view.model.table.title)))
        self.setCurrentIndex(min(current, self.count() - 1))
        self._offer_tools()

    def table_in_view(self) -> Table | None:
        """As sorted and filtered; the main table if another kind of tab is in front."""
        view = self._view_in_front()
        return view.visible_table() if view else None

    def tick_shown(self) -> None:
        if (view := self._view_in_front()) and view.model.ticks:
            view.model.ticks.tick(view.model.order)

    def untick_shown(self) -> None:
        if (view := self._view_in_front()) and view.model.ticks:
            view.model.ticks.untick(view.model.order)

    def _view(self, table: Table, is_main: bool, result: Result | None) -> TableView:
        study = result.scenario.study if result else ""
        key = study if is_main else f"{study}/{table.id}"
        leading = STUDIES[study].leading_columns(result) if result and is_main else ()
        chosen = self._choices.column_choices.get(key, ())
        columns = ColumnChoice([each.id for each in table.columns], leading, chosen)
        ticks = None
        if result and can_be_scheduled(result, table):
            ticks = Ticks(self._session.document, result, table)
        focus, preferences = self.focus if is_main else None, self._session.preferences
        view = TableView(table, preferences, focus, ticks, columns=columns, inks=self._inks)
        view.filter_bar.hide()
        columns.setObjectName(key)
        columns.changed.connect(self._keep_columns)
        return view

    def _keep_columns(self) -> None:
        columns = self.sender()
        assert isinstance(columns, ColumnChoice)
        self._choices.choose_columns(columns.objectName(), columns.chosen)
        self._offer_tools()

    def _choose_columns(self) -> None:
        if view := self._view_in_front():
            button = self.columns_button
            view.choose_columns(button.mapToGlobal(button.rect().bottomRight()))

    def _show_filter(self, is_on: bool) -> None:
        """Closing the bar clears it, so that no rows are missing without a sign."""
        if view := self._view_in_front():
            self.setCurrentWidget(view)
            view.filter_bar.setVisible(is_on)
            if is_on:
                view.filter_bar.low.setFocus()
            else:
                view.filter_bar.clear()
            self._offer_tools()

    def _view_in_front(self) -> TableView | None:
        front = self.currentWidget()
        return front if isinstance(front, TableView) else next(iter(self.views), None)

    def _open_schedule(self) -> None:
        self._session.open_study("schedule")

    def _offer_tools(self) -> None:
        view, count = self._view_in_front(), len(self._session.document.items(ENTRIES))
        self.schedule_button.setText(tr("Schedule: {count}", count=count))
        self.schedule_button.setVisible(bool(view and view.model.ticks))
        self.filter_button.setEnabled(view is not None)
        self.filter_button.setChecked(view is not None and not view.filter_bar.isHidden())
        self.columns_button.setEnabled(view is not None and view is self.currentWidget())
        text = tr("Columns")
        if view and view.columns.hidden:
            text += f" {len(view.columns.shown)}/{len(view.columns.order)}"
        self.columns_button.setText(text)


class MapAndTables(QSplitter):
    """`beside` goes to the right of the map."""

    def __init__(
        self,
        session: Session,
        focus: Focus,
        tabs: TableTabs,
        *,
        beside: QWidget | None = None,
        has_timeline: bool = False,
    ) -> None:
        super().__init__(Qt.Orientation.Vertical, childrenCollapsible=False)
        self.map = MapView(session, focus)
        self.timeline = None
        if has_timeline:
            self.timeline = Timeline(session.preferences, focus, MissionInks(session, self))
            tabs.addTab(self.timeline, tr("Timeline"))
        self.addWidget(split((self.map, 690), (beside, 310)) if beside else self.map)
        self.addWidget(tabs)
        self.setSizes([600, 400])
        self._of_a_result = [tabs, beside] if beside else [tabs]
        for each in self._of_a_result:
            each.hide()

    def show_result(self, result: Result, styles: Mapping[str, Style] | None = None) -> None:
        for each in self._of_a_result:
            each.show()
        self.map.show_layers(result.layers, styles)
        if self.timeline:
            self.timeline.show_table(result.table(), STUDIES[result.scenario.study].lanes(result))

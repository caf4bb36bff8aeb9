"""The mission as a tree that is always in view."""

from functools import partial
from typing import Any

from PySide6.QtCore import QPoint, QSize, Qt, Signal
from PySide6.QtGui import QColor, QFont, QKeyEvent
from PySide6.QtWidgets import QAbstractItemView, QHeaderView, QMenu, QTreeWidget, QTreeWidgetItem

from app.state import mission
from app.state.document import Document
from app.state.language import decimal_mark, shown, tr
from app.state.theme import colours, satellite_shade
from app.widgets.basic import DOT_PX, dots_icon, plain_tip
from core.base.errors import InputError, KeyPath
from core.base.model import validate
from core.optics.imager import Imager
from core.scenario.naming import LISTS
from core.studies.registry import section_title

_TICKS = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked}
_MODELS = "models"


class _Item(QTreeWidgetItem):
    """`path` is its place in the document; a group's has one key."""

    def __init__(self, parent: QTreeWidget | QTreeWidgetItem, path: KeyPath) -> None:
        super().__init__(parent)
        self.path = path


class MissionTree(QTreeWidget):
    """A tick puts an item on the map, and into each study that names none."""

    chosen = Signal(object)  # the path of an item to edit
    rename_wanted = Signal()
    menu_wanted = Signal(QMenu, object)  # a menu to fill, for the group or the item at a path

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.setHeaderHidden(True)
        self.setUniformRowHeights(True)
        self.setIndentation(12)
        self._document = document
        self._listed: dict[str, list[tuple[Any, ...]]] = {}
        self._was_ticked = False
        self.setAccessibleName(tr("Mission"))
        self.setColumnCount(2)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(1, QHeaderView.ResizeMode.ResizeToContents)
        self.setIconSize(QSize(DOT_PX, DOT_PX))
        self.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.setExpandsOnDoubleClick(False)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.groups = {key: _Item(self, (key,)) for key in (*LISTS, _MODELS)}
        bold = QFont(self.font())
        bold.setWeight(QFont.Weight.DemiBold)
        for key, group in self.groups.items():
            group.setFont(0, bold)
            group.setFirstColumnSpanned(True)
            group.setFlags(Qt.ItemFlag.ItemIsEnabled)
            group.setExpanded(key in ("satellites", "regions", _MODELS))
        self.itemChanged.connect(self._on_tick)
        self.itemClicked.connect(self._on_click)
        self.customContextMenuRequested.connect(self._show_menu)
        document.changed.connect(self._refresh)
        document.problems_changed.connect(self._refresh)
        self._refresh()

    def item_at(self, path: KeyPath) -> QTreeWidgetItem | None:
        if path and path[0] in mission.MODELS:
            return self.groups[_MODELS].child(mission.MODELS.index(str(path[0])))
        return self.groups[str(path[0])].child(int(path[1])) if path else None

    def point_at(self, path: KeyPath) -> None:
        """Mark the item that is being edited, or none."""
        if item := self.item_at(path):
            self.setCurrentItem(item)
            self.scrollToItem(item)
        else:
            self.clearSelection()

    def remove_selected(self) -> None:
        paths = [each.path for each in self.selectedItems() if isinstance(each, _Item)]
        places = {
            section: sorted(int(path[1]) for path in paths if path[0] == section)
            for section in LISTS
        }
        names = [self._document.names(key)[k] for key, own in places.items() for k in own]
        with self._document.step(tr("remove {names}", names=mission.listing(names))):
            for section in filter(places.get, places):
                mission.remove(self._document, section, places[section])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, item = event.key(), self.currentItem()
        if key == Qt.Key.Key_Delete:
            self.remove_selected()
        elif key in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_F2) and item:
            self._was_ticked = False
            self._on_click(item)
            self.rename_wanted.emit()
        else:
            super().keyPressEvent(event)
            self._was_ticked = False

    def _refresh(self, path: KeyPath = ()) -> None:
        document = self._document
        faults = {each.path[:depth]: each.text for each in document.problems for depth in (1, 2)}
        shades = mission.colours_by_name(document)
        self.blockSignals(True)
        for section in (each for each in LISTS if path[:1] in ((), (each,))):
            rows = [
                (
                    name or tr("No. {n}", n=index + 1),
                    faults.get((section, index), ""),
                    document.get((section, index, "enabled")) is not False,
                    shades[name] if section == "satellites" else "",
                    self._imager_text(index) if section == "satellites" else "",
                )
                for index, name in enumerate(document.names(section))
            ]
            self._fill(section, f"{shown(section_title(section))} ({len(rows)})", rows)
        models = [(shown(section_title(key)), faults.get((key,), "")) for key in mission.MODELS]
        self._fill(_MODELS, tr("Models"), models)
        self.blockSignals(False)

    def _imager_text(self, index: int) -> str:
        try:
            imager = validate(Imager, self._document.get(("satellites", index, "imager"), {}))
        except InputError:
            return ""
        halves_deg = filter(None, (imager.half_angle_deg, imager.cross_half_angle_deg))
        return "×".join(f"{2 * each:.3g}°".replace(".", decimal_mark()) for each in halves_deg)

    def _fill(self, key: str, title: str, rows: list[tuple[Any, ...]]) -> None:
        group, before = self.groups[key], self._listed.get(key, [])
        self._listed[key] = rows
        group.setText(0, f"⚠ {title}" if any(row[1] for row in rows) else title)
        if len(rows) < len(before):
            self.clearSelection()
        while group.childCount() > len(rows):
            group.takeChild(group.childCount() - 1)
        for index, row in enumerate(rows):
            if row in before[index : index + 1]:
                continue
            name, fault, *looks = row
            item = group.child(index) or _Item(
                group, (key, index) if looks else (mission.MODELS[index],)
            )
            item.setText(0, f"⚠ {name}" if fault else name)
            item.setToolTip(0, plain_tip(f"{name}: {shown(fault)}" if fault else name))
            item.setForeground(0, QColor(colours().error if fault else colours().text))
            item.setFirstColumnSpanned(not looks or not looks[2])
            if looks:
                item.setText(1, looks[2])
                item.setForeground(1, QColor(colours().muted))
                item.setToolTip(1, tr("The imager's field of view"))
                item.setCheckState(0, _TICKS[looks[0]])
                item.setIcon(0, dots_icon([satellite_shade(looks[1])] if looks[1] else []))

    def _on_tick(self, item: _Item) -> None:
        self._was_ticked = True
        is_ticked = item.checkState(0) == Qt.CheckState.Checked
        self._document.set((*item.path, "enabled"), None if is_ticked else False)

    def _on_click(self, item: Any) -> None:
        was_ticked, self._was_ticked = self._was_ticked, False
        if item.parent() is None:
            item.setExpanded(not item.isExpanded())
        elif not was_ticked and len(self.selectedItems()) < 2:
            self.chosen.emit(item.path)

    def _show_menu(self, place: QPoint) -> None:
        item, menu = self.itemAt(place), QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        path = item.path if isinstance(item, _Item) else ()
        if len(self.selectedItems()) > 1 and item in self.selectedItems():
            menu.addAction(tr("Remove"), self.remove_selected)
        else:
            self.menu_wanted.emit(menu, path)
        if len(path) == 1 and path[0] in LISTS:
            menu.addSeparator()
            menu.addAction(tr("Tick all"), partial(self._tick_all, str(path[0]), None))
            menu.addAction(tr("Untick all"), partial(self._tick_all, str(path[0]), False))
        menu.popup(self.viewport().mapToGlobal(place))

    def _tick_all(self, section: str, value: bool | None) -> None:
        items = self._document.items((section,))
        for index, item in enumerate(items):
            if isinstance(item, dict):
                rest = {key: each for key, each in item.items() if key != "enabled"}
                items[index] = rest if value is None else rest | {"enabled": value}
        self._document.set((section,), items)

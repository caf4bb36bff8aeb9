"""The page of the schedule."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QModelIndex, QTimer
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from app.forms.fields import Editor, NamesEditor, Slot
from app.forms.model_form import EditorFactory, ListEditor
from app.pages.common.page import StudyPage
from app.scene.style import Style
from app.scene.view import MapView
from app.state.document import overlaps
from app.state.language import tr
from app.state.theme import colours
from app.widgets.basic import label, side_by_side, split, stack, tool_button
from app.widgets.inks import MissionInks, inks
from app.widgets.plots.timeline import Timeline
from app.widgets.tables.schedule_ticks import ENTRIES
from core.base.errors import KeyPath
from core.base.table import column
from core.results.result import Result

_REFRESH_AFTER_MS = 300


def _needs_editor(slot: Slot) -> Editor:
    editor = NamesEditor(slot)
    editor.edit.setPlaceholderText(tr("None"))
    return editor


class Page(StudyPage):
    """It takes no time to compute, so it follows every change without Run."""

    keeps_form = True

    def editors(self) -> Mapping[str, EditorFactory]:
        return {"satellites": _needs_editor, "stations": _needs_editor}

    def build_results(self) -> QWidget:
        self._is_behind = False
        self.timeline = Timeline(
            self.session.preferences, self.focus, MissionInks(self.session, self)
        )
        self.map = MapView(self.session, self.focus)
        self.tabs.addTab(self.map, tr("Map"))
        self.next_button = tool_button(tr("Next clash"))
        self.next_button.clicked.connect(self.show_next_clash)
        self.zoom_button = tool_button(tr("Zoom to it"))
        self.zoom_button.clicked.connect(self._zoom)
        whole_button = tool_button(tr("Show all"))
        whole_button.clicked.connect(self.timeline.reset_zoom)
        self.remove_button = tool_button(
            tr("Remove"), tr("Take the selected event off the schedule")
        )
        self.remove_button.clicked.connect(self.remove_selected)
        key = label(
            tr("Events that clash have a red rim, and are shaded across all lanes"), "muted"
        )
        buttons = (self.next_button, self.zoom_button, whole_button, self.remove_button)
        bar = side_by_side(*buttons, key, spacing=6)
        bar.setStretchFactor(key, 1)
        above, whole = QWidget(), QWidget()
        stack(bar, self.timeline, parent=above)
        self._body = split((above, 420), (self.tabs, 580), down=True)
        stack(self._body, parent=whole)
        self._body.hide()
        self._refresh_timer = QTimer(self, singleShot=True, interval=_REFRESH_AFTER_MS)
        self._refresh_timer.timeout.connect(self._refresh)
        self.document.changed.connect(self._on_change)
        self.focus.row_changed.connect(self._on_select)
        return whole

    def show_result(self, result: Result) -> None:
        events = result.table()
        self._body.show()
        needs = np.where(events["satellites"] == "", events["stations"], events["satellites"])
        lanes = replace(events, columns=(*events.columns, column("needs", "", needs)))
        self.timeline.show_table(lanes, ("study", "needs"))
        self.timeline.flag("clash", colours().error)
        styles = {
            "free_events": Style(inks().green, 1.3, depth=5),
            "clashing_events": Style(colours().error, 1.3, depth=6),
        }
        self.map.show_layers(result.layers, styles)
        self.next_button.setEnabled(bool(events["clash"].any()))
        self.tabs.views[1].view.clicked.connect(self._on_clash_clicked)
        self.focus.select(self.study.best_row(result))
        self._on_select(self.focus.row)

    def show_next_clash(self) -> None:
        assert self.result
        rows = self.result.table()["clash"].nonzero()[0].tolist()
        self.focus.select(next((row for row in rows if row > self.focus.row), rows[0]))
        self._zoom()

    def remove_selected(self) -> None:
        if (index := self._entry_index(self.focus.row)) is not None:
            entries = self.document.items(ENTRIES)
            del entries[index]
            self.document.set(ENTRIES, entries)
            self._refresh()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        # A saved run that has just been opened stays until something is edited.
        if self._is_behind or self.result is None:
            self._refresh_timer.start(0)

    def _on_change(self, path: KeyPath) -> None:
        if overlaps(path, ("schedule",)):
            self._is_behind = True
            if self.isVisible():
                self._refresh_timer.start(_REFRESH_AFTER_MS)

    def _refresh(self) -> None:
        self._is_behind = False
        scenario = self.check()
        if scenario and not scenario.settings.events:
            self._body.hide()
            self.clear_result()
        elif scenario and not (self.result and self.result.scenario == scenario):
            self.run()

    def _entry_index(self, row: int) -> int | None:
        """Where a row's event is in the document, unless that has changed since the run."""
        if row < 0 or not self.result or self.check() != self.result.scenario:
            return None
        return self.result.scenario.settings.order[row]

    def _on_select(self, row: int) -> None:
        for button in (self.zoom_button, self.remove_button):
            button.setEnabled(row >= 0)
        editor = self.findChild(ListEditor)
        if editor and (index := self._entry_index(row)) is not None:
            editor.select(index)

    def _on_clash_clicked(self, index: QModelIndex) -> None:
        model = self.tabs.views[1].model
        self.focus.select(int(model.table["number_2"][model.order[index.row()]]) - 1)
        self._zoom()

    def _zoom(self) -> None:
        self.timeline.zoom_to(self.focus.row)

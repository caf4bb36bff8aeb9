"""The page of the coordinate converter."""

from collections.abc import Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from app.forms.model_form import EditorFactory
from app.map.view import MapView
from app.pages.base import StudyPage
from app.pages.implied import ImpliedChoices
from app.widgets.row_card import RowCard
from core.base.errors import KeyPath
from core.base.text import msg
from core.studies.coordinates.settings import IMPLIED, Settings
from core.studies.result import Result


class Page(StudyPage):
    study_id = "coordinates"
    intro = msg("Give a point in any system, and press Run to get it in all the others.")

    def editors(self) -> Mapping[str, EditorFactory]:
        ImpliedChoices(self, self.document, self.study_id, IMPLIED)
        self.document.changed.connect(self._name_the_system)
        self._name_the_system(())
        return {}

    def build_results(self) -> QWidget:
        self.map = MapView(self.session, self.focus)
        self.card = RowCard(self.session.preferences, 1)
        below, whole = QSplitter(), QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        below.addWidget(self.card)
        below.addWidget(self.map)
        below.setSizes([430, 570])
        whole.addWidget(self.tabs)
        whole.addWidget(below)
        whole.setSizes([440, 560])
        self.tabs.hide()
        self.card.hide()
        self.focus.row_changed.connect(self._show_point)
        return whole

    def show_result(self, result: Result) -> None:
        self.tabs.show()
        self.card.show()
        self.map.show_layers(result.layers)
        self.card.show_table(result.table("points"))
        self.focus.select(0)

    def _show_point(self, row: int) -> None:
        if self.result and row >= 0:
            self.card.show_row(self.result.table()["point"][row] - 1)

    def _name_the_system(self, path: KeyPath) -> None:
        """The form writes out its preset elements, which would otherwise imply that system."""
        given = self.document.get((self.study_id,), {})
        if not path and isinstance(given, dict) and not given.keys() & {"system", "position_km"}:
            self.document.set((self.study_id, "system"), Settings.model_fields["system"].default)

"""The orbit fit: residuals over the fitted values, and what can be done to improve or use it."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPushButton, QWidget

from app.pages.common.page import StudyPage
from app.state.language import tr
from app.widgets.basic import split, stack
from app.widgets.plots.charts import ChartStack
from core.base.errors import KeyPath
from core.orbit.forces import PRESETS
from core.results.result import Result
from core.scenario.model import plain_data
from core.studies.registry import charts_of

_FULL = PRESETS["full"].values


class Page(StudyPage):
    def build_results(self) -> QWidget:
        self.use_button = QPushButton(tr("Use this fit in every study"))
        self.use_button.clicked.connect(self._use_fit)
        self.forces_button = QPushButton(tr("Take the full force model"))
        self.forces_button.setToolTip(tr("For the whole mission, and fit again"))
        self.forces_button.clicked.connect(self._take_full_forces)
        self.stretch_button = QPushButton(tr("Change the stretch…"))
        self.stretch_button.clicked.connect(self._edit_stretch)
        self.charts = ChartStack(self.session.preferences, self.focus)
        chips = self.question.layout()
        assert chips
        for button in (self.use_button, self.stretch_button, self.forces_button):
            chips.addWidget(button)
            button.hide()
        holder, self._body = QWidget(), split((self.charts, 780), (self.tabs, 220))
        self._body.setOrientation(Qt.Orientation.Vertical)
        stack(parent=holder).addWidget(self._body, 1)
        self._body.hide()
        return holder

    def show_result(self, result: Result) -> None:
        self._body.show()
        if result.table()["absurd"].any():
            self.notes.button.setChecked(True)  # they give the likely cause
        self.charts.show_charts(result, charts_of(result))
        name, forces = result.table("summary")["satellite"][0], result.scenario.forces
        is_used = any(each.fit for each in result.scenario.satellites if each.name == name)
        is_full = forces.gravity_degree >= _FULL["gravity_degree"]
        self.use_button.setVisible(not is_used)
        self.stretch_button.setVisible(is_used)
        self.forces_button.setVisible(not (is_full and {"drag", "radiation"} <= {*forces.include}))

    def _fit_path(self) -> KeyPath | None:
        assert self.result
        name, names = (
            self.result.table("summary")["satellite"][0],
            self.document.names("satellites"),
        )
        return ("satellites", names.index(name), "fit") if name in names else None

    def _use_fit(self) -> None:
        if path := self._fit_path():
            self.document.set(path, self.document.get(path) or {})
        self.run()

    def _take_full_forces(self) -> None:
        """The atmosphere, the indices and the integrator stay as they were chosen."""
        assert self.result
        own = plain_data(self.result.scenario.forces) | {"gravity_order": None}
        full = own | {"include": list(_FULL["include"])}
        full["gravity_degree"] = max(own["gravity_degree"], _FULL["gravity_degree"])
        self.document.set(
            ("forces",), {key: each for key, each in full.items() if each is not None}
        )
        self.run()

    def _edit_stretch(self) -> None:
        if path := self._fit_path():
            self.document.revealed.emit((*path, "start"))

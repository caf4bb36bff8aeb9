"""Passes on the map, the selected one in its station's sky, and its table."""

from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from app.pages.common.tracked_events import TrackedEventsPage
from app.pages.passes.piercing import Sights
from app.pages.passes.pointing import PointingTable
from app.scene.sky.sky import Sky
from app.state.language import tr
from app.widgets.basic import label, side_by_side, split, stack, tool_button
from core.base.table import Table
from core.base.text import msg
from core.results.result import Result


class Page(TrackedEventsPage):
    choices = (("kind",),)
    opens_form = False

    def curve_label(self, result: Result) -> str:
        if result.scenario.settings.kind == "elevation":
            return msg("Elevation, °")
        return msg("To the edge, km")

    def beside_map(self) -> QWidget:
        self._beside = QWidget()
        return self._beside

    def build_results(self) -> QWidget:
        view = super().build_results()
        assert self.panel
        self.sky = Sky(self, self.view.map.content)
        self.sky.widget.setAccessibleName(tr("Sky"))
        self.sky.clicked.connect(self.sky.take_click)
        self.sky.hovered.connect(self._read_sky)
        self.readout = label(look="muted", wrap=False)
        self.readout.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        more = tool_button("⋯", tr("What the sky shows"))
        self.sky_menu = QMenu(more)
        self.sky_menu.aboutToShow.connect(self._list_sky_layers)
        more.setMenu(self.sky_menu)
        bar = side_by_side(*self.sky.tools, self.readout, more, spacing=4)
        bar.setStretch(1, 1)
        stack(bar, self.sky.widget, parent=self._beside, spacing=2).setStretch(1, 1)
        self.sights = Sights(self.view.map)
        self.focus.time_changed.connect(self.sights.show_time)
        self.pointing = PointingTable(self.session, self.focus)
        self.pass_tab = split((self.pointing, 690), (self.panel, 310))
        self.tabs.addTab(self.pass_tab, tr("Selected pass"))
        return view

    def show_result(self, result: Result) -> None:
        self.pointing.show_result(result)
        self.sights.forget()
        super().show_result(result)
        self.sights.show_result(result, self.focus.tt_s)

    def table_in_view(self) -> Table | None:
        if self.tabs.currentWidget() is self.pass_tab:
            return self.pointing.table()
        return super().table_in_view()

    def _read_sky(self, x: float, y: float) -> None:
        self.readout.setText(self.sky.readout(x, y))

    def _list_sky_layers(self) -> None:
        self.sky_menu.clear()
        self.sky.offer_layers(self.sky_menu)

"""A page's scene: its views, with their tools, legend and readout."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QButtonGroup,
    QHBoxLayout,
    QMenu,
    QSizePolicy,
    QSplitter,
    QStackedLayout,
    QToolButton,
    QWidget,
)

from app.export.colours import REGION, Inks, owner_of
from app.export.screen import MapState
from app.scene.base import View, add_tick
from app.scene.content import DENSITY, Content
from app.scene.globe.globe import Globe
from app.scene.imager.imager import ImagerView
from app.scene.legend import Legend
from app.scene.map.flat import FlatMap
from app.scene.mission.overlays import OVERLAYS
from app.scene.painting.marks import PICK_PX, nearest_part
from app.scene.saving.menu import SaveMenu
from app.scene.saving.paper import map_state
from app.scene.sky.sky import Sky
from app.scene.style import Mark, Style
from app.state.focus import Focus
from app.state.formatting import angle_text
from app.state.language import shown, tr
from app.state.session import Session
from app.widgets.basic import label, plain_tip, side_by_side, stack, tool_button
from app.widgets.plots.tools import SAVE, Strokes, stroked_button
from core.base.layer import Layer
from core.results.result import Result

VIEWS: tuple[type[View], ...] = (FlatMap, Globe, Sky, ImagerView)
_SETTLE_MS = 150
_QUIET_WAITS = 8
_CORNERS: Strokes = [
    [(x, y + down), (x, y), (x + right, y)]
    for x, right in ((2, 3.5), (12, -3.5))
    for y, down in ((2, 3.5), (12, -3.5))
]


class MapView(QWidget):
    """Draws `Layer`s over the mission at the time cursor, in the view that the user has chosen.

    The layers of the selected row stand out, and those filtered away are left out. The legend and
    the Layers menu switch them off and on; `hidden` holds the ids that are off. A page may add its
    own controls to `tools`.
    """

    place_clicked = Signal(float, float)  # latitude and longitude

    def __init__(self, session: Session, focus: Focus) -> None:
        super().__init__()
        self._session, self._focus = session, focus
        self.content = Content(self, session, focus)
        self._layers, self.hidden = self.content.layers, self.content.hidden
        self._owners: dict[str, str] = {}  # of the layers that are in their satellite's colour
        self._views: dict[type[View], View] = {}
        self._buttons: dict[str, QToolButton] = {}
        self._folded: list[QWidget] = []
        self._waits = 0
        self._is_view_chosen = self._is_picking = False
        self._pile, self._view_tools = QStackedLayout(), side_by_side(spacing=2)
        self.readout, self.missing = label(look="muted", wrap=False), label("", "muted", wrap=False)
        for each in (self.readout, self.missing):
            each.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.readout.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._legend = Legend()
        self._legend.linkActivated.connect(self.toggle)
        self.tools = self._tool_row()
        self.fill_button = stroked_button(_CORNERS, tr("Fill the page with the scene"))
        self.fill_button.setCheckable(True)
        self.fill_button.toggled.connect(self._fill_page)
        save = stroked_button(SAVE, tr("Copy or save the picture, or an animation"))
        save.setStyleSheet("QToolButton::menu-indicator { image: none; }")
        self.save_menu = SaveMenu(self, lambda: self.view, self._legend)
        save.setMenu(self.save_menu)
        bar = side_by_side(self.tools, self.readout, save, self.fill_button, spacing=2)
        bar.setStretch(1, 1)
        stack(bar, self._pile, self._legend, self.missing, parent=self, spacing=2).setStretch(1, 1)
        self.missing.hide()
        self._legend.hide()
        self.view = self._view_of(FlatMap)
        assert isinstance(self.view, FlatMap)
        self.canvas = self.view.canvas
        self._settling = QTimer(self, singleShot=True, interval=_SETTLE_MS)
        self._settling.timeout.connect(self._tell_problems)
        self.content.changed.connect(self._settle)
        self.content.mission_inks.changed.connect(self._recolour)
        focus.filter_changed.connect(self._write_legend)

    def show_layers(
        self, layers: Iterable[Layer], styles: Mapping[str, Style] | None = None
    ) -> None:
        """Replace all layers. Those with no style, or no colour in it, get the usual ones."""
        self._owners.clear()
        for id in list(self._layers):
            self.content.remove(id)
        layers = list(layers)
        inks = self.content.inks = self.content.mission_inks.now()
        for layer, colour in zip(layers, inks.of_layers(layers), strict=True):
            self._put(layer, (styles or {}).get(layer.id) or _usual_style(layer), colour, inks)
        self._write_legend()

    def set_layer(self, layer: Layer, style: Style) -> None:
        """Add a layer, or replace the one of its id. One with no label stays out of the legend."""
        inks = self.content.inks
        self._put(layer, style, inks.of_layers([layer])[0], inks)
        if layer.label:
            self._write_legend()

    def remove_layer(self, id: str) -> None:
        self._owners.pop(id, None)
        was_listed = id in self._layers and self._layers[id][0].label
        self.content.remove(id)
        if was_listed:
            self._write_legend()

    def toggle(self, id: str) -> None:
        self.hidden ^= {id}
        self.content.changed.emit()
        self._write_legend()
        self._tell_problems()

    def set_projection(self, name: str) -> None:
        """Go to a view: `world`, `north`, `south`, `globe` and so on."""
        self._is_view_chosen = True
        self._buttons[name].setChecked(True)
        self.view = self._view_of(next(each for each in VIEWS if name in each.titles))
        self._pile.setCurrentWidget(self.view.widget)
        for view in self._views.values():
            for tool in view.tools:
                tool.setVisible(view is self.view)
        self.view.open(name)
        self.readout.clear()

    def state(self, result: Result, page: QWidget) -> MapState | None:
        """None until it has the result. Behind a tab, its view is not the user's choice."""
        if not any(each.id in self._layers for each in result.layers):
            return None
        is_in_front = isinstance(self.view, FlatMap) and self.isVisibleTo(page)
        return map_state(self.content, result, self.canvas if is_in_front else None)

    def follow_selection(self) -> None:
        """Until the user takes a view or zooms, show each event on the map that suits its place."""
        self._focus.row_changed.connect(self._suit_view)

    def show_map(self) -> None:
        """Go to a flat view, unless one is in front."""
        if not isinstance(self.view, FlatMap):
            self.set_projection("world")

    def look_at(self, lat_deg: float, lon_deg: float, half_deg: float = 12.0) -> None:
        """Zoom to a place. A flat map takes the projection that suits its latitude."""
        if isinstance(self.view, FlatMap) or not self.view.look_at(lat_deg, lon_deg, half_deg):
            self.set_projection(_projection_for(lat_deg))
            self.view.look_at(lat_deg, lon_deg, half_deg)

    def _suit_view(self, row: int) -> None:
        table = self._focus.table
        if self._is_view_chosen or self._is_picking or not self.canvas.is_fitted:
            return
        if row >= 0 and table is not None and "lat_deg" in table:
            self.set_projection(_projection_for(table["lat_deg"][row]))
            self._is_view_chosen = False

    def _view_of(self, kind: type[View]) -> View:
        """Each is built when it is first shown."""
        if kind not in self._views:
            view = self._views[kind] = kind(self, self.content)
            view.widget.setAccessibleName(tr("Map"))
            view.clicked.connect(self._on_click)
            view.hovered.connect(self._on_hover)
            self._pile.addWidget(view.widget)
            for tool in view.tools:
                self._view_tools.addWidget(tool)
        return self._views[kind]

    def _tool_row(self) -> QHBoxLayout:
        row, group = side_by_side(spacing=2), QButtonGroup(self)
        for name, title in (each for kind in VIEWS for each in kind.titles.items()):
            button = self._buttons[name] = tool_button(shown(title))
            button.setProperty("look", "view")
            button.setCheckable(True)
            button.setChecked(not group.buttons())
            group.addButton(button, len(group.buttons()))
            row.addWidget(button)
        group.idClicked.connect(lambda index: self.set_projection(list(self._buttons)[index]))
        row.addSpacing(6)
        for text, tip, action in (
            ("+", tr("Zoom in"), lambda: self.view.zoom(2)),
            ("−", tr("Zoom out"), lambda: self.view.zoom(0.5)),
            ("⌂", tr("Whole map"), lambda: self.view.fit()),
        ):
            button = tool_button(text, tip)
            button.clicked.connect(action)
            row.addWidget(button)
        layers = tool_button(tr("Layers"))
        self.layers_menu = QMenu(layers)
        self.layers_menu.aboutToShow.connect(self._list_overlays)
        layers.setMenu(self.layers_menu)
        row.addSpacing(6)
        row.addWidget(layers)
        row.addLayout(self._view_tools)
        return row

    def _list_overlays(self) -> None:
        self.layers_menu.clear()
        entries = [(each.id, shown(each.label)) for each in OVERLAYS]
        if any((layer.rows >= 0).any() for layer, _ in self._layers.values()):
            entries.append((DENSITY, tr("Density of events")))
        for id, text in entries:
            add_tick(self.layers_menu, text, id not in self.hidden, partial(self.toggle, id))
        self.view.offer_layers(self.layers_menu)

    def _fill_page(self, is_filling: bool) -> None:
        """Fold away all that shares a splitter with the scene, or bring it back."""
        for each in self._folded:
            each.show()
        self._folded, inner = [], self
        while is_filling and (outer := inner.parentWidget()):
            if isinstance(outer, QSplitter):
                beside = map(outer.widget, range(outer.count()))
                self._folded += [w for w in beside if w and w is not inner and not w.isHidden()]
            inner = outer  # type: ignore[assignment]
        for each in self._folded:
            each.hide()

    def _put(self, layer: Layer, style: Style, usual_colour: str, inks: Inks) -> None:
        self._owners[layer.id] = "" if style.colour else owner_of(layer, inks.satellites)
        self.content.put(layer, replace(style, colour=style.colour or usual_colour))

    def _recolour(self) -> None:
        shades = self.content.inks.satellites
        for id, name in self._owners.items():
            layer, style = self._layers[id]
            if shades.get(name, style.colour) != style.colour:
                self.content.put(layer, replace(style, colour=shades[name]))
        self._write_legend()

    def _write_legend(self) -> None:
        listed = list(self._layers.values())
        is_crowded = any(self.content.is_crowded(layer) for layer, _ in listed)
        entries = [(layer.id, layer, style) for layer, style in listed]
        if DENSITY not in self.hidden:
            entries = [
                (layer.id if layer.id in self._layers else DENSITY, layer, style)
                for layer, style, _ in self.content.still_marks()
            ]
            is_crowded = False
        note = tr("A sample of the tracks is drawn. Filter the table to see all.")
        self._legend.show_entries(
            [
                (id, each.label, style, each.kind)
                for id, each, style in entries
                if each.label and len(each)
            ],
            self.hidden,
            note if is_crowded else "",
        )

    def showEvent(self, event: QShowEvent) -> None:
        self._settle()

    def _settle(self) -> None:
        if not self._settling.isActive():
            self._settling.start()

    def _tell_problems(self) -> None:
        """A short wait is not told, or the line would come and go at each jump of the cursor."""
        if not self.isVisible():
            return
        moment, problems = self.content.moment, [shown(each) for each in self.content.problems]
        is_waiting = math.isfinite(self._focus.tt_s) and not (moment and moment.is_whole)
        self._waits = self._waits + 1 if is_waiting else 0
        if is_waiting and self._waits <= _QUIET_WAITS:
            self._settle()
            return
        if is_waiting:
            problems.insert(0, tr("Computing the mission at this time…"))
        self.missing.setText(" ".join(problems[:3]))
        self.missing.setToolTip(plain_tip(" ".join(problems[:20])))
        self.missing.setVisible(bool(problems))

    def _on_click(self, x: float, y: float) -> None:
        lens = self.view.lens()
        if self.view.take_click(x, y):
            return
        if place := lens.place(x, y):
            self.place_clicked.emit(*place)
        for kinds in (("points",), ("lines", "areas")):
            nearest_px, row = math.inf, -1
            for layer, style in self._layers.values():
                if layer.kind in kinds:
                    parts = self.content.drawn_parts(layer) & (layer.rows >= 0)
                    distance_px, part = nearest_part(lens, Mark(layer, style, parts), x, y)
                    if distance_px < nearest_px:
                        nearest_px, row = distance_px, int(layer.rows[part])
            if nearest_px < PICK_PX:
                self._is_picking = True  # the map stays under the pointer
                self._focus.select(row)
                self._is_picking = False
                return

    def _on_hover(self, x: float, y: float) -> None:
        text = self.view.readout(x, y)
        if text is None and (place := self.view.lens().place(x, y)):
            preferences = self._session.preferences
            sign = "°" if preferences.angles == "decimal" else ""
            text = ", ".join(angle_text(each, preferences, 2) + sign for each in place)
        self.readout.setText(text or "")


def _projection_for(lat_deg: float) -> str:
    return "north" if lat_deg > 55 else "south" if lat_deg < -55 else "world"


def _usual_style(layer: Layer) -> Style:
    if layer.id == REGION:
        return Style(width=1.2, fill=0, depth=3, is_dashed=True)
    if layer.id == "stations":
        return Style(symbol="triangle", depth=6)
    if layer.faint:
        return Style(opacity=0.3, fill=0.1, depth=-1)
    return Style(width=1.5, depth=5 if layer.kind == "points" else 0)

"""The route on the map, its swaths, and the timeline of passes and gaps."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from app.forms.fields import Editor, Slot
from app.forms.model_form import EditorFactory
from app.forms.points import PointsEditor
from app.pages.common.page import StudyPage
from app.pages.common.results import MapAndTables
from app.pages.route.forms import VehicleForm
from app.pages.route.timeline import Coverage
from app.scene.style import Style
from app.state.document import overlaps
from app.state.language import tr
from app.state.theme import colours
from app.widgets.basic import label, set_text, stack, tool_button
from app.widgets.inks import MissionInks, inks
from core.base.arrays import Floats, angle_rad, unit
from core.base.errors import InputError, KeyPath
from core.base.layer import Layer, path_layer, point_layer
from core.base.model import validate
from core.earth.time import tt_of
from core.optics.routes.route import SPHERE, Chain, Route
from core.results.result import Result
from core.studies.route.settings import Point

_POINTS = ("route", "points")
_DRAWN_STEP_KM = 50.0
_SWATHS_AT_FIRST = 150


class Page(StudyPage):
    def editors(self) -> Mapping[str, EditorFactory]:
        return {"points": self._points_editor, "vehicle": VehicleForm}

    def build_results(self) -> QWidget:
        self._chain: Chain | None = None
        self._swaths: list[Layer] = []
        self._is_new_drawing = False
        self.view = MapAndTables(self.session, self.focus, self.tabs, has_timeline=True)
        self.coverage = Coverage(
            self.session.preferences, self.focus, MissionInks(self.session, self)
        )
        self.view.insertWidget(1, self.coverage)
        self.view.setSizes([540, 110, 350])
        self.coverage.hide()
        self.draw_button = tool_button(tr("Draw a route"), tr("Click its points on the map"))
        self.draw_button.setCheckable(True)
        self.draw_button.toggled.connect(self._set_drawing)
        self.view.map.tools.addSpacing(8)
        self.view.map.tools.addWidget(self.draw_button)
        self.view.map.place_clicked.connect(self._add_point)
        self.document.changed.connect(self._show_draft)
        self.focus.time_changed.connect(self._show_vehicle)
        self.focus.row_changed.connect(self._show_swath)
        self._show_draft()
        whole = QWidget()
        self._drawing_hint = label(look="note")
        self._drawing_hint.hide()
        stack(self.view, self._drawing_hint, parent=whole).setStretch(0, 1)
        return whole

    def show_result(self, result: Result) -> None:
        self.draw_button.setChecked(False)
        world, layers = self.view.map, {each.id: each for each in result.layers}
        self._swaths = [each for each in result.layers if each.id.startswith("swaths")]
        # Many swaths would hide the route: they grow fainter, and at last wait in the legend.
        count, ids = sum(map(len, self._swaths)), {each.id for each in self._swaths}
        world.hidden -= ids
        world.hidden |= ids if count > _SWATHS_AT_FIRST else set()
        swath = Style(opacity=0.3, fill=float(np.clip(0.6 / max(count, 1), 0.01, 0.15)), depth=-1)
        styles = {
            **{each.id: replace(swath, colour=_unowned(each)) for each in self._swaths},
            "route": Style(colours().text, 2.0, depth=2),
            "seen": Style(inks().magenta, 2.5, opacity=0.0, depth=3),
            "crossings": Style(width=1.3, depth=5),
        }
        self.view.show_result(result, styles)
        route = layers["route"]
        self._chain = Route(route.lat_deg, route.lon_deg, SPHERE).chain(_DRAWN_STEP_KM)
        self._show_draft()
        centre = unit(self._chain.up.mean(axis=0))
        half_deg = np.degrees(angle_rad(self._chain.up, centre).max())
        if half_deg < 45:
            lat_deg, lon_deg = SPHERE.lat_lon_deg(centre)
            world.look_at(float(lat_deg), float(lon_deg), max(1.1 * half_deg, 3.0))
        else:
            world.set_projection("world")
        self.coverage.show_result(result)
        self.coverage.show()
        self.focus.select(self.study.best_row(result))

    def _points_editor(self, slot: Slot) -> Editor:
        self.points_editor = PointsEditor(
            slot, tr("Type points here, or press “Draw a route” over the map")
        )
        return self.points_editor

    def _points(self) -> list[Any]:
        points = self.points_editor.value
        return list(points) if isinstance(points, list) else []

    def _set_drawing(self, is_on: bool) -> None:
        self._is_new_drawing = is_on
        hint = tr(
            "Click the route's points in order, then press Run. The first click starts anew, and "
            "Ctrl+Z takes a point back."
        )
        set_text(self._drawing_hint, hint if is_on else "")
        cursor = Qt.CursorShape.CrossCursor if is_on else Qt.CursorShape.ArrowCursor
        self.view.map.canvas.viewport().setCursor(cursor)

    def _add_point(self, lat_deg: float, lon_deg: float) -> None:
        if self.draw_button.isChecked():
            points, self._is_new_drawing = [] if self._is_new_drawing else self._points(), False
            point = {"lat_deg": round(lat_deg, 3), "lon_deg": round(lon_deg, 3)}
            with self.document.step():
                self.document.set(("route", "path"), "points")
                self.document.set(_POINTS, [*points, point])

    def _typed_deg(self) -> tuple[Floats, Floats]:
        """The typed route, unless it is wrong or is not the one in use."""
        try:
            points = [validate(Point, each) for each in self._points()]
        except InputError:
            points = []
        if self.document.get(("route", "path"), "points") != "points":
            points = []
        return np.array([each.lat_deg for each in points]), np.array([p.lon_deg for p in points])

    def _show_draft(self, path: KeyPath = ()) -> None:
        if not (overlaps(path, _POINTS) or overlaps(path, ("route", "path"))):
            return
        lat_deg, lon_deg = self._typed_deg()
        colour = colours().text
        try:
            legs = [SPHERE.lat_lon_deg(Route(lat_deg, lon_deg, SPHERE).chain(_DRAWN_STEP_KM).up)]
        except InputError:  # too few points as yet, or the form says what is wrong
            self.view.map.remove_layer("draft")
        else:
            self.view.map.set_layer(path_layer("draft", "", legs), Style(colour, 1.5, depth=1))
        waypoints = point_layer("waypoints", "", lat_deg, lon_deg)
        self.view.map.set_layer(waypoints, Style(colour, 1.0, symbol="dot", depth=4))

    def _show_swath(self, row: int) -> None:
        self.view.map.remove_layer("swath")
        for layer in self._swaths:
            if parts := [layer.part(k) for k in np.flatnonzero(layer.rows == row).tolist()]:
                swath = path_layer("swath", "", parts, kind="areas")
                style = Style(_unowned(layer), 1.5, fill=0.25)
                self.view.map.set_layer(replace(swath, satellite=layer.satellite), style)

    def _show_vehicle(self, tt_s: float) -> None:
        vehicle = self.result.scenario.settings.vehicle if self.result else None
        if not (vehicle and self._chain and tt_of(vehicle.start) <= tt_s <= tt_of(vehicle.end)):
            self.view.map.remove_layer("vehicle")
            return
        trip_tt_s = tt_of(vehicle.start), tt_of(vehicle.end)
        up = self._chain.at(np.interp([tt_s], trip_tt_s, (0, self._chain.length_km)))[1]
        place = point_layer("vehicle", "", *SPHERE.lat_lon_deg(up), names=[tr("Vehicle")])
        self.view.map.set_layer(place, Style(colours().text, 2, symbol="triangle", depth=40))


def _unowned(swaths: Layer) -> str:
    """The colour of swaths that have no satellite's. The usual one would be lost in the oval."""
    return "" if swaths.satellite else inks().violet

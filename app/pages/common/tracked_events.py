"""The page of a study whose events have tracks: passes, conjunctions and situations."""

from dataclasses import replace
from typing import ClassVar

import numpy as np
from PySide6.QtWidgets import QWidget

from app.export.colours import owner_of
from app.pages.common.page import StudyPage
from app.pages.common.results import MapAndTables
from app.scene.style import Style
from app.state.language import shown
from app.state.theme import colours
from app.widgets.plots.event_panel import EventPanel
from core.base.arrays import Floats, angle_rad
from core.base.heights import split_height
from core.base.layer import Layer, path_layer, point_layer
from core.earth.celestial import direction, latitude_deg, longitude_deg
from core.results.columns import MOST_NAMED
from core.results.event import track_times, track_values
from core.results.result import Result
from core.scenario.model import satellite_colours

_CLEAR_TRACKS = 100  # more than so many are drawn fainter


class TrackedEventsPage(StudyPage):
    """Dots follow the time cursor along the selected event. With `has_curve`, so does a plot."""

    has_curve: ClassVar[bool] = True

    def curve_label(self, result: Result) -> str:
        return ""

    def beside_map(self) -> QWidget | None:
        return self.panel

    def build_results(self) -> QWidget:
        self._tt_s: Floats = np.empty(0)
        self._tracks: dict[str, tuple[Floats, Floats]] = {}
        self._owners: dict[str, str] = {}
        self.panel = None
        if self.has_curve:
            self.panel = EventPanel(self.session.preferences, self.focus, "")
            self.panel.zoom_button.clicked.connect(self._zoom_to_event)
        self.view = MapAndTables(
            self.session,
            self.focus,
            self.tabs,
            beside=self.beside_map(),
            has_timeline=True,
        )
        self.view.map.follow_selection()
        self.focus.row_changed.connect(self._show_event)
        self.focus.time_changed.connect(self._move_dots)
        return self.view

    def show_result(self, result: Result) -> None:
        opacity = float(np.clip(np.sqrt(_CLEAR_TRACKS / max(len(result.table()), 1)), 0.15, 0.8))
        styles = {
            "peaks": Style(depth=5),
            "zones": Style(opacity=0.6, fill=0.12, depth=4),
        }
        for layer in result.layers:
            if layer.id.startswith("tracks_"):
                styles[layer.id] = Style(opacity=opacity)
            elif split_height(layer.id)[0].startswith("observed_"):
                styles[layer.id] = Style(opacity=opacity, is_dashed=True)
            elif layer.id.startswith("footprints_"):
                styles[layer.id] = Style(opacity=opacity, fill=0.05, depth=-1)
                self.view.map.hidden.add(layer.id)
        names = satellite_colours(result.scenario)
        self._owners = {each.id: owner_of(each, names) for each in result.layers}
        self.view.show_result(_without_a_crowd_in_the_legend(result), styles)
        if self.panel:
            self.panel.plot.set_labels("", shown(self.curve_label(result)))
        self.focus.select(self.study.best_row(result))

    def _show_event(self, row: int) -> None:
        world, result = self.view.map, self.result
        for id in ("footprint", "outline", *(f"dot_{each}" for each in self._tracks)):
            world.remove_layer(id)
        self._tracks = {}
        if row < 0 or not result:
            if self.panel:
                self.panel.clear()
            return
        self._tt_s = track_times(result, row)
        for layer in result.layers:
            if (part := _part_of(layer, row)) and layer.kind == "lines":
                self._tracks[layer.id] = part
            elif part and layer.kind == "areas":
                footprint = path_layer("footprint", "", [part], kind="areas")
                footprint = replace(footprint, satellite=self._owners[layer.id])
                world.set_layer(footprint, Style(width=1.5, fill=0.25, depth=15))
        # Among thousands of tracks, a thicker line alone would not stand out.
        outline = path_layer("outline", "", self._tracks.values())
        world.set_layer(outline, Style(colours().text, 4.5, depth=19))
        if self.panel:
            values = track_values(result, row)
            self.panel.show_event(self._tt_s, values, self._tt_s[0], self._tt_s[-1])
        self._move_dots(self.focus.tt_s)

    def _move_dots(self, tt_s: float) -> None:
        for id, track in self._tracks.items():
            # Times in a table are rounded to the microsecond.
            if self._tt_s[0] - 1e-3 <= tt_s <= self._tt_s[-1] + 1e-3:
                up = np.array([[np.interp(tt_s, self._tt_s, x) for x in direction(*track).T]])
                dot = point_layer(f"dot_{id}", "", latitude_deg(up), longitude_deg(up))
                dot = replace(dot, satellite=self._owners[id])
                self.view.map.set_layer(dot, Style(width=2, symbol="dot", depth=40))
            else:
                self.view.map.remove_layer(f"dot_{id}")

    def _zoom_to_event(self) -> None:
        if self._tracks:
            lat_deg, lon_deg = next(iter(self._tracks.values()))
            middle = len(lat_deg) // 2
            up = direction(lat_deg, lon_deg)
            reach_deg = np.degrees(np.nanmax(angle_rad(up, up[middle]), initial=0))
            self.view.map.look_at(lat_deg[middle], lon_deg[middle], min(5 + 1.3 * reach_deg, 60))


def _without_a_crowd_in_the_legend(result: Result) -> Result:
    """A constellation's entries would leave no room for the map, and their colours repeat."""
    if len({each.satellite for each in result.layers if len(each)} - {""}) <= MOST_NAMED:
        return result
    layers = (replace(e, label="") if e.id.startswith("tracks_") else e for e in result.layers)
    return replace(result, layers=tuple(layers))


def _part_of(layer: Layer, row: int) -> tuple[Floats, Floats] | None:
    parts = np.flatnonzero(layer.rows == row)
    return layer.part(int(parts[0])) if len(parts) else None

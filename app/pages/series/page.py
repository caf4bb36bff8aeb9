"""The page: the frame or the mosaic at the cursor, beside the keogram and the curves."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtCore import QPoint
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QImage, QPainter
from PySide6.QtWidgets import QSizePolicy, QTabWidget, QWidget

from app.forms.sections import section_slot
from app.pages.common.page import StudyPage
from app.pages.series.forms import ROOT, SettingsForm, take_files
from app.pages.series.frame import FrameView
from app.pages.series.plots import SCALE, Plots
from app.scene.drape import Drape, Reader
from app.scene.mission.errand import Errand
from app.scene.style import Style
from app.scene.view import MapView
from app.state.formatting import time_text
from app.state.jobs import Job
from app.state.language import shown, tr
from app.state.theme import series_colour
from app.widgets.basic import Choice, side_by_side, split, stack
from app.widgets.plots.colour_bar import Levels
from app.widgets.plots.pictures import image_of
from core.base.arrays import Floats
from core.base.errors import InputError
from core.base.names import short_name
from core.base.progress import Progress
from core.earth.time import as_datetime, tt_from_utc, tt_of, utc_from_tt
from core.results.charts import Chart
from core.results.result import Result
from core.studies.registry import charts_of

if TYPE_CHECKING:
    from core.studies.series.replay import Replay

Read = tuple[int, list[Any]]
"""The index of the source's frame, and each camera's image or None."""

_PASS_S = 300.0
_NOTHING = np.full((1, 1), np.nan)


class Page(StudyPage):
    def build_settings(self) -> QWidget:
        return SettingsForm(section_slot(self.session, ROOT))

    def build_results(self) -> QWidget:
        self.replay: Replay | None = None
        self._read: Read | None = None
        self._is_waiting = False
        self.frame, self.map = (
            FrameView(self.session.preferences),
            MapView(self.session, self.focus),
        )
        self.frame.path_drawn.connect(self._take_path)
        self.frame.box_drawn.connect(self._take_box)
        self.frame.pane.bar.dragged.connect(self._set_levels)
        for button in (self.frame.path_button, self.frame.box_button):
            button.setEnabled(self.session.may_run)
        self.map.hidden |= {"night", "oval"}
        self.sky = QTabWidget(documentMode=True)
        self.sky.addTab(self.frame, tr("Image"))
        self.sky.addTab(self.map, tr("Map"))
        self.sky.currentChanged.connect(self._fit_tabs)
        self._fit_tabs()
        self.plots = Plots(self.session.preferences, self.focus)
        self.plots.hovered.connect(self._point_at)
        self.keograms, self.curves = Choice(), Choice()
        for choice, name in ((self.keograms, tr("Keogram")), (self.curves, tr("Curve"))):
            choice.setAccessibleName(name)
            choice.activated.connect(self._show_plots)
        choices = side_by_side(self.keograms, self.curves, spacing=4)
        stack(choices, self.plots, parent=(right := QWidget()), spacing=2)
        self._top = split((self.sky, 440), (right, 700))
        self._results = split((self._top, 520), (self.tabs, 120), down=True)
        self._results.setStretchFactor(0, 1)
        self._results.hide()
        self._preparing: Job | None = None
        self._reading: Errand[Read] = Errand(self, self.session.jobs)
        self._reading.done.connect(self._follow)
        self.focus.time_changed.connect(self._follow)
        self.export_menu.addSeparator()
        self.export_menu.addAction(tr("Animation of the frame and the plots…"), self.ask_animation)
        self.setAcceptDrops(True)
        stack(self._results, parent=(side := QWidget()))
        return side

    def pictured(self) -> Mapping[str, QWidget]:
        return {tr("The frame at the time cursor"): self.frame.pane}

    def show_result(self, result: Result) -> None:
        def prepare(progress: Progress) -> "Replay":
            from core.studies.series.replay import Replay  # the window starts without numba

            return Replay(result, progress)

        self.replay = self.map.content.drape = None
        self._is_waiting = True
        if self._preparing:
            self._preparing.cancel()
        self._preparing = self.session.jobs.start(prepare)
        self._preparing.succeeded.connect(self._show_replay)
        self._preparing.refused.connect(self._show_no_frames)
        for id in ("guides", "footpoints"):
            self.frame.pane.put(id, [])
        self.frame.pane.show_image(_NOTHING, tr("Reading the frames"), (0, 1))
        keograms, curves = self._charts()
        _offer(self.keograms, [shown(each.label) for each in keograms])
        every = [tr("All curves")] if len(curves) > 1 else []
        _offer(self.curves, [*(shown(each.label) for each in curves), *every])
        self._results.show()
        self._show_plots()
        self._show_layers(result)
        times = result.table()["time"]
        if not tt_of(times[0]) <= self.focus.tt_s <= tt_of(times[-1]):
            self.focus.select(max(self.study.best_row(result), 0))

    def ask_animation(self) -> None:
        self.map.save_menu.ask_span(self.picture)

    def picture(self) -> QImage | None:
        """The frame or the map beside the plots; None while the frame is being read."""
        is_map = self.sky.currentWidget() is self.map
        left = self.map.save_menu.frame() if is_map else image_of(self.frame.pane.tools.parts(), 1)
        if not left or self._is_waiting:
            return None
        right = image_of(self.plots.plots[0].tools.parts(), 1)
        image = QImage(
            left.width() + right.width(), max(left.height(), right.height()), left.format()
        )
        image.fill(self.palette().base().color())
        with QPainter(image) as painter:
            painter.drawImage(QPoint(), left)
            painter.drawImage(QPoint(left.width(), 0), right)
        return image

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _names_in(event):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        take_files(self.document, (ROOT, "source"), _names_in(event))

    def _fit_tabs(self) -> None:
        """The map's tools need room only while they are in front."""
        is_map, policy = self.sky.currentWidget() is self.map, QSizePolicy.Policy
        self.map.setSizePolicy(policy.Preferred if is_map else policy.Ignored, policy.Preferred)

    def _charts(self) -> tuple[list[Chart], list[Chart]]:
        assert self.result
        charts = charts_of(self.result)
        curves = [each for each in charts if each.kind in ("lines", "points")]
        return [each for each in charts if each.kind == "keogram"], curves

    def _show_plots(self) -> None:
        assert self.result
        (keograms, curves), chosen = self._charts(), self.curves.currentIndex()
        keogram = keograms[self.keograms.currentIndex()]
        self.plots.show_keogram(self.result, keogram, curves[chosen : chosen + 1] or curves)

    def _show_layers(self, result: Result) -> None:
        height_km = result.scenario.settings.source.height_km
        styles = {
            "views": Style(series_colour(0), 1.0, height_km=height_km),
            "keogram": Style(series_colour(1), 1.5, depth=11, height_km=height_km),
            "footpoints": Style(series_colour(3), 1.5, depth=11, height_km=height_km),
            "stations": Style(symbol="triangle", depth=12),
        }
        self.map.show_layers(result.layers, styles)
        rims = result.layers[0]
        middle = np.exp(1j * np.radians(rims.lon_deg)).mean()
        lat_deg, across = (
            float(rims.lat_deg.mean()),
            np.angle(np.exp(1j * np.radians(rims.lon_deg)) / middle, True),
        )
        half_deg = 0.6 * max(np.ptp(rims.lat_deg), np.ptp(across) * np.cos(np.radians(lat_deg)), 1)
        self.map.look_at(lat_deg, float(np.angle(middle, True)), half_deg)

    def _show_no_frames(self, error: InputError) -> None:
        """A saved run keeps its keogram and its tables when its files are gone."""
        self._is_waiting = False
        self.frame.pane.set_title(shown(error.problems[0].text))

    def _show_replay(self, replay: "Replay") -> None:
        assert self.result
        self.replay, self._read = replay, None
        self.frame.show_guides(self.result, replay)
        self.map.content.drape = Drape(self._reader_of, replay.eyes[0].height_km, SCALE)
        self._follow()

    def _follow(self) -> None:
        """In play the frames that are wanted run ahead, so the latest that are read are shown."""
        if not ((replay := self.replay) and (drape := self.map.content.drape)):
            return
        frames, tt_s = replay.frames_at(self.focus.tt_s), self.focus.tt_s
        read = self._reading.get((replay, frames), lambda _: (frames[0], replay.images_at(tt_s)))
        self._is_waiting = drape.is_waiting = read is None
        read = read or next((each for key, each in self._reading.kept() if key[0] is replay), None)
        if read and read is not self._read:
            self._read = read
            self._show_frame(replay, read[0], read[1][0])
            self._renew_map()

    def _show_frame(self, replay: "Replay", index: int, image: Any) -> None:
        assert self.result
        name, passes = replay.eyes[0].station.name, []
        title = tr("{name} has no frame at this time", name=name)
        if image is not None:
            series, unit = replay.series[0], self.result.table("cameras")["unit"][0]
            time = time_text(as_datetime(utc_from_tt(series.tt_s[index])), self.session.preferences)
            title = " · ".join(filter(None, (name, time, shown(unit))))
            passes = self._passes(name, replay.eyes[0].middles_tt_s(series)[index])
        self.frame.pane.show_image(
            _NOTHING if image is None else image, title, replay.levels[0], SCALE
        )
        self.frame.show_footpoints(passes)

    def _passes(self, camera: str, tt_s: float) -> list[tuple[str, str, Floats, Floats]]:
        assert self.result
        found = []
        for rows in (each for each in self.result.tables if each.id in ("footpoints", "sights")):
            apart_s = np.where(
                rows["camera"] == camera, np.abs(tt_from_utc(rows["time"]) - tt_s), np.inf
            )
            pixels = np.array([rows["row"], rows["col"]])
            for row in np.flatnonzero(apart_s < 1e-4):
                name = rows["satellite"][row]
                track = pixels[:, (rows["satellite"] == name) & (apart_s < _PASS_S)]
                found.append((rows.id, short_name(name), pixels[:, row], track))
        return found

    def _set_levels(self, levels: Levels) -> None:
        if self.replay:
            self.replay.set_levels(levels)
            self._renew_map()

    def _renew_map(self) -> None:
        if drape := self.map.content.drape:
            drape.renew()
            self.map.content.changed.emit()

    def _reader_of(self, lat_deg: Floats, lon_deg: Floats) -> Reader:
        assert self.replay
        replay, mosaic = self.replay, self.replay.mosaic(lat_deg, lon_deg)
        return lambda: mosaic.of(self._read[1], replay.levels) if self._read else lat_deg * np.nan

    def _point_at(self, row: int) -> None:
        assert self.result
        line = self.result.table("keogram")
        self.frame.pane.point_at(
            *((line["row"][row], line["col"][row]) if row >= 0 else (np.nan,) * 2)
        )

    def _take_path(self, corners: list[list[float]]) -> None:
        self.document.set((ROOT, "keogram"), {"along": "path", "path": corners})
        self.run()

    def _take_box(self, corners: list[list[float]]) -> None:
        rows, cols = (sorted(each) for each in zip(*corners, strict=True))
        boxes = self.document.items((ROOT, "boxes"))
        self.document.set((ROOT, "boxes"), [*boxes, {"rows": rows, "cols": cols}])
        self.run()


def _offer(choice: Choice, texts: list[str]) -> None:
    chosen = choice.currentText()
    choice.clear()
    choice.addItems(texts)
    choice.setCurrentIndex(max(choice.findText(chosen), 0))
    choice.setVisible(len(texts) > 1)


def _names_in(event: QDropEvent) -> list[str]:
    names = (url.toLocalFile() for url in event.mimeData().urls())
    return [name for name in names if name and not name.lower().endswith(".toml")]

"""The triangulation's form, and its result as heights, slices, a globe and the frames."""

from collections.abc import Mapping

import numpy as np
from PySide6.QtWidgets import QTabWidget, QWidget

from app.forms.fields import Editor, Slot
from app.forms.model_form import EditorFactory, ListEditor, ModelForm
from app.pages.common.page import StudyPage
from app.pages.triangulation.heights import Heights
from app.pages.triangulation.slices import Slices
from app.scene.glow import Cloud, GlowScene
from app.scene.style import Style
from app.state.language import shown, tr
from app.widgets.basic import side_by_side, split
from app.widgets.plots.image_view import ImageView, levels_of
from core.earth.ellipsoid import itrs_from_geodetic
from core.earth.time import tt_from_utc
from core.results.result import Result
from core.studies.registry import charts_of
from core.studies.triangulation import UNUSED_OF_A_VIEW

_DIMMEST_SHARE = 0.01


def _view_form(slot: Slot) -> Editor:
    keys = [key for key in slot.kind.model_fields if key not in UNUSED_OF_A_VIEW]
    return ModelForm(slot, keys=keys)


def _cloud(result: Result) -> Cloud:
    arrays = result.arrays
    emission = arrays["emission"]
    cells = np.nonzero(emission > _DIMMEST_SHARE * emission.max())
    lat_deg, lon_deg = (
        arrays[f"emission_{each}_deg"][cells].astype(float) for each in ("lat", "lon")
    )
    points_km = itrs_from_geodetic(lat_deg, lon_deg, arrays["emission_height_km"][cells[0]])
    steps_km = (np.diff(arrays[f"emission_{each}_km"])[0] for each in ("height", "across", "along"))
    return Cloud(points_km, emission[cells], arrays["constrained"][cells], max(map(abs, steps_km)))


class Page(StudyPage):
    def editors(self) -> Mapping[str, EditorFactory]:
        return {"views": lambda slot: ListEditor(slot, _view_form)}

    def build_results(self) -> QWidget:
        preferences, whole = self.session.preferences, QWidget()
        self.heights, self.slices = Heights(preferences, self.focus), Slices(preferences)
        self.map, self._frames = GlowScene(self.session, self.focus), QWidget()
        self.map.hidden |= {"oval", "mission/footprints", "parts"}  # they would outshine the volume
        self.frames: list[ImageView] = []
        self._frames_row = side_by_side(parent=self._frames)
        self.pictures = QTabWidget(documentMode=True)
        self.pictures.addTab(self.heights, tr("Height"))
        self.pictures.addTab(self.slices, tr("Volume"))
        self.pictures.addTab(self.map, tr("Globe"))
        self.pictures.addTab(self._frames, tr("Images"))
        self._body = split((self.pictures, 680), (self.tabs, 320), down=True)
        side_by_side(self._body, parent=whole)
        self._body.hide()
        return whole

    def pictured(self) -> Mapping[str, QWidget]:
        return {tr("The frames laid together"): self.heights.laid, tr("Volume"): self.slices}

    def show_result(self, result: Result) -> None:
        has_volume = "emission" in result.arrays
        self.pictures.setTabVisible(0, "laid" in result.arrays)
        self.pictures.setTabVisible(1, has_volume)
        self.heights.show_result(result)
        if has_volume:
            self.slices.show_result(result)
        self._show_frames(result)
        height_km = float(np.nan_to_num(result.table()["height_km"][0]))
        styles = {
            "parts": Style(opacity=0.25, fill=0, height_km=height_km),
            "crest": Style(width=0.8, symbol="dot", height_km=height_km),
        }
        self.map.show_layers(result.layers, styles)
        self.map.show_cloud(_cloud(result) if has_volume else None)
        self.focus.set_time(float(tt_from_utc(result.table("views")["time"][0])))
        self.focus.select(0)
        if self._body.isHidden():
            self._body.show()
            self._body.setSizes([680, 320])

    def _show_frames(self, result: Result) -> None:
        for each in self.frames:
            each.setParent(None)
            each.deleteLater()
        charts = [each for each in charts_of(result) if each.colour.startswith("view_")]
        self.frames = [ImageView(self.session.preferences) for _ in charts]
        for view, chart in zip(self.frames, charts, strict=True):
            values = result.arrays[chart.colour]
            view.shape = values.shape[0], values.shape[1]
            title = ", ".join(filter(None, (chart.label, shown(chart.unit))))
            view.show_image(values, title, levels_of(values))
            self._frames_row.addWidget(view)

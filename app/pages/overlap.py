"""The page of the overlap study."""

import sys
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QWidget

from app.pages.common.page import StudyPage
from app.pages.common.results import MapAndTables
from app.pages.common.sequels import SequelButtons
from app.scene.mission.moment import Flying
from app.scene.style import Style
from app.state.language import tr
from app.widgets.basic import stack
from app.widgets.plots.event_panel import EventPanel
from core.base.arrays import floats
from core.base.errors import InputError
from core.earth.time import tt_from_utc
from core.results.result import Result

if TYPE_CHECKING:
    from core.studies.overlap.replay import Replay

_DRAWN_WITHIN_MS = 200


def _rehearse(result: Result) -> None:
    """Load the kernels that showing an event needs."""
    from core.studies.overlap.replay import Replay

    replay, tt_s = Replay(result), tt_from_utc(result.table()["peak_time"][:1])
    replay.geometry.overlap(tt_s)
    _flying(replay, tt_s[0])


def _flying(replay: "Replay", tt_s: float) -> list[Flying]:
    from app.scene.mission.flights import flying

    pairs = zip(
        replay.geometry.platforms, replay.geometry.outlines_itrs_km(floats(tt_s)), strict=True
    )
    return [flying(each, tt_s, rings_km[0], replay.geometry.layer_km) for each, rings_km in pairs]


class Page(StudyPage):
    choices = (("darkness", "of"),)
    opens_form = False

    def build_results(self) -> QWidget:
        self._replay: Replay | None = None
        self.panel = EventPanel(self.session.preferences, self.focus, tr("Overlap, %"))
        self.panel.zoom_button.clicked.connect(self._zoom_to_event)
        beside = QWidget()
        stack(self.panel, SequelButtons(self), parent=beside).setStretch(0, 1)
        self.view = MapAndTables(
            self.session, self.focus, self.tabs, beside=beside, has_timeline=True
        )
        self.view.map.hidden |= {"footprints_1", "footprints_2", "tracks_1", "tracks_2"}
        self.view.map.follow_selection()
        self.focus.row_changed.connect(self._show_event)
        self.view.map.content.replay = self._replayed
        return self.view

    def show_result(self, result: Result) -> None:
        styles = {
            "shadow_tracks": Style(opacity=0.2, depth=-1),
            "overlap_tracks": Style(opacity=0.6),
            "peaks": Style(width=1.3, depth=5),
        }
        styles |= dict.fromkeys(("footprints_1", "footprints_2"), Style(opacity=0.5, fill=0.1))
        layer_km = result.scenario.settings.outlooks(result.scenario)[0].height_km
        styles = {id: replace(each, height_km=layer_km) for id, each in styles.items()}
        self._replay = None
        self.view.show_result(result, styles)
        if not len(result.table()):
            return
        if "core.studies.overlap.replay" in sys.modules:
            self._start_replay()
        else:  # a saved run, before any was computed: it is drawn first, and the kernels follow
            QTimer.singleShot(_DRAWN_WITHIN_MS, self, self._load_kernels)

    def _load_kernels(self) -> None:
        if (result := self.result) is None:
            return
        job = self.session.jobs.start(lambda _: _rehearse(result))
        job.succeeded.connect(self._start_replay)
        job.refused.connect(self._start_replay)  # which meets the same error, and shows it

    def _start_replay(self) -> None:
        from core.studies.overlap.replay import Replay  # the window starts without numba

        if not self.result or not len(self.result.table()):
            return
        try:
            self._replay = Replay(self.result)
        except InputError as error:  # an attitude file of a saved run is gone
            self.refuse(error)
        self.view.map.content.refresh()
        if self.focus.row < 0:
            self.focus.select(self.study.best_row(self.result))
        else:
            self._show_event(self.focus.row)

    def _show_event(self, row: int) -> None:
        if row < 0 or not self._replay or not self.result:
            self.panel.clear()
            return
        from core.studies.overlap.event import curve_times

        events = self.result.table()
        start_s, end_s = tt_from_utc(np.array([events["start_time"][row], events["end_time"][row]]))
        tt_s = curve_times(self._replay.window_tt_s(start_s, end_s), [start_s, end_s])
        shares_pct = self._replay.geometry.overlap(tt_s).pct
        self.panel.show_event(tt_s, shares_pct, start_s, end_s, "overlap_pct")

    def _replayed(self, tt_s: float) -> list[Flying]:
        """In and around any event, the scene shows the pair as the search saw it."""
        if not self._replay or not self._replay.covers(tt_s):
            return []
        return _flying(self._replay, tt_s)

    def _zoom_to_event(self) -> None:
        if self.result:
            events, row = self.result.table(), self.focus.row
            self.view.map.look_at(events["lat_deg"][row], events["lon_deg"][row])

"""The side of the page that shows the chosen pictures until they have been run."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QTimer, Signal
from PySide6.QtWidgets import QPushButton, QStackedWidget, QWidget

from app.pages.conjugation.forms import ROOT, ask_for_stars, table_at
from app.pages.conjugation.picture.by_hand import ByHand
from app.pages.conjugation.picture.facts import Facts
from app.pages.conjugation.picture.glimpse import FRAME_KEYS, Glimpse, glimpse_of, stars_of
from app.state.jobs import Job
from app.state.language import shown, tr
from app.state.session import Session
from app.widgets.basic import error_text, label, set_text, side_by_side, stack
from app.widgets.plots.image_view import ImageView, levels_of
from core.base.errors import InputError
from core.base.model import validate
from core.optics.cameras.lens import Lens
from core.studies.conjugation.roles import ROLES
from core.studies.conjugation.settings import Settings

_TYPING_MS = 200
_RED_NM = (625, 640)
_USUAL_HEIGHT_KM = 110.0
_LOWEST_ON_MAP_DEG = 10.0


class PictureSide(QWidget):
    """The fields and the buttons are about the channel `role`."""

    run_wanted = Signal(bool)  # and whether to go on to the map

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._document, self.role = session, session.document, "source"
        self.glimpses: dict[str, Glimpse] = {}
        self._waiting: Callable[[], None] | None = None
        self._asked: dict[str, Any] = {}
        self._jobs: dict[str, Job] = {}
        self.panes = {role: ImageView(session.preferences) for role in ROLES}
        self.by_hand, self.facts, plain = ByHand(session), Facts(session), QWidget()
        side_by_side(*self.panes.values(), parent=plain, spacing=6)
        self._pile = QStackedWidget()
        self._pile.addWidget(plain)
        self._pile.addWidget(self.by_hand)
        self.problem = label(look="problem")
        self.problem.hide()
        self.map_button = QPushButton(tr("Lay it on the map"))
        self.map_button.setToolTip(tr("A lens that is not known is first found from the stars"))
        self.map_button.clicked.connect(self._lay_on_map)
        self.stars_button = QPushButton(tr("Find the lens from the stars"))
        self.stars_button.clicked.connect(self.find_lens)
        self.hand_button = QPushButton(tr("Show stars by hand"))
        self.hand_button.setCheckable(True)
        self.hand_button.toggled.connect(self._show_role)
        self._tools = QWidget(enabled=session.may_run)
        buttons = side_by_side(
            self.map_button, self.stars_button, self.hand_button, None, spacing=8
        )
        stack(self.facts, buttons, parent=self._tools, spacing=5)
        stack(self.problem, self._pile, self._tools, parent=self, spacing=5).setStretch(1, 1)
        self._timer = QTimer(self, singleShot=True, interval=_TYPING_MS)
        self._timer.timeout.connect(self.refresh)

    def follow(self) -> None:
        """Refresh, once the typing has paused."""
        self._timer.start()

    def refresh(self) -> None:
        self._timer.stop()
        time = self._document.get((ROOT, "time"))
        for role, pane in self.panes.items():
            channel = table_at(self._document, (ROOT, role))
            typed = {key: channel[key] for key in FRAME_KEYS if key in channel}
            if self._is_new(role, (typed, time)):
                self.glimpses.pop(role, None)
                if "file" in typed:
                    job = self._start(role, partial(glimpse_of, typed, time))
                    job.succeeded.connect(partial(self._show_glimpse, role))
                    job.refused.connect(partial(self._refuse, role))
            if "file" not in typed:
                pane.hide()
        self._show_role()

    def find_lens(self) -> None:
        if self._is_complete(self.find_lens):
            self._ask_for_stars()
            self.run_wanted.emit(False)

    def _is_new(self, name: str, asked: object) -> bool:
        is_new, self._asked[name] = self._asked.get(name) != asked, asked
        if is_new and name in self._jobs:
            self._jobs.pop(name).cancel()
        return is_new

    def _start(self, name: str, work: Any) -> Job:
        self.problem.hide()
        self._jobs[name] = self._session.jobs.start(work)
        return self._jobs[name]

    def _show_glimpse(self, role: str, glimpse: Glimpse) -> None:
        self.glimpses[role], pane = glimpse, self.panes[role]
        pane.shape, title = glimpse.shape, f"{shown(ROLES[role])} · {shown(glimpse.name)}"
        pane.show_image(glimpse.values, title, levels_of(glimpse.values))
        pane.show()
        self._show_role()
        if role == self.role and (waiting := self._waiting):
            self._waiting = None
            waiting()
        elif role == self.role and self._tools.isVisible() and not self._is_typing():
            self.facts.ask_for_the_rest()

    def _is_typing(self) -> bool:
        return bool(getattr(self.window().focusWidget(), "isModified", bool)())

    def _refuse(self, role: str, error: InputError) -> None:
        self._waiting = None
        self.panes[role].hide()
        set_text(self.problem, f"{shown(ROLES[role])}: {error_text(error)}")

    def _show_role(self) -> None:
        glimpse, channel = self.glimpses.get(self.role), table_at(self._document, (ROOT, self.role))
        self._tools.setVisible("file" in channel and channel.get("camera") != "satellite")
        if not glimpse:
            return
        self.facts.show_facts(self.role, glimpse)
        self._pile.setCurrentIndex(self.hand_button.isChecked())
        if self.hand_button.isChecked():
            self.by_hand.show_frame(self.role, glimpse)
            place_deg, time = self.facts.place_deg, self.facts.taken
            if place_deg and time and self._is_new("sky", (glimpse, place_deg, time)):
                job = self._start("sky", partial(stars_of, glimpse, place_deg, time))
                job.succeeded.connect(self.by_hand.show_sky)

    def _is_complete(self, again: Callable[[], None]) -> bool:
        """Whether the site and the time are known. A frame that is being read is waited for."""
        self.facts.commit()
        self.refresh()
        if self.role not in self.glimpses:
            self._waiting = again
            return False
        return not self.facts.ask_for_the_rest()

    def _ask_for_stars(self) -> None:
        glimpse = self.glimpses.get(self.role)
        ask_for_stars(self._document, self.role, glimpse.time_in_series if glimpse else None)

    def _lay_on_map(self) -> None:
        """What the user has not set gets the values that suit one picture of the aurora."""
        if not self._is_complete(self._lay_on_map):
            return
        document, path = self._document, (ROOT, self.role)
        channel, glimpse = table_at(document, path), self.glimpses.get(self.role)
        with document.step(tr("lay the picture on the map")):
            if _is_guess(channel.get("lens")):
                self._ask_for_stars()
            if self.role == "source" and not document.get((ROOT, "target", "file")):
                nm = channel.get("wavelength_nm") or (glimpse and glimpse.header.wavelength_nm)
                is_red = isinstance(nm, int | float) and _RED_NM[0] <= nm <= _RED_NM[1]
                if not is_red and channel.get("height_km") == Settings().source.height_km:
                    document.set((*path, "height_km"), _USUAL_HEIGHT_KM)
                if not document.get((*path, "lens", "min_elevation_deg")):
                    document.set((*path, "lens", "min_elevation_deg"), _LOWEST_ON_MAP_DEG)
        self.run_wanted.emit(True)


def _is_guess(typed: object) -> bool:
    try:
        return validate(Lens, typed or {}).is_guess
    except InputError:
        return False  # the run will mark it

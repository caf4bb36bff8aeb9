"""The main window of a signed-in user."""

import contextlib
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QPushButton, QWidget

from app.pages.common.page import StudyPage
from app.state.language import tr
from app.state.view_choices import view_choices
from app.widgets.basic import label, show_error, side_by_side
from app.window.main import MainWindow
from app.workspace.banner import Banner
from app.workspace.layout import Layout
from app.workspace.login import Carried, Login
from app.workspace.profiles import ProfileBox
from app.workspace.prompts import confirm, reasons, tell
from core.base.errors import InputError
from core.studies.registry import STUDIES

_LOOK_AGAIN_MS = 200
_PROFILE_PX = 240


class WorkspaceWindow(MainWindow):
    """Its signals ask `Commands` for a dialog, or `Program` for another window in its place."""

    runs_wanted, save_wanted = Signal(), Signal()
    closed = Signal()
    rebuild_wanted = Signal()
    recovery_wanted = Signal()
    sign_in_wanted = Signal()
    workspace_wanted = Signal(object, str)  # the Path or None for the same, and news for the user

    def __init__(self, login: Login) -> None:
        self.login = login
        choices = view_choices(login.session)
        choices.report = login.settings.get("report", choices.report)
        self._layout = Layout(login.settings.get("layout"), choices)
        self._save_buttons: dict[str, QPushButton] = {}
        self._is_leaving = self._keeps_layout = False
        if self._layout.study in STUDIES:
            with login.session.document.unprompted():
                login.session.document.set(("study",), self._layout.study)
        super().__init__(login.session)
        self.recent_files = [Path(each) for each in login.settings.get("recent_files", ())]
        self._layout.place(self)
        self.banner = Banner(login)
        self.body.insertWidget(0, self.banner)
        self.banner.refresh()
        self.banner.recovery_wanted.connect(self.recovery_wanted)
        self._fill_corner()
        choices.report_changed.connect(self._keep_report)
        login.inputs_replaced.connect(self._on_inputs_replaced)
        login.autosave.forked.connect(self._tell_of_fork)
        self.session.result_changed.connect(self._offer_saving)

    def take_in(self, data: dict[str, Any], name: str) -> None:
        self.login.branch(data, name)

    def build_page(self, study_id: str) -> StudyPage:
        page = super().build_page(study_id)
        self._layout.follow(page)
        if self.session.may_run:
            button = self._save_buttons[study_id] = QPushButton(tr("Save run"))
            button.clicked.connect(self.save_wanted)
            page.header.insertWidget(page.header.indexOf(page.export_button), button)
            self._offer_saving(study_id)
        return page

    def set_file(self, path: Path | None) -> None:
        super().set_file(path)
        if path:
            self.login.remember({"recent_files": list(map(str, self.recent_files))})

    def refuse(self, error: InputError) -> None:
        self.login.note(error)
        show_error(self, InputError(reasons(error)))

    def carried(self) -> Carried:
        session = self.session
        return Carried(
            session.document.data, session.results, self.login.autosave.target, self.file
        )

    def rebuild(self) -> None:
        """Ask for a new window, as soon as no job would be lost with this one."""
        if self.session.jobs.is_busy:
            self.say(tr("The settings will apply when the work in progress ends."))
            QTimer.singleShot(_LOOK_AGAIN_MS, self, self.rebuild)
        else:
            self.rebuild_wanted.emit()

    def reset_layout(self) -> None:
        self._keeps_layout = True
        self.login.remember({"layout": {"study": self.studies.study_id}})
        self.rebuild()

    def once_kept(self, then: Callable[[], object]) -> None:
        """Go on once the inputs are saved, or the user agrees to lose them."""
        try:
            self.login.autosave.flush()
        except InputError as error:
            self.login.note(error)
            text = tr(
                "Your latest changes are not saved. {why}\n\n"
                "To keep them, cancel and use File › Save as.",
                why=reasons(error),
            )
            confirm(
                self, tr("Discard the changes"), text, partial(QTimer.singleShot, 0, self, then)
            )
            return
        then()

    def leave(self) -> None:
        """Close with no question asked."""
        if self._is_leaving:
            return
        self._is_leaving = True
        self.login.autosave.stop()
        self.session.clock.set_playing(False)
        self.session.jobs.shut_down()
        if not self._keeps_layout and not self.login.trouble:
            with contextlib.suppress(InputError):
                layout = self._layout.stored(self, self.studies.study_id)
                self.login.workspace.settings.update({"layout": layout})
        for each in self.findChildren(QWidget):
            if each.isWindow():
                each.hide()
        self.hide()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self._is_leaving:
            self.once_kept(self._quit)
        event.setAccepted(self._is_leaving)

    def _quit(self) -> None:
        self.leave()
        self.closed.emit()

    def _fill_corner(self) -> None:
        self.profile_box = ProfileBox(self.login)
        runs = QPushButton(tr("Saved runs…"))
        runs.clicked.connect(self.runs_wanted)
        self.profile_box.setFixedWidth(_PROFILE_PX)
        corner, title = QWidget(self.menuBar()), label(tr("Profile"), "muted", wrap=False)
        row = side_by_side(title, self.profile_box, runs, parent=corner, spacing=6)
        row.setContentsMargins(0, 1, 8, 1)
        self.menuBar().setCornerWidget(corner)

    def _keep_report(self, choice: dict[str, Any]) -> None:
        self.login.remember({"report": choice})

    def _offer_saving(self, study_id: str) -> None:
        if button := self._save_buttons.get(study_id):
            # It takes the place of Examples: both would cut a Russian title beside the editor.
            button.setVisible(study_id in self.session.results)

    def _on_inputs_replaced(self) -> None:
        self.set_file(None)  # or Save would write another profile over the file
        self.show_study(self.session.document.study)

    def _tell_of_fork(self) -> None:
        text = tr(
            "Another copy of the program has changed or deleted this profile. Your changes are "
            "kept in the profile “{name}”.",
            name=self.login.autosave.target.name,
        )
        tell(self, tr("Profile"), text)

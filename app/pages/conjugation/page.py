"""The page: the form, the viewer, the pinned pixels and the exports."""

from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QFileDialog, QMenu, QPushButton, QStackedWidget, QWidget

from app.forms.fields import Slot
from app.forms.sections import section_slot
from app.pages.common.page import StudyPage
from app.pages.conjugation.forms import (
    ROOT,
    SettingsForm,
    ask_for_image,
    swap,
    take_image,
)
from app.pages.conjugation.frames import FrameFollower
from app.pages.conjugation.lens_form import LensEditor
from app.pages.conjugation.look import Look
from app.pages.conjugation.panes import pin_pixels
from app.pages.conjugation.picture.side import PictureSide
from app.pages.conjugation.viewer import Viewer
from app.state.document import lies_under
from app.state.examples import FOLDER
from app.state.jobs import Job
from app.state.language import shown, tr
from app.widgets.basic import label, show_error, side_by_side, split, stack, tool_button
from core.base.errors import InputError, KeyPath
from core.base.files import write_bytes
from core.base.model import validate
from core.base.progress import Progress
from core.base.table import Table
from core.formats.images.listing import SUFFIXES
from core.results.result import Result
from core.studies.conjugation.roles import ROLES
from core.studies.conjugation.settings import Settings

if TYPE_CHECKING:
    from app.pages.conjugation.prepared import Prepared

EXAMPLE = FOLDER / "conjugation-synthetic.toml"

_PIXELS = (ROOT, "pixels")
_EMPTY, _RESULTS, _PICTURE = range(3)
_OF_PINS = ("pixels", "parameters")


class Page(StudyPage):
    keeps_form = True

    def build_settings(self) -> QWidget:
        return SettingsForm(section_slot(self.session, ROOT), self._lens_editor)

    def build_results(self) -> QWidget:
        self._jobs: dict[str, Job] = {}
        self.viewer = Viewer(self.session, self.focus)
        self.viewer.pinned.connect(self._pin)
        self.viewer.unpinned.connect(self._unpin)
        self.viewer.aligned.connect(self.run)
        FrameFollower(self, self.viewer, self._show_answer)
        self._add_tools()
        results = split((self.viewer, 540), (self.tabs, 145), down=True)
        results.setStretchFactor(0, 1)
        self._sides = QStackedWidget()
        self._sides.addWidget(self._empty_side())
        self._sides.addWidget(results)
        self.picture = PictureSide(self.session)
        self.picture.run_wanted.connect(self._run_picture)
        self._sides.addWidget(self.picture)
        self._wants_map = False
        self._files: dict[str, Any] = {}
        self._follow_files()
        self.export_menu.addSeparator()
        self.export_menu.addAction(tr("View as a picture…"), self.export_picture)
        self.document.changed.connect(self._follow_document)
        self.setAcceptDrops(True)
        return self._sides

    def show_result(self, result: Result) -> None:
        def prepare(progress: Progress) -> "Prepared":
            from app.pages.conjugation.prepared import Prepared  # the window starts without numba

            return Prepared(result, progress)

        if pinning := self._jobs.get("pins"):
            pinning.cancel()
        self.viewer.forget()
        self._sides.setCurrentIndex(_RESULTS)
        self.picture.hand_button.setChecked(False)
        # Without its lens's maps a saved run still has its tables, but must not show old images.
        self._start("look", prepare, self._show_prepared).refused.connect(self.viewer.hide)

    def may_follow_edits(self) -> bool:
        return self._sides.currentIndex() == _RESULTS

    def run(self) -> None:
        self._wants_map = False
        if self.picture.facts.commit():
            super().run()

    def refuse(self, error: InputError) -> None:
        """Where the stars are too few, the user is asked to show some."""
        super().refuse(error)
        path = error.problems[0].path
        is_starless = path[2:] == ("lens", "model") and self.document.get(path) == "stars"
        if is_starless:
            self._show_picture(str(path[1]), by_hand=True)

    def open_picture(self) -> None:
        if name := ask_for_image(self, ""):
            take_image(self.document, "source", name)

    def pictured(self) -> Mapping[str, QWidget]:
        return {shown(self.viewer.view.title): self.viewer.view.picture}

    def table_in_view(self) -> Table | None:
        plotted = self.viewer.view.table()
        return self.tabs.table_in_view() if plotted is None else plotted

    def open_example(self) -> None:
        if open_file := getattr(self.window(), "open_file", None):
            open_file(EXAMPLE, is_example=True)
        else:
            self.document.open(EXAMPLE)
            self.run()

    def export_picture(self) -> None:
        offered = f"{ROOT}-{type(self.viewer.view).__name__.lower()}.png"
        name, _ = QFileDialog.getSaveFileName(self, tr("Export"), offered, "PNG (*.png)")
        if not name:
            return
        path = Path(name if name.lower().endswith(".png") else f"{name}.png")
        stream = QBuffer()
        self.viewer.picture().save(stream, "PNG")  # type: ignore[call-overload]
        try:
            if str(path) != name and path.exists():  # the dialog has not asked about this name
                text = tr("{path} exists already. Choose it by name to replace it.", path=str(path))
                raise InputError(text)
            write_bytes(path, bytes(stream.data().data()))
        except InputError as error:
            show_error(self, error)
        else:
            self.session.exported.emit(path)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if _images_in(event):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        """Several files fill the channels in turn. One goes to the first that has none."""
        names = _images_in(event)
        free = [
            role for role in ("source", "target") if not self.document.get((ROOT, role, "file"))
        ]
        for role, name in zip(ROLES if len(names) > 1 else [*free, "target"], names, strict=False):
            take_image(self.document, role, name)

    def _empty_side(self) -> QWidget:
        side = QWidget()
        self.open_button = QPushButton(tr("Open a picture…"))
        self.open_button.clicked.connect(self.open_picture)
        self.example_button = QPushButton(tr("Open a synthetic example"))
        self.example_button.clicked.connect(self.open_example)
        hint = label(
            tr(
                "Images can be dropped here. To plan without any, give a time and a station or a "
                "satellite."
            ),
            "muted",
        )
        hint.setAlignment(Qt.AlignmentFlag.AlignCenter)
        layout = stack(
            side_by_side(None, self.open_button, self.example_button, None, spacing=8),
            hint,
            parent=side,
            spacing=10,
        )
        layout.insertStretch(0, 2)
        layout.addStretch(3)
        return side

    def _lens_editor(self, slot: Slot) -> LensEditor:
        editor = LensEditor(slot, self._shape_of)
        editor.stars_wanted.connect(self._find_lens)
        editor.hand_wanted.connect(partial(self._show_picture, by_hand=True))
        return editor

    def _shape_of(self, role: str) -> tuple[int, int] | None:
        if self._sides.currentIndex() == _PICTURE:
            return self.picture.glimpses[role].shape if role in self.picture.glimpses else None
        images = self.result.arrays if self.result and role in self._files else {}
        return images[f"{role}_intensity"].shape if f"{role}_intensity" in images else None

    def _find_lens(self, role: str) -> None:
        self._show_picture(role)
        self.picture.find_lens()

    def _show_picture(self, role: str, by_hand: bool = False) -> None:
        self.picture.role = role
        self._sides.setCurrentIndex(_PICTURE)
        self.picture.hand_button.setChecked(by_hand)
        self.picture.refresh()

    def _run_picture(self, wants_map: bool) -> None:
        self.viewer.tabs.setCurrentWidget(self.viewer.images)
        self.run()
        self._wants_map = wants_map

    def _follow_files(self) -> None:
        """A file that the result in view has not seen is shown as it is."""
        files = {k: name for k in ROLES if (name := self.document.get((ROOT, k, "file")))}
        if files != self._files:
            self._files, self.picture.role = files, next(iter(files), "source")
            channels = self.result.scenario.settings.channels if self.result else {}
            seen = {role: each.file for role, each in channels.items() if each.file}
            is_new = files and {role: Path(str(name)) for role, name in files.items()} != seen
            self._sides.setCurrentIndex(_PICTURE if is_new else _RESULTS if self.result else _EMPTY)
            self.picture.hand_button.setChecked(False)
        if self._sides.currentIndex() == _PICTURE:
            self.picture.follow()

    def _add_tools(self) -> None:
        swapper = tool_button(tr("Swap"), tr("Compare another pair of channels"))
        self.swap_menu = QMenu(swapper)
        for text, pair in (
            (tr("Source and target"), ("source", "target")),
            (tr("Source and third channel"), ("source", "third")),
            (tr("Target and third channel"), ("target", "third")),
        ):
            self.swap_menu.addAction(text, partial(self._swap, *pair))
        swapper.setMenu(self.swap_menu)
        swapper.setEnabled(self.session.may_run)
        self.viewer.align.setEnabled(self.session.may_run)
        self.clear_button = tool_button(tr("Clear pins"))
        self.clear_button.clicked.connect(self._clear_pins)
        self.viewer.tools.addWidget(swapper)
        self.viewer.tools.addWidget(self.clear_button)

    def _start(self, name: str, work: Any, done: Any) -> Job:
        """These jobs are short, and must not cancel a run as `start_job` would."""
        if name in self._jobs:
            self._jobs[name].cancel()
        job = self._jobs[name] = self.session.jobs.start(work)
        job.succeeded.connect(done)
        job.refused.connect(self.refuse)
        return job

    def _show_prepared(self, prepared: "Prepared") -> None:
        assert self.result
        self.viewer.show_look(Look(self.result, prepared, self.session.preferences))
        self.viewer.show()
        if self._wants_map:
            self._wants_map = False
            self.viewer.tabs.setCurrentWidget(self.viewer.world)
        self.focus.set_time(prepared.replay.scene.tt_s)
        for action in self.swap_menu.actions()[1:]:
            action.setVisible("third" in prepared.channels)

    def _pins(self) -> list[list[float]]:
        """Those of the result in view, or the newer ones that are being worked out for it."""
        if (job := self._jobs.get("pins")) and not job.is_over:
            return self.document.items(_PIXELS)
        return _listed(self.result.scenario.settings.pixels) if self.result else []

    def _pin(self, row: float, col: float) -> None:
        self._set_pins([*self._pins(), *_listed([(row, col)])])

    def _unpin(self, index: int) -> None:
        assert self.result
        (gone,) = _listed([self.result.scenario.settings.pixels[index]])
        self._set_pins([each for each in self._pins() if each != gone])

    def _clear_pins(self) -> None:
        self._set_pins([])

    def _set_pins(self, pixels: list[list[float]]) -> None:
        if pixels == self.document.get(_PIXELS):
            self._update_pins()
        self.document.set(_PIXELS, pixels)

    def _follow_document(self, path: KeyPath) -> None:
        self._follow_files()
        if self._sides.currentIndex() == _PICTURE:
            return  # the pins are no longer those of the result's image
        if any(lies_under(path, (ROOT, key)) for key in _OF_PINS):
            self._update_pins()
        elif path[-1:] == ("colour_bar",):
            self.viewer.place_handles()

    def _update_pins(self) -> None:
        if not (self.result and self.viewer.look):
            return
        try:
            asked = validate(
                Settings, {key: self.document.get((ROOT, key), []) for key in _OF_PINS}
            )
        except InputError:
            return  # the form marks it
        replay = self.viewer.look.replay
        work = partial(replay.with_pins, self.result, asked.pixels, asked.parameters)
        self._start("pins", work, self._show_pins)

    def _show_pins(self, result: Result) -> None:
        assert self.result
        has_more = len(result.table()) > len(self.result.table())
        self.result = self.session.results[ROOT] = result
        self.focus.reset(result.table())
        self.tabs.show_tables(result.tables)
        self.viewer.show_pins(result)
        if has_more:
            self.tabs.setCurrentIndex(0)
            self.focus.select(len(result.table()) - 1)
        self.check()

    def _swap(self, one: str, other: str) -> None:
        """The pins stay on their field lines."""
        pixels = None
        if one == "source" and self.result:
            moved = np.column_stack(pin_pixels(self.result.table(), other))
            pixels = _listed(moved[np.isfinite(moved[:, 0])].round(3))
        swap(self.document, one, other, pixels)
        self.run()


def _listed(pixels: Any) -> list[list[float]]:
    """As they are written in a scenario: whole numbers without a point."""
    return [[int(at) if at == int(at) else float(at) for at in pixel] for pixel in pixels]


def _images_in(event: QDropEvent) -> list[str]:
    names = [url.toLocalFile() for url in event.mimeData().urls()]
    return [name for name in names if name.lower().endswith(SUFFIXES)]

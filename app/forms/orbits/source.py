"""An orbit from a file or from pasted text, with what it turns out to hold."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from pathlib import Path
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtGui import QFontDatabase, QShowEvent
from PySide6.QtWidgets import QFileDialog, QPlainTextEdit, QPushButton

from app.forms.fields import Editor, FileEditor, Slot
from app.forms.model_form import EditorFactory, ModelForm
from app.forms.orbits.chooser import OrbitChooser, satellites_in
from app.forms.orbits.fit import FitEditor
from app.forms.undo_keys import leave_undo_to_the_window
from app.state.formatting import number_text
from app.state.jobs import Job
from app.state.language import shown, tr
from app.widgets.basic import error_text, label, set_text, stack
from core.base.errors import InputError
from core.base.progress import Progress
from core.earth.time import as_datetime, utc_from_tt, utc_text
from core.formats.orbits import (
    Entry,
    choose,
    chosen_from_files,
    orbit_of,
    read_orbit_file,
    read_orbits,
)
from core.orbit.sources import Ephemeris, MeanElements, Source
from core.orbit.spacecraft import FILE_KEYS
from core.studies.registry import STUDIES, span_path

_READ_AFTER_MS = 200
_BETWEEN_FILES = " | "


class OrbitTextEditor(Editor):
    wide = has_title = True

    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        self.edit = QPlainTextEdit(tabChangesFocus=True)
        self.edit.setPlaceholderText(tr("Paste a TLE, another orbit or a table of states here"))
        self.edit.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.edit.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.edit.setFixedHeight(6 * self.edit.fontMetrics().lineSpacing())
        self.setFocusProxy(self.edit)
        stack(self.edit, parent=self)
        self.reload()
        self.edit.textChanged.connect(lambda: self.store(self.edit.toPlainText(), is_typed=True))
        leave_undo_to_the_window(self.edit)

    def display(self, value: Any) -> None:
        text = "" if value is None else str(value)
        if text != self.edit.toPlainText():
            self.edit.blockSignals(True)
            self.edit.setPlainText(text)
            self.edit.blockSignals(False)


class OrbitFilesEditor(FileEditor):
    """One file, or several that hold one satellite's orbit for different times."""

    def parse(self, text: str) -> Any:
        return _one_or_list([each.strip() for each in text.split("|") if each.strip()])

    def text_of(self, value: Any) -> str:
        return _BETWEEN_FILES.join(map(str, value)) if isinstance(value, list) else str(value)

    def _browse(self) -> None:
        shown_first = self.edit.text().partition(_BETWEEN_FILES)[0]
        names, _ = QFileDialog.getOpenFileNames(self, tr("Choose one file or several"), shown_first)
        if names:
            self.slot.document.set(self.slot.path, _one_or_list(names))


def _one_or_list(names: list[str]) -> str | list[str]:
    return names if len(names) > 1 else "".join(names)


@dataclass
class _Reading:
    entries: list[Entry] = field(default_factory=list)
    found: tuple[Entry, Source] | None = None
    notes: Sequence[str] = ()
    error: InputError | None = None


def _reader(asked: dict[str, Any]) -> Callable[[Progress], _Reading]:
    file, name = asked["file"], str(asked["name"])
    paths = [Path(str(each)) for each in (file if isinstance(file, list) else [file]) if each]
    wanted = str(asked["object"]) if asked["object"] else None

    def read(_progress: Progress) -> _Reading:
        reading = _Reading()
        try:
            if paths:
                reading.entries = read_orbit_file(paths[0])
                own = chosen_from_files(paths, wanted, name)
            else:
                reading.entries = read_orbits(str(asked["text"]))
                own = choose(reading.entries, wanted, name)
            sources, reading.notes = orbit_of(own, asked["frame"])
            reading.found = own[-1], sources[-1]
        except InputError as error:
            reading.error = error
        return reading

    return read


class SourceEditor(Editor):
    """Its slot is the whole satellite. The file is read off the GUI thread."""

    container = True

    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        self._entries: list[Entry] = []
        self._source: Source | None = None
        self._asked: dict[str, Any] = {}
        self._job: Job | None = None
        editors: dict[str, EditorFactory] = {
            "file": OrbitFilesEditor,
            "text": OrbitTextEditor,
            "fit": FitEditor,
        }
        self.forms = {
            key: ModelForm(slot, editors, [key], is_part=True)
            for key in ("file", "text", *FILE_KEYS)
        }
        self.choose_button = QPushButton()
        self.choose_button.clicked.connect(self._choose)
        self.facts, self.problem = label(look="muted"), label(look="problem")
        self.span_button = QPushButton(tr("Move the time span to it"))
        self.span_button.clicked.connect(self._move_span)
        below = self.choose_button, self.facts, self.span_button, self.problem
        *above, fit = self.forms.values()
        stack(*above, *below, fit, parent=self)
        self._timer = QTimer(self, singleShot=True, interval=_READ_AFTER_MS)
        self._timer.timeout.connect(self._read)
        self._show(_Reading())

    def show_keys(self, keys: Sequence[str]) -> None:
        self.setVisible(bool(keys) or any(self._get(key) is not None for key in FILE_KEYS))
        for key in ("file", "text"):
            self.forms[key].setVisible(key in keys)

    def display(self, value: Any) -> None:
        if self.isVisible():
            self._timer.start()

    def showEvent(self, event: QShowEvent) -> None:
        self._asked = {}  # the file may have changed meanwhile
        self._timer.start()

    def _get(self, key: str) -> Any:
        return self.slot.document.get((*self.slot.path, key))

    def _read(self) -> None:
        asked = {key: self._get(key) for key in ("file", "text", "name", "object", "frame")}
        if asked == self._asked:
            return
        self._asked = asked
        if self._job:
            self._job.cancel()
        if not (asked["file"] or asked["text"]):
            self._show(_Reading())
            return
        self._job = self.slot.session.jobs.start(_reader(asked))
        self._job.succeeded.connect(self._show)

    def _show(self, reading: _Reading) -> None:
        self._entries, self._source = reading.entries, reading.found and reading.found[1]
        self.span_button.setVisible(self._source is not None)
        count = len(satellites_in(reading.entries))
        self.choose_button.setText(tr("Choose among {count}…", count=count))
        self.choose_button.setVisible(count > 1)
        self.forms["object"].setVisible(count > 1 or self._get("object") is not None)
        asks_frame = bool(reading.error and reading.error.problems[0].path == ("frame",))
        self.forms["frame"].setVisible(asks_frame or self._get("frame") is not None)
        can_fit = isinstance(self._source, Ephemeris | MeanElements)
        self.forms["fit"].setVisible(can_fit or self._get("fit") is not None)
        facts = [self._describe(*reading.found)] if reading.found else []
        set_text(self.facts, "\n".join([*facts, *map(shown, reading.notes)]))
        error = reading.error and InputError(reading.error.problems[0].text)  # without its key
        set_text(self.problem, error_text(error) if error else "")

    def _describe(self, entry: Entry, source: Source) -> str:
        name = entry.title or str(self._get("name") or "—")
        values = {"format": shown(entry.format), "name": name}
        first = utc_text(source.epoch_tt_s)
        if isinstance(source, Ephemeris):
            last = utc_text(source.last_tt_s)
            return tr(
                "{format} of {name} · from {first} to {last}", first=first, last=last, **values
            )
        if not isinstance(source, MeanElements):
            return tr("{format} of {name} · state at {epoch}", epoch=first, **values)
        preferences = self.slot.session.preferences
        return tr(
            "{format} of {name} · epoch {epoch} · period {period} min · inclination {angle}°",
            epoch=first,
            period=number_text(1440 / source.revolutions_a_day, preferences, 2),
            angle=number_text(source.i_deg, preferences, 2),
            **values,
        )

    def _move_span(self) -> None:
        """To all of an ephemeris; otherwise to the epoch, with the length that it has."""
        assert self._source
        document = self.slot.document
        span: dict[str, Any] = {"start": _whole_second(self._source.epoch_tt_s + 0.999)}
        if isinstance(self._source, Ephemeris):
            span["end"] = _whole_second(self._source.last_tt_s + 0.001)
        else:
            span["days"] = document.get((*span_path(document.data, document.study), "days"), 1)
        has_own = "span" in STUDIES[document.study].uses
        document.set((document.study, "span") if has_own else ("span",), span)

    def _choose(self) -> None:
        chooser = OrbitChooser(self, self._entries, several=False)
        chooser.chosen.connect(self._take)
        chooser.open()

    def _take(self, entries: list[Entry]) -> None:
        document, path = self.slot.document, self.slot.path
        document.set((*path, "object"), entries[0].key)
        names = (None, "", *(each.title for each in self._entries))
        if self._get("name") in names and entries[0].title not in document.names("satellites"):
            document.set((*path, "name"), entries[0].title)


def _whole_second(tt_s: float) -> datetime:
    return as_datetime(utc_from_tt(tt_s)).replace(microsecond=0)

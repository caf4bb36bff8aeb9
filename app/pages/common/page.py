"""What every study's page has: its question on top, then the answer, and a form that folds away."""

import contextlib
import importlib.util
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, ClassVar

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QHideEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QMenu, QPushButton, QToolButton, QWidget

from app.export.job import Part, mission_of
from app.export.screen import Screen
from app.forms.fields import Editor
from app.forms.model_form import EditorFactory, ModelForm
from app.forms.question.bar import QuestionBar, naming_keys
from app.forms.question.span import give_usual_span
from app.forms.sections import place_text, section_slot
from app.pages.common.export_menu import ExportMenu
from app.pages.common.following import Following
from app.pages.common.on_screen import screen_of
from app.pages.common.results import MapAndTables, TableTabs
from app.pages.common.run_bar import RunBar
from app.state.focus import Focus
from app.state.formatting import sentence_text
from app.state.jobs import Job
from app.state.language import shown, tr
from app.state.mission import in_present_colours
from app.state.session import Session
from app.widgets.basic import Fold, label, scrolling, set_look, set_text, side_by_side, split, stack
from app.widgets.notes import Notes
from app.widgets.plots.charts import ChartStack
from core.base.errors import InputError, KeyPath
from core.base.progress import Progress
from core.base.table import Table
from core.results.result import Result
from core.scenario.model import Scenario
from core.studies.registry import STUDIES, charts_of, section_title
from core.studies.runner import run

FORM_WIDTH = 345
_CHECK_AFTER_MS = 250
_LISTED = 4


def page_of(session: Session, study_id: str) -> "StudyPage":
    """The class `Page` of the study's own module or of its package's `page`, or the plain one."""
    name = f"app.pages.{study_id.replace('-', '_')}"
    if not (found := importlib.util.find_spec(name)):
        return StudyPage(session, study_id)
    name += ".page" if found.submodule_search_locations else ""
    return importlib.import_module(name).Page(session, study_id)


class StudyPage(QWidget):
    """The page of any study. One that needs more overrides the first seven methods."""

    choices: ClassVar[Sequence[KeyPath]] = ()  # those that stand in the question
    opens_form: ClassVar[bool] = True  # or else the question's line is enough for a first run
    keeps_form: ClassVar[bool] = False  # beside the result, which is made to be edited

    def editors(self) -> Mapping[str, EditorFactory]:
        """Editors for keys of the study's settings, in place of the usual ones."""
        return {}

    def build_settings(self) -> QWidget:
        return self._form_of(self.study_id, self.editors())

    def build_results(self) -> QWidget:
        """The right-hand side. It should hold `self.tabs`, which the base class fills."""
        self.view = MapAndTables(self.session, self.focus, self.tabs)
        self.charts = ChartStack(self.session.preferences, self.focus)
        self.view.insertWidget(0, self.charts)
        self.view.map.setVisible(False)
        return self.view

    def show_result(self, result: Result) -> None:
        self.charts.show_charts(result, charts_of(result))
        self.charts.setVisible(bool(self.charts.plots))
        self.view.map.setVisible(bool(result.layers))
        self.view.show_result(result)
        self.view.setSizes([660, 660, 340])

    def table_in_view(self) -> Table | None:
        return self.tabs.table_in_view()

    def pictured(self) -> Mapping[str, QWidget]:
        """Widgets that a report takes as they look, while they are in view, by their captions."""
        return {}

    def may_follow_edits(self) -> bool:
        """False while a new result would take the user from what they are doing."""
        return True

    def __init__(self, session: Session, study_id: str) -> None:
        super().__init__()
        self.study_id, self.study = study_id, STUDIES[study_id]
        self.session, self.document = session, session.document
        self.result: Result | None = None
        self._check_timer = QTimer(self, singleShot=True, interval=_CHECK_AFTER_MS)
        self._check_timer.timeout.connect(self._follow_edits)
        self._following = Following(self)
        self.error_label = label(look="error")
        self.document.changed.connect(self._on_edit)  # before a form writes its defaults
        self._on_edit(())
        self.focus = Focus()
        self.tabs = TableTabs(session, self.focus)
        self.run_bar = RunBar()
        self.run_bar.run_clicked.connect(self.run)
        self.run_bar.run_button.setEnabled(session.may_run)
        self.question = QuestionBar(session, self.study, self.choices)
        self.answer, self.notes = label(shown(self.study.intro), "muted"), Notes()
        self.answer.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.export_menu = ExportMenu(
            self, session, self._result_to_export, self.table_in_view, self._part_of
        )
        self.focus.row_changed.connect(self.export_menu.select)
        self.export_button = QPushButton(tr("Export"))
        self.export_button.setEnabled(False)
        self.export_button.setMenu(self.export_menu)
        self.examples_menu = QMenu(self)  # the window fills it
        self._examples_button = QPushButton(tr("Examples"))
        self._examples_button.setMenu(self.examples_menu)
        self._stale = label(tr("The inputs have changed since this run."), "problem")
        self._stale.hide()
        self.form_button = QPushButton(tr("Settings"))
        self.form_button.setCheckable(True)
        self.form_button.setToolTip(tr("Show or fold the study's other settings"))
        title = label(shown(self.study.title), "title", wrap=False)
        buttons = self._examples_button, self.export_button, self.run_bar
        self.header = side_by_side(
            title, self.form_button, self.run_bar.status, *buttons, spacing=6
        )
        self.header.setStretch(2, 1)
        self._lay_out()
        self.document.revealed.connect(self._on_reveal)
        session.result_changed.connect(self._on_result)
        self._on_result(self.study_id)

    def run(self) -> None:
        if not self.session.may_run:
            return
        try:
            scenario = self.document.scenario(self.study_id)
            self.session.authorise(self.study_id)
        except InputError as error:
            self.refuse(error)
            return
        self._start_run(scenario, is_asked=True)

    def start_job(self, work: Callable[[Progress], Any], done: Callable[[Any], None]) -> None:
        """Do any slow work under the page's progress bar. `work` must hold no Qt object."""
        job = self._start_under_bar(work)
        job.succeeded.connect(done)
        job.refused.connect(self.refuse)

    def clear_result(self) -> None:
        """Go back to having no result. The page hides its own view of it."""
        self.result = None
        self.session.results.pop(self.study_id, None)
        self.session.result_changed.emit(self.study_id)
        self._show_answer()

    def screen_state(self) -> Screen | None:
        if self.result is None:
            return None
        return screen_of(self, self.result, self.tabs, self.pictured(), self.export_menu.colour)

    def check(self) -> Scenario[Any] | None:
        """Mark the wrong fields, and note whether the result in view is out of date."""
        scenario, problems = None, self.document.problems_beside(self.study_id)
        try:
            scenario = self.document.scenario(self.study_id)
        except InputError as error:
            problems += self._placed(error).problems
        self.document.set_problems(problems)
        self._stale.setVisible(self._is_stale(scenario) and not self.run_bar.is_running)
        return scenario

    def refuse(self, error: InputError) -> None:
        """Say what is wrong, and bring the first wrong field into view."""
        self._check_timer.stop()
        self._tell(error)
        if self.isVisible():
            self.document.revealed.emit(self._placed(error).problems[0].path)
            QTimer.singleShot(50, self, self._scroll_to_focus)  # once the folds are laid out

    def show_form(self, is_shown: bool) -> None:
        self.form_button.setChecked(is_shown)
        self._scroll.setVisible(is_shown)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter presses the button that has the focus; in a field of the form it runs."""
        widget = self.focusWidget()
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif isinstance(widget, QPushButton | QToolButton):
            widget.animateClick()
        elif isinstance(widget, QLineEdit) and self._scroll.isAncestorOf(widget):
            self.run()

    def showEvent(self, event: QShowEvent) -> None:
        self.document.set_problems(())  # those were another page's
        self._check_timer.start()
        self.focus.follow(self.session.clock)

    def hideEvent(self, event: QHideEvent) -> None:
        self.focus.follow(None)

    def _start_under_bar(self, work: Callable[[Progress], Any]) -> Job:
        self.error_label.hide()
        self._stale.hide()
        job = self.session.jobs.start(work)
        self.run_bar.follow(job)
        job.cancelled.connect(self.check)
        return job

    def _start_run(self, scenario: Scenario[Any], *, is_asked: bool) -> None:
        job = self._start_under_bar(partial(run, scenario))
        self._following.watch(job, scenario, is_asked=is_asked)
        job.succeeded.connect(self.session.set_result)
        job.refused.connect(self.refuse if is_asked else self._tell)

    def _follow_edits(self) -> None:
        scenario, following = self.check(), self._following
        is_stale = self._is_stale(scenario)
        if following.is_under_way and scenario and not is_stale:
            self.run_bar.cancel()  # the edit has been taken back
        is_free = following.is_under_way or not self.run_bar.is_running
        is_allowed = self.session.preferences.reruns == "quick" and self.may_follow_edits()
        is_due = scenario and is_stale and following.wants(self.result, scenario)
        if scenario and is_due and is_free and is_allowed and self.isVisible():
            try:
                self.session.authorise(self.study_id)
            except InputError as error:
                self._tell(error)
            else:
                self._start_run(scenario, is_asked=False)

    def _is_stale(self, scenario: Scenario[Any] | None) -> bool:
        return self.result is not None and (
            scenario is None or self._recoloured(self.result.scenario) != self._recoloured(scenario)
        )

    def _tell(self, error: InputError) -> None:
        """Say what is wrong, and leave the keyboard where it is."""
        problems = self._placed(error).problems
        self.document.set_problems(problems)
        lines = [
            ": ".join(filter(None, (place_text(self.session, each.path), shown(each.text))))
            for each in problems[:_LISTED]
        ]
        set_text(self.error_label, "\n".join(lines))

    def _form_of(self, study_id: str, editors: Mapping[str, EditorFactory]) -> ModelForm:
        slot = section_slot(self.session, study_id)
        asked = naming_keys(slot)
        return ModelForm(slot, editors, [key for key in slot.kind.model_fields if key not in asked])

    def _lay_out(self) -> None:
        form, right = QWidget(), QWidget()
        borrowed = (
            Fold(shown(section_title(key)), self._form_of(key, {}), is_open=False)
            for key in self.study.borrows
        )
        stack(self.build_settings(), *borrowed, parent=form, spacing=6)
        self._scroll = scrolling(form)
        stack(self._stale, self.answer, self.notes, parent=right).addWidget(self.build_results(), 1)
        self.splitter = split((self._scroll, FORM_WIDTH), (right, 800))
        self.splitter.setStretchFactor(1, 1)
        layout = stack(self.header, self.question, self.error_label, parent=self, spacing=5)
        layout.addWidget(self.splitter, 1)
        layout.setContentsMargins(8, 5, 8, 4)
        self.form_button.toggled.connect(self.show_form)
        if is_empty := not form.findChild(Editor):  # the question's line holds it all
            self.form_button.hide()
        self.show_form(self.opens_form and not is_empty)

    def _placed(self, error: InputError) -> InputError:
        """Whichever span a study reads, the one that its page edits is its own."""
        borrowed = [(key, "span") for key in self.study.borrows]
        return InputError.of(
            [
                replace(each, path=(self.study_id, *each.path[each.path.index("span") :]))
                if each.path[:1] == ("span",) or each.path[:2] in borrowed
                else each
                for each in error.problems
            ]
        )

    def _recoloured(self, scenario: Scenario[Any]) -> Scenario[Any]:
        return in_present_colours(self.document, scenario)

    def _result_to_export(self) -> Result | None:
        return self.result and replace(self.result, scenario=self._recoloured(self.result.scenario))

    def _part_of(self, result: Result) -> Part:
        """The result of any study, as its page shows it if that has been opened."""
        scenario, now = self._recoloured(result.scenario), None
        with contextlib.suppress(InputError):
            now = self._recoloured(self.document.scenario(scenario.study))
        pages = (self, *self.window().findChildren(StudyPage))
        page = next((each for each in pages if each.study_id == scenario.study), None)
        screen = page.screen_state() if page else None
        mission = mission_of(self.document.data)
        return Part(replace(result, scenario=scenario), screen, scenario != now, mission)

    def _scroll_to_focus(self) -> None:
        if (widget := QApplication.focusWidget()) and self._scroll.isAncestorOf(widget):
            self._scroll.ensureWidgetVisible(widget, 0, 80)

    def _on_reveal(self, path: KeyPath) -> None:
        is_own = path[:1] and path[0] in (self.study_id, *self.study.borrows)
        in_question = any(path[:2] == each.slot.path for each in self.question.chips)
        if is_own and not in_question and self._scroll.isHidden() and self.isVisible():
            self.show_form(True)
            self.document.revealed.emit(path)  # a hidden field could not take the focus

    def _on_edit(self, path: KeyPath) -> None:
        if not path:
            give_usual_span(self.document, self.study)
        self._following.note_edit()
        self.error_label.hide()
        if self.isVisible():
            self._check_timer.start()

    def _on_result(self, study_id: str) -> None:
        result = self.session.results.get(study_id) if study_id == self.study_id else None
        if result is None:
            return
        if self.result is None and not self.keeps_form:  # if it is opened again, it stays
            self.show_form(False)
        self.result = result
        self._show_answer()
        if self.isVisible() and self._is_stale(self.check()):  # by edits during the run
            self._check_timer.start()
        self.focus.reset(result.table())
        self.tabs.show_tables(result.tables, result)
        self.show_result(result)

    def _show_answer(self) -> None:
        result, preferences = self.result, self.session.preferences
        text = self.study.answer(result) if result else self.study.intro
        self.answer.setText(sentence_text(text, preferences))
        set_look(self.answer, "answer" if result else "muted")
        self.notes.show_notes(
            [sentence_text(each, preferences) for each in (result.notes if result else ())]
        )
        self._examples_button.setVisible(result is None)
        self.export_button.setEnabled(result is not None)
        self._stale.hide()

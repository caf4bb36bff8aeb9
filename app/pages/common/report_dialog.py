"""Asking what goes into a report over several studies."""

from collections.abc import Mapping
from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPlainTextEdit,
    QWidget,
)

from app.export.job import Part
from app.state.language import shown, tr
from app.state.view_choices import ViewChoices
from app.widgets.basic import label, stack

_ID = Qt.ItemDataRole.UserRole
_MOST_LINES = 8


class ReportDialog(QDialog):
    """`parts` are by study. What is typed is kept in `choices`, even if no file is written."""

    def __init__(self, parent: QWidget, parts: Mapping[str, Part], choices: ViewChoices) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Report on several studies"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._parts, self._choices, kept = parts, choices, choices.report
        self.title, self.author = (QLineEdit(kept.get(key, "")) for key in ("title", "author"))
        self.remarks = QPlainTextEdit(kept.get("remarks", ""), tabChangesFocus=True)
        self.remarks.setPlaceholderText(tr("They stand under the title, before the findings"))
        self.remarks.setFixedHeight(5 * self.fontMetrics().lineSpacing() + 12)
        self.studies = QListWidget()
        self.studies.setDragDropMode(QListWidget.DragDropMode.InternalMove)
        self._list_studies()
        self.whole = QCheckBox(tr("Whole results, not what the pages show"))
        self.whole.setChecked(bool(kept.get("whole")))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.save_button = buttons.addButton(tr("Save…"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.save_button.setDefault(True)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form = QFormLayout()
        form.addRow(tr("Title"), self.title)
        form.addRow(tr("Author"), self.author)
        form.addRow(tr("Remarks"), self.remarks)
        form.addRow(tr("Studies"), self.studies)
        form.addRow("", label(tr("Those that have a result. Drag to reorder."), "muted"))
        form.addRow("", self.whole)
        stack(form, buttons, parent=self, spacing=10).setContentsMargins(14, 12, 14, 12)
        self.setMinimumWidth(540)
        self.studies.itemChanged.connect(self._offer)
        self.finished.connect(self._keep)
        self._offer()

    @property
    def parts(self) -> list[Part]:
        """Those that are ticked, in their order."""
        ticked = [self._parts[id] for id, is_on in self._ticks().items() if is_on]
        is_whole = self.whole.isChecked()
        return [replace(each, screen=None) if is_whole else each for each in ticked]

    def _list_studies(self) -> None:
        kept = self._choices.report.get("studies", [])
        is_on = {each.removeprefix("-"): not each.startswith("-") for each in kept}
        for id in (each for each in dict.fromkeys((*is_on, *self._parts)) if each in self._parts):
            name, part = shown(self._parts[id].study.title), self._parts[id]
            stale = tr("{study} (the inputs have changed since its run)", study=name)
            item = QListWidgetItem(stale if part.is_stale else name, self.studies)
            item.setData(_ID, id)
            is_ticked = is_on.get(id, True) or len(self._parts) == 1
            item.setCheckState(Qt.CheckState.Checked if is_ticked else Qt.CheckState.Unchecked)
        lines = min(max(len(self._parts), 3), _MOST_LINES)
        self.studies.setFixedHeight(lines * self.studies.sizeHintForRow(0) + 6)

    def _ticks(self) -> dict[str, bool]:
        items = map(self.studies.item, range(self.studies.count()))
        return {each.data(_ID): each.checkState() == Qt.CheckState.Checked for each in items}

    def _offer(self) -> None:
        self.save_button.setEnabled(any(self._ticks().values()))
        self.title.setPlaceholderText(
            shown(self.parts[0].study.title)
            if len(self.parts) == 1
            else tr("Report on the mission")
        )

    def _keep(self) -> None:
        self._choices.choose_report(
            {
                "title": self.title.text(),
                "author": self.author.text(),
                "remarks": self.remarks.toPlainText(),
                "studies": ["-" * (not is_on) + id for id, is_on in self._ticks().items()],
                "whole": self.whole.isChecked(),
            }
        )

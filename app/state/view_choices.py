"""What a user has chosen to see of results, which outlasts runs and restarts."""

from collections.abc import Mapping, Sequence
from typing import Any

from PySide6.QtCore import QObject, Signal

from app.state.session import Session


class ViewChoices(QObject):
    """`column_choices` is plain data: a table's column ids in order, with `-` before a hidden one.

    The key is the study's id for its main table, and `study/table` for another. `report` is what
    the dialog of a report was last told.
    """

    changed = Signal()
    report_changed = Signal(object)

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.column_choices: dict[str, list[str]] = {}
        self.report: dict[str, Any] = {}

    def restore(self, stored: Mapping[str, Sequence[str]]) -> None:
        self.column_choices = {key: list(ids) for key, ids in stored.items()}

    def choose_columns(self, key: str, ids: Sequence[str]) -> None:
        """With no ids, the table goes back to its usual columns."""
        self.column_choices.pop(key, None)
        if ids:
            self.column_choices[key] = list(ids)
        self.changed.emit()

    def choose_report(self, choice: dict[str, Any]) -> None:
        self.report = choice
        self.report_changed.emit(choice)


def view_choices(session: Session) -> ViewChoices:
    """Those of a session, made on first use."""
    return session.findChild(ViewChoices) or ViewChoices(session)

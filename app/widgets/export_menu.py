"""The Export button of a page."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMenu, QWidget

from app.export import export_table
from app.language import tr
from app.session import Session
from app.widgets.basic import show_error
from core.base.errors import InputError
from core.base.table import Table
from core.studies.result import Result


class ExportMenu(QMenu):
    """`result()` is what the page shows, and `table()` its table in view, sorted and filtered."""

    def __init__(
        self,
        page: QWidget,
        session: Session,
        result: Callable[[], Result | None],
        table: Callable[[], Table | None],
    ) -> None:
        super().__init__(page)
        self._page, self._table = page, table
        self.addAction(tr("Table…"), self.export_table)

    def export_table(self) -> None:
        table = self._table()
        if table is None:
            return
        name, _ = QFileDialog.getSaveFileName(
            self._page, tr("Export"), f"{table.id}.csv", "CSV (*.csv)"
        )
        if name:
            try:
                export_table(table, Path(name))
            except InputError as error:
                show_error(self._page, error)

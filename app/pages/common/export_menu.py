"""The Export button of a page: every format of `app.export`, written off the GUI thread."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtGui import QAction, QGuiApplication
from PySide6.QtWidgets import QMenu, QWidget

from app.export import Options, export
from app.export.job import Part, View, layers_of, monthly_layers
from app.export.tables.calendar import has_events, stated_zone
from app.export.tables.text import clipboard_text
from app.pages.common.report_dialog import ReportDialog
from app.state.language import tr
from app.state.session import Session
from app.state.view_choices import view_choices
from app.widgets.basic import show_error
from app.widgets.saving import ask_where, say
from app.widgets.waiting import Waiting
from core.base.errors import InputError
from core.base.model import validate
from core.base.progress import Progress
from core.base.table import Table
from core.magnetic.settings import Magnetic
from core.results.result import Result
from core.studies.registry import STUDIES, charts_of

Formats = Mapping[str, tuple[str, Options]]
"""The suffix and the options for each name in a file dialog's list of types."""

_PLAIN, _AS_SHOWN = Options(), Options(view="screen")
_DRAWN = (".docx", ".pdf", ".png", ".svg")  # the others are data


class ExportMenu(QMenu):
    """`result()` is what the page shows, and `table()` its table in view, sorted and filtered.

    `part_of` adds to any study's result what its page shows of it.
    """

    def __init__(
        self,
        page: QWidget,
        session: Session,
        result: Callable[[], Result | None],
        table: Callable[[], Table | None],
        part_of: Callable[[Result], Part] = Part,
    ) -> None:
        super().__init__(page)
        self._page, self._session, self._result, self._table = page, session, result, table
        self.colour = ""  # the column that colours the page's track, as in `Options`
        self._needs: list[tuple[QAction, Callable[[Result], Any]]] = []
        self._part_of, self._row = part_of, -1
        self._add(tr("Report as DOCX…"), partial(self._save, {"Word": (".docx", _AS_SHOWN)}))
        self._add(tr("Report as PDF…"), partial(self._save, {"PDF": (".pdf", _AS_SHOWN)}))
        self._add(tr("Report on several studies…"), self._ask_for_report)
        self._sheet = self._add(
            tr("Sheet for the selected event…"), self._export_sheet, _has_events
        )
        self.addSeparator()
        self.addAction(tr("Table in view…"), self.export_table)
        self._add(tr("All tables as XLSX…"), partial(self._save, {"Excel": (".xlsx", _PLAIN)}))
        self.addAction(tr("Copy the table"), self.copy_table)
        self._add(tr("Calendar…"), self._export_calendar, lambda r: any(map(has_events, r.tables)))
        self.addSeparator()
        self._add_maps(tr("Map"), False, layers_of)
        self._add_maps(tr("Map by month"), True, monthly_layers)
        self.oval = self._add_switch(tr("Maps with the auroral oval"))
        self.magnetic_grid = self._add_switch(tr("Maps with the magnetic grid"))
        charts = _pictures(Options(charts_only=True))
        self._add(tr("Charts…"), partial(self._save, charts, ending="-charts"), _has_charts)
        shapes = {"GeoJSON": (".geojson", _PLAIN), "KML": (".kml", _PLAIN)}
        self._add(tr("Map layers for GIS…"), partial(self._save, shapes), layers_of)
        orbits = {"CCSDS OEM": (".oem", _PLAIN)}
        self._add(tr("Orbits as OEM…"), partial(self._save, orbits), _has_orbits)
        arrays = {"FITS": (".fits", _PLAIN), "NumPy": (".npz", _PLAIN)}
        self._add(tr("Images and arrays…"), partial(self._save, arrays), lambda r: r.arrays)
        self.aboutToShow.connect(self._offer_what_fits)

    def select(self, row: int) -> None:
        """The page's selected row of the main table, or -1."""
        self._row = row

    def export_table(self) -> None:
        formats = {
            "CSV": (".csv", _PLAIN),
            tr("CSV for Russian Excel"): (".csv", Options(russian_csv=True)),
            "Excel": (".xlsx", _PLAIN),
            "Word": (".docx", _PLAIN),
            "PDF": (".pdf", _PLAIN),
            "LaTeX": (".tex", _PLAIN),
        }
        if (table := self._table()) is not None:
            self._save(formats, table)

    def copy_table(self) -> None:
        table, mark = self._table(), self._session.preferences.mark
        if table is None:
            return

        def copied(text: str) -> None:
            QGuiApplication.clipboard().setText(text)
            say(self._page, tr("Rows copied: {count}", count=len(table)))

        self._start(tr("Copying the table"), partial(clipboard_text, table, mark), copied)

    def _add(
        self, text: str, act: Callable[[], None], needs: Callable[[Result], Any] = bool
    ) -> QAction:
        self._needs.append((action := self.addAction(text, lambda: act()), needs))
        return action

    def _add_maps(self, text: str, monthly: bool, needs: Callable[[Result], Any]) -> None:
        views: dict[View, str] = {
            "auto": tr("Best view…"),
            "world": tr("World…"),
            "north": tr("North polar…"),
            "south": tr("South polar…"),
            "all": tr("World and both poles…"),
        }
        views |= {} if monthly else {"screen": tr("As on the screen…")}
        menu = self.addMenu(text)
        for view, name in views.items():
            formats = _pictures(Options(map_only=True, view=view, monthly=monthly))
            menu.addAction(name, partial(self._save, formats, ending="-map"))
        self._needs.append((menu.menuAction(), needs))

    def _add_switch(self, text: str) -> QAction:
        action = self.addAction(text)
        action.setCheckable(True)
        action.setStatusTip(tr("It is drawn for the time of the cursor; by month, for an event"))
        self._needs.append((action, layers_of))
        return action

    def _with_magnetism(self, options: Options) -> Options:
        if not (self.oval.isChecked() or self.magnetic_grid.isChecked()):
            return options
        tt_s, document = self._session.clock.tt_s, self._session.document
        return replace(
            options,
            oval=self.oval.isChecked(),
            magnetic_grid=self.magnetic_grid.isChecked(),
            tt_s=None if options.monthly or math.isnan(tt_s) else tt_s,
            magnetic=validate(Magnetic, document.get(("magnetic",), {})),
        )

    def _offer_what_fits(self) -> None:
        result = self._result()
        for action, needs in self._needs:
            action.setVisible(result is not None and bool(needs(result)))
        self._sheet.setEnabled(self._row >= 0)

    def _export_sheet(self) -> None:
        sheet = Options(event=self._row)
        formats = {"PDF": (".pdf", sheet), "Word": (".docx", sheet)}
        self._save(formats, ending=f"-event-{self._row + 1}")

    def _ask_for_report(self) -> None:
        results = self._session.results
        parts = {id: self._part_of(results[id]) for id in STUDIES if id in results}
        dialog = ReportDialog(self._page, parts, view_choices(self._session))
        dialog.accepted.connect(partial(self._export_report, dialog))
        dialog.open()

    def _export_report(self, dialog: ReportDialog) -> None:
        parts, title, remarks = dialog.parts, dialog.title.text(), dialog.remarks.toPlainText()
        options = replace(_AS_SHOWN, title=title, remarks=remarks, others=tuple(parts[1:]))
        formats = {"Word": (".docx", options), "PDF": (".pdf", options)}
        author = dialog.author.text()
        if chosen := ask_where(self._page, "report", formats):
            self._write(chosen[0], replace(chosen[1], author=author), parts[0], None)

    def _export_calendar(self) -> None:
        zone = stated_zone(self._result()) or self._session.preferences.time_zone
        table, options = self._table(), replace(_PLAIN, zone=zone)
        in_view = table if table is not None and has_events(table) else None
        self._save({"iCalendar": (".ics", options)}, in_view)

    def _save(self, formats: Formats, table: Table | None = None, ending: str = "") -> None:
        result = self._result()
        names = [result.scenario.study] if result else []
        names += [] if table is None or table.id in names else [table.id]
        if not names or not (chosen := ask_where(self._page, "-".join(names) + ending, formats)):
            return
        path, options = chosen
        part_of = self._part_of if path.suffix.lower() in _DRAWN else Part
        part = part_of(result) if result else None
        author = view_choices(self._session).report.get("author", "")
        self._write(path, replace(options, author=author, colour=self.colour), part, table)

    def _write(self, path: Path, options: Options, part: Part | None, table: Table | None) -> None:
        try:
            options = self._with_magnetism(options)
        except InputError as error:
            show_error(self._page, error.under("magnetic"))
            return
        if part:
            options = replace(
                options, screen=part.screen, is_stale=part.is_stale, mission=part.mission
            )
        if path.suffix.lower() in _DRAWN:
            options = replace(options, zone=self._session.preferences.time_zone)

        def written(_: None) -> None:
            self._session.exported.emit(path)
            say(self._page, tr("Written: {path}", path=str(path)))

        work = partial(export, part.result if part else None, path, table, options)
        self._start(tr("Writing {file}", file=path.name), work, written)

    def _start(
        self, text: str, work: Callable[[Progress], Any], done: Callable[[Any], None]
    ) -> None:
        Waiting(self._page, text, self._session.jobs.start(work), done)


def _pictures(options: Options) -> Formats:
    return {kind: (f".{kind.lower()}", options) for kind in ("PNG", "SVG", "PDF")}


def _has_charts(result: Result) -> bool:
    return any(each.kind != "track" for each in charts_of(result))


def _has_events(result: Result) -> bool:
    return Part(result).study.has_events and len(result.table()) > 0


def _has_orbits(result: Result) -> bool:
    return bool(result.scenario.span and result.scenario.satellites)

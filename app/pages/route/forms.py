"""The route's own editors."""

import re
from datetime import datetime, timedelta
from typing import Any

from PySide6.QtWidgets import QPlainTextEdit

from app.document import lies_under
from app.formatting import number_text
from app.forms.fields import Editor, Slot
from app.forms.model_form import OptionalForm
from app.language import shown, tr
from app.widgets.basic import label, mark_wrong, set_text, stack
from core.base.errors import InputError
from core.formats.cells import parse_angle

_SEPARATORS = (r"\s*[;\t]\s*", r",\s+", r"(?<=[NSСЮnsсю])\s+(?=[-+\dEWВЗ])", r"\s+", ",")
_ROWS = 5


def typed_point(line: str) -> dict[str, Any]:
    """A latitude and a longitude. What does not parse stays text, for validation to mark."""
    splits = (re.split(each, line.strip()) for each in _SEPARATORS)
    lat, lon = next((parts for parts in splits if len(parts) == 2), (line, ""))
    try:
        return {"lat_deg": parse_angle(lat, "latitude"), "lon_deg": parse_angle(lon, "longitude")}
    except InputError:
        return {"lat_deg": line, "lon_deg": ""}


class PointsEditor(Editor):
    """A point a line, so that a route can be typed or pasted from a spreadsheet."""

    wide = container = has_title = True

    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        self.edit = QPlainTextEdit(tabChangesFocus=True)
        self.edit.setPlaceholderText(tr("Type points here, or press “Draw a route” over the map"))
        self.edit.setFixedHeight(_ROWS * self.fontMetrics().lineSpacing() + 12)
        self.edit.textChanged.connect(self._on_edit)
        self.setFocusProxy(self.edit)
        self.problem = label(look="problem")
        title = label(tr("Latitude; longitude, a point a line"), "muted")
        stack(title, self.edit, self.problem, parent=self, spacing=2)
        slot.document.problems_changed.connect(self._explain)
        self.reload()
        self._explain()

    def display(self, value: Any) -> None:
        self.edit.blockSignals(True)
        self.edit.setPlainText("\n".join(map(self._line, value if isinstance(value, list) else [])))
        self.edit.blockSignals(False)

    def _line(self, point: Any) -> str:
        cells = map(point.get, ("lat_deg", "lon_deg")) if isinstance(point, dict) else [point]
        preferences = self.slot.session.preferences
        return "; ".join(
            number_text(each, preferences) if isinstance(each, float) else str(each)
            for each in cells
            if each not in ("", None)
        )

    def _on_edit(self) -> None:
        self.store(list(map(typed_point, filter(str.strip, self.edit.toPlainText().splitlines()))))

    def _explain(self) -> None:
        path, text = self.slot.path, ""
        wrong = next((p for p in self.slot.document.problems if lies_under(p.path, path)), None)
        if wrong and len(wrong.path) > len(path):
            number = int(wrong.path[len(path)]) + 1
            text = tr("Point {n}: a latitude and a longitude are needed.", n=number)
        elif wrong:
            text = shown(wrong.text)
        set_text(self.problem, text)
        mark_wrong(self.edit, bool(text))


class VehicleForm(OptionalForm):
    """When it is first ticked, the trip takes the first hours of the span."""

    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        self.box.clicked.connect(self._suggest)

    def _suggest(self) -> None:
        start = self.slot.document.get(("span", "start"))
        if self.value == {} and isinstance(start, datetime) and start.year < 9999:
            trip = {"start": start, "end": start + timedelta(hours=6)}
            self.slot.document.set(self.slot.path, trip)

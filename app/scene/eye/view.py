"""A view from a station or a satellite that the user chooses."""

from collections.abc import Sequence
from functools import partial
from typing import ClassVar

from PySide6.QtCore import QObject, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QMenu

from app.scene.base import View, add_tick
from app.scene.content import Content
from app.scene.eye.lens import Frame
from app.widgets.basic import plain_menu_text, tool_button

SLOW_DEG = 0.15
"""In play, the oval and the night wait until the Earth has turned by half of this."""
_MOST_LISTED = 200
_NAME_PX = 84
Align = Qt.AlignmentFlag


class EyeView(View):
    """The choice follows the selected row, if its table has the column `chosen_by`."""

    chosen_by: ClassVar[str]

    def __init__(self, parent: QObject, content: Content, tip: str) -> None:
        super().__init__(parent, content)
        self.wanted = ""
        self._zoom, self._shift_px = 1.0, QPointF()
        self.choice_button = tool_button("", tip)
        self.choice_menu = QMenu(self.choice_button)
        self.choice_menu.aboutToShow.connect(self._list_choices)
        self.choice_button.setMenu(self.choice_menu)
        self.name_choice("W" * _NAME_PX)
        self.choice_button.setFixedWidth(self.choice_button.sizeHint().width())  # or tools jump
        self.name_choice("")
        self.tools.append(self.choice_button)
        content.focus.row_changed.connect(self._follow_row)
        self._follow_row()

    def names(self) -> Sequence[str]:
        raise NotImplementedError

    def least_zoom(self) -> float:
        return 1.0

    @property
    def chosen(self) -> str:
        names = self.names()
        return self.wanted if self.wanted in names else next(iter(names), "")

    def choose(self, name: str) -> None:
        self.wanted = name
        self.update()

    def frame(self, px_per_deg: float) -> Frame:
        """`px_per_deg` is the scale at which all fits."""
        width_px, height_px, shift = self.widget.width(), self.widget.height(), self._shift_px
        x, y = width_px / 2 + shift.x(), height_px / 2 + shift.y()
        return Frame(width_px, height_px, x, y, max(px_per_deg, 1e-3) * self._zoom)

    def drag(self, right_px: float, down_px: float, is_other_way: bool) -> None:
        self._shift(self._shift_px + QPointF(right_px, down_px))

    def zoom(self, factor: float) -> None:
        before, self._zoom = self._zoom, min(max(self._zoom * factor, self.least_zoom()), 32.0)
        self._shift(self._shift_px * (self._zoom / before))

    def fit(self) -> None:
        self._zoom = 1.0
        self._shift(QPointF())

    def take_click(self, x: float, y: float) -> bool:
        """The map's events are not drawn here, so none may be picked."""
        return True

    def write(self, painter: QPainter, text: str, where: Align, colour: str) -> None:
        """In a corner or in the middle. A saved picture has its time at the top left."""
        painter.setFont(self.widget.font())
        painter.setPen(QColor(colour))
        box = QRectF(self.widget.rect()).adjusted(6, 3, -6, -3)
        painter.drawText(box, int(where) | Qt.TextFlag.TextWordWrap, text)

    def name_choice(self, name: str) -> None:
        metrics = self.choice_button.fontMetrics()
        text = metrics.elidedText(name, Qt.TextElideMode.ElideRight, _NAME_PX) or "—"
        self.choice_button.setText(plain_menu_text(text))

    def _shift(self, to_px: QPointF) -> None:
        """No farther than to bring the edge of what fitted to the middle."""
        most_px = min(self.widget.width(), self.widget.height()) / 2 * max(self._zoom - 1, 0)
        self._shift_px = QPointF(*(min(max(e, -most_px), most_px) for e in (to_px.x(), to_px.y())))
        self.update()

    def _follow_row(self) -> None:
        table, row = self.content.focus.table, self.content.focus.row
        if table is not None and row >= 0 and self.chosen_by in table:
            self.choose(str(table[self.chosen_by][row]))

    def _list_choices(self) -> None:
        self.choice_menu.clear()
        chosen = self.chosen
        for name in self.names()[:_MOST_LISTED]:
            text = plain_menu_text(name)
            add_tick(self.choice_menu, text, name == chosen, partial(self.choose, name))

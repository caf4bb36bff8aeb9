"""The manual's window, in the program's language."""

from PySide6.QtCore import QRegularExpression, QSize, Qt
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import QDialog, QLineEdit, QListWidget, QWidget

from app.state.language import language, tr
from app.widgets.basic import mark_wrong, side_by_side, split, stack, tool_button
from app.window.manual.browser import Browser
from app.window.manual.pages import CONTENTS, page_named
from app.window.manual.search import Place, patterns_of, search

_SIZE = QSize(1100, 700)
_FOUND_PX = 280
_SHORTEST_QUERY = 2


class Manual(QDialog):
    """Typing lists the sections that hold the words. Enter goes from one mention to the next."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.browser = Browser()
        back, contents = tool_button(tr("Back")), tool_button(tr("Contents"))
        back.setEnabled(False)
        back.clicked.connect(self.browser.backward)
        self.browser.backwardAvailable.connect(back.setEnabled)
        contents.clicked.connect(lambda: self.show_page(CONTENTS))
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.search.setFixedWidth(_FOUND_PX)
        self.search.setAccessibleName(tr("Search"))
        self.search.textChanged.connect(self._list_places)
        self.search.returnPressed.connect(self._find_next)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.search.setFocus)
        self._places: list[Place] = []
        self.found = QListWidget()
        self.found.setWordWrap(True)
        self.found.setSpacing(2)
        self.found.setAlternatingRowColors(True)
        self.found.setAccessibleName(tr("Search"))
        self.found.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.found.currentRowChanged.connect(self._show_place)
        self.found.hide()
        layout = stack(side_by_side(back, contents, None, self.search), parent=self)
        layout.addWidget(split((self.browser, 800), (self.found, _FOUND_PX)), 1)
        layout.setContentsMargins(6, 6, 6, 6)
        self.resize(_SIZE.boundedTo(self.screen().availableSize() - QSize(20, 50)))
        self.browser.setFocus()

    def show_page(self, name: str) -> None:
        self.browser.open(page_named(name, language()))

    def _list_places(self, query: str) -> None:
        is_asked = len(query.strip()) >= _SHORTEST_QUERY
        self._places = search(query, language()) if is_asked else []
        self.found.clear()
        self.found.addItems([each.title for each in self._places])
        self.found.setVisible(bool(self._places))
        is_here = is_asked and self._find_first()
        mark_wrong(self.search, is_asked and not (is_here or self._places))

    def _show_place(self, row: int) -> None:
        if 0 <= row < len(self._places):
            self.browser.open(self._places[row].page, self._places[row].anchor)
            self._find()

    def _find(self) -> bool:
        """The next mention of the first word on this page."""
        patterns = patterns_of(self.search.text())
        return bool(patterns) and self.browser.find(QRegularExpression(patterns[0] + r"\p{L}*"))

    def _find_first(self) -> bool:
        self.browser.moveCursor(QTextCursor.MoveOperation.Start)
        return self._find()

    def _find_next(self) -> None:
        if self._find():
            return
        here, count = self.browser.source().toLocalFile(), len(self._places)
        rows = ((self.found.currentRow() + step) % count for step in range(1, count + 1))
        row = next((k for k in rows if self._places[k].page.as_posix() != here), None)
        if row is None:
            self._find_first()
        elif row == self.found.currentRow():
            self._show_place(row)
        else:
            self.found.setCurrentRow(row)


def show_manual(window: QWidget, page: str) -> Manual:
    manual = window.findChild(Manual) or Manual(window)
    manual.show()
    manual.show_page(page)
    manual.raise_()
    return manual

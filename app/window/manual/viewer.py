"""The manual, shown from the Markdown pages that ship with the program."""

from typing import Any

from PySide6.QtCore import QByteArray, Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QKeySequence,
    QShortcut,
    QTextCursor,
    QTextDocument,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QDialog, QLineEdit, QTextBrowser, QWidget

from app.state.language import tr
from app.state.theme import colours
from app.widgets.basic import mark_wrong, side_by_side, stack, tool_button
from app.window.manual.pages import CONTENTS, manual_folder


class _Browser(QTextBrowser):
    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        content = super().loadResource(kind, name)
        if QUrl(name).path().endswith(".md") and isinstance(content, QByteArray):
            # Qt breaks the first cell of a table that comes straight after a block of code.
            text = bytes(content.data()).decode().replace("\r\n", "\n")
            return text.replace("```\n\n|", "```\n\n&nbsp;\n\n|")
        return content


class Manual(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Manual"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.browser = _Browser(openExternalLinks=True)
        self.browser.sourceChanged.connect(self._dress_tables)
        back, contents = tool_button(tr("Back")), tool_button(tr("Contents"))
        back.setEnabled(False)
        back.clicked.connect(self.browser.backward)
        self.browser.backwardAvailable.connect(back.setEnabled)
        contents.clicked.connect(lambda: self.show_page(CONTENTS))
        self.search = QLineEdit(placeholderText=tr("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search"))
        self.search.textEdited.connect(self._find_first)
        self.search.returnPressed.connect(self._find_next)
        QShortcut(QKeySequence.StandardKey.Find, self).activated.connect(self.search.setFocus)
        layout = stack(side_by_side(back, contents, None, self.search), self.browser, parent=self)
        layout.setContentsMargins(6, 6, 6, 6)
        self.resize(900, 640)
        self.browser.setFocus()

    def show_page(self, name: str) -> None:
        name = name if (manual_folder() / f"{name}.md").exists() else CONTENTS
        url = QUrl.fromLocalFile(str(manual_folder() / f"{name}.md"))
        self.browser.setSource(url, QTextDocument.ResourceType.MarkdownResource)

    def _find_first(self) -> None:
        self.browser.moveCursor(QTextCursor.MoveOperation.Start)
        text = self.search.text()
        mark_wrong(self.search, bool(text) and not self.browser.find(text))

    def _find_next(self) -> None:
        if not self.browser.find(self.search.text()):
            self._find_first()

    def _dress_tables(self) -> None:
        self.browser.document().setDocumentMargin(14)
        for frame in self.browser.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                look = frame.format()
                look.setBorderCollapse(True)
                look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                look.setBorderBrush(QColor(colours().border))
                look.setCellPadding(4)
                look.setBottomMargin(10)
                frame.setFormat(look)


def show_manual(window: QWidget, page: str) -> Manual:
    manual = window.findChild(Manual) or Manual(window)
    manual.show_page(page)
    manual.show()
    manual.raise_()
    return manual

"""One page of the manual. Qt's Markdown has no anchors, no borders and no fitting of pictures."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from PySide6.QtCore import QByteArray, Qt, QUrl
from PySide6.QtGui import (
    QColor,
    QImage,
    QPainter,
    QResizeEvent,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser

from app.state.theme import colours
from app.window.manual.pages import sections_of

_MARGIN_PX = 14
_ABOVE_HEADING_PX = 14


class Browser(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openExternalLinks=True)
        # A bar that came and went would change the width that the pictures were fitted to.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._anchors: list[str] = []
        self.sourceChanged.connect(self._on_page)

    def open(self, page: Path, anchor: str = "") -> None:
        url = QUrl.fromLocalFile(str(page))
        if anchor:
            url.setFragment(anchor)
        self.setSource(url, QTextDocument.ResourceType.MarkdownResource)

    def loadResource(self, kind: int, name: QUrl | str) -> Any:
        content = super().loadResource(kind, name)
        if QUrl(name).path().endswith(".md") and isinstance(content, QByteArray):
            text = re.sub("<!--.*-->", "", bytes(content.data()).decode().replace("\r\n", "\n"))
            self._anchors = [each.anchor for each in sections_of(text)]
            # Qt breaks the first cell of a table that comes straight after a block of code.
            return text.replace("```\n\n|", "```\n\n&nbsp;\n\n|")
        return content

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_pictures()

    def _on_page(self, url: QUrl) -> None:
        self.document().setDocumentMargin(_MARGIN_PX)
        self._dress_tables()
        headings = [each for each in self._blocks() if each.blockFormat().headingLevel()]
        for each in headings[1:]:
            look = each.blockFormat()
            look.setTopMargin(_ABOVE_HEADING_PX)
            QTextCursor(each).setBlockFormat(look)
        self._fit_pictures()
        if heading := dict(zip(self._anchors, headings, strict=False)).get(url.fragment()):
            layout = self.document().documentLayout()
            layout.documentSize()  # a long page is otherwise laid out later, bit by bit
            self.setTextCursor(QTextCursor(heading))
            self.verticalScrollBar().setValue(int(layout.blockBoundingRect(heading).top()))

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _fit_pictures(self) -> None:
        """Qt would scale a picture by dropping pixels, so it gets one of just the right size."""
        document, ratio = self.document(), self.devicePixelRatioF()
        room_px = self.viewport().width() - 2 * _MARGIN_PX - 2
        for block in self._blocks() if room_px > 0 else ():
            if block.text() != "\ufffc":  # a picture has a paragraph to itself
                continue
            cursor = QTextCursor(block)
            cursor.movePosition(cursor.MoveOperation.EndOfBlock, cursor.MoveMode.KeepAnchor)
            look = cursor.charFormat().toImageFormat()
            url = document.baseUrl().resolved(QUrl(look.name()))
            if (whole := QImage(url.toLocalFile())).isNull():
                continue
            look.setWidth(min(room_px, whole.width()))
            look.setToolTip(look.stringProperty(QTextFormat.Property.ImageAltText))
            fitted = _framed(whole, round(look.width() * ratio))
            document.addResource(QTextDocument.ResourceType.ImageResource, url, fitted)
            cursor.setCharFormat(look)

    def _dress_tables(self) -> None:
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                look = frame.format()
                look.setBorderCollapse(True)
                look.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
                look.setBorderBrush(QColor(colours().border))
                look.setCellPadding(4)
                look.setBottomMargin(10)
                frame.setFormat(look)


def _framed(picture: QImage, width_px: int) -> QImage:
    """Without a frame, a picture of the window would pass for a part of this one."""
    true_colour = picture.convertToFormat(QImage.Format.Format_RGB32)
    fitted = true_colour.scaledToWidth(width_px, Qt.TransformationMode.SmoothTransformation)
    with QPainter(fitted) as painter:
        painter.setPen(QColor(colours().muted))
        painter.drawRect(fitted.rect().adjusted(0, 0, -1, -1))
    return fitted

"""Plots as one picture, each under the last, as they are on the screen."""

from collections.abc import Sequence

import pyqtgraph as pg
from PySide6.QtCore import QBuffer, QPoint, QRect, QRectF, QSize
from PySide6.QtGui import QColor, QImage, QPainter, QRegion
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QWidget

from app.state.theme import colours
from app.widgets.plots.tracing import Tracing

SHARPNESS = 3  # pixels of the picture to one of the screen


def image_of(parts: Sequence[QWidget], sharpness: int = SHARPNESS) -> QImage:
    image = QImage(_size(parts) * sharpness, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(sharpness)
    with QPainter(image) as painter:
        _paint(painter, parts)
    image.setDevicePixelRatio(1)
    return image


def png_of(parts: Sequence[QWidget]) -> bytes:
    image = image_of(parts)
    image.setDotsPerMeterX(SHARPNESS * image.dotsPerMeterX())
    image.setDotsPerMeterY(SHARPNESS * image.dotsPerMeterY())
    return encoded(image)


def encoded(image: QImage) -> bytes:
    """As PNG."""
    buffer = QBuffer()
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())


def svg_of(parts: Sequence[QWidget]) -> bytes:
    # The default, SVG Tiny, cannot clip, so a zoomed curve would run over the axes.
    buffer, drawing = QBuffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    drawing.setOutputDevice(buffer)
    drawing.setResolution(parts[0].logicalDpiY())
    drawing.setSize(_size(parts))
    drawing.setViewBox(QRect(QPoint(), _size(parts)))
    with QPainter(drawing) as painter:
        _paint(painter, parts)
    return bytes(buffer.data().data())


def _size(parts: Sequence[QWidget]) -> QSize:
    return QSize(max(each.width() for each in parts), sum(each.height() for each in parts))


def _paint(painter: QPainter, parts: Sequence[QWidget]) -> None:
    painter.fillRect(QRect(QPoint(), _size(parts)), QColor(colours().base))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for part in parts:
        if isinstance(part, pg.GraphicsView):
            _paint_plot(painter, part)
        else:
            part.render(painter, QPoint(), QRegion(), QWidget.RenderFlag.DrawChildren)
        painter.translate(0, part.height())


def _paint_plot(target: QPainter, plot: pg.GraphicsView) -> None:
    # Out of the export mode, markers are copied from an image at the screen's resolution.
    markers = [each for each in plot.scene().items() if isinstance(each, pg.ScatterPlotItem)]
    for each in markers:
        each.setExportMode(True, {"antialias": True})
    device = Tracing(target, plot.size())
    with QPainter(device) as painter:
        plot.render(painter, QRectF(plot.rect()), plot.rect())
    for each in markers:
        each.setExportMode(False)

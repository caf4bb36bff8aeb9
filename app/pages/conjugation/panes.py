"""An image in the pixels of one channel, with the guides, marks and pins drawn over it."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QGraphicsPathItem

from app.pages.conjugation.symbols import (
    FIELD,
    GUIDE,
    PIN,
    STAR,
    Label,
    Labelled,
    lettering,
    symbol,
)
from app.scene.painting.paths import path_of
from app.state.language import shown, tr
from app.state.preferences import Preferences
from app.widgets.plots.image_view import outlined
from core.base.arrays import Floats, Ints
from core.base.names import short_name
from core.base.table import Table
from core.results.result import Result
from core.studies.conjugation.roles import ROLES

if TYPE_CHECKING:
    from app.pages.conjugation.prepared import Channel

_MOST_DRAWN, _MOST_NAMED = 300, 60
_MOST_STARS, _NAMED_STARS = 50, 6
_SAME_SKY = np.timedelta64(60, "s")
_ONE_STEP = np.timedelta64(15, "s")
_OF_SATELLITES = ("satellite", "nadir", "satellite-field-line")


class Pane(Labelled):
    def __init__(self, role: str, preferences: Preferences) -> None:
        super().__init__(preferences)
        self.role = role
        self.labels = {"pins": [], "guides": [], "stars": []}

    def draw_guides(
        self, channel: "Channel | None", result: Result, shades: Mapping[str, str], *, named: bool
    ) -> None:
        """`shades` are the satellites' colours, by name."""
        items: list[Any] = []
        labels: list[Label] = []
        if channel:
            items += _rings(channel)
            items += self._marks(result.table("marks"), shades, labels)
            for tracks in _tables(result, "tracks"):
                items += self._tracks(tracks, shades, labels)
        self.put_labelled("guides", items, labels[:_MOST_NAMED] if named else [])

    def draw_stars(self, result: Result | None) -> None:
        """Those that the lens was found from, if they were seen in this frame."""
        items: list[Any] = []
        labels: list[Label] = []
        for stars in _tables(result, "stars") if result else ():
            assert result
            channels, own = result.table("channels"), self._own(stars)
            own = own[abs(stars["time"][own] - channels["time"][self._own(channels)]) < _SAME_SKY]
            for k in own[:_MOST_STARS]:
                row, col, name = stars["row"][k], stars["col"][k], stars["name"][k]
                items.append(symbol(row, col, "ring", STAR, 0.8))
                if len(labels) < _NAMED_STARS and not name.startswith("HIP"):
                    labels.append((row, col, shown(name), STAR))
        self.put_labelled("stars", items, labels)

    def draw_pins(self, pins: Table, selected: int) -> None:
        rows, cols = pin_pixels(pins, self.role)
        first = [selected] if 0 <= selected < len(pins) else []
        labels = [
            (rows[k], cols[k], str(k + 1), "#ffffff" if k == selected else PIN)
            for k in dict.fromkeys([*first, *range(min(len(pins), _MOST_DRAWN))])
            if np.isfinite(rows[k])
        ]
        items = [symbol(row, col, "ring", colour) for row, col, _, colour in labels]
        self.put_labelled("pins", items, labels[:_MOST_NAMED])

    def _own(self, table: Table) -> Ints:
        return np.flatnonzero(table["channel"] == list(ROLES).index(self.role))

    def _marks(self, marks: Table, shades: Mapping[str, str], labels: list[Label]) -> Iterator[Any]:
        """A thread ties the vertical of a station or a satellite to its field line."""
        kinds, own = list(marks.column("mark").choices.items()), self._own(marks)
        ends: dict[tuple[bool, str], list[tuple[float, float]]] = {}
        for k in own[np.isfinite(marks["row"][own])][:_MOST_DRAWN]:
            (kind, title), name = kinds[marks["mark"][k]], marks["name"][k]
            row, col, text = marks["row"][k], marks["col"][k], short_name(name)
            is_field = kind.endswith(("field-line", "magnetic-zenith"))
            shape, colour = ("diamond", FIELD) if is_field else ("plus", GUIDE)
            colour = shades.get(name, colour) if kind in _OF_SATELLITES else colour
            pair = (
                [] if kind == "satellite" else ends.setdefault((kind in _OF_SATELLITES, name), [])
            )
            if kind == "magnetic-zenith":
                labels.append((row, col, shown(title), colour))
            elif kind == "satellite-field-line" and not pair:
                labels.insert(0, (row, col, tr("Footpoint of {name}", name=text), colour))
            elif kind != "zenith" and not pair:
                labels.insert(
                    0 if kind in _OF_SATELLITES else len(labels), (row, col, text, colour)
                )
            pair.append((col, row))
            yield symbol(row, col, "square" if kind == "satellite" else shape, colour)
        threads = [(np.array(each)[:, 0], np.array(each)[:, 1]) for each in ends.values()]
        yield outlined(path_of(threads), FIELD, 0.7)

    def _tracks(
        self, tracks: Table, shades: Mapping[str, str], labels: list[Label]
    ) -> Iterator[Any]:
        """The footpoint's is solid, and that across the sky dashed. Each ends in an arrow."""
        own = self._own(tracks)
        for name in dict.fromkeys(tracks["satellite"][own]):
            steps, colour = own[tracks["satellite"][own] == name], shades.get(name, GUIDE)
            for prefix, style in (("foot_", Qt.PenStyle.SolidLine), ("", Qt.PenStyle.DashLine)):
                kept = steps[np.isfinite(tracks[f"{prefix}row"][steps])]
                if len(kept) < 2:
                    continue
                seen = tracks[f"{prefix}col"][kept] + 1j * tracks[f"{prefix}row"][kept]
                breaks = np.flatnonzero(np.diff(tracks["time"][kept]) > _ONE_STEP) + 1
                barb = np.exp(1j * np.angle(seen[-2] - seen[-1])) * max(self.shape) / 50
                arrow = seen[-1] + barb * np.array([np.exp(0.45j), 0, np.exp(-0.45j)])
                lines = [*np.split(seen, breaks), arrow]
                yield outlined(path_of((z.real, z.imag) for z in lines), colour, 1.5, style)
                if not any(short_name(name) in text for _, _, text, _ in labels):
                    labels.append((seen[0].imag, seen[0].real, short_name(name), colour))


def pin_pixels(pins: Table, role: str) -> tuple[Floats, Floats]:
    prefix = "" if role == "source" else f"{role}_"
    return pins[f"{prefix}row"], pins[f"{prefix}col"]


def _tables(result: Result, id: str) -> list[Table]:
    return [each for each in result.tables if each.id == id]


def _rings(channel: "Channel") -> Iterator[Any]:
    edge = QGraphicsPathItem(path_of([(channel.outline[1], channel.outline[0])]))
    edge.setPen(pg.mkPen(GUIDE, style=Qt.PenStyle.DotLine))
    edge.setAcceptedMouseButtons(Qt.MouseButton.NoButton)
    yield edge
    if channel.horizon is not None:
        yield outlined(path_of([(channel.horizon[1], channel.horizon[0])]), GUIDE, 1)
    if np.isfinite(channel.compass).any():
        middle = np.nanmean(channel.compass, axis=1)
        names = (tr("N"), tr("E"), tr("S"), tr("W"))
        for name, pixel in zip(names, channel.compass.T, strict=True):
            if np.isfinite(pixel).all():
                down, across = 12 * (middle - pixel) / max(np.hypot(*(middle - pixel)), 1e-9)
                yield lettering(pixel[0], pixel[1], name, GUIDE, QPointF(across - 5, down + 5), 11)

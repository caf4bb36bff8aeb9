"""How the panels of a printed map lie on a sheet, over their legend."""

import math
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure

from app.export.cells import printable
from app.export.colours import INK
from app.export.figures.captions import Caption
from app.export.figures.maps.layers import (
    MAX_LABELS,
    Label,
    draw_labels,
    draw_layer,
    legend_key,
    readable,
)
from app.export.figures.maps.magnetism import Magnetism
from app.export.figures.maps.months import day_labels
from app.export.figures.maps.shading import KEY_HEIGHT_PT, Shading
from app.export.figures.maps.views import MapView, add_base_map
from app.export.figures.sheet import WIDTH_PT, Sheet, width_pt, wrapped
from app.export.screen import Look
from app.state.language import tr
from core.base.arrays import Bools
from core.base.layer import Layer
from core.base.names import short_name
from core.base.progress import Progress
from core.base.table import Column, Table
from core.base.text import Text
from core.results.columns import MOST_NAMED

_TITLE_PT, _NOTE_PT, _KEY_ROW_PT, _KEY_FONT_PT = 13.0, 9.0, 12.0, 7.5


@dataclass(frozen=True)
class Panel:
    """`rows` are those of the main table that it shows, or None for all; `pale` ones lie behind.

    `tt_s` is the time of its oval and its magnetic grid, and `note` stands under its title.
    `numbers` are those of its events, the most wanted first.
    """

    view: MapView
    title: str = ""
    rows: Bools | None = None
    pale: Bools | None = None
    tt_s: float = math.nan
    note: str = ""
    numbers: Sequence[Label] = ()


@dataclass(frozen=True)
class MapSheet(Sheet):
    """Rows of panels over a legend. Each row is cut into `across` equal cells.

    `numbers` are columns whose values stand in the labels of a month, each in a colour.
    """

    layers: tuple[Layer, ...]
    looks: Sequence[Look]
    main: Table
    strips: tuple[tuple[int, tuple[Panel, ...]], ...]
    caption: str = ""
    shading: Shading | None = None
    magnetism: Magnetism | None = None
    numbers: Sequence[tuple[Column, str]] = ()
    tallest_pt: float = 380.0  # of a panel
    is_captioned: bool = True  # or else a document sets the caption

    @property
    def height_pt(self) -> float:
        return sum(self._strip_height_pt(*strip) for strip in self.strips) + self.legend_height_pt

    @property
    def legend_height_pt(self) -> float:
        key_rows = math.ceil(len(self._keys) / self._key_columns) + len(self._caption_lines)
        return key_rows * _KEY_ROW_PT + 8 + (KEY_HEIGHT_PT if self.shading else 0)

    def pages(self, height_pt: float) -> list["MapSheet"]:
        """The same panels on sheets no higher than this."""
        sheets: list[MapSheet] = []
        for strip in self.strips:
            if sheets:
                longer = replace(self, strips=(*sheets[-1].strips, strip))
                if longer.height_pt <= height_pt:
                    sheets[-1] = longer
                    continue
            sheets.append(replace(self, strips=(strip,)))
        return sheets

    def draw(self, figure: Figure, left_pt: float, top_pt: float, progress: Progress) -> None:
        size_pt = figure.get_size_inches() * 72
        for number, (across, panels) in enumerate(self.strips):
            cell_pt, height_pt = WIDTH_PT / across, self._strip_height_pt(across, panels)
            small = panels[0].rows is not None
            for place, panel in enumerate(panels):
                progress.report((number + place / len(panels)) / len(self.strips))
                centre_pt = left_pt + cell_pt * (place + 0.5)
                centre_pt += 0 if small else cell_pt * (across - len(panels)) / 2
                width, height = self._map_size_pt(across, panel)
                corner = centre_pt - width / 2, top_pt - height_pt + 16
                box = (*(corner / size_pt), *((width, height) / size_pt))
                axes = add_base_map(figure, box, panel.view, small)
                self.draw_panel(axes, panel, 5 if small and not self.numbers else 6.5)
                x, y = (centre_pt, top_pt - 9) / size_pt
                figure.text(x, y, panel.title, ha="center", fontsize=8, fontweight="bold")
                figure.text(x, y - _NOTE_PT / size_pt[1], panel.note, ha="center", fontsize=6.5)
            top_pt -= height_pt
        self.draw_legend(figure, left_pt, top_pt)

    def draw_legend(self, figure: Figure, left_pt: float, top_pt: float) -> None:
        size_pt = figure.get_size_inches() * 72
        if self.shading:
            self.shading.draw_key(figure, left_pt, top_pt)
            top_pt -= KEY_HEIGHT_PT
        legend = figure.legend(
            list(self._keys.values()),
            [" " + each for each in self._keys],  # a leading underscore would hide an entry
            loc="upper center",
            bbox_to_anchor=tuple((left_pt + WIDTH_PT / 2, top_pt) / size_pt),
            ncols=self._key_columns,
            frameon=False,
            fontsize=_KEY_FONT_PT,
            borderaxespad=0,
            handletextpad=0.3,
            columnspacing=1.5,
            title="\n".join(self._caption_lines) or None,
            title_fontsize=_KEY_FONT_PT,
        )
        legend.get_title().set_multialignment("center")

    def draw_panel(self, axes: Any, panel: Panel, size_pt: float) -> None:
        if self.magnetism:
            self.magnetism.draw(axes, panel.view, panel.tt_s, size_pt - 1)
        for layer, look in zip(self.layers, self.looks, strict=True):
            vertices = _vertices(layer, panel.rows)
            draw_layer(axes, panel.view, layer, vertices, look, self._is_band(layer))
            if panel.pale is not None and layer.kind == "lines":
                behind = _vertices(layer, panel.pale) & ~vertices
                draw_layer(axes, panel.view, layer, behind, look, False, is_pale=True)
        if self.shading:
            self.shading.draw(axes, panel.view, panel.rows)
        if panel.rows is None:
            labels = [*panel.numbers, *readable(panel.view, [*self._names(), *self._track_names()])]
        else:
            labels = day_labels(self.main, self.layers, panel.rows, self.numbers)
        draw_labels(axes, panel.view, labels, size_pt)

    @cached_property
    def _crowd(self) -> list[Layer]:
        """The satellites' tracks, if they are too many for colours to tell apart."""
        tracks = [e for e in self.layers if e.satellite and e.id.startswith("tracks_")]
        return tracks if len(tracks) > MOST_NAMED else []

    @cached_property
    def _keys(self) -> dict[str, Artist]:
        keys: dict[str, Artist] = {}
        for layer, look in zip(self.layers, self.looks, strict=True):
            if layer not in self._crowd:
                key = legend_key(layer, look, self._is_band(layer))
                keys.setdefault(_key_text(layer.label), key)
            elif layer is self._crowd[0] and isinstance(label := layer.label, Text):
                names = " … ".join(short_name(self._crowd[k].satellite) for k in (0, -1))
                text = Text(label.template, label.values | {"name": names})
                keys[_key_text(text)] = legend_key(layer, Look(INK), False)
        keys |= {text: key for key, text in (self.magnetism.keys() if self.magnetism else ())}
        keys.pop("", None)
        return keys

    @property
    def _key_columns(self) -> int:
        """As few as give the fewest rows. Each is as wide as its widest entry."""
        widths_pt = [width_pt(text, _KEY_FONT_PT) + 32 for text in self._keys]
        for rows in range(1, len(widths_pt)):
            count = math.ceil(len(widths_pt) / rows)
            if sum(map(max, np.array_split(widths_pt, count))) <= WIDTH_PT:
                return count
        return 1

    @property
    def full_caption(self) -> str:
        is_named = self._crowd and self.strips[0][1][0].rows is None
        text = f"{tr('A name stands where its track ends.') if is_named else ''} {self.caption}"
        return text.strip()

    @property
    def _caption_lines(self) -> list[str]:
        text = self.full_caption if self.is_captioned else ""
        return wrapped(text, WIDTH_PT - 16, _KEY_FONT_PT) if text else []

    def _map_size_pt(self, across: int, panel: Panel) -> tuple[float, float]:
        width = WIDTH_PT / across - (54 if panel.rows is None else 42)
        height = min(width / panel.view.aspect, self.tallest_pt)
        return height * panel.view.aspect, height

    def _strip_height_pt(self, across: int, panels: Sequence[Panel]) -> float:
        first = panels[0]
        above = (_TITLE_PT if first.title else 4) + (0 if first.view.is_world else 11)
        return above + _NOTE_PT * bool(first.note) + self._map_size_pt(across, first)[1] + 16

    def _is_band(self, layer: Layer) -> bool:
        return self.shading is not None and layer.id == self.shading.band

    def _names(self) -> Iterator[Label]:
        for layer in self.layers:
            if layer.kind == "points" and len(layer) <= 10 * MAX_LABELS:
                for name, start in zip(layer.names, layer.offsets, strict=False):
                    yield layer.lat_deg[start], layer.lon_deg[start], Caption(printable(name)[:40])

    def _track_names(self) -> Iterator[Label]:
        """At the end of each track of a crowd, or of each satellite's first if that is too many."""
        is_each = sum(map(len, self._crowd)) < MAX_LABELS // 2
        for layer, look in zip(self.layers, self.looks, strict=True):
            if layer in self._crowd:
                caption = Caption(printable(short_name(layer.satellite))[:40], colour=look.colour)
                for end in layer.offsets[1 : None if is_each else 2] - 1:
                    yield layer.lat_deg[end], layer.lon_deg[end], caption


def _vertices(layer: Layer, rows: Bools | None) -> Bools:
    if rows is None:
        return np.ones(len(layer.lat_deg), bool)
    return np.repeat(np.r_[rows, True][layer.rows], np.diff(layer.offsets))


def _key_text(label: str) -> str:
    return textwrap.shorten(printable(label), 100, placeholder="…")

"""The views that are images: side by side, warped, the shifts, and the ratios."""

from typing import Any

import numpy as np
from numpy.typing import NDArray
from PySide6.QtCore import QTimer
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QButtonGroup, QRadioButton

from app.pages.conjugation.look import Look, View
from app.pages.conjugation.symbols import PIN
from app.scene.painting.paths import path_of
from app.state.language import tr
from app.state.preferences import Preferences
from app.widgets.basic import label
from app.widgets.plots.colour_bar import Levels
from app.widgets.plots.image_view import levels_of, outlined
from core.base.text import msg
from core.studies.conjugation.answer import is_lone
from core.studies.conjugation.roles import ROLES

_BLINK_MS = 600
_ARROWS = 17
_RATIO_CLIPPED_PCT = 2.0
_MOST_BLENDED = 1500


class Images(View):
    title = msg("Images")

    def __init__(self, preferences: Preferences) -> None:
        super().__init__(preferences, *ROLES)
        self.levels_of = {pane: pane.role for pane in self.panes}

    def draw(self, look: Look) -> None:
        for pane in self.panes:
            is_idle = pane.role == "target" and is_lone(look.result.scenario.settings)
            pane.setVisible(pane.role in look.channels and not is_idle)
            if pane.role in look.channels:
                look.draw_channel(pane)


class Warped(View):
    """The target in the source's pixels, along the field and by overlay."""

    title = msg("Warped")
    needs = ("warped_intensity",)
    _ALONE, _BLINK, _BLEND = range(3)

    def __init__(self, preferences: Preferences) -> None:
        super().__init__(preferences, "source", "source")
        self._look: Look | None = None
        self._shows_source = False
        self.modes = QButtonGroup(self)
        texts = (tr("Target alone"), tr("Blink with the source"), tr("Both in colour"))
        for mode, text in enumerate(texts):
            self.modes.addButton(QRadioButton(text), mode)
            self.tools.addWidget(self.modes.button(mode))
        self.tools.addStretch(1)
        self.modes.button(self._ALONE).setChecked(True)
        self.modes.idClicked.connect(self._redraw)
        self.timer = QTimer(self, interval=_BLINK_MS)
        self.timer.timeout.connect(self._blink)

    def draw(self, look: Look) -> None:
        self._look, self._shows_source = look, False
        for mode in (self._BLINK, self._BLEND):
            self.modes.button(mode).setEnabled(look.replay.pair.has_ratio)
        if not look.replay.pair.has_ratio:
            self.modes.button(self._ALONE).setChecked(True)
        self._paint(look)

    def showEvent(self, event: QShowEvent) -> None:
        self.timer.start()

    def hideEvent(self, event: QHideEvent) -> None:
        self.timer.stop()

    def _redraw(self) -> None:
        if self._look:
            self.draw(self._look)

    def _blink(self) -> None:
        if self._look and self.modes.checkedId() == self._BLINK:
            self._shows_source = not self._shows_source
            self._paint(self._look)

    def _paint(self, look: Look) -> None:
        ways = {
            "warped_intensity": (
                tr("Target by field line"),
                tr("By field line: source magenta, target green"),
            ),
            "overlay_intensity": (
                tr("Target by overlay"),
                tr("By overlay: source magenta, target green"),
            ),
        }
        role = "source" if self._shows_source else "target"
        self.levels_of = dict.fromkeys(self.panes, role)
        for pane, (name, (alone, both)) in zip(self.panes, ways.items(), strict=True):
            if self.modes.checkedId() == self._BLEND:
                # Where the target is missing, the source alone would read as pure red aurora.
                paired = np.where(
                    np.isnan(look.arrays[name]), np.nan, look.arrays["source_intensity"]
                )
                source = _bytes(paired, look.levels["source"])
                target = _bytes(look.arrays[name], look.levels["target"])
                pane.show_image(np.dstack([source, target, source]), look.titled(both), None)
            elif self._shows_source:
                look.draw_channel(pane)
            else:
                title = look.titled(alone, "target")
                pane.show_image(look.arrays[name], title, look.levels["target"], look.colours)


class Shifts(View):
    title = msg("Shift and angle")

    def __init__(self, preferences: Preferences) -> None:
        super().__init__(preferences, "target", "source")
        self.levels_of = {self.panes[0]: "target"}
        hint = tr(
            "Each arrow runs, to scale, from a pixel's match by overlay to its match by field line."
        )
        self.tools.addWidget(label(hint, "muted"))

    def draw(self, look: Look) -> None:
        arrows, angles = self.panes
        look.draw_channel(arrows)
        values = look.arrays["field_angle_deg"]
        title = tr("Source · angle between the line of sight and the field, °")
        angles.show_image(values, title, levels_of(values, 0), "cividis")
        step = max(values.shape) // _ARROWS + 1
        some = np.s_[step // 2 :: step, step // 2 :: step]
        tail, tip = (
            (look.arrays[f"{way}_col"][some] + 1j * look.arrays[f"{way}_row"][some]).ravel()
            for way in ("overlay", "target")
        )
        tail, tip = (each[np.isfinite(tail + tip)] for each in (tail, tip))
        length = np.maximum(np.abs(tip - tail), 1e-9)
        barb = (tail - tip) / length * np.minimum(0.4 * length, max(arrows.shape) / 90)
        strokes = np.array(
            [tail, tip, tip + barb * np.exp(0.45j), tip, tip + barb * np.exp(-0.45j)]
        )
        arrows.put("arrows", [outlined(path_of((z.real, z.imag) for z in strokes.T), PIN, 1.2)])


class Ratios(View):
    title = msg("Ratio")
    needs = ("ratio",)

    def __init__(self, preferences: Preferences) -> None:
        super().__init__(preferences, "source", "source", "source")
        self.panes[0].bar.dragged.connect(self.panes[1].set_levels)
        self.panes[1].bar.dragged.connect(self.panes[0].set_levels)
        hint = tr("Source over target. It is left blank where either is weak or saturated.")
        self.tools.addWidget(label(hint, "muted"))

    def draw(self, look: Look) -> None:
        titles = {"ratio": tr("Ratio by field line"), "overlay_ratio": tr("Ratio by overlay")}
        # Ratios have long tails, so more of them is clipped than of an image.
        clipped_pct = min(_RATIO_CLIPPED_PCT + 2 * look.clipped_pct, 40)
        lows, highs = zip(*(levels_of(look.arrays[k], clipped_pct) for k in titles), strict=True)
        for pane, (name, title) in zip(self.panes, titles.items(), strict=False):
            pane.show_image(
                look.arrays[name], look.titled(title), (min(lows), max(highs)), "viridis"
            )
        difference = look.arrays["ratio_difference"]
        most = max(map(abs, levels_of(difference, clipped_pct)))
        title = look.titled(tr("Field line minus overlay"))
        self.panes[2].show_image(difference, title, (-most, most), "diverging")


def _bytes(values: NDArray[Any], levels: Levels) -> NDArray[np.uint8]:
    step = max(values.shape) // _MOST_BLENDED + 1
    shares = (values[::step, ::step] - levels[0]) / (levels[1] - levels[0])
    return (255 * np.nan_to_num(shares.clip(0, 1))).astype(np.uint8)

"""The tab of the parameters that were worked out over the whole images."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PySide6.QtWidgets import QCheckBox, QSizePolicy

from app.pages.conjugation.isolines import borders, isolines, unwrapped
from app.pages.conjugation.look import Look, View
from app.pages.conjugation.panes import Pane
from app.scene.painting.paths import path_of
from app.state.formatting import cell_text, number_text
from app.state.language import shown, tr
from app.state.preferences import Preferences
from app.widgets.basic import Choice, label
from app.widgets.plots.image_view import levels_of, outlined
from core.base.text import msg
from core.parameters.catalogue import parameter_named
from core.parameters.entry import Parameter
from core.studies.conjugation.roles import ROLES, image_array

_INK = "#ffffff"


class ParameterMaps(View):
    title = msg("Parameters")

    def __init__(self, preferences: Preferences) -> None:
        super().__init__(preferences, *ROLES)
        self._look: Look | None = None
        self.parameter = Choice()
        self.parameter.setAccessibleName(tr("Parameter"))
        self.parameter.setMinimumContentsLength(22)
        self.parameter.activated.connect(self._redraw)
        self.over_image = QCheckBox(tr("Over the image"))
        self.over_image.setChecked(True)
        self.over_image.clicked.connect(self._redraw)
        self.pointed = label(wrap=False)
        self.pointed.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        for widget, stretch in ((self.parameter, 0), (self.over_image, 0), (self.pointed, 1)):
            self.tools.addWidget(widget, stretch)
        for pane in self.panes:
            pane.hovered.connect(partial(self._tell, pane.role))
            pane.left.connect(self.pointed.clear)

    def suits(self, look: Look) -> bool:
        return bool(look.replay.settings.image_parameters)

    def draw(self, look: Look) -> None:
        self._look, chosen = look, self.parameter.currentData()
        self.parameter.clear()
        for id in look.replay.settings.image_parameters:
            self.parameter.addItem(_title(parameter_named(id)), id)
        self.parameter.setCurrentIndex(max(self.parameter.findData(chosen), 0))
        self.over_image.setVisible(bool(look.replay.pair.images))
        parameter, self.levels_of = parameter_named(self.parameter.currentData()), {}
        for pane in self.panes:
            pane.setVisible(is_there := image_array(pane.role, parameter.id) in look.arrays)
            if is_there:
                self._draw_pane(pane, look, parameter)

    def _draw_pane(self, pane: Pane, look: Look, parameter: Parameter) -> None:
        values = look.arrays[image_array(pane.role, parameter.id)]
        if self.over_image.isChecked() and pane.role in look.replay.pair.images:
            look.draw_channel(pane)
            self.levels_of[pane] = pane.role
        else:
            known = np.where(values < 0, np.nan, values) if parameter.choices else values
            known = unwrapped(known, parameter.wraps)
            levels = (0, len(parameter.choices) - 1) if parameter.choices else levels_of(known)
            title = f"{look.name(pane.role)} · {_title(parameter)}"
            pane.show_image(known, title, levels, "viridis")
        if parameter.choices:
            runs, labels = borders(values), list(_zone_names(values, parameter))
        else:
            runs, labels = [], []
            for line in isolines(values, parameter.wraps):
                runs += line.runs
                col, row = (longest := max(line.runs, key=len))[len(longest) // 2]
                labels.append((row, col, number_text(line.value, look.preferences, line.decimals)))
        lines = outlined(path_of((each[:, 0], each[:, 1]) for each in runs), _INK, 0.8)
        pane.put_labelled("isolines", [lines], [(*each, _INK) for each in labels])

    def _redraw(self) -> None:
        if self._look:
            self.draw(self._look)

    def _tell(self, role: str, row: float, col: float) -> None:
        if look := self._look:
            found = look.replay.parameter_at(role, self.parameter.currentData(), row, col)
            text = shown(found.reason(0)) or cell_text(found, 0, look.preferences)
            self.pointed.setText(text)


def _title(parameter: Parameter) -> str:
    return ", ".join(filter(None, (shown(parameter.label), shown(parameter.unit))))


def _zone_names(codes: NDArray[Any], parameter: Parameter) -> Iterator[tuple[float, float, str]]:
    """Each at a pixel in the midst of its zone."""
    for code, text in enumerate(parameter.choices.values()):
        if len(pixels := np.argwhere(codes == code)):
            row, col = pixels[np.abs(pixels - np.median(pixels, axis=0)).sum(axis=1).argmin()]
            yield row, col, shown(text)

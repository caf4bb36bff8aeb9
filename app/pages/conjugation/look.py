"""The result in view and the way it is drawn, which all the views share."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray
from PySide6.QtWidgets import QWidget

from app.pages.conjugation.panes import Pane
from app.state.formatting import number_text
from app.state.language import shown, tr
from app.state.preferences import Preferences
from app.widgets.basic import side_by_side, stack
from app.widgets.plots.colour_bar import Levels
from app.widgets.plots.image_view import levels_of
from core.base.table import Table
from core.results.result import Result
from core.studies.conjugation.roles import ROLES

if TYPE_CHECKING:
    from app.pages.conjugation.prepared import Prepared


class Look:
    """`levels` holds the ends of each channel's colour bar."""

    def __init__(self, result: Result, prepared: "Prepared", preferences: Preferences) -> None:
        self.result, self.preferences = result, preferences
        self.replay, self.channels, self.arrays = prepared.replay, prepared.channels, result.arrays
        self.colours, self.clipped_pct, self.in_colour = "grey", 0.5, True
        self.levels: dict[str, Levels] = {}

    def set_contrast(self, clipped_pct: float) -> None:
        self.clipped_pct = clipped_pct
        self.levels = {
            role: levels_of(each.in_view, clipped_pct) for role, each in self.channels.items()
        }

    def picture_of(self, role: str) -> tuple[NDArray[Any], Levels] | None:
        """A frame that is to be shown in its own colours, and the ends of their range."""
        picture = self.channels[role].picture
        if picture is None or not self.in_colour:
            return None
        return picture, levels_of(picture, self.clipped_pct)

    def colours_of(self, role: str) -> str:
        return self.colours if role in self.replay.pair.images else "cividis"

    def name(self, role: str) -> str:
        """Such as “Source · 630 nm · 200 km”."""
        channels, k = self.result.table("channels"), list(self.channels).index(role)
        wavelength_nm, parts = channels["wavelength_nm"][k], [shown(ROLES[role])]
        if np.isfinite(wavelength_nm):
            parts.append(tr("{value} nm", value=number_text(wavelength_nm, self.preferences)))
        parts.append(
            tr("{value} km", value=number_text(channels["height_km"][k], self.preferences))
        )
        return " · ".join(parts)

    def titled(self, title: str, unit_of: str = "") -> str:
        """With the unit of a channel, and a warning if the images are not real."""
        unit = ""
        if unit_of:
            unit = shown(self.result.table("channels")["unit"][list(self.channels).index(unit_of)])
        warning = tr("Synthetic") if self.replay.settings.is_synthetic else ""
        return " · ".join(filter(None, (warning, title, unit)))

    def draw_channel(self, pane: Pane) -> None:
        role, channel = pane.role, self.channels[pane.role]
        if coloured := self.picture_of(role):
            pane.show_image(coloured[0], self.name(role), coloured[1])
            return
        title = self.titled(self.name(role), role)
        if channel.unit is None:
            title = tr("{channel} · sight to field, °", channel=self.name(role))
        pane.show_image(channel.values, title, self.levels[role], self.colours_of(role))


class View(QWidget):
    """A tab of the viewer. `picture` is the part of it that is exported.

    `levels_of` names, for each pane that shows intensities, the channel whose levels it uses.
    """

    title: str
    needs: tuple[str, ...] = ()  # arrays of the result

    def __init__(self, preferences: Preferences, *roles: str) -> None:
        super().__init__()
        self.panes = panes = [Pane(role, preferences) for role in roles]
        self.levels_of: dict[Pane, str] = {}
        self.picture = QWidget()
        self.row = side_by_side(*panes, parent=self.picture, spacing=6)
        for index in range(len(panes)):
            self.row.setStretch(index, 1)
        self.tools = side_by_side(spacing=8)
        layout = stack(self.picture, self.tools, parent=self, spacing=3)
        layout.setContentsMargins(0, 3, 0, 0)
        layout.setStretch(0, 1)

    def suits(self, look: Look) -> bool:
        return all(name in look.arrays for name in self.needs)

    def draw(self, look: Look) -> None:
        raise NotImplementedError

    def table(self) -> Table | None:
        """What the view plots, if that is no table of the result."""
        return None

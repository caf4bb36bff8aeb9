"""The colours of satellites on the screen, which follow the mission without a new run."""

from dataclasses import fields, replace

from PySide6.QtCore import QObject, Signal

from app.export.colours import ALARM, Inks
from app.state.document import overlaps
from app.state.mission import colours_by_name
from app.state.session import Session
from app.state.theme import DARK, LIGHT, colours, satellite_shade
from core.base.errors import KeyPath
from core.results.ground_tracks import PLACES
from core.scenario.model import satellite_colours

_SATELLITES = ("satellites",)
_ON_DARK = Inks(green="#1fc193", violet="#9d86ff", magenta="#ff4fa8", lime="#a9e34b")


def inks() -> Inks:
    """The theme's colours for all that is no satellite."""
    theme = colours()
    return replace(_ON_DARK if theme is DARK else Inks(), text=theme.text, quiet=theme.muted)


def on_paper(colour: str) -> str:
    """The shade for white paper of one of the theme's colours. Any other stays as it is."""
    theme, ink, paper = colours(), inks(), Inks()
    shades = dict(
        zip(theme.series + theme.satellites, LIGHT.series + LIGHT.satellites, strict=True)
    )
    shades |= {getattr(ink, each.name): getattr(paper, each.name) for each in fields(Inks)[1:]}
    return (shades | {theme.error: ALARM}).get(colour, colour)


def footpoint_colour(id: str) -> str:
    """Of one of `PLACES`."""
    ink = inks()
    shades = ink.magenta, ink.lime, ink.violet, ink.text, ink.green
    return dict(zip(PLACES, shades, strict=True))[id]


def _mission_colours(session: Session) -> dict[str, str]:
    """The name of each satellite's colour. One that has left the mission keeps that of its run."""
    found: dict[str, str] = {}
    for result in session.results.values():
        found |= satellite_colours(result.scenario)
    found |= colours_by_name(session.document)
    found.pop("", None)  # a name that is still to be typed
    return found


class MissionInks(QObject):
    """`now()` has the satellites too, and `changed` tells when to ask again."""

    changed = Signal()

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._known = session, _mission_colours(session)
        session.document.changed.connect(self._on_edit)

    def now(self) -> Inks:
        self._known = _mission_colours(self._session)
        shades = {name: satellite_shade(colour) for name, colour in self._known.items()}
        return replace(inks(), satellites=shades)

    def _on_edit(self, path: KeyPath) -> None:
        if overlaps(path, _SATELLITES) and (now := _mission_colours(self._session)) != self._known:
            self._known = now
            self.changed.emit()

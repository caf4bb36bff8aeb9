"""The chips that say who takes part, by name, even where the study's key leaves that open."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from app.forms.fields import Slot
from app.forms.question.chip import Chip
from app.state import mission
from app.state.document import overlaps
from app.state.language import tr
from app.state.theme import satellite_shade
from app.widgets.basic import dots_icon, plain_menu_text
from core.base.errors import KeyPath
from core.scenario.naming import list_named_by

_MOST_DOTS, _MOST_IN_A_TIP = 4, 40


class NameChip(Chip):
    """A subclass says which names are meant, and what a click on one does."""

    def __init__(self, slot: Slot, lead: str = "") -> None:
        super().__init__(slot, lead)
        self.section = str(list_named_by(slot.key))
        self.reload()

    def names(self) -> list[str]:
        raise NotImplementedError

    def choose(self, name: str) -> None:
        raise NotImplementedError

    def welcome(self, names: Sequence[str]) -> None:
        """Let items that have just been added to the mission take part."""
        self.choose(names[0])

    def follows(self, path: KeyPath) -> bool:
        return overlaps(path, self.slot.path[:1]) or overlaps(path, (self.section,))

    def display(self, value: Any) -> None:
        names, known = self.names(), set(self.slot.document.names(self.section))
        marked = [name if name in known else f"⚠ {name}" for name in names]
        shades = self._shades()
        self.say(
            mission.listing(marked) or tr("Not chosen"),
            [shades[name] for name in names[:_MOST_DOTS] if name in shades],
            whole=mission.listing(marked, _MOST_IN_A_TIP),
            is_wrong=not names or not known.issuperset(names),
        )

    def fill_menu(self) -> None:
        chosen, shades = self.marked(), self._shades()
        for name in dict.fromkeys([*self.slot.document.names(self.section), *chosen]):
            action = self.offer(name, partial(self.choose, name), is_chosen=name in chosen)
            if name in shades and name not in chosen:  # an icon would hide the tick
                action.setIcon(dots_icon([shades[name]]))
        known = set(self.slot.document.names(self.section))
        entries = self.slot.session.catalogue.entries(self.section)
        if others := {name: data for name, data in entries.items() if name not in known}:
            self.menu.addSeparator()
            more = self.menu.addMenu(tr("From the catalogue"))
            for name, data in others.items():
                more.addAction(plain_menu_text(name), partial(self.add, data | {"name": name}))

    def marked(self) -> list[str]:
        """Those that the menu ticks."""
        return self.names()

    def add(self, item: dict[str, Any]) -> None:
        with self.slot.document.step():
            self.choose(mission.add(self.slot.document, self.section, [item])[0])

    def _ticked(self) -> list[str]:
        return mission.ticked_names(self.slot.document, self.section)

    def _listed(self) -> list[str]:
        return [str(each) for each in self.slot.document.items(self.slot.path)]

    def _shades(self) -> dict[str, str]:
        colours = mission.colours_by_name(self.slot.document)
        is_coloured = self.section == "satellites"
        return {name: satellite_shade(each) for name, each in colours.items() if is_coloured}


class SomeChip(NameChip):
    """Any number of them; with none chosen, all that are ticked in the mission."""

    def names(self) -> list[str]:
        return self._listed() or self._ticked()

    def marked(self) -> list[str]:
        return self._listed()

    def choose(self, name: str) -> None:
        chosen = self._listed()
        self.put([each for each in chosen if each != name] if name in chosen else [*chosen, name])

    def welcome(self, names: Sequence[str]) -> None:
        if chosen := self._listed():
            self.put(list(dict.fromkeys([*chosen, *names])))

    def fill_menu(self) -> None:
        everyone = tr("All that are ticked in the mission")
        self.offer(everyone, partial(self.put, None), is_chosen=not self._listed())
        self.menu.addSeparator()
        super().fill_menu()


class AnyChip(SomeChip):
    """Any number of them, or none."""

    def names(self) -> list[str]:
        return self._listed()

    def display(self, value: Any) -> None:
        if self.names():
            super().display(value)
        else:
            self.say(tr("None"))

    def welcome(self, names: Sequence[str]) -> None:
        self.put(list(dict.fromkeys([*self._listed(), *names])))

    def fill_menu(self) -> None:
        self.offer(tr("None"), partial(self.put, None), is_chosen=not self._listed())
        if ticked := self._ticked():
            everyone = tr("All that are ticked in the mission")
            self.offer(everyone, partial(self.put, ticked), is_chosen=self._listed() == ticked)
        self.menu.addSeparator()
        NameChip.fill_menu(self)


class PairChip(NameChip):
    """The first or the second of a pair."""

    def __init__(self, slot: Slot, place: int, lead: str = "") -> None:
        self._place = place
        super().__init__(slot, lead)

    def names(self) -> list[str]:
        return self._pair()[self._place : self._place + 1]

    def choose(self, name: str) -> None:
        pair = self._pair()
        if name in pair and pair.index(name) != self._place:
            pair.reverse()
        else:
            pair[self._place : self._place + 1] = [name]
        self.put(pair)

    def welcome(self, names: Sequence[str]) -> None:
        """In the place of one that is missing, or else of the second."""
        pair, known = self._pair(), self.slot.document.names(self.section)
        place = next((k for k, name in enumerate(pair) if name not in known), 1)
        if place == self._place and names[0] not in pair:
            self.choose(names[0])

    def _pair(self) -> list[str]:
        return (self._listed() or self._ticked())[:2]


class OneChip(NameChip):
    """With none chosen, the first that is ticked and that no other such key of the study takes."""

    def __init__(self, slot: Slot, keys: Sequence[str], lead: str = "") -> None:
        self._keys = keys
        super().__init__(slot, lead)

    def names(self) -> list[str]:
        given = {key: self.slot.document.get((*self.slot.path[:-1], key)) for key in self._keys}
        free = (name for name in self._ticked() if name not in given.values())
        meant = {key: name or next(free, None) for key, name in given.items()}[self.slot.key]
        return [str(meant)] if meant else []

    def choose(self, name: str) -> None:
        self.put(name)

    def welcome(self, names: Sequence[str]) -> None:
        if self.slot.key == self._keys[0]:
            self.choose(names[0])

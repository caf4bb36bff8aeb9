"""The ways in which satellites, stations and regions come into the mission, and leave it."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QMimeData, QObject, Signal
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QMenu, QWidget

from app.forms.orbits.files import OrbitFiles, orbits_in
from app.forms.question.region import offer_new_regions, offer_ready_regions
from app.state import mission
from app.state.language import shown, tr
from app.state.session import Session
from app.widgets.basic import plain_menu_text, show_error, show_news
from core.base.errors import InputError, KeyPath
from core.scenario.naming import LISTS

_NEW_ORBIT = {"height_km": 800, "sun_synchronous": True, "node_local_time_h": 10.5}
_NEW_BANDS = {
    "latitude": {"min_lat_deg": 60, "max_lat_deg": 80},
    "magnetic-latitude": {"min_cgm_lat_deg": 60, "max_cgm_lat_deg": 75},
}
_SHAPES = (".geojson",)


class MissionActions(QObject):
    added = Signal(str, list, bool)  # the list, the names, and whether there is more to type
    drawing_wanted = Signal(str)  # the kind of the region
    said = Signal(str)

    def __init__(self, owner: QWidget, session: Session) -> None:
        super().__init__(owner)
        self._owner, self._session, self._document = owner, session, session.document
        self.orbits = OrbitFiles(owner, session)
        self.orbits.read.connect(self._add_read)

    def fill_menu(self, menu: QMenu, path: KeyPath = ()) -> None:
        """What can be added, to the list at a path or to any; or done with the item there."""
        for each in menu.findChildren(QMenu):
            each.deleteLater()
        menu.clear()
        if path[1:]:
            self._offer_for_item(menu, str(path[0]), int(path[1]))
            return
        sections = [each for each in LISTS if (each,) == path] or LISTS
        if "satellites" in sections:
            menu.addAction(tr("New satellite"), self.new_satellite)
            menu.addAction(tr("Paste a TLE or another orbit") + "\tCtrl+V", self.paste)
            menu.addAction(tr("Satellites from a file…"), self.orbits.browse)
            self._offer_catalogue(menu.addMenu(tr("Satellite from the catalogue")), "satellites")
            menu.addSeparator()
        if "stations" in sections:
            new = {"name": tr("New station")}
            menu.addAction(new["name"], partial(self.add, "stations", [new], is_draft=True))
            menu.addAction(tr("Stations from a table…"), self.browse_stations)
            self._offer_catalogue(menu.addMenu(tr("Station from the catalogue")), "stations")
            menu.addSeparator()
        if "regions" in sections:
            ready, taken = menu.addMenu(tr("Ready-made region")), self._document.names("regions")
            offer_ready_regions(ready, taken, lambda region: self.add("regions", [region]))
            offer_new_regions(menu, self.new_region)

    def add(self, section: str, items: Sequence[dict[str, Any]], *, is_draft: bool = False) -> None:
        try:
            names = [str(each["name"]) for each in items]
            with self._document.step(tr("add {names}", names=mission.listing(names))):
                self.added.emit(section, mission.add(self._document, section, items), is_draft)
        except InputError as error:
            show_error(self._owner, error)

    def new_satellite(self) -> None:
        new = {"name": tr("New satellite"), "epoch": self._document.start, "orbit": _NEW_ORBIT}
        self.add("satellites", [new], is_draft=True)

    def new_region(self, kind: str) -> None:
        if kind in _NEW_BANDS:
            band = {"name": tr("Band"), "kind": kind, **_NEW_BANDS[kind]}
            self.add("regions", [band], is_draft=True)
        elif kind != "file":
            self.drawing_wanted.emit(kind)
        elif name := self._ask_file("GeoJSON (*.geojson *.json)"):
            self._add_shape(name)

    def paste(self) -> None:
        data = QGuiApplication.clipboard().mimeData()
        if not (data and self.take(data)):
            show_error(
                self._owner, InputError(tr("Copy the lines of a TLE or another orbit first."))
            )

    def take(self, data: QMimeData, section: str = "") -> bool:
        """A drop or the clipboard. It is an orbit, unless its suffix or its list says otherwise."""
        offered = orbits_in(data)
        for each in offered:
            name = each.get("file", "")
            if name and (section == "regions" or name.lower().endswith(_SHAPES)):
                self._add_shape(name)
            elif name and section == "stations":
                self.add_stations(Path(name))
            else:
                self.orbits.add(each)
        return bool(offered)

    def browse_stations(self) -> None:
        if name := self._ask_file(""):
            self.add_stations(Path(name))

    def add_stations(self, path: Path) -> None:
        """One that is listed already is passed over; another place of its name gets a number."""
        from core.formats.stations import read_stations

        try:
            stations, notes = read_stations(path)
        except InputError as error:
            show_error(self._owner, error)
            return
        listed = (each for each in self._document.items(("stations",)) if isinstance(each, dict))
        known = set(map(_identity, listed))
        new = {_identity(each): each for each in stations if _identity(each) not in known}
        if new:
            self.add("stations", list(new.values()))
        count = tr("Stations added: {count} of {total}.", count=len(new), total=len(stations))
        self.said.emit(count)
        if notes:
            show_news(self._owner, "\n\n".join([count, *map(shown, notes)]))

    def _add_read(self, satellites: list[dict[str, Any]]) -> None:
        self.add("satellites", satellites)

    def _add_shape(self, name: str) -> None:
        self.add("regions", [{"name": Path(name).stem[:90], "kind": "file", "file": name}])

    def _ask_file(self, types: str) -> str:
        return QFileDialog.getOpenFileName(self._owner, tr("Choose a file"), "", types)[0]

    def _offer_catalogue(self, menu: QMenu, section: str) -> None:
        for name, data in self._session.catalogue.entries(section).items():
            add = partial(self.add, section, [data | {"name": name}])
            menu.addAction(plain_menu_text(name), add)
        menu.setEnabled(not menu.isEmpty())

    def _offer_for_item(self, menu: QMenu, section: str, index: int) -> None:
        item = self._document.get((section, index))
        if isinstance(item, dict) and "name" in item:
            menu.addAction(tr("Duplicate"), partial(self.add, section, [item], is_draft=True))
        if section == "satellites":
            menu.addAction(tr("Save as OEM…"), partial(self.orbits.save_oem, index))
        menu.addSeparator()
        remove = partial(mission.remove, self._document, section, [index])
        menu.addAction(tr("Remove") + "\tDel", remove)


def _identity(station: dict[str, Any]) -> str:
    place = (station.get(key, 0) for key in ("lat_deg", "lon_deg", "alt_km"))
    return repr([station.get("name"), *(x + 0.0 if isinstance(x, int) else x for x in place)])

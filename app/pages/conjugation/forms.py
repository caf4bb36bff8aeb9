"""The form of the channels, and the edits that change several of their keys at once."""

import copy
from datetime import datetime
from functools import partial
from typing import Any

from PySide6.QtWidgets import QFileDialog, QMenu, QWidget

from app.forms.channels import GIVEN_BY_A_CHANNEL
from app.forms.emission import ViewHeightEditor
from app.forms.fields import FileEditor, PixelsEditor, Slot
from app.forms.model_form import EditorFactory, ModelForm, child_slot
from app.forms.parameters.editors import ParametersEditor, without_orbit
from app.state.channels import channels_by_satellite
from app.state.document import Document
from app.state.language import shown, tr
from app.widgets.basic import (
    Fold,
    plain_menu_text,
    side_by_side,
    stack,
    tool_button,
)
from core.base.errors import KeyPath
from core.formats.images.listing import SUFFIXES
from core.parameters.entry import Parameter
from core.studies.conjugation.roles import ROLES
from core.studies.conjugation.settings import is_of_a_pixel

ROOT = "conjugation"

_INHERITED = ("lens", "station", "satellite")
_CHANNEL_DEPTH = 2


class SettingsForm(QWidget):
    def __init__(self, slot: Slot, lens_editor: EditorFactory) -> None:
        super().__init__()
        self._slot = slot
        editors: dict[str, EditorFactory] = {
            "file": _ImageFileEditor,
            "height_km": ViewHeightEditor,
            "lens": lens_editor,
            "pixels": PixelsEditor,
            "parameters": partial(ParametersEditor, offered=without_orbit),
            "image_parameters": partial(ParametersEditor, offered=_over_images),
        }
        presets = tool_button(tr("Channels of an orbital imager"))
        self.imager_menu = QMenu(presets)
        self.imager_menu.aboutToShow.connect(self.fill_imager_menu)
        presets.setMenu(self.imager_menu)
        folds = [
            Fold(shown(ROLES[role]), ModelForm(child_slot(slot, role), editors), is_open=True)
            for role in ("source", "target")
        ]
        apart = ("source", "target", "energy")
        rest = [key for key in slot.kind.model_fields if key not in apart]
        energy = Fold(tr("Electron energy"), ModelForm(child_slot(slot, "energy")), is_open=True)
        common = Fold(tr("Common to the channels"), ModelForm(slot, editors, rest), is_open=True)
        stack(*folds, common, energy, side_by_side(presets, None), parent=self).setContentsMargins(
            8, 0, 0, 0
        )

    def fill_imager_menu(self) -> None:
        self.imager_menu.clear()
        for name, channels in channels_by_satellite(self._slot.document).items():
            if len(channels) > 1:
                self._offer(name, [{"satellite": name, "channel": each} for each in channels])
        if not self.imager_menu.isEmpty():
            self.imager_menu.addSeparator()
        for name, imager in self._slot.session.catalogue.entries("imagers").items():
            if len(entries := imager.get("channels", ())) > 1:
                keys = "height_km", "wavelength_nm"
                self._offer(name, [{key: each.get(key) for key in keys} for each in entries])
        if self.imager_menu.isEmpty():
            self.imager_menu.addAction(tr("The catalogue is empty")).setEnabled(False)

    def _offer(self, name: str, views: list[dict[str, Any]]) -> None:
        self.imager_menu.addAction(plain_menu_text(name), partial(self._take, views))

    def _take(self, views: list[dict[str, Any]]) -> None:
        document = self._slot.document
        section = table_at(document, (ROOT,))
        for role, own in zip(ROLES, views, strict=False):
            emptied = dict.fromkeys(GIVEN_BY_A_CHANNEL if "channel" in own else ["channel"])
            merged = table_at(document, (ROOT, role)) | emptied | own | {"camera": "satellite"}
            section[role] = {key: value for key, value in merged.items() if value is not None}
        document.set((ROOT,), section)


def _over_images(parameter: Parameter) -> bool:
    """A pixel's place is the observed one, so that need not be offered a second time."""
    return is_of_a_pixel(parameter) and parameter.id == parameter.base


def take_image(document: Document, role: str, name: str) -> None:
    """Put a file into a channel, and drop what described the image before it."""
    section = table_at(document, (ROOT,))
    channels = {each: section[each] for each in ROLES if isinstance(section.get(each), dict)}
    if "arc" in section and not any("file" in each for each in channels.values()):
        for key in ("arc", "time", "pixels"):
            section.pop(key, None)
        for channel in channels.values():
            channel.pop("wavelength_nm", None)
            channel.pop("shape", None)
    kept = {
        key: each for key, each in channels.get(role, {}).items() if key not in ("shape", "time")
    }
    with document.step():
        document.set((ROOT,), section | {role: kept | {"file": name}})
        if kept.get("file") != name:
            _drop_marks(document, role, had_image="file" in kept)


def _drop_marks(document: Document, role: str, *, had_image: bool) -> None:
    """Pins, and stars shown by hand, belong to the image that they were put on."""
    if had_image and role == "source":
        document.set((ROOT, "pixels"), None)
    lens = table_at(document, (ROOT, role, "lens"))
    for key in lens.keys() & {"sightings", "time"} if had_image and "file" not in lens else ():
        document.set((ROOT, role, "lens", key), None)


def ask_for_stars(
    document: Document, role: str, time: datetime | None, sightings: list[Any] | None = None
) -> None:
    """Make a lens that of the stars, at a series's `time`. New `sightings` are of its own image."""
    lens = table_at(document, (ROOT, role, "lens"))
    keys = ["min_elevation_deg"]
    if lens.get("model") == "stars" and sightings is None:
        keys += ["file", "time", "sightings"] if lens.get("file") or lens.get("sightings") else []
    asked = {"model": "stars", "time": time, "sightings": sightings}
    asked |= {key: lens.get(key) for key in keys}
    document.set((ROOT, role, "lens"), {key: each for key, each in asked.items() if each})


def ask_for_image(parent: QWidget, beside: str) -> str:
    patterns = " ".join(f"*{each} *{each.upper()}" for each in SUFFIXES)
    kinds = f"{tr('Images')} ({patterns});;{tr('All files')} (*)"
    return QFileDialog.getOpenFileName(parent, tr("Choose an image"), beside, kinds)[0]


def swap(document: Document, one: str, other: str, pixels: list[list[float]] | None) -> None:
    """Exchange two channels. Each keeps the camera that it had from the source."""
    section = table_at(document, (ROOT,))
    channels = {role: table_at(document, (ROOT, role)) for role in ROLES if role in section}
    if not {"source", one, other} <= channels.keys():
        return
    for channel in channels.values():
        channel.setdefault("camera", "satellite" if "satellite" in channel else "station")
        for key in channels["source"].keys() & _INHERITED:
            channel.setdefault(key, channels["source"][key])
    channels[one], channels[other] = channels[other], channels[one]
    for role in channels.keys() - {"source"}:
        if channels[role].get("lens") == channels["source"].get("lens"):
            channels[role].pop("lens", None)
    document.set((ROOT,), section | channels | ({} if pixels is None else {"pixels": pixels}))


def table_at(document: Document, path: KeyPath) -> dict[str, Any]:
    value = document.get(path)
    return copy.deepcopy(value) if isinstance(value, dict) else {}


class _ImageFileEditor(FileEditor):
    def _on_edit(self, text: str) -> None:
        document, path, had_image = self.slot.document, self.slot.path, bool(self.value)
        super()._on_edit(text)
        if len(path) == _CHANNEL_DEPTH + 1:
            with document.step():
                _drop_marks(document, str(path[1]), had_image=had_image)

    def _browse(self) -> None:
        document, path = self.slot.document, self.slot.path
        name = ask_for_image(
            self, self.edit.text() or str(document.get((ROOT, "source", "file"), ""))
        )
        if name and len(path) == _CHANNEL_DEPTH + 1:
            take_image(document, str(path[1]), name)
        elif name:
            document.set(path, name)

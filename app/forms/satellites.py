"""The list of satellites that all pages share."""

from typing import Any

from app.forms.catalogue import PresetForm
from app.forms.fields import Editor, Slot
from app.forms.model_form import ListEditor, ModelForm
from app.forms.orbit import OrbitEditor
from app.widgets.basic import stack

_OWN_ROWS = ("name", "epoch", "elements", "state")


class SatelliteForm(Editor):
    container = True

    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        rest = [key for key in slot.kind.model_fields if key not in _OWN_ROWS]
        stack(
            ModelForm(slot, keys=["name"], is_part=True),
            OrbitEditor(slot),
            ModelForm(slot, {"imager": lambda inner: PresetForm(inner, "imagers")}, rest),
            parent=self,
        )

    def display(self, value: Any) -> None:
        """The parts follow the document themselves."""


def satellites_editor(slot: Slot) -> Editor:
    return ListEditor(slot, SatelliteForm, "satellites")

"""A satellite's orbit, as elements or as a state vector, with what follows from it."""

from typing import Any

import numpy as np

from app.formatting import number_text
from app.forms.fields import Editor, Slot
from app.forms.model_form import ModelForm, child_slot
from app.language import tr
from app.widgets.basic import Choice, label, set_text, stack
from core.base.errors import InputError
from core.base.model import validate
from core.earth.constants import WGS84_A_KM
from core.earth.time import tt_of
from core.orbit.elements import Elements, elements_from_state, node_local_time_h, period_s
from core.orbit.spacecraft import Spacecraft


class OrbitEditor(Editor):
    """Its slot is the whole satellite. Changing the form converts a valid orbit."""

    wide = has_title = container = True

    def __init__(self, slot: Slot) -> None:
        super().__init__(slot)
        self.form_box = Choice()
        self.form_box.setAccessibleName(tr("Orbit"))
        self.form_box.addItem(tr("Orbit from elements"), "elements")
        self.form_box.addItem(tr("Orbit from a state vector"), "state")
        self.form_box.activated.connect(self._convert)
        self.forms = {key: ModelForm(child_slot(slot, key)) for key in ("elements", "state")}
        self.facts = label(look="muted")
        epoch = ModelForm(slot, keys=["epoch"], is_part=True)
        stack(self.form_box, epoch, *self.forms.values(), self.facts, parent=self)
        self.reload()

    def display(self, value: Any) -> None:
        given = [
            key for key in self.forms if self.slot.document.get((*self.slot.path, key)) is not None
        ]
        shown_keys = given or ["elements"]
        self.form_box.setCurrentIndex(self.form_box.findData(shown_keys[0]))
        for key, form in self.forms.items():
            form.setVisible(key in shown_keys)
        spacecraft = self._spacecraft()
        set_text(self.facts, self._describe(spacecraft) if spacecraft else "")

    def _spacecraft(self) -> Spacecraft | None:
        document, path = self.slot.document, self.slot.path
        orbit = {key: document.get((*path, key)) for key in ("epoch", *self.forms)}
        try:
            return validate(Spacecraft, {"name": "orbit", **orbit})
        except InputError:
            return None

    def _describe(self, spacecraft: Spacecraft) -> str:
        assert spacecraft.epoch
        state = spacecraft.state_gcrs()
        a_km, e, *_ = map(float, elements_from_state(*state))
        minutes = round(60 * node_local_time_h(tt_of(spacecraft.epoch), *state)) % 1440
        preferences = self.slot.session.preferences
        return tr(
            "Period {period} min · perigee {low} km · apogee {high} km · "
            "ascending node at {node} local time",
            period=number_text(period_s(a_km) / 60, preferences, 2),
            low=number_text(a_km * (1 - e) - WGS84_A_KM, preferences, 0),
            high=number_text(a_km * (1 + e) - WGS84_A_KM, preferences, 0),
            node=f"{minutes // 60:02}:{minutes % 60:02}",
        )

    def _convert(self) -> None:
        wanted, spacecraft = self.form_box.currentData(), self._spacecraft()
        orbit = self.slot.document.get((*self.slot.path, wanted))
        if orbit is None and spacecraft:
            position_km, velocity_km_s = spacecraft.state_gcrs()
            orbit = {
                "position_km": np.round(position_km, 7).tolist(),
                "velocity_km_s": np.round(velocity_km_s, 10).tolist(),
            }
            if wanted == "elements":
                kepler = elements_from_state(position_km, velocity_km_s)
                orbit = {
                    key: round(float(getattr(kepler, key)), 9) for key in Elements.model_fields
                }
        rest = {key: each for key, each in (self.value or {}).items() if key not in self.forms}
        self.slot.document.set(self.slot.path, rest | {wanted: orbit or {}})

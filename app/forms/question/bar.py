"""The line of chips over a study's result."""

import typing
from collections.abc import Iterator, Sequence
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from app.forms.fields import Slot
from app.forms.model_form import applies, child_slot
from app.forms.question.channels import ChannelChip
from app.forms.question.chip import Chip, ChoiceChip
from app.forms.question.names import AnyChip, NameChip, OneChip, PairChip, SomeChip
from app.forms.question.region import RegionChip
from app.forms.question.span import SpanChip
from app.forms.sections import section_slot
from app.state.language import shown, tr
from app.state.session import Session
from app.widgets.flow import FlowLayout
from core.base.errors import KeyPath
from core.scenario.channels import Pick
from core.scenario.naming import list_named_by
from core.studies import Study


def naming_keys(section: Slot) -> list[str]:
    """The keys of a study that name items of the mission. The chips ask for those."""
    kinds = {key: child_slot(section, key).kind for key in section.kind.model_fields}
    return [
        key
        for key, kind in kinds.items()
        if kind == tuple[Pick, ...] or (list_named_by(key) and kind in (str, tuple[str, ...]))
    ]


class QuestionBar(QWidget):
    """`choices` are the paths, within the study's section, of the choices that get a chip too."""

    region_wanted = Signal(str)  # its kind

    def __init__(self, session: Session, study: Study, choices: Sequence[KeyPath]) -> None:
        super().__init__()
        self._session, self._study = session, study
        self._holders: dict[Chip, Slot] = {}
        sections = [section_slot(session, key) for key in (*study.borrows, study.id)]
        named = [chip for each in sections for chip in self._name_chips(each)]
        self.chips: list[Chip] = [each for each in named if not isinstance(each, RegionChip)]
        if "span" in study.uses:
            self.chips.append(
                SpanChip(replace(section_slot(session, "span"), path=(study.id, "span")))
            )
        self.chips += [each for each in named if isinstance(each, RegionChip)]
        for path in choices:
            slot = sections[-1]
            for key in path:
                slot = child_slot(slot, str(key))
            is_plain = slot.key == "kind"  # its choices speak for themselves
            self.chips.append(ChoiceChip(slot, "" if is_plain else f"{shown(slot.prompt.label)}:"))
        layout = FlowLayout(self, spacing=6)
        for widget in self.chips:
            layout.addWidget(widget)
        session.document.changed.connect(self._show_what_applies)
        session.document.problems_changed.connect(self._show_what_applies)
        self._show_what_applies()
        if not self.chips:
            self.hide()

    def welcome(self, section: str, names: Sequence[str]) -> None:
        """What the user has just added is what they want to ask about."""
        for chip in self.chips:
            if isinstance(chip, NameChip) and chip.section == section and not chip.isHidden():
                chip.welcome(names)

    def _name_chips(self, section: Slot) -> Iterator[Chip]:
        slots = [child_slot(section, key) for key in naming_keys(section)]
        singles = [each.key for each in slots if each.kind is str and each.key != "region"]
        for slot in slots:
            chips: list[Chip]
            if slot.key == "region":
                chips = [region := RegionChip(slot)]
                region.wanted.connect(self.region_wanted)
            elif slot.kind == tuple[Pick, ...]:
                chips = [ChannelChip(slot, self._study)]
            elif typing.get_origin(slot.kind) is not tuple:
                lead = f"{shown(slot.prompt.label)}:" if len(singles) > 1 else ""
                chips = [OneChip(slot, singles, lead)]
            elif slot.key == "satellites" and self._study.most_satellites == 2:
                chips = [PairChip(slot, 0), PairChip(slot, 1, tr("with"))]
            elif slot.key in self._study.optional_names:
                chips = [AnyChip(slot, f"{shown(slot.prompt.label)}:")]
            else:
                chips = [SomeChip(slot, tr("over") if slot.key == "stations" else "")]
            self._holders |= dict.fromkeys(chips, section)
            yield from chips

    def _show_what_applies(self) -> None:
        for chip, holder in self._holders.items():
            has_choice = not isinstance(chip, ChannelChip) or chip.has_choice
            chip.setVisible(has_choice and applies(holder, chip.slot))

"""A form for any `Model`, and editors for models within models."""

import contextlib
import typing
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from itertools import takewhile
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QCheckBox, QGridLayout, QLabel, QMenu, QPushButton, QWidget

from app.forms import fields
from app.forms.channels import ViewChannelEditor
from app.forms.emission import EmissionHeightEditor
from app.forms.fields import Editor, Slot
from app.forms.horizon import HorizonEditor
from app.forms.naming import ChannelNameEditor
from app.state.document import lies_under
from app.state.language import shown, tr
from app.widgets.basic import (
    Choice,
    Fold,
    label,
    plain_tip,
    set_text,
    side_by_side,
    stack,
    tool_button,
)
from core.base.errors import InputError, KeyPath
from core.base.model import Model, Prompt, bare_type, prompt_of
from core.base.names import free_name
from core.optics.imager import ImagerChannel
from core.scenario.model import plain_data
from core.scenario.naming import list_named_by

EditorFactory = Callable[[Slot], Editor]
LABEL_WIDTH = 128


@dataclass
class _Row:
    editor: Editor
    title: QLabel | None
    problem: QLabel


class ModelForm(Editor):
    """A row for each field that has a prompt. `slot.kind` is the model.

    `editors` replaces the usual editor of a key, here or in any nested model; `keys` picks and
    orders the fields. A form that `is_part` leaves the problems of the whole model to another.
    """

    wide = container = True

    def __init__(
        self,
        slot: Slot,
        editors: Mapping[str, EditorFactory] | None = None,
        keys: Sequence[str] | None = None,
        *,
        is_part: bool = False,
    ) -> None:
        super().__init__(slot)
        self._is_part = is_part
        self._write_inferred()
        self.rows: dict[str, _Row] = {}
        self._problem = label(look="problem")
        self._strays: list[KeyPath] = []
        self._drop = QPushButton(tr("Remove what is not known"))
        self._drop.clicked.connect(self._drop_strays)
        usual, rare = QWidget(), QWidget()
        grids = {False: _grid(usual), True: _grid(rare)}
        self._more = Fold(tr("More"), rare, is_open=False, look="more")
        layout = stack(usual, self._more, self._problem, self._drop, parent=self, spacing=2)
        asked: dict[str, Editor] = {}
        for key in slot.kind.model_fields if keys is None else keys:
            if prompt_of(slot.kind.model_fields[key]):
                inner = child_slot(slot, key)
                editors = editors or {}
                asked[key] = editors[key](inner) if key in editors else editor_for(inner, editors)
        # The last ones may end in folds of their own, which ours would stand right under.
        in_sight = [each for each in asked.values() if not each.slot.prompt.rare]
        folded = list(takewhile(_ends_in_a_fold, reversed(in_sight)))
        if folded:
            layout.insertWidget(2, below := QWidget())
            last_grid = _grid(below)
        for key, editor in asked.items():
            grid = last_grid if editor in folded else grids[editor.slot.prompt.rare]
            self.rows[key] = _add_row(grid, editor)
        slot.document.problems_changed.connect(self._refresh)
        self.reload()

    def display(self, value: Any) -> None:
        if self.slot.default and self.slot.document.get(self.slot.path) is None:
            self.store(self.slot.default)  # or a first edit would drop the other preset values
        self._refresh()

    def _on_change(self, path: KeyPath) -> None:
        if not path:
            self._write_inferred()
        super()._on_change(path)

    def _write_inferred(self) -> None:
        """Show the choices that a file left to be inferred."""
        with contextlib.suppress(InputError):  # the form will ask for the choice
            self.store(self.slot.kind.with_inferred(self.slot.document.get(self.slot.path)))

    @property
    def _rare_rows(self) -> list[_Row]:
        return [row for row in self.rows.values() if row.editor.slot.prompt.rare]

    def _applies(self, row: _Row) -> bool:
        return applies(self.slot, row.editor.slot)

    def _refresh(self) -> None:
        depth = len(self.slot.path)
        mine = [
            each for each in self.slot.document.problems if lies_under(each.path, self.slot.path)
        ]
        for key, row in self.rows.items():
            texts = [shown(each.text) for each in mine if each.path[depth : depth + 1] == (key,)]
            row.editor.mark(bool(texts))
            set_text(row.problem, "" if row.editor.container else " ".join(dict.fromkeys(texts)))
            for widget in filter(None, (row.editor, row.title)):
                widget.setVisible(self._applies(row))
        self._more.setVisible(any(map(self._applies, self._rare_rows)))
        known = {*self.slot.kind.model_fields, "span"}  # the page asks for a study's span
        loose = [each for each in mine if len(each.path) == depth or each.path[depth] not in known]
        loose = [] if self._is_part else loose
        self._strays = [each.path for each in loose if len(each.path) > depth]
        set_text(self._problem, " ".join(shown(each.text) for each in loose))
        self._drop.setVisible(bool(self._strays))

    def _drop_strays(self) -> None:
        for path in self._strays:
            self.slot.document.set(path, None)


def applies(holder: Slot, slot: Slot) -> bool:
    """Whether a field of a model is asked for. One that is wrong is, whatever its siblings hold."""
    if any(lies_under(each.path, slot.path) for each in slot.document.problems):
        return True
    siblings = ((child_slot(holder, key), each) for key, each in slot.prompt.when.items())
    return all(slot.document.get(each.path, each.default) in values for each, values in siblings)


def child_slot(slot: Slot, key: str) -> Slot:
    """The slot of one field of the model in `slot`."""
    info = slot.kind.model_fields[key]
    default = None if info.is_required() else info.get_default(call_default_factory=True)
    is_plain_default = isinstance(default, Model) and not default.model_fields_set
    return replace(
        slot,
        path=(*slot.path, key),
        kind=bare_type(info.annotation),
        prompt=prompt_of(info) or Prompt(key),
        default={} if is_plain_default else plain_data(default),
    )


def item_slot(slot: Slot, index: int) -> Slot:
    """The slot of one item of the list in `slot`."""
    kind = bare_type((*typing.get_args(slot.kind), None)[0])
    return replace(slot, path=(*slot.path, index), kind=kind, default=None)


def editor_for(slot: Slot, editors: Mapping[str, EditorFactory]) -> Editor:
    kind = slot.kind
    if slot.key == "horizon_mask_deg":
        return HorizonEditor(slot)
    if typing.get_origin(kind) is tuple:
        item = bare_type(typing.get_args(kind)[0])
        if item is ImagerChannel:
            return ChannelsEditor(slot)
        if _is_model(item):
            return ListEditor(slot, lambda inner: ModelForm(inner, editors))
        if item is Path:
            return fields.FilesEditor(slot)
        if slot.key in ("satellites", "stations"):
            return fields.NamesEditor(slot)
        return fields.TicksEditor(slot) if slot.prompt.choices else fields.NumbersEditor(slot)
    if _is_model(kind):
        return ModelForm(slot, editors) if slot.default is not None else OptionalForm(slot, editors)
    if slot.prompt.choices:
        return fields.ChoiceEditor(slot)
    if kind is str and list_named_by(slot.key):
        return fields.NameEditor(slot)
    if kind is str and slot.key == "channel":
        return ViewChannelEditor(slot)
    if slot.key.endswith("local_time_h"):
        return fields.ClockEditor(slot)
    if slot.key == "layer_km" and kind is float:
        return EmissionHeightEditor(slot)
    by_type: dict[Any, EditorFactory] = {
        bool: fields.FlagEditor,
        int: fields.NumberEditor,
        float: fields.NumberEditor,
        datetime: fields.TimeEditor,
        Path: fields.FileEditor,
    }
    return by_type.get(kind, fields.TextEditor)(slot)


class OptionalForm(Editor):
    """A model that may be absent, behind a tick box. Unticking forgets nothing until exit."""

    wide = has_title = container = True

    def __init__(self, slot: Slot, editors: Mapping[str, EditorFactory] | None = None) -> None:
        super().__init__(slot)
        self._kept: Any = {}
        self.box = QCheckBox(shown(slot.prompt.label))
        self.box.clicked.connect(self._on_click)
        self._storing = True  # the form may write what it infers, before there is any to show
        self.form = ModelForm(slot, editors)
        self._storing = False
        stack(self.box, self.form, parent=self)
        self.reload()

    def display(self, value: Any) -> None:
        is_wrong = any(
            lies_under(each.path, self.slot.path) for each in self.slot.document.problems
        )
        self.box.setChecked(value is not None)
        self.form.setVisible(value is not None or is_wrong)

    def _on_click(self, ticked: bool) -> None:
        if not ticked:
            self._kept = self.value
        self.slot.document.set(self.slot.path, self._kept if ticked else None)


class ListEditor(Editor):
    """A list of models, of which one is shown."""

    wide = container = True

    def __init__(self, slot: Slot, build: EditorFactory) -> None:
        super().__init__(slot)
        self._build, self._is_building = build, False
        self.form: Editor | None = None
        self.box = Choice()
        self.box.setAccessibleName(shown(slot.prompt.label))
        self.box.setPlaceholderText(tr("None"))
        self.box.activated.connect(self.reload)
        add, self._remove = tool_button("+", tr("Add")), tool_button("−", tr("Remove"))
        self.add_menu = QMenu(add)
        self.add_menu.aboutToShow.connect(self.fill_add_menu)
        add.setMenu(self.add_menu)
        self._remove.clicked.connect(self._remove_shown)
        self._problem = label(look="problem")
        self._layout = stack(side_by_side(self.box, add, self._remove), self._problem, parent=self)
        slot.document.problems_changed.connect(self.reload)
        self.reload()

    @property
    def items(self) -> list[Any]:
        return list(self.value) if isinstance(self.value, list) else []

    def add(self, item: dict[str, Any]) -> None:
        """Append an item, under a name that is not taken, and show it."""
        items = self.items
        if "name" in item:
            taken = [each.get("name") for each in items if isinstance(each, dict)]
            item = item | {"name": free_name(item["name"], taken)}
        self.slot.document.set(self.slot.path, [*items, item])
        self.select(len(items))

    def new_item(self) -> dict[str, Any]:
        return {}

    def select(self, index: int) -> None:
        self.box.setCurrentIndex(index)
        self.reload()

    def title(self, number: int) -> str:
        name = self.slot.document.get((*self.slot.path, number, "name"))
        return str(name or tr("No. {n}", n=number + 1))

    def fill_add_menu(self) -> None:
        self.add_menu.clear()
        self.add_menu.addAction(tr("New"), lambda: self.add(self.new_item()))
        if self.form and isinstance(self.form.value, dict):
            copy = self.form.value
            self.add_menu.addAction(tr("Copy of this one"), lambda: self.add(copy))

    def display(self, value: Any) -> None:
        document, path, items = self.slot.document, self.slot.path, self.items
        if items and document.get(path) is None:
            self.store(items)  # a default list must be in the document to be edited
        wrong = {each.path[: len(path) + 1] for each in document.problems}
        index = min(max(self.box.currentIndex(), 0), len(items) - 1)
        self.box.clear()
        for number in range(len(items)):
            name = self.title(number)
            self.box.addItem(f"⚠ {name}" if (*path, number) in wrong else name)
        self.box.setCurrentIndex(index)
        self._remove.setEnabled(bool(items))
        texts = (shown(each.text) for each in document.problems if each.path == path)
        set_text(self._problem, " ".join(texts))
        if self.form and self.form.slot.path[-1] != index:
            self.form.setParent(None)
            self.form.deleteLater()
            self.form = None
        if items and not self.form and not self._is_building:
            self._is_building = True  # a new form may write a key that it infers, and so come here
            try:
                with document.unprompted():
                    self.form = self._build(item_slot(self.slot, index))
            finally:
                self._is_building = False
            self._layout.addWidget(self.form)

    def reveal(self, path: KeyPath) -> None:
        super().reveal(path)
        index = path[len(self.slot.path) :][:1]
        if index and isinstance(index[0], int) and index[0] != self.box.currentIndex():
            self.select(index[0])
            self.slot.document.revealed.emit(path)  # for the editors that were just built

    def _remove_shown(self) -> None:
        items = self.items
        del items[self.box.currentIndex()]
        self.slot.document.set(self.slot.path, items)


class ChannelsEditor(ListEditor):
    """Those of an imager."""

    def __init__(self, slot: Slot) -> None:
        editors = {"name": ChannelNameEditor, "height_km": EmissionHeightEditor}
        super().__init__(slot, lambda inner: ModelForm(inner, editors))

    def new_item(self) -> dict[str, Any]:
        return {"name": str(len(self.items) + 1), "height_km": 100}


def _ends_in_a_fold(editor: Editor) -> bool:
    has_fold = isinstance(editor, ModelForm) and bool(editor._rare_rows)
    return has_fold or isinstance(editor, ChannelsEditor)


def _is_model(kind: Any) -> bool:
    return isinstance(kind, type) and issubclass(kind, Model)


def _grid(parent: QWidget) -> QGridLayout:
    grid = QGridLayout(parent)
    grid.setContentsMargins(0, 0, 0, 0)
    grid.setVerticalSpacing(3)
    grid.setColumnStretch(1, 1)
    return grid


def _add_row(grid: QGridLayout, editor: Editor) -> _Row:
    prompt, row, title = editor.slot.prompt, grid.rowCount(), None
    editor.setToolTip(plain_tip(shown(prompt.hint)))
    (editor.focusProxy() or editor).setAccessibleName(shown(prompt.label))
    if not editor.has_title:
        title = label(shown(prompt.label), "heading" if editor.container else "")
        title.setToolTip(editor.toolTip())
        grid.addWidget(title, row, 0, 1, 2 if editor.wide else 1)
        if not editor.wide:
            title.setFixedWidth(LABEL_WIDTH)
    if editor.wide:
        grid.addWidget(editor, row + 1, 0, 1, 2)
    else:
        grid.addWidget(editor, row, 1)
    problem = label(look="problem")
    grid.addWidget(problem, row + 2, 0, 1, 2)
    return _Row(editor, title, problem)

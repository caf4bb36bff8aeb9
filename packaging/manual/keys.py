"""The keys of a model as a table, and those of the models within it as further ones."""

import typing
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from pydantic.fields import FieldInfo

from app.state.language import shown
from app.window.manual.pages import anchor_of
from core.base.model import Model, Prompt, bare_type, prompt_of
from core.base.units import unit_of
from core.scenario.model import plain_data
from manual.values import values_text
from manual.wording import code, escaped, grid, say, sentences

Fresh = Mapping[str, Any]
"""What a fresh window holds for a model, by the name of the item; by "" if it is in no list."""
_MOST_ITEMS = 3


@dataclass
class KeyWriter:
    """Each model is described once. Where it comes again, a link leads there."""

    links: dict[type[Model], str] = field(default_factory=dict)

    def sections(
        self, page: str, heading: str, model: type[Model], fresh: Fresh, keys: Sequence[str] = ()
    ) -> Iterator[str]:
        """`heading` is the model's place in a file, such as `[[satellites]]`."""
        self.links.setdefault(model, f"{page}.md#{anchor_of(heading)}")
        fields = {key: model.model_fields[key] for key in keys or model.model_fields}
        below = []
        for key, info in fields.items():
            inner, is_list = model_in(info)
            if inner and inner not in self.links:
                place = heading_of(f"{heading.strip('[]')}.{key}", is_list)
                self.links[inner] = f"{page}.md#{anchor_of(place)}"
                below.append((place, inner, fresh_under(fresh, key)))
        headings = (
            say("Key", "Ключ"),
            say("In the form", "В форме"),
            say("Values", "Значения"),
            say("If left out", "По умолчанию"),
            say("Fresh window", "В новом окне"),
        )
        yield f"### {heading}"
        yield grid(headings, (self._row(key, info, fresh) for key, info in fields.items()))
        for each in below:
            yield from self.sections(page, *each)

    def _row(self, key: str, info: FieldInfo, fresh: Fresh) -> tuple[str, ...]:
        prompt = prompt_of(info) or Prompt("")
        values = values_text(info.annotation, info.metadata, prompt.choices)
        if inner := model_in(info)[0]:
            values = f"[{values}]({self.links[inner]})"
        elif key.rstrip("s").endswith("parameter"):
            values = f"[{values}](../parameters.md)"
        return (
            f"`{key}`",
            _meaning(key, prompt),
            values,
            _default_text(info, prompt),
            _fresh_text(key, info, fresh),
        )


def model_in(info: FieldInfo) -> tuple[type[Model] | None, bool]:
    """The model that a key holds, and whether it holds a list of them."""
    kind = bare_type(info.annotation)
    if is_list := typing.get_origin(kind) is tuple:
        kind = bare_type(typing.get_args(kind)[0])
    return kind if isinstance(kind, type) and issubclass(kind, Model) else None, is_list


def heading_of(path: str, is_list: bool) -> str:
    return f"[[{path}]]" if is_list else f"[{path}]"


def fresh_under(fresh: Fresh, key: str) -> Fresh:
    under = {}
    for name, data in fresh.items():
        if isinstance(value := data.get(key), dict):
            under[name] = value
        elif isinstance(value, list) and len(value) <= _MOST_ITEMS:
            under |= {each.get("name", f"{k}"): each for k, each in enumerate(value, 1)}
    return under


def _meaning(key: str, prompt: Prompt) -> str:
    unit = shown(unit_of(key) if prompt.unit is None else prompt.unit)
    label = prompt.label and f"**{escaped(shown(prompt.label))}**{unit and f', {unit}'}"
    conditions = (
        f"`{other}` = {say(' or ', ' или ').join(map(code, values))}"
        for other, values in prompt.when.items()
    )
    only = prompt.when and f"{say('Only with', 'Только при')} {', '.join(conditions)}"
    return sentences(label, escaped(shown(prompt.hint)), only) if prompt.hint or only else label


def _default_of(info: FieldInfo) -> Any:
    default = None if info.is_required() else info.get_default(call_default_factory=True)
    return _as_given(default)


def _as_given(value: Any) -> Any:
    if isinstance(value, Model):
        given = ((key, each) for key, each in value if key in value.model_fields_set)
        return {key: _as_given(each) for key, each in given if each not in (None, ())}
    return [_as_given(each) for each in value] if isinstance(value, tuple) else plain_data(value)


def _default_text(info: FieldInfo, prompt: Prompt) -> str:
    default = _default_of(info)
    is_empty = default in (None, [], "")
    if info.is_required() or (prompt.needed and is_empty):
        return say("*required*", "*обязателен*")
    if default == {}:
        return say("its defaults", "свои умолчания")
    if prompt.inferred:
        return say("follows the keys given, else ", "по заданным ключам, иначе ") + code(default)
    return "—" if is_empty else code(default)


def _fresh_text(key: str, info: FieldInfo, fresh: Fresh) -> str:
    """Only where it differs from the default. A model's own table tells of its keys."""
    default, texts = _default_of(info), {}
    for name, data in fresh.items():
        value = data.get(key, default)
        if value == default or (key == "name" and name):
            continue
        if not model_in(info)[0]:
            texts[name] = code(value)
        elif default is None:
            texts[name] = say("given", "задан")
    if len(texts) == len(fresh) and len(set(texts.values())) == 1:
        return texts.popitem()[1]
    return "; ".join(f"{name}: {text}" for name, text in texts.items())

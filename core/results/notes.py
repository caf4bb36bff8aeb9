"""Notes: one for what a whole constellation has to say, and those that name a key."""

from collections.abc import Hashable, Iterable, Iterator

from core.base.text import Text, msg

_MOST_APART = 5
_KEYED = "{label} ({key})"


def joined_by_name(notes: Iterable[str]) -> Iterator[str]:
    """Each note once. Many that differ only in their `name` become one, which lists the names."""
    alike: dict[Hashable, list[str]] = {}
    for note in dict.fromkeys(notes):
        key: Hashable = note
        if isinstance(note, Text) and isinstance(note.values.get("name"), str):
            key = (note.template.format(**note.values | {"name": ""}),)
        alike.setdefault(key, []).append(note)
    for first, *rest in alike.values():
        if len(rest) < _MOST_APART or not isinstance(first, Text):
            yield from (first, *rest)
        else:
            names = ", ".join(each.values["name"] for each in rest if isinstance(each, Text))
            yield msg("{note} The same holds for {names}.", note=first, names=names)


def keyed(label: str, key: str) -> str:
    """A field as the form names it and as a scenario file does."""
    return Text(_KEYED, {"label": label, "key": key})


def without_keys(note: str) -> str:
    """For a reader who has no scenario file."""
    if not isinstance(note, Text):
        return note
    if note.template == _KEYED:
        return note.values["label"]
    values = {k: without_keys(v) if isinstance(v, str) else v for k, v in note.values.items()}
    return Text(note.template, values)

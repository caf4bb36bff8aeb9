"""The tables of a study, as its small runs return them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import core.studies
from app.state.language import shown
from core.base.table import Column
from core.base.text import Text
from core.results.result import Result
from manual.runs import NOT_RETURNED, conditions, families
from manual.wording import escaped, grid, say, sentences

_MOST_CHOICES = 24


@dataclass
class _Seen:
    """A table over several runs. Each column keeps its place among those that came with it."""

    titles: list[str] = field(default_factory=list)
    order: list[str] = field(default_factory=list)
    columns: dict[str, list[Column]] = field(default_factory=dict)
    runs: list[set[str]] = field(default_factory=list)

    def add(self, title: str, named: Sequence[tuple[str, Column]]) -> None:
        self.titles.append(title)
        place = 0
        for id, column in named:
            if id not in self.order:
                self.order.insert(place, id)
            place = self.order.index(id) + 1
            self.columns.setdefault(id, []).append(column)
        self.runs.append({id for id, _ in named})


def table_sections(study_id: str, results: Sequence[Result]) -> Iterator[str]:
    headings = (
        say("Column", "Столбец"),
        say("Heading", "Заголовок"),
        say("Unit or values", "Единица или значения"),
        say("Only with", "Только при"),
    )
    for id, seen in _tables(study_id, results).items():
        yield f"### {_labels(seen.titles)}"
        only = _condition(study_id, id)
        yield sentences(f"`{id}`", only and say("Only with ", "Только при ") + only)
        yield grid(headings, (_row(study_id, id, each, seen.columns[each]) for each in seen.order))
    if arrays := dict.fromkeys(name for each in results for name in each.arrays):
        yield say("### Arrays", "### Массивы")
        yield ", ".join(f"`{name}`" for name in arrays)


def column_faults(study_id: str, results: Sequence[Result]) -> Iterator[str]:
    """What the study can return but no run shows, and what comes and goes for no stated cause."""
    shown_ids = {e.id for result in results for t in result.tables for e in (t, *t.columns)}
    for id in sorted(_ids_in_source(study_id) - shown_ids - NOT_RETURNED.get(study_id, set())):
        yield f"no run of {study_id} returns `{id}`: add one to packaging/manual/runs.py"
    for id, seen in _tables(study_id, results).items():
        places = [id] if len(seen.runs) < len(results) else []
        places += [f"{id}.{e}" for e in seen.order if not all(e in run for run in seen.runs)]
        for place in places:
            if not (_condition(study_id, place) or place.partition(".")[2] in families(study_id)):
                yield f"say in packaging/manual/runs.py when {study_id} returns `{place}`"


def _tables(study_id: str, results: Sequence[Result]) -> dict[str, _Seen]:
    tables: dict[str, _Seen] = {}
    for result in results:
        for table in result.tables:
            named = [(_family_of(result, table.id, each.id), each) for each in table.columns]
            tables.setdefault(table.id, _Seen()).add(table.title, named)
    return tables


def _family_of(result: Result, table_id: str, id: str) -> str:
    """Columns that are numbered, or chosen by the user, share a row."""
    asked = getattr(result.scenario.settings, "parameters", ())
    if table_id == result.table().id and re.sub(r"^at\w+?km_", "", id) in asked:
        return "PARAMETER"
    patterns = families(result.scenario.study).items()
    return next((name for name, (pattern, _) in patterns if re.fullmatch(pattern, id)), id)


def _row(study_id: str, table_id: str, id: str, columns: list[Column]) -> tuple[str, ...]:
    label = _labels(each.label for each in columns)
    unit = ", ".join(dict.fromkeys(each for column in columns for each in _units(column) if each))
    if own := families(study_id).get(id, ("", ""))[1]:
        label, unit = f"*{own}*", unit if len({each.unit for each in columns}) == 1 else ""
    return f"`{id}`", label, unit, _condition(study_id, f"{table_id}.{id}")


def _labels(texts: Iterable[str]) -> str:
    return " / ".join(dict.fromkeys(map(_label, texts)))


def _label(text: str) -> str:
    """What a run fills in, such as a satellite's name, is left out."""
    if isinstance(text, Text):
        text = re.sub(r"\{[^}]*\}", "…", shown(Text(text.template, {})))
    return escaped(text)


def _units(column: Column) -> list[str]:
    is_fixed = any(isinstance(each, Text) for each in column.choices.values())
    if is_fixed and len(column.choices) <= _MOST_CHOICES:
        return [f"`{each}`" for each in column.choices]
    return [{"time": "UTC", "flag": "`true`, `false`"}.get(column.kind, shown(column.unit))]


def _condition(study_id: str, place: str) -> str:
    found = conditions().get(study_id, {}).items()
    return next((text for pattern, text in found if re.fullmatch(pattern, place)), "")


def _ids_in_source(study_id: str) -> set[str]:
    folder = Path(core.studies.__file__).with_name(study_id.replace("-", "_"))
    source = "".join(path.read_text("utf-8") for path in folder.rglob("*.py"))
    return set(re.findall(r'(?<![\w.])(?:column|table)\(\s*"(\w+)"', source))

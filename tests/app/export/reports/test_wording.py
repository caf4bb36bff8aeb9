"""Every study's report and sheet, read for what only a program should see."""

import functools
import re
from dataclasses import replace

import pytest

from app.export import Options
from app.export.figures.charts.sheet import Plots
from app.export.figures.event import EventFigure
from app.export.figures.maps.sheet import MapSheet
from app.export.job import Job, Part
from app.export.reports.blocks import Grid, Picture
from app.export.reports.report import document_of
from app.state.translation import set_language
from core.base.model import Model, prompt_of
from core.results.ignored_inputs import ignored_input_notes
from core.scenario.model import sections_of
from core.studies.registry import STUDIES
from tests.core.studies.mistakes import EXAMPLES, small_result

KEY = re.compile(r"\b[a-z][a-z0-9]*(?:_[a-z0-9]+)+\b|\b[a-z]{4,}(?:\[\d+\]|\.[a-z]{4,})|\{\w+\}")
FILE = re.compile(r"\S+\.(?:csv|geojson|pgm|gz)\b")


@pytest.fixture(params=["en", "ru"])
def language(request, qapp):
    set_language(request.param)
    yield request.param
    set_language("en")


def texts_of(document):
    for block in document.blocks:
        if isinstance(block, Grid):
            yield from (block.caption, *block.head, *(cell for row in block.rows for cell in row))
        elif isinstance(block, Picture):
            yield block.caption
            sheet = block.sheet._map if isinstance(block.sheet, EventFigure) else block.sheet
            for each in [sheet] if isinstance(sheet, MapSheet) else []:
                yield from each._keys
            for each in sheet.panels if isinstance(sheet, Plots) else []:
                yield from each._keys
        else:
            yield block.text


def ids_of(value):
    """The keys of a model, and the ids of its choices that are not their own labels."""
    for each in value if isinstance(value, tuple) else [value]:
        for key, info in type(each).model_fields.items() if isinstance(each, Model) else ():
            choices = getattr(prompt_of(info), "choices", {})
            yield from (key, *(id for id, label in choices.items() if id != label))
            yield from ids_of(getattr(each, key))


@functools.cache
def raw_ids(example):
    result = small_result(example)
    labels, ids = (
        {"yes"},
        {id for each in sections_of(result.scenario).values() for id in ids_of(each)},
    )
    for column in (each for table in result.tables for each in table.columns):
        ids |= {column.id, *column.choices}
        labels |= {*column.choices.values()}
    ids |= {*STUDIES, *result.provenance}
    return {id for id in ids - labels if id.islower() and len(id) > 2}


@functools.cache
def event_of(example):
    result = small_result(example)
    return Part(result).study.event(result, 0)


@pytest.mark.parametrize("study", STUDIES)
def test_no_key_or_id_is_printed(study, language, monkeypatch):
    example = next(each for each in EXAMPLES if each.startswith(study))
    monkeypatch.setattr(Part, "event", lambda *_: event_of(example))
    result = small_result(example)
    note = ignored_input_notes([(("satellites", 0, "mass_kg"), "Mass"), (("forces",), "Forces")])
    result = replace(result, notes=(*result.notes, *note))
    texts = set(texts_of(document_of(Job(result))))
    if Part(result).study.has_events and len(result.table()):
        texts |= set(texts_of(document_of(Job(result, options=Options(event=0)))))
    texts = {FILE.sub("", each).strip() for each in texts}
    assert not [each for each in texts if KEY.search(each)]
    # In English an id may be a word of a sentence, but never a whole cell.
    words = {word for each in texts for word in re.findall(r"[\w-]+", each)}
    assert not sorted(raw_ids(example) & (words if language == "ru" else texts))

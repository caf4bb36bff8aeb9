"""Each page on a 1366×768 screen, before and after a run, in both languages."""

import re

import pytest
from PySide6.QtWidgets import QAbstractButton, QComboBox, QLabel, QLineEdit, QMenu, QTabBar, QWidget

from app.state.examples import examples_by_study
from app.state.mission import MODELS
from app.state.translation import set_language
from app.widgets.tables.row_card import RowCard
from app.window.main import SIZE, MainWindow
from core.api import run
from core.scenario.naming import LISTS
from core.studies.registry import STUDIES
from tests.app.clipping import clipped
from tests.core.studies.mistakes import small_result

# Names of formats, keys and colour maps are the same in both languages.
KEPT = re.compile(
    r"\w+_\w+|<[^>]*>|&\w+;|\.\w+|Excel|Viridis|Inferno|Planner"
    r"|Enter|(Ctrl|Alt)[+\w]+|Earth Explorer|[Ss]kymap",
    re.ASCII,
)


def texts(window):
    for each in window.findChildren(QWidget):
        yield each.toolTip()
        if isinstance(each, QLabel | QAbstractButton):
            yield each.text()
        elif isinstance(each, QLineEdit):
            yield each.placeholderText()
        elif isinstance(each, QComboBox):
            yield from map(each.itemText, range(each.count()))
        elif isinstance(each, QTabBar):
            yield from map(each.tabText, range(each.count()))
        elif isinstance(each, QMenu):
            yield from (action.text() for action in each.actions())


def english_words(window):
    names = [name for key in LISTS for name in window.session.document.names(key)]
    return {
        word
        for text in set(texts(window))
        for word in re.findall(r"\b[A-Z]?[a-z]{4,}\b", KEPT.sub(" ", text))
        if not any(word in name for name in names)
    }


@pytest.mark.parametrize("study_id", STUDIES)
def test_nothing_is_clipped_and_the_russian_page_has_no_english_word(qtbot, session, study_id):
    example = next(iter(examples_by_study()[study_id]))
    result = small_result(example.stem)
    session.document.set(("study",), study_id)
    for language in ("ru", "en"):
        set_language(language)
        window = MainWindow(session)
        qtbot.addWidget(window)
        window.show()
        if language == "ru":
            assert not english_words(window)
            qtbot.wait(1)
            assert clipped(window) == []
            session.document.load(result.scenario.to_dict())
            session.set_result(result)
        qtbot.waitUntil(lambda: not session.jobs.is_busy, timeout=200_000)
        for _ in range(3):  # a scroll bar may come and go before the layout is settled
            qtbot.wait(1)
        tabs = window.page.tabs
        for index in range(tabs.count()):
            tabs.setCurrentIndex(index)
            qtbot.wait(1)
            assert clipped(window) == []
        for card in window.findChildren(RowCard):
            assert not card.horizontalScrollBar().isVisible()
        assert window.size() == SIZE
        window.hide()


@pytest.mark.parametrize("language", ["en", "ru"])
def test_nothing_is_clipped_in_the_editors_of_the_mission(qtbot, session, language):
    set_language(language)
    session.document.set(
        ("regions",), [{"name": "Кола", "radius_km": 9, "lat_deg": 0, "lon_deg": 0}]
    )
    window = MainWindow(session)
    qtbot.addWidget(window)
    window.show()
    session.set_result(run(session.document.scenario("overlap")))
    window.mission.commands.new_satellite()
    for path in (("satellites", 2), *((key, 0) for key in LISTS), *zip(MODELS)):
        window.editor.open(path)
        for _ in range(3):  # a scroll bar may come and go before the layout is settled
            qtbot.wait(1)
        assert clipped(window) == []
        assert language == "en" or not english_words(window)
    assert window.size() == SIZE

import pytest
from PySide6.QtCore import QPoint, Qt, QUrl
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import QWidget

from app.state.language import shown
from app.state.translation import set_language
from app.window.manual.pages import manual_folder, page_named, sections_of
from app.window.manual.search import search
from app.window.manual.viewer import show_manual
from core.studies.registry import STUDIES


@pytest.fixture
def open_manual(qtbot):
    qtbot.addWidget(window := QWidget())
    opened = []

    def open_(page, language="en"):
        set_language(language)
        opened.append(show_manual(window, page))
        return opened[-1]

    yield open_
    opened[-1].close()


def at_top(manual):
    return manual.browser.cursorForPosition(QPoint(30, 8)).block().text()


def click_link(qtbot, manual, text):
    browser = manual.browser
    cursor = browser.document().find(text)
    cursor.setPosition(cursor.position() - 2)
    browser.setTextCursor(cursor)
    place = browser.cursorRect(cursor).center()
    qtbot.mouseClick(browser.viewport(), Qt.MouseButton.LeftButton, pos=place)


@pytest.mark.parametrize("language", ["en", "ru"])
def test_each_study_has_a_page_under_its_own_title(language):
    set_language(language)
    for study in STUDIES.values():
        text = page_named(study.id, language).read_text("utf-8")
        assert sections_of(text)[0].title == shown(study.title)
        assert f"(images/{study.id}.png)" in text and f"(reference/{study.id}.md" in text


def test_f1_follows_the_language(window, qtbot):
    set_language("ru")
    qtbot.keyClick(window, Qt.Key.Key_F1)
    manual = next(each for each in window.children() if hasattr(each, "browser"))
    text = manual.browser.toPlainText()
    assert text.startswith("Пересечения зон видимости")
    assert "языковой моделью" in text and "Translates" not in text
    manual.close()


def test_a_page_with_no_twin_is_english_and_an_unknown_one_is_the_contents():
    assert page_named("architecture", "ru") == manual_folder() / "architecture.md"
    assert page_named("squares", "ru") == manual_folder("ru") / "index.md"


@pytest.mark.parametrize(
    ("language", "link", "heading"),
    [("en", "settings", "Settings"), ("ru", "настройках", "Настройки")],
)
def test_a_link_leads_to_its_heading_and_back(qtbot, open_manual, language, link, heading):
    manual = open_manual("vector-m", language)
    click_link(qtbot, manual, link)
    assert manual.browser.source().path().endswith("workspace.md")
    assert at_top(manual) == heading
    manual.browser.backward()
    assert manual.browser.source().toLocalFile() == page_named("vector-m", language).as_posix()


def test_a_link_within_a_page_leads_to_its_heading(qtbot, open_manual):
    manual = open_manual("how-to", "ru")
    click_link(qtbot, manual, "Построить L")
    assert at_top(manual).startswith("Построить L")
    assert manual.browser.verticalScrollBar().value() > 1000


def test_a_picture_is_scaled_beforehand_to_the_width_of_the_page(open_manual):
    manual = open_manual("window", "ru")
    browser = manual.browser
    url = QUrl.fromLocalFile(str(manual_folder("ru") / "images" / "overlap.png"))
    for width in (700, 1000):
        manual.resize(width, 600)
        picture = browser.document().resource(QTextDocument.ResourceType.ImageResource, url)
        assert width - 100 < picture.width() < browser.viewport().width()
        assert browser.horizontalScrollBar().maximum() == 0


def test_search_takes_other_endings_and_puts_titles_first():
    assert search("маски горизонта", "ru")[0].page == page_named("passes", "ru")
    assert search("ПРОЛЕТЫ станций", "ru")[0].page == page_named("passes", "ru")
    assert search("horizon masks", "en")[0].anchor == "horizon-masks"
    assert search("(", "en") and not search(" ", "en") and not search("xyzzy", "en")


def test_enter_goes_from_mention_to_mention_and_on_to_other_pages(qtbot, open_manual):
    manual = open_manual("tables")
    manual.search.setText("ARGON2")
    assert not manual.browser.textCursor().hasSelection()
    assert manual.found.item(0).text() == "The workspace › Users and roles"
    for _ in range(2):  # the only mention is found again
        qtbot.keyClick(manual.search, Qt.Key.Key_Return)
        assert manual.browser.textCursor().selectedText() == "Argon2id"
    manual.search.clear()
    assert manual.found.isHidden()


def test_a_table_after_code_keeps_its_first_cell(open_manual):
    table = open_manual("tables").browser.document().find("Encoding").currentTable()
    assert table.cellAt(0, 1).firstCursorPosition().block().text() == "What is read"
    assert table.cellAt(0, 0).firstCursorPosition().block().text() == ""

import pytest

from app.window.manual.pages import manual_folder
from manual.checks import faults_of
from manual.twins import stamp

ENGLISH = """# Passes

Press **Export › Report as PDF…** or **Ctrl+E**, and see [below](#limits).

![The window](images/passes.png)

```toml
# no heading, [no](link.md) and no **control**
```

## Limits
"""
RUSSIAN = """# Пролёты

Нажмите **Экспорт › Отчёт в PDF…** или **Ctrl+E** и см. [ниже](#limits).

![Окно](images/passes.png)

## Ограничения
"""


@pytest.fixture
def docs(tmp_path):
    for folder, text in ((tmp_path / "docs", ENGLISH), (tmp_path / "docs" / "ru", RUSSIAN)):
        (folder / "images").mkdir(parents=True)
        (folder / "images" / "passes.png").touch()
        (folder / "passes.md").write_text(text, "utf-8")
        (folder / "index.md").write_text("# Index\n\n[Passes](passes.md)\n", "utf-8")
    assert stamp(tmp_path / "docs" / "index.md") == stamp(tmp_path / "docs" / "passes.md") == []
    return tmp_path / "docs"


def edit(page, old, new):
    text = page.read_text("utf-8")
    assert old in text
    page.write_text(text.replace(old, new), "utf-8")


def test_the_manual_is_whole_in_both_languages():
    assert list(faults_of(manual_folder())) == []


def test_a_stamp_credits_the_model_and_leads_links_to_russian_headings(docs):
    stamp(docs / "passes.md")
    text = (docs / "ru" / "passes.md").read_text("utf-8")
    assert text.count("языковой моделью") == 1
    assert "[ниже](#ограничения)" in text
    assert list(faults_of(docs)) == []


def test_a_twin_is_behind_until_it_is_stamped_but_not_for_new_line_breaks(docs):
    edit(docs / "passes.md", ", and see", ",\nand see")
    assert list(faults_of(docs)) == []
    edit(docs / "passes.md", "and see", "and read")
    (fault,) = faults_of(docs)
    assert fault.startswith("docs/ru/passes.md: it is behind")
    stamp(docs / "passes.md")
    assert list(faults_of(docs)) == []


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("(#ограничения)", "(#точность)", "no heading for #точность"),
        ("(#ограничения)", "(lost.md)", "there is no lost.md"),
        ("(#ограничения)", "(../..)", "does not ship"),
        ("Отчёт в PDF…", "Report as PDF…", "no text “Report as PDF…”"),
        ("**Экспорт", "**Экспорта", "no text “Экспорта”"),
        ("## Ограничения", "### Ограничения", "levels [1, 3]"),
        ("![Окно](images/passes.png)", "", "it has the pictures []"),
    ],
)
def test_a_fault_of_a_russian_page_is_named(docs, old, new, fault):
    edit(docs / "ru" / "passes.md", old, new)
    (found,) = faults_of(docs)
    assert fault in found


@pytest.mark.parametrize(
    ("lost", "fault"),
    [
        ("ru/images/passes.png", "docs/ru/passes.md: there is no images/passes.png"),
        ("ru/passes.md", "docs/ru/passes.md: it is missing"),
        ("passes.md", "docs/ru/passes.md: it has no English page"),
    ],
)
def test_a_lost_file_is_named(docs, lost, fault):
    (docs / lost).unlink()
    assert fault in faults_of(docs)


def test_a_page_must_be_in_the_contents(docs):
    edit(docs / "ru" / "index.md", "[Passes](passes.md)", "")
    assert list(faults_of(docs)) == ["docs/ru/passes.md: the contents do not list it"]

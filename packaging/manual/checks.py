"""All that can be wrong with the written pages."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from manual.controls import control_faults
from manual.links import LINK, link_faults, prose_of
from manual.twins import ENGLISH_ONLY, twin_faults, twin_of

GENERATED = ("parameters.md",)


def faults_of(docs: Path, names: Sequence[str] = ()) -> Iterator[str]:
    """Of the pages with these names in both languages, or of the whole manual and the READMEs."""

    def placed(page: Path, *faults: str) -> Iterator[str]:
        return (f"{page.relative_to(docs.parent).as_posix()}: {each}" for each in faults)

    for english in [docs / f"{name}.md" for name in names] or sorted(docs.glob("*.md")):
        is_translated = english.name not in ENGLISH_ONLY
        if is_translated and english.name not in GENERATED:
            yield from placed(twin_of(english), *twin_faults(english))
        for language, folder in (("en", docs), ("ru", docs / "ru")):
            if (page := folder / english.name).exists():
                yield from placed(page, *link_faults(page, docs))
                if is_translated:
                    yield from placed(page, *control_faults(page, language))
                if english.name != "index.md" and english.name not in _listed_in(folder):
                    yield from placed(page, "the contents do not list it")
    if not names:
        for page in sorted((docs / "ru").glob("*.md")):
            if not (docs / page.name).exists():
                yield from placed(page, "it has no English page")
        for page in sorted([*docs.glob("**/reference/*.md"), *docs.parent.glob("README*.md")]):
            yield from placed(page, *link_faults(page, docs.parent))


def _listed_in(folder: Path) -> set[str]:
    contents = folder / "index.md"
    return {name for name, _ in LINK.findall(prose_of(contents))} if contents.exists() else set()

"""The Markdown pages that ship with the program. Those in Russian lie in the folder `ru`."""

import re
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import resources

CONTENTS = "index"
_CODE_BLOCK = re.compile(r"^ *```.*?^ *```", re.MULTILINE | re.DOTALL)
_HEADING = re.compile(r"^(#+) (.*)$", re.MULTILINE)


class Section(NamedTuple):
    """A heading, and the Markdown from it to the next one."""

    level: int
    title: str
    anchor: str
    text: str


def manual_folder(language: str = "en") -> Path:
    """An installed program has docs/ copied into its resources."""
    shipped = resources.ROOT / "manual"
    root = shipped if shipped.is_dir() else resources.ROOT.parent / "docs"
    return root if language == "en" else root / language


def pages_in(language: str) -> list[Path]:
    """The written pages, and then those of the reference."""
    folder = manual_folder(language)
    return [*sorted(folder.glob("*.md")), *sorted(folder.glob("reference/*.md"))]


def page_named(name: str, language: str) -> Path:
    """In that language if there is one, else in English; the contents for an unknown name."""
    pages = (manual_folder(each) / f"{name}.md" for each in (language, "en"))
    return next(filter(Path.exists, pages), None) or page_named(CONTENTS, language)


def without_code_blocks(markdown: str) -> str:
    """Blanks take their place, so positions in the text hold."""
    return _CODE_BLOCK.sub(lambda block: re.sub(r"\S", " ", block[0]), markdown)


def plain_text(markdown: str) -> str:
    """The words that a reader sees, in one line."""
    text = re.sub(r"<!--.*?-->|!\[[^]]*\]\([^)]*\)|```\w*|[*`\\]|-{3,}", "", markdown, flags=re.S)
    return " ".join(re.sub(r"\[([^]]*)\]\([^)]*\)", r"\1", text).replace("|", " ").split())


def anchor_of(title: str) -> str:
    """As GitHub makes it, so one link serves there and in the window."""
    return re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")


def sections_of(markdown: str) -> list[Section]:
    headings = list(_HEADING.finditer(without_code_blocks(markdown)))
    ends = [each.start() for each in headings[1:]] + [len(markdown)]
    sections, seen = [], Counter[str]()
    for heading, end in zip(headings, ends, strict=False):
        title = plain_text(heading[2])
        slug = anchor_of(title)
        anchor = f"{slug}-{seen[slug]}" if seen[slug] else slug
        seen[slug] += 1
        sections.append(Section(len(heading[1]), title, anchor, markdown[heading.end() : end]))
    return sections

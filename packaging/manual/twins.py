"""A Russian page ends with the digest of the English one that it translates."""

import hashlib
import re
from collections.abc import Iterator
from pathlib import Path

from app.window.manual.pages import sections_of
from manual.links import LINK, anchors_of, prose_of, target_of

ENGLISH_ONLY = ("architecture.md", "performance.md")
_FOOT = """
---

*Перевод выполнен языковой моделью. При расхождении верен [английский текст](../{name}).*

<!-- Translates {digest} -->
"""
_OLD_FOOT = re.compile(r"\n---\n\n[^\n]*\n\n<!-- Translates \w* -->\s*")


def twin_of(english: Path) -> Path:
    return english.parent / "ru" / english.name


def twin_faults(english: Path) -> Iterator[str]:
    russian = twin_of(english)
    if not russian.exists():
        yield "it is missing"
        return
    yield from _outline_faults(english)
    if not russian.read_text("utf-8").endswith(_foot(english)):
        yield f"it is behind the English page: translate the change, then `stamp {english.stem}`"


def stamp(english: Path) -> list[str]:
    """Record that the twin is up to date, and turn its English anchors into Russian ones."""
    russian = twin_of(english)
    faults = list(_outline_faults(english)) if russian.exists() else ["it is missing"]
    if not faults:
        text = _OLD_FOOT.sub("", russian.read_text("utf-8")).rstrip() + "\n"
        text = LINK.sub(lambda link: _in_russian(link, russian), text)
        russian.write_text(text + _foot(english), "utf-8", newline="\n")
    return faults


def _foot(english: Path) -> str:
    words = " ".join(english.read_text("utf-8").split())  # wrapping the lines anew is no change
    return _FOOT.format(name=english.name, digest=hashlib.sha256(words.encode()).hexdigest()[:12])


def _outline_faults(english: Path) -> Iterator[str]:
    pages = english, twin_of(english)
    levels = [[each.level for each in sections_of(page.read_text("utf-8"))] for page in pages]
    if levels[0] != levels[1]:
        yield f"its headings have the levels {levels[1]}, and the English ones {levels[0]}"
    pictures = [re.findall(r"!\[[^]]*\]\(([^)]*)", prose_of(page)) for page in pages]
    if pictures[0] != pictures[1]:
        yield f"it has the pictures {pictures[1]}, and the English page {pictures[0]}"


def _in_russian(link: re.Match[str], russian: Path) -> str:
    name, anchor = link.groups()
    target = target_of(russian, name)
    if not (anchor and target.exists() and target.is_relative_to(russian.parent)):
        return link[0]
    english = russian.parents[1] / target.relative_to(russian.parent)
    own = anchors_of(target)
    by_english = dict(zip(anchors_of(english), own, strict=False))
    return link[0] if anchor in own else f"]({name}#{by_english.get(anchor, anchor)})"

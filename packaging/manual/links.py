"""The links, anchors and pictures of a page."""

import re
from collections.abc import Iterator
from pathlib import Path

from app.window.manual.pages import sections_of, without_code_blocks

LINK = re.compile(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)")


def prose_of(page: Path) -> str:
    return re.sub(r"`[^`]*`", "code", without_code_blocks(page.read_text("utf-8")))


def anchors_of(page: Path) -> list[str]:
    return [each.anchor for each in sections_of(page.read_text("utf-8"))]


def target_of(page: Path, name: str) -> Path:
    return (page.parent / name).resolve() if name else page


def link_faults(page: Path, root: Path) -> Iterator[str]:
    """Nothing outside `root` comes with the page."""
    for name, anchor in LINK.findall(prose_of(page)):
        target = target_of(page, name)
        if not target.exists():
            yield f"there is no {name}"
        elif not target.is_relative_to(root):
            yield f"{name} does not ship with the manual"
        elif anchor and anchor not in anchors_of(target):
            yield f"there is no heading for {name}#{anchor}"

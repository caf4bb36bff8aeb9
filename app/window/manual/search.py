"""Finding the sections of the manual that hold some words."""

import functools
import re
from pathlib import Path
from typing import NamedTuple

from app.window.manual.pages import pages_in, plain_text, sections_of

_MOST_FOUND = 60
# So that «орбита» finds «орбиты», and "passes" finds "pass".
_ENDING = re.compile(r"(?<=\w{4})([аеёиоуыэюяйь]{1,2}[мхв]?|[ая]ми|e?s)$")


class Place(NamedTuple):
    page: Path
    anchor: str
    title: str
    text: str


def patterns_of(query: str) -> list[str]:
    """A regular expression for each word."""
    stems = (_ENDING.sub("", each) for each in query.lower().split())
    return [re.sub("[её]", "[её]", re.escape(each)) for each in stems]


def search(query: str, language: str) -> list[Place]:
    """First come titles with the words, then written pages, then more mentions."""
    words = [re.compile(each, re.IGNORECASE) for each in patterns_of(query)]

    def rank(place: Place) -> tuple[int, bool, int]:
        in_title = sum(bool(each.search(place.title)) for each in words)
        mentions = min(len(each.findall(place.text)) for each in words)
        return -in_title, place.page.parent.name == "reference", -mentions

    found = (place for place in _places(language) if all(e.search(place.text) for e in words))
    return sorted(found, key=rank)[:_MOST_FOUND] if words else []


@functools.cache
def _places(language: str) -> list[Place]:
    places = []
    for page in pages_in(language):
        sections = sections_of(page.read_text("utf-8"))
        for each in sections:
            title = " › ".join(dict.fromkeys((sections[0].title, each.title)))
            places.append(Place(page, each.anchor, title, f"{each.title} {plain_text(each.text)}"))
    return places

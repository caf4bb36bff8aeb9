"""Which colour a layer or a curve gets. The screen follows the same rules in its own shades."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import cycle

from core.base.colours import ON_WHITE
from core.base.layer import Layer
from core.base.table import Column
from core.base.text import Text
from core.results.result import Result
from core.scenario.model import satellite_colours

STRONG = ("#D55E00", "#0072B2", "#009E73", "#CC79A7", "#E69F00", "#56B4E9")
"""Okabe and Ito's, which colour-blind readers tell apart."""
INK, ALARM = "#1A1A1A", "#B3261E"
REGION = "region"
_OF_NAMES = re.compile(r"satellites?|satellite_\d+")


@dataclass(frozen=True)
class Inks:
    """The shades of one medium. The named ones are no satellite's, whatever the mission."""

    satellites: Mapping[str, str] = field(default_factory=dict)  # by the satellite's name
    text: str = INK
    quiet: str = "#4d5661"
    green: str = "#009e73"
    violet: str = "#6a3fe0"
    magenta: str = "#e6007e"
    lime: str = "#6fae00"

    def of_layers(self, layers: Sequence[Layer]) -> list[str]:
        marks = cycle((self.magenta, self.violet, self.green, self.lime))
        paths = cycle((self.green, self.violet, self.lime, self.magenta))

        def colour(layer: Layer) -> str:
            if layer.id == REGION:
                return self.quiet
            if own := self.satellites.get(owner_of(layer, self.satellites)):
                return own
            if is_landmark(layer):
                return self.text
            return next(marks if layer.kind == "points" else paths)

        return list(map(colour, layers))

    def of_curves(self, columns: Sequence[Column]) -> list[str]:
        others = cycle((self.violet, self.green, self.magenta, self.lime))
        return [
            self.satellites.get(_named_in(each.label, self.satellites)) or next(others)
            for each in columns
        ]

    def of_choices(self, column: Column) -> list[str]:
        ramp = cycle((self.violet, self.green, self.magenta, self.quiet, self.lime, self.text))
        return [next(ramp) for _ in column.choices]


def paper_inks(result: Result) -> Inks:
    names = satellite_colours(result.scenario)
    return Inks({name: ON_WHITE[colour] for name, colour in names.items()})


def names_satellites(column: Column) -> bool:
    return column.kind in ("text", "choice") and bool(_OF_NAMES.fullmatch(column.id))


def cell_colours(column: Column, row: int, shades: Inks) -> dict[str, str]:
    """Those of the satellites that a cell names, by name."""
    value = column.values[row]
    if column.choices:
        value = list(column.choices)[value] if value >= 0 else ""
    names = [value] if value in shades.satellites else str(value).split("; ")
    return {name: shades.satellites[name] for name in names if name in shades.satellites}


def is_landmark(layer: Layer) -> bool:
    """Named places that belong to no row, such as stations."""
    return layer.kind == "points" and any(layer.names) and bool((layer.rows < 0).all())


def owner_of(layer: Layer, names: Collection[str]) -> str:
    """The satellite that a layer belongs to, if any. In older saved runs only its label tells."""
    return layer.satellite or _named_in(layer.label, names)


def _named_in(label: str, names: Collection[str]) -> str:
    name = label.values.get("name", "") if isinstance(label, Text) else label
    return name if name in names else ""

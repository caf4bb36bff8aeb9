"""The colours of layers on paper: Okabe and Ito's, which colour-blind readers tell apart."""

from collections.abc import Sequence
from itertools import cycle

from core.base.layer import Layer

STRONG = ("#D55E00", "#0072B2", "#009E73", "#CC79A7", "#E69F00", "#56B4E9")
_FAINT = ("#7F7F7F", "#56B4E9", "#E69F00", "#009E73", "#CC79A7")
INK = "#1A1A1A"


def is_landmark(layer: Layer) -> bool:
    """Named places that belong to no row, such as stations."""
    return layer.kind == "points" and any(layer.names) and bool((layer.rows < 0).all())


def layer_colours(layers: Sequence[Layer]) -> list[str]:
    strong, faint = cycle(STRONG), cycle(_FAINT)
    return [INK if is_landmark(each) else next(faint if each.faint else strong) for each in layers]

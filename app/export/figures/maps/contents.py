"""What a printed map holds: the layers that are on, the rows that pass, and their numbers."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from app.export.colours import INK, paper_inks
from app.export.figures.captions import Caption
from app.export.figures.maps.layers import Label, row_places
from app.export.figures.maps.views import MapView
from app.export.job import Part, needed_layers, numbered_tracks
from app.export.screen import Drawn, Look, only_parts
from core.base.arrays import Floats
from core.base.layer import Layer, point_layer
from core.base.text import msg
from core.earth.celestial import direction
from core.results.result import Result

_MOST_PLACED = 200_000  # rows; more are no events
_FADES_FROM = 20
_NEAR, _MOST_IN_A_CLUSTER = 0.08, 4  # the first is a share of the view's radius


def usual_layers(result: Result, layers: Sequence[Layer], *, has_oval: bool) -> list[Drawn]:
    """In the colours that the screen gives them, but for green where the oval has it."""
    inks = paper_inks(result)
    inks, every = replace(inks, green=inks.quiet) if has_oval else inks, [*result.layers, *layers]
    colours = reversed([*zip(every, inks.of_layers(every), strict=True)])
    by_id = {layer.id: Look(colour) for layer, colour in colours}
    return [Drawn(each, by_id[each.id]) for each in layers]


def shown_layers(part: Part, *, has_oval: bool) -> list[Drawn]:
    result, layers = part.result, needed_layers(part.result)
    if part.screen and part.screen.map:
        drawn = list(part.screen.map.layers)
    else:  # tracks with revolutions would crowd any map but that by month
        tracks = [layer for layer, _ in numbered_tracks(result)]
        drawn = usual_layers(result, [e for e in layers if e not in tracks], has_oval=has_oval)
    if (passing := part.passing(result.table())) is not None:
        stays = np.r_[passing, True]
        drawn = [Drawn(only_parts(layer, stays[layer.rows]), look) for layer, look in drawn]
    return [each for each in drawn if len(each.layer.lat_deg)]


def with_selection(drawn: Sequence[Drawn], part: Part, *, has_ring: bool = True) -> list[Drawn]:
    """The selected row's lines stand out from a faded crowd, and its place has a ring."""
    if (row := part.row) < 0 or len(main := part.result.table()) < 2:
        return list(drawn)
    own = [
        Drawn(
            replace(only_parts(layer, parts), id="", label=""),
            replace(look, is_strong=True, opacity=1),
        )
        for layer, look in drawn
        if layer.kind != "points" and (parts := layer.rows == row).any()
    ]
    if len(main) > _FADES_FROM:
        drawn = [
            Drawn(
                layer, replace(look, opacity=look.opacity / 2) if len(layer) > _FADES_FROM else look
            )
            for layer, look in drawn
        ]
    place = row_places([each.layer for each in drawn], np.arange(len(main)) == row).get(row)
    if place and has_ring:
        ring = point_layer("", msg("Selected"), place[:1], place[1:])
        own.append(Drawn(ring, Look(INK, is_strong=True)))
    return [*drawn, *own]


def places_of(part: Part, drawn: Sequence[Drawn]) -> Floats:
    """The latitude and longitude of each row of the main table; NaN for one that is not drawn."""
    count = len(part.result.table())
    places = np.full((count, 2), np.nan)
    if count <= _MOST_PLACED and (
        found := row_places([each.layer for each in drawn], np.ones(count, bool))
    ):
        places[list(found)] = list(found.values())
    return places


def number_labels(part: Part, places: Floats, view: MapView, most: int) -> list[Label]:
    """Of the events in view, the best in bold. Those and the selected are all that a crowd has."""
    main = part.result.table()
    if "number" not in main:
        return []
    seen = set(np.flatnonzero(view.sees_places(*places.T)).tolist())
    first = [row for row in dict.fromkeys((part.row, *part.findings.best_rows)) if row in seen]
    others = sorted(seen - set(first)) if len(seen) <= most else []
    ups, near_deg = direction(*places[[*others, *first]].T), _NEAR * min(view.radius_deg, 100)
    neighbours = (ups @ ups.T > np.cos(np.radians(near_deg))).sum(axis=1)
    others = list(compress(others, neighbours <= _MOST_IN_A_CLUSTER))
    return [
        (places[row, 0], places[row, 1], Caption(str(main["number"][row]), bold=row in first))
        for row in (*first, *others)
    ]

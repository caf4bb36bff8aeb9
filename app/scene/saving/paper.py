"""What a scene shows, told to the exports so that they can draw it for paper."""

import math
from dataclasses import replace

from app.export.screen import Drawn, Look, MapState, only_parts
from app.scene.content import DENSITY, Content
from app.scene.map.canvas import Canvas
from app.scene.map.projections import PROJECTIONS
from app.scene.mission.overlays import OVERLAYS
from app.scene.style import Mark
from app.widgets.inks import on_paper
from core.base.text import msg
from core.results.result import Result

_DRAWN_ANEW = ("oval", "magnetic_grid")
_LEAST_OPACITY = 0.4  # a line is finer on paper
_NIGHT = Look("#27306b", 0.1, has_outline=False)


def map_state(content: Content, result: Result, canvas: Canvas | None) -> MapState:
    """With no `canvas`, no flat map is in front."""
    hidden, is_density = content.hidden, DENSITY not in content.hidden
    own = {each.id: each for each in result.layers}
    layers = []
    for id, (layer, style) in content.layers.items():
        is_summed = is_density and (layer.rows >= 0).any()
        if id in own and id not in hidden and not is_summed:
            # A layer with no opacity shows only its selected part.
            parts = None if style.opacity else own[id].rows == content.focus.row
            layers.append(_drawn(Mark(own[id], style, parts)))
    if is_density:
        cells = (each for each in content.still_marks() if each.layer.id not in content.layers)
        layers += map(_drawn, cells)
    if canvas is None:
        return MapState(tuple(layers))
    tt_s = content.focus.tt_s if math.isfinite(content.focus.tt_s) else None
    (left, right), (bottom, top) = canvas.box.viewRange()
    is_charted = bool(content.moment and content.moment.field.chart)
    return MapState(
        tuple(layers),
        _mission(content),
        next(name for name, each in PROJECTIONS.items() if each is canvas.projection),
        None if canvas.is_fitted else (left, right, bottom, top),
        tt_s,
        *(is_charted and bool(content.overlay(id)) for id in _DRAWN_ANEW),
    )


def _mission(content: Content) -> tuple[Drawn, ...]:
    """Only the first mark of an overlay has an entry in the legend."""
    drawn = []
    for overlay in (each for each in OVERLAYS if each.id not in (*_DRAWN_ANEW, "night")):
        for index, mark in enumerate(content.overlay(overlay.id)):
            layer, look = _drawn(mark, is_own=True)
            label = "" if index else overlay.label
            drawn.append(Drawn(replace(layer, id=overlay.id, label=label), look))
    # The ring of sunset is a great circle, of which paper could fill either side.
    for mark in content.overlay("night")[1:]:
        drawn.append(Drawn(replace(mark.layer, label=msg("Sun below −12°")), _NIGHT))
    return tuple(each for each in drawn if len(each.layer.lat_deg))


def _drawn(mark: Mark, *, is_own: bool = False) -> Drawn:
    """Paper has fills of its own for a result's areas, which it joins into one."""
    layer, style, parts = mark
    fill = style.fill if is_own or not (style.fill and style.width) else None
    look = Look(on_paper(style.colour), fill, style.is_dashed, style.symbol == "dot")
    opacity = max(style.opacity or 1.0, _LEAST_OPACITY)
    look = replace(look, has_outline=style.width > 0, opacity=opacity)
    return Drawn(layer if parts is None else only_parts(layer, parts), look)

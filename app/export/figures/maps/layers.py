"""Drawing a result's layers on a printed map."""

from collections.abc import Sequence
from itertools import compress
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.colors import to_rgba
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path

from app.export.colours import REGION, is_landmark
from app.export.figures.captions import Caption, place_captions
from app.export.figures.maps.views import MapView
from app.export.screen import Look
from core.base.arrays import Bools, Floats, wrap_deg
from core.base.layer import Layer
from core.formats.shapes.plane import area, cut_line

MAX_LABELS = 80
_MAX_FILLED = 2000  # more areas than this would hide the map, so only their outlines are drawn
_MAX_VECTOR_VERTICES = 100_000  # beyond this a layer is an image inside SVG and PDF
_FAINT_PT = 0.4
_DASHES = (0, (4, 2.5))
_BAND: dict[str, Any] = {"linewidth": 5.5, "alpha": 0.4, "color": "#7F7F7F"}

Label = tuple[float, float, Caption]
"""A latitude, a longitude, and what is written there."""


def draw_layer(
    axes: Any,
    view: MapView,
    layer: Layer,
    vertices: Bools,
    look: Look,
    is_band: bool,
    *,
    is_pale: bool = False,
) -> None:
    """Draw the chosen vertices of a layer. A band is wide, to show from under another line."""
    if not vertices.any():
        return
    lat_deg, lon_deg = np.where(vertices, layer.lat_deg, np.nan), layer.lon_deg
    if layer.kind == "points":
        line = np.column_stack([wrap_deg(lon_deg), lat_deg])[vertices]
    else:
        starts, ends = layer.offsets[:-1], layer.offsets[1:]
        starts, ends = starts[ends > starts], ends[ends > starts]
        # After each part comes a break, and for a ring its first vertex before that.
        closing = lat_deg[starts] if layer.kind == "areas" else np.full(len(starts), np.nan)
        lat_added = np.column_stack([closing, np.full(len(starts), np.nan)]).ravel()
        line = cut_line(
            np.insert(lat_deg, np.repeat(ends, 2), lat_added),
            np.insert(lon_deg, np.repeat(ends, 2), np.repeat(lon_deg[starts], 2)),
        )
        parts = [slice(a, b) for a, b in zip(starts, ends, strict=True) if vertices[a]]
        if _is_filled(layer, look) and len(parts) <= _MAX_FILLED:
            paths = view.filled([area(lat_deg[part], lon_deg[part]) for part in parts])
            # One path fills the union; many would add up to an opaque blot.
            union = Path.make_compound_path(*paths)
            axes.add_artist(PathPatch(union, facecolor=_fill(layer, look), linewidth=0, zorder=1))
    if not look.has_outline:
        return
    xy = view.project(line)
    if layer.kind == "points":
        xy = xy[view.sees(xy)]
    style = _style(layer, look, _cover(axes, view, layer, xy))
    if is_band:
        style |= _BAND | {"linewidth": _BAND["linewidth"] * style["linewidth"] / _FAINT_PT}
    if is_pale:
        style |= {"linewidth": _FAINT_PT, "alpha": 0.3, "zorder": 2}
    drawn = Line2D(*xy.T, **style, rasterized=len(xy) > _MAX_VECTOR_VERTICES)
    axes.add_artist(drawn).set_clip_on(layer.kind != "points")


def legend_key(layer: Layer, look: Look, is_band: bool) -> Artist:
    if _is_filled(layer, look):
        width = 0.6 * look.has_outline
        return Patch(facecolor=_fill(layer, look), edgecolor=look.colour, linewidth=width)
    return Line2D([], [], **(_style(layer, look, 0) | (_BAND if is_band else {})))


def readable(view: MapView, labels: Sequence[Label]) -> list[Label]:
    """Those in view, or none if they are too many to be read."""
    seen = list(compress(labels, view.sees(_projected(view, labels))))
    return seen if len(seen) <= MAX_LABELS else []


def draw_labels(axes: Any, view: MapView, labels: Sequence[Label], size_pt: float) -> None:
    seen = list(compress(labels, view.sees(_projected(view, labels))))
    if seen:
        place_captions(axes, _projected(view, seen), [each[2] for each in seen], size_pt)


def _projected(view: MapView, labels: Sequence[Label]) -> Floats:
    lat_deg, lon_deg = np.reshape([each[:2] for each in labels], (-1, 2)).T
    return view.project(np.column_stack([wrap_deg(lon_deg), lat_deg]))


def row_places(layers: Sequence[Layer], rows: Bools) -> dict[int, tuple[float, float]]:
    """The latitude and longitude at which a map marks each of some rows of the main table."""
    places: dict[int, tuple[float, float]] = {}
    for layer in marking_layers(layers):
        parts = np.flatnonzero(np.r_[rows, False][layer.rows] & (np.diff(layer.offsets) > 0))
        middles = (layer.offsets[parts] + layer.offsets[parts + 1]) // 2
        own = zip(layer.lat_deg[middles], layer.lon_deg[middles], strict=True)
        places = dict(zip(layer.rows[parts].tolist(), own, strict=True)) | places
    return places


def marking_layers(layers: Sequence[Layer]) -> list[Layer]:
    """Those that best mark where a row is come first: points, and then lines."""
    of_rows = [each for each in layers if (each.rows >= 0).any()]
    return sorted(of_rows, key=lambda each: (each.kind != "points", each.faint))


def _is_filled(layer: Layer, look: Look) -> bool:
    return layer.kind == "areas" and layer.id != REGION and look.fill != 0


def _fill(layer: Layer, look: Look) -> Any:
    return to_rgba(look.colour, look.fill or (0.15 if layer.faint else 0.22))


def _cover(axes: Any, view: MapView, layer: Layer, xy: Floats) -> float:
    """The share of the panel that the layer would ink at its full size."""
    to_pt = 72 / axes.figure.dpi
    seen = view.sees(xy)
    if layer.kind == "points":
        ink_pt2 = seen.sum() * 7.0
    else:
        steps_pt = np.hypot(*np.diff(axes.transData.transform(xy), axis=0).T) * to_pt
        ink_pt2 = np.nansum(steps_pt[seen[1:]]) * _style(layer, Look(""), 0)["linewidth"]
    return ink_pt2 / (axes.bbox.width * axes.bbox.height * to_pt**2)


def _style(layer: Layer, look: Look, cover: float) -> dict[str, Any]:
    """A crowded layer is drawn finer and paler, so that the map stays visible under it."""
    colour = look.colour
    if layer.id == REGION:
        return {"color": colour, "linewidth": 0.8, "linestyle": _DASHES, "zorder": 3.5}
    share = 1 / max(cover / (0.025 if layer.faint else 0.12), 1)
    if layer.kind == "points":
        return {"color": colour, "linestyle": "none", **_marker(layer, look, share)}
    full = _FAINT_PT if layer.faint or layer.kind == "areas" else 1.0
    if look.is_strong:
        full = 1.0 if layer.kind == "areas" else 1.6
    width = max(full * share, 0.25)
    return {
        "color": colour,
        "linewidth": width,
        "linestyle": _DASHES if look.is_dashed else "-",
        "alpha": max(min(full * share / width, look.opacity), 0.25),
        "zorder": 3.8 if look.is_strong else 2 if layer.faint or layer.kind == "areas" else 3,
    }


def _marker(layer: Layer, look: Look, share: float) -> dict[str, Any]:
    if look.is_strong:
        return {"marker": "o", "markersize": 8, "fillstyle": "none", "zorder": 5.2}
    is_triangle = is_landmark(layer) and not look.is_dot
    is_cross = not (is_triangle or look.is_dot) and share > 0.3  # a smaller one is a blot
    return {
        "marker": "^" if is_triangle else "x" if is_cross else "o",
        "markersize": max((4.5 if is_landmark(layer) else 3.6) * share**0.5, 0.6),
        "markeredgecolor": look.colour if is_cross else "white",
        "markeredgewidth": 0.9 * share**0.5 if is_cross else 0.3 if share > 0.5 else 0,
        "zorder": 2 if layer.faint else 5 if is_landmark(layer) else 4,
    }

"""Printed maps: which panels a result gets."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from app.export.colours import REGION, paper_inks
from app.export.figures.maps.contents import (
    number_labels,
    places_of,
    shown_layers,
    usual_layers,
    with_selection,
)
from app.export.figures.maps.layers import MAX_LABELS, marking_layers
from app.export.figures.maps.magnetism import (
    magnetism_of,
    moment_text,
    row_times_tt_s,
    usual_tt_s,
)
from app.export.figures.maps.months import label_caption, month_title
from app.export.figures.maps.shading import shading_of
from app.export.figures.maps.sheet import MapSheet, Panel
from app.export.figures.maps.views import MapView
from app.export.figures.maps.zoom import SCREEN_CAP_DEG, zoomed
from app.export.job import Options, Part, View, first_time, monthly_layers, numbered_tracks
from app.export.screen import Drawn, MapState
from app.state.language import tr
from core.base.arrays import unit
from core.base.errors import InputError
from core.base.layer import Layer
from core.formats.shapes.plane import unit_vectors
from core.results.result import Result

MAX_PANELS = 72
_MOST_WIDE_PANELS = 24  # a longer picture would take too much memory
_POLAR_FROM_DEG = 50.0
_CLOSE_UP_DEG = 25.0


def map_sheet(part: Part, options: Options) -> MapSheet:
    """With the view `screen`, it has the page's projection, zoom, oval, grid and mission too."""
    result, screen = part.result, part.screen
    if options.monthly:
        return _monthly_sheet(result, options)
    state = screen.map if screen and options.view == "screen" else None
    if state:
        oval, grid = options.oval or state.oval, options.magnetic_grid or state.magnetic_grid
        options = replace(options, oval=oval, magnetic_grid=grid, tt_s=state.tt_s)
    shown = shown_layers(part, has_oval=options.oval)
    views = _views_of(state) or _views([each.layer for each in shown], options.view, False)
    colour = screen.colour if screen else options.colour
    if shading := shading_of(result, colour, part.passing(result.table())):
        # The scale's colours lead.
        shown = [Drawn(replace(layer, faint=True), look) for layer, look in shown]
    places, mission = places_of(part, shown), state.mission if state else ()
    sheet = sheet_of([*with_selection(shown, part), *mission], result, options)
    tt_s, captions = math.nan, []
    most = {view: MAX_LABELS // (1 if view.is_world else min(len(views), 2)) for view in views}
    numbers = {view: number_labels(part, places, view, most[view]) for view in views}
    if any(numbers.values()):
        captions.append(tr("Numbers are those of the table."))
    seen = np.any([view.sees_places(*places.T) for view in views], axis=0)
    outside = int((np.isfinite(places[:, 0]) & ~seen).sum())
    if outside and options.view != "auto":
        captions.append(tr("Rows outside this view: {count}.", count=outside))
    if mission and state and state.tt_s is not None:
        captions.append(tr("The time cursor is at {time}.", time=moment_text(state.tt_s)))
    if sheet.magnetism:
        tt_s = usual_tt_s(result) if options.tt_s is None else options.tt_s
        captions.append(sheet.magnetism.caption(sheet.magnetism.moment(tt_s)))
    panels = [Panel(each, _cap_title(each), tt_s=tt_s, numbers=numbers[each]) for each in views]
    world = tuple(each for each in panels if each.view.is_world)
    caps = tuple(each for each in panels if not each.view.is_world)
    strips = tuple(each for each in ((1, world), (2 if world else len(caps), caps)) if each[1])
    return replace(sheet, strips=strips, shading=shading, caption=" ".join(captions))


def sheet_of(drawn: Sequence[Drawn], result: Result, options: Options) -> MapSheet:
    """A map that has no panels yet."""
    layers, looks = tuple(each.layer for each in drawn), [each.look for each in drawn]
    return MapSheet(layers, looks, result.table(), (), magnetism=magnetism_of(result, options))


def _monthly_sheet(result: Result, options: Options) -> MapSheet:
    """Tracks with revolutions are its subject."""
    if not (layers := monthly_layers(result)):
        raise InputError(tr("A map by month needs a main table with times and places."))
    numbered, shading = numbered_tracks(result), shading_of(result, options.colour)
    if numbered:
        marks = (each for each in layers if each.kind == "points" or each.id == REGION)
        layers = (*(replace(layer, faint=False) for layer, _ in numbered), *marks)
    views = _views(layers, options.view, True)
    layers = tuple(replace(each, faint=True) for each in layers) if shading else layers
    sheet = sheet_of(usual_layers(result, layers, has_oval=options.oval), result, options)
    numbers = [(column, paper_inks(result).of_layers([layer])[0]) for layer, column in numbered]
    return _by_month(replace(sheet, numbers=numbers, shading=shading), result, views, options.tt_s)


def _by_month(
    sheet: MapSheet, result: Result, views: Sequence[MapView], tt_s: float | None
) -> MapSheet:
    main, magnetism = sheet.main, sheet.magnetism
    time = first_time(main)
    assert time
    month_of_row = time.values.astype("datetime64[M]")
    months = np.unique(month_of_row[~time.missing])
    if len(months) * len(views) > MAX_PANELS:
        text = tr("A map has at most {limit} panels. Choose a shorter span.", limit=MAX_PANELS)
        raise InputError(text)
    lengths = main["duration_min"] if "duration_min" in main else np.zeros(len(main))
    rows_tt_s = row_times_tt_s(result) if magnetism and tt_s is None else None

    def panels_of(view: MapView) -> Iterator[Panel]:
        is_inside = np.ones(len(main), bool)
        if sheet.numbers:
            is_inside = view.sees_places(main["lat_deg"], main["lon_deg"])
        for month in months:
            rows = month_of_row == month
            panel = Panel(view, month_title(month), rows & is_inside, rows & ~is_inside)
            if magnetism and rows_tt_s is not None:
                own = np.flatnonzero(rows & is_inside if (rows & is_inside).any() else rows)
                own_tt_s = float(rows_tt_s[own[lengths[own].argmax()]])
                yield replace(panel, tt_s=own_tt_s, note=magnetism.moment(own_tt_s))
            else:
                yield replace(panel, tt_s=math.nan if tt_s is None else tt_s)

    strips: list[tuple[int, tuple[Panel, ...]]] = []
    for view in views:
        panels = list(panels_of(view))
        is_roomy = bool(sheet.numbers) and len(months) <= _MOST_WIDE_PANELS
        across = 2 if view.is_world or sheet.numbers or len(panels) == 4 else 3
        across = min(len(panels), 1 if view.is_world and is_roomy else across)
        strips += [(across, tuple(panels[k : k + across])) for k in range(0, len(panels), across)]
    shown = [panel for _, panels in strips for panel in panels]
    captions = []
    counts = [int(each.rows.sum()) for each in shown if each.rows is not None]
    if marking_layers(sheet.layers) and min(counts) <= MAX_LABELS:
        captions.append(label_caption(result, bool(sheet.numbers)))
    if sheet.numbers and max(counts) > MAX_LABELS:
        captions.append(tr("A month of over {limit} events has no labels.", limit=MAX_LABELS))
    if any(each.pale is not None and each.pale.any() for each in shown):
        captions.append(tr("Pale tracks are of events whose peak is off the map."))
    if magnetism:
        when = tr("the time under each month") if tt_s is None else magnetism.moment(tt_s)
        captions.append(magnetism.caption(when))
    return replace(sheet, strips=tuple(strips), caption=" ".join(captions))


def _views_of(state: MapState | None) -> list[MapView]:
    if not (state and state.projection):
        return []
    pole = {"world": 0, "north": 90, "south": -90}[state.projection]
    if state.frame and (view := zoomed(pole, state.frame)):
        return [view]
    return [MapView(pole, 0, SCREEN_CAP_DEG) if pole else MapView()]


def _views(layers: Sequence[Layer], view: View, monthly: bool) -> list[MapView]:
    named = {
        "world": MapView(),
        "north": MapView(90, 0, 90 - _POLAR_FROM_DEG),
        "south": MapView(-90, 0, 90 - _POLAR_FROM_DEG),
    }
    if view not in ("auto", "screen"):
        return list(named.values()) if view == "all" else [named[view]]
    # Stations and background do not decide the view, unless there is nothing else.
    subject = [e for e in layers if not (e.faint or e.names or e.id == REGION)] or layers
    lat_deg, lon_deg = (
        np.concatenate([np.empty(0), *(getattr(each, axis) for each in subject)])
        for axis in ("lat_deg", "lon_deg")
    )
    known = np.isfinite(lat_deg + lon_deg)
    if not known.any():
        return [named["world"]]
    lat_deg, places = lat_deg[known], unit_vectors(lat_deg[known], lon_deg[known])
    x, y, z = centre = unit(places.mean(axis=0) + 1e-12)
    radius_deg = math.degrees(math.acos(np.clip((places @ centre).min(), -1, 1)))
    if 0.01 < radius_deg < _CLOSE_UP_DEG:
        lat, lon = math.degrees(math.asin(z)), math.degrees(math.atan2(y, x))
        return [MapView(lat, lon, max(radius_deg * 1.25, 1.0))]
    north, south = lat_deg > _POLAR_FROM_DEG, lat_deg < -_POLAR_FROM_DEG
    caps = [named[name] for name, inside in (("north", north), ("south", south)) if inside.any()]
    if (north | south).all():
        return caps
    return [named["world"]] if monthly else [named["world"], *caps]


def _cap_title(view: MapView) -> str:
    if not view.is_polar:
        return ""
    return tr("North") if view.lat_deg > 0 else tr("South")

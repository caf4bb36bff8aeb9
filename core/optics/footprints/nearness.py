"""How far a footprint is from given places on its layer, such as the points over stations."""

import math

import numpy as np

from core.base.arrays import Floats, floats
from core.base.jit import inner, kernel
from core.base.vec3 import Vec, norm, row, scale, sub, unit
from core.optics.footprints.edge import (
    MAX_PIECES,
    Camera,
    camera_at,
    depth_km,
    edge_point,
    find_pieces,
    stretched,
)
from core.optics.footprints.exact import Footprints
from core.optics.footprints.kernels import Optics

_SAMPLES, _FEWEST_A_PIECE = 32, 8
_ROUNDS = 24
_GOLDEN = (3 - math.sqrt(5)) / 2


def edge_distance_km(footprints: Footprints, places_itrs_km: Floats) -> Floats:
    """The distance along the layer from each place to the nearest point of a footprint's edge.

    It is negative where the footprint covers the place, and NaN where there is no footprint or no
    place. The places lie on the layer: `[k, 3]`, or `[n, k, 3]` if they move. The answer is
    `[n, k]`, and `radius_km - distance` is a margin for the interval finder.
    """
    count, each = len(footprints), places_itrs_km.shape[-2]
    places = floats(np.broadcast_to(places_itrs_km, (count, each, 3)).reshape(-1, 3))
    distance_km = np.full((count, each), np.nan)
    _distances(*footprints._packed(), places, distance_km)
    return distance_km


@inner
def _chord_km(camera: Camera, pieces: Floats, count: int, along: float, place: Vec) -> float:
    return norm(stretched(sub(edge_point(camera, pieces, count, along), place), 1 / camera.stretch))


@inner
def _shortest_chord_km(camera: Camera, pieces: Floats, count: int, place: Vec) -> float:
    """Every dip among the samples is refined, since a thin footprint has one on each side."""
    samples = max(_SAMPLES // count, _FEWEST_A_PIECE)
    step, shortest_km = 1 / samples, math.inf
    before_km = _chord_km(camera, pieces, count, -step, place)
    here_km = _chord_km(camera, pieces, count, 0.0, place)
    for k in range(samples * count):
        after_km = _chord_km(camera, pieces, count, (k + 1) * step, place)
        shortest_km = min(shortest_km, here_km)
        if here_km < before_km and here_km <= after_km:
            best, best_km, low, high = k * step, here_km, (k - 1) * step, (k + 1) * step
            for _ in range(_ROUNDS):
                probe = best + _GOLDEN * ((high if high - best > best - low else low) - best)
                probe_km = _chord_km(camera, pieces, count, probe, place)
                if probe_km < best_km:
                    best, best_km, probe = probe, probe_km, best
                low, high = (probe, high) if probe < best else (low, probe)
            shortest_km = min(shortest_km, best_km)
        before_km, here_km = here_km, after_km
    return shortest_km


@kernel
def _distances(poses: Floats, optics: Optics, places: Floats, out: Floats) -> None:
    pieces = np.empty((MAX_PIECES, 3))
    for i in range(len(out)):
        camera = camera_at(poses, i, *optics)
        count = find_pieces(camera, pieces)
        for k in range(out.shape[1] if count else 0):
            given = row(places, i * out.shape[1] + k)
            if math.isnan(given[0]):
                continue
            place = scale(camera.radius_km, unit(stretched(given, camera.stretch)))
            chord_km = _shortest_chord_km(camera, pieces, count, place)
            arc_km = 2 * camera.radius_km * math.asin(min(chord_km / (2 * camera.radius_km), 1.0))
            out[i, k] = -arc_km if depth_km(camera, place) > 0 else arc_km

"""The edge of one imager's footprint on an emission layer, for kernels.

The layer is the ellipsoid with both WGS84 axes lengthened by its height, which is within 1 m of a
constant height up to 600 km. Stretching z makes it a sphere; points here are in that stretched
ITRS. The edge runs anticlockwise, seen from above, in pieces: where the rim of the field meets
the layer, and arcs of the limb where it does not.
"""

import math
from typing import NamedTuple

import numpy as np

from core.base.arrays import Floats
from core.base.brackets import is_closed, narrowed, next_probe
from core.base.jit import inlined, inner
from core.base.vec3 import Vec, add_scaled, cross, dot, norm, row, scale, set_row, sub, unit
from core.earth.constants import WGS84_A_KM, WGS84_B_KM

MAX_PIECES = 40
_RIM, _LIMB = 0.0, 1.0
VERTICES = 96  # a polygon of so many falls 0.1 % short of a circle's area
_CONE_PROBES, _RECTANGLE_PROBES = 32, 8


def _on_a_circle(turns: Floats) -> Floats:
    return np.column_stack([np.cos(math.tau * turns), -np.sin(math.tau * turns)])


# Most of the rays that are asked for are the same few, so their sines are kept.
_PROBES = _on_a_circle(np.arange(_CONE_PROBES) / _CONE_PROBES)
_WHOLE_CONE = _on_a_circle((1 - np.cos(math.pi * np.arange(VERTICES) / VERTICES)) / 2)


class Camera(NamedTuple):
    """An imager at one instant. The axes are in plain ITRS."""

    position_km: Vec
    x: Vec
    y: Vec
    z: Vec
    tan_x: float
    tan_y: float  # 0 for a cone
    radius_km: float
    stretch: float
    tangent_km: float  # the length of a ray that grazes the layer; NaN from below it
    cos_x: float
    cos_y: float
    per_distance: float


@inner
def camera_at(poses: Floats, index: int, tan_x: float, tan_y: float, layer_km: float) -> Camera:
    """From four rows of `poses`: the position and the three axes."""
    radius_km = WGS84_A_KM + layer_km
    stretch = radius_km / (WGS84_B_KM + layer_km)
    position = row(poses, 4 * index)
    x, y, z = row(poses, 4 * index + 1), row(poses, 4 * index + 2), row(poses, 4 * index + 3)
    along_x, along_y = dot(position, x), dot(position, y)
    length = math.sqrt(along_x * along_x + along_y * along_y)
    if tan_y == 0 and length > 1e-6:
        # A cone's rim starts farthest from the nadir, where it first leaves the layer.
        x = add_scaled(scale(along_x / length, x), along_y / length, y)
        y = cross(z, x)
    position = stretched(position, stretch)
    tangent_km = math.sqrt(dot(position, position) - radius_km**2)
    cos_x, cos_y = 1 / math.sqrt(1 + tan_x**2), 1 / math.sqrt(1 + tan_y**2)
    return Camera(
        position,
        x,
        y,
        z,
        tan_x,
        tan_y,
        radius_km,
        stretch,
        tangent_km,
        cos_x,
        cos_y,
        1 / norm(position),
    )


@inlined
def stretched(a: Vec, stretch: float) -> Vec:
    return a[0], a[1], a[2] * stretch


@inlined
def _ray(camera: Camera, x: float, y: float) -> Vec:
    return stretched(add_scaled(add_scaled(camera.z, x, camera.x), y, camera.y), camera.stretch)


@inner
def _rim_ray(camera: Camera, quarter: float) -> Vec:
    """A ray on the rim of the field, which is 4 quarters round. Whole quarters are corners."""
    if camera.tan_y == 0:
        angle = quarter * math.pi / 2
        x, y = camera.tan_x * math.cos(angle), -camera.tan_x * math.sin(angle)
    else:
        x = camera.tan_x * min(max(2 * abs((quarter + 3.5) % 4 - 2) - 2, -1.0), 1.0)
        y = camera.tan_y * min(max(2 * abs((quarter + 0.5) % 4 - 2) - 2, -1.0), 1.0)
    return _ray(camera, x, y)


@inner
def _probe_count(camera: Camera) -> int:
    return _RECTANGLE_PROBES if camera.tan_y else _CONE_PROBES


@inner
def _probe(camera: Camera, index: int) -> float:
    """Rising quarters, between two of which the rim crosses the limb at most once.

    A rectangle's are its corners and the ray of each side that is nearest to the nadir: a distant
    Earth would slip between even samples.
    """
    if camera.tan_y == 0:
        return 4 * index / _CONE_PROBES
    corner = float(index // 2)
    if index % 2 == 0:
        return corner
    ray = _rim_ray(camera, corner)
    side = sub(_rim_ray(camera, corner + 1), ray)
    of_ray, of_side, mixed = (
        dot(camera.position_km, ray),
        dot(camera.position_km, side),
        dot(ray, side),
    )
    share = (of_side * dot(ray, ray) - of_ray * mixed) / (
        of_ray * dot(side, side) - of_side * mixed
    )
    return corner + (share if 0 < share < 1 else 0.5)


@inner
def _clearance_km(camera: Camera, ray: Vec) -> float:
    """Positive if the ray meets the layer; NaN from below the layer."""
    return -dot(camera.position_km, ray) / norm(ray) - camera.tangent_km


@inner
def _probe_clearance_km(camera: Camera, index: int) -> float:
    if camera.tan_y:
        return _clearance_km(camera, _rim_ray(camera, _probe(camera, index)))
    x, y = _PROBES[index % _CONE_PROBES, 0], _PROBES[index % _CONE_PROBES, 1]
    return _clearance_km(camera, _ray(camera, camera.tan_x * x, camera.tan_x * y))


@inlined
def _hit(camera: Camera, ray: Vec) -> Vec:
    ahead, length2 = -dot(camera.position_km, ray), dot(ray, ray)
    half_chord2 = max(ahead * ahead - length2 * camera.tangent_km**2, 0.0)
    return add_scaled(camera.position_km, (ahead - math.sqrt(half_chord2)) / length2, ray)


@inner
def _limb_axes(camera: Camera) -> tuple[Vec, Vec]:
    up = unit(camera.position_km)
    first = unit(cross(up, (0.0, 0.0, 1.0) if abs(up[2]) < 0.9 else (1.0, 0.0, 0.0)))
    return first, cross(up, first)


@inner
def _limb_angle(camera: Camera, ray: Vec) -> float:
    first, second = _limb_axes(camera)
    return math.atan2(dot(ray, second), dot(ray, first))


@inner
def _limb_point(camera: Camera, angle: float) -> Vec:
    first, second = _limb_axes(camera)
    ratio2 = camera.radius_km**2 / dot(camera.position_km, camera.position_km)
    radius_km = camera.radius_km * math.sqrt(1 - ratio2)
    point = add_scaled(scale(ratio2, camera.position_km), radius_km * math.cos(angle), first)
    return add_scaled(point, radius_km * math.sin(angle), second)


@inlined
def _in_field_km(camera: Camera, point: Vec) -> float:
    ray = stretched(sub(point, camera.position_km), 1 / camera.stretch)
    x, y, z = dot(ray, camera.x), dot(ray, camera.y), dot(ray, camera.z)
    if camera.tan_y == 0:
        return (z * camera.tan_x - math.sqrt(x * x + y * y)) * camera.cos_x
    return min(
        (z * camera.tan_x - abs(x)) * camera.cos_x, (z * camera.tan_y - abs(y)) * camera.cos_y
    )


@inlined
def depth_km(camera: Camera, point: Vec) -> float:
    """How far a point of the layer lies within both the field and the limb; negative outside."""
    within_limb = (dot(point, camera.position_km) - camera.radius_km**2) * camera.per_distance
    return min(_in_field_km(camera, point), within_limb)


@inner
def sight_km(camera: Camera) -> float:
    """A smooth measure that is positive while the imager sees any of the layer."""
    # A cone's ray that is nearest to the nadir lies half-way round.
    best = _probe_clearance_km(camera, _CONE_PROBES // 2 if camera.tan_y == 0 else 0)
    for k in range(1, _RECTANGLE_PROBES if camera.tan_y else 0):
        best = max(best, _probe_clearance_km(camera, k))
    towards_centre = _in_field_km(camera, (0.0, 0.0, 0.0))
    return towards_centre if towards_centre > best else best  # NaN stays


@inner
def centre(camera: Camera) -> Vec:
    """Where the axis meets the layer; if it passes above, the point of the limb under it."""
    axis = stretched(camera.z, camera.stretch)
    if _clearance_km(camera, axis) > 0:
        return _hit(camera, axis)
    return _limb_point(camera, _limb_angle(camera, axis))


@inner
def _grazing(camera: Camera, meeting: int, missing: int) -> float:
    """The quarter between two probes at which the rim leaves the layer."""
    bracket = (
        _probe(camera, meeting),
        _probe_clearance_km(camera, meeting),
        _probe(camera, missing),
        _probe_clearance_km(camera, missing),
    )
    for turn in range(48):
        quarter = next_probe(bracket, turn)
        bracket = narrowed(bracket, quarter, _clearance_km(camera, _rim_ray(camera, quarter)))
        if is_closed(bracket, 1e-12, 1e-10):
            break
    return bracket[2]


@inner
def _add_rim(camera: Camera, pieces: Floats, count: int, start: float, end: float) -> int:
    while start < end:
        stop = min(math.floor(start) + 1.0, end) if camera.tan_y else end
        set_row(pieces, count, (_RIM, start, stop))
        start, count = stop, count + 1
    return count


@inner
def find_pieces(camera: Camera, pieces: Floats) -> int:
    """Fill `pieces` with rows of kind, start and end, and count them: 0 for no footprint."""
    if not camera.tangent_km > 0:
        return 0
    probes, count, origin = _probe_count(camera), 0, 0
    # A cone's first ray is its farthest from the nadir, but for the flattening.
    if camera.tan_y == 0 and _probe_clearance_km(camera, origin) * camera.per_distance > 0.01:
        origin = probes
    while origin < probes and _probe_clearance_km(camera, origin) > 0:
        origin += 1
    if origin == probes:
        return _add_rim(camera, pieces, count, 0.0, 4.0)

    meeting, entry = False, 0.0
    for k in range(origin + 1, origin + probes + 1):
        if (_probe_clearance_km(camera, k) > 0) == meeting:
            continue
        meeting = not meeting
        if meeting:
            entry = _grazing(camera, k, k - 1)
        else:
            leave = _grazing(camera, k - 1, k)
            count = _add_rim(camera, pieces, count, entry, leave)
            set_row(pieces, count, (_LIMB, _limb_angle(camera, _rim_ray(camera, leave)), 0.0))
            count += 1
    for k in range(count):
        if pieces[k, 0] == _LIMB:
            end = _limb_angle(camera, _rim_ray(camera, pieces[(k + 1) % count, 1]))
            pieces[k, 2] = pieces[k, 1] + (end - pieces[k, 1] + 1e-7) % math.tau - 1e-7
    if count == 0 and _in_field_km(camera, (0.0, 0.0, 0.0)) > 0:  # the whole disc is in view
        set_row(pieces, 0, (_LIMB, 0.0, math.tau))
        return 1
    return count


@inner
def edge_point(camera: Camera, pieces: Floats, count: int, place: float) -> Vec:
    """The point at `place`, which grows by one along each piece and wraps around."""
    whole = math.floor(place)
    kind, start, end = row(pieces, whole % count)
    if kind == _LIMB:
        return _limb_point(camera, start + (place - whole) * (end - start))
    # Near the limb a point runs as the square root of the ray's angle; the cosine evens that out.
    share = (1 - math.cos(math.pi * (place - whole))) / 2
    return _hit(camera, _rim_ray(camera, start + share * (end - start)))


@inner
def fill_ring(camera: Camera, pieces: Floats, count: int, samples: int, ring: Floats) -> int:
    """Write so many points of each piece, then the first again. Returns the number of sides."""
    is_whole_cone = count == 1 and row(pieces, 0) == (_RIM, 0.0, 4.0)
    if is_whole_cone and VERTICES % samples == 0:
        stride = VERTICES // samples
        for k in range(samples):
            x, y = _WHOLE_CONE[k * stride, 0], _WHOLE_CONE[k * stride, 1]
            set_row(ring, k, _hit(camera, _ray(camera, camera.tan_x * x, camera.tan_x * y)))
    else:
        for k in range(samples * count):
            set_row(ring, k, edge_point(camera, pieces, count, k / samples))
    set_row(ring, samples * count, row(ring, 0))
    return samples * count

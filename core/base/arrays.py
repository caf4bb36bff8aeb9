"""Array types, and vector algebra along the last axis."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]
Bools = NDArray[np.bool_]
Instants = NDArray[np.datetime64]


def floats(values: Any) -> Floats:
    """A writable, contiguous array of at least one dimension: the type that kernels compile for."""
    array = np.array(values, np.float64, copy=None, order="C", ndmin=1)
    return array if array.flags.writeable else array.copy()


def dot(a: Floats, b: Floats) -> Floats:
    return np.einsum("...i,...i->...", a, b)


def norm(a: Floats) -> Floats:
    return np.sqrt(dot(a, a))


def unit(a: Floats) -> Floats:
    return a / norm(a)[..., None]


def angle_rad(a: Floats, b: Floats) -> Floats:
    """The angle between vectors, accurate near 0 and π too."""
    return np.arctan2(norm(np.cross(a, b)), dot(a, b))


def rotate(matrices: Floats, vectors: Floats) -> Floats:
    return np.einsum("...ij,...j->...i", matrices, vectors)


def unrotate(matrices: Floats, vectors: Floats) -> Floats:
    return np.einsum("...ji,...j->...i", matrices, vectors)


def wrap_deg(angle_deg: Any) -> Floats:
    """The same angle from -180 to 180."""
    return (np.asarray(angle_deg, float) + 180.0) % 360.0 - 180.0

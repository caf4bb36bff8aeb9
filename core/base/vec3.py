"""Vector algebra for kernels, on tuples, which live in registers."""

import math

from core.base.arrays import Floats
from core.base.jit import inner

Vec = tuple[float, float, float]
Mat = tuple[Vec, Vec, Vec]
"""Rows."""


@inner
def row(array: Floats, index: int) -> Vec:
    return array[index, 0], array[index, 1], array[index, 2]


@inner
def set_row(array: Floats, index: int, a: Vec) -> None:
    array[index, 0], array[index, 1], array[index, 2] = a


@inner
def add(a: Vec, b: Vec) -> Vec:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2]


@inner
def sub(a: Vec, b: Vec) -> Vec:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


@inner
def scale(factor: float, a: Vec) -> Vec:
    return factor * a[0], factor * a[1], factor * a[2]


@inner
def add_scaled(a: Vec, factor: float, b: Vec) -> Vec:
    return a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]


@inner
def dot(a: Vec, b: Vec) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@inner
def cross(a: Vec, b: Vec) -> Vec:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@inner
def norm(a: Vec) -> float:
    return math.sqrt(dot(a, a))


@inner
def unit(a: Vec) -> Vec:
    return scale(1.0 / norm(a), a)


@inner
def rotate(matrix: Mat, a: Vec) -> Vec:
    return dot(matrix[0], a), dot(matrix[1], a), dot(matrix[2], a)


@inner
def unrotate(matrix: Mat, a: Vec) -> Vec:
    return add_scaled(add_scaled(scale(a[0], matrix[0]), a[1], matrix[1]), a[2], matrix[2])

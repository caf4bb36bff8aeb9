"""Catalogue parameters of the place that each pixel sees, over whole images."""

import math
from collections.abc import Mapping
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.base.arrays import Floats, floats
from core.base.errors import InputError
from core.base.parallel import slices
from core.base.progress import Progress
from core.base.text import msg
from core.optics.cameras.camera import lattice_of
from core.optics.cameras.outline import outline_pixels
from core.optics.cameras.sight import Sight
from core.parameters.catalogue import parameter_named
from core.parameters.entry import Parameter
from core.parameters.evaluation import Evaluator
from core.scenario.model import Scenario
from core.scenario.views.stands import Stand
from core.studies.conjugation.answer import is_lone
from core.studies.conjugation.matrices import Arrays
from core.studies.conjugation.mesh import Mesh, Values
from core.studies.conjugation.roles import image_array
from core.studies.conjugation.scene import Scene, View
from core.studies.conjugation.settings import Settings

MAX_VALUES = 100_000_000
_PIXELS_AT_ONCE = 65_536
_SAMPLE = 64
_SINGLE_PRECISION = 2e6


def check_size(settings: Settings, scene: Scene) -> None:
    pixels = sum(math.prod(scene.views[role].camera.shape) for role in _roles(settings))
    if len(settings.image_parameters) * pixels > MAX_VALUES:
        text = msg(
            "For images of this size, the limit of parameters is {limit}.",
            limit=MAX_VALUES // pixels,
        )
        raise InputError(text, "conjugation", "image_parameters")


def parameter_images(
    scenario: Scenario[Settings], scene: Scene, stands: Mapping[str, Stand], progress: Progress
) -> Arrays:
    """A pixel with no value holds NaN, or the code -1."""
    names, roles, arrays = scenario.settings.image_parameters, _roles(scenario.settings), Arrays()
    traced = [name for name in names if parameter_named(name).trace]
    local = [name for name in names if name not in traced]
    jobs = list(product(roles, filter(None, (traced, local))))
    for (role, own), share in zip(jobs, progress.shares(len(jobs)), strict=True):
        evaluator = Evaluator(own, scene.model, forces=scenario.forces)
        images = _images(evaluator, scene.views[role], stands[role].origin_itrs_km, share)
        for parameter, values in zip(evaluator.parameters, images, strict=True):
            arrays[name := image_array(role, parameter.id)] = _compact(values, parameter)
            if parameter.choices:
                arrays[f"{name}_choices"] = np.array(" ".join(parameter.choices))
            else:
                arrays[f"{name}_unit"] = np.array(str(parameter.unit))
    return arrays


def _compact(values: NDArray[Any], parameter: Parameter) -> NDArray[Any]:
    """In single precision, as the other images are, unless that would spoil a digit shown."""
    greatest = np.fmax.reduce(np.abs(values), axis=None)
    needs_double = greatest * 10.0**parameter.decimals > _SINGLE_PRECISION
    return values if parameter.choices or needs_double else values.astype(np.float32)


def _roles(settings: Settings) -> list[str]:
    return ["source"] if is_lone(settings) else list(settings.channels)


def _images(evaluator: Evaluator, view: View, eye_km: Floats, progress: Progress) -> Values:
    def exact(points_km: Floats, progress: Progress) -> Values:
        found = evaluator.at(points_km, view.tt_s, progress, seen_from_itrs_km=eye_km)
        return [each.values for each in found]

    parameters, shape = evaluator.parameters, view.camera.shape
    images = [
        np.full(shape, -1, np.int8) if p.choices else np.full(shape, np.nan) for p in parameters
    ]
    if mesh := _mesh_over(view, eye_km) if parameters[0].trace else None:
        mesh.fill(parameters, exact, progress.part(0, 0.5))
        progress = progress.part(0.5, 1)
    parts = slices(math.prod(shape), _PIXELS_AT_ONCE)
    for part, share in zip(parts, progress.shares(len(parts)), strict=True):
        share.check()
        pixels = np.arange(part.start, part.stop)
        rows, cols = floats(np.divmod(pixels, shape[1]))
        points_km, status = view.camera.points(rows, cols, view.height_km)
        pixels, points_km = pixels[status == Sight.SEEN], points_km[status == Sight.SEEN]
        if mesh:
            found, is_known = mesh.at(points_km)
            for image, values in zip(images, found, strict=True):
                image.flat[pixels[is_known]] = values[is_known]
            pixels, points_km = pixels[~is_known], points_km[~is_known]
        if len(pixels):
            for image, values in zip(images, exact(points_km, share), strict=True):
                image.flat[pixels] = values
    return images


def _mesh_over(view: View, eye_km: Floats) -> Mesh | None:
    """None where it would follow about as many lines as the image has pixels."""
    camera = view.camera
    pixels = np.hstack([outline_pixels(camera, view.height_km), lattice_of(camera.shape, _SAMPLE)])
    points_km, status = camera.points(pixels[0], pixels[1], view.height_km)
    if not (is_seen := status == Sight.SEEN).any():
        return None
    mesh = Mesh(eye_km, view.height_km, points_km[is_seen])
    return mesh if 2 * mesh.lines < math.prod(camera.shape) else None

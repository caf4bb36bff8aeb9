"""A result's images and other arrays, as NPZ or FITS."""

from collections.abc import Mapping
from typing import Any, BinaryIO

from numpy.typing import NDArray

from app.export.job import Job
from app.language import tr
from core.base.errors import InputError
from core.formats import arrays_out


def write_npz(job: Job, stream: BinaryIO) -> None:
    arrays_out.write_npz(stream, _arrays(job))


def write_fits(job: Job, stream: BinaryIO) -> None:
    arrays_out.write_fits(stream, _arrays(job), job.run.provenance)


def _arrays(job: Job) -> Mapping[str, NDArray[Any]]:
    if not job.run.arrays:
        raise InputError(tr("This result has no images or arrays. Export its table."))
    return job.run.arrays

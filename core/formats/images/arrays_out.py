"""Named arrays as NumPy's NPZ and as FITS."""

import zipfile
from collections.abc import Iterable, Mapping
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from core.base.units import standard_unit, unit_of


def write_npz(stream: BinaryIO, arrays: Mapping[str, NDArray[Any]]) -> None:
    """Nothing is pickled, so `numpy.load` reads it with its safe defaults."""
    # Not `savez`, whose own keywords would swallow an array named "file".
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, array in arrays.items():
            with archive.open(f"{name}.npy", "w", force_zip64=True) as entry:
                np.save(entry, array.astype(str) if array.dtype == object else array, False)


def write_fits(
    stream: BinaryIO,
    arrays: Mapping[str, NDArray[Any]],
    provenance: Mapping[str, str],
    comments: Iterable[str] = (),
) -> None:
    """An extension for each array: an image, or a one-column table for times and texts.

    The unit of `name` is its suffix, or the text in the array `name_unit`.
    """
    from astropy.io import fits

    primary = fits.PrimaryHDU()
    for name, version in provenance.items():
        primary.header.add_history(_ascii(f"{name}: {version}"))
    for comment in comments:
        primary.header.add_comment(_ascii(comment))
    extensions = [primary]
    for name, array in arrays.items():
        if name.endswith("_unit") and name.removesuffix("_unit") in arrays:
            continue
        values = np.atleast_1d(array)
        if values.dtype.kind in "biuf":
            kind = {"bool": np.uint8, "float16": np.float32}.get(values.dtype.name, values.dtype)
            extension = fits.ImageHDU(values.astype(kind, copy=False), name=_ascii(name))
            if unit := str(arrays.get(f"{name}_unit", standard_unit(unit_of(name)))):
                extension.header["BUNIT"] = unit
        else:
            texts = np.array([_ascii(text) for text in values.astype(str).ravel()], "S")
            extension = fits.BinTableHDU(texts.view([("value", texts.dtype)]), name=_ascii(name))
        extensions.append(extension)
    fits.HDUList(extensions).writeto(stream, checksum=True)


def _ascii(text: str) -> str:
    return text.encode("unicode_escape").decode()

"""The answer of a conjugation."""

from collections.abc import Iterator, Mapping

import numpy as np

from core.aurora.energy.quantities import ENERGY, FLUX
from core.base.arrays import Floats
from core.base.table import Table
from core.base.text import msg
from core.optics.cameras.sight import Sight
from core.results.findings import Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import (
    amount,
    listed,
    moment,
    present,
    sentences,
    value_text,
)
from core.results.summaries import (
    in_unit,
    named,
    range_of,
    ranged,
)
from core.studies.conjugation.energy.telling import energy_sentence
from core.studies.conjugation.settings import Settings


def ranking(result: Result) -> Ranking:
    """The pinned pixel that an overlay would misplace most."""
    return Ranking(
        msg("The pinned pixels that an overlay misplaces most"), (result.table()["shift_px"],)
    )


def answer(result: Result) -> str:
    if is_lone(result.scenario.settings):
        return _of_one_picture(result)
    on_layer = int(np.isfinite(result.arrays["lat_deg"]).sum())
    matched = int((result.arrays["status"] == Sight.SEEN).sum())
    if not matched:
        return msg("No field line that the source sees is in the target's view.")
    source_km, target_km = result.table("channels")["height_km"][:2]
    share = msg(
        "{share} of the source's view at {source} has a match in the target at {target}.",
        share=amount(100 * matched / on_layer, "%"),
        source=amount(source_km, msg("km"), 0),
        target=amount(target_km, msg("km"), 0),
    )
    if (row := ranking(result).best) < 0:
        return sentences(share, energy_sentence(result))
    shift = amount(result.table()["shift_px"][row], msg("px"))
    overlay = msg("An overlay is off by up to {shift} at the pinned pixels.", shift=shift)
    return sentences(share, overlay, energy_sentence(result))


def leading_columns(result: Result) -> tuple[str, ...]:
    if is_lone(result.scenario.settings):
        ids = "number", "row", "col", "lat_deg", "lon_deg", "azimuth_deg", "elevation_deg"
    elif "energy_kev" in result.table():
        ids = "number", "row", "col", "shift_px", "ratio", "energy_kev", "energy_flux_mw_m2"
    else:
        ids = "number", "row", "col", "target_row", "target_col", "shift_px", "ratio"
    return present(result.table(), *ids)


def findings(chosen: Selection) -> Iterator[str]:
    result = chosen.result
    yield answer(result)
    is_alone = is_lone(result.scenario.settings)
    channels = result.table("channels")
    yield sentences(*(_channel(channels, row) for row in range(1 if is_alone else len(channels))))
    if is_alone:
        return
    if whole := sentences(*_of_the_pixels(result.arrays)):
        yield sentences(msg("These ranges hold nine tenths of all the pixels."), whole)
    yield _uncertainty(result.arrays)
    pins = ("shift_km", "ratio", ENERGY.id)
    if text := sentences(*(range_of(chosen.rows, id) for id in pins)):
        yield sentences(msg("Pinned pixels: {count:,}.", count=len(chosen.rows)), text)


def is_lone(settings: Settings) -> bool:
    """One picture from the ground, and no other camera to compare it with."""
    source, target = settings.source, settings.target
    is_other = target.file or target.lens or target.station or target.camera != "station"
    return bool(source.file) and source.camera == "station" and not (is_other or settings.third)


def _of_one_picture(result: Result) -> str:
    channels = result.table("channels")
    laid = msg(
        "The picture from {site} is laid at {height}.",
        site=channels["camera"][0],
        height=amount(channels["height_km"][0], msg("km"), 0),
    )
    if result.scenario.settings.lens_of("source").is_guess:
        return sentences(laid, msg("Its lens is only a guess."))
    if not (result.has("stars") and (stars := result.table("stars"))):
        return laid
    found = msg(
        "Stars matched: {count}, with a residual of {residual:.2f}°.",
        count=len(stars),
        residual=float(np.sqrt(np.mean(stars["residual_deg"] ** 2))),
    )
    return sentences(laid, found)


def _channel(channels: Table, row: int) -> str:
    wavelength = channels.column("wavelength_nm")
    parts = [
        channels["camera"][row],
        moment(channels["time"][row]),
        "" if wavelength.missing[row] else value_text(wavelength, row),
        msg("emission at {height}", height=amount(channels["height_km"][row], msg("km"), 0)),
    ]
    return named(value_text(channels.column("channel"), row), listed(filter(None, parts)))


def _most_of(pixels: Floats, unit: str) -> str:
    known = pixels[np.isfinite(pixels)]
    return ranged(np.percentile(known, (5, 50, 95)), in_unit(unit)) if len(known) else ""


def _of_the_pixels(arrays: Mapping[str, Floats]) -> Iterator[str]:
    shifts_px = (arrays[f"target_{id}"] - arrays[f"overlay_{id}"] for id in ("row", "col"))
    ranges: list[tuple[str, Floats, str]] = [
        (msg("Error of an overlay"), np.hypot(*shifts_px), msg("px"))
    ]
    if ENERGY.id in arrays:
        ranges += [(each.label, arrays[each.id], each.unit) for each in (FLUX, ENERGY)]
    elif "ratio" in arrays:
        ranges.append((msg("Ratio by field line"), arrays["ratio"], ""))
    yield from (named(label, _most_of(pixels, unit)) for label, pixels, unit in ranges)


def _uncertainty(arrays: Mapping[str, Floats]) -> str:
    errors_pct = [arrays.get(ENERGY.error_id(each), np.empty(0)) for each in ("noise", "relation")]
    if not all(np.isfinite(each).any() for each in errors_pct):
        return ""
    noise, relation = (amount(np.median(each[np.isfinite(each)]), "%") for each in errors_pct)
    return msg(
        "The energy of a typical pixel is uncertain by {noise} from noise, and by {relation} "
        "from the relation.",
        noise=noise,
        relation=relation,
    )

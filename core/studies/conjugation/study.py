"""Running the conjugation study."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.aurora.energy.lines import USUAL_HEIGHTS_KM, line_of
from core.base.errors import InputError, blamed_on
from core.base.progress import Progress
from core.base.text import msg
from core.earth.constants import DAY_S
from core.earth.orientation import orientation_notes
from core.earth.time import tt_of, utc_from_tt
from core.formats.images.header import Header
from core.optics.cameras.lens import Shape
from core.optics.cameras.sight import Sight
from core.optics.cameras.sky_maps import size_text
from core.parameters.evaluation import Evaluator
from core.results.columns import station_layer
from core.results.result import Result
from core.scenario.channels import USUAL_SHAPE
from core.scenario.geophysics import field_model
from core.scenario.model import Scenario, ticked_stations
from core.scenario.trajectories import orbit_provenance
from core.scenario.views.imagers import imager_doubts, imager_shape
from core.scenario.views.intensity import Intensity, calibrated
from core.scenario.views.lenses import sky_maps
from core.scenario.views.stands import Stand
from core.studies.conjugation.cameras import scene_of, stands_of
from core.studies.conjugation.energy.finding import prepared, range_notes
from core.studies.conjugation.frames import all_series, frame_times, frames_of
from core.studies.conjugation.lenses import Lenses, lenses_of
from core.studies.conjugation.marks import marks_table
from core.studies.conjugation.matrices import Arrays, matrices
from core.studies.conjugation.pair import Pair
from core.studies.conjugation.places import check_size, parameter_images
from core.studies.conjugation.roles import about
from core.studies.conjugation.scene import Scene
from core.studies.conjugation.settings import Settings
from core.studies.conjugation.synthetic import rendered
from core.studies.conjugation.tables import channel_table, pin_layer, pixel_table, view_layers
from core.studies.conjugation.tracks import track_tables, tracks_of

_LONG_GAP_S = 600

Files = Mapping[str, tuple[NDArray[Any], Header]]


@dataclass(frozen=True, eq=False)
class Kept:
    """What a run at another frame takes over. The matrices hold only for these heights."""

    lenses: Lenses
    heights_km: Mapping[str, float]
    matrices: Arrays


def run(scenario: Scenario[Settings], progress: Progress, kept: Kept | None = None) -> Result:
    settings, model = scenario.settings, field_model(scenario.magnetic)
    notes: list[str] = []
    progress.report(0, msg("Reading the images"))
    series = all_series(settings, progress.part(0, 0.05))
    files = {
        role: (each.values, each.header)
        for role, each in frames_of(settings, series, notes).items()
    }
    headers = {role: files[role][1] if role in files else Header() for role in settings.channels}
    tt_s, times_tt_s = _times(settings, headers, notes)
    with blamed_on("conjugation", "time"):
        model.igrf.check(np.array([tt_s, times_tt_s["source"]]))
    stands = stands_of(scenario, headers, times_tt_s, notes, progress.part(0.05, 0.1))
    lenses = kept.lenses if kept else lenses_of(settings, stands, progress.part(0.1, 0.25))
    notes += lenses.notes
    shapes = _shapes(scenario, files, notes)
    scene = scene_of(lenses.put_into(scenario), stands, shapes, model, tt_s)

    check_size(settings, scene)

    imaging = progress.part(0.25, 0.3, msg("Preparing the images"))
    if settings.is_synthetic:
        notes.insert(0, msg("These images are synthetic: a model arc, not an observation."))
        pair = Pair(scene, rendered(scene, settings, imaging))
    else:
        pair = Pair(scene, _calibrated(settings, files, scene, notes))
    del files
    wavelengths_nm = {
        role: channel.wavelength_nm or headers[role].wavelength_nm or math.nan
        for role, channel in settings.channels.items()
    }
    meter, relation = prepared(pair, settings, wavelengths_nm, notes, progress.part(0.3, 0.3))
    if meter:
        pair, scene = meter.pair, meter.pair.scene
    tracks = tracks_of(scenario, scene, notes, progress.part(0.3, 0.35))
    if kept and kept.heights_km == {role: view.height_km for role, view in scene.views.items()}:
        arrays = dict(kept.matrices)
    else:
        arrays = matrices(scene, progress.part(0.35, 0.8, msg("Following the field lines")))
    arrays |= pair.ratio_maps(arrays, progress.part(0.8, 0.85, msg("Comparing the images")))
    if meter:
        arrays |= relation | meter.maps(arrays, progress.part(0.85, 0.9))
        notes += range_notes(meter, arrays)
    pixels = pixel_table(pair, meter, scenario, progress.part(0.9, 0.91))
    arrays |= parameter_images(
        scenario, scene, stands, progress.part(0.91, 1, msg("Computing the parameters"))
    )
    channels = channel_table(pair, settings, stands, wavelengths_nm)

    notes += _doubts(pair, arrays, wavelengths_nm)
    span_tt_s = min(tt_s, *times_tt_s.values()), max(tt_s, *times_tt_s.values())
    evaluator = Evaluator(
        (*settings.parameters, *settings.image_parameters), model, forces=scenario.forces
    )
    notes += [
        *model.notes(tt_s, tt_s),
        *evaluator.notes(tt_s, tt_s),
        *orientation_notes(*span_tt_s),
    ]
    stations = ticked_stations(scenario, *(each.name for each in stands.values()))
    flies = any(each.camera == "satellite" for each in settings.channels.values())
    provenance = evaluator.provenance | model.provenance
    marks = marks_table(scenario, pair, stands, tracks)
    return Result(
        scenario,
        (pixels, channels, marks, *lenses.tables, *track_tables(tracks, scene)),
        (*view_layers(scene), station_layer(stations), pin_layer(pixels)),
        arrays | _described(pair, stands, arrays) | lenses.arrays | frame_times(series),
        tuple(notes),
        provenance | (orbit_provenance(scenario) if flies or any(tracks.values()) else {}),
    )


def _times(
    settings: Settings, headers: Mapping[str, Header], notes: list[str]
) -> tuple[float, dict[str, float]]:
    """The time of the field, and that of each channel."""
    own = {role: headers[role].time or each.time for role, each in settings.channels.items()}
    common = settings.time or next(filter(None, own.values()), None)
    if common is None:
        text = msg(
            "Choose the images. If they have no time in a header, or are yet to be taken, give one."
        )
        raise InputError(text, "conjugation", "time")
    notes += [
        headers[role].time_note
        for role in settings.channels
        if headers[role].time and headers[role].time_note
    ]
    tt_s, times_tt_s = tt_of(common), {role: tt_of(each or common) for role, each in own.items()}
    if (gap_s := float(np.ptp(list(times_tt_s.values())))) > _LONG_GAP_S:
        notes.append(msg("The channels are {minutes:.0f} min apart in time.", minutes=gap_s / 60))
    if abs(times_tt_s["source"] - tt_s) > DAY_S:
        note = msg(
            "The field is that of {field}, but the source was taken on {source}. Clear the time "
            "to use the source's.",
            field=f"{common:%Y-%m-%d}",
            source=f"{own['source']:%Y-%m-%d}",
        )
        notes.append(note)
    return tt_s, times_tt_s


def _shapes(scenario: Scenario[Settings], files: Files, notes: list[str]) -> dict[str, Shape]:
    """That of the file, the typed one, that of the maps or the imager, or else the source's."""
    settings, shapes = scenario.settings, dict[str, Shape]()
    flown = settings.flown(scenario)
    for role, channel in settings.channels.items():
        lens = settings.lens_of(role)
        if role in files:
            shapes[role] = files[role][0].shape[0], files[role][0].shape[1]
            if channel.shape not in (None, shapes[role]):
                text = msg(
                    "The image is {size} pixels. Leave this empty.", size=size_text(shapes[role])
                )
                raise InputError(text, "conjugation", role, "shape")
        elif channel.shape:
            shapes[role] = channel.shape
        elif channel.camera == "station" and lens.model in ("maps", "skymap"):
            with blamed_on("conjugation", settings.lens_owner(role), "lens"):
                shapes[role] = sky_maps(lens).shape
        else:
            others = [(each.shape[0], each.shape[1]) for each, _ in files.values()]
            with blamed_on("conjugation", role):
                own = imager_shape(channel, flown[role]) if role in flown else None
            shapes[role] = own or [*shapes.values(), *others, USUAL_SHAPE][0]
        if role in flown:
            notes += [about(role, e) for e in imager_doubts(channel, flown[role], shapes[role])]
    return shapes


def _calibrated(
    settings: Settings, files: Files, scene: Scene, notes: list[str]
) -> dict[str, Intensity]:
    images = {}
    for role, (raw, header) in files.items():
        channel, own = settings.channels[role], list[str]()
        if header.is_jpeg and channel.gamma == 1 and not channel.colour_bar:
            notes.append(msg("A JPEG is seldom linear. Set its gamma for a true ratio."))
        with blamed_on("conjugation", role):
            images[role] = calibrated(raw, header, channel, scene.views[role].camera, own)
        if channel.camera == "station" and settings.lens_of(role).is_guess:
            owner = settings.lens_owner(role)
            notes.append(about(owner, msg("The lens is a guess. Align it, or give its maps.")))
        notes += [about(role, each) for each in own]
    return images


def _doubts(pair: Pair, arrays: Arrays, wavelengths_nm: Mapping[str, float]) -> list[str]:
    notes = []
    for role, view in pair.scene.views.items():
        low_km, high_km = USUAL_HEIGHTS_KM.get(line_of(wavelengths_nm[role]), (0, math.inf))
        if not low_km <= view.height_km <= high_km:
            text = msg(
                "{height:g} km is an unusual height for {wavelength:g} nm.",
                height=view.height_km,
                wavelength=wavelengths_nm[role],
            )
            notes.append(about(role, text))
    if pair.has_ratio and pair.images["source"].unit != pair.images["target"].unit:
        notes.append(msg("The two images are in different units, so the ratio is only relative."))
    if np.isnan(arrays["lat_deg"]).all():
        notes.append(msg("The source sees none of its layer."))
    elif not (arrays["status"] == Sight.SEEN).any():
        notes.append(msg("No field line that the source sees is in the target's view."))
    return notes


def _described(pair: Pair, stands: Mapping[str, Stand], arrays: Arrays) -> Arrays:
    """The images and the cameras, so that an exported or saved result needs no other file."""
    found: Arrays = {"field_time": np.array(utc_from_tt(pair.scene.tt_s))}
    for role, stand in stands.items():
        found[f"{role}_time"] = np.array(utc_from_tt(stand.tt_s))
        found[f"{role}_position_itrs_km"] = stand.origin_itrs_km
        found[f"{role}_axes_itrs"] = stand.axes_itrs
    for role, image in pair.images.items():
        found[f"{role}_intensity"] = image.values
        found[f"{role}_intensity_unit"] = np.array(image.unit)
    for name in ("warped_intensity", "overlay_intensity"):
        if name in arrays:
            found[f"{name}_unit"] = found["target_intensity_unit"]
    return found

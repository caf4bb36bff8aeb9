"""What each picture of the manual shows."""

from collections.abc import Callable, Sequence
from datetime import UTC, datetime

import numpy as np
from PIL import ExifTags, Image
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget

from app.state.mission import rename
from app.state.translation import LANGUAGES
from app.window.manual.pages import manual_folder
from manual.camera import Stage, fresh_window
from tests.core.optics.stars.skies import Night

Pose = Callable[[Stage], QWidget | None]
"""It may return the part of the window to take."""
_COLOURS = 128  # the shading of the globe needs twice as many


def take_pictures(names: Sequence[str]) -> list[str]:
    if unknown := set(names) - POSES.keys():
        return [f"No picture {', '.join(unknown)}. There are: {', '.join(POSES)}"]
    for name in names or POSES:
        for language in LANGUAGES:
            with fresh_window(language) as stage:
                picture = stage.photograph(POSES[name](stage))
            path = manual_folder(language) / "images" / f"{name}.png"
            path.parent.mkdir(exist_ok=True)
            _in_palette(picture, _COLOURS * (2 if name == "globe" else 1)).save(path, optimize=True)
            print(path, flush=True)
    return []


def _in_palette(picture: Image.Image, colours: int) -> Image.Image:
    """The usual median cut would lose rare colours, such as a satellite's."""
    return picture.quantize(colours, Image.Quantize.MAXCOVERAGE, 20, dither=Image.Dither.NONE)


def _example(name: str, *controls: str) -> Pose:
    """The example's result, after these buttons and tabs are pressed."""

    def pose(stage: Stage) -> None:
        stage.example(name)
        for each in controls:
            stage.press(each)

    return pose


def _first_start(stage: Stage) -> None:
    pass


def _over_scandinavia(stage: Stage) -> None:
    stage.pick(stage.chip("region"), "Scandinavia")
    stage.run()


def _globe(stage: Stage) -> QWidget:
    _over_scandinavia(stage)
    events = stage.page.result.table()
    from_lapland_deg = np.hypot(events["lat_deg"] - 69, (events["lon_deg"] - 25) / 3)
    stage.page.focus.select(int(from_lapland_deg.argmin()))
    stage.press("Globe")
    stage.press("Zoom to it")
    stage.scene.fill_button.click()
    return stage.scene


def _export_menu(stage: Stage) -> None:
    _over_scandinavia(stage)
    stage.press("Zoom to it")
    stage.drop_menu(stage.page.export_button)


def _add_menu(stage: Stage) -> None:
    stage.settle()
    stage.drop_menu(stage.window.mission.add_button)


def _new_satellite(stage: Stage) -> None:
    stage.pick(stage.window.mission.add_button, "New satellite")
    rename(stage.document, "satellites", 2, "Aurora")
    for key, value in (("height_km", 650), ("node_local_time_h", "22:30")):
        stage.document.set(("satellites", 2, "orbit", key), value)


def _day_along_the_orbit(stage: Stage) -> None:
    stage.window.show_study("ephemeris")
    stage.run()


def _passes_over_tromso(stage: Stage) -> None:
    stage.window.show_study("passes")
    stage.document.set_span("passes", {"start": datetime(2025, 12, 18, tzinfo=UTC), "days": 7})
    stage.pick(stage.chip("stations"), "Tromsø")
    stage.run()
    stage.press("North")


def _all_sky_picture(stage: Stage) -> None:
    """A model night's stars, with a green arc painted over them."""
    night = Night(shape=(600, 640), centre=(298.0, 324.0), horizon_px=292.0)
    rows, cols = np.indices(night.shape) - np.reshape(night.centre, (2, 1, 1))
    off_px = rows + 90 - cols**2 / 900 + 14 * np.sin(cols / 45)
    arc = 110 * np.exp(-((off_px / 16) ** 2)) * (np.hypot(rows, cols) < night.horizon_px)
    grey = (night.frame() - 480.0) / 8
    colours = np.clip(np.dstack([0.8 * grey + arc / 4, grey + arc, 0.8 * grey + arc / 3]), 0, 255)
    tags, path = Image.Exif(), stage.folder / "all-sky-2024-01-10.jpg"
    tags[ExifTags.IFD.Exif] = {ExifTags.Base.DateTimeOriginal: f"{night.time:%Y:%m:%d %T}"}
    Image.fromarray(colours.astype(np.uint8)).save(path, quality=95, exif=tags)
    stage.window.show_study("conjugation")
    stage.choose_file(path, "Open a picture…")
    QTest.keyClicks(stage.page.picture.facts.site, f"{night.lat_deg} {night.lon_deg}")
    stage.press("Lay it on the map")


POSES: dict[str, Pose] = {
    "overlap": _example("overlap-exact"),
    "sweep": _example("sweep-start-dates"),
    "optimiser": _example("optimiser-sun-synchronous"),
    "ensemble": _example("ensemble-drag"),
    "passes": _example("passes-stations", "North"),
    "conjunctions": _example("conjunctions-stations"),
    "situations": _example("situations-midnight-oval", "Settings"),
    "schedule": _example("schedule-polar-night"),
    "ephemeris": _example("ephemeris-meteor"),
    "points": _example("points-stations", "Settings"),
    "coordinates": _example("coordinates-elements"),
    "conjugation": _example("conjugation-synthetic"),
    "energy": _example("conjugation-energy", "Settings", "Energy"),
    "series": _example("series-synthetic"),
    "triangulation": _example("triangulation-arc"),
    "orbit-catalogue": _example("orbit-catalogue"),
    "route": _example("route-walker"),
    "manoeuvres": _example("manoeuvres-repeat-track"),
    "force-budget": _example("force-budget"),
    "orbit-comparison": _example("orbit-comparison"),
    "orbit-fit": _example("orbit-fit-receiver"),
    "globe": _globe,
    "first-start": _first_start,
    "add-menu": _add_menu,
    "new-satellite": _new_satellite,
    "scandinavia": _over_scandinavia,
    "export-menu": _export_menu,
    "day": _day_along_the_orbit,
    "sky": _passes_over_tromso,
    "all-sky": _all_sky_picture,
}

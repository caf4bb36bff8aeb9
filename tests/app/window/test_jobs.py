"""The jobs by which the window is judged, each within its count of clicks."""

from datetime import UTC, datetime, timedelta

import docx
import numpy as np
import openpyxl
import pytest
from PIL import ExifTags, Image
from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication, QImage

from app.state.examples import FIRST
from app.state.language import tr
from app.state.translation import set_language
from app.widgets.plots.pictures import SHARPNESS
from tests.app.window.hands import CTRL
from tests.core.formats.orbits.samples import signed
from tests.core.optics.stars.skies import Night

TLE = signed(
    """MY SAT
1 99999U 25001A   25261.00000000  .00000000  00000-0  00000-0 0  9990
2 99999  98.0000   2.0000 0001000   0.0000   0.0000 14.73000000    10
"""
)


@pytest.fixture(params=["en", "ru"])
def session(request, session):
    """The inputs of the first start, over days and not a year."""
    set_language(request.param)
    with session.document.unprompted():
        session.document.open(FIRST)
        session.document.set(("span", "days"), 8)
    return session


def test_paste_a_tle_and_get_its_overlaps_with_meteor(hands):
    QGuiApplication.clipboard().setText(TLE)
    hands.pick(hands.window.mission.add_button, tr("Paste a TLE or another orbit"))
    QGuiApplication.clipboard().clear()
    hands.wait()
    assert [each.text for each in hands.page.question.chips[:2]] == ["Meteor-MP", "MY SAT"]
    result = hands.run()
    assert list(result.table("imagers")["satellite"]) == ["Meteor-MP", "MY SAT"]
    assert len(result.table())
    assert hands.clicks <= 3


def test_add_a_sun_synchronous_satellite_at_650_km_with_its_node_at_22_30(hands, session):
    hands.pick(hands.window.mission.add_button, tr("New satellite"))
    hands.type("Aurora")
    for key, text in (("height_km", "650"), ("node_local_time_h", "22:30")):
        hands.tab_to(hands.field("satellites", 2, "orbit", key))
        hands.type(text)
    added = session.document.scenario("overlap").satellites[2]
    assert (added.name, added.orbit.height_km, added.orbit.node_local_time_h) == (
        "Aurora",
        650,
        22.5,
    )
    assert added.orbit.inclination_deg == pytest.approx(98.0, abs=0.05)
    assert hands.clicks <= 4


def test_find_the_best_overlap_over_scandinavia_watch_it_and_get_a_report(hands, tmp_path):
    hands.pick(hands.chip("region").button, tr("Scandinavia"))
    result, focus = hands.run(), hands.page.focus
    assert result.scenario.settings.region == tr("Scandinavia")
    assert focus.row == hands.page.study.best_row(result) >= 0
    peak_s = focus.tt_s
    hands.click(hands.window.time_bar.play_button)
    start_s = focus.tt_s
    assert start_s < peak_s
    hands.qtbot.waitUntil(lambda: focus.tt_s > start_s)
    hands.press(Qt.Key.Key_Space, CTRL)
    hands.will_save_as(tmp_path / "best.docx")
    hands.pick(hands.page.export_button, tr("Report as DOCX…"))
    hands.wait()
    assert docx.Document(tmp_path / "best.docx").paragraphs[0].text == tr("Imager overlaps")
    assert hands.clicks <= 7


def test_plot_l_mlt_and_footpoints_for_a_day_and_save_the_plot_and_an_xlsx(hands, tmp_path):
    hands.open("ephemeris")
    hands.tab_to(hands.field("ephemeris", "step_s"))
    hands.type("600")
    rows, plots = hands.run().table(), hands.page.plots
    assert np.ptp(rows["time"]) == np.timedelta64(1, "D")
    assert plots.ids == ["mcilwain_l", "mlt_h", "foot_lat_deg", "foot_lon_deg"]
    hands.will_save_as(tmp_path / "plot.png")
    hands.click(plots.strips[0].tools.save_button)
    height_px = SHARPNESS * plots.stack.widget().height()
    assert QImage(str(tmp_path / "plot.png")).height() >= height_px
    hands.will_save_as(tmp_path / "day.xlsx")
    hands.pick(hands.page.export_button, tr("All tables as XLSX…"))
    hands.wait()
    assert openpyxl.load_workbook(tmp_path / "day.xlsx").worksheets[0].max_row > len(rows)
    assert hands.clicks <= 7


def test_list_next_weeks_passes_over_tromso(hands, live_scene):
    hands.open("passes")
    hands.pick(hands.chip("stations").button, "Tromsø")
    result = hands.run()
    span = result.scenario.span
    assert abs(span.start - datetime.now(UTC)) < timedelta(minutes=10)
    assert span.days == 7
    assert set(result.table()["station"]) == {"Tromsø"}
    sky = hands.page.sky
    assert sky.chosen == "Tromsø" and hands.page.focus.row >= 0
    assert min(sky.widget.visibleRegion().boundingRect().size().toTuple()) > 220
    assert hands.clicks <= 4


def test_open_an_uncalibrated_all_sky_picture_and_lay_it_on_the_map(hands, tmp_path):
    night = Night(shape=(300, 400), centre=(148.0, 204.0), horizon_px=146.0)
    grey = np.clip((night.frame() - 480.0) / 8, 0, 255)
    tags = Image.Exif()
    tags[ExifTags.IFD.Exif] = {ExifTags.Base.DateTimeOriginal: "2024:01:10 21:30:00"}
    picture = Image.fromarray(np.dstack([0.7 * grey, grey, 0.7 * grey]).astype(np.uint8))
    picture.save(tmp_path / "sky.jpg", quality=95, exif=tags)
    hands.open("conjugation")
    hands.will_save_as(tmp_path / "sky.jpg")
    hands.click(hands.page.open_button)
    side, world = hands.page.picture, hands.page.viewer.world
    hands.qtbot.waitUntil(lambda: hands.window.focusWidget() is side.facts.site)
    assert side.panes["source"].isVisible()
    hands.type("69.66 18.94")
    hands.click(side.map_button)
    hands.wait()
    assert world.isVisible() and world.image.image.shape[2] == 4 and world.image.image.any()
    source = hands.page.viewer.look.replay.settings.source
    assert source.height_km == 110
    assert night.errors_deg(source.lens).max() < 0.1
    x, y = world.map.canvas.lens().pixels(np.array([69.0, 71.0]), np.full(2, 18.94))
    assert y[1] < y[0] and abs(x[1] - x[0]) < 0.01 * (y[0] - y[1])  # north is up
    assert hands.clicks <= 5

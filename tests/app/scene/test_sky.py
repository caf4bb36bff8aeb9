"""The sky's picture against the pass's table, Skyfield and ppigrf."""

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor
from skyfield.api import load, wgs84

from app.scene.sky import dome
from app.scene.sky.sky import FROM_BELOW
from app.state.theme import DARK
from core.earth.time import as_datetime, tt_from_utc, tt_of, utc_from_tt
from core.magnetic.model import FieldModel
from core.parameters.evaluation import Evaluator
from tests.app.scene.pictures import colour_at, middle_near, settled, where
from tests.core.earth.outside import skyfield_bodies
from tests.core.studies.dense import EPOCH, EPOCH_TT_S, METEOR, TROMSO, orbits, station
from tests.core.studies.test_passes import elevation_deg

DAVIS = station("Davis", -68.58, 77.97)
MASK = ("stations", 0, "horizon_mask_deg")


@pytest.fixture
def driver(open_page, session):
    span = {"start": EPOCH, "days": 0.5}
    given = {"satellites": [METEOR], "stations": [TROMSO, DAVIS], "passes": {"span": span}}
    for key, value in given.items():
        session.document.set((key,), value)
    driver = open_page("passes")
    driver.run()
    events = driver.page.result.table()
    highest = np.argmax(events["max_elevation_deg"] * (events["station"] == "Tromsø"))
    driver.page.focus.select(int(highest))
    return driver


def pixel(sky, azimuth_deg, elevation_deg, east=1):
    width, height = sky.widget.width(), sky.widget.height()
    radius = (min(width, height) / 2 - dome.MARGIN_PX) * (1 - elevation_deg / 90)
    azimuth = np.radians(azimuth_deg)
    return (width + 1j * height) / 2 + radius * (east * np.sin(azimuth) - 1j * np.cos(azimuth))


def pass_table(driver):
    page = driver.page
    page.tabs.setCurrentWidget(page.pass_tab)
    driver.qtbot.waitUntil(lambda: page.table_in_view() is not None, timeout=200_000)
    return page.table_in_view()


@pytest.mark.parametrize("east", [1, -1], ids=["as a map", "as a camera"])
def test_a_pass_is_drawn_where_its_table_says(driver, east):
    sky, table, focus = driver.page.sky, pass_table(driver), driver.page.focus
    sky.content.hidden |= {"mission/footprints", "sky/footpoints"}
    if east < 0:
        sky.content.hidden.add(FROM_BELOW)
    wanted = pixel(sky, table["azimuth_deg"], table["elevation_deg"], east)
    focus.set_time(tt_of(table["time"][0]) - 300)  # so that no name covers the track
    line = where(settled(driver.qtbot, sky), DARK.satellites[0])
    misses_px = np.abs(line - wanted[:, None]).min(axis=1)
    assert np.quantile(misses_px, 0.8) < 0.5 and misses_px.max() < 2.5  # ticks cross it
    for row in (5, len(table) // 2):
        focus.set_time(tt_of(table["time"][row]))
        dot = middle_near(where(settled(driver.qtbot, sky), DARK.satellites[0]), wanted[row], 6)
        assert abs(dot - wanted[row]) < 0.5
    assert sky.lens().angles_at(wanted[5].real, wanted[5].imag) == pytest.approx(
        (table["azimuth_deg"][5], table["elevation_deg"][5])
    )


def test_the_footpoint_is_that_of_the_field_line(driver):
    page = driver.page
    sky, tt_s = page.sky, np.array([page.focus.tt_s])
    position_km = orbits(page.result)["Meteor"].position_itrs_km(tt_s)
    foot_km = FieldModel().trace(position_km, tt_s, 100.0).position_itrs_km
    azimuth_deg = sky.lens().observer.angles_deg(foot_km)[0]
    sky.content.hidden |= {"mission/tracks", "mission/footprints", "mission/satellites"}
    sky.choose("Tromsø")
    page.focus.select(-1)
    drawn = where(settled(driver.qtbot, sky), DARK.satellites[0])  # the layout settles too
    wanted = pixel(sky, azimuth_deg, elevation_deg(foot_km, TROMSO))[0]
    assert abs(middle_near(drawn, wanted, 8) - wanted) < 1


def test_sun_moon_and_magnetic_zenith_are_where_others_put_them(driver):
    sky, focus = driver.page.sky, driver.page.focus
    focus.select(-1)
    sky.content.hidden |= {"oval", "mission/footprints", "mission/tracks", "mission/satellites"}
    bodies = skyfield_bodies()

    def seen(body, place):
        time = load.timescale().from_datetime(as_datetime(utc_from_tt(focus.tt_s)))
        site = bodies["earth"] + wgs84.latlon(place["lat_deg"], place["lon_deg"])
        found = site.at(time).observe(bodies[body]).apparent()
        elevation, azimuth, _ = found.altaz()
        return pixel(sky, azimuth.degrees, elevation.degrees), found

    # The zeniths are from ppigrf 2.1.0, for 18 December 2025.
    sky.choose("Davis")
    focus.set_time(EPOCH_TT_S + 3 * 3600)
    picture, sun, zenith = (
        settled(driver.qtbot, sky),
        seen("sun", DAVIS)[0],
        pixel(sky, 277.48, 72.125),
    )
    assert abs(middle_near(where(picture, "#ffc933"), sun, 12) - sun) < 0.5
    assert abs(middle_near(where(picture, "#e6007e", 30), zenith, 7) - zenith) < 0.5
    assert colour_at(picture, pixel(sky, 200, 52)).min() > 150  # polar day

    sky.choose("Tromsø")
    focus.set_time(EPOCH_TT_S + 11.8 * 86_400)
    picture, (moon, found) = settled(driver.qtbot, sky), seen("moon", TROMSO)
    lit, dark = (
        e[np.abs(e - moon) < 9] for e in (where(picture, c) for c in ("#f4f1e4", "#3b4252"))
    )
    assert abs(np.r_[lit, dark].mean() - moon) < 1
    share = found.fraction_illuminated(bodies["sun"])
    assert dome.moon_lit_share(sky.content.moment, sky.lens()) == pytest.approx(share, abs=1e-3)
    assert len(lit) / (len(lit) + len(dark)) == pytest.approx(share, abs=0.07)
    assert ((lit.mean() - moon) / (seen("sun", TROMSO)[0] - moon)).real > 0
    zenith = pixel(sky, 191.07, 78.433)
    assert abs(middle_near(where(picture, "#ff8ac8", 30), zenith, 7) - zenith) < 0.5
    assert colour_at(picture, pixel(sky, 20, 52)).max() < 30  # night


def test_the_oval_is_overhead_just_when_the_station_is_in_it(driver):
    sky, focus = driver.page.sky, driver.page.focus
    focus.select(-1)
    sky.content.hidden |= {"mission/footprints", "mission/tracks", "mission/satellites"}
    tt_s = EPOCH_TT_S + 3600 * np.array([0.0, 14.5, 21])
    ids = ["cgm_lat_deg", "oval_poleward_lat_deg", "oval_diffuse_lat_deg"]
    own, poleward, equatorward = (
        each.values for each in Evaluator(ids, FieldModel()).at_geodetic(69.65, 18.96, 110.0, tt_s)
    )
    is_within = (equatorward < own) & (own < poleward)
    assert set(is_within) == {True, False}
    for time_s, is_in in zip(tt_s, is_within, strict=True):
        focus.set_time(time_s)
        green = colour_at(settled(driver.qtbot, sky), pixel(sky, 70, 85))[1]
        assert (green > dome.tone(sky.lens().sun_elevation_deg).green() + 4) == is_in


def test_the_sky_follows_the_selected_pass_and_a_click_picks_one(driver):
    page, events = driver.page, driver.page.result.table()
    first, *_, last = np.flatnonzero(events["station"] == "Davis").tolist()
    page.focus.select(first)
    assert page.sky.chosen == "Davis"
    at = pixel(page.sky, events["peak_azimuth_deg"][last], events["max_elevation_deg"][last])
    point = QPoint(round(at.real), round(at.imag))
    driver.qtbot.mouseClick(page.sky.widget, Qt.MouseButton.LeftButton, pos=point)
    assert page.focus.row == last
    assert page.focus.tt_s == tt_from_utc(events["peak_time"])[last]


def test_the_pass_has_a_table_at_the_typed_step(driver):
    page = driver.page
    table = pass_table(driver)
    assert table["elevation_deg"][[0, -1]] == pytest.approx(10, abs=1e-3)
    page.pointing.step.setText("0")
    assert page.table_in_view() is None and "at least" in page.pointing.status.text()
    page.pointing.step.setText("2,5")
    assert set(np.diff(pass_table(driver)["time"][1:-1]).astype(int)) == {2_500_000}
    page.pointing.view.view.selectRow(7)
    assert page.focus.tt_s == tt_of(page.table_in_view()["time"][7])


def test_a_typed_mask_hides_the_sky_and_a_file_fills_it(driver, tmp_path, choose_file, monkeypatch):
    editor, sky, document = driver.editor(*MASK), driver.page.sky, driver.page.document
    editor.edit.setPlainText("0\t0\n90; 40,0\n180° 0°")
    assert document.get(MASK) == [[0, 0], [90, 40], [180, 0]]
    sky.content.hidden |= {"oval", "mission/footprints"}
    picture, night = settled(driver.qtbot, sky), QColor(dome.tone(-90)).red()
    hidden, clear = (colour_at(picture, pixel(sky, 100, 35.56 + each))[0] for each in (-1.5, 1.5))
    assert clear < night + 25 < hidden
    editor.edit.setPlainText("0 0\n10 north")
    driver.page.check()
    assert editor.problem.text().startswith("Point 2: Two numbers")
    told = []
    monkeypatch.setattr("app.forms.horizon.show_news", lambda _, text: told.append(text))
    for text in ("# a survey\n0 2.5\n180 12\n", "elevation,azimuth\n2.5,0\n12,180\n"):
        editor.edit.clear()
        assert document.get(MASK) is None
        (path := tmp_path / "mask.txt").write_text(text)
        choose_file(path)
        editor.file_button.click()
        assert editor.edit.toPlainText() == "0; 2.5\n180; 12"
    assert "no headings" in told[0]

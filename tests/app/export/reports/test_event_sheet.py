import shutil
import subprocess
from dataclasses import replace

import numpy as np
import pytest

from app.export import Options
from app.export.job import Part
from app.export.reports.blocks import SHEET_MARGIN_PT, Grid, Heading
from app.export.reports.event_sheet import event_sheet
from app.export.reports.page_layout import fits_a_page
from core.api import InputError, Progress
from core.base.table import column, table
from core.results.event import Event
from core.studies.registry import STUDIES
from tests.core.studies.mistakes import small_result

MINUTE = np.timedelta64(1, "m")
# European clocks went back at 01:00 UTC that night.
PEAK = np.datetime64("2025-10-26T01:00:30", "us")


def sheet_of(monkeypatch, tables=(), title="Event", **options):
    facts = table("facts", "Facts", [column("lat_deg", "Latitude", [69.6], 1)])
    event = Event(title, PEAK - MINUTE, PEAK, PEAK + MINUTE, 69.6, 341.0, facts, None, tables)
    monkeypatch.setattr(STUDIES["overlap"], "event", lambda *_: event)
    return event_sheet(Part(small_result("overlap-exact")), 0, Options(**options), Progress())


def test_times_are_in_utc_on_the_user_s_clock_and_by_the_sun(monkeypatch):
    times = next(each for each in sheet_of(monkeypatch, zone="Europe/Oslo") if type(each) is Grid)
    assert [row[:3] for row in times.rows] == [
        ["UTC", "2025-10-26 00:59:30", "2025-10-26 01:00:30"],
        ["Local time, Oslo", "2025-10-26 02:59:30", "2025-10-26 02:00:30"],
        ["Mean solar time at the place", "23:43", "23:44"],  # 19° W is 76 min behind
    ]


def test_too_much_is_cut_to_a_page_and_says_so(monkeypatch):
    steps = PEAK + np.arange(200) * MINUTE
    long = table("t", "Pointing", [column("time", "Time", steps), column("n", "N", range(200))])
    blocks = sheet_of(monkeypatch, (long,) * 4, "Long name " * 50, remarks="Words " * 900)
    assert fits_a_page(blocks, SHEET_MARGIN_PT)
    heading, grid = blocks[-3:-1]
    assert heading == Heading(f"Pointing: {len(grid.rows)} rows of 200", 3)
    assert (grid.rows[0][1], grid.rows[-1][1]) == ("0", "199")


def test_a_real_sheet_is_one_page_of_pdf(written):
    path = written(".pdf", small_result("overlap-exact"), event=1, zone="MSK")
    assert path.read_bytes().count(b"/Type /Page ") == 1
    if shutil.which("pdftotext"):
        text = subprocess.check_output(["pdftotext", path, "-"]).decode()
        for part in ("Local time, MSK", "Off the", "Moon", "Auroral oval", "Overlap, %"):
            assert part in text


def test_an_event_that_does_not_exist_is_refused():
    overlaps = small_result("overlap-exact")
    none = replace(overlaps, tables=(overlaps.table().take([]),))
    for result, said in (
        (overlaps, "from 1 to 2"),
        (none, "No event was found"),
        (small_result("orbit-comparison"), "no events"),
    ):
        with pytest.raises(InputError, match=said):
            event_sheet(Part(result), 2, Options(), Progress())

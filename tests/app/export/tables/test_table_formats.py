import csv
import io
from dataclasses import replace
from datetime import UTC, timedelta

import numpy as np
import openpyxl
import pytest
from astropy.io import fits
from icalendar import Calendar

from app.export import WRITERS, export
from app.export.tables.text import clipboard_text
from core.api import Cancelled, InputError, Progress
from core.base.table import column, table
from core.formats.tables.reader import Field, read_table
from tests.app.export.samples import NAMES, RESULT, TABLE, TIMES


def rows(text, separator):
    return list(csv.reader(io.StringIO(text), delimiter=separator))


def test_plain_csv_has_ids_and_every_digit_in_any_language(written, russian):
    head, first, _, last = rows(written(".csv").read_text("utf-8"), ",")
    assert head == [each.id for each in TABLE.columns]
    assert first[:2] == ["'=1+1", "2025-09-30T23:59:59.96Z"]
    assert first[3:] == [repr(1 / 3), "1", "true", "n"]
    assert (last[0], last[3], last[6]) == (NAMES[2], "", "")


def test_russian_csv(written, russian):
    content = written(".csv", russian_csv=True).read_bytes()
    assert content.startswith(b"\xef\xbb\xbf")
    head, first, second, _ = rows(content.decode("utf-8-sig"), ";")
    assert head[1:4] == ["Start, UTC", "End, UTC", "Высота, км"]
    assert first[:2] == ["'=1+1", "01.10.2025 00:00:00"]
    assert (first[5:], second[3]) == (["да", "Север"], "-1234,5")


@pytest.mark.parametrize(("suffix", "ru"), [(".csv", False), (".csv", True), (".xlsx", False)])
def test_the_reader_takes_back_what_was_written(written, russian, suffix, ru):
    fields = [
        Field("title", "text", aliases=("name",)),
        Field("start_time", "time"),
        Field("alt_km", required=False),
    ]
    back = read_table(written(suffix, russian_csv=ru), fields)
    assert back["title"].tolist()[:2] == NAMES[:2]
    assert np.abs(back["start_time"] - TIMES).max() <= np.timedelta64(500 * ru, "ms")
    np.testing.assert_equal(back["alt_km"], TABLE["alt_km"])


def test_clipboard_text_is_rounded_and_takes_the_decimal_mark():
    first = rows(clipboard_text(TABLE, ","), "\t")[1]
    assert first[:4] == ["'=1+1", "2025-10-01 00:00:00,0", "2025-10-01 00:01:30,0", "0,33"]


def test_xlsx_has_real_values_a_frozen_header_and_no_formulas(written):
    book = openpyxl.load_workbook(written(".xlsx"))
    assert book.sheetnames == ["Events", "Summary", "About the run"]
    sheet = book["Events"]
    assert (sheet.freeze_panes, sheet["D1"].value) == ("A2", "Height, km")
    assert (sheet["A2"].value, sheet["A2"].data_type) == ("=1+1", "s")
    assert (sheet["B2"].value, sheet["B2"].is_date) == (TIMES[0].item(), True)
    assert (sheet["D3"].value, sheet["D3"].number_format) == (-1234.5, "0.00")
    assert [cell.value for cell in sheet[4][3:]] == [None, 3, True, None]


@pytest.mark.parametrize(
    ("zone", "line"),
    [
        ("UTC", "DTSTART:20251026T003000Z"),
        ("MSK", "DTSTART;TZID=Europe/Moscow:20251026T033000"),
        ("UTC+7", "DTSTART;TZID=Etc/GMT-7:20251026T073000"),
        ("Europe/Oslo", "DTSTART:20251026T003000Z"),  # 02:30 comes twice there that night
    ],
)
def test_a_calendar_has_the_same_instants_in_any_zone(written, zone, line):
    content = written(".ics", zone=zone).read_bytes()
    assert line.encode() in content
    assert (b"BEGIN:VTIMEZONE" in content) == (zone != "UTC")
    events = Calendar.from_ical(content).walk("VEVENT")
    assert [str(each["summary"]) for each in events][:2] == NAMES[:2]
    assert [each.start.astimezone(UTC) for each in events] == [
        time.replace(tzinfo=UTC) for time in TIMES.astype("M8[s]").tolist()
    ]
    assert events[0].end - events[0].start == timedelta(seconds=91)
    again = Calendar.from_ical(written(".ics").read_bytes()).walk("VEVENT")
    assert len({str(each["uid"]) for each in (*events, *again)}) == 3


def test_arrays_read_back_from_npz_and_fits(written):
    with np.load(written(".npz")) as npz, fits.open(written(".fits"), checksum=True) as file:
        for name, array in RESULT.arrays.items():
            np.testing.assert_equal(npz[name], array)
            stored = file[name].data["value"].tolist() if name == "times" else file[name].data
            np.testing.assert_equal(np.array(stored, array.dtype), array)
        assert file["height_km"].header["BUNIT"] == "km"


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".tex", ".docx", ".pdf"])
def test_a_table_without_rows_is_written(written, suffix):
    assert written(suffix, None, TABLE.take(slice(0))).stat().st_size > 40


@pytest.mark.parametrize("suffix", [".xlsx", ".tex", ".docx", ".pdf"])
def test_too_many_rows_are_refused(written, suffix):
    with pytest.raises(InputError, match="has 1100000 rows"):
        written(suffix, None, table("t", "T", [column("x", "x", np.zeros(1_100_000))]))


@pytest.mark.parametrize("suffix", [".png", ".kml", ".geojson", ".ics", ".npz", ".fits"])
def test_a_format_that_the_result_cannot_fill_says_so(written, plain_study, tmp_path, suffix):
    with pytest.raises(InputError, match=r"nothing to put|needs a table|no images"):
        written(suffix, replace(RESULT, tables=RESULT.tables[1:], layers=(), arrays={}))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("suffix", WRITERS)
def test_a_cancelled_export_leaves_the_older_file(tmp_path, suffix, plain_study):
    path = tmp_path / f"out{suffix}"
    path.write_text("older")
    progress = Progress(lambda *_: progress.cancel())
    with pytest.raises((Cancelled, InputError) if suffix == ".oem" else Cancelled):
        export(RESULT, path, progress=progress)
    assert [each.read_text() for each in tmp_path.iterdir()] == ["older"]

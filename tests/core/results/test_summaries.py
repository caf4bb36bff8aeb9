"""The shared phrases of findings, on tables whose answers are plain to see."""

import numpy as np
import pytest

from core.base.table import column, table
from core.results.names import rows_by_name
from core.results.ranking import Ranking
from core.results.summaries import breakdown, how_many, in_unit, ranged
from core.results.timing import calendar, solar_hours

DAY, HOUR = np.timedelta64(1, "D"), np.timedelta64(1, "h")
NEW_YEAR = np.datetime64("2026-01-01", "us")


def plain(text):
    return text.replace("\u00a0", " ")


def events(starts, hours=1):
    ends = starts + np.asarray(hours) * HOUR
    return table("events", "", [column("start_time", "", starts), column("end_time", "", ends)])


def test_the_calendar_names_the_richest_months_and_the_longest_gap():
    days = np.array(
        [0, 40, 41, 41.5, 42, 43, 70, 71, 150]
    )  # January, 5 in February, 2 in March, May
    said = plain(calendar(events(NEW_YEAR + (24 * days).astype(int) * HOUR)))
    assert "8 of these 151 days (UTC). The busiest day has 2." in said
    assert "February 2026 (5); March 2026 (2); January 2026 (1)." in said
    assert "is 79 days, from 13 March 2026, 01:00 UTC." in said


def test_an_event_within_another_opens_no_gap():
    said = plain(calendar(events(NEW_YEAR + np.array([0, 1, 12]) * HOUR, [10, 1, 1])))
    assert said.endswith("is 2.0 h, from 01 January 2026, 10:00 UTC.")
    assert "gap" not in calendar(events(NEW_YEAR + np.array([0, 1]) * HOUR, [10, 1]))


@pytest.mark.parametrize(
    ("utc_h", "lon_deg", "words"),
    [
        ([21, 22, 23] * 6, 30, "100 % fall at 23:00–02:00."),
        ([22, 23] * 8 + [5, 12], 0, "89 % fall at 22:00–24:00."),
        ([1, 3, 13] * 8, -15, "100 % fall at 00:00–03:00; 12:00–13:00."),
        ([*range(24)] * 2, 0, ""),
        ([1, 5, 6, 7, 8, 9, 10, 11], 0, ""),  # too few to mean anything
    ],
)
def test_the_usual_hours(utc_h, lon_deg, words):
    times = NEW_YEAR + np.arange(len(utc_h)) * DAY + np.array(utc_h) * HOUR
    said = plain(solar_hours(times, np.full(len(times), lon_deg)))
    assert said.removeprefix("By local solar time, ") == words


def test_ranges_and_counts_of_few_values():
    say = in_unit("km", 0)
    assert plain(ranged([9, np.nan, 1, 2], say)) == "from 1 km to 9 km (median 2 km)"
    assert plain(ranged([2, 1], say)) == "from 1 km to 2 km"
    assert (plain(ranged([1.1, 0.9], say)), ranged([np.nan], say)) == ("1 km", "")
    assert [how_many(np.array(each)) for each in ([True], [True, False])] == ["yes", "1 of 2"]
    many = {f"S{k}": k for k in range(1, 10)}
    assert breakdown("By", many).endswith("S5 (5); S4 (4); and 3 more.")
    assert breakdown("By", dict.fromkeys(many, 1)) == breakdown("By", {"S": 4}) == ""


def test_a_name_may_hold_the_separator():
    rows = table("", "", [column("stations", "", ["A; B; C", "C", "", "A; B"])])
    assert rows_by_name(rows, "station", ["A; B", "C"]) == {"A; B": 2, "C": 2}


def test_a_ranking_is_a_stable_sort_of_the_rows_that_have_a_merit():
    first, second = np.random.default_rng(1).integers(0, 4, (2, 200)).astype(float)
    first[::7], second[::5] = np.nan, np.nan
    rows = [row for row in range(200) if row % 7]
    wanted = sorted(rows, key=lambda row: (-first[row], -np.nan_to_num(second[row], nan=-1)))
    assert Ranking("", (first, second), 60).rows.tolist() == wanted[:60]
    assert Ranking().best == Ranking("", (first[::7],)).best == -1

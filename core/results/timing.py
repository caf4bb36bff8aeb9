"""Sentences on when events come: how long, how often, in which months and at what hours."""

from collections.abc import Callable

import numpy as np

from core.base.arrays import Floats, Instants
from core.base.intervals import Intervals
from core.base.table import Table
from core.base.text import Text, msg
from core.earth.time import tt_from_utc, utc_from_tt
from core.results.sentences import lasting, listed, moment, sentences
from core.results.summaries import ranged, share, tally

DARK_SUN_DEG = -12.0
"""Under this elevation of the Sun, an all-sky camera can work."""

_MONTHS = (
    *(msg("January {year}"), msg("February {year}"), msg("March {year}"), msg("April {year}")),
    *(msg("May {year}"), msg("June {year}"), msg("July {year}"), msg("August {year}")),
    *(msg("September {year}"), msg("October {year}"), msg("November {year}")),
    msg("December {year}"),
)
_FEWEST_MONTHS, _FEWEST_IN_A_MONTH, _BEST_MONTHS, _FEWEST_DAYS = 4, 5, 3, 3
_FEWEST_FOR_HOURS, _HELD_SHARE, _MOST_HOURS, _MOST_RUNS = 8, 0.8, 14, 3


def busy_times(events: Table) -> Intervals:
    """When at least one event is under way, in `tt_s`."""
    return Intervals.merged(tt_from_utc(events["start_time"]), tt_from_utc(events["end_time"]))


def gaps_between(events: Table) -> Intervals:
    busy = busy_times(events)
    return Intervals(busy.end_s[:-1], busy.start_s[1:])


def longest(gaps: Intervals) -> str:
    """Such as “5 h, from 1 May 2026, 10:00 UTC”."""
    if not len(gaps):
        return ""
    index = int(gaps.duration_s.argmax())
    start = moment(utc_from_tt(gaps.start_s[index : index + 1])[0])
    return msg("{length}, from {time}", length=lasting(gaps.duration_s[index]), time=start)


def durations(events: Table) -> str:
    if len(events) < 2:
        return ""
    seconds = (events["end_time"] - events["start_time"]) / np.timedelta64(1, "s")
    cut = int((events["cut"] > 0).sum()) if "cut" in events else 0
    return sentences(
        msg("Each lasts {range}.", range=ranged(seconds, lasting)),
        msg("Cut short by the ends of the span: {count:,}.", count=cut) if cut else "",
    )


def calendar(events: Table) -> str:
    """The first and the last, the days and months that have them, and the longest gap."""
    if len(events) < 2:
        return ""
    starts, gap = events["start_time"], longest(gaps_between(events))
    return sentences(
        msg(
            "The first begins on {first}, and the last on {last}.",
            first=moment(starts.min()),
            last=moment(starts.max()),
        ),
        _days(starts),
        _months(starts),
        msg("The longest gap between them is {gap}.", gap=gap) if gap else "",
    )


def _days(times: Instants) -> str:
    days, counts = np.unique(times.astype("datetime64[D]"), return_counts=True)
    if (length := int(np.ptp(days).astype(int)) + 1) < _FEWEST_DAYS:
        return ""
    some = msg(
        "They fall on {count:,} of these {length:,} days (UTC).", count=len(days), length=length
    )
    most = msg("The busiest day has {count:,}.", count=int(counts.max()))
    return sentences(
        some if len(days) < length else msg("They come every day (UTC)."),
        most if counts.max() > 1 else "",
    )


def _months(times: Instants) -> str:
    months, counts = np.unique(times.astype("datetime64[M]").astype(int), return_counts=True)
    if np.ptp(months) + 1 < _FEWEST_MONTHS or counts.max() < _FEWEST_IN_A_MONTH:
        return ""
    names = [Text(_MONTHS[each % 12].template, {"year": 1970 + each // 12}) for each in months]
    richest = np.argsort(-counts, kind="stable")[:_BEST_MONTHS]
    return msg(
        "The richest months: {months}.", months=tally({names[k]: counts[k] for k in richest})
    )


def solar_hours(times: Instants, lon_deg: Floats) -> str:
    """By the mean Sun, at each event's own longitude."""
    utc_h = (times - times.astype("datetime64[D]")) / np.timedelta64(1, "h")
    return usual_hours(
        times,
        utc_h + lon_deg / 15,
        lambda part, hours: msg(
            "By local solar time, {share} fall at {hours}.", share=part, hours=hours
        ),
    )


def usual_hours(times: Instants, hours: Floats, say: Callable[[str, str], str]) -> str:
    """`say(share, hours)` of the few whole hours that hold most events, if there are such."""
    hours = hours[np.isfinite(hours)]
    if len(hours) < _FEWEST_FOR_HOURS or np.ptp(times) < np.timedelta64(2, "D"):
        return ""
    counts = np.bincount(np.floor(hours).astype(int) % 24, minlength=24)
    ordered = np.sort(counts)[::-1]
    held = counts >= ordered[np.searchsorted(ordered.cumsum(), _HELD_SHARE * len(hours))]
    held |= np.roll(held, 1) & np.roll(held, -1)  # a hole of one hour does not part two runs
    firsts, ends = (np.flatnonzero(each & ~np.roll(each, 1)) for each in (held, ~held))
    # A handful of events fills few hours by chance alone.
    if held.sum() > min(_MOST_HOURS, len(hours) / 2) or len(firsts) > _MOST_RUNS:
        return ""
    ends = np.roll(ends, -int(ends[0] < firsts[0]))
    runs = (f"{a:02}:00–{b or 24:02}:00" for a, b in zip(firsts, ends, strict=True))
    return say(share(counts[held].sum(), len(hours)), listed(runs))

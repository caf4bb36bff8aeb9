"""The tables of the ensemble."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core.base.arrays import Floats, Ints
from core.base.table import Column, Table, column, table
from core.base.text import msg
from core.earth.time import utc_from_tt
from core.studies.overlap.repeats import Events, band_labels, in_bands

LOW_PCT, HIGH_PCT = 5, 95


@dataclass(frozen=True, eq=False)
class Outcome:
    """One run, reduced to what the tables need.

    `versions` has a column for each event of the forecast, NaN where this run lacks it. Its rows
    are the start, peak and end in `tt_s`, and the overlap in per cent.
    """

    versions: Floats
    counts: Floats  # in each of the bands
    minutes: Floats
    ahead_km: Floats  # [satellite, time]

    @classmethod
    def of(cls, events: Events, rows: Ints, polar_lat_deg: float, ahead_km: Floats) -> "Outcome":
        own = events.intervals
        values = np.array([own.start_s, events.peak_tt_s, own.end_s, events.overlap.pct])
        versions = np.column_stack([values, np.full(4, np.nan)])[:, rows]
        bands = in_bands(events.lat_deg, polar_lat_deg)
        return cls(versions, bands.sum(axis=1), bands @ own.duration_s / 60, ahead_km)


def event_table(forecast: Table, members: Sequence[Outcome]) -> Table:
    """The overlap study's table, with what the members say of each event."""
    start_s, peak_s, end_s, pct = np.stack([each.versions for each in members], axis=1)
    seen = np.isfinite(peak_s).sum(axis=0)
    reasons = [msg("Fewer than two members have this event.")]

    def statistic(id: str, label: str, values: np.ndarray, decimals: int) -> Column:
        return column(id, label, values, decimals, reasons=reasons)

    def percentile(values: Floats, share_pct: float) -> Floats:
        return np.where(seen > 1, _percentile(values, share_pct), np.nan)

    earliest, latest = percentile(start_s, LOW_PCT), percentile(end_s, HIGH_PCT)
    first = [
        column("probability_pct", msg("Probability"), 100 * seen / len(members), 0),
        statistic("peak_spread_s", msg("Peak, 1σ"), _deviation(peak_s), 1),
        statistic("start_spread_s", msg("Start, 1σ"), _deviation(start_s), 1),
        statistic("end_spread_s", msg("End, 1σ"), _deviation(end_s), 1),
    ]
    last = [
        statistic("early_start_time", msg("Early start"), utc_from_tt(earliest), 0),
        statistic("late_end_time", msg("Late end"), utc_from_tt(latest), 0),
        statistic("overlap_low_pct", msg("Overlap, low"), percentile(pct, LOW_PCT), 1),
        statistic("overlap_high_pct", msg("Overlap, high"), percentile(pct, HIGH_PCT), 1),
    ]
    own = forecast.columns
    return table("events", forecast.title, [*own[:2], *first, *own[2:], *last])


def count_table(forecast: Outcome, members: Sequence[Outcome], polar_lat_deg: float) -> Table:
    labels = band_labels(polar_lat_deg)
    counts = np.array([each.counts for each in members], np.int64)
    minutes = np.array([each.minutes for each in members])
    low_min, high_min = np.percentile(minutes, [LOW_PCT, HIGH_PCT], axis=0)
    low, high = (
        np.percentile(counts, LOW_PCT, axis=0, method="lower"),
        np.percentile(counts, HIGH_PCT, axis=0, method="higher"),
    )
    return table(
        "counts",
        msg("Counts"),
        [
            column("band", msg("Latitude"), np.arange(len(labels)), choices=labels),
            column("count", msg("Forecast"), forecast.counts),
            column("count_least", msg("Least"), counts.min(axis=0)),
            column("count_low", msg("Low"), low),
            column("count_median", msg("Median"), np.median(counts, axis=0), 1, unit=""),
            column("count_high", msg("High"), high),
            column("count_most", msg("Most"), counts.max(axis=0)),
            column("duration_min", msg("Total duration"), forecast.minutes, 1),
            column("duration_low_min", msg("Duration, low"), low_min, 1),
            column("duration_high_min", msg("Duration, high"), high_min, 1),
        ],
    )


def member_table(members: Sequence[Outcome]) -> Table:
    kept = np.array([np.isfinite(each.versions[0]).sum() for each in members])
    count = np.array([each.counts[-1] for each in members])
    return table(
        "members",
        msg("Members"),
        [
            column("member", msg("Member"), np.arange(1, len(members) + 1)),
            column("count", msg("Events"), count),
            column("count_lost", msg("Lost"), members[0].versions.shape[1] - kept),
            column("count_new", msg("Gained"), count - kept),
            column("duration_min", msg("Total duration"), [e.minutes[-1] for e in members], 1),
        ],
    )


def drift_table(names: Sequence[str], tt_s: Floats, members: Sequence[Outcome]) -> Table:
    spreads_km = _deviation(np.array([each.ahead_km for each in members]))
    return table(
        "drift",
        msg("Drift"),
        [
            column("time", msg("Time"), utc_from_tt(tt_s), 0),
            *(
                column(
                    f"along_track_{number}_km",
                    msg("{name} along its track, 1σ", name=name),
                    spread_km,
                    2,
                    reasons=[msg("Fewer than two members are still in orbit.")],
                )
                for number, (name, spread_km) in enumerate(zip(names, spreads_km, strict=True), 1)
            ),
        ],
    )


def _deviation(values: Floats) -> Floats:
    """Over the first axis, leaving out NaN."""
    count = np.isfinite(values).sum(axis=0)
    mean = np.nansum(values, axis=0) / np.maximum(count, 1)
    squares = np.nansum((values - mean) ** 2, axis=0)
    return np.where(count > 1, np.sqrt(squares / np.maximum(count - 1, 1)), np.nan)


def _percentile(values: Floats, share_pct: float) -> Floats:
    """Over the first axis, leaving out NaN, which sorts last."""
    ordered, columns = np.sort(values, axis=0), np.arange(values.shape[1])
    place = np.maximum(np.isfinite(values).sum(axis=0) - 1, 0) * share_pct / 100
    below, above = (ordered[way(place).astype(int), columns] for way in (np.floor, np.ceil))
    return below + (place % 1) * (above - below)

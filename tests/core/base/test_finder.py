"""The finder against functions whose roots and peaks are known in closed form."""

import numpy as np
import pytest

from core.base.finder import find_in_pieces, find_intervals, find_peaks
from core.base.intervals import Intervals
from core.base.progress import Cancelled, Progress

SPAN = Intervals.between(0.0, 10_000.0)
RATE = 2 * np.pi / 1000


def wave(level):
    return lambda t: np.cos(RATE * (t - 333.3)) - level


@pytest.mark.parametrize("max_rate", [RATE, np.inf])
@pytest.mark.parametrize("length_s", [200.0, 1.0, 0.05])
def test_finds_intervals_however_short(max_rate, length_s):
    found = find_intervals(wave(np.cos(RATE * length_s / 2)), SPAN, step_s=60, max_rate=max_rate)
    peaks = 333.3 + 1000 * np.arange(10)
    assert found.start_s == pytest.approx(peaks - length_s / 2, abs=1.1e-3)
    assert found.end_s == pytest.approx(peaks + length_s / 2, abs=1.1e-3)


def test_finds_a_gap_shorter_than_the_step():
    found = find_intervals(wave(-np.cos(RATE * 0.25)), SPAN, step_s=60, max_rate=RATE)
    assert found.start_s[1:] - found.end_s[:-1] == pytest.approx([0.5] * 10, abs=2.1e-3)
    starts_cut, ends_cut = found.cut_by(SPAN)
    assert np.flatnonzero(starts_cut).tolist() == [0]
    assert np.flatnonzero(ends_cut).tolist() == [10]


def test_finds_a_short_interval_beside_the_end_of_the_span():
    found = find_intervals(lambda t: 1 - np.abs(t - 9990), SPAN, step_s=100)
    assert (*found.start_s, *found.end_s) == pytest.approx((9989, 9991), abs=1e-3)


def test_nan_is_outside_and_edges_lie_inside():
    def margin(t):
        return np.where((t > 1234.5) & (t < 2000), 1.0, np.nan)

    found = find_intervals(margin, SPAN, step_s=100)
    assert (*found.start_s, *found.end_s) == pytest.approx((1234.5, 2000), abs=1e-3)
    assert margin(np.r_[found.start_s, found.end_s]).tolist() == [1, 1]


def test_an_endless_interval_is_whole_across_windows():
    years = Intervals.between(0.0, 2e8)
    found = find_intervals(np.ones_like, years, step_s=1e5)
    assert (found.start_s.tolist(), found.end_s.tolist()) == ([0], [2e8])


def test_peaks_smooth_flat_and_at_an_end():
    intervals = Intervals(np.array([100.0, 1000, 2000]), np.array([600.0, 1700, 2200]))
    time_s, value = find_peaks(wave(0), intervals, step_s=50)
    assert time_s == pytest.approx([333.3, 1333.3, 2200], abs=0.01)
    assert value[0] == pytest.approx(1)
    flat_s, _ = find_peaks(lambda t: np.minimum(wave(0)(t), 0.5), intervals[:1], step_s=5)
    assert flat_s == pytest.approx([333.3], abs=5)


def test_cancel_stops_the_search():
    progress = Progress()
    progress.cancel()
    with pytest.raises(Cancelled):
        find_intervals(wave(0), SPAN, step_s=1, progress=progress)


def test_set_operations_agree_with_masks():
    random = np.random.default_rng(1)
    starts = random.uniform(0, 100, (2, 20))
    a, b = (Intervals.merged(each, each + random.uniform(0, 5, 20)) for each in starts)
    t = np.linspace(-1, 110, 5001)
    in_a, in_b = a.index_at(t) >= 0, b.index_at(t) >= 0
    for result, mask in ((a & b, in_a & in_b), (a | b, in_a | in_b), (a - b, in_a & ~in_b)):
        assert np.array_equal(result.index_at(t) >= 0, mask)
    assert len(a[:0] & b) == len(b & a[:0]) == len(a[:0] | a[:0]) == 0


def test_a_sharp_peak_between_samples_beats_a_lower_one_on_a_sample():
    def twins(time_s):
        return np.maximum(10 - np.abs(time_s - 20), 11 - np.abs(time_s - 65))

    peak_s, peak = find_peaks(twins, Intervals.between(0, 100), step_s=10)
    assert (peak_s[0], peak[0]) == pytest.approx((65, 11), abs=0.01)


@pytest.mark.parametrize("middle_s", [0.3, 1.0, 7.0, 99.7])
def test_a_brief_interval_beside_an_end_is_found(middle_s):
    found = find_intervals(
        lambda time_s: 0.1 - np.abs(time_s - middle_s), Intervals.between(0, 100), step_s=50
    )
    assert found.start_s == pytest.approx([middle_s - 0.1], abs=0.002)


@pytest.mark.parametrize("seed", range(8))
def test_brief_intervals_and_gaps_among_long_ones(seed):
    """Cones and narrow bells, each of a known width at zero, on a level of either sign."""
    generator = np.random.default_rng(seed)
    middles_s = np.arange(400, 9800, 500) + generator.uniform(0, 60, 19)
    is_bell = seed % 2  # one under a sixtieth of the step leaves too faint a trace in the samples
    halves_s = 10 ** generator.uniform(0 if is_bell else -1.3, 1.5, 19)

    def margin(t):
        own = np.abs(t[:, None] - middles_s).argmin(axis=1)
        apart = np.abs(t - middles_s[own]) / halves_s[own]
        rise = 2 / (1 + apart**2) - 1 if is_bell else 1 - apart
        return np.where(t < 5200, 1, -1) * rise

    brief = Intervals(middles_s - halves_s, middles_s + halves_s)
    expected = brief[:10] | (Intervals.between(5200, 10_000) - brief)
    found = find_intervals(margin, SPAN, step_s=60)
    assert found.start_s == pytest.approx(expected.start_s, abs=1.1e-3)
    assert found.end_s == pytest.approx(expected.end_s, abs=1.1e-3)


def test_smooth_turns_cost_no_more_calls_than_the_edges():
    calls = []
    find_intervals(lambda t: calls.append(t) or wave(0.3)(t), SPAN, step_s=60)
    assert len(calls) <= 5


def test_a_smooth_peak_takes_half_the_calls_of_golden_sections():
    calls = []

    def counted(time_s):
        calls.append(time_s)
        return wave(0)(time_s)

    peak_s, _ = find_peaks(counted, Intervals.between(100, 600), step_s=50)
    assert peak_s == pytest.approx([333.3], abs=0.01)
    assert len(calls) < np.log(100 / 0.01) / np.log(1.618) / 2


def test_pieces_that_overlap_or_lie_years_apart_are_each_searched():
    start_s = np.array([8e8 + 0.1, 0.0, 100.0, 300.7])
    end_s, lengths_s = start_s + np.array([900, 900, 900, 20]), np.array([0.5, 200, 7, 400])
    levels = np.cos(RATE * lengths_s / 2)
    first_s, last_s, pieces = find_in_pieces(
        lambda time_s, own: wave(levels[own])(time_s), start_s, end_s, step_s=60
    )
    assert pieces.tolist() == [1, 2, 3, 0]
    assert first_s == pytest.approx([233.3, 329.8, 300.7, 8e8 + 333.05], abs=1.1e-3)
    assert last_s == pytest.approx([433.3, 336.8, 320.7, 8e8 + 333.55], abs=1.1e-3)
    assert (first_s[2], last_s[2]) == (start_s[3], end_s[3])
    assert not find_in_pieces(np.add, start_s[:0], end_s[:0], step_s=60)[0].size

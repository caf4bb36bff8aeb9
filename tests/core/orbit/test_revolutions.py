from datetime import UTC, datetime

import numpy as np
import pytest

from core.base.intervals import Intervals
from core.earth.constants import DAY_S
from core.earth.time import tt_of
from core.orbit.forces import Forces
from core.orbit.propagation import NumericalTrajectory
from core.orbit.revolutions import ascending_nodes_tt_s, revolution_of_day
from core.orbit.spacecraft import Spacecraft

MIDNIGHT = datetime(2025, 9, 18, tzinfo=UTC)


@pytest.mark.parametrize(("a_km", "e", "i_deg"), [(7030, 0, 98), (26_560, 0.72, 63.4)])
def test_a_days_revolution_grows_at_each_timed_node(a_km, e, i_deg):
    elements = {"a_km": a_km, "e": e, "i_deg": i_deg, "argp_deg": 270, "mean_anomaly_deg": 40}
    orbit = NumericalTrajectory(Spacecraft(name="S", epoch=MIDNIGHT, elements=elements), Forces())
    first_s = tt_of(MIDNIGHT)
    nodes_s = ascending_nodes_tt_s(orbit, Intervals.between(first_s, first_s + 3 * DAY_S))
    tt_s = np.r_[nodes_s[::-3] + 0.01, nodes_s[::2] - 0.01, first_s + DAY_S]
    midnights_s = first_s + (tt_s - first_s) // DAY_S * DAY_S
    expected = 1 + nodes_s.searchsorted(tt_s) - nodes_s.searchsorted(midnights_s)
    assert revolution_of_day(orbit, tt_s).tolist() == expected.tolist()
    assert revolution_of_day(orbit, tt_s[:1]) == expected[0]

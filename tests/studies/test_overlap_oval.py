"""The overlap study's oval condition, against dense sampling of the catalogue's zone."""

import numpy as np
import pytest

import resources
from core.api import parse_scenario, run
from core.base.intervals import Intervals
from core.earth.time import tt_from_utc
from core.formats.scenario import read_scenario_data
from core.parameters.evaluation import Evaluator
from core.studies.geophysics import field_model
from core.studies.overlap.replay import Replay


def overlaps(oval, kp=5, days=1):
    data = read_scenario_data(resources.ROOT / "examples" / "overlap-published.toml")
    data["span"]["days"] = days
    data["overlap"]["oval"] = oval
    return run(parse_scenario(data | {"magnetic": {"oval": {"kp": kp}}}))


def intervals_of(result):
    return Intervals(*(tt_from_utc(result.table()[id]) for id in ("start_time", "end_time")))


@pytest.mark.parametrize(("oval", "zones"), [("oval", [1]), ("oval-or-diffuse", [1, 2])])
def test_events_are_the_times_at_which_the_centre_is_in_the_zone(oval, zones):
    free, held = overlaps("none"), overlaps(oval)
    tt_s, _ = intervals_of(free).sample(1.0)
    centre_km = Replay(free).geometry.overlap(tt_s).centre_itrs_km
    (zone,) = Evaluator(["oval_zone"], field_model(held.scenario.magnetic)).at(centre_km, tt_s)
    expected = np.isin(zone.values, zones)
    assert 30 < expected.sum() < len(tt_s) - 30
    assert np.array_equal(intervals_of(held).index_at(tt_s) >= 0, expected)
    assert np.isin(held.table()["oval_zone"], zones).all()
    assert "oval_zone" not in free.table()
    assert held.provenance["auroral_oval"] == "Starkov (1994)"


def test_an_empty_result_names_the_oval():
    result = overlaps("oval", days=0.012)
    assert len(overlaps("none", days=0.012).table()) == 1
    assert not len(result.table())
    assert "lies in the aurora" in result.notes[0]

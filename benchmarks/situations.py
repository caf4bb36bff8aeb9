"""Passes beside Skyfield's `find_events`, and a month of magnetic conjunctions.

    uv run python benchmarks/situations.py

Each of our figures is a whole study: orbits, search, tables and map layers, with compiled kernels.
"""

import time
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from functools import partial
from typing import Any, TypeVar

import numpy as np
from skyfield.api import EarthSatellite, load, wgs84

import resources
from core.base.parallel import thread_count
from core.formats.scenario import read_scenario_data
from core.results.result import Result
from core.studies.registry import parse_scenario
from core.studies.runner import run

START = datetime(2026, 3, 29, tzinfo=UTC)
# A made-up element set like that of a Meteor satellite.
TLE = (
    "1 99999U 26001A   26088.00000000  .00000010  00000+0  20000-4 0  9994",
    "2 99999  98.7000 140.0000 0005000  50.0000 310.0000 14.23000000    11",
)
STATIONS = read_scenario_data(resources.ROOT / "examples/overlap-published.toml")["stations"]
# Semi-major axis, eccentricity and inclination.
ORBITS = [
    *((7198 - 55 * k, 0.001, 98.8 - 0.2 * k) for k in range(5)),
    *((6850, 0.001, 87.4), (7350, 0.002, 82.5), (6790, 0.001, 51.6), (7220, 0.001, 74.0)),
    (26_560, 0.72, 63.4),
]

ValueT = TypeVar("ValueT")


def timed(work: Callable[[], ValueT]) -> tuple[ValueT, float, float]:
    """The answer, and the seconds on the clock and of the processors."""
    started = time.perf_counter(), time.process_time()
    return work(), time.perf_counter() - started[0], time.process_time() - started[1]


def study(name: str, days: float, **sections: Any) -> Result:
    span = {"start": START, "days": days}
    return run(parse_scenario({"format": 1, "study": name, "span": span, **sections}))


def our_passes(days: float) -> Result:
    satellites = [{"name": "Meteor", "text": "\n".join(TLE)}]
    return study("passes", days, satellites=satellites, stations=STATIONS)


def skyfield_rises(days: float) -> np.ndarray:
    scale = load.timescale()
    satellite = EarthSatellite(*TLE, ts=scale)
    ends = scale.from_datetime(START), scale.from_datetime(START + timedelta(days))
    found = [
        satellite.find_events(wgs84.latlon(place["lat_deg"], place["lon_deg"]), *ends, 10.0)
        for place in STATIONS
    ]
    return np.concatenate([times.tt[kinds == 0] for times, kinds in found])


def conjunctions(days: float, **settings: Any) -> Result:
    satellites = [
        {
            "name": f"Satellite {k + 1}",
            "epoch": START,
            "elements": {"a_km": a_km, "e": e, "i_deg": i_deg, "raan_deg": 37 * k, "argp_deg": 270},
        }
        for k, (a_km, e, i_deg) in enumerate(ORBITS)
    ]
    return study("conjunctions", days, satellites=satellites, conjunctions=settings)


def show(title: str, clock: float, cpu: float, unit: str = "s") -> None:
    print(f"{title:54}{clock:7.2f} {unit}{cpu:7.2f} {unit}")


def main() -> None:
    our_passes(1), skyfield_rises(1), conjunctions(1)
    print(f"{f'{thread_count()} threads':54}{'clock':>9}{'CPU':>9}")
    result, *ours = timed(partial(our_passes, 365))
    rises, *peers = timed(partial(skyfield_rises, 365))
    count = np.isin(result.table()["cut"], (0, 2)).sum()
    show(f"a year over {len(STATIONS)} stations: {count} rises", *ours)
    show(f"Skyfield: {len(rises)} rises", *peers)
    show("as fast as Skyfield (at least 5)", peers[0] / ours[0], peers[1] / ours[1], "×")
    print("a month of conjunctions, 10 satellites, IGRF (10 s)")
    for title, settings in {
        "same hemisphere": {},
        "same hemisphere, lag up to 10 min": {"max_lag_s": 600},
        "either hemisphere": {"hemisphere": "either"},
    }.items():
        result, *ours = timed(partial(conjunctions, 30, **settings))
        show(f"  {title}: {len(result.table())} events", *ours)


if __name__ == "__main__":
    main()

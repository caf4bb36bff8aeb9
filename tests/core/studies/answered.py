"""A quick result of every study, and the values that a message was made from."""

import functools

from core.api import parse_scenario, run
from core.base.text import Text
from tests.core.studies import dense
from tests.core.studies.dense import EPOCH, METEOR, ZOND, satellite, station
from tests.core.studies.mistakes import small_result

QUICK = {"gravity_degree": 2, "include": []}
study = functools.partial(dense.study, forces=QUICK)
PAIR = [satellite("A", 7198, 98.8), satellite("B", 7198, 98.8, raan_deg=6)]
SPAN, LIGHT = {"start": EPOCH, "days": 0.2}, {"darkness": {"of": "none"}}
OWN = {
    "overlap": {"satellites": PAIR, "overlap": LIGHT},
    "sweep": {"satellites": PAIR, "overlap": LIGHT, "sweep": {"starts": {"count": 3}}},
    "ensemble": {"satellites": PAIR, "overlap": LIGHT, "ensemble": {"members": 3}},
    "passes": {"satellites": [METEOR, ZOND], "stations": [station("Pole", 85, 0)]},
    "conjunctions": {"satellites": PAIR, "conjunctions": {"max_distance_km": 300}},
    "situations": {
        "satellites": [METEOR, ZOND],
        "situations": {"conditions": [{"parameter": "lat_deg", "min": 60}]},
    },
}
EXAMPLES = {
    "schedule": "schedule-polar-night",
    "ephemeris": "ephemeris-meteor",
    "points": "points-stations",
    "coordinates": "coordinates-elements",
    "conjugation": "conjugation-synthetic",
    "triangulation": "triangulation-arc",
    "orbit-catalogue": "orbit-catalogue",
    "route": "route-murmansk",
    "manoeuvres": "manoeuvres-repeat-track",
    "force-budget": "force-budget",
    "orbit-comparison": "orbit-comparison",
}
MORE_EXAMPLES = {
    "optimiser": "optimiser-sun-synchronous",
    "orbit-fit": "orbit-fit-receiver",
    "series": "series-synthetic",
}


@functools.cache
def result_of(id):
    if id in OWN:
        return run(
            parse_scenario({"format": 1, "study": id, "span": SPAN, "forces": QUICK, **OWN[id]})
        )
    return small_result((EXAMPLES | MORE_EXAMPLES)[id])


def values_of(text):
    """All that a message was made from, but for its words."""
    if not isinstance(text, Text):
        return [text]
    return [each for value in text.values.values() for each in values_of(value)]

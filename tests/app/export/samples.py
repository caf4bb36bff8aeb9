"""A small result with every kind of column and layer, and with awkward texts and places."""

import numpy as np

from app.export.figures.maps.panels import map_sheet
from app.export.job import Part
from app.state.examples import FIRST
from core.api import Result, load_scenario
from core.base.layer import path_layer, point_layer
from core.base.table import column, table
from core.base.text import msg
from core.studies import Study
from core.studies.registry import STUDIES

NAMES = ["=1+1", "<b>Зонд</b> & $x_1$ 5%", 'a;b,"c"\nd\x01']
TIMES = np.array(["2025-09-30T23:59:59.96", "2025-10-26T00:30", "2025-10-27T12:00"], "M8[us]")
TABLE = table(
    "events",
    msg("Events"),
    [
        column("title", msg("Name"), NAMES),
        column("start_time", msg("Start"), TIMES, 1),
        column("end_time", msg("End"), TIMES + np.timedelta64(90, "s"), 1),
        column("alt_km", msg("Height"), [1 / 3, -1234.5, np.nan], 2, reasons=[msg("Decayed.")]),
        column("count", msg("Count"), [1, 2, 3]),
        column("dark", msg("Dark"), [True, False, True]),
        column("band", msg("Band"), [0, 1, -1], choices={"n": msg("North"), "s": msg("South")}),
    ],
)
_ROUND = np.arange(0.0, 360, 10)
LAYERS = (
    path_layer(
        "footprints",
        msg("Footprints"),
        [
            (np.array([50.0, 50, 65, 65]), np.array([170.0, -170, -170, 170])),
            (np.full(36, 80.0), _ROUND),
            (np.full(36, -70.0), -_ROUND),
        ],
        [0, 1, 2],
        kind="areas",
    ),
    path_layer("tracks", msg("Tracks"), [(np.array([55.0, 70]), np.array([150.0, -120]))], [1]),
    point_layer("stations", msg("Stations"), [67.6, -90, np.nan], [33.4, 0, 0], names=NAMES),
)
RESULT = Result(
    load_scenario(FIRST.with_name("overlap-published.toml")),
    (TABLE, table("summary", msg("Summary"), [column("total_min", msg("Total"), [4.5], 1)])),
    LAYERS,
    {
        "image": np.arange(6, dtype=np.uint16).reshape(2, 3),
        "file": np.array([True, False]),
        "height_km": np.array([np.nan, 110.0]),
        "times": TIMES.copy(),
    },
    (msg("The orbit of {name} decays.", name=NAMES[1]),),
    {"program": "Vector-M Planner 9.9", "magnetic_field": "IGRF-14"},
)


class Plain(Study):
    """In place of the overlap study, whose findings need its own tables."""

    id, title, _answers = "overlap", STUDIES["overlap"].title, None
    uses, most_satellites = STUDIES["overlap"].uses, 2


def map_of(result, options):
    return map_sheet(Part(result, options.screen), options)

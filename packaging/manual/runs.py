"""The small runs that show every column, and what cannot be read from their results."""

import functools
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from app.state.examples import FOLDER, examples_by_study
from core.api import Result, parse_scenario, run
from manual.wording import say
from tests.core.optics.stars.skies import Night
from tests.core.studies.mistakes import LEFT_OUT, changed, small, small_result

NOT_RETURNED = {"conjugation": {"profile", "distance_km"}, "situations": {"distance_km"}}
"""Ids in a study's code that serve its page, or that a result has under another id."""

Changes = dict[tuple[str | int, ...], Any]
_CATALOGUE = "orbit-catalogue"
_SATELLITE = {
    "name": "Twin",
    "epoch": "2025-09-18T00:00:00Z",
    "orbit": {"height_km": 700, "sun_synchronous": True, "node_local_time_h": 10},
}
_NORTH = {"name": "North", "min_lat_deg": 60, "max_lat_deg": 90}
_VARIANTS: list[tuple[str, Changes]] = [
    ("overlap-exact", {("overlap", "oval"): "oval"}),
    ("overlap-exact", {("overlap", "region"): "North", ("regions",): [_NORTH]}),
    (
        "optimiser-sun-synchronous",
        {
            ("optimiser", "rank_by"): "count",
            ("optimiser", "starts"): {
                "first": "2025-09-18T00:00:00Z",
                "last": "2025-09-19T00:00:00Z",
            },
        },
    ),
    ("ensemble-drag", {("overlap", "oval"): "oval"}),
    ("passes-stations", {("passes", "pointing_step_s"): 600}),
    ("schedule-polar-night", {("schedule", "zone"): "UTC"}),
    ("ephemeris-meteor", {("satellites",): [_SATELLITE, _SATELLITE | {"name": "Other"}]}),
    (
        "coordinates-elements",
        {("coordinates",): {"system": "geodetic", "file": str(FOLDER / "points-stations.csv")}},
    ),
    (_CATALOGUE, {(_CATALOGUE,): {"satellite": _SATELLITE}}),
    (
        _CATALOGUE,
        {
            (_CATALOGUE, "use", key): value
            for key, value in {
                "cycle_days": 1,
                "revolutions": 14,
                "refine": True,
                "hold_days": 10,
                "forces": {"preset": "j2"},
            }.items()
        },
    ),
    ("series-synthetic", {("series", "target"): LEFT_OUT, ("satellites",): []}),
    ("triangulation-arc", {("triangulation", "volume"): False}),
]


def families(study_id: str) -> dict[str, tuple[str, str]]:
    """Columns that share a row, by its name: their ids, and a heading if theirs vary."""
    element = r"element_\d+", say("Each varied element", "Каждый варьируемый элемент")
    revolution = {"revolution_N": (r"revolution_\d", "")}
    by_study = {
        "overlap": revolution,
        "sweep": {"element_N": element},
        "optimiser": {"element_N": element},
        "ensemble": revolution | {"along_track_N_km": (r"along_track_\d_km", "")},
        "conjunctions": {
            name: (name.replace("N", r"\d+"), "")
            for name in ("satellite_N", "hemisphere_N", "alt_N_km", "lag_N_s")
        },
        "situations": {
            "value_N": (r"value_\d+", say("Each condition's quantity", "Величина каждого условия"))
        },
        "series": {
            "boxN_intensity": (r"box\d+_intensity", say("Each box", "Каждая область")),
            "boxN_target_intensity": (r"box\d+_target_intensity", ""),
            "boxN_ratio": (r"box\d+_ratio", ""),
        },
        "triangulation": {
            "correlation_N": (r"correlation_\d+", say("Each part of the sky", "Каждая часть неба"))
        },
        "force-budget": {
            "TERM_m": (r"(?!.*error_m).*_m", say("Each `term` above", "Каждый `term` выше"))
        },
    }
    chosen = say("Each [parameter](../parameters.md)", "Каждый [параметр](../parameters.md)")
    return {"PARAMETER": ("", chosen)} | by_study.get(study_id, {})


def conditions() -> dict[str, dict[str, str]]:
    """What a table, or a `table.column`, comes with. The first pattern that fits holds."""
    outlook = r"\w+\.(channel|wavelength_nm|height_km)"
    oval = {r"events\.(cgm_lat_deg|mlt_h|oval_zone)": "`oval`"}
    named = say("names in `file`", "именах в `file`")
    return {
        "overlap": oval | {outlook: "`channels`", r"events\.peak_in_region": "`region`"},
        "sweep": {r"\w+\.start_time": "`starts`"},
        "optimiser": {
            r"\w+\.start_time": "`starts`",
            r"progress\.best_count": '`rank_by = "count"`',
            r"progress\.best_duration_min": '`rank_by = "duration"`',
        },
        "ensemble": oval,
        "passes": {
            outlook: "`channels`, `heights_km`",
            r"events\.edge_distance_km": '`kind` ≠ `"elevation"`',
            "pointing": "`pointing_step_s`, `pierce_km`",
            r"pointing\.(pierce|cgm|mlt|oval|field|slant)_\w+": "`pierce_km`",
        },
        "conjunctions": {r"(events|summary)\.station": "`stations`"},
        "schedule": {r"events\.\w+_local": '`zone` ≠ `"UTC"`'},
        "ephemeris": {r"\w+\.satellite": say("several satellites", "нескольких спутниках")},
        "points": {"lines": "`lines`", "crossings": "`heights_km`", r"points\.name": named},
        "coordinates": {r"points\.name": named, r"frames\.v._km_s": say("a velocity", "скорости")},
        "conjugation": {
            "stars": '`lens.model = "stars"`',
            "tracks": say("a satellite over a station", "спутнике над станцией"),
            r"pixels\.third_\w+": "`third`",
            r"pixels\.(azimuth|elevation)_deg": say("a station's camera", "камере на станции"),
            r"\w+\.(\w*intensity|\w*ratio)": say("images", "изображениях"),
            r"pixels\.(energy|mean|flux|pedersen|hall|peak|density)_\w+": "`energy`",
            r"pixels\.(target|shift|overlay)_\w+": "`target`",
        },
        "series": {
            r"\w+\.(\w*target_\w+|\w*ratio)": "`target`",
            "footpoints": say("a satellite's footpoint in view", "основании линии в кадре"),
            r"keogram\.scan_deg": say("a meridian", "меридиане"),
        },
        "triangulation": {
            r"crest|heights\.peak_\w+|views\.(gain|background|residual_pct)": "`volume`"
        },
        "orbit-catalogue": {
            r"satellite|orbits\.\w+_change_\w+": "`satellite`",
            "elements": "`use`",
            r"drift|elements\.(closure_km|local_time_drift_min)": "`use.refine`",
        },
        "route": {r"\w+\.vehicle_\w+": "`vehicle`"},
    }


@functools.cache
def results_of(study_id: str) -> list[Result]:
    examples = [path.stem for path in examples_by_study()[study_id]]
    varied = (changed(small(name), changes) for name, changes in _VARIANTS if name in examples)
    results = [*map(small_result, examples), *(run(parse_scenario(each)) for each in varied)]
    return results + ([_starry_night()] if study_id == "conjugation" else [])


def _starry_night() -> Result:
    """One picture, whose lens is found from its stars, with a satellite overhead."""
    night = Night(shape=(256, 280), centre=(125.0, 143.0), horizon_px=122.0)
    above = {"height_km": 20_000, "i_deg": 90, "past_node_deg": night.lat_deg}
    node = {"node_by": "longitude", "node_lon_deg": night.lon_deg}
    with tempfile.TemporaryDirectory() as folder:
        np.save(path := Path(folder, "sky.npy"), night.frame())
        source = {"file": str(path), "height_km": 110, "lens": {"model": "stars"}}
        data = {
            "format": 1,
            "study": "conjugation",
            "stations": [{"name": "Site", "lat_deg": night.lat_deg, "lon_deg": night.lon_deg}],
            "satellites": [{"name": "High", "epoch": night.time, "orbit": above | node}],
            "conjugation": {"time": night.time, "source": source, "pixels": [[125, 143]]},
        }
        return run(parse_scenario(data))

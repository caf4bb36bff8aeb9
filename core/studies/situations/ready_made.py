"""Conditions to start from. They cover the situations that Vector-M's thesis lists."""

from typing import Any

from core.base.text import msg

Plain = dict[str, Any]


def _range(parameter: str, low: float | None, high: float | None, **more: Any) -> Plain:
    ends = {"min": low, "max": high}
    return {"parameter": parameter, **{k: v for k, v in ends.items() if v is not None}, **more}


def _one_of(parameter: str, *values: str) -> Plain:
    return {"parameter": parameter, "values": list(values)}


def _all(*conditions: Plain) -> Plain:
    return {"kind": "all", "conditions": list(conditions)}


def _near(kind: str, point: str, distance_km: float) -> Plain:
    return {"kind": kind, "point": point, "max_distance_km": distance_km}


_OVAL = _one_of("oval_zone", "oval")

READY_MADE: dict[str, dict[str, Plain]] = {
    msg("Place"): {
        msg("Latitude band"): _range("lat_deg", 60, 80),
        msg("Region"): _all(_range("lat_deg", 66, 70), _range("lon_deg", 28, 42)),
        msg("Height band"): _range("alt_km", 600, 850),
        msg("Over a station"): _near("station", "subsatellite", 500),
        msg("Near another satellite"): _near("distance", "satellite", 1000),
    },
    msg("Magnetic position"): {
        msg("Magnetic latitude band"): _range("cgm_lat_deg", 60, 75, absolute=True),
        msg("L shell"): _range("mcilwain_l", 4, 8),
        msg("On a station's field line"): _near("station", "footpoint", 200),
        msg("On another satellite's field line"): _near("distance", "footpoint", 200),
    },
    msg("Time of day"): {
        msg("Local night"): _range("local_time_h", 21, 3),
        msg("Magnetic midnight"): _range("mlt_h", 22, 2),
        msg("Magnetic noon"): _range("mlt_h", 10, 14),
    },
    msg("Auroral oval"): {
        msg("In either oval"): _OVAL,
        msg("In the northern oval"): _all(_range("lat_deg", 0, None), _OVAL),
        msg("In the southern oval"): _all(_range("lat_deg", None, 0), _OVAL),
        msg("In the oval or diffuse aurora"): _one_of("oval_zone", "oval", "diffuse"),
        msg("In the polar cap"): _one_of("oval_zone", "polar-cap"),
    },
    msg("Observed place"): {
        msg("Dark observed place"): _range("observed_sun_zenith_deg", 102, None),
        msg("Looking at the oval"): _one_of("observed_oval_zone", "oval"),
        msg("Looking along the field line"): _range("observed_field_angle_deg", None, 15),
        msg("Looking over a station"): _near("station", "observed", 200),
        msg("Looking where another satellite looks"): _near("distance", "observed", 200),
    },
    msg("Sun and Moon"): {
        msg("In the Earth's shadow"): _one_of("shadow", "umbra"),
        msg("In sunlight"): _one_of("shadow", "sunlit"),
        msg("Dark ground below"): _range("sun_zenith_deg", 108, None),
        msg("Dark footpoint"): _range("foot_sun_zenith_deg", 102, None),
        msg("No bright Moon below"): {
            "kind": "any",
            "conditions": [_range("moon_zenith_deg", 90, None), _range("moon_phase_pct", None, 25)],
        },
        msg("Sun away from the imager's axis"): _range("sun_imager_angle_deg", 90, None),
        msg("Moon away from the imager's axis"): _range("moon_imager_angle_deg", 30, None),
        msg("Moon in its first or fourth quarter"): _one_of("moon_quarter", "first", "fourth"),
        msg("Sun in a sector of azimuth"): _range("sun_azimuth_deg", 315, 45),
        msg("Moon in a sector of azimuth"): _range("moon_azimuth_deg", 315, 45),
    },
}
"""By subject and name. The station or the other satellite is left for the user to choose."""

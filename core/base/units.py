"""The unit of a key or a column is the suffix of its id."""

from core.base.text import msg

# Longer suffixes come first, so that `_km_s` is not taken for `_s`.
_UNITS = {
    "_km_s": msg("km/s"),
    "_m_s": msg("m/s"),
    "_m2_kg": msg("m²/kg"),
    "_kg_m3": msg("kg/m³"),
    "_km2": msg("km²"),
    "_m2": msg("m²"),
    "_km": msg("km"),
    "_nm": msg("nm"),
    "_m": msg("m"),
    "_deg": "°",
    "_days": msg("days"),
    "_h": msg("h"),
    "_min": msg("min"),
    "_s": msg("s"),
    "_pct": "%",
    "_kg": msg("kg"),
    "_nt": msg("nT"),
    "_npa": msg("nPa"),
    "_px": msg("px"),
}
_STANDARD = {
    **{each: each for each in ("km", "m", "nm", "km/s", "m/s", "h", "min", "s", "kg", "%")},
    **{each: each for each in ("nT", "nPa", "mG", "keV", "R", "mag")},
    "°": "deg",
    "days": "d",
    "px": "pixel",
    "px/°": "pixel/deg",
    "siemens": "S",
    "km²": "km2",
    "m²": "m2",
    "m²/kg": "m2/kg",
    "kg/m³": "kg/m3",
    "mW/m²": "mW/m2",
    "cm⁻³": "cm-3",
    "counts": "count",
    "counts/s": "count/s",
    # The radius of the magnetic models, which is not the equatorial one of astropy's `R_earth`.
    "Re": "6371.2 km",
    "sfu": "1e4 Jy",
    "": "",
}


def standard_unit(unit: str) -> str:
    """As FITS and astropy spell it."""
    return _STANDARD[unit]


def unit_of(key: str) -> str:
    """The unit that the id ends in, or an empty string."""
    return next((unit for suffix, unit in _UNITS.items() if key.endswith(suffix)), "")

"""The CCSDS orbit messages OMM, OPM and OEM, and catalogues of OMM in JSON and CSV."""

import csv
import functools
import io
import json
from collections.abc import Mapping
from typing import Any

import numpy as np

from core.base.errors import InputError
from core.base.text import msg
from core.earth.named_frames import frame_named
from core.formats.ccsds import Block
from core.formats.orbits.entry import Entry
from core.formats.orbits.tle import other_theory
from core.orbit.sources import Ephemeris, InitialState, MeanElements, Segment

_MEAN_KEYS = (
    *("MEAN_MOTION", "ECCENTRICITY", "INCLINATION"),
    *("RA_OF_ASC_NODE", "ARG_OF_PERICENTER", "MEAN_ANOMALY", "BSTAR"),
)
_PROPERTIES = {
    "MASS": "mass_kg",
    "SOLAR_RAD_AREA": "radiation_area_m2",
    "SOLAR_RAD_COEFF": "reflectivity",
    "DRAG_AREA": "area_m2",
    "DRAG_COEFF": "drag_coefficient",
}


def entries_of(blocks: list[Block]) -> list[Entry]:
    entries: list[Entry] = []
    ephemerides: dict[tuple[str, str], list[Block]] = {}
    for block in blocks:
        name, designator = block.text("OBJECT_NAME", ""), block.text("OBJECT_ID", "")
        read: Any = None
        if block.kind == "OMM":
            read = functools.partial(_mean_elements, block)
        elif block.kind == "OPM":
            read = functools.partial(_initial_state, block)
        elif block.kind == "OEM":
            segments = ephemerides.setdefault((name, designator), [])
            segments.append(block)
            if len(segments) == 1:
                read = functools.cache(functools.partial(_ephemeris, segments))
        if read:
            number = block.text("NORAD_CAT_ID", "").removesuffix(".0").lstrip("+0")
            entries.append(Entry(block.kind, name, read, number, designator))
    if blocks and not entries:
        blocks[0].check_centre()
        text = msg(
            "This is a message of the kind {kind}. An orbit is read from OMM, OPM or OEM.",
            kind=blocks[0].kind,
        )
        raise InputError(text)
    return entries


def blocks_from_json(text: str) -> list[Block]:
    try:
        data = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(msg("The JSON cannot be read: {cause}.", cause=str(error))) from None
    records = data if isinstance(data, list) else [data]
    blocks = [_omm_block(each) for each in records if isinstance(each, dict)]
    return blocks if any("MEAN_MOTION" in each.keys for each in blocks) else []


def blocks_from_csv(text: str) -> list[Block]:
    start = text.rfind("\n", 0, text.upper().index("MEAN_MOTION")) + 1
    header = text[start:].partition("\n")[0]
    try:
        names, *rows = csv.reader(
            io.StringIO(text[start:]),
            delimiter=max(",;\t|", key=header.count),
            skipinitialspace=True,
        )
    except csv.Error as error:
        raise InputError(msg("The table cannot be read: {cause}.", cause=str(error))) from None
    blocks = []
    for row in rows:
        if sum(bool(cell.strip()) for cell in row) > 1 and row != names:
            # With a cell too many, as after an unquoted comma, every later value would be wrong.
            if any(cell.strip() for cell in row[len(names) :]):
                raise InputError(msg("The row of “{name}” has too many cells.", name=row[0][:40]))
            blocks.append(_omm_block(dict(zip(names, row, strict=False))))
    return blocks


def _omm_block(record: Mapping[str, Any]) -> Block:
    keys = {key.strip().upper(): each for key, each in record.items() if each is not None}
    return Block("OMM", {key: str(each).strip() for key, each in keys.items()})


def _mean_elements(block: Block) -> MeanElements:
    block.check_centre()
    theory = block.text("MEAN_ELEMENT_THEORY", "SGP4").upper()
    if block.text("EPHEMERIS_TYPE", "0") == "4":
        theory = "SGP4-XP"
    if theory not in ("SGP4", "SGP/SGP4", "SDP4", "SGP4/SDP4", "SGP", "TLE"):
        raise InputError(other_theory(theory))
    if frame_named(block.text("REF_FRAME", "TEME")) != "TEME":
        raise InputError(msg("Elements for SGP4 must be in the frame TEME."))
    return MeanElements(block.time("EPOCH"), *map(block.number, _MEAN_KEYS))


def _initial_state(block: Block) -> InitialState:
    block.check_centre()
    position_km, velocity_km_s = (
        np.array([[block.number(axis + suffix) for axis in "XYZ"]]) for suffix in ("", "_DOT")
    )
    tt_s = np.array([block.time("EPOCH")])
    given = {name: block.number(key) for key, name in _PROPERTIES.items() if block.keys.get(key)}
    return InitialState(
        Segment(frame_named(block.text("REF_FRAME")), tt_s, position_km, velocity_km_s),
        {name: value for name, value in given.items() if value or name != "mass_kg"},
        "MAN_EPOCH_IGNITION" in block.keys,
    )


def _ephemeris(blocks: list[Block]) -> Ephemeris:
    segments = []
    for block in blocks:
        block.check_centre()
        frame = frame_named(block.text("REF_FRAME"))
        tt_s, states = block.data(6)
        # Some programs mark a manoeuvre by giving its time twice.
        for run in np.split(np.arange(len(tt_s)), np.flatnonzero(np.diff(tt_s) == 0) + 1):
            segments.append(
                Segment(frame, tt_s[run], states[run, :3], states[run, 3:], block.usable_tt_s)
            )
    return Ephemeris(tuple(segments))

"""The tables of the points' field lines."""

from collections.abc import Sequence

import numpy as np

from core.base.arrays import Floats
from core.base.layer import Layer
from core.base.progress import Progress
from core.base.table import Column, Table, column, table
from core.base.text import msg
from core.earth.ellipsoid import geodetic_from_itrs
from core.magnetic.lines import Goal
from core.magnetic.model import FieldModel
from core.magnetic.status import REASONS, Status
from core.parameters.evaluation import Evaluator

_SIDES: dict[Goal, str] = {"near": msg("Own"), "conjugate": msg("Conjugate")}
_ALONG_LINES = (
    *("lat_deg", "lon_deg", "alt_km", "b_total_nt", "radius_km", "dipole_lat_deg"),
    *("x_gsm_km", "y_gsm_km", "z_gsm_km"),
)


def crossing_table(
    model: FieldModel,
    position_km: Floats,
    tt_s: Floats,
    heights_km: Sequence[float],
    progress: Progress,
) -> Table:
    """Where each point's line passes each height, in its own hemisphere and in the other."""
    goals = [(side, height_km) for side in _SIDES for height_km in heights_km]
    ends = model.survey(position_km, tt_s, goals, progress)
    status = np.stack([end.status for end in ends], axis=1).ravel()
    arc_km = np.stack([end.arc_km for end in ends], axis=1).ravel()
    end_km = np.stack([end.position_itrs_km for end in ends], axis=1).reshape(-1, 3)
    lat_deg, lon_deg, _ = geodetic_from_itrs(end_km)
    point, side, height = np.indices((len(tt_s), len(_SIDES), len(heights_km))).reshape(3, -1)

    def traced(id: str, label: str, values: Floats, decimals: int) -> Column:
        return column(id, label, values, decimals, reasons=REASONS, reason_codes=status)

    return table(
        "crossings",
        msg("At the heights"),
        [
            column("point", msg("Point"), point + 1),
            column("hemisphere", msg("Hemisphere"), side, choices=_SIDES),  # type: ignore[arg-type]
            column("alt_km", msg("Height"), np.array(heights_km)[height], 1),
            traced("lat_deg", msg("Latitude"), lat_deg, 4),
            traced("lon_deg", msg("Longitude"), lon_deg, 4),
            traced("arc_km", msg("Along the line"), arc_km, 1),
        ],
    )


def whole_lines(
    model: FieldModel, position_km: Floats, tt_s: Floats, progress: Progress
) -> tuple[Table, Layer, list[str]]:
    """The lines as a table and as seen from above, and a note on any that is not whole."""
    lines = []
    for index, start_km in enumerate(position_km):
        progress.report(index / len(position_km))
        lines.append(model.line(start_km, float(tt_s[index])))
    sizes = [len(line.arc_km) for line in lines]
    owner = np.repeat(np.arange(len(lines)), sizes)
    vertices_km = np.concatenate([line.position_itrs_km for line in lines])
    rows = table(
        "lines",
        msg("Field lines"),
        [
            column("point", msg("Point"), owner + 1),
            column("arc_km", msg("Along the line"), np.concatenate([e.arc_km for e in lines]), 1),
            *Evaluator(_ALONG_LINES, model).at(vertices_km, tt_s[owner], progress),
        ],
    )
    layer = Layer(
        *("field_lines", msg("Field lines"), "lines", rows["lat_deg"], rows["lon_deg"]),
        *(np.cumsum([0, *sizes]), np.arange(len(lines))),
    )
    notes: list[str] = [
        msg("The line of point {number} is not whole. {cause}", number=number, cause=REASONS[end])
        for number, line in enumerate(lines, 1)
        if (end := max(line.south, line.north)) != Status.REACHED
    ]
    return rows, layer, notes[:1]

"""Field lines from the close rows of a path: some are traced, and the others interpolated."""

from collections.abc import Sequence

import numpy as np

from core.base.arrays import Floats, Ints, floats, norm
from core.base.knots import Rows, by_knots
from core.base.progress import Progress
from core.magnetic.igrf import RADIUS_KM
from core.magnetic.lines import Goal, Traced
from core.magnetic.model import FieldModel

_FEWEST_ROWS, _LEAST_STRIDE = 64, 3
_STRIDE_RAD, _LONGEST_STRIDE_S = 0.07, 900.0
# What a row may err by, in the tracer's own errors of a step: 4 m, and with the external models,
# which are rougher, 57 m.
_STEP_ERRORS, _STEP_ERRORS_EXTERNAL = 6, 90
_ARC_SHARE, _INVARIANT_SHARE, _NEARNESS = 0.1, 2e-5, 0.3


def survey_along(
    model: FieldModel,
    position_km: Floats,
    tt_s: Floats,
    goals: Sequence[tuple[Goal, Floats | float]],
    progress: Progress | None = None,
) -> list[Traced]:
    """As `model.survey`, which does it all if the rows are far apart or out of order.

    A line's length and the logarithm of its clearance are tested too, also if it is open. They
    change sharply beside a change of status, so a brief one between two knots is noticed.
    """
    progress = progress or Progress()
    if (stride := _stride(position_km, tt_s)) < _LEAST_STRIDE:
        return model.survey(position_km, tt_s, goals, progress)
    steps = _STEP_ERRORS_EXTERNAL if model.external else _STEP_ERRORS
    allowed_km = steps * model.settings.tracing.tolerance * RADIUS_KM
    heights_km = [np.broadcast_to(height_km, len(tt_s)) for _, height_km in goals]

    def compute(rows: Ints) -> Rows:
        own = [(goal, each[rows]) for (goal, _), each in zip(goals, heights_km, strict=True)]
        ends = model.survey(position_km[rows], tt_s[rows], own, progress.quiet())
        return Rows(
            np.hstack([_packed(end) for end in ends]),
            np.hstack([_allowed(end, allowed_km) for end in ends]),
            np.column_stack([end.status for end in ends]),
        )

    inputs = np.column_stack([position_km / allowed_km, 1e4 * model.drivers_at(tt_s)])
    values, status = by_knots(compute, tt_s, inputs, stride)
    progress.report(1.0)
    return list(map(_unpacked, np.hsplit(values, len(goals)), status.T))


def _stride(position_km: Floats, tt_s: Floats) -> int:
    if len(tt_s) < _FEWEST_ROWS or not ((steps_s := np.diff(tt_s)) > 0).all():
        return 0
    turns_rad = np.nan_to_num(norm(np.diff(position_km, axis=0)) / norm(position_km[1:]), nan=1)
    return int(1 / np.median(np.maximum(turns_rad / _STRIDE_RAD, steps_s / _LONGEST_STRIDE_S)))


def _packed(end: Traced) -> Floats:
    nearness = -np.log(np.maximum(end.clearance, 1e-9))
    return np.column_stack([end.position_itrs_km, end.walked_km, end.invariant_km, nearness])


def _allowed(end: Traced, on_the_ground_km: float) -> Floats:
    # A far point may err by more, as neighbouring lines spread apart.
    place_km = on_the_ground_km * np.maximum(norm(end.position_itrs_km) / RADIUS_KM, 1) ** 1.5
    invariant_km = _INVARIANT_SHARE * (end.invariant_km + RADIUS_KM)
    arc_km, nearness = _ARC_SHARE * (end.walked_km + 100), np.full(len(place_km), _NEARNESS)
    return np.column_stack([*[place_km] * 3, arc_km, invariant_km, nearness])


def _unpacked(values: Floats, status: Ints) -> Traced:
    walked_km, invariant_km, nearness = values[:, 3:].T
    place_km = floats(values[:, :3])
    return Traced(place_km, status.astype(np.uint8), walked_km, invariant_km, np.exp(-nearness))

"""Finding the points of field lines that parameters rest on, in one walk along each line."""

from collections.abc import Callable, Collection

from core.base.arrays import Floats
from core.base.progress import Progress
from core.magnetic.along import survey_along
from core.magnetic.lines import Goal, Traced
from core.magnetic.model import FieldModel
from core.parameters.line_points import ConjugatePoint, End

_MIRROR: End = ("mirror", None)
EQUATOR: End = ("equator", None)


def goals_of(
    ends: Collection[End],
    footpoint_km: float,
    conjugate_point: ConjugatePoint,
    alt_km: Callable[[], Floats],
) -> dict[End, tuple[Goal, Floats | float]]:
    """What the tracer must look for. `alt_km` gives the heights of the lines' starts."""

    def goal(end: End) -> tuple[Goal, Floats | float]:
        name, own_km = end
        if name != "conjugate" or own_km is not None or conjugate_point == "footpoint":
            return "near" if name == "foot" else name, footpoint_km if own_km is None else own_km
        if conjugate_point == "mirror":
            return "mirror", 0.0
        return "conjugate", alt_km() if conjugate_point == "same-height" else 0.0

    return {end: goal(end) for end in ends}


def walked(
    model: FieldModel,
    itrs_km: Floats,
    tt_s: Floats,
    goals: dict[End, tuple[Goal, Floats | float]],
    progress: Progress,
    *,
    is_path: bool,
) -> dict[End, Traced]:
    survey = survey_along if is_path else FieldModel.survey
    left, found = dict(goals), dict[End, Traced]()
    if model.main is not model and EQUATOR in left:
        (found[EQUATOR],) = survey(model.main, itrs_km, tt_s, [left.pop(EQUATOR)], progress.quiet())
    if _MIRROR in left:  # the conjugate point may be the same one
        left = {end: goal for end, goal in left.items() if goal[0] != "mirror" or end == _MIRROR}
    if left:
        found |= zip(left, survey(model, itrs_km, tt_s, list(left.values()), progress), strict=True)
    return {end: found.get(end) or found[_MIRROR] for end in goals}

"""Applying a tree of conditions."""

from collections.abc import Iterator, Sequence

from core.base.arrays import Floats
from core.base.intervals import Intervals
from core.base.progress import Progress
from core.base.table import Column
from core.base.text import msg
from core.search.findings import Funnel
from core.search.sieve import nothing_left
from core.studies.situations.measures import Craft, Measure, World, healed
from core.studies.situations.settings import Condition, Settings, leaves
from core.studies.situations.wording import described


def steps_of(settings: Settings) -> list[Condition]:
    """The conditions that must all hold, with the cheap ones first."""
    if settings.join == "any" and len(settings.conditions) > 1:
        return [Condition(kind="any", conditions=settings.conditions)]
    return sorted(_unwrapped(settings.conditions), key=_traces)


def sifted(world: World, subject: Craft, within: Intervals, progress: Progress) -> Funnel:
    """`subject` stands in wherever a condition names no satellite."""
    funnel, steps = Funnel(within), steps_of(world.settings)
    funnel.intervals &= subject.span
    if not len(funnel.intervals):
        funnel.notes = nothing_left(msg("{name} has an orbit", name=subject.name))
    for step, share in zip(steps, _shares(steps, progress), strict=True):
        funnel.narrow(described(step), _holds(world, subject, step, funnel.intervals, share))
    return funnel


def values_of(world: World, subject: Craft, tt_s: Floats, progress: Progress) -> list[Column]:
    """The value behind each plain condition."""
    plain = [each for _, each in leaves(world.settings.conditions)]
    found: dict[Condition, Column] = {}
    for name in dict.fromkeys(each.satellite for each in plain if each.parameter):
        own = {each: each.parameter for each in plain if each.parameter and each.satellite == name}
        craft = world.crafts[name or subject.name]
        columns = world.columns(craft, tt_s, list(own.values()), progress.quiet())
        found |= dict(zip(own, columns, strict=True))
    return [
        found[each] if each.parameter else measure_of(world, subject, each, progress).column(tt_s)
        for each in plain
    ]


def measure_of(world: World, subject: Craft, condition: Condition, progress: Progress) -> Measure:
    return Measure(world, condition, world.crafts[condition.satellite or subject.name], progress)


def _holds(
    world: World, subject: Craft, condition: Condition, within: Intervals, progress: Progress
) -> Intervals:
    """Each part is searched only where it can still change the answer."""
    inner = sorted(condition.conditions or (), key=_traces)
    if not inner:
        found = measure_of(world, subject, condition, progress).holds(within, progress)
    else:
        found = within if condition.kind == "all" else within[:0]
        for each, share in zip(inner, _shares(inner, progress), strict=True):
            if condition.kind == "all":
                found = _holds(world, subject, each, found, share)
            else:
                found |= _holds(world, subject, each, within - found, share)
    progress.report(1.0)
    return within & healed(within - found if condition.negate else found)


def _unwrapped(conditions: Sequence[Condition]) -> Iterator[Condition]:
    for each in conditions:
        if each.kind == "all" and not each.negate:
            yield from _unwrapped(each.conditions or ())
        else:
            yield each


def _traces(condition: Condition) -> bool:
    """Whether it follows field lines, which costs ten to a thousand times as much."""
    return any(
        each.quantity.trace if each.parameter else each.point == "footpoint"
        for _, each in leaves([condition])
    )


def _shares(conditions: Sequence[Condition], progress: Progress) -> Iterator[Progress]:
    weights = [10 if _traces(each) else 1 for each in conditions]
    for count in range(len(weights)):
        yield progress.part(
            sum(weights[:count]) / sum(weights), sum(weights[: count + 1]) / sum(weights)
        )

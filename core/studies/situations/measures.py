"""The value behind each kind of condition, and the times at which it is within its limits."""

import functools
import itertools
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from core.base.arrays import Floats, norm
from core.base.finder import Margin, find_intervals
from core.base.intervals import Intervals
from core.base.progress import Progress
from core.base.refining import EDGE_TOLERANCE_S
from core.base.table import Column, column
from core.base.text import msg
from core.earth.bodies import sun_gcrs_km
from core.earth.constants import MEAN_RADIUS_KM
from core.earth.ellipsoid import geodetic_from_itrs, itrs_from_geodetic
from core.earth.time import utc_text
from core.magnetic import corrected
from core.magnetic.model import FieldModel
from core.optics.shadow import Edge, shadow_depth_rad
from core.orbit.forces import Forces
from core.orbit.revolutions import numbered_nodes
from core.orbit.trajectory import Trajectory
from core.parameters.catalogue import beside
from core.parameters.evaluation import Evaluator
from core.parameters.sight import Aim
from core.scenario.sections import Station
from core.studies.situations.settings import Condition, Settings
from core.studies.situations.wording import described

_OVAL_EDGES = ("oval_poleward_lat_deg", "oval_equatorward_lat_deg", "oval_diffuse_lat_deg")
_CORRECTED = ("cgm_lat_deg", "cgm_lon_deg", "mlt_h")
# At the satellite these turn only a few times a revolution, so a longer step will do.
_SLOW = ("lat_deg", "alt_km", "sun_zenith_deg", "shadow", "moon_zenith_deg", "moon_phase_pct")
_SLOW_STEPS = 4
_OUTER_OVAL_STEPS = 2  # but its poleward edge may lie by the pole, where magnetic time spins
_SHADOW_EDGES: tuple[Edge, ...] = ("penumbra", "umbra")
_NO_FOOTPOINT = msg("There is no position or no footpoint at this time.")
_NOT_OBSERVED = msg("There is no observed place at this time.")
_ROUNDING = 1e-12  # makes a limit inclusive, for a value that rests on it
_SLIVER_S = 3 * EDGE_TOLERANCE_S


@dataclass(frozen=True)
class Craft:
    """A satellite, the part of the span in which it exists, and the step that suits it."""

    name: str
    trajectory: Trajectory
    aim: Aim | None
    span: Intervals
    step_s: float


@dataclass(frozen=True)
class World:
    """What the conditions of a run refer to. `with_gaps` gathers those whose value was missing."""

    settings: Settings
    model: FieldModel
    forces: Forces
    crafts: Mapping[str, Craft]
    stations: Mapping[str, Station]
    start_tt_s: float
    with_gaps: dict[Condition, "Measure"] = field(default_factory=dict)

    def evaluator(self, *names: str) -> Evaluator:
        settings = self.settings
        return Evaluator(
            names, self.model, settings.footpoint_km, settings.conjugate_point, forces=self.forces
        )

    def columns(
        self, craft: Craft, tt_s: Floats, names: Sequence[str], progress: Progress
    ) -> list[Column]:
        """Of parameters, as a table shows them. Those that are asked together share their lines."""
        return self.evaluator(*names).along(
            craft.trajectory, tt_s, progress, aim=craft.aim, since_tt_s=self.start_tt_s
        )


def healed(intervals: Intervals) -> Intervals:
    """Without the slivers and the cracks that two searches leave at an edge that they share."""
    if not len(intervals):
        return intervals
    opens = np.r_[True, intervals.start_s[1:] - intervals.end_s[:-1] > _SLIVER_S]
    joined = Intervals(intervals.start_s[opens], intervals.end_s[np.roll(opens, -1)])
    return joined[joined.duration_s > _SLIVER_S]


class Measure:
    """One condition, not negated, for one satellite."""

    def __init__(
        self, world: World, condition: Condition, craft: Craft, progress: Progress
    ) -> None:
        self._progress = progress.quiet()  # only to be cancelled within a slow batch
        self._world, self._condition, self._craft = world, condition, craft
        self._other = world.crafts.get(condition.other_satellite or "")
        self._step_s = min(craft.step_s, self._other.step_s if self._other else math.inf)
        self._gaps_tt_s: list[float] = []
        self._evaluator = functools.cache(world.evaluator)

    def column(self, tt_s: Floats) -> Column:
        condition = self._condition
        if condition.parameter:
            return self._world.columns(self._craft, tt_s, [condition.parameter], self._progress)[0]
        name = condition.station or condition.other_satellite
        return column(
            "distance_km",
            msg("Distance to {name}", name=name),
            self._distance_km(tt_s),
            1,
            reasons=[_NOT_OBSERVED if condition.point == "observed" else _NO_FOOTPOINT],
        )

    def gap_note(self) -> str:
        """For a measure that is among the world's `with_gaps`."""
        first_tt_s = min(self._gaps_tt_s)
        values = {
            "condition": described(self._condition),
            "name": self._craft.name,
            "time": utc_text(first_tt_s),
            "reason": self.column(np.array([first_tt_s])).reason(0),
        }
        if self._condition.negate:
            return msg(
                "“{condition}” counts as met while its value does not exist, as for {name} at "
                "{time}. {reason}",
                **values,
            )
        return msg(
            "“{condition}” counts as not met while its value does not exist, as for {name} at "
            "{time}. An interval may end or split there. {reason}",
            **values,
        )

    def holds(self, within: Intervals, progress: Progress) -> Intervals:
        condition = self._condition
        within &= self._craft.span
        if not len(within):
            return within
        if limit_km := condition.max_distance_km:
            return self._all([lambda tt_s: limit_km - self._distance_km(tt_s)], within, progress)
        if condition.values:
            return self._in_states(within, progress)
        if condition.parameter == "revolution":
            return within & self._revolutions()
        if condition.quantity.wraps:
            return self._in_sector(within, progress)
        # Each end is a search of its own, so that no range is too narrow to be found.
        ends = ((1.0, condition.min), (-1.0, condition.max))
        margins = [self._beyond(sign, end) for sign, end in ends if end is not None]
        return self._all(margins, within, progress)

    def _all(self, margins: list[Margin], within: Intervals, progress: Progress) -> Intervals:
        for margin, share in zip(margins, progress.shares(len(margins)), strict=True):
            within = self._positive(margin, within, share)
        return within

    def _positive(
        self, margin: Margin, within: Intervals, progress: Progress, boundary: int = 0
    ) -> Intervals:
        """`boundary` says which one between states the margin is of."""
        id, step_s = self._condition.parameter and self._condition.quantity.id, self._step_s
        if id in _SLOW and not self._world.settings.step_s:
            step_s *= _SLOW_STEPS
        elif id == "oval_zone" and boundary and not self._world.settings.step_s:
            step_s *= _OUTER_OVAL_STEPS
        watched = functools.partial(self._watched, margin)
        return find_intervals(watched, within, step_s=step_s, progress=progress)

    def _watched(self, margin: Margin, tt_s: Floats) -> Floats:
        value = margin(tt_s)
        if (missing := np.isnan(value)).any():
            self._gaps_tt_s.append(tt_s[missing].min())
            self._world.with_gaps.setdefault(self._condition, self)
        return value

    def _along(self, tt_s: Floats, *names: str, craft: Craft | None = None) -> list[Column]:
        craft = craft or self._craft
        return self._evaluator(*names).along(
            craft.trajectory,
            tt_s,
            self._progress,
            aim=craft.aim,
            since_tt_s=self._world.start_tt_s,
            is_search=True,
        )

    def _beside(self, tt_s: Floats, *ids: str) -> list[Floats]:
        """Other entries of the catalogue, at the place that the condition is on."""
        names = (beside(self._condition.quantity, id) for id in ids)
        return [each.values for each in self._along(tt_s, *names)]

    def _position_km(self, tt_s: Floats, frame: str) -> Floats:
        if self._condition.quantity.observed:
            return np.column_stack(self._beside(tt_s, *(f"{axis}_{frame}_km" for axis in "xyz")))
        orbit = self._craft.trajectory
        return orbit.position_gcrs_km(tt_s) if frame == "gcrs" else orbit.position_itrs_km(tt_s)

    def _value(self, tt_s: Floats) -> Floats:
        quantity = self._condition.quantity
        values = self._along(tt_s, quantity.id)[0].values
        if quantity.base in _CORRECTED and (missing := np.isnan(values)).any():
            values = values.copy()
            values[missing] = self._across_the_equator(quantity.base, tt_s[missing])
        return np.abs(values) if self._condition.absolute else values

    def _across_the_equator(self, id: str, tt_s: Floats) -> Floats:
        """Corrected coordinates in the strip where AACGM has none.

        There a line meets the dipole's equator below the ground. That still gives it a longitude,
        and the latitude is 0 on both sides of the strip.
        """
        model, position_km = self._world.model, self._position_km(tt_s, "itrs")
        lon_deg = corrected.corrected_deg(model, position_km, tt_s)[1]
        if id == "mlt_h":
            return corrected.local_time_h(lon_deg, corrected.noon_longitude_deg(model, tt_s))
        return lon_deg if id == "cgm_lon_deg" else 0 * lon_deg

    def _beyond(self, sign: float, end: float) -> Margin:
        size = max(abs(end), self._condition.quantity.decimals >= 0)  # a density is far under 1
        return lambda tt_s: sign * (self._value(tt_s) - end) + _ROUNDING * size

    def _in_sector(self, within: Intervals, progress: Progress) -> Intervals:
        """A sector is made of half turns, whose margins do not jump where the value wraps."""
        condition = self._condition
        assert condition.quantity.wraps and condition.min is not None and condition.max is not None
        turn, low, high = np.ptp(condition.quantity.wraps), condition.min, condition.max

        def half_from(start: float) -> Margin:
            return lambda tt_s: np.sin(math.tau * (self._value(tt_s) - start) / turn) + _ROUNDING

        if high - low >= turn:
            return self._all([lambda tt_s: 1 + 0 * self._value(tt_s)], within, progress)
        halves = [half_from(low), half_from(high - turn / 2)]
        if (high - low) % turn <= turn / 2:
            return self._all(halves, within, progress)
        first = self._all(halves[:1], within, progress.part(0, 0.6))
        return healed(first | self._all(halves[1:], within - first, progress.part(0.6, 1)))

    def _in_states(self, within: Intervals, progress: Progress) -> Intervals:
        """Neighbouring states make one range, between the boundaries on its two sides."""
        states, found = list(self._condition.quantity.choices), within[:0]
        chosen = [state in (self._condition.values or ()) for state in states]
        runs = [
            list(run) for on, run in itertools.groupby(range(len(states)), chosen.__getitem__) if on
        ]
        for run, share in zip(runs, progress.shares(len(runs)), strict=True):
            kept, sides = within, ((run[-1], -1.0), (run[0] - 1, 1.0))
            for (boundary, sign), half in zip(sides, share.shares(2), strict=True):
                if 0 <= boundary < len(states) - 1:
                    kept = self._positive(self._past(boundary, sign), kept, half, boundary)
            found |= kept
        return found

    def _past(self, state: int, sign: float) -> Margin:
        """With a positive sign, positive in the states after this one."""
        quantity = self._condition.quantity

        def margin(tt_s: Floats) -> Floats:
            if quantity.base == "shadow":
                position_km = self._position_km(tt_s, "gcrs")
                return sign * shadow_depth_rad(position_km, sun_gcrs_km(tt_s), _SHADOW_EDGES[state])
            if quantity.base == "oval_zone":
                own, edge, x_km = self._beside(tt_s, "cgm_lat_deg", _OVAL_EDGES[state], "x_itrs_km")
                # A point without a corrected latitude is near the equator.
                return sign * np.nan_to_num(np.abs(edge) - np.abs(own), nan=90.0) + 0 * x_km
            index = self._along(tt_s, quantity.id)[0].values
            return np.where(index < 0, np.nan, sign * (index - state - 0.5))

        return margin

    def _revolutions(self) -> Intervals:
        condition, craft = self._condition, self._craft
        start_tt_s, end_tt_s = self._world.start_tt_s, craft.span.end_s[-1]
        first, nodes_tt_s = numbered_nodes(craft.trajectory, start_tt_s, end_tt_s)
        edges_s = np.r_[start_tt_s, nodes_tt_s, end_tt_s]
        number = first + np.arange(len(edges_s) - 1)
        low = -math.inf if condition.min is None else condition.min
        kept = (number >= low) & (number <= (math.inf if condition.max is None else condition.max))
        return Intervals.merged(edges_s[:-1][kept], edges_s[1:][kept])

    def _distance_km(self, tt_s: Floats) -> Floats:
        own_km, other_km = self._start_km(self._craft, tt_s), self._other_km(tt_s)
        if self._condition.point == "satellite":
            return norm(own_km - other_km)
        if self._condition.point != "footpoint":
            return _arc_km(_on_the_ground(own_km), _on_the_ground(other_km), 0.0)
        model, height_km = self._world.model, self._world.settings.footpoint_km
        ends_km = [
            model.trace(each, tt_s, height_km, "near", self._progress).position_itrs_km
            for each in (own_km, other_km)
        ]
        return _arc_km(ends_km[0], ends_km[1], height_km)

    def _start_km(self, craft: Craft, tt_s: Floats) -> Floats:
        if self._condition.point != "observed":
            return craft.trajectory.position_itrs_km(tt_s)
        axes = self._along(tt_s, *(f"observed_{axis}_itrs_km" for axis in "xyz"), craft=craft)
        return np.column_stack([each.values for each in axes])

    def _other_km(self, tt_s: Floats) -> Floats:
        if self._other:
            return self._start_km(self._other, tt_s)
        station = self._world.stations[self._condition.station or ""]
        place_km = itrs_from_geodetic(station.lat_deg, station.lon_deg, station.alt_km)
        return np.tile(place_km, (len(tt_s), 1))


def _on_the_ground(position_km: Floats) -> Floats:
    return itrs_from_geodetic(*geodetic_from_itrs(position_km)[:2], 0.0)


def _arc_km(one_km: Floats, other_km: Floats, height_km: float) -> Floats:
    """The chord, bent on to a sphere of the Earth's mean radius at this height."""
    diameter_km = 2 * (MEAN_RADIUS_KM + height_km)
    return diameter_km * np.arcsin(np.minimum(norm(one_km - other_km) / diameter_km, 1))

"""Starting a repeat-track orbit at its ascending node, and tuning it under the numerical model."""

import math
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from core.base.arrays import Floats, floats, wrap_deg
from core.base.errors import InputError
from core.base.progress import Progress
from core.base.text import msg
from core.earth.constants import DAY_S
from core.earth.time import tt_of
from core.orbit.elements import Elements
from core.orbit.forces import Forces
from core.orbit.nodes import Nodes, elements_in_gcrs, greenwich_time_h, nodes_of
from core.orbit.propagation import propagate
from core.orbit.repeat_track import C20, EQUATOR_KM, YEAR_S, frozen_orbits
from core.orbit.spacecraft import Spacecraft

CLOSURE_KM = 0.01
_ROUNDS = 3
_CLOSING_STEPS = 8
_WORTH_MIN = 0.05  # of local time: a smaller gain is not worth another long propagation
_WORTH_E = 2e-5


@dataclass(frozen=True)
class Design:
    """A cycle, and the elements of date with which it leaves the ascending node at `epoch`."""

    cycle_days: int
    revolutions: int
    epoch: datetime
    ascending_local_time_h: float
    a_km: float
    i_deg: float
    eccentricity: complex  # e · exp(i ω)

    @classmethod
    def from_catalogue(
        cls, cycle_days: int, revolutions: int, epoch: datetime, ascending_local_time_h: float
    ) -> "Design":
        orbit = frozen_orbits(revolutions / cycle_days)
        eccentricity = complex(orbit.e[0] * np.exp(1j * np.radians(orbit.argp_deg[0])))
        a_km, i_deg = float(orbit.a_km[0]), float(orbit.i_deg[0])
        return cls(
            cycle_days, revolutions, epoch, ascending_local_time_h, a_km, i_deg, eccentricity
        )

    @property
    def period_s(self) -> float:
        return DAY_S * self.cycle_days / self.revolutions

    @property
    def node_lon_deg(self) -> float:
        greenwich_h = greenwich_time_h(floats(tt_of(self.epoch)))[0]
        return float(wrap_deg(15 * (self.ascending_local_time_h - greenwich_h)))

    def elements_gcrs(self) -> Elements:
        e, argp = abs(self.eccentricity), float(np.angle(self.eccentricity))
        eccentric = math.atan2(-math.sqrt(1 - e * e) * math.sin(argp), e + math.cos(argp))
        of_date = Elements(
            a_km=self.a_km,
            e=e,
            i_deg=self.i_deg,
            raan_deg=self.node_lon_deg,
            argp_deg=math.degrees(argp),
            mean_anomaly_deg=math.degrees(eccentric - e * math.sin(eccentric)),
        )
        return elements_in_gcrs(tt_of(self.epoch), *of_date.state_gcrs())


@dataclass(frozen=True, eq=False)
class Trial:
    """A design and its later nodes, of which the first ends the first revolution."""

    design: Design
    nodes: Nodes

    @property
    def closure_km(self) -> float:
        """How far east of its start the track crosses the equator after one cycle."""
        end_deg = self.nodes.lon_deg[self.design.revolutions - 1]
        return EQUATOR_KM * math.radians(wrap_deg(end_deg - self.design.node_lon_deg))

    @property
    def age_s(self) -> Floats:
        return self.nodes.tt_s - tt_of(self.design.epoch)

    @property
    def drift_min(self) -> Floats:
        """Each node's mean local time, less the one that was asked for."""
        return 4 * wrap_deg(15 * (self.nodes.local_time_h - self.design.ascending_local_time_h))


def fly(design: Design, forces: Forces, days: float, progress: Progress) -> Trial:
    """Propagate a design for so many days, and for one cycle at least."""
    craft = Spacecraft(name="-", epoch=design.epoch, elements=design.elements_gcrs())
    start_tt_s = tt_of(design.epoch) + design.period_s / 2
    # The extra hundredth leaves room for a period that is not yet right.
    end_tt_s = start_tt_s + DAY_S * max(days, 1.01 * design.cycle_days)
    trajectory = propagate(craft, forces, start_tt_s, end_tt_s, progress)
    nodes = nodes_of(trajectory, start_tt_s, end_tt_s)
    if trajectory.last_tt_s < end_tt_s or len(nodes) < design.revolutions:
        raise InputError(msg("This orbit is too low to stay up. Choose a higher one."))
    return Trial(design, nodes)


def refine(first: Trial, forces: Forces, days: float, progress: Progress) -> Trial:
    """Tune a design that `fly` has tried for the same days and forces.

    The inclination is set for the least greatest drift of local time over `days`, the eccentricity
    so that it stays frozen, and last the semi-major axis so that the track closes.
    """
    trial = first
    for round_ in range(_ROUNDS):
        tilt_deg, gain_min = _best_tilt(trial)
        free = _free_eccentricity(trial)
        if round_ and gain_min < _WORTH_MIN and abs(free) < _WORTH_E:
            break
        design = replace(
            trial.design,
            i_deg=min(trial.design.i_deg + tilt_deg, 179.9),
            eccentricity=trial.design.eccentricity - free,
        )
        step = progress.part(1 - 0.4**round_, 1 - 0.4 ** (round_ + 1))
        trial = fly(_closed(design, forces, step.part(0, 0.2)), forces, days, step.part(0.2, 1))
    return trial


def _closed(design: Design, forces: Forces, progress: Progress) -> Design:
    # A higher orbit ends its cycle later, when the Earth has turned further east under it.
    miss_per_km = -1.5 * math.tau * design.cycle_days * EQUATOR_KM / design.a_km
    for step in range(_CLOSING_STEPS):
        miss_km = fly(design, forces, 0, progress.part(1 - 0.5**step, 1 - 0.5**step / 2)).closure_km
        if abs(miss_km) < CLOSURE_KM:
            break
        design = replace(design, a_km=design.a_km - miss_km / miss_per_km)
    return design


def _best_tilt(trial: Trial) -> tuple[float, float]:
    """The change of inclination that evens out the drift, and the minutes that it saves.

    The Sun tilts the orbit steadily, so the drift is a parabola, and only its slope can be chosen.
    """
    from scipy.optimize import minimize_scalar

    drift_min, share = trial.drift_min, trial.age_s / trial.age_s[-1]
    worst_min = np.abs(drift_min).max()
    best = minimize_scalar(
        lambda added_min: np.abs(drift_min + added_min * share).max(),
        bounds=(-2 * worst_min, 2 * worst_min),
    )
    # The node's rate, a turn a year, is proportional to cos i.
    turns = trial.age_s[-1] / YEAR_S
    cos_i = math.cos(math.radians(trial.design.i_deg)) * (1 + best.x / (1440 * turns))
    return math.degrees(math.acos(max(cos_i, -1))) - trial.design.i_deg, worst_min - best.fun


def _free_eccentricity(trial: Trial) -> complex:
    """The part of the starting eccentricity that circles round the frozen value.

    Zero if the perigee turns too little to tell the two apart, as near the critical inclination.
    """
    design, elements = trial.design, trial.nodes.elements
    tilt = 5 * math.cos(math.radians(design.i_deg)) ** 2 - 1
    turn_rad_s = -0.75 * C20 * (EQUATOR_KM / design.a_km) ** 2 * tilt * math.tau / design.period_s
    phase_rad = turn_rad_s * trial.age_s
    if abs(phase_rad[-1]) < 1.5:
        return 0j
    terms = np.column_stack([np.ones(len(phase_rad)), np.exp(1j * phase_rad)])
    seen = elements.e * np.exp(1j * np.radians(elements.argp_deg))
    return complex(np.linalg.lstsq(terms, seen)[0][1])

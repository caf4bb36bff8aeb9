"""The satellites of a route study, from whichever source, in the form that a method needs."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import datetime

import numpy as np

from core.base.arrays import norm
from core.base.errors import InputError, blamed_on
from core.base.intervals import Intervals
from core.base.progress import Progress
from core.base.text import msg
from core.earth.constants import MEAN_RADIUS_KM
from core.earth.time import tt_of
from core.formats.orbits.constellations import read_constellation
from core.optics.routes import projection as route_projection
from core.optics.routes.route import ELLIPSOID, SPHERE, Ground
from core.optics.routes.sensor import Sensor, limb_rad
from core.optics.routes.swath import swath_km, with_half_angle
from core.optics.routes.watch import Flight
from core.orbit.circular import Circle
from core.orbit.nodes import elements_in_gcrs, elements_of_date
from core.orbit.trajectory import Trajectory
from core.scenario.model import Scenario
from core.scenario.sections import Satellite
from core.scenario.trajectories import trajectories_of
from core.studies.route.settings import Settings

_NEAR_CIRCULAR = 0.01


@dataclass(frozen=True)
class Member:
    """A known `satellite`, or a `circle` that is given at `epoch`."""

    name: str
    sensor: Sensor
    satellite: Satellite | None = None
    circle: Circle | None = None
    epoch: datetime | None = None
    type: str | None = None


@dataclass(frozen=True, eq=False)
class Flown:
    """A member over the part of the span in which it exists.

    `circle` is the orbit that stands for it in the analytic model, if one can. `sensor` has its
    half-angle, and `swath_km` is its width from the mean height.
    """

    flight: Flight | None
    span: Intervals
    circle: Circle | None
    notes: tuple[str, ...]
    sensor: Sensor | None = None
    swath_km: float = math.nan


def members_of(scenario: Scenario[Settings], notes: list[str]) -> list[Member]:
    settings, start = scenario.settings, scenario.needed_span().start
    if settings.constellation == "satellites":
        chosen = scenario.satellites_named(settings.satellites, "route", "satellites")
        return [Member(each.name, settings.sensor, each) for each in chosen]
    if settings.constellation == "walker":
        circles = settings.walker.circles(tt_of(start)).items()
        return [Member(name, settings.sensor, None, circle, start) for name, circle in circles]
    with blamed_on("route", "orbits_file" if settings.constellation == "file" else "orbits"):
        return list(_from_table(settings, start, notes))


def ground_of(settings: Settings) -> Ground:
    return SPHERE if settings.method == "analytic" or settings.earth == "sphere" else ELLIPSOID


def fly(member: Member, scenario: Scenario[Settings], ground: Ground, progress: Progress) -> Flown:
    span, circle = scenario.needed_span().interval, member.circle
    is_analytic = scenario.settings.method == "analytic"
    notes: tuple[str, ...] = ()
    if circle:  # before it is flown
        _sensor_of(member, circle.radius_km, circle.radius_km, ground)
    if not (is_analytic and circle):
        satellite = member.satellite or _as_satellite(member, scenario.forces.gravity_degree >= 2)
        span_tt_s = scenario.needed_span().tt_s
        # Satellites take turns at each stage, so naming the stage would only flicker.
        unnamed = Progress(lambda done, _stage: progress.report(done))
        (trajectory,) = trajectories_of([satellite], scenario.forces, span_tt_s, unnamed)
        span, notes = span & trajectory.span, trajectory.notes
        if not len(span):
            return Flown(None, span, None, notes)
        flight = Flight.along(trajectory, span)
        circle = circle or _nearest_circle(trajectory, span, flight.envelope.period_s)
    if circle and circle.height_km > route_projection.MAX_HEIGHT_KM:
        circle = None
    if is_analytic:
        if not circle:
            text = msg(
                "The analytic method takes circular orbits up to {km} km high, and {name} is not "
                "on one. Choose the numerical method.",
                km=route_projection.MAX_HEIGHT_KM,
                name=member.name,
            )
            raise InputError(text, "route", "method")
        flight = Flight.round(circle)
    lowest_km, highest_km = flight.envelope.min_radius_km, flight.envelope.max_radius_km
    mean_km = circle.radius_km if circle else (lowest_km + highest_km) / 2
    sensor = _sensor_of(member, mean_km, lowest_km, ground)
    if member.sensor.field_by == "width" and highest_km - lowest_km > 2 * _NEAR_CIRCULAR * mean_km:
        note = msg(
            "The swath of {name} has the given width at its mean height, {km:.0f} km.",
            name=member.name,
            km=mean_km - MEAN_RADIUS_KM,
        )
        notes = (*notes, note)
    if sensor.reach_rad >= limb_rad(highest_km, ground.pole_km):
        note = msg(
            "Higher up its orbit the sensor of {name} looks past the limb. It sees to the horizon.",
            name=member.name,
        )
        notes = (*notes, note)
    width_km = swath_km(sensor, sensor.half_angle_rad, mean_km)
    return Flown(flight, span, circle, notes, sensor, width_km)


def _from_table(settings: Settings, start: datetime, notes: list[str]) -> Iterator[Member]:
    orbits = settings.orbits
    if settings.constellation == "file" and settings.orbits_file:
        orbits, assumed = read_constellation(settings.orbits_file)
        notes += assumed
    names: set[str] = set()
    for orbit in orbits:
        if orbit.name in names:
            raise InputError(msg("The name “{name}” is used twice.", name=orbit.name))
        names.add(orbit.name)
        try:
            sensor = orbit.own_sensor(settings.sensor)
        except InputError as error:
            cause = error.problems[0].text
            raise InputError(msg("{name}: {cause}", name=orbit.name, cause=cause)) from None
        epoch = orbit.node_time or start
        circle = Circle(orbit.height_km, orbit.i_deg, tt_of(epoch), orbit.node_lon_deg)
        yield Member(orbit.name, sensor, None, circle, epoch, orbit.type)


def _as_satellite(member: Member, oblate: bool) -> Satellite:
    assert member.circle
    state = member.circle.starting_state(oblate=oblate)
    elements = elements_in_gcrs(member.circle.epoch_tt_s, *state)
    return Satellite(name=member.name, epoch=member.epoch, elements=elements)


def _nearest_circle(trajectory: Trajectory, span: Intervals, period_s: float) -> Circle | None:
    """The circle of the first revolution's mean radius, unless the radius varies too much."""
    start_tt_s = float(span.start_s[0])
    tt_s = np.linspace(start_tt_s, start_tt_s + period_s, 32, endpoint=False)
    radius_km = norm(trajectory.position_gcrs_km(tt_s))
    if not np.ptp(radius_km) <= 2 * _NEAR_CIRCULAR * radius_km.mean():
        return None
    elements = elements_of_date(trajectory, tt_s)
    circle = Circle(
        float(radius_km.mean()) - MEAN_RADIUS_KM,
        float(elements.i_deg.mean()),
        start_tt_s,
        float(elements.raan_deg[0]),
    )
    past_node_deg = float(elements.argp_deg[0] + elements.mean_anomaly_deg[0]) % 360
    return replace(circle, past_node_deg=past_node_deg)


def _sensor_of(member: Member, mean_km: float, lowest_km: float, ground: Ground) -> Sensor:
    """With its half-angle, which must keep inside the limb. The distances are from the centre."""
    key = "route", "sensor", "swath_km" if member.sensor.field_by == "width" else "half_angle_deg"
    try:
        sensor = with_half_angle(member.sensor, mean_km)
    except InputError as error:
        cause = error.problems[0].text
        raise InputError(msg("{name}: {cause}", name=member.name, cause=cause), *key) from None
    limb = limb_rad(lowest_km, ground.equator_km)
    if sensor.reach_rad >= limb:
        text = msg(
            "The sensor of {name} looks past the limb: it reaches {reach:.1f}° off the nadir, and "
            "the limb is at {limb:.1f}°.",
            name=member.name,
            reach=math.degrees(sensor.reach_rad),
            limb=math.degrees(limb),
        )
        raise InputError(text, *key)
    return sensor

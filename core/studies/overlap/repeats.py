"""The one door into the overlap study, for those that repeat it with changed orbits."""

from dataclasses import replace
from typing import Any

from core.scenario.model import Scenario
from core.studies.overlap.event import flown_anew, overlap_event
from core.studies.overlap.events import Events, Search, chosen_pair
from core.studies.overlap.settings import Settings
from core.studies.overlap.study import ground_layers, overlap_track_layer
from core.studies.overlap.tables import band_labels, event_table, in_bands
from core.studies.overlap.tallies import Candidate, Counter, Tally, measured, refuse_if_all_fail

__all__ = [
    "Candidate",
    "Counter",
    "Events",
    "Search",
    "Settings",
    "Tally",
    "band_labels",
    "chosen_pair",
    "event_table",
    "flown_anew",
    "ground_layers",
    "in_bands",
    "measured",
    "overlap_event",
    "overlap_track_layer",
    "refuse_if_all_fail",
]


def overlap_scenario(scenario: Scenario[Any]) -> Scenario[Settings]:
    """The overlap study whose settings a scenario borrows."""
    return replace(scenario, study="overlap", settings=scenario.borrowed["overlap"], borrowed={})

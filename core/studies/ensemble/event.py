"""One overlap of the forecast, with what the members say of it, for the operator's sheet."""

from core.base.progress import Progress
from core.base.text import msg
from core.results.event import Event
from core.results.result import Result
from core.scenario.fingerprints import check_files
from core.search.sheets.draft import Draft
from core.search.variants.satellites import with_elements
from core.studies.overlap.repeats import chosen_pair, flown_anew, overlap_event, overlap_scenario

_FACTS = (
    *("probability_pct", "peak_spread_s", "early_start_time", "late_end_time"),
    *("overlap_low_pct", "overlap_high_pct"),
)


def event(result: Result, row: int, progress: Progress) -> Event:
    draft, scenario, replayed = Draft(result, row, progress), result.scenario, None
    base = overlap_scenario(scenario)
    with draft.attempt(msg("the curve and the pointing")):
        given = chosen_pair(base)
        draft.notes += check_files(given, result.provenance, "orbit_files")
        pair = [with_elements(each, scenario) for each in given]
        replayed = flown_anew(draft, pair, base.settings)
    return overlap_event(draft, replayed, *_FACTS)

"""One conjunction, for the operator's sheet."""

from core.base.progress import Progress
from core.base.table import column
from core.base.text import msg
from core.results.event import Event, curve_table, track_times, track_values
from core.results.result import Result
from core.scenario.channels import outlook_of
from core.search.sheets.draft import Draft
from core.search.sheets.pointing import Look, pointing_table
from core.search.sheets.surroundings import Place


def event(result: Result, row: int, progress: Progress) -> Event:
    draft, scenario = Draft(result, row, progress), result.scenario
    names, stations = draft.names("satellite"), draft.names("station")
    height_km, max_lag_s = scenario.settings.footpoint_km, scenario.settings.max_lag_s
    distances = column("distance_km", msg("Distance"), track_values(result, row), 1)
    draft.curve = curve_table(track_times(result, row), distances)
    lag_ids = [f"lag_{number}_s" for number in range(1, len(names) + 1)]
    with draft.attempt(msg("the pointing")):
        outlooks = [outlook_of(each, None, height_km) for each in scenario.satellites_named(names)]
        looks = [
            Look.of(each, draft.times_of(each, draft[id] if id in draft.row else 0.0))
            for each, id in zip(draft.platforms(outlooks, max_lag_s), lag_ids, strict=True)
        ]
        draft.tables.append(pointing_table(looks, draft.moments))
        for station in scenario.stations_named(stations) if stations else ():
            draft.add_sight(station, looks)
        if max_lag_s:
            draft.notes.append(msg("Each satellite's times include its lag."))
    sides = [f"hemisphere_{number}" for number in range(1, len(names) + 1)]
    return draft.event(
        draft.title(msg("Conjunction"), [*stations, *names]),
        Place(draft["lat_deg"], draft["lon_deg"], height_km, draft.track_of(names[0]), True),
        (
            *("distance_km", "duration_min"),
            *(lag_ids if max_lag_s else ()),
            *(sides if scenario.settings.hemisphere != "same" else ()),
        ),
    )

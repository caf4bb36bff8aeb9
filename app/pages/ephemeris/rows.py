"""The rows of an ephemeris by satellite and time."""

import numpy as np

from app.export.colours import Inks
from app.state.focus import unix_s
from core.base.arrays import Bools, Floats, Ints, wrap_deg
from core.results.result import Result
from core.studies.ephemeris import plotted_ids


class Rows:
    """Arrays are `[satellite, time]`, with rising times whatever the table's order."""

    def __init__(self, result: Result) -> None:
        table, scenario = result.table(), result.scenario
        self.table_id = table.id
        self.names = [each.name for each in scenario.satellites_named(scenario.settings.satellites)]
        self.columns = {c.id: c for c in table.columns if c.id not in ("time", "satellite")}
        self.plotted_ids = plotted_ids(table)
        times_s = unix_s(table["time"][: len(table) // len(self.names)])
        self._order = np.argsort(times_s, kind="stable")
        self._is_in_order = bool(np.all(np.diff(times_s) >= 0))
        self.unix_s = times_s[self._order]
        self.first_utc = table["time"][self._order[0]]
        self.lat_deg, self.lon_deg = (
            self.shaped(result.arrays[f"track_{each}_deg"]) for each in ("lat", "lon")
        )

    def colours(self, inks: Inks) -> list[str]:
        return [inks.satellites.get(name, inks.text) for name in self.names]

    def shaped(self, values: np.ndarray) -> np.ndarray:
        values = values.reshape(len(self.names), -1)
        return values if self._is_in_order else values[:, self._order]

    def numbers(self, id: str, passing: Bools | None) -> Floats:
        """NaN where there is no value or the filter drops the row. A choice gives its index."""
        column = self.columns[id]
        if passing is None and column.kind == "number":
            return self.shaped(column.values)
        known = ~column.missing if passing is None else passing & ~column.missing
        return self.shaped(np.where(known, column.values, np.nan))

    def row(self, satellite: int, step: int) -> int:
        return satellite * len(self.unix_s) + int(self._order[step])

    def satellite_of(self, row: int) -> int:
        return max(row, 0) // len(self.unix_s)

    def step_at(self, unix_s: float) -> int:
        after = int(np.clip(np.searchsorted(self.unix_s, unix_s), 0, len(self.unix_s) - 1))
        before = max(after - 1, 0)
        return min((after, before), key=lambda step: abs(self.unix_s[step] - unix_s))

    def row_near(
        self, lat_deg: float, lon_deg: float, reach_deg: float, among: Bools | None
    ) -> int:
        """The row whose place is nearest, or -1 if none is within reach."""
        close = np.abs(self.lat_deg - lat_deg) < reach_deg
        places: tuple[Ints, ...] = np.nonzero(
            close if among is None else close & self.shaped(among)
        )
        east_deg = wrap_deg(self.lon_deg[places] - lon_deg) * np.cos(np.radians(lat_deg))
        away_deg = np.hypot(self.lat_deg[places] - lat_deg, east_deg)
        if not len(away_deg) or away_deg.min() > reach_deg:
            return -1
        return self.row(*(int(each[away_deg.argmin()]) for each in places))

"""Studies: a validated `Scenario` goes in, a frozen `Result` comes out."""

import importlib.util
from collections.abc import Iterable, Sequence
from dataclasses import replace
from types import ModuleType
from typing import Any, ClassVar

from core.base.arrays import Ints
from core.base.model import Model
from core.base.progress import Progress
from core.base.text import msg
from core.results.bearing import idle_shared_inputs
from core.results.channels import idle_heights
from core.results.charts import Chart
from core.results.event import Event
from core.results.findings import Figure, Findings, Selection
from core.results.ranking import Ranking
from core.results.result import Result
from core.results.sentences import region_of
from core.scenario.model import Scenario, Shared
from core.scenario.sections import Satellite

JOINT_IMAGING, EVENTS = msg("Joint imaging"), msg("Events")
GEOPHYSICS, ORBITS = msg("Geophysics"), msg("Orbits")


class Study:
    """What a study says of itself, in a subclass `Declaration` in its package's `__init__`.

    Its modules `settings` and `study` are imported when they are first needed, so that the window
    can list every study and show its form before any kernel is loaded.
    """

    title: ClassVar[str]
    group: ClassVar[str]
    intro: ClassVar[str]  # what its page says before the first run
    uses: ClassVar[tuple[str, ...]] = ()  # the shared sections that it reads
    borrows: ClassVar[tuple[str, ...]] = ()  # the studies whose settings it reads
    most_satellites: ClassVar[int | None] = None
    optional_names: ClassVar[tuple[str, ...]] = ()  # keys whose empty list means none, not all
    always_aims: ClassVar[bool] = False
    several_channels: ClassVar[bool] = False  # of one satellite in one run
    usual_days: ClassVar[float | None] = None  # a first span, where the mission's is too long
    starts_now: ClassVar[bool] = False
    takes_pictures: ClassVar[bool] = False  # its page gets those that are dropped on another
    has_events: ClassVar[bool] = False  # each row of its main table has an operator's sheet
    lane_ids: ClassVar[tuple[str, ...]] = ()  # the columns that name the lanes of its timeline

    @property
    def id(self) -> str:
        return self.__module__.rpartition(".")[2].replace("_", "-")

    @property
    def settings(self) -> type[Model]:
        return importlib.import_module(f"{self.__module__}.settings").Settings

    def completed(self, section: Any, satellites: Sequence[Satellite]) -> Any:
        """The plain data of its section, right or wrong, with what it takes from the mission."""
        return section

    def run(self, scenario: Scenario[Any], progress: Progress) -> Result:
        return importlib.import_module(f"{self.__module__}.study").run(scenario, progress)

    def charts(self, result: Result) -> Iterable[Chart]:
        """They follow from the tables and arrays, so a saved run need not hold them."""
        if self.has_events and len(rows := result.table()):
            yield Chart("timeline", rows.id, y=self.lanes(result))

    def lanes(self, result: Result) -> tuple[str, ...]:
        return self.lane_ids

    def answer(self, result: Result) -> str:
        """The result in a sentence or two, whose numbers and times are the message's values.

        Like `ranking`, `leading_columns` and `findings`, it comes from the function of this name
        in the study's module `answer`, and follows from what a saved run holds.
        """
        if own := self._answers:
            return own.answer(result)
        rows = result.table()
        return msg("{table}: {count}.", table=rows.title, count=len(rows))

    def ranking(self, result: Result) -> Ranking:
        return own.ranking(result) if (own := self._answers) else Ranking()

    def best_row(self, result: Result) -> int:
        """The row of the main table that the answer points to, or -1."""
        return self.ranking(result).best

    def leading_columns(self, result: Result) -> tuple[str, ...]:
        """The columns of the main table that answer the question, in order; empty for all."""
        return own.leading_columns(result) if (own := self._answers) else ()

    def figure(self, result: Result) -> Figure:
        """What shows the answer best: its first plot, or else the map."""
        plots = (each for each in self.charts(result) if each.kind not in ("timeline", "track"))
        return next(plots, "map" if any(map(len, result.layers)) else None)

    def findings(self, result: Result, rows: Sequence[int] | Ints | None = None) -> Findings:
        """Of these rows of the main table, in any order, or of all."""
        chosen, own = Selection.of(result, rows), self._answers
        if not (len(chosen.rows) or chosen.is_whole):
            said = [msg("No row passes the filter."), chosen.of_the_run(self.answer(result))]
        elif own and (len(chosen.rows) or not self.has_events):
            said = list(own.findings(chosen))
        else:
            said = [self.answer(chosen.result)]
        ranking = self.ranking(chosen.result)
        best = chosen.rows.take(best_rows) if len(best_rows := ranking.rows) else chosen.rows
        ids = self.leading_columns(result) or (each.id for each in best.columns)
        return Findings(
            tuple(filter(None, said)),
            self.figure(result),
            tuple(chosen.indices[best_rows].tolist()),
            ranking.title,
            tuple(id for id in ids if not (len(best) and best.column(id).missing.all())),
        )

    def event(
        self,
        result: Result,
        row: int,
        mission: Shared | None = None,
        progress: Progress | None = None,
    ) -> Event:
        """A row of the main table, if the study `has_events`; from its module `event`.

        A run holds only the sections that its study reads. `mission` lends the others.
        """
        if mission:
            lent = {key: value for key, value in mission if key not in (*self.uses, "span")}
            result = replace(result, scenario=replace(result.scenario, **lent))
        own = importlib.import_module(f"{self.__module__}.event")
        return own.event(result, row, progress or Progress())

    @property
    def _answers(self) -> ModuleType | None:
        name = f"{self.__module__}.answer"
        return importlib.import_module(name) if importlib.util.find_spec(name) else None

    def aims_imagers(self, settings: Any) -> bool:
        return self.always_aims

    def idle_inputs(self, result: Result) -> set[str]:
        """The keys that had no bearing on a result; `satellites.imager` means every satellite's."""
        aims = self.aims_imagers(result.scenario.settings)
        idle = {*idle_shared_inputs(result), "regions.enabled" if region_of(result) else "regions"}
        return idle | (idle_heights(result.scenario) if aims else {"satellites.imager"})

    def in_words(self, item: Model) -> str:
        """An item of a list in its settings, if that reads better than its keys and values."""
        return ""

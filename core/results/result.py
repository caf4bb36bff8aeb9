"""The frozen answer of a study."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from numpy.typing import NDArray

from core.base.errors import InputError
from core.base.layer import Layer
from core.base.model import unknown_name
from core.base.table import Table
from core.scenario.model import Scenario


@dataclass(frozen=True, eq=False)
class Result:
    """Tables (the first is the main one), map layers, and notes that the user should read.

    `arrays` holds numbers that are no table, such as images. `provenance` names the versions of
    the program and of the models that were used.
    """

    scenario: Scenario[Any]
    tables: tuple[Table, ...]
    layers: tuple[Layer, ...] = ()
    arrays: Mapping[str, NDArray[Any]] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    provenance: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for array in self.arrays.values():
            array.flags.writeable = False

    def has(self, id: str) -> bool:
        """Whether there is a table of this id. A run saved by an older version may lack one."""
        return any(each.id == id for each in self.tables)

    def table(self, id: str | None = None) -> Table:
        """The table of this id, or the main one."""
        for each in self.tables:
            if id in (None, each.id):
                return each
        raise InputError(unknown_name(str(id), [each.id for each in self.tables]))

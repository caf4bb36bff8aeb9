"""Tables that describe their own columns, so that no view or export need know a study."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from numpy.typing import NDArray

from core.base.arrays import Bools
from core.base.text import msg
from core.base.units import standard_unit, unit_of

if TYPE_CHECKING:
    import astropy.table
    import pandas

Kind = Literal["number", "integer", "time", "flag", "choice", "text"]


@dataclass(frozen=True, eq=False)
class Column:
    """Values with their description. Build one with `column`.

    Numbers are floats with NaN for no value, times are UTC `datetime64[us]` with NaT, and texts
    are Python strings. A choice holds indices into `choices` (id to label), or -1. Where a value
    is missing, `reason_codes` holds an index into `reasons`. See `number_format` for `decimals`.
    """

    id: str
    label: str
    values: NDArray[Any]
    unit: str = ""
    decimals: int = 3
    choices: Mapping[str, str] = field(default_factory=dict)
    reasons: tuple[str, ...] = ()
    reason_codes: NDArray[np.uint8] | None = None

    @property
    def kind(self) -> Kind:
        if self.choices:
            return "choice"
        kinds: dict[str, Kind] = {"f": "number", "i": "integer", "M": "time", "b": "flag"}
        return kinds.get(self.values.dtype.kind, "text")

    @property
    def missing(self) -> Bools:
        if self.kind == "choice":
            return self.values < 0
        if self.kind in ("number", "time"):
            return np.isnan(self.values)
        return np.zeros(len(self.values), bool)

    def reason(self, row: int) -> str:
        """Why this row has no value; empty if it has one."""
        if not self.take(slice(row, row + 1)).missing[0]:
            return ""
        if not self.reasons:
            return msg("Not defined here.")
        return self.reasons[0 if self.reason_codes is None else self.reason_codes[row]]

    def take(self, rows: Any) -> "Column":
        codes = None if self.reason_codes is None else self.reason_codes[rows]
        return replace(self, values=self.values[rows], reason_codes=codes)


def number_format(decimals: int) -> str:
    """Negative `decimals` are so many before a power of ten: -3 shows 1.234e-12."""
    return f".{decimals}f" if decimals >= 0 else f".{-decimals}e"


def column(
    id: str,
    label: str,
    values: Any,
    decimals: int = 3,
    *,
    unit: str | None = None,
    choices: Mapping[str, str] | None = None,
    reasons: Sequence[str] = (),
    reason_codes: Any = None,
) -> Column:
    """A read-only column whose unit is the suffix of its id, unless one is given.

    With a single reason for missing values, `reason_codes` can be left out.
    """
    array = np.asarray(values)
    if array.dtype.kind == "U":
        # From the original values: NumPy would turn a message into a plain string.
        array = np.array(list(values) if values is not array else array.tolist(), object)
    elif array.dtype.kind == "M":
        array = array.astype("datetime64[us]", copy=False)
    elif array.dtype.kind == "u":
        array = array.astype(np.int64)
    array = array.view()
    array.flags.writeable = False
    codes = None if reason_codes is None else np.asarray(reason_codes, np.uint8)
    unit = unit_of(id) if unit is None else unit
    return Column(id, label, array, unit, decimals, choices or {}, tuple(reasons), codes)


@dataclass(frozen=True, eq=False)
class Table:
    """Columns of one length. `table["lat_deg"]` gives a column's values."""

    id: str
    title: str
    columns: tuple[Column, ...]

    def __post_init__(self) -> None:
        if len({len(each.values) for each in self.columns}) > 1:
            raise ValueError(f"the columns of table {self.id} differ in length")

    def __len__(self) -> int:
        return len(self.columns[0].values) if self.columns else 0

    def __contains__(self, id: str) -> bool:
        return any(each.id == id for each in self.columns)

    def __getitem__(self, id: str) -> NDArray[Any]:
        return self.column(id).values

    def column(self, id: str) -> Column:
        for each in self.columns:
            if each.id == id:
                return each
        raise KeyError(f"table {self.id} has no column {id}")

    def take(self, rows: Any) -> "Table":
        """The table of the given rows: indices, a mask or a slice."""
        return replace(self, columns=tuple(each.take(rows) for each in self.columns))

    def to_pandas(self) -> "pandas.DataFrame":
        """A copy, with times in UTC and choices as categories. Units are in `attrs["units"]`."""
        try:
            import pandas
        except ImportError as error:
            raise ImportError("to_pandas() needs pandas: pip install pandas") from error

        def converted(each: Column) -> Any:
            if each.kind == "choice":
                return pandas.Categorical.from_codes(each.values.astype(int), list(each.choices))
            if each.kind == "time":
                return pandas.DatetimeIndex(each.values, tz="UTC")
            return each.values.astype(str) if each.kind == "text" else each.values

        frame = pandas.DataFrame({each.id: converted(each) for each in self.columns}, copy=True)
        frame.attrs["units"] = {e.id: standard_unit(e.unit) for e in self.columns if e.unit}
        frame.attrs["labels"] = {each.id: str(each.label) for each in self.columns}
        return frame

    def to_astropy(self) -> "astropy.table.QTable":
        """A copy, with quantities, UTC `Time`s and choices as ids. What is missing is masked."""
        from astropy.table import QTable

        converted = QTable({each.id: _for_astropy(each) for each in self.columns})
        for each in self.columns:
            converted[each.id].info.description = str(each.label)
        return converted


def _for_astropy(own: Column) -> Any:
    from astropy.table import Column as Whole
    from astropy.table import MaskedColumn
    from astropy.time import Time

    values, missing = own.values, own.missing
    if own.kind == "time":
        known = np.where(missing, np.datetime64("2000-01-01", "us"), values)
        times = Time(known, format="datetime64", scale="utc", precision=6)
        times.format = "isot"
        if missing.any():
            times[missing] = np.ma.masked
        return times
    if own.kind == "choice":
        values = np.array([*own.choices, ""])[values.astype(int)]
    elif own.kind == "text":
        values = values.astype(str)
    unit = standard_unit(own.unit) or None
    return (
        MaskedColumn(values, mask=missing, unit=unit) if missing.any() else Whole(values, unit=unit)
    )


def table(id: str, title: str, columns: Iterable[Column]) -> Table:
    return Table(id, title, tuple(columns))

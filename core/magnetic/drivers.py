"""The indices that drive the external models and the oval: typed in, or tabulated by time."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from core.base.arrays import Floats
from core.base.text import msg
from core.earth.time import utc_text

# These indices describe an interval that starts at their time, so they are not interpolated.
_STEPPED = ("kp", "q")
_HELD_S = 3 * 3600.0
_LONG_GAP_S = 86_400.0


@dataclass(frozen=True, eq=False)
class Drivers:
    """For each driver that a table gives: rising times `tt_s`, and its values at them."""

    series: Mapping[str, tuple[Floats, Floats]] = field(default_factory=dict)
    source: str = ""
    remarks: tuple[str, ...] = ()

    def at(self, key: str, typed: float, tt_s: Floats) -> Floats:
        """The table's values if it has this driver, else the typed one. Its end values hold."""
        if key not in self.series:
            return np.full(len(tt_s), typed)
        known_tt_s, values = self.series[key]
        if key in _STEPPED:
            return values[np.maximum(np.searchsorted(known_tt_s, tt_s, "right") - 1, 0)]
        return np.interp(tt_s, known_tt_s, values)

    def between(self, key: str, typed: float, first_tt_s: float, last_tt_s: float) -> Floats:
        """Values that include the least and the greatest of a span."""
        known_tt_s = self.series[key][0] if key in self.series else np.empty(0)
        inside_tt_s = known_tt_s[(known_tt_s > first_tt_s) & (known_tt_s < last_tt_s)]
        return self.at(key, typed, np.r_[first_tt_s, inside_tt_s, last_tt_s])

    def notes(self, keys: tuple[str, ...], first_tt_s: float, last_tt_s: float) -> list[str]:
        """What the table lacks of these drivers in a span."""
        if not self.source or not keys:
            return []
        notes = list(self.remarks)
        if typed := ", ".join(key for key in keys if key not in self.series):
            text = msg(
                "{file} has no {names}: the typed values are used.", file=self.source, names=typed
            )
            notes.append(text)
        for key in (key for key in keys if key in self.series):
            known_tt_s = self.series[key][0]
            end_tt_s = known_tt_s[-1] + (_HELD_S if key in _STEPPED else 0)
            if first_tt_s < known_tt_s[0] or last_tt_s > end_tt_s:
                text = msg(
                    "{file} gives {name} only from {first} to {last}. Outside that, its nearest "
                    "value is used.",
                    file=self.source,
                    name=key,
                    first=utc_text(known_tt_s[0]),
                    last=utc_text(known_tt_s[-1]),
                )
                notes.append(text)
            gaps = np.diff(known_tt_s) > _LONG_GAP_S
            gaps &= (known_tt_s[1:] > first_tt_s) & (known_tt_s[:-1] < last_tt_s)
            if gaps.any():
                text = msg(
                    "{file} has no {name} for more than a day after {time}. The gap is bridged.",
                    file=self.source,
                    name=key,
                    time=utc_text(known_tt_s[np.argmax(gaps)]),
                )
                notes.append(text)
        return notes

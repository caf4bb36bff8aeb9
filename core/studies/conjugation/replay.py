"""A finished result made live again, to answer for pixels that were not pinned."""

from dataclasses import replace
from typing import Any

import numpy as np

from core.base.progress import Progress
from core.earth.time import tt_of
from core.studies.conjugation.cameras import Stand, scene_of
from core.studies.conjugation.intensity import Intensity
from core.studies.conjugation.pair import Pair
from core.studies.conjugation.settings import Settings
from core.studies.conjugation.tables import pin_layer, pixel_table
from core.studies.geophysics import field_model
from core.studies.result import Result


class Replay:
    """Reads no image and propagates no orbit. A lens's maps must still be on the disk."""

    def __init__(self, result: Result) -> None:
        self.settings: Settings = result.scenario.settings
        self.arrays, channels = result.arrays, result.table("channels")
        self.stands, shapes, images = {}, {}, {}
        for k, role in enumerate(self.settings.channels):
            self.stands[role] = Stand(
                channels["camera"][k],
                tt_of(channels["time"][k]),
                self.arrays[f"{role}_position_itrs_km"],
                self.arrays[f"{role}_axes_itrs"],
            )
            shapes[role] = int(channels["rows"][k]), int(channels["cols"][k])
            if f"{role}_intensity" in self.arrays:
                images[role] = Intensity(
                    self.arrays[f"{role}_intensity"],
                    str(self.arrays[f"{role}_intensity_unit"]),
                    float(channels["min_intensity"][k]),
                    float(np.nan_to_num(channels["max_intensity"][k], nan=np.inf)),
                )
        model, tt_s = field_model(result.scenario.magnetic), tt_of(self.arrays["field_time"][()])
        self.scene = scene_of(result.scenario, self.stands, shapes, model, tt_s)
        self.pair = Pair(self.scene, images)

    def with_pins(self, result: Result, pixels: Any, parameters: Any, progress: Progress) -> Result:
        """The result that a run with these pixels and parameters would give."""
        settings = self.settings.model_copy(update={"pixels": pixels, "parameters": parameters})
        pins = pixel_table(self.pair, settings, progress)
        return replace(
            result,
            scenario=replace(result.scenario, settings=settings),
            tables=(pins, *result.tables[1:]),
            layers=(*result.layers[:-1], pin_layer(pins)),
        )

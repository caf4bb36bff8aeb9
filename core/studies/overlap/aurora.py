"""The oval condition: the centre of the overlap lies in the aurora."""

import numpy as np

from core.base.arrays import Floats
from core.base.table import Column
from core.magnetic import corrected
from core.magnetic.oval import boundaries_deg
from core.magnetic.settings import Magnetic
from core.parameters.evaluation import Evaluator
from core.studies.geophysics import field_model
from core.studies.overlap.settings import Settings


class Aurora:
    def __init__(self, settings: Settings, magnetic: Magnetic) -> None:
        self._model = field_model(magnetic)
        self._outer = 1 if settings.oval == "oval" else 2
        self.evaluator = Evaluator(("cgm_lat_deg", "mlt_h", "oval_zone"), self._model)

    def margin_deg(self, position_itrs_km: Floats, tt_s: Floats) -> Floats:
        """Corrected latitude to the nearer boundary: positive between them."""
        model = self._model
        lat_deg, lon_deg = corrected.corrected_deg(model, position_itrs_km, tt_s)
        mlt_h = corrected.local_time_h(lon_deg, corrected.noon_longitude_deg(model, tt_s))
        edges_deg = boundaries_deg(model.settings.oval, model.drivers, tt_s, mlt_h)
        colatitude_deg = 90 - np.abs(np.nan_to_num(lat_deg))
        return np.minimum(colatitude_deg - edges_deg[0], edges_deg[self._outer] - colatitude_deg)

    def columns(self, position_itrs_km: Floats, tt_s: Floats) -> list[Column]:
        return self.evaluator.at(position_itrs_km, tt_s)

import numpy as np
import pytest
from pyproj import Geod

from core.earth.geodesic import destination_deg


@pytest.mark.parametrize("lat_deg", [-90, -33, 0, 68, 89.9, 90])
@pytest.mark.parametrize("distance_km", [0.1, 1000, 19_000])
def test_a_geodesic_ends_within_a_millimetre_of_that_of_proj(lat_deg, distance_km):
    azimuth_deg, proj = np.arange(0.0, 360, 7.5), Geod(ellps="WGS84")
    lon, lat, _ = proj.fwd(*np.broadcast_arrays(170.0, lat_deg, azimuth_deg, 1e3 * distance_km))
    ours = destination_deg(lat_deg, 170, azimuth_deg, distance_km)
    assert proj.inv(lon, lat, *ours[::-1])[2].max() < 1e-3

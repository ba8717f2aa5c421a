import numpy as np
import pytest
from qgis.core import QgsProcessingException

from support import gis

BENT = [[(0, 0), (30, 0), (30, 30)], [(100, 0), (100, 60)]]


@pytest.mark.parametrize("way", ["chainage", "evenly", "points", "no start row"])
def test_readings_follow_a_bent_line(way):
    columns = {"line": ["a"] * 4, "dv_mv": [None, 1.0, 2.0, 3.0]}
    readings = {
        "chainage": gis.table(**columns, chainage=[0, 20, 40, 60]),
        "evenly": gis.table(**columns),
        "points": gis.reprojected(
            gis.points([(0, 1), (20, -2), (33, 10), (29, 30)], dv_mv=columns["dv_mv"]), "EPSG:4326"
        ),
        "no start row": gis.table(line=["A"] * 3, dv_mv=[1, 2, 3]),
    }[way]
    out = gis.run("readingsalonglines", INPUT=gis.lines(BENT, line=["A", "B"]), READINGS=readings)
    stations = gis.run("adjustnetwork", INPUT=out["OUTPUT"])["OUTPUT"]
    assert gis.places(stations) == pytest.approx(
        np.array([(0, 0), (20, 0), (30, 10), (30, 30)]), abs=1e-4
    )
    assert gis.column(stations, "sp_mv") == pytest.approx([0, 1, 3, 6])


def test_a_chainage_off_the_line_is_named():
    readings = gis.table(line=["A"] * 2, dist=[0, 90], dv=[0, 1])
    with pytest.raises(QgsProcessingException, match="row 2.*60.0 m long"):
        gis.run("readingsalonglines", INPUT=gis.lines(BENT, line=["A", "B"]), READINGS=readings)

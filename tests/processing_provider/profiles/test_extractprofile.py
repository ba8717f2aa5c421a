import pytest
from qgis.core import QgsProcessingException

from support.gis import column, layer, lines, numbers, points, run


def test_a_corridor_along_several_lines(sample):
    stations = points([(1, 1), (9, -2), (11, 6), (5, 9), (-3, 0)], sp_mv=[1, 2, 3, 4, 5])
    drawn = lines([[(0, 0), (10, 0), (10, 10)], [(50, 50), (60, 60)]], name=["a", "b"])
    done = run("extractprofile", INPUT=drawn, STATIONS=stations, WIDTH=7)
    assert numbers(done["OUTPUT"], "dist_m") == pytest.approx([1, 9, 16], abs=0.02)
    assert "“b”: The line meets no data" in done.warned
    with pytest.raises(QgsProcessingException, match="either"):
        run("extractprofile", INPUT=drawn)
    high = run("extractprofile", INPUT=sample["LINE"], RASTER=sample["DEM"], DEM=sample["DEM"])
    assert column(high["OUTPUT"], "elev_m") == column(high["OUTPUT"], "sp_mv")


def test_parts_that_touch_are_one_profile_and_others_are_not():
    drawn = layer(
        "MultiLineString", ["MultiLineString((0 0,10 0),(20 0,10 0),(0 50,20 50))"], name=["a"]
    )
    stations = points([(2, 0), (18, 0), (10, 25), (5, 50)], sp_mv=[1, 2, 3, 4])
    made = run("extractprofile", INPUT=drawn, STATIONS=stations, WIDTH=2)["OUTPUT"]
    assert column(made, "profile") == ["a", "a", "a (2)"]
    assert numbers(made, "dist_m") == pytest.approx([2, 18, 5], abs=0.05)

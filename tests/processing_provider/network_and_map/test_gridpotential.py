import numpy as np
import pytest
from osgeo import gdal
from qgis import core

from support import gis


def sampled(raster, places):
    read = raster.dataProvider().sample
    return np.array([read(core.QgsPointXY(*place), 1)[0] for place in places.tolist()])


@pytest.mark.parametrize(("method", "crs"), [(0, "EPSG:32620"), (1, "EPSG:4326"), (2, "EPSG:3857")])
def test_the_map_passes_through_its_stations(sample, tmp_path, method, crs):
    stations = gis.reprojected(sample["STATIONS"], crs)
    files = {
        "OUTPUT": tmp_path / "a.tif",
        "ERROR": tmp_path / "e.tif",
        "CONTOURS": tmp_path / "c.gpkg",
    }
    out = gis.run("gridpotential", INPUT=stations, METHOD=method, INTERVAL=100, **files)
    misses = sampled(out["OUTPUT"], gis.places(stations)) - gis.numbers(stations, "sp_mv")
    assert np.nanstd(misses) < 4
    assert files["ERROR"].exists() == (method == 1)
    assert out["OUTPUT"].crs().authid() == crs
    renderer = out["OUTPUT"].renderer()
    assert renderer.classificationMin() == -renderer.classificationMax()
    assert renderer.opacity() < 1
    dataset = gdal.Open(str(files["OUTPUT"]))
    assert dataset.GetMetadata("IMAGE_STRUCTURE")["COMPRESSION"] == "DEFLATE"
    assert dataset.GetRasterBand(1).GetNoDataValue() is not None
    assert out["CONTOURS"].labelsEnabled()
    levels = sampled(out["OUTPUT"], gis.places(out["CONTOURS"]))
    assert np.nanmedian(np.abs((levels + 50) % 100 - 50)) < 5


def test_extent_and_cell_size_are_used(sample):
    extent = "559000,560000,1699000,1699500 [EPSG:32620]"
    raster = gis.run("gridpotential", INPUT=sample["STATIONS"], EXTENT=extent, CELL_SIZE=25)[
        "OUTPUT"
    ]
    assert (raster.width(), raster.height(), raster.extent().xMinimum()) == (40, 20, 559000)

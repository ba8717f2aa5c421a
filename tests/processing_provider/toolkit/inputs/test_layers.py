"""A layer is more than its file: its no-data, options, edits, filters and limits count."""

import numpy as np
import pytest
from osgeo import gdal
from qgis import core

from self_potential.processing_provider.toolkit.inputs.geometry import covered
from support import gis
from support.gis import run

LINE = [[(5, 15), (35, 15)]]


def dem(path, values=(10, 20, 0, 40), axes=(0, 10, 0, 30, 0, -10), kind=gdal.GDT_Int16, edit=None):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 4, 3, 1, kind)
    dataset.SetGeoTransform(axes)
    cells = np.tile(np.array(values, float), (3, 1)).tobytes()
    dataset.GetRasterBand(1).WriteRaster(0, 0, 4, 3, cells, buf_type=gdal.GDT_Float64)
    if edit:
        edit(dataset.GetRasterBand(1))
    return str(path)


def heights(layer, line=LINE):
    stations = gis.points(np.linspace(*line[0], 4), sp_mv=[1, 2, 3, 4])
    done = run("extractprofile", INPUT=gis.lines(line), STATIONS=stations, DEM=layer)
    return gis.column(done["OUTPUT"], "elev_m")


@pytest.mark.parametrize("kind", [gdal.GDT_Int16, gdal.GDT_Float32])
def test_no_data_that_the_user_set(tmp_path, kind):
    layer = core.QgsRasterLayer(dem(tmp_path / "dem.tif", kind=kind))
    assert heights(layer) == [10, 20, 0, 40]
    layer.dataProvider().setUserNoDataValue(1, [core.QgsRasterRange(-5, 0)])
    assert heights(layer) == [10, 20, None, 40]


def test_no_data_that_the_user_switched_off(tmp_path):
    layer = core.QgsRasterLayer(dem(tmp_path / "dem.tif", edit=lambda b: b.SetNoDataValue(0)))
    assert heights(layer) == [10, 20, None, 40]
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    assert heights(layer) == [10, 20, 0, 40]


@pytest.mark.parametrize("code", [-9999.9, -3.40282e38])
def test_no_data_that_single_precision_cannot_hold(tmp_path, code):
    path = dem(tmp_path / "dem.tif", (10, 20, code, 40), kind=gdal.GDT_Float32)
    layer = core.QgsRasterLayer(path)
    layer.dataProvider().setUserNoDataValue(1, [core.QgsRasterRange(code, code)])
    gdal.Translate(str(tmp_path / "dem.asc"), path, noData=code)
    assert heights(layer) == heights(tmp_path / "dem.asc") == [10, 20, None, 40]


def test_a_scale_and_a_mask(tmp_path):
    def edit(band):
        band.SetScale(0.5)
        band.CreateMaskBand(gdal.GMF_PER_DATASET)
        band.GetMaskBand().WriteRaster(0, 0, 4, 3, bytes([255, 0, 255, 255] * 3))

    assert heights(dem(tmp_path / "dem.tif", edit=edit)) == [5, None, 0, 20]


def test_open_options(tmp_path):
    path = dem(tmp_path / "dem.tif", axes=(500, 10, 0, 30, 0, -10))
    (tmp_path / "dem.tfw").write_text("10\n0\n0\n-10\n5\n25\n")
    layer = core.QgsRasterLayer(f"{path}|option:GEOREF_SOURCES=WORLDFILE")
    assert heights(layer) == [10, 20, 0, 40]


def test_a_rotated_raster(tmp_path):
    layer = core.QgsRasterLayer(dem(tmp_path / "dem.tif", axes=(0, 8, 6, 0, 6, -8)))
    assert heights(layer, [[(17, -6), (29, 3)]]) == pytest.approx([15, 20, 10, 0], abs=1e-9)


@pytest.fixture(params=["ogr", "delimitedtext"])
def steps(request, tmp_path, qgis_new_project):
    path = tmp_path / "steps.csv"
    path.write_text("chainage,dv_mv,day\n0,,a\n10,1,a\n20,2,a\n30,3,b\n")
    source = str(path) if request.param == "ogr" else f"{path.as_uri()}?type=csv&geomType=none"
    yield core.QgsProject.instance().addMapLayer(core.QgsVectorLayer(source, "s", request.param))
    core.QgsProject.instance().clear()


def placed(readings):
    context = core.QgsProcessingContext()
    context.setProject(core.QgsProject.instance())
    done = run("readingsalonglines", None, context, INPUT=gis.lines(LINE), READINGS=readings)
    return gis.column(done["OUTPUT"], "dv_mv")


def test_a_csv_layer_with_a_filter_or_a_limit(steps):
    assert placed(steps.id()) == [1, 2, 3]
    assert placed(core.QgsProcessingFeatureSourceDefinition(steps.id(), False, 2)) == [1]
    steps.setSubsetString("day = 'a'")
    assert placed(steps) == placed(steps.id()) == [1, 2]


@pytest.mark.parametrize("steps", ["ogr"], indirect=True)
def test_a_csv_layer_with_unsaved_edits(steps):
    steps.startEditing()
    steps.changeAttributeValue(3, 1, "22")
    assert placed(steps) == placed(steps.source()) == [1, 22, 3]
    steps.rollBack()


def test_the_setting_for_invalid_geometries():
    readings = gis.lines([[(0, 0), (9, 0)], [(9, 0), (20, 0)], [(20, 0), (20, 0)]], dv_mv=[1, 2, 0])
    bow_tie, far = "Polygon((-2 -2,11 2,11 -2,-2 2,-2 -2))", "Polygon((50 0,60 0,60 9,50 0))"
    lakes, checks = (
        gis.layer("Polygon", [bow_tie, far]),
        core.QgsFeatureRequest.InvalidGeometryCheck,
    )

    def potentials(check):
        context = core.QgsProcessingContext()
        context.setInvalidGeometryCheck(check)
        done = run("adjustnetwork", None, context, INPUT=readings, EQUIPOTENTIALS=lakes)
        return gis.column(done["OUTPUT"], "sp_mv")

    assert potentials(checks.GeometryNoCheck) == pytest.approx([0, 0, 2])
    assert potentials(checks.GeometrySkipInvalid) == pytest.approx([0, 1, 3])
    with pytest.raises(core.QgsProcessingException, match="invalid geometry") as error:
        potentials(checks.GeometryAbortOnInvalid)
    assert "Traceback" not in str(error.value)


@pytest.mark.parametrize(
    ("outline", "inside"),
    [
        ("PolygonZM((0 0 1 1,9 0 1 1,9 9 1 1,0 9 1 1,0 0 1 1))", [0, 1, 2, 3]),
        ("Polygon((0 0,9 0,9 9,0 9,0 0),(3 3,6 3,6 6,3 6,3 3))", [0, 1, 3]),
        ("CurvePolygon(CircularString(1 5,9 5,1 5))", [2, 3]),
    ],
)
def test_a_polygon_covers_its_edge_and_not_its_holes(outline, inside):
    points = np.array([(0, 0), (9, 4), (5, 5), (2, 5), (9.001, 4)], float)
    assert covered(core.QgsGeometry.fromWkt(outline), points).tolist() == inside

"""Rows that are put straight into a GeoPackage, against QGIS's own writer."""

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis import core
from qgis.PyQt.QtCore import QDate

from support import gis, stored
from support.gis import run

TABLES = "gpkg_geometry_columns gpkg_ogr_contents gpkg_extensions".split()


def readings(fields, count, shapes):
    layer = core.QgsVectorLayer(
        f"LineString?crs=EPSG:32620&{fields}&field=dv_mv:double", "", "memory"
    )
    values = [7, 'l\'Etna "é"', 2**40, True, QDate(2024, 2, 13)][: len(layer.fields()) - 1]
    features = [core.QgsFeature(layer.fields()) for _ in range(count)]
    for n, feature in enumerate(features):
        feature.setAttributes([*(values if n % 3 else [None] * len(values)), n / 7])
        shape = shapes.get(n, f"LineString({n} {n % 5},{n + 1} {(n + 1) % 5})")
        feature.setGeometry(core.QgsGeometry.fromWkt(shape))
    layer.dataProvider().addFeatures(features)
    return layer


PLAIN = 'field=fid:integer&field=a "b":string&field=big:long&field=tick:boolean'


@pytest.mark.parametrize(
    ("fields", "count", "shapes"),
    [
        (PLAIN, 20_100, {}),
        (PLAIN, 9, {2: "", 3: "LineString EMPTY", 4: "LineString(4 4,-3 70,5 0)"}),
        (f"{PLAIN}&field=day:date", 9, {}),
    ],
)
def test_the_file_is_what_qgis_would_write(tmp_path, fields, count, shapes):
    ours, theirs = (tmp_path / side / "r.gpkg" for side in ("ours", "theirs"))
    given = {"INPUT": readings(fields, count, shapes), "PASS_THROUGH": True}
    for path in (ours, theirs):
        path.parent.mkdir()
    run("correctdrift", **given, OUTPUT=ours)
    plain = run(
        "native:deletecolumn",
        INPUT=run("correctdrift", **given)["OUTPUT"],
        COLUMN=["fid"],
        OUTPUT=theirs,
    )
    assert plain["OUTPUT"].featureCount() == count
    found, expected = (stored.rows(path, "r") for path in (ours, theirs))
    for row in found + expected:  # QGIS writes an empty line where there is no geometry.
        row["geometry"] = row["geometry"].replace("LINESTRING EMPTY", "None")
    assert found == expected
    for query in (
        *(f"SELECT * FROM {table} ORDER BY 1" for table in TABLES),
        "SELECT table_name, min_x, min_y, max_x, max_y, srs_id FROM gpkg_contents",
        "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = 'r' ORDER BY 1",
    ):
        found = [row for row in stored.sql(ours, query) if row[0] != "layer_styles"]
        assert found == stored.sql(theirs, query)
    assert stored.sql(ours, "SELECT rtreecheck('rtree_r_geom')") == [("ok",)]
    for box in ("1", "maxx >= 3.5 AND minx <= 6.5 AND maxy >= 3.5"):
        query = f"SELECT * FROM rtree_r_geom WHERE {box} ORDER BY id"
        np.testing.assert_allclose(stored.sql(ours, query), stored.sql(theirs, query), 1e-6)


def test_the_file_is_valid_and_can_be_edited(tmp_path, sample):
    validator = pytest.importorskip("osgeo_utils.samples.validate_gpkg")
    path = tmp_path / "s.gpkg"
    run("adjustnetwork", INPUT=sample["MEASUREMENTS"], OUTPUT=path)
    gis.close_layers(tmp_path)
    validator.check(str(path))
    dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
    layer = dataset.GetLayerByName("s")
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (1 2)"))
    assert not layer.CreateFeature(feature)
    layer.SetSpatialFilterRect(0, 0, 5, 5)
    assert [row.GetFID() for row in layer] == [len(sample["STATIONS"]) + 1]

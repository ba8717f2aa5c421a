"""Every algorithm that reads terrain rejects false elevations, and accepts real ones."""

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis import core

from support import cases, gis, shared
from support.gis import run

TEMP, CORNER = "TEMPORARY_OUTPUT", np.array([560_000, 1_700_000])
GRID = np.mgrid[0:201:25, 0:201:25].reshape(2, -1).T
NAMES = [f"S{n}" for n in range(len(GRID))]
X = np.arange(0.0, 201, 5)
POLE = -100 / np.pi * 3 * -np.log(np.hypot(X - 90, 20))
EAST, NORTH = np.meshgrid(np.arange(-395.0, 600, 10), np.arange(595.0, -400, -10))
LINE = [np.add(CORNER, [(0, 100), (200, 100)])]


def hillside(x):
    return 800 + 0.1 * x


def dem(folder, height, unit="", crs="EPSG:32620"):
    path, known = str(folder / "dem.tif"), osr.SpatialReference()
    dataset = gdal.GetDriverByName("GTiff").Create(path, *height.shape[::-1], 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((CORNER[0] - 400.0, 10, 0, CORNER[1] + 600.0, 0, -10))
    known.SetFromUserInput(crs)
    dataset.SetProjection(known.ExportToWkt())
    if unit:
        dataset.GetRasterBand(1).SetUnitType(unit)
    dataset.GetRasterBand(1).WriteRaster(0, 0, *height.shape[::-1], height.astype("f4").tobytes())
    return path


def stations(height=None, crs="EPSG:32620", **more):
    """The potential falls by 2 mV for each metre of `height`."""
    height = hillside(GRID[:, 0]) if height is None else height
    return gis.points(GRID + CORNER, crs, station=NAMES, sp_mv=-2.0 * height, **more)


@pytest.mark.parametrize(
    "outside",
    [pytest.param(EAST < -15, marks=pytest.mark.slow), np.hypot(EAST - 100, NORTH - 100) > 170],
)
def test_zeros_beside_the_survey_leave_one_pole(tmp_path, outside):
    offset = np.c_[GRID - [90, 110], np.full(len(GRID), 45)]
    value = -300 * 100 / (2 * np.pi * np.linalg.norm(offset, axis=1))
    clipped = dem(tmp_path, np.where(outside, 0, 800.0))
    layer = gis.points(GRID + CORNER, sp_mv=value)
    done = run("invertvolume", INPUT=layer, DEM=clipped, SOURCES=TEMP, CELL_SIZE=20)
    assert gis.column(done["SOURCES"], "kind") == ["pole"]
    assert gis.numbers(done["SOURCES"], "depth_m") == pytest.approx([45], rel=0.05)
    assert "zeros were taken as no data" in done.warned


def test_stations_with_no_elevations_on_the_zeros_are_named(tmp_path):
    clipped = dem(tmp_path, np.where(EAST < 40, 0, hillside(EAST)))
    with pytest.raises(core.QgsProcessingException, match="no data under 18 stations: S0, S1"):
        run("invertvolume", INPUT=stations(), DEM=clipped)
    done = run("removetrend", INPUT=stations(), DEM=clipped)
    assert done["GRADIENT"] == pytest.approx(-2, abs=1e-3)
    assert "This affects: S0, S1" in done.warned


def test_stations_decide_whether_a_wall_is_a_sea_cliff(tmp_path):
    for top, foot, is_real in ((300, 0.4, True), (50, 50, False)):
        path = dem(tmp_path, np.where(EAST < 40, 0, top + 0.1 * EAST))
        height = np.where(GRID[:, 0] < 40, foot, top + 0.1 * GRID[:, 0])
        done = run("removetrend", INPUT=stations(height, elev_m=height), DEM=path)
        assert ("zeros" not in done.warned) == is_real


@pytest.mark.parametrize(
    "code",
    [
        0,
        9999,
        pytest.param(-999, marks=pytest.mark.slow),
        pytest.param(32767, marks=pytest.mark.slow),
        3000,
    ],
)
def test_a_false_cell_of_a_dem_does_not_reach_a_profile(tmp_path, code):
    height = hillside(EAST)
    height[49:51, 49:51] = code
    done = run(
        "extractprofile", INPUT=gis.lines(LINE), STATIONS=stations(), DEM=dem(tmp_path, height)
    )
    found = gis.numbers(done["OUTPUT"], "elev_m")
    assert np.nanmax(np.abs(found - hillside(gis.numbers(done["OUTPUT"], "dist_m")))) < 0.01
    assert "1 at 100 m" in done.warned


@pytest.mark.parametrize(
    "terrain",
    [
        pytest.param(lambda x: np.maximum(0.1 * (x - 60), 0), marks=pytest.mark.slow),
        lambda x: np.where(x > 60, 50 + 0.05 * x, 0),
        pytest.param(lambda x: -400 + 0.1 * x, marks=pytest.mark.slow),
        lambda x: 500 + 150.0 * (x > 110) + 0.01 * x,
        pytest.param(lambda x: np.clip(18 - 0.4 * np.abs(x - 100), 0, 15), marks=pytest.mark.slow),
    ],
)
def test_real_terrain_gives_no_warning(tmp_path, terrain):
    path, height = dem(tmp_path, terrain(EAST)), terrain(GRID[:, 0])
    assert not run("removetrend", INPUT=stations(height), DEM=path).warned
    assert not run("removetrend", INPUT=stations(height, elev_m=height)).warned
    profile = gis.table(dist_m=X, sp_mv=POLE, elev_m=terrain(X))
    assert not run("forwardflow", INPUT=profile, HEAD_DROP=1, FLOW=0).warned.replace(
        "The water flows uphill. Check the zones and the sign of the coupling.", ""
    )


def test_a_volcano_gives_no_warning():
    rows = shared.columns("tongariro/stations.csv", "easting", "northing", "elev_m", "sp_mv")
    layer = gis.points(rows[:2].T, "EPSG:2193", elev_m=rows[2], sp_mv=rows[3])
    assert not run("removetrend", INPUT=layer, DEM=shared.data("tongariro/dem.tif")).warned


@pytest.mark.parametrize("code", [0, pytest.param(9999, marks=pytest.mark.slow)])
def test_a_false_station_elevation_does_not_change_a_section(code):
    height = np.where(X == 100, code, 45.0)
    layers = [
        gis.table(station=NAMES[: len(X)], dist_m=X, sp_mv=POLE, elev_m=z)
        for z in (height, 45 + 0 * X)
    ]
    wrong, right = (run("invertsources", INPUT=layer, METHOD=1) for layer in layers)
    assert "were not used: S20." in wrong.warned
    for field in ("source_mam", "elev_m"):
        assert gis.numbers(wrong["OUTPUT"], field) == pytest.approx(
            gis.numbers(right["OUTPUT"], field)
        )


def test_a_code_in_z_is_not_drawn_as_a_cliff(tmp_path):
    height = np.where((X > 80) & (X < 120), -9999, hillside(X))
    layer = gis.layer("PointZ", [f"PointZ({x} 0 {z})" for x, z in zip(X, height)], sp_mv=POLE)
    assert "no-data codes" in run("plotprofiles", INPUT=layer, OUTPUT=tmp_path / "p.png").warned
    done = run("extractprofile", INPUT=gis.lines([[(0, 0), (200, 0)]]), STATIONS=layer)
    assert (np.isnan(gis.numbers(done["OUTPUT"], "elev_m")) == (height < 0)).all()


def test_a_whole_line_at_zero_is_named(tmp_path):
    height = np.where(GRID[:, 0] == 200, 0, hillside(GRID[:, 1]))
    layer = stations(line=GRID[:, 0], elev_m=height)
    assert (
        "not used: S72, S73" in run("plotprofiles", INPUT=layer, OUTPUT=tmp_path / "p.png").warned
    )


def test_a_false_elevation_in_a_resistivity_section_is_named():
    x, z = (a.ravel() for a in np.meshgrid(X[::4], [798.0, 790, 770, 745]))
    z[5] = 9999
    done = run(
        "forwardflow",
        INPUT=gis.table(dist_m=X, elev_m=800 + 0 * X),
        RESISTIVITY_SECTION=gis.table(dist_m=x, elev_m=z, rho_ohmm=100 + 0 * x),
    )
    assert "rest of the model, and were not used: feature 6" in done.warned


def test_the_case_of_a_dem_in_feet():
    (case,) = [
        case for case in cases.load(cases.FOLDER / "exports") if case["name"] == "dem-in-feet"
    ]
    assert cases.check(case) == "held"


@pytest.mark.parametrize(
    ("unit", "crs", "size"),
    [
        ("ft", "EPSG:32620", 0.3048),
        ("Foot_US", "EPSG:32620", 1200 / 3937),
        ("cm", "EPSG:32620", 0.01),
        ("metre", "EPSG:32620", 1),
        ("", "EPSG:32620+8228", 0.3048),
    ],
)
def test_a_stated_unit_is_converted(tmp_path, unit, crs, size):
    height = hillside(EAST) - 700
    done = run("removetrend", INPUT=stations(), DEM=dem(tmp_path, height / size, unit, crs))
    assert gis.numbers(done["OUTPUT"], "elev_m") == pytest.approx(hillside(GRID[:, 0]) - 700)
    assert not done.warned


@pytest.mark.parametrize("datum", [0, 700])
def test_feet_are_recognised_from_the_stations(tmp_path, datum):
    layer = stations(elev_m=hillside(GRID[:, 0]) - datum)
    done = run("removetrend", INPUT=layer, DEM=dem(tmp_path, hillside(EAST) / 0.3048))
    assert done["GRADIENT"] == pytest.approx(-2, abs=1e-3)
    assert "taken to be in feet" in done.warned


def test_a_local_datum_is_not_taken_for_feet(tmp_path):
    layer = stations(elev_m=hillside(GRID[:, 0]) - 563)
    done = run("removetrend", INPUT=layer, DEM=dem(tmp_path, hillside(EAST)))
    assert (done["GRADIENT"], done.warned) == (pytest.approx(-2, abs=1e-3), "")


def test_z_in_a_crs_whose_vertical_part_is_in_feet():
    height = hillside(GRID[:, 0])
    shapes = [f"PointZ({x} {y} {z / 0.3048})" for (x, y), z in zip(GRID + CORNER, height)]
    done = run("removetrend", INPUT=gis.layer("PointZ", shapes, "EPSG:8716", sp_mv=-2 * height))
    assert (done["GRADIENT"], done.warned) == (pytest.approx(-2, abs=1e-3), "")


def test_z_in_a_file_whose_compound_crs_has_no_code(tmp_path):
    crs = osr.SpatialReference()
    crs.SetFromUserInput("EPSG:32620+8228")
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(tmp_path / "z.gpkg"))
    layer = dataset.CreateLayer("stations", crs, ogr.wkbPoint25D)
    layer.CreateField(ogr.FieldDefn("sp_mv", ogr.OFTReal))
    for (x, y), z in zip(GRID[::4] + CORNER, hillside(GRID[::4, 0])):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT Z({x} {y} {z / 0.3048})"))
        feature["sp_mv"] = float(-2 * z)
        layer.CreateFeature(feature)
    dataset = None
    assert run("removetrend", INPUT=tmp_path / "z.gpkg")["GRADIENT"] == pytest.approx(-2, abs=1e-3)

"""Lengths and places, on a local grid, in odd units and across the antimeridian."""

import numpy as np
import pytest
from pyproj import Geod
from qgis import core

from support import gis
from support.gis import run
from support.shared import ROOT

CORNERS = np.array([(0, 0), (60, 0), (60, 60), (0, 60)])


def ring(corners, crs):
    return gis.lines(np.stack([corners, np.roll(corners, -1, 0)], 1), crs, dv_mv=[3, 4, -2, -5])


def loop_length(readings):
    return gis.column(run("adjustnetwork", INPUT=readings, LOOPS="memory:")["LOOPS"], "length_m")[0]


@pytest.mark.parametrize("origin", [pytest.param(0, marks=pytest.mark.slow), 1000])
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "tab", "sqlite"])
def test_local_metres_with_no_crs(tmp_path, suffix, origin):
    path = tmp_path / f"readings.{suffix}"
    run("correctdrift", INPUT=ring(CORNERS + origin, ""), PASS_THROUGH=True, OUTPUT=path)
    assert loop_length(path) == pytest.approx(240)
    stations = run("adjustnetwork", INPUT=path, OUTPUT=tmp_path / "s.gpkg")["OUTPUT"]
    raster = run("gridpotential", INPUT=stations, CELL_SIZE=2)["OUTPUT"]
    assert raster.rasterUnitsPerPixelX() == pytest.approx(2)
    assert not raster.crs().isGeographic()


def test_local_metres_as_format_1_and_qgis_itself_save_them(tmp_path):
    assert loop_length(ROOT / "tests/formats/1/local_loop.gpkg") == pytest.approx(240)
    run("native:savefeatures", INPUT=ring(CORNERS + 1000, ""), OUTPUT=tmp_path / "a.gpkg")
    assert loop_length(tmp_path / "a.gpkg") == pytest.approx(240)


def test_metres_called_degrees_and_degrees_called_nothing(tmp_path):
    with pytest.raises(core.QgsProcessingException, match="60, 60 do not fit the CRS EPSG:4326"):
        loop_length(ring(CORNERS, "EPSG:4326"))
    with pytest.raises(core.QgsProcessingException, match="only longitudes and latitudes"):
        run("adjustnetwork", INPUT=ring(CORNERS, ""), OUTPUT=tmp_path / "s.kml")
    unlabelled = ring(CORNERS * 1e-5 + (14.9, 37.7), "")
    assert "look like degrees" in run("adjustnetwork", INPUT=unlabelled, SNAP_TOLERANCE=0).warned


@pytest.mark.parametrize(
    ("crs", "longitude", "latitude"),
    [
        ("EPSG:27572", 2.96, 45.77),  # Metres, from grads.
        ("EPSG:27572", 9.1, 38.0),  # Far from its zone, where the scale is not true.
        ("EPSG:4807", 2.96, 45.77),  # Grads.
        ("EPSG:2314", -61.3, 10.4),  # Clarke's feet.
        ("EPSG:30200", -61.3, 10.4),  # Links.
        ("EPSG:3857", 179.999, -16.8),
        ("EPSG:4326", 179.999, -16.8),
    ],
)
def test_a_kilometre_is_a_kilometre(crs, longitude, latitude):
    geod, corners = Geod(ellps="WGS84"), [(longitude, latitude)]
    for bearing in (90, 0, 270):
        corners.append(geod.fwd(*corners[-1], bearing, 250)[:2])
    readings = gis.reprojected(ring(np.array(corners), "EPSG:4326"), crs)
    assert loop_length(readings) == pytest.approx(1000, rel=1e-3)


def taveuni(east, north):
    """Longitudes from −180 to 180, for metres from a point on the antimeridian."""
    longitude = (np.asarray(east) / 106_600) % 360 - 180
    return np.c_[longitude, -16.8 + np.asarray(north) / 110_670]


@pytest.fixture(params=["EPSG:4326", "EPSG:3857"])
def across(request):
    east, north = np.mgrid[-475:500:50, -200:201:50].reshape(2, -1)
    stations = gis.points(taveuni(east, north), "EPSG:4326", sp_mv=east / 10 + north / 20)
    return gis.reprojected(stations, request.param)


@pytest.mark.parametrize(
    "extent",
    [pytest.param(None, marks=pytest.mark.slow), "179.996,180.004,-16.8015,-16.7985 [EPSG:4326]"],
)
def test_a_map_across_the_antimeridian(across, extent):
    raster = run("gridpotential", INPUT=across, EXTENT=extent)["OUTPUT"]
    assert raster.width() < 500
    line = gis.lines([taveuni([-400, 400], [0, 0])], "EPSG:4326")
    profile = run("extractprofile", INPUT=line, RASTER=raster, SPACING=99)["OUTPUT"]
    east = np.arange(-400, 400, 99)
    assert gis.numbers(profile, "sp_mv") == pytest.approx(east / 10, abs=0.1)
    assert gis.places(profile) == pytest.approx(taveuni(east, 0 * east), abs=1e-5)
    section = run("forwardflow", INPUT=profile, HEAD_DROP=1, SECTION="TEMPORARY_OUTPUT")["SECTION"]
    assert section.extent().width() == pytest.approx(792 / 106_600, rel=0.01)


def test_an_area_across_the_antimeridian(across):
    outline = ",".join(
        f"{x} {y}" for x, y in taveuni([-99, 99, 99, -99, -99], [-99, -99, 99, 99, -99])
    )
    area = gis.layer("Polygon", [f"Polygon(({outline}))"], "EPSG:4326")
    done = run("removetrend", INPUT=across, TREND=1, FIT_AREA=area)
    assert done["GRADIENT"] == pytest.approx(np.hypot(0.1, 0.05), rel=1e-3)
    assert "at the 12 fitted stations" in done.said


def test_a_station_is_placed_between_neighbours_across_the_antimeridian(tmp_path):
    rows = ["station,lon,lat,dv_mv", "1,179.9997,-16.8,", "2,,,4", "3,-179.9999,-16.8,5"]
    (tmp_path / "book.csv").write_text("\n".join(rows))
    readings = run("importreadings", INPUT=tmp_path / "book.csv")["OUTPUT"]
    assert gis.places(readings)[:, 0] == pytest.approx(
        [179.9997, 179.9999, 179.9999, -179.9999], abs=1e-9
    )


def test_a_section_whose_coordinates_are_in_feet(tmp_path):
    rows = [f"{1e6 + 100 * n},{2e5},{z},50" for n in range(11) for z in (1, 5, 9)]
    (tmp_path / "rho.csv").write_text("\n".join(["x,y,depth,rho", *rows]))
    cells = run("importsection", INPUT=tmp_path / "rho.csv", CRS="EPSG:2263")["OUTPUT"]
    assert gis.numbers(cells, "dist_m").max() == pytest.approx(304.8, abs=0.01)

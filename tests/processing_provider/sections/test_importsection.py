import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from support import shared
from support.gis import column, lines, numbers, pixels, places, points, reprojected, run


def test_a_line_or_a_crs_places_an_imported_section(tmp_path):
    line = lines([[(5e5, 1e6), (5e5, 1e6 + 200)]])
    blocks = run(
        "importsection",
        INPUT=shared.data("sections/Profil1.mod"),
        LINE=line,
        SECTION=tmp_path / "s.tif",
    )
    assert places(blocks["OUTPUT"])[1] == pytest.approx([5e5, 1e6 + 2])
    assert column(blocks["OUTPUT"], "elev_m")[1] is None
    assert pixels(blocks["SECTION"])[1].max() == pytest.approx(
        numbers(blocks["OUTPUT"], "rho_ohmm").max()
    )
    mesh = run("importsection", INPUT=shared.data("sections/Profil1.vtk"), CRS="EPSG:25832")
    assert places(mesh["OUTPUT"])[0] == pytest.approx([356931, 5686395.15], abs=0.02)


def test_cells_round_a_hairpin_keep_their_places_and_sensitivities(tmp_path):
    stops = [(5e5 + x, 1e6 + y) for x, y in [(0, 0), (20, 0), (40, 0), (40, 9), (20, 9), (0, 9)]]
    rows = [f"{x},{y},{depth},50,{1 / depth}" for x, y in stops for depth in (2, 4)]
    (tmp_path / "m.csv").write_text("\n".join(["Easting,Northing,Depth,Rho,Coverage", *rows]))
    result = run(
        "importsection", INPUT=tmp_path / "m.csv", CRS="EPSG:32631", SECTION=tmp_path / "s.tif"
    )
    cells = result["OUTPUT"]
    assert places(cells)[::2] == pytest.approx(np.array(stops), abs=1e-3)
    assert numbers(cells, "dist_m")[::2] == pytest.approx([0, 20, 40, 49, 69, 89], abs=0.1)
    assert numbers(cells, "sensitiv").tolist() == [0.5, 0.25] * 6
    grid = gdal.Open(result["SECTION"].source())
    assert grid.GetRasterBand(2).GetDescription() == "sensitiv"


SOUNDINGS = np.c_[1_832_400 + 30.0 * np.arange(6), 5_668_200 + 40.0 * np.arange(6)]
SOUNDING_DISTANCES = 50.0 * np.arange(6)


def sounding_file(folder, headings, positions):
    rows = [f"{position},{depth},{40 + depth}" for position in positions for depth in (2, 4)]
    path = folder / "soundings.csv"
    path.write_text("\n".join([f"{headings},Depth (m),Resistivity (ohm-m)", *rows]))
    return path


@pytest.mark.parametrize(
    ("headings", "form"),
    [
        ("UTMX,UTMY", "{x},{y}"),
        ("UTMY,UTMX", "{y},{x}"),
        ("X,Y", "{y},{x}"),
        ("Distance,UTMX,UTMY", "{distance},{x},{y}"),
        ("Latitude,Longitude", "{latitude:.8f},{longitude:.8f}"),
        ("X,Latitude,Longitude", "{distance},{latitude:.8f},{longitude:.8f}"),
    ],
)
def test_coordinates_are_found_as_those_of_stations_are(tmp_path, headings, form):
    degrees = places(reprojected(points(SOUNDINGS, crs="EPSG:2193"), "EPSG:4326"))
    positions = [
        form.format(x=x, y=y, longitude=longitude, latitude=latitude, distance=distance)
        for (x, y), (longitude, latitude), distance in zip(SOUNDINGS, degrees, SOUNDING_DISTANCES)
    ]
    path = sounding_file(tmp_path, headings, positions)
    cells = run("importsection", INPUT=path, CRS="EPSG:2193")["OUTPUT"]
    assert places(cells)[::2] == pytest.approx(SOUNDINGS, abs=0.01)
    assert numbers(cells, "dist_m")[::2] == pytest.approx(SOUNDING_DISTANCES, abs=0.2)


def test_degrees_need_no_crs(tmp_path):
    degrees = places(reprojected(points(SOUNDINGS, crs="EPSG:2193"), "EPSG:4326"))
    path = sounding_file(tmp_path, "Lon,Lat", [f"{x:.8f},{y:.8f}" for x, y in degrees])
    cells = run("importsection", INPUT=path)["OUTPUT"]
    assert cells.crs().authid() == "EPSG:4326"
    assert places(cells)[::2] == pytest.approx(degrees, abs=1e-7)
    assert numbers(cells, "dist_m")[::2] == pytest.approx(SOUNDING_DISTANCES, abs=0.2)


def test_the_advice_for_unrecognised_coordinates_works(tmp_path):
    path = sounding_file(tmp_path, "Foo,Bar", [f"{x},{y}" for x, y in SOUNDINGS - SOUNDINGS[0] + 7])
    with pytest.raises(QgsProcessingException, match="DISTANCE_COLUMN.*X_COLUMN and Y_COLUMN"):
        run("importsection", INPUT=path)
    cells = run("importsection", INPUT=path, X_COLUMN="Foo", Y_COLUMN="Bar")["OUTPUT"]
    assert numbers(cells, "dist_m")[::2] == pytest.approx(SOUNDING_DISTANCES)


def test_faulty_coordinates_beside_distances_do_not_stop_the_import(tmp_path):
    positions = [f"{distance},175.5,{139 + distance / 1e5:.5f}" for distance in SOUNDING_DISTANCES]
    done = run("importsection", INPUT=sounding_file(tmp_path, "Distance,Lon,Lat", positions))
    assert numbers(done["OUTPUT"], "dist_m")[::2] == pytest.approx(SOUNDING_DISTANCES)
    assert "The map coordinates were not used" in done.warned


def test_a_volume_finds_the_same_coordinates(tmp_path):
    grid = np.array([(x, y) for x in SOUNDINGS[:, 0] for y in SOUNDINGS[:, 1]])
    path = sounding_file(tmp_path, "UTMX,UTMY", [f"{x},{y}" for x, y in grid])
    cells = run("importvolume", INPUT=path, CRS="EPSG:2193")["OUTPUT"]
    assert places(cells)[::2] == pytest.approx(grid)

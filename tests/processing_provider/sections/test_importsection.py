import numpy as np
import pytest
from osgeo import gdal

from support import shared
from support.gis import column, lines, numbers, pixels, places, run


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

"""Whatever the importers of models judge for themselves can be stated instead."""

from itertools import product

import numpy as np
import pytest
from osgeo import gdal

from support import cases
from support.gis import Log, lines, numbers, places, run

CASES = {case["name"]: case for case in cases.load(cases.FOLDER / "exports")}
X, Y, DEPTH = np.array(list(product((0, 30, 60), (0, 40), (10, 20))), float).T
RHO = 100 + X + DEPTH


def saved(folder, heading, *columns):
    np.savetxt(folder / "m.csv", np.transpose(columns), "%.10g", ",", header=heading, comments="")
    return folder / "m.csv"


@pytest.mark.parametrize("name", ["crtomo-magnitudes", "res2dinv-inv"])
def test_the_results_of_inversion_programs(name):
    assert cases.check(CASES[name]) == "held"


@pytest.mark.parametrize("algorithm", ["importsection", "importvolume"])
def test_every_column_and_unit_can_be_stated(tmp_path, algorithm):
    east, north = (0.6 * X, 0.8 * X) if algorithm == "importsection" else (X, Y)
    columns = east / 1000, north / 1000, 900 + X, DEPTH, np.log(RHO), 1 / DEPTH
    names = zip("X Y GROUND DEPTH RESISTIVITY SENSITIVITY".split(), "c1 c2 c3 c4 c5 c6".split())
    settings = {f"{role}_COLUMN": name for role, name in names}
    if algorithm == "importvolume":
        del settings["SENSITIVITY_COLUMN"]
    path = saved(tmp_path, "c1,c2,c3,c4,c5,c6", *columns)
    result = run(algorithm, INPUT=path, QUANTITY=6, HORIZONTAL_UNIT=3, VERTICAL_UNIT=2, **settings)
    cells = result["OUTPUT"]
    assert numbers(cells, "rho_ohmm") == pytest.approx(RHO)
    assert numbers(cells, "depth_m") == pytest.approx(0.3048 * DEPTH)
    assert numbers(cells, "elev_m") == pytest.approx(0.3048 * (900 + X - DEPTH))
    if algorithm == "importsection":
        assert numbers(cells, "dist_m") == pytest.approx(X)
        assert numbers(cells, "sensitiv") == pytest.approx(1 / DEPTH)
    else:
        assert places(cells) == pytest.approx(np.c_[X, Y])


def test_the_bands_of_a_grid_can_be_named(tmp_path):
    grid = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "m.tif"), 2, 2, 2, gdal.GDT_Float32)
    grid.SetGeoTransform((0, 1, 0, 100, 0, -1))
    grid.GetRasterBand(1).Fill(30)
    grid.GetRasterBand(2).Fill(400)
    grid = None
    settings = {"RESISTIVITY_COLUMN": "2", "SENSITIVITY_COLUMN": "1"}
    cells = run("importsection", INPUT=tmp_path / "m.tif", **settings)["OUTPUT"]
    assert (numbers(cells, "rho_ohmm")[0], numbers(cells, "sensitiv")[0]) == (400, 30)


def test_a_dash_says_that_no_column_is_the_ground(tmp_path):
    path = saved(tmp_path, "distance,z,depth,rho", X + Y, 900 + 0 * X, DEPTH, RHO)
    cells = run("importsection", INPUT=path, GROUND_COLUMN="-")["OUTPUT"]
    assert (numbers(cells, "elev_m") == 900).all()


def test_a_drawn_route_orders_soundings_that_coordinates_cannot(tmp_path):
    route = np.array([(x, y) for y in (0, 10, 20) for x in (0, 10, 20)[:: -1 if y == 10 else 1]])
    east, north = np.repeat(route + np.array([5e5, 1e6]), 2, axis=0).T
    path = saved(tmp_path, "Easting,Northing,Depth,Rho", east, north, [1, 3] * 9, [50] * 18)
    log = Log()
    line = lines([list(zip(east[::2], north[::2]))])
    cells = run("importsection", log, INPUT=path, LINE=line)["OUTPUT"]
    assert numbers(cells, "dist_m")[::2] == pytest.approx(np.arange(0, 90, 10), abs=1e-6)
    assert not log.warnings

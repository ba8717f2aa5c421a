import numpy as np
import pytest
from osgeo import gdal

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.formats.resistivity.section.read import Vertical, read_section
from support import shared

X, DEPTH = (v.ravel() for v in np.meshgrid([1.0, 3, 5], [0.5, 2]))
RHO = np.array([10.0, 20, 30, 40, 50, 60])


def real(name):
    return read_section(shared.data(f"sections/{name}"))


def test_res2dinv_is_read_by_elevation():
    model = real("p3_DipolDipol_S-N.xyz")
    assert len(model.distance) == 342
    assert (model.distance[0], model.elevation[0], model.depth[0], model.resistivity[0]) == (
        3,
        518.66,
        0.34,
        98.83,
    )


def test_the_two_exports_of_r2_agree():
    table, mesh = real("f001_res.dat"), real("f001_res.vtk")
    for name in ("distance", "elevation", "resistivity"):
        assert getattr(mesh, name) == pytest.approx(getattr(table, name), rel=1e-4, abs=1e-3)
    assert np.median(np.abs(table.depth - mesh.depth)) < 0.5


def test_blocks_agree_with_their_mesh_in_map_coordinates():
    blocks, mesh = real("Profil1.mod"), real("Profil1.vtk")
    assert blocks.elevation is None
    assert mesh.distance - 4 == pytest.approx(blocks.distance, abs=0.01)
    for name in ("depth", "area", "resistivity"):
        assert getattr(mesh, name) == pytest.approx(getattr(blocks, name), rel=1e-3)


@pytest.mark.parametrize(
    ("heading", "columns"),
    [
        ("Distance,Depth,Resistivity", (X, DEPTH, RHO)),
        ("Widerstand,Tiefe,X", (RHO, -DEPTH, X)),
        ("x,z,rho", (X, DEPTH, RHO)),
        ("x,y,z,rho", (X, 0 * X, DEPTH, RHO)),
        ("dist (km),depth (m),log10 resistivity", (X / 1000, DEPTH, np.log10(RHO))),
        ("Easting,Northing,Depth,Res (ohm.m)", (5e5 + 0.6 * X, 1e6 - 0.8 * X, DEPTH, RHO)),
        ("", (X, DEPTH, RHO)),
    ],
)
def test_plain_tables(tmp_path, heading, columns):
    np.savetxt(tmp_path / "m.csv", np.transpose(columns), "%.9f", ",", header=heading, comments="")
    model = read_section(tmp_path / "m.csv")
    assert np.c_[
        model.distance - model.distance[0], model.depth, model.resistivity
    ] == pytest.approx(np.c_[X - 1, DEPTH, RHO])


def test_the_vertical_can_be_stated(tmp_path):
    np.savetxt(tmp_path / "m.txt", np.c_[X, DEPTH, RHO])
    assert "VERTICAL" in read_section(tmp_path / "m.txt").warnings[0]
    assert read_section(tmp_path / "m.txt", vertical=Vertical.ELEVATION).elevation == pytest.approx(
        DEPTH
    )


def test_a_grid_with_a_blank(tmp_path):
    head = "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 96\ncellsize 2\nNODATA_value -9\n"
    (tmp_path / "m.asc").write_text(head + "-9 20\n30 40\n")
    model = read_section(tmp_path / "m.asc")
    assert np.c_[model.distance, model.elevation, model.resistivity].tolist() == [
        [3, 99, 20],
        [1, 97, 30],
        [3, 97, 40],
    ]


@pytest.mark.parametrize("kind", ["ASCII", "BINARY"])
@pytest.mark.parametrize("structured", [False, True])
def test_vtk_dialects(tmp_path, kind, structured):
    def packed(values, dtype):
        text = " ".join(map(str, np.ravel(values))).encode()
        return (np.array(values, dtype).tobytes() if kind == "BINARY" else text) + b"\n"

    points = [(x, 0, z) for z in (-2, 0) for x in (0, 2, 6)]
    text = f"# vtk DataFile Version 5.1\nmodel\n{kind}\nDATASET ".encode()
    text += b"STRUCTURED_GRID\nDIMENSIONS 3 1 2\n" if structured else b"UNSTRUCTURED_GRID\n"
    text += b"POINTS 6 float\n" + packed(points, ">f4")
    if not structured:
        text += b"CELLS 3 8\nOFFSETS vtktypeint64\n" + packed([0, 4, 8], ">i8")
        text += b"CONNECTIVITY vtktypeint64\n" + packed([0, 1, 4, 3, 1, 2, 5, 4], ">i8")
        text += b"CELL_TYPES 2\n" + packed([9, 9], ">i4")
    text += b"CELL_DATA 2\nFIELD FieldData 2\nMarker 1 2 int\n" + packed([1, 1], ">i4")
    text += b"Resistivity 1 2 double\n" + packed([10, 500], ">f8")
    (tmp_path / "m.vtk").write_bytes(text)
    model = read_section(tmp_path / "m.vtk")
    assert np.c_[model.distance, model.depth, model.area, model.resistivity].tolist() == [
        [1, 1, 4, 10],
        [4, 1, 8, 500],
    ]
    (tmp_path / "m.vtk").write_bytes(text[:-6])
    with pytest.raises(InputError, match="cut short"):
        read_section(tmp_path / "m.vtk")


def table(tmp_path, heading, *columns, **options):
    path = tmp_path / "m.csv"
    rows = [",".join(f"{v:.10g}" for v in row) for row in zip(*columns)]
    path.write_text("\n".join([heading, *rows]), "utf-8")
    return read_section(path, **options)


def layered(tmp_path, name, values):
    """Three stations with one value at each of two depths."""
    return table(tmp_path, f"Distance,Depth,{name}", X, DEPTH, np.repeat(values, 3))


@pytest.mark.parametrize(
    ("name", "values"),
    [
        *((n, [2.302585, 6.214608]) for n in ("ln(rho)", "LnRes", "log_e rho", "lnrho", "Rho_ln")),
        ("Natural log of resistivity", [2.302585, 6.214608]),
        ("Resistivity (ln ohm.m)", [2.302585, 6.214608]),
        *((n, [1, 2.69897]) for n in ("log10(rho)", "lg ρ", "Log Resistivity", "logRho")),
        ("Resistivity log", [10, 500]),
        ("Resistivity (kΩ·m)", [0.01, 0.5]),
        ("rho_ohm_cm", [1000, 50000]),
        *((n, [0.1, 0.002]) for n in ("Conductivity (S/m)", "sigma [S m-1]", "cond_S_m")),
        *((n, [100, 2]) for n in ("EC mS/m", "Leitfähigkeit (mS/m)", "cond_mSm", "УЭП (мСм/м)")),
        *((n, [1000, 20]) for n in ("Conductivity (µS/cm)", "EC_uS_cm")),
        *((n, [1, 0.02]) for n in ("EC (dS/m)", "EC (mS/cm)", "Conductivity mmho/cm")),
        ("log10(sigma S/m)", [-1, -2.69897]),
    ],
)
def test_logarithms_and_units(tmp_path, name, values):
    model = layered(tmp_path, name, values)
    assert model.resistivity[[0, 3]] == pytest.approx([10, 500], rel=1e-5)
    assert not model.warnings


@pytest.mark.parametrize(
    ("name", "values", "wanted"),
    [
        ("log rho", [4.60517, 7.600902], [100, 2000]),
        ("log rho", [2, 5], [100, 1e5]),
        ("log10 rho", [100, 2000], [100, 2000]),
        ("Conductivity", [0.01, 0.002], [100, 500]),
    ],
)
def test_a_judgement_from_the_values_is_named(tmp_path, name, values, wanted):
    model = layered(tmp_path, name, values)
    assert model.resistivity[[0, 3]] == pytest.approx(wanted, rel=1e-5)
    assert name in model.warnings[0]


@pytest.mark.parametrize(
    ("name", "values", "says"),
    [
        ("log rho", [4.4, 6.2], "“log10” or “ln”"),
        ("Conductivity", [20, 5], "no known unit"),
        ("Conductivity (nS/ft)", [0.1, 0.2], "nS/ft"),
        ("Hydraulic conductivity", [1e-5, 1e-4], "role “resistivity”"),
    ],
)
def test_values_that_could_be_several_things_are_refused(tmp_path, name, values, says):
    with pytest.raises(InputError, match=says):
        layered(tmp_path, name, values)


def test_resistivity_comes_before_its_logarithm_and_conductivity(tmp_path):
    heading = "X,Depth,Conductivity(mS/m),Resistivity(log10),Resistivity(ohm.m),Coverage"
    model = table(tmp_path, heading, X, DEPTH, X, X, [0, *RHO[1:]], -X)
    assert model.resistivity.tolist() == [20, 30, 40, 50, 60]
    assert model.sensitivity.tolist() == [-3, -5, -1, -3, -5]


GROUND, CELLS = [100, 104, 101] * 2, [99.5, 103.5, 100.5, 98, 102, 99]


@pytest.mark.parametrize(
    ("heading", "columns"),
    [
        ("Z,Depth", (GROUND, DEPTH)),
        ("Elevation,Depth", (GROUND, -DEPTH)),
        ("Surface,Depth", (GROUND, DEPTH)),
        ("Z,Depth", (CELLS, DEPTH)),
        ("Topo,Elevation,Depth", (GROUND, CELLS, DEPTH)),
        ("Topo,Elevation", (GROUND, CELLS)),
        ("Ground elevation,Z", (GROUND, CELLS)),
        ("Elevation,Z", (GROUND, -DEPTH)),
        ("Topo,Z", (GROUND, DEPTH)),
    ],
)
def test_the_ground_is_told_from_the_cells(tmp_path, heading, columns):
    model = table(tmp_path, f"Distance,rho,{heading}", X, RHO, *columns)
    assert (model.elevation.tolist(), model.depth.tolist()) == (CELLS, DEPTH.tolist())
    assert not model.warnings


@pytest.mark.parametrize("is_ground", [False, True])
def test_the_ground_over_cells_that_share_no_station(tmp_path, is_ground):
    x, depth = np.random.default_rng(1).uniform(1, [[100], [20]], (2, 200))
    ground = 300 + 0.3 * x
    model = table(tmp_path, "x,z,depth,rho", x, ground - depth * (not is_ground), depth, x)
    assert model.elevation == pytest.approx(ground - depth)


def test_a_ground_with_no_depths_is_refused(tmp_path):
    with pytest.raises(InputError, match="DEPTH_COLUMN"):
        table(tmp_path, "Distance,Z,Layer,rho", X, GROUND, DEPTH, RHO)


def soundings(tmp_path, stops):
    east, north = np.repeat(np.add(stops, [5e5, 4e6]), 2, axis=0).T
    return table(tmp_path, "Easting,Northing,Depth,rho", east, north, [1, 3] * len(stops), east)


def path_of(moves):
    """Steps of 10 m to the east, north, west or south."""
    steps = {"e": (10, 0), "n": (0, 10), "w": (-10, 0), "s": (0, -10)}
    return np.cumsum([(0, 0), *(steps[move] for move in moves)], axis=0)


@pytest.mark.parametrize(
    "moves",
    ["eeeeennn", "eeeeeenwwwwww", "eeeeeennww", "eeeennwwwwnneeee", "eeennnwwwss", "enenenen"],
)
def test_distance_follows_bends(tmp_path, moves):
    model = soundings(tmp_path, path_of(moves))
    assert model.distance[::2] == pytest.approx(10 * np.arange(len(moves) + 1))
    assert not model.warnings


def test_a_hairpin_narrower_than_its_steps(tmp_path):
    model = soundings(tmp_path, [(0, 0), (20, 0), (40, 0), (40, 5), (20, 5), (0, 5)])
    assert model.distance[::2] == pytest.approx([0, 20, 40, 45, 65, 85])


@pytest.mark.parametrize("moves", ["eeeeeeeeee", "eeeennwwww"])
def test_soundings_out_of_order(tmp_path, moves):
    order = [0, 4, 9, 2, 7, 1, 10, 3, 6, 5, 8]
    assert soundings(tmp_path, path_of(moves)[order]).distance[::2] / 10 == pytest.approx(order)


def test_rounded_coordinates_do_not_lengthen_a_line(tmp_path):
    along = np.arange(0, 100, 0.13)
    model = soundings(tmp_path, np.outer(along, [0.6, 0.8]).round(1))
    assert model.distance[::2] == pytest.approx(along, abs=0.15)


@pytest.mark.parametrize(
    "stops",
    [
        [(x, y) for y in (0, 10) for x in range(0, 90, 10)],
        [(x, y) for x in range(0, 90, 10) for y in (0, 10)],
        [(x, y) for y in (0, 30, 60) for x in range(0, 90, 5)],
        path_of("eenwwnee"),
        path_of("eeeeenwwwwwneeeeenwwwww") * [1, 5],
        np.random.default_rng(2).uniform(0, 100, (40, 2)),
    ],
)
def test_a_volume_is_refused(tmp_path, stops):
    with pytest.raises(InputError, match="one line"):
        soundings(tmp_path, stops)


def test_a_leap_to_another_line_is_named(tmp_path):
    assert "leaps 50 m" in soundings(tmp_path, path_of("eeeeenwwwww") * [1, 5]).warnings[0]


def test_the_sensitivities_of_real_exports():
    assert real("p3_DipolDipol_S-N.xyz").sensitivity[0] == 1.7126
    assert real("Profil1.mod").sensitivity[:2].tolist() == [2.673, 8.452]
    assert real("Profil1.vtk").sensitivity == pytest.approx(real("Profil1.mod").sensitivity)
    assert len(real("f001_res.vtk").sensitivity) == 6583
    assert real("f001_res.dat").sensitivity is None


def test_r2_keeps_its_sensitivities_in_another_file(tmp_path):
    model, seen = tmp_path / "f001_res.dat", tmp_path / "f001_sen.dat"
    np.savetxt(model, np.c_[X, -DEPTH, RHO, np.log10(RHO)])
    np.savetxt(seen, np.c_[X, -DEPTH, X / 8, np.log10(X / 8)])
    assert read_section(model).sensitivity[:2].tolist() == [0.125, 0.375]
    with pytest.raises(InputError, match="holds sensitivities"):
        read_section(seen)
    np.savetxt(seen, np.c_[X + 1, -DEPTH, X / 8, np.log10(X / 8)])
    assert "other cells" in read_section(model).warnings[0]


def test_blocks_of_conductivity(tmp_path):
    heading = "x1,x2,z1,z2,Conductivity (mS/m),Sensitivity"
    model = table(tmp_path, heading, [0, 2], [2, 4], [0, 0], [1, 1], [100, 2], [0.5, 0.25])
    assert np.c_[model.resistivity, model.sensitivity].tolist() == [[10, 0.5], [500, 0.25]]


def test_the_bands_of_a_grid_are_known_by_name_and_unit(tmp_path):
    grid = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "m.tif"), 2, 2, 2, gdal.GDT_Float32)
    grid.SetGeoTransform((0, 1, 0, 100, 0, -1))
    for number, name, value in ((1, "coverage", 0.5), (2, "conductivity", 4)):
        grid.GetRasterBand(number).SetDescription(name)
        grid.GetRasterBand(number).Fill(value)
    grid.GetRasterBand(2).SetUnitType("mS/m")
    grid = None
    model = read_section(tmp_path / "m.tif")
    assert (model.resistivity[0], model.sensitivity[0], model.warnings) == (250, 0.5, [])


@pytest.mark.parametrize("binary", [False, True])
def test_vtk_with_what_its_library_adds(tmp_path, binary):
    def packed(values, dtype):
        text = " ".join(map(str, np.ravel(values))).encode()
        return (np.array(values, dtype).tobytes() if binary else text) + b"\n"

    parts = [
        b"# vtk DataFile Version 4.2\nvtk output\n" + (b"BINARY" if binary else b"ASCII"),
        b"\nDATASET POLYDATA\nFIELD FieldData 1\nTIME 1 1 double\n" + packed([3], ">f8"),
        b"POINTS 6 float\n" + packed([(x, 0, z) for z in (-2, 0) for x in (0, 2, 6)], ">f4"),
        b"METADATA\nINFORMATION 1\nNAME L2_NORM_RANGE LOCATION vtkDataArray\nDATA 2 0 6\n\n",
        b"LINES 1 3\n" + packed([2, 3, 4], ">i4"),
        b"POLYGONS 2 10\n" + packed([4, 0, 1, 4, 3, 4, 1, 2, 5, 4], ">i4"),
        b"CELL_DATA 3\nTENSORS t float\n" + packed([1] * 27, ">f4"),
        b"FIELD FieldData 3\nrock 1 3 string\n",
        b"\xc0\xc6POINTS\x80\x46" + b"x" * 70 + b"\n" if binary else b"\nPOINTS\nwet%20clay\n\n",
        b"Bulk%20conductivity 1 3 double\n" + packed([1, 100, 2], ">f8"),
        b"METADATA\nINFORMATION 1\nNAME UNITS_LABEL LOCATION vtkDataArray\nDATA mS/m\n\n",
        b"quality 2 3 unsigned_short\n" + packed([0, 1, 0, 7, 0, 9], ">u2"),
        b"METADATA\nCOMPONENT_NAMES\n\ncoverage\n\n",
    ]
    (tmp_path / "m.vtk").write_bytes(b"".join(parts))
    model = read_section(tmp_path / "m.vtk")
    assert np.c_[model.distance, model.area, model.resistivity, model.sensitivity].tolist() == [
        [1, 4, 10, 7],
        [4, 8, 500, 9],
    ]
    assert not model.warnings


def structured(tmp_path, plan, shape):
    points = [f"{x} {y} {z}" for z in (98, 100) for x, y in plan]
    count = np.prod([max(size - 1, 1) for size in shape])
    head = "# vtk DataFile Version 3.0\nm\nASCII\nDATASET STRUCTURED_GRID\nDIMENSIONS {} {} 2"
    lines = [head.format(*shape), f"POINTS {len(points)} float", *points, f"CELL_DATA {count}"]
    (tmp_path / "m.vtk").write_text("\n".join([*lines, "SCALARS rho float", "5 " * count]))
    return read_section(tmp_path / "m.vtk")


def test_a_mesh_round_a_hairpin(tmp_path):
    model = structured(tmp_path, path_of("eenww"), (6, 1))
    assert model.distance == pytest.approx([5, 15, 25, 35, 45])
    assert model.place.tolist() == [[5, 0], [15, 0], [20, 5], [15, 10], [5, 10]]
    assert np.c_[model.depth, model.area] == pytest.approx(np.tile([1, 20], (5, 1)))


def test_a_solid_mesh_is_a_section_only_if_one_cell_thick(tmp_path):
    plan = [(x, y) for y in (0, 1, 2) for x in (0, 10, 20, 30)]
    assert structured(tmp_path, plan[:8], (4, 2)).distance == pytest.approx([5, 15, 25])
    with pytest.raises(InputError, match="one line"):
        structured(tmp_path, plan, (4, 3))


def test_lines_that_share_their_distances_are_refused(tmp_path):
    north = 4e6 + np.repeat([0, 50], 3)
    with pytest.raises(InputError, match="one line"):
        table(tmp_path, "Distance,Easting,Northing,Depth,rho", X, 5e5 + X, north, DEPTH, RHO)


def test_scatter_that_lengthens_a_line_is_named(tmp_path):
    stops = np.c_[2 * np.arange(60), np.random.default_rng(0).normal(0, 1.5, 60)]
    assert "zigzag" in soundings(tmp_path, stops).warnings[0]


def test_sections_side_by_side_are_not_mixed(tmp_path):
    cells = [f"{x},{z},100,{x},{z},900" for x in range(4) for z in (1, 3)]
    (tmp_path / "two.csv").write_text("\n".join(["x,depth,rho,x,depth,rho", *cells]))
    with pytest.raises(InputError, match="several sections"):
        read_section(tmp_path / "two.csv")

"""One small model, as several programs would write it."""

import base64
import zlib
from itertools import product

import numpy as np
import pytest
from scipy.spatial import cKDTree

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.formats.resistivity.section.read import Vertical
from self_potential.algorithms.formats.resistivity.volume.read import Quantity, read_volume
from self_potential.algorithms.formats.vtk.write import write_vtk
from support import shared
from support.volumes import read_terrain

X, Y, Z = [1000, 1020, 1040, 1100], [5000, 5030, 5060], [440, 480, 490, 500]
MESH = "! a comment\n3 2 3\n1000 5000 500\n2*20 6.0D1\n30\n30 ! wrapped\n2*10 40\n"
#: Rows of x, y, elevation and ohm·m, with x running fastest and z upwards. One corner is air.
CELLS = np.array(
    [
        (
            x,
            y,
            z,
            1e8 if (x, z) == (1010, 495) else x - 1000 + 10 * (y - 5000) + 1000 * (500 - z) / 40,
        )
        for z, y, x in product([460, 485, 495], [5015, 5045], [1010, 1030, 1070])
    ]
)
IN_UBC_ORDER = CELLS[np.lexsort((-CELLS[:, 2], CELLS[:, 0], CELLS[:, 1])), 3]


def words(values, gap=" "):
    return gap.join(f"{value:.9g}" for value in values)


def check(model):
    found = np.c_[model.place, model.elevation, model.resistivity]
    assert np.array(sorted(found.tolist())) == pytest.approx(
        np.array(sorted(CELLS[CELLS[:, 3] < 1e8].tolist()))
    )
    assert not model.warnings


@pytest.fixture
def read(tmp_path):
    def reading(content, name="model.txt", mesh=None, **settings):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        if mesh:
            (tmp_path / "mesh.msh").write_text(mesh)
        return read_volume(tmp_path / name, mesh and tmp_path / "mesh.msh", **settings)

    return reading


@pytest.mark.parametrize(("name", "power"), [("m.con", 1), ("m.res", -1), ("resistivity.con", -1)])
def test_the_values_of_a_ubc_model_decide_and_its_name_does_not(read, name, power):
    model = read(words(IN_UBC_ORDER**power, "\n"), name, MESH)
    check(model)
    assert model.depth + model.elevation == pytest.approx(
        np.where(model.place[:, 0] < 1020, 490, 500)
    )


@pytest.mark.parametrize("code", [-100, -99999, 0, np.nan])
def test_inactive_cells(read, code):
    check(read(words(np.where(IN_UBC_ORDER == 1e8, code, IN_UBC_ORDER)), mesh=MESH))


def test_air_that_could_be_ice_is_named(read):
    model = read(words(np.minimum(IN_UBC_ORDER, 1e6)), mesh=MESH)
    assert len(model.depth) == 16
    assert "taken as air" in model.warnings.pop()


@pytest.mark.parametrize(
    ("values", "quantity"),
    [
        (np.log10(IN_UBC_ORDER), Quantity.LOG10_RESISTIVITY),
        (-np.log(IN_UBC_ORDER), Quantity.LN_CONDUCTIVITY),
        (1000 / IN_UBC_ORDER, Quantity.MILLISIEMENS),
    ],
)
def test_unclear_values_are_asked_about(read, values, quantity):
    with pytest.raises(InputError, match="Say which with QUANTITY"):
        read(words(values), mesh=MESH)
    check(read(words(values), mesh=MESH, quantity=quantity))


def test_an_octree(read):
    small = [f"{i} {j} {k} 1" for k, j, i in product((1, 2), repeat=3)]
    mesh = "\n".join(["4 2 2", "100 200 50", "10 10 5", "9", *small, "3 1 1 2"])
    model = read(words(range(101, 110)), mesh=mesh)
    found = np.c_[model.place, model.elevation, model.resistivity]
    assert found[[0, 6, 8]].tolist() == [
        [105, 205, 47.5, 101],
        [105, 215, 42.5, 107],
        [130, 210, 45, 109],
    ]
    assert (model.depth + model.elevation == 50).all()


@pytest.mark.parametrize(
    ("heading", "value"),
    [
        ("x,y,z,rho", CELLS[:, 3]),
        ("Easting (m);Northing (m);Elevation (m);Conductivity (mS/m)", 1000 / CELLS[:, 3]),
        ("X\tY\tZ\tlog10(Resistivity)", np.log10(CELLS[:, 3])),
        ("x y z value", 1 / CELLS[:, 3]),
        ("", CELLS[:, 3]),
    ],
)
def test_tables(read, heading, value):
    gap = next((mark for mark in ",;\t" if mark in heading), " ")
    check(read("\n".join([heading, *(words(row, gap) for row in np.c_[CELLS[:, :3], value])])))


def test_soundings_with_depths_hang_from_their_ground(read):
    rows = (f"{x},{y},{300 + x},{d},{10 * d}" for x, y, d in product((0, 50), (0, 40), (2, 6, 15)))
    model = read("\n".join(["x,y,elevation,depth,rho", *rows]))
    assert model.elevation.tolist() == (300 + model.place[:, 0] - model.resistivity / 10).tolist()
    model = read("\n".join(["x,y,z,rho", *(words(r, ",") for r in CELLS)]), vertical=Vertical.DEPTH)
    assert np.isnan(model.elevation).all()


def test_legacy_vtk_with_values_on_cells(read):
    axes = (f"{n}_COORDINATES {len(a)} double\n{words(a)}" for n, a in zip("XYZ", (X, Y, Z)))
    head = "# vtk DataFile Version 3.0\nm\nASCII\nDATASET RECTILINEAR_GRID\nDIMENSIONS 4 3 4"
    values = f"CELL_DATA 18\nSCALARS model double\nLOOKUP_TABLE default\n{words(1 / CELLS[:, 3])}"
    text = "\n".join([head, *axes, values])
    check(read(text))
    with pytest.raises(InputError, match="cut short"):
        read(text[:-60])


@pytest.mark.parametrize("form", ["ascii", "binary", "packed", "raw"])
def test_xml_vtk(read, form):
    tail = bytearray()

    def array(name, values):
        raw, start = np.asarray(values, "<f8").tobytes(), f'<DataArray type="Float64" Name="{name}"'
        size = np.uint32(len(raw)).tobytes()
        if form == "raw":
            tail.extend(size + raw)
            return f'{start} format="appended" offset="{len(tail) - 4 - len(raw)}"/>'
        packed = zlib.compress(raw)
        head = np.array([1, len(raw), len(raw), len(packed)], "<u4").tobytes()
        pieces = [head, packed] if form == "packed" else [size + raw]
        text = (
            words(values) if form == "ascii" else b"".join(map(base64.b64encode, pieces)).decode()
        )
        return f'{start} format="{form.replace("packed", "binary")}">{text}</DataArray>'

    packer = ' compressor="vtkZLibDataCompressor"' * (form == "packed")
    text = (
        f'<?xml version="1.0"?>\n<VTKFile type="RectilinearGrid"{packer}><RectilinearGrid>'
        f'<Piece Extent="0 3 0 2 0 3"><CellData>{array("rho", CELLS[:, 3])}</CellData><Coordinates>'
        f"{''.join(map(array, 'xyz', (X, Y, Z)))}</Coordinates></Piece></RectilinearGrid>"
    ).encode()
    check(
        read(
            text
            + b'<AppendedData encoding="raw">_%b</AppendedData>' % tail * bool(tail)
            + b"</VTKFile>"
        )
    )


def test_our_own_vtk_is_read_back(tmp_path):
    grid = CELLS.reshape(3, 2, 3, 4).swapaxes(0, 2)[:, :, ::-1]
    write_vtk(tmp_path / "v.vtk", grid[..., :3], {"rho_ohmm": grid[..., 3]}, "two\nlines é")
    check(read_volume(tmp_path / "v.vtk"))


@pytest.mark.parametrize(
    ("content", "mesh", "message"),
    [
        (words(IN_UBC_ORDER, "\n"), None, "give its MESH"),
        (MESH, None, "is a UBC mesh"),
        (words(IN_UBC_ORDER[:-1]), MESH, "17 values, and the mesh has 18"),
        (words(IN_UBC_ORDER), MESH[:-8], "not a 3-D UBC mesh"),
        ("x,y,z,rho\n1,2,3,4", MESH, "clear MESH"),
        (
            "x,y,z,rho\n" + "\n".join(f"{x},{x},-{z},50" for x in range(5) for z in (1, 2)),
            None,
            "one line",
        ),
        (
            "x,y,z,rho\n" + "\n".join(words([*r[:3], 1 / r[3]], ",") for r in CELLS),
            None,
            "QUANTITY",
        ),
    ],
)
def test_refusals(read, content, mesh, message):
    with pytest.raises(InputError, match=message):
        read(content, mesh=mesh)


def test_tongariros_model_holds_the_section_that_was_cut_from_it():
    folder = shared.data("volumes/tongariro")
    model = read_volume(folder / "MT_model_for_SP_inv.con", folder / "Tongariro_SP.msh")
    ground = read_terrain("tongariro/dem.tif").at(model.place)
    assert np.corrcoef(model.elevation + model.depth, ground)[0, 1] > 0.95
    along, east, north = shared.columns(
        "tongariro/west_profile.csv", "dist_m", "easting", "northing"
    )
    x, z, rho = shared.columns("tongariro/west_resistivity.csv", "dist_m", "elev_m", "rho_ohmm")
    cut = np.c_[np.interp(x, along, east), np.interp(x, along, north), z]
    nearest = cKDTree(np.c_[model.place, model.elevation]).query(cut)[1]
    assert np.median(np.abs(np.log(model.resistivity[nearest] / rho))) < 0.01

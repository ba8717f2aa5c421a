import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.sections.formats import Vertical, read_section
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

"""Sections and volumes in VTK files. Those in `vtk_files` were written by VTK 9.7."""

import base64
import tracemalloc
import zlib
from itertools import product
from pathlib import Path

import numpy as np
import pytest

from self_potential.algorithms.errors import InputError
from self_potential.algorithms.fieldbook import Dialect
from self_potential.algorithms.formats.resistivity.section.read import Vertical, read_section
from self_potential.algorithms.formats.resistivity.volume.read import read_volume

FILES = Path(__file__).parent / "vtk_files"
HEAD = "# vtk DataFile Version 3.0\nmodel\nASCII\nDATASET "


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (tmp_path / "m.vtk").write_text(text)
        return tmp_path / "m.vtk"

    return save


def words(values):
    return " ".join(map(str, np.ravel(values)))


def rectilinear(x, y, z, **arrays):
    axes = [f"{n}_COORDINATES {len(a)} double\n{words(a)}" for n, a in zip("XYZ", (x, y, z))]
    count = len(next(iter(arrays.values())))
    owner = "POINT_DATA" if count == len(x) * len(y) * len(z) else "CELL_DATA"
    data = [f"SCALARS {k} double\nLOOKUP_TABLE default\n{words(v)}" for k, v in arrays.items()]
    start = f"{HEAD}RECTILINEAR_GRID\nDIMENSIONS {len(x)} {len(y)} {len(z)}"
    return "\n".join([start, *axes, f"{owner} {count}", *data, ""])


@pytest.mark.parametrize("name", ["rotated_lz4.vti", "rotated_lzma.vti"])
def test_a_rotated_and_compressed_volume(name):
    model = read_volume(FILES / name)
    z, v, u = np.array(list(product((302.5, 307.5), (10, 30), (5, 15, 25)))).T
    wanted = np.c_[1000 + 0.8 * u - 0.6 * v, 2000 + 0.6 * u + 0.8 * v, z, 100 + np.arange(12)]
    assert np.c_[model.place, model.elevation, model.resistivity] == pytest.approx(wanted)


def test_a_rotated_section():
    model = read_section(FILES / "rotated_section.vti")
    assert model.distance == pytest.approx([5, 15, 25] * 2)
    assert model.place[:2].tolist() == [[1004, 2003], [1012, 2009]]
    assert model.depth == pytest.approx([7.5] * 3 + [2.5] * 3)
    assert not model.warnings


@pytest.mark.parametrize("name", ["polyhedra_42.vtk", "polyhedra_51.vtk", "polyhedra.vtu"])
def test_polyhedra(name):
    model = read_volume(FILES / name)
    assert model.place.tolist() == [[5, 5], [5, 15], [15, 5], [15, 15]]
    assert np.c_[model.elevation, model.depth].tolist() == [[95, 5]] * 4


@pytest.mark.parametrize("suffix", ["vtk", "vts"])
def test_blanked_cells_and_the_cells_of_blanked_points_are_left_out(suffix):
    volume = read_volume(FILES / f"blanked_volume.{suffix}")
    assert volume.resistivity.tolist() == list(range(101, 111))
    section = read_section(FILES / f"blanked_section.{suffix}")
    assert section.resistivity.tolist() == [101, 102, 103, 104]
    assert section.depth.tolist() == [15, 5, 5, 5]
    assert not volume.warnings + section.warnings


@pytest.mark.parametrize(
    "mask", [{"vtkGhostType": [2] + [0] * 7}, {"vtkValidPointMask": [0] + [1] * 7}]
)
def test_blanked_values_on_points(saved, mask):
    values = {"model": range(100, 108), **mask}
    volume = read_volume(saved(rectilinear([0, 9], [0, 9], [90, 99], **values)))
    section = read_section(saved(rectilinear([0, 1, 2, 3], [0], [90, 99], **values)))
    assert volume.resistivity.tolist() == section.resistivity.tolist() == list(range(101, 108))


def test_negative_depths_are_not_folded(saved):
    path = saved(rectilinear([0, 9, 18], [0, 9, 18], [-20, 0, 20, 60], rho=range(100, 112)))
    model = read_volume(path, vertical=Vertical.DEPTH)
    assert model.elevation[::4].tolist() == [10, -10, -40]
    assert model.depth[::4].tolist() == [10, 30, 60]
    assert "negative depths" in model.warnings[0]


@pytest.mark.parametrize(("read", "y"), [(read_section, [0]), (read_volume, [0, 9])])
def test_depths_that_are_negative_down_are_not_turned_over(saved, read, y):
    path = saved(rectilinear([0, 9, 18], y, [-30, -10, 0], rho=[50, 50, 900, 900]))
    assert read(path, vertical=Vertical.DEPTH).depth.tolist() == [20, 20, 5, 5]


def test_arrays_can_be_named(saved):
    path = saved(rectilinear([0, 9, 18], [0], [90, 99], a=[1, 2], b=[50, 60]))
    model = read_section(path, Dialect(columns={"resistivity": "b", "sensitivity": "a"}))
    assert np.c_[model.resistivity, model.sensitivity].tolist() == [[50, 1], [60, 2]]


def image(extent, array, packer=""):
    return (
        f'<VTKFile type="ImageData" {packer}><ImageData Origin="0 0 0" Spacing="1 1 1">'
        f'<Piece Extent="0 {extent} 0 {extent} 0 {extent}"><PointData>'
        f'<DataArray type="Float64" Name="rho" {array}</DataArray>'
        "</PointData></Piece></ImageData></VTKFile>"
    )


def bomb(declared):
    packed = zlib.compress(bytes(20_000_000), 1)
    head = np.array([1, declared, declared, len(packed)], "<u4").tobytes()
    text = (base64.b64encode(head) + base64.b64encode(packed)).decode()
    return image(1, f'format="binary">{text}', 'compressor="vtkZLibDataCompressor"')


ONE = "CELL_DATA 1\nSCALARS rho float\n50\n"
FOUR_POINTS = HEAD + "UNSTRUCTURED_GRID\nPOINTS 4 float\n0 0 0 1 0 0 0 1 0 0 0 1\n"
LATTICE = HEAD + "STRUCTURED_POINTS\nDIMENSIONS {0} {0} {0}\nORIGIN 0 0 0\nSPACING 1 1 1\n" + ONE
OVERSTATED = {
    "lattice": lambda: LATTICE.format(100),
    "huge lattice": lambda: LATTICE.format(400),
    "axes": lambda: rectilinear(*[range(100)] * 3, rho=[50]),
    "grid": lambda: f"{HEAD}STRUCTURED_GRID\nDIMENSIONS 99 99 99\nPOINTS 1 float\n0 0 0\n{ONE}",
    "cells": lambda: f"{FOUR_POINTS}CELLS 2000000 1\n-1\n{ONE}",
    "offsets": lambda: (
        f"{FOUR_POINTS}CELLS 2 4\nOFFSETS int\n0 9000000\nCONNECTIVITY int\n0 1 2 3\n{ONE}"
    ),
    "components": lambda: f"{FOUR_POINTS}FIELD f 1\na 2000000 0 float\nMETADATA\nCOMPONENT_NAMES\n",
    "points": lambda: f"{HEAD}POLYDATA\nPOINTS {10**30} float\n0 0 0\n",
    "extent": lambda: image(100, 'format="ascii">50'),
    "block": lambda: bomb(20_000_000),
    "understated block": lambda: bomb(64),
}


@pytest.mark.parametrize("read", [read_section, read_volume])
@pytest.mark.parametrize("kind", OVERSTATED)
def test_a_declared_size_takes_no_memory(saved, read, kind):
    path = saved(OVERSTATED[kind]())
    tracemalloc.start()
    try:
        with pytest.raises(InputError, match=r"damaged|declares 64000000"):
            read(path)
        assert tracemalloc.get_traced_memory()[1] < 5e6
    finally:
        tracemalloc.stop()


def test_a_document_type_is_refused(saved):
    text = image(1, 'format="ascii">' + "50 " * 8)
    assert len(read_volume(saved(text)).depth) == 8
    with pytest.raises(InputError, match="damaged"):
        read_volume(saved('<!DOCTYPE VTKFile [<!ENTITY a "50">]>' + text.replace("50", "&a;")))


def test_several_pieces_are_refused_with_the_cure(saved):
    text = image(1, 'format="ascii">' + "50 " * 8).replace("</Piece>", "</Piece><Piece/>")
    with pytest.raises(InputError, match="Merge Blocks"):
        read_volume(saved(text))

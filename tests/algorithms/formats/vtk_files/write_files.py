"""Writes the VTK files of this folder with VTK's own writers. It needs `pip install vtk`."""

import sys
from itertools import product
from pathlib import Path

import numpy as np
import vtk
from vtk.util.numpy_support import numpy_to_vtk

FOLDER = Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent
COS, SIN = 0.8, 0.6


def add(data, name, values, dtype=float):
    array = numpy_to_vtk(np.array(values, dtype), deep=True)
    array.SetName(name)
    data.AddArray(array)


def image(shape):
    """Cells of 10 x 20 x 5 m, turned about z. The cell numbered n has 100 + n ohm·m."""
    grid = vtk.vtkImageData()
    grid.SetDimensions(*shape)
    grid.SetOrigin(1000, 2000, 300)
    grid.SetSpacing(10, 20, 5)
    grid.SetDirectionMatrix(COS, -SIN, 0, SIN, COS, 0, 0, 0, 1)
    add(grid.GetCellData(), "rho", 100 + np.arange(grid.GetNumberOfCells()))
    return grid


def polyhedra():
    """Four cubes of 10 m, each given by its faces."""
    grid, points = vtk.vtkUnstructuredGrid(), vtk.vtkPoints()
    faces = [(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)]
    grid.SetPoints(points)
    for x, y in product((0, 10), repeat=2):
        corners = product((x, x + 10), (y, y + 10), (90, 100))
        ids = [points.InsertNextPoint(*corner) for corner in corners]
        stream = vtk.vtkIdList()
        stream.InsertNextId(6)
        for face in faces:
            for number in (4, *(ids[n] for n in face)):
                stream.InsertNextId(number)
        grid.InsertNextCell(vtk.VTK_POLYHEDRON, stream)
    add(grid.GetCellData(), "rho", [100, 101, 102, 103])
    return grid


def blanked(shape):
    """Cells of 10 m. The first cell and the last point are blanked."""
    grid, points = vtk.vtkStructuredGrid(), vtk.vtkPoints()
    grid.SetDimensions(*shape)
    for z, y, x in product(*map(range, shape[::-1])):
        points.InsertNextPoint(10 * x, 10 * y, 100 + 10 * z)
    grid.SetPoints(points)
    add(grid.GetCellData(), "rho", 100 + np.arange(grid.GetNumberOfCells()))
    grid.BlankCell(0)
    grid.BlankPoint(grid.GetNumberOfPoints() - 1)
    return grid


def legacy(name, grid, version=51, binary=False):
    writer = vtk.vtkDataSetWriter()
    if grid.IsA("vtkUnstructuredGrid"):
        writer = vtk.vtkUnstructuredGridWriter()
    writer.SetFileVersion(version)
    writer.SetFileType(vtk.VTK_BINARY if binary else vtk.VTK_ASCII)
    writer.SetFileName(str(FOLDER / name))
    writer.SetInputData(grid)
    writer.Write()


def xml(name, grid, compressor="ZLib"):
    writer = vtk.vtkXMLDataSetWriter()
    getattr(writer, f"SetCompressorTypeTo{compressor}")()
    writer.SetFileName(str(FOLDER / name))
    writer.SetInputData(grid)
    writer.Write()


if __name__ == "__main__":
    for compressor in ("LZ4", "LZMA"):
        xml(f"rotated_{compressor.lower()}.vti", image((4, 3, 3)), compressor)

    xml("rotated_section.vti", image((4, 1, 3)), "LZ4")
    legacy("polyhedra_42.vtk", polyhedra(), 42)
    legacy("polyhedra_51.vtk", polyhedra())
    xml("polyhedra.vtu", polyhedra())
    for kind, shape in (("volume", (4, 3, 3)), ("section", (4, 1, 3))):
        legacy(f"blanked_{kind}.vtk", blanked(shape))
        xml(f"blanked_{kind}.vts", blanked(shape))

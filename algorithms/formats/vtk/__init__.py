"""The syntax and the geometry of VTK files."""

from .write import write_vtk

__all__ = ["write_vtk"]

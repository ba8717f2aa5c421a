"""The geometry of a VTK data set, whether it was read from a legacy or an XML file."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...numerics.arrays import Array
from ..limits import check_size

#: In the order in which the cells are numbered.
CELL_LISTS = ("CELLS", "VERTICES", "LINES", "POLYGONS", "TRIANGLE_STRIPS")
#: What reading a damaged file may raise.
DAMAGE_ERRORS = (ValueError, LookupError, OverflowError)
POLYHEDRON = 42
#: The numbers of the 3-D cells in vtkCellType.h: linear, quadratic, and of any order.
_SOLID_TYPES = (*range(10, 17), *range(24, 28), 29, 31, 32, 33, 37, 41, POLYHEDRON)
_SOLID_TYPES += (*range(71, 75), *range(78, 82))
#: The bits of vtkGhostType that mark a cell as a duplicate (1), refined (8) or hidden (32).
_BLANK_CELL = 1 | 8 | 32
#: The bit of vtkGhostType that marks a point as hidden.
_BLANK_POINT = 2


@dataclass(frozen=True)
class Scalars:
    """An array of a VTK file, with one number for each cell or for each point."""

    name: str
    #: The name, with the component's name and the unit if the file gives them.
    label: str
    values: Array
    on_cells: bool


class VtkMesh:
    """Points, cells and arrays. A reader fills them in, under the keywords of the legacy format."""

    def __init__(self) -> None:
        self._parts: dict[str, Array] = {}
        self._cells: dict[str, tuple[Array, Array]] = {}
        self.arrays: list[Scalars] = []

    def count(self, on_cells: bool) -> int:
        """The number of cells or of points, found without building them."""
        if "DIMENSIONS" in self._parts:
            shape = [int(size) for size in self._parts["DIMENSIONS"]]
            if len(shape) != 3 or min(shape) < 1:
                raise ValueError("The dimensions are not three counts.")
            check_size(math.prod(shape))
            return math.prod(max(size - 1, 1) if on_cells else size for size in shape)
        if on_cells:
            return sum(len(sizes) for sizes, _ in self._cells.values())
        return len(self._parts["POINTS"]) // 3

    def check(self, array: Scalars) -> None:
        """Make sure that the file holds the values that its header declares."""
        if not 0 < len(array.values) == self.count(array.on_cells):
            raise ValueError("The array does not fit the mesh.")

    def points(self) -> Array:
        """Return the x, y and z of every point, with the shape (n, 3)."""
        parts = self._parts
        count = self.count(on_cells=False)
        if "POINTS" in parts:
            return parts["POINTS"].reshape(count, 3)
        shape = parts["DIMENSIONS"].astype(int).tolist()
        if "SPACING" not in parts:
            axes = [parts[f"{axis}_COORDINATES"] for axis in "XYZ"]
            if [len(axis) for axis in axes] != shape:
                raise ValueError("The coordinates do not fit the dimensions.")
            return _lattice(axes)
        first = parts.get("EXTENT", np.zeros(6))[::2]
        axes = [parts["SPACING"][n] * (first[n] + np.arange(shape[n])) for n in range(3)]
        offsets = _lattice(axes)
        if "DIRECTION" in parts:
            offsets = np.einsum("ij,nj->ni", parts["DIRECTION"].reshape(3, 3), offsets)
        return parts.get("ORIGIN", np.zeros(3)) + offsets

    def cells(self) -> tuple[Array, Array]:
        """The number of corners of each cell, and the points at all the corners."""
        count = self.count(on_cells=False)
        if "DIMENSIONS" in self._parts:
            shape = self._parts["DIMENSIONS"][::-1].astype(int)
            grid = np.arange(count).reshape(shape).squeeze()
            boxes = np.lib.stride_tricks.sliding_window_view(grid, (2,) * grid.ndim)
            return np.full(boxes.size // 2**grid.ndim, 2**grid.ndim), boxes.ravel()
        lists = zip(*(self._cells[key] for key in CELL_LISTS if key in self._cells))
        sizes, corners = (np.concatenate(part) for part in lists)
        fits = (sizes >= 0).all() and sizes.sum() == len(corners)
        if not fits or not ((corners >= 0) & (corners < count)).all():
            raise ValueError("The cells do not fit the points.")
        return sizes.astype(int), corners.astype(int)

    def solid_cells(self) -> Array:
        """Whether each cell has three dimensions, and so is no face, line or marker."""
        count = self.count(on_cells=True)
        if "DIMENSIONS" in self._parts:
            return np.full(count, (self._parts["DIMENSIONS"] > 1).all())
        if "CELL_TYPES" in self._parts:
            return np.isin(self._parts["CELL_TYPES"], _SOLID_TYPES).reshape(count)
        return np.zeros(count, bool)

    def blanked(self, on_cells: bool) -> Array:
        """Whether each cell, or each point, is hidden.

        As in VTK, a hidden point hides the cells that it belongs to. A point whose cells are all
        marked as hidden is hidden too.
        """
        points, cells = self._marked(on_cells=False), self._marked(on_cells=True)
        if on_cells and points.any():
            sizes, corners = self.cells()
            cells[np.repeat(np.arange(len(sizes)), sizes)[points[corners]]] = True
        if not on_cells and cells.any():
            sizes, corners = self.cells()
            is_shown = np.zeros(len(points), bool)
            is_shown[corners[np.repeat(~cells, sizes)]] = True
            points |= ~is_shown
        return cells if on_cells else points

    def _marked(self, on_cells: bool) -> Array:
        """The cells or points that an array marks as hidden, in any of VTK's conventions."""
        marked = np.zeros(self.count(on_cells), bool)
        for array in self.arrays:
            if array.on_cells != on_cells:
                continue
            if array.name == "vtkGhostType":
                bits = _BLANK_CELL if on_cells else _BLANK_POINT
                marked |= np.nan_to_num(array.values).astype(int) & bits > 0
            elif array.name == "vtkGhostLevels" and on_cells:
                marked |= array.values > 0
            elif array.name == "vtkValidPointMask":
                marked |= array.values == 0
        return marked


def _lattice(axes: list[Array]) -> Array:
    """All the points on three axes, with x running fastest."""
    return np.stack(np.meshgrid(*axes[::-1], indexing="ij")[::-1], axis=-1).reshape(-1, 3)

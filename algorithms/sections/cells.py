"""The cells of a section: columns of one width, and rows of one height under the terrain."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, ArrayLike, round_step
from ..profiles import Profile

#: The most cells in a section. The limit is empirical, and bounds the memory and time of a run.
MAX_CELLS = 40_000
#: The mesh has some 250 nodes in a row however wide the cells are, so rows cost the most memory.
_MAX_COLUMNS = 4000
_MAX_ROWS = 500
#: The depth of a section lies between these multiples of its length. They admit a thin aquifer
#: under a long line, and far more depth than any profile can resolve.
_MIN_DEPTH_RATIO = 1e-4
_MAX_DEPTH_RATIO = 10.0
#: By default a column is one station spacing wide, within these numbers of columns (empirical).
_MIN_DEFAULT_COLUMNS = 48
_MAX_DEFAULT_COLUMNS = 160
#: An error advises cells of the user's own shape if they give numbers of columns and rows within
#: these ranges, where the cells still resolve something (empirical).
_USEFUL_COLUMNS = (20, 400)
_USEFUL_ROWS = (10, 200)
#: Otherwise the error advises sizes that give about these numbers (empirical).
_ADVISED_COLUMNS = 80
_ADVISED_ROWS = 20


@dataclass(frozen=True)
class Cells:
    """The model cells of a section: a regular grid in distance and in depth below the ground.

    Values on the cells are flat arrays of shape (count,), row by row from the top.

    Attributes
    ----------
    profile : Profile
        The stations and the ground surface above the cells.
    x_edges : ndarray, shape (columns + 1,)
        The edges of the columns, in metres along the profile.
    depth_edges : ndarray, shape (rows + 1,)
        The edges of the rows, in metres below the ground, starting at 0.
    shape : tuple of int
        The numbers of rows and of columns.
    count : int
        The number of cells.
    width, height : float
        The size of a cell, in metres.
    distance, depth, elevation : ndarray, shape (count,)
        The position of each cell's centre, in metres.
    """

    profile: Profile
    x_edges: Array
    depth_edges: Array

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.depth_edges) - 1, len(self.x_edges) - 1

    @property
    def count(self) -> int:
        return self.shape[0] * self.shape[1]

    @property
    def width(self) -> float:
        return float(self.x_edges[1] - self.x_edges[0])

    @property
    def height(self) -> float:
        return float(self.depth_edges[1])

    @property
    def distance(self) -> Array:
        return np.tile(self.x_edges[:-1] + self.width / 2, self.shape[0])

    @property
    def depth(self) -> Array:
        return np.repeat(self.depth_edges[:-1] + self.height / 2, self.shape[1])

    @property
    def elevation(self) -> Array:
        return self.profile.ground(self.distance) - self.depth

    def containing(self, distance: ArrayLike, depth: ArrayLike) -> Array:
        """Return the index of the cell that holds each point, or −1 for a point outside."""
        row = np.floor(np.asarray(depth) / self.height)
        column = np.floor((np.asarray(distance) - self.x_edges[0]) / self.width)
        inside = (row >= 0) & (row < self.shape[0]) & (column >= 0) & (column < self.shape[1])
        return np.where(inside, row * self.shape[1] + column, -1).astype(int)


@dataclass(frozen=True)
class CellSizes:
    """The depth of a section and the size of its cells. None means automatic.

    Attributes
    ----------
    depth : float or None
        The depth of the section below the ground, in metres.
    width, height : float or None
        The size of a cell, in metres.
    """

    depth: float | None = None
    width: float | None = None
    height: float | None = None

    def cells(self, profile: Profile, span: tuple[float, float], share: float, rows: int) -> Cells:
        """Build the cells between the two distances of `span`, in metres.

        An automatic depth is the fraction `share` of that length, and an automatic height divides
        the depth into `rows` rows.
        """
        length = span[1] - span[0]
        depth = self.depth or float(f"{share * length:.2g}")
        if not _MIN_DEPTH_RATIO * length <= depth <= _MAX_DEPTH_RATIO * length:
            raise InputError(
                tr(
                    "A depth of {depth:g} m is out of proportion to a section {length:.4g} m long. "
                    "Set DEPTH to about {usual:g} m, or clear it.",
                    depth=depth,
                    length=length,
                    usual=round_step(share * length),
                )
            )
        narrowest = length / _MAX_DEFAULT_COLUMNS
        widest = length / _MIN_DEFAULT_COLUMNS
        width = self.width or float(np.clip(profile.spacing, narrowest, widest))
        height = self.height or depth / rows
        count = (length / width) * (depth / height)
        if count > MAX_CELLS * 1.0001:
            advised_width, advised_height = _advised_sizes(length, depth, width, height)
            raise InputError(
                tr(
                    "Cells of {width:g} × {height:g} m would number {count:.3g}, and the limit is "
                    "{limit}. Cells of {wide:g} × {high:g} m would fit.",
                    width=width,
                    height=height,
                    count=count,
                    limit=MAX_CELLS,
                    wide=advised_width,
                    high=advised_height,
                )
            )
        columns = round(min(length / width, MAX_CELLS))
        rows = round(min(depth / height, MAX_CELLS))
        if min(columns, rows) < 2 or columns > _MAX_COLUMNS or rows > _MAX_ROWS:
            raise InputError(
                tr(
                    "A section of {length:.4g} × {depth:.4g} m needs from 2 to {columns} columns "
                    "and from 2 to {rows} rows. Try cells of {wide:g} × {high:g} m.",
                    columns=_MAX_COLUMNS,
                    rows=_MAX_ROWS,
                    length=length,
                    depth=depth,
                    wide=round_step(length / _ADVISED_COLUMNS),
                    high=round_step(depth / _ADVISED_ROWS),
                )
            )
        return Cells(profile, np.linspace(*span, columns + 1), np.linspace(0, depth, rows + 1))


def _advised_sizes(length: float, depth: float, width: float, height: float) -> tuple[float, float]:
    """Return a round width and height within every limit, of the user's shape if possible."""
    aspect = float(np.clip(width / height, 1e-6, 1e6))
    # The factor leaves room for rounding the sizes down.
    new_height = 2.01 * np.sqrt(length * depth / MAX_CELLS / aspect)
    new_width = aspect * new_height
    if (
        _USEFUL_COLUMNS[0] <= length / new_width <= _USEFUL_COLUMNS[1]
        and _USEFUL_ROWS[0] <= depth / new_height <= _USEFUL_ROWS[1]
    ):
        return round_step(new_width), round_step(new_height)
    return round_step(length / _ADVISED_COLUMNS), round_step(depth / _ADVISED_ROWS)

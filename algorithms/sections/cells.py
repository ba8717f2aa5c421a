"""The cells of a section: columns of one width, and rows of one height under the terrain."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, ArrayLike, round_step
from ..profiles import Profile

MAX_CELLS = 40_000
#: The mesh has some 250 nodes in a row however wide the cells are, so rows cost the most memory.
_MOST_COLUMNS, _MOST_ROWS = 4000, 500
#: The depth of a section lies between these multiples of its length. They admit a thin aquifer
#: under a long line, and far more depth than any profile can resolve.
_SHALLOWEST, _DEEPEST = 1e-4, 10.0


@dataclass(frozen=True)
class Cells:
    """Values on the cells are flat arrays, row by row from the top."""

    profile: Profile
    #: The edges of the columns and of the rows, in metres.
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
        """The cell that holds each point, or −1."""
        row = np.floor(np.asarray(depth) / self.height)
        column = np.floor((np.asarray(distance) - self.x_edges[0]) / self.width)
        inside = (row >= 0) & (row < self.shape[0]) & (column >= 0) & (column < self.shape[1])
        return np.where(inside, row * self.shape[1] + column, -1).astype(int)


@dataclass(frozen=True)
class CellSizes:
    """What a user may choose about the cells, in metres. None is chosen from the profile."""

    depth: float | None = None
    width: float | None = None
    height: float | None = None

    def cells(self, profile: Profile, span: tuple[float, float], share: float, rows: int) -> Cells:
        """By default, the depth is a `share` of the `span`, and holds a number of `rows`."""
        length = span[1] - span[0]
        depth = self.depth or float(f"{share * length:.2g}")
        if not _SHALLOWEST * length <= depth <= _DEEPEST * length:
            raise InputError(
                tr(
                    "A depth of {depth:g} m is out of proportion to a section {length:.4g} m long. "
                    "Set DEPTH to about {usual:g} m, or clear it.",
                    depth=depth,
                    length=length,
                    usual=round_step(share * length),
                )
            )
        width = self.width or float(np.clip(profile.spacing, length / 160, length / 48))
        height = self.height or depth / rows
        count = (length / width) * (depth / height)
        if count > MAX_CELLS * 1.0001:
            wide, high = _fitting_sizes(length, depth, width, height)
            raise InputError(
                tr(
                    "Cells of {width:g} × {height:g} m would number {count:.3g}, and the limit is "
                    "{limit}. Cells of {wide:g} × {high:g} m would fit.",
                    width=width,
                    height=height,
                    count=count,
                    limit=MAX_CELLS,
                    wide=wide,
                    high=high,
                )
            )
        columns, rows = (round(min(n, MAX_CELLS)) for n in (length / width, depth / height))
        if min(columns, rows) < 2 or columns > _MOST_COLUMNS or rows > _MOST_ROWS:
            raise InputError(
                tr(
                    "A section of {length:.4g} × {depth:.4g} m needs from 2 to {columns} columns "
                    "and from 2 to {rows} rows. Try cells of {wide:g} × {high:g} m.",
                    columns=_MOST_COLUMNS,
                    rows=_MOST_ROWS,
                    length=length,
                    depth=depth,
                    wide=round_step(length / 80),
                    high=round_step(depth / 20),
                )
            )
        return Cells(profile, np.linspace(*span, columns + 1), np.linspace(0, depth, rows + 1))


def _fitting_sizes(length: float, depth: float, width: float, height: float) -> tuple[float, float]:
    """Round cell sizes that are within every limit, and of the chosen shape if that is possible."""
    shape = float(np.clip(width / height, 1e-6, 1e6))
    high = 2.01 * np.sqrt(length * depth / MAX_CELLS / shape)
    # Within these numbers of columns and rows, the cells still resolve something.
    if 20 <= length / (shape * high) <= 400 and 10 <= depth / high <= 200:
        return round_step(shape * high), round_step(high)
    return round_step(length / 80), round_step(depth / 20)

"""The cells of a section: columns of one width, and rows of one height under the terrain."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ArrayLike, round_step
from ..errors import InputError
from ..language import tr
from ..profiles import Profile

MAX_CELLS = 40_000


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
        width = self.width or float(np.clip(profile.spacing, length / 160, length / 48))
        height = self.height or depth / rows
        if length / width * depth / height > MAX_CELLS * 1.0001:
            factor = np.sqrt(length / width * depth / height / MAX_CELLS)
            raise InputError(
                tr(
                    "Cells of {width:g} × {height:g} m would number {count:.0f}, and the limit is "
                    "{limit}. Cells of {wide:g} × {high:g} m would fit.",
                    width=width,
                    height=height,
                    count=length / width * depth / height,
                    limit=MAX_CELLS,
                    wide=round_step(2.01 * factor * width),
                    high=round_step(2.01 * factor * height),
                )
            )
        columns, rows = round(length / width), round(depth / height)
        if min(columns, rows) < 2 or max(columns, rows) > 4000:
            raise InputError(
                tr(
                    "A section of {length:.4g} × {depth:.4g} m needs from 2 to 4000 cells each "
                    "way. Try cells of {wide:g} × {high:g} m.",
                    length=length,
                    depth=depth,
                    wide=round_step(length / 80),
                    high=round_step(depth / 20),
                )
            )
        return Cells(profile, np.linspace(*span, columns + 1), np.linspace(0, depth, rows + 1))

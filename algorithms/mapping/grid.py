"""A regular grid of cells, and the choices of its size and blanking that suit line data."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import ndimage
from scipy.spatial import Delaunay, cKDTree

from ..errors import InputError
from ..formatting import format_number
from ..i18n import tr
from ..numerics.arrays import Array, group_mean, round_step

MAX_CELLS = 36_000_000
#: West, south, east, north.
Extent = tuple[float, float, float, float]


@dataclass(frozen=True)
class Grid:
    """Square cells, in rows from north to south. `west` and `north` are outer edges."""

    west: float
    north: float
    cell: float
    rows: int
    columns: int

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    def index(self, points: Array) -> Array:
        """Fractional (row, column) of each (easting, northing); whole at cell centres."""
        return np.c_[self.north - points[:, 1], points[:, 0] - self.west] / self.cell - 0.5

    def centres(self, row: Array, column: Array) -> Array:
        """The (easting, northing) of cell centres."""
        return np.c_[self.west + (column + 0.5) * self.cell, self.north - (row + 0.5) * self.cell]


def cover(extent: Extent, cell: float) -> Grid:
    """The grid that covers `extent` from its north-west corner; refused beyond `MAX_CELLS`."""
    west, south, east, north = extent
    if not (east > west and north > south and cell > 0):
        raise InputError(tr("The map has no area. Give an extent and a cell size above zero."))
    rows, columns = (max(1, int(np.ceil(n / cell - 1e-6))) for n in (north - south, east - west))
    if rows * columns > MAX_CELLS:
        fitting = 1.1 * np.sqrt((east - west) * (north - south) / MAX_CELLS)
        raise InputError(
            tr(
                "A cell size of {cell:g} m needs {count} cells, and the limit is {limit}. "
                "Use cells of {fitting:.2g} m or more, or a smaller extent.",
                cell=cell,
                count=format_number(rows * columns),
                limit=MAX_CELLS,
                fitting=fitting,
            )
        )
    return Grid(west, north, cell, rows, columns)


def default_cell(size: Array, spacing: float) -> float:
    """About a quarter of the station spacing, for 100 to 2,000 cells along the longer side."""
    return round_step(float(np.clip(spacing / 4, size.max() / 1000, size.max() / 100)))


def default_reach(points: Array, spacing: float) -> float:
    """A blanking distance that closes the usual gaps between lines, but not the widest ones."""
    low, size = points.min(axis=0), np.ptp(points, axis=0)
    outline = Delaunay((points - low)[:: 1 + len(points) // 2000], qhull_options="QJ")
    probes = np.random.default_rng(0).random((4000, 2)) * size
    probes = probes[outline.find_simplex(probes) >= 0] + low
    gap = np.percentile(cKDTree(points).query(probes)[0], 90) if len(probes) else 0.0
    return float(max(2.5 * spacing, min(1.5 * gap, 0.1 * np.hypot(*size))))


def padded_extent(points: Array, margin: float, cell: float) -> Extent:
    """The bounds of the points and a margin, moved out to whole multiples of the cell size."""
    west, south = np.floor((points.min(axis=0) - margin) / cell) * cell
    east, north = np.ceil((points.max(axis=0) + margin) / cell) * cell
    return float(west), float(south), float(east), float(north)


def within_reach(grid: Grid, points: Array, reach: float) -> Array:
    """Whether each cell's centre lies within `reach` of a point."""
    cells = np.rint(grid.index(points)).astype(int)
    inside = ((cells >= 0) & (cells < grid.shape)).all(axis=1)
    near = np.zeros(grid.shape, bool)
    unsure = ~near
    if inside.any():
        # A distance transform settles most cells; exact distances are left for the rim.
        empty = ~near
        empty[cells[inside, 0], cells[inside, 1]] = False
        rough = ndimage.distance_transform_edt(empty) - reach / grid.cell
        near = rough < -0.71
        unsure = np.abs(rough) <= 0.71 if inside.all() else ~near
    centres = grid.centres(*np.nonzero(unsure))
    tree = cKDTree(points, balanced_tree=False)
    near[unsure] = np.isfinite(tree.query(centres, distance_upper_bound=reach * 1.000001)[0])
    return near


def merge_points(points: Array, value: Array, cell: float) -> tuple[Array, Array]:
    """Average the points of each cell, then pairs that lie within half a cell across an edge.

    Two close points with different values would force a steep slope, and the surface
    would carry that slope far into the gaps between lines.
    """
    table = np.c_[points, value]
    index = np.floor(points / cell)
    group = np.unique(index[:, 0] + 1j * index[:, 1], return_inverse=True)[1]
    while True:
        merged = np.column_stack([group_mean(group, column) for column in table.T])
        tree = cKDTree(merged[:, :2], balanced_tree=False)
        distance, nearest = tree.query(merged[:, :2], 2, distance_upper_bound=0.5 * cell)
        own = np.arange(len(merged))
        partner = np.where(np.isfinite(distance[:, 1]), nearest.sum(axis=1) - own, own)
        mutual = (partner[partner] == own) & (partner != own)
        if not mutual.any():
            return merged[:, :2], merged[:, 2]
        label = np.where(mutual, np.minimum(own, partner), own)
        group = np.unique(label, return_inverse=True)[1][group]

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

#: The largest grid, 6,000 × 6,000 cells. Empirical: it bounds the memory and the time.
MAX_CELLS = 36_000_000
#: The default blanking distance is at least this many station spacings. Empirical.
_MIN_BLANKING_SPACINGS = 2.5
#: Otherwise it is this multiple of the distance from a station within which this percentage of the
#: survey's convex hull lies, up to this share of the survey's diagonal. Empirical.
_GAP_FACTOR = 1.5
_GAP_PERCENTILE = 90
_MAX_BLANKING_SHARE = 0.1
#: Half the diagonal of a cell, in cells, rounded up: the most that a point lies from its centre.
_HALF_DIAGONAL = 0.71

#: West, south, east, north.
Extent = tuple[float, float, float, float]


@dataclass(frozen=True)
class Grid:
    """Square cells, in rows from north to south.

    Attributes
    ----------
    west, north : float
        The outer edges of the first column and the first row, in metres.
    cell : float
        The width of a cell, in metres.
    rows, columns : int
        The numbers of cells from north to south, and from west to east.
    """

    west: float
    north: float
    cell: float
    rows: int
    columns: int

    @property
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    def index(self, points: Array) -> Array:
        """Return the fractional (row, column) of each point. Both are whole at a cell's centre."""
        return np.c_[self.north - points[:, 1], points[:, 0] - self.west] / self.cell - 0.5

    def centres(self, row: Array, column: Array) -> Array:
        """Return the (easting, northing) of the centres of some cells, in metres."""
        return np.c_[self.west + (column + 0.5) * self.cell, self.north - (row + 0.5) * self.cell]


def cover(extent: Extent, cell: float) -> Grid:
    """Return the grid that covers `extent` from its north-west corner, within `MAX_CELLS`."""
    west, south, east, north = extent
    if not (east > west and north > south and cell > 0):
        raise InputError(tr("The map has no area. Give an extent and a cell size above zero."))
    rows, columns = (max(1, int(np.ceil(n / cell - 1e-6))) for n in (north - south, east - west))
    if rows * columns > MAX_CELLS:
        smallest_cell = 1.1 * np.sqrt((east - west) * (north - south) / MAX_CELLS)
        raise InputError(
            tr(
                "A cell size of {cell:g} m needs {count} cells, and the limit is {limit}. "
                "Use cells of {fitting:.2g} m or more, or a smaller extent.",
                cell=cell,
                count=format_number(rows * columns),
                limit=MAX_CELLS,
                fitting=smallest_cell,
            )
        )
    return Grid(west, north, cell, rows, columns)


def default_cell(size: Array, spacing: float) -> float:
    """Choose a round cell size: about a quarter of the `spacing`, for 100 to 2,000 cells a side."""
    return round_step(float(np.clip(spacing / 4, size.max() / 1000, size.max() / 100)))


def default_reach(points: Array, spacing: float) -> float:
    """Choose a blanking distance that fills the usual gaps between lines, but not the widest.

    Parameters
    ----------
    points : ndarray, shape (n, 2)
        Eastings and northings of the stations, in metres.
    spacing : float
        The station spacing, in metres.

    Returns
    -------
    float
        The distance from a station, in metres, beyond which a map is left blank.

    Examples
    --------
    >>> points = np.array([(x, y) for x in range(0, 100, 10) for y in range(0, 100, 10)], float)
    >>> default_reach(points, 10)
    25.0
    """
    low = points.min(axis=0)
    size = np.ptp(points, axis=0)
    # Random probes within the convex hull measure how far the ground lies from the stations.
    hull = Delaunay((points - low)[:: 1 + len(points) // 2000], qhull_options="QJ")
    probes = np.random.default_rng(0).random((4000, 2)) * size
    probes = probes[hull.find_simplex(probes) >= 0] + low
    gap = np.percentile(cKDTree(points).query(probes)[0], _GAP_PERCENTILE) if len(probes) else 0.0
    to_fill_gaps = min(_GAP_FACTOR * gap, _MAX_BLANKING_SHARE * np.hypot(*size))
    return float(max(_MIN_BLANKING_SPACINGS * spacing, to_fill_gaps))


def padded_extent(points: Array, margin: float, cell: float) -> Extent:
    """Return the bounds of the points and a margin, moved out to multiples of the cell size."""
    west, south = np.floor((points.min(axis=0) - margin) / cell) * cell
    east, north = np.ceil((points.max(axis=0) + margin) / cell) * cell
    return float(west), float(south), float(east), float(north)


def cells_within(grid: Grid, points: Array, radius: float) -> Array:
    """Find the cells whose centres lie within `radius` metres of a point."""
    cells = np.rint(grid.index(points)).astype(int)
    on_grid = ((cells >= 0) & (cells < grid.shape)).all(axis=1)
    is_near = np.zeros(grid.shape, bool)
    is_undecided = np.ones(grid.shape, bool)
    if on_grid.any():
        # A distance transform decides most cells. Exact distances are needed only at the rim.
        is_empty = np.ones(grid.shape, bool)
        is_empty[cells[on_grid, 0], cells[on_grid, 1]] = False
        beyond_rim = ndimage.distance_transform_edt(is_empty) - radius / grid.cell
        is_near = beyond_rim < -_HALF_DIAGONAL
        is_undecided = np.abs(beyond_rim) <= _HALF_DIAGONAL if on_grid.all() else ~is_near
    centres = grid.centres(*np.nonzero(is_undecided))
    tree = cKDTree(points, balanced_tree=False)
    distance = tree.query(centres, distance_upper_bound=radius * 1.000001)[0]
    is_near[is_undecided] = np.isfinite(distance)
    return is_near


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
        itself = np.arange(len(merged))
        # The two nearest points are a point itself and its neighbour, in either order.
        partner = np.where(np.isfinite(distance[:, 1]), nearest.sum(axis=1) - itself, itself)
        is_mutual = (partner[partner] == itself) & (partner != itself)
        if not is_mutual.any():
            return merged[:, :2], merged[:, 2]
        label = np.where(is_mutual, np.minimum(itself, partner), itself)
        group = np.unique(label, return_inverse=True)[1][group]

"""Ordinary kriging: exact for small surveys, and in blended tiles for large ones.

The estimate is m + cᵀC⁻¹(v − m), where C holds the covariances of the points, c those with the
cell, and m is their generalised least-squares mean. Overlapping tiles are blended linearly.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import linalg
from scipy.spatial import cKDTree
from scipy.spatial.distance import cdist

from ..numerics.arrays import Array
from ..progress import Progress, silent
from .grid import Grid
from .variogram import Variogram

# All of these are empirical. They trade time against the seams between tiles.
#: Up to this many points, every cell is kriged from all of them.
_EXACT_POINTS = 1000
#: A tile is split in four while its neighbourhood holds more points than this.
_TILE_POINTS = 160
#: In half-widths from a tile's centre: how far its estimates are used, and its points are taken.
_BLEND_RADIUS = 1.5
_SEARCH_RADIUS = 1.75
#: Each corner of a tile adds this many nearest points from each thinned sample of the survey.
_CORNER_POINTS = 8
#: The thinnest of those samples has at least this many points.
_MIN_SAMPLE = 16
#: The number of cells that are estimated at once, which bounds the memory.
_BATCH_CELLS = 4000
#: The least nugget, as a share of the sill, which keeps the matrix positive definite.
_MIN_NUGGET_RATIO = 1e-10


def krige(
    points: Array,
    value: Array,
    grid: Grid,
    wanted: Array,
    variogram: Variogram,
    with_error: bool = True,
    progress: Progress = silent,
    station_error: Array | None = None,
) -> tuple[Array, Array | None]:
    """Estimate the potential at the cells of a grid, and the standard error of a station there.

    Parameters
    ----------
    points : ndarray, shape (n, 2)
        Distinct eastings and northings, in metres.
    value : ndarray, shape (n,)
        Potentials in mV.
    grid : Grid
        The cells of the result.
    wanted : ndarray of bool, shape (rows, columns)
        The cells to estimate.
    variogram : Variogram
        The model of the covariance.
    with_error : bool
        Whether to compute the standard error.
    progress : callable, optional
        Receives the share of the work that is done.
    station_error : ndarray, shape (n,), optional
        The standard errors in mV that each point has in common with its neighbours. They are
        interpolated with the kriging weights, and do not average out.

    Returns
    -------
    estimate : ndarray, shape (rows, columns)
        In mV, and NaN where not `wanted`.
    error : ndarray, shape (rows, columns), or None
        The standard error in mV, if it was asked for.
    """
    if station_error is None:
        station_error = np.zeros(len(value))
    estimate_sum, variance_sum, weight_sum = np.zeros((3, *grid.shape))
    cells_done = 0
    cell_count = max(1, int(wanted.sum()))
    for centre, half_width, chosen in _tiles(grid.index(points), grid.shape):
        low = np.maximum(np.ceil(centre - _BLEND_RADIUS * half_width), 0).astype(int)
        high = np.floor(centre + _BLEND_RADIUS * half_width).astype(int) + 1
        cells = np.argwhere(wanted[low[0] : high[0], low[1] : high[1]]) + low
        if not len(cells):
            continue
        system = _KrigingSystem(points[chosen], value[chosen], station_error[chosen], variogram)
        for start in range(0, len(cells), _BATCH_CELLS):
            progress(cells_done / cell_count)
            batch = cells[start : start + _BATCH_CELLS]
            row, column = batch.T
            offset = np.abs(batch - centre) / half_width
            weight = np.prod(np.clip(_BLEND_RADIUS - offset, 1e-9, 1), axis=1)
            estimate, variance = system.predict(grid.centres(row, column), with_error)
            estimate_sum[row, column] += weight * estimate
            variance_sum[row, column] += weight * variance
            weight_sum[row, column] += weight
            cells_done += int((offset.max(axis=1) <= 1).sum())
    weight_sum[~wanted] = np.nan
    error = np.sqrt(variance_sum / weight_sum) if with_error else None
    return estimate_sum / weight_sum, error


def _tiles(index: Array, shape: tuple[int, int]) -> Iterator[tuple[Array, float, Array]]:
    """Yield the squares of a quadtree: the centre and half-width in cells, and the points to use.

    The nearest points of a tile beside a line all lie on that line. Each tile therefore also takes
    the nearest points of ever thinner samples, which include the lines on its other sides.
    """
    pending = [((np.array(shape) - 1) / 2, max(shape) / 2)]
    if len(index) <= _EXACT_POINTS:
        yield *pending[0], np.arange(len(index))
        return
    order = np.random.default_rng(0).permutation(len(index))
    sample_sizes = [len(index) // 4**level for level in range(12)]
    trees = [cKDTree(index[order[:size]]) for size in sample_sizes if size >= _MIN_SAMPLE]
    corners = np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])
    while pending:
        centre, half_width = pending.pop()
        if (centre - half_width > shape).any() or (centre + half_width < -1).any():
            continue
        inside = trees[0].query_ball_point(centre, _SEARCH_RADIUS * half_width, p=np.inf)
        if len(inside) > _TILE_POINTS and half_width > 1:
            pending += [(centre + corner * half_width / 2, half_width / 2) for corner in corners]
            continue
        outer_corners = centre + _BLEND_RADIUS * half_width * corners
        around = [tree.query(outer_corners, _CORNER_POINTS)[1].ravel() for tree in trees]
        yield centre, half_width, order[np.unique(np.concatenate([inside, *around]).astype(int))]


class _KrigingSystem:
    """The factorised kriging equations of one set of points, with covariances in units of the sill.

    The potentials and the station errors are kriged together, as two columns.
    """

    def __init__(
        self, points: Array, value: Array, station_error: Array, variogram: Variogram
    ) -> None:
        self.points = points
        self.variogram = variogram
        nugget_ratio = variogram.nugget / variogram.sill if variogram.sill else 0.0
        self.nugget_ratio = max(nugget_ratio, _MIN_NUGGET_RATIO)
        correlation = variogram.correlation(cdist(points, points))
        covariance = correlation + self.nugget_ratio * np.eye(len(points))
        self.cholesky = linalg.cholesky(covariance, lower=True, check_finite=False)
        right = np.c_[np.ones(len(points)), value, station_error]
        solved = linalg.cho_solve((self.cholesky, True), right, check_finite=False)
        #: C⁻¹1, then m, and then C⁻¹(v − m).
        self.inverse_ones = solved[:, 0]
        self.mean = solved[:, 1:].sum(axis=0) / self.inverse_ones.sum()
        self.dual_weights = solved[:, 1:] - np.outer(self.inverse_ones, self.mean)
        self.error_range = station_error.min(), station_error.max()

    def predict(self, places: Array, with_error: bool) -> tuple[Array, Array | float]:
        """Return the estimate in mV at some places, and its variance in mV² or else 0."""
        correlation = self.variogram.correlation(cdist(places, self.points))
        estimate, station_error = (self.mean + correlation @ self.dual_weights).T
        if not with_error:
            return estimate, 0.0
        whitened = linalg.solve_triangular(
            self.cholesky, correlation.T, lower=True, check_finite=False
        )
        with_known_mean = 1 - (whitened**2).sum(axis=0)
        from_mean = (1 - correlation @ self.inverse_ones) ** 2 / self.inverse_ones.sum()
        relative_variance = np.maximum(with_known_mean + from_mean, 0) + self.nugget_ratio
        kriging_variance = self.variogram.sill * relative_variance
        return estimate, kriging_variance + np.clip(station_error, *self.error_range) ** 2

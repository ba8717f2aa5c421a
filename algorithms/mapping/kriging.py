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

#: Up to this many points, every cell is kriged from all of them.
_EXACT_POINTS = 1000
_TILE_POINTS = 160


def krige(
    points: Array,
    value: Array,
    grid: Grid,
    wanted: Array,
    variogram: Variogram,
    with_error: bool = True,
    progress: Progress = silent,
    shared: Array | None = None,
) -> tuple[Array, Array | None]:
    """The estimate at the `wanted` cells, and the standard error of a new station there.

    `shared` holds standard errors that each point has in common with its neighbours. They pass to
    a cell with the points' own weights, and do not average out.
    """
    values = np.c_[value, np.zeros(len(value)) if shared is None else shared]
    total, variance, weight = np.zeros((3, *grid.shape))
    done, work = 0, max(1, int(wanted.sum()))
    for centre, half, chosen in _tiles(grid.index(points), grid.shape):
        low = np.maximum(np.ceil(centre - 1.5 * half), 0).astype(int)
        high = np.floor(centre + 1.5 * half).astype(int) + 1
        cells = np.argwhere(wanted[low[0] : high[0], low[1] : high[1]]) + low
        if not len(cells):
            continue
        system = _System(points[chosen], values[chosen], variogram)
        for start in range(0, len(cells), 4000):
            progress(done / work)
            part = cells[start : start + 4000]
            row, column = part.T
            offset = np.abs(part - centre) / half
            share = np.prod(np.clip(1.5 - offset, 1e-9, 1), axis=1)
            estimate, spread = system.predict(grid.centres(row, column), with_error)
            total[row, column] += share * estimate
            variance[row, column] += share * spread
            weight[row, column] += share
            done += int((offset.max(axis=1) <= 1).sum())
    weight[~wanted] = np.nan
    return total / weight, np.sqrt(variance / weight) if with_error else None


def _tiles(index: Array, shape: tuple[int, int]) -> Iterator[tuple[Array, float, Array]]:
    """Squares of a quadtree, as centre and half-width in cells, with the points to use for each.

    The nearest points of a tile beside a traverse all lie on that traverse, so each tile also
    takes the nearest of ever thinner samples, which reach the lines on its other sides.
    """
    pending = [((np.array(shape) - 1) / 2, max(shape) / 2)]
    if len(index) <= _EXACT_POINTS:
        yield *pending[0], np.arange(len(index))
        return
    order = np.random.default_rng(0).permutation(len(index))
    sizes = [len(index) // 4**level for level in range(12) if len(index) // 4**level >= 16]
    trees = [cKDTree(index[order[:size]]) for size in sizes]
    corners = np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])
    while pending:
        centre, half = pending.pop()
        if (centre - half > shape).any() or (centre + half < -1).any():
            continue
        inside = trees[0].query_ball_point(centre, 1.75 * half, p=np.inf)
        if len(inside) > _TILE_POINTS and half > 1:
            pending += [(centre + corner * half / 2, half / 2) for corner in corners]
            continue
        around = [tree.query(centre + 1.5 * half * corners, 8)[1].ravel() for tree in trees]
        yield centre, half, order[np.unique(np.concatenate([inside, *around]).astype(int))]


class _System:
    """The kriging equations of one set of points, factorised. `values` has mV and shared errors."""

    def __init__(self, points: Array, values: Array, variogram: Variogram) -> None:
        self.points, self.variogram = points, variogram
        self.share = max(variogram.nugget / variogram.sill if variogram.sill else 0.0, 1e-10)
        matrix = variogram.correlation(cdist(points, points)) + self.share * np.eye(len(points))
        self.lower = linalg.cholesky(matrix, lower=True, check_finite=False)
        right = np.c_[np.ones(len(points)), values]
        solved = linalg.cho_solve((self.lower, True), right, check_finite=False)
        self.unit, loads = solved[:, 0], solved[:, 1:]
        self.mean = loads.sum(axis=0) / self.unit.sum()
        self.loads = loads - np.outer(self.unit, self.mean)
        self.bounds = values[:, 1].min(), values[:, 1].max()

    def predict(self, places: Array, with_error: bool) -> tuple[Array, Array | float]:
        links = self.variogram.correlation(cdist(places, self.points))
        estimate, shared = (self.mean + links @ self.loads).T
        if not with_error:
            return estimate, 0.0
        white = linalg.solve_triangular(self.lower, links.T, lower=True, check_finite=False)
        left = 1 - (white**2).sum(axis=0) + (1 - links @ self.unit) ** 2 / self.unit.sum()
        own = self.variogram.sill * (np.maximum(left, 0) + self.share)
        return estimate, own + np.clip(shared, *self.bounds) ** 2

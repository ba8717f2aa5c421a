"""Vecchia's approximation: each point is predicted from a few near points that precede it.

It turns a dense covariance matrix into a sparse factor of its inverse, in linear time.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..numerics.arrays import Array


def earlier_neighbours(points: Array, count: int) -> Array:
    """For each point, itself and then its `count` nearest earlier points; −1 where too few.

    With the points in random order, early ones reach far and carry the long wavelengths.
    """
    result = np.full((len(points), count + 1), -1)
    result[:, 0] = np.arange(len(points))
    start = 1
    while start < len(points):
        stop = min(len(points), max(2 * start, 2 * count))
        wanted = min(stop, 2 * count)
        near = cKDTree(points[:stop], balanced_tree=False).query(points[start:stop], wanted)[1]
        near[near >= np.arange(start, stop)[:, None]] = -1
        first = np.argsort(near < 0, axis=1, kind="stable")[:, :count]
        result[start:stop, 1 : first.shape[1] + 1] = np.take_along_axis(near, first, axis=1)
        start = stop
    return result


def innovations(
    points: Array, sets: Array, covariance: Callable[[Array], Array], nugget: float
) -> Array:
    """Weights on each set of `earlier_neighbours` that give its standardised prediction error."""
    size = sets.shape[1]
    upper = np.triu_indices(size, 1)
    slot = np.full((size, size), len(upper[0]))
    slot[upper] = slot.T[upper] = np.arange(len(upper[0]))
    own = covariance(np.zeros(1))[0] + nugget
    result = np.empty(sets.shape)
    for start in range(0, len(sets), 2000):
        chunk = sets[start : start + 2000]
        x, y = points[chunk, 0], points[chunk, 1]
        distance = np.sqrt(
            (x[:, upper[0]] - x[:, upper[1]]) ** 2 + (y[:, upper[0]] - y[:, upper[1]]) ** 2
        )
        pairs = covariance(distance) * ((chunk >= 0)[:, upper[1]])
        matrix = np.c_[pairs, np.full(len(chunk), own)][:, slot]
        unit = np.broadcast_to(np.eye(size)[:, :1], (len(chunk), size, 1))
        column = np.linalg.solve(matrix, unit)[..., 0]
        result[start : start + 2000] = column / np.sqrt(np.abs(column[:, :1]))
    return result

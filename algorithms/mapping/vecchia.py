"""Vecchia's approximation: each point is predicted from a few near points that precede it.

It turns a dense covariance matrix into a sparse factor of its inverse, in linear time.
"""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.spatial import cKDTree

from ..numerics.arrays import Array

#: The number of points whose small systems are solved at once, which bounds the memory.
_BATCH_POINTS = 2000


def earlier_neighbours(points: Array, count: int) -> Array:
    """List for each point its own number, and then those of its `count` nearest earlier points.

    The result has the shape (n, count + 1), with −1 where there are too few. With the points in
    random order, the early ones have distant neighbours, and carry the long wavelengths.
    """
    result = np.full((len(points), count + 1), -1)
    result[:, 0] = np.arange(len(points))
    start = 1
    while start < len(points):
        stop = min(len(points), max(2 * start, 2 * count))
        searched = min(stop, 2 * count)
        nearest = cKDTree(points[:stop], balanced_tree=False).query(points[start:stop], searched)[1]
        nearest[nearest >= np.arange(start, stop)[:, None]] = -1
        earlier = np.argsort(nearest < 0, axis=1, kind="stable")[:, :count]
        result[start:stop, 1 : earlier.shape[1] + 1] = np.take_along_axis(nearest, earlier, axis=1)
        start = stop
    return result


def innovations(
    points: Array, sets: Array, covariance: Callable[[Array], Array], nugget: float
) -> Array:
    """Find the weights that turn the values of each set into a standardised prediction error.

    Parameters
    ----------
    points : ndarray, shape (n, 2)
        The positions.
    sets : ndarray of int, shape (m, k)
        Rows of `earlier_neighbours`.
    covariance : callable
        Gives the covariance at distances, in the unit of the positions.
    nugget : float
        The uncorrelated variance that each point has in addition.

    Returns
    -------
    ndarray, shape (m, k)
        The nonzero entries in each row of a sparse factor of the inverse covariance matrix.
    """
    size = sets.shape[1]
    first, second = np.triu_indices(size, 1)
    # Each entry of a set's matrix is looked up in a list of its pairs, followed by the variance.
    entry = np.full((size, size), len(first))
    entry[first, second] = entry[second, first] = np.arange(len(first))
    variance = covariance(np.zeros(1))[0] + nugget
    result = np.empty(sets.shape)
    for start in range(0, len(sets), _BATCH_POINTS):
        batch = sets[start : start + _BATCH_POINTS]
        x, y = points[batch, 0], points[batch, 1]
        distance = np.sqrt((x[:, first] - x[:, second]) ** 2 + (y[:, first] - y[:, second]) ** 2)
        pairs = np.where((batch >= 0)[:, second], covariance(distance), 0.0)
        matrices = np.c_[pairs, np.full(len(batch), variance)][:, entry]
        unit_vectors = np.broadcast_to(np.eye(size)[:, :1], (len(batch), size, 1))
        column = np.linalg.solve(matrices, unit_vectors)[..., 0]
        result[start : start + _BATCH_POINTS] = column / np.sqrt(np.abs(column[:, :1]))
    return result

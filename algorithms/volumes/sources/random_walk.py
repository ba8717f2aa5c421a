"""The errors of stations that were summed from one to the next, and so walk at random.

A layer of stations no longer says which were tied to which, so two guesses are tried. The
covariance of a network's potentials is the inverse of its Laplacian.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from scipy.spatial import cKDTree

from ...numerics.arrays import Array, components, typical_spacing
from ..stations import Bins


def walks(bins: Bins) -> list[Array]:
    """Covariances of the bins, for steps of variance 1: between neighbours, and in layer order."""
    points, line = bins.stations.points, bins.stations.line
    spacing = typical_spacing(points)
    found = [_covariance(bins, *_neighbours(points), spacing)]
    joined = np.linalg.norm(np.diff(points, axis=0), axis=1) < 4 * spacing
    if line is not None:
        joined &= line[1:] == line[:-1]
    if joined.mean() > 0.5:
        rear = np.flatnonzero(joined)
        found.append(_covariance(bins, rear, rear + 1, spacing))
    return found


def _neighbours(points: Array) -> tuple[Array, Array]:
    """Near pairs with no station between them, which follow the traverses and close their loops."""
    reach, near = (found[:, 1:] for found in cKDTree(points).query(points, 7))
    among = np.linalg.norm(points[near][:, :, None] - points[near][:, None], axis=-1)
    blocked = (np.maximum(among, reach[:, None]) < 0.999 * reach[:, :, None]).any(axis=2)
    rear, which = np.nonzero(~blocked & (reach <= 1.8 * reach[:, [1]]))
    return tuple(np.unique(np.sort(np.c_[rear, near[rear, which]], axis=1), axis=0).T)


def _covariance(bins: Bins, rear: Array, front: Array, spacing: float) -> Array:
    """Each piece of the network has an error of its own too, as large as its walk."""
    points, count = bins.stations.points, len(bins.label)
    length = np.linalg.norm(points[front] - points[rear], axis=1) / spacing
    links = sparse.csr_matrix((1 / np.clip(length, 0.05, 1), (rear, front)), (count, count))
    piece = components(count, rear, front)
    laplacian = sparse.csgraph.laplacian(links + links.T)
    held = sparse.diags(2.0 / np.bincount(piece)[piece] ** 2)
    solve = splu(sparse.csc_matrix(laplacian + held)).solve
    parts = np.array_split(np.arange(len(bins)), 1 + count * len(bins) // 5_000_000)
    return np.hstack([bins.average @ solve(bins.average[rows].T.toarray()) for rows in parts])

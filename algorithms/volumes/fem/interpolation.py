"""Cubic interpolation between the nodes of a mesh, and its transpose, which places sources."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from .mesh import Mesh

#: For each of four nodes, the indices of the other three.
_OTHERS = np.array([[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]])
#: Sources are placed in batches of about this size, to bound the memory (empirical).
_BATCH_SIZE = 10_000


def cubic_weights(axis: Array, positions: Array) -> tuple[Array, Array]:
    """Return the four nodes of an axis around each position, and their Lagrange weights.

    The nodes have the shape (positions, 4). The weights have the shape (2, positions, 4), for the
    value and for its derivative.
    """
    first = np.searchsorted(axis[2:-2], positions)
    nodes = first[:, None] + np.arange(4)
    coordinates = axis[nodes]
    others = coordinates[:, _OTHERS]
    a, b, c = (positions[:, None, None] - others).transpose(2, 0, 1)
    numerators = np.array([a * b * c, a * b + b * c + c * a])
    return nodes, numerators / (coordinates[..., None] - others).prod(axis=2)


def tricubic_weights(mesh: Mesh, points: Array) -> tuple[Array, Array, Array]:
    """Return the 64 nodes around each point, their weights, and the point's elevation.

    `points` holds rows of x, y and depth under the mesh's surface. The weights have the shape
    (points, 4, 64): for the value, and for its derivatives to the east, to the north and upwards.
    """
    i, x_weights = cubic_weights(mesh.x, points[:, 0])
    j, y_weights = cubic_weights(mesh.y, points[:, 1])
    k, depth_weights = cubic_weights(mesh.depth, points[:, 2])
    # These are the weights in plan of the value, and of its derivatives by x and by y.
    bicubic = x_weights[[0, 1, 0], :, :, None] * y_weights[[0, 0, 1], :, None, :]
    surface, slope_x, slope_y = (bicubic * mesh.surface[i[:, :, None], j[:, None]]).sum(axis=(2, 3))
    value, by_x, by_y = bicubic[..., None] * depth_weights[0, :, None, None]
    by_depth = bicubic[0, ..., None] * depth_weights[1, :, None, None]
    # Where the ground rises, a horizontal step is also a step in depth.
    east = by_x + slope_x[:, None, None, None] * by_depth
    north = by_y + slope_y[:, None, None, None] * by_depth
    nodes = np.ravel_multi_index(
        (i[:, :, None, None], j[:, None, :, None], k[:, None, None]), mesh.shape
    )
    weights = np.stack([value, east, north, -by_depth], axis=1).reshape(len(points), 4, 64)
    return nodes.reshape(-1, 64), weights, surface - points[:, 2]


def surface_at(mesh: Mesh, points: Array) -> Array:
    """Return the elevation of the mesh's surface, which is a smoothed terrain, at rows of x, y."""
    return tricubic_weights(mesh, np.c_[points[:, :2], np.zeros(len(points))])[2]


def source_vector(mesh: Mesh, points: Array, strengths: Array) -> Array:
    """Return the currents at the nodes that represent some sources: (nodes, 1).

    `points` holds rows of x, y and depth, and `strengths` rows of a current and a dipole moment.
    """
    total = np.zeros(int(np.prod(mesh.shape)))
    for batch in np.array_split(np.arange(len(points)), 1 + len(points) // _BATCH_SIZE):
        nodes, weights, _ = tricubic_weights(mesh, points[batch])
        currents = np.einsum("pk,pkn->pn", strengths[batch], weights)
        total += np.bincount(nodes.ravel(), currents.ravel(), len(total))
    return (total @ mesh.numerov_filter).astype("f4")[:, None]


def station_matrix(mesh: Mesh, points: Array) -> sparse.csr_matrix:
    """Return the matrix that interpolates nodal potentials at stations: (stations, nodes).

    Its transpose injects currents at the stations.
    """
    i, (x_weights, _) = cubic_weights(mesh.x, points[:, 0])
    j, (y_weights, _) = cubic_weights(mesh.y, points[:, 1])
    nodes = np.ravel_multi_index((i[:, :, None], j[:, None], 0), mesh.shape)
    weights = x_weights[:, :, None] * y_weights[:, None]
    pointers = 16 * np.arange(len(points) + 1)
    bicubic = sparse.csr_matrix(
        (weights.ravel(), nodes.ravel(), pointers), (len(points), int(np.prod(mesh.shape)))
    )
    return bicubic @ mesh.numerov_filter

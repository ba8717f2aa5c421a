"""Points between the nodes of a mesh: what each node gives to them, and takes from them."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from .mesh import Mesh

_OTHERS = np.array([[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]])


def cubic(axis: Array, at: Array) -> tuple[Array, Array]:
    """The four nodes around each place, and their weights in the value and in the slope.

    The shapes are (places, 4) and (2, places, 4).
    """
    first = np.searchsorted(axis[2:-2], at)
    nodes = first[:, None] + np.arange(4)
    own = axis[nodes]
    others = own[:, _OTHERS]
    a, b, c = (at[:, None, None] - others).transpose(2, 0, 1)
    weights = np.array([a * b * c, a * b + b * c + c * a])
    return nodes, weights / (own[..., None] - others).prod(axis=2)


def tricubic_weights(mesh: Mesh, points: Array) -> tuple[Array, Array, Array]:
    """For rows of x, y and depth under the mesh's surface: 64 nodes, weights, and elevations.

    The weights have the shape (points, 4, 64): for the value, and for its slopes to the east, to
    the north and upwards.
    """
    (i, u), (j, v), (k, w) = (
        cubic(axis, at) for axis, at in zip((mesh.x, mesh.y, mesh.depth), points.T)
    )
    flat = u[[0, 1, 0], :, :, None] * v[[0, 0, 1], :, None, :]
    height, *slopes = (flat * mesh.surface[i[:, :, None], j[:, None]]).sum(axis=(2, 3))
    value, east, north = flat[..., None] * w[0, :, None, None]
    down = flat[0, ..., None] * w[1, :, None, None]
    east, north = (part + s[:, None, None, None] * down for part, s in zip((east, north), slopes))
    nodes = np.ravel_multi_index(
        (i[:, :, None, None], j[:, None, :, None], k[:, None, None]), mesh.shape
    )
    weights = np.stack([value, east, north, -down], axis=1).reshape(len(points), 4, 64)
    return nodes.reshape(-1, 64), weights, height - points[:, 2]


def surface_at(mesh: Mesh, points: Array) -> Array:
    return tricubic_weights(mesh, np.c_[points[:, :2], np.zeros(len(points))])[2]


def source_vector(mesh: Mesh, points: Array, strengths: Array) -> Array:
    """The column of currents at the nodes, for rows of a current and a moment at some `points`."""
    total = np.zeros(int(np.prod(mesh.shape)))
    for rows in np.array_split(np.arange(len(points)), 1 + len(points) // 10_000):
        nodes, weights, _ = tricubic_weights(mesh, points[rows])
        shares = np.einsum("pk,pkn->pn", strengths[rows], weights)
        total += np.bincount(nodes.ravel(), shares.ravel(), len(total))
    return (total @ mesh.spreading).astype("f4")[:, None]


def on_surface(mesh: Mesh, points: Array) -> sparse.csr_matrix:
    """Takes the nodes' potentials to those of stations. Its transpose injects currents at them."""
    (i, (u, _)), (j, (v, _)) = (cubic(axis, at) for axis, at in zip((mesh.x, mesh.y), points.T))
    nodes = np.ravel_multi_index((i[:, :, None], j[:, None], 0), mesh.shape)
    entries = (u[:, :, None] * v[:, None]).ravel(), nodes.ravel(), 16 * np.arange(len(points) + 1)
    reader = sparse.csr_matrix(entries, (len(points), int(np.prod(mesh.shape))))
    return reader @ mesh.spreading

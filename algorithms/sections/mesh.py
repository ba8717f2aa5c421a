"""A graded mesh of linear triangles that follows the terrain."""

from __future__ import annotations

from functools import cached_property
from typing import Callable

import numpy as np
from scipy import sparse

from ..numerics.arrays import Array, ArrayLike
from ..numerics.linalg import Sparse

#: A function that gives the elevation of the ground at distances along the profile, in metres.
Ground = Callable[[Array], Array]
#: The padding extends this many section lengths, to where φ = 0 is imposed (empirical).
_PADDING_LENGTHS = 60.0
#: `graded` evaluates the wanted node spacing at this many points along an axis (empirical).
_SPACING_SAMPLES = 8000
#: An interval may exceed a whole number of steps by this fraction of a step before it is given
#: another node (empirical).
_STEP_TOLERANCE = 0.05


class Mesh:
    """A mesh with a node at every `x` and every `depth` below the ground, in metres.

    Nodes are numbered row by row from the top. Each quadrilateral is cut into two triangles.
    """

    def __init__(self, x: Array, depth: Array, ground: Ground) -> None:
        self.x = x
        self.depth = depth
        self.ground = ground
        self.size = len(x) * len(depth)
        self.node_x = np.tile(x, len(depth))
        self.node_depth = np.repeat(depth, len(x))

        # The corners of each quadrilateral are a and b above, and c and d below, from the left.
        row, column = np.indices((len(depth) - 1, len(x) - 1)).reshape(2, -1)
        a = row * len(x) + column
        b, c, d = a + 1, a + len(x), a + len(x) + 1
        # The cut follows the shorter diagonal. On level ground the cuts alternate, so that neither
        # direction is favoured.
        rise = np.diff(ground(x))[column]
        self._cut_from_a = np.where(np.abs(rise) > 1e-9, rise > 0, (row + column) % 2 == 0)
        pairs = np.where(
            self._cut_from_a[:, None], np.c_[a, b, d, a, d, c], np.c_[a, b, c, b, d, c]
        )
        #: The three nodes of each triangle.
        self.triangles = pairs.reshape(-1, 3)

        corner_x = self.node_x[self.triangles]
        corner_depth = self.node_depth[self.triangles]
        corner_z = np.tile(ground(x), len(depth))[self.triangles] - corner_depth
        # These are the components of the side opposite each corner.
        dx, dz = (np.roll(v, -1, axis=1) - np.roll(v, 1, axis=1) for v in (corner_x, corner_z))
        twice_area = dx[:, 0] * dz[:, 1] - dx[:, 1] * dz[:, 0]
        self.area = np.abs(twice_area) / 2
        #: The gradient of each corner's shape function along x and upwards: (triangles, 3, 2).
        self.shape_gradients = np.stack([dz, -dx], axis=2) / twice_area[:, None, None]
        #: The distance and the depth of each triangle's centroid.
        self.centres = corner_x.mean(axis=1), corner_depth.mean(axis=1)

    def stiffness(self, coefficient: Array) -> Sparse:
        """Assemble the matrix of −∇·c∇, with c given for each triangle and no-flow boundaries."""
        return self._assemble(self.element_stiffness * coefficient[:, None, None])

    def mass(self, coefficient: Array) -> Sparse:
        """Assemble the mass matrix of c. Half of it is lumped, which cancels the leading error."""
        weight = (coefficient * self.area)[:, None, None]
        return self._assemble(weight * (1 + 5 * np.eye(3)) / 24)

    @cached_property
    def element_stiffness(self) -> Array:
        """The stiffness matrix of each triangle for c = 1: (triangles, 3, 3)."""
        gradients = self.shape_gradients
        return gradients @ gradients.transpose(0, 2, 1) * self.area[:, None, None]

    def gradient(self, values: Array) -> Array:
        """Return the gradient of nodal values along x and upwards: (triangles, 2)."""
        return np.einsum("tc,tcd->td", values[self.triangles], self.shape_gradients)

    def at(self, distance: ArrayLike, depth: ArrayLike) -> Sparse:
        """Return the matrix that interpolates nodal values at points: (points, nodes).

        Its transpose distributes point sources among the nodes.
        """
        column, u = locate(self.x, distance)
        row, v = locate(self.depth, depth)
        cut_from_a = self._cut_from_a[row * (len(self.x) - 1) + column]
        weight_d = np.where(cut_from_a, np.minimum(u, v), np.maximum(u + v - 1, 0))
        weights = np.c_[1 - u - v + weight_d, u - weight_d, v - weight_d, weight_d]
        nodes = (row * len(self.x) + column)[:, None] + [0, 1, len(self.x), len(self.x) + 1]
        pointers = 4 * np.arange(len(nodes) + 1)
        return sparse.csr_matrix(
            (weights.ravel(), nodes.ravel(), pointers), (len(nodes), self.size)
        )

    def averaging(self, cell: Array, count: int) -> Sparse:
        """Return the matrix that averages values on triangles by area: (`count` cells, triangles).

        `cell` gives the cell of each triangle, or −1 for a triangle that is left out.
        """
        inside = np.flatnonzero(cell >= 0)
        cell_area = np.bincount(cell[inside], self.area[inside], count)
        fraction = self.area[inside] / cell_area[cell[inside]]
        return sparse.csr_matrix((fraction, (cell[inside], inside)), (count, len(cell)))

    def corner_sums(self, weights: Array) -> Sparse:
        """Return the matrix of weighted sums over each triangle's nodes: (triangles, nodes)."""
        entries = np.broadcast_to(weights, self.triangles.shape).ravel()
        pointers = 3 * np.arange(len(self.area) + 1)
        return sparse.csr_matrix(
            (entries, self.triangles.ravel(), pointers), (len(self.area), self.size)
        )

    def triangle_means(self) -> Sparse:
        """Return the matrix that averages nodal values over each triangle: (triangles, nodes)."""
        return self.corner_sums(np.full(3, 1 / 3))

    def padded(self, growth: float = 1.25) -> Mesh:
        """Extend the mesh to both sides and below, with each element `growth` times the last."""
        extent = _PADDING_LENGTHS * max(np.ptp(self.x), self.depth[-1])

        def offsets(nodes_from_edge: Array) -> Array:
            first_step = np.abs(np.diff(nodes_from_edge[:4])).max()
            count = int(np.log(1 + extent * (growth - 1) / first_step) / np.log(growth)) + 1
            return first_step * np.cumsum(growth ** np.arange(count))

        left = self.x[0] - offsets(self.x)[::-1]
        right = self.x[-1] + offsets(self.x[::-1])
        below = self.depth[-1] + offsets(self.depth[::-1])
        return Mesh(np.r_[left, self.x, right], np.r_[self.depth, below], self.ground)

    def _assemble(self, element_matrices: Array) -> Sparse:
        positions, indices, pointers = self._sparsity_pattern
        values = np.bincount(positions, element_matrices.ravel())
        return sparse.csr_matrix((values, indices, pointers), (self.size, self.size))

    @cached_property
    def _sparsity_pattern(self) -> tuple[Array, Array, Array]:
        """The position of each element's entries in a CSR matrix, and that matrix's structure."""
        nodes = self.triangles.astype(np.int64)
        keys = (nodes[:, :, None] * self.size + nodes[:, None]).ravel()
        unique_keys, positions = np.unique(keys, return_inverse=True)
        rows, columns = np.divmod(unique_keys, self.size)
        return positions, columns, np.searchsorted(rows, np.arange(self.size + 1))


def locate(edges: Array, values: ArrayLike) -> tuple[Array, Array]:
    """Return the interval that holds each value, and the value's position in it from 0 to 1."""
    values = np.atleast_1d(np.asarray(values, float))
    index = np.clip(np.searchsorted(edges, values, "right") - 1, 0, len(edges) - 2)
    return index, np.clip((values - edges[index]) / np.diff(edges)[index], 0, 1)


def graded(
    stops: ArrayLike, size: float, near: ArrayLike = (), fine: ArrayLike = (), rate: float = 0.3
) -> Array:
    """Return the nodes of a graded axis.

    There is a node at each of the `stops`, and nodes are at most about `size` apart. At the
    positions `near`, the spacing is `fine`, and it grows by `rate` times the distance from them.
    """
    stops = np.unique(stops)
    stops = stops[np.diff(stops, prepend=-np.inf) > 1e-7 * np.ptp(stops)]
    near = np.asarray(near, float)
    fine = np.broadcast_to(fine, near.shape)

    # Find the wanted spacing all along the axis, and limit its growth in both directions.
    samples = np.union1d(stops, np.linspace(stops[0], stops[-1], _SPACING_SAMPLES))
    spacing = np.full(len(samples), float(size))
    np.minimum.at(spacing, np.minimum(np.searchsorted(samples, near), len(samples) - 1), fine)
    forwards = np.minimum.accumulate(spacing - rate * samples) + rate * samples
    backwards = np.minimum.accumulate((spacing + rate * samples)[::-1])[::-1] - rate * samples
    spacing = np.minimum(forwards, backwards)

    # The integral of 1/spacing counts steps. Each interval between stops takes a whole number.
    steps = np.r_[0, np.cumsum(2 * np.diff(samples) / (spacing[1:] + spacing[:-1]))]
    steps_at_stops = np.interp(stops, samples, steps)
    whole_steps = np.maximum(np.ceil(np.diff(steps_at_stops) - _STEP_TOLERANCE), 1).astype(int)
    stop_indices = np.r_[0, np.cumsum(whole_steps)]
    steps_at_nodes = np.interp(np.arange(stop_indices[-1] + 1), stop_indices, steps_at_stops)
    nodes = np.interp(steps_at_nodes, steps, samples)
    nodes[stop_indices] = stops
    return nodes

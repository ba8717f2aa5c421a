"""A graded mesh of linear triangles that follows the terrain."""

from __future__ import annotations

from functools import cached_property
from typing import Callable

import numpy as np
from scipy import sparse

from ..numerics.arrays import Array, ArrayLike
from ..numerics.linalg import Sparse

#: The elevation of the ground at some distances.
Ground = Callable[[Array], Array]
#: Padding reaches out to this many section lengths.
_REACH = 60.0


class Mesh:
    """Nodes at every `x` and every `depth` below the ground, numbered row by row from the top."""

    def __init__(self, x: Array, depth: Array, ground: Ground) -> None:
        self.x, self.depth, self.ground = x, depth, ground
        self.size = len(x) * len(depth)
        self.node_x, self.node_depth = np.tile(x, len(depth)), np.repeat(depth, len(x))
        row, column = np.indices((len(depth) - 1, len(x) - 1)).reshape(2, -1)
        a = row * len(x) + column
        b, c, d = a + 1, a + len(x), a + len(x) + 1
        # The shorter diagonal; on level ground they alternate, so that neither side is favoured.
        rise = np.diff(ground(x))[column]
        self._falling = np.where(np.abs(rise) > 1e-9, rise > 0, (row + column) % 2 == 0)
        halves = np.where(self._falling[:, None], np.c_[a, b, d, a, d, c], np.c_[a, b, c, b, d, c])
        self.triangles = halves.reshape(-1, 3)
        east = self.node_x[self.triangles]
        up = np.tile(ground(x), len(depth))[self.triangles] - self.node_depth[self.triangles]
        dx, dz = (np.roll(v, -1, axis=1) - np.roll(v, 1, axis=1) for v in (east, up))
        twice = dx[:, 0] * dz[:, 1] - dx[:, 1] * dz[:, 0]
        self.area = np.abs(twice) / 2
        #: The gradient of each corner's shape function along x and upwards: (triangles, 3, 2).
        self.shape_gradients = np.stack([dz, -dx], axis=2) / twice[:, None, None]
        #: The distance and the depth of each triangle's centroid.
        self.centres = east.mean(axis=1), self.node_depth[self.triangles].mean(axis=1)

    def stiffness(self, coefficient: Array) -> Sparse:
        """The matrix of −∇·c∇, with c given for each triangle and no flow through the edges."""
        return self._assembled(self.elements * coefficient[:, None, None])

    def mass(self, coefficient: Array) -> Sparse:
        """The matrix of c itself. Half of it is lumped, which cancels the leading error."""
        return self._assembled((coefficient * self.area)[:, None, None] * (1 + 5 * np.eye(3)) / 24)

    def _assembled(self, elements: Array) -> Sparse:
        place, indices, pointers = self._pattern
        values = np.bincount(place, elements.ravel())
        return sparse.csr_matrix((values, indices, pointers), (self.size, self.size))

    @cached_property
    def elements(self) -> Array:
        """Each triangle's 3 × 3 matrix for c = 1."""
        return (
            self.shape_gradients
            @ self.shape_gradients.transpose(0, 2, 1)
            * self.area[:, None, None]
        )

    def gradient(self, values: Array) -> Array:
        """The gradient of nodal values in each triangle, along x and upwards."""
        return np.einsum("tc,tcd->td", values[self.triangles], self.shape_gradients)

    def at(self, distance: ArrayLike, depth: ArrayLike) -> Sparse:
        """The matrix that interpolates nodal values at points. Its transpose loads sources."""
        (column, u), (row, v) = locate(self.x, distance), locate(self.depth, depth)
        both = np.where(
            self._falling[row * (len(self.x) - 1) + column],
            np.minimum(u, v),
            np.maximum(u + v - 1, 0),
        )
        weights = np.c_[1 - u - v + both, u - both, v - both, both]
        nodes = (row * len(self.x) + column)[:, None] + [0, 1, len(self.x), len(self.x) + 1]
        pointers = 4 * np.arange(len(nodes) + 1)
        return sparse.csr_matrix(
            (weights.ravel(), nodes.ravel(), pointers), (len(nodes), self.size)
        )

    def averaging(self, cell: Array, count: int) -> Sparse:
        """From values on triangles to their means in `count` cells. A `cell` of −1 is left out."""
        inside = np.flatnonzero(cell >= 0)
        share = (
            self.area[inside] / np.bincount(cell[inside], self.area[inside], count)[cell[inside]]
        )
        return sparse.csr_matrix((share, (cell[inside], inside)), (count, len(cell)))

    def corners(self, weights: Array) -> Sparse:
        """The matrix that sums each triangle's three nodal values with its `weights`."""
        pointers = 3 * np.arange(len(self.area) + 1)
        entries = np.broadcast_to(weights, self.triangles.shape).ravel(), self.triangles.ravel()
        return sparse.csr_matrix((*entries, pointers), (len(self.area), self.size))

    def padded(self, growth: float = 1.25) -> Mesh:
        """This mesh with elements to both sides and below, each `growth` times the last."""
        reach = _REACH * max(np.ptp(self.x), self.depth[-1])

        def steps(edges: Array) -> Array:
            first = np.abs(np.diff(edges[:4])).max()
            count = int(np.log(1 + reach * (growth - 1) / first) / np.log(growth)) + 1
            return first * np.cumsum(growth ** np.arange(count))

        x = np.r_[self.x[0] - steps(self.x)[::-1], self.x, self.x[-1] + steps(self.x[::-1])]
        return Mesh(x, np.r_[self.depth, self.depth[-1] + steps(self.depth[::-1])], self.ground)

    @cached_property
    def _pattern(self) -> tuple[Array, Array, Array]:
        nodes = self.triangles.astype(np.int64)
        keys, place = np.unique(
            (nodes[:, :, None] * self.size + nodes[:, None]).ravel(), return_inverse=True
        )
        rows, columns = np.divmod(keys, self.size)
        return place, columns, np.searchsorted(rows, np.arange(self.size + 1))


def locate(edges: Array, values: ArrayLike) -> tuple[Array, Array]:
    """The interval that holds each value, and how far through it the value lies, from 0 to 1."""
    values = np.atleast_1d(np.asarray(values, float))
    index = np.clip(np.searchsorted(edges, values, "right") - 1, 0, len(edges) - 2)
    return index, np.clip((values - edges[index]) / np.diff(edges)[index], 0, 1)


def graded(
    stops: ArrayLike, size: float, near: ArrayLike = (), fine: ArrayLike = (), rate: float = 0.3
) -> Array:
    """Nodes at all the `stops`, and between them no more than `size` apart.

    At the places `near` they are `fine` apart, and from there the steps grow at a `rate`.
    """
    stops = np.unique(stops)
    stops = stops[np.diff(stops, prepend=-np.inf) > 1e-7 * np.ptp(stops)]
    near = np.asarray(near, float)
    fine = np.broadcast_to(fine, near.shape)
    probes = np.union1d(stops, np.linspace(stops[0], stops[-1], 8000))
    step = np.full(len(probes), float(size))
    np.minimum.at(step, np.minimum(np.searchsorted(probes, near), len(probes) - 1), fine)
    step = np.minimum(
        np.minimum.accumulate(step - rate * probes) + rate * probes,
        np.minimum.accumulate((step + rate * probes)[::-1])[::-1] - rate * probes,
    )
    count = np.r_[0, np.cumsum(2 * np.diff(probes) / (step[1:] + step[:-1]))]
    at_stops = np.interp(stops, probes, count)
    pieces = np.maximum(np.ceil(np.diff(at_stops) - 0.05), 1).astype(int)
    numbers = np.r_[0, np.cumsum(pieces)]
    nodes = np.interp(np.interp(np.arange(numbers[-1] + 1), numbers, at_stops), count, probes)
    nodes[numbers] = stops
    return nodes

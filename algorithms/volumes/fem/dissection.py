"""A direct solver for a mesh of upright columns, by nested dissection.

A rectangle of columns is cut in two by a line of them, and the halves are eliminated first. All the
work is then products of dense matrices, for any number of right-hand sides at once. SuperLU, the
only sparse solver in scipy, takes dozens of times longer on such a mesh.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse

from ...numerics.arrays import Array
from ...numerics.blas import negative_gram, product
from ...progress import Progress, silent

#: A rectangle of at most this many columns is eliminated whole (empirical).
_MAX_LEAF_COLUMNS = 9
#: For the progress bar, a rectangle's work is its half perimeter to this power (empirical).
_WORK_EXPONENT = 2.3
#: A rectangle of columns (west, east, south, north). East and north are one past the last index.
Box = tuple[int, int, int, int]
#: The nodes around an eliminated rectangle, and what its elimination adds to the matrix on them.
Update = tuple[Array, Array]


@dataclass(frozen=True)
class _Front:
    """One step of the block Cholesky factorisation of the matrix A."""

    #: The nodes that this step eliminates, and the remaining nodes that are coupled to them.
    pivots: Array
    boundary: Array
    #: L⁻¹, where L Lᵀ = A[pivots, pivots].
    inverse: Array
    #: L⁻¹ A[pivots, boundary].
    coupling: Array


class Solver:
    """The factorised `matrix` of a mesh of some `shape`, with φ = 0 on its sides and bottom.

    The factor is computed in double precision, and kept and applied in single.
    """

    def __init__(
        self, matrix: sparse.csr_matrix, shape: tuple, progress: Progress = silent
    ) -> None:
        self._shape = shape
        self._fronts: list[_Front] = []
        #: The position of each node in the front that is being assembled, or −1.
        self._position = np.full(matrix.shape[0], -1)
        whole = 1, shape[0] - 1, 1, shape[1] - 1
        steps = list(_dissect(whole))
        half_perimeters = [
            east - west + north - south + 4 for (west, east, south, north), _ in steps
        ]
        work = np.cumsum(np.power(half_perimeters, _WORK_EXPONENT))
        updates: list[Update] = []
        for (box, separator), done in zip(steps, work):
            is_leaf = separator == box
            halves = [] if is_leaf else [updates.pop(), updates.pop()]
            boundary = self._boundary_nodes(box, whole)
            updates.append(self._eliminate(matrix, self._nodes(separator), boundary, halves))
            progress(done / work[-1])
        self._fixed = np.ones(shape, bool)
        self._fixed[1:-1, 1:-1, :-1] = False

    def solve(self, currents: Array, progress: Progress = silent) -> Array:
        """Overwrite each column of nodal `currents`, in single precision, with its potentials."""
        count = len(self._fronts)
        # Forward substitution.
        for number, front in enumerate(self._fronts):
            progress(0.3 * number / count)
            right = currents[front.pivots]
            # A station's current reaches only the fronts that contain it.
            nonzero = np.flatnonzero(right.any(axis=0))
            solved = product(front.inverse, right[:, nonzero])
            currents[np.ix_(front.pivots, nonzero)] = solved
            currents[np.ix_(front.boundary, nonzero)] -= product(front.coupling.T, solved)
        currents[self._fixed.ravel()] = 0
        # Back substitution.
        for number, front in enumerate(reversed(self._fronts)):
            progress(0.3 + 0.7 * number / count)
            right = currents[front.pivots] - product(front.coupling, currents[front.boundary])
            currents[front.pivots] = product(front.inverse.T, right)
        return currents

    def _nodes(self, box: Box) -> Array:
        """Return the nodes of a rectangle's columns, without the fixed ones at the bottom."""
        west, east, south, north = box
        i, j = np.ogrid[west:east, south:north]
        columns = (i.astype(np.intp) * self._shape[1] + j).reshape(-1, 1)
        return (columns * self._shape[2] + np.arange(self._shape[2] - 1)).ravel()

    def _boundary_nodes(self, box: Box, whole: Box) -> Array:
        """Return the free nodes around a rectangle.

        They are listed side by side, so that they form few runs in the front of its parent.
        """
        west, east, south, north = box
        low = max(south - 1, whole[2])
        high = min(north + 1, whole[3])
        sides = [
            (west - 1, west, low, high),
            (east, east + 1, low, high),
            (west, east, south - 1, south),
            (west, east, north, north + 1),
        ]
        free = [self._nodes(side) for side, edge, limit in zip(sides, box, whole) if edge != limit]
        return np.concatenate([np.zeros(0, np.intp), *free])

    def _eliminate(
        self, matrix: sparse.csr_matrix, pivots: Array, boundary: Array, halves: list[Update]
    ) -> Update:
        """Eliminate the `pivots`, store their front, and return the update for the `boundary`."""
        size = len(pivots)
        position = self._position
        position[pivots] = np.arange(size)
        position[boundary] = size + np.arange(len(boundary))

        # Assemble the pivots' rows of the front, from the matrix and from the halves' updates.
        pivot_rows = np.zeros((size, size + len(boundary)))
        entries = matrix[pivots].tocoo()
        in_front = position[entries.col] >= 0
        pivot_rows[entries.row[in_front], position[entries.col[in_front]]] = entries.data[in_front]
        pieces = [(_runs(position[nodes], size), update) for nodes, update in halves]
        position[pivots] = -1
        position[boundary] = -1
        for runs, update in pieces:
            for (rows, to_rows), (columns, to_columns) in itertools.product(runs, runs):
                if to_rows.start < size:
                    pivot_rows[to_rows, to_columns] += update[rows, columns]

        lower = linalg.cholesky(pivot_rows[:, :size], lower=True, check_finite=False)
        inverse = linalg.lapack.dtrtri(lower, lower=1, overwrite_c=1)[0]
        coupling = product(inverse, pivot_rows[:, size:])
        self._fronts.append(_Front(pivots, boundary, inverse.astype("f4"), coupling.astype("f4")))

        # The Schur complement on the boundary also takes the rest of the halves' updates.
        schur = negative_gram(coupling)
        for runs, update in pieces:
            outer = [
                (source, slice(target.start - size, target.stop - size))
                for source, target in runs
                if target.start >= size
            ]
            for (rows, to_rows), (columns, to_columns) in itertools.product(outer, outer):
                schur[to_rows, to_columns] += update[rows, columns]
        return boundary, schur


def _dissect(box: Box) -> Iterator[tuple[Box, Box]]:
    """Yield each rectangle after its two halves, with the line of columns that separates them.

    A rectangle that is too small to cut is its own separator.
    """
    west, east, south, north = box
    if (east - west) * (north - south) <= _MAX_LEAF_COLUMNS:
        yield box, box
    elif east - west >= north - south:
        cut = (west + east) // 2
        yield from _dissect((west, cut, south, north))
        yield from _dissect((cut + 1, east, south, north))
        yield box, (cut, cut + 1, south, north)
    else:
        cut = (south + north) // 2
        yield from _dissect((west, east, south, cut))
        yield from _dissect((west, east, cut + 1, north))
        yield box, (west, east, cut, cut + 1)


def _runs(positions: Array, cut: int) -> list[tuple[slice, slice]]:
    """Split `positions` into runs of consecutive numbers, none of which crosses the `cut`.

    Each run is a pair of slices: its indices in `positions`, and the numbers that it holds.
    """
    breaks = np.flatnonzero((np.diff(positions) != 1) | (positions[1:] == cut)) + 1
    ends = np.r_[0, breaks, len(positions)].tolist()
    return [
        (slice(start, stop), slice(positions[start], positions[start] + stop - start))
        for start, stop in zip(ends, ends[1:])
    ]

"""A direct solver for a mesh of upright columns, by nested dissection.

A rectangle of columns is cut in two by a line of them, and the halves are eliminated first. All the
work is then products of dense matrices, for any number of right-hand sides at once. SuperLU, the
only sparse solver in scipy, takes dozens of times longer on such a mesh.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse

from ...numerics.arrays import Array
from ...numerics.blas import negative_gram, product
from ...progress import Progress, silent

_LEAF = 9
#: The first column and the one after the last, along x and along y.
Box = tuple[int, int, int, int]


@dataclass(frozen=True)
class _Front:
    """The nodes eliminated in one step, those that they touch, L⁻¹ and L⁻¹ A[own, rim]."""

    own: Array
    rim: Array
    inverse: Array
    coupling: Array


class Solver:
    """The potential is 0 on the sides and the bottom of a mesh of some `shape`.

    The factor is computed in double precision, and kept and applied in single.
    """

    def __init__(
        self, matrix: sparse.csr_matrix, shape: tuple, progress: Progress = silent
    ) -> None:
        self._shape = shape
        self._fronts: list[_Front] = []
        self._place = np.full(matrix.shape[0], -1)
        whole = 1, shape[0] - 1, 1, shape[1] - 1
        boxes = list(_boxes(whole))
        work = np.cumsum([(b[1] - b[0] + b[3] - b[2] + 4) ** 2.3 for b, _ in boxes])
        updates: list[tuple[Array, Array]] = []
        for (box, own), done in zip(boxes, work):
            halves = [] if own == box else [updates.pop(), updates.pop()]
            updates.append(self._eliminate(matrix, self._nodes(own), self._rim(box, whole), halves))
            progress(done / work[-1])
        self._fixed = np.ones(shape, bool)
        self._fixed[1:-1, 1:-1, :-1] = False

    def solve(self, currents: Array, progress: Progress = silent) -> Array:
        """Turns each column of `currents` at the nodes, in single precision, into potentials."""
        count = len(self._fronts)
        for number, front in enumerate(self._fronts):
            progress(0.3 * number / count)
            # A station's current reaches only the fronts that contain it.
            right = currents[front.own]
            live = np.flatnonzero(right.any(axis=0))
            part = product(front.inverse, right[:, live])
            currents[np.ix_(front.own, live)] = part
            currents[np.ix_(front.rim, live)] -= product(front.coupling.T, part)
        currents[self._fixed.ravel()] = 0
        for number, front in enumerate(reversed(self._fronts)):
            progress(0.3 + 0.7 * number / count)
            rest = currents[front.own] - product(front.coupling, currents[front.rim])
            currents[front.own] = product(front.inverse.T, rest)
        return currents

    def _nodes(self, box: Box) -> Array:
        i, j = np.ogrid[box[0] : box[1], box[2] : box[3]]
        columns = (i.astype(np.intp) * self._shape[1] + j).reshape(-1, 1)
        return (columns * self._shape[2] + np.arange(self._shape[2] - 1)).ravel()

    def _rim(self, box: Box, whole: Box) -> Array:
        """Side by side, so that a half's rim falls into few runs of its parent's front."""
        west, east, south, north = box
        low, high = max(south - 1, whole[2]), min(north + 1, whole[3])
        sides = [(west - 1, west, low, high), (east, east + 1, low, high)]
        sides += [(west, east, south - 1, south), (west, east, north, north + 1)]
        kept = [self._nodes(side) for side, a, b in zip(sides, box, whole) if a != b]
        return np.concatenate([np.zeros(0, np.intp), *kept])

    def _eliminate(
        self, matrix: sparse.csr_matrix, own: Array, rim: Array, halves: list[tuple[Array, Array]]
    ) -> tuple[Array, Array]:
        """Returns the rim, and what the elimination adds to the matrix there."""
        size, place = len(own), self._place
        place[own], place[rim] = np.arange(size), size + np.arange(len(rim))
        top, entries = np.zeros((size, size + len(rim))), matrix[own].tocoo()
        kept = place[entries.col] >= 0
        top[entries.row[kept], place[entries.col[kept]]] = entries.data[kept]
        pieces = [(_runs(place[nodes], size), update) for nodes, update in halves]
        place[own] = place[rim] = -1
        for runs, update in pieces:
            for (rows, here), (columns, there) in ((a, b) for a in runs for b in runs):
                if here.start < size:
                    top[here, there] += update[rows, columns]
        lower = linalg.cholesky(top[:, :size], lower=True, check_finite=False)
        inverse = linalg.lapack.dtrtri(lower, lower=1, overwrite_c=1)[0]
        coupling = product(inverse, top[:, size:])
        rest = negative_gram(coupling)
        for runs, update in pieces:
            outer = [(a, slice(b.start - size, b.stop - size)) for a, b in runs if b.start >= size]
            for (rows, here), (columns, there) in ((a, b) for a in outer for b in outer):
                rest[here, there] += update[rows, columns]
        self._fronts.append(_Front(own, rim, inverse.astype("f4"), coupling.astype("f4")))
        return rim, rest


def _boxes(box: Box) -> Iterator[tuple[Box, Box]]:
    """Each rectangle after its halves, with the columns that are its own."""
    west, east, south, north = box
    own = box
    if (east - west) * (north - south) > _LEAF:
        if east - west >= north - south:
            cut = (west + east) // 2
            own, halves = (
                (cut, cut + 1, south, north),
                [(west, cut, south, north), (cut + 1, east, south, north)],
            )
        else:
            cut = (south + north) // 2
            own, halves = (
                (west, east, cut, cut + 1),
                [(west, east, south, cut), (west, east, cut + 1, north)],
            )
        for half in halves:
            yield from _boxes(half)
    yield box, own


def _runs(places: Array, cut: int) -> list[tuple[slice, slice]]:
    """Stretches of consecutive `places`, none across the `cut`: where they stand, and lead."""
    breaks = np.flatnonzero((np.diff(places) != 1) | (places[1:] == cut)) + 1
    ends = np.r_[0, breaks, len(places)].tolist()
    return [(slice(a, b), slice(places[a], places[a] + b - a)) for a, b in zip(ends, ends[1:])]

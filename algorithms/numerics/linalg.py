"""Sparse symmetric positive definite systems: factors, determinants, parts of the inverse."""

from __future__ import annotations

from typing import Any

import numpy as np
from scipy import sparse
from scipy.linalg import lapack
from scipy.sparse.linalg import splu

from ..progress import Progress, silent
from .arrays import Array

#: A scipy sparse matrix.
Sparse = Any


class Factor:
    """The factors L D Lᵀ of a sparse positive definite matrix, which may have no rows.

    `order` is the `order` of an earlier factor with the same pattern, and saves finding it again.
    """

    def __init__(self, matrix: Sparse, order: Array | None = None) -> None:
        self.size = matrix.shape[0]
        self._given = order
        if not self.size:
            self.order = np.zeros(0, np.intp)
            return
        if order is not None:
            matrix = matrix.tocsr()[order][:, order].T
        self._lu = splu(
            matrix.tocsc(),
            permc_spec=_ordering(matrix) if order is None else "NATURAL",
            diag_pivot_thresh=0.0,
            relax=1,
            panel_size=4,
            options={"SymmetricMode": True},
        )
        found = np.argsort(self._lu.perm_c)
        self.order = found if order is None else order[found]

    def solve(self, right: Array) -> Array:
        """The solution for one right-hand side, or for each column of several."""
        if not self.size:
            return np.zeros(right.shape)
        if self._given is None:
            return self._lu.solve(right)
        solution = np.empty(right.shape)
        solution[self._given] = self._lu.solve(right[self._given])
        return solution

    def log_determinant(self) -> float:
        return float(np.log(np.abs(self._lu.U.diagonal())).sum()) if self.size else 0.0

    def inverse_entries(self, rows: Array, columns: Array, progress: Progress = silent) -> Array:
        """Entries of the inverse, on the diagonal or where the matrix itself has an entry.

        The matrix must be a grounded graph Laplacian: no entry of its factor then cancels
        to zero, so the stored pattern of L is the complete one that the recurrence needs.
        """
        if not len(rows):
            return np.zeros(0)
        lower = self._lu.L.tocsc()
        lower.sort_indices()
        inverse = _invert_on_pattern(lower, self._lu.U.diagonal(), progress)
        place = np.argsort(self.order).astype(np.int64)
        low, high = np.sort([place[rows], place[columns]], axis=0)
        owner = np.repeat(np.arange(self.size, dtype=np.int64), np.diff(lower.indptr))
        return inverse[np.searchsorted(owner * self.size + lower.indices, low * self.size + high)]


def _ordering(matrix: Sparse) -> str:
    """Minimum degree fills least, but takes quadratic time on a hub such as a base station."""
    return "COLAMD" if matrix.getnnz(axis=0).max() > 1000 else "MMD_AT_PLUS_A"


def _invert_on_pattern(lower: Sparse, pivots: Array, progress: Progress) -> Array:
    """Takahashi's recurrence for Z = (L D Lᵀ)⁻¹ on the pattern of L, a block at a time.

    For a block of columns J whose rows below are R, and X = L[R, J] L[J, J]⁻¹:
    Z[R, J] = −Z[R, R] X, and Z[J, J] = (L[J, J] D[J] L[J, J]ᵀ)⁻¹ − Xᵀ Z[R, J].
    Z[R, R] lies within the dense "front" of the block that holds R's first row.
    """
    size, start, index, value = len(pivots), lower.indptr, lower.indices, lower.data
    count = np.diff(start)
    parent = np.where(count > 1, index[np.minimum(start[:-1] + 1, len(index) - 1)], size)
    leaf = (count <= 2) & (np.bincount(parent, minlength=size + 1)[:size] == 0)
    joins = (parent[:-1] == np.arange(1, size)) & (count[:-1] == count[1:] + 1) & ~leaf[:-1]
    edges = np.flatnonzero(np.r_[True, ~joins, True])
    block_of = np.repeat(np.arange(len(edges)), np.r_[np.diff(edges), 1])
    above = block_of[parent[edges[1:] - 1]]
    wanted = np.flatnonzero(~leaf[edges[:-1]])
    waiting = np.bincount(above[wanted], minlength=len(edges)).tolist()
    result = np.zeros(len(value))
    fronts: dict[int, tuple[Array, Array]] = {}
    for done, block in enumerate(wanted[::-1].tolist()):
        if done % 5000 == 0:
            progress(done / len(wanted))
        first, last, up = int(edges[block]), int(edges[block + 1]), int(above[block])
        width, rows = last - first, index[start[first] : start[first + 1]]
        span = slice(start[first], start[last])
        front = np.empty((len(rows), len(rows)))
        if len(rows) > width:
            known_rows, known = fronts[up]
            at = known_rows.searchsorted(rows[width:])
            front[width:, width:] = known.take(at, 0, mode="clip").take(at, 1, mode="clip")
            waiting[up] -= 1
            if not waiting[up]:
                del fronts[up]
        result[span] = _finish_front(front, value[span], pivots[first:last])
        if waiting[block]:
            fronts[block] = rows, front
    # Columns with one neighbour and nothing below them, such as rovers around a base, in bulk.
    result[start[:-1][leaf]] = 1 / pivots[leaf]
    tied = np.flatnonzero(leaf & (count == 2))
    link = value[start[tied] + 1]
    result[start[tied] + 1] = -link * result[start[parent[tied]]]
    result[start[tied]] -= link * result[start[tied] + 1]
    return result


def _finish_front(front: Array, values: Array, pivots: Array) -> Array:
    """Fill a front's leading rows and columns from the rest. Returns them, packed like L."""
    width = len(pivots)
    if width == 1:
        side = front[1:, 1:].dot(values[1:])
        front[0, 1:] = front[1:, 0] = -side
        front[0, 0] = 1 / pivots[0] + side.dot(values[1:])
        return front[0]
    stored = np.arange(len(front)) >= np.arange(width)[:, None]
    panel = np.zeros(stored.shape)
    panel[stored] = values
    head = lapack.dtrtri(panel[:, :width], lower=0, unitdiag=1)[0]
    reach = head @ panel[:, width:]
    side = reach @ front[width:, width:]
    front[:width, width:] = -side
    front[width:, :width] = -side.T
    front[:width, :width] = (head / pivots) @ head.T + side @ reach.T
    return front[:width][stored]


def incidence(rear: Array, front: Array, count: int) -> Sparse:
    """The matrix that turns `count` values into the differences value[front] − value[rear]."""
    rows = len(rear)
    matrix = sparse.csr_matrix(
        (np.tile([-1.0, 1.0], rows), np.c_[rear, front].ravel(), np.arange(0, 2 * rows + 1, 2)),
        shape=(rows, count),
    )
    matrix.sum_duplicates()
    return matrix


def weighted_gram(matrix: Sparse, weight: Array) -> Sparse:
    """Aᵀ diag(weight) A."""
    return matrix.T @ (sparse.diags(weight) @ matrix)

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

#: A node with more neighbours than this is a hub, on which minimum degree is slow. Empirical.
_HUB_DEGREE = 1000


class Factor:
    """The factors L D Lᵀ of a sparse positive definite matrix, which may have no rows.

    `order` is the `order` of an earlier factor with the same pattern, and saves finding it again.
    """

    def __init__(self, matrix: Sparse, order: Array | None = None) -> None:
        self.size = matrix.shape[0]
        self._given_order = order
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
        permutation = np.argsort(self._lu.perm_c)
        self.order = permutation if order is None else order[permutation]

    def solve(self, right: Array) -> Array:
        """Solve for one right-hand side, or for each column of several."""
        if not self.size:
            return np.zeros(right.shape)
        if self._given_order is None:
            return self._lu.solve(right)
        solution = np.empty(right.shape)
        solution[self._given_order] = self._lu.solve(right[self._given_order])
        return solution

    def log_determinant(self) -> float:
        return float(np.log(np.abs(self._lu.U.diagonal())).sum()) if self.size else 0.0

    def inverse_entries(self, rows: Array, columns: Array, progress: Progress = silent) -> Array:
        """Compute entries of the inverse, on the diagonal or where the matrix itself has an entry.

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
        column_of_entry = np.repeat(np.arange(self.size, dtype=np.int64), np.diff(lower.indptr))
        stored_keys = column_of_entry * self.size + lower.indices
        return inverse[np.searchsorted(stored_keys, low * self.size + high)]


def _ordering(matrix: Sparse) -> str:
    """Choose SuperLU's ordering of the columns.

    Minimum degree fills in least, but takes quadratic time on a hub such as a base station.
    """
    return "COLAMD" if matrix.getnnz(axis=0).max() > _HUB_DEGREE else "MMD_AT_PLUS_A"


def _invert_on_pattern(lower: Sparse, pivots: Array, progress: Progress) -> Array:
    """Takahashi's recurrence for Z = (L D Lᵀ)⁻¹ on the pattern of L, a block at a time.

    For a block of columns J whose rows below are R, and X = L[R, J] L[J, J]⁻¹:
    Z[R, J] = −Z[R, R] X, and Z[J, J] = (L[J, J] D[J] L[J, J]ᵀ)⁻¹ − Xᵀ Z[R, J].
    Z[R, R] lies within the dense "front" of the block that holds R's first row.
    """
    size = len(pivots)
    start, index, value = lower.indptr, lower.indices, lower.data
    count = np.diff(start)
    # In the elimination tree, a column's parent is the row of its first entry below the diagonal.
    parent = np.where(count > 1, index[np.minimum(start[:-1] + 1, len(index) - 1)], size)
    is_leaf = (count <= 2) & (np.bincount(parent, minlength=size + 1)[:size] == 0)
    # A block (a supernode) is a run of columns that have the same rows below them.
    joins_next = (parent[:-1] == np.arange(1, size)) & (count[:-1] == count[1:] + 1) & ~is_leaf[:-1]
    block_starts = np.flatnonzero(np.r_[True, ~joins_next, True])
    block_of = np.repeat(np.arange(len(block_starts)), np.r_[np.diff(block_starts), 1])
    parent_block_of = block_of[parent[block_starts[1:] - 1]]
    inner_blocks = np.flatnonzero(~is_leaf[block_starts[:-1]])
    # A block's front is kept until all its children have taken their part of it.
    children_left = np.bincount(parent_block_of[inner_blocks], minlength=len(block_starts)).tolist()
    result = np.zeros(len(value))
    fronts: dict[int, tuple[Array, Array]] = {}
    for done, block in enumerate(inner_blocks[::-1].tolist()):
        if done % 5000 == 0:
            progress(done / len(inner_blocks))
        first, last = int(block_starts[block]), int(block_starts[block + 1])
        parent_block = int(parent_block_of[block])
        width = last - first
        rows = index[start[first] : start[first + 1]]
        span = slice(start[first], start[last])
        front = np.empty((len(rows), len(rows)))
        if len(rows) > width:
            parent_rows, parent_front = fronts[parent_block]
            at = parent_rows.searchsorted(rows[width:])
            front[width:, width:] = parent_front.take(at, 0, mode="clip").take(at, 1, mode="clip")
            children_left[parent_block] -= 1
            if not children_left[parent_block]:
                del fronts[parent_block]
        result[span] = _finish_front(front, value[span], pivots[first:last])
        if children_left[block]:
            fronts[block] = rows, front
    # Columns with one neighbour and nothing below them, such as rovers around a base, in bulk.
    result[start[:-1][is_leaf]] = 1 / pivots[is_leaf]
    linked_leaves = np.flatnonzero(is_leaf & (count == 2))
    link = value[start[linked_leaves] + 1]
    result[start[linked_leaves] + 1] = -link * result[start[parent[linked_leaves]]]
    result[start[linked_leaves]] -= link * result[start[linked_leaves] + 1]
    return result


def _finish_front(front: Array, values: Array, pivots: Array) -> Array:
    """Fill a front's leading rows and columns from the rest. Returns them, packed like L."""
    width = len(pivots)
    if width == 1:
        off_diagonal = front[1:, 1:].dot(values[1:])
        front[0, 1:] = front[1:, 0] = -off_diagonal
        front[0, 0] = 1 / pivots[0] + off_diagonal.dot(values[1:])
        return front[0]
    stored = np.arange(len(front)) >= np.arange(width)[:, None]
    panel = np.zeros(stored.shape)
    panel[stored] = values
    block_inverse = lapack.dtrtri(panel[:, :width], lower=0, unitdiag=1)[0]
    multipliers = block_inverse @ panel[:, width:]
    off_diagonal = multipliers @ front[width:, width:]
    front[:width, width:] = -off_diagonal
    front[width:, :width] = -off_diagonal.T
    block_alone = (block_inverse / pivots) @ block_inverse.T
    front[:width, :width] = block_alone + off_diagonal @ multipliers.T
    return front[:width][stored]


def incidence(rear: Array, front: Array, count: int) -> Sparse:
    """Build the matrix that turns `count` values into differences, value[front] − value[rear]."""
    rows = len(rear)
    matrix = sparse.csr_matrix(
        (np.tile([-1.0, 1.0], rows), np.c_[rear, front].ravel(), np.arange(0, 2 * rows + 1, 2)),
        shape=(rows, count),
    )
    matrix.sum_duplicates()
    return matrix


def weighted_gram(matrix: Sparse, weight: Array) -> Sparse:
    """Compute Aᵀ diag(weight) A, the normal matrix of weighted least squares."""
    return matrix.T @ (sparse.diags(weight) @ matrix)

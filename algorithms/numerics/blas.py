"""Products of large dense matrices.

On Debian and Ubuntu, QGIS loads GSL before Python starts. numpy's `@` then calls GSL's CBLAS, which
is some 30 times slower than OpenBLAS. scipy calls BLAS by its Fortran names, which GSL lacks.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg import get_blas_funcs

from .arrays import Array

#: Under so many multiplications, a call costs more than it saves. Empirical.
_MIN_MULTIPLICATIONS = 30_000
#: The number of rows of a triangle that are mirrored at once. Empirical.
_BLOCK_ROWS = 128


def product(a: Array, b: Array) -> Array:
    """Compute `a @ b` for matrices, or for stacks of matrices."""
    if b.ndim == 2 and a.ndim > 2:
        return product(a.reshape(-1, len(b)), b).reshape(*a.shape[:-1], -1)
    if a.shape[-2] * a.shape[-1] * b.shape[-1] < _MIN_MULTIPLICATIONS or not len(b):
        return a @ b
    if b.ndim > 2:
        pairs = zip(np.broadcast_to(a, (len(b), *a.shape[-2:])), b)
        return np.array([product(*pair) for pair in pairs])
    # Fortran sees a matrix as its transpose, and so is asked for bᵀaᵀ.
    (left, transpose_left), (right, transpose_right) = _fortran_view(b.T), _fortran_view(a.T)
    multiply = get_blas_funcs("gemm", (a, b))
    return multiply(1.0, left, right, trans_a=transpose_left, trans_b=transpose_right).T


def negative_gram(a: Array) -> Array:
    """Compute −aᵀa, for half the work of a general product."""
    if not a.size:
        return -a.T @ a
    full = get_blas_funcs("syrk", (a,))(-1.0, a.T).T
    # BLAS fills one triangle only, which is mirrored into the other.
    for start in range(0, len(full), _BLOCK_ROWS):
        end = start + _BLOCK_ROWS
        full[start:end, end:] = full[end:, start:end].T
        full[start:end, start:end] += np.tril(full[start:end, start:end], -1).T
    return full


def _fortran_view(matrix: Array) -> tuple[Array, bool]:
    """Return a view that BLAS can take without a copy, and whether BLAS must transpose it."""
    return (matrix.T, True) if matrix.flags.c_contiguous else (matrix, False)

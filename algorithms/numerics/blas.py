"""Products of large dense matrices.

On Debian and Ubuntu, QGIS loads GSL before Python starts. numpy's `@` then calls GSL's CBLAS, which
is some 30 times slower than OpenBLAS. scipy calls BLAS by its Fortran names, which GSL lacks.
"""

from __future__ import annotations

import numpy as np
from scipy.linalg import get_blas_funcs

from .arrays import Array

#: Under so many multiplications, a call costs more than it saves.
_SMALL = 30_000


def product(a: Array, b: Array) -> Array:
    """`a @ b` for matrices, or for stacks of them."""
    if b.ndim == 2 and a.ndim > 2:
        return product(a.reshape(-1, len(b)), b).reshape(*a.shape[:-1], -1)
    if a.shape[-2] * a.shape[-1] * b.shape[-1] < _SMALL or not len(b):
        return a @ b
    if b.ndim > 2:
        pairs = zip(np.broadcast_to(a, (len(b), *a.shape[-2:])), b)
        return np.array([product(*pair) for pair in pairs])
    # Fortran sees a matrix as its transpose, and so is asked for bᵀaᵀ.
    (left, turn_left), (right, turn_right) = _uncopied(b.T), _uncopied(a.T)
    multiply = get_blas_funcs("gemm", (a, b))
    return multiply(1.0, left, right, trans_a=turn_left, trans_b=turn_right).T


def negative_gram(a: Array) -> Array:
    """−aᵀa, for half the work of a product."""
    if not a.size:
        return -a.T @ a
    full = get_blas_funcs("syrk", (a,))(-1.0, a.T).T
    for start in range(0, len(full), 128):
        end = start + 128
        full[start:end, end:] = full[end:, start:end].T
        full[start:end, start:end] += np.tril(full[start:end, start:end], -1).T
    return full


def _uncopied(matrix: Array) -> tuple[Array, bool]:
    return (matrix.T, True) if matrix.flags.c_contiguous else (matrix, False)

"""The smoothness prior of the cells of a section."""

from __future__ import annotations

import numpy as np
from scipy import fft

from ..numerics.arrays import Array
from .cells import Cells


class Smoothness:
    """The prior covariance C = (∇² − 1/L²)⁻², with the correlation length L in metres.

    C is scaled to a mean variance of 1. The discrete cosine transform diagonalises it, so it is
    applied without being formed.
    """

    def __init__(self, cells: Cells, correlation_length: float) -> None:
        self._shape = cells.shape
        vertical = _laplacian_eigenvalues(cells.shape[0], cells.height)
        horizontal = _laplacian_eigenvalues(cells.shape[1], cells.width)
        variance = (vertical[:, None] + horizontal + correlation_length**-2.0) ** -2.0
        self._variance = variance / variance.mean()

    def times(self, rows: Array, power: float = 1.0) -> Array:
        """Multiply each row of cell values by a `power` of the covariance."""
        spectrum = fft.dctn(rows.reshape(-1, *self._shape), axes=(1, 2), norm="ortho")
        spectrum *= self._variance**power
        return fft.idctn(spectrum, axes=(1, 2), norm="ortho", overwrite_x=True).reshape(rows.shape)


def _laplacian_eigenvalues(count: int, step: float) -> Array:
    """Return the eigenvalues of −d²/dx² on a row of equal cells with no-flow ends."""
    return (2 * np.sin(np.pi * np.arange(count) / count / 2) / step) ** 2

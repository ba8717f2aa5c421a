"""The smoothness prior of the cells of a section."""

from __future__ import annotations

import numpy as np
from scipy import fft

from ..numerics.arrays import Array
from .cells import Cells


class Smoothness:
    """The prior covariance (LᵀL)⁻¹, with L = ∇² − 1/reach², which cosines diagonalise."""

    def __init__(self, cells: Cells, reach: float) -> None:
        self._shape = cells.shape
        down, along = (
            (2 * np.sin(np.pi * np.arange(count) / count / 2) / step) ** 2
            for count, step in zip(cells.shape, (cells.height, cells.width))
        )
        variance = (down[:, None] + along + reach**-2.0) ** -2.0
        self._variance = variance / variance.mean()

    def times(self, rows: Array, power: float = 1.0) -> Array:
        """Each row of cell values multiplied by a `power` of the covariance."""
        waves = fft.dctn(rows.reshape(-1, *self._shape), axes=(1, 2), norm="ortho")
        waves *= self._variance**power
        return fft.idctn(waves, axes=(1, 2), norm="ortho", overwrite_x=True).reshape(rows.shape)

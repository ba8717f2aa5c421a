"""The residuals of the chains and their covariance, with or without electrode offsets removed."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array
from ..least_squares import LeastSquares
from .propagation import ErrorPropagation, covariance_root


class Closures:
    """What data snooping needs to know of the loop closures."""

    def __init__(self, lsq: LeastSquares) -> None:
        self.lsq = lsq
        #: For each chain: its residual in mV, and that residual's variance for a noise scale of 1.
        self.residual = lsq.chain_residual
        self.cofactor = lsq.chain_variance * lsq.chain_redundancy
        #: Σ residual² / variance.
        self.sum_of_squares = float(np.sum(self.residual**2 / lsq.chain_variance))
        #: The degrees of freedom that the estimation of offsets has used.
        self.absorbed = 0.0

    def covariance(self, chain: int) -> Array:
        """Compute the covariance of one chain's residual with that of every chain."""
        lsq = self.lsq
        column = -(lsq.design @ lsq.factor.solve(lsq.design[chain].toarray().ravel()))
        column[chain] += lsq.chain_variance[chain]
        return column


class OffsetClosures(Closures):
    """The closures that remain once electrode offsets have been estimated from them.

    `information` is the offsets' normal matrix, from `propagation`, and `offset_covariance` is
    their posterior covariance for a noise scale of 1.
    """

    def __init__(
        self, propagation: ErrorPropagation, information: Array, offset_covariance: Array
    ) -> None:
        super().__init__(propagation.lsq)
        self.propagation = propagation
        self.offset_covariance = offset_covariance
        score = propagation.score(self.residual)
        self.residual = self.residual - propagation.chain_residuals(offset_covariance @ score)
        remaining = self.cofactor - propagation.chain_variance(covariance_root(offset_covariance))
        self.cofactor = np.maximum(remaining, 1e-12 * self.cofactor)
        explained = float(score @ offset_covariance @ score)
        self.sum_of_squares = max(self.sum_of_squares - explained, 0.0)
        self.absorbed = float(np.sum(information * offset_covariance))

    def covariance(self, chain: int) -> Array:
        column = super().covariance(chain)
        offsets = self.offset_covariance @ self.propagation.score(column)
        return column - self.propagation.chain_residuals(offsets)

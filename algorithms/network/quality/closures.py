"""What the loops say of each chain, with or without electrode offsets to take up some of it."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array
from ..least_squares import LeastSquares
from .propagation import Response, covariance_root


class Closures:
    """The chains' residuals, their variances, and the weighted sum of squares of the loops."""

    def __init__(self, plain: LeastSquares) -> None:
        self.plain, self.residual = plain, plain.chain_residual
        self.cofactor = plain.chain_variance * plain.chain_redundancy
        self.squares = float(np.sum(self.residual**2 / plain.chain_variance))
        #: How many of the loops go into finding offsets.
        self.absorbed = 0.0

    def covariance(self, chain: int) -> Array:
        """Of one chain's residual with that of every chain."""
        plain = self.plain
        column = -(plain.design @ plain.factor.solve(plain.design[chain].toarray().ravel()))
        column[chain] += plain.chain_variance[chain]
        return column


class OffsetClosures(Closures):
    """`spread` is the offsets' covariance given the loops, and `information` that of `response`."""

    def __init__(self, response: Response, information: Array, spread: Array) -> None:
        super().__init__(response.plain)
        self.response, self.spread = response, spread
        evidence = response.evidence(self.residual)
        self.residual = self.residual - response.misses(spread @ evidence)
        left = self.cofactor - response.chain_variance(covariance_root(spread))
        self.cofactor = np.maximum(left, 1e-12 * self.cofactor)
        self.squares = max(self.squares - float(evidence @ spread @ evidence), 0.0)
        self.absorbed = float(np.sum(information * spread))

    def covariance(self, chain: int) -> Array:
        column = super().covariance(chain)
        return column - self.response.misses(self.spread @ self.response.evidence(column))

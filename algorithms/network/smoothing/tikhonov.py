"""The linear system that every smoothing method solves, many times over."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array
from ...numerics.linalg import Factor, Sparse, weighted_gram
from ..problem import Problem


class Penalised:
    """Σ weight · (b − B x)² + λ ‖W x + w‖², for a change x to the potentials `start`.

    B and b are divided by each reading's σ. Solving for a change keeps full precision
    when the potentials are large. `roughness` is (W, w), and `rough_weight` scales each station's.
    """

    def __init__(
        self,
        problem: Problem,
        sigma: Array,
        start: Array,
        roughness: tuple[Sparse, Array],
        rough_weight: Array | None = None,
    ) -> None:
        self.start = start
        self.design = (sparse.diags(1 / sigma) @ problem.design).tocsr()
        self.data = (problem.value - problem.design @ start) / sigma
        self.operator, offset = roughness
        self.rough_start = self.operator @ start + offset
        if rough_weight is not None:
            self.operator = sparse.diags(np.sqrt(rough_weight)) @ self.operator
            self.rough_start = np.sqrt(rough_weight) * self.rough_start
        self.hessian = (self.operator.T @ self.operator).tocsc()
        self.pull = self.operator.T @ self.rough_start
        self._order: Array | None = None
        stiffness = self.hessian.diagonal()
        fit = np.asarray(self.design.power(2).sum(axis=0)).ravel()[stiffness > 0]
        #: The λ at which smoothing and data weigh the same at a typical station.
        self.balance = float(np.median(fit / stiffness[stiffness > 0])) if len(fit) else 1.0

    def residual(self, change: Array) -> Array:
        """Each reading's residual over its σ."""
        return self.data - self.design @ change

    def roughness(self, change: Array) -> float:
        return float(np.sum((self.operator @ change + self.rough_start) ** 2))

    def factor(self, weight: Array, smoothing: float) -> Factor:
        """Factorise Bᵀ diag(weight) B + λ WᵀW, which is kept as `matrix`."""
        self.matrix = weighted_gram(self.design, weight)
        if not smoothing:
            return Factor(self.matrix)
        self.matrix = self.matrix + smoothing * self.hessian
        factor = Factor(self.matrix, self._order)
        self._order = factor.order
        return factor

    def solve(self, smoothing: float, weight: Array | None = None) -> tuple[Array, Factor]:
        """The change that minimises the objective, and the factor that gave it."""
        weight = np.ones(len(self.data)) if weight is None else weight
        factor = self.factor(weight, smoothing)
        return factor.solve(self.design.T @ (weight * self.data) - smoothing * self.pull), factor

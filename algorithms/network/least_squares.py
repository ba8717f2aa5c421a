"""Weighted least squares on the junction graph, with exact errors and redundancies.

Readings in series add up to one reading with the sum of their variances. The normal equations
AᵀPA v = AᵀP d are solved for the junctions alone, and only the entries of their inverse that the
errors need are formed.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..linalg import Factor, Sparse, incidence, weighted_gram
from ..progress import Progress, silent
from .chains import Chains


@dataclass(frozen=True)
class LeastSquares:
    """The solution that minimises Σ (value − (v[front] − v[rear]))² / variance, with v[0] = 0."""

    chains: Chains
    #: For each node.
    potential: Array
    potential_variance: Array
    #: For each reading. The redundancy is the share of its own error that its residual shows.
    residual: Array
    redundancy: Array
    #: The same for each chain, as if it were one reading from its tail to its head.
    chain_variance: Array
    chain_residual: Array
    chain_redundancy: Array
    #: The junction graph's incidence matrix without junction 0, and its normal equations.
    design: Sparse
    factor: Factor

    def spread(self, load: Array, variance: Array) -> Array:
        """C × `load`, where C is the covariance of the nodes and `variance` that of the readings.

        A load inside a chain is shared between its ends, and bends the chain as it would a string.
        """
        chains, chain = self.chains, self.chains.of_step
        count, total = len(chains.junction_node), self.chain_variance[chain]
        t = np.clip(chains.running(variance[chains.reading]) / total, 0, 1)
        inner = load[chains.arrival]
        inner[chains.start[1:] - 1] = 0
        to_head, to_tail = chains.total(inner * t), chains.total(inner * (1 - t))
        ends = np.bincount(chains.tail, to_tail, count) + np.bincount(chains.head, to_head, count)
        level = np.r_[0.0, self.factor.solve((ends + load[chains.junction_node])[1:])]
        ahead = to_tail[chain] - chains.running(inner * (1 - t))
        result = np.empty(len(load))
        result[chains.arrival] = (1 - t) * (
            level[chains.tail][chain] + total * chains.running(inner * t)
        ) + t * (level[chains.head][chain] + total * ahead)
        result[chains.junction_node] = level
        return result


def solve_least_squares(
    chains: Chains, value: Array, variance: Array, progress: Progress = silent
) -> LeastSquares:
    """Solve for the junctions, then spread each chain's residual in proportion to variance.

    A node at fraction t of the variance R of a chain from a to b has the variance
    (1 − t)² C[a, a] + 2 t (1 − t) C[a, b] + t² C[b, b] + t (1 − t) R.
    """
    tail, head, chain = chains.tail, chains.head, chains.of_step
    step, step_variance = chains.sign * value[chains.reading], variance[chains.reading]
    rise, spread = chains.total(step), chains.total(step_variance)
    design = incidence(tail, head, len(chains.junction_node))[:, 1:]
    factor = Factor(weighted_gram(design, 1 / spread))
    level = factor.solve(design.T @ (rise / spread))
    # One step of refinement restores the digits that very unequal weights cost.
    level += factor.solve(design.T @ ((rise - design @ level) / spread))
    checked = chains.stretch >= 0
    miss = np.where(checked, rise - design @ level, 0.0)
    level = np.r_[0.0, level]

    free = (tail > 0) & (head > 0)
    diagonal = np.arange(factor.size)
    entries = factor.inverse_entries(
        np.r_[diagonal, tail[free] - 1], np.r_[diagonal, head[free] - 1], progress
    )
    own = np.r_[0.0, entries[: factor.size]]
    shared = np.zeros(len(tail))
    shared[free] = entries[factor.size :]
    redundancy = np.clip(1 - (own[tail] + own[head] - 2 * shared) / spread, 1e-15, 1) * checked

    t = np.clip(chains.running(step_variance) / spread[chain], 0, 1)
    potential, potential_variance = np.zeros(
        (2, max(chains.arrival.max(), chains.junction_node[-1]) + 1)
    )
    potential[chains.arrival] = level[tail][chain] + chains.running(step) - t * miss[chain]
    potential_variance[chains.arrival] = (
        (1 - t) ** 2 * own[tail][chain]
        + t * (1 - t) * (2 * shared + spread)[chain]
        + t**2 * own[head][chain]
    )
    potential[chains.junction_node], potential_variance[chains.junction_node] = level, own
    share = step_variance / spread[chain]
    return LeastSquares(
        chains,
        potential,
        potential_variance,
        residual=chains.by_reading(chains.sign * share * miss[chain]) + 0.0,
        redundancy=chains.by_reading(share * redundancy[chain]),
        chain_variance=spread,
        chain_residual=miss,
        chain_redundancy=redundancy,
        design=design,
        factor=factor,
    )

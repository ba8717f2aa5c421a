"""Weighted least squares on the junction graph, with exact errors and redundancies.

Readings in series add up to one reading with the sum of their variances. The normal equations
AᵀPA v = AᵀP d are solved for the junctions alone, and only the entries of their inverse that the
errors need are formed.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..numerics.arrays import Array
from ..numerics.linalg import Factor, Sparse, incidence, weighted_gram
from ..progress import Progress, silent
from .chains import Chains, find_chains
from .problem import Problem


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
    #: For each step: its share of its chain's variance, and the sum of the shares up to its end.
    share: Array
    along: Array

    def refit(self, value: Array) -> LeastSquares:
        """The solution for other values of the same readings.

        The junctions are solved for, and each chain's residual is spread in proportion to variance.
        """
        chains, chain, design = self.chains, self.chains.of_step, self.design
        step = chains.sign * value[chains.reading]
        rise = chains.total(step)
        level = self.factor.solve(design.T @ (rise / self.chain_variance))
        # One step of refinement restores the digits that very unequal weights cost.
        level += self.factor.solve(design.T @ ((rise - design @ level) / self.chain_variance))
        miss = np.where(chains.stretch >= 0, rise - design @ level, 0.0)
        level, potential = np.r_[0.0, level], np.zeros(len(self.potential_variance))
        potential[chains.arrival] = (
            level[chains.tail][chain] + chains.running(step) - self.along * miss[chain]
        )
        potential[chains.junction_node] = level
        residual = chains.by_reading(chains.sign * self.share * miss[chain]) + 0.0
        return replace(self, potential=potential, residual=residual, chain_residual=miss)

    def with_redundancy(self, of_chain: Array) -> LeastSquares:
        each = self.chains.by_reading(self.share * of_chain[self.chains.of_step])
        return replace(self, redundancy=each, chain_redundancy=of_chain)

    def spread(self, load: Array) -> Array:
        """C × `load`, where C is the covariance of the nodes.

        A load inside a chain is shared between its ends, and bends the chain as it would a string.
        """
        chains, chain, t = self.chains, self.chains.of_step, self.along
        count, total = len(chains.junction_node), self.chain_variance[chain]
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
    """Factorise the junctions' equations, and find the errors and the solution.

    A node at fraction t of the variance R of a chain from a to b has the variance
    (1 − t)² C[a, a] + 2 t (1 − t) C[a, b] + t² C[b, b] + t (1 − t) R.
    """
    tail, head, chain = chains.tail, chains.head, chains.of_step
    step_variance = variance[chains.reading]
    spread = chains.total(step_variance)
    design = incidence(tail, head, len(chains.junction_node))[:, 1:]
    factor = Factor(weighted_gram(design, 1 / spread))

    free = (tail > 0) & (head > 0)
    diagonal = np.arange(factor.size)
    entries = factor.inverse_entries(
        np.r_[diagonal, tail[free] - 1], np.r_[diagonal, head[free] - 1], progress
    )
    own = np.r_[0.0, entries[: factor.size]]
    shared = np.zeros(len(tail))
    shared[free] = entries[factor.size :]
    redundancy = np.clip(1 - (own[tail] + own[head] - 2 * shared) / spread, 1e-15, 1)

    t = np.clip(chains.running(step_variance) / spread[chain], 0, 1)
    potential_variance = np.zeros(max(chains.arrival.max(), chains.junction_node[-1]) + 1)
    potential_variance[chains.arrival] = (
        (1 - t) ** 2 * own[tail][chain]
        + t * (1 - t) * (2 * shared + spread)[chain]
        + t**2 * own[head][chain]
    )
    potential_variance[chains.junction_node] = own
    later = np.zeros(0)
    unsolved = LeastSquares(
        chains,
        potential=later,
        potential_variance=potential_variance,
        residual=later,
        redundancy=later,
        chain_variance=spread,
        chain_residual=later,
        chain_redundancy=later,
        design=design,
        factor=factor,
        share=step_variance / spread[chain],
        along=t,
    )
    return unsolved.with_redundancy(redundancy * (chains.stretch >= 0)).refit(value)


def solve_problem(problem: Problem, progress: Progress = silent) -> LeastSquares:
    node = problem.datum.node
    chains = find_chains(node[problem.rear], node[problem.network.front], problem.datum.node_count)
    return solve_least_squares(chains, problem.value, problem.variance, progress)

"""Weighted least squares on the graph of junctions, with exact errors and redundancy numbers.

Readings in series add up to one reading with the sum of their variances. The normal equations
AᵀPA v = AᵀP d, where P holds the inverse variances, are therefore solved for the junctions alone.
Only those entries of the inverse that the errors need are formed.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..numerics.arrays import Array
from ..numerics.linalg import Factor, Sparse, incidence, weighted_gram
from ..progress import Progress, silent
from .chains import Chains, find_chains
from .problem import Problem

#: A chain in a loop keeps at least this redundancy, since exactly 0 means "in no loop".
_MIN_REDUNDANCY = 1e-15


@dataclass(frozen=True)
class LeastSquares:
    """The solution that minimises Σ (value − (v[front] − v[rear]))² / variance, with v[0] = 0."""

    chains: Chains
    #: For each node: its potential in mV, and the variance of that potential.
    potential: Array
    potential_variance: Array
    #: For each reading: its residual in mV, and its redundancy number, which is the fraction of
    #: an error in the reading that shows in the residual.
    residual: Array
    redundancy: Array
    #: For each chain, taken as one reading from its tail to its head.
    chain_variance: Array
    chain_residual: Array
    chain_redundancy: Array
    #: The incidence matrix of the junctions without junction 0, and the factorised AᵀPA.
    design: Sparse
    factor: Factor
    #: For each step: its fraction of its chain's variance, and the sum of these up to its end.
    variance_fraction: Array
    cumulative_fraction: Array

    def refit(self, value: Array) -> LeastSquares:
        """Solve again for other values of the same readings.

        The junctions are solved for first. Each chain's residual is then distributed over its
        readings in proportion to their variances.
        """
        chains = self.chains
        chain = chains.of_step
        design = self.design
        step = chains.sign * value[chains.reading]
        chain_value = chains.total(step)
        at_junction = self.factor.solve(design.T @ (chain_value / self.chain_variance))
        # One step of iterative refinement restores the digits that very unequal weights cost.
        remainder = chain_value - design @ at_junction
        at_junction += self.factor.solve(design.T @ (remainder / self.chain_variance))
        chain_residual = np.where(chains.series_class >= 0, chain_value - design @ at_junction, 0.0)

        at_junction = np.r_[0.0, at_junction]
        potential = np.zeros(len(self.potential_variance))
        potential[chains.arrival] = (
            at_junction[chains.tail][chain]
            + chains.cumulative(step)
            - self.cumulative_fraction * chain_residual[chain]
        )
        potential[chains.junction_node] = at_junction
        step_residual = chains.sign * self.variance_fraction * chain_residual[chain]
        # Adding zero turns −0.0 into 0.0.
        residual = chains.by_reading(step_residual) + 0.0
        return replace(self, potential=potential, residual=residual, chain_residual=chain_residual)

    def with_redundancy(self, of_chain: Array) -> LeastSquares:
        """Return a copy in which the chains, and so their readings, have these redundancies."""
        of_step = self.variance_fraction * of_chain[self.chains.of_step]
        return replace(self, redundancy=self.chains.by_reading(of_step), chain_redundancy=of_chain)

    def covariance_times(self, vector: Array) -> Array:
        """Multiply the covariance matrix of the nodes by a vector, without forming the matrix.

        An entry inside a chain is divided between the chain's two junctions. It also has an effect
        inside the chain alone, like that of a load on a string which is held at both ends.
        """
        chains = self.chains
        chain = chains.of_step
        t = self.cumulative_fraction
        count = len(chains.junction_node)
        inner = vector[chains.arrival]
        inner[chains.start[1:] - 1] = 0
        to_head = chains.total(inner * t)
        to_tail = chains.total(inner * (1 - t))
        ends = np.bincount(chains.tail, to_tail, count) + np.bincount(chains.head, to_head, count)
        at_junction = np.r_[0.0, self.factor.solve((ends + vector[chains.junction_node])[1:])]

        variance = self.chain_variance[chain]
        behind = chains.cumulative(inner * t)
        ahead = to_tail[chain] - chains.cumulative(inner * (1 - t))
        from_tail = at_junction[chains.tail][chain] + variance * behind
        from_head = at_junction[chains.head][chain] + variance * ahead
        result = np.empty(len(vector))
        result[chains.arrival] = (1 - t) * from_tail + t * from_head
        result[chains.junction_node] = at_junction
        return result


def solve_least_squares(
    chains: Chains, value: Array, variance: Array, progress: Progress = silent
) -> LeastSquares:
    """Factorise the normal equations of the junctions, and find the solution and its errors.

    Let C be the covariance of the junctions. A node at the fraction t of the variance R of a chain
    from a to b has the variance (1 − t)² C[a, a] + 2 t (1 − t) C[a, b] + t² C[b, b] + t (1 − t) R.
    """
    tail, head = chains.tail, chains.head
    chain = chains.of_step
    step_variance = variance[chains.reading]
    chain_variance = chains.total(step_variance)
    design = incidence(tail, head, len(chains.junction_node))[:, 1:]
    factor = Factor(weighted_gram(design, 1 / chain_variance))

    both_free = (tail > 0) & (head > 0)
    diagonal = np.arange(factor.size)
    entries = factor.inverse_entries(
        np.r_[diagonal, tail[both_free] - 1], np.r_[diagonal, head[both_free] - 1], progress
    )
    junction_variance = np.r_[0.0, entries[: factor.size]]
    end_covariance = np.zeros(len(tail))
    end_covariance[both_free] = entries[factor.size :]
    adjusted_variance = junction_variance[tail] + junction_variance[head] - 2 * end_covariance
    redundancy = np.clip(1 - adjusted_variance / chain_variance, _MIN_REDUNDANCY, 1)

    t = np.clip(chains.cumulative(step_variance) / chain_variance[chain], 0, 1)
    potential_variance = np.zeros(max(chains.arrival.max(), chains.junction_node[-1]) + 1)
    potential_variance[chains.arrival] = (
        (1 - t) ** 2 * junction_variance[tail][chain]
        + t * (1 - t) * (2 * end_covariance + chain_variance)[chain]
        + t**2 * junction_variance[head][chain]
    )
    potential_variance[chains.junction_node] = junction_variance
    placeholder = np.zeros(0)
    unsolved = LeastSquares(
        chains,
        potential=placeholder,
        potential_variance=potential_variance,
        residual=placeholder,
        redundancy=placeholder,
        chain_variance=chain_variance,
        chain_residual=placeholder,
        chain_redundancy=placeholder,
        design=design,
        factor=factor,
        variance_fraction=step_variance / chain_variance[chain],
        cumulative_fraction=t,
    )
    in_loop = chains.series_class >= 0
    return unsolved.with_redundancy(np.where(in_loop, redundancy, 0.0)).refit(value)


def solve_problem(problem: Problem, progress: Progress = silent) -> LeastSquares:
    """Find the chains of a problem, and solve it by least squares."""
    node = problem.datum.node
    chains = find_chains(node[problem.rear], node[problem.network.front], problem.datum.node_count)
    return solve_least_squares(chains, problem.value, problem.variance, progress)

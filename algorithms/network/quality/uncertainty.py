"""The errors of the stations: from noise, from electrode offsets, and from suspect readings."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse

from ...numerics.arrays import Array
from ...progress import Progress, silent, stage
from ..least_squares import LeastSquares
from ..problem import Problem
from .blunders import MIN_PROBABILITY, BlunderCandidates
from .noise import Noise
from .propagation import ErrorPropagation, SystematicError, covariance_root
from .spikes import Spikes

#: The candidates' probabilities are raised to this power and renormalised. A chain that is not
#: cleared then keeps about a ninth, so that the truth lies within three standard errors whichever
#: chain holds the blunder.
_TEMPERING_POWER = 0.25
#: The probability that a spike which no loop checks is an error, and not real. It is empirical.
_SPIKE_PROBABILITY = 0.8
#: Limits on the work: the candidates of all blunders together, those of each, and the spikes.
_MAX_CANDIDATES = 600
_CANDIDATES_PER_BLUNDER = (2, 12)
_MAX_SPIKES = 200


@dataclass(frozen=True)
class AlternativeErrors:
    """Possible errors, each in one reading, of which at most one is real."""

    reading: Array
    probability: Array
    #: The size of each error, and the standard deviation of that size, in mV.
    error: Array
    std: Array

    def covariance(self) -> Array:
        """Compute the covariance of the errors of these readings, in mV²."""
        mean = self.probability * self.error
        second_moment = np.diag(self.probability * (self.error**2 + self.std**2))
        return second_moment - np.outer(mean, mean)


@dataclass(frozen=True)
class Uncertainty:
    """The mean squared error of each node's potential, and the terms that make it up."""

    problem: Problem
    lsq: LeastSquares
    #: The factor on the standard errors of least squares.
    scale: float
    systematic: tuple[SystematicError, ...]
    #: For each node: the solution less the expected truth in mV, and the whole variance in mV².
    bias: Array
    variance: Array

    def against_mean(self) -> Array:
        """Compute the variance of each station's potential less the mean of its part.

        That is var(v) − 2 cov(v, mean) + var(mean).
        """
        problem = self.problem
        node = problem.datum.node
        part = problem.datum.part - 1
        part_size = np.bincount(part)
        noise_covariance = self.lsq.covariance_times(np.bincount(node, 1 / part_size[part]))
        with_mean = self.scale**2 * noise_covariance

        # What an error of 1 mV in each reading adds to the mean of its part.
        influence = (problem.design @ noise_covariance[1:]) / problem.variance
        count = len(influence)
        reading_part = part[problem.rear]
        for term in self.systematic:
            design = term.propagation.design
            to_mean = sparse.csr_matrix(
                (influence, (reading_part, np.arange(count))), (len(part_size), count)
            )
            mean_with_group = to_mean @ design @ term.root @ term.root.T
            entry = design.tocoo()
            products = entry.data * mean_with_group[reading_part[entry.row], entry.col]
            mean_with_reading = np.bincount(entry.row, products, count)
            with_mean = with_mean + self.lsq.refit(mean_with_reading).potential
        bias = self.bias[node]
        with_mean = with_mean[node] + bias * (np.bincount(part, bias) / part_size)[part]
        variance_of_mean = np.bincount(part, with_mean) / part_size
        return np.maximum(self.variance[node] - 2 * with_mean + variance_of_mean[part], 0)


def assess_uncertainty(
    problem: Problem,
    lsq: LeastSquares,
    noise: Noise,
    offsets: SystematicError | None,
    suspects: Sequence[AlternativeErrors],
    departure: Array,
    progress: Progress = silent,
) -> Uncertainty:
    """Find the mean squared error of a solution that differs from least squares by `departure`.

    If no reading is suspect, the departure does not count as an error.
    """
    scale = noise.scale * noise.student_factor
    bias = np.zeros(len(departure))
    systematic = []
    if offsets:
        systematic.append(SystematicError(offsets.propagation, noise.student_factor * offsets.root))
    if suspects:
        reading = np.concatenate([suspect.reading for suspect in suspects])
        count = len(reading)
        design = sparse.csr_matrix(
            (np.ones(count), (reading, np.arange(count))), (len(problem.value), count)
        )
        expected = np.concatenate([suspect.probability * suspect.error for suspect in suspects])
        bias = departure + lsq.refit(design @ expected).potential
        root = linalg.block_diag(*(covariance_root(suspect.covariance()) for suspect in suspects))
        systematic.append(SystematicError(ErrorPropagation(lsq, design), root))
    variance = scale**2 * lsq.potential_variance + bias**2
    for done, term in enumerate(systematic):
        term_progress = stage(progress, done / len(systematic), (done + 1) / len(systematic))
        variance += term.propagation.node_variance(term.root, term_progress)
    return Uncertainty(problem, lsq, scale, tuple(systematic), bias, variance)


def blunder_errors(blunders: Sequence[BlunderCandidates]) -> Iterator[AlternativeErrors]:
    """Choose, for each blunder, a few readings that represent all its candidates."""
    max_count = int(np.clip(_MAX_CANDIDATES // max(len(blunders), 1), *_CANDIDATES_PER_BLUNDER))
    for candidates in blunders:
        probability = _tempered_probability(candidates)
        kept = np.flatnonzero(probability > 1e-12)
        if len(kept) > max_count:
            quantiles = (np.arange(max_count) + 0.5) / max_count
            sampled = np.searchsorted(np.cumsum(probability), quantiles)
            probability = np.bincount(sampled, minlength=len(probability)) / max_count
            kept = np.flatnonzero(probability)
        yield AlternativeErrors(
            candidates.reading[kept],
            probability[kept],
            candidates.error[kept],
            candidates.std[kept],
        )


def _tempered_probability(candidates: BlunderCandidates) -> Array:
    """Even out the probabilities, among the chains and within each, as neighbours are no proof."""
    probability = candidates.probability
    chain = np.unique(candidates.chain, return_inverse=True)[1]
    of_chain = np.bincount(chain, probability)
    chain_is_suspect = of_chain >= min(MIN_PROBABILITY, of_chain.max())
    of_chain = np.where(chain_is_suspect, of_chain**_TEMPERING_POWER, 0)
    largest_in_chain = np.zeros(len(of_chain))
    np.maximum.at(largest_in_chain, chain, probability)
    is_suspect = probability >= MIN_PROBABILITY * largest_in_chain[chain]
    within = np.where(is_suspect, probability**_TEMPERING_POWER, 0) + 1e-300
    return of_chain[chain] / of_chain.sum() * within / np.bincount(chain, within)[chain]


def spike_errors(spikes: Spikes) -> Iterator[AlternativeErrors]:
    """Give each of the largest spikes as an error that may or may not be real."""
    for spike in np.argsort(-np.abs(spikes.error))[:_MAX_SPIKES]:
        yield AlternativeErrors(
            reading=spikes.reading[[spike]],
            probability=np.array([_SPIKE_PROBABILITY]),
            error=spikes.error[[spike]],
            std=np.zeros(1),
        )

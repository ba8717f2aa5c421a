"""The errors of the stations: from noise, from the offsets, and from readings that are in doubt."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse

from ...numerics.arrays import Array
from ...progress import Progress, silent, stage
from ..least_squares import LeastSquares
from ..problem import Problem
from .blunders import CLEARED, Culprits
from .noise import Noise
from .propagation import Response, Shared, covariance_root
from .spikes import Spikes

#: The chance that a spike which no loop checks is an error, and not the ground's own.
_SPURIOUS = 0.8


@dataclass(frozen=True)
class Doubt:
    """Rival errors in mV, each in one reading, of which at most one is real."""

    reading: Array
    chance: Array
    error: Array
    spread: Array


@dataclass(frozen=True)
class Uncertainty:
    problem: Problem
    plain: LeastSquares
    #: Multiplies the least-squares errors.
    scale: float
    shared: tuple[Shared, ...]
    #: For each node: how far the solution lies from the expected truth, and the whole variance.
    bias: Array
    variance: Array

    def against_mean(self) -> Array:
        """The variance of each station against the mean of its part."""
        problem, node, part = self.problem, self.problem.datum.node, self.problem.datum.part - 1
        size = np.bincount(part)
        pull = self.plain.spread(np.bincount(node, 1 / size[part]))
        # What an error in each reading adds to the mean of its part.
        flow = (problem.design @ pull[1:]) / problem.variance
        own, count = part[problem.rear], len(flow)
        with_mean = self.scale**2 * pull
        for term in self.shared:
            design = term.response.design
            moves = sparse.csr_matrix((flow, (own, np.arange(count))), (len(size), count)) @ design
            errors, entry = moves @ term.root @ term.root.T, design.tocoo()
            value = np.bincount(entry.row, entry.data * errors[own[entry.row], entry.col], count)
            with_mean = with_mean + self.plain.refit(value).potential
        bias = self.bias[node]
        with_mean = with_mean[node] + bias * (np.bincount(part, bias) / size)[part]
        of_mean = np.bincount(part, with_mean) / size
        return np.maximum(self.variance[node] - 2 * with_mean + of_mean[part], 0)


def assess_uncertainty(
    problem: Problem,
    plain: LeastSquares,
    noise: Noise,
    offsets: Shared | None,
    doubts: Sequence[Doubt],
    departure: Array,
    progress: Progress = silent,
) -> Uncertainty:
    """The mean squared error of a solution that lies `departure` from least squares at each node.

    Where no reading is in doubt, the departure is taken as no error.
    """
    scale, bias = noise.scale * noise.widening, np.zeros(len(departure))
    shared = [Shared(offsets.response, noise.widening * offsets.root)] if offsets else []
    if doubts:
        reading = np.concatenate([doubt.reading for doubt in doubts])
        each = np.arange(len(reading))
        design = sparse.csr_matrix(
            (np.ones(len(each)), (reading, each)), (len(problem.value), len(each))
        )
        expected = np.concatenate([doubt.chance * doubt.error for doubt in doubts])
        bias = departure + plain.refit(design @ expected).potential
        shared.append(Shared(Response(plain, design), linalg.block_diag(*map(_root, doubts))))
    variance = scale**2 * plain.potential_variance + bias**2
    for done, term in enumerate(shared):
        part = stage(progress, done / len(shared), (done + 1) / len(shared))
        variance += term.response.node_variance(term.root, part)
    return Uncertainty(problem, plain, scale, tuple(shared), bias, variance)


def fault_doubts(faults: Sequence[Culprits]) -> Iterator[Doubt]:
    """A few readings that stand for all that could have caused each fault.

    The chances are evened out, since a hint from the neighbours is no proof: any chain that is not
    cleared keeps about a ninth, so that its being the bad one lies within three errors.
    """
    most = int(np.clip(600 // max(len(faults), 1), 2, 12))
    for culprits in faults:
        share, chain = culprits.share, np.unique(culprits.chain, return_inverse=True)[1]
        whole = np.bincount(chain, share)
        whole = np.where(whole >= min(CLEARED, whole.max()), whole**0.25, 0)
        top = np.zeros(len(whole))
        np.maximum.at(top, chain, share)
        within = np.where(share >= CLEARED * top[chain], share**0.25, 0) + 1e-300
        chance = whole[chain] / whole.sum() * within / np.bincount(chain, within)[chain]
        live = np.flatnonzero(chance > 1e-12)
        if len(live) > most:
            picks = np.searchsorted(np.cumsum(chance), (np.arange(most) + 0.5) / most)
            chance = np.bincount(picks, minlength=len(chance)) / most
            live = np.flatnonzero(chance)
        yield Doubt(
            culprits.reading[live], chance[live], culprits.error[live], culprits.spread[live]
        )


def spike_doubts(spikes: Spikes) -> Iterator[Doubt]:
    for i in np.argsort(-np.abs(spikes.error))[:200, None]:
        yield Doubt(spikes.reading[i], np.array([_SPURIOUS]), spikes.error[i], np.zeros(1))


def _root(doubt: Doubt) -> Array:
    mean = doubt.chance * doubt.error
    moment = np.diag(doubt.chance * (doubt.error**2 + doubt.spread**2))
    return covariance_root(moment - np.outer(mean, mean))

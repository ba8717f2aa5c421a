"""Which reading of a stretch that closes badly is the wrong one.

Loops can blame only a stretch. Within it, each reading and each kind of slip is weighed by how
well it would close the loops, and by how well the mended reading would fit its neighbours.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics.arrays import Array, robust_scale
from ..chains import Chains
from ..least_squares import LeastSquares
from ..problem import Problem
from .snooping import Fault, Screening

#: Each slip's prior chance, and the factor that mends the reading.
SLIPS = (("reversed", 0.25, -1.0), ("decimal", 0.08, 0.1), ("decimal", 0.08, 10.0))
#: A reading with less than this chance of being the wrong one is cleared.
CLEARED = 0.002
#: A reading stands out if it misses its neighbours' prediction by this many standard deviations.
_STANDS_OUT = 3.0


@dataclass(frozen=True)
class Prediction:
    """What its neighbours on the chain predict for each step, and how loosely; inf if nothing."""

    guess: Array
    looseness: Array


@dataclass(frozen=True)
class Culprits:
    """The readings that could each have caused a fault."""

    reading: Array
    chain: Array
    #: The error that the reading would have, and that estimate's standard deviation.
    error: Array
    spread: Array
    #: Whether it is far from what its neighbours predict.
    stands_out: Array
    #: A row for an error of no known kind, and one for each of `SLIPS`: the log of its density in
    #: 1/mV, if that reading is bad, times how much better its neighbours then fit.
    log_odds: Array

    @property
    def share(self) -> Array:
        """The chance that each is the wrong one."""
        odds = np.exp(self.log_odds - self.log_odds.max()).sum(axis=0)
        return odds / odds.sum()


def predict_steps(problem: Problem, chains: Chains, scale: float) -> Prediction:
    position = problem.network.position
    length = np.hypot(*(position[problem.network.front] - position[problem.rear]).T)[chains.reading]
    step = chains.sign * problem.value[chains.reading]
    slope = np.divide(step, length, out=np.zeros(len(step)), where=length > 0)
    alike = (np.diff(chains.of_step) == 0) & (
        np.abs(np.diff(length)) < 0.5 * (length[1:] + length[:-1])
    )
    before, after = np.r_[False, alike], np.r_[alike, False]
    count = before + 1.0 * after
    guess = (
        length * (before * np.roll(slope, 1) + after * np.roll(slope, -1)) / np.maximum(count, 1)
    )
    if (count == 2).sum() < 8:
        return Prediction(guess, np.full(len(step), np.inf))
    usual = max(
        robust_scale((step - guess)[count == 2]), scale * np.sqrt(np.median(problem.variance))
    )
    # Where the two neighbours disagree with each other, the ground is rough and they tell less.
    local = np.hypot(usual, length * (np.roll(slope, 1) - np.roll(slope, -1)) / 2)
    return Prediction(guess, np.select([count == 2, count == 1], [local, 2 * usual], np.inf))


def chains_with_outliers(
    problem: Problem, plain: LeastSquares, prediction: Prediction, most: int
) -> list[int]:
    """Find the chains in loops that hold a reading which stands out from its neighbours.

    Parameters
    ----------
    problem, plain
        The readings and their least-squares solution.
    prediction
        What its neighbours predict for each reading.
    most
        The largest number of chains to return.

    Returns
    -------
    list of int
        Chain numbers, the worst outlier first. Of chains in series, only one is given.
    """
    chains = plain.chains
    miss = chains.sign * problem.value[chains.reading] - prediction.guess
    score = np.abs(miss) / np.maximum(prediction.looseness, 1e-300)
    in_loop = plain.redundancy[chains.reading] > 0
    steps = np.flatnonzero(in_loop & (score > _STANDS_OUT))
    ranked = chains.of_step[steps[np.argsort(-score[steps], kind="stable")]]
    first = np.unique(chains.stretch[ranked], return_index=True)[1]
    return ranked[np.sort(first)[:most]].tolist()


def _log_fit(miss: Array, scale: Array) -> Array:
    """The log of a Cauchy density, but for a constant: real ground has kinks."""
    return -np.log1p((miss / scale) ** 2)


def weigh_faults(problem: Problem, chains: Chains, screening: Screening) -> tuple[Culprits, ...]:
    if not screening.faults:
        return ()
    prediction = predict_steps(problem, chains, screening.scale)
    return tuple(weigh_culprits(problem, chains, prediction, fault) for fault in screening.faults)


def weigh_culprits(
    problem: Problem, chains: Chains, prediction: Prediction, fault: Fault
) -> Culprits:
    size, steps = np.diff(chains.start)[fault.chain], chains.steps(fault.chain)
    reading, sign = chains.reading[steps], chains.sign[steps]
    error, spread = np.repeat(fault.error, size), np.repeat(fault.spread, size)
    guess, looseness = prediction.guess[steps], prediction.looseness[steps]
    miss, read = sign * problem.value[reading] - guess, sign * problem.measured[reading]

    # An error of no known kind has a broad prior, 1 / (6 |error|).
    blurred = np.hypot(looseness, spread)
    narrowing = np.log1p((spread / looseness) ** 2) / 2
    odds = [np.log(0.6 / (6 * np.abs(error))) + _log_fit(miss - error, blurred) - narrowing]
    for _, chance, factor in SLIPS:
        slip = (1 - factor) * read
        misfit = ((error - slip) / spread) ** 2
        closing = np.log(chance / (np.sqrt(2 * np.pi) * spread)) - misfit / 2
        odds.append(np.where(misfit < 12, closing + _log_fit(miss - slip, looseness), -np.inf))
    table = np.array(odds) - _log_fit(miss, looseness) + np.repeat(fault.log_likelihood, size)
    stands_out = np.abs(miss) > _STANDS_OUT * looseness
    return Culprits(reading, chains.of_step[steps], sign * error, spread, stands_out, table)

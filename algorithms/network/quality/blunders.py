"""Which reading is the blunder, in a stretch that closes badly.

The loops can point only to a stretch. Within it, each reading and each kind of mistake gets a
posterior probability from how well its correction would close the loops, and from how well the
corrected reading would fit its neighbours.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...numerics.arrays import Array, robust_scale
from ..chains import Chains
from ..least_squares import LeastSquares
from ..problem import Problem
from .snooping import Blunder, SnoopingResult


class Mistake(IntEnum):
    """The kinds of blunder. They number the rows of `BlunderCandidates.log_odds`."""

    #: An error of any size, with no known cause.
    SPIKE = 0
    REVERSED_SIGN = 1
    TEN_TIMES_TOO_LARGE = 2
    TEN_TIMES_TOO_SMALL = 3


#: The factor that corrects a reading with each mistake of a known cause.
CORRECTION_FACTOR = {
    Mistake.REVERSED_SIGN: -1.0,
    Mistake.TEN_TIMES_TOO_LARGE: 0.1,
    Mistake.TEN_TIMES_TOO_SMALL: 10.0,
}

# The values below are empirical.
#: The prior weight of each kind of blunder.
_PRIOR = {
    Mistake.SPIKE: 0.6,
    Mistake.REVERSED_SIGN: 0.25,
    Mistake.TEN_TIMES_TOO_LARGE: 0.08,
    Mistake.TEN_TIMES_TOO_SMALL: 0.08,
}
#: The size of a spike has the broad prior density 1 / (`_SPIKE_LOG_RANGE` × |error|).
_SPIKE_LOG_RANGE = 6
#: A mistake is ruled out if its correction misses the closure by this χ² or more.
_MAX_CHI_SQUARED = 12
#: A reading with less than this probability of being the blunder is cleared.
MIN_PROBABILITY = 0.002
#: A reading is an outlier if it misses its neighbours' prediction by this many standard deviations.
_OUTLIER_SIGMAS = 3.0
#: Two steps predict each other if their lengths differ by less than this fraction of their sum.
_MAX_LENGTH_CONTRAST = 0.5
#: The predictions are used only if this many steps have a neighbour on both sides.
_MIN_PREDICTED_STEPS = 8


@dataclass(frozen=True)
class StepPrediction:
    """What its neighbours on the chain predict for each step, in mV."""

    value: Array
    #: The standard deviation of the prediction. It is infinite where there is none.
    std: Array


@dataclass(frozen=True)
class BlunderCandidates:
    """The readings that could each be the blunder behind one failed test."""

    reading: Array
    chain: Array
    #: The error that each reading would have, and the standard deviation of that estimate, in mV.
    error: Array
    std: Array
    #: Whether each reading is far from what its neighbours predict.
    is_outlier: Array
    #: A row for each `Mistake`, and a column for each reading. Each entry is the logarithm of the
    #: error's density in 1/mV, times the factor by which the correction fits the neighbours better.
    log_odds: Array

    @property
    def probability(self) -> Array:
        """The posterior probability that each reading is the blunder."""
        odds = np.exp(self.log_odds - self.log_odds.max()).sum(axis=0)
        return odds / odds.sum()


def predict_steps(problem: Problem, chains: Chains, scale: float) -> StepPrediction:
    """Predict each step from the mean slope of the steps before and after it on its chain."""
    position = problem.network.position
    length = np.hypot(*(position[problem.network.front] - position[problem.rear]).T)[chains.reading]
    step = chains.sign * problem.value[chains.reading]
    slope = np.divide(step, length, out=np.zeros(len(step)), where=length > 0)
    slope_before, slope_after = np.roll(slope, 1), np.roll(slope, -1)

    similar_length = np.abs(np.diff(length)) < _MAX_LENGTH_CONTRAST * (length[1:] + length[:-1])
    comparable = (np.diff(chains.of_step) == 0) & similar_length
    weight_before = np.r_[0.0, comparable]
    weight_after = np.r_[comparable, 0.0]
    neighbours = weight_before + weight_after
    slope_sum = weight_before * slope_before + weight_after * slope_after
    predicted = length * slope_sum / np.maximum(neighbours, 1)
    if (neighbours == 2).sum() < _MIN_PREDICTED_STEPS:
        return StepPrediction(predicted, np.full(len(step), np.inf))

    noise = scale * np.sqrt(np.median(problem.variance))
    typical_std = max(robust_scale((step - predicted)[neighbours == 2]), noise)
    # Where the two neighbours disagree with each other, the ground is rough and they tell less.
    local_std = np.hypot(typical_std, length * (slope_before - slope_after) / 2)
    std = np.select([neighbours == 2, neighbours == 1], [local_std, 2 * typical_std], np.inf)
    return StepPrediction(predicted, std)


def chains_with_outliers(
    problem: Problem, lsq: LeastSquares, prediction: StepPrediction, max_count: int
) -> list[int]:
    """Find the chains in loops that hold a reading which is an outlier among its neighbours.

    At most `max_count` are returned, the worst first. Of chains in series, only one is given.
    """
    chains = lsq.chains
    deviation = chains.sign * problem.value[chains.reading] - prediction.value
    z = np.abs(deviation) / np.maximum(prediction.std, 1e-300)
    in_loop = lsq.redundancy[chains.reading] > 0
    steps = np.flatnonzero(in_loop & (z > _OUTLIER_SIGMAS))
    ranked = chains.of_step[steps[np.argsort(-z[steps], kind="stable")]]
    first = np.unique(chains.series_class[ranked], return_index=True)[1]
    return ranked[np.sort(first)[:max_count]].tolist()


def locate_blunders(
    problem: Problem, chains: Chains, snooping: SnoopingResult
) -> tuple[BlunderCandidates, ...]:
    """Find the candidate readings of each blunder that data snooping has found."""
    if not snooping.blunders:
        return ()
    prediction = predict_steps(problem, chains, snooping.scale)
    return tuple(
        blunder_candidates(problem, chains, prediction, blunder) for blunder in snooping.blunders
    )


def blunder_candidates(
    problem: Problem, chains: Chains, prediction: StepPrediction, blunder: Blunder
) -> BlunderCandidates:
    """Compute the odds of each kind of mistake in each reading of a blunder's chains."""
    steps = chains.steps(blunder.chain)
    step_count = np.diff(chains.start)[blunder.chain]
    reading = chains.reading[steps]
    sign = chains.sign[steps]
    measured = sign * problem.measured[reading]
    error = np.repeat(blunder.error, step_count)
    error_std = np.repeat(blunder.std, step_count)
    deviation = sign * problem.value[reading] - prediction.value[steps]
    prediction_std = prediction.std[steps]

    # The size of a spike is known only from the loops, which widens the fit to the neighbours.
    log_prior = np.log(_PRIOR[Mistake.SPIKE] / (_SPIKE_LOG_RANGE * np.abs(error)))
    log_fit = _log_cauchy(deviation - error, np.hypot(prediction_std, error_std))
    log_width = np.log1p((error_std / prediction_std) ** 2) / 2
    rows = [log_prior + log_fit - log_width]
    for mistake, factor in CORRECTION_FACTOR.items():
        implied_error = (1 - factor) * measured
        chi_squared = ((error - implied_error) / error_std) ** 2
        log_closure = np.log(_PRIOR[mistake] / (np.sqrt(2 * np.pi) * error_std)) - chi_squared / 2
        log_fit = _log_cauchy(deviation - implied_error, prediction_std)
        rows.append(np.where(chi_squared < _MAX_CHI_SQUARED, log_closure + log_fit, -np.inf))
    log_uncorrected = _log_cauchy(deviation, prediction_std)
    log_odds = np.array(rows) - log_uncorrected + np.repeat(blunder.log_likelihood, step_count)
    is_outlier = np.abs(deviation) > _OUTLIER_SIGMAS * prediction_std
    return BlunderCandidates(
        reading, chains.of_step[steps], sign * error, error_std, is_outlier, log_odds
    )


def _log_cauchy(deviation: Array, scale: Array) -> Array:
    """Give the log of a Cauchy density, less a constant. Its long tails allow for real kinks."""
    return -np.log1p((deviation / scale) ** 2)

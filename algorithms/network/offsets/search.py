"""Estimate the offsets between the electrodes from the loop closures.

An offset b is added to every reading, so a loop's closure is b × (readings walked forwards −
readings walked backwards). A blunder or an understated noise also opens loops. Offsets are
therefore significant only where they explain the closures far better than those do.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

import numpy as np
from scipy import sparse, special

from ...i18n import tr
from ...numerics.arrays import Array, last_digit
from ...progress import Progress, silent, stage
from ..least_squares import LeastSquares
from ..problem import Problem
from ..quality.blunders import (
    StepPrediction,
    blunder_candidates,
    chains_with_outliers,
    predict_steps,
)
from ..quality.closures import Closures, OffsetClosures
from ..quality.noise import Noise
from ..quality.propagation import ErrorPropagation, SystematicError, covariance_root
from ..quality.snooping import MAX_BLUNDERS, Blunder, SnoopingResult, data_snooping
from .model_average import Hypotheses, NoiseHypothesis, NormalBlocks, OffsetModelAverage, Offsets

# The thresholds of the decision. They are empirical.
#: Offsets are removed if the posterior probability of no offset is below this. With the noise
#: unknown, a few loops can mimic an offset by chance, so the level is stricter.
_LEVEL_NOISE_GIVEN = 0.05
_LEVEL_NOISE_ESTIMATED = 0.01
#: Above this probability, offsets remain a possible explanation of loops that close badly.
_POSSIBLE_OFFSETS = 0.2
#: A blunder is at least this many of its standard deviations. A smaller error counts as noise.
_MIN_BLUNDER_SIGMAS = 2.5
#: The prior of a blunder: three surveys in ten have one, and large surveys one in 1,000 readings.
_BLUNDERS_PER_SURVEY = 0.3
_BLUNDERS_PER_READING = 1e-3

# The limits on the work. They are empirical, unless a comment gives a reason.
#: The most electrode pairs that can have an offset each.
MAX_PAIRS = 2000
#: Beyond this `ErrorPropagation.cost`, a score test first asks whether the pairs differ at all.
_MAX_COST_WITHOUT_TEST = 5_000_000
#: That test's random probes, and the standard deviations by which its statistic must be high.
_PROBES = 12
_SCORE_TEST_SIGMAS = 3
#: Every subset of this many outliers is tried as the blunders: 31 hypotheses, which take a few
#: milliseconds each.
_MAX_OUTLIERS = 5
#: Of the blunders that data snooping finds, the worst 1, 2 … up to this many are tried, then all.
_MAX_NESTED_SETS = 5
#: Trial snooping stops when blunders × chains reaches this, but not before `_MIN_TRIAL_BLUNDERS`.
_SNOOPING_BUDGET = 400_000
_MIN_TRIAL_BLUNDERS = 8
#: A hypothesis is dropped if it has less than this fraction of the largest weight.
_NEGLIGIBLE_WEIGHT = 1e-5
#: The prior of its blunders is not even computed if its log weight is behind the best by this
#: much, plus this much for each blunder.
_HOPELESS_LOG_WEIGHT = 15
_HOPELESS_PER_BLUNDER = 10


@dataclass(frozen=True)
class OffsetFit:
    """The electrode offsets that an adjustment has removed.

    Attributes
    ----------
    label : ndarray, shape (pairs,)
        The label of each electrode pair, from `Readings.pair`, in rising order.
    value : ndarray, shape (pairs,)
        The offset of each pair, in mV.
    covariance : ndarray, shape (pairs, pairs)
        The covariance of the offsets, in mV².
    differ : bool
        Whether the pairs more probably differ from one another than share one offset.
    absorbed : float
        The degrees of freedom, counted in loops, that the estimate has used.
    """

    label: Array
    value: Array
    covariance: Array
    differ: bool
    absorbed: float

    @property
    def error(self) -> Array:
        """The standard error of each offset, in mV."""
        return np.sqrt(np.maximum(np.diag(self.covariance), 0))

    def of(self, labels: Array) -> Array:
        """Look up the offsets of any pairs. A pair that took no part gets the mean offset."""
        index = np.minimum(np.searchsorted(self.label, labels), len(self.label) - 1)
        return np.where(self.label[index] == labels, self.value[index], self.value.mean())


@dataclass(frozen=True)
class OffsetSearch:
    #: The offsets to remove, or None. The closures and the snooping allow for them.
    fit: OffsetFit | None
    closures: Closures
    snooping: SnoopingResult
    warnings: tuple[str, ...]
    #: The uncertainty that remains in the offsets.
    remaining_error: SystematicError | None = None


def estimate_offsets(
    problem: Problem,
    lsq: LeastSquares,
    noise: Noise,
    choice: Offsets,
    progress: Progress = silent,
) -> OffsetSearch:
    """Decide whether to remove electrode offsets, estimate them, and search for blunders."""
    closures = Closures(lsq)
    loops = problem.redundancy
    warnings: tuple[str, ...] = ()
    if choice == Offsets.NONE or (choice == Offsets.IF_SHOWN and not noise.from_loops > 0):
        return OffsetSearch(None, closures, data_snooping(closures, loops, noise), warnings)
    if not (problem.offset_design.nnz and noise.scale > 0):
        if choice != Offsets.IF_SHOWN:
            warnings = (
                tr("No offset was solved for, as the loops show none and no noise is given."),
            )
        return OffsetSearch(None, closures, data_snooping(closures, loops, noise), warnings)

    propagation, warnings = _offset_propagation(problem, closures, choice)
    space = _HypothesisSpace(problem, propagation, noise, choice, stage(progress, 0, 0.6))
    if choice != Offsets.IF_SHOWN or space.information.any():
        space.add_blunder_hypotheses(stage(progress, 0.6, 1))
    weights = space.weights()
    probability = _probability_of_offsets(weights)
    level = _LEVEL_NOISE_GIVEN if noise.given else _LEVEL_NOISE_ESTIMATED
    if probability < 1 - level:
        snooping = space.snooping_without_offsets()
        if not (probability > _POSSIBLE_OFFSETS and (snooping.blunders or noise.closes_badly)):
            return OffsetSearch(None, closures, snooping, warnings)
        undecided = tr(
            "An electrode offset could also explain the loop closures, but the loops are too few "
            "to tell. The standard errors allow for it. Correct the readings with tip-to-tip "
            "checks, or set “Electrode offsets” (OFFSETS) to solve for it."
        )
        # The offsets stay in the readings, so their mean is part of the error.
        value, covariance = space.model.average(space.hypotheses, weights)
        error = SystematicError(propagation, covariance_root(covariance + np.outer(value, value)))
        return OffsetSearch(None, closures, snooping, (*warnings, undecided), error)

    value, covariance = space.model.average(space.hypotheses, weights)
    closures = space.closures_with_offsets(weights.sum(axis=(0, 1)))
    labels = problem.pairs[0]
    # If one offset was solved for all pairs, every index is 0.
    index = np.arange(len(labels)) % len(value)
    differ = bool(weights[..., 1:].sum() > 0.5)
    fit = OffsetFit(
        labels, value[index], covariance[np.ix_(index, index)], differ, closures.absorbed
    )
    error = SystematicError(propagation, covariance_root(covariance))
    return OffsetSearch(fit, closures, data_snooping(closures, loops, noise), warnings, error)


def _probability_of_offsets(weights: Array) -> float:
    """Give the posterior probability that τ₀ and τ₁ are not both 0."""
    return 1 - weights[:, :, 0, 0].sum()


def _offset_propagation(
    problem: Problem, closures: Closures, choice: Offsets
) -> tuple[ErrorPropagation, tuple[str, ...]]:
    """Set up an offset for each electrode pair, or else one for all of them."""
    design = problem.offset_design
    pair_count = len(problem.pairs[0])
    warnings: tuple[str, ...] = ()
    if choice != Offsets.COMMON:
        by_pair = ErrorPropagation(closures.lsq, design)
        is_cheap = pair_count == 1 or (
            by_pair.cost <= _MAX_COST_WITHOUT_TEST and pair_count <= MAX_PAIRS
        )
        if (
            is_cheap
            or choice == Offsets.BY_PAIR
            or _pairs_differ(by_pair, closures, problem.redundancy)
        ):
            if pair_count <= MAX_PAIRS:
                return by_pair, ()
            warnings = (
                tr(
                    "There are {count} lines or electrode pairs, and at most {most} can have an "
                    "offset each, so one common offset was estimated. Check the line column.",
                    count=pair_count,
                    most=MAX_PAIRS,
                ),
            )
    return ErrorPropagation(closures.lsq, sparse.csr_matrix(design.sum(axis=1))), warnings


def _pairs_differ(by_pair: ErrorPropagation, closures: Closures, loops: int) -> bool:
    """Run the score test for offsets beyond a common one.

    The statistic has the mean trace N and the variance 2 trace N², where N is the normal matrix
    of the offsets. Random probes estimate both traces, so that N is never formed.
    """
    probes = np.random.default_rng(0).choice([-1.0, 1.0], (by_pair.design.shape[1], 1 + _PROBES))
    probes[:, 0] = 1
    products = np.column_stack([by_pair.score(by_pair.chain_residuals(p)) for p in probes.T])
    score = by_pair.score(closures.residual)
    sum_of_squares = closures.sum_of_squares
    common = products[:, 0]
    if common.sum() > 1e-9 * np.abs(products).sum():
        # Eliminate the common offset.
        sum_of_squares -= score.sum() ** 2 / common.sum()
        score = score - common * score.sum() / common.sum()
        products = products - np.outer(common, products.sum(axis=0) / common.sum())
    traces = (probes * products).sum(axis=0)[1:]
    trace_of_square = (products**2).sum(axis=0)[1:].mean()
    std = np.sqrt(2 * trace_of_square + traces.var() / len(traces))
    critical_value = traces.mean() + _SCORE_TEST_SIGMAS * std
    return bool(score @ score > critical_value * sum_of_squares / max(loops, 1))


class _HypothesisSpace:
    """The hypotheses for one survey's closures. It starts with those that have no blunder."""

    def __init__(
        self,
        problem: Problem,
        propagation: ErrorPropagation,
        noise: Noise,
        choice: Offsets,
        progress: Progress,
    ) -> None:
        self.problem = problem
        self.propagation = propagation
        self.noise = noise
        self.lsq = propagation.lsq
        self.closures = Closures(self.lsq)
        self.information = propagation.information(progress)
        sample = np.flatnonzero(problem.gain)[:: 1 + len(problem.gain) // 10_000]
        unit = float(np.median(np.sqrt(problem.variance[sample]) / np.abs(problem.gain[sample])))
        rounding_variance = 0.0
        if not noise.given:
            rounding_variance = (last_digit(problem.measured[sample]) / unit) ** 2 / 12
        self.model = OffsetModelAverage(
            self.information, problem.redundancy, noise, unit, rounding_variance, choice
        )
        self.hypotheses = [self.model.evaluate(self._normal_blocks([]))]
        self._tried_stretches: set[frozenset[int]] = set()
        self._first_snooping: SnoopingResult | None = None

    def weights(self) -> Array:
        """Compute the posterior probabilities, shape (sets of blunders, 2, τ₀, τ₁)."""
        log_weights = np.array([hypotheses.log_weight for hypotheses in self.hypotheses])
        weights = np.exp(log_weights - log_weights.max())
        weights[weights < _NEGLIGIBLE_WEIGHT] = 0
        return weights / weights.sum()

    def add_blunder_hypotheses(self, progress: Progress) -> None:
        """Add the blunders that data snooping finds without offsets, and those it finds with."""
        loops = self.problem.redundancy
        affordable = _SNOOPING_BUDGET // len(self.closures.residual)
        max_blunders = int(np.clip(affordable, _MIN_TRIAL_BLUNDERS, MAX_BLUNDERS))
        self._first_snooping = data_snooping(self.closures, loops, self.noise, max_blunders)
        blunders = self._first_snooping.blunders
        self._add_nested_sets(blunders)
        if not blunders and self.weights()[0, :, 0, 0].sum() > _LEVEL_NOISE_GIVEN:
            return

        # A blunder can be told from the offsets only if their prior leaves them nearly free.
        row = NoiseHypothesis.AS_GIVEN if self.noise.given else NoiseHypothesis.ESTIMATED
        log_weight = self.hypotheses[0].log_weight[row]
        for done, wide in enumerate(self.model.wide_priors):
            progress(done / 2)
            if np.isfinite(log_weight[wide]).any():
                normalised = log_weight - special.logsumexp(log_weight[wide])
                closures = self.closures_with_offsets(np.exp(np.where(wide, normalised, -np.inf)))
                snooping = data_snooping(closures, loops, self.noise, max_blunders)
                self._add_nested_sets(snooping.blunders)
        if _probability_of_offsets(self.weights()) > _POSSIBLE_OFFSETS:
            self._add_outliers()

    def closures_with_offsets(self, weight: Array) -> Closures:
        """Remove from the closures the offsets that these weights of τ₀ and τ₁ give."""
        covariance = self.model.within_covariance(weight)
        return OffsetClosures(self.propagation, self.information, covariance)

    def snooping_without_offsets(self) -> SnoopingResult:
        """Run data snooping on the closures as read, unless a trial has already run to its end."""
        if self._first_snooping and self._first_snooping.complete:
            return self._first_snooping
        return data_snooping(self.closures, self.problem.redundancy, self.noise)

    def _add_nested_sets(self, blunders: tuple[Blunder, ...]) -> None:
        """Add the hypotheses with the worst of these blunders, with the two worst, and so on."""
        blocks = self._normal_blocks(_best_chains(blunders))
        for count in range(1, len(blunders) + 1):
            if count <= _MAX_NESTED_SETS or count == len(blunders):
                self._add(blocks.subset(list(range(count))), blunders[:count])

    def _add_outliers(self) -> None:
        """Add the hypotheses that readings which are outliers among their neighbours are blunders.

        Data snooping removes one stretch at a time. With several blunders in few loops, it often
        starts with a good stretch that lies between them, and never reaches the true set. Offsets
        would then win only because the true hypothesis was not among the alternatives.
        """
        chains = chains_with_outliers(self.problem, self.lsq, self._prediction, _MAX_OUTLIERS)
        blocks = self._normal_blocks(chains)
        # Each hypothesis estimates the errors anew, so their sizes here are only placeholders.
        blunders = [Blunder(np.array([c]), np.ones(1), np.ones(1), np.zeros(1)) for c in chains]
        for count in range(1, min(len(chains), self.problem.redundancy) + 1):
            for subset in combinations(range(len(chains)), count):
                self._add(blocks.subset(list(subset)), tuple(blunders[i] for i in subset))

    def _add(self, blocks: NormalBlocks, blunders: tuple[Blunder, ...]) -> None:
        """Add the hypotheses with these blunders, unless the same stretches were tried before."""
        stretches = frozenset(self.lsq.chains.series_class[_best_chains(blunders)].tolist())
        if stretches not in self._tried_stretches:
            self._tried_stretches.add(stretches)
            self.hypotheses.append(self._with_blunder_prior(self.model.evaluate(blocks), blunders))

    def _normal_blocks(self, chains: list[int]) -> NormalBlocks:
        closures = self.closures
        variance = self.lsq.chain_variance
        cross = [self.propagation.score(closures.residual)]
        gram = [np.r_[closures.sum_of_squares, closures.residual[chains] / variance[chains]]]
        for index, chain in enumerate(chains, 1):
            column = closures.covariance(chain) / variance[chain]
            cross.append(self.propagation.score(column))
            gram.append(np.r_[gram[0][index], column[chains] / variance[chains]])
        return NormalBlocks(np.column_stack(cross), np.array(gram))

    def _with_blunder_prior(
        self, hypotheses: Hypotheses, blunders: tuple[Blunder, ...]
    ) -> Hypotheses:
        """Multiply the weights by the prior of such blunders, which is far higher at an outlier.

        The prior is taken to fall as 1 / |error|. Its full form is computed twice only: at the
        best hypothesis without offsets, and at the best with them.
        """
        cofactor = np.einsum("...ii->...i", hypotheses.cofactor)
        std = np.sqrt(cofactor * hypotheses.variance_scale[..., None])
        size = np.maximum(np.abs(hypotheses.error), 1e-300)
        all_large = (size > _MIN_BLUNDER_SIGMAS * std).all(axis=-1)
        log_weight = np.where(all_large, hypotheses.log_weight - np.log(size).sum(axis=-1), -np.inf)
        best_so_far = max(earlier.log_weight.max() for earlier in self.hypotheses)
        hopeless = best_so_far - _HOPELESS_LOG_WEIGHT - _HOPELESS_PER_BLUNDER * len(blunders)
        no_offsets = np.zeros(log_weight.shape, bool)
        no_offsets[:, 0, 0] = True
        for family in (no_offsets, ~no_offsets):
            best = np.unravel_index(np.argmax(np.where(family, log_weight, -np.inf)), family.shape)
            if not family[best] or log_weight[best] < hopeless:
                log_weight[family] = -np.inf
                continue
            for blunder, error, error_std in zip(blunders, hypotheses.error[best[1:]], std[best]):
                log_density = self._log_prior_density(blunder, error, error_std)
                log_weight[family] += log_density + np.log(abs(error))
        return replace(hypotheses, log_weight=log_weight)

    def _log_prior_density(self, blunder: Blunder, error: float, std: float) -> float:
        """Give the log density of this error in one of the candidates, given their neighbours."""
        resized = replace(
            blunder,
            error=blunder.error * (error / blunder.error[blunder.best]),
            std=blunder.std * (std / blunder.std[blunder.best]),
        )
        candidates = blunder_candidates(self.problem, self.lsq.chains, self._prediction, resized)
        rate = max(_BLUNDERS_PER_SURVEY / len(self.lsq.residual), _BLUNDERS_PER_READING)
        rate = min(rate, 1 / len(candidates.reading))
        return float(special.logsumexp(candidates.log_odds) + np.log(rate))

    @cached_property
    def _prediction(self) -> StepPrediction:
        return predict_steps(self.problem, self.lsq.chains, 1.0 if self.noise.given else 0.0)


def _best_chains(blunders: tuple[Blunder, ...]) -> list[int]:
    return [int(blunder.chain[blunder.best]) for blunder in blunders]

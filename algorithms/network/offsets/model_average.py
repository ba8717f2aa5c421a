"""Bayesian model averaging of the hypotheses that could explain the loop closures.

A hypothesis gives all electrode pairs a common offset of standard deviation τ₀, and each pair an
offset of its own of standard deviation τ₁. Either τ may be 0. It may also hold that some chains
have a blunder, or that the noise is not as stated. Each is weighted by its marginal likelihood.

Let N be the normal matrix of the offsets, with a row for each pair. Their prior covariance is
τ₀² 11ᵀ + τ₁² I. In the eigenvectors of N, their posterior covariance is τ₁² D + c (D1)(D1)ᵀ, where
D = (I + τ₁² N)⁻¹ is diagonal and c = τ₀² / (1 + τ₀² 1ᵀND1). So one decomposition serves every τ.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy import special

from ...numerics.arrays import Array
from ..quality.noise import Noise

# These priors are empirical.
#: The values of τ in units of a reading's σ: 0, then ¼ to 8, then a tail for very quiet readings.
_TAU_RATIOS = np.r_[0, 2.0 ** np.arange(-2, 4), 2.0 ** np.arange(4, 15, 2)]
#: Their prior weights.
_TAU_PRIOR = np.r_[0.8, np.full(6, 0.2 / 6), np.full(6, 0.02 / 6)]
#: Electrodes rarely differ by more than this, in mV. Each weight is multiplied by a Gaussian in τ
#: of this width.
_MAX_USUAL_OFFSET = 16.0
#: From this ratio, the prior hardly constrains the offsets.
_WIDE_RATIO = 4
#: A common offset that the user asks for has at least this ratio, so that it is not drawn to zero.
_REQUESTED_RATIO = 8
#: The prior probability that a given σ is understated, by a log-uniform factor of up to about 30.
_UNDERSTATED_PRIOR = 0.1
_LOG_NOISE_RANGE = np.log(30)
#: A noise above this multiple of `Noise.max_scale` keeps only this fraction of its weight.
_MAX_SCALE_MARGIN = 1.5
_EXCESS_NOISE_WEIGHT = 1e-3


class Offsets(IntEnum):
    """Which electrode offsets to solve for.

    Attributes
    ----------
    IF_SHOWN
        Those that the loop closures show to be significant.
    NONE
        No offsets.
    COMMON
        One offset for the whole survey.
    BY_PAIR
        One offset for each pair of electrodes.
    """

    IF_SHOWN = 0
    NONE = 1
    COMMON = 2
    BY_PAIR = 3


class NoiseHypothesis(IntEnum):
    """The first axis of `Hypotheses.log_weight`."""

    AS_GIVEN = 0
    ESTIMATED = 1


@dataclass(frozen=True)
class NormalBlocks:
    """Two blocks of the normal equations, with the potentials eliminated.

    P is the weight matrix of the chains after that elimination, and H the design of the offsets.
    The first column of X holds the readings, and each further column marks one suspect chain.
    """

    #: HᵀPX.
    cross: Array
    #: XᵀPX.
    gram: Array

    def subset(self, suspects: list[int]) -> NormalBlocks:
        """Keep the readings and some of the suspect chains, which are numbered from 0."""
        kept = [0, *(1 + suspect for suspect in suspects)]
        return NormalBlocks(self.cross[:, kept], self.gram[np.ix_(kept, kept)])


@dataclass(frozen=True)
class Hypotheses:
    """The hypotheses that share one set of chains with blunders."""

    blocks: NormalBlocks
    #: The logarithm of each one's posterior weight, shape (`NoiseHypothesis`, τ₀, τ₁).
    log_weight: Array
    #: The square of `Noise.scale` under each, in the same shape.
    variance_scale: Array
    #: The blunders in mV, shape (τ₀, τ₁, chains), and their covariance for a noise scale of 1.
    error: Array
    cofactor: Array


class OffsetModelAverage:
    """The grid of τ₀ and τ₁, with the terms that all hypotheses share.

    Parameters
    ----------
    information
        N, the normal matrix of the offsets.
    loops
        The number of independent loops.
    noise
        The noise of the readings.
    unit
        The σ of a typical meter reading, for a noise scale of 1.
    min_variance_scale
        The square of the least noise scale, which the rounding of the readings sets.
    choice
        Which offsets the user allows or asks for.
    """

    def __init__(
        self,
        information: Array,
        loops: int,
        noise: Noise,
        unit: float,
        min_variance_scale: float,
        choice: Offsets,
    ) -> None:
        self.loops = loops
        self.noise = noise
        self.min_variance_scale = min_variance_scale
        self.tau = unit * _TAU_RATIOS
        eigenvalues, self.eigenvectors = np.linalg.eigh(information)
        self.eigenvalues = np.where(eigenvalues > 1e-12 * eigenvalues[-1], eigenvalues, 0.0)
        self.log_prior = _log_prior(choice, len(eigenvalues))
        #: The vector 1, in the basis of the eigenvectors.
        self.ones = self.eigenvectors.sum(axis=0)
        #: For each τ₁: the diagonal of D, and 1ᵀND1, the information on the common offset.
        self.damping = 1 / (1 + np.outer(self.tau**2, self.eigenvalues))
        self.common_information = self.damping @ (self.eigenvalues * self.ones**2)
        #: For each τ₀ and τ₁: c, the posterior variance of the common offset.
        self.common_variance = self.tau[:, None] ** 2 / (
            1 + np.outer(self.tau**2, self.common_information)
        )

    @property
    def wide_priors(self) -> tuple[Array, Array]:
        """Two masks over τ₀ and τ₁: a wide τ₀ with τ₁ = 0, and a wide τ₁ with any τ₀."""
        wide = _TAU_RATIOS >= _WIDE_RATIO
        return np.outer(wide, _TAU_RATIOS == 0), np.outer(_TAU_RATIOS >= 0, wide)

    def evaluate(self, blocks: NormalBlocks) -> Hypotheses:
        """Compute the weights for one set of suspect chains, less the prior of their blunders."""
        # Eliminate the offsets from XᵀPX.
        cross = self._in_eigenbasis(blocks)
        common_score = (self.damping * self.ones) @ cross
        by_pairs = cross.T @ ((self.tau[:, None] ** 2 * self.damping)[:, :, None] * cross)
        common_outer = common_score[:, :, None] * common_score[:, None, :]
        gram = blocks.gram - by_pairs - self.common_variance[:, :, None, None] * common_outer

        # Solve for the blunders. The small ridge keeps the matrix regular.
        normal = gram[..., 1:, 1:] + 1e-9 * np.diag(np.diag(blocks.gram)[1:])
        cofactor = np.linalg.inv(normal)
        error = (cofactor @ gram[..., 1:, :1])[..., 0]
        sum_of_squares = np.maximum(gram[..., 0, 0] - (error * gram[..., 0, 1:]).sum(axis=-1), 0)

        log_det = (
            np.log1p(np.outer(self.tau**2, self.common_information))
            - np.log(self.damping).sum(axis=1)
            + np.linalg.slogdet(normal / (2 * np.pi))[1]
        )
        log_likelihood, variance_scale = self._log_likelihood(
            sum_of_squares, self.loops - error.shape[-1]
        )
        penalty = np.add.outer(self.tau**2, self.tau**2) * variance_scale / _MAX_USUAL_OFFSET**2
        log_weight = self.log_prior + log_likelihood - (log_det + penalty) / 2
        return Hypotheses(blocks, log_weight, variance_scale, error, cofactor)

    def within_covariance(self, weight: Array) -> Array:
        """Average the offsets' posterior covariance, for a noise scale of 1, over τ₀ and τ₁."""
        damped_ones = self.damping * self.ones
        covariance = np.diag((weight.sum(axis=0) * self.tau**2) @ self.damping)
        common_variance = (weight * self.common_variance).sum(axis=0)
        covariance += damped_ones.T @ (common_variance[:, None] * damped_ones)
        return self.eigenvectors @ covariance @ self.eigenvectors.T

    def average(self, all_hypotheses: list[Hypotheses], weights: Array) -> tuple[Array, Array]:
        """Find the offsets' mean in mV, and their covariance within and between the hypotheses."""
        means = []
        probabilities = []
        blunder_roots = []
        for hypotheses, weight in zip(all_hypotheses, weights):
            cross = self._in_eigenbasis(hypotheses.blocks)
            for i, j in np.argwhere(weight.any(axis=0)).tolist():
                # The offsets that each column of X would give, for the i-th τ₀ and the j-th τ₁.
                damped_ones = self.damping[j] * self.ones
                offsets = (self.tau[j] ** 2 * self.damping[j])[:, None] * cross
                offsets += self.common_variance[i, j] * np.outer(damped_ones, damped_ones @ cross)
                means.append(offsets @ np.r_[1, -hypotheses.error[i, j]])
                probabilities.append(weight[:, i, j].sum())
                weighted_scale = weight[:, i, j] @ hypotheses.variance_scale[:, i, j]
                values, vectors = np.linalg.eigh(weighted_scale * hypotheses.cofactor[i, j])
                blunder_roots.append(offsets[:, 1:] @ (vectors * np.sqrt(np.maximum(values, 0))))
        mean = np.average(means, axis=0, weights=probabilities)
        between_root = (np.array(means) - mean).T * np.sqrt(probabilities)
        root = self.eigenvectors @ np.hstack([between_root, *blunder_roots])
        variance_scales = [hypotheses.variance_scale for hypotheses in all_hypotheses]
        within = self.within_covariance((weights * variance_scales).sum(axis=(0, 1)))
        return self.eigenvectors @ mean, within + root @ root.T

    def _in_eigenbasis(self, blocks: NormalBlocks) -> Array:
        """Rotate HᵀPX to the eigenvectors of N, and clear those that the loops do not resolve."""
        resolved = self.eigenvalues > 0
        return np.where(resolved[:, None], self.eigenvectors.T @ blocks.cross, 0.0)

    def _log_likelihood(
        self, sum_of_squares: Array, degrees_of_freedom: int
    ) -> tuple[Array, Array]:
        """Give the log likelihood and the squared noise scale under each `NoiseHypothesis`."""
        given = self.noise.given
        shape = sum_of_squares.shape
        if given:
            as_given = np.log(1 - _UNDERSTATED_PRIOR) - sum_of_squares / 2
        else:
            as_given = np.full(shape, -np.inf)
        if degrees_of_freedom:
            # The scale s is integrated out with the prior ds / s, from 1 if the noise was given.
            half = degrees_of_freedom / 2
            squares = sum_of_squares + degrees_of_freedom * self.min_variance_scale + 1e-300
            max_scale = _MAX_SCALE_MARGIN * self.noise.max_scale
            above_min = special.gammainc(half, squares / 2) if given else 1.0
            above_max = special.gammainc(half, squares / (2 * max_scale**2))
            mass = (
                np.maximum(above_min - above_max, 0)
                + _EXCESS_NOISE_WEIGHT * np.minimum(above_max, above_min)
                + 1e-300
            )
            estimated = special.gammaln(half) - half * np.log(squares / 2) + np.log(mass / 2)
            variance_scale = np.maximum(squares / degrees_of_freedom, 1.0 if given else 0.0)
        else:
            # The blunders use up every loop, so neither the noise nor an offset can be estimated.
            estimated = np.full(shape, -np.inf)
            estimated[0, 0] = np.log(_LOG_NOISE_RANGE)
            variance_scale = np.ones(shape)
        if given:
            estimated = estimated + np.log(_UNDERSTATED_PRIOR / _LOG_NOISE_RANGE)
        return np.array([as_given, estimated]), np.array([np.ones(shape), variance_scale])


def _log_prior(choice: Offsets, pair_count: int) -> Array:
    """Give the log prior weight of each τ₀ and τ₁; −inf for those that `choice` rules out."""
    common = _TAU_PRIOR.copy()
    by_pair = _TAU_PRIOR.copy()
    if choice == Offsets.COMMON or pair_count == 1:
        by_pair[1:] = 0
        if choice != Offsets.IF_SHOWN:
            common[_TAU_RATIOS < _REQUESTED_RATIO] = 0
    elif choice == Offsets.BY_PAIR:
        by_pair[0] = 0
    with np.errstate(divide="ignore"):
        return np.log(np.outer(common, by_pair))

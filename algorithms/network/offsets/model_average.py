"""Rival accounts of the loop closures, weighed by their marginal likelihood.

Each gives the electrodes a common offset of deviation τ₀ and each pair its own of deviation τ₁,
either of which may be 0. It may also hold that some chains have a bad reading, or that the noise is
not as stated. All is linear algebra on one matrix with a row for each pair.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from scipy import special

from ...numerics.arrays import Array
from ..quality.noise import Noise

#: τ in units of a reading's σ, and its prior. The long tail is for very quiet readings.
_RATIOS = np.r_[0, 2.0 ** np.arange(-2, 4), 2.0 ** np.arange(4, 15, 2)]
_PRIOR = np.r_[0.8, np.full(6, 0.2 / 6), np.full(6, 0.02 / 6)]
#: Electrodes rarely differ by more than this, in mV.
_WIDEST = 16.0
#: The chance that a given σ is understated, spread over factors up to about 30.
_UNDERSTATED, _FACTORS = 0.1, np.log(30)


class Offsets(IntEnum):
    """Which electrode offsets to solve for."""

    IF_SHOWN = 0
    NONE = 1
    COMMON = 2
    BY_PAIR = 3


@dataclass(frozen=True)
class Evidence:
    """The loops, as they bear on the offsets (H) and on the closures and suspect chains (X).

    With P the precision of the chains once the potentials are free: HᵀPX and XᵀPX. X's first
    column is the readings, and the others mark a chain each.
    """

    cross: Array
    gram: Array

    def of(self, chains: list[int]) -> Evidence:
        kept = [0, *(1 + chain for chain in chains)]
        return Evidence(self.cross[:, kept], self.gram[np.ix_(kept, kept)])


@dataclass(frozen=True)
class Accounts:
    """Every pair of τ₀ and τ₁, with one set of bad chains."""

    evidence: Evidence
    #: Shape (2, τ₀, τ₁): with the noise as given, and with any other.
    log_weight: Array
    #: The square of `Noise.scale` in each.
    scale: Array
    #: Shape (τ₀, τ₁, chains): the bad chains' errors, and their covariance for a scale of 1.
    error: Array
    cofactor: Array


class Models:
    """`unit` is a raw reading's σ for a scale of 1. `least` is the square of the least scale."""

    def __init__(
        self,
        information: Array,
        loops: int,
        noise: Noise,
        unit: float,
        least: float,
        choice: Offsets,
    ) -> None:
        size, self.axes = np.linalg.eigh(information)
        self.size = np.where(size > 1e-12 * size[-1], size, 0.0)
        self.loops, self.noise, self.least = loops, noise, least
        self.ones, self.tau = self.axes.sum(axis=0), unit * _RATIOS
        common, own = _PRIOR.copy(), _PRIOR.copy()
        if choice == Offsets.COMMON or len(size) == 1:
            own[1:] = 0
        elif choice == Offsets.BY_PAIR:
            own[0] = 0
        if choice != Offsets.IF_SHOWN and own[0]:
            # One offset that is asked for is left to the loops, not drawn towards zero.
            common[_RATIOS < 8] = 0
        with np.errstate(divide="ignore"):
            self.log_prior = np.log(np.outer(common, own))
        self.damping = 1 / (1 + np.outer(self.tau**2, self.size))
        self.alone = self.damping @ (self.size * self.ones**2)
        self.common = self.tau[:, None] ** 2 / (1 + np.outer(self.tau**2, self.alone))

    @property
    def free(self) -> tuple[Array, Array]:
        """The models whose common offset alone is wide, and those whose pairs' own are."""
        wide = _RATIOS >= 4
        return np.outer(wide, _RATIOS == 0), np.outer(_RATIOS >= 0, wide)

    def weigh(self, evidence: Evidence) -> Accounts:
        """The weights leave out the prior density of the bad chains' errors."""
        cross = self._rotated(evidence)
        shared = (self.damping * self.ones) @ cross
        own = cross.T @ ((self.tau[:, None] ** 2 * self.damping)[:, :, None] * cross)
        outer = shared[:, :, None] * shared[:, None, :]
        gram = evidence.gram - own - self.common[:, :, None, None] * outer
        block = gram[..., 1:, 1:] + 1e-9 * np.diag(np.diag(evidence.gram)[1:])
        cofactor = np.linalg.inv(block)
        error = (cofactor @ gram[..., 1:, :1])[..., 0]
        squares = np.maximum(gram[..., 0, 0] - (error * gram[..., 0, 1:]).sum(axis=-1), 0)
        volume = (
            np.log1p(np.outer(self.tau**2, self.alone))
            - np.log(self.damping).sum(axis=1)
            + np.linalg.slogdet(block / (2 * np.pi))[1]
        )
        fit, scale = self._fit(squares, self.loops - error.shape[-1])
        unlikely = np.add.outer(self.tau**2, self.tau**2) * scale / _WIDEST**2
        log_weight = self.log_prior + fit - (volume + unlikely) / 2
        return Accounts(evidence, log_weight, scale, error, cofactor)

    def spread(self, weight: Array) -> Array:
        """The offsets' mean covariance within models of these weights, for a scale of 1."""
        ways = self.damping * self.ones
        inner = np.diag((weight.sum(axis=0) * self.tau**2) @ self.damping)
        inner += ways.T @ ((weight * self.common).sum(axis=0)[:, None] * ways)
        return self.axes @ inner @ self.axes.T

    def average(self, accounts: list[Accounts], weights: Array) -> tuple[Array, Array]:
        """The offsets' mean and covariance, over all the models."""
        means, shares, columns = [], [], []
        for account, weight in zip(accounts, weights):
            cross = self._rotated(account.evidence)
            for i, j in np.argwhere(weight.any(axis=0)).tolist():
                way = self.damping[j] * self.ones
                answer = (self.tau[j] ** 2 * self.damping[j])[:, None] * cross
                answer += self.common[i, j] * np.outer(way, way @ cross)
                means.append(answer @ np.r_[1, -account.error[i, j]])
                shares.append(weight[:, i, j].sum())
                variance = (weight[:, i, j] @ account.scale[:, i, j]) * account.cofactor[i, j]
                size, axes = np.linalg.eigh(variance)
                columns.append(answer[:, 1:] @ (axes * np.sqrt(np.maximum(size, 0))))
        mean = np.average(means, axis=0, weights=shares)
        between = self.axes @ np.hstack([(np.array(means) - mean).T * np.sqrt(shares), *columns])
        scaled = (weights * [account.scale for account in accounts]).sum(axis=(0, 1))
        return self.axes @ mean, self.spread(scaled) + between @ between.T

    def _rotated(self, evidence: Evidence) -> Array:
        return (self.size > 0)[:, None] * (self.axes.T @ evidence.cross)

    def _fit(self, squares: Array, freedom: int) -> tuple[Array, Array]:
        """The log likelihood with the given noise and with any other, and each one's scale²."""
        given = self.noise.given
        stated = np.log(1 - _UNDERSTATED) - squares / 2 if given else squares - np.inf
        if freedom:
            half, squares = freedom / 2, squares + freedom * self.least + 1e-300
            # The scale has the prior ds / s, from 1 if it was given, up to its ceiling.
            above = special.gammainc(half, squares / 2) if given else 1.0
            beyond = special.gammainc(half, squares / (2 * (1.5 * self.noise.ceiling) ** 2))
            within = np.maximum(above - beyond, 0) + 1e-3 * np.minimum(beyond, above) + 1e-300
            other = special.gammaln(half) - half * np.log(squares / 2) + np.log(within / 2)
            scale = np.maximum(squares / freedom, given)
        else:
            # The bad chains use up every loop, so no noise and no offset can be told.
            other, scale = np.full(squares.shape, -np.inf), np.ones(squares.shape)
            other[0, 0] = np.log(_FACTORS)
        if given:
            other = other + np.log(_UNDERSTATED / _FACTORS)
        return np.array([stated, other]), np.array([np.ones(scale.shape), scale])

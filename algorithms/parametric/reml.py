"""Restricted maximum likelihood (REML): the deviance of a fit under each candidate covariance.

With n data, a covariance C of free scale and the p fixed columns X of the regional trend,

    −2 ln L = (n − p) ln(rᵀC⁻¹r + floor) + ln det C + ln det(XᵀC⁻¹X) + constant

where r is the residual of generalised least squares (GLS). The deviances here also hold −2 ln of
the covariance's prior probability. A lower deviance is better.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic

import numpy as np
from scipy import special

from ..numerics.arrays import Array
from ..numerics.blas import product
from .noise import NoiseModel
from .thresholds import MIN_ITERATION_GAIN
from .varpro import SEARCH_STEPS, Body, Fit, Problem, SeparableProblem

#: The most rounds of choosing a covariance and refitting. Empirical.
_MAX_ROUNDS = 3
#: Added to the diagonal of the normal matrix, so that two sources at one position can be solved.
_RIDGE = 1e-13


@dataclass(frozen=True)
class ScoredFit(Generic[Problem]):
    """A GLS fit with its deviance."""

    #: The problem, whitened by the covariance that suits the fit best.
    problem: Problem
    fit: Fit
    covariance_index: int
    #: The marginal deviance, over all the candidate covariances.
    deviance: float


class SubsetDeviance:
    """Restricted −2 ln L of a linear model made of `background` and any subset of `groups`.

    Each group holds the columns of one source or one optional term. All are whitened once, after
    which a subset costs only a small linear solve.
    """

    def __init__(self, noise: NoiseModel, background: Array, groups: Sequence[Array]) -> None:
        background_count = background.shape[1]
        white = noise.whiten_all(np.column_stack([background, *groups, noise.data]))
        columns = white[..., background_count:]
        norms = np.linalg.norm(columns[..., :-1], axis=1, keepdims=True) + 1e-300
        self._log_det = noise.log_det
        if background_count:
            basis, singular, _ = np.linalg.svd(white[..., :background_count], full_matrices=False)
            columns = columns - basis @ (basis.transpose(0, 2, 1) @ columns)
            self._log_det = noise.log_det + 2 * np.log(singular).sum(axis=1)
        columns[..., :-1] /= norms
        # The last row and column of each Gram matrix belong to the data.
        self._gram = product(columns.transpose(0, 2, 1), columns)
        self._starts = np.cumsum([0, *(group.shape[1] for group in groups)])
        self._degrees_of_freedom = noise.size - background_count
        self._floor = noise.floor

    def by_covariance(self, subset: Sequence[int]) -> Array:
        """The deviance of the groups with these indices, under each candidate covariance."""
        used = [i for group in subset for i in range(self._starts[group], self._starts[group + 1])]
        squares = self._gram[:, -1, -1]
        if used:
            right_side = self._gram[:, used, -1:]
            normal = self._gram[:, used][:, :, used] + _RIDGE * np.eye(len(used))
            squares = squares - (right_side * np.linalg.solve(normal, right_side)).sum(axis=(1, 2))
        squares = np.maximum(squares, 0) + self._floor
        return self._degrees_of_freedom * np.log(squares) + self._log_det

    def marginal(self, subset: Sequence[int]) -> float:
        """The deviance of the groups with these indices, over all the candidate covariances."""
        return marginal_deviance(self.by_covariance(subset))


def marginal_deviance(deviances: Array) -> float:
    """Combine the deviances of the candidate covariances, by summing their likelihoods."""
    return float(-2 * special.logsumexp(-deviances / 2))


def reml_deviance(noise: NoiseModel, problem: SeparableProblem, bodies: Sequence[Body]) -> Array:
    """The deviance of some sources, which stay where they are, under each candidate covariance."""
    groups = [problem.optional_columns, *problem.columns(bodies)]
    return SubsetDeviance(noise, problem.fixed_columns, groups).by_covariance(range(len(groups)))


def iterated_gls(
    noise: NoiseModel, problem: Problem, bodies: Sequence[Body], steps: int = SEARCH_STEPS
) -> ScoredFit[Problem]:
    """Alternate between choosing the likeliest covariance and refining the sources under it."""
    likeliest = int(reml_deviance(noise, problem, bodies).argmin())
    for _ in range(_MAX_ROUNDS):
        used = likeliest
        problem = problem.whitened_by(noise.whitener(used))
        fit = problem.refine(bodies, steps)
        bodies = fit.bodies
        deviances = reml_deviance(noise, problem, bodies)
        likeliest = int(deviances.argmin())
        if deviances[used] < deviances[likeliest] + MIN_ITERATION_GAIN:
            break
    return ScoredFit(problem, fit, used, marginal_deviance(deviances))

"""The robust adjustment: Student-t errors, and a smoothness prior whose weight the data decide.

Readings are reweighted by 5 / (4 + (r / σ)²), as for a t distribution with four degrees of
freedom. λ, and σ if it is unknown, maximise the marginal likelihood (MacKay 1992). On rough
ground λ falls to almost nothing, and only the loops can then reject a reading. This method is not
in Minsley et al. (2008), but it solves the same reweighted system, their eq. A-5.

A *kink* is the change of slope at a station. Each round iterates the weights and λ to convergence,
and then relaxes the prior where the kinks prove to be features of the ground.
"""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array, robust_scale
from ...numerics.linalg import Factor
from ...progress import Progress, silent
from ..problem import Problem
from .anomalies import real_features
from .minsley import TikhonovSystem
from .roughness import local_mean
from .tradeoff import PotentialFit

# These values are empirical.
_DEGREES_OF_FREEDOM = 4
_MAX_ROUNDS = 4
_MAX_ITERATIONS = 25
#: From this many readings, the first round has only `_LARGE_ITERATIONS`, and later rounds fewer.
_LARGE_SURVEY = 20_000
_LARGE_ITERATIONS = 9
#: λ and σ are held for this many iterations at the start, while the weights find the blunders.
_WARM_UP_ITERATIONS = 3
#: A round ends when no residual changes by this fraction of σ, nor λ by this fraction of itself.
_TOLERANCE = 0.02
#: The rounds end when the logarithm of no station's prior variance changes by this much.
_PRIOR_TOLERANCE = 0.7
#: The prior is relaxed where the squared kinks nearby exceed its variance by these factors.
_FIRST_KINK_ALLOWANCE = 8
_KINK_ALLOWANCE = 2
#: The weight of the prior at a station that is exempt from smoothing.
_EXEMPT_WEIGHT = 1e-8
#: λ stays below this multiple of `lambda_scale`, and σ above this fraction of its upper limit.
_MAX_RELATIVE_LAMBDA = 1e7
_MIN_RELATIVE_NOISE = 0.01
#: Up to this many stations a trace comes from a finite difference; beyond, from a random probe.
_MAX_EXACT_TRACE = 5000
_LOG_LAMBDA_STEP = 1e-3


def solve_robust(
    problem: Problem,
    start: Array,
    scale: float,
    scale_is_known: bool,
    trusted: Array,
    progress: Progress = silent,
) -> PotentialFit:
    """Fit the potentials robustly, from the least-squares potentials `start`.

    `scale` times the root of a reading's variance is its σ if `scale_is_known`, and otherwise an
    upper limit of σ. The readings that are `trusted` keep their full weight.
    """
    sigma = scale * np.sqrt(problem.variance)
    exempt = problem.turning.copy()
    operator, from_known = problem.curvature
    squared_kinks = np.where(exempt, 0.0, operator @ start + from_known) ** 2
    if not squared_kinks.any():
        return PotentialFit(start, 0.0)

    # The first prior is hardly widened by a single kink, so that even a huge blunder is recognised
    # as one. It is widened by a series of kinks, which is an anomaly.
    typical_kink = robust_scale(np.sqrt(squared_kinks[~exempt]))
    smoothing = 1 / max(typical_kink**2, 1e-4 * squared_kinks.mean())
    kink_level = np.exp(local_mean(problem, np.log1p(smoothing * squared_kinks)))
    prior_variance = np.maximum(kink_level / _FIRST_KINK_ALLOWANCE, 1)
    weight = np.ones(len(sigma))
    relative_noise = 1.0

    for round_number in range(_MAX_ROUNDS):
        prior_weight = np.where(exempt, _EXEMPT_WEIGHT, 1 / prior_variance)
        system = TikhonovSystem(
            problem.design, problem.value, sigma, start, problem.curvature, prior_weight
        )
        prior_rank = min(len(start), int((~exempt).sum()))
        residual = system.start_residual
        iterations = _MAX_ITERATIONS
        if len(sigma) >= _LARGE_SURVEY:
            iterations = _LARGE_ITERATIONS // (1 + round_number)
        for iteration in range(iterations):
            progress((round_number + iteration / _MAX_ITERATIONS) / _MAX_ROUNDS)
            change, factor = _solve_weighted(system, smoothing, weight / relative_noise**2)
            smoothing_used = smoothing
            previous_residual = residual
            residual = system.residual(change)
            standardised = residual / relative_noise
            weight = (_DEGREES_OF_FREEDOM + 1) / (_DEGREES_OF_FREEDOM + standardised**2)
            weight[trusted] = 1.0
            if round_number == 0 and iteration < _WARM_UP_ITERATIONS:
                continue

            # MacKay's updates of λ and σ.
            set_by_prior = _parameters_set_by_prior(system, factor, smoothing)
            set_by_data = max(prior_rank - set_by_prior, 1.0)
            likeliest = set_by_data / max(system.roughness(change), 1e-300)
            smoothing = min(likeliest, _MAX_RELATIVE_LAMBDA * system.lambda_scale)
            if not scale_is_known:
                degrees_of_freedom = max(problem.redundancy + set_by_prior, 1.0)
                estimate = np.sqrt(weight @ residual**2 / degrees_of_freedom)
                relative_noise = float(np.clip(estimate, _MIN_RELATIVE_NOISE, 1))
            if (
                np.abs(residual - previous_residual).max() < _TOLERANCE * relative_noise
                and abs(smoothing / smoothing_used - 1) < _TOLERANCE
            ):
                break

        shift = problem.datum.potentials(change) - problem.datum.fixed_potential
        is_real = real_features(problem, residual * sigma, sigma * relative_noise, shift)
        on_features = np.r_[problem.rear[is_real], problem.network.front[is_real]]
        # Where the fitted potential is still rougher than the prior expects, widen the prior.
        weighted_kinks = system.operator @ change + system.start_roughness
        squared_kinks = smoothing_used * weighted_kinks**2 * prior_variance
        new_variance = np.maximum(local_mean(problem, squared_kinks) / _KINK_ALLOWANCE, 1)
        prior_change = np.abs(np.log(new_variance / prior_variance)).max()
        if exempt[on_features].all() and prior_change < _PRIOR_TOLERANCE:
            break
        exempt[on_features] = True
        weight[is_real] = 1.0
        prior_variance = new_variance
    return PotentialFit(start + change, smoothing_used, scale=scale * relative_noise)


def _solve_weighted(
    system: TikhonovSystem, smoothing: float, weight: Array
) -> tuple[Array, Factor]:
    """Find the change that minimises Σ weight × residual² + λ × roughness, and the factor."""
    factor = system.factorise(weight, smoothing)
    right = system.design.T @ (weight * system.start_residual) - smoothing * system.start_penalty
    return factor.solve(right), factor


def _parameters_set_by_prior(system: TikhonovSystem, factor: Factor, smoothing: float) -> float:
    """Compute λ trace(N⁻¹ WᵀW), where N is the normal matrix.

    This is the effective number of potentials that the prior determines, and not the data.
    """
    operator = system.operator
    if operator.shape[0] <= _MAX_EXACT_TRACE:
        # The trace is also the derivative of ln det N with respect to ln λ.
        increment = _LOG_LAMBDA_STEP * smoothing * system.penalty_matrix
        perturbed = Factor(system.matrix + increment, factor.order)
        difference = perturbed.log_determinant() - factor.log_determinant()
        return max(difference / _LOG_LAMBDA_STEP, 0.0)
    probe = operator.T @ np.random.default_rng(0).choice([-1.0, 1.0], operator.shape[0])
    return smoothing * float(probe @ factor.solve(probe))

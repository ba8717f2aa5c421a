"""The robust adjustment: Student-t errors, and a smoothness prior that the data weigh themselves.

Readings are reweighted by 5 / (4 + (r / σ)²), as for a t distribution with four degrees of
freedom. λ, and σ if it is unknown, maximise the marginal likelihood (MacKay 1992). On rough
ground λ falls to almost nothing, and only the loops can then outvote a reading.
"""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array, robust_scale
from ...numerics.linalg import Factor
from ...progress import Progress, silent
from ..problem import Problem
from .anomalies import real_features
from .tradeoff import Smoothed
from .roughness import around
from .tikhonov import Penalised

_DEGREES = 4
_ROUNDS, _STEPS = 4, 25
_FREED = 1e-8


def solve_robust(
    problem: Problem,
    start: Array,
    scale: float,
    scale_is_known: bool,
    trusted: Array,
    progress: Progress = silent,
) -> Smoothed:
    """`scale` times the root of a reading's variance is its σ, or else the most that σ can be.

    The readings that are `trusted` keep their whole weight.
    """
    sigma = scale * np.sqrt(problem.variance)
    weight, free = np.ones(len(sigma)), problem.turning.copy()
    kinks = np.where(free, 0.0, problem.curvature[0] @ start + problem.curvature[1]) ** 2
    if not kinks.any():
        return Smoothed(start, 0.0)
    # The start all but ignores a lone kink, so that even a huge blunder is recognised as one,
    # and gives way to a run of them, which is an anomaly.
    smoothing = 1 / max(robust_scale(np.sqrt(kinks[~free])) ** 2, 1e-4 * kinks.mean())
    spread, local = 1.0, np.maximum(np.exp(around(problem, np.log1p(smoothing * kinks))) / 8, 1)
    for round_ in range(_ROUNDS):
        system = Penalised(
            problem, sigma, start, problem.curvature, np.where(free, _FREED, 1 / local)
        )
        rank, residual = min(len(start), int((~free).sum())), system.data
        for step in range(_STEPS if len(sigma) < 20_000 else 9 // (1 + round_)):
            progress((round_ + step / _STEPS) / _ROUNDS)
            change, factor = system.solve(smoothing, weight / spread**2)
            before, residual = residual, system.residual(change)
            weight = (_DEGREES + 1) / (_DEGREES + (residual / spread) ** 2)
            weight[trusted] = 1.0
            used = smoothing
            if step >= 3 or round_:
                prior = _prior_share(system, factor, smoothing)
                wanted = max(rank - prior, 1.0) / max(system.roughness(change), 1e-300)
                smoothing = min(wanted, 1e7 * system.balance)
                if not scale_is_known:
                    freedom = max(problem.redundancy + prior, 1.0)
                    spread = float(np.clip(np.sqrt(weight @ residual**2 / freedom), 0.01, 1))
                if (
                    np.abs(residual - before).max() < 0.02 * spread
                    and abs(smoothing / used - 1) < 0.02
                ):
                    break
        real = real_features(
            problem,
            residual * sigma,
            sigma * spread,
            problem.datum.potentials(change) - problem.datum.offset,
        )
        stations = np.r_[problem.rear[real], problem.network.front[real]]
        # Where the fitted ground is still rougher than the prior expects, the prior gives way.
        kinks = used * (system.operator @ change + system.rough_start) ** 2 * local
        relaxed = np.maximum(around(problem, kinks) / 2, 1)
        if free[stations].all() and np.abs(np.log(relaxed / local)).max() < 0.7:
            break
        free[stations], weight[real], local = True, 1.0, relaxed
    return Smoothed(start + change, used, scale=scale * spread)


def _prior_share(system: Penalised, factor: Factor, smoothing: float) -> float:
    """λ trace(A⁻¹ WᵀW): how many of the potentials the prior settles rather than the data."""
    operator = system.operator
    if operator.shape[0] <= 5000:
        # It is also the slope of log det A against log λ.
        nudged = Factor(system.matrix + 1e-3 * smoothing * system.hessian, factor.order)
        return max((nudged.log_determinant() - factor.log_determinant()) / 1e-3, 0.0)
    probe = operator.T @ np.random.default_rng(0).choice([-1.0, 1.0], operator.shape[0])
    return smoothing * float(probe @ factor.solve(probe))

"""The choice of λ, the trade-off between misfit and roughness, for `minsley.solve_minsley`.

λ is given, or is searched until the misfit reaches its target, or is taken at the corner of the
L-curve. The paper interpolates between trial values of λ; the searches here use Newton's method.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import brentq

from ...i18n import tr
from ...numerics.arrays import Array
from ...numerics.linalg import Factor
from ...progress import Progress, silent, stage
from .minsley import MinsleySolution, TikhonovSystem, misfit, solve_minsley

#: λ stays below this multiple of `lambda_scale`, beyond which rounding errors take over.
_MAX_RELATIVE_LAMBDA = 1e9
#: Minsley's field procedure took σ as 2 and 5 mV, and the target as 1 and 1.5 times the expected.
#: These factors span about the same range on either side of the survey's own noise.
ENSEMBLE_NOISE_FACTORS = (1.0, 2 / 3, 1.5)
ENSEMBLE_TARGET_FACTORS = (1.0, 1.5)

# The values below are empirical.
#: The target is out of reach if λ = 0 already gives this fraction of it.
_UNREACHABLE_FRACTION = 1 - 1e-4
#: The result is flat if even the largest λ gives less than this fraction of the target.
_FLATTENED_FRACTION = 0.99
#: The largest change of ln λ in one iteration, for each norm.
_MAX_L2_LOG_STEP = 7
_MAX_L1_LOG_STEP = 1.5
#: The L2 search ends at this relative error of the misfit that smoothing adds.
_L2_TOLERANCE = 1e-6
_MAX_L2_ITERATIONS = 60
#: The L-curve spans these powers of ten times `lambda_scale`, with this many points for each norm.
_L_CURVE_DECADES = (-3, 5)
_L_CURVE_POINTS = {2: 33, 1: 17}
#: A corner has at least this curvature, on logarithmic axes.
_MIN_CORNER_CURVATURE = 0.05
#: Curvature is only rounding error where the curve's points are closer or the misfit is smaller.
_MIN_POINT_SPACING = 0.02
_MIN_MISFIT = 1e-3


@dataclass(frozen=True)
class PotentialFit:
    """The potentials of nodes 1, 2 … in mV, and the λ that gave them."""

    potential: Array
    smoothing: float
    warnings: tuple[str, ...] = ()
    #: The L-curve, if one was traced: columns of λ, misfit and roughness.
    curve: Array | None = None
    #: An ensemble's lowest and highest potential of each node.
    envelope: Array | None = None
    #: The robust method's own estimate of `Noise.scale`.
    scale: float = np.nan


def smooth_with(
    system: TikhonovSystem, norm: int, smoothing: float, progress: Progress = silent
) -> PotentialFit:
    """Solve for a given λ, which may be 0."""
    solution = solve_minsley(system, norm, smoothing, progress=progress)
    return PotentialFit(system.start + solution.change, smoothing)


def smooth_to_target(
    system: TikhonovSystem, norm: int, target: float, progress: Progress = silent
) -> PotentialFit:
    """Find the smoothest solution with the `target` misfit. `system` starts at least squares."""
    if misfit(system.start_residual, norm) >= target:
        unsmoothed = smooth_with(system, norm, 0.0, stage(progress, 0, 0.4))
        least = misfit(system.residual(unsmoothed.potential - system.start), norm)
        if least >= target * _UNREACHABLE_FRACTION:
            warning = tr(
                "The target misfit of {target:.4g} is out of reach: the misfit is {least:.4g} even "
                "without smoothing, so the loops close worse than the stated noise allows. No "
                "smoothing was applied (λ = 0). Look for blunders, or raise the noise or the "
                "target misfit factor.",
                target=target,
                least=least,
            )
            return PotentialFit(unsmoothed.potential, 0.0, (warning,))
        progress = stage(progress, 0.4, 1)
    if norm == 1:
        search = _L1Search(system, target)
        solution = solve_minsley(system, 1, search.first_guess(), search, progress)
    else:
        solution = _search_l2(system, target, progress)
    warnings = []
    if misfit(system.residual(solution.change), norm) < _FLATTENED_FRACTION * target:
        warnings.append(
            tr(
                "Even a featureless potential fits the readings within the stated noise, so "
                "smoothing has flattened the result. Check the noise, or use least squares."
            )
        )
    return PotentialFit(system.start + solution.change, solution.smoothing, tuple(warnings))


def smooth_ensemble(
    systems: Sequence[TikhonovSystem], norm: int, target: float, progress: Progress = silent
) -> PotentialFit:
    """Average the solutions for each system and each of `ENSEMBLE_TARGET_FACTORS`."""
    cases = [(system, target * factor) for system in systems for factor in ENSEMBLE_TARGET_FACTORS]
    members = []
    for done, (system, member_target) in enumerate(cases):
        member_progress = stage(progress, done / len(cases), (done + 1) / len(cases))
        members.append(smooth_to_target(system, norm, member_target, member_progress))
    potentials = np.array([member.potential for member in members])
    envelope = np.array([potentials.min(axis=0), potentials.max(axis=0)])
    mean = np.clip(potentials.mean(axis=0), *envelope)
    smoothing = float(np.median([member.smoothing for member in members]))
    return PotentialFit(mean, smoothing, members[0].warnings, envelope=envelope)


def smooth_at_corner(
    system: TikhonovSystem, norm: int, progress: Progress = silent
) -> PotentialFit:
    """Solve at the λ where log roughness against log misfit bends most towards the origin."""
    trials = system.lambda_scale * np.logspace(*_L_CURVE_DECADES, _L_CURVE_POINTS[norm])
    rows = []
    for done, trial in enumerate(trials):
        trial_progress = stage(progress, done / len(trials), (done + 1) / len(trials))
        trial_progress(0.0)
        change = smooth_with(system, norm, trial, trial_progress).potential - system.start
        rows.append((trial, misfit(system.residual(change), norm), system.roughness(change)))
    curve = np.array(rows)
    curvature = _curvature(curve)
    corner = 1 + int(np.argmax(curvature[1:-1]))
    warnings: tuple[str, ...] = ()
    smoothing = float(trials[corner])
    if curvature[corner] < _MIN_CORNER_CURVATURE:
        smoothing = 0.0
        warnings = (
            tr(
                "The L-curve has no corner, so it cannot separate noise from signal here. No "
                "smoothing was applied (λ = 0). To smooth, use the target misfit or give λ."
            ),
        )
    return PotentialFit(smooth_with(system, norm, smoothing).potential, smoothing, warnings, curve)


def _curvature(curve: Array) -> Array:
    """Compute the signed curvature of an L-curve on logarithmic axes."""
    x, y = np.log(np.maximum(curve[:, 1:], 1e-300)).T
    dx, dy = np.gradient(x), np.gradient(y)
    spacing = np.hypot(dx, dy)
    curvature = (dx * np.gradient(dy) - dy * np.gradient(dx)) / np.maximum(spacing, 1e-12) ** 3
    curvature[(spacing < _MIN_POINT_SPACING) | (curve[:, 1] < _MIN_MISFIT)] = 0
    return curvature


def _search_l2(system: TikhonovSystem, target: float, progress: Progress) -> MinsleySolution:
    """Find the λ whose L2 misfit is `target`.

    Newton's method works on ln λ and on the logarithm of the misfit that smoothing adds to that
    of least squares. A step that would leave the bracket is replaced by bisection.
    """
    least = misfit(system.start_residual, 2)
    largest = np.log(system.lambda_scale * _MAX_RELATIVE_LAMBDA)
    log_lambda = np.log(system.lambda_scale)
    low, high = log_lambda - 80, np.inf
    for iteration in range(_MAX_L2_ITERATIONS):
        progress(iteration / (iteration + 3))
        solution = solve_minsley(system, 2, float(np.exp(log_lambda)))
        residual = system.residual(solution.change)
        added = max(misfit(residual, 2) - least, 1e-300)
        error = np.log(added / (target - least))
        if abs(error) < _L2_TOLERANCE or (error < 0 and log_lambda >= largest):
            break
        if error < 0:
            low = log_lambda
        else:
            high = log_lambda
        gradient = system.design.T @ residual
        slope = 2 * gradient @ solution.factor.solve(gradient) / added
        step = np.clip(error / max(slope, 1e-9), -_MAX_L2_LOG_STEP, _MAX_L2_LOG_STEP)
        log_lambda = min(log_lambda - step, largest)
        if not low < log_lambda < high:
            log_lambda = (low + high) / 2
    return solution


class _L1Search:
    """A `minsley.LambdaSearch` that linearises the residuals in ln λ.

    The limit on the change of ln λ is halved whenever the search turns back.
    """

    def __init__(self, system: TikhonovSystem, target: float) -> None:
        self.system = system
        self.target = target
        self.max_log_step = _MAX_L1_LOG_STEP
        self.last_log_step = 0.0

    def first_guess(self) -> float:
        """Give the λ at which the two terms have about equal gradients at a typical reading."""
        system = self.system
        gradient = np.sqrt(np.mean(system.start_roughness**2) * system.lambda_scale)
        return system.lambda_scale / max(1.0, float(gradient))

    def __call__(
        self, smoothing: float, change: Array, step: Array, factor: Factor
    ) -> tuple[float, Array]:
        system = self.system
        log_range = np.log(_MAX_RELATIVE_LAMBDA) * np.array([-2, 1])
        allowed = np.log(system.lambda_scale / smoothing) + log_range
        bounds = np.clip(allowed, -self.max_log_step, self.max_log_step)

        # The derivative of the potentials with respect to ln λ, at the end of the step.
        gradient = 2 * smoothing * (system.penalty_matrix @ change + system.start_penalty)
        derivative = -factor.solve(gradient + 2 * smoothing * (system.penalty_matrix @ step))
        residual = system.residual(change + step)
        log_step = self._best_log_step(residual, system.design @ derivative, bounds)

        if log_step * self.last_log_step < 0:
            self.max_log_step /= 2
        else:
            self.max_log_step = min(_MAX_L1_LOG_STEP, self.max_log_step * 1.2)
        self.last_log_step = log_step
        return log_step, step + log_step * derivative

    def _best_log_step(self, residual: Array, rate: Array, bounds: Array) -> float:
        """Find the s within `bounds` for which Σ |residual − s × rate| is nearest the target."""

        def excess(log_step: float) -> float:
            return float(np.abs(residual - log_step * rate).sum()) - self.target

        end = float(bounds[0] if excess(0.0) > 0 else bounds[1])
        if excess(0.0) * excess(end) < 0:
            return float(brentq(excess, 0.0, end))
        return end

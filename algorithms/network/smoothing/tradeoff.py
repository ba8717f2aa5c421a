"""Minsley et al. (2008): a misfit in the L2 or L1 norm plus λ times the squared roughness.

λ is given, or is searched until the misfit reaches what Gaussian noise would give, or is taken at
the corner of the L-curve of misfit against roughness.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...i18n import tr
from ...numerics.arrays import Array
from ...progress import Progress, silent, stage
from .minsley import solve_l1, solve_l1_to_target
from .tikhonov import Penalised

#: λ is sought within this factor of the balance, beyond which rounding takes over.
_RANGE = 1e9
#: Minsley's field procedure took σ as 2 and 5 mV, and the target as 1 and 1.5 times the expected.
#: These factors span about the same range on either side of the survey's own noise.
ENSEMBLE_NOISES, ENSEMBLE_TARGETS = (1.0, 2 / 3, 1.5), (1.0, 1.5)


@dataclass(frozen=True)
class Smoothed:
    """Potentials of nodes 1, 2 …, and the λ that gave them."""

    potential: Array
    smoothing: float
    warnings: tuple[str, ...] = ()
    #: The L-curve, if one was traced: columns of λ, misfit and roughness.
    curve: Array | None = None
    #: An ensemble's lowest and highest potential of each node.
    envelope: Array | None = None
    #: The robust method's own `Noise.scale`.
    scale: float = np.nan


def misfit(residual: Array, norm: int) -> float:
    """Σ |residual|^norm, for residuals already divided by σ."""
    return float(np.sum(np.abs(residual) ** norm))


def expected_misfit(readings: int, norm: int) -> float:
    """The mean misfit of Gaussian noise: M for squares, and M √(2/π) for absolute values."""
    return readings * (1.0 if norm == 2 else float(np.sqrt(2 / np.pi)))


def smooth_with(
    system: Penalised, norm: int, smoothing: float, progress: Progress = silent
) -> Smoothed:
    """The solution for a given λ, which may be 0."""
    change = solve_l1(system, smoothing, progress) if norm == 1 else system.solve(smoothing)[0]
    return Smoothed(system.start + change, smoothing)


def smooth_to_target(
    system: Penalised, norm: int, target: float, progress: Progress = silent
) -> Smoothed:
    """The smoothest solution whose misfit is `target`. `system` starts at least squares."""
    if misfit(system.data, norm) >= target:
        best = smooth_with(system, norm, 0.0, stage(progress, 0, 0.4))
        least = misfit(system.residual(best.potential - system.start), norm)
        if least >= target * (1 - 1e-4):
            warning = tr(
                "The target misfit of {target:.4g} is out of reach: the loops alone give "
                "{least:.4g}, so they close worse than the stated noise allows. No smoothing was "
                "applied (λ = 0). Look for bad readings, or raise the noise or the misfit factor.",
                target=target,
                least=least,
            )
            return Smoothed(best.potential, 0.0, (warning,))
        progress = stage(progress, 0.4, 1)
    if norm == 1:
        change, smoothing = solve_l1_to_target(system, target, _RANGE, progress)
    else:
        change, smoothing = _search_l2(system, target, progress)
    warnings = []
    if misfit(system.residual(change), norm) < 0.99 * target:
        warnings.append(
            tr(
                "Even a featureless potential fits the readings within the stated noise, so "
                "smoothing has flattened the result. Check the noise, or use least squares."
            )
        )
    return Smoothed(system.start + change, smoothing, tuple(warnings))


def smooth_ensemble(
    systems: Sequence[Penalised], norm: int, target: float, progress: Progress = silent
) -> Smoothed:
    """The mean of the solutions for each system and each of `ENSEMBLE_TARGETS`, and their range."""
    cases = [(system, target * factor) for system in systems for factor in ENSEMBLE_TARGETS]
    members = [
        smooth_to_target(system, norm, aim, stage(progress, i / len(cases), (i + 1) / len(cases)))
        for i, (system, aim) in enumerate(cases)
    ]
    table = np.array([member.potential for member in members])
    envelope = np.array([table.min(axis=0), table.max(axis=0)])
    smoothing = float(np.median([member.smoothing for member in members]))
    return Smoothed(
        np.clip(table.mean(axis=0), *envelope), smoothing, members[0].warnings, envelope=envelope
    )


def smooth_at_corner(system: Penalised, norm: int, progress: Progress = silent) -> Smoothed:
    """The solution where log roughness against log misfit bends most towards the origin."""
    trials = system.balance * np.logspace(-3, 5, 33 if norm == 2 else 17)
    rows = []
    for done, trial in enumerate(trials):
        part = stage(progress, done / len(trials), (done + 1) / len(trials))
        part(0.0)
        change = smooth_with(system, norm, trial, part).potential - system.start
        rows.append((trial, misfit(system.residual(change), norm), system.roughness(change)))
    curve = np.array(rows)
    x, y = np.log(np.maximum(curve[:, 1:], 1e-300)).T
    dx, dy = np.gradient(x), np.gradient(y)
    speed = np.hypot(dx, dy)
    bend = (dx * np.gradient(dy) - dy * np.gradient(dx)) / np.maximum(speed, 1e-12) ** 3
    # Where the solution has stopped changing with λ, the curvature is only rounding.
    bend[(speed < 0.02) | (curve[:, 1] < 1e-3)] = 0
    corner = 1 + int(np.argmax(bend[1:-1]))
    warnings: tuple[str, ...] = ()
    smoothing = float(trials[corner])
    if bend[corner] < 0.05:
        smoothing = 0.0
        warnings = (
            tr(
                "The L-curve has no corner, so it cannot separate noise from signal here. No "
                "smoothing was applied (λ = 0). To smooth, use the target misfit or give λ."
            ),
        )
    return Smoothed(smooth_with(system, norm, smoothing).potential, smoothing, warnings, curve)


def _search_l2(system: Penalised, target: float, progress: Progress) -> tuple[Array, float]:
    """Newton's method on the logarithms of λ and of the misfit gained, kept within a bracket."""
    floor = misfit(system.data, 2)
    ceiling = np.log(system.balance * _RANGE)
    low, high, guess = np.log(system.balance) - 80, np.inf, np.log(system.balance)
    for count in range(60):
        progress(count / (count + 3))
        smoothing = float(np.exp(guess))
        change, factor = system.solve(smoothing)
        residual = system.residual(change)
        gained = misfit(residual, 2) - floor
        error = np.log(max(gained, 1e-300) / (target - floor))
        if abs(error) < 1e-6 or (error < 0 and guess >= ceiling):
            break
        low, high = (guess, high) if error < 0 else (low, guess)
        force = system.design.T @ residual
        slope = 2 * force @ factor.solve(force) / max(gained, 1e-300)
        guess = min(guess - np.clip(error / max(slope, 1e-9), -7, 7), ceiling)
        if not low < guess < high:
            guess = (low + high) / 2
    return change, smoothing

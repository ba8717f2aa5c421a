"""Whether a profile was sampled from a map, and the places near which its bins stay fine."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..parametric.varpro import Body, Fit
from .noise import EXACT, Noise
from .problem import Separable


def if_mapped(noise: Noise, problem: Separable, fit: Fit) -> Noise:
    """The same `noise`, unless a fit's residuals are as smooth as the samples of a map.

    Those hold no more than the stations behind them, and much of a map's error looks like a body.
    """
    profile = noise.profile
    x, residual = profile.merged(profile.value - problem.predicted(fit))
    slope = np.diff(residual) / np.diff(x)
    # The steps of a random walk change by 1.4 times their size, and those of white noise by more.
    is_smooth = np.std(np.diff(slope)) < 0.8 * np.std(slope)
    # Enough bodies can take the smoothness out, but a map still has no noise of its own.
    is_quiet = profile.noise() < min(1e-3 * np.ptp(profile.value), np.std(residual) / 5)
    is_exact = np.std(residual) < max(5 * EXACT, noise.exact) * np.ptp(profile.value)
    if len(x) <= 30 or is_exact or not (is_smooth or is_quiet):
        return noise
    return Noise(profile, places(problem, fit.bodies), float(np.std(residual) / np.std(slope)))


def places(problem: Separable, bodies: Sequence[Body]) -> list[tuple[float, float]]:
    """Distances and depths in metres; for a sheet, those of one edge."""
    start, length = problem.profile.distance[0], problem.profile.length
    return [(start + length * own[0], length * np.exp(own[1])) for _, own in bodies]

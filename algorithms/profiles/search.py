"""Fits under the noise that their own residuals show."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .noise import EXACT, Noise, Scores, together
from .separable import Body, Fit, Kind, Separable


@dataclass(frozen=True)
class Rated:
    #: Under the covariance of the number `noise`, which suits the fit best.
    problem: Separable
    fit: Fit
    noise: int
    score: float


def rate(noise: Noise, problem: Separable, bodies: Sequence[Body]) -> Array:
    """The score of some bodies under each covariance."""
    groups = [problem.extras, *problem.columns(bodies)]
    return Scores(noise, problem.polynomial, groups).each(range(len(groups)))


def settle(noise: Noise, problem: Separable, bodies: Sequence[Body], steps: int = 25) -> Rated:
    """Choose the noise for the bodies and the bodies for the noise, until neither changes."""
    kind = int(rate(noise, problem, bodies).argmin())
    for _ in range(3):
        problem, used = problem.under(noise.weigher(kind)), kind
        fit = problem.refine(bodies, steps)
        bodies, scores = fit.bodies, rate(noise, problem, fit.bodies)
        kind = int(scores.argmin())
        if scores[used] < scores[kind] + 1:
            break
    return Rated(problem, fit, used, together(scores))


def next_body(noise: Noise, problem: Separable, others: Sequence[Body], model: Kind) -> Body:
    """The best further body of a grid, under any of a few kinds of noise."""
    usual = int(rate(noise, problem, others).argmin())
    found = (
        problem.under(noise.weigher(kind)).candidates(model, others, 1)[0]
        for kind in noise.samples(usual)
    )
    return min(found, key=lambda body: together(rate(noise, problem, [*others, body])))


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

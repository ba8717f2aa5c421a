"""Fits under the noise that their own residuals show."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic

from ..numerics.arrays import Array
from .covariances import Covariances, Scores, together
from .varpro import Body, Fit, Kind, Own, Projection


@dataclass(frozen=True)
class Rated(Generic[Own]):
    #: Under the covariance of the number `noise`, which suits the fit best.
    problem: Own
    fit: Fit
    noise: int
    score: float


def rate(noise: Covariances, problem: Projection, bodies: Sequence[Body]) -> Array:
    """The score of some bodies under each covariance."""
    groups = [problem.extras, *problem.columns(bodies)]
    return Scores(noise, problem.polynomial, groups).each(range(len(groups)))


def settle(noise: Covariances, problem: Own, bodies: Sequence[Body], steps: int = 25) -> Rated[Own]:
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


def next_body(noise: Covariances, problem: Projection, others: Sequence[Body], model: Kind) -> Body:
    """The best further body of a grid, under any of a few kinds of noise."""
    usual = int(rate(noise, problem, others).argmin())
    found = (
        problem.under(noise.weigher(kind)).candidates(model, others, 1)[0]
        for kind in noise.samples(usual)
    )
    return min(found, key=lambda body: together(rate(noise, problem, [*others, body])))

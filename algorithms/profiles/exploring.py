"""A quick look at how many bodies a profile holds.

Among several bodies, each passes for noise until nearly all have been fitted.
"""

from __future__ import annotations

import numpy as np

from ..parametric.reml import settle
from ..parametric.significance import PRICE
from ..parametric.varpro import Body, Fit
from .bodies import Model
from .mapped import if_mapped
from .noise import EXACT, Noise
from .problem import Separable

MOST_BODIES = 4
#: The price of a body. Beside another it can mimic more of the noise than alone.
FURTHER = PRICE + 7


def most_bodies(problem: Separable) -> int:
    return max(1, min(MOST_BODIES, len(problem.x) // 12))


def explore(noise: Noise, problem: Separable, model: Model = Model.FREE) -> list[Body]:
    """The best of greedy fits with one body, with two and so on."""
    fits: list[Fit] = []
    quiet = max(1.5 * problem.profile.noise() / problem.range, EXACT)
    for _ in range(most_bodies(problem)):
        others = fits[-1].bodies if fits else []
        starts = ([*others, body] for body in problem.candidates(model, others, 2))
        fits.append(min(map(problem.refine, starts), key=lambda fit: fit.squares))
        if np.std(fits[-1].residual) < quiet:
            break
    noise = if_mapped(noise, problem, fits[-1])
    rated = [settle(noise, problem, fit.bodies, 6) for fit in fits]
    return min(rated, key=lambda r: r.score + FURTHER * len(r.fit.bodies)).fit.bodies

"""Which stretches of a survey close worse than its noise allows: Baarda's data snooping.

The stretch with the largest standardised residual is tested, set aside, and the rest are tested
again, so that one blunder is not blamed on all its neighbours.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Array, robust_scale
from .least_squares import LeastSquares
from .noise import Noise
from .problem import Problem

#: The chance that a whole clean survey gets any suspect.
FALSE_ALARM = 0.025
MOST_FAULTS = 200
#: Chains whose z² is within this of the worst explain the closures about as well.
_RIVALRY = 6.0


@dataclass(frozen=True)
class Fault:
    """One failed test, and the chains that could each have caused it."""

    chain: Array
    #: For each: the error along it that would close the loops, that estimate's standard
    #: deviation, and the logarithm of its likelihood relative to the best.
    error: Array
    spread: Array
    log_likelihood: Array


@dataclass(frozen=True)
class Screening:
    faults: tuple[Fault, ...]
    #: `Noise.scale` once the faults are set aside.
    scale: float
    #: False if the search stopped at `MOST_FAULTS`.
    complete: bool = True


def screen(problem: Problem, plain: LeastSquares, noise: Noise) -> Screening:
    loops, stretch = problem.redundancy, plain.chains.stretch
    if not (loops and noise.from_loops > 0):
        return Screening((), noise.scale)
    tests = int(stretch.max()) + 1
    ceiling = 1.0 if noise.given else _noise_ceiling(problem, plain)
    residual, variance = plain.chain_residual.copy(), plain.chain_variance
    cofactor = variance * plain.chain_redundancy
    squares = float(np.sum(residual**2 / variance))
    removed: list[Array] = []
    steps: list[tuple[Array, Array, Array]] = []
    accepted, scale = 0, noise.scale
    while len(steps) < min(loops, MOST_FAULTS):
        alive = cofactor > 1e-9 * variance * plain.chain_redundancy + 1e-300
        score = np.divide(residual**2, cofactor, out=np.zeros(len(alive)), where=alive)
        worst, freedom = int(np.argmax(score)), loops - len(steps) - 1
        if not score[worst] > 1e-12 * squares:
            break
        rest = np.sqrt(max(squares - score[worst], 0) / freedom) if freedom else np.inf
        # Later tests share less of the risk: the earlier ones have thinned out the noise.
        risk = FALSE_ALARM / (1 if len(steps) == accepted else 20)
        tail = risk / tests / (2 if noise.given else 4)
        fails = np.sqrt(score[worst]) > -special.ndtri(tail) * ceiling
        if not noise.given and freedom and rest > 1e-6 * noise.scale:
            strict = tail / (20 if steps else 1)
            fails |= np.sqrt(score[worst]) > -special.stdtrit(freedom, strict) * rest
        elif not noise.given and freedom > 1:
            fails = True
        link = plain.design[worst].toarray().ravel()
        column = -(plain.design @ plain.factor.solve(link))
        column[worst] += variance[worst]
        for earlier in removed:
            column -= earlier * earlier[worst]
        column /= np.sqrt(cofactor[worst])
        rivals = np.flatnonzero(alive & (column**2 > 0.3 * cofactor))
        steps.append((rivals, residual[rivals], cofactor[rivals]))
        residual -= column * residual[worst] / np.sqrt(cofactor[worst])
        cofactor, squares = cofactor - column**2, squares - score[worst]
        removed.append(column)
        if fails:
            accepted = len(steps)
            scale = 1.0 if noise.given else float(min(rest, ceiling))
        elif noise.given or len(steps) > accepted + 2:
            # With the noise unknown, one blunder can hide another: look a little further.
            break
    scale = max(scale, 1e-6 * noise.scale)
    faults = tuple(_fault(*step, variance, scale) for step in steps[:accepted])
    return Screening(faults, scale, complete=accepted < MOST_FAULTS)


def _fault(chain: Array, residual: Array, cofactor: Array, variance: Array, scale: float) -> Fault:
    score = residual**2 / cofactor / scale**2
    near = score >= score.max() * (1 - 1e-9) - _RIVALRY
    # Chains in series tie, but for rounding, which a huge score would magnify.
    behind = np.minimum(score - score.max() * (1 - 1e-9), 0) / 2
    error, spread = (
        residual * variance[chain] / cofactor,
        scale * variance[chain] / np.sqrt(cofactor),
    )
    return Fault(chain[near], error[near], spread[near], behind[near])


def _noise_ceiling(problem: Problem, plain: LeastSquares) -> float:
    """The most that the noise can be: all of the scatter between successive readings."""
    chains = plain.chains
    step, variance = chains.sign * problem.value[chains.reading], problem.variance[chains.reading]
    inside = chains.of_step[2:] == chains.of_step[:-2]
    if inside.sum() < 30:
        return np.inf
    scatter = np.diff(step, 2) / np.sqrt(variance[2:] + 4 * variance[1:-1] + variance[:-2])
    return robust_scale(scatter[inside]) * (1 + 2 / np.sqrt(inside.sum())) or np.inf

"""Which stretches of a survey close worse than its noise allows: Baarda's data snooping.

The stretch with the largest standardised residual is tested, set aside, and the rest are tested
again, so that one blunder is not blamed on all its neighbours.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import special

from ...numerics.arrays import Array
from .closures import Closures
from .noise import Noise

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

    @property
    def best(self) -> int:
        """The place of the likeliest chain."""
        return int(np.argmax(self.log_likelihood))


@dataclass(frozen=True)
class Screening:
    faults: tuple[Fault, ...]
    #: `Noise.scale` once the faults are set aside.
    scale: float
    #: False if the search stopped at `MOST_FAULTS`.
    complete: bool = True
    #: False if an understated noise explains the closures about as well as these faults do.
    isolated: bool = True


def screen(closures: Closures, loops: int, noise: Noise, most: int = MOST_FAULTS) -> Screening:
    """Find at most `most` faults in a survey of so many independent `loops`."""
    if not (loops and noise.from_loops > 0 and closures.squares > 0):
        return Screening((), noise.scale)
    plain, squares = closures.plain, closures.squares
    tests = int(plain.chains.stretch.max()) + 1
    ceiling, first = (1.0, 1.0) if noise.given else (noise.ceiling, np.sqrt(squares / loops))
    residual, cofactor = closures.residual, closures.cofactor
    least = 1e-9 * plain.chain_variance * plain.chain_redundancy + 1e-300
    removed: list[Array] = []
    worsts: list[int] = []
    accepted, scale, left = 0, first, squares
    while len(worsts) < min(loops, most):
        alive = cofactor > least
        score = np.divide(residual**2, cofactor, out=np.zeros(len(alive)), where=alive)
        worst, freedom = int(np.argmax(score)), loops - len(worsts) - 1
        if not score[worst] > 1e-12 * squares:
            break
        rest = np.sqrt(max(squares - score[worst], 0) / freedom) if freedom else np.inf
        # Later tests share less of the risk: the earlier ones have thinned out the noise.
        risk = FALSE_ALARM / (1 if len(worsts) == accepted else 20)
        tail = risk / tests / (2 if noise.given else 4)
        fails = np.sqrt(score[worst]) > -special.ndtri(tail) * ceiling
        if not noise.given and freedom and rest > 1e-6 * first:
            strict, spare = tail / (20 if worsts else 1), max(freedom - closures.absorbed, 0.5)
            fails |= np.sqrt(score[worst]) > -special.stdtrit(spare, strict) * rest
        elif not noise.given and freedom > 1:
            fails = True
        column = closures.covariance(worst)
        for earlier in removed:
            column -= earlier * earlier[worst]
        column /= np.sqrt(cofactor[worst])
        residual = residual - column * residual[worst] / np.sqrt(cofactor[worst])
        cofactor, squares = cofactor - column**2, squares - score[worst]
        removed.append(column)
        worsts.append(worst)
        if fails:
            accepted, left = len(worsts), squares
            scale = 1.0 if noise.given else float(min(rest, ceiling))
        elif noise.given or len(worsts) > accepted + 2:
            # With the noise unknown, one blunder can hide another: look a little further.
            break
    scale = max(scale, 1e-6 * first)
    faults = tuple(_faults(closures, worsts[:accepted], removed[:accepted], scale))
    isolated = not (noise.given and faults) or _are_isolated(faults, closures.squares, left, loops)
    return Screening(faults, scale, accepted < most, isolated)


def _are_isolated(faults: tuple[Fault, ...], before: float, after: float, loops: int) -> bool:
    """Compare the likelihoods, from the sums of squares with and without the faults."""
    sizes = np.array([abs(f.error[f.best]) / f.spread[f.best] for f in faults])
    with_faults = -after / 2 + np.log(0.07 / sizes).sum()
    with_noise = np.log(0.015) + special.gammaln(loops / 2) - loops / 2 * np.log(before / 2)
    return bool(with_faults > with_noise + 3)


def _faults(
    closures: Closures, worsts: list[int], removed: list[Array], scale: float
) -> Iterator[Fault]:
    """Each fault as the loops show it while all the others are set aside."""
    if not worsts:
        return
    columns = np.array(removed)
    unmixed = np.linalg.inv(columns[:, worsts].T)
    sizes = unmixed @ closures.residual[worsts]
    residual = closures.residual - sizes @ columns
    cofactor = np.maximum(closures.cofactor - np.einsum("ij,ij->j", columns, columns), 0)
    for way in (unmixed / np.linalg.norm(unmixed, axis=0)).T:
        column = way @ columns
        own = cofactor + column**2
        rivals = np.flatnonzero((own > 1e-9 * closures.cofactor) & (column**2 > 0.3 * own))
        rivals = rivals[closures.cofactor[rivals] > 0]
        miss = residual[rivals] + column[rivals] * (way @ sizes)
        yield _fault(rivals, miss, own[rivals], closures.plain.chain_variance, scale)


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

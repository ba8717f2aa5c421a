"""Baarda's data snooping: which stretches of a survey close worse than its noise allows.

The chain with the largest standardised residual z is tested and removed, and the rest are tested
again, so that one blunder is not blamed on all its neighbours. Chains in series share one z, so
each stretch is one test.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import special

from ...numerics.arrays import Array
from .closures import Closures
from .noise import Noise

# These values are empirical.
#: The probability that a whole survey without blunders gets any suspect.
FALSE_ALARM_RATE = 0.025
#: The search stops after this many blunders.
MAX_BLUNDERS = 200
#: A later test gets this many times less of the false-alarm rate, since removing the largest
#: residuals has made the noise look smaller.
_LATER_TEST_DIVISOR = 20
#: With the noise unknown, one blunder can mask another, so this many passed tests are looked past.
_MASKING_DEPTH = 2
#: A chain is an alternative to the worst if its z² is within this of the worst's,
_MAX_DELTA_CHI_SQUARED = 6.0
#: and if the squared correlation of their residuals exceeds this.
_MIN_SQUARED_CORRELATION = 0.3
#: The prior weights of a blunder and of an understated noise, in the comparison of the two.
_BLUNDER_PRIOR = 0.07
_UNDERSTATED_NOISE_PRIOR = 0.015
#: Blunders are isolated if the logarithm of their odds against an understated noise exceeds this.
_MIN_LOG_ODDS = 3
#: A noise scale below this fraction of the first estimate means that the loops close exactly.
_EXACT_CLOSURE = 1e-6


@dataclass(frozen=True)
class Blunder:
    """One failed test, and the chains that could each have caused it."""

    chain: Array
    #: For each chain: the error along it that would close the loops, in mV, the standard deviation
    #: of that estimate, and the logarithm of its likelihood relative to the best chain.
    error: Array
    std: Array
    log_likelihood: Array

    @property
    def best(self) -> int:
        """The index in `chain` of the likeliest chain."""
        return int(np.argmax(self.log_likelihood))


@dataclass(frozen=True)
class SnoopingResult:
    blunders: tuple[Blunder, ...]
    #: `Noise.scale` once the blunders are left out.
    scale: float
    #: False if the search stopped at its limit on the number of blunders.
    complete: bool = True
    #: False if an understated noise explains the closures about as well as these blunders do.
    isolated: bool = True


def data_snooping(
    closures: Closures, loops: int, noise: Noise, max_blunders: int = MAX_BLUNDERS
) -> SnoopingResult:
    """Find the blunders of a survey that has `loops` independent loops."""
    if not (loops and noise.from_loops > 0 and closures.sum_of_squares > 0):
        return SnoopingResult((), noise.scale)
    lsq = closures.lsq
    residual = closures.residual
    cofactor = closures.cofactor
    sum_of_squares = closures.sum_of_squares
    test_count = int(lsq.chains.series_class.max()) + 1
    max_scale = 1.0 if noise.given else noise.max_scale
    first_scale = 1.0 if noise.given else np.sqrt(sum_of_squares / loops)
    min_cofactor = 1e-9 * lsq.chain_variance * lsq.chain_redundancy + 1e-300

    # The chains removed so far, and the Cholesky columns of their residuals' covariance.
    removed: list[int] = []
    columns: list[Array] = []
    blunder_count = 0
    scale = first_scale
    squares_without_blunders = sum_of_squares
    while len(removed) < min(loops, max_blunders):
        testable = cofactor > min_cofactor
        z_squared = np.divide(residual**2, cofactor, out=np.zeros(len(testable)), where=testable)
        worst = int(np.argmax(z_squared))
        if not z_squared[worst] > 1e-12 * sum_of_squares:
            break
        z = np.sqrt(z_squared[worst])
        loops_left = loops - len(removed) - 1
        scale_of_rest = np.inf
        if loops_left:
            scale_of_rest = np.sqrt(max(sum_of_squares - z_squared[worst], 0) / loops_left)

        # The rate is divided among the stretches and the two tails. With the noise unknown it is
        # also divided between a normal test at the largest possible noise and Student's t test.
        rate = FALSE_ALARM_RATE
        if len(removed) > blunder_count:
            rate /= _LATER_TEST_DIVISOR
        tail = rate / test_count / (2 if noise.given else 4)
        is_blunder = z > -special.ndtri(tail) * max_scale
        if not noise.given and loops_left and scale_of_rest > _EXACT_CLOSURE * first_scale:
            t_tail = tail / _LATER_TEST_DIVISOR if removed else tail
            degrees_of_freedom = max(loops_left - closures.absorbed, 0.5)
            is_blunder |= z > -special.stdtrit(degrees_of_freedom, t_tail) * scale_of_rest
        elif not noise.given and loops_left > 1:
            # All the other loops close exactly.
            is_blunder = True

        # Remove the chain by a rank-one update of the residuals and their variances.
        column = closures.covariance(worst)
        for earlier in columns:
            column -= earlier * earlier[worst]
        column /= np.sqrt(cofactor[worst])
        residual = residual - column * residual[worst] / np.sqrt(cofactor[worst])
        cofactor = cofactor - column**2
        sum_of_squares = sum_of_squares - z_squared[worst]
        columns.append(column)
        removed.append(worst)

        if is_blunder:
            blunder_count = len(removed)
            squares_without_blunders = sum_of_squares
            scale = 1.0 if noise.given else float(min(scale_of_rest, max_scale))
        elif noise.given or len(removed) > blunder_count + _MASKING_DEPTH:
            break
    scale = max(scale, _EXACT_CLOSURE * first_scale)
    blunders = tuple(_blunders(closures, removed[:blunder_count], columns[:blunder_count], scale))
    isolated = True
    if noise.given and blunders:
        isolated = _are_isolated(blunders, closures.sum_of_squares, squares_without_blunders, loops)
    return SnoopingResult(blunders, scale, blunder_count < max_blunders, isolated)


def _are_isolated(blunders: tuple[Blunder, ...], before: float, after: float, loops: int) -> bool:
    """Tell whether the blunders are much likelier than an understated noise.

    `before` and `after` are the sums of squares with and without the chains of the blunders.
    """
    z = np.array([abs(each.error[each.best]) / each.std[each.best] for each in blunders])
    log_blunders = -after / 2 + np.log(_BLUNDER_PRIOR / z).sum()
    log_noise = (
        np.log(_UNDERSTATED_NOISE_PRIOR)
        + special.gammaln(loops / 2)
        - loops / 2 * np.log(before / 2)
    )
    return bool(log_blunders > log_noise + _MIN_LOG_ODDS)


def _blunders(
    closures: Closures, removed: list[int], columns: list[Array], scale: float
) -> Iterator[Blunder]:
    """Describe each blunder as the loops show it while all the other blunders are left out."""
    if not removed:
        return
    basis = np.array(columns)
    inverse = np.linalg.inv(basis[:, removed].T)
    coefficients = inverse @ closures.residual[removed]
    residual = closures.residual - coefficients @ basis
    cofactor = np.maximum(closures.cofactor - np.einsum("ij,ij->j", basis, basis), 0)
    for direction in (inverse / np.linalg.norm(inverse, axis=0)).T:
        # Put this one blunder back, and find the chains whose residuals correlate with it.
        column = direction @ basis
        restored = cofactor + column**2
        testable = (restored > 1e-9 * closures.cofactor) & (closures.cofactor > 0)
        chains = np.flatnonzero(testable & (column**2 > _MIN_SQUARED_CORRELATION * restored))
        their_residual = residual[chains] + column[chains] * (direction @ coefficients)
        variance = closures.lsq.chain_variance[chains]
        yield _likely_chains(chains, their_residual, restored[chains], variance, scale)


def _likely_chains(
    chain: Array, residual: Array, cofactor: Array, variance: Array, scale: float
) -> Blunder:
    """Keep those chains that explain a blunder about as well as the best of them."""
    z_squared = residual**2 / cofactor / scale**2
    # Chains in series have equal z² but for rounding errors, which a huge z² would magnify.
    best = z_squared.max() * (1 - 1e-9)
    kept = z_squared >= best - _MAX_DELTA_CHI_SQUARED
    log_likelihood = np.minimum(z_squared - best, 0) / 2
    error = residual * variance / cofactor
    std = scale * variance / np.sqrt(cofactor)
    return Blunder(chain[kept], error[kept], std[kept], log_likelihood[kept])

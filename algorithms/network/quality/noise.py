"""The noise of a reading: as it is given, or as the loop closures show it.

With f loops, Σ r²/σ² follows χ² with f degrees of freedom. That tests a given σ, and gives
√(Σ r² / f) as the estimate of an unknown one.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from ...i18n import tr
from ...numerics.arrays import robust_scale
from ..least_squares import LeastSquares
from ..problem import Problem

#: The significance level of the χ² test of a given noise. It is a conventional value.
_SIGNIFICANCE_LEVEL = 0.01
#: The 97.5% quantile of the normal distribution.
_NORMAL_QUANTILE = 1.959964
#: Residuals below this fraction of the largest reading are rounding errors.
_ROUNDING = 1e-12
#: A noise that is estimated from fewer loops gets a warning. The value is empirical.
_FEW_LOOPS = 5
#: The scatter of successive readings limits the noise only if it has this many terms (empirical).
_MIN_SCATTER_TERMS = 30


@dataclass(frozen=True)
class Noise:
    """The noise of the readings, and how well it is known."""

    #: Whether the user stated the noise.
    given: bool
    #: The noise scale, which turns the root of a reading's variance into mV. It is 1 if the noise
    #: is given, and NaN if it is neither given nor can be estimated.
    scale: float
    #: The σ of a typical reading in mV: the one in use, and the one that the closures imply.
    sigma: float
    from_loops: float
    #: The probability of closures at least this large under the given noise; NaN if none is given.
    probability: float
    warnings: tuple[str, ...]
    #: The degrees of freedom of the estimate.
    degrees_of_freedom: float
    #: An upper limit of `scale`. It is infinite if it is unknown, or if the given noise fits.
    max_scale: float

    @property
    def student_factor(self) -> float:
        """The factor on the errors that makes ±1.96 of them a 95% confidence interval."""
        if self.given:
            return 1.0
        return float(special.stdtrit(self.degrees_of_freedom, 0.975) / _NORMAL_QUANTILE)

    def with_fewer_loops(self, count: int) -> Noise:
        """Return a copy with `count` fewer degrees of freedom, but at least one."""
        return replace(self, degrees_of_freedom=max(self.degrees_of_freedom - count, 1))

    @property
    def closes_badly(self) -> bool:
        """Whether the closures are significantly larger than the given noise allows."""
        return self.probability < _SIGNIFICANCE_LEVEL


def assess_noise(problem: Problem, lsq: LeastSquares, given: bool, absorbed: float = 0.0) -> Noise:
    """Compare Σ residual² / variance with its expected value, which is the number of loops.

    `absorbed` is the number of degrees of freedom that the estimation of offsets has used.
    """
    loops = max(problem.redundancy - absorbed, 1) if problem.redundancy else 0
    typical_sigma = float(np.sqrt(np.median(problem.variance)))
    sum_of_squares = float(np.sum(lsq.residual**2 / problem.variance))
    if np.abs(lsq.residual).max() <= _ROUNDING * np.abs(problem.value).max():
        sum_of_squares = 0.0
    implied_scale = float(np.sqrt(sum_of_squares / loops)) if loops else np.nan
    probability = float(special.chdtrc(loops, sum_of_squares)) if given and loops else np.nan
    scale = 1.0 if given else implied_scale
    warnings = []
    if not loops:
        warnings.append(
            tr(
                "The survey has no loops, so nothing checks the readings: one blunder shifts "
                "every station beyond it. Close a loop or repeat a line."
            )
        )
        if not given:
            warnings.append(
                tr(
                    "The standard errors of the stations are unknown. Give the noise of a reading "
                    "to get them."
                )
            )
    elif probability < _SIGNIFICANCE_LEVEL:
        warnings.append(
            tr(
                "The loops close worse than a noise of {sigma:.3g} mV allows; they imply a noise "
                "of {implied:.3g} mV. Either some readings are blunders, or the noise is "
                "understated and the standard errors are too small.",
                sigma=typical_sigma,
                implied=implied_scale * typical_sigma,
            )
        )
    elif not given and not sum_of_squares:
        warnings.append(
            tr(
                "Every loop closes exactly, so the estimated noise and the standard errors are "
                "zero. If the readings were already corrected, give the noise of a reading."
            )
        )
    elif not given and loops < _FEW_LOOPS:
        warnings.append(
            tr(
                "The noise is estimated from very few loops ({count}), so the standard errors were "
                "widened to allow for that. Give the noise of a reading if you know it.",
                count=round(loops),
            )
        )
    given_noise_fits = probability >= _SIGNIFICANCE_LEVEL
    return Noise(
        given=given,
        scale=scale,
        sigma=scale * typical_sigma,
        from_loops=implied_scale * typical_sigma,
        probability=probability,
        warnings=tuple(warnings),
        degrees_of_freedom=max(loops, 1),
        max_scale=_max_scale(problem, lsq) if loops and not given_noise_fits else np.inf,
    )


def _max_scale(problem: Problem, lsq: LeastSquares) -> float:
    """Find the noise scale that would explain all of the scatter between successive readings."""
    chains = lsq.chains
    step = chains.sign * problem.value[chains.reading]
    variance = problem.variance[chains.reading]
    on_one_chain = chains.of_step[2:] == chains.of_step[:-2]
    if on_one_chain.sum() < _MIN_SCATTER_TERMS:
        return np.inf
    scatter = np.diff(step, 2) / np.sqrt(variance[2:] + 4 * variance[1:-1] + variance[:-2])
    sampling_margin = 1 + 2 / np.sqrt(on_one_chain.sum())
    return robust_scale(scatter[on_one_chain]) * sampling_margin or np.inf

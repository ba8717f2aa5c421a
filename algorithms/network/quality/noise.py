"""The noise of a reading: as given, or as the loop closures show it.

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


@dataclass(frozen=True)
class Noise:
    given: bool
    #: Turns the root of a reading's variance into mV: 1 if given, NaN if nothing tells.
    scale: float
    #: The σ of a typical reading in mV: the one in use, and the one that the closures imply.
    sigma: float
    from_loops: float
    #: The chance of closures at least this bad under the given noise; NaN if it is estimated.
    probability: float
    warnings: tuple[str, ...]
    #: The degrees of freedom behind an estimate.
    freedom: float
    #: The most that `scale` can be. It is infinite if unknown, or if the given noise fits.
    ceiling: float

    @property
    def widening(self) -> float:
        """Student's t over the normal quantile, so that 1.96 errors are 95% limits."""
        return 1.0 if self.given else float(special.stdtrit(self.freedom, 0.975) / 1.959964)

    def without(self, loops: int) -> Noise:
        return replace(self, freedom=max(self.freedom - loops, 1))

    @property
    def closes_badly(self) -> bool:
        return self.probability < 0.01


def assess_noise(
    problem: Problem, plain: LeastSquares, given: bool, absorbed: float = 0.0
) -> Noise:
    """Compare Σ residual² / variance with its expected value, the number of loops.

    `absorbed` of them have gone into finding offsets.
    """
    loops = max(problem.redundancy - absorbed, 1) if problem.redundancy else 0
    typical = float(np.sqrt(np.median(problem.variance)))
    squares = float(np.sum(plain.residual**2 / problem.variance))
    if np.abs(plain.residual).max() <= 1e-12 * np.abs(problem.value).max():
        squares = 0.0
    ratio = float(np.sqrt(squares / loops)) if loops else np.nan
    probability = float(special.chdtrc(loops, squares)) if given and loops else np.nan
    scale = 1.0 if given else ratio
    warnings = []
    if not loops:
        warnings.append(
            tr(
                "The survey has no loops, so nothing checks the readings: one bad reading shifts "
                "every station beyond it. Close a loop or repeat a line."
            )
        )
        if not given:
            warnings.append(
                tr("Station errors are unknown. Give the noise of a reading to get them.")
            )
    elif probability < 0.01:
        warnings.append(
            tr(
                "The loops close worse than a noise of {sigma:.3g} mV allows; they imply "
                "{implied:.3g} mV. Either some readings are bad, or the noise is understated and "
                "the station errors are too small.",
                sigma=typical,
                implied=ratio * typical,
            )
        )
    elif not given and not squares:
        warnings.append(
            tr(
                "Every loop closes exactly, so the estimated noise and the station errors are "
                "zero. If the readings were already corrected, give the noise of a reading."
            )
        )
    elif not given and loops < 5:
        warnings.append(
            tr(
                "The noise is estimated from very few loops ({count}), so the station errors were "
                "widened to allow for that. Give the noise of a reading if you know it.",
                count=round(loops),
            )
        )
    ceiling = _noise_ceiling(problem, plain) if loops and not probability >= 0.01 else np.inf
    sigmas = scale * typical, ratio * typical
    return Noise(given, scale, *sigmas, probability, tuple(warnings), max(loops, 1), ceiling)


def _noise_ceiling(problem: Problem, plain: LeastSquares) -> float:
    """The most that the noise can be: all of the scatter between successive readings."""
    chains = plain.chains
    step, variance = chains.sign * problem.value[chains.reading], problem.variance[chains.reading]
    inside = chains.of_step[2:] == chains.of_step[:-2]
    if inside.sum() < 30:
        return np.inf
    scatter = np.diff(step, 2) / np.sqrt(variance[2:] + 4 * variance[1:-1] + variance[:-2])
    return robust_scale(scatter[inside]) * (1 + 2 / np.sqrt(inside.sum())) or np.inf

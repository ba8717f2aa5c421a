"""Whether the kinks along the lines belong to the ground, or may be errors of the readings.

A *kink* is the change of slope at a station.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...numerics.arrays import Array
from ..least_squares import LeastSquares
from ..problem import Problem
from ..quality.blunders import MIN_PROBABILITY, BlunderCandidates
from ..quality.spikes import find_spikes
from ..readings import walked_steps

#: Rough ground has a mean ln(1 + kink²) above this, as have Gaussian kinks of 4 times the noise.
_ROUGH_LEVEL = 2.0
#: Squared kinks, in units of the noise, are capped at this, so that the two kinks of one blunder do
#: not make its surroundings rough. This value and those below are empirical.
_MAX_SQUARED_KINK = 25
#: The roughness is averaged over about this many readings on each side.
_AVERAGING_PASSES = 12
#: The loops alone can reject a reading that has this redundancy number.
_WELL_CHECKED_REDUNDANCY = 0.15


def trusted_readings(
    problem: Problem, lsq: LeastSquares, scale: float, blunders: Sequence[BlunderCandidates]
) -> Array:
    """Mark the readings that a robust fit must not reject.

    Where the ground is rough, a kink proves nothing. A reading there may be rejected only if the
    loops point to it, or if it is a gross spike. `scale` is the noise scale without the blunders.
    """
    kink = _standardised_kinks(problem) / scale
    capped = np.minimum(np.nan_to_num(kink) ** 2, _MAX_SQUARED_KINK)
    level = local_mean(problem, np.log1p(capped), _AVERAGING_PASSES)
    coverage = local_mean(problem, np.isfinite(kink).astype(float), _AVERAGING_PASSES)
    is_rough = level > _ROUGH_LEVEL * coverage
    on_rough_ground = is_rough[problem.rear] | is_rough[problem.network.front]
    trusted = on_rough_ground & (lsq.redundancy < _WELL_CHECKED_REDUNDANCY)
    trusted[find_spikes(problem, trusted, scale).reading] = False
    for candidates in blunders:
        trusted[candidates.reading[candidates.probability > MIN_PROBABILITY]] = False
    return trusted


def local_mean(problem: Problem, values: Array, passes: int = 4) -> Array:
    """Average each station's value with those of its neighbours, `passes` times over."""
    station = np.r_[problem.rear, problem.network.front]
    neighbour = np.r_[problem.network.front, problem.rear]
    count = np.bincount(station, minlength=len(values)) + 1
    for _ in range(passes):
        values = (values + np.bincount(station, values[neighbour], len(values))) / count
    return values


def _standardised_kinks(problem: Problem) -> Array:
    """Divide each station's kink by what noise of scale 1 would give; NaN at a turning point."""
    network = problem.network
    count = len(network.names)
    origin, step = walked_steps(network, problem.measured, problem.previous)
    length = np.hypot(*(network.position[network.front] - network.position[origin]).T)
    length = np.where(length > 0, length, np.inf)
    # The error of a rover's reading is in two steps, with opposite signs.
    slope_variance = problem.variance * np.where(problem.previous >= 0, 3, 1) / length**2
    ends = np.r_[origin, network.front]
    kink = np.bincount(ends, np.r_[step / length, -step / length], count)
    kink_variance = np.bincount(ends, np.r_[slope_variance, slope_variance], count)
    return kink / np.sqrt(np.where(~problem.turning & (kink_variance > 0), kink_variance, np.nan))

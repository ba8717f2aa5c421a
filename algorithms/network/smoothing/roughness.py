"""Whether the kinks along the lines are the ground's own, or may be errors of the readings."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...numerics.arrays import Array
from ..least_squares import LeastSquares
from ..problem import Problem
from ..quality.blunders import CLEARED, Culprits
from ..quality.spikes import find_spikes
from ..readings import walked_steps

#: Rough ground has a mean log(1 + kink²) above this, as have Gaussian kinks of 4 times the noise.
_ROUGH = 2.0
#: The loops can outvote a reading of this redundancy by themselves.
_CHECKED = 0.15


def trusted_readings(
    problem: Problem, plain: LeastSquares, scale: float, faults: Sequence[Culprits]
) -> Array:
    """The readings that a robust fit must not set aside. `scale` is the noise without `faults`.

    Where the ground is rough a kink proves nothing, so a reading there is doubted only if the
    loops accuse it, or if it is a gross spike.
    """
    kink = _kinks(problem) / scale
    known = np.isfinite(kink)
    # The cap keeps the two kinks of one bad reading from making its surroundings rough.
    level = around(problem, np.log1p(np.minimum(np.nan_to_num(kink) ** 2, 25)), 12)
    rough = level > _ROUGH * around(problem, 1.0 * known, 12)
    trusted = (rough[problem.rear] | rough[problem.network.front]) & (plain.redundancy < _CHECKED)
    trusted[find_spikes(problem, trusted, scale).reading] = False
    for culprits in faults:
        trusted[culprits.reading[culprits.share > CLEARED]] = False
    return trusted


def around(problem: Problem, values: Array, hops: int = 4) -> Array:
    """The mean of stations' values over their neighbours within a few readings."""
    ends = np.r_[problem.rear, problem.network.front], np.r_[problem.network.front, problem.rear]
    count = np.bincount(ends[0], minlength=len(values)) + 1
    for _ in range(hops):
        values = (values + np.bincount(ends[0], values[ends[1]], len(values))) / count
    return values


def _kinks(problem: Problem) -> Array:
    """Each straight station's change of slope, over what noise of scale 1 would give; else NaN."""
    network, count = problem.network, len(problem.network.names)
    origin, step = walked_steps(network, problem.measured, problem.previous)
    length = np.hypot(*(network.position[network.front] - network.position[origin]).T)
    length = np.where(length > 0, length, np.inf)
    # A rover's error is in two steps, with opposite signs.
    variance = problem.variance * np.where(problem.previous >= 0, 3, 1) / length**2
    ends = np.r_[origin, network.front]
    kink = np.bincount(ends, np.r_[step / length, -step / length], count)
    spread = np.bincount(ends, np.r_[variance, variance], count)
    return kink / np.sqrt(np.where(~problem.turning & (spread > 0), spread, np.nan))

"""The walk back along a line that would measure an offset which the loops cannot detect."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics.arrays import Array
from ..chains import find_chains
from ..least_squares import solve_least_squares
from ..offsets.tilt import Tilt
from ..problem import Problem

#: A walk turns onto another line only while it has at most this many stations. It never has more
#: than `_MAX_READINGS` readings. Both values are empirical.
_MIN_STATIONS = 10
_MAX_READINGS = 100
#: The merit of staying on the same line. It outweighs any change of heading, whose cosine is added.
_SAME_LINE_MERIT = 4


@dataclass(frozen=True)
class ReverseWalk:
    """A route that repeats some readings in the opposite direction.

    Attributes
    ----------
    stations : ndarray of int
        The station numbers, in the order in which to walk them.
    error : float
        The standard error that the offset would then have, as a multiple of a reading's noise.
    """

    stations: Array
    error: float


def reverse_walk(problem: Problem, tilt: Tilt) -> ReverseWalk:
    """Choose a walk, and predict how well it would measure a common electrode offset."""
    stations = _route(problem, tilt.shift)
    count = len(stations) - 1
    new_variance = np.median(problem.variance)
    variance = np.r_[problem.variance, np.full(count, new_variance)]
    gain = np.r_[problem.gain, np.full(count, np.median(np.abs(problem.gain)))]
    rear = np.r_[problem.rear, stations[:-1]]
    front = np.r_[problem.network.front, stations[1:]]
    datum = problem.datum
    chains = find_chains(datum.node[rear], datum.node[front], datum.node_count)
    information = np.sum(solve_least_squares(chains, gain, variance).residual ** 2 / variance)
    return ReverseWalk(stations, float(np.sqrt(1 / information / new_variance)))


def _route(problem: Problem, shift: Array) -> Array:
    """Go from the station that an offset shifts most against the readings, keeping straight."""
    rear, front = problem.rear, problem.network.front
    position = problem.network.position
    rising = np.flatnonzero(shift[front] > shift[rear])
    if not len(rising):
        rising = np.arange(len(rear))
    rising = rising[np.argsort(front[rising], kind="stable")]
    arrivals = front[rising]
    stations = [int(arrivals[np.argmax(shift[arrivals])])]
    pair = None
    heading = np.zeros(2)
    while len(stations) <= _MAX_READINGS:
        here = stations[-1]
        options = rising[np.searchsorted(arrivals, here) : np.searchsorted(arrivals, here + 1)]
        if not len(options):
            break
        directions = position[rear[options]] - position[here]
        directions /= np.maximum(np.hypot(*directions.T), 1e-9)[:, None]
        merit = directions @ heading + np.where(problem.pair[options] == pair, _SAME_LINE_MERIT, 0)
        if merit.max() < _SAME_LINE_MERIT and len(stations) > _MIN_STATIONS:
            break
        best = int(np.argmax(merit))
        pair = problem.pair[options[best]]
        heading = directions[best]
        stations.append(int(rear[options[best]]))
    return np.array(stations)

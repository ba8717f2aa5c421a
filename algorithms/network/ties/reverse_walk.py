"""The walk back along a line that would measure an offset which the loops cannot see."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...numerics.arrays import Array
from ..chains import find_chains
from ..least_squares import solve_least_squares
from ..offsets.tilt import Tilt
from ..problem import Problem

#: A walk leaves its line only while it is shorter than the first, and never exceeds the second.
_FEWEST, _MOST = 10, 100


@dataclass(frozen=True)
class ReverseWalk:
    #: In the order to be walked.
    stations: Array
    #: The standard error that it leaves on the offset, over the noise of a reading.
    error: float


def reverse_walk(problem: Problem, tilt: Tilt) -> ReverseWalk:
    stations, datum = _route(problem, tilt.shift), problem.datum
    new = np.full(len(stations) - 1, np.median(problem.variance))
    variance = np.r_[problem.variance, new]
    rear, front = np.r_[problem.rear, stations[:-1]], np.r_[problem.network.front, stations[1:]]
    chains = find_chains(datum.node[rear], datum.node[front], datum.node_count)
    gain = np.r_[problem.gain, np.full(len(new), np.median(np.abs(problem.gain)))]
    seen = np.sum(solve_least_squares(chains, gain, variance).residual ** 2 / variance)
    return ReverseWalk(stations, float(np.sqrt(1 / seen / new[0])))


def _route(problem: Problem, shift: Array) -> Array:
    """From the station that an offset moves most, against the readings, as straight as can be."""
    rear, front, position = problem.rear, problem.network.front, problem.network.position
    against = np.flatnonzero(shift[front] > shift[rear])
    if not len(against):
        against = np.arange(len(rear))
    against = against[np.argsort(front[against], kind="stable")]
    arrivals, stations = front[against], [int(front[against[np.argmax(shift[front[against]])]])]
    pair, heading = None, np.zeros(2)
    while len(stations) <= _MOST:
        here = stations[-1]
        options = against[np.searchsorted(arrivals, here) : np.searchsorted(arrivals, here + 1)]
        ways = position[rear[options]] - position[here]
        ways /= np.maximum(np.hypot(*ways.T), 1e-9)[:, None]
        merit = ways @ heading + 4 * (problem.pair[options] == pair)
        if not len(options) or (merit.max() < 4 and len(stations) > _FEWEST):
            break
        best = int(np.argmax(merit))
        pair, heading = problem.pair[options[best]], ways[best]
        stations.append(int(rear[options[best]]))
    return np.array(stations)

"""Readings that no loop checks, yet are far out of step with those around them.

Each is compared with the slope of the ground that its neighbours on the walk give. The limit grows
with the roughness of those neighbours and of the whole survey, so rough ground is left alone.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, robust_scale
from ..problem import Problem
from ..readings import walked_steps

#: A spike is this many times the worst of its neighbours, the survey's roughness, and its own σ.
_LOCAL, _OVERALL, _NOISE = 4.0, 6.0, 15.0
_CORRECTED = 8.0
_HOPS, _FEWEST, _MOST_TRIED = 4, 3, 500


@dataclass(frozen=True)
class Spikes:
    reading: Array
    #: How much each reads above what its neighbours predict, in mV.
    error: Array

    def with_corrections(self, correction: Array, sigma: Array) -> Spikes:
        """Add the readings that a robust fit has changed by far more than their σ."""
        added = np.setdiff1d(np.flatnonzero(corrected(correction, sigma)), self.reading)
        return Spikes(np.r_[self.reading, added], np.r_[self.error, correction[added]])


def corrected(correction: Array, sigma: Array) -> Array:
    """Whether each of a robust fit's corrections makes a suspect, even if no loop confirms it."""
    return np.abs(correction) > _CORRECTED * np.where(sigma > 0, sigma, np.inf)


def find_spikes(problem: Problem, unchecked: Array, scale: float) -> Spikes:
    """`scale` times the root of a reading's variance is its σ, if that is known."""
    none = Spikes(np.zeros(0, np.intp), np.zeros(0))
    if not unchecked.any() or len(unchecked) <= _FEWEST:
        return none
    network, previous = problem.network, problem.previous
    origin, step = walked_steps(network, problem.measured, previous)
    # A rover's wrong reading is in the step to its station, and in the step onward.
    onward = np.full(len(step), -1)
    onward[previous[previous >= 0]] = np.flatnonzero(previous >= 0)
    follows = origin[1:] == network.front[:-1]
    change = np.diff(step)[follows] / np.sqrt(2) if follows.sum() > len(step) / 2 else step
    limit = np.maximum(
        _OVERALL * robust_scale(change),
        _NOISE * np.maximum(np.nan_to_num(scale) * np.sqrt(problem.variance), 1),
    )
    tried = np.flatnonzero(unchecked & (np.abs(step) > limit / 2))
    if not len(tried):
        return none
    # On steep ground every step is large, so the most abrupt are looked at first.
    abrupt = np.abs(step[tried] - (step[tried - 1] + step[(tried + 1) % len(step)]) / 2)
    tried = np.sort(tried[np.argsort(-abrupt, kind="stable")[:_MOST_TRIED]])
    walk = _Walk(network.position, origin, network.front, step)
    found = {}
    for reading in tried.tolist():
        own = [reading, int(onward[reading])] if onward[reading] >= 0 else [reading]
        miss, rough = walk.miss(own)
        error = (miss[0] - miss[1]) / 2 if len(own) == 2 else miss[0]
        # A step that the rover does not come back from is the ground's own.
        returns = abs(miss.sum()) < abs(error) / 2 or len(own) == 1
        if returns and abs(error) > max(_LOCAL * rough, limit[reading]):
            found[reading] = error
    return Spikes(np.array(list(found), np.intp), np.array(list(found.values()), float))


class _Walk:
    def __init__(self, position: Array, origin: Array, front: Array, step: Array) -> None:
        self.position, self.ends, self.step = position, np.c_[origin, front], step
        pointer = np.arange(0, self.ends.size + 1, 2)
        touching = sparse.csr_matrix(
            (np.ones(self.ends.size, bool), self.ends.ravel(), pointer), (len(step), len(position))
        )
        self.at_station = touching.tocsc()

    def miss(self, own: list[int]) -> tuple[Array, float]:
        """Steps less what those around them predict, and how far off those may be themselves."""
        near = self._around(own)
        if len(near) < _FEWEST:
            return np.zeros(len(own)), np.inf
        ours, theirs = (np.diff(self.position[self.ends[s]], axis=1)[:, 0] for s in (own, near))
        # The steps of a line that is nearly straight say nothing of the slope across it.
        inverse = np.linalg.pinv(theirs, 0.3)
        slope = inverse @ self.step[near]
        usual = max(float(np.median(np.hypot(*theirs.T))), 1e-9)
        across = np.hypot(*(ours - ours @ inverse @ theirs).T).max() / usual
        longer = max(np.hypot(*ours.T).max() / usual, 1)
        rough = longer * np.abs(self.step[near] - theirs @ slope).max()
        return self.step[own] - ours @ slope, rough + across * np.abs(self.step[near]).max()

    def _around(self, own: list[int]) -> list[int]:
        pointer, readings = self.at_station.indptr, self.at_station.indices
        seen, edge = set(own), set(own)
        for _ in range(_HOPS):
            stations = set(self.ends[list(edge)].ravel().tolist())
            edge = {r for s in stations for r in readings[pointer[s] : pointer[s + 1]][:8].tolist()}
            edge -= seen
            seen |= edge
            if len(seen) > 12:
                break
        return sorted(seen - set(own))

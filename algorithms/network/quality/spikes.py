"""Spikes: readings that no loop checks, and that differ greatly from those around them.

Each reading is compared with the gradient of the potential that its neighbours on the walk give.
The threshold grows with the roughness of those neighbours and of the whole survey, so that rough
ground is left alone.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ...numerics.arrays import Array, robust_scale
from ..problem import Problem
from ..readings import walked_steps

# These values are empirical.
#: A spike exceeds all of these multiples: of the largest deviation among its neighbours, of the
#: roughness of the survey, and of its own σ, which is taken as at least 1 mV.
_NEIGHBOUR_FACTOR = 4.0
_ROUGHNESS_FACTOR = 6.0
_NOISE_FACTOR = 15.0
#: A robust fit's correction of this many σ makes a suspect, even if no loop confirms it.
_CORRECTION_SIGMAS = 8.0
#: The neighbours lie within this many readings. The search stops once it has `_ENOUGH_NEIGHBOURS`.
_NEIGHBOUR_RADIUS = 4
_ENOUGH_NEIGHBOURS = 12
_MIN_NEIGHBOURS = 3
_MAX_READINGS_PER_STATION = 8
#: Singular values below this fraction of the largest are dropped from the fit of the gradient,
#: because the steps of a nearly straight line say nothing of the gradient across it.
_SINGULAR_VALUE_CUTOFF = 0.3
#: At most this many readings are tested.
_MAX_TESTED = 500


@dataclass(frozen=True)
class Spikes:
    reading: Array
    #: How far each reading lies above what its neighbours predict, in mV.
    error: Array

    def with_corrections(self, correction: Array, sigma: Array) -> Spikes:
        """Add the readings that a robust fit has changed by far more than their σ."""
        added = np.setdiff1d(np.flatnonzero(is_large_correction(correction, sigma)), self.reading)
        return Spikes(np.r_[self.reading, added], np.r_[self.error, correction[added]])


def is_large_correction(correction: Array, sigma: Array) -> Array:
    """Tell whether each correction of a robust fit is large enough to make a suspect."""
    return np.abs(correction) > _CORRECTION_SIGMAS * np.where(sigma > 0, sigma, np.inf)


def find_spikes(problem: Problem, unchecked: Array, scale: float) -> Spikes:
    """Find the spikes among the `unchecked` readings. `scale` is `Noise.scale`, and may be NaN."""
    no_spikes = Spikes(np.zeros(0, np.intp), np.zeros(0))
    if not unchecked.any() or len(unchecked) <= _MIN_NEIGHBOURS:
        return no_spikes
    network = problem.network
    previous = problem.previous
    origin, step = walked_steps(network, problem.measured, previous)
    follows = origin[1:] == network.front[:-1]
    if follows.sum() > len(step) / 2:
        roughness = robust_scale(np.diff(step)[follows] / np.sqrt(2))
    else:
        roughness = robust_scale(step)
    sigma = np.maximum(np.nan_to_num(scale) * np.sqrt(problem.variance), 1)
    threshold = np.maximum(_ROUGHNESS_FACTOR * roughness, _NOISE_FACTOR * sigma)
    tested = np.flatnonzero(unchecked & (np.abs(step) > threshold / 2))
    if not len(tested):
        return no_spikes
    # On a steep gradient every step is large, so the most abrupt steps are tested first.
    abruptness = np.abs(step[tested] - (step[tested - 1] + step[(tested + 1) % len(step)]) / 2)
    tested = np.sort(tested[np.argsort(-abruptness, kind="stable")[:_MAX_TESTED]])

    following = np.full(len(step), -1)
    following[previous[previous >= 0]] = np.flatnonzero(previous >= 0)
    walk = _Walk(network.position, origin, network.front, step)
    errors = {}
    for reading in tested.tolist():
        if following[reading] < 0:
            deviation, scatter = walk.deviation([reading])
            error = deviation[0]
        else:
            # The error of a rover's reading is in the step to its station and in the step onward.
            deviation, scatter = walk.deviation([reading, int(following[reading])])
            error = (deviation[0] - deviation[1]) / 2
            # If the next reading does not come back, the step belongs to the ground.
            if abs(deviation.sum()) >= abs(error) / 2:
                continue
        if abs(error) > max(_NEIGHBOUR_FACTOR * scatter, threshold[reading]):
            errors[reading] = error
    return Spikes(np.array(list(errors), np.intp), np.array(list(errors.values()), float))


class _Walk:
    """The steps of a survey, with an index of the steps that touch each station."""

    def __init__(self, position: Array, origin: Array, front: Array, step: Array) -> None:
        self.position = position
        self.ends = np.c_[origin, front]
        self.step = step
        pointer = np.arange(0, self.ends.size + 1, 2)
        touching = sparse.csr_matrix(
            (np.ones(self.ends.size, bool), self.ends.ravel(), pointer), (len(step), len(position))
        )
        self.at_station = touching.tocsc()

    def deviation(self, tested: list[int]) -> tuple[Array, float]:
        """Give some steps less what their neighbours predict, and the prediction's error, in mV."""
        neighbours = self._neighbours(tested)
        if len(neighbours) < _MIN_NEIGHBOURS:
            return np.zeros(len(tested)), np.inf
        vectors = self._vectors(tested)
        neighbour_vectors = self._vectors(neighbours)
        neighbour_steps = self.step[neighbours]
        inverse = np.linalg.pinv(neighbour_vectors, _SINGULAR_VALUE_CUTOFF)
        gradient = inverse @ neighbour_steps

        # The prediction is worse for a longer step, and for one across the neighbours' direction.
        typical_length = max(float(np.median(np.hypot(*neighbour_vectors.T))), 1e-9)
        relative_length = max(np.hypot(*vectors.T).max() / typical_length, 1)
        unresolved = vectors - vectors @ inverse @ neighbour_vectors
        relative_across = np.hypot(*unresolved.T).max() / typical_length
        scatter = relative_length * np.abs(neighbour_steps - neighbour_vectors @ gradient).max()
        scatter += relative_across * np.abs(neighbour_steps).max()
        return self.step[tested] - vectors @ gradient, scatter

    def _vectors(self, steps: list[int]) -> Array:
        return np.diff(self.position[self.ends[steps]], axis=1)[:, 0]

    def _neighbours(self, tested: list[int]) -> list[int]:
        pointer, readings = self.at_station.indptr, self.at_station.indices
        visited = set(tested)
        frontier = set(tested)
        for _ in range(_NEIGHBOUR_RADIUS):
            stations = set(self.ends[list(frontier)].ravel().tolist())
            frontier = set()
            for station in stations:
                touching = readings[pointer[station] : pointer[station + 1]]
                frontier.update(touching[:_MAX_READINGS_PER_STATION].tolist())
            frontier -= visited
            visited |= frontier
            if len(visited) > _ENOUGH_NEIGHBOURS:
                break
        return sorted(visited - set(tested))

"""Tell real features of the ground from bad readings, among a robust fit's large corrections.

A bad reading is one step. A real feature is entered and left again, so its corrections cancel:
within a few stations for a narrow anomaly, or along every line that crosses a contact.
"""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array, components, group_rows
from ..chains import find_chains
from ..least_squares import solve_least_squares
from ..problem import Problem

_LARGE, _VERY_LARGE = 3.0, 8.0
_REACH = 3


def real_features(problem: Problem, correction: Array, sigma: Array, shift: Array) -> Array:
    """Which readings belong to a real feature. `shift` is how far the fit moved each station."""
    size = np.abs(correction) / sigma
    return _narrow(problem, size, shift, sigma) | _contacts(problem, correction, size > _VERY_LARGE)


def _narrow(problem: Problem, size: Array, shift: Array, sigma: Array) -> Array:
    """Clusters of corrections around which the fit has moved all stations alike."""
    rear, front, count = problem.rear, problem.network.front, len(shift)
    large = near = size > _LARGE
    for _ in range(_REACH):
        inside = np.zeros(count, bool)
        inside[rear[near]] = inside[front[near]] = True
        near = inside[rear] | inside[front]
    cluster = components(count, rear[near], front[near])
    touched = np.zeros(count, bool)
    touched[rear[near]] = touched[front[near]] = True
    rim = touched & (~inside | (np.bincount(np.r_[rear, front], minlength=count) == 1))
    real = np.bincount(cluster[rear[large]], minlength=count) >= 2
    real &= np.bincount(cluster[rim], minlength=count) >= 2
    height = _range(cluster[touched], shift[touched], count)
    real &= _range(cluster[rim], shift[rim], count) < 0.3 * height
    real &= height > 2 * _LARGE * np.median(sigma)
    return real[cluster[rear]] & inside[rear] & inside[front]


def _range(label: Array, value: Array, count: int) -> Array:
    low, high = np.full(count, np.inf), np.full(count, -np.inf)
    np.minimum.at(low, label, value)
    np.maximum.at(high, label, value)
    return high - low


def _contacts(problem: Problem, correction: Array, large: Array) -> Array:
    """Three or more corrections that only offset one region from another, closing every loop."""
    real, edges = np.zeros(len(large), bool), np.flatnonzero(large)
    if len(edges) < 3:
        return real
    node = problem.datum.node
    rear, front = node[problem.rear], node[problem.network.front]
    region = components(problem.datum.node_count, rear[~large], front[~large])
    low, high = region[rear[edges]], region[front[edges]]
    edges, low, high = edges[low != high], low[low != high], high[low != high]
    if len(edges) < 3:
        return real
    chains = find_chains(low, high, region.max() + 1)
    fit = solve_least_squares(chains, correction[edges], np.ones(len(edges)))
    agrees = (fit.redundancy > 0) & (
        np.abs(fit.residual) < 0.3 * fit.redundancy * np.abs(correction[edges])
    )
    joined = components(region.max() + 1, low[agrees], high[agrees])
    for members in group_rows(joined[low[agrees]]):
        real[edges[agrees][members]] = len(members) >= 3
    return real

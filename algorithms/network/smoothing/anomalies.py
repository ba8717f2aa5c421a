"""Tell real features of the ground from blunders, among the large corrections of a robust fit.

A blunder is a single step. A real feature is entered and left again, so its corrections cancel:
within a few stations for a narrow anomaly, or around every loop that crosses a geological contact.
"""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array, components, group_rows
from ..chains import find_chains
from ..least_squares import solve_least_squares
from ..problem import Problem

# These thresholds are empirical.
#: A correction may belong to a narrow anomaly, or to a contact, if it exceeds this many σ.
_ANOMALY_SIGMAS = 3.0
_CONTACT_SIGMAS = 8.0
#: A narrow anomaly is at least this many σ high.
_MIN_HEIGHT_SIGMAS = 6.0
#: A cluster extends this many readings beyond its large corrections.
_CLUSTER_RADIUS = 3
#: Corrections cancel if less than this fraction of their size is left over.
_MAX_REMAINDER = 0.3
#: A contact is crossed by at least this many readings.
_MIN_CROSSINGS = 3


def real_features(problem: Problem, correction: Array, sigma: Array, shift: Array) -> Array:
    """Mark the readings on real features. `shift` is how far the fit moved each station, in mV."""
    size = np.abs(correction) / sigma
    on_anomaly = _narrow_anomalies(problem, size > _ANOMALY_SIGMAS, shift, sigma)
    return on_anomaly | _contacts(problem, correction, size > _CONTACT_SIGMAS)


def _narrow_anomalies(problem: Problem, large: Array, shift: Array, sigma: Array) -> Array:
    """Mark the clusters of large corrections around which the fit has moved all stations alike."""
    rear, front = problem.rear, problem.network.front
    count = len(shift)
    near = large
    for _ in range(_CLUSTER_RADIUS):
        inside = np.zeros(count, bool)
        inside[rear[near]] = inside[front[near]] = True
        near = inside[rear] | inside[front]
    cluster = components(count, rear[near], front[near])
    in_cluster = np.zeros(count, bool)
    in_cluster[rear[near]] = in_cluster[front[near]] = True
    is_line_end = np.bincount(np.r_[rear, front], minlength=count) == 1
    on_rim = in_cluster & (~inside | is_line_end)

    height = _range_by_label(cluster[in_cluster], shift[in_cluster], count)
    is_real = np.bincount(cluster[rear[large]], minlength=count) >= 2
    is_real &= np.bincount(cluster[on_rim], minlength=count) >= 2
    is_real &= _range_by_label(cluster[on_rim], shift[on_rim], count) < _MAX_REMAINDER * height
    is_real &= height > _MIN_HEIGHT_SIGMAS * np.median(sigma)
    return is_real[cluster[rear]] & inside[rear] & inside[front]


def _range_by_label(label: Array, value: Array, count: int) -> Array:
    low = np.full(count, np.inf)
    high = np.full(count, -np.inf)
    np.minimum.at(low, label, value)
    np.maximum.at(high, label, value)
    return high - low


def _contacts(problem: Problem, correction: Array, large: Array) -> Array:
    """Mark the large corrections that only shift one region against another and open no loop."""
    is_real = np.zeros(len(large), bool)
    crossings = np.flatnonzero(large)
    if len(crossings) < _MIN_CROSSINGS:
        return is_real
    node = problem.datum.node
    rear, front = node[problem.rear], node[problem.network.front]
    region = components(problem.datum.node_count, rear[~large], front[~large])
    crossings = crossings[region[rear[crossings]] != region[front[crossings]]]
    if len(crossings) < _MIN_CROSSINGS:
        return is_real

    # Adjust the corrections as if they were readings between the regions.
    rear_region, front_region = region[rear[crossings]], region[front[crossings]]
    chains = find_chains(rear_region, front_region, region.max() + 1)
    fit = solve_least_squares(chains, correction[crossings], np.ones(len(crossings)))
    allowed = _MAX_REMAINDER * fit.redundancy * np.abs(correction[crossings])
    agrees = (fit.redundancy > 0) & (np.abs(fit.residual) < allowed)
    contact = components(region.max() + 1, rear_region[agrees], front_region[agrees])
    for members in group_rows(contact[rear_region[agrees]]):
        is_real[crossings[agrees][members]] = len(members) >= _MIN_CROSSINGS
    return is_real

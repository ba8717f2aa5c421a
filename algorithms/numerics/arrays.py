"""Array types, and grouping operations that several methods share."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import Any

import numpy as np
from numpy import ndarray as Array
from scipy import sparse
from scipy.sparse import csgraph
from scipy.spatial import cKDTree

#: Anything that `numpy.asarray` accepts.
ArrayLike = Any

#: A normal distribution's standard deviation over its median absolute deviation.
MAD_TO_SIGMA = 1.4826


def factorize(labels: Iterable[Hashable]) -> tuple[Array, list]:
    """Number labels in order of first appearance. Returns the numbers and the distinct labels."""
    seen: dict[Hashable, int] = {}
    numbers = (seen.setdefault(label, len(seen)) for label in labels)
    return np.fromiter(numbers, np.intp), list(seen)


def renumber(labels: Array) -> tuple[Array, Array]:
    """Like `factorize`, for numbers. Returns the new numbers and each one's first position."""
    _, first, inverse = np.unique(labels, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return np.argsort(order)[inverse], first[order]


def group_rows(labels: Array) -> list[Array]:
    """The positions of each distinct label, in ascending order of label."""
    if not len(labels):
        return []
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)


def group_mean(group: Array, values: Array, count: int = 0) -> Array:
    """The mean of the finite values in each group; NaN for a group with none."""
    known = np.isfinite(values)
    total = np.bincount(group, np.where(known, values, 0.0), count)
    number = np.bincount(group, known, count)
    return np.divide(total, number, out=np.full(len(total), np.nan), where=number > 0)


def components(count: int, first: Array, second: Array) -> Array:
    """Label `count` items so that each pair (`first`, `second`) shares a label."""
    links = sparse.coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return csgraph.connected_components(links, directed=False)[1].astype(np.intp)


def clusters(points: Array, most: int) -> Array:
    """Label at `most` so many compact groups of equal size, by cuts across the longer side."""
    if len(points) <= most:
        return np.arange(len(points))
    parts, label = [(np.arange(len(points)), most)], np.empty(len(points), np.intp)
    for number in range(most):
        rows, count = parts.pop()
        while count > 1:
            rows = rows[np.argsort(points[rows, np.ptp(points[rows], axis=0).argmax()])]
            cut = -(-len(rows) * (count // 2) // count)
            parts.append((rows[cut:], count - count // 2))
            rows, count = rows[:cut], count // 2
        label[rows] = number
    return label


def typical_spacing(points: Array) -> float:
    """The median distance from a point to the nearest other place; 0 if all coincide."""
    places = np.unique(points[:, 0] + 1j * points[:, 1])
    if len(places) < 2:
        return 0.0
    distinct = np.column_stack([places.real, places.imag])
    sample = distinct[:: 1 + len(distinct) // 5000]
    return float(np.median(cKDTree(distinct, balanced_tree=False).query(sample, 2)[0][:, 1]))


def rms(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))


def robust_scale(values: Array) -> float:
    """The standard deviation of values centred on zero, unmoved by a minority of outliers."""
    return MAD_TO_SIGMA * float(np.median(np.abs(values))) if len(values) else 0.0


def round_step(value: float) -> float:
    """The largest of 1, 2, 2.5 or 5 times a power of ten that does not exceed `value`."""
    power = 10.0 ** np.floor(np.log10(value))
    return float(max(step for step in (1, 2, 2.5, 5) if step * power <= value * 1.000001) * power)


def last_digit(values: Array, finest: float = 0.01) -> float:
    """The step to which values were rounded: 1, 0.1 and so on, and at least `finest`."""
    known, step = values[np.isfinite(values)], 1.0
    while step > 1.5 * finest and not np.allclose(known / step, np.round(known / step), 0, 1e-6):
        step /= 10
    return step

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
    """Number labels in the order of their first appearance.

    Parameters
    ----------
    labels : iterable
        n hashable labels, such as names or tuples.

    Returns
    -------
    numbers : ndarray of int, shape (n,)
        The number of each label, from 0.
    distinct : list
        The label that each number stands for.

    Examples
    --------
    >>> numbers, distinct = factorize(["B", "A", "B"])
    >>> numbers.tolist(), distinct
    ([0, 1, 0], ['B', 'A'])
    """
    number_of: dict[Hashable, int] = {}
    numbers = (number_of.setdefault(label, len(number_of)) for label in labels)
    return np.fromiter(numbers, np.intp), list(number_of)


def renumber(labels: Array) -> tuple[Array, Array]:
    """Number numeric labels as `factorize` does. Return the numbers, and each one's first row."""
    _, first, inverse = np.unique(labels, return_index=True, return_inverse=True)
    order = np.argsort(first)
    return np.argsort(order)[inverse], first[order]


def group_rows(labels: Array) -> list[Array]:
    """Find the rows that have each distinct label.

    Parameters
    ----------
    labels : ndarray, shape (n,)
        Numeric labels.

    Returns
    -------
    list of ndarray of int
        The rows of each label, in ascending order of label.

    Examples
    --------
    >>> [rows.tolist() for rows in group_rows(np.array([7, 2, 7]))]
    [[1], [0, 2]]
    """
    if not len(labels):
        return []
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)


def group_mean(group: Array, values: Array, count: int = 0) -> Array:
    """Average the finite values in each group.

    Parameters
    ----------
    group : ndarray of int, shape (n,)
        The group of each value, from 0.
    values : ndarray, shape (n,)
        Values in any unit. Those that are not finite are ignored.
    count : int
        The least number of groups in the result.

    Returns
    -------
    ndarray
        The mean of each group, and NaN for a group with no finite value.

    Examples
    --------
    >>> group_mean(np.array([0, 0, 1]), np.array([1.0, 3.0, np.nan])).tolist()
    [2.0, nan]
    """
    known = np.isfinite(values)
    total = np.bincount(group, np.where(known, values, 0.0), count)
    number = np.bincount(group, known, count)
    return np.divide(total, number, out=np.full(len(total), np.nan), where=number > 0)


def components(count: int, first: Array, second: Array) -> Array:
    """Label the connected components of a graph of `count` nodes, with edges `first`–`second`."""
    links = sparse.coo_matrix((np.ones(len(first), bool), (first, second)), shape=(count, count))
    return csgraph.connected_components(links, directed=False)[1].astype(np.intp)


def clusters(points: Array, most: int) -> Array:
    """Label at `most` so many compact groups of equal size, by cuts across the longer side."""
    if len(points) <= most:
        return np.arange(len(points))
    label = np.empty(len(points), np.intp)
    # Each entry holds some rows, and the number of groups that they are still to be cut into.
    pending = [(np.arange(len(points)), most)]
    for number in range(most):
        rows, count = pending.pop()
        while count > 1:
            longer_axis = np.ptp(points[rows], axis=0).argmax()
            rows = rows[np.argsort(points[rows, longer_axis])]
            first_count = count // 2
            cut = (len(rows) * first_count + count - 1) // count
            pending.append((rows[cut:], count - first_count))
            rows, count = rows[:cut], first_count
        label[rows] = number
    return label


def typical_spacing(points: Array) -> float:
    """Measure the station spacing, as the median distance to the nearest other position.

    Parameters
    ----------
    points : ndarray, shape (n, 2)
        Finite positions in metres. Repeated positions count once.

    Returns
    -------
    float
        The spacing in metres, or 0 if all the points coincide.

    Examples
    --------
    >>> typical_spacing(np.array([[0.0, 0], [0, 0], [10, 0], [20, 0], [90, 0]]))
    10.0
    """
    places = np.unique(points[:, 0] + 1j * points[:, 1])
    if len(places) < 2:
        return 0.0
    distinct = np.column_stack([places.real, places.imag])
    sample = distinct[:: 1 + len(distinct) // 5000]
    return float(np.median(cKDTree(distinct, balanced_tree=False).query(sample, 2)[0][:, 1]))


def rms(values: Array) -> float:
    """Compute the root mean square.

    Parameters
    ----------
    values : ndarray
        Values of any shape and unit.

    Returns
    -------
    float
        The root mean square, in the same unit.

    Examples
    --------
    >>> rms(np.array([1.0, -7.0]))
    5.0
    """
    return float(np.sqrt(np.mean(values**2)))


def robust_scale(values: Array) -> float:
    """Estimate the standard deviation of values centred on zero, from their median size."""
    return MAD_TO_SIGMA * float(np.median(np.abs(values))) if len(values) else 0.0


def round_step(value: float) -> float:
    """Round a step down to 1, 2, 2.5 or 5 times a power of ten.

    Parameters
    ----------
    value : float
        A positive step in any unit, such as a cell size or a contour interval.

    Returns
    -------
    float
        The largest round step that does not exceed `value`.

    Examples
    --------
    >>> round_step(37.0)
    25.0
    """
    power = 10.0 ** np.floor(np.log10(value))
    return float(max(step for step in (1, 2, 2.5, 5) if step * power <= value * 1.000001) * power)


def last_digit(values: Array, finest: float = 0.01) -> float:
    """Find the step to which values were rounded: 1, 0.1 and so on, and at least `finest`."""
    known = values[np.isfinite(values)]
    step = 1.0
    while step > 1.5 * finest and not np.allclose(known / step, np.round(known / step), 0, 1e-6):
        step /= 10
    return step

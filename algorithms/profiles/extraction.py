"""The distances along a line of the points that make a profile."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..numerics.arrays import Array, round_step
from ..numerics.polyline import Polyline, along_axis, cumulative_distance

# All these values are empirical.

#: The most samples on one line, and the number that the error message suggests.
_MAX_SAMPLES = 1_000_000
_SUGGESTED_SAMPLES = 1000
#: A point may lie beyond the end of a line by this fraction of the corridor's width.
_END_TOLERANCE = 1e-3
#: Stations zigzag if the path through them in their given order is longer by this factor.
_ZIGZAG_RATIO = 1.001


def even_distances(line: Polyline, spacing: float) -> Array:
    """Give evenly spaced distances from the start of a line, as far as its end.

    Parameters
    ----------
    line : Polyline
        The line, in metres.
    spacing : float
        The step in metres.

    Returns
    -------
    ndarray of shape (samples,)
        The distances in metres.

    Raises
    ------
    InputError
        If there would be more than a million.

    Examples
    --------
    >>> even_distances(Polyline(np.array([[0.0, 0], [30, 40]])), 20.0).tolist()
    [0.0, 20.0, 40.0]
    """
    if line.length / spacing > _MAX_SAMPLES:
        raise InputError(
            tr(
                "A spacing of {spacing:g} m gives more than {limit} points on a line. Widen it "
                "to about {better:g} m, or clear it.",
                spacing=spacing,
                limit=_MAX_SAMPLES,
                better=round_step(line.length / _SUGGESTED_SAMPLES),
            )
        )
    return spacing * np.arange(int(line.length / spacing + 1e-6) + 1)


def corridor(line: Polyline, points: Array, width: float) -> tuple[Array, Array, Array]:
    """Select the points in a corridor along a line, in order of distance. Its ends are square.

    Parameters
    ----------
    line : Polyline
        The centre line of the corridor, in metres.
    points : ndarray of shape (points, 2)
        x and y in metres.
    width : float
        The whole width of the corridor, in metres.

    Returns
    -------
    rows : ndarray of shape (selected,)
        The positions of the selected points in `points`.
    distance, offset : ndarray of shape (selected,)
        How far each lies along the line and from it, in metres.

    Examples
    --------
    >>> line = Polyline(np.array([[0.0, 0], [100, 0]]))
    >>> [part.tolist() for part in corridor(line, np.array([[75.0, 3], [50, 9], [25, -1]]), 10.0)]
    [[2, 0], [25.0, 75.0], [1.0, 3.0]]
    """
    low = line.vertices.min(axis=0) - width
    high = line.vertices.max(axis=0) + width
    nearby = np.flatnonzero(((points >= low) & (points <= high)).all(axis=1))
    distance, offset = line.project(points[nearby])
    for end, inward in ((0.0, 1), (line.length, -1)):
        tip, inner = line.at([end, end + inward * line.length * 1e-6])
        overshoot = (tip - points[nearby]) @ (inner - tip) / np.hypot(*(inner - tip))
        is_at_end = np.abs(distance - end) < 1e-9 * line.length
        offset[is_at_end & (overshoot > _END_TOLERANCE * width)] = np.inf
    inside = np.flatnonzero(offset <= width / 2 * (1 + 1e-9))
    inside = inside[np.argsort(distance[inside], kind="stable")]
    return nearby[inside], distance[inside], offset[inside]


def distances_between(points: Array) -> Array:
    """Measure each station's distance along the path through them all.

    The path follows the given order, unless that zigzags and the order along the main axis of the
    stations does not.

    Parameters
    ----------
    points : ndarray of shape (stations, 2)
        x and y in metres.

    Returns
    -------
    ndarray of shape (stations,)
        The distances in metres, with NaN for a station that has no position.

    Examples
    --------
    >>> distances_between(np.array([[0.0, 0], [3, 4], [6, 8]])).tolist()
    [0.0, 5.0, 10.0]
    """
    distance = np.full(len(points), np.nan)
    located = np.flatnonzero(np.isfinite(points).all(axis=1))
    if not len(located):
        return distance
    by_axis = located[np.argsort(along_axis(points[located]))]
    as_given = cumulative_distance(points[located])
    as_sorted = cumulative_distance(points[by_axis])
    if as_given[-1] > _ZIGZAG_RATIO * as_sorted[-1]:
        distance[by_axis] = as_sorted
    else:
        distance[located] = as_given
    return distance

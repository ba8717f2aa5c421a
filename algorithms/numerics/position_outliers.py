"""Stations that lie far from the rest of their survey, as after a jump of the GPS.

One such station would set the size of every grid and search that follows the data's extent.
"""

from __future__ import annotations

import numpy as np

from ..i18n import tr
from .arrays import Array, components, group_rows

# All of these are empirical.
#: A far point is this many times further from the median position than the rest of the survey.
_FAR_RATIO = 20
#: With fewer points than this, none is called far.
_MIN_POINTS = 5
#: A step is long if it exceeds this many median steps.
_LONG_STEP_RATIO = 30
#: At most this many stations, and a quarter of the survey, are displaced by one jump of the GPS.
_MAX_JUMP_STATIONS = 20
#: After a jump, the walk resumes within the length of the jump, divided by this, of where it left.
_RETURN_DIVISOR = 10


def far_points(points: Array) -> Array:
    """Find the few points, a tenth at most, that a wide gap separates from all the others.

    Parameters
    ----------
    points : ndarray, shape (n, 2)
        Positions in metres. A point with NaN is not reported.

    Returns
    -------
    ndarray of bool, shape (n,)
        Whether each point is far from the rest.

    Examples
    --------
    >>> far_points(np.array([[0, 0], [10, 0], [20, 5], [5e5, 0], [30, 5]])).tolist()
    [False, False, False, True, False]
    """
    known = np.isfinite(points).all(axis=1)
    if known.sum() < _MIN_POINTS:
        return np.zeros(len(points), bool)
    distance = np.linalg.norm(np.nan_to_num(points - np.median(points[known], axis=0)), axis=1)
    most_outliers = max(1, int(known.sum()) // 10)
    outermost = np.sort(distance[known])[-1 - most_outliers :]
    gaps = np.flatnonzero((outermost[1:] > _FAR_RATIO * outermost[:-1]) & (outermost[:-1] > 0))
    if not len(gaps):
        return np.zeros(len(points), bool)
    return known & (distance > outermost[gaps[0]])


def long_steps(points: Array, ends: Array) -> Array:
    """Find the steps, each a row of two points' numbers, that are far longer than the median."""
    length = np.nan_to_num(np.linalg.norm(points[ends[:, 1]] - points[ends[:, 0]], axis=1))
    if not length.any():
        return np.zeros(len(length), bool)
    return length > _LONG_STEP_RATIO * np.median(length[length > 0])


def gps_jumps(points: Array, ends: Array | None = None) -> Array:
    """Find the far points, and the few points that a walk jumps to before it returns.

    Parameters
    ----------
    points : ndarray, shape (n, 2)
        Positions in metres, NaN where unknown.
    ends : ndarray of int, shape (m, 2), optional
        The numbers of the two points of each step. By default the walk passes the points in order.

    Returns
    -------
    ndarray of bool, shape (n,)
        Whether each position is probably wrong.

    Examples
    --------
    >>> walk = np.c_[np.arange(100.0), np.zeros(100)]
    >>> walk[[40, 41], 1] = 500
    >>> np.flatnonzero(gps_jumps(walk)).tolist()
    [40, 41]
    """
    if ends is None:
        known = np.flatnonzero(np.isfinite(points).all(axis=1))
        ends = np.c_[known[:-1], known[1:]]
    is_wrong = far_points(points)
    is_long = long_steps(points, ends)
    # Without its long steps the walk falls into pieces. Only a small piece can be a jump.
    piece = components(len(points), *ends[~is_long].T)
    is_small = np.bincount(piece) <= min(_MAX_JUMP_STATIONS, len(points) // 4)
    exits = np.r_[ends[is_long], ends[is_long, ::-1]]
    exits = exits[is_small[piece[exits[:, 0]]]]
    for rows in group_rows(piece[exits[:, 0]]):
        inside = exits[rows[0], 0]
        outside = points[np.unique(exits[rows, 1])]
        jump_length = np.linalg.norm(outside - points[inside], axis=1).min()
        if len(outside) > 1 and np.ptp(outside, axis=0).max() < jump_length / _RETURN_DIVISOR:
            is_wrong |= piece == piece[inside]
    return is_wrong


def far_points_warning(stations: str) -> str:
    """Word the warning for the stations that `far_points` found.

    Parameters
    ----------
    stations : str
        Their names, as a list in words.

    Returns
    -------
    str
        The warning, in the user's language.

    Examples
    --------
    >>> "T12" in far_points_warning("T12")
    True
    """
    return tr(
        "Left out, as lying far from all the other stations: {stations}. Check their coordinates.",
        stations=stations,
    )

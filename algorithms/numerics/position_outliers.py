"""Stations that lie far from the rest of their survey, as after a slip of the GPS.

One such station would set the size of every grid and search that follows the data's extent.
"""

from __future__ import annotations

import numpy as np

from ..i18n import tr
from .arrays import Array, components, group_rows

#: A stray is this many times further from the middle than the furthest station of the survey.
_GAP = 20
#: A step of this many usual ones is a leap, and at most so many stations slip together.
_LEAP, _FEW = 30, 20


def far_points(points: Array) -> Array:
    """Whether each point is one of a few, a tenth at most, that lie beyond a wide gap.

    >>> far_points(np.array([[0, 0], [10, 0], [20, 5], [5e5, 0], [30, 5]])).tolist()
    [False, False, False, True, False]
    """
    known = np.isfinite(points).all(axis=1)
    if known.sum() < 5:
        return np.zeros(len(points), bool)
    distance = np.linalg.norm(np.nan_to_num(points - np.median(points[known], axis=0)), axis=1)
    outer = np.sort(distance[known])[-1 - max(1, int(known.sum()) // 10) :]
    gaps = np.flatnonzero((outer[1:] > _GAP * outer[:-1]) & (outer[:-1] > 0))
    return known & (distance > (outer[gaps[0]] if len(gaps) else np.inf))


def long_steps(points: Array, ends: Array) -> Array:
    """Whether each step, a row of two points' numbers, is over 30 times as long as is usual."""
    length = np.nan_to_num(np.linalg.norm(points[ends[:, 1]] - points[ends[:, 0]], axis=1))
    return length > _LEAP * (np.median(length[length > 0]) if length.any() else np.inf)


def gps_jumps(points: Array, ends: Array | None = None) -> Array:
    """The strays, and the few points that a walk leaps to, and then back to where it was.

    The walk has the steps `ends`, or else passes the points in order.

    >>> walk = np.c_[np.arange(100.0), np.zeros(100)]
    >>> walk[[40, 41], 1] = 500
    >>> np.flatnonzero(gps_jumps(walk)).tolist()
    [40, 41]
    """
    if ends is None:
        known = np.flatnonzero(np.isfinite(points).all(axis=1))
        ends = np.c_[known[:-1], known[1:]]
    slipped, leaps = far_points(points), long_steps(points, ends)
    piece = components(len(points), *ends[~leaps].T)
    size, sides = np.bincount(piece), np.r_[ends[leaps], ends[leaps, ::-1]]
    sides = sides[size[piece[sides[:, 0]]] <= min(_FEW, len(points) // 4)]
    for rows in group_rows(piece[sides[:, 0]]):
        here, others = sides[rows[0], 0], points[np.unique(sides[rows, 1])]
        reach = np.linalg.norm(others - points[here], axis=1).min()
        if len(others) > 1 and np.ptp(others, axis=0).max() < reach / 10:
            slipped |= piece == piece[here]
    return slipped


def far_points_warning(stations: str) -> str:
    return tr(
        "Left out, as lying far from all the other stations: {stations}. Check their coordinates.",
        stations=stations,
    )

"""Stations that lie far from the rest of their survey, as after a slip of the GPS.

One such station would set the size of every grid and search that follows the data's extent.
"""

from __future__ import annotations

import numpy as np

from .arrays import Array
from .language import tr

#: A stray is this many times further from the middle than the furthest station of the survey.
_GAP = 20


def find_strays(points: Array) -> Array:
    """Whether each point is one of a few, a tenth at most, that lie beyond a wide gap.

    >>> find_strays(np.array([[0, 0], [10, 0], [20, 5], [5e5, 0], [30, 5]])).tolist()
    [False, False, False, True, False]
    """
    known = np.isfinite(points).all(axis=1)
    if known.sum() < 5:
        return np.zeros(len(points), bool)
    distance = np.linalg.norm(np.nan_to_num(points - np.median(points[known], axis=0)), axis=1)
    outer = np.sort(distance[known])[-1 - max(1, int(known.sum()) // 10) :]
    gaps = np.flatnonzero((outer[1:] > _GAP * outer[:-1]) & (outer[:-1] > 0))
    return known & (distance > (outer[gaps[0]] if len(gaps) else np.inf))


def left_out(stations: str) -> str:
    return tr(
        "Left out, as lying far from all the other stations: {stations}. Check their coordinates.",
        stations=stations,
    )

"""The mean or the linear trend of each line's readings."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...numerics.arrays import Array, group_rows


class Detrend(IntEnum):
    NONE = 0
    MEAN = 1
    LINEAR = 2


def has_trend(value: Array, weight: Array, line: Array, kind: Detrend) -> Array:
    """Whether each value's line has more readings than its trend has terms. Else none are left."""
    return (np.bincount(line, np.isfinite(value) & (weight > 0)) > int(kind))[line]


def line_trend(value: Array, weight: Array, line: Array, time: Array, kind: Detrend) -> Array:
    """The weighted mean or straight line of each line's values, in time or else in row order."""
    trend = np.zeros(len(value))
    for rows in group_rows(line):
        rows = rows[np.isfinite(value[rows])]
        w = np.maximum(weight[rows], 0)
        if w.any():
            timed = np.isfinite(time[rows][w > 0]).all() and np.ptp(time[rows][w > 0]) > 0
            t = time[rows] if timed else np.arange(len(rows), dtype=float)
            t = np.nan_to_num(t - np.average(t[w > 0], weights=w[w > 0]))
            trend[rows] = np.average(value[rows], weights=w)
            if kind == Detrend.LINEAR and np.count_nonzero(w) > 1:
                trend[rows] += t * ((w * t) @ value[rows] / ((w * t) @ t))
    return trend

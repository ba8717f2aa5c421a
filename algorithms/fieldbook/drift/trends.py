"""The mean or the linear trend of each line's readings, as an estimate of the electrode offset."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...numerics.arrays import Array, group_rows


class Detrend(IntEnum):
    """What is removed from each line's readings. The numbers are the options of DETREND.

    Attributes
    ----------
    NONE
        Nothing is removed.
    MEAN
        The mean meter reading is taken as a constant electrode offset.
    LINEAR
        A straight line in time is taken as an offset that drifts steadily.
    """

    NONE = 0
    MEAN = 1
    LINEAR = 2


_TERMS = {Detrend.NONE: 0, Detrend.MEAN: 1, Detrend.LINEAR: 2}


def has_enough_readings(value: Array, weight: Array, line: Array, kind: Detrend) -> Array:
    """For each value, return whether its line has more readings than the trend has terms.

    Otherwise the trend would take up the whole signal.
    """
    count = np.bincount(line, np.isfinite(value) & (weight > 0))
    return count[line] > _TERMS[kind]


def line_trend(value: Array, weight: Array, line: Array, time: Array, kind: Detrend) -> Array:
    """Fit each line's values by weighted least squares, and return the fit at each value.

    The straight line is in time, or in row order if some times are missing or all are equal.
    """
    trend = np.zeros(len(value))
    for rows in group_rows(line):
        rows = rows[np.isfinite(value[rows])]
        weights = np.maximum(weight[rows], 0)
        if not weights.any():
            continue
        trend[rows] = np.average(value[rows], weights=weights)
        if kind == Detrend.LINEAR and np.count_nonzero(weights) > 1:
            used = weights > 0
            has_times = np.isfinite(time[rows][used]).all() and np.ptp(time[rows][used]) > 0
            abscissa = time[rows] if has_times else np.arange(len(rows), dtype=float)
            centred = np.nan_to_num(abscissa - np.average(abscissa[used], weights=weights[used]))
            slope = (weights * centred) @ value[rows] / ((weights * centred) @ centred)
            trend[rows] += centred * slope
    return trend

"""Where a log covers one period twice, as it does after its clock was set back."""

from __future__ import annotations

import numpy as np

from ...numerics.arrays import Array

#: A clock is set back once or twice in a day. A table with more backward steps than this, and
#: than this share of its rows, has been sorted by another column.
_MOST_STEPS, _SHUFFLED = 2, 0.25


def find_overlaps(time: Array, value: Array) -> tuple[Array, Array]:
    """Find the backward steps of a log's clock that lead into a period already recorded.

    A log that lists its newest entry first, joins its downloads in any order, or repeats some
    entries exactly has none.

    Parameters
    ----------
    time, value
        The entries in the order of their file, in seconds and mV.

    Returns
    -------
    overlaps : ndarray of int
        The first entry after each such step.
    superseded : ndarray of bool
        For each entry, whether a later record covers its time.
    """
    overlaps, superseded = [], np.zeros(len(time), bool)
    rows = np.sort(np.unique(time + 1j * value, return_index=True)[1])
    if np.sign(np.diff(time[rows])).sum() < 0:
        rows = rows[::-1]
    steps = np.flatnonzero(np.diff(time[rows]) < 0) + 1
    if len(steps) <= max(_MOST_STEPS, _SHUFFLED * len(rows)):
        runs = np.split(rows, steps)
        first, last = (time[[run[end] for run in runs]] for end in (0, -1))
        for number, run in enumerate(runs):
            crossed = (first[:number] < last[number]) & (last[:number] > first[number])
            if crossed.any():
                overlaps.append(run[0])
            for earlier in (runs[i] for i in np.flatnonzero(crossed)):
                covered = (time[earlier] >= first[number]) & (time[earlier] <= last[number])
                superseded[earlier[covered]] = True
    return np.array(overlaps, np.intp), superseded

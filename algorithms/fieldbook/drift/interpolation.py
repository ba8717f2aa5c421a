"""The value of a log at the time of each reading."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import format_list, tr
from ...numerics.arrays import Array, factorize, group_mean, group_rows
from ...tables.parse.dates import DAY
from ...tables.parse.times import format_times
from .common_clock import on_one_clock
from .logs import TimeSeries

#: The shortest pause across midnight that ends a day's work, in seconds.
_NIGHT = 6 * 3600


@dataclass(frozen=True)
class Interpolated:
    #: NaN for a reading with no time, or with no entry on its day.
    value: Array
    #: True where the nearest entry was held because none lies on the other side.
    held: Array
    #: The times of the log and of the readings, on the one clock by which they were compared.
    log_time: Array
    time: Array
    #: The value of the log that stands for no correction.
    level: float = 0.0
    warnings: tuple[str, ...] = ()


def interpolate(
    log: TimeSeries, readings: TimeSeries, name: str = "", continuous: bool = False
) -> Interpolated:
    """A log's value at each reading, linear in time within one day and one pair of electrodes.

    Messages call the log by its `name`. Where the clock of a `continuous` log was set back, the
    later of the two records is used. The entries of any other log are sorted by time.
    """
    warnings: list[str] = []
    name = name or tr("the checks")
    log, readings, by_line = on_one_clock(log, readings, name, warnings)
    by_pair = any(log.electrodes) and any(readings.electrodes)
    by_crew = log.crew is not None and readings.crew is not None
    # Work that goes on through midnight, on the crew's clock or in UTC, is one day's.
    clock = np.sort(log.time)
    joined = (clock[1:] // DAY)[(np.diff(clock // DAY) == 1) & (np.diff(clock) < _NIGHT)]

    def keys(series: TimeSeries) -> list[tuple]:
        blank = [""] * len(series.time)
        day = np.nan_to_num(series.time // DAY, nan=-1)
        day = (day - np.searchsorted(joined, day, "right")).tolist()
        crew = series.crew if by_crew and series.crew is not None else blank
        line, pair = series.line if by_line else blank, series.electrodes if by_pair else blank
        return list(zip(day, line, pair, crew))

    key, count = factorize(keys(log) + keys(readings))[0], len(log.time)
    value, held = np.full(len(readings.time), np.nan), np.zeros(len(readings.time), bool)
    set_back: list[int] = []
    for members in group_rows(key):
        own, rows = members[members < count], members[members >= count] - count
        if not (len(own) and len(rows)):
            continue
        overlaps, superseded = find_overlaps(log.time[own], log.value[own])
        set_back += own[overlaps].tolist()
        if continuous:
            own = own[~superseded]
        own = own[np.argsort(log.time[own], kind="stable")]
        time, level, when = log.time[own], log.value[own], readings.time[rows]
        changed = log.electrodes[own] != np.roll(log.electrodes[own], 1)
        pair = np.cumsum(changed if log.fresh is None else changed | log.fresh[own])
        # Checks of one pair in one minute are repeats.
        moment = (
            np.cumsum((np.diff(time, prepend=-np.inf) > 0) | (np.diff(pair, prepend=0) != 0)) - 1
        )
        level = group_mean(moment, level)[moment]
        after = np.searchsorted(time, when, "right")
        a, b = np.maximum(after - 1, 0), np.minimum(after, len(time) - 1)
        # Fresh electrodes are checked as they go in, so the old pair lasts until then.
        between = (a != b) & (pair[a] == pair[b])
        share = (when - time[a]) / np.where(between, time[b] - time[a], np.inf)
        value[rows] = level[a] + share * (level[b] - level[a])
        held[rows] = ~between & (when != time[a])
    if set_back:
        warnings.append(_describe_overlaps(name, log.time[set_back], continuous))
    return Interpolated(value, held, log.time, readings.time, warnings=tuple(warnings))


def _describe_overlaps(name: str, times: Array, continuous: bool) -> str:
    problem = tr(
        "The times of {log} go back to {times}, and cover a period twice with different values. "
        "A clock may have been set back.",
        log=name,
        times=format_list(text.replace("T", " ") for text in format_times(times)),
    )
    if continuous:
        done = tr(
            "The later record was used for that period. Correct the times that were on the wrong "
            "clock."
        )
    else:
        done = tr(
            "The entries were sorted by time. Correct any wrong times, or add a Crew column if "
            "the entries are those of several crews."
        )
    return f"{problem} {done}"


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

"""The value of the checks, or of a base log, at the time of each reading."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...i18n import format_list, tr
from ...numerics.arrays import Array, factorize, group_mean, group_rows
from ...tables.parse.dates import DAY
from ...tables.parse.times import format_times
from .common_clock import on_one_clock
from .logs import HOUR, TimeSeries

#: The shortest pause across midnight that ends a day's work, in seconds (empirical).
_NIGHT = 6 * HOUR
#: A clock is set back once or twice in a day. A table with more backward steps than this, and
#: than this share of its rows, has been sorted by another column.
_MAX_BACKWARD_STEPS, _SHUFFLED_SHARE = 2, 0.25


@dataclass(frozen=True)
class Interpolated:
    """A log at the times of the readings.

    Attributes
    ----------
    value : ndarray
        The log's value at each reading, in mV. It is NaN for a reading with no time, or with no
        entry of the log on its day.
    held : ndarray of bool
        True where the nearest entry was used, because none lies on the reading's other side.
    log_time, time : ndarray
        The times of the log and of the readings in seconds, on their common clock.
    level : float
        The value of the log that stands for no correction, in mV.
    warnings : tuple of str
        The assumptions about the times that could be wrong.
    """

    value: Array
    held: Array
    log_time: Array
    time: Array
    level: float = 0.0
    warnings: tuple[str, ...] = ()


def interpolate(log: TimeSeries, readings: TimeSeries, name: str, continuous: bool) -> Interpolated:
    """Interpolate a log linearly in time, within one day and one pair of electrodes.

    Messages call the log by its `name`. Where the clock of a `continuous` log was set back, the
    later of the two records is used. The entries of any other log are sorted by time.
    """
    warnings: list[str] = []
    log, readings, by_line = on_one_clock(log, readings, name, warnings)
    value = np.full(len(readings.time), np.nan)
    held = np.zeros(len(readings.time), bool)
    set_back: list[int] = []
    log_size = len(log.time)
    for members in group_rows(_sessions(log, readings, by_line)):
        entries = members[members < log_size]
        rows = members[members >= log_size] - log_size
        if not len(entries) or not len(rows):
            continue
        overlaps, superseded = _find_overlaps(log.time[entries], log.value[entries])
        set_back += entries[overlaps].tolist()
        if continuous:
            entries = entries[~superseded]
        value[rows], held[rows] = _interpolate_session(log, entries, readings.time[rows])
    if set_back:
        warnings.append(_overlap_warning(name, log.time[set_back], continuous))
    return Interpolated(value, held, log.time, readings.time, warnings=tuple(warnings))


def _sessions(log: TimeSeries, readings: TimeSeries, by_line: bool) -> Array:
    """Label the log's entries, and then the readings, by their day, line, electrodes and crew.

    Each of the last three counts only if both series give it.
    """
    by_electrodes = any(log.electrodes) and any(readings.electrodes)
    by_crew = log.crew is not None and readings.crew is not None
    # Work that goes on through midnight, on the crew's clock or in UTC, is one day's.
    clock = np.sort(log.time)
    crosses_midnight = (np.diff(clock // DAY) == 1) & (np.diff(clock) < _NIGHT)
    continued_days = (clock[1:] // DAY)[crosses_midnight]

    def keys(series: TimeSeries) -> list[tuple]:
        day = np.nan_to_num(series.time // DAY, nan=-1)
        columns = [(day - np.searchsorted(continued_days, day, "right")).tolist()]
        if by_line:
            columns.append(series.line)
        if by_electrodes:
            columns.append(series.electrodes)
        if by_crew:
            columns.append(series.crew)
        return list(zip(*columns))

    return factorize(keys(log) + keys(readings))[0]


def _interpolate_session(log: TimeSeries, entries: Array, when: Array) -> tuple[Array, Array]:
    """Return the value of some entries at the times `when`, and whether the nearest was held."""
    entries = entries[np.argsort(log.time[entries], kind="stable")]
    time = log.time[entries]
    is_new_pair = log.electrodes[entries] != np.roll(log.electrodes[entries], 1)
    if log.fresh is not None:
        is_new_pair |= log.fresh[entries]
    pair = np.cumsum(is_new_pair)
    # Entries of one pair at one time are repeats, and are averaged.
    is_new_moment = (np.diff(time, prepend=-np.inf) > 0) | (np.diff(pair, prepend=0) != 0)
    moment = np.cumsum(is_new_moment) - 1
    level = group_mean(moment, log.value[entries])[moment]

    following = np.searchsorted(time, when, "right")
    before = np.maximum(following - 1, 0)
    after = np.minimum(following, len(time) - 1)
    # New electrodes are checked as they go in, so the old pair lasts until then.
    is_between = (before != after) & (pair[before] == pair[after])
    fraction = (when - time[before]) / np.where(is_between, time[after] - time[before], np.inf)
    value = level[before] + fraction * (level[after] - level[before])
    return value, ~is_between & (when != time[before])


def _find_overlaps(time: Array, value: Array) -> tuple[Array, Array]:
    """Find the backward steps of a log's clock that lead into a period already recorded.

    A log that lists its newest entry first, joins its downloads in any order, or repeats some
    entries exactly has none.

    Parameters
    ----------
    time, value : ndarray
        The entries in the order of their file, in seconds and mV.

    Returns
    -------
    overlaps : ndarray of int
        The first entry after each such step.
    superseded : ndarray of bool
        For each entry, whether a later record covers its time.
    """
    overlaps = []
    superseded = np.zeros(len(time), bool)
    rows = np.sort(np.unique(time + 1j * value, return_index=True)[1])
    is_newest_first = np.sign(np.diff(time[rows])).sum() < 0
    if is_newest_first:
        rows = rows[::-1]
    backward_steps = np.flatnonzero(np.diff(time[rows]) < 0) + 1
    if len(backward_steps) <= max(_MAX_BACKWARD_STEPS, _SHUFFLED_SHARE * len(rows)):
        runs = np.split(rows, backward_steps)
        start = time[[run[0] for run in runs]]
        end = time[[run[-1] for run in runs]]
        for number, run in enumerate(runs):
            overlapped = (start[:number] < end[number]) & (end[:number] > start[number])
            if overlapped.any():
                overlaps.append(run[0])
            for earlier in (runs[i] for i in np.flatnonzero(overlapped)):
                covered = (time[earlier] >= start[number]) & (time[earlier] <= end[number])
                superseded[earlier[covered]] = True
    return np.array(overlaps, np.intp), superseded


def _overlap_warning(name: str, times: Array, continuous: bool) -> str:
    problem = tr(
        "The times of {log} go back to {times}, and cover a period twice with different values. "
        "A clock may have been set back.",
        log=name,
        times=format_list(text.replace("T", " ") for text in format_times(times)),
    )
    if continuous:
        action = tr(
            "The later record was used for that period. Correct the times that were on the wrong "
            "clock."
        )
    else:
        action = tr(
            "The entries were sorted by time. Correct any wrong times, or add a Crew column if "
            "the entries are those of several crews."
        )
    return f"{problem} {action}"

"""The days of times that have no dates, which are known only by the clock going back."""

from __future__ import annotations

import numpy as np

from ...errors import InputError
from ...i18n import format_list, tr
from ...numerics.arrays import Array
from ...tables.parse.dates import DATED, DAY
from ...tables.parse.times import format_times
from .logs import HOUR, TimeSeries

#: A clock that goes back by more than this many seconds starts a new day. A smaller step may be
#: the end of summer time, or a row that is out of order.
_NEW_DAY_STEP = HOUR
#: A logger's clock may have been set back by up to this many whole hours, as from a neighbouring
#: time zone. It is empirical: a night takes the clock back by a working day, which is longer.
_MAX_SET_BACK_HOURS = 3
#: Only a log with entries at most this many seconds apart shows whether a step is a whole number
#: of hours. The step is judged to half of the interval, so that at most a quarter of all steps
#: pass by chance.
_MAX_LOG_INTERVAL = 900
#: The seconds by which a clock that is set by hand may miss the whole hour (empirical).
_SETTING_ERROR = 30


def starts_new_day(time: Array) -> Array:
    """For each known time, return whether the clock has just gone back by over an hour."""
    known = time[np.isfinite(time)]
    return np.diff(known, prepend=known[0]) < -_NEW_DAY_STEP


def matching_days(
    log: TimeSeries, readings: TimeSeries, name: str, warnings: list[str]
) -> tuple[Array, Array]:
    """Number the days of a log and of the readings from 0, so that they match in order.

    Parameters
    ----------
    log, readings : TimeSeries
        The two series, of which at least one has no dates.
    name : str
        What messages call the log.
    warnings : list of str
        A warning is appended if a backward step of the log is not taken as a new day.

    Returns
    -------
    log_day, reading_day : ndarray of int
        The day of each entry of the log, and of each reading.

    Raises
    ------
    InputError
        If the numbers of days differ. The message says where each clock goes back.
    """
    log_day = _day_numbers(log.time)
    reading_day = _day_numbers(readings.time)
    if log_day.max() == reading_day.max():
        return log_day, reading_day

    if not log.is_dated and not log.has_unknown_start:
        set_back = _is_set_back(log.time)
        new_day = starts_new_day(log.time % DAY) & ~set_back
        if new_day.sum() == reading_day.max():
            warnings.append(
                tr(
                    "In {log}, the times have no dates and go back by whole hours ({steps}). To "
                    "match the days of the readings, this was taken as a clock that was set back. "
                    "If a new day starts there, add dates.",
                    log=name,
                    steps=_describe_steps(log.time, set_back),
                )
            )
            log_day[np.isfinite(log.time)] = np.cumsum(new_day)
            return log_day, reading_day

    problem = tr(
        "Some times have no date, and the number of days seems to be {readings} in the readings "
        "but {days} in {log}.",
        readings=reading_day.max() + 1,
        days=log_day.max() + 1,
        log=name,
    )
    steps = [
        tr(
            "In {table}, the clock goes back ({steps}), which was taken as a new day.",
            table=table,
            steps=_describe_steps(series.time, starts_new_day(series.time % DAY)),
        )
        for series, day, table in (
            (readings, reading_day, tr("the readings")),
            (log, log_day, name),
        )
        if day.any() and not series.is_dated
    ]
    cure = tr(
        "Add dates to both tables, or a line column to the log. If a clock was set back, correct "
        "the times that were on the wrong clock."
    )
    raise InputError(" ".join([problem, *steps, cure]))


def _day_numbers(time: Array) -> Array:
    """Number the days from 0: by their dates, or else by the backward steps of the clock."""
    known = np.isfinite(time)
    day = np.zeros(len(time), int)
    if time[known].min() > DATED:
        day[known] = np.unique(time[known] // DAY, return_inverse=True)[1]
    else:
        day[known] = np.cumsum(starts_new_day(time % DAY))
    return day


def _is_set_back(time: Array) -> Array:
    """For each known time, return whether a logger's clock has just lost a few whole hours."""
    clock = time[np.isfinite(time)] % DAY
    step = np.diff(clock, prepend=clock[0])
    interval = np.median(step[step > 0]) if (step > 0).any() else np.inf
    if interval > _MAX_LOG_INTERVAL:
        return np.zeros(len(clock), bool)
    lost = interval - step
    hours = np.round(lost / HOUR)
    is_whole = np.abs(lost - hours * HOUR) < max(interval / 2, _SETTING_ERROR)
    return starts_new_day(clock) & is_whole & (hours <= _MAX_SET_BACK_HOURS)


def _describe_steps(time: Array, is_after_step: Array) -> str:
    """List the times on both sides of some steps, as in "10:20:00 → 08:30:00"."""
    clock = time[np.isfinite(time)] % DAY
    after = np.flatnonzero(is_after_step)
    pairs = zip(format_times(clock[after - 1]), format_times(clock[after]))
    return format_list(f"{start} → {end}" for start, end in pairs)

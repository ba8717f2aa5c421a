"""Electrode drift and natural variation, removed from readings by their times."""

from __future__ import annotations

import re
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ...errors import InputError
from ...i18n import format_list, tr
from ...numerics.arrays import Array, factorize, group_mean, group_rows
from ...tables.columns.names import fill_down
from ...tables.columns.potentials import read_potentials
from ...tables.columns.time_columns import read_table_times
from ...tables.headings import tokens
from ...tables.parse.dates import DAY
from ...tables.parse.times import format_times
from ...tables.sheet import Sheet
from ...tables.vocabulary import mentions, words
from .common_clock import local_days, on_one_clock
from .log_order import find_overlaps
from .series import TimeSeries

#: The shortest pause across midnight that ends a day's work, in seconds.
_NIGHT = 6 * 3600


class Detrend(IntEnum):
    NONE = 0
    MEAN = 1
    LINEAR = 2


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


def read_log(sheet: Sheet, readings: TimeSeries | None = None) -> TimeSeries:
    """Read tip-to-tip checks, or a base station's record, as seconds and mV.

    Times with a date count from 1970, and others from midnight. A remark that the electrodes were
    changed starts a new pair. The days of the `readings`, if they are given, decide whether a date
    such as 24/05/14 has its day, its month or its year first.

    >>> _ = Path("checks.csv").write_text("Time,Offset (mV)\\n08:00,0.4\\n12:30,1.3\\n")
    >>> log = read_log(read_table("checks.csv"))
    >>> log.time.tolist(), log.value.tolist()
    ([28800.0, 45000.0], [0.4, 1.3])
    """
    expected = local_days(readings) if readings else ()
    time, zone, start = read_table_times(sheet, expected, required=True)
    if not {"time", "date"} & set(sheet.taken):
        raise sheet.missing("time")
    value = read_potentials(sheet, steady=True).value
    line, pair = (
        np.array(fill_down(sheet.texts(sheet.find(r))), object) for r in ("line", "electrodes")
    )
    crew = _read_crews(sheet)
    fresh = _read_changes(sheet)
    known = np.isfinite(value) & np.isfinite(time)
    if not known.any():
        raise InputError(
            tr("No row of “{name}” has both a time and a value. Fill them in.", name=sheet.name)
        )
    if not known.all():
        rows = sheet.describe(np.flatnonzero(~known))
        sheet.warnings.append(
            tr("Skipped {rows} of “{name}”: a value is missing.", rows=rows, name=sheet.name)
        )
    crew = None if crew is None else crew[known]
    # A change that is noted in a row with no value applies from the next check.
    fresh = np.diff(np.cumsum(fresh)[known], prepend=0) > 0
    return TimeSeries(time[known], value[known], line[known], pair[known], fresh, zone, crew, start)


def _read_crews(sheet: Sheet) -> Array | None:
    if sheet.is_open("crew"):
        column = next((i for i in sheet.free() if names_crew(sheet.headings[i])), None)
    else:
        column = sheet.find("crew")
    return None if column is None else np.array(fill_down(sheet.texts(column)), object)


def _read_changes(sheet: Sheet) -> Array:
    """Whether a note in each row says that the electrodes were changed."""
    if sheet.is_open("note"):
        columns = set(range(len(sheet.columns))) - set(sheet.taken.values())
    else:
        named = sheet.find("note")
        columns = set() if named is None else {named}
    fresh = np.zeros(len(sheet), bool)
    for column in columns:
        changes = {cell for cell in set(sheet.columns[column]) if _is_change(cell)}
        fresh |= [cell in changes for cell in sheet.columns[column]]
    return fresh


def names_crew(heading: str) -> bool:
    return "".join(tokens(heading)) in words("crew")


def _is_change(remark: str) -> bool:
    said = re.sub(r"(?i)\bno\b(?=[.\s]*\d)", "", remark)
    return (
        mentions(said, "any electrode") and mentions(said, "replaced") and not mentions(said, "not")
    )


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

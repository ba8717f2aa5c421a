"""Electrode drift and natural variation, removed from readings by their times."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ..arrays import Array, codes, group_mean, groups
from ..errors import InputError
from ..language import tr
from .clocks import read_times
from .headings import tokens
from .names import fill_down
from .potentials import read_potentials
from .sheet import Sheet
from .times import DATED, DAY, Zone
from .vocabulary import mentions, words

#: The shortest pause across midnight that ends a day's work, in seconds.
_NIGHT = 6 * 3600


class Detrend(IntEnum):
    NONE = 0
    MEAN = 1
    LINEAR = 2


@dataclass(frozen=True)
class Log:
    """Values in time. The texts are object arrays, "" where unknown."""

    time: Array
    value: Array
    line: Array
    electrodes: Array
    #: True for the first check of fresh electrodes.
    fresh: Array | None = None
    #: The zone in which the times were written. They are then held as UTC.
    zone: Zone | None = None
    #: The crew or the book that each value belongs to.
    crew: Array | None = None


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


def read_log(sheet: Sheet) -> Log:
    """Read tip-to-tip checks, or a base station's record, as seconds and mV.

    Times with a date count from 1970, and others from midnight. A remark that the electrodes were
    changed starts a new pair.

    >>> _ = Path("checks.csv").write_text("Time,Offset (mV)\\n08:00,0.4\\n12:30,1.3\\n")
    >>> log = read_log(read_table("checks.csv"))
    >>> log.time.tolist(), log.value.tolist()
    ([28800.0, 45000.0], [0.4, 1.3])
    """
    time, zone = read_times(sheet)
    if not {"time", "date"} & set(sheet.taken):
        raise sheet.missing("time")
    value = read_potentials(sheet, steady=True).value
    line, pair = (
        np.array(fill_down(sheet.texts(sheet.find(r))), object) for r in ("line", "electrodes")
    )
    fresh = np.zeros(len(sheet), bool)
    for column in set(range(len(sheet.columns))) - set(sheet.taken.values()):
        changes = {cell for cell in set(sheet.columns[column]) if _is_change(cell)}
        fresh |= [cell in changes for cell in sheet.columns[column]]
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
    owners = [i for i in sheet.free() if names_crew(sheet.headings[i])]
    crew = np.array(fill_down(sheet.texts(owners[0])), object)[known] if owners else None
    return Log(time[known], value[known], line[known], pair[known], fresh[known], zone, crew)


def names_crew(heading: str) -> bool:
    return "".join(tokens(heading)) in words("crew")


def _is_change(remark: str) -> bool:
    said = re.sub(r"(?i)\bno\b(?=[.\s]*\d)", "", remark)
    return (
        mentions(said, "any electrode") and mentions(said, "replaced") and not mentions(said, "not")
    )


def interpolate(log: Log, readings: Log) -> Interpolated:
    """A log's value at each reading, linear in time within one day and one pair of electrodes."""
    log, readings, by_line = _on_one_clock(log, readings)
    by_pair = any(log.electrodes) and any(readings.electrodes)
    by_crew = log.crew is not None and readings.crew is not None
    # Work that goes on through midnight, on the crew's clock or in UTC, is one day's.
    clock = np.sort(log.time)
    joined = (clock[1:] // DAY)[(np.diff(clock // DAY) == 1) & (np.diff(clock) < _NIGHT)]

    def keys(series: Log) -> list[tuple]:
        blank = [""] * len(series.time)
        day = np.nan_to_num(series.time // DAY, nan=-1)
        day = (day - np.searchsorted(joined, day, "right")).tolist()
        crew = series.crew if by_crew and series.crew is not None else blank
        line, pair = series.line if by_line else blank, series.electrodes if by_pair else blank
        return list(zip(day, line, pair, crew))

    key, count = codes(keys(log) + keys(readings))[0], len(log.time)
    value, held = np.full(len(readings.time), np.nan), np.zeros(len(readings.time), bool)
    for members in groups(key):
        own, rows = members[members < count], members[members >= count] - count
        if not (len(own) and len(rows)):
            continue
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
    return Interpolated(value, held, log.time, readings.time)


def has_trend(value: Array, weight: Array, line: Array, kind: Detrend) -> Array:
    """Whether each value's line has more readings than its trend has terms. Else none are left."""
    return (np.bincount(line, np.isfinite(value) & (weight > 0)) > int(kind))[line]


def line_trend(value: Array, weight: Array, line: Array, time: Array, kind: Detrend) -> Array:
    """The weighted mean or straight line of each line's values, in time or else in row order."""
    trend = np.zeros(len(value))
    for rows in groups(line):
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


def _on_one_clock(log: Log, readings: Log) -> tuple[Log, Log, bool]:
    """Both series with comparable times, and whether their lines pair them up."""
    if not np.isfinite(readings.time).any():
        raise InputError(tr("The readings have no times. Choose their field with TIME_FIELD."))
    if not (log.time % DAY).any() and len(set(log.time.tolist())) < len(log.time):
        raise InputError(tr("The log has dates but no times of day. Head their column “Time”."))
    log, readings = _in_one_zone(log, readings)
    lines, logged = set(readings.line.tolist()), set(log.line.tolist()) - {""}
    dated = [bool(np.nanmin(series.time) > DATED) for series in (log, readings)]
    if all(dated):
        return log, readings, lines <= logged
    clocks = [replace(series, time=series.time % DAY) for series in (log, readings)]
    if lines & logged:
        return clocks[0], clocks[1], True
    days = [_day_numbers(series.time) for series in (log, readings)]
    if days[0].max() != days[1].max():
        raise InputError(
            tr(
                "Some times have no date, and the readings seem to span {readings} days and the "
                "log {log}. Add dates to both, or a line column to the log.",
                readings=days[1].max() + 1,
                log=days[0].max() + 1,
            )
        )
    log, readings = (replace(s, time=s.time + DAY * day) for s, day in zip(clocks, days))
    return log, readings, False


def _in_one_zone(log: Log, readings: Log) -> tuple[Log, Log]:
    """Both on the crew's clock, so that a day's work falls in one day."""
    zone = readings.zone or log.zone
    if zone is None:
        return log, readings
    local = [replace(s, time=s.time + zone.offset * bool(s.zone)) for s in (log, readings)]

    def covered(log: Log, readings: Log) -> int:
        dated = min(np.nanmin(log.time), np.nanmin(readings.time)) > DATED
        ours, theirs = (s.time if dated else s.time % DAY for s in (log, readings))
        return int(((theirs >= ours.min()) & (theirs <= ours.max())).sum())

    # Readings with no zone may be in UTC, as an import leaves those whose zone was a number.
    gain = covered(*local) - covered(log, readings)
    return (
        (log, readings) if not readings.zone and gain < (not zone.named) else (local[0], local[1])
    )


def _day_numbers(time: Array) -> Array:
    """Days from 0. With no dates, a day starts whenever the clock goes back by over an hour."""
    known, day = np.isfinite(time), np.zeros(len(time), int)
    if time[known].min() > DATED:
        day[known] = np.unique(time[known] // DAY, return_inverse=True)[1]
    else:
        day[known] = np.cumsum(np.diff(time[known] % DAY, prepend=0) < -3600)
    return day

"""The drift correction of a survey: checks, base log and trends together."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ...errors import InputError
from ...i18n import format_list, tr
from ...numerics.arrays import Array, factorize
from ...tables.parse.dates import DATED, DAY
from .crews import with_crews
from .interpolation import Interpolated, interpolate
from .logs import TimeSeries
from .trends import Detrend, has_trend, line_trend


@dataclass(frozen=True)
class Correction:
    value: Array
    #: What was subtracted from each reading; NaN where nothing could be.
    drift: Array
    warnings: list[str]
    #: The checks and the base log at the times of the readings, where they were given.
    offset: Interpolated | None = None
    variation: Interpolated | None = None


def correct_drift(
    readings: TimeSeries,
    polarity: Array,
    gain: Array,
    checks: TimeSeries | None = None,
    base: TimeSeries | None = None,
    base_level: float | None = None,
    detrend: Detrend = Detrend.NONE,
    describe: Callable[[Iterable[int]], str] = str,
    excluded: Array | None = None,
    book: Sequence[str] | None = None,
) -> Correction:
    """Remove electrode drift and natural variation from readings in mV.

        corrected = value − gain × (polarity × offset + variation)

    The offset is linear in time between the `checks` of one day and one pair of electrodes, and
    changes sign with them. The variation at a `base` station, counted from `base_level` or from
    its first value, is in the ground and does not. `describe` names readings in the warnings.
    Readings that are `excluded` are corrected too, but take no part in a trend. A line has a trend
    of its own in each `book`.

    >>> def series(hours, values):
    ...     unnamed = np.full(len(hours), "", object)
    ...     seconds = 3600 * np.array(hours, float)
    ...     return TimeSeries(seconds, np.array(values, float), unnamed, unnamed)
    >>> readings, checks = series([9, 11], [10, 10]), series([8, 12], [0, 4])
    >>> correct_drift(readings, np.ones(2), np.ones(2), checks).value.tolist()
    [9.0, 7.0]
    """
    if checks is None and base is None and detrend == Detrend.NONE:
        raise InputError(tr("There is nothing to correct with. Give CHECKS, BASE_LOG or DETREND."))
    spellings: dict[str, str] = {}
    readings = _in_one_case(readings, spellings)
    checks, base = (log and _in_one_case(log, spellings) for log in (checks, base))
    parts, warnings, series = [], [], {}
    used = np.ones(len(gain), bool) if excluded is None else ~excluded
    books = [""] * len(gain) if book is None else book
    for log, name in ((checks, tr("the checks")), (base, tr("the base log"))):
        if log is None:
            continue
        # Each crew has its own electrodes, but the ground varies alike for all.
        own, doubts = (
            with_crews(readings, log, books)
            if log is checks
            else (replace(readings, crew=None), [])
        )
        warnings += doubts
        found = series[log is checks] = interpolate(log, own, name, log is not checks)
        warnings += found.warnings
        if log is checks:
            parts.append(gain * polarity * found.value)
        else:
            level = log.value[log.time.argmin()] if base_level is None else base_level
            parts.append(gain * (found.value - level))
            series[False] = replace(found, level=level)
        lost, held = (
            np.flatnonzero(r & used).tolist() for r in (np.isnan(found.value), found.held)
        )
        if len(lost) == used.sum():
            raise InputError(
                tr(
                    "No reading shares a day and electrodes with {log}. Check the dates, and "
                    "whether the day or the month comes first (DATE_ORDER).",
                    log=name,
                )
            )
        if held:
            warnings.append(
                tr(
                    "Some readings ({count}) lie outside {log} of their day and electrodes, so "
                    "the nearest value was held: {readings}.",
                    count=len(held),
                    log=name,
                    readings=describe(held),
                )
            )
        if lost:
            warnings.append(
                tr(
                    "Some readings ({count}) have no time, or lie outside the days of {log}, and "
                    "were not corrected by it: {readings}.",
                    count=len(lost),
                    log=name,
                    readings=describe(lost),
                )
            )
    clock = readings.time[np.isfinite(readings.time)]
    if parts and clock.max() < 13 * 3600 and (np.diff(clock) < -6 * 3600).any():
        warnings.append(
            tr(
                "The clock goes back around noon, which was taken as a new day. If those times are "
                "in the afternoon, write them as 13:00 or 1:00 PM."
            )
        )
    by_order = any(np.nanmax(found.time) > DAY and clock.min() < DATED for found in series.values())
    if by_order and len(set(books)) > 1:
        warnings.append(
            tr(
                "The times have no dates, so the books were matched to the days of the log in this "
                "order: {books}. If that is wrong, add dates.",
                books=format_list(dict.fromkeys(books), 30),
            )
        )
    if detrend != Detrend.NONE:
        rest = readings.value - np.nansum([*parts, 0 * gain], axis=0)
        meter = polarity * rest / np.where(gain > 0, gain, 1)
        line = factorize(zip(books, readings.line.tolist()))[0]
        trend = line_trend(meter, gain * used, line, readings.time, detrend)
        short = ~has_trend(meter, gain * used, line, detrend)
        parts.append(np.where(short, np.nan, gain * polarity * trend))
        if short.any():
            problem = tr(
                "These lines have too few readings to tell a drift from the signal, and no trend "
                "was removed from them: {names}. Use checks for them.",
                names=format_list(
                    name or "–" for name in dict.fromkeys(readings.line[short].tolist())
                ),
            )
            if short.all() and len(parts) == 1:
                raise InputError(problem)
            warnings.append(problem)
        warnings.append(
            tr("Removing each line's mean or trend also removes any real gradient along it.")
        )
    total = np.nansum(parts, axis=0)
    unknown = np.isnan(parts).all(axis=0) | np.isnan(readings.value)
    drift = np.where(unknown, np.nan, total)
    return Correction(readings.value - total, drift, warnings, series.get(True), series.get(False))


def _in_one_case(series: TimeSeries, spellings: dict[str, str]) -> TimeSeries:
    """Write each line, pair and crew in the letter case in which it was first met."""

    def respelt(names: Array) -> Array:
        number, distinct = factorize(names.tolist())
        first = [spellings.setdefault(str(name).casefold(), name) for name in distinct]
        return np.array(first, object)[number]

    crew = None if series.crew is None else respelt(series.crew)
    return replace(
        series, line=respelt(series.line), electrodes=respelt(series.electrodes), crew=crew
    )

"""The drift correction of a survey: checks, base log and trends together.

docs/methods-drift.md gives the equations.
"""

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
from .logs import HOUR, TimeSeries
from .trends import Detrend, has_enough_readings, line_trend

#: A 12-hour clock never reaches the first of these times, and goes back at 1 p.m. by nearly twelve
#: hours. The second, half of that, allows for a long break. Both are in seconds.
_END_OF_12_HOUR_CLOCK, _MIN_NOON_STEP = 13 * HOUR, 6 * HOUR
#: The warning about the order of the field books lists this many, which is a month of daily books.
_MAX_LISTED_BOOKS = 30

#: Names some readings, given their indices.
Describe = Callable[[Iterable[int]], str]


@dataclass(frozen=True)
class Correction:
    """Readings after the drift correction. Each array has one element for each reading.

    Attributes
    ----------
    value : ndarray
        The corrected readings, in mV.
    drift : ndarray
        What was subtracted from each reading in mV, or NaN where nothing could be.
    warnings : list of str
        The readings that no log covers, and the assumptions that could be wrong.
    offset, variation : Interpolated or None
        The checks and the base log at the times of the readings, if they were given.
    """

    value: Array
    drift: Array
    warnings: list[str]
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
    describe: Describe = str,
    excluded: Array | None = None,
    book: Sequence[str] | None = None,
) -> Correction:
    """Remove electrode drift and natural variation from readings.

        corrected = value − gain × (polarity × offset + variation)

    The electrode offset is linear in time between the checks of one day and one pair of
    electrodes, and changes sign when the electrodes are reversed. The variation at a base station
    is in the ground, and does not change sign.

    Parameters
    ----------
    readings : TimeSeries
        The n readings V(front) − V(rear) in mV, with their times.
    polarity : ndarray, shape (n,)
        −1 where the electrodes were reversed, as in leapfrog, and otherwise +1.
    gain : ndarray, shape (n,)
        The factor from the meter's value to the reading: 1, or for a towed dipole the length of
        the step over that of the dipole.
    checks : TimeSeries, optional
        The electrode offsets that were measured tip to tip, in mV.
    base : TimeSeries, optional
        The log of a stationary dipole, in mV.
    base_level : float, optional
        The value of the base log that means no variation, in mV. By default it is the earliest.
    detrend : Detrend
        What to remove from each line after the logs have been applied.
    describe : callable
        Names readings in the warnings, given their indices.
    excluded : ndarray of bool, shape (n,), optional
        The rejected readings. They are corrected too, but take no part in a trend.
    book : sequence of str, optional
        The field book of each reading. A line has a trend of its own in each field book.

    Returns
    -------
    Correction
        The corrected readings, and what was subtracted from each.

    Examples
    --------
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
    used = np.ones(len(gain), bool) if excluded is None else ~excluded
    books = [""] * len(gain) if book is None else book
    terms = []
    warnings = []
    offset = variation = None

    if checks is not None:
        checks = _in_one_case(checks, spellings)
        by_crew, crew_warnings = with_crews(readings, checks, books)
        name = tr("the checks")
        offset = interpolate(checks, by_crew, name, continuous=False)
        warnings += [*crew_warnings, *offset.warnings]
        warnings += _check_coverage(offset, used, name, describe)
        terms.append(gain * polarity * offset.value)

    if base is not None:
        base = _in_one_case(base, spellings)
        name = tr("the base log")
        level = base.value[base.time.argmin()] if base_level is None else base_level
        # Each crew has its own electrodes, but the ground varies alike for all.
        variation = interpolate(base, replace(readings, crew=None), name, continuous=True)
        variation = replace(variation, level=level)
        warnings += [*variation.warnings, *_check_coverage(variation, used, name, describe)]
        terms.append(gain * (variation.value - level))

    logs = [log for log in (offset, variation) if log is not None]
    if logs:
        warnings += _clock_warnings(readings, logs, books)

    if detrend != Detrend.NONE:
        remainder = readings.value - np.nansum([*terms, np.zeros(len(gain))], axis=0)
        meter_value = polarity * remainder / np.where(gain > 0, gain, 1)
        line = factorize(zip(books, readings.line.tolist()))[0]
        weight = np.where(used, gain, 0.0)
        trend = line_trend(meter_value, weight, line, readings.time, detrend)
        is_too_short = ~has_enough_readings(meter_value, weight, line, detrend)
        terms.append(np.where(is_too_short, np.nan, gain * polarity * trend))
        if is_too_short.any():
            short_lines = dict.fromkeys(readings.line[is_too_short].tolist())
            problem = tr(
                "These lines have too few readings to tell a drift from the signal, and no trend "
                "was removed from them: {names}. Use checks for them.",
                names=format_list(name or "–" for name in short_lines),
            )
            if is_too_short.all() and not logs:
                raise InputError(problem)
            warnings.append(problem)
        warnings.append(
            tr("Removing each line's mean or trend also removes any real gradient along it.")
        )

    total = np.nansum(terms, axis=0)
    is_uncorrected = np.isnan(terms).all(axis=0) | np.isnan(readings.value)
    drift = np.where(is_uncorrected, np.nan, total)
    return Correction(readings.value - total, drift, warnings, offset, variation)


def _check_coverage(log: Interpolated, used: Array, name: str, describe: Describe) -> list[str]:
    """Warn of the readings that a log does not span, and refuse a log that applies to none."""
    uncorrected = np.flatnonzero(np.isnan(log.value) & used).tolist()
    held = np.flatnonzero(log.held & used).tolist()
    if len(uncorrected) == used.sum():
        raise InputError(
            tr(
                "No reading shares a day and electrodes with {log}. Check the dates, and whether "
                "the day or the month comes first (DATE_ORDER).",
                log=name,
            )
        )
    warnings = []
    if held:
        warnings.append(
            tr(
                "Some readings ({count}) lie outside {log} of their day and electrodes, so they "
                "were corrected with the nearest value: {readings}.",
                count=len(held),
                log=name,
                readings=describe(held),
            )
        )
    if uncorrected:
        warnings.append(
            tr(
                "Some readings ({count}) have no time, or lie outside the days of {log}, and did "
                "not get that correction: {readings}.",
                count=len(uncorrected),
                log=name,
                readings=describe(uncorrected),
            )
        )
    return warnings


def _clock_warnings(
    readings: TimeSeries, logs: list[Interpolated], books: Sequence[str]
) -> list[str]:
    """Warn where readings with no dates may have been given the wrong days."""
    warnings = []
    clock = readings.time[np.isfinite(readings.time)]
    if clock.max() < _END_OF_12_HOUR_CLOCK and (np.diff(clock) < -_MIN_NOON_STEP).any():
        warnings.append(
            tr(
                "The clock goes back around noon, which was taken as a new day. If those times are "
                "in the afternoon, write them as 13:00 or 1:00 PM."
            )
        )
    days_matched_by_order = clock.min() < DATED and any(np.nanmax(log.time) > DAY for log in logs)
    if days_matched_by_order and len(set(books)) > 1:
        warnings.append(
            tr(
                "The times have no dates, so the field books were matched to the days of the log "
                "in this order: {books}. If that is wrong, add dates.",
                books=format_list(dict.fromkeys(books), _MAX_LISTED_BOOKS),
            )
        )
    return warnings


def _in_one_case(series: TimeSeries, spellings: dict[str, str]) -> TimeSeries:
    """Write each line, pair and crew in the letter case in which `spellings` first met it."""

    def respelt(names: Array) -> Array:
        number, distinct = factorize(names.tolist())
        first = [spellings.setdefault(str(name).casefold(), name) for name in distinct]
        return np.array(first, object)[number]

    crew = None if series.crew is None else respelt(series.crew)
    return replace(
        series, line=respelt(series.line), electrodes=respelt(series.electrodes), crew=crew
    )

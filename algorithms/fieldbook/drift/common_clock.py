"""A log and the readings on one clock, though their zones, dates or origins are written apart."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ...tables.parse.dates import DAY, exchange_day_and_year
from ...tables.parse.numeric_times import ELAPSED_START
from ...tables.parse.times import format_times
from .day_numbers import matching_days, starts_new_day
from .logs import HOUR, TimeSeries, local_days

#: Times with no zone are taken as UTC if the log then spans twice as many readings. Less could
#: be the chance of a check that was made late.
_FAR_FEWER = 0.5
#: Layers of earlier releases hold UTC with no zone. Readings are taken as such if the log then
#: spans them all, and otherwise less than this share (empirical).
_NEARLY_ALL = 0.9
#: Readings that begin later than this after zero, in seconds, look like times of day
#: (empirical).
_EARLY_MORNING = 5 * HOUR


def on_one_clock(
    log: TimeSeries, readings: TimeSeries, name: str, warnings: list[str]
) -> tuple[TimeSeries, TimeSeries, bool]:
    """Make the times of a log and of the readings comparable.

    Parameters
    ----------
    log, readings : TimeSeries
        The checks or the base log, and the readings.
    name : str
        What messages call the log.
    warnings : list of str
        Each assumption that could be wrong is appended to this list.

    Returns
    -------
    log, readings : TimeSeries
        The series, with times on the crew's clock.
    by_line : bool
        Whether the names of their lines pair them up.
    """
    if not np.isfinite(readings.time).any():
        raise InputError(tr("The readings have no times. Choose their column with TIME_FIELD."))
    all_at_midnight = not (log.time % DAY).any()
    if all_at_midnight and len(set(log.time.tolist())) < len(log.time):
        raise InputError(tr("The log has dates but no times of day. Head their column “Time”."))
    log = _from_one_origin(log, readings, name, warnings)
    if log.is_dated and readings.is_dated:
        readings = _on_days_of_log(log, readings, name, warnings)
    if not log.has_unknown_start:
        log, readings = _in_one_zone(log, readings, name, warnings)

    reading_lines = set(readings.line.tolist())
    log_lines = set(log.line.tolist()) - {""}
    share_lines = bool(reading_lines & log_lines)
    if log.is_dated and readings.is_dated:
        return log, readings, reading_lines <= log_lines
    if log.has_unknown_start and not any(starts_new_day(s.time).any() for s in (log, readings)):
        return log, readings, share_lines

    # Without dates on both, only the times of day compare. The lines tell the days apart, or else
    # the order of the days does.
    log_day = reading_day = 0
    if not share_lines:
        log_day, reading_day = matching_days(log, readings, name, warnings)
    log = replace(log, time=log.time % DAY + DAY * log_day)
    readings = replace(readings, time=readings.time % DAY + DAY * reading_day)
    return log, readings, share_lines


def _from_one_origin(
    log: TimeSeries, readings: TimeSeries, name: str, warnings: list[str]
) -> TimeSeries:
    """Check that elapsed times are not compared with times of day."""
    first_time = readings.time[np.isfinite(readings.time)][0]
    looks_elapsed = not readings.zone and first_time < ELAPSED_START
    if log.has_unknown_start and readings.is_dated:
        raise InputError(
            tr(
                "The times of {log} are elapsed from an unknown start, and the readings have "
                "dates. Add a row such as “Start: 2024-05-14 07:00” above its headings.",
                log=name,
            )
        )
    if log.start and looks_elapsed:
        log = replace(log, time=log.time - log.start, zone=None, start=0.0)
        starts_may_differ = True
    elif log.has_unknown_start:
        starts_may_differ = first_time > log.time.min() + _EARLY_MORNING
    else:
        starts_may_differ = False
        if looks_elapsed and log.is_dated:
            warnings.append(
                tr(
                    "The readings have no date and begin just after 00:00, which was taken as "
                    "midnight in {log}. If their times are elapsed, add a row such as “Start: "
                    "2024-05-14 07:00” above the headings of the field book, and import it "
                    "again.",
                    log=name,
                )
            )
    if starts_may_differ:
        warnings.append(
            tr(
                "The times of {log} are elapsed, and those of the readings were taken to count "
                "from the same start. If they do not, add a row such as “Start: 2024-05-14 "
                "07:00” above the headings of each file whose times are elapsed.",
                log=name,
            )
        )
    return log


def _on_days_of_log(
    log: TimeSeries, readings: TimeSeries, name: str, warnings: list[str]
) -> TimeSeries:
    """Correct a 24/05/14 that was imported as 24 May 2014, if the log is of 14 May 2024."""
    log_days = local_days(log)
    days = sorted(local_days(readings))
    exchanged = [exchange_day_and_year(day) for day in days]
    if log_days & set(days) or not set(exchanged) <= log_days:
        return readings
    old_starts, new_starts = np.array([days, exchanged], float)
    day = np.searchsorted(old_starts, readings.time + readings.utc_offset, "right") - 1
    first_days = format_times(np.array([old_starts[0], new_starts[0]]))
    imported, taken = (text.partition("T")[0] for text in first_days)
    warnings.append(
        tr(
            "The readings are dated {imported}, which was taken as {taken} to match {log}: a "
            "two-digit year seems to have been read as the day. To correct the time column too, "
            "import the field book again with DATE_ORDER.",
            imported=imported,
            taken=taken,
            log=name,
        )
    )
    return replace(readings, time=readings.time + (new_starts - old_starts)[day])


def _in_one_zone(
    log: TimeSeries, readings: TimeSeries, name: str, warnings: list[str]
) -> tuple[TimeSeries, TimeSeries]:
    """Put both series on the crew's clock, so that a day's work falls in one day.

    If only one of them has a zone, the other is taken to share it, unless it clearly is in UTC.
    """
    zone = readings.zone or log.zone
    if zone is None:
        return log, readings
    if readings.zone and log.zone and not zone.offset:
        zone = log.zone
    local_log = replace(log, time=log.time + zone.offset)
    local_readings = replace(readings, time=readings.time + zone.offset)
    if readings.zone and log.zone:
        return local_log, local_readings

    same_zone = (local_log, readings) if log.zone else (log, local_readings)
    spanned_if_same_zone = _share_spanned(*same_zone)
    spanned_if_utc = _share_spanned(log, readings)
    is_utc = not zone.offset or spanned_if_same_zone < _FAR_FEWER * spanned_if_utc
    if log.zone and spanned_if_utc == 1 and spanned_if_same_zone < _NEARLY_ALL:
        is_utc = True
    could_be_utc = log.zone and not zone.named and spanned_if_utc >= spanned_if_same_zone
    if is_utc or could_be_utc:
        warnings.append(
            tr(
                "Of the readings and {log}, only one gives a time zone (UTC{zone}). The times of "
                "the other were taken as UTC{taken}. To be sure, give its zone in the heading of "
                "its time column, as in “Time (UTC+12)”.",
                log=name,
                zone=zone.suffix if zone.offset else "",
                taken="" if is_utc else zone.suffix,
            )
        )
    return (local_log, local_readings) if is_utc else same_zone


def _share_spanned(log: TimeSeries, readings: TimeSeries) -> float:
    """Return the share of the readings that lie between two entries under half a day apart."""
    log_time = log.time
    time = readings.time[np.isfinite(readings.time)]
    if not (log.is_dated and readings.is_dated):
        log_time, time = log_time % DAY, time % DAY
    log_time = np.sort(log_time)
    before = log_time[np.maximum(np.searchsorted(log_time, time, "right") - 1, 0)]
    after = log_time[np.minimum(np.searchsorted(log_time, time), len(log_time) - 1)]
    return float(np.mean((before <= time) & (time <= after) & (after - before < DAY / 2)))

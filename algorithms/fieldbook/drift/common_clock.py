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
from .logs import TimeSeries, local_days

#: Times with no zone are taken as UTC if the log then spans twice as many readings. Less could
#: be the chance of a check that was made late.
_FAR_FEWER = 0.5
#: Layers of earlier releases hold UTC with no zone. Readings are taken as such if the log then
#: spans them all, and otherwise less than this share.
_NEARLY_ALL = 0.9
#: Readings that begin later than this after zero, in seconds, look like times of day.
_EARLY_MORNING = 5 * 3600


def on_one_clock(
    log: TimeSeries, readings: TimeSeries, name: str, warnings: list[str]
) -> tuple[TimeSeries, TimeSeries, bool]:
    """Make the times of a log and of the readings comparable.

    Parameters
    ----------
    log, readings
        The two series.
    name
        What messages call the log.
    warnings
        Each assumption that could be wrong is appended to this list.

    Returns
    -------
    log, readings : Log
        The series, with times on the crew's clock.
    by_line : bool
        Whether the names of their lines pair them up.
    """
    if not np.isfinite(readings.time).any():
        raise InputError(tr("The readings have no times. Choose their field with TIME_FIELD."))
    if not (log.time % DAY).any() and len(set(log.time.tolist())) < len(log.time):
        raise InputError(tr("The log has dates but no times of day. Head their column “Time”."))
    log = _from_one_origin(log, readings, name, warnings)
    if log.is_dated and readings.is_dated:
        readings = _on_days_of_log(log, readings, name, warnings)
    if log.start != 0:
        log, readings = _in_one_zone(log, readings, name, warnings)
    lines, logged = set(readings.line.tolist()), set(log.line.tolist()) - {""}
    if log.is_dated and readings.is_dated:
        return log, readings, lines <= logged
    if log.start == 0 and not (
        starts_new_day(log.time).any() or starts_new_day(readings.time).any()
    ):
        return log, readings, bool(lines & logged)
    clocks = [replace(series, time=series.time % DAY) for series in (log, readings)]
    if lines & logged:
        return clocks[0], clocks[1], True
    days = matching_days(log, readings, name, warnings)
    log, readings = (replace(s, time=s.time + DAY * day) for s, day in zip(clocks, days))
    return log, readings, False


def _from_one_origin(
    log: TimeSeries, readings: TimeSeries, name: str, warnings: list[str]
) -> TimeSeries:
    """Check that elapsed times are not compared with times of day."""
    first = readings.time[np.isfinite(readings.time)][0]
    looks_elapsed = not readings.zone and first < ELAPSED_START
    if log.start == 0 and readings.is_dated:
        raise InputError(
            tr(
                "The times of {log} are elapsed from an unknown start, and the readings have "
                "dates. Add a line such as “Start: 2024-05-14 07:00” above its headings.",
                log=name,
            )
        )
    if log.start and looks_elapsed:
        log = replace(log, time=log.time - log.start, zone=None, start=0.0)
        in_doubt = True
    elif log.start == 0:
        in_doubt = first > log.time.min() + _EARLY_MORNING
    else:
        in_doubt = False
        if looks_elapsed and log.is_dated:
            warnings.append(
                tr(
                    "The readings have no date and begin just after 00:00, which was taken as "
                    "midnight in {log}. If their times are elapsed, add a line such as “Start: "
                    "2024-05-14 07:00” above the headings of the book, and import it again.",
                    log=name,
                )
            )
    if in_doubt:
        warnings.append(
            tr(
                "The times of {log} are elapsed, and those of the readings were taken to count "
                "from the same start. If they do not, add a line such as “Start: 2024-05-14 "
                "07:00” above the headings of each file whose times are elapsed.",
                log=name,
            )
        )
    return log


def _on_days_of_log(
    log: TimeSeries, readings: TimeSeries, name: str, warnings: list[str]
) -> TimeSeries:
    """Mend a book's 24/05/14 that was imported as 24 May 2014, if the log is of 14 May 2024."""
    logged = local_days(log)
    days = sorted(local_days(readings))
    exchanged = [exchange_day_and_year(day) for day in days]
    if logged & set(days) or not set(exchanged) <= logged:
        return readings
    starts = np.array([days, exchanged], float)
    local = readings.time + (readings.zone.offset if readings.zone else 0)
    day = np.searchsorted(starts[0], local, "right") - 1
    imported, taken = (text[:10] for text in format_times(starts[:, 0]))
    warnings.append(
        tr(
            "The readings are dated {imported}, which was taken as {taken} to match {log}: a "
            "two-digit year seems to have been read as the day. To correct the time field too, "
            "import the book again with DATE_ORDER.",
            imported=imported,
            taken=taken,
            log=name,
        )
    )
    return replace(readings, time=readings.time + (starts[1] - starts[0])[day])


def _in_one_zone(
    log: TimeSeries, readings: TimeSeries, name: str, warnings: list[str]
) -> tuple[TimeSeries, TimeSeries]:
    """Both on the crew's clock, so that a day's work falls in one day.

    If only one of them has a zone, the other is taken to share it, unless it clearly is in UTC.
    """
    zone = readings.zone or log.zone
    if zone is None:
        return log, readings
    if readings.zone and log.zone and not zone.offset:
        zone = log.zone
    in_zone = [replace(s, time=s.time + zone.offset) for s in (log, readings)]
    if readings.zone and log.zone:
        return in_zone[0], in_zone[1]
    shared = (in_zone[0], readings) if log.zone else (log, in_zone[1])
    if_shared, if_utc = _share_spanned(*shared), _share_spanned(log, readings)
    is_utc = not zone.offset or if_shared < _FAR_FEWER * if_utc
    if log.zone and if_utc == 1 and if_shared < _NEARLY_ALL:
        is_utc = True
    could_be_utc = log.zone and not zone.named and if_utc >= if_shared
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
    return (in_zone[0], in_zone[1]) if is_utc else shared


def _share_spanned(log: TimeSeries, readings: TimeSeries) -> float:
    """The share of the readings that lie between the first and the last entry of a day."""
    dated = log.is_dated and readings.is_dated
    logged, read = (s.time if dated else s.time % DAY for s in (log, readings))
    logged, read = np.sort(logged), read[np.isfinite(read)]
    before = logged[np.maximum(np.searchsorted(logged, read, "right") - 1, 0)]
    after = logged[np.minimum(np.searchsorted(logged, read), len(logged) - 1)]
    return float(np.mean((before <= read) & (read <= after) & (after - before < DAY / 2)))

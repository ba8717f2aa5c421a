"""Dates and times in their usual spellings, as seconds.

A time with a date counts from 1970. A time without one counts from midnight, so it is smaller
than `DATED`. A time zone, where one is written, is converted to UTC.
"""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ...numerics.arrays import Array
from ..vocabulary import mentions, plain, words
from .dates import DATED, DAY, DateOrder, parse_dates
from .numbers import is_missing
from .time_zones import Zone, named_zone

#: The day from which spreadsheets count, in days from 1970.
SPREADSHEET_EPOCH = -25_569
_CLOCK = re.compile(
    r"(?:^|(?<=[ t,_]))(\d{1,2}) ?"
    r"(?:[:h] ?(\d\d)(?:(?:[:m]|min) ?(\d\d(?:[.,]\d+)?)s?| ?m(?:i?n)?)?|h)"
    r" ?(?:([ap])\.? ?m\.?)? ?\(?([^\W\d]{1,4})?\.?\)? ?(?:([+-])(\d\d?):?(\d\d)?)?$"
)
_KOREAN = str.maketrans("년월일시분초", "年月日時分秒")
_ISO = r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?"
#: A date and a time with no colons: 20240514090000, 20240514T0900 or 2024-05-14 090000.
_PACKED = re.compile(
    r"^((?:19|20)\d{6}|\d{6}(?=[ t_])|\d+[-/.]\d\d?[-/.]\d+(?=[ t_]))[ t_-]?"
    r"([01]\d|2[0-4])([0-5]\d)([0-5]\d(?:\.\d+)?)?(?![\d:])"
)
#: An ISO 8601 duration, as in PT30H15M00S.
_DURATION = re.compile(r"P(?:(\d+)D)?T(?=\d)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?")
#: A quick test that spares most cells the search for a zone.
_MAY_HAVE_ZONE = re.compile(r"(?i)(?:[^\W\d](?<![ap]m)\.?\)?|[+-]\d\d?:?\d*)$")
#: The date that programs put before a time of day that has none.
_NO_DATE = re.compile(r"1899\D12\D3[01]|(?:190[04]|1970)\D0?1\D0?[01]|(?:30\D12|12\D30)\D1899")

# A clock that never shows 13:00 may be a 12-hour clock. These limits, in hours, are empirical.
#: It has passed noon if it goes back by over this much, from a morning hour to an afternoon hour.
_MIN_STEP_BACK = 3
_EARLIEST_MORNING = 7
_LATEST_AFTERNOON = 5.99
#: The afternoon goes on while the pauses are shorter than this.
_MAX_AFTERNOON_PAUSE = 3.5
#: This many distinct cells are searched for AM and PM.
_CELLS_FOR_AM_PM = 5000


class _Cell(NamedTuple):
    """The parts of one cell of a time column."""

    #: The text that should be a date.
    date: str
    #: The seconds since midnight on the cell's own clock.
    clock: float | None = None
    zone: Zone | None = None


def zone_of(cells: Sequence[str]) -> Zone | None:
    """Find the first time zone that is written after a time.

    Parameters
    ----------
    cells : sequence of str
        A column of times.

    Returns
    -------
    Zone or None

    Examples
    --------
    >>> zone_of(["08:00 WIB", "09:00"]).suffix
    '+07:00'
    """
    endings = set(filter(_MAY_HAVE_ZONE.search, {cell[-6:] for cell in cells}))
    if not endings:
        return None
    zones = (_parse_cell(cell).zone for cell in dict.fromkeys(cells) if cell[-6:] in endings)
    return next(filter(None, zones), None)


def parse_times(
    cells: Sequence[str],
    order: DateOrder = DateOrder.DETECT,
    setting: str = "DATE_ORDER",
    expected: Collection[float] = (),
) -> tuple[Array, list[int]]:
    """Read a column of dates and times. A time with no date or zone takes the last one above it.

    Parameters
    ----------
    cells : sequence of str
        The column.
    order : DateOrder
        The order of day, month and year.
    setting : str
        The parameter that the error names if nothing tells that order.
    expected : collection of float
        The starts of the days on which the times are likely to fall, in seconds from 1970. They
        can tell the order.

    Returns
    -------
    seconds : ndarray, shape (rows,)
        Seconds from 1970, or from midnight if there is no date, and NaN where there is no time.
    bad : list of int
        The positions of the cells that are not times.

    Examples
    --------
    >>> seconds, bad = parse_times(["8h15", "1:30 PM", "lunch"])
    >>> (seconds / 3600).tolist(), bad
    ([8.25, 13.5, nan], [2])
    """
    zone = zone_of(cells)
    ending = zone.suffix if zone else ""
    # numpy reads a column that is all ISO 8601 at once.
    if all(map(re.compile(_ISO + re.escape(ending)).fullmatch, cells)):
        with suppress(ValueError):
            stamps = np.array([cell.removesuffix(ending) for cell in cells], "datetime64[ms]")
            local = stamps.astype(np.int64) / 1000
            return local + _closing_midnights(local) - (zone.offset if zone else 0), []
    split = {cell: _parse_cell(cell) for cell in set(cells)}
    days = parse_dates({cell.date for cell in split.values()} - {""}, order, setting, expected)
    local = np.full(len(cells), np.nan)
    offset = np.zeros(len(cells))
    has_clock = np.zeros(len(cells), bool)
    bad = []
    today = 0.0
    for row, cell in enumerate(cells):
        date, clock, cell_zone = split[cell]
        day = days[date] if date else today
        zone = cell_zone or zone
        if day is None:
            bad.append(row)
        elif date or clock is not None:
            today = day
            local[row] = day + (clock or 0.0)
            offset[row] = zone.offset if zone else 0.0
            has_clock[row] = clock is not None
    halves = " ".join(list(split)[:_CELLS_FOR_AM_PM])
    if not (re.search(r"(?i)\d ?[ap]\.? ?m", halves) or mentions(halves, "morning", "afternoon")):
        local += _afternoons(local)
    local[has_clock] += _closing_midnights(local[has_clock])
    return local - offset, bad


def format_times(seconds: Array, zone: Zone | None = None) -> list[str]:
    """Write times as ISO 8601 text.

    Parameters
    ----------
    seconds : ndarray, shape (rows,)
        Times as `parse_times` returns them.
    zone : Zone, optional
        The zone on whose clock they are written. Its offset is added to each text.

    Returns
    -------
    list of str
        A time with no date has none in its text, and NaN gives "". An elapsed time of over a day
        is written as a duration.

    Examples
    --------
    >>> format_times(np.array([30_600, 1_715_677_200, np.nan]))
    ['08:30:00', '2024-05-14T09:00:00', '']
    """
    if zone:
        ending = zone.suffix
        texts = format_times(seconds + zone.offset)
        return [text + ending if ":" in text else text for text in texts]
    known = np.isfinite(seconds)
    stamps = np.rint(np.where(known, seconds, 0) * 1000).astype("datetime64[ms]")
    whole = not (stamps.astype(np.int64) % 1000).any()
    texts = np.datetime_as_string(stamps, "s" if whole else "ms").tolist()
    for row in np.flatnonzero(seconds < DATED).tolist():
        texts[row] = texts[row].partition("T")[2]
    for row in np.flatnonzero(~known).tolist():
        texts[row] = ""
    for row in np.flatnonzero((seconds > DAY) & (seconds < DATED)).tolist():
        minutes, rest = divmod(round(seconds[row], 3), 60)
        texts[row] = f"PT{minutes // 60:.0f}H{minutes % 60:02.0f}M{rest:02g}S"
    return texts


def parse_duration(cell: str) -> float | None:
    """Read an ISO 8601 duration.

    Parameters
    ----------
    cell
        A text such as PT30H15M00S.

    Returns
    -------
    float or None
        The seconds, or None if the text is not a duration.
    """
    match = _DURATION.fullmatch(cell)
    if not match:
        return None
    return sum(float(part) * size for part, size in zip(match.groups("0"), (DAY, 3600, 60, 1)))


def on_date(date: str, time: str) -> str:
    """Join the cells of a date column and a time column.

    Parameters
    ----------
    date
        The date. A time of day that follows it is dropped.
    time
        The time. If it has a date of its own, that one is kept.

    Returns
    -------
    str
        A text that `parse_times` reads.
    """
    if (duration := parse_duration(time)) is not None:
        time = format_times(np.array([duration % DAY]))[0]
    if len(time) > len("00:00:00.000"):
        if _parse_cell(time).date:
            return time
        time = re.sub(rf"^(?:{_NO_DATE.pattern})[ T]", "", time)
    if ":" in date and time:
        date = _parse_cell(date).date
    return f"{date} {time}".strip()


def is_clock(cell: str) -> bool:
    """Tell whether a cell can only be a time of day. A bare 9.10 might be anything."""
    return not re.fullmatch(r"[\d.,]+|\d+ ?h", cell) and _parse_cell(cell).clock is not None


def _closing_midnights(seconds: Array) -> Array:
    """Return a day to add to each 0:00 that follows the afternoon of its date, and means 24:00."""
    if np.sign(np.diff(seconds)).sum() < 0:
        return _closing_midnights(seconds[::-1])[::-1]
    day, clock = np.divmod(seconds, DAY)
    added = np.zeros(len(seconds))
    follows_noon = (clock[1:] == 0) & (day[1:] == day[:-1]) & (clock[:-1] >= DAY / 2)
    # If the same date goes on after it, the midnight may be the start of a second series.
    is_last = np.r_[day[2:] > day[1:-1], True][: len(follows_noon)]
    added[1:] = np.where(follows_noon & is_last & (seconds[1:] > DATED), DAY, 0)
    return added


def _afternoons(seconds: Array) -> Array:
    """Return twelve hours to add to each time after noon on a clock that never shows 13:00."""
    added = np.zeros(len(seconds))
    known = np.flatnonzero(np.isfinite(seconds))
    day, clock = np.divmod(seconds[known], DAY)
    hour = clock / 3600
    if not len(known) or hour.max() >= 13:
        return added
    is_afternoon = False
    for n in range(1, len(known)):
        before, now = hour[n - 1], hour[n]
        passes_noon = (
            before >= _EARLIEST_MORNING
            and 1 <= now < _LATEST_AFTERNOON
            and before - now > _MIN_STEP_BACK
        )
        goes_on = is_afternoon and before <= now < before + _MAX_AFTERNOON_PAUSE
        is_afternoon = day[n] == day[n - 1] and (passes_noon or goes_on)
        if is_afternoon:
            added[known[n]] = 12 * 3600
    return added


def _normalise(cell: str) -> str:
    """Rewrite a cell in lower case, with its time in the form hour:minute that `_CLOCK` reads."""
    written = cell if cell.isascii() else cell.translate(_KOREAN)
    text = re.sub("[年月] ?", "-", " ".join(plain(written).split()))
    text = re.sub("分|秒", "", re.sub(r"[時时]|分(?=\d)", ":", re.sub("日 ?", " ", text))).strip()
    for half, kind in (("am", "morning"), ("pm", "afternoon")):
        text = re.sub(rf"(?:{'|'.join(words(kind))}) ?(\d\d?:[\d:]+)$", rf"\1 {half}", text)
    text = re.sub(r"^(\d{4}-\d\d-\d\d)[ t_-](\d\d)-(\d\d)-(\d\d)$", r"\1 \2:\3:\4", text)
    text = _PACKED.sub(lambda match: "{} {}:{}:{}".format(*match.groups("00")), text)
    text = re.sub(r"^(?:kl|ore|pukul|jam|godz)\.? ", "", text)
    text = re.sub(r"(^| )([01]\d|2[0-3]):?([0-5]\d) ?(?:h|hrs?\.?|hours)$", r"\1\2:\3", text)
    text = re.sub(r"(?<= )(\d{1,2})\.(\d\d)\.(\d\d)$", r"\1:\2:\3", text)
    return re.sub(r"(^|\d{4} |[-/.]\d\d? )(\d\d?)\.([0-5]\d)(?=$| [^\W\d]{1,4}$)", r"\1\2:\3", text)


def _zone(name: str | None, sign: str | None, hours: str, minutes: str | None) -> Zone | None:
    if sign:
        return Zone(int(sign + "1") * (3600 * int(hours) + 60 * int(minutes or 0)), False)
    return named_zone(name or "")


def _parse_cell(cell: str) -> _Cell:
    """Split a cell into the text of its date, its time of day and its zone."""
    if is_missing(cell):
        return _Cell("")
    if re.fullmatch(r"4\d{4}[.,]\d+", cell):
        # A spreadsheet's day number, from 2009 to 2036.
        day, seconds = divmod(round(float(cell.replace(",", ".")) * DAY), DAY)
        return _Cell(str(dt.date(1899, 12, 30) + dt.timedelta(day)), seconds)
    if (duration := parse_duration(cell)) is not None:
        return _Cell("", duration)
    text = _normalise(cell)
    match = _CLOCK.search(text)
    if not match:
        return _Cell(text)
    hour, minute, second, half, *written = match.groups()
    hours, minutes, seconds = int(hour), int(minute or 0), float((second or "0").replace(",", "."))
    if hours > (12 if half else 24) or minutes > 59 or seconds >= 61:
        return _Cell(text)
    if half:
        hours = hours % 12 + (12 if half == "p" else 0)
    date = re.sub(r"(?<=\d)t$", "", text[: match.start()]).strip(" ,_")
    if _NO_DATE.fullmatch(date):
        date = ""
    return _Cell(date, 3600 * hours + 60 * minutes + seconds, _zone(*written))

"""Dates and times in their usual spellings, as seconds.

A time with a date counts from 1970. A time without one counts from midnight, so it is smaller
than `DATED`. A time zone, where one is written, is converted to UTC.
"""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Sequence
from enum import IntEnum

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..language import tr
from .headings import plain
from .numbers import is_missing

DAY = 86_400.0
DATED = 200 * DAY
_EPOCH = dt.date(1970, 1, 1).toordinal()
#: The starts of month names in English, French, Spanish, Italian and German.
_MONTHS = [
    "jan ene gen",
    "feb fev",
    "mar mae mrz",
    "apr avr abr",
    "may mai mag",
    "jun juin giu",
    "jul juil lug",
    "aug aou ago",
    "sep set",
    "oct ott okt",
    "nov",
    "dec dic dez",
]
_WEEKDAY = re.compile(r"^[a-z]{2,10}\.?,? (?=.*[a-z]{3})|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ")
_CLOCK = re.compile(
    r"(?:^|(?<=[ t,_]))(\d{1,2}) ?(?:[:h] ?(\d\d)(?:[:m] ?(\d\d(?:[.,]\d+)?)s?)?|h)"
    r" ?(?:([ap])\.? ?m\.?)? ?(?:uhr|z|utc|gmt)? ?(?:([+-])(\d\d):?(\d\d)?)?$"
)
_ISO = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?")


class DateOrder(IntEnum):
    DETECT = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2


def parse_times(
    cells: Sequence[str], order: DateOrder = DateOrder.DETECT, setting: str = "DATE_ORDER"
) -> tuple[Array, list[int]]:
    """Seconds, NaN where missing, and the positions of the cells that are not times.

    A time without a date takes the last date above it. `setting` is named in the error that is
    raised when nothing tells whether the day or the month comes first.
    """
    if all(map(_ISO.fullmatch, cells)):
        try:
            return np.array(cells, "datetime64[ms]").astype(np.int64) / 1000, []
        except ValueError:
            pass
    split = {cell: _split(cell) for cell in set(cells)}
    days = _days({date for date, _ in split.values() if date}, order, setting)
    result, bad, today = np.full(len(cells), np.nan), [], 0.0
    for row, cell in enumerate(cells):
        date, clock = split[cell]
        day = days[date] if date else today
        if day is None:
            bad.append(row)
        elif date or clock is not None:
            today, result[row] = day, day + (clock or 0.0)
    return result, bad


def format_times(seconds: Array) -> list[str]:
    """ISO 8601 text, with no date for a time that has none, and "" for NaN."""
    known = np.isfinite(seconds)
    stamps = np.rint(np.where(known, seconds, 0) * 1000).astype("datetime64[ms]")
    whole = not (stamps.astype(np.int64) % 1000).any()
    texts = np.datetime_as_string(stamps, "s" if whole else "ms").tolist()
    starts = np.where(known, np.where(seconds < DATED, 11, 0), 99).tolist()
    return [text[start:] for text, start in zip(texts, starts)]


def _split(cell: str) -> tuple[str, float | None]:
    """The text that should be a date, and the seconds since midnight."""
    if is_missing(cell):
        return "", None
    if re.fullmatch(r"4\d{4}[.,]\d+", cell):
        # A spreadsheet's day number, from 2009 to 2036.
        day, seconds = divmod(round(float(cell.replace(",", ".")) * DAY), DAY)
        return str(dt.date(1899, 12, 30) + dt.timedelta(day)), seconds
    text = " ".join(plain(cell).split())
    text = re.sub(r"(?<= )(\d{1,2})\.(\d\d)\.(\d\d)$", r"\1:\2:\3", text)
    found = _CLOCK.search(text)
    if not found:
        return text, None
    hour, minute, second, half, sign, zone_hour, zone_minute = found.groups()
    hours, minutes, seconds = int(hour), int(minute or 0), float((second or "0").replace(",", "."))
    if hours > (12 if half else 24) or minutes > 59 or seconds >= 61:
        return text, None
    if half:
        hours = hours % 12 + 12 * (half == "p")
    if sign:
        minutes -= int(sign + "1") * (60 * int(zone_hour) + int(zone_minute or 0))
    date = re.sub(r"(?<=\d)t$", "", text[: found.start()]).strip(" ,_")
    return date, 3600 * hours + 60 * minutes + seconds


def _days(dates: set[str], order: DateOrder, setting: str) -> dict[str, float | None]:
    day_first, month_first = (
        {date: _day(date, first) for date in dates} for first in (True, False)
    )
    if order != DateOrder.DETECT:
        return day_first if order == DateOrder.DAY_FIRST else month_first
    failures = [list(days.values()).count(None) for days in (day_first, month_first)]
    unsure = sorted(date for date in dates if day_first[date] != month_first[date])
    # Nobody who puts the month first writes dots between the numbers.
    if unsure and failures[0] == failures[1] and not all("." in date for date in unsure):
        raise InputError(
            tr(
                "The date “{date}” could have the day or the month first, and no other date "
                "tells which. Say which with {setting}, or write dates as year-month-day.",
                date=unsure[0],
                setting=setting,
            )
        )
    return day_first if failures[0] <= failures[1] else month_first


def _day(date: str, day_first: bool) -> float | None:
    """The seconds at the start of a date, or None if it is not one."""
    if not re.match(r"[a-z]+\.? \d+(st|nd|rd|th)?,? \d+$", date):
        date = _WEEKDAY.sub("", date)
    date = re.sub(r"(?<=\d)(st|nd|rd|th|er)\b|\b(de|of)\b", "", date)
    if re.fullmatch(r"(19|20)\d{6}", date):
        date = f"{date[:4]}-{date[4:6]}-{date[6:]}"
    numbers, words = re.findall(r"\d+", date), re.findall(r"[a-z]+", date)
    named = [
        n
        for n, starts in enumerate(_MONTHS, 1)
        for w in words
        if w.startswith(tuple(starts.split()))
    ]
    if len(numbers) == 2 and len(named) == len(words) == 1:
        day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
        month = str(named[0])
    elif len(numbers) != 3 or words:
        return None
    elif len(numbers[0]) == 4:
        year, month, day = numbers
    else:
        day, month, year = numbers if day_first else (numbers[1], numbers[0], numbers[2])
    try:
        full = int(year) if len(year) == 4 else int(year) + (2000 if int(year) < 70 else 1900)
        days = dt.date(full, int(month), int(day)).toordinal() - _EPOCH
    except (ValueError, OverflowError):
        return None
    return DAY * days if len(year) in (2, 4) and DAY * days > DATED else None

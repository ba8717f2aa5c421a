"""Dates and times in their usual spellings, as seconds.

A time with a date counts from 1970. A time without one counts from midnight, so it is smaller
than `DATED`. A time zone, where one is written, is converted to UTC.
"""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..language import tr
from .numbers import is_missing
from .vocabulary import labelled, mentions, plain, words

DAY = 86_400.0
DATED = 200 * DAY
_EPOCH = dt.date(1970, 1, 1).toordinal()
#: The day from which spreadsheets count, in days from 1970.
SPREADSHEET_EPOCH = -25_569
_WEEKDAY = re.compile(r"^[a-z]{2,10}\.?,? (?=.*[a-z]{3})|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ")
_CLOCK = re.compile(
    r"(?:^|(?<=[ t,_]))(\d{1,2}) ?"
    r"(?:[:h] ?(\d\d)(?:(?:[:m]|min) ?(\d\d(?:[.,]\d+)?)s?| ?m(?:i?n)?)?|h)"
    r" ?(?:([ap])\.? ?m\.?)? ?\(?([^\W\d]{1,4})?\.?\)? ?(?:([+-])(\d\d?):?(\d\d)?)?$"
)
_KOREAN = str.maketrans("년월일시분초", "年月日時分秒")
_ISO = re.compile(r"\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?")


class DateOrder(IntEnum):
    DETECT = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2


class Zone(NamedTuple):
    #: Seconds ahead of UTC.
    offset: float
    #: Whether it is written as a name such as WIB, and so is the crew's own.
    named: bool


def zone_of(cells: Sequence[str]) -> Zone | None:
    """The zone of the first time, if one is written."""
    found = _CLOCK.search(_tidied(next((cell for cell in cells if not is_missing(cell)), "")))
    return _zone(*found.groups()[4:]) if found else None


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
    halves = " ".join(list(split)[:5000])
    if not (re.search(r"(?i)\d ?[ap]\.? ?m", halves) or mentions(halves, "morning", "afternoon")):
        zone = zone_of(cells)
        result += _afternoons(result + (zone.offset if zone else 0))
    return result, bad


def format_times(seconds: Array, zone: Zone | None = None) -> list[str]:
    """ISO 8601 text, with no date for a time that has none, and "" for NaN.

    Times that were written in a named zone stay on its clock, and get its offset.
    """
    if zone and zone.named:
        minutes = int(abs(zone.offset)) // 60
        ending = f"{'-' if zone.offset < 0 else '+'}{minutes // 60:02d}:{minutes % 60:02d}"
        return [text and text + ending for text in format_times(seconds + zone.offset)]
    known = np.isfinite(seconds)
    stamps = np.rint(np.where(known, seconds, 0) * 1000).astype("datetime64[ms]")
    whole = not (stamps.astype(np.int64) % 1000).any()
    texts = np.datetime_as_string(stamps, "s" if whole else "ms").tolist()
    starts = np.where(known, np.where(seconds < DATED, 11, 0), 99).tolist()
    return [text[start:] for text, start in zip(texts, starts)]


def is_clock(cell: str) -> bool:
    """Whether a cell can only be a time of day. A bare 9.10 might be anything."""
    return not re.fullmatch(r"[\d.,]+|\d+ ?h", cell) and _split(cell)[1] is not None


def _afternoons(seconds: Array) -> Array:
    """Twelve hours for the times that follow noon on a clock that never shows 13:00."""
    known, added = np.flatnonzero(np.isfinite(seconds)), np.zeros(len(seconds))
    day, hour = np.divmod(seconds[known], DAY)
    hour, late = hour / 3600, False
    if len(known) and hour.max() < 13:
        for n in range(1, len(known)):
            passes = 1 <= hour[n] < 5.99 and hour[n - 1] >= 7 and hour[n - 1] - hour[n] > 3
            late = day[n] == day[n - 1] and (
                (hour[n - 1] <= hour[n] < hour[n - 1] + 3.5 and late) or passes
            )
            added[known[n]] = 12 * 3600 * late
    return added


def _tidied(cell: str) -> str:
    written = cell if cell.isascii() else cell.translate(_KOREAN)
    text = re.sub("[年月] ?", "-", " ".join(plain(written).split()))
    text = re.sub("分|秒", "", re.sub(r"[時时]|分(?=\d)", ":", re.sub("日 ?", " ", text))).strip()
    for half, kind in (("am", "morning"), ("pm", "afternoon")):
        text = re.sub(rf"(?:{'|'.join(words(kind))}) ?(\d\d?:[\d:]+)$", rf"\1 {half}", text)
    text = re.sub(r"^(?:kl|ore|pukul|jam|godz)\.? ", "", text)
    text = re.sub(r"(^| )([01]\d|2[0-3]):?([0-5]\d) ?(?:h|hrs?\.?|hours)$", r"\1\2:\3", text)
    text = re.sub(r"(?<= )(\d{1,2})\.(\d\d)\.(\d\d)$", r"\1:\2:\3", text)
    return re.sub(r"(^|\d{4} |[-/.]\d\d? )(\d\d?)\.([0-5]\d)(?=$| [^\W\d]{1,4}$)", r"\1\2:\3", text)


def _zone(name: str | None, sign: str | None, hours: str, minutes: str | None) -> Zone | None:
    if sign:
        return Zone(int(sign + "1") * (3600 * int(hours) + 60 * int(minutes or 0)), False)
    if name in ("z", "utc", "gmt"):
        return Zone(0, False)
    known = labelled("zones").get(name or "")
    return Zone(3600 * float(known), True) if known else None


def _split(cell: str) -> tuple[str, float | None]:
    """The text that should be a date, and the seconds since midnight."""
    if is_missing(cell):
        return "", None
    if re.fullmatch(r"4\d{4}[.,]\d+", cell):
        # A spreadsheet's day number, from 2009 to 2036.
        day, seconds = divmod(round(float(cell.replace(",", ".")) * DAY), DAY)
        return str(dt.date(1899, 12, 30) + dt.timedelta(day)), seconds
    text = _tidied(cell)
    found = _CLOCK.search(text)
    if not found:
        return text, None
    hour, minute, second, half, *written = found.groups()
    hours, minutes, seconds = int(hour), int(minute or 0), float((second or "0").replace(",", "."))
    if hours > (12 if half else 24) or minutes > 59 or seconds >= 61:
        return text, None
    if half:
        hours = hours % 12 + 12 * (half == "p")
    if zone := _zone(*written):
        seconds -= zone.offset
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
    numbers, said = re.findall(r"\d+", date), re.findall(r"[^\W\d]+", date)
    named = [n for start, n in labelled("months").items() for w in said if w.startswith(start)]
    if len(numbers) == 2 and len(named) == len(said) == 1:
        day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
        month = str(named[0])
    elif len(numbers) != 3 or said:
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

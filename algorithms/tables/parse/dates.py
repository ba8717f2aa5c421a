"""Calendar dates as text, and the order of their day, month and year."""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Collection
from enum import IntEnum
from typing import Optional

from ...errors import InputError
from ...i18n import tr
from ..vocabulary import word_labels

DAY = 86_400.0
#: A time in seconds has a date if it is larger than this.
DATED = 200 * DAY
_EPOCH = dt.date(1970, 1, 1).toordinal()
_WEEKDAY = re.compile(r"^[a-z]{2,10}\.?,? (?=.*[a-z]{3})|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? ")
#: Dates such as 24/05/14 and 24/05/15 have the year first if they then lie within one field
#: season, and would otherwise lie about a year or more apart.
_SEASON = 100 * DAY
_ABOUT_A_YEAR = 300 * DAY
#: A two-digit year below this is in the 2000s. Times count from 1970, so none is earlier.
CENTURY_PIVOT = 70

#: For each text, the seconds from 1970 to the start of its day, or None if it is not a date.
Days = dict[str, Optional[float]]


class DateOrder(IntEnum):
    """The order of day, month and year in dates that are written in figures.

    Attributes
    ----------
    DETECT
        Automatic: the order is found from the dates.
    DAY_FIRST
        As in 14/05/24.
    MONTH_FIRST
        As in 05/14/24.
    YEAR_FIRST
        As in 24/05/14.
    """

    DETECT = 0
    DAY_FIRST = 1
    MONTH_FIRST = 2
    YEAR_FIRST = 3


def parse_dates(
    dates: Collection[str], order: DateOrder, setting: str, expected: Collection[float] = ()
) -> Days:
    """Read the dates of one column, all in the same order of day, month and year.

    Parameters
    ----------
    dates
        The distinct texts, in lower case.
    order
        The order, or `DateOrder.DETECT` to find it from the dates.
    setting
        The parameter that the error names if the order cannot be found.
    expected
        The starts of days on which the dates are likely to fall, in seconds from 1970. An order
        that alone puts a date on one of them is chosen.

    Returns
    -------
    dict
        The seconds from 1970 to the start of each date, or None for a text that is not a date.
    """
    if order != DateOrder.DETECT:
        return {date: _parse_day(date, order) for date in dates}
    orders = DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST, DateOrder.YEAR_FIRST
    candidates = [{date: _parse_day(date, one) for date in dates} for one in orders]
    day_first, month_first, year_first = candidates
    year_last = min(day_first, month_first, key=_count_unread)
    fitting = [
        days
        for days in candidates
        if _count_unread(days) <= _count_unread(year_last) and set(days.values()) & set(expected)
    ]
    if fitting and all(days == fitting[0] for days in fitting):
        return fitting[0]
    if _has_year_first(year_first, year_last):
        return year_first
    ambiguous = sorted(date for date in dates if day_first[date] != month_first[date])
    # Nobody who puts the month first writes dots between the numbers.
    dotted = all("." in date for date in ambiguous)
    if _count_unread(day_first) == _count_unread(month_first) and not dotted:
        raise InputError(
            tr(
                "The date “{date}” could have the day or the month first, and no other date "
                "tells which. Choose the order in {setting}, or write dates as year-month-day.",
                date=ambiguous[0],
                setting=setting,
            )
        )
    return year_last


def exchange_day_and_year(day: float) -> float | None:
    """Give the other reading of a date with a two-digit year: 2024-05-14 for 2014-05-24.

    Parameters
    ----------
    day
        The start of a day, in seconds from 1970.

    Returns
    -------
    float or None
        The start of the other day, or None if there is no such date.
    """
    date = dt.date.fromordinal(_EPOCH + int(day // DAY))
    return _parse_day(date.strftime("%y/%m/%d"), DateOrder.DAY_FIRST)


def _count_unread(days: Days) -> int:
    return list(days.values()).count(None)


def _span(days: Days) -> float:
    known = [day for day in days.values() if day is not None]
    return max(known, default=0) - min(known, default=0)


def _has_year_first(year_first: Days, year_last: Days) -> bool:
    """Tell whether dates with two-digit years make more sense with the year first."""
    if _count_unread(year_first) > _count_unread(year_last):
        return False
    dates = [date for date, day in year_first.items() if day is not None]
    # No month has more than 31 days, and loggers that write six bare digits start with the year.
    if dates and all(re.match(r"(3[2-9]|[4-9]\d)\D|\d{6}$", date) for date in dates):
        return _span(year_first) < _ABOUT_A_YEAR or _span(year_first) <= _span(year_last)
    return _span(year_first) < _SEASON and _span(year_last) > _ABOUT_A_YEAR


def _with_separators(date: str) -> str:
    """Part the digits of 20240514, 14052024 or 240514."""
    for pattern in (
        r"((?:19|20)\d\d)(0\d|1[0-2])(\d\d)",
        r"(\d\d?)(\d\d)((?:19|20)\d\d)",
        r"(\d\d)(\d\d)(\d\d)",
    ):
        if match := re.fullmatch(pattern, date):
            return "-".join(match.groups())
    return date


def _parse_day(date: str, order: DateOrder) -> float | None:
    """Return the seconds from 1970 to the start of a date, or None if it is not one."""
    if not re.match(r"[a-z]+\.? \d+(st|nd|rd|th)?,? \d+$", date):
        date = _WEEKDAY.sub("", date)
    date = _with_separators(re.sub(r"(?<=\d)(st|nd|rd|th|er)\b|\b(de|of)\b", "", date))
    numbers = re.findall(r"\d+", date)
    date_words = re.findall(r"[^\W\d]+", date)
    named = [
        n for start, n in word_labels("months").items() for w in date_words if w.startswith(start)
    ]
    if len(numbers) < 2:
        return None
    year_first = len(numbers[0]) == 4 or (order == DateOrder.YEAR_FIRST and len(numbers[-1]) < 4)
    if len(numbers) == 2 and len(named) == len(date_words) == 1:
        day, year = numbers[::-1] if year_first else numbers
        month = str(named[0])
    elif len(numbers) != 3 or date_words:
        return None
    elif year_first:
        year, month, day = numbers
    elif order == DateOrder.DAY_FIRST:
        day, month, year = numbers
    elif order == DateOrder.MONTH_FIRST:
        month, day, year = numbers
    else:
        return None
    try:
        full_year = int(year)
        if len(year) != 4:
            full_year += 2000 if full_year < CENTURY_PIVOT else 1900
        days = dt.date(full_year, int(month), int(day)).toordinal() - _EPOCH
    except (ValueError, OverflowError):
        return None
    return DAY * days if len(year) in (2, 4) and DAY * days > DATED else None

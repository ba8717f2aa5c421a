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


class _Cell(NamedTuple):
    #: The text that should be a date.
    date: str
    #: The seconds since midnight on the cell's own clock.
    clock: float | None = None
    zone: Zone | None = None


def zone_of(cells: Sequence[str]) -> Zone | None:
    """The first zone that is written after a time, if there is one."""
    endings = set(filter(_MAY_HAVE_ZONE.search, {cell[-6:] for cell in cells}))
    if not endings:
        return None
    zones = (_split(cell).zone for cell in dict.fromkeys(cells) if cell[-6:] in endings)
    return next(filter(None, zones), None)


def parse_times(
    cells: Sequence[str],
    order: DateOrder = DateOrder.DETECT,
    setting: str = "DATE_ORDER",
    expected: Collection[float] = (),
) -> tuple[Array, list[int]]:
    """Seconds, NaN where missing, and the positions of the cells that are not times.

    A time without a date or a zone takes the last one above it. `setting` is named in the error
    that is raised when nothing tells whether the day or the month comes first. The `expected`
    days, in seconds from 1970, can tell it.
    """
    zone = zone_of(cells)
    ending = zone.suffix if zone else ""
    if all(map(re.compile(_ISO + re.escape(ending)).fullmatch, cells)):
        with suppress(ValueError):
            stamps = np.array([cell.removesuffix(ending) for cell in cells], "datetime64[ms]")
            local = stamps.astype(np.int64) / 1000
            return local + _closing_midnights(local) - (zone.offset if zone else 0), []
    split = {cell: _split(cell) for cell in set(cells)}
    days = parse_dates({cell.date for cell in split.values()} - {""}, order, setting, expected)
    local, offset = np.full(len(cells), np.nan), np.zeros(len(cells))
    has_clock = np.zeros(len(cells), bool)
    bad, today = [], 0.0
    for row, cell in enumerate(cells):
        date, clock, own_zone = split[cell]
        day = days[date] if date else today
        zone = own_zone or zone
        if day is None:
            bad.append(row)
        elif date or clock is not None:
            today = day
            local[row] = day + (clock or 0.0)
            offset[row] = zone.offset if zone else 0.0
            has_clock[row] = clock is not None
    halves = " ".join(list(split)[:5000])
    if not (re.search(r"(?i)\d ?[ap]\.? ?m", halves) or mentions(halves, "morning", "afternoon")):
        local += _afternoons(local)
    local[has_clock] += _closing_midnights(local[has_clock])
    return local - offset, bad


def format_times(seconds: Array, zone: Zone | None = None) -> list[str]:
    """ISO 8601 text, with no date for a time that has none, and "" for NaN.

    Times that were written in a zone stay on its clock, and get its offset. An elapsed time of a
    day or more is written as a duration.
    """
    if zone:
        ending = zone.suffix
        texts = format_times(seconds + zone.offset)
        return [text + ending if ":" in text else text for text in texts]
    known = np.isfinite(seconds)
    stamps = np.rint(np.where(known, seconds, 0) * 1000).astype("datetime64[ms]")
    whole = not (stamps.astype(np.int64) % 1000).any()
    texts = np.datetime_as_string(stamps, "s" if whole else "ms").tolist()
    starts = np.where(known, np.where(seconds < DATED, 11, 0), 99).tolist()
    texts = [text[start:] for text, start in zip(texts, starts)]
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
    found = _DURATION.fullmatch(cell)
    if not found:
        return None
    return sum(float(part) * size for part, size in zip(found.groups("0"), (DAY, 3600, 60, 1)))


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
        if _split(time).date:
            return time
        time = re.sub(rf"^(?:{_NO_DATE.pattern})[ T]", "", time)
    if ":" in date and time:
        date = _split(date).date
    return f"{date} {time}".strip()


def is_clock(cell: str) -> bool:
    """Whether a cell can only be a time of day. A bare 9.10 might be anything."""
    return not re.fullmatch(r"[\d.,]+|\d+ ?h", cell) and _split(cell).clock is not None


def _closing_midnights(seconds: Array) -> Array:
    """A day for each 0:00 that follows the afternoon of its own date, and so stands for 24:00."""
    if np.sign(np.diff(seconds)).sum() < 0:
        return _closing_midnights(seconds[::-1])[::-1]
    day, clock = np.divmod(seconds, DAY)
    added = np.zeros(len(seconds))
    follows_noon = (clock[1:] == 0) & (day[1:] == day[:-1]) & (clock[:-1] >= DAY / 2)
    # If the same date goes on after it, the midnight may be the start of a second series.
    is_last = np.r_[day[2:] > day[1:-1], True][: len(follows_noon)]
    added[1:] = DAY * (follows_noon & is_last & (seconds[1:] > DATED))
    return added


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
    text = re.sub(r"^(\d{4}-\d\d-\d\d)[ t_-](\d\d)-(\d\d)-(\d\d)$", r"\1 \2:\3:\4", text)
    text = _PACKED.sub(lambda found: "{} {}:{}:{}".format(*found.groups("00")), text)
    text = re.sub(r"^(?:kl|ore|pukul|jam|godz)\.? ", "", text)
    text = re.sub(r"(^| )([01]\d|2[0-3]):?([0-5]\d) ?(?:h|hrs?\.?|hours)$", r"\1\2:\3", text)
    text = re.sub(r"(?<= )(\d{1,2})\.(\d\d)\.(\d\d)$", r"\1:\2:\3", text)
    return re.sub(r"(^|\d{4} |[-/.]\d\d? )(\d\d?)\.([0-5]\d)(?=$| [^\W\d]{1,4}$)", r"\1\2:\3", text)


def _zone(name: str | None, sign: str | None, hours: str, minutes: str | None) -> Zone | None:
    if sign:
        return Zone(int(sign + "1") * (3600 * int(hours) + 60 * int(minutes or 0)), False)
    return named_zone(name or "")


def _split(cell: str) -> _Cell:
    if is_missing(cell):
        return _Cell("")
    if re.fullmatch(r"4\d{4}[.,]\d+", cell):
        # A spreadsheet's day number, from 2009 to 2036.
        day, seconds = divmod(round(float(cell.replace(",", ".")) * DAY), DAY)
        return _Cell(str(dt.date(1899, 12, 30) + dt.timedelta(day)), seconds)
    if (duration := parse_duration(cell)) is not None:
        return _Cell("", duration)
    text = _tidied(cell)
    found = _CLOCK.search(text)
    if not found:
        return _Cell(text)
    hour, minute, second, half, *written = found.groups()
    hours, minutes, seconds = int(hour), int(minute or 0), float((second or "0").replace(",", "."))
    if hours > (12 if half else 24) or minutes > 59 or seconds >= 61:
        return _Cell(text)
    if half:
        hours = hours % 12 + 12 * (half == "p")
    date = re.sub(r"(?<=\d)t$", "", text[: found.start()]).strip(" ,_")
    if _NO_DATE.fullmatch(date):
        date = ""
    return _Cell(date, 3600 * hours + 60 * minutes + seconds, _zone(*written))

"""The times of a table, from its columns of dates and times, however they are written."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Callable

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..language import tr
from .headings import SECONDS, factor
from .numbers import is_missing, parse_numbers
from .roles import Roles
from .times import DAY, SPREADSHEET_EPOCH, Zone, is_clock, parse_times, zone_of
from .vocabulary import plain, words

_DATE = re.compile(r"\d{4}[-/.年]\d\d?[-/.月]\d\d?日?|\d\d?(?P<mark>[-/.])\d\d?(?P=mark)\d{4}")


def read_times(sheet: Roles) -> tuple[Array, Zone | None]:
    """Seconds, NaN where there are none, and the time zone if one is written."""
    clock, date = _column(sheet, "time", is_clock), _column(sheet, "date", _DATE.fullmatch)
    column = date if clock is None else clock
    if column is None:
        return np.full(len(sheet), np.nan), None
    cells = _as_clock(sheet.texts(column), sheet.headings[column], column == clock)
    if isinstance(cells, Array):
        return cells, None
    if clock is not None and date is not None:
        days = [re.sub(r"[ T]00:00(:00)?(\.0+)?$", "", day) for day in sheet.columns[date]]
        days = [_day_number(day) for day in days]
        # A column of days that are only counted says no more than the clock does.
        if not all(re.fullmatch(r"\D*\d{0,2}", day) for day in days):
            cells = [c if len(c) > 14 else f"{day} {c}".strip() for day, c in zip(days, cells)]
    seconds, bad = parse_times(cells, sheet.dialect.date_order)
    if len(bad) == sum(not is_missing(cell) for cell in cells) > 0:
        sheet.warnings.append(
            tr(
                "“{column}” holds no clock times such as 2024-02-13 08:05, so it is kept as "
                "an ordinary column.",
                column=sheet.title(column),
            )
        )
        sheet.taken = {k: i for k, i in sheet.taken.items() if i not in (clock, date)}
        return seconds, None
    sheet.refuse(column, bad, tr("a date or a time"), cells)
    if clock is not None:
        seconds[[is_missing(cell) for cell in sheet.columns[clock]]] = np.nan
    known = seconds[np.isfinite(seconds)]
    if len(known) and known.max() < DAY and np.diff(known, prepend=0).min() > -3600:
        seconds += _day_of_title(sheet)
    return seconds, zone_of(cells)


def _day_of_title(sheet: Roles) -> float:
    """From a line such as "Date: 15/04/2024" above the headings; 0 if none is certain."""
    said = [re.search(rf"(\w+)\W{{1,3}}({_DATE.pattern})", title) for title in sheet.titles]
    dates = {found[2] for found in said if found and plain(found[1]) in words("date")}
    with suppress(InputError):
        if len(dates) == 1:
            return float(np.nan_to_num(parse_times([*dates], sheet.dialect.date_order)[0][0]))
    return 0.0


def _column(sheet: Roles, role: str, matches: Callable[[str], object]) -> int | None:
    if sheet.find(role) is None and sheet.is_open(role):
        found = []
        for column in sheet.unknown():
            cells = [cell for cell in sheet.columns[column][:200] if not is_missing(cell)]
            elapsed = role == "time" and re.search(r"[(\[](\w+)", sheet.headings[column])
            counts = elapsed and factor(elapsed[1], SECONDS) and _rises(sheet.sample(column))
            counts = counts or (role == "time" and _is_dotted(sheet, column, cells))
            found += [column] if cells and (all(map(matches, cells)) or counts) else []
        if len(found) == 1:
            sheet.infer(role, found[0], tr("its values are dates or times"))
    return sheet.taken.get(role)


def _is_dotted(sheet: Roles, column: int, cells: list[str]) -> bool:
    """Whether a column with no unit, next to one of dates, holds times such as 9.35."""
    heading, dates = sheet.headings[column], sheet.columns[column - 1][:20]
    if not column or "(" in heading or not any(map(_DATE.fullmatch, dates)):
        return False
    dotted = all(re.fullmatch(r"([01]?\d|2[0-3])\.[0-5]\d", cell) for cell in cells)
    return dotted and _rises(parse_numbers(cells, ".")[0], 2)


def _rises(values: Array, least: int = 4) -> bool:
    steps = np.diff(values[np.isfinite(values)])
    return len(steps) + 1 >= least and bool((steps > 0).mean() > 0.8)


def _as_clock(cells: list[str], heading: str, is_time: bool) -> list[str] | Array:
    """Times that are bare numbers: as clock times, or as seconds if they count from a start."""
    if not re.fullmatch(r"[\d.,]+", next(filter(None, cells), "")):
        return cells
    values, bad = parse_numbers(cells)
    known = values[np.isfinite(values)]
    if bad or not len(known):
        return cells
    if not is_time:
        return [_day_number(cell) for cell in cells]
    unit = (
        None
        if re.search("(?i)h+.?mm", heading)
        else factor(heading.partition(" ")[2] or heading, SECONDS)
    )
    hundredths = np.round(known * 100, 6)
    dotted = (hundredths % 1 == 0).all() and (hundredths % 100 < 60).all() and (known % 1).any()
    if known.min() > 9e8 and known.max() < 4e9:
        return values  # Unix time.
    if unit and not (unit == 3600 and dotted and known.min() >= 1):
        return values * unit
    if 30_000 < known.min() <= known.max() < 60_000 and (known % 1).any():
        return np.round((values + SPREADSHEET_EPOCH) * DAY)
    if known.max() < 1 and (hundredths % 1).any():
        minutes = values * DAY / 60
    elif dotted and known.max() <= 24:
        minutes = 60 * np.floor(values) + np.round(values % 1 * 100)
    elif (
        all(re.fullmatch(r"([01]?\d|2[0-3])[0-5]\d|", cell) for cell in cells)
        and known.min() >= 500
    ):
        minutes = 60 * (values // 100) + values % 100
    else:
        return cells
    whole = np.rint(np.nan_to_num(minutes) * 60).astype(int).tolist()
    texts = (f"{s // 3600}:{s // 60 % 60:02d}:{s % 60:02d}" for s in whole)
    return [text if has else "" for text, has in zip(texts, np.isfinite(values))]


def _day_number(cell: str) -> str:
    """A date that was saved as a spreadsheet's count of days."""
    is_count = re.fullmatch(r"[345]\d{4}([.,]0+)?", cell)
    return str(np.datetime64(int(cell[:5]) + SPREADSHEET_EPOCH, "D")) if is_count else cell

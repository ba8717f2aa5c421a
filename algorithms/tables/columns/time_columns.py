"""The times of a table, from its columns of dates and times, however they are written."""

from __future__ import annotations

import re
from collections.abc import Collection
from contextlib import suppress
from typing import Callable, NamedTuple

import numpy as np

from ...errors import InputError
from ...i18n import format_list, tr
from ...numerics.arrays import Array
from ..headings import heading_role, tokens
from ..parse.dates import DATED, DAY
from ..parse.numbers import is_missing, parse_numbers
from ..parse.numeric_times import Counted, Origin, names_packed_clock, read_numeric_times, time_unit
from ..parse.time_zones import UTC, Zone, names_unknown_zone, stated_zone, unused_zone_titles
from ..parse.times import SPREADSHEET_EPOCH, format_times, is_clock, on_date, parse_times, zone_of
from ..roles import Roles
from ..vocabulary import plain, words
from .time_parts import read_parts

_DATE = re.compile(r"\d{4}[-/.年]\d\d?[-/.月]\d\d?日?|\d\d?(?P<mark>[-/.])\d\d?(?P=mark)\d{4}")
_START = re.compile(r"\b(?:start|begin|launch|debut|inicio|inizio)\w*[^\d]{1,20}(\d.*:\d\d.*)")
#: Work is taken to go on through midnight if the pause there is shorter than this, in seconds.
#: It is short, so that lines which are merely listed out of order are left on their date.
_PAUSE_AT_MIDNIGHT = 3 * 3600
#: A clock with no dates that goes back by this many seconds has started another day.
_NEW_DAY_STEP = 3600
#: The number of rows, from the top, that show whether a column holds times. It is empirical.
_ROWS_FOR_FORMAT = 200
#: A count of time rises in over this share of its steps. The value is empirical.
_MIN_RISING_SHARE = 0.8


class TableTimes(NamedTuple):
    """The times of a table's rows."""

    #: NaN where a row has no time.
    seconds: Array
    zone: Zone | None = None
    #: For elapsed times, the time from which they count: 0 if the table does not give it.
    start: float | None = None


def read_times(sheet: Roles) -> tuple[Array, Zone | None]:
    """Find a table's columns of dates and times, and read them.

    Parameters
    ----------
    sheet : Sheet
        The table. The columns that are used get their roles.

    Returns
    -------
    seconds : ndarray, shape (rows,)
        Seconds from 1970, or from midnight if there is no date, and NaN where there is no time.
        They are in UTC if the table gives a zone.
    zone : Zone or None
        The time zone, if the table gives one.

    Examples
    --------
    >>> seconds, zone = read_times(Sheet("log", ["Time (UTC+2)"], [["08:00"]], np.array([2])))
    >>> (seconds / 3600).tolist(), zone.suffix
    ([6.0], '+02:00')
    """
    times = read_table_times(sheet)
    return times.seconds, times.zone


def read_table_times(
    sheet: Roles, expected: Collection[float] = (), required: bool = False
) -> TableTimes:
    """Find a table's columns of dates and times, and read them.

    Parameters
    ----------
    sheet
        The table. The columns that are used get their roles.
    expected
        The starts of the days on which the times are likely to fall, in seconds from 1970. They
        decide the order of day, month and year where the dates leave it open.
    required
        Whether the table is useless without times. A column that cannot be read is then an error
        and not a warning, and a count of seconds is recognised in as few as two rows.

    Returns
    -------
    TableTimes
        Seconds, in UTC if the table gives a zone.
    """
    dates, cells = read_parts(sheet)
    if cells is None:
        _prefer_clock(sheet)
        _find_column(sheet, "time", is_clock, 2 if required else 4)
    if dates is None:
        _find_column(sheet, "date", _DATE.fullmatch)
    clock, date = sheet.taken.get("time"), sheet.taken.get("date")
    column = date if clock is None else clock
    if column is None:
        return TableTimes(np.full(len(sheet), np.nan))
    headings = [sheet.headings[i] for i in (clock, date) if i is not None]
    zone = stated_zone(headings, [*_constant_columns(sheet), *sheet.titles, *sheet.preamble])
    dates = dates or [_day_number(cell) for cell in sheet.texts(date)]
    if clock is None:
        cells = dates
    elif cells is None:
        if required:
            _refuse_stray_text(sheet, clock)
        heading = sheet.headings[clock]
        read = read_numeric_times(sheet.texts(clock), heading, sheet.dialect.decimal, any(dates))
        if isinstance(read, Counted) and read.origin != Origin.MIDNIGHT:
            return _from_origin(sheet, read, zone, expected, required)
        cells = format_times(read.seconds) if isinstance(read, Counted) else read
    untimed = [is_missing(cell) for cell in cells]
    # A column of days that are only counted says no more than the clock does.
    if clock is not None and not all(re.fullmatch(r"\D*\d{0,2}", day) for day in dates):
        cells = [on_date(day, cell) for day, cell in zip(dates, cells)]
    seconds, bad = parse_times(cells, sheet.dialect.date_order, expected=expected)
    if bad and len(bad) >= untimed.count(False):
        _reject_column(sheet, column, required)
        return TableTimes(np.full(len(seconds), np.nan))
    sheet.refuse(column, bad, tr("a date or a time"), cells)
    seconds[untimed] = np.nan
    written = zone_of(cells)
    # What follows is judged on the table's own clock.
    if written:
        seconds += written.offset
    known = seconds[np.isfinite(seconds)]
    if len(known) and known.max() < DAY and np.diff(known, prepend=0).min() > -_NEW_DAY_STEP:
        seconds += _day_of_title(sheet)
    _pass_midnight(sheet, seconds)
    if not written:
        _warn_of_unused_zones(sheet, column, zone)
    zone = written or zone
    return TableTimes(seconds - (zone.offset if zone else 0), zone)


def _warn_of_unused_zones(sheet: Roles, column: int, zone: Zone | None) -> None:
    """Warn of any text that names a time zone other than the `zone` that was applied."""
    unused = unused_zone_titles([*sheet.titles, *sheet.preamble], zone)
    if zone is None:
        unused += filter(names_unknown_zone, _constant_columns(sheet))
    if unused:
        sheet.warnings.append(
            tr(
                "“{name}” mentions a time zone that was not applied to its times: {texts}. If the "
                "times are in that zone, put its offset from UTC in the heading of “{column}”, as "
                "in “Time (UTC+12)”.",
                name=sheet.name,
                texts=format_list(f"“{text.strip()[:80]}”" for text in unused),
                column=sheet.title(column),
            )
        )


def _constant_columns(sheet: Roles) -> list[str]:
    """Write each column that holds one value throughout as a title, such as "Time zone: UTC+7"."""
    single = [i for i in range(len(sheet.columns)) if len(set(_first_cells(sheet, i))) == 1]
    return [f"{sheet.headings[i]}: {_first_cells(sheet, i)[0]}" for i in single]


def _refuse_stray_text(sheet: Roles, column: int) -> None:
    """Name the few cells that keep a column of bare numbers from being read."""
    if re.fullmatch(r"[\d.,]+", next(iter(_first_cells(sheet, column)), "")):
        cells = sheet.texts(column)
        bad = [row for row in parse_numbers(cells)[1] if not is_clock(cells[row])]
        if 2 * len(bad) < len(cells):
            sheet.refuse(column, bad, tr("a date or a time"))


def _reject_column(sheet: Roles, column: int, required: bool) -> None:
    """Refuse a column that holds no times, or else take its role away with a warning."""
    if required:
        raise InputError(
            tr(
                "“{column}” of “{name}” holds no clock times such as 2024-02-13 08:05. If it "
                "holds elapsed time, put the unit in its heading, as in “Time (s)”. If another "
                "column holds the times, name it with {setting}.",
                column=sheet.title(column),
                name=sheet.name,
                setting=sheet.dialect.setting("time"),
            )
        )
    sheet.warnings.append(
        tr(
            "“{column}” holds no clock times such as 2024-02-13 08:05, so it is kept as "
            "an ordinary column.",
            column=sheet.title(column),
        )
    )
    roles = ("time", "date", "year", "month", "minute", "second")
    sheet.taken = {role: i for role, i in sheet.taken.items() if role not in roles}


def _from_origin(
    sheet: Roles, counted: Counted, zone: Zone | None, expected: Collection[float], required: bool
) -> TableTimes:
    """Convert Unix or elapsed times. A title such as "Start: 2024-05-14 07:00" dates the latter."""
    if counted.origin == Origin.UNIX:
        return TableTimes(counted.seconds, UTC)
    stated = [found[1].strip() for title in sheet.titles if (found := _START.search(plain(title)))]
    if len(stated) == 1:
        start = parse_times(stated, sheet.dialect.date_order, expected=expected)[0][0]
        # A book keeps its elapsed times unless its start is given in full, as its checks may be
        # elapsed too. A log can be compared either way, because it remembers its start.
        if required and start < DATED:
            start += _day_of_title(sheet)
        if start > (0 if required else DATED):
            written = zone_of(stated)
            if zone and not written:
                start -= zone.offset
            return TableTimes(counted.seconds + start, written or zone, start)
    return TableTimes(counted.seconds, None, 0.0)


def _pass_midnight(sheet: Roles, seconds: Array) -> None:
    """Add a day to the times that go on after midnight under the date of the evening before."""
    rows = np.flatnonzero(seconds > DATED)
    day = seconds[rows] // DAY
    wraps = (np.diff(day) == 0) & (np.diff(seconds[rows]) < _PAUSE_AT_MIDNIGHT - DAY)
    if not wraps.any():
        return
    passed = np.cumsum(np.r_[False, wraps])
    # The count of midnights starts again wherever the written date changes.
    passed -= np.maximum.accumulate(np.where(np.r_[True, np.diff(day) != 0], passed, 0))
    seconds[rows] += DAY * passed
    sheet.warnings.append(
        tr(
            "The clock of “{name}” passes midnight while the date stays the same, so {rows} "
            "were moved to the next day. If that is wrong, sort the rows by time.",
            name=sheet.name,
            rows=sheet.describe(rows[passed > 0]),
        )
    )


def _day_of_title(sheet: Roles) -> float:
    """Return the day of a title such as "Date: 15/04/2024", in seconds from 1970, or else 0."""
    matches = [re.search(rf"(\w+)\W{{1,3}}({_DATE.pattern})", title) for title in sheet.titles]
    dates = {found[2] for found in matches if found and plain(found[1]) in words("date")}
    with suppress(InputError):
        if len(dates) == 1:
            return float(np.nan_to_num(parse_times([*dates], sheet.dialect.date_order)[0][0]))
    return 0.0


def _first_cells(sheet: Roles, column: int) -> list[str]:
    return [cell for cell in sheet.columns[column][:_ROWS_FOR_FORMAT] if not is_missing(cell)]


def _prefer_clock(sheet: Roles) -> None:
    """Of a clock and an elapsed time that are both headed as times, choose the clock."""
    headed = [i for i in sheet.free() if heading_role(sheet.headings[i])[0] == "time"]
    counts = [i for i in headed if not any(map(is_clock, _first_cells(sheet, i)))]
    if not counts or not sheet.is_open("time"):
        return
    others = [i for i in headed if i not in counts] or sheet.unknown()
    clocks = [i for i in others if (c := _first_cells(sheet, i)) and all(map(is_clock, c))]
    if len(clocks) == 1 and (clocks[0] in headed or time_unit(sheet.headings[counts[0]])):
        sheet.stated.setdefault("time", clocks[0])


def _find_column(sheet: Roles, role: str, matches: Callable[[str], object], least: int = 4) -> None:
    """Give a role to a column by its heading, or else by `least` or more of its values."""
    if sheet.find(role) is not None or not sheet.is_open(role):
        return
    filled = {i: cells for i in sheet.unknown() if (cells := _first_cells(sheet, i))}
    found = [column for column, cells in filled.items() if all(map(matches, cells))]
    if role == "time" and not found:
        found = [
            column
            for column, cells in filled.items()
            if _counts_time(sheet, column, least) or _is_dotted(sheet, column, cells)
        ]
    if len(found) == 1:
        sheet.infer(role, found[0], tr("its values are dates or times"))


def _counts_time(sheet: Roles, column: int, least: int) -> bool:
    """Tell whether a column's heading names a unit of time, and its values rise."""
    heading = sheet.headings[column]
    # Alone, S and H are more often a station and a height.
    has_unit = time_unit(heading) and len("".join(tokens(heading))) > 1
    is_epoch = {"unix", "epoch", "posix"} & set(tokens(heading))
    named = has_unit or is_epoch or names_packed_clock(heading)
    return bool(named) and _rises(sheet.sample(column), least)


def _is_dotted(sheet: Roles, column: int, cells: list[str]) -> bool:
    """Tell whether a column with no unit, next to one of dates, holds times such as 9.35."""
    heading = sheet.headings[column]
    dates = sheet.columns[column - 1][:20]
    if not column or "(" in heading or not any(map(_DATE.fullmatch, dates)):
        return False
    dotted = all(re.fullmatch(r"([01]?\d|2[0-3])\.[0-5]\d", cell) for cell in cells)
    return dotted and _rises(parse_numbers(cells, ".")[0], 2)


def _rises(values: Array, least: int = 4) -> bool:
    steps = np.diff(values[np.isfinite(values)])
    return len(steps) + 1 >= least and bool((steps > 0).mean() > _MIN_RISING_SHARE)


def _day_number(cell: str) -> str:
    """Rewrite a date that was saved as a spreadsheet's count of days, or as 20240514.0."""
    if packed := re.fullmatch(r"(\d{6,8})[.,]0+", cell):
        return packed[1]
    is_count = re.fullmatch(r"[345]\d{4}([.,]0+)?", cell)
    return str(np.datetime64(int(cell[:5]) + SPREADSHEET_EPOCH, "D")) if is_count else cell

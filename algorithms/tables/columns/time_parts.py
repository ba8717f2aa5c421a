"""Dates and times that are spread over columns for the year, month, day, hour, minute, second."""

from __future__ import annotations

import re
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...i18n import tr
from ..headings import tokens
from ..parse.dates import CENTURY_PIVOT
from ..parse.numbers import is_missing
from ..roles import Roles
from ..vocabulary import words

_IN_ORDER = ("year", "month", "day", "hour", "minute", "second")
#: What the cells of each part look like.
_CELLS = {
    "year": r"(19|20)?\d\d",
    "month": r"0?[1-9]|1[0-2]|[^\W\d]{3,}\.?",
    "day": r"0?[1-9]|[12]\d|3[01]",
    "day of year": r"[0-3]?\d?\d",
    "hour": r"[01]?\d|2[0-4]",
    "minute": r"[0-5]?\d",
    "second": r"[0-6]?\d([.,]\d+)?",
}
#: The day and the hour stand for the whole date and time in the list of a table's roles.
_ROLE = {"day": "date", "day of year": "date", "hour": "time"}
#: The rows from which a column is judged. A bad cell in a later row is refused by its number.
_SAMPLE = 200


def read_parts(sheet: Roles) -> tuple[list[str] | None, list[str] | None]:
    """Join the columns that hold the parts of a date or of a time, and give them their roles.

    Parameters
    ----------
    sheet
        The table. The parts are found by their headings, or are listed in its settings for the
        date and time columns, as in "4+5+6".

    Returns
    -------
    dates, times : list of str or None
        A text for each row, or None where the table does not spread that over columns.
    """
    listed = _parts_in_settings(sheet)
    parts = {**_parts_in_table(sheet), **listed}
    date_parts = _first_complete(sheet, parts, ("year", "month", "day"), ("year", "day of year"))
    choices = [("hour", "minute", "second"), ("hour", "minute")]
    has_clock = any(":" in "".join(column[:_SAMPLE]) for column in sheet.columns)
    if date_parts and not has_clock and "".join(_texts(sheet, parts.get("hour", 0))).isdecimal():
        choices.append(("hour",))
    time_parts = _first_complete(sheet, parts, *choices)
    for part in (*date_parts, *time_parts):
        sheet.taken[_ROLE.get(part, part)] = parts[part]
    dates = times = None
    if date_parts:
        columns = [_fill_gaps(_texts(sheet, parts[part])) for part in date_parts]
        dates = [_join_date(*cells) for cells in zip(*columns)]
    if time_parts:
        times = [
            _join_time(*cells) for cells in zip(*(_texts(sheet, parts[p]) for p in time_parts))
        ]
    return dates, times


def _texts(sheet: Roles, column: int) -> list[str]:
    """Return a column's cells, with a whole number such as 5.0 written as 5."""
    cells = sheet.columns[column]
    return ["" if is_missing(cell) else re.sub(r"[.,]0+$", "", cell) for cell in cells]


def _fill_gaps(cells: list[str]) -> list[str]:
    """Fill empty cells from above, since a year or a month may be written only once."""
    for row in range(1, len(cells)):
        cells[row] = cells[row] or cells[row - 1]
    return cells


def _holds_part(sheet: Roles, column: int, part: str) -> bool:
    """Tell whether most cells of a column could be a given part of a date or a time."""
    cells = [cell for cell in sheet.columns[column][:_SAMPLE] if not is_missing(cell)]
    fitting = sum(bool(re.fullmatch(rf"({_CELLS[part]})([.,]0+)?", cell)) for cell in cells)
    return 2 * fitting > len(cells)


def _chosen(sheet: Roles, role: str) -> int | None:
    """Return the column that the user has named for a role, if any."""
    return sheet.find(role) if sheet.dialect.columns.get(role) else None


def _parts_in_settings(sheet: Roles) -> dict[str, int]:
    """Find the parts that the settings list, and reduce each list to its day or its hour."""
    parts: dict[str, int] = {}
    for role in ("date", "time"):
        names: tuple[str, ...] = _IN_ORDER[:3] if role == "date" else _IN_ORDER[3:]
        text = sheet.dialect.columns.get(role, "")
        if "+" not in text or text in sheet.headings:
            continue
        probes = [
            replace(sheet, dialect=replace(sheet.dialect, columns={role: item.strip()}), taken={})
            for item in text.split("+")
        ]
        columns = [probe.require(role) for probe in probes]
        if role == "date" and len(columns) == 2:
            names = ("year", "day of year")
        if len(columns) > len(names):
            raise InputError(
                tr(
                    "{setting} lists too many columns. List the year, month and day as the date, "
                    "and the hour, minute and second as the time.",
                    setting=sheet.dialect.setting(role),
                )
            )
        parts.update(zip(names, columns))
        main = columns[-1] if role == "date" else columns[0]
        settings = {**sheet.dialect.columns, role: sheet.headings[main] or str(main + 1)}
        if sheet.headings.count(settings[role]) != 1:
            settings[role] = str(main + 1)
        sheet.dialect = replace(sheet.dialect, columns=settings)
    return parts


def _parts_in_table(sheet: Roles) -> dict[str, int]:
    """Find the parts by their headings or, with none, as the columns from a four-digit year on."""
    assigned = [sheet.taken[role] for role in (*_IN_ORDER, "date", "time") if role in sheet.taken]
    assigned += [
        column for role in ("date", "time") if (column := _chosen(sheet, role)) is not None
    ]
    columns = sorted({*sheet.free(), *assigned})
    parts: dict[str, int] = {}
    if not any(sheet.headings):
        for part, column in zip(_IN_ORDER, columns[:-1]):
            if not all(re.fullmatch(_CELLS[part], c) for c in sheet.columns[column][:_SAMPLE]):
                break
            parts[part] = column
        return parts if "minute" in parts and len(sheet.columns[parts["year"]][0]) == 4 else {}
    for column in columns:
        name = "".join(tokens(re.sub(r"[(\[].*", "", sheet.headings[column])))
        named = [p for p in _CELLS if name in words(p if p == "day of year" else f"{p} part")]
        if name in ("mm", "m"):
            named = ["minute" if parts.get("hour") == column - 1 else "month"]
        elif name in ("y", "d"):
            named = ["year" if name == "y" else "day"]
        if "day" in named and "month" not in parts and parts.get("year") == column - 1:
            parts.setdefault("day of year", column)
        for part in named:
            if _holds_part(sheet, column, part):
                parts.setdefault(part, column)
    # Alone, S may be a station and Min a smallest value. They must follow the larger unit.
    for part, larger in (("minute", "hour"), ("second", "minute")):
        if part in parts and parts.get(larger) != parts[part] - 1:
            del parts[part]
    return parts


def _first_complete(
    sheet: Roles, parts: dict[str, int], *choices: tuple[str, ...]
) -> tuple[str, ...]:
    """Return the first choice whose parts are all there, unless a setting names another column."""
    for choice in choices:
        if set(choice) <= set(parts):
            main = next(part for part in choice if part in _ROLE)
            role = _ROLE[main]
            if not sheet.dialect.columns.get(role) or _chosen(sheet, role) == parts[main]:
                return choice
    return ()


def _join_date(year: str, *rest: str) -> str:
    """Join a year with a month and a day, or with a day of the year."""
    if not (year and all(rest)):
        return ""
    if re.fullmatch(r"\d\d", year):
        year = ("20" if int(year) < CENTURY_PIVOT else "19") + year
    if len(rest) == 1:
        with suppress(ValueError):
            date = str(np.datetime64(year, "D") + (int(rest[0]) - 1))
            if date.startswith(year):
                return date
    return "-".join([year, *rest])


def _join_time(hour: str, minute: str = "0", second: str = "0") -> str:
    if not (hour and minute):
        return ""
    whole, _, decimals = second.replace(",", ".").partition(".")
    return f"{hour}:{minute:0>2}:{whole:0>2}.{decimals}".rstrip(".")

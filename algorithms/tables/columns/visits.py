"""Lines that were measured on several dates, whose visits must not be merged."""

from __future__ import annotations

import re

import numpy as np
from scipy.spatial import cKDTree

from ...i18n import format_list, tr
from ...numerics.arrays import Array, factorize, group_rows
from ..headings import heading_role, tokens
from ..sheet import Sheet
from ..vocabulary import words
from .names import fill_down

_DATE = re.compile(
    r"\d{4}[-/.年]\d\d?[-/.月]\d\d?|\d\d?([-/.])\d\d?\1\d{2,4}|\d\d?[- ][^\W\d_]{3,9}\.?[- ]\d{2,4}"
)
#: A station is read again if it lies within this share of the spacing from an earlier one. Infill
#: stations lie at a half or a third of the spacing.
_SAME_STATION = 0.3
#: A day that goes on with a line reads this many of its stations again, at most, to tie to it.
_TIE_STATIONS = 2


def split_visits(sheet: Sheet, lines: Array, places: Array) -> tuple[Array, str]:
    """Add the date to the name of each line whose stations are read again on another date.

    A line that merely takes several days stays whole.

    Parameters
    ----------
    sheet : Sheet
        The table. Its column of dates stays an ordinary column.
    lines : Array
        The line of each row.
    places : Array
        The distance or the coordinates of each row, shape (rows, 1) or (rows, 2).

    Returns
    -------
    names : Array
        The line of each row, such as "A 2024-05-14".
    note : str
        What was done, or "" if no line was measured twice.
    """
    for column in _visit_columns(sheet):
        dates = np.array(fill_down(_days(sheet, column)), object)
        names = lines.copy()
        for rows in group_rows(factorize(lines.tolist())[0]):
            visits = _group_by_visit(rows, dates, places)
            if len(visits) < 2:
                continue
            for visit in visits:
                names[visit] = f"{lines[visit[0]]} {dates[visit[0]]}".strip()
        if (names != lines).any():
            return names, tr(
                "“{column}” shows that the same stations were measured more than once, so each "
                "visit is a line of its own: {names}. To merge them, set {setting} to -.",
                column=sheet.title(column),
                names=format_list(dict.fromkeys(names[names != lines].tolist())),
                setting=sheet.dialect.setting("date"),
            )
    return lines, ""


def _visit_columns(sheet: Sheet) -> list[int]:
    """List the columns that hold dates, or that are headed as the visit."""
    if sheet.dialect.columns.get("date"):
        column = sheet.find("date")
        sheet.taken.pop("date", None)
        return [] if column is None else [column]
    return [
        column
        for column in sheet.free()
        if heading_role(sheet.headings[column])[0] == "date"
        or "".join(tokens(sheet.headings[column])) in words("visit")
        or _DATE.match(next(filter(None, sheet.columns[column]), ""))
    ]


def _days(sheet: Sheet, column: int) -> list[str]:
    """Return the cells without the time of day, which may be a clock time or a fraction."""
    time_of_day = re.compile(r"[ T,]*\d\d?:\d\d.*|(?<=^\d{5})[.,]\d+$")
    days = {cell: time_of_day.sub("", cell) for cell in set(sheet.columns[column])}
    return [days[cell] for cell in sheet.columns[column]]


def _group_by_visit(rows: Array, dates: Array, places: Array) -> list[Array]:
    """Group the rows of one line by visit. A day that repeats the last visit starts a new one."""
    visits: list[Array] = []
    for day in group_rows(factorize(dates[rows].tolist())[0]):
        if not visits or _is_repeat(places[visits[-1]], places[rows[day]]):
            visits.append(rows[day])
        else:
            visits[-1] = np.r_[visits[-1], rows[day]]
    return visits


def _is_repeat(earlier: Array, later: Array) -> bool:
    """Tell whether most stations of the shorter of two sets are also in the other."""
    if min(len(earlier), len(later)) <= _TIE_STATIONS:
        return False
    distinct = (np.unique(p[np.isfinite(p).all(axis=1)], axis=0) for p in (earlier, later))
    shorter, longer = sorted(distinct, key=len)
    if len(shorter) <= _TIE_STATIONS:
        return False
    tree = cKDTree(longer)
    spacing = np.median(tree.query(longer, 2)[0][:, 1])
    shared = np.count_nonzero(tree.query(shorter)[0] < _SAME_STATION * spacing)
    return shared > max(_TIE_STATIONS, len(shorter) / 2)

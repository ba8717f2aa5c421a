"""The whole date and time of a workbook's cells, whatever part of them their format shows.

GDAL's XLSX driver looks for "dd", "yy" and "hh" in a cell's number format, and returns only what
it finds: `m/d/yy h:mm` loses its time, and `h:mm` stays a fraction of a day. It is therefore given
a copy in which every date or time has the built-in format for both. Its ODS driver returns times
as ISO 8601 durations.
"""

from __future__ import annotations

import html
import io
import re
import zipfile
from pathlib import Path

import numpy as np

from ..parse.dates import DATED, DAY
from ..parse.times import SPREADSHEET_EPOCH, format_times, parse_duration
from .splitting import Row

_STYLES = "xl/styles.xml"
#: The numbers of two built-in formats.
_GENERAL = 0
_DATE_AND_TIME = 22
#: The built-in formats of dates and times, with the East Asian and Thai ones (ECMA-376, 18.8.30).
_BUILT_IN = {*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59), *range(71, 82)}
#: The parts of a format that are not codes: quoted and escaped text, colours and locales.
_LITERAL = re.compile(r'(?i)"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general')
#: Cells that hold an ISO date, a formula's text or an error. Under a date format, GDAL would take
#: their first digits for a day number.
_TEXT_CELL = re.compile(rb'(<(?:\w+:)?c\s[^>]*?\bt=)"(?:d|str|e)"')
_STAMP = re.compile(r"(\d{4})[/-](\d\d)[/-](\d\d)[ T](\d\d):(\d\d):(\d\d(?:\.\d+)?)")
_MIDNIGHT = " 00:00:00"


def with_full_times(path: Path) -> bytes | None:
    """Copy an XLSX workbook, with one format for all its dates and times.

    Parameters
    ----------
    path
        A workbook of any kind.

    Returns
    -------
    bytes or None
        The copy, or None if the workbook is not XLSX or needs no change.
    """
    if not zipfile.is_zipfile(path):
        return None
    with zipfile.ZipFile(path) as book:
        if _STYLES not in book.namelist():
            return None
        styles = book.read(_STYLES).decode("latin-1")
        rewritten = _with_one_format(styles)
        if rewritten == styles and f'numFmtId="{_DATE_AND_TIME}"' not in styles:
            return None
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy:
            for name in book.namelist():
                if name == _STYLES:
                    copy.writestr(name, rewritten.encode("latin-1"))
                elif name.endswith((".xml", ".rels")):
                    copy.writestr(name, _TEXT_CELL.sub(rb'\1"inlineStr"', book.read(name)))
    return buffer.getvalue()


def tidy_times(rows: list[Row]) -> None:
    """Write times of day without a date, and a column of whole days without a time.

    Parameters
    ----------
    rows
        The cells of one sheet as GDAL returns them. They are changed in place.
    """
    midnights = []
    timed_columns = set()
    for row in rows:
        for column, cell in enumerate(row):
            if cell.startswith(("P", "1899", "1900")):
                row[column] = cell = _from_day_zero(cell)
            if _STAMP.fullmatch(cell):
                if cell.endswith(_MIDNIGHT):
                    midnights.append((row, column))
                else:
                    timed_columns.add(column)
    for row, column in midnights:
        if column not in timed_columns:
            row[column] = row[column].removesuffix(_MIDNIGHT)


def _from_day_zero(cell: str) -> str:
    """Write a time that counts from a spreadsheet's day zero as a clock time, duration or date."""
    seconds = parse_duration(cell) if re.fullmatch(r"P.*H.*M.*", cell) else None
    if stamp := _STAMP.fullmatch(cell):
        days = np.datetime64("-".join(stamp.groups()[:3])).astype(int) - SPREADSHEET_EPOCH
        seconds = DAY * days + 3600 * int(stamp[4]) + 60 * int(stamp[5]) + float(stamp[6])
    if seconds is None or seconds < 0:
        return cell
    if seconds + SPREADSHEET_EPOCH * DAY > DATED:
        seconds += SPREADSHEET_EPOCH * DAY
    elif seconds >= DATED:
        return cell
    return "24:00:00" if seconds == DAY else format_times(np.array([seconds]))[0]


def _with_one_format(styles: str) -> str:
    """Give the cell styles of dates and times one format, and other custom formats none."""
    codes: dict[int, str] = {}
    for element in re.findall(r"<(?:\w+:)?numFmt\s(?:\"[^\"]*\"|[^>\"])*>", styles):
        number = re.search(r'numFmtId="(\d+)"', element)
        code = re.search(r"formatCode=([\"'])(.*?)\1", element)
        if number and code:
            codes.setdefault(int(number[1]), html.unescape(code[2]))

    def replaced(style: re.Match) -> str:
        number = int(style[2])
        if number in codes:
            # A unit that was typed with no quotes, as in 0.0 m, follows a digit placeholder.
            symbols = re.sub(r"(?i)(?<=s)[.,]0+", "", _LITERAL.sub("", codes[number]))
            is_time = re.search("(?i)[dmyhs]", symbols) and not re.search("[0#?]", symbols)
            number = _DATE_AND_TIME if is_time else _GENERAL
        elif number in _BUILT_IN:
            number = _DATE_AND_TIME
        return f'{style[1]}"{number}"'

    return re.sub(r'(<(?:\w+:)?xf\s[^>]*?numFmtId=)"(\d+)"', replaced, styles)

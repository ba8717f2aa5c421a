"""The sheets of a workbook as rows of text, through GDAL."""

from __future__ import annotations

import datetime as dt
import re
import uuid
import zipfile
import zlib
from pathlib import Path
from typing import Any, NamedTuple

from ...errors import InputError
from ...i18n import tr
from .splitting import Row
from .workbook_times import tidy_times, with_full_times

_OPTIONS = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS", "XLS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
#: The time between the two days from which workbooks count: 1899-12-30 and 1904-01-01.
_EPOCH_SHIFT = dt.timedelta(days=1462)
#: How GDAL writes a date.
_DATE = re.compile(r"^((?:19[1-9]|20\d)\d)/(0[1-9]|1[0-2])/([0-3]\d)")


class Worksheet(NamedTuple):
    """The text of one sheet of a workbook."""

    #: The rows that are neither empty nor comments.
    rows: list[Row]
    #: The number that a spreadsheet shows beside each of those rows.
    numbers: list[int]
    #: The text of each comment, by the number of its row.
    comments: dict[int, str]


def is_workbook(data: bytes) -> bool:
    """Tell whether a file starts as a ZIP archive (XLSX, ODS) or an OLE file (XLS) does."""
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_workbook(path: Path) -> dict[str, Worksheet]:
    """Read every sheet of a workbook as text, and return the sheets by name."""
    from osgeo import gdal

    for option, value in _OPTIONS.items():
        gdal.SetThreadLocalConfigOption(option, value)
    copy = ""
    try:
        if rewritten := with_full_times(path):
            copy = f"/vsimem/{uuid.uuid4().hex}.xlsx"
            gdal.FileFromMemBuffer(copy, rewritten)
        book = gdal.OpenEx(copy or str(path), gdal.OF_VECTOR, ["XLSX", "ODS", "XLS"])
        if book is None:
            raise RuntimeError
        sheets = (book.GetLayer(i) for i in range(book.GetLayerCount()))
        worksheets = {sheet.GetName(): _read_worksheet(sheet) for sheet in sheets}
        if _counts_from_1904(path):
            for row in (row for sheet in worksheets.values() for row in sheet.rows):
                row[:] = [_DATE.sub(_from_1904, cell) for cell in row]
        for sheet in worksheets.values():
            tidy_times(sheet.rows)
        return worksheets
    except (RuntimeError, zipfile.BadZipFile, zlib.error, EOFError):
        raise InputError(
            tr(
                "{path} is not a workbook that can be opened. Save it again as XLSX, ODS or CSV, "
                "with no password.",
                path=path,
            )
        ) from None
    finally:
        if copy:
            gdal.Unlink(copy)
        for option in _OPTIONS:
            gdal.SetThreadLocalConfigOption(option, None)


def _counts_from_1904(path: Path) -> bool:
    """Tell whether a workbook counts its dates from 1904. GDAL counts them all from 1900."""
    try:
        with zipfile.ZipFile(path) as book:
            return bool(re.search(rb'date1904="(1|true)"', book.read("xl/workbook.xml")))
    except (KeyError, zipfile.BadZipFile):
        return False


def _from_1904(date: re.Match) -> str:
    return str(dt.date(*map(int, date.groups())) + _EPOCH_SHIFT)


def _read_worksheet(layer: Any) -> Worksheet:
    sheet = Worksheet([], [], {})
    for feature in layer:
        row = [feature.GetFieldAsString(i) for i in range(feature.GetFieldCount())]
        if not any(row):
            continue
        if row[0].startswith(("# ", "//")):
            sheet.comments[feature.GetFID()] = " ".join(row).strip("#/ ")
        else:
            sheet.rows.append(row)
            sheet.numbers.append(feature.GetFID())
    return sheet
